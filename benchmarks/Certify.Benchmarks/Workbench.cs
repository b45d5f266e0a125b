using Certify.Checker.Stabilizer;
using Certify.Exporting;
using Certify.Formats;
using Certify.Saving;
using Certify.Tests.Harness;

namespace Certify.Benchmarks;

/// <summary>The scratch folder that a suite works in, and the tool that it measures.</summary>
internal sealed class Workbench(Settings settings) : IDisposable
{
    public Settings Settings => settings;

    public string Certify => settings.Certify;

    public string Folder { get; } = Directory.CreateTempSubdirectory("certify-benchmark-").FullName;

    /// <summary>A path in the checkout, such as certificates/named.</summary>
    public static string InRepository(string relative)
    {
        DirectoryInfo root = new(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(root.FullName, "Certify.sln")))
        {
            root = root.Parent ?? throw new InputException("the benchmarks must be built inside the checkout");
        }
        return Path.Combine(root.FullName, relative);
    }

    /// <summary>Writes an input file, and returns its name for a command line.</summary>
    public string Write(string name, string text)
    {
        AtomicFile.WriteText(Path.Combine(Folder, name), writer => writer.Write(text));
        return name;
    }

    /// <summary>Writes bare matrices, for certify and for the peers.</summary>
    public PeerInput Write(string name, CssCode code, int threads)
    {
        string folder = Directory.CreateDirectory(Path.Combine(Folder, name)).FullName;
        var files = new MatrixMarketExporter()
            .Files(new CodeSubject(code), new(folder, new(), Console.Error.WriteLine));
        OutputSet.Write(files, Console.Error.WriteLine);
        foreach (var (file, matrix) in new[] { ("hx.txt", code.Hx), ("hz.txt", code.Hz) })
        {
            File.WriteAllLines(Path.Combine(folder, file), matrix.Rows.Select(row => string.Join(' ', Enumerable.Range(0, code.Qubits).Select(qubit => row.Contains(qubit) ? 1 : 0))));
        }
        return new(name, IsSparse: code.Hx.MaxRowWeight <= 16, threads);
    }

    /// <summary>Writes the matrices with their rows and qubits shuffled, and returns the two files.</summary>
    public string[] WriteShuffled(string name, CssCode code)
    {
        string folder = Write(name, RandomCodes.Shuffled(code, seed: 1), threads: 1).Folder;
        return [$"{folder}/hx.mtx", $"{folder}/hz.mtx"];
    }

    /// <summary>The CSS code in one file or two.</summary>
    public static CssCode Read(params string[] files) =>
        CodeFiles.Read(files, new()) is [CodeSubject { Code: CssCode code }]
            ? code
            : throw new InputException($"{files[0]}: not one CSS code");

    /// <summary>Runs certify without timing it.</summary>
    public void Prepare(params string[] arguments) => Measurement.Of(Certify, arguments, Folder, Timeout.InfiniteTimeSpan);

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
