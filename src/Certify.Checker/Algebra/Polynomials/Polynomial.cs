using System.Runtime.InteropServices;
using Fractions;

namespace Certify.Checker.Algebra.Polynomials;

internal readonly record struct Term(Fraction Coefficient, Monomial Monomial)
{
    public static Term operator *(Term left, Term right) =>
        new(left.Coefficient * right.Coefficient, left.Monomial * right.Monomial);
}

/// <summary>A polynomial with rational coefficients. Immutable, and equal polynomials have equal terms.</summary>
internal sealed class Polynomial : IEquatable<Polynomial>
{
    private readonly Term[] terms;

    private Polynomial(Term[] terms) => this.terms = terms;

    public static Polynomial Zero { get; } = new([]);

    public static Polynomial One { get; } = Constant(Fraction.One);

    /// <summary>Greatest monomial first; no coefficient is zero.</summary>
    public IReadOnlyList<Term> Terms => terms;

    public bool IsZero => terms.Length == 0;

    /// <summary>Zero for a constant, the zero polynomial included.</summary>
    public int Degree => IsZero ? 0 : terms[0].Monomial.Degree;

    public Fraction ConstantTerm => terms is [.., { Monomial.Degree: 0 } last] ? last.Coefficient : Fraction.Zero;

    /// <summary>The variables that occur, ascending.</summary>
    public IEnumerable<int> Variables => terms.SelectMany(term => term.Monomial.Variables).Distinct().Order();

    public static Polynomial Constant(Fraction value) => Of(new Term(value, Monomial.One));

    public static Polynomial Variable(int index) => Of(new Term(Fraction.One, Monomial.Of(index)));

    /// <summary>The sum of the terms, which may come in any order and repeat a monomial.</summary>
    public static Polynomial Of(params IEnumerable<Term> terms)
    {
        Dictionary<Monomial, Fraction> sums = [];
        foreach (var (coefficient, monomial) in terms)
        {
            if (coefficient.Denominator.IsZero)
            {
                throw new ArgumentException("A coefficient must be finite.", nameof(terms));
            }
            ref var sum = ref CollectionsMarshal.GetValueRefOrAddDefault(sums, monomial, out bool seen);
            sum = seen ? sum + coefficient : coefficient.Reduce();
        }
        Term[] collected = [.. sums.Where(sum => !sum.Value.IsZero).Select(sum => new Term(sum.Value, sum.Key))];
        Array.Sort(collected, (left, right) => right.Monomial.CompareTo(left.Monomial));
        return new(collected);
    }

    public static Polynomial Sum(IEnumerable<Polynomial> summands) => Of(summands.SelectMany(summand => summand.terms));

    public static Polynomial operator +(Polynomial left, Polynomial right) => Of([.. left.terms, .. right.terms]);

    public static Polynomial operator -(Polynomial value) => Fraction.MinusOne * value;

    public static Polynomial operator -(Polynomial left, Polynomial right) => left + -right;

    public static Polynomial operator *(Fraction scale, Polynomial value) => Constant(scale) * value;

    public static Polynomial operator *(Polynomial left, Polynomial right) =>
        Of(left.terms.SelectMany(_ => right.terms, (a, b) => a * b));

    /// <summary>Scaled so that the first coefficient is 1.</summary>
    public Polynomial Monic() => IsZero ? this : terms[0].Coefficient.Reciprocal() * this;

    public Fraction ValueAt(IReadOnlyList<Fraction> point) => terms.Aggregate(Fraction.Zero, (sum, term) =>
        sum + term.Monomial.Variables.Aggregate(term.Coefficient, (product, variable) => product * point[variable]));

    public bool Equals(Polynomial? other) => other is not null && terms.AsSpan().SequenceEqual(other.terms);

    public override bool Equals(object? obj) => Equals(obj as Polynomial);

    public override int GetHashCode() => terms.Aggregate(0, HashCode.Combine);

    public override string ToString() =>
        IsZero ? "0" : string.Join(" + ", terms.Select(term => $"{term.Coefficient}*{term.Monomial}"));
}
