using Certify.Checker.Certificates;

namespace Certify.Verdicts;

/// <summary>
/// What to call a subject beside a verdict. Anyone can give a certificate a name that looks like a recipe.
/// </summary>
internal static class SubjectLabel
{
    /// <summary>
    /// Only a recipe that was rebuilt and compared stands bare. The mark comes first, so a name cannot hide it.
    /// </summary>
    public static string Of(Subject subject, bool recipeIsChecked)
    {
        if (subject.Recipe is not { } recipe)
        {
            return $"mere name {Quoted(subject.Name)}";
        }

        return recipeIsChecked ? recipe : $"unchecked recipe {Quoted(recipe)}";
    }

    /// <summary>A name for a picture's title, marked if it has a bracket as a recipe does.</summary>
    public static string OfName(string name) =>
        name.Contains('(', StringComparison.Ordinal) ? $"mere name {Quoted(name)}" : name;

    private static string Quoted(string text) => $"\"{text.ReplaceLineEndings(" ").Replace('"', '\'')}\"";
}
