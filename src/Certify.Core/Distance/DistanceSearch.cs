using Certify.Checker.Distance;

namespace Certify.Distance;

/// <summary>Runs the checker's search for a prover, on one thread and without a plan. It certifies nothing.</summary>
internal sealed class DistanceSearch(SearchSpace space)
{
    private readonly SearchMatrices matrices = new(space.Problem);

    public SearchSpace Space => space;

    /// <summary>A logical of at most this weight, or null if there is none; and how many nodes that took.</summary>
    public (int[]? Logical, long Nodes) Run(int weight, CancellationToken cancellation)
    {
        SearchReplay replay = new(new(matrices, space.TrivialSpan, space.Symmetries, weight));
        int[]? logical = replay.SearchAll(cancellation);
        return (logical, replay.Nodes);
    }
}
