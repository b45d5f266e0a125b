using Certify.Formats.Matrices;
using Certify.Formats.Printed;

namespace Certify.Formats.Numpy;

/// <summary>A .npy array, or a .npz archive of a SciPy sparse matrix or of named arrays.</summary>
internal static class NumpyFile
{
    public const int MaxMembers = 100;

    public static bool Recognises(byte[] bytes) => NpyArray.Recognises(bytes) || ZipMembers.Recognises(bytes);

    public static NamedMatrices Read(string path, byte[] bytes, CancellationToken cancellation)
    {
        if (NpyArray.Recognises(bytes))
        {
            return new(path, [new("", () => new NpyArray(path, bytes).ToMatrix(cancellation))]);
        }
        SortedDictionary<string, NpyArray> arrays = new(StringComparer.Ordinal);
        List<string> pickles = [];
        foreach (var (file, content) in ZipMembers.Unpack(path, bytes, MaxMembers))
        {
            if (!file.EndsWith(".npy", StringComparison.Ordinal) || arrays.ContainsKey(file[..^4]))
            {
                throw new InputException($"{path} is an archive, but not NumPy's: it holds {SourceLine.Quote(file)}; "
                    + "unpack it, or save a spreadsheet as .xlsx or CSV");
            }
            string name = file[..^4];
            // A pickle under a name such as "meta" is passed over. Any other is refused as it is opened.
            if (NpyArray.IsPickled(content) && !MayBeChecks(name))
            {
                pickles.Add(name);
                continue;
            }
            arrays[name] = new($"{path} ({name})", content);
        }
        if (ScipyMatrix.Recognises(arrays))
        {
            return new(path, [new("", () => new ScipyMatrix(path, arrays).Read(cancellation))]);
        }
        string[] names = [.. arrays.Keys.Where(name => arrays[name].Shape is [_, _]
            || arrays[name].Shape is [_] && Labels.NamesSide(name) && arrays.Keys.Count(Labels.NamesSide) <= 2)];
        if (names.Length == 0)
        {
            throw new InputException(
                $"{path}: {(pickles.Count > 0 ? FileAdvice.Pickle : "the archive holds no matrix")}");
        }
        return new(path, [.. names.Select(name => new NamedMatrix(name, () => arrays[name].ToMatrix(cancellation)))])
        {
            Others = [.. arrays.Keys.Where(name => arrays[name].Shape.Length > 0).Except(names), .. pickles],
        };
    }

    private static bool MayBeChecks(string name) => Labels.RoleOf(name) is Role.Checks or Role.XChecks or Role.ZChecks
        || name.StartsWith("arr_", StringComparison.Ordinal);
}
