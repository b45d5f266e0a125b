using System.Text;
using System.Text.RegularExpressions;

namespace Certify.Auditing.Tables;

/// <summary>Expands the macros of a document that only substitute text. Every line keeps its number.</summary>
internal sealed partial class LatexMacros(string path)
{
    private const int MaxDepth = 32;
    private readonly Dictionary<string, Macro> macros = [];
    private readonly HashSet<string> active = [];
    private long written;

    public string Expand(string text, int depth = 0)
    {
        if (depth > MaxDepth || !text.Contains('\\'))
        {
            return text;
        }
        StringBuilder result = new();
        LatexCursor cursor = new(text);
        while (!cursor.AtEnd)
        {
            int start = cursor.Position;
            string token = cursor.Token();
            if (TryDefine(token, cursor))
            {
                result.Append('\n', cursor.LineEndsSince(start));
            }
            else if (macros.TryGetValue(token, out var macro) && !active.Contains(token))
            {
                result.Append(Call(token, macro, cursor, depth).Replace('\n', ' '));
                result.Append('\n', cursor.LineEndsSince(start));
            }
            else
            {
                result.Append(token);
            }
        }
        return result.ToString();
    }

    private static Macro ReadCommand(LatexCursor cursor)
    {
        int count = cursor.Option()?.Trim() is [>= '1' and <= '9' and var digit] ? digit - '0' : 0;
        string? preset = count > 0 ? cursor.Option() : null;
        return new(count, preset, cursor.Argument());
    }

    private static Macro? ReadDef(LatexCursor cursor)
    {
        int count = 0;
        while (count < 9 && cursor.Skip('#'))
        {
            cursor.Argument();
            count++;
        }
        if (!cursor.Skip('{'))
        {
            return null;
        }
        cursor.Position--;
        return new(count, null, cursor.Argument());
    }

    private static Macro? ReadDocumentCommand(LatexCursor cursor)
    {
        string kinds = cursor.Argument().Replace(" ", "");
        string body = cursor.Argument();
        return kinds.All(kind => kind == 'm') ? new(kinds.Length, null, body) : null;
    }

    private bool TryDefine(string token, LatexCursor cursor)
    {
        Func<LatexCursor, Macro?>? read = token switch
        {
            @"\newcommand" or @"\renewcommand" or @"\providecommand" or @"\DeclareRobustCommand" => ReadCommand,
            @"\DeclareMathOperator" => ReadCommand,
            @"\def" or @"\gdef" => ReadDef,
            @"\NewDocumentCommand" => ReadDocumentCommand,
            _ => null,
        };
        if (read is null)
        {
            return false;
        }
        cursor.Skip('*');
        string name = cursor.Argument().Trim();
        var macro = read(cursor);
        if (token == @"\providecommand" && macros.ContainsKey(name))
        {
            return true;
        }
        macros.Remove(name);
        // Papers draw the double brackets in many ways, and all mean the same.
        if (macro is not null && name is ['\\', ..] and not (@"\llbracket" or @"\rrbracket")
            && !Programming().IsMatch(macro.Body))
        {
            macros[name] = macro;
        }
        return true;
    }

    private string Call(string name, Macro macro, LatexCursor cursor, int depth)
    {
        string[] arguments = new string[macro.Arguments];
        for (int index = 0; index < arguments.Length; index++)
        {
            bool isOptional = index == 0 && macro.Preset is not null;
            arguments[index] = Expand(isOptional ? cursor.Option() ?? macro.Preset! : cursor.Argument(), depth + 1);
        }
        Spend(macro.Body.Length + 1);
        string body = Parameter().Replace(macro.Body, parameter =>
        {
            string argument = arguments.ElementAtOrDefault(parameter.Value[^1] - '1') ?? "";
            Spend(argument.Length);
            // Without the space, \leq#1 would run into a letter.
            return parameter.Groups[1].Success ? $"{parameter.Groups[1].Value} {argument}" : argument;
        });
        active.Add(name);
        string expanded = Expand(body, depth + 1);
        active.Remove(name);
        return expanded;
    }

    private void Spend(int length)
    {
        written += length;
        if (written > TableFile.MaxBytes)
        {
            throw new InputException($"{path}: its macros expand past the limit of {TableFile.MaxBytes >> 20} MB");
        }
    }

    [GeneratedRegex(@"(\\[A-Za-z]+)?#[1-9]")]
    private static partial Regex Parameter();

    [GeneratedRegex(@"\\(?:if|@|mathchoice|ooalign|expandafter|csname|futurelet)")]
    private static partial Regex Programming();

    /// <param name="Arguments">How many it takes.</param>
    /// <param name="Preset">The default of the first, if that is optional.</param>
    /// <param name="Body">What it stands for.</param>
    private sealed record Macro(int Arguments, string? Preset, string Body);
}
