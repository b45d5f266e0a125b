using Certify.Checker.Algebra;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Recipes;

namespace Certify.Formats.Matrices;

/// <summary>Gives stored matrices their roles in a code. Where a file leaves a choice, commutation decides.</summary>
internal static class MatrixCodes
{
    public static CodeSubject FromPair(StoredMatrix x, StoredMatrix z)
    {
        x.RequirePlain();
        z.RequirePlain();
        List<string> notes = [.. x.Notes.Union(z.Notes)];
        if (Misfit(x, z) is { } misfit)
        {
            (x, z) = (x.Transposed ?? z.Transposed) is not null && Misfit(x.Transposed ?? x, z.Transposed ?? z) is null
                ? (x.Transposed ?? x, z.Transposed ?? z) : throw new InputException(misfit);
            notes.Add(
                "read the alist data as rows first, since only then do the checks fit and commute; "
                    + "--alist settles it");
        }
        if (FileNames.Side(x.Path) == 'Z' && FileNames.Side(z.Path) == 'X')
        {
            notes.Add(
                $"took {x.Path} as the X checks because it comes first, although its name says Z; "
                    + "the other order exchanges dX and dZ");
        }
        notes.AddRange(
            new[] { x.Path, z.Path }
                .Where(FileNames.SuggestsLogicals)
                .Select(path => $"took {path} as checks, although its name suggests logical operators"));
        return new(new CssCode(x.Matrix, z.Matrix)) { Notes = notes };
    }

    /// <summary>A matrix that is a whole code, with two columns for each qubit.</summary>
    public static CodeSubject FromSymplectic(StoredMatrix stored, ReadOptions options)
    {
        const string oneSide =
            "if it is one side of a CSS code, give two files: the X checks, "
            + "then the Z checks (the same file twice if they are equal)";
        if (stored.Matrix.ColumnCount % 2 == 1)
        {
            throw new InputException(
                $"{stored.Path} has {stored.Matrix.ColumnCount} columns, "
                    + $"and a whole code needs two for each qubit; {oneSide}");
        }
        stored = stored with { IsSymplectic = stored.IsSymplectic || stored.HasMiddleRule };
        if (stored.IsSymplectic || options.Columns is not null)
        {
            var order =
                stored.IsSymplectic && options.Columns != ColumnOrder.ZThenX
                    ? ColumnOrder.XThenZ
                    : options.Columns!.Value;
            return FromGenerators(stored.Matrix.ColumnCount / 2, Generators(stored.Matrix, order), stored.Place) with
            {
                Notes = stored.Notes,
            };
        }
        if (FileNames.Side(stored.Path) is { } side)
        {
            throw new InputException(
                $"the name of {stored.Path} suggests {side} checks only; {oneSide}; if it is a whole code, "
                    + "say --columns xz, zx or interleaved");
        }
        int n = stored.Matrix.ColumnCount / 2;
        Pauli[] blocks = Generators(stored.Matrix, ColumnOrder.XThenZ),
            interleaved = Generators(stored.Matrix, ColumnOrder.Interleaved);
        var clash = AnticommutingPair(n, blocks);
        bool blocksFit = clash is null, interleavedFit = n > 1 && AnticommutingPair(n, interleaved) is null;
        if (blocksFit && interleavedFit)
        {
            // A wrong order seldom leaves every row all X or all Z.
            (blocksFit, interleavedFit) = (IsCss(blocks), IsCss(interleaved));
        }
        if (blocksFit == interleavedFit)
        {
            throw new InputException(
                clash is var (first, second)
                    ? $"{stored.Place(first)} and {stored.Place(second)} anticommute as an X block and a Z "
                        + $"block, and interleaved columns do not commute either; {oneSide}"
                    : $"{stored.Path}: the rows commute both as two blocks and as interleaved columns; "
                        + "say --columns xz, zx or interleaved");
        }
        string reading = blocksFit ? "an X block and then a Z block" : "X and Z interleaved";
        return new(StabilizerCode.FromGenerators(n, blocksFit ? blocks : interleaved))
        {
            Notes =
            [
                .. stored.Notes,
                $"read the {2 * n} columns of {stored.Path} as {reading}, in which order the rows commute; "
                    + "--columns settles it",
            ],
        };
    }

    /// <summary>Refuses generators that anticommute, naming their places.</summary>
    public static CodeSubject FromGenerators(int qubits, IReadOnlyList<Pauli> generators, Func<int, string> place)
    {
        if (AnticommutingPair(qubits, generators) is var (first, second))
        {
            throw new InputException(
                $"{place(first)} and {place(second)} anticommute, and the checks of a code must commute; "
                    + "if they are gauge generators, write subsystem(FILE)");
        }
        return new(StabilizerCode.FromGenerators(qubits, generators));
    }

    public static bool Commute(int qubits, IReadOnlyList<Pauli> operators) =>
        AnticommutingPair(qubits, operators) is null;

    /// <summary>Whether they could be the X checks and the Z checks of a code.</summary>
    public static bool Commute(SparseMatrix x, SparseMatrix z) => OddPair(x, z) is null;

    private static string? Misfit(StoredMatrix x, StoredMatrix z) =>
        x.Matrix.ColumnCount != z.Matrix.ColumnCount || x.Matrix.ColumnCount == 0
            ? $"{x.Path} has {x.Matrix.ColumnCount} columns and {z.Path} has {z.Matrix.ColumnCount}; "
                + "both need one for each qubit"
        : OddPair(x.Matrix, z.Matrix) is var (row, other)
            ? $"X check {row + 1} and Z check {other + 1} anticommute: "
                + $"{x.Place(row)} and {z.Place(other)} share an odd number of qubits; "
                + "if they are gauge generators, write subsystem(GX, GZ)"
        : null;

    private static (int, int)? AnticommutingPair(int qubits, IReadOnlyList<Pauli> generators) => OddPair(
        SparseMatrix.FromRows(2 * qubits, generators.Select(check => check.ToSymplectic(qubits))),
        SparseMatrix.FromRows(2 * qubits, generators.Select(check => check.Swapped().ToSymplectic(qubits))));

    private static (int, int)? OddPair(SparseMatrix left, SparseMatrix right)
    {
        RowAdder syndromes = new(right.Transpose);
        for (int row = 0; row < left.RowCount; row++)
        {
            if (syndromes.Sum(left[row].ToArray()) is [int other, ..])
            {
                return (row, other);
            }
        }
        return null;
    }

    private static bool IsCss(Pauli[] generators) =>
        generators.All(check => check.X.Length == 0 || check.Z.Length == 0);

    public static Pauli[] Generators(SparseMatrix matrix, ColumnOrder order) =>
        [
            .. matrix.Rows.Select(row =>
                order switch
                {
                    ColumnOrder.XThenZ => Pauli.FromSymplectic(row, matrix.ColumnCount / 2),
                    ColumnOrder.ZThenX => Pauli.FromSymplectic(row, matrix.ColumnCount / 2).Swapped(),
                    _ => new(
                        [.. row.Where(column => column % 2 == 0).Select(column => column / 2)],
                        [.. row.Where(column => column % 2 == 1).Select(column => column / 2)]),
                }),
        ];
}
