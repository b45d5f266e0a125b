using System.Numerics;
using System.Text.RegularExpressions;
using Certify.Checker.Algebra.Numbers;
using Fractions;

namespace Certify.Auditing.Claims;

/// <summary>A quotient of powers of n, k and d, such as kd^2/n or k/2n. It never falls as d grows.</summary>
internal sealed partial record Ratio(string Name, int N, int K, int D, int Divisor)
{
    private const string Words = @"(?:[a-z]+=|[(),:%]|fom|figureofmerit|merit|net|encoding|code|rate|ratio|efficiency"
        + "|bpt|overhead|relative|distance|metric|score)*";

    public static Ratio Rate { get; } = new("k/n", -1, 1, 0, 1);

    /// <summary>The rate when there is a check qubit for each data qubit.</summary>
    public static Ratio NetRate { get; } = new("k/2n", -1, 1, 0, 2);

    public static Ratio Merit { get; } = new("kd^2/n", -1, 1, 2, 1);

    /// <summary>Reads a header such as "kd^2/n" or "Rate (k/n)". Null if it is no such thing.</summary>
    public static Ratio? Parse(string header)
    {
        string text = string.Concat(header.ToLowerInvariant().Where(letter => !" *{}\\".Contains(letter)));
        var match = text.Length <= 60 ? Quotient().Match(text) : Match.Empty;
        if (!match.Success)
        {
            return null;
        }
        string top = match.Groups["top"].Value, bottom = match.Groups["bottom"].Value;
        var divisor = match.Groups["divisor"];
        Ratio ratio = new(
            $"{top}/{divisor.Value}{bottom}", Power('n'), Power('k'), Power('d'),
            divisor.Success ? int.Parse(divisor.ValueSpan) : 1);
        return bottom.Contains('d') ? null : ratio;

        int Power(char letter) => PowerIn(top, letter) - PowerIn(bottom, letter);
    }

    /// <summary>Null if it would divide by zero.</summary>
    public Fraction? At(int n, int k, int d)
    {
        BigInteger top = Raise(n, N) * Raise(k, K) * Raise(d, D), bottom = Raise(n, -N) * Raise(k, -K) * Divisor;
        return bottom.IsZero ? null : new Fraction(top, bottom);

        static BigInteger Raise(int value, int power) => BigInteger.Pow(value, Math.Max(0, power));
    }

    private static int PowerIn(string product, char letter) => product.Index().Where(item => item.Item == letter)
        .Sum(item => product.AsSpan(item.Index) is [_, '^', var digit, ..] ? digit - '0' : 1);

    [GeneratedRegex($@"^{Words}(?<top>(?:[nkd](?:\^[1-4])?){{1,3}})\)?/\(?(?<divisor>[2-9])?"
        + $@"(?<bottom>(?:[nkd](?:\^[1-4])?){{1,2}}){Words}$")]
    private static partial Regex Quotient();
}
