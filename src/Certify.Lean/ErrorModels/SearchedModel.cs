using Certify.Checker.Distance;
using Certify.Checker.ErrorModels;
using Certify.Lean.Distance;
using static Certify.Lean.LeanText;

namespace Certify.Lean.ErrorModels;

/// <summary>The model that a distance problem is about, in a Lean file.</summary>
/// <param name="Errors">How many it has.</param>
/// <param name="Detectors">The name of that matrix.</param>
/// <param name="Observables">The name of that matrix.</param>
/// <param name="Lower">The bound to state: the claimed one, or less if its evidence is too large.</param>
/// <param name="AtLeast">The proof of its <c>ErrorModel.AtLeast</c>, for a bound up to that.</param>
internal sealed record SearchedModel(
    int Errors, string Detectors, string Observables, int Lower, Func<int, string> AtLeast)
{
    public string About => $"{Errors} {Detectors} {Observables}";

    public static bool Fits(ErrorModel subject, ModelBound bound)
    {
        var model = bound.Searched(subject);
        return model.Errors <= LeanProblem.MaxColumns
            && LeanProblem.Fits(bound.Silent, model.Detectors)
            && model.Observables.RowCount + model.Observables.EntryCount <= LeanProblem.MaxEntries;
    }

    public static SearchedModel Write(ErrorModel subject, ModelBound bound, int claimed, LeanScript script)
    {
        var model = bound.Searched(subject);
        script.Import("Certify.ErrorModel");
        script.Import("Certify.Packed");

        // A target is only a step of the proof, so it is written for speed and not for readers.
        Func<IEnumerable<int[]>, string> write = bound.Reduction is null ? Matrix : PackedMatrix;
        script.Comment("The errors that flip each detector and each observable.");
        string detectors = script.Define("detectors", "Matrix", write(model.Detectors.Rows));
        string observables = script.Define("observables", "Matrix", write(model.Observables.Rows));
        script.Comment("Sets of errors that flip nothing. A failure is no sum of them.");
        string sets = script.Define("silentSets", "Matrix", PackedMatrix(bound.Silent.Rows));
        string columns = script.Define("observableColumns", "Matrix", PackedMatrix(model.Observables.Transpose.Rows));
        string quiet = script.Theorem(
            "silent", $"Orthogonal {sets} {observables}", $"of_checkOrthogonal (columns := {columns}) {Decide}");

        LeanBounds bounds = new(script);
        var posed = LeanProblem.Of(bound.Problem(subject), sets, detectors, script);
        Prove(posed, bound.Proof, bounds);

        // A claim past the evidence is stated all the same, for Lean to reject.
        int lower = bound.Lower < claimed ? claimed : Math.Min(claimed, bounds.Best(posed.AtLeast)!.Value);
        return new(model.Errors, detectors, observables, lower, AtLeast);

        string AtLeast(int value) => $"ErrorModel.at_least {quiet} {bounds.Weakened(posed.AtLeast, value)}";
    }

    /// <summary>A search needs no ranks, and no claim here is about them.</summary>
    private static void Prove(LeanProblem posed, LowerBoundProof proof, LeanBounds bounds)
    {
        if (proof.Argument is not (SearchEvidence or ListingEvidence))
        {
            posed.Prove(proof, bounds);
            return;
        }
        var (value, theorem) = posed.Prove(proof.Argument) ?? new(1, "pure_at_least_one _ _ _");
        bounds.Prove("lower_X", posed.AtLeast, value, theorem);
    }
}
