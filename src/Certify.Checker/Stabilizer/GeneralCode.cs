using Certify.Checker.Algebra;

namespace Certify.Checker.Stabilizer;

/// <summary>A stabilizer code whose checks may mix X, Y and Z.</summary>
internal sealed class GeneralCode(SparseMatrix symplectic) : StabilizerCode
{
    public override SparseMatrix Symplectic { get; } = symplectic.ColumnCount % 2 == 0 ? symplectic
        : throw new ArgumentException("A symplectic matrix has two columns for each qubit.", nameof(symplectic));

    public override int Qubits => Symplectic.ColumnCount / 2;

    public override string? DescribeAnticommutingPair()
    {
        foreach (var (row, check) in Generators.Index())
        {
            if (Symplectic.Syndrome(check.Swapped().ToSymplectic(Qubits)) is [int other, ..])
            {
                return $"generators {row + 1} and {other + 1} anticommute (rows count from 1)";
            }
        }
        return null;
    }
}
