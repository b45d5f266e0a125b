using System.Runtime.InteropServices;

namespace Certify.Checker.Algebra;

/// <summary>Compares supports by their positions.</summary>
internal sealed class SupportComparer : IEqualityComparer<int[]>
{
    public static SupportComparer Instance { get; } = new();

    public bool Equals(int[]? x, int[]? y) => x.AsSpan().SequenceEqual(y);

    public int GetHashCode(int[] support)
    {
        HashCode hash = default;
        hash.AddBytes(MemoryMarshal.AsBytes(support.AsSpan()));
        return hash.ToHashCode();
    }
}
