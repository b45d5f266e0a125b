using Certify.Algebra;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Amplitudes;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.EnumeratorBound;
using Certify.Checker.Stabilizer;
using Certify.Proving;
using Certify.Recipes;
using Fractions;

namespace Certify.Families.EnumeratorBound;

/// <summary>
/// Codes on the given qubits that may reach the given dimension and distance. Nothing here is proved.
/// </summary>
internal static class ExampleCodes
{
    private const int MaxQubitsOfStates = 12, MaxAmplitudes = 12 << 10, LengthsSearched = 3;

    public static IEnumerable<Subject> For(CodeParameters wanted, ProverOptions options) =>
        wanted.Dimension.IsOne
            ? States(wanted, options)
            : Stabilizers(wanted, options).Concat(wanted.Dimension.IsPowerOfTwo ? [] : States(wanted, options));

    private static IEnumerable<Subject> Stabilizers(CodeParameters wanted, ProverOptions options)
    {
        int qubits = wanted.Qubits, distance = wanted.Distance, logicals = (int)(wanted.Dimension - 1).GetBitLength();
        // A spare qubit is held in state 0.
        CodeSubject Padded(int length, IEnumerable<Pauli> generators) =>
            new(
                StabilizerCode.FromGenerators(
                    qubits,
                    [
                        .. generators,
                        .. Enumerable.Range(length, qubits - length).Select(spare => new Pauli([], [spare])),
                    ]));

        int[] even = [.. Enumerable.Range(0, qubits / 2 * 2)];
        if ((distance == 1 && logicals <= qubits) || (distance == 2 && logicals <= even.Length - 2))
        {
            yield return distance == 1 ? Padded(logicals, []) : Padded(even.Length, [new(even, []), new([], even)]);
        }
        string? recipe =
            logicals > 1 ? null
            : distance is 6 or 7 && qubits >= 23 ? "golay"
            : distance > 7 && (long)distance * distance <= qubits ? $"surface({distance})"
            : null;
        if (recipe is not null && RecipeBuilder.WithoutFiles().Build(recipe) is CodeSubject named)
        {
            yield return Padded(named.Code.Qubits, named.Code.Generators);
        }
        foreach (int length in Enumerable
                .Range(1, qubits)
                .Reverse()
                .Where(length =>
                    length >= logicals + 2L * (distance - 1) && GraphCodeSearch.IsWithinReach(length, distance))
                .Take(LengthsSearched))
        {
            if (new GraphCodeSearch(length, distance, options).FindStabilizer(logicals) is { } generators)
            {
                yield return Padded(length, generators);
            }
        }
    }

    private static IEnumerable<Subject> States(CodeParameters wanted, ProverOptions options)
    {
        int qubits = wanted.Qubits;
        if (wanted is { Dimension.IsOne: true, Distance: <= 2, Qubits: <= BitString.MaxLength })
        {
            yield return Uniform(qubits, [[(0, false), (BitString.AllOnes(qubits), false)]]);
        }
        if (qubits <= MaxQubitsOfStates
            && wanted.Dimension << qubits <= MaxAmplitudes
            && GraphCodeSearch.IsWithinReach(qubits, wanted.Distance)
            && new GraphCodeSearch(qubits, wanted.Distance, options).FindWords((int)wanted.Dimension)
                is var (graph, words))
        {
            int Edges(long bits) =>
                graph
                    .Where((_, vertex) => (bits >> vertex & 1) == 1)
                    .Sum(neighbours => BitString.Weight(neighbours & bits)) / 2;
            yield return Uniform(
                qubits,
                [
                    .. words.Select(word =>
                        BitString
                            .Within(BitString.AllOnes(qubits))
                            .Select(bits => (bits, (Edges(bits) + BitString.Weight(word & bits)) % 2 == 1))
                            .ToArray()),
                ]);
        }
    }

    private static AmplitudeSubject Uniform(int qubits, (long Bits, bool Negative)[][] states)
    {
        Fraction probability = new(1, states[0].Length);
        var ring = NumberField.Containing([], [probability]);
        var amplitude = ring.Sqrt(probability);
        return new(
            new(
                qubits,
                ring,
                states.Select(state =>
                    state.Select(entry => KeyValuePair.Create(entry.Bits, entry.Negative ? -amplitude : amplitude)))));
    }
}
