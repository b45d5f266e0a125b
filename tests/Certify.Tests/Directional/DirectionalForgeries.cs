using Certify.Checker.Algebra.Planar;
using Certify.Checker.Certificates;
using Certify.Checker.Directional;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Families.Directional;
using static Certify.Checker.Directional.RouteEvidence;
using static Certify.Tests.Directional.Samples;

namespace Certify.Tests.Directional;

/// <summary>Certificates that each break one condition of a checker, and keep the others as far as they can.</summary>
internal static class DirectionalForgeries
{
    private const string Staircase = "(0,1),(1,2),(3,2),(4,3)";

    public static IReadOnlyDictionary<string, Func<Certificate>> Makers { get; } = new Dictionary<string, Func<Certificate>>
    {
        ["annihilator: a relation left out"] = () => Annihilators(WithoutLastRelation),
        ["annihilator: a false step in place of a relation"] = () => Annihilators(basis => WithoutLastRelation(basis) with { Steps = [new(basis.Pivots[^1], [0]), .. basis.Steps] }),
        ["annihilator: a step twice"] = () => Annihilators(basis => WithoutLastRelation(basis) with { Steps = [.. basis.Steps, basis.Steps[^1]] }),
        ["annihilator: rows that do not cancel"] = () => Annihilators(basis => WithRelation(basis, [basis.Steps[0].Row])),
        ["annihilator: an empty relation"] = () => Annihilators(basis => WithRelation(basis, [])),
        ["annihilator: a relation twice"] = () => Annihilators(basis => WithRelation(basis, basis.Relations.First(relation => relation.Contains(basis.Steps[0].Row)))),
        ["family: k of a rule"] = () => Family(real => real with { Formula = real.Formula with { Rules = [real.Formula.Rules[0] with { K = 6 }] } }),
        ["family: the condition of a rule"] = () => Family(real => real with { Formula = real.Formula with { Rules = [real.Formula.Rules[0] with { Ly = 2 }] } }),
        ["family: k otherwise"] = () => Family(real => real with { Formula = real.Formula with { Otherwise = 4 } }),
        ["family: too short a period in y"] = () => OneCell(CaseStudy),
        ["family: too short a period in x"] = () => OneCell("NE3N"),
        ["family: a case without its relations"] = () => Family(real => real with
        {
            Formula = real.Formula with { Rules = [real.Formula.Rules[0] with { K = 2 }] },
            Z = real.Z with { Cases = [real.Z.Cases[1], .. real.Z.Cases.Skip(1)] },
        }),
        ["family: another word"] = () => Family(real => real with { Family = new(WordText.Parse("NE2N")) }),
        ["family: checks that anticommute"] = Anticommuting,
        ["word: length"] = () => OfWord(real => real with { Length = 5 }),
        ["word: an odd difference left out"] = () => OfWord(real => real with { Odd = [new(2, 0)], Basis = [new(2, 0)], Index = null, BasisFromOdd = [[1]], OddFromBasis = [[1]] }),
        ["word: an even difference listed"] = () => OfWord(real => real with
        {
            Odd = [new(1, 1), .. real.Odd],
            Basis = [new(2, 0), new(1, 1)],
            Index = 2,
            BasisFromOdd = [[0, 1, 0], [1, 0, 0]],
            OddFromBasis = [[0, 1], [1, 0], [1, 2]],
        }),
        ["word: too coarse a lattice"] = () => OfWord(real => real with { Basis = [new(4, 0), new(4, 2)], Index = 8, BasisFromOdd = [[2, 0], [0, 1]] }),
        ["word: too fine a lattice"] = () => OfWord(real => real with { Basis = [new(1, 0), new(0, 2)], Index = 2, OddFromBasis = [[2, 0], [4, 1]] }),
        ["word: a zero vector in the basis"] = () =>
            Prove<WordCertificate>("directional(word=N)") with { Basis = [GridVector.Zero], BasisFromOdd = [[]] },
        ["word: index"] = () => OfWord(real => real with { Index = 8 }),
        ["word: an infinite index"] = () => OfWord(real => real with { Index = null }),
        ["route: another word"] = () => OfRoute(Staircase, new Realized(WordText.Parse("NE3"))),
        ["route: a word that stops short"] = () => OfRoute(Staircase + ",(9,0)", new Realized(WordText.Parse("NE2N"))),
        ["route: a repeat ignored"] = () => OfRoute("(0,1),(0,1),(1,2)", new Realized(WordText.Parse("NE2"))),
        ["route: a step called no step"] = () => OfRoute(Staircase, new NotAStep(new(1, 2))),
        ["route: an offset that is not listed"] = () => OfRoute(Staircase, new NotAStep(new(2, 2))),
        ["route: one end twice"] = () => OfRoute(Staircase, new TwoEnds(new(2, 2), new(2, 2))),
        ["route: the start as an end"] = () => OfRoute(Staircase, new TwoEnds(new(2, 2), new(0, 0))),
        ["route: a region that a step leaves"] = () => OfRoute(Staircase, new Unreachable([new(0, 0)], new(4, 3))),
        ["route: a region without the origin"] = () => OfRoute(Staircase, new Unreachable([], new(4, 3))),
        ["route: an offset inside the region"] = () => OfRoute("(0,1)", new Unreachable([new(0, 0), new(0, 1)], new(0, 1))),
        ["route: an unreachable offset that is not listed"] = () => OfRoute("(0,1)", new Unreachable([new(0, 0), new(0, 1)], new(4, 3))),
    };

    /// <summary>With no other evidence, so that k rests on the annihilators alone.</summary>
    public static CodeCertificate Annihilators(Func<RelationBasis, RelationBasis> change)
    {
        var real = Prove<CodeCertificate>($"directional(word={CaseStudy}, torus=6x6)");
        return CodeCertificate.From(real.CodeSubject, [.. real.Evidence.OfType<AnnihilatorEvidence>().Select(item => item.Sector == Sector.X ? item with { Basis = change(item.Basis) } : item)]);
    }

    private static RelationBasis WithoutLastRelation(RelationBasis basis) => basis with { Relations = [.. basis.Relations.SkipLast(1)], Pivots = basis.Pivots[..^1] };

    private static RelationBasis WithRelation(RelationBasis basis, int[] relation) =>
        new([.. basis.Relations, relation], [.. basis.Pivots, basis.Steps[0].Row], [.. basis.Steps.Skip(1)]);

    private static FamilyCertificate Family(Func<FamilyCertificate, FamilyCertificate> forge) => forge(Prove<FamilyCertificate>($"directional(word={CaseStudy}, torus=all)"));

    /// <summary>The one case of a 2 by 2 period, truly solved, so that only the cofactors are false.</summary>
    private static FamilyCertificate OneCell(string word)
    {
        var real = Prove<FamilyCertificate>($"directional(word={word}, torus=all)");
        FamilyEvidence[] sides = [.. real.Sides.Select(side => side.Evidence with { Cases = [OnlyCase(side.Check)] })];
        return real with { Formula = new(2, 2, [], 0), X = sides[0], Z = sides[1] };
    }

    /// <summary>Each polynomial of NE is a monomial, so all the rest is true.</summary>
    private static FamilyCertificate Anticommuting()
    {
        var word = WordText.Parse("NE");
        return new(new(word), new(2, 2, [], 0), Side(QuasiCyclicForm.Of(word, Sector.X)), Side(QuasiCyclicForm.Of(word, Sector.Z)));

        static FamilyEvidence Side(QuasiCyclicForm check) => new(
            new(check.Even.Reflected * LaurentPolynomial.Period(new(1, 0)), new()), new(check.Even.Reflected * LaurentPolynomial.Period(new(0, 1)), new()), [OnlyCase(check)]);
    }

    private static RelationBasis OnlyCase(QuasiCyclicForm check) => RelationFinder.Find(FamilyEvidence.Matrix(check, default, GridLattice.Of(1, 1)));

    private static WordCertificate OfWord(Func<WordCertificate, WordCertificate> forge) => forge(Prove<WordCertificate>("directional(word=NE2N)"));

    private static RouteCertificate OfRoute(string offsets, RouteEvidence evidence) => new(new(GridText.Vectors(offsets)), evidence is Realized, evidence);
}
