using Certify.Checker.Algebra;
using Certify.Checker.Barrier;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Smt.Layer;
using Certify.Smt.Stabilizer;
using static Certify.Smt.BitVectors;
using static Certify.Smt.Terms;

namespace Certify.Smt.Barrier;

internal sealed class ClosedSetSmtEncoder : SmtEvidenceEncoder<ClosedSetEvidence>
{
    /// <summary>The most pairs of a state and a flip that the solver is asked to go through.</summary>
    private const int MaxSteps = 100_000;

    public override bool TryEncode(ClosedSetEvidence evidence, CodeCertificate certificate, SmtScript script)
    {
        var (code, (sector, lower, detectors, duals, states)) = (certificate.Code, evidence);
        var ranks = certificate
            .Evidence.OfType<RankEvidence>()
            .DistinctBy(rank => rank.Sector)
            .Select(rank => $"{rank.Basis.RowCount}")
            .ToArray();
        if (!evidence.Fits(code) || ranks.Length != 2 || detectors.RowCount > code.Qubits)
        {
            script.Fail("The closed set fits the code, and both ranks have evidence.");
            return true;
        }
        if ((long)states.RowCount * code.Qubits > MaxSteps)
        {
            return false;
        }
        var (checks, length, title) = (
            code.Stabilizers(sector.Opposite()),
            states.ColumnCount,
            $"{sector.Barrier()} >= {lower}");
        script.Refute(
            $"{title}: there are k detectors.",
            "QF_LIA",
            Assert(Not($"(= {Sum([.. ranks, $"{detectors.RowCount}"])} {code.Qubits})")));
        var (x, z) = sector == Sector.X ? (duals, detectors) : (detectors, duals);
        script.Refute(
            $"{title}: the detectors and their duals commute with every check.",
            Logic,
            CodeSmtEncoder.NotAllCommute(
                code,
                [.. x.Rows.Select(row => new Pauli(row, [])), .. z.Rows.Select(row => new Pauli([], row))]));
        script.Refute(
            $"{title}: each detector anticommutes with its own dual alone, so together they detect every logical.",
            Logic,
            MatrixQueries.AreInverse(duals, detectors.Transpose));

        string sort = MatrixQueries.Sort(length), zero = Literal([], length);
        string set = $"(define-fun inside ((v {sort})) Bool {OneOf("v", states)})\n"
            + Define("checks", sort, Literal([.. Enumerable.Range(0, checks.RowCount)], length)) + Declare(sort, "s");
        script.Refute(
            $"{title}: the set holds the state of the identity, and that of no logical.",
            Logic,
            set
                + Assert(
                    Or(Not($"(inside {zero})"), $"(and (inside s) (= (bvand s checks) {zero}) (not (= s {zero})))")));
        script.Refute($"{title}: no flip leaves the set for a state that violates fewer checks than that.", Logic,
            set + Declare(sort, "flip") + MatrixQueries.DefineLight(length, Math.Min(lower - 1, checks.RowCount))
            + Assert(OneOf("flip", ClosedSetEvidence.Flips(checks, detectors)))
            + Assert("(and (inside s) (light (bvand (bvxor s flip) checks)) (not (inside (bvxor s flip))))"));
        script.TakeAsGiven("a closed set of states without a logical bounds the energy barrier from below");
        return true;
    }

    private static string OneOf(string name, SparseMatrix rows) =>
        Or(rows.Rows.Select(row => $"\n (= {name} {Literal(row, rows.ColumnCount)})"))
            .Replace(" \n", "\n", StringComparison.Ordinal);
}
