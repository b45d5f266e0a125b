using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Directional;
using Certify.Checker.Stabilizer;
using Certify.Lean.Distance;
using Certify.Lean.Stabilizer;
using static Certify.Lean.LeanText;

namespace Certify.Lean.Directional;

internal sealed class AnnihilatorEncoder : LeanEvidenceEncoder<AnnihilatorEvidence>
{
    public override void Encode(AnnihilatorEvidence evidence, LeanCode code)
    {
        var (sector, basis, script) = (evidence.Sector, evidence.Basis, code.Script);
        var (matrix, checks, dimension) = (code.Code.Stabilizers(sector), code.Checks(sector), basis.Dimension);
        if ((long)dimension * matrix.EntryCount
                + basis.Steps.Sum(step => step.Columns.Sum(column => (long)matrix.Transpose[column].Length))
            > 2 * LeanProblem.MaxEntries)
        {
            return;
        }
        script.Import("Certify.Directional.Relations");
        script.Comment(
            $"The relations among the rows of {checks}: a basis, and steps which show that there are no others.");
        string columns = code.Transposed(sector),
            data = script.Define(
                $"relations{sector}",
                "Directional.Basis",
                DirectionalText.Basis(basis, matrix, column => column));
        string theorem = script.Theorem(
            $"annihilator_{sector}",
            $"Directional.HasDimension {dimension} (Directional.Relation {checks})",
            $"Directional.of_checkAnnihilator {columns} {data} {Decide}");
        foreach (
            var (relation, lemma, isLower) in new[] { ("AtLeast", "at_least", true), ("AtMost", "at_most", false) })
        {
            BoundForm form = new(
                AnnihilatorEvidence.QuantityOf(sector),
                isLower,
                t => $"Directional.Relations{relation} {checks} {t}",
                $"Directional.relations_{lemma}_weaken");
            code.Prove($"annihilator_{sector}_{lemma}", form, dimension, $"⟨{dimension}, {theorem}, Nat.le_refl _⟩");
        }
        code.ProveRank(sector, Math.Max(0, matrix.RowCount - dimension), $"Directional.has_rank {theorem} {Decide}");
    }
}
