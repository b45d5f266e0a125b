using Certify.Checker.Algebra.Polynomials;
using Certify.Checker.Polynomials;
using Fractions;

namespace Certify.Families.Polynomials;

/// <summary>
/// In the variables of a chart: the lemma's polynomial is the contradiction, in which each root stands for its squared
/// modulus.
/// </summary>
internal sealed record ChartProof(Lemma Conclusion, Contradiction Contradiction);

/// <summary>
/// Turns a proof in complex variables into steps about real and imaginary parts, stating each only once.
/// </summary>
internal sealed class RefutationWriter
{
    private readonly ComplexChart chart;
    private readonly Dictionary<Lemma, Dictionary<Lemma, Polynomial>> combinations;
    private readonly Dictionary<Lemma, Polynomial[]> parts = [];
    private readonly Dictionary<Polynomial, (int Premise, Fraction Leading)> known = [];
    private readonly List<Step> steps = [];
    private readonly int hypothesisCount;

    private RefutationWriter(ChartProof proof, ComplexChart chart, IReadOnlyList<Constraint> hypotheses)
    {
        (this.chart, hypothesisCount) = (chart, hypotheses.Count);
        combinations = LemmaInliner.Combinations(proof.Conclusion);
        foreach (int index in proof.Conclusion.Ancestry().Select(lemma => lemma.Hypothesis).OfType<int>())
        {
            Record(hypotheses[index].Polynomial, index);
        }
    }

    public static Refutation Write(ChartProof proof, ComplexChart chart, IReadOnlyList<Constraint> hypotheses)
    {
        RefutationWriter writer = new(proof, chart, hypotheses);
        writer.AddStep(proof.Conclusion, 0);
        var squares = proof.Contradiction.Squares.SelectMany(square =>
            chart.ToReal(square.Root).Where(root => !root.IsZero).Select(root => square with { Root = root }));
        return new(writer.steps, proof.Contradiction with { Squares = [.. squares] });
    }

    private Polynomial Part(Lemma lemma, int part) =>
        (parts.TryGetValue(lemma, out var both) ? both : parts[lemma] = chart.ToReal(lemma.Polynomial))[part];

    private void Record(Polynomial zero, int premise) =>
        known.TryAdd(zero.Monic(), (premise, zero.Terms[0].Coefficient));

    // Part 0 is Re(m p) = Re m Re p - Im m Im p, and part 1 is Im(m p) = Im m Re p + Re m Im p.
    private void AddStep(Lemma lemma, int part)
    {
        List<Multiple> multiples = [];
        foreach (var (premise, multiplier) in combinations[lemma])
        {
            var factors = chart.ToReal(multiplier);
            multiples.AddRange(MultipleOf(premise, 0, factors[part]));
            multiples.AddRange(MultipleOf(premise, 1, part == 0 ? -factors[1] : factors[0]));
        }
        steps.Add(
            new(
                Part(lemma, part),
                [
                    .. multiples
                        .GroupBy(item => item.Premise, item => item.Multiplier)
                        .OrderBy(group => group.Key)
                        .Select(group => new Multiple(group.Key, Polynomial.Sum(group)))
                        .Where(item => !item.Multiplier.IsZero),
                ]));
    }

    private Multiple[] MultipleOf(Lemma lemma, int part, Polynomial multiplier)
    {
        var zero = Part(lemma, part);
        if (zero.IsZero || multiplier.IsZero)
        {
            return [];
        }
        var monic = zero.Monic();
        if (!known.ContainsKey(monic))
        {
            AddStep(lemma, part);
            Record(zero, hypothesisCount + steps.Count - 1);
        }
        var (premise, leading) = known[monic];
        return [new(premise, zero.Terms[0].Coefficient / leading * multiplier)];
    }
}
