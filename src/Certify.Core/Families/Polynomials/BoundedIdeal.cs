using Certify.Checker.Algebra.Polynomials;
using Fractions;

namespace Certify.Families.Polynomials;

/// <summary>
/// The consequences of some equations that can be derived without passing a given degree: Buchberger's algorithm,
/// cut off at that degree, in which each new polynomial remembers how it was derived.
/// </summary>
internal sealed class BoundedIdeal(Effort effort)
{
    private static readonly Comparer<Monomial> GreatestFirst = Comparer<Monomial>.Create(
        (left, right) => right.CompareTo(left));

    // Monic, and no leading monomial divides another.
    private readonly List<Lemma> basis = [];
    private readonly HashSet<Lemma> retired = [];
    private readonly Dictionary<int, List<Lemma>> byFirstVariable = [];
    private readonly PriorityQueue<(Lemma First, Lemma? Second), (int Degree, int Terms, int Arrival)> pending = new();
    private int arrivals;

    /// <summary>The lemma 1 = 0, once it has been derived.</summary>
    public Lemma? Absurdity { get; private set; }

    /// <summary>Equivalent equations, shortest first, in which no leading monomial divides another term.</summary>
    public static List<Lemma> Interreduce(IEnumerable<Lemma> equations, Effort effort)
    {
        BoundedIdeal ideal = new(effort);
        ideal.Saturate(equations, 0);
        return ideal.Absurdity is { } absurdity
            ? [absurdity]
            : [.. ideal.basis.OrderBy(lemma => lemma.Polynomial.Terms.Count)];
    }

    /// <summary>Stops early at an absurdity, or when the effort is exhausted.</summary>
    public void Saturate(IEnumerable<Lemma> equations, int maxDegree)
    {
        foreach (var equation in equations)
        {
            Enqueue(equation, null, 0);
        }
        int tidyDegree = 0;
        while (Absurdity is null && !effort.IsExhausted && pending.TryDequeue(out var next, out var priority))
        {
            if (priority.Degree > tidyDegree)
            {
                ReduceTails();
            }
            tidyDegree = priority.Degree;
            if (Consequence(next.First, next.Second) is { Polynomial.IsZero: false } lemma)
            {
                Insert(lemma, maxDegree);
            }
        }
        ReduceTails();
    }

    /// <summary>The lemma that the polynomial is zero, if it reduces to zero.</summary>
    public Lemma? Derive(Polynomial polynomial)
    {
        List<(Lemma Premise, Term Multiplier)> reasons = [];
        return Reduce(polynomial.Terms, reasons).IsZero
            ? new(
                polynomial,
                [
                    .. reasons.Select(reason =>
                        (reason.Premise, reason.Multiplier with { Coefficient = -reason.Multiplier.Coefficient })),
                ])
            : null;
    }

    public Polynomial Remainder(Polynomial polynomial) => Reduce(polynomial.Terms, []);

    /// <summary>The shortest monic lemma whose leading monomial divides this one.</summary>
    public Lemma? ReducerOf(Monomial monomial)
    {
        Lemma? best = null;
        foreach (var lemma in Divisors(monomial))
        {
            best = best is null || lemma.Polynomial.Terms.Count < best.Polynomial.Terms.Count ? lemma : best;
        }
        return best;
    }

    private List<Lemma> Divisors(Monomial monomial)
    {
        List<Lemma> divisors = [];
        for (int at = 0; at < monomial.Degree; at++)
        {
            if ((at == 0 || monomial[at] != monomial[at - 1])
                && byFirstVariable.TryGetValue(monomial[at], out var candidates))
            {
                effort.Spend(candidates.Count / 32);
                foreach (var lemma in candidates)
                {
                    if (lemma.Leading.Divides(monomial))
                    {
                        divisors.Add(lemma);
                    }
                }
            }
        }
        return divisors;
    }

    private void Enqueue(Lemma first, Lemma? second, int degree) =>
        pending.Enqueue(
            (first, second),
            (degree, first.Polynomial.Terms.Count + (second?.Polynomial.Terms.Count ?? 0), arrivals++));

    private Lemma? Consequence(Lemma first, Lemma? second)
    {
        if (second is null)
        {
            return Reduced([(first, new(Fraction.One, Monomial.One))]);
        }
        if (retired.Contains(first) || retired.Contains(second))
        {
            return null;
        }
        var multiple = Lcm(first, second);
        // Buchberger's chain criterion: two pairs of lower degree already give this one.
        return Divisors(multiple).Any(third => Lcm(first, third) != multiple && Lcm(second, third) != multiple)
            ? null
            : Reduced([
                (first, new(Fraction.One, multiple.Without(first.Leading))),
                (second, new(Fraction.MinusOne, multiple.Without(second.Leading))),
            ]);
    }

    private static Monomial Lcm(Lemma first, Lemma second) => first.Leading * second.Leading.Without(first.Leading);

    private Lemma Reduced(List<(Lemma Premise, Term Multiplier)> reasons)
    {
        var remainder = Reduce(
            [
                .. reasons.SelectMany(
                    reason => reason.Premise.Polynomial.Terms,
                    (reason, term) => term * reason.Multiplier),
            ],
            reasons);
        var scale = remainder.IsZero ? Fraction.One : remainder.Terms[0].Coefficient.Reciprocal();
        return new(
            scale * remainder,
            remainder.IsZero
                ? []
                : [.. reasons.Select(reason => (reason.Premise, reason.Multiplier * new Term(scale, Monomial.One)))]);
    }

    private void Insert(Lemma lemma, int maxDegree)
    {
        if (lemma.Leading.Degree == 0)
        {
            Absurdity = lemma;
            return;
        }
        effort.Spend(basis.Count / 8);
        foreach (var older in basis.Where(older => lemma.Leading.Divides(older.Leading)).ToList())
        {
            basis.Remove(older);
            byFirstVariable[older.Leading[0]].Remove(older);
            retired.Add(older);
            Enqueue(older, null, older.Leading.Degree);
        }
        foreach (var older in basis)
        {
            int shared = older.Leading.SharedDegree(lemma.Leading),
                degree = older.Leading.Degree + lemma.Leading.Degree - shared;
            if (shared > 0 && degree <= maxDegree)
            {
                Enqueue(older, lemma, degree);
            }
        }
        basis.Add(lemma);
        byFirstVariable.TryAdd(lemma.Leading[0], []);
        byFirstVariable[lemma.Leading[0]].Add(lemma);
    }

    // Pairs that wait keep the older form of a lemma, which has the same leading monomial.
    private void ReduceTails()
    {
        foreach (var (index, lemma) in basis
                .Index()
                .OrderBy(item => item.Item.Leading)
                .TakeWhile(_ => Absurdity is null && !effort.IsExhausted))
        {
            List<(Lemma Premise, Term Multiplier)> reasons = [(lemma, new(Fraction.One, Monomial.One))];
            var tail = Reduce(lemma.Polynomial.Terms.Skip(1), reasons);
            if (reasons.Count > 1)
            {
                var siblings = byFirstVariable[lemma.Leading[0]];
                basis[index] = siblings[siblings.IndexOf(lemma)] = new(
                    Polynomial.Of([lemma.Polynomial.Terms[0], .. tail.Terms]),
                    reasons);
            }
        }
    }

    /// <summary>
    /// Adds multiples of the basis, and lists them, until no term is reducible or the effort is exhausted.
    /// </summary>
    private Polynomial Reduce(IEnumerable<Term> terms, List<(Lemma Premise, Term Multiplier)> added)
    {
        Dictionary<Monomial, Fraction> sums = [];
        PriorityQueue<Monomial, Monomial> order = new(GreatestFirst);
        void Add(Term term)
        {
            long words = (term.Coefficient.Numerator.GetBitLength() + term.Coefficient.Denominator.GetBitLength()) / 32;
            effort.Spend(1 + words * (4 + words / 8));
            if (sums.TryAdd(term.Monomial, term.Coefficient))
            {
                order.Enqueue(term.Monomial, term.Monomial);
            }
            else
            {
                sums[term.Monomial] += term.Coefficient;
            }
        }

        foreach (var term in terms)
        {
            Add(term);
        }
        List<Term> remainder = [];
        while (order.TryDequeue(out var monomial, out _))
        {
            if (!sums.Remove(monomial, out var coefficient) || coefficient.IsZero)
            {
                continue;
            }
            if (effort.IsExhausted || ReducerOf(monomial) is not { } reducer)
            {
                remainder.Add(new(coefficient, monomial));
                continue;
            }
            Term multiplier = new(-coefficient, monomial.Without(reducer.Leading));
            added.Add((reducer, multiplier));
            for (int at = 1; at < reducer.Polynomial.Terms.Count; at++)
            {
                Add(reducer.Polynomial.Terms[at] * multiplier);
            }
        }
        return Polynomial.Of(remainder);
    }
}
