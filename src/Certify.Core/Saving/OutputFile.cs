using System.Text;

namespace Certify.Saving;

/// <summary>A file for <see cref="OutputSet"/> to write.</summary>
/// <param name="Path">Its name.</param>
/// <param name="Write">Writes its bytes; null if the name must be left empty.</param>
internal sealed record OutputFile(string Path, Action<Stream>? Write)
{
    public const string NotOurs = "it is not what this run writes";

    /// <summary>
    /// Why the different file that has the name now must be kept; null if it is Certify's own, unedited, and says no
    /// more than this one. By default every different file is kept.
    /// </summary>
    public Func<string?> WhyKeepOld { get; init; } = () => NotOurs;

    /// <summary>What the user is told was written: the file, or the folder of a project that it belongs to.</summary>
    public string Shown { get => field ?? Path; init; }

    public static OutputFile Text(string path, string text) => Text(path, writer => writer.Write(text));

    public static OutputFile Text(string path, Action<TextWriter> write) => new(path, stream =>
    {
        using StreamWriter writer = new(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true) { NewLine = "\n" };
        write(writer);
    });

    /// <summary>Whether the file on disk holds just these bytes.</summary>
    public bool IsOnDisk()
    {
        using MemoryStream bytes = new();
        Write?.Invoke(bytes);
        return Write is not null && OldFile.Holds(Path, bytes);
    }
}
