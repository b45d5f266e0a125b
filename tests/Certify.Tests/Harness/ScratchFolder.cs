namespace Certify.Tests.Harness;

internal sealed class ScratchFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("certify-test-").FullName;

    public string this[string name] => Path.Combine(Root, name);

    /// <summary>Returns the file's path.</summary>
    public string Write(string name, string text)
    {
        AtomicFile.WriteText(this[name], writer => writer.Write(text));
        return this[name];
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
