using System.Text;
using Certify.Checker.Algebra.Planar;
using Certify.Checker.Directional;
using static Certify.Smt.BitVectors;
using static Certify.Smt.Terms;

namespace Certify.Smt.Directional;

/// <summary>
/// Commutation on every torus. Of k, the identities and finitely many cases: no query states it of every torus.
/// </summary>
internal sealed class FamilySmtEncoder : SmtEncoder<FamilyCertificate>
{
    private const int MaxWork = 5000;

    public override void Encode(FamilyCertificate certificate, SmtScript script)
    {
        var (formula, box) = (certificate.Formula, certificate.Formula.Box);
        TorusClass[] classes = [.. formula.Classes];
        var (x, z) = (certificate.Sides.First().Check, certificate.Sides.Last().Check);
        script.Comment($"u and v shift by (2,0) and (0,2). The X check is {x} and the Z check is {z}.");
        script.Refute("The checks commute on every torus.", "ALL", OverlapIsOdd((x.Even, z.Even), (x.Odd, z.Odd)));
        script.TakeAsGiven("these two polynomials, which Certify derives, are the checks of the word");
        script.Cover("commutation");
        script.Coverage.WhyNot = "too general";
        if (classes.Length * box.Index > MaxWork)
        {
            return;
        }
        foreach (var (sector, check, evidence) in certificate.Sides)
        {
            Member(evidence.Horizontal, new(box.Width, 0));
            Member(evidence.Vertical, new(0, box.Height));
            StringBuilder text = new(AnnihilatorSmtEncoder.Legend);
            string[] statements =
            [
                .. classes
                    .Zip(evidence.Cases)
                    .SelectMany(entry =>
                        AnnihilatorSmtEncoder.Statements(
                            FamilyEvidence.Matrix(check, entry.First, box),
                            entry.Second,
                            $"t{entry.First.Lx}_{entry.First.Twist}_{entry.First.Ly}.",
                            text)),
            ];
            script.Refute(
                $"For each class t<Lx>_<twist>_<Ly> of tori, the {sector} relations on {box} cells have the "
                    + "basis given.",
                Logic,
                text + AssertNotAll(statements));

            void Member(Cofactors cofactors, GridVector shift) =>
                script.Refute(
                    $"{LaurentPolynomial.Period(shift)} is in the ideal of the {sector} check.",
                    Logic,
                    SumIsNotZero(
                        (cofactors.Even, check.Even),
                        (cofactors.Odd, check.Odd),
                        (new(GridVector.Zero), LaurentPolynomial.Period(shift))));
        }
        script.Refute(
            "On every class of tori, k is the sum of the two dimensions.",
            "QF_LIA",
            FormulaFails(certificate, classes));
    }

    /// <summary>Asserts that an X check meets some Z check oddly, whichever points the torus identifies.</summary>
    private static string OverlapIsOdd(params (LaurentPolynomial X, LaurentPolynomial Z)[] sublattices)
    {
        var pairs = from sublattice in sublattices
                    from x in sublattice.X.Terms
                    from z in sublattice.Z.Terms
                    select $"(meet (- {Integer(x.X)} {Integer(z.X)}) (- {Integer(x.Y)} {Integer(z.Y)}))";
        return "; Fix any torus and any two checks. Whether two of their terms meet depends only on their difference.\n"
            + "(declare-fun meet (Int Int) (_ BitVec 1))\n"
            + Assert($"(= {Apply("bvxor", "#b0", pairs)} #b1)");
    }

    /// <summary>
    /// Asserts that the products do not sum to zero. A polynomial is a bit vector, and the solver multiplies by
    /// shifting.
    /// </summary>
    private static string SumIsNotZero(params (LaurentPolynomial Left, LaurentPolynomial Right)[] products)
    {
        var (leftCorner, leftSize) = Bounds(products.Select(product => product.Left));
        var (rightCorner, rightSize) = Bounds(products.Select(product => product.Right));
        var grid = GridLattice.Of(leftSize.X + rightSize.X + 1, leftSize.Y + rightSize.Y + 1);
        int width = (grid.Index!.Value + 3) / 4 * 4;
        var definitions = products.Select(
            (product, index) =>
                Define(
                    $"p{index}",
                    $"(_ BitVec {width})",
                    Literal([.. product.Right.Terms.Select(term => grid.CosetOf(term - rightCorner))], width)));
        var shifts = products.SelectMany(
            (product, index) =>
                product.Left.Terms.Select(term => $"(bvshl p{index} (_ bv{grid.CosetOf(term - leftCorner)} {width}))"));
        return $"; {string.Join(" + ", products.Select(product => $"({product.Left}) ({product.Right})"))} = 0, "
            + $"where u shifts by 1 bit and v by {grid.Width}.\n"
            + string.Concat(definitions)
            + Assert(Not($"(= {Apply("bvxor", $"(_ bv0 {width})", shifts)} (_ bv0 {width}))"));
    }

    private static (GridVector Corner, GridVector Size) Bounds(IEnumerable<LaurentPolynomial> polynomials)
    {
        GridVector[] terms = [GridVector.Zero, .. polynomials.SelectMany(polynomial => polynomial.Terms)];
        GridVector corner = new(terms.Min(term => term.X), terms.Min(term => term.Y));
        return (corner, new GridVector(terms.Max(term => term.X), terms.Max(term => term.Y)) - corner);
    }

    private static string FormulaFails(FamilyCertificate certificate, TorusClass[] classes)
    {
        var formula = certificate.Formula;
        string k = formula
            .Rules.Reverse()
            .Aggregate($"{formula.Otherwise}", (rest, rule) =>
                "(ite "
                + $"{And(formula.Conditions(rule).Select(condition => $"(= {condition.Name} {condition.Remainder})"))} "
                + $"{rule.K} {rest})");
        return $"(define-fun k ((Lx Int) (twist Int) (Ly Int)) Int {k})\n"
            + AssertNotAll(
                classes.Select(
                    (torus, index) =>
                        $"(= (k {torus.Lx} {torus.Twist} {torus.Ly}) (+ {certificate.X.Cases[index].Dimension} "
                        + $"{certificate.Z.Cases[index].Dimension}))"));
    }
}
