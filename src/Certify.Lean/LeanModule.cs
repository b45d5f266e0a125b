namespace Certify.Lean;

/// <summary>A module of the library or of a project, and its whole text.</summary>
internal sealed record LeanModule(string Name, string Source)
{
    private const string Import = "import ";

    public IReadOnlyList<string> Imports { get; } =
        [.. Source.Split('\n').Where(IsImport).Select(line => line[Import.Length..].Trim())];

    /// <summary>The text without its imports.</summary>
    public string Body => string.Join('\n', Source.Split('\n').Where(line => !IsImport(line))).Trim('\n') + "\n";

    public static bool IsImport(string line) => line.StartsWith(Import, StringComparison.Ordinal);

    public static string ImportLines(IEnumerable<string> names) =>
        string.Concat(names.Distinct().Select(name => $"{Import}{name}\n"));

    /// <summary>Its file, relative to the root of its package, with forward slashes.</summary>
    public string FileName(string extension = ".lean") => Name.Replace('.', '/') + extension;
}
