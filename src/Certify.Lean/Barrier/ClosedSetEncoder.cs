using Certify.Checker.Barrier;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Lean.Distance;
using Certify.Lean.Stabilizer;
using static Certify.Lean.LeanText;

namespace Certify.Lean.Barrier;

internal sealed class ClosedSetEncoder : LeanEvidenceEncoder<ClosedSetEvidence>
{
    /// <summary>The most flips and comparisons of states that the kernel is asked for, all in one theorem.</summary>
    private const int MaxSteps = 30_000;

    public override void Encode(ClosedSetEvidence evidence, LeanCode code)
    {
        var ((sector, lower, detectors, duals, states), script) = (evidence, code.Script);
        if (!evidence.Fits(code.Code))
        {
            script.Fail("The closed set does not fit the code.");
            return;
        }
        var checks = code.Code.Stabilizers(sector.Opposite());
        if (states.RowCount * ((long)code.N + 2L * states.RowCount) > MaxSteps
            || detectors.RowCount * (long)(checks.EntryCount + code.N) > 4 * MaxSteps
            || (long)detectors.EntryCount + duals.EntryCount + states.EntryCount > LeanProblem.MaxEntries
            || code.Rank(sector) is not { } same
            || code.Rank(sector.Opposite()) is not { } other)
        {
            return;
        }
        script.Import("Certify.Barrier.ClosedSet");
        script.Comment(
            $"The detectors tell every {sector} logical from the stabilizers, "
                + "and no cheaper walk leaves the states.");
        string name = script.Define($"detectors{sector}", "Matrix", Matrix(detectors));
        string pairing =
            $"{script.Define($"detectorColumns{sector}", "Matrix", Matrix(detectors.Transpose))} "
            + $"{script.Define($"duals{sector}", "Matrix", Matrix(duals))}";
        string complete = script.Theorem(
            $"complete_{sector}",
            $"Barrier.Complete {BarrierForms.Operands(code, sector)} {name}",
            $"Barrier.of_checkComplete {code.IsCssCodeFrom(sector)} {same.Theorem} {other.Theorem} {pairing} {Decide}");
        string flips = script.Define($"flips{sector}", "Matrix", Matrix(ClosedSetEvidence.Flips(checks, detectors)));
        code.Prove(
            $"closed_{sector}",
            BarrierForms.AtLeast(code, sector),
            lower,
            $"Barrier.of_checkClosed {complete} {flips} "
                + $"{script.Define($"states{sector}", "Matrix", Matrix(states))} {Decide}");
    }
}
