using System.Text.RegularExpressions;

namespace Certify.Formats;

/// <summary>
/// What the names of files suggest. They give a code its name and its user a warning, never a parameter.
/// </summary>
internal static partial class FileNames
{
    public static string Of(string path) => FileStem.Of(Path.GetFileNameWithoutExtension(path));

    /// <summary>What the two names share: tanner_HX_72 and tanner_HZ_72 give tanner_72.</summary>
    public static string OfPair(string x, string z)
    {
        string first = Path.GetFileNameWithoutExtension(x), second = Path.GetFileNameWithoutExtension(z);
        string shared = SideMark().Replace(first, "");
        return FileStem.Of(shared == SideMark().Replace(second, "") ? shared.Trim('_') : $"{first}-{second}");
    }

    /// <summary>X or Z if the name marks one side of a CSS code.</summary>
    public static char? Side(string path) =>
        SideMark().Matches(Path.GetFileNameWithoutExtension(path)) is [var mark]
            ? char.ToUpperInvariant(mark.Value[^1])
            : null;

    public static bool SuggestsLogicals(string path) => LogicalMark().IsMatch(Path.GetFileNameWithoutExtension(path));

    [GeneratedRegex("_?(?<![a-z])(?:[hq]_?)?[xz](?![a-z])", RegexOptions.IgnoreCase)]
    private static partial Regex SideMark();

    [GeneratedRegex("(?<![a-z])l_?[xz](?![a-z0-9=])", RegexOptions.IgnoreCase)]
    private static partial Regex LogicalMark();
}
