namespace Certify.Saving;

/// <summary>Tests, before the work, that its results can be written. The test leaves nothing behind.</summary>
internal static class Destination
{
    /// <exception cref="InputException">The folder can be neither made nor written to.</exception>
    public static void RequireFolder(string folder) => Require(Path.Combine(folder, "file"), $"to {folder}");

    /// <exception cref="InputException">The file cannot be written.</exception>
    public static void RequireFile(string path)
    {
        if (Directory.Exists(path) || Path.GetFileName(path) is "")
        {
            throw new InputException($"cannot write '{path}': it names a folder, not a file");
        }
        Require(path, path);
    }

    /// <summary>The system's reason, without the name of our temporary file.</summary>
    public static string Cause(Exception error) => error switch
    {
        UnauthorizedAccessException => "permission denied",
        PathTooLongException => "the name is too long",
        FileNotFoundException or DirectoryNotFoundException => "the folder is gone, or takes no new files",
        // This is how .NET reports the limit that ulimit -f sets.
        ArgumentOutOfRangeException => "the file is larger than the system allows",
        _ => error.Message.Split(" : '")[0],
    };

    public static bool IsFailure(Exception error) => error
        is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException { ParamName: "value" };

    // The missing folders are made inside a folder of the test's own, since other shards may be making the real ones.
    private static void Require(string path, string shown)
    {
        string full = Path.GetFullPath(path);
        string existing = Path.GetDirectoryName(full)!;
        while (!Path.Exists(existing) && Path.GetDirectoryName(existing) is { } parent)
        {
            existing = parent;
        }
        if (!Directory.Exists(existing))
        {
            throw new InputException($"cannot write {shown}: {existing} is not a folder");
        }
        try
        {
            using var scratch = Temporary.FolderIn(existing);
            string probe = Path.Combine(scratch.Path, Path.GetRelativePath(existing, full));
            Directory.CreateDirectory(Path.GetDirectoryName(probe)!);
            File.WriteAllText(probe, "\n");
        }
        catch (Exception error) when (IsFailure(error))
        {
            throw new InputException($"cannot write {shown}: {Cause(error)}");
        }
    }
}
