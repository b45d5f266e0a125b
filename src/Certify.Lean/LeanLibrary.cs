using System.Collections.Concurrent;

namespace Certify.Lean;

/// <summary>The Lake package under Library/, which is embedded in this assembly.</summary>
internal static class LeanLibrary
{
    private const string Folder = "Library/";
    private const string Extension = ".lean";

    // A build on Windows names the resources with backslashes.
    private static readonly Dictionary<string, string> Resources = typeof(LeanLibrary).Assembly
        .GetManifestResourceNames()
        .Where(resource => resource.StartsWith(Folder, StringComparison.Ordinal))
        .ToDictionary(resource => resource[Folder.Length..].Replace('\\', '/'));

    private static readonly ConcurrentDictionary<string, LeanModule> Modules = [];

    /// <summary>The path of each file of the package.</summary>
    public static IEnumerable<string> Files => Resources.Keys.Order(StringComparer.Ordinal);

    public static IEnumerable<string> Names => Files
        .Where(path => path.EndsWith(Extension, StringComparison.Ordinal))
        .Select(path => path[..^Extension.Length].Replace('/', '.'));

    public static string Text(string path)
    {
        using StreamReader reader = new(typeof(LeanLibrary).Assembly.GetManifestResourceStream(Resources[path])!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    /// <summary>The modules and all of the library that they import, each after its imports.</summary>
    public static List<LeanModule> Closure(IEnumerable<string> names)
    {
        List<LeanModule> ordered = [];
        HashSet<string> seen = [];
        Visit(names);
        return ordered;

        void Visit(IEnumerable<string> imports)
        {
            foreach (var module in imports.Where(IsOurs).Where(seen.Add).Select(Read))
            {
                Visit(module.Imports);
                ordered.Add(module);
            }
        }
    }

    /// <summary>The modules as one text, which imports only what comes with Lean.</summary>
    public static string Paste(IReadOnlyList<LeanModule> modules) =>
        LeanModule.ImportLines(modules.SelectMany(module => module.Imports).Where(name => !IsOurs(name)))
        + string.Join('\n', modules.Select(module => module.Body));

    private static bool IsOurs(string name) => name.Split('.')[0] == "Certify";

    private static LeanModule Read(string name) =>
        Modules.GetOrAdd(name, _ => new(name, Text(name.Replace('.', '/') + Extension)));
}
