using Certify.Checker.Algebra;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Distance;
using static Certify.Lean.LeanText;

namespace Certify.Lean.Distance;

/// <summary>
/// A distance problem in a Lean file, whichever subject poses it: its names, and what is proved of it.
/// </summary>
/// <param name="Problem">The problem.</param>
/// <param name="Script">The file.</param>
/// <param name="Trivial">The name of the given trivial rows.</param>
/// <param name="Checks">The name of the given checks.</param>
/// <param name="Premise">
/// A proof of <c>IsCssCode n trivial checks</c>. In the Pauli sector, of <c>Fits</c> for the one and for the other.
/// </param>
internal sealed record LeanProblem(
    DistanceProblem Problem, LeanScript Script, string Trivial, string Checks, string Premise)
{
    public const int MaxColumns = 4096;

    /// <summary>The most ones in the matrices of a subject, and in those of one item of evidence.</summary>
    public const int MaxEntries = 60_000;

    public int N => Problem.Length;

    public Proved? TrivialRank { get; init; }

    public Proved? CheckRank { get; init; }

    /// <summary>A smaller bound that is still worth a search, if the one in the evidence is out of reach.</summary>
    public int? Fallback { get; init; }

    public BoundForm AtLeast => Form(isLower: true);

    public BoundForm AtMost => Form(isLower: false);

    /// <summary>The named arguments with which a lemma about dressed distances speaks of this problem.</summary>
    public string Dressed => $"(n := {N}) (gauge := {Trivial}) (h := {Checks})";

    public static bool Fits(params IReadOnlyList<SparseMatrix> matrices) =>
        matrices.All(matrix => matrix.RowCount <= MaxColumns)
            && matrices.Sum(matrix => (long)matrix.EntryCount) <= MaxEntries;

    /// <summary>Proves the premise about two matrices that the script has defined.</summary>
    public static LeanProblem Of(DistanceProblem problem, string trivial, string checks, LeanScript script)
    {
        script.Import("Certify.Stabilizer");
        script.Import("Certify.Packed");
        if (problem.Sector == Sector.Pauli)
        {
            string fits = script.Theorem(
                "fits",
                $"Fits ({problem.Length} + {problem.Length}) {trivial} ∧ Fits ({problem.Length} + "
                    + $"{problem.Length}) {checks}",
                $"⟨checkFits_iff.mp {Decide}, checkFits_iff.mp {Decide}⟩");
            return new(problem, script, trivial, checks, fits);
        }
        string columns = script.Define(
            $"columns{problem.Sector.Opposite()}",
            "Matrix",
            PackedMatrix(problem.Checks.Transpose.Rows));
        string orthogonal = script.Theorem(
            $"orthogonal_{problem.Sector}",
            $"IsCssCode {problem.Length} {trivial} {checks}",
            $"of_checkCssCode {columns} {Decide}");
        return new(problem, script, trivial, checks, orthogonal);
    }

    /// <summary>
    /// The bound of the evidence with the term that proves it, or else the best one that fits. Null if none does.
    /// </summary>
    public Proved? Prove(LowerBoundEvidence evidence)
    {
        if (evidence is PathEvidence paths && PathEncoder.Prove(paths, this) is { } shortest)
        {
            return shortest;
        }

        // A search needs no evidence, so it can stand in for any argument that is too large.
        SearchEvidence plain = new(evidence.Sector, evidence.Lower, null, []);
        ILowerBoundEncoder[] encoders = evidence switch
        {
            SearchEvidence search => [new SearchEncoder(this, search)],
            KernelSearchEvidence kernel => [new SearchEncoder(this, kernel.Search, isKernelSearch: true)],
            ListingEvidence listing => [new SearchEncoder(this, listing.Unlisted)],
            EnumerationEvidence sets => [new EnumerationEncoder(this, sets), new SearchEncoder(this, plain)],
            QubitEnumerationEvidence sets => [new EnumerationEncoder(this, sets), new SearchEncoder(this, plain)],
            _ => [new SearchEncoder(this, plain)],
        };
        return encoders[0].RequireShape() ? ProveBest(encoders, evidence.Lower) : null;
    }

    /// <summary>Proves the two ranks, and the best lower bound that fits. Returns the problem with its ranks.</summary>
    public LeanProblem Prove(LowerBoundProof proof, LeanBounds bounds)
    {
        var ranked = Script.InNamespace($"Ranks{Problem.Sector}", () => this with
        {
            TrivialRank = RankEncoder.Prove(proof.Trivial, Problem.GivenTrivial, Trivial, Script),
            CheckRank = RankEncoder.Prove(proof.Checks, Problem.GivenChecks, Checks, Script),
        });
        string one = Problem.Sector == Sector.Pauli ? "dressed_at_least_one _ _ _" : "pure_at_least_one _ _ _";
        var lower = (proof.Argument is null ? null : ranked.Prove(proof.Argument)) ?? new(1, one);
        bounds.Prove($"lower_{Problem.Sector}", AtLeast, lower.Value, lower.Theorem);
        return ranked;
    }

    /// <summary>The greatest bound up to the one given that fits; 1 if none does.</summary>
    private static int GreatestThatFits(ILowerBoundEncoder encoder, int most, long steps)
    {
        int fitting = 1;
        while (fitting < most)
        {
            int middle = (fitting + most + 1) / 2;
            (fitting, most) = encoder.Fits(middle, steps) ? (middle, most) : (fitting, middle - 1);
        }

        return fitting;
    }

    private Proved? ProveBest(ILowerBoundEncoder[] encoders, int lower)
    {
        // The larger of dX and dZ may be out of reach when d is not.
        int[] claimed = Fallback is int d and > 1 && d < lower ? [lower, d] : [lower];
        long weakerSteps = Math.Min(Script.MaxSearchSteps, LeanExport.MaxSearchSteps);
        foreach (int bound in claimed)
        {
            if (Array.Find(encoders, encoder => encoder.Fits(bound, Script.MaxSearchSteps)) is { } whole)
            {
                return whole.Prove(bound);
            }
        }

        // A bound that settles no claim is not worth more than a file's share of time.
        var (best, weaker) = encoders
            .Select(encoder => (Encoder: encoder, Bound: GreatestThatFits(encoder, claimed[^1] - 1, weakerSteps)))
            .MaxBy(found => found.Bound);
        return weaker > 1 ? best.Prove(weaker) : null;
    }

    private BoundForm Form(bool isLower)
    {
        var (relation, lemma) = isLower ? ("DistanceAtLeast", "at_least_weaken") : ("DistanceAtMost", "at_most_weaken");
        var (kind, family) = Problem.Sector == Sector.Pauli ? ("Dressed", "dressed") : ("Pure", "pure");
        return new(
            Problem.Sector.Distance(),
            isLower,
            d => $"{kind}{relation} {N} {Trivial} {Checks} {d}",
            $"{family}_{lemma}");
    }
}
