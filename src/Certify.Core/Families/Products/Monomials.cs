using System.Text.RegularExpressions;
using Certify.Recipes;

namespace Certify.Families.Products;

/// <summary>Reads a polynomial in x and y over GF(2), as papers and programs spell it, into its pairs of exponents.</summary>
internal static partial class Monomials
{
    public static List<(long X, long Y)> Parse(RecipeCall call, string key)
    {
        string text = call.Text(key);
        List<(long, long)> terms = [];
        foreach (string term in text.Replace('−', '-').Split('+', StringSplitOptions.TrimEntries))
        {
            if (term == "0")
            {
                continue;
            }
            var match = Term().Match(term);
            if (!match.Success && term != "1")
            {
                throw call.Error($"cannot read '{term}' in {key}={text}; write a sum of terms like 1, x, y^2 or x^-1*y^3");
            }
            long x = 0, y = 0;
            foreach (var (variable, power) in match.Groups["variable"].Captures.Zip(match.Groups["power"].Captures))
            {
                long exponent = power.Length == 0 ? 1 : long.Parse(string.Concat(power.Value.Where(letter => letter == '-' || char.IsAsciiDigit(letter))));
                // Coprime codes use the one variable pi = xy.
                x += variable.Value is "y" or "Y" ? 0 : exponent;
                y += variable.Value is "x" or "X" ? 0 : exponent;
            }
            terms.Add((x, y));
        }
        return terms;
    }

    [GeneratedRegex(@"^(?>(?<variable>[xyXYπ]|pi)(?<power>\s*(\^|\*\*)\s*(-?[0-9]{1,9}|\{\s*-?[0-9]{1,9}\s*\}|\(\s*-?[0-9]{1,9}\s*\))|[0-9]{0,9})\s*([*·]\s*(?=.))?)+\z")]
    private static partial Regex Term();
}
