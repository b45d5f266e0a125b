using Certify.Checker.Stabilizer;
using Certify.Exporting;
using Certify.Saving;

namespace Certify.Benchmarks;

/// <summary>The scratch folder that a suite works in, and the tool that it measures.</summary>
internal sealed class Workbench(string certify) : IDisposable
{
    public string Certify { get; } = certify;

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
        AtomicFile.WriteText(Path.Combine(Folder, name), text);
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

    /// <summary>Runs certify without timing it.</summary>
    public void Prepare(params string[] arguments) => Measurement.Of(Certify, arguments, Folder, Timeout.InfiniteTimeSpan);

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
