using Certify.Checker.Algebra;

namespace Certify.Formats.Matrices;

/// <summary>A matrix as a file holds it, before it is given a role.</summary>
internal sealed record StoredMatrix(string Path, SparseMatrix Matrix)
{
    /// <summary>
    /// Whether the file itself marks an X part and a Z part. They are then the two halves of the columns.
    /// </summary>
    public bool IsSymplectic { get; init; }

    /// <summary>Whether a LaTeX rule parts the columns in the middle. A side of a CSS code may have one too.</summary>
    public bool HasMiddleRule { get; init; }

    /// <summary>For each row, the line on which it starts, or 0. Empty for a binary file.</summary>
    public IReadOnlyList<int> Lines { get; init; } = [];

    /// <summary>The other reading of a file that does not settle which are its rows.</summary>
    public StoredMatrix? Transposed { get; init; }

    public IReadOnlyList<string> Notes { get; init; } = [];

    public string Place(int row) =>
        $"row {row + 1} of {Path}" + (row < Lines.Count && Lines[row] > 0 ? $" (line {Lines[row]})" : "");

    public void RequirePlain()
    {
        if (IsSymplectic)
        {
            throw new InputException(
                $"{Path} holds a whole stabilizer code, with X and Z parts, where a binary matrix is needed; "
                    + "to prove it, give it alone");
        }
    }
}
