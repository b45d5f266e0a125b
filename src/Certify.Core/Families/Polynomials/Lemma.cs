using Certify.Checker.Algebra.Polynomials;

namespace Certify.Families.Polynomials;

/// <summary>A polynomial known to be zero: a hypothesis, or a sum of multiples of other lemmas.</summary>
internal sealed class Lemma(
    Polynomial polynomial,
    IReadOnlyList<(Lemma Premise, Term Multiplier)> reasons,
    int? hypothesis = null)
{
    public Polynomial Polynomial { get; } = polynomial;

    public IReadOnlyList<(Lemma Premise, Term Multiplier)> Reasons { get; } = reasons;

    public int? Hypothesis { get; } = hypothesis;

    public Monomial Leading => Polynomial.Terms[0].Monomial;

    /// <summary>
    /// This lemma and all that it rests on, each after its premises. The premises of those in <paramref name="given"/>
    /// are not followed.
    /// </summary>
    public List<Lemma> Ancestry(IReadOnlySet<Lemma>? given = null)
    {
        List<Lemma> ordered = [];
        HashSet<Lemma> seen = [];
        Stack<(Lemma Lemma, bool PremisesDone)> pending = new([(this, false)]);
        while (pending.TryPop(out var next))
        {
            if (next.PremisesDone)
            {
                ordered.Add(next.Lemma);
            }
            else if (seen.Add(next.Lemma))
            {
                pending.Push((next.Lemma, true));
                foreach (var (premise, _) in given?.Contains(next.Lemma) == true ? [] : next.Lemma.Reasons)
                {
                    pending.Push((premise, false));
                }
            }
        }
        return ordered;
    }
}
