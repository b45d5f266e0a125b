using System.Text.RegularExpressions;
using Certify.Checker;
using Certify.Checker.Certificates;
using Certify.Tests.Harness;

namespace Certify.Tests.Architecture;

/// <summary>Arrows point one way between the folders of a project.</summary>
public class FolderTests
{
    [Theory]
    [InlineData("Certify.Checker", typeof(CertificateChecker))]
    [InlineData("Certify.Core", typeof(QuantumCode))]
    public void No_folders_need_each_other(string project, Type inAssembly)
    {
        var folders = FoldersOfTypes(project);
        var arrows = CompiledCode.Uses(inAssembly)
            .Where(use => folders.ContainsKey(use.User.FullName) && folders.ContainsKey(use.Used.FullName))
            .Select(use => (From: folders[use.User.FullName], To: folders[use.Used.FullName], use.User.Name, Used: use.Used.Name))
            .Where(arrow => arrow.From != arrow.To)
            .DistinctBy(arrow => (arrow.From, arrow.To))
            .ToList();
        var needs = arrows.ToLookup(arrow => arrow.From, arrow => arrow.To);

        Assert.True(needs.Count > 8, "The scan must see the folders.");
        Assert.DoesNotContain(arrows, arrow => Reaches(needs, arrow.To, arrow.From, []));
    }

    [Fact]
    public void A_cycle_through_three_folders_is_seen()
    {
        var needs = new[] { ("a", "b"), ("b", "c"), ("c", "a"), ("c", "d") }.ToLookup(pair => pair.Item1, pair => pair.Item2);
        Assert.True(Reaches(needs, "b", "a", []));
        Assert.False(Reaches(needs, "d", "c", []));
    }

    private static bool Reaches(ILookup<string, string> needs, string from, string to, HashSet<string> seen) =>
        from == to || (seen.Add(from) && needs[from].Any(next => Reaches(needs, next, to, seen)));

    /// <summary>The room of each type: its top folder, or its own folder under Families.</summary>
    private static Dictionary<string, string> FoldersOfTypes(string project)
    {
        string root = Repository.PathOf(Path.Combine("src", project));
        Dictionary<string, string> folders = [];
        foreach (string file in Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories))
        {
            string[] path = Path.GetRelativePath(root, file).Split(Path.DirectorySeparatorChar)[..^1];
            string text = File.ReadAllText(file);
            string space = Regex.Match(text, @"^namespace (.*);", RegexOptions.Multiline).Groups[1].Value;
            var types = Regex.Matches(
                text, @"^(?:internal|public) .*?(?:class|record|interface|enum|struct) (?:struct )?(\w+)(<[^>]*>)?", RegexOptions.Multiline);
            foreach (Match type in types)
            {
                string arity = type.Groups[2].Success ? $"`{type.Groups[2].Value.Split(',').Length}" : "";
                folders[$"{space}.{type.Groups[1]}{arity}"] = string.Join('/', path.Take(path is ["Families", ..] ? 2 : 1));
            }
        }
        return folders;
    }
}
