using Certify.Checker.Certificates;
using Certify.Checker.ErrorModels;
using Certify.Distance;
using Certify.Proving;

namespace Certify.Families.ErrorModels;

/// <summary>Finds the circuit distance.</summary>
internal sealed class ErrorModelProver : IProver
{
    private const double WalkNodes = 1e6;

    public bool Handles(Subject subject) => subject is ErrorModel;

    public Certificate Prove(Subject subject, ProverOptions options)
    {
        var model = (ErrorModel)subject;
        var problem = model.Problem(SilentSets.Of(model, options.Cancellation));
        var ranks = RankProver.Of(problem, options.Cancellation);
        if (ranks.Logicals() == 0)
        {
            throw new InputException(
                $"{model.Name}: no set of errors flips an observable without flipping a detector, "
                    + "so the model has no distance");
        }
        SectorProver side = new(problem, DistanceHints.None, options);
        try
        {
            double spent = side.PredictedNodes;
            while (side.Lower < side.Upper && spent <= (options.NodeBudget ?? double.MaxValue))
            {
                options.SoFar?.Offer(subject, Snapshot());
                options.Cancellation.ThrowIfCancellationRequested();
                options.Progress?.Report($"the circuit distance is {side.Lower}..{side.Upper}");
                side.Advance();
                spent += side.PredictedNodes;
            }
            options.SoFar?.Offer(subject, Snapshot());
            side.LookForLighterLogical(WalkNodes);
        }
        catch (OperationCanceledException)
        {
            // The bounds reached so far stand.
        }
        return Snapshot()();

        Func<Certificate> Snapshot()
        {
            var proof = ranks with { Argument = side.LowerEvidence };
            ErrorModelCertificate reached = new(
                model,
                new(side.Lower, side.Upper),
                side.Lightest.X,
                problem.Trivial,
                proof);
            return () => reached;
        }
    }
}
