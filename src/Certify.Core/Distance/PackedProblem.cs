using System.Runtime.InteropServices;
using Certify.Algebra;
using Certify.Checker.Distance;

namespace Certify.Distance;

/// <summary>One nonzero lane of a row. A row of these is as quick as a bit vector on small codes, and still sparse on large ones.</summary>
internal readonly record struct Piece<TLane>(int Index, TLane Bits) where TLane : unmanaged, ILane<TLane>;

/// <summary>A <see cref="PackedProblem{TLane}"/> of any lane width.</summary>
internal interface IPackedProblem
{
    IClusterWalker NewWalker(ulong[] signatures, List<SearchCase> cases, int maxWeight, CancellationToken cancellation);
}

/// <summary>The matrices of a distance problem, as the walkers of all threads read them.</summary>
internal sealed class PackedProblem<TLane>(DistanceProblem problem) : IPackedProblem where TLane : unmanaged, ILane<TLane>
{
    public int Lanes { get; } = (problem.Columns >> TLane.Log2Bits) + 1;

    public Piece<TLane>[][] Checks { get; } = [.. problem.Checks.Rows.Select(Pack)];

    public Piece<TLane>[][] Stabilizers { get; } = [.. problem.Trivial.Rows.Select(Pack)];

    public Piece<TLane>[] Columns { get; } = [.. Enumerable.Range(0, problem.Columns).Select(column => Pack([column])[0])];

    public int[] StabilizerWeights { get; } = [.. problem.Trivial.Rows.Select(row => row.Length)];

    public int[][] ColumnsOf { get; } = [.. problem.Checks.Rows];

    public int[][] ChecksOn { get; } = [.. problem.Checks.Transpose.Rows];

    public int[][] StabilizersOn { get; } = [.. problem.Trivial.Transpose.Rows];

    public int MaxColumnWeight { get; } = problem.Checks.Transpose.MaxRowWeight;

    public IClusterWalker NewWalker(ulong[] signatures, List<SearchCase> cases, int maxWeight, CancellationToken cancellation) =>
        new ClusterWalker<TLane>(this, signatures, cases, maxWeight, cancellation);

    private static Piece<TLane>[] Pack(int[] support)
    {
        List<Piece<TLane>> pieces = [];
        TLane bits = default;
        var words = MemoryMarshal.Cast<TLane, ulong>(new Span<TLane>(ref bits));
        for (int place = 0; place < support.Length; place++)
        {
            int column = support[place], index = column >> TLane.Log2Bits;
            words[(column >> 6) % words.Length] |= 1UL << column;
            if (place + 1 == support.Length || support[place + 1] >> TLane.Log2Bits != index)
            {
                pieces.Add(new(index, bits));
                words.Clear();
            }
        }
        return [.. pieces];
    }
}
