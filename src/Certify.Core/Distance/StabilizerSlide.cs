using Certify.Algebra;
using Certify.Checker.Algebra;

namespace Certify.Distance;

/// <summary>
/// Pulls a logical taut by adding stabilizers that touch it. It needs no elimination, so it serves codes too large for
/// <see cref="InformationSetWalk"/>, but it never leaves the logical's class.
/// </summary>
internal static class StabilizerSlide
{
    private const int StepsPerQubit = 5_000, MaxWork = 10_000_000;

    /// <summary>Steps that keep the weight cross flat stretches, and a rare step up by two leaves a dent.</summary>
    private const int OddsAgainstClimb = 200;

    public static int[] Lightest(
        SparseMatrix stabilizers,
        int[] logical,
        SeededRandom random,
        CancellationToken cancellation)
    {
        int[] best = logical;
        for (
            long steps = Math.Min(MaxWork / logical.Length, (long)StepsPerQubit * logical.Length);
            steps > 0 && !cancellation.IsCancellationRequested;
            steps--)
        {
            var touching = stabilizers.Transpose[logical[random.Next(logical.Length)]];
            int[] next = touching.IsEmpty
                ? logical
                : Support.Add(logical, stabilizers[touching[random.Next(touching.Length)]]);
            if (next.Length <= logical.Length
                || (next.Length <= logical.Length + 2 && random.Next(OddsAgainstClimb) == 0))
            {
                logical = next;
                best = next.Length < best.Length ? next : best;
            }
        }
        return best;
    }
}
