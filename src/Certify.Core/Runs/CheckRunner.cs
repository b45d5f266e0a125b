using System.Runtime.CompilerServices;
using Certify.Checker;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Verdicts;

namespace Certify.Runs;

/// <summary>Runs the checker: its short steps at once, and the parts of its plans on threads or across runs.</summary>
internal static class CheckRunner
{
    /// <summary>
    /// The plan of each evidence object. A prover runs each bound as it reaches it, so the check of its certificate
    /// finds the parts passed: no search runs twice, and a run that is stopped has nothing left to replay.
    /// </summary>
    private static readonly ConditionalWeakTable<LowerBoundEvidence, Plan> Plans = [];

    /// <summary>Checks a certificate from anywhere: its recipes or its circuit, then its claims.</summary>
    public static Replay Check(Certificate certificate, CheckContext context) =>
        AfterRecipes(certificate, context, () => Finish(certificate, context));

    /// <summary>Compares the recipes or the circuit alone. An acceptance here says nothing about the claims.</summary>
    public static Replay CheckRecipes(Certificate certificate, CheckContext context) =>
        AfterRecipes(certificate, context, () => true) with { AcceptedClaims = [], Givens = [] };

    private static Replay AfterRecipes(Certificate certificate, CheckContext context, Func<bool> checkClaims)
    {
        var recipes = Attempt(() =>
        {
            RecipeComparison.Require(certificate, context.Cancellation);
            return true;
        });
        var replay = recipes.Outcome == Outcome.Accepted ? Attempt(AfterSources) : recipes;
        return replay with { Recipe = RecipeComparison.Applies(certificate) ? recipes.Outcome : null };

        bool AfterSources()
        {
            foreach (var source in Discovery.All<ISubjectSource>())
            {
                source.Compare(certificate.Subject, context.Cancellation);
            }
            return checkClaims();
        }

        Replay Attempt(Func<bool> isFinished)
        {
            const string Unfinished = "stopped before the check had finished";
            try
            {
                return isFinished() ? Replay.Accepted(certificate) : Replay.Undecided(Unfinished);
            }
            catch (Exception error) when (error is RejectedException or InputException or OverflowException)
            {
                return Replay.Rejected(error.Message);
            }
            catch (MissingEvidenceException error)
            {
                return Replay.Undecided(error.Message);
            }
            catch (OperationCanceledException)
            {
                return Replay.Undecided(Unfinished);
            }
        }
    }

    /// <summary>
    /// Returns only if every claim holds of the subject; else throws <see cref="RejectedException"/>.
    /// </summary>
    public static void RequireClaims(Certificate certificate, CheckContext context) =>
        RejectedException.Unless(Finish(certificate, context), "a part of a search was not replayed");

    /// <summary>
    /// Runs one lower bound for a prover. Returns a lighter logical if there is one, and else null. In a shard, null
    /// speaks for that shard's parts alone, so a certificate that holds the evidence is only a draft.
    /// </summary>
    public static int[]? FindLighter(LowerBoundEvidence evidence, RankedProblem problem, CheckContext context)
    {
        CheckSession session = new(Kinds.LowerBounds, Recall, context.Cancellation);
        return Run(session.Require(evidence, problem), context);
    }

    /// <summary>False if parts that belong to other shards are open.</summary>
    private static bool Finish(Certificate certificate, CheckContext context)
    {
        var session = CertificateChecker.Begin(certificate, Recall, context.Cancellation);
        foreach (var (plan, place) in session.Owed)
        {
            if (Run(plan, context) is { } lighter)
            {
                var (evidence, logical) = (plan.Evidence, plan.Problem.ToPauli(lighter));
                string fault = evidence is ListingEvidence ? "a logical that is not listed" : "a lighter logical";
                throw new RejectedException($"{place}{evidence.Kind} {evidence.Sector}: {logical} is {fault}");
            }
        }
        return session.IsAccepted;
    }

    private static int[]? Run(Plan plan, CheckContext context)
    {
        Plans.AddOrUpdate(plan.Evidence, plan);
        if (plan.IsComplete)
        {
            return null;
        }
        int threads = plan.IsWorthSharing ? context.Threads : 1;
        var (parts, finished) = context.Journal?.Open(plan) ?? ([.. Enumerable.Range(0, plan.PartCount)], null);
        return new PartQueue(parts, plan.NewWorker, context with { Threads = threads }, finished).Drain();
    }

    private static Plan? Recall(LowerBoundEvidence evidence) => Plans.TryGetValue(evidence, out var plan) ? plan : null;
}
