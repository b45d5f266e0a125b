using System.Security.Cryptography;
using System.Text;
using Certify.Saving;

namespace Certify.Lean.Projects;

/// <summary>
/// The folder of a project. A list there holds the hash of each file written, to tell ours from the user's.
/// </summary>
internal sealed class ProjectFolder
{
    private const string ListName = "certify-files.sha256";
    private const string Separator = "  ";

    private readonly string folder;
    private readonly SortedDictionary<string, string> written = new(StringComparer.Ordinal);
    private readonly string? whyKeepList;

    /// <exception cref="InputException">Writing there would replace the settings of someone's own project.</exception>
    public ProjectFolder(string folder)
    {
        this.folder = folder;
        string[] lines = (OldFile.Text(PathOf(ListName)) ?? "").Split('\n', StringSplitOptions.RemoveEmptyEntries);
        foreach (string line in lines)
        {
            if (line.Split(Separator) is [{ Length: 2 * SHA256.HashSizeInBytes } hash, var path])
            {
                written[path] = hash;
            }
        }

        whyKeepList = lines.Length > 0 && written.Count == lines.Length ? null : OutputFile.NotOurs;
        bool hasLakeFile = Path.Exists(PathOf(LeanProject.LakeFileName));
        if (File.Exists(PathOf("lakefile.lean")) || (hasLakeFile && !IsOurs(LeanProject.LakeFileName)))
        {
            throw new InputException($"{folder} holds another Lake project; name a new folder with --out");
        }
    }

    /// <summary>
    /// The project's files, the new list, and the removal of our own modules that the library or these results no
    /// longer have. The modules of other results stay, since someone may import them.
    /// </summary>
    public List<OutputFile> Outputs(LeanProject project)
    {
        var files = project.Files().ToDictionary();
        string[] renewed =
            [LeanProject.LibraryFolder, .. project.Results.Select(result => $"{LeanResult.Top}/{result.Name}")];
        string[] stale = [.. written.Keys.Except(files.Keys).Where(path => renewed.Any(root => IsInside(path, root)))];

        SortedDictionary<string, string> list = new(written, StringComparer.Ordinal);
        Array.ForEach(stale, path => list.Remove(path));
        foreach (var (path, text) in files)
        {
            list[path] = Hash(text);
        }

        string listed = string.Concat(list.Select(entry => $"{entry.Value}{Separator}{entry.Key}\n"));
        return
        [
            .. files.Select(
                file => OutputFile.Text(PathOf(file.Key), file.Value) with { WhyKeepOld = () => WhyKeep(file.Key) }),
            .. stale.Where(IsOurs).Select(path => new OutputFile(PathOf(path), null) { WhyKeepOld = () => null }),
            OutputFile.Text(PathOf(ListName), listed) with { WhyKeepOld = () => whyKeepList },
        ];
    }

    private static string Hash(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    private static bool IsInside(string path, string root) =>
        path.StartsWith(root + "/", StringComparison.Ordinal) && !path.Contains("..", StringComparison.Ordinal);

    private string PathOf(string path) => Path.Combine(folder, path);

    private string? WhyKeep(string path) => IsOurs(path) ? null : "Certify did not write it, or it was edited";

    private bool IsOurs(string path) => OldFile.Text(PathOf(path)) is { } text
        && (written.GetValueOrDefault(path) == Hash(text)
            || (path == LeanProject.LakeFileName && text is LeanProject.Targets or LeanProject.LakeFile));
}
