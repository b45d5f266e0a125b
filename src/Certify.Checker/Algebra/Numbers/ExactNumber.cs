using System.Numerics;
using Fractions;

namespace Certify.Checker.Algebra.Numbers;

/// <summary>
/// An element of a <see cref="NumberRing"/> in normal form: the sum of its terms, over its denominator.
/// </summary>
internal sealed class ExactNumber : IEquatable<ExactNumber>
{
    private readonly int hash;

    /// <summary>
    /// The terms must come from <see cref="TermSum.TakeTerms"/>, and the denominator must be positive.
    /// </summary>
    public ExactNumber(NumberRing ring, RingTerm[] terms, BigInteger denominator)
    {
        var common = denominator.IsOne
            ? denominator
            : terms.Aggregate(denominator, (gcd, term) => BigInteger.GreatestCommonDivisor(gcd, term.Coefficient));
        Ring = ring;
        Terms = common.IsOne
            ? terms
            : Array.ConvertAll(terms, term => term with { Coefficient = term.Coefficient / common });
        Denominator = denominator / common;
        hash = Denominator.GetHashCode();
        foreach (var term in Terms)
        {
            hash = HashCode.Combine(hash, term);
        }
    }

    public NumberRing Ring { get; }

    /// <summary>Sorted, none zero, with powers of z below the ring's degree.</summary>
    public RingTerm[] Terms { get; }

    public BigInteger Denominator { get; }

    public bool IsZero => Terms.Length == 0;

    /// <summary>Null if it is not rational.</summary>
    public Fraction? AsRational => Terms switch
    {
        [] => Fraction.Zero,
        [{ Key: 0 } only] => new Fraction(only.Coefficient, Denominator),
        _ => null,
    };

    public static ExactNumber operator +(ExactNumber left, ExactNumber right)
    {
        var common = Integers.Lcm(left.Denominator, right.Denominator);
        TermSum sum = new(SharedRing(left, right));
        sum.Add(left.TermsOver(common));
        sum.Add(right.TermsOver(common));
        return sum.Take(common);
    }

    public static ExactNumber operator -(ExactNumber value) => value * Fraction.MinusOne;

    public static ExactNumber operator -(ExactNumber left, ExactNumber right) => left + -right;

    public static ExactNumber operator *(ExactNumber left, ExactNumber right)
    {
        TermSum sum = new(SharedRing(left, right));
        sum.AddProduct(left.Terms, right.Terms);
        return sum.Take(left.Denominator * right.Denominator);
    }

    public static ExactNumber operator *(ExactNumber value, Fraction factor) => value * value.Ring.Rational(factor);

    /// <summary>The terms of this number times a multiple of its denominator.</summary>
    public RingTerm[] TermsOver(BigInteger denominator)
    {
        var factor = denominator / Denominator;
        return factor.IsOne
            ? Terms
            : Array.ConvertAll(Terms, term => term with { Coefficient = term.Coefficient * factor });
    }

    /// <summary>The complex conjugate: z goes to 1/z, and the roots are real.</summary>
    public ExactNumber Conjugate() => Substitute(Ring.Order - 1, 0);

    /// <summary>The image when z goes to z^exponent, and the chosen roots change sign.</summary>
    public ExactNumber Substitute(int exponent, long negatedRadicals)
    {
        TermSum sum = new(Ring);
        foreach (var (power, radicals, coefficient) in Terms)
        {
            sum.Add(
                new RingTerm(
                    power * exponent % Ring.Order,
                    radicals,
                    long.PopCount(radicals & negatedRadicals) % 2 == 0 ? coefficient : -coefficient));
        }
        return sum.Take(Denominator);
    }

    public bool Equals(ExactNumber? other) =>
        other is not null
        && hash == other.hash
        && Ring.IsSameAs(other.Ring)
        && Denominator == other.Denominator
        && Terms.AsSpan().SequenceEqual(other.Terms);

    public override bool Equals(object? obj) => Equals(obj as ExactNumber);

    public override int GetHashCode() => hash;

    public override string ToString() => NumberText.Of(this);

    private static NumberRing SharedRing(ExactNumber left, ExactNumber right) =>
        left.Ring.IsSameAs(right.Ring) ? left.Ring : throw new ArgumentException("The numbers are in different rings.");
}
