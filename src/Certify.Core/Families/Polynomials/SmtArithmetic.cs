using System.Numerics;
using System.Text.RegularExpressions;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Algebra.Polynomials;
using Fractions;

namespace Certify.Families.Polynomials;

/// <summary>
/// The arithmetic operators of SMT-LIB on polynomials, within limits that keep a short file from expanding without end.
/// </summary>
internal sealed partial class SmtArithmetic
{
    public const int MaxDegree = 32, MaxBits = 4096, MaxWork = 2_000_000;

    private long work;

    public static Fraction? Number(string word) => Decimal().Match(word) is { Success: true, Groups: var parts }
        ? new Fraction(BigInteger.Parse(parts[1].Value + parts[2].Value), BigInteger.Pow(10, parts[2].Length)) : null;

    public void Spend(long amount, SExpression place)
    {
        work += amount;
        if (work > MaxWork)
        {
            throw place.Error(
                $"the system is too large: multiplying it out takes more than the limit of {MaxWork} operations");
        }
    }

    public Polynomial Apply(string name, Polynomial[] operands, SExpression place)
    {
        Spend(operands.Sum(Size), place);
        return Bounded(
            place,
            (name, operands) switch
            {
                ("+", [_, ..]) => Polynomial.Sum(operands),
                ("-", [var only]) => -only,
                ("-", [var first, .. var rest]) => first - Polynomial.Sum(rest),
                ("*", [_, ..]) => Product(operands, place),
                ("/", [var first, .. var rest and not []]) => Product(
                    [first, .. rest.Select(divisor => Inverse(divisor, place))],
                    place),
                ("^", [var radix, var exponent]) => Product(Enumerable.Repeat(radix, Exponent(exponent, place)), place),
                ("to_real", [{ Degree: 0, ConstantTerm.Denominator.IsOne: true } whole]) => whole,
                _ => throw place.Error($"{name} cannot take these operands"),
            });
    }

    private Polynomial Product(IEnumerable<Polynomial> factors, SExpression place) => factors.Aggregate((left, right) =>
    {
        Spend(Size(left) * Size(right), place);
        return Bounded(place, left * right);
    });

    private static Polynomial Inverse(Polynomial divisor, SExpression place)
    {
        if (divisor.Degree > 0)
        {
            throw place.Error("a division by an unknown is not polynomial; multiply it out");
        }
        if (divisor.IsZero)
        {
            throw place.Error("this divides by zero");
        }
        return Polynomial.Constant(divisor.ConstantTerm.Reciprocal());
    }

    // Solvers leave 0^0 undefined, so the exponent 0 has no safe reading.
    private static int Exponent(Polynomial exponent, SExpression place)
    {
        if (exponent is { Degree: 0, ConstantTerm: { Denominator.IsOne: true, IsPositive: true } power }
            && power <= MaxBits)
        {
            return power.ToInt32();
        }
        throw place.Error($"an exponent must be a whole number from 1 to {MaxBits}");
    }

    private static Polynomial Bounded(SExpression place, Polynomial value)
    {
        if (value.Degree <= MaxDegree && value.Terms.All(term => Bits(term) <= MaxBits))
        {
            return value;
        }
        throw place.Error($"this passes the limits of degree {MaxDegree} and {MaxBits} bits for a coefficient");
    }

    private static long Size(Polynomial value) => value.Terms.Sum(term => 1 + Bits(term) / 128);

    private static long Bits(Term term) =>
        Math.Max(term.Coefficient.Numerator.GetBitLength(), term.Coefficient.Denominator.GetBitLength());

    [GeneratedRegex(@"\A(-?[0-9]{1,600})(?:\.([0-9]{0,600}))?\z")]
    private static partial Regex Decimal();
}
