using Certify.Checker.Distance;
using Certify.Formats.Matrices;
using Certify.Formats.Stabilizers;
using Certify.Recipes;

namespace Certify.Formats.Numpy;

/// <summary>A .npy array, or a .npz archive of a SciPy sparse matrix or of named arrays.</summary>
internal static class NumpyFile
{
    public const int MaxMembers = 100;

    public static bool Recognises(byte[] bytes) => NpyArray.Recognises(bytes) || ZipMembers.Recognises(bytes);

    public static StoredMatrix ReadMatrix(string path, byte[] bytes) => Matrices(path, bytes) switch
    {
        [var only] => only.Read(),
        var many => throw new InputException($"{path} holds the matrices {Names(many)}, and one is needed here; a file with both hx and hz is a code by itself"),
    };

    public static FileEntry ReadCode(string path, byte[] bytes, ReadOptions options)
    {
        var matrices = Matrices(path, bytes);
        if (matrices is [var only])
        {
            return new(MatrixCodes.FromSymplectic(only.Read(), options));
        }
        if (matrices is [{ Name: "arr_0" } first, { Name: "arr_1" } second])
        {
            var unnamed = MatrixCodes.FromPair(first.Read(), second.Read());
            return new(unnamed with { Notes = [.. unnamed.Notes, $"{path}: took arr_0 as the X checks and arr_1 as the Z checks; name them hx and hz to settle it"] });
        }
        if (Checks('X') is not [var x] || Checks('Z') is not [var z])
        {
            throw new InputException($"{path} holds the matrices {Names(matrices)}, and it is not clear which are the checks; name them hx and hz");
        }
        FileEntry entry = new(MatrixCodes.FromPair(x.Read(), z.Read()) with { Notes = [] });
        int qubits = x.Read().Matrix.ColumnCount;
        foreach (var (name, read) in matrices.Where(matrix => FileNames.SuggestsLogicals(matrix.Name)))
        {
            var rows = read().Matrix;
            entry = rows.ColumnCount != qubits ? throw new InputException($"{path}: {name} has {rows.ColumnCount} columns, and the checks have {qubits}")
                : entry.WithLogicals(name, [.. rows.Rows.Select(row => name.Contains('x', StringComparison.OrdinalIgnoreCase) ? new Pauli(row, []) : new([], row))]);
        }
        return entry;

        Member[] Checks(char side) => [.. matrices.Where(matrix => FileNames.Side(matrix.Name) == side && !FileNames.SuggestsLogicals(matrix.Name))];
    }

    private static string Names(Member[] matrices) => string.Join(", ", matrices.Select(matrix => SourceLine.Quote(matrix.Name)));

    private static Member[] Matrices(string path, byte[] bytes)
    {
        if (NpyArray.Recognises(bytes))
        {
            return [new("", new NpyArray(path, bytes).ToMatrix)];
        }
        var members = Unpack(path, bytes);
        Member[] matrices = ScipyMatrix.Recognises(members) ? [new("", new ScipyMatrix(path, members).Read)]
            : [.. members.Where(member => member.Value.Shape.Length == 2).Select(member => new Member(member.Key, member.Value.ToMatrix))];
        return matrices.Length > 0 ? matrices : throw new InputException($"{path}: the archive holds no matrix");
    }

    private static SortedDictionary<string, NpyArray> Unpack(string path, byte[] bytes)
    {
        SortedDictionary<string, NpyArray> members = new(StringComparer.Ordinal);
        foreach (var (name, content) in ZipMembers.Unpack(path, bytes, MaxMembers))
        {
            if (!name.EndsWith(".npy", StringComparison.Ordinal) || members.ContainsKey(name[..^4]))
            {
                throw new InputException(
                    $"{path} is an archive, but not NumPy's: it holds {SourceLine.Quote(name)}; unpack it first");
            }
            members[name[..^4]] = new($"{path} ({name[..^4]})", content);
        }
        return members;
    }

    private sealed record Member(string Name, Func<StoredMatrix> Read);
}
