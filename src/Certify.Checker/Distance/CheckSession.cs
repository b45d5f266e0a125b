using Certify.Checker.Certificates;

namespace Certify.Checker.Distance;

/// <summary>
/// A plan that a certificate still owes, and the words that place it in a certificate inside another.
/// </summary>
internal sealed record OwedPlan(Plan Plan, string Place);

/// <summary>
/// One check of one certificate. It gathers the plans of the lower bounds, whose parts are left to run.
/// </summary>
/// <param name="kinds">The arguments for lower bounds.</param>
/// <param name="recall">
/// A plan made earlier for the same evidence, if any. It is used only for the same problem.
/// </param>
/// <param name="cancellation">Stops the short steps.</param>
internal sealed class CheckSession(
    IReadOnlyList<LowerBoundKind> kinds, Func<LowerBoundEvidence, Plan?> recall, CancellationToken cancellation)
{
    private readonly List<OwedPlan> owed = [];
    private string place = "";

    public CancellationToken Cancellation => cancellation;

    public IReadOnlyList<OwedPlan> Owed => owed;

    /// <summary>The verdict, once the short steps have passed.</summary>
    public bool IsAccepted => owed.TrueForAll(each => each.Plan.IsComplete);

    /// <summary>Checks the short steps of a lower bound, and adds the rest to <see cref="Owed"/>.</summary>
    public Plan Require(LowerBoundEvidence evidence, RankedProblem ranked)
    {
        RejectedException.Unless(evidence.Sector == ranked.Problem.Sector, "a lower bound is about another sector");
        var plan = recall(evidence);
        if (plan is null || !plan.IsFor(evidence, ranked))
        {
            plan = kinds.Single(kind => kind.Name == evidence.Kind).Plan(evidence, ranked, cancellation);
        }
        owed.Add(new(plan, place));
        return plan;
    }

    /// <summary>Checks a certificate that lies inside another, so that an objection says where.</summary>
    public void Within(string label, Action check)
    {
        string outer = place;
        place = $"{outer}{label}: ";
        try
        {
            check();
        }
        catch (RejectedException error)
        {
            throw new RejectedException($"{label}: {error.Message}");
        }
        place = outer;
    }
}
