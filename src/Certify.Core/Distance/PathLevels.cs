using Certify.Checker.Distance;

namespace Certify.Distance;

/// <summary>Advice with which Z3 and Lean bound the length of cycles without searching.</summary>
internal static class PathLevels
{
    /// <summary>
    /// For each vertex, the length of a shortest walk from the source that meets the conjugate evenly (first list)
    /// or oddly (second list), or <paramref name="cap"/> if that is less.
    /// </summary>
    public static int[][] From(CheckGraph graph, int[] conjugate, int source, int cap)
    {
        HashSet<int> crossing = [.. conjugate];
        int[][] levels = [[.. Enumerable.Repeat(cap, graph.Vertices)], [.. Enumerable.Repeat(cap, graph.Vertices)]];
        levels[0][source] = 0;
        Queue<(int Vertex, int Parity)> queue = new([(source, 0)]);
        while (queue.TryDequeue(out var from))
        {
            int level = levels[from.Parity][from.Vertex] + 1;
            foreach (int edge in graph.EdgesAt[from.Vertex])
            {
                var (vertex, parity) = (
                    graph.Across(edge, from.Vertex),
                    from.Parity ^ (crossing.Contains(edge) ? 1 : 0));
                if (level < levels[parity][vertex])
                {
                    levels[parity][vertex] = level;
                    queue.Enqueue((vertex, parity));
                }
            }
        }
        return levels;
    }
}
