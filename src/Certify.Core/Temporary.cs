namespace Certify;

/// <summary>A file or folder that is deleted on disposal, or when the command ends.</summary>
internal sealed class Temporary : IDisposable
{
    private readonly Cleanup cleanup;

    private Temporary(Func<string> make) => cleanup = Cleanup.Begin(() => Path = make(), Delete);

    public string Path { get; private set; } = "";

    /// <summary>A new folder among the system's temporary files.</summary>
    public static Temporary Folder() => new(() => Directory.CreateTempSubdirectory("certify-").FullName);

    public static Temporary FolderIn(string parent) => new(() => Directory.CreateDirectory(NameIn(parent)).FullName);

    /// <summary>A free name from which a file can be renamed to the given one.</summary>
    public static Temporary Beside(string path) =>
        new(() => NameIn(System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(path)) ?? "."));

    public void Keep() => cleanup.Forget();

    public void Dispose() => cleanup.Dispose();

    private static string NameIn(string folder) =>
        System.IO.Path.Combine(folder, $".{System.IO.Path.GetRandomFileName()}.tmp");

    private void Delete()
    {
        try
        {
            if (Directory.Exists(Path))
            {
                Directory.Delete(Path, recursive: true);
            }
            File.Delete(Path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A leftover is better than hiding the result, or the error that came first.
        }
    }
}
