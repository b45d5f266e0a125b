using Certify.Checker.Certificates;
using Certify.Checker.Stabilizer;

namespace Certify.Recipes;

/// <summary>
/// A construction that a recipe can name. The same text must build the same subject in every release.
/// </summary>
internal interface IRecipe
{
    string Name { get; }

    string Example { get; }

    Subject Build(RecipeCall call, RecipeBuilder builder);
}

/// <summary>Turns a recipe, in which any file can stand for a code, into a subject.</summary>
internal sealed class RecipeBuilder
{
    private readonly Func<IReadOnlyList<string>, Subject>? readFiles;
    private readonly string folder;
    private int filesRead;

    /// <param name="readFiles">Reads one file, or the X checks and the Z checks, as one subject.</param>
    /// <param name="folder">Where relative paths start; empty for the current folder.</param>
    public RecipeBuilder(Func<IReadOnlyList<string>, Subject>? readFiles, string folder = "")
    {
        this.readFiles = readFiles;
        this.folder = folder;
    }

    /// <summary>How recipes that read a matrix themselves settle an ambiguous file.</summary>
    public ReadOptions ReadOptions { get; init; } = new();

    /// <summary>For recipes from strangers.</summary>
    public static RecipeBuilder WithoutFiles() => new(null);

    /// <summary>
    /// Keeps the subject's name if the recipe chose one, and records the recipe unless it read a file.
    /// </summary>
    public Subject Build(string text)
    {
        var call = NamesFile(text) ? null : RecipeCall.TryParse(text);
        if (call is null)
        {
            bool isMistyped =
                readFiles is not null
                && !NamesFile(text)
                && text.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-' or ' ');
            return isMistyped ? throw Unknown(text) : ReadFiles(text);
        }
        var recipe = Find(call.Name) ?? throw Unknown(call.Name);
        int filesBefore = filesRead;
        var subject = recipe.Build(call, this);
        call.RequireAllRead();
        return subject with
        {
            Name = subject.Name == Subject.Unnamed ? FileStem.Of(text) : subject.Name,
            Recipe = filesRead == filesBefore ? text.Trim() : null,
        };
    }

    /// <summary>Builds an argument that must be a stabilizer code.</summary>
    public CodeSubject BuildCode(RecipeCall call, string key) =>
        Build(call.Text(key)) as CodeSubject ?? throw call.Error($"its {key} must be a stabilizer code");

    /// <summary>Builds an argument that must be a CSS code whose checks commute.</summary>
    public (CodeSubject Subject, CssCode Code) BuildCss(RecipeCall call, string key)
    {
        var subject = BuildCode(call, key);
        if (subject.Code is not CssCode code)
        {
            throw call.Error($"it needs a CSS code, and {subject.Name} has checks that mix X and Z");
        }
        if (code.DescribeAnticommutingPair() is { } pair)
        {
            throw call.Error(pair);
        }
        return (subject, code);
    }

    public Subject ReadFiles(params IReadOnlyList<string> paths)
    {
        string[] resolved = [.. paths.Select(PathToRead)];
        return readFiles!(resolved);
    }

    /// <summary>Every file that a recipe reads must be located through this.</summary>
    public string PathToRead(string path)
    {
        filesRead++;
        if (readFiles is null)
        {
            throw new InputException($"the recipe names a file, '{path}', and a certificate may not");
        }
        return Path.Combine(folder, path.Trim());
    }

    /// <summary>A stray file called "gross" does not change what that recipe means; "./gross" names the file.</summary>
    public bool NamesFile(string text) =>
        readFiles is not null && File.Exists(Path.Combine(folder, text)) && Find(text.Trim()) is null;

    private static IRecipe? Find(string name) => Discovery.All<IRecipe>().FirstOrDefault(recipe => recipe.Name == name);

    private static InputException Unknown(string name)
    {
        var nearest = Discovery.All<IRecipe>().MinBy(recipe => Spelling.Distance(name, recipe.Name))!;
        return new(
            $"'{name}' is neither a recipe nor a file; "
                + (
                    Spelling.Distance(name, nearest.Name) <= 1 + nearest.Name.Length / 3
                        ? $"did you mean {nearest.Example}?"
                        : $"the recipes are {string.Join(", ", Discovery.All<IRecipe>().Select(recipe => recipe.Name).Order())}"
                ));
    }
}
