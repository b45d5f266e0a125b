using Certify.Checker.Algebra;
using Certify.Checker.Distance;

namespace Certify.Checker.Stabilizer;

/// <summary>A code whose checks are each all X or all Z.</summary>
internal sealed class CssCode(SparseMatrix hx, SparseMatrix hz) : StabilizerCode
{
    private SparseMatrix? symplectic;

    public SparseMatrix Hx { get; } = hx;

    public SparseMatrix Hz { get; } = hz.ColumnCount == hx.ColumnCount ? hz
        : throw new ArgumentException("Both matrices need a column for each qubit.", nameof(hz));

    public override int Qubits => Hx.ColumnCount;

    /// <summary>The X checks, then the Z checks.</summary>
    public override SparseMatrix Symplectic =>
        symplectic ??= SparseMatrix.FromRows(
            2 * Qubits,
            Hx.Rows.Concat(Hz.Rows.Select(row => new Pauli([], row).ToSymplectic(Qubits))));

    public override int MaxCheckWeight => Math.Max(Hx.MaxRowWeight, Hz.MaxRowWeight);

    public override bool CommutesWith(Pauli pauli) =>
        Hz.Syndrome(pauli.X).Length == 0 && Hx.Syndrome(pauli.Z).Length == 0;

    public override string? DescribeAnticommutingPair()
    {
        for (int row = 0; row < Hx.RowCount; row++)
        {
            if (Hz.Syndrome(Hx[row]) is [int other, ..])
            {
                return $"X check {row + 1} and Z check {other + 1} anticommute (rows count from 1)";
            }
        }
        return null;
    }
}
