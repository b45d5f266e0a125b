using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Amplitudes;

namespace Certify.Lean.Amplitudes;

/// <summary>Estimates what a code's claims ask of the kernel, in visits to a node of a state's trie.</summary>
internal sealed class KernelWork
{
    private const double MaxVisits = 4_000_000, VisitsPerTheorem = 100_000;
    private const int MaxAmplitudes = 20_000;

    private readonly AmplitudeCode code;
    private readonly RealRoots roots;
    private readonly double perOperator, perProduct, products, terms;

    public KernelWork(AmplitudeCode code, RealRoots roots)
    {
        (this.code, this.roots) = (code, roots);
        if (code.AmplitudeCount > MaxAmplitudes)
        {
            perOperator = double.PositiveInfinity;
            return;
        }
        ExactNumber[] different = [.. code.States.SelectMany(state => state.Values).Distinct()];
        terms = different.Select(Size).DefaultIfEmpty(1).Average();
        // A walk over two states stops where either has no string, so it follows the prefixes that they share.
        perOperator =
            Enumerable
                .Range(0, code.Length + 1)
                .Sum(dropped =>
                    code.States.SelectMany(state => state.Keys.Select(bits => bits >> dropped).Distinct())
                        .CountBy(prefix => prefix)
                        .Sum(sharing => Math.Pow(sharing.Value, 2))) + Math.Pow(code.Dimension, 2);
        perProduct = 4 * terms * terms * (code.Ring.Radicands.Count + Math.Pow(code.Ring.Degree / 2, 2));
        products = Math.Pow(different.Length, 2);
    }

    /// <summary>Whether Lean can visit all the strings, for each pair of states.</summary>
    public bool AllowsEveryString =>
        Math.Pow(2, code.Length) * code.Dimension * (code.Length + code.Dimension) * 4 + code.Ring.Order * perProduct
        <= MaxVisits;

    /// <summary>Whether Lean can try every operator of weight below the distance.</summary>
    public bool Allows(int distance) => Visits(code.Length, distance) <= MaxVisits;

    public bool AllowsInverse(ExactNumber inverse) => Size(inverse) * perProduct <= MaxVisits;

    /// <summary>
    /// Whether the operators on so many qubits, of weight below the budget, are few enough for one theorem. Each
    /// theorem reduces its products anew.
    /// </summary>
    public bool FitsOneTheorem(int qubits, int budget) =>
        Operators(qubits, budget) * perOperator <= Math.Max(VisitsPerTheorem, products * perProduct);

    private static double Operators(int qubits, int budget) =>
        Enumerable
            .Range(0, Math.Clamp(budget, 1, qubits + 1))
            .Sum(weight => (double)Integers.Binomial(qubits, weight) * Math.Pow(3, weight));

    private double Visits(int qubits, int budget)
    {
        double walks = Operators(qubits, budget) * perOperator;
        return walks * terms + Math.Min(products, walks) * perProduct + (double)code.AmplitudeCount * code.Length;
    }

    private double Size(ExactNumber number)
    {
        var (re, im) = roots.Parts(number);
        return re.Terms.Count + im.Terms.Count;
    }
}
