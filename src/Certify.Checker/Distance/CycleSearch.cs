using System.Runtime.CompilerServices;
using Certify.Checker.Algebra;

namespace Certify.Checker.Distance;

/// <summary>Finds a shortest cycle that meets some conjugate oddly, by breadth-first search from each source.</summary>
/// <remarks>
/// A vertex is labelled with the conjugates that its path from the source meets oddly. Around an odd cycle through the
/// source the labels cannot agree with every edge, and the paths to the two ends of any edge are no longer than the
/// rest of the cycle.
/// </remarks>
internal sealed class CycleSearch(CheckGraph graph)
{
    public const int ConjugatesAtOnce = 64;

    private const int Unreached = -1;

    /// <summary>For each edge, which of up to 64 conjugates hold it.</summary>
    private readonly ulong[] crossings = new ulong[graph.Ends.Length];
    private readonly ulong[] labels = new ulong[graph.Vertices];
    private readonly int[] levels = [.. Enumerable.Repeat(Unreached, graph.Vertices)],
        arrivals = new int[graph.Vertices],
        queue = new int[graph.Vertices];

    /// <summary>Null if every such cycle has at least <paramref name="bound"/> edges.</summary>
    public int[]? Shortest(IEnumerable<int[]> conjugates, int bound, CancellationToken cancellation)
    {
        int[]? shortest = null;
        foreach (int[][] group in conjugates.Chunk(ConjugatesAtOnce))
        {
            Array.Clear(crossings);
            foreach (var (bit, conjugate) in group.Index())
            {
                Array.ForEach(conjugate, edge => crossings[edge] |= 1UL << bit);
            }
            foreach (int source in graph.Sources(group.SelectMany(conjugate => conjugate)))
            {
                cancellation.ThrowIfCancellationRequested();
                shortest = ShorterFrom(source, shortest?.Length ?? bound) ?? shortest;
            }
        }
        return shortest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[]? ShorterFrom(int source, int bound)
    {
        int[]? shortest = null;
        (queue[0], levels[source], labels[source]) = (source, 0, 0);
        int reached = 1;
        // Each edge is seen from its nearer end, so vertices half-way round need no visit.
        for (int next = 0; next < reached && 2 * levels[queue[next]] + 1 < bound; next++)
        {
            int vertex = queue[next];
            foreach (int edge in graph.EdgesAt[vertex])
            {
                int other = graph.Across(edge, vertex);
                ulong label = labels[vertex] ^ crossings[edge];
                if (levels[other] == Unreached)
                {
                    (queue[reached++], levels[other], labels[other], arrivals[other]) = (
                        other,
                        levels[vertex] + 1,
                        label,
                        edge);
                }
                else if (labels[other] != label && levels[vertex] + levels[other] + 1 < bound)
                {
                    shortest = Support.Of([edge, .. PathTo(vertex), .. PathTo(other)]);
                    bound = shortest.Length;
                }
            }
        }
        foreach (int vertex in queue.AsSpan(0, reached))
        {
            levels[vertex] = Unreached;
        }
        return shortest;
    }

    private IEnumerable<int> PathTo(int vertex)
    {
        for (; levels[vertex] > 0; vertex = graph.Across(arrivals[vertex], vertex))
        {
            yield return arrivals[vertex];
        }
    }
}
