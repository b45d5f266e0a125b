using Certify.Algebra;
using Certify.Checker.ErrorModels;
using Certify.Proving;

namespace Certify.Families.ErrorModels;

/// <summary>
/// Closes the bounds on one model's distance. It works on the basis with the lowest bound, and searches the whole model
/// only when a basis has no quotient left.
/// </summary>
internal sealed class CircuitDistance
{
    /// <summary>Before a longer step there must be a failure, so that a stopped run has a certificate.</summary>
    private const double ShortStepNodes = 1e5;
    private const double HuntWorthyNodes = 1e4, LastWalkNodes = 1e6;

    private readonly ErrorModel model;
    private readonly ProverOptions options;
    private readonly Quotient[] bases;
    private BasisProver[] provers;
    private ModelBound[] bounds;
    private int[]? failure;

    public CircuitDistance(ErrorModel model, ProverOptions options)
    {
        this.model = model;
        this.options = options;
        bases = [.. Bases.Of(model, options.Abandonment).Select(basis => Quotient.Of(model, basis))];
        provers = [.. bases.Select(basis => BasisProver.Start(model, basis, options)).OfType<BasisProver>()];
        if (provers.Length == 0 || provers.Length < bases.Length)
        {
            provers = Unreduced();
        }
        bounds = [.. provers.Select(prover => prover.Bound)];
    }

    private int Lower => bounds.Min(bound => bound.Lower);

    private int Upper => failure?.Length ?? int.MaxValue;

    public ErrorModelCertificate Prove()
    {
        try
        {
            Settle();
        }
        catch (OperationCanceledException)
        {
            // The bounds reached so far stand.
        }
        LiftAll();
        failure ??= AnyFailure();
        return new(model, new(Lower, Upper), failure, bounds);
    }

    private void Settle()
    {
        double spent = 0;
        for (LiftAll(); Lower < Upper; LiftAll())
        {
            options.Cancellation.ThrowIfCancellationRequested();
            var prover = provers.MinBy(each => each.Lower)!;
            if (!prover.Prepare(failure))
            {
                provers = Unreduced();
                continue;
            }
            if (prover.IsSpent)
            {
                continue;
            }

            double nodes = prover.PredictedNodes;
            spent += nodes;
            if (spent > (options.NodeBudget ?? double.MaxValue))
            {
                prover.Side.LookForLighterLogical(LastWalkNodes);
                return;
            }
            if (nodes >= HuntWorthyNodes && Hunt(prover, nodes))
            {
                spent -= nodes;
                continue;
            }
            failure ??= nodes < ShortStepNodes ? null : AnyFailure();
            Report();
            prover.Advance(Upper);
            if (provers.Min(each => each.Lower) > Lower)
            {
                bounds = [.. provers.Select(each => each.Bound)];
            }
        }
    }

    private void LiftAll()
    {
        foreach (var prover in provers)
        {
            failure = prover.LiftLightest(Upper) ?? failure;
        }
    }

    /// <summary>True if it has changed the next step.</summary>
    private bool Hunt(BasisProver prover, double nodes)
    {
        var before = (Upper, prover.Side.Upper);
        failure = prover.Hunt(Upper, nodes) ?? failure;
        return (Upper, prover.Side.Upper) != before;
    }

    private void Report()
    {
        if (failure is null)
        {
            return;
        }
        ErrorModelCertificate reached = new(model, new(Lower, Upper), failure, bounds);
        options.SoFar?.Offer(model, () => reached);
        options.Progress?.Report($"the circuit distance is {reached.Distance}");
    }

    private BasisProver[] Unreduced()
    {
        // This refuses a model without a failure sooner than the set-up of a search would.
        failure ??= AnyFailure();
        return [BasisProver.Unreduced(model, Upper, options)!];
    }

    /// <summary>A failure by elimination, however heavy; from one basis if it can be lifted.</summary>
    private int[] AnyFailure()
    {
        var lifted = bases.Select(basis => Solve(basis.Target) is { } found ? basis.Lift(found, int.MaxValue) : null);
        return lifted.FirstOrDefault(found => found is not null) ?? Solve(model) ?? throw new InputException(
            $"{model.Name}: no set of errors flips an observable without flipping a detector, "
                + "so the model has no distance");
    }

    private int[]? Solve(ErrorModel searched)
    {
        // The vector that is orthogonal to the detectors meets the remainder of the observable once.
        var span = Elimination.Interruptible(searched.Detectors, options.Abandonment).Span;
        var remainders = searched.Observables.Rows.Select(observable => span.Reduce(observable).Remainder);
        return remainders.FirstOrDefault(remainder => remainder.Length > 0) is [int free, ..]
            ? span.OrthogonalVector(free)
            : null;
    }
}
