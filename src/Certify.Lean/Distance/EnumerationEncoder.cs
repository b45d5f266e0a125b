using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Distance;
using Certify.Distance;
using static Certify.Lean.LeanText;

namespace Certify.Lean.Distance;

/// <summary>A lower bound from information sets. The kernel visits every sum itself.</summary>
internal static class EnumerationEncoder
{
    /// <summary>
    /// The cost of comparing a light word with one stabilizer, in the steps of a search. Any other word is one step.
    /// </summary>
    private const int ComparisonSteps = 4;

    public static Proved? Prove(EnumerationEvidence evidence, LeanProblem posed)
    {
        var (sector, lower, sets) = evidence;
        var normalizer = Normalizer.Of(posed.Problem);
        double steps =
            evidence.Words()
            + sets.Sum(set => (set.Rows.RowCount + 1.0) * (normalizer.Checks.EntryCount + normalizer.Length));
        if (steps > posed.Script.MaxSearchSteps || sets.Sum(set => (long)set.Rows.EntryCount) > LeanProblem.MaxEntries)
        {
            return null;
        }
        int heaviest = normalizer.HeaviestBelow(lower);
        var stabilizers = LightStabilizers.Of(
            sets,
            normalizer,
            heaviest,
            (int)Math.Sqrt((posed.Script.MaxSearchSteps - steps) / ComparisonSteps));
        var doubledRank = sector == Sector.Pauli ? RankProver.Of(normalizer.Checks, sector) : null;
        if (stabilizers is null || (doubledRank is null ? posed.CheckRank is null : !RankEncoder.Fits(doubledRank)))
        {
            return null;
        }

        var script = posed.Script;
        string proof = script.InNamespace($"Enumeration{sector}", () =>
        {
            script.Import(doubledRank is null ? "Certify.Enumeration" : "Certify.Doubling");
            script.Comment($"No word of weight {heaviest} or less is a logical operator.");
            string checks = doubledRank is null
                ? posed.Checks
                : $"(Enumeration.doubledChecks {posed.N} {posed.Checks})";
            string products = script.Define("stabilizers", "Matrix", Matrix(stabilizers));
            string goal = script.Define(
                "goal",
                "Enumeration.Goal",
                $"⟨{normalizer.Length}, {checks}, {heaviest}, {normalizer.Stabilizers.ColumnCount}, "
                    + $"{posed.Trivial}, {products}⟩");
            string rank = doubledRank is null
                ? posed.CheckRank!.Theorem
                : script.Theorem(
                    "rank",
                    $"HasRank {checks} {doubledRank.Basis.RowCount}",
                    RankEncoder.Proof(doubledRank, script));
            string forces = sets.Aggregate($"(Enumeration.forces_nil {goal})", (others, set) =>
                "(Enumeration.forces_append "
                + $"{script.InNamespace("Set", () => new InformationSetProof(script, goal, set, heaviest).Write(checks, rank))}\n  "
                + $"{others})");

            // The load at which the columns in more sets than that are just the ones that a light word can take.
            int load = EnumerationEvidence.Loads(sets.Select(set => set.Columns)).ElementAtOrDefault(heaviest);
            string reached = script.Theorem(
                "reached",
                $"Enumeration.Reached {goal}",
                $"Enumeration.of_forces {forces} {load} {Decide}");
            string lemma = doubledRank is null
                ? $"pure_of_reached {posed.Premise}"
                : $"dressed_of_reached {posed.Dressed} {posed.Premise}.1 {posed.Premise}.2";
            return $"Enumeration.{lemma} {heaviest} {products} {reached} {Decide}";
        });
        return new(lower, proof);
    }
}
