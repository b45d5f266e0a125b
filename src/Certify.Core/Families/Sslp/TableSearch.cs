using Certify.Algebra;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Amplitudes;
using Certify.Checker.Sslp;

namespace Certify.Families.Sslp;

/// <summary>
/// Finds rational probabilities at distance 2. Where residues repeat or a flipped bit leads from one class to another,
/// a solution of the linear program need not be a code: so whenever two of its strings are too close, the search
/// branches on which to give up.
/// </summary>
internal sealed class TableSearch(SslpParameters parameters, CancellationToken cancellation)
{
    private const int MaxPrograms = 1500, SampleSize = 1024;
    private const long MaxCells = 30_000_000;

    public ProbabilityTable? Find(long[][] classes) =>
        Branch(classes) ?? Branch(OfParity(classes, odd: false)) ?? Branch(OfParity(classes, odd: true));

    /// <summary>
    /// A solution needs few strings, so a random part of a large class usually holds one. Null also if no class is
    /// large.
    /// </summary>
    public ProbabilityTable? FindInSample(long[][] classes, ulong seed)
    {
        SeededRandom random = new(seed);
        long[][] sample =
        [
            .. classes.Select(strings => strings.Where(_ => random.Next(strings.Length) < SampleSize).ToArray()),
        ];
        return classes.Any(strings => strings.Length > SampleSize) && MarginalProgram.Fits(parameters.Length, 2, sample)
            ? Find(sample)
            : null;
    }

    private static long[][] OfParity(long[][] classes, bool odd) =>
        [.. classes.Select(strings => strings.Where(bits => BitString.IsOdd(bits) == odd).ToArray())];

    private ProbabilityTable? Branch(long[][] start)
    {
        Stack<long[][]> pending = new([start]);
        long programs = Math.Clamp(MaxCells / (long)MarginalProgram.Cells(parameters.Length, 2, start), 1, MaxPrograms);
        while (programs-- > 0 && pending.TryPop(out var supports))
        {
            if (MarginalProgram.Solve(parameters.Length, 2, supports, cancellation).Table is not { } solution)
            {
                continue;
            }
            var table = parameters.Complementary ? Symmetrised(solution) : solution;
            if (ProbabilityChecker.FindClash(parameters.Length, table) is not var (one, other))
            {
                return table;
            }
            pending.Push(Without(supports, (state, bits) => (state, bits) == one));
            pending.Push(
                Without(supports, (state, bits) =>
                    (state, bits) != one && BitString.Weight(bits ^ one.Bits) <= 1 || (state, bits) == other));
        }
        return null;
    }

    private long[][] Without(long[][] supports, Func<int, long, bool> banned) =>
        [
            .. supports.Select(
                (support, state) =>
                    support
                        .Where(bits =>
                            !banned(state, bits)
                            && !(
                                parameters.Complementary
                                && banned(1 - state, bits ^ BitString.AllOnes(parameters.Length))))
                        .ToArray()),
        ];

    // The mean of a solution and its mirror image is a solution that meets the ansatz.
    private ProbabilityTable Symmetrised(ProbabilityTable table)
    {
        long flip = BitString.AllOnes(parameters.Length);
        var first = table
            .States[0]
            .Concat(table.States[1].ToDictionary(entry => entry.Key ^ flip, entry => entry.Value))
            .GroupBy(entry => entry.Key, entry => entry.Value)
            .ToDictionary(same => same.Key, same => same.Sum() / 2);
        return new([first, first.ToDictionary(entry => entry.Key ^ flip, entry => entry.Value)]);
    }
}
