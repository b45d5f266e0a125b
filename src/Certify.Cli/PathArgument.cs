namespace Certify.Cli;

internal static class PathArgument
{
    /// <summary>The file that the user named, or all with this extension in and below the folder.</summary>
    public static IEnumerable<string> Files(string path, string extension)
    {
        if (!Directory.Exists(path))
        {
            return File.Exists(path) ? [path] : throw new InputException($"{path}: no such file or folder");
        }
        string[] found = Directory.GetFiles(path, "*" + extension, SearchOption.AllDirectories);
        if (found.Length > 0)
        {
            return found.Order(StringComparer.Ordinal);
        }
        throw new InputException($"{path}: the folder holds no *{extension} file");
    }
}
