using Certify.Checker.Algebra;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Checker.Subsystem;
using Certify.Proving;
using Certify.Recipes;

namespace Certify.Tests.Subsystem;

/// <summary>Subsystem codes for the tests, and their parameters by listing every operator.</summary>
internal static class SubsystemCodes
{
    public static SubsystemCertificate Prove(string recipe) => Prove(RecipeBuilder.WithoutFiles().Build(recipe));

    public static SubsystemCertificate Prove(Subject subject) => (SubsystemCertificate)Certifier.Prove(subject, new());

    public static SubsystemCode Of(params string[] generators) =>
        new(StabilizerCode.FromGenerators(generators[0].Length, [.. generators.Select(Operator)]));

    /// <summary>Bacon-Shor with X and Z exchanged on every other qubit, so that it is not CSS.</summary>
    public static SubsystemCode Mixed(int side)
    {
        var plain = ((SubsystemCode)RecipeBuilder.WithoutFiles().Build($"bacon-shor({side})")).Gauge;
        return new(StabilizerCode.FromGenerators(plain.Qubits, [.. plain.Generators.Select(Exchanged)]));

        static Pauli Exchanged(Pauli each) => new(Part(each.X, each.Z), Part(each.Z, each.X));

        static int[] Part(int[] kept, int[] other) =>
            Support.Of(kept.Where(int.IsEvenInteger).Concat(other.Where(int.IsOddInteger)));
    }

    /// <summary>k, the gauge qubits and the dressed distance. It shares no algebra with the product.</summary>
    public static (int K, int Gauge, int? D) ByBruteForce(StabilizerCode gauge)
    {
        int n = gauge.Qubits;
        int[] generators = [.. gauge.Symplectic.Rows.Select(row => row.Sum(column => 1 << column))];
        HashSet<int> group = [0];
        foreach (int generator in generators)
        {
            group.UnionWith([.. group.Select(element => element ^ generator)]);
        }
        int[] stabilizers = [.. group.Where(element => generators.All(other => Commute(element, other)))];
        int gaugeQubits = (int.Log2(group.Count) - int.Log2(stabilizers.Length)) / 2;
        int? distance = Enumerable.Range(0, 1 << 2 * n)
            .Where(pauli => !group.Contains(pauli) && stabilizers.All(other => Commute(pauli, other)))
            .Min(pauli => (int?)int.PopCount((pauli | pauli >> n) % (1 << n)));
        return (n - int.Log2(stabilizers.Length) - gaugeQubits, gaugeQubits, distance);

        bool Commute(int one, int other) => int.IsEvenInteger(int.PopCount(one >> n & other ^ other >> n & one));
    }

    private static Pauli Operator(string letters) => new(Holding(letters, 'X'), Holding(letters, 'Z'));

    private static int[] Holding(string letters, char part) =>
        [.. Enumerable.Range(0, letters.Length).Where(qubit => letters[qubit] == part || letters[qubit] == 'Y')];
}
