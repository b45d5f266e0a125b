using Certify.Checker.Polynomials;
using Fractions;

namespace Certify.Families.Polynomials;

/// <summary>
/// Some of a system's constraints, in the variables of a chart, with the equations reduced by each other.
/// </summary>
internal sealed class Subsystem
{
    private static readonly int[] Lengths = [2, 4, 8, 16, int.MaxValue];

    private readonly IReadOnlyList<Constraint> system;
    private readonly ComplexChart chart;
    private readonly List<Lemma> equations;
    private readonly SortedDictionary<int, Constraint> inequalities = [];

    public Subsystem(IReadOnlyList<Constraint> system, int[] chosen, ComplexChart chart, Effort effort)
    {
        (this.system, this.chart) = (system, chart);
        foreach (int index in chosen.Where(index => system[index].Relation != Relation.Zero))
        {
            inequalities[index] = system[index] with { Polynomial = chart.ToComplex(system[index].Polynomial) };
        }
        equations = BoundedIdeal.Interreduce(
            chosen
                .Where(index => system[index].Relation == Relation.Zero)
                .Select(index => new Lemma(chart.ToComplex(system[index].Polynomial), [], index)),
            effort);
    }

    /// <summary>
    /// Ascending limits on the terms of an equation, each of which admits more equations than the last.
    /// </summary>
    public IEnumerable<int> LengthLimits => Lengths.DistinctBy(terms => NoLongerThan(terms).Count);

    public Refutation? TryRefute(int maxTerms, int degree, bool withSquares, Effort effort)
    {
        var admitted = NoLongerThan(maxTerms);
        BoundedIdeal ideal = new(effort);
        ideal.Saturate(admitted, degree);
        int[] variables =
        [
            .. admitted
                .Select(equation => equation.Polynomial)
                .Concat(inequalities.Values.Select(item => item.Polynomial))
                .SelectMany(polynomial => polynomial.Variables.Concat(chart.Conjugate(polynomial).Variables))
                .Distinct()
                .Order(),
        ];
        var proof =
            ideal.Absurdity is { } absurdity ? new(absurdity, new(Fraction.One, [], []))
            : withSquares && !effort.IsExhausted
                ? new SquareSearch(ideal, chart, inequalities, effort).Find(variables, degree)
            : null;
        return proof is null ? null : RefutationWriter.Write(proof, chart, system);
    }

    // Without an equation that has a constant term, zero would solve them all.
    private List<Lemma> NoLongerThan(int terms) =>
        equations.FindAll(equation =>
            equation.Polynomial.Terms.Count <= terms || !equation.Polynomial.ConstantTerm.IsZero);
}
