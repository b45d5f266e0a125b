using Certify.Algebra;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Algebra.Polynomials;
using Certify.Checker.Polynomials;
using Fractions;

namespace Certify.Families.Polynomials;

/// <summary>
/// A change of variables from pairs of real unknowns x, y to z = x + iy and its conjugate: equations between amplitudes
/// are far shorter in these. An unknown without a partner is only renumbered.
/// </summary>
internal sealed class ComplexChart
{
    private const int MaxDegree = 8;

    // The real unknowns in the order of the new variables: [x] for a real one, or [x, y] for z and its conjugate.
    private readonly int[][] groups;
    private readonly Dictionary<int, Term[]> toComplex = [], toReal = [];
    private readonly HashSet<int> imaginary = [];

    // For each new variable, the distance to its conjugate: 1, -1 or 0.
    private readonly List<int> charges = [];

    // With u = iy the change is rational: z = x + u, and its conjugate is x - u.
    private ComplexChart(IEnumerable<int[]> groups)
    {
        static Term[] Mix(Fraction scale, int plus, int other, int sign) =>
            [new(scale, Monomial.Of(plus)), new(scale * sign, Monomial.Of(other))];
        foreach (int[] group in this.groups = [.. groups])
        {
            int z = charges.Count;
            if (group is [int x, int y])
            {
                (toComplex[x], toComplex[y]) = (Mix(new(1, 2), z, z + 1, 1), Mix(new(1, 2), z, z + 1, -1));
                (toReal[z], toReal[z + 1]) = (Mix(1, x, y, 1), Mix(1, x, y, -1));
                imaginary.Add(y);
                charges.AddRange(1, -1);
            }
            else
            {
                (toComplex[group[0]], toReal[z]) = ([new(1, Monomial.Of(z))], [new(1, Monomial.Of(group[0]))]);
                charges.Add(0);
            }
        }
    }

    /// <summary>
    /// Pairs unknowns whose squares always occur as x^2 + y^2, if that keeps the coefficients rational and shortens the
    /// system.
    /// </summary>
    public static ComplexChart For(IReadOnlyList<Constraint> constraints)
    {
        int[] variables = [.. constraints.SelectMany(item => item.Polynomial.Variables).Distinct().Order()];
        int[][] pairs =
        [
            .. constraints
                .Index()
                .SelectMany(
                    item => item.Item.Polynomial.Terms,
                    (item, term) => (Place: $"{item.Index}:{term.Coefficient}", term.Monomial))
                .Where(use => use.Monomial.Degree == 2 && use.Monomial[0] == use.Monomial[1])
                .GroupBy(use => use.Monomial[0], use => use.Place)
                .GroupBy(places => string.Join(' ', places), places => places.Key)
                .SelectMany(alike => alike.Order().Chunk(2))
                .Where(pair => pair.Length == 2),
        ];
        ComplexChart paired = new(
            pairs.Concat(variables.Except(pairs.SelectMany(pair => pair)).Chunk(1)).OrderBy(group => group[0]));
        bool helps =
            constraints.All(paired.StaysRational)
            && constraints.Sum(item => paired.ToComplex(item.Polynomial).Terms.Count)
                < constraints.Sum(item => item.Polynomial.Terms.Count);
        return helps ? paired : new(variables.Chunk(1));
    }

    /// <summary>The same chart with its variables in another order.</summary>
    public ComplexChart Shuffled(SeededRandom random) =>
        new(random.NextPermutation(groups.Length).Select(at => groups[at]));

    /// <summary>The polynomial in the new variables; times i if it is odd in the imaginary parts.</summary>
    public Polynomial ToComplex(Polynomial real) => Substitute(real.Terms.Select(Rotate), toComplex);

    /// <summary>The real part, then the imaginary part.</summary>
    public Polynomial[] ToReal(Polynomial complex)
    {
        var parts = Substitute(complex.Terms, toReal)
            .Terms.ToLookup(term => ImaginaryDegree(term.Monomial) % 2, Rotate);
        return [Polynomial.Of(parts[0]), Polynomial.Of(parts[1])];
    }

    public Monomial Conjugate(Monomial monomial) =>
        Monomial.Of(monomial.Variables.Select(variable => variable + charges[variable]));

    public Polynomial Conjugate(Polynomial polynomial) =>
        Polynomial.Of(polynomial.Terms.Select(term => term with { Monomial = Conjugate(term.Monomial) }));

    /// <summary>The power of a global phase that the monomial picks up.</summary>
    public int Charge(Monomial monomial) => monomial.Variables.Sum(variable => charges[variable]);

    private bool StaysRational(Constraint constraint)
    {
        int[] parities = [.. constraint.Polynomial.Terms.Select(term => ImaginaryDegree(term.Monomial) % 2).Distinct()];
        return constraint.Polynomial.Degree <= MaxDegree
            && (parities is [] or [0] || (parities is [1] && constraint.Relation == Relation.Zero));
    }

    private int ImaginaryDegree(Monomial monomial) => monomial.Variables.Count(imaginary.Contains);

    // Passes between y and u. Either way a term changes sign when its degree in them is 2 or 3 modulo 4.
    private Term Rotate(Term term) =>
        ImaginaryDegree(term.Monomial) % 4 < 2 ? term : term with { Coefficient = -term.Coefficient };

    private static Polynomial Substitute(IEnumerable<Term> terms, Dictionary<int, Term[]> images) =>
        Polynomial.Of(
            terms.SelectMany(term =>
                term.Monomial.Variables.Aggregate(
                    new[] { term with { Monomial = Monomial.One } },
                    (product, variable) => [.. images[variable].SelectMany(_ => product, (left, right) => left * right)]
                )));
}
