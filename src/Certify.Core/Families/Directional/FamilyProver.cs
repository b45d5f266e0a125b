using Certify.Checker.Algebra.Planar;
using Certify.Checker.Certificates;
using Certify.Checker.Directional;
using Certify.Checker.Distance;
using Certify.Proving;

namespace Certify.Families.Directional;

/// <summary>
/// Finds k on every torus: the periods that all relations have, then the relations of each class of tori.
/// </summary>
internal sealed class FamilyProver : IProver
{
    private const int MaxMargin = 16;

    public Heeded Heeds => Heeded.None;

    public bool Handles(Subject subject) => subject is FamilySubject;

    public Certificate Prove(Subject subject, ProverOptions options)
    {
        var family = (FamilySubject)subject;
        var word = family.Word;
        if (!QuasiCyclicForm.CommutesInThePlane(word))
        {
            var clash = OddDifferences
                .ForCommutation(word, OddDifferences.Plane)
                .Vectors.First(vector => !Layout.Row.IsKeptBy(vector));
            throw new InputException(
                $"in the row layout of {word}, an X check and a Z check that are {clash} apart anticommute on "
                    + "every large torus");
        }
        // The Z polynomials are the X polynomials times monomials, so both have one ideal and the same periods.
        var (x, z) = (QuasiCyclicForm.Of(word, Sector.X), QuasiCyclicForm.Of(word, Sector.Z));
        DimensionFormula periods = new(2 * Period(word, x, new(1, 0)), 2 * Period(word, x, new(0, 1)), [], 0);
        if (!periods.IsWithinLimit)
        {
            throw new InputException(
                $"k of {word} repeats every {periods.PeriodX} in Lx and every {periods.PeriodY} in Ly, "
                    + "which makes too many cases for one certificate; prove each torus by itself");
        }
        var (forX, forZ) = (Evidence(x, periods, options), Evidence(z, periods, options));
        var table = periods
            .Classes.Zip(forX.Cases, forZ.Cases)
            .ToDictionary(entry => entry.First, entry => entry.Second.Dimension + entry.Third.Dimension);
        return new FamilyCertificate(family, Summarize(periods, table), forX, forZ);
    }

    private static int Period(Word word, QuasiCyclicForm check, GridVector direction)
    {
        const int Longest = DimensionFormula.MaxPeriod / 2;
        IdealWindow window = new(check, Longest * direction, MaxMargin);
        return Enumerable
            .Range(1, Longest)
            .Cast<int?>()
            .FirstOrDefault(period => window.Express(period!.Value * direction) is not null)
            ?? throw new InputException(
                $"found no period of at most {DimensionFormula.MaxPeriod} along "
                    + $"{(direction.X == 1 ? 'x' : 'y')} for the relations of {word}; "
                    + "it is longer, or the two polynomials share a factor and k grows with the torus. "
                    + "Prove each torus by itself");
    }

    private static FamilyEvidence Evidence(QuasiCyclicForm check, DimensionFormula periods, ProverOptions options) =>
        new(
            SmallCofactors(check, new(periods.Box.Width, 0)),
            SmallCofactors(check, new(0, periods.Box.Height)),
            [
                .. periods.Classes.Select(torus =>
                {
                    options.Cancellation.ThrowIfCancellationRequested();
                    return RelationFinder.Find(FamilyEvidence.Matrix(check, torus, periods.Box));
                }),
            ]);

    // The last window holds the one in which the period was found.
    private static Cofactors SmallCofactors(QuasiCyclicForm check, GridVector period) =>
        new[] { 1, 2, 3, 4, 6, 8, MaxMargin, MaxMargin + DimensionFormula.MaxPeriod / 2 }
            .Select(margin => new IdealWindow(check, period, margin).Express(period))
            .First(cofactors => cofactors is not null)!;

    /// <summary>Rules for all but the least k, largest first, each with as few conditions as keep it true.</summary>
    private static DimensionFormula Summarize(DimensionFormula periods, Dictionary<TorusClass, int> table)
    {
        int least = table.Values.Min();
        List<DimensionRule> rules = [];
        List<TorusClass> left = [.. periods.Classes.OrderByDescending(torus => table[torus])];
        while (table[left[0]] > least)
        {
            DimensionRule rule = new(left[0].Lx, left[0].Twist, left[0].Ly, table[left[0]]);
            rule = Widen(rule, rule with { Twist = null });
            rule = Widen(rule, rule with { Lx = null });
            rule = Widen(rule, rule with { Ly = null });
            rules.Add(rule);
            left.RemoveAll(rule.Matches);
        }
        return periods with { Rules = rules, Otherwise = least };

        DimensionRule Widen(DimensionRule rule, DimensionRule wider) =>
            left.Where(wider.Matches).All(torus => table[torus] == rule.K) ? wider : rule;
    }
}
