using Certify.Checker.Certificates;
using Certify.Checker.Stabilizer;
using Certify.Formats.Matrices;
using Certify.Formats.Stabilizers;
using Certify.Recipes;

namespace Certify.Formats;

/// <summary>Reads the files that stand for codes. The format is recognised by content.</summary>
internal static class CodeFiles
{
    public const int MaxCodes = 100_000;
    public const int MaxQubitsInAll = 10_000_000;

    /// <summary>One file, perhaps of many codes, or the X checks and then the Z checks of one.</summary>
    public static IReadOnlyList<Subject> Read(IReadOnlyList<string> paths, ReadOptions options)
    {
        Subject[] subjects = paths switch
        {
            [var path] =>
            [
                .. ReadEntries(path, TextFile.ReadBytes(path), options).Select(entry => entry.RequireSubject()),
            ],
            [var x, var z] =>
            [
                MatrixCodes.FromPair(MatrixFile.ReadStored(x, options), MatrixFile.ReadStored(z, options)) with
                {
                    Name = FileNames.OfPair(x, z),
                },
            ],
            _ => throw new InputException($"a code is one file, or two (X checks, then Z checks), not {paths.Count}"),
        };
        if (options.Logicals.Count == 0)
        {
            return subjects;
        }
        if (subjects is not [CodeSubject code])
        {
            throw new InputException("--logicals goes with the files of one stabilizer code");
        }
        return [options.Logicals.Aggregate(code, (known, path) => LogicalsFile.AddTo(known, path, options))];
    }

    /// <summary>A builder whose recipes may name files of one code each.</summary>
    public static RecipeBuilder Recipes(ReadOptions options, string folder = "") => new(
        paths => Read(paths, options) switch
        {
            [var only] => only,
            var many => throw new InputException($"{paths[0]} holds {many.Count} codes, and one is needed here"),
        },
        folder)
    { ReadOptions = options };

    /// <summary>Whether the file is in a format that states the parameters of its codes.</summary>
    public static bool CarriesClaims(string path, byte[] bytes)
    {
        string text = new InputFile(path, bytes, new()).Text;
        return CodeRecords.Recognises(path, text) || CodeTables.Recognises(path, text);
    }

    /// <summary>The Pauli strings of a file, which need not commute. Null if the file holds matrices instead.</summary>
    public static PauliBlock? ReadOperators(string path, ReadOptions options)
    {
        if (new InputFile(path, TextFile.ReadBytes(path), options).Paulis is not { } printed)
        {
            return null;
        }
        if (PauliBlocks.Read(printed, options) is not [var only])
        {
            throw new InputException(
                $"{path} holds several lists of operators, and one is needed here; "
                    + "remove the empty lines between them");
        }
        return only;
    }

    /// <summary>Every subject of one file, with the file's claims.</summary>
    public static IReadOnlyList<FileEntry> ReadEntries(string path, byte[] bytes, ReadOptions options)
    {
        List<FileEntry> entries = [];
        long qubits = 0;
        foreach (var entry in Parse(path, bytes, options))
        {
            entries.Add(entry);
            qubits += (entry.Subject as CodeSubject)?.Code.Qubits ?? 0;
            RequireWithinLimits(path, entries.Count, qubits);
        }
        if (entries.Count == 0)
        {
            throw new InputException($"{path} holds no code");
        }
        string stem = FileNames.Of(path);
        return [.. entries.Select((entry, index) => entry.Subject is not { Name: Subject.Unnamed } unnamed ? entry
            : entry with { Subject = unnamed with { Name = entries.Count == 1 ? stem : $"{stem}-{index + 1}" } })];
    }

    public static void RequireWithinLimits(string path, int codes, long qubits)
    {
        if (codes > MaxCodes || qubits > MaxQubitsInAll)
        {
            throw new InputException($"{path} passes the limit of {MaxCodes} codes or {MaxQubitsInAll} qubits in all");
        }
    }

    private static IEnumerable<FileEntry> Parse(string path, byte[] bytes, ReadOptions options)
    {
        InputFile file = new(path, bytes, options);
        if (CodeRecords.Read(path, file.Text, options) is { } records)
        {
            return records;
        }
        if (!file.IsBinary
            && Discovery.All<ISubjectFormat>().FirstOrDefault(format => format.Recognises(path, file.Text)) is { } other
        )
        {
            return [new(other.Read(path, file.Text, options.Cancellation))];
        }
        if (CodeTables.Recognises(path, file.Text))
        {
            return CodeTables.Read(path, file.Text, options);
        }
        return file.Paulis is { } printed ? PauliBlocks.Read(printed, options).Select(PauliStrings.ToEntry)
            : [file.Matrices().ToCode(options)];
    }
}
