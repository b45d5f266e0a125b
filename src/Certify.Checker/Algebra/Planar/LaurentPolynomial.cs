namespace Certify.Checker.Algebra.Planar;

/// <summary>A polynomial in u, v and their inverses over GF(2). The term (i, j) is u^i v^j.</summary>
internal sealed class LaurentPolynomial(params IEnumerable<GridVector> terms)
{
    /// <summary>Ascending and without repeats: a term given twice has cancelled.</summary>
    public IReadOnlyList<GridVector> Terms { get; } = GridVector.OddOnes(terms);

    public bool IsZero => Terms.Count == 0;

    /// <summary>With u and v inverted.</summary>
    public LaurentPolynomial Reflected => new(Terms.Select(term => -term));

    /// <summary>1 + u^i v^j, which annihilates exactly what the shift by (i, j) leaves unchanged.</summary>
    public static LaurentPolynomial Period(GridVector shift) => new(GridVector.Zero, shift);

    public static LaurentPolynomial operator +(LaurentPolynomial left, LaurentPolynomial right) =>
        new(left.Terms.Concat(right.Terms));

    public static LaurentPolynomial operator *(LaurentPolynomial left, LaurentPolynomial right) =>
        new(left.Terms.SelectMany(first => right.Terms.Select(second => first + second)));

    public override string ToString() => IsZero ? "0" : string.Join(" + ", Terms.Select(term =>
        term == GridVector.Zero ? "1" : $"{Power('u', term.X)} {Power('v', term.Y)}".Trim()));

    private static string Power(char variable, int exponent) => exponent switch
    {
        0 => "",
        1 => $"{variable}",
        _ => $"{variable}^{exponent}",
    };
}
