using Certify.Checker.Algebra.Planar;
using Certify.Checker.Directional;
using Certify.Checker.Distance;
using static Certify.Lean.Directional.DirectionalText;
using static Certify.Lean.LeanText;

namespace Certify.Lean.Directional;

/// <summary>
/// One theorem over all even tori. Lean derives the polynomials from the word itself. It has them reflected and moved
/// to positive exponents, so the cofactors and column numbers are translated; they are advice, and nothing rests on
/// that.
/// </summary>
internal sealed class FamilyEncoder : LeanEncoder<FamilyCertificate>
{
    private const int MaxWork = 1500;

    /// <summary>The library has a proof, written for this word alone, of its distance on the tori 12m by 6m.</summary>
    private const string CaseStudy = "NEENEEN";
    private const string EveryTorus = "∀ Lx twist Ly : Nat, IsEvenTorus Lx twist Ly →";

    public override void Encode(FamilyCertificate certificate, LeanScript script)
    {
        var (word, formula, box) = (certificate.Family.Word, certificate.Formula, certificate.Formula.Box);
        GridVector start = new(
            word.Letters.Count(letter => letter == 'W'),
            word.Letters.Count(letter => letter == 'S'));
        int far = certificate
            .Sides.SelectMany(side => side.Check.Even.Terms.Concat(side.Check.Odd.Terms))
            .Append(GridVector.Zero)
            .Max(term => Math.Max(term.X + start.X, term.Y + start.Y));
        Open(script, "Family");
        DefineWord(script, word);
        script.Comment("The checks commute on every torus, because they do in the plane.");
        script.Theorem("commutes", "AlwaysCommutes word", $"always_commutes {2 * far + 1} {far} {Decide}");
        script.Conclude("commutation", $"{EveryTorus} IsStabilizerCode (Lx * Ly / 2) (code word Lx twist Ly)",
            "fun Lx twist Ly torus => css_is_stabilizer_code (commutes Lx twist Ly torus)");
        script.Cover("commutation");
        if (word.Letters == CaseStudy)
        {
            script.Import("Certify.Directional.Distance");
            script.Comment("Beyond the claims of the certificate: the distance on the torus 12m by 6m.");
            script.Conclude(
                "distance",
                "∀ m : Nat, 0 < m → HasDistance (12 * m * (6 * m) / 2) (code word (12 * m) 0 (6 * m)) (2 * m)",
                "case_study_distance commutes");
        }
        if (formula.Classes.Count() * box.Index > MaxWork)
        {
            return;
        }
        foreach (var (sector, check, evidence) in certificate.Sides)
        {
            WriteSide(script, sector, check, evidence, formula, far, new GridVector(far, far) - start);
        }
        script.Comment("k on every torus.");
        script.Conclude(
            "encodes",
            $"{EveryTorus}\n    Encodes (Lx * Ly / 2) (code word Lx twist Ly) "
                + $"({Formula(formula, (name, modulus) => $"{name} % {modulus}")})",
            $"always_encodes commutes relations_X relations_Z {formula.PeriodX} {formula.PeriodY}\n"
                + $"    (fun Lx twist Ly => {Formula(formula, (name, _) => name)}) {Decide} {Decide}");
        script.Cover("k");
    }

    private static void WriteSide(
        LeanScript script,
        Sector sector,
        QuasiCyclicForm check,
        FamilyEvidence evidence,
        DimensionFormula formula,
        int far,
        GridVector shift)
    {
        var box = formula.Box;
        int cells = box.Index!.Value, width = 0;
        script.Comment(
            $"The relations among the {sector} checks repeat on a box of {box} cells; "
                + "then one basis for each class of tori.");
        string horizontal = script.Define(
            $"horizontal{sector}",
            "Cofactors",
            Reflected(evidence.Horizontal, new(box.Width, 0)));
        string vertical = script.Define(
            $"vertical{sector}",
            "Cofactors",
            Reflected(evidence.Vertical, new(0, box.Height)));
        string bases = script.Define($"bases{sector}", "List Basis", List(formula.Classes.Zip(evidence.Cases, Case)));
        script.Theorem(
            $"relations_{sector}",
            $"HasRelations ({(sector == Sector.X ? 'x' : 'z')}Sites word) {box.Width} {box.Height} {bases}",
            $"has_relations {width} {far} {horizontal} {vertical} {Decide} {Decide} {Decide}");

        string Reflected(Cofactors cofactors, GridVector period)
        {
            GridVector[] terms = [GridVector.Zero, period, .. cofactors.Even.Terms, .. cofactors.Odd.Terms];
            GridVector corner = new(terms.Max(term => term.X), terms.Max(term => term.Y));
            width = Math.Max(width, corner.X - terms.Min(term => term.X) + far + 1);
            return $"({Points(cofactors.Even.Terms.Select(term => corner - term))}, "
                + $"{Points(cofactors.Odd.Terms.Select(term => corner - term))}, "
                + $"{Point(corner + shift - period)})";
        }

        string Case(TorusClass torus, RelationBasis basis)
        {
            GridVector[] shifts = [shift, shift, new(torus.Lx / 2, 0), new(torus.Twist / 2, torus.Ly / 2)];
            return Basis(basis, FamilyEvidence.Matrix(check, torus, box), column =>
                column - column % cells + box.CosetOf(box.Cosets.ElementAt(column % cells) - shifts[column / cells]));
        }
    }

    private static string Formula(DimensionFormula formula, Func<string, int, string> remainder) =>
        string.Concat(
            formula.Rules.Select(rule =>
                "if "
                + $"{string.Join(" ∧ ", formula.Conditions(rule).Select(condition => $"{remainder(condition.Name, condition.Modulus)} = {condition.Remainder}").DefaultIfEmpty("True"))} "
                + $"then {rule.K} else ")) + formula.Otherwise;
}
