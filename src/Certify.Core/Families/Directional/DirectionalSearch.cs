using System.Collections.Concurrent;
using Certify.Algebra;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Stabilizer;
using Certify.Distance;
using Certify.Proving;

namespace Certify.Families.Directional;

/// <summary>
/// The codes that a search found with one set of parameters, best first. Only a certificate makes the numbers more than
/// a screen's.
/// </summary>
internal sealed record DirectionalFind(int N, int K, int D, IReadOnlyList<DirectionalCode> Codes)
{
    public double Merit => (double)K * D * D / N;
}

/// <summary>What a search saw.</summary>
/// <param name="Finds">By kd²/n, largest first.</param>
/// <param name="Words">The pairs of a word and a torus that were tried.</param>
/// <param name="Commuting">The commuting codes among them.</param>
/// <param name="LayoutsLeftOut">
/// The pairs with too many layouts, of which only those that repeat on a 4x4 square were tried.
/// </param>
/// <param name="IsComplete">False if it was stopped early.</param>
internal sealed record DirectionalSearchResult(
    IReadOnlyList<DirectionalFind> Finds,
    long Words,
    long Commuting,
    long LayoutsLeftOut,
    bool IsComplete);

/// <summary>Screens every code of a sweep for its exact parameters.</summary>
internal static class DirectionalSearch
{
    public static DirectionalSearchResult Run(DirectionalSweep sweep, int minDistance, ProverOptions options)
    {
        var work = from torus in sweep.Tori
                   let moves = WordSymmetry.SafeMoves(torus)
                   from word in sweep.Words()
                   select (Word: word, Torus: torus, Moves: moves);
        ConcurrentQueue<(long Place, DirectionalCode Code, int K, int D)> found = [];
        long words = 0, commuting = 0, leftOut = 0;
        bool complete = true;
        try
        {
            ParallelOptions parallel = new()
            {
                MaxDegreeOfParallelism = options.Threads,
                CancellationToken = options.Cancellation,
            };
            Grace.Wait(() => Parallel.ForEach(work, parallel, (item, _, place) =>
            {
                if (WordSymmetry.IsSafeForm(item.Word, item.Moves, sweep.NeedsSchedule))
                {
                    var (codes, tooMany) = sweep.Codes(item.Word, item.Torus);
                    Interlocked.Add(ref leftOut, tooMany ? 1 : 0);
                    long tried = Interlocked.Increment(ref words);
                    options.Progress?.Report($"torus {item.Torus}, {item.Word.Length} steps: {tried} words tried");
                    foreach (var code in codes)
                    {
                        Screen(place, code);
                    }
                }
            }), options.Grace.After(options.Cancellation).Work);
        }
        catch (OperationCanceledException)
        {
            complete = false;
        }
        var finds = found.ToArray().OrderBy(entry => (!entry.Code.MeetsSchedule, entry.Code.Word.Length, entry.Place))
            .GroupBy(entry => (N: entry.Code.Qubits, entry.K, entry.D), entry => entry.Code)
            .Select(group => new DirectionalFind(group.Key.N, group.Key.K, group.Key.D, [.. group]));
        return new([.. finds.OrderBy(find => (-find.Merit, -find.D, find.N))], words, commuting, leftOut, complete);

        void Screen(long place, DirectionalCode code)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            Interlocked.Increment(ref commuting);
            var subject = code.ToSubject();
            int k =
                code.Qubits
                - Sectors.Of(subject.Code).Sum(sector => Elimination.Of(subject.Code.Stabilizers(sector)).Rank);
            if (k > 0 && Distance(subject, options.Cancellation) is var d && d >= minDistance)
            {
                found.Enqueue((place, code, k, d));
            }
        }
    }

    /// <summary>Both sides go up weight by weight, since one of them may be far harder than the other.</summary>
    private static int Distance(CodeSubject subject, CancellationToken cancellation)
    {
        DistanceSearch[] sides = [.. Sectors.Of(subject.Code).Take(subject.Duality is null ? 2 : 1)
            .Select(sector => new DistanceSearch(new(subject.Code.Problem(sector), subject.Symmetries)))];
        return Enumerable
            .Range(1, subject.Code.Qubits)
            .First(weight =>
                sides.Any(side =>
                    weight % side.Space.WeightStep == 0 && side.Run(weight, cancellation).Logical is not null));
    }
}
