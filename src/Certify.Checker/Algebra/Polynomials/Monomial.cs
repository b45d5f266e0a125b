namespace Certify.Checker.Algebra.Polynomials;

/// <summary>
/// A product of numbered variables. The order is by degree, then reverse lexicographic, so multiplying keeps it.
/// </summary>
internal readonly struct Monomial : IEquatable<Monomial>, IComparable<Monomial>
{
    public const int MaxVariables = 10_000;

    // One character for each factor, ascending: strings come with fast comparison and hashing.
    private readonly string? factors;

    private Monomial(string factors) => this.factors = factors;

    public static Monomial One => default;

    public int Degree => Factors.Length;

    /// <summary>Ascending, with a variable repeated for a power.</summary>
    public int[] Variables => [.. Factors.Select(factor => (int)factor)];

    private string Factors => factors ?? "";

    /// <summary>The variable at a position of <see cref="Variables"/>.</summary>
    public int this[int position] => Factors[position];

    public static Monomial Of(params IEnumerable<int> variables) =>
        new(new string([.. variables.Order().Select(variable => (char)variable)]));

    public static Monomial operator *(Monomial left, Monomial right) =>
        left.Degree == 0 ? right
        : right.Degree == 0 ? left
        : new(string.Create(left.Degree + right.Degree, (left.Factors, right.Factors), static (product, pair) =>
            {
                var (a, b) = pair;
                for (int i = 0, j = 0; i + j < product.Length;)
                {
                    product[i + j] = j == b.Length || (i < a.Length && a[i] <= b[j]) ? a[i++] : b[j++];
                }
            }));

    public static bool operator ==(Monomial left, Monomial right) => left.Equals(right);

    public static bool operator !=(Monomial left, Monomial right) => !left.Equals(right);

    /// <summary>
    /// What is left after cancelling the factors shared with the other: the quotient, if that divides this.
    /// </summary>
    public Monomial Without(Monomial other)
    {
        Span<char> left = stackalloc char[Degree];
        int count = 0, at = 0;
        string cancelled = other.Factors;
        foreach (char factor in Factors)
        {
            while (at < cancelled.Length && cancelled[at] < factor)
            {
                at++;
            }
            if (at < cancelled.Length && cancelled[at] == factor)
            {
                at++;
            }
            else
            {
                left[count++] = factor;
            }
        }
        return new(new string(left[..count]));
    }

    /// <summary>The degree of the greatest common divisor.</summary>
    public int SharedDegree(Monomial other)
    {
        string a = Factors, b = other.Factors;
        int shared = 0;
        for (int i = 0, j = 0; i < a.Length && j < b.Length;)
        {
            shared += a[i] == b[j] ? 1 : 0;
            (i, j) = (a[i] <= b[j] ? i + 1 : i, a[i] >= b[j] ? j + 1 : j);
        }
        return shared;
    }

    public bool Divides(Monomial other) => SharedDegree(other) == Degree;

    public int CompareTo(Monomial other) =>
        Degree != other.Degree ? Degree - other.Degree : string.CompareOrdinal(Factors, other.Factors);

    public bool Equals(Monomial other) => Factors == other.Factors;

    public override bool Equals(object? obj) => obj is Monomial other && Equals(other);

    public override int GetHashCode() => Factors.GetHashCode(StringComparison.Ordinal);

    public override string ToString() =>
        Degree == 0 ? "1" : string.Join('*', Variables.Select(variable => $"v{variable}"));
}
