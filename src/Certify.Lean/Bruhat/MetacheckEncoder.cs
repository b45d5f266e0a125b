using Certify.Checker.Bruhat;
using Certify.Lean.Distance;
using Certify.Lean.Stabilizer;
using static Certify.Lean.LeanText;

namespace Certify.Lean.Bruhat;

internal sealed class MetacheckEncoder : LeanEvidenceEncoder<MetacheckEvidence>
{
    // The kernel compares every pair of rows.
    private const int MaxRelations = 400;

    public override void Encode(MetacheckEvidence evidence, LeanCode code)
    {
        if (evidence.Relations is { RowCount: > MaxRelations } or { EntryCount: > LeanProblem.MaxEntries })
        {
            return;
        }
        var script = code.Script;
        script.Import("Certify.Bruhat.Metachecks");
        script.Comment($"Metachecks: sets of {evidence.Sector} checks of which every error violates an even number.");
        string checks = code.Checks(evidence.Sector),
            relations = script.Define("metachecks", "Matrix", Matrix(evidence.Relations));
        string valid = script.Conclude(
            "are_metachecks",
            $"Bruhat.AreMetachecks {checks} {relations}",
            $"Bruhat.of_checkMetachecks {Decide}");
        BoundForm form = new(
            evidence.Quantity,
            IsLower: true,
            count => $"Bruhat.MetachecksAtLeast {checks} {count}",
            "Bruhat.metachecks_weaken");
        code.Prove("metacheck_count", form, evidence.Relations.RowCount, $"Bruhat.count_metachecks {valid} {Decide}");
    }
}
