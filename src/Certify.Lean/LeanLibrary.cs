namespace Certify.Lean;

/// <summary>A module of the Lean library, with its import lines apart from the rest.</summary>
internal sealed record LeanModule(string Name, IReadOnlyList<string> Imports, string Body);

/// <summary>The files under Library/, which are embedded in this assembly. Library/Certify/A/B.lean is the module Certify.A.B.</summary>
internal static class LeanLibrary
{
    private const string Folder = "Library/Certify/";
    private const string Extension = ".lean";
    private const string Import = "import ";

    // A build on Windows names the resources with backslashes.
    private static readonly Dictionary<string, string> Resources = typeof(LeanLibrary).Assembly.GetManifestResourceNames()
        .Where(resource => resource.StartsWith(Folder, StringComparison.Ordinal))
        .ToDictionary(resource => "Certify." + resource[Folder.Length..^Extension.Length].Replace('/', '.').Replace('\\', '.'));

    public static IEnumerable<string> Names => Resources.Keys.Order(StringComparer.Ordinal);

    /// <summary>The modules and all that they import, each after its imports.</summary>
    public static List<LeanModule> Closure(IEnumerable<string> names)
    {
        List<LeanModule> ordered = [];
        HashSet<string> seen = [];
        Visit(names);
        return ordered;

        void Visit(IEnumerable<string> imports)
        {
            foreach (var module in imports.Where(seen.Add).Select(Read))
            {
                Visit(module.Imports);
                ordered.Add(module);
            }
        }
    }

    private static LeanModule Read(string name)
    {
        using StreamReader reader = new(typeof(LeanLibrary).Assembly.GetManifestResourceStream(Resources[name])!);
        var lines = reader.ReadToEnd().ReplaceLineEndings("\n").Split('\n').ToLookup(line => line.StartsWith(Import, StringComparison.Ordinal));
        return new(name, [.. lines[true].Select(line => line[Import.Length..].Trim())], string.Join('\n', lines[false]).Trim('\n') + "\n");
    }
}
