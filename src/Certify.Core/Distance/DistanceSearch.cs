using Certify.Algebra;
using Certify.Checker.Distance;

namespace Certify.Distance;

/// <summary>The prover's exhaustive search for light logicals, by the rules of docs/distance-search.md. It certifies nothing.</summary>
internal sealed class DistanceSearch(SearchSpace space, LaneWidth? lanes = null)
{
    /// <summary>Past this, a row's columns rarely share a lane, and wide lanes only waste memory.</summary>
    private const int MostColumnsForVectors = 2048;

    private readonly IPackedProblem packed = (lanes ?? (space.Problem.Columns is > 64 and <= MostColumnsForVectors ? Lanes.Widest : LaneWidth.Scalar)) switch
    {
        LaneWidth.Vector512 => new PackedProblem<Lane512>(space.Problem),
        LaneWidth.Vector256 => new PackedProblem<Lane256>(space.Problem),
        LaneWidth.Vector128 => new PackedProblem<Lane128>(space.Problem),
        _ => new PackedProblem<Lane64>(space.Problem),
    };

    public SearchSpace Space { get; } = space;

    /// <summary>
    /// Looks for a logical of the given weight, when none is lighter. The logical, and the count of nodes
    /// if there is none, do not depend on the number of threads.
    /// </summary>
    public (int[]? Logical, long Nodes) Run(int weight, int threads, CancellationToken cancellation)
    {
        var cases = SearchCase.All(Space.Problem, Space.Symmetries, weight);
        int depth = Math.Max(Space.Orbits.Count > 64 ? 1 : Math.Min(weight / 3, 5), cases.Max(each => each.Held.Length));
        long drawn = -1, nodes = 0, firstFind = long.MaxValue;
        int[]? logical = null;
        Lock gate = new();
        Workers.Run(threads, () =>
        {
            var walker = packed.NewWalker(Space.Signatures, cases, weight, cancellation);
            int[]? found = walker.Walk(depth, () => Interlocked.Increment(ref drawn) is var number && number < Volatile.Read(ref firstFind) ? number : -1);
            lock (gate)
            {
                nodes += walker.Nodes;
                if (found is not null && walker.Subtree < firstFind)
                {
                    (logical, firstFind) = (found, walker.Subtree);
                }
            }
        });
        return (logical, nodes);
    }
}
