using System.Text;
using Certify.Checker.Algebra;
using Certify.Checker.Barrier;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Smt.Layer;
using Certify.Smt.Stabilizer;
using static Certify.Smt.BitVectors;
using static Certify.Smt.Terms;

namespace Certify.Smt.Barrier;

internal sealed class WalkSmtEncoder : SmtEvidenceEncoder<WalkEvidence>
{
    private const int MaxFlips = 2_000;
    private const int MaxCost = 200;

    public override bool TryEncode(WalkEvidence evidence, CodeCertificate certificate, SmtScript script)
    {
        var (code, (sector, flips, partner, cost)) = (certificate.Code, evidence);
        if (!evidence.Fits(code))
        {
            script.Fail("The walk flips qubits of the code.");
            return true;
        }
        if (flips.Length > MaxFlips || cost > MaxCost)
        {
            return false;
        }
        var checks = code.Stabilizers(sector.Opposite());
        var changes = ClosedSetEvidence.Flips(checks, SparseMatrix.FromRows(code.Qubits, [partner]));
        var (length, title) = (changes.ColumnCount, $"{sector.Barrier()} <= {cost}");
        StringBuilder text = new(
            "; s<i> is the state after i flips: a bit for each check, and a last one for the partner.\n");
        text.Append(MatrixQueries.DefineLight(length, cost))
            .Append(Define("s0", MatrixQueries.Sort(length), Literal([], length)));
        foreach (var (step, qubit) in flips.Index())
        {
            text.Append(
                Define($"s{step + 1}", MatrixQueries.Sort(length), $"(bvxor s{step} {Literal(changes[qubit], length)})")
            );
        }
        text.Append(Define("partner", MatrixQueries.Sort(length), Literal([checks.RowCount], length)));
        text.Append(
            AssertNotAll([
                .. flips.Select((_, step) => $"(light (bvand s{step + 1} (bvnot partner)))"),
                $"(= s{flips.Length} partner)",
            ]));
        script.Refute(
            $"{title}: the walk never violates more checks, and its end anticommutes with the partner alone.",
            Logic,
            text.ToString());
        script.Refute(
            $"{title}: the partner commutes with every check.",
            Logic,
            CodeSmtEncoder.NotAllCommute(code, [sector == Sector.X ? new([], partner) : new(partner, [])]));
        script.TakeAsGiven("the states along a walk, which Certify lists, show its cost and that it ends in a logical");
        return true;
    }
}
