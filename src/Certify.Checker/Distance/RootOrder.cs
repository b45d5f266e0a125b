namespace Certify.Checker.Distance;

/// <summary>The order in which a long search starts from the orbits. Any order is sound.</summary>
internal static class RootOrder
{
    /// <summary>
    /// The next orbit holds a column that is in most checks, and of those one whose check is nearest to used up:
    /// a check with few free columns ends branches early. Orbits that are in no check are left out.
    /// </summary>
    public static IEnumerable<int[]> Of(SearchTree tree, List<int[]> orbits)
    {
        int[][] branches = tree.BranchesOfCheck, checksOfColumn = tree.Matrices.ChecksOfColumn;
        int[]?[] orbitOf = new int[checksOfColumn.Length][];
        orbits.ForEach(orbit => Array.ForEach(orbit, column => orbitOf[column] = orbit));

        // For each check: how many of its columns are left, and the place of the first of them.
        int[] left = Array.ConvertAll(branches, columns => columns.Length);
        int[] first = new int[branches.Length];
        PriorityQueue<int, (int, int Left, int)> queue = new();
        for (int check = 0; check < branches.Length; check++)
        {
            Enqueue(check);
        }
        while (queue.TryDequeue(out int check, out var priority))
        {
            if (priority.Left != left[check])
            {
                continue;
            }
            int[] orbit = orbitOf[branches[check][first[check]]]!;
            yield return orbit;
            foreach (int column in orbit)
            {
                orbitOf[column] = null;
                foreach (int touched in checksOfColumn[column])
                {
                    left[touched]--;
                    Enqueue(touched);
                }
            }
        }

        void Enqueue(int check)
        {
            if (left[check] == 0)
            {
                return;
            }
            while (orbitOf[branches[check][first[check]]] is null)
            {
                first[check]++;
            }
            queue.Enqueue(check, (-checksOfColumn[branches[check][first[check]]].Length, left[check], check));
        }
    }
}
