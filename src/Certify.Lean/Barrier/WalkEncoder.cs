using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Barrier;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Lean.Distance;
using Certify.Lean.Stabilizer;
using static Certify.Lean.LeanText;

namespace Certify.Lean.Barrier;

internal sealed class WalkEncoder : LeanEvidenceEncoder<WalkEvidence>
{
    private const int MaxFlips = 1_000;

    public override void Encode(WalkEvidence evidence, LeanCode code)
    {
        var (sector, script) = (evidence.Sector, code.Script);
        if (!evidence.Fits(code.Code))
        {
            script.Fail("The walk names a qubit that the code lacks.");
            return;
        }
        int[][] violated =
        [
            .. WalkChecker.Syndromes(code.Code.Stabilizers(sector.Opposite()), evidence.Flips.Take(MaxFlips)),
        ];
        if (evidence.Flips.Length > MaxFlips || violated.Sum(checks => checks.Length) > LeanProblem.MaxEntries)
        {
            return;
        }
        script.Import("Certify.Barrier.Walk");
        script.Comment($"A walk of {sector} flips to a logical operator, and the checks violated after each flip.");
        string[] data =
        [
            code.Transposed(sector.Opposite()),
            script.Define($"violated{sector}", "Matrix", Matrix(violated)),
            script.Define($"walk{sector}", "List Nat", List(evidence.Flips)),
            List(evidence.Partner),
        ];
        code.Prove(
            $"walk_{sector}",
            BarrierForms.AtMost(code, sector),
            evidence.Cost,
            $"Barrier.of_checkWalk {string.Join(' ', data)} {Decide}");
    }
}
