using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Certify.Algebra;

namespace Certify.Distance;

/// <summary>The free columns of one walker, with an undo trail, and the count of disjoint regions among them that bounds the search.</summary>
internal sealed class PackedRegions<TLane> where TLane : unmanaged, ILane<TLane>
{
    private readonly Piece<TLane>[][] checks;
    private readonly int[][] columnsOf, checksOn;
    private readonly TLane[] free, taken;
    private readonly Stack<Piece<TLane>> trail = [];

    /// <summary>The checks whose free columns are taken: first those that are violated, then those that they spill into.</summary>
    private readonly int[] regions;

    public PackedRegions(PackedProblem<TLane> problem)
    {
        (checks, columnsOf, checksOn) = (problem.Checks, problem.ColumnsOf, problem.ChecksOn);
        (free, taken, regions) = (new TLane[problem.Lanes], new TLane[problem.Lanes], new int[checks.Length + checksOn.Length]);
        MemoryMarshal.AsBytes(free.AsSpan()).Fill(byte.MaxValue);
    }

    public int Mark => trail.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FreeBit(int column) => MemoryMarshal.AsBytes(free.AsSpan())[column >> 3] >> (column & 7) & 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remove(in Piece<TLane> columns)
    {
        trail.Push(new(columns.Index, free[columns.Index]));
        free[columns.Index] = free[columns.Index].Without(columns.Bits);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Restore(int mark)
    {
        while (trail.Count > mark)
        {
            var (index, bits) = trail.Pop();
            free[index] = bits;
        }
    }

    /// <summary>Whether mending the violated checks takes more than <paramref name="spare"/> free columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Exceeds(ReadOnlySpan<int> violated, bool[] isViolated, int spare)
    {
        int count = 0;
        foreach (int check in violated)
        {
            if (IsClear(check))
            {
                Take(regions[count++] = check);
            }
        }
        spare -= count;
        for (int index = count - 1; index >= spare && spare >= 0; index--)
        {
            Release(regions[index]);
            int end = ListSpills(regions[index], isViolated, count);
            for (spare -= end < 0 ? 0 : 1; count < end; count++)
            {
                Take(regions[count]);
            }
            Take(regions[index]);
        }
        if (taken.Length <= 2 * count)
        {
            taken.AsSpan().Clear();
        }
        else
        {
            foreach (int check in regions.AsSpan(0, count))
            {
                Release(check);
            }
        }
        return spare < 0;
    }

    /// <summary>Lists a clear check that each free column of this one would break. Returns the end of the list, or -1 if a column has none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ListSpills(int check, bool[] isViolated, int end)
    {
        foreach (int column in columnsOf[check])
        {
            int wanted = end + FreeBit(column);
            int[] others = checksOn[column];
            for (int index = 0; end < wanted; index++)
            {
                if (index == others.Length)
                {
                    return -1;
                }
                if (!isViolated[others[index]] && IsClear(others[index]))
                {
                    regions[end++] = others[index];
                }
            }
        }
        return end;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsClear(int check)
    {
        TLane shared = default;
        foreach (ref readonly var piece in checks[check].AsSpan())
        {
            shared |= piece.Bits & taken[piece.Index];
        }
        return shared.IsZero;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Take(int check)
    {
        foreach (ref readonly var piece in checks[check].AsSpan())
        {
            taken[piece.Index] |= piece.Bits & free[piece.Index];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Release(int check)
    {
        foreach (ref readonly var piece in checks[check].AsSpan())
        {
            taken[piece.Index] = taken[piece.Index].Without(piece.Bits);
        }
    }
}
