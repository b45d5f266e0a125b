using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Barrier;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Families.Stabilizer;
using Certify.Proving;

namespace Certify.Families.Barrier;

/// <summary>
/// The energy barriers of any CSS code: exact where the states below the barrier are few, else bounds.
/// </summary>
internal sealed class BarrierAnalysis : ICodeAnalysis
{
    private const int MaxOrderedLogicals = 16;
    private const int MaxOrderedWeight = 2000;

    /// <summary>A lower bound needs all k detectors; past this product of k and n, only walks are sought.</summary>
    private const long MaxDetectorBits = 20_000_000;

    public IEnumerable<CodeEvidence> Find(CodeSubject subject, ProverOptions options) =>
        options.WantsBarrier() && subject.Code is CssCode code ? Find(code, [], options) : [];

    /// <summary>
    /// The evidence must follow the code's rank evidence. It holds the best of the known walks if no better is found.
    /// </summary>
    public static List<CodeEvidence> Find(CssCode code, IReadOnlyList<WalkEvidence> known, ProverOptions options)
    {
        var (x, z, areAll) = PairedLogicals(code);
        return x.RowCount == 0 ? [] : [.. Bound(Sector.X, x, z), .. Bound(Sector.Z, z, x)];

        IEnumerable<CodeEvidence> Bound(Sector sector, SparseMatrix logicals, SparseMatrix detectors)
        {
            var checks = code.Stabilizers(sector.Opposite());
            var ordered = logicals
                .Rows.OrderBy(logical => logical.Length)
                .Take(MaxOrderedLogicals)
                .Select(logical => ToWalk(Greedy(checks, logical)));
            var walk = known.Where(given => given.Sector == sector).Concat(ordered).MinBy(candidate => candidate.Cost)!;
            ClosedSetEvidence? closed = null;
            StateSearch search = new(checks, detectors);
            for (int cost = 0; areAll && cost < walk.Cost; cost++)
            {
                options.Progress?.Report($"{sector.Barrier()} is {cost}..{walk.Cost}");
                var (flips, states) = search.Run(cost, options);
                walk = flips is null ? walk : ToWalk(flips);
                if (states is null)
                {
                    break;
                }
                closed = new(sector, cost + 1, detectors, logicals, states);
            }
            return closed is null ? [walk] : [walk, closed];

            WalkEvidence ToWalk(int[] flips) =>
                Walk(code, sector, flips, detectors[detectors.Syndrome(flips)[0]].ToArray());
        }
    }

    /// <summary>The flips, with their cost.</summary>
    public static WalkEvidence Walk(CssCode code, Sector sector, int[] flips, int[] partner) =>
        new(
            sector,
            flips,
            partner,
            WalkChecker.Syndromes(code.Stabilizers(sector.Opposite()), flips).Max(syndrome => syndrome.Length));

    /// <summary>
    /// Logicals of each sector, of which only the two with one number anticommute, and whether there are k of each.
    /// </summary>
    private static (SparseMatrix X, SparseMatrix Z, bool AreAll) PairedLogicals(CssCode code)
    {
        // Each class of X logicals has one member that avoids the pivots of the X checks.
        var stabilizers = Elimination.Of(code.Hx).Span;
        var constraints = Elimination
            .Of(
                SparseMatrix.FromRows(
                    code.Qubits,
                    code.Hz.Rows.Concat(stabilizers.Pivots.Select(int[] (pivot) => [pivot]))))
            .Span;
        int[] free = [.. Enumerable.Range(0, code.Qubits).Where(qubit => !constraints.IsPivot(qubit))];
        int[] taken = (long)free.Length * code.Qubits <= MaxDetectorBits ? free : [.. free.Take(MaxOrderedLogicals)];
        return (Orthogonal(constraints), Orthogonal(stabilizers), taken.Length == free.Length);

        SparseMatrix Orthogonal(RowSpace span) =>
            SparseMatrix.FromRows(code.Qubits, taken.Select(span.OrthogonalVector));
    }

    /// <summary>The qubits of a logical, each time taking the one that leaves the fewest checks violated.</summary>
    private static int[] Greedy(SparseMatrix checks, int[] logical)
    {
        int[] order = [.. logical], syndrome = [];
        for (int done = 0; done < order.Length && order.Length <= MaxOrderedWeight; done++)
        {
            int best = Enumerable
                .Range(done, order.Length - done)
                .MinBy(at => Support.Add(syndrome, checks.Transpose[order[at]]).Length);
            (order[done], order[best]) = (order[best], order[done]);
            syndrome = Support.Add(syndrome, checks.Transpose[order[done]]);
        }
        return order;
    }
}
