using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Distance;
using static Certify.Lean.LeanText;

namespace Certify.Lean.Stabilizer;

/// <summary>A lower bound from information sets. The kernel visits every sum itself.</summary>
internal sealed class EnumerationEncoder : LeanEvidenceEncoder<EnumerationEvidence>
{
    /// <summary>The cost of comparing a light word with one stabilizer, in the steps of a search. Any other word is one step.</summary>
    private const int ComparisonSteps = 4;

    public override void Encode(EnumerationEvidence evidence, LeanCode code)
    {
        var (sector, lower, sets) = evidence;
        var normalizer = Normalizer.Of(code.Code.Problem(sector));
        double steps = evidence.Words() + sets.Sum(set => (set.Rows.RowCount + 1.0) * (normalizer.Checks.EntryCount + normalizer.Length));
        if (steps > code.Script.MaxSearchSteps || sets.Sum(set => (long)set.Rows.EntryCount) > CodeEncoder.MaxEntries)
        {
            return;
        }
        int heaviest = normalizer.HeaviestBelow(lower);
        var stabilizers = LightStabilizers.Of(sets, normalizer, heaviest, (int)Math.Sqrt((code.Script.MaxSearchSteps - steps) / ComparisonSteps));
        var doubledRank = sector == Sector.Pauli ? RankProver.Of(normalizer.Checks, sector) : null;
        if (stabilizers is null || (doubledRank is null ? code.Rank(sector.Opposite()) is null : !RankEncoder.Fits(doubledRank)))
        {
            return;
        }

        var script = code.Script;
        string proof = script.InNamespace($"Enumeration{sector}", () =>
        {
            script.Import(doubledRank is null ? "Certify.Enumeration" : "Certify.Doubling");
            script.Comment($"No word of weight {heaviest} or less is a logical operator.");
            string checks = doubledRank is null ? code.Checks(sector.Opposite()) : $"(Enumeration.doubledChecks {code.N} {code.Generators})";
            string products = script.Define("stabilizers", "Matrix", Matrix(stabilizers));
            string goal = script.Define(
                "goal", "Enumeration.Goal", $"⟨{normalizer.Length}, {checks}, {heaviest}, {normalizer.Stabilizers.ColumnCount}, {code.Checks(sector)}, {products}⟩");
            string rank = doubledRank is null ? code.Rank(sector.Opposite())!.Theorem
                : script.Theorem("rank", $"HasRank {checks} {doubledRank.Basis.RowCount}", RankEncoder.Proof(doubledRank, script));
            string forces = sets.Aggregate($"(Enumeration.forces_nil {goal})", (others, set) =>
                $"(Enumeration.forces_append {script.InNamespace("Set", () => new InformationSetProof(script, goal, set, heaviest).Write(checks, rank))}\n  {others})");

            // The load at which the columns in more sets than that are just the ones that a light word can take.
            int load = EnumerationEvidence.Loads(sets.Select(set => set.Columns)).ElementAtOrDefault(heaviest);
            string reached = script.Theorem("reached", $"Enumeration.Reached {goal}", $"Enumeration.of_forces {forces} {load} {Decide}");
            return $"Enumeration.{(doubledRank is null ? $"pure_of_reached {code.IsCssCodeFrom(sector)}" : $"of_reached {code.IsStabilizerCode}")} {heaviest} {products} {reached} {Decide}";
        });
        code.Prove($"enumeration_{sector}", code.AtLeast(sector), lower, proof);
    }
}
