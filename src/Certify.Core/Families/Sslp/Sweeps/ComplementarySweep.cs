using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Amplitudes;
using Certify.Checker.Sslp;
using Certify.Proving;

namespace Certify.Families.Sslp.Sweeps;

/// <summary>
/// Weight vectors that give the same codes up to flipping and permuting qubits. The first has the least sum, and is
/// then the least in lexicographic order.
/// </summary>
internal sealed record WeightOrbit(IReadOnlyList<SslpParameters> Members)
{
    public SslpParameters Representative => Members[0];
}

/// <summary>
/// The weight vectors that may carry a code with residues (0, m - 1) whose state 1 is state 0 flipped. For m = 8 these
/// have a transversal T gate.
/// </summary>
/// <param name="Sorted">How many ascending vectors have a sum of m - 1 (mod m).</param>
/// <param name="Orbits">Those among them on which each bit can be 1 with probability 1/2.</param>
internal sealed record ComplementarySweep(int Sorted, IReadOnlyList<WeightOrbit> Orbits)
{
    public IEnumerable<SslpParameters> Balanced => Orbits.SelectMany(orbit => orbit.Members);

    public static ComplementarySweep Run(int length, int modulus, int distance, ProverOptions options)
    {
        int sorted = 0;
        Dictionary<string, List<SslpParameters>> orbits = [];
        foreach (int[] weights in SweepGrid
                .SortedWeights(length, 0, modulus)
                .Where(weights => weights.Sum() % modulus == modulus - 1))
        {
            options.Cancellation.ThrowIfCancellationRequested();
            options.Progress?.Report($"filtering: {sorted} weight vectors so far");
            sorted++;
            SslpParameters parameters = new(modulus, weights, [0, modulus - 1], distance, Complementary: true);
            long[][] classes = parameters.Classes();

            // Equal means in two mirrored classes can always be averaged to zero means, so this is the balance
            // condition.
            if (MarginalProgram.Solve(length, 2, classes, options.Cancellation).Table is not null)
            {
                string key = classes[0]
                    .Select(flip => string.Join(',', Flipped(parameters, flip)))
                    .Min(StringComparer.Ordinal)!;
                (orbits.TryGetValue(key, out var members) ? members : orbits[key] = []).Add(parameters);
            }
        }
        return new(
            sorted,
            [
                .. orbits
                    .Values.Select(members => new WeightOrbit([.. members.OrderBy(member => member.Weights.Sum())]))
                    .OrderBy(orbit => orbit.Representative.Weights.Sum()),
            ]);
    }

    // Flipping the qubits of a string of class 0 negates their weights, and keeps the residues.
    private static IEnumerable<int> Flipped(SslpParameters parameters, long flip) =>
        parameters
            .Weights.Select(
                (weight, qubit) =>
                    (flip & BitString.Of(qubit, parameters.Length)) == 0
                        ? weight
                        : (parameters.Modulus - weight) % parameters.Modulus)
            .Order();
}
