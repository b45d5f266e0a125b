using System.Text.RegularExpressions;
using Certify.Recipes;
using Terms = System.Collections.Generic.HashSet<(long X, long Y)>;

namespace Certify.Families.Products;

/// <summary>
/// Reads a polynomial in x and y over GF(2), as papers and programs spell it, into its pairs of exponents.
/// </summary>
internal sealed partial class Monomials
{
    private const long MaxExponent = 1_000_000_000_000_000, MaxProducts = 1_000_000;
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private const string Whole = @"\s*-?[0-9]{1,9}\s*";
    private readonly RecipeCall call;
    private readonly string argument;
    private readonly string text;
    private int at;
    private long products;

    private Monomials(RecipeCall call, string key)
    {
        string given = call.Text(key);
        (this.call, argument) = (call, $"{key}={given}");
        text = Raised().Replace(given.Replace('−', '-'), run =>
            $"^{{{string.Concat(run.Value.Select(digit => "0123456789-"[Superscripts.IndexOf(digit)]))}}}");
    }

    /// <param name="call">The recipe.</param>
    /// <param name="key">Its argument.</param>
    /// <param name="soleVariable">The exponents of the variable of a cyclic code; null if there are two.</param>
    public static List<(long X, long Y)> Parse(RecipeCall call, string key, (long X, long Y)? soleVariable)
    {
        Monomials parser = new(call, key);
        if (parser.ExponentList(soleVariable) is { } listed)
        {
            return listed;
        }
        var sum = parser.Sum(0);
        return parser.at == parser.text.Length ? [.. sum] : throw parser.Unreadable();
    }

    private List<(long, long)>? ExponentList((long X, long Y)? variable)
    {
        bool isPairs = Pairs().IsMatch(text);
        if (!isPairs && !Exponents().IsMatch(text))
        {
            return null;
        }
        long[] numbers = [.. Integer().Matches(text).Select(number => long.Parse(number.ValueSpan))];
        // Papers use [3,1,2] for x^3+y+y^2 as well as for x^3+x+x^2.
        if (!isPairs && variable is null)
        {
            throw call.Error($"{argument} does not say which exponents are of x and which of y; "
                + "write a sum of terms, or pairs as in [(3,0),(0,1),(0,2)]");
        }
        List<(long, long)> terms = isPairs
            ? [.. numbers.Chunk(2).Select(pair => (pair[0], pair[1]))]
            : [.. numbers.Select(power => (power * variable!.Value.X, power * variable.Value.Y))];
        if (terms.Distinct().Count() < terms.Count)
        {
            throw call.Error($"{argument} repeats an exponent; a list holds exponents, not coefficients");
        }
        return terms;
    }

    private Terms Sum(int depth)
    {
        if (depth > RecipeCall.MaxDepth)
        {
            throw call.Error($"brackets nest deeper than the limit of {RecipeCall.MaxDepth}");
        }
        Terms sum = [];
        do
        {
            sum.SymmetricExceptWith(Product(depth));
        }
        while (Take(Plus()).Success);
        return sum;
    }

    private Terms Product(int depth)
    {
        var product = Factor(depth);
        while (Take(Times()).Success)
        {
            product = Multiply(product, Factor(depth));
        }
        return product;
    }

    private Terms Factor(int depth)
    {
        if (Take(Constant()) is { Success: true } constant)
        {
            return constant.Value.Contains('0') ? [] : [(0, 0)];
        }
        if (Take(Variable()) is { Success: true } variable)
        {
            // Coprime and trivariate codes write pi or z for xy.
            string name = variable.Groups["name"].Value;
            var digits = variable.Groups["digits"];
            long power = digits.Success ? long.Parse(digits.ValueSpan) : Power();
            return [(name is "y" or "Y" ? 0 : power, name is "x" or "X" ? 0 : power)];
        }
        if (Take(Opening()) is not { Success: true } opening)
        {
            throw Unreadable();
        }
        var inner = Sum(depth + 1);
        char closing = ")]}"["([{".IndexOf(opening.Value[^1])];
        return Take(Closing()).Value.Contains(closing) ? Raise(inner, Power()) : throw Unreadable();
    }

    private long Power() =>
        Take(Exponent()) is { Success: true } power ? long.Parse(Integer().Match(power.Value).Value) : 1;

    private Terms Raise(Terms terms, long power)
    {
        if (power < 0 && terms.Count != 1)
        {
            throw call.Error($"{argument} has a negative power of a sum");
        }
        Terms square = power < 0 ? [.. terms.Select(term => (-term.X, -term.Y))] : terms, result = [(0, 0)];
        for (long left = Math.Abs(power); left > 0; left /= 2)
        {
            result = left % 2 == 1 ? Multiply(result, square) : result;
            square = left > 1 ? Multiply(square, square) : square;
        }
        return result;
    }

    private Terms Multiply(Terms left, Terms right)
    {
        products += (long)left.Count * right.Count;
        if (products > MaxProducts)
        {
            throw call.Error($"multiplying out a polynomial would pass the limit of {MaxProducts} terms");
        }
        Terms product = [];
        foreach (var (x, y) in left.SelectMany(one => right.Select(other => (one.X + other.X, one.Y + other.Y))))
        {
            if (Math.Max(Math.Abs(x), Math.Abs(y)) > MaxExponent)
            {
                throw call.Error($"an exponent passes the limit of {MaxExponent}");
            }
            if (!product.Add((x, y)))
            {
                product.Remove((x, y));
            }
        }
        return product;
    }

    private Match Take(Regex pattern)
    {
        var match = pattern.Match(text, at);
        at += match.Length;
        return match;
    }

    private InputException Unreadable()
    {
        int start = text.AsSpan(0, at).LastIndexOf('+') + 1;
        string term = text[start..].Split('+')[0].Trim();
        return call.Error($"cannot read '{term}' in {argument}; write a sum of terms like 1, x, y^2 or x^-1*y^3");
    }

    [GeneratedRegex(@"\G\s*\+")]
    private static partial Regex Plus();

    [GeneratedRegex(@"\G\s*(?:[*·⋅]|(?=[A-Za-zπ(\[{]))")]
    private static partial Regex Times();

    [GeneratedRegex(@"\G\s*[01I](?![0-9A-Za-z])")]
    private static partial Regex Constant();

    [GeneratedRegex(@"\G\s*(?<name>[xyzXYZπ]|pi)(?<digits>[0-9]{1,9})?")]
    private static partial Regex Variable();

    [GeneratedRegex($@"\G\s*(?:\^|\*\*)\s*(?:-?[0-9]{{1,9}}|\{{{Whole}\}}|\({Whole}\))")]
    private static partial Regex Exponent();

    [GeneratedRegex(@"\G\s*[(\[{]")]
    private static partial Regex Opening();

    [GeneratedRegex(@"\G\s*[)\]}]")]
    private static partial Regex Closing();

    [GeneratedRegex("-?[0-9]+")]
    private static partial Regex Integer();

    [GeneratedRegex($@"^(?:[\[{{](?>{Whole})(?:(?:,|(?<=\s))(?>{Whole}))*[\]}}]"
        + $@"|\(?(?>{Whole})(?:(?:,|(?<=\s))(?>{Whole}))+\)?)\z")]
    private static partial Regex Exponents();

    [GeneratedRegex($@"^[\[({{](?:\s*[\[(]{Whole},{Whole}[\])]\s*,?)+\s*[\])}}]\z")]
    private static partial Regex Pairs();

    [GeneratedRegex($"[{Superscripts}]+")]
    private static partial Regex Raised();
}
