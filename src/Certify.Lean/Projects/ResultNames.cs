using System.Text;
using System.Text.RegularExpressions;
using Certify.Formats;

namespace Certify.Lean.Projects;

/// <summary>
/// Gives each result of a project a name that serves as a namespace, a module and a file on any system.
/// </summary>
internal sealed partial class ResultNames
{
    private const int MaxLength = 80;

    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);

    /// <summary><c>toric-5.cert.json</c> gives <c>Toric5</c>, and a second such file gives <c>Toric5_2</c>.</summary>
    public string For(string file)
    {
        string wanted = FromStem(Stem(Path.GetFileName(file)));
        string name = wanted;
        for (int number = 2; !taken.Add(name); number++)
        {
            name = $"{wanted}_{number}";
        }

        return name;
    }

    private static string Stem(string file) => file.EndsWith(CertificateFile.Extension, StringComparison.Ordinal)
        ? file[..^CertificateFile.Extension.Length]
        : Path.GetFileNameWithoutExtension(file);

    private static string FromStem(string stem)
    {
        StringBuilder text = new();
        foreach (string word in Word().Matches(stem).Select(match => match.Value))
        {
            bool joinsNumbers = text.Length > 0 && char.IsAsciiDigit(text[^1]) && char.IsAsciiDigit(word[0]);
            text.Append(joinsNumbers ? "_" : "").Append(char.ToUpperInvariant(word[0])).Append(word[1..]);
        }

        string name = text.ToString(0, Math.Min(text.Length, MaxLength));
        return Unusable().IsMatch(name) ? $"Result{name}" : name;
    }

    [GeneratedRegex("[A-Za-z0-9]+")]
    private static partial Regex Word();

    // Lean's keywords, the namespaces that the theorems use, and the names of devices on Windows.
    [GeneratedRegex(
        @"^($|[0-9]|(Type|Prop|Sort|Certify|Evidence|Con|Prn|Aux|Nul|Com[0-9]|Lpt[0-9])$)", RegexOptions.IgnoreCase)]
    private static partial Regex Unusable();
}
