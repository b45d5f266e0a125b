using Certify.Checker.Algebra;
using Certify.Checker.Distance;

namespace Certify.Checker.Stabilizer;

/// <summary>
/// A list of checks on qubits. They may repeat or depend on each other; commutation is checked, not assumed.
/// </summary>
internal abstract class StabilizerCode
{
    /// <summary>The most qubits that a code may have.</summary>
    public const int MaxQubits = 5_000_000;

    public abstract int Qubits { get; }

    /// <summary>One row for each check, with the X part in columns 0..n-1 and the Z part in n..2n-1.</summary>
    public abstract SparseMatrix Symplectic { get; }

    public IEnumerable<Pauli> Generators => Symplectic.Rows.Select(row => Pauli.FromSymplectic(row, Qubits));

    public virtual int MaxCheckWeight => Generators.Select(check => check.Weight).DefaultIfEmpty().Max();

    /// <summary>A CSS code if every generator is all X or all Z, else a general one.</summary>
    public static StabilizerCode FromGenerators(int qubits, IReadOnlyList<Pauli> generators) =>
        generators.All(check => check.X.Length == 0 || check.Z.Length == 0)
            ? new CssCode(
                SparseMatrix.FromRows(qubits, generators.Where(check => check.Z.Length == 0).Select(check => check.X)),
                SparseMatrix.FromRows(qubits, generators.Where(check => check.Z.Length > 0).Select(check => check.Z)))
            : new GeneralCode(
                SparseMatrix.FromRows(2 * qubits, generators.Select(check => check.ToSymplectic(qubits))));

    public virtual bool CommutesWith(Pauli pauli) =>
        Symplectic.Syndrome(pauli.Swapped().ToSymplectic(Qubits)).Length == 0;

    /// <summary>Names the first two checks that anticommute, counting from 1; null if all commute.</summary>
    public abstract string? DescribeAnticommutingPair();
}
