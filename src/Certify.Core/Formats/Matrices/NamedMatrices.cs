using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Formats.Printed;
using Certify.Formats.Stabilizers;
using Certify.Recipes;

namespace Certify.Formats.Matrices;

/// <summary>A matrix of a file, read when it is needed. The name is empty if the file gives none.</summary>
internal sealed record NamedMatrix(string Name, Func<StoredMatrix> Read);

/// <summary>The matrices of one file. Their names give them their roles.</summary>
internal sealed record NamedMatrices(string Path, IReadOnlyList<NamedMatrix> Members)
{
    /// <summary>The names of what the file holds besides matrices.</summary>
    public IReadOnlyList<string> Others { get; init; } = [];

    /// <summary>
    /// An archive may hold matrices that are no part of the code. In text, they may be rows gone astray.
    /// </summary>
    public bool AllowsUnused { get; init; } = true;

    /// <summary>Why the one matrix may not be a whole code, unless the order of its columns is given.</summary>
    public string? Doubt { get; init; }

    public StoredMatrix Single()
    {
        if (Members is not [var only])
        {
            throw new InputException($"{Path} holds the matrices {Names(Members.Select(matrix => matrix.Name))}, and "
                + "one is needed here; a file with both hx and hz is a code by itself");
        }
        var stored = only.Read();
        return stored with { Notes = [.. stored.Notes, .. UnusedNote([])] };
    }

    public FileEntry ToCode(ReadOptions options)
    {
        NamedMatrix[] logicals = Members.Count == 1 ? [] : [.. Members.Where(matrix => IsLogical(matrix.Name))];
        NamedMatrix[] candidates = [.. Members.Except(logicals)];
        var checks = Checks(candidates);
        var subject = checks is [var x, var z] ? Pair(x, z) : Whole(checks[0], options);
        FileEntry entry = new(subject with { Notes = [.. subject.Notes, .. UnusedNote(candidates.Except(checks))] });
        return logicals.Aggregate(entry, (known, matrix) =>
            known.WithLogicals(matrix.Name, Operators(subject.Code, matrix)));
    }

    /// <summary>One matrix that is a whole code, or the X checks and the Z checks.</summary>
    private NamedMatrix[] Checks(NamedMatrix[] candidates)
    {
        if (candidates is [_] or [{ Name: "arr_0" }, { Name: "arr_1" }])
        {
            return candidates;
        }
        if (OfSide(candidates, 'X') is [var x] && OfSide(candidates, 'Z') is [var z]
            && (AllowsUnused || candidates.Length == 2))
        {
            return [x, z];
        }
        throw new InputException($"{Path} holds the matrices {Names(Members.Select(matrix => matrix.Name))}, and it "
            + "is not clear which are the checks; name them hx and hz, and leave out the others");
    }

    private CodeSubject Pair(NamedMatrix xChecks, NamedMatrix zChecks)
    {
        StoredMatrix x = xChecks.Read(), z = zChecks.Read();
        string[] notes = [.. x.Notes.Union(z.Notes)];
        if (!Labels.NamesSide(xChecks.Name) || !AllowsUnused)
        {
            notes = [.. notes, $"{Path}: took {SourceLine.Quote(xChecks.Name)} as the X checks and "
                + $"{SourceLine.Quote(zChecks.Name)} as the Z checks"];
        }
        return MatrixCodes.FromPair(x, z) with { Notes = notes };
    }

    private CodeSubject Whole(NamedMatrix matrix, ReadOptions options)
    {
        var stored = matrix.Read();
        if (stored.IsSymplectic || options.Columns is not null)
        {
            return MatrixCodes.FromSymplectic(stored, options);
        }
        string? doubt = Labels.NamesSide(matrix.Name)
            ? $"the name {SourceLine.Quote(matrix.Name)} suggests one side of a CSS code; add the other, or give two "
            + "files"
            : Doubt;
        if (doubt is not null)
        {
            throw new InputException($"{Path}: {doubt}; if it is a whole code, say --columns xz, zx or interleaved");
        }
        return MatrixCodes.FromSymplectic(stored, options);
    }

    private static Pauli[] Operators(StabilizerCode code, NamedMatrix matrix)
    {
        var stored = matrix.Read();
        bool isX = matrix.Name.Contains('x', StringComparison.OrdinalIgnoreCase);
        bool isZ = matrix.Name.Contains('z', StringComparison.OrdinalIgnoreCase);
        return stored.Matrix.ColumnCount != code.Qubits || isX == isZ ? LogicalsFile.FromRows(code, stored)
            : [.. stored.Matrix.Rows.Select(row => isX ? new Pauli(row, []) : new([], row))];
    }

    private string[] UnusedNote(IEnumerable<NamedMatrix> unused)
    {
        string[] names = [.. unused.Select(matrix => matrix.Name), .. Others];
        return names.Length == 0 ? [] : [$"{Path}: did not use {Names(names)}"];
    }

    private static bool IsLogical(string name) =>
        Labels.RoleOf(name) == Role.Logicals || FileNames.SuggestsLogicals(name);

    // A name that says its side outright comes before one that only holds the letter.
    private static NamedMatrix[] OfSide(NamedMatrix[] matrices, char side)
    {
        var role = side == 'X' ? Role.XChecks : Role.ZChecks;
        var named = Array.FindAll(matrices, matrix => Labels.RoleOf(matrix.Name) == role);
        return named.Length > 0 ? named : Array.FindAll(matrices, matrix => FileNames.Side(matrix.Name) == side);
    }

    private static string Names(IEnumerable<string> names) =>
        string.Join(", ", names.Take(10).Select(name => name.Length == 0 ? "(no name)" : SourceLine.Quote(name)));
}
