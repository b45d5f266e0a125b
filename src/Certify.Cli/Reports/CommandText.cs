using System.CommandLine;

namespace Certify.Cli.Reports;

internal static class CommandText
{
    /// <summary>
    /// The command that is running, quoted for a POSIX shell, without --threads, on which no result depends.
    /// </summary>
    public static string Of(ParseResult arguments)
    {
        string[] words = [.. arguments.Tokens.Select(token => token.Value)];
        return string.Join(
            ' ',
            words
                .Where((word, index) => word != "--threads" && (index == 0 || words[index - 1] != "--threads"))
                .Select(Quoted)
                .Prepend("certify"));
    }

    public static string Check(IEnumerable<string> paths) => Check(paths, ExternalTool.All);

    /// <summary>
    /// Name only the tools whose files hold every claim, since with any other the check ends undecided.
    /// </summary>
    public static string Check(IEnumerable<string> paths, IEnumerable<ExternalTool> tools)
    {
        string keys = string.Join(',', tools.Select(tool => tool.Key));
        return $"certify check {string.Join(' ', paths.Select(Path))}{(keys.Length == 0 ? "" : $" --with {keys}")}";
    }

    /// <summary>A path as an argument, which must be neither empty nor taken for an option.</summary>
    public static string Path(string path) => Quoted(path.Length == 0 || path[0] == '-' ? $"./{path}" : path);

    public static string Quoted(string word) =>
        word.Length > 0 && word.All(letter => char.IsLetterOrDigit(letter) || "-_./=,:+".Contains(letter))
            ? word
            : $"'{word.Replace("'", @"'\''")}'";
}
