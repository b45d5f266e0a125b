using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Amplitudes;
using Certify.Checker.Certificates;
using Fractions;

namespace Certify.Checker.Sslp;

/// <summary>
/// Distance 2 without a square root. The supports are disjoint, so the states are orthogonal and Z_i has no element
/// between two of them; X_i and Y_i move every listed string off the list, so they have no elements at all; and the
/// diagonal of Z_i is a rational sum.
/// </summary>
internal static class ProbabilityChecker
{
    public static void Check(SslpParameters parameters, ProbabilityTable table)
    {
        RejectedException.Unless(parameters.Distance == 2, "probabilities alone cannot show a distance above 2");
        RequireSupports(parameters, table.States);
        foreach (var (index, state) in table.States.Index())
        {
            RejectedException.Unless(
                state.Values.All(probability => probability.IsPositive),
                $"a probability of state {index} is not positive");
            RejectedException.Unless(
                state.Values.Sum() == Fraction.One,
                $"the probabilities of state {index} do not add up to 1");
        }
        if (FindClash(parameters.Length, table) is var (one, other))
        {
            throw new RejectedException(
                $"{BitString.Text(one.Bits, parameters.Length)} and "
                    + $"{BitString.Text(other.Bits, parameters.Length)} differ in fewer than two places");
        }
        for (int qubit = 0; qubit < parameters.Length; qubit++)
        {
            long bit = BitString.Of(qubit, parameters.Length);
            RejectedException.Unless(
                table
                    .States.Select(state =>
                        state.Where(entry => (entry.Key & bit) != 0).Select(entry => entry.Value).Sum())
                    .Distinct()
                    .Count() == 1,
                $"Z{qubit + 1} does not have the same mean in every state");
        }
    }

    /// <summary>Two entries of the table whose strings differ in at most one place.</summary>
    public static ((int State, long Bits) One, (int State, long Bits) Other)? FindClash(
        int length,
        ProbabilityTable table)
    {
        Dictionary<long, int> owners = [];
        foreach (var (state, bits) in table.States.SelectMany(
                (probabilities, state) => probabilities.Keys.Select(bits => (state, bits))))
        {
            foreach (long near in BitString
                    .OfWeight(length, 1)
                    .Prepend(0)
                    .Select(flip => bits ^ flip)
                    .Where(owners.ContainsKey))
            {
                return ((owners[near], near), (state, bits));
            }
            owners[bits] = state;
        }
        return null;
    }

    /// <summary>Each state lies in its class and, under the ansatz, state 1 is state 0 flipped.</summary>
    public static void RequireSupports<T>(SslpParameters parameters, IReadOnlyList<IReadOnlyDictionary<long, T>> states)
        where T : IEquatable<T>
    {
        var gate = parameters.Gate;
        RejectedException.Unless(states.Count == parameters.Dimension, "there must be one state for each residue");
        foreach (var (index, state) in states.Index())
        {
            RejectedException.Unless(
                state.Keys.All(bits => gate.Residue(bits) == parameters.Residues[index]),
                $"state {index} leaves its residue class");
        }
        RejectedException.Unless(
            !parameters.Complementary || AreComplements(parameters.Length, states[0], states[1]),
            "state 1 is not state 0 with every qubit flipped");
    }

    public static bool AreComplements<T>(
        int length,
        IReadOnlyDictionary<long, T> one,
        IReadOnlyDictionary<long, T> other)
        where T : IEquatable<T> =>
        one.Count == other.Count
        && one.All(entry =>
            other.TryGetValue(entry.Key ^ BitString.AllOnes(length), out var value) && value.Equals(entry.Value));
}
