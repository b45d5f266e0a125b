using System.Text.RegularExpressions;
using Certify.Formats;

namespace Certify.Families.Bruhat;

/// <summary>Reads words such as <c>s2 s1</c>, <c>(s1..s8) s1</c>, <c>(s1 s2 s3)^10</c> and <c>id</c>.</summary>
internal static partial class CoxeterWord
{
    public const int MaxLength = 2000;

    /// <summary>The letters, counted from 0.</summary>
    public static int[] Parse(string text, int rank)
    {
        Stack<int> opened = [];
        List<int> letters = [];
        foreach (Match token in Token().Matches(text))
        {
            int start = letters.Count;
            if (token.Groups["first"].Success)
            {
                int first = Letter(token.Groups["first"].Value),
                    last = token.Groups["last"].Success ? Letter(token.Groups["last"].Value) : first;
                letters.AddRange(Enumerable.Sequence(first, last, first <= last ? 1 : -1));
            }
            else if (token.Value == "(")
            {
                opened.Push(start);
            }
            else if (token.Groups["stray"].Success || (token.Value[0] == ')' && !opened.TryPop(out start)))
            {
                throw Error(
                    $"has an unexpected {SourceLine.Quote(token.Value)} at character {token.Index + 1}; "
                        + "write it like s2 s1, s1..s8, (s1 s2 s3)^10 or id");
            }
            int power =
                !token.Groups["power"].Success ? 1
                : int.TryParse(token.Groups["power"].Value, out int value) ? value
                : int.MaxValue;
            int[] factor = [.. letters[start..]];
            if (start + (long)factor.Length * power > MaxLength)
            {
                throw Error($"is longer than the limit of {MaxLength} letters");
            }
            letters.RemoveRange(start, factor.Length);
            letters.AddRange(Enumerable.Range(0, factor.Length * power).Select(at => factor[at % factor.Length]));
        }
        return opened.Count == 0 ? [.. letters] : throw Error("lacks a closing bracket");

        int Letter(string digits)
        {
            if (int.TryParse(digits, out int number) && number >= 1 && number <= rank)
            {
                return number - 1;
            }
            throw Error($"uses s{digits}, but the group's generators are s1 to s{rank}");
        }

        InputException Error(string problem) => new($"the word {SourceLine.Quote(text)} {problem}");
    }

    [GeneratedRegex(
        @"s_?(?<first>[0-9]+)\s*(?:\.{2,3}|…)\s*s_?(?<last>[0-9]+)|(?:s_?(?<first>[0-9]+)|\))(?:\s*\^\s*(?<power>[0-9]+))?|\(|\b(?:identity|id|e)\b|(?<stray>[^\s*·])"
    )]
    private static partial Regex Token();
}
