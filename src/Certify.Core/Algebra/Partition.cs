namespace Certify.Algebra;

/// <summary>Items in classes that only ever merge (union-find).</summary>
internal sealed class Partition(int count)
{
    private readonly int[] parents = [.. Enumerable.Range(0, count)];

    /// <summary>The item that stands for the class.</summary>
    public int Find(int item)
    {
        while (parents[item] != item)
        {
            parents[item] = parents[parents[item]];
            item = parents[item];
        }
        return item;
    }

    public void Join(int first, int second) => parents[Find(first)] = Find(second);
}
