using Certify.Checker.Algebra;
using Certify.Checker.Stabilizer;

namespace Certify.Families.Bruhat;

/// <summary>
/// Spliced checks, less the qubits that one type of check no longer touches and the rows that are then empty or
/// repeated.
/// </summary>
internal sealed class SplicedCode
{
    private const int Deleted = -1;
    private readonly int[] places;
    private CssCode? code;

    public SplicedCode(List<int[]> x, List<int[]> z, int baseQubits, int skipped)
    {
        bool[] inX = Touched(x, baseQubits), inZ = Touched(z, baseQubits);
        places = new int[baseQubits];
        for (int qubit = 0; qubit < baseQubits; qubit++)
        {
            places[qubit] = inX[qubit] && inZ[qubit] ? Qubits++ : Deleted;
        }
        (X, Z, Skipped) = (Tidied(x), Tidied(z), skipped);
    }

    public int Qubits { get; }

    public int[][] X { get; }

    public int[][] Z { get; }

    /// <summary>How many of the splices asked for found no room.</summary>
    public int Skipped { get; }

    public int MaxWeight => X.Concat(Z).Select(row => row.Length).DefaultIfEmpty().Max();

    public CssCode Code => code ??= new(SparseMatrix.FromRows(Qubits, X), SparseMatrix.FromRows(Qubits, Z));

    /// <summary>For each qubit, its number in the base code.</summary>
    public int[] KeptQubits() => [.. Enumerable.Range(0, places.Length).Where(qubit => places[qubit] != Deleted)];

    /// <summary>From qubits of the base code to qubits of this one.</summary>
    public int[] OnKeptQubits(int[] row) =>
        Qubits == places.Length
            ? row
            : Array.FindAll(Array.ConvertAll(row, qubit => places[qubit]), place => place != Deleted);

    private static bool[] Touched(List<int[]> rows, int qubits)
    {
        bool[] touched = new bool[qubits];
        foreach (int[] row in rows)
        {
            foreach (int qubit in row)
            {
                touched[qubit] = true;
            }
        }
        return touched;
    }

    private int[][] Tidied(List<int[]> rows) =>
        [.. rows.Select(OnKeptQubits).Where(row => row.Length > 0).Distinct(SupportComparer.Instance)];
}
