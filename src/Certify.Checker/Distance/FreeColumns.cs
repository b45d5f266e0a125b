using System.Runtime.CompilerServices;

namespace Certify.Checker.Distance;

/// <summary>Which columns a node of the search may still choose. The others are blocked.</summary>
/// <remarks>
/// The answer is kept as a capacity for <see cref="WeightBound"/>: a blocked column has so much that no weight fills
/// it, so the bound's loops need not ask which columns are free.
/// </remarks>
internal sealed class FreeColumns
{
    /// <summary>The capacity of a free column. Every number up to 16 divides it.</summary>
    public const int Unit = 720_720;

    /// <summary>The capacity of a blocked column.</summary>
    public const int Unlimited = 1 << 30;

    /// <summary>The blocked columns, oldest first, and one spare place.</summary>
    private readonly int[] blocked;

    public FreeColumns(int count)
    {
        blocked = new int[count + 1];
        Capacity = new int[count];
        Array.Fill(Capacity, Unit);
        Room = [.. Capacity];
    }

    public int[] Capacity { get; }

    /// <summary>The capacities, less what the bound has taken from them.</summary>
    public int[] Room { get; }

    public int BlockedCount { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(int column) => Capacity[column] == Unit;

    /// <summary>Does nothing to a column that is blocked already.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Block(int column)
    {
        blocked[BlockedCount] = column;
        BlockedCount += Contains(column) ? 1 : 0;
        Capacity[column] = Unlimited;
        Room[column] = Unlimited;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Block(ReadOnlySpan<int> columns)
    {
        foreach (int column in columns)
        {
            Block(column);
        }
    }

    /// <summary>The columns that were blocked since <see cref="BlockedCount"/> had this value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> BlockedSince(int blockedCount) => blocked.AsSpan(blockedCount..BlockedCount);

    /// <summary>Frees those columns again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Restore(int blockedCount)
    {
        foreach (int column in BlockedSince(blockedCount))
        {
            Capacity[column] = Unit;
            Room[column] = Unit;
        }
        BlockedCount = blockedCount;
    }
}
