using Certify.Algebra;
using Certify.Certificates;
using Certify.Certificates.ErrorModels;
using Certify.Certificates.Stabilizer;
using Certify.Checking.Stabilizer;
using Certify.Codes;
using Certify.Proving.Distance;

namespace Certify.Proving.ErrorModels;

/// <summary>Finds the circuit distance as the dX of a CSS code. That code's dZ means nothing, and gets no work.</summary>
internal sealed class ErrorModelProver : IProver
{
    private const double LuckNodes = 1e6;

    public bool Handles(Subject subject) => subject is ErrorModel;

    public Certificate Prove(Subject subject, ProverOptions options)
    {
        var model = (ErrorModel)subject;
        CssCode code = new(SilentSets.Of(model, options.Cancellation), model.Detectors);
        var evidence = CodeProver.Ranks(code, options.Cancellation);
        if (new CodeFacts(code, evidence)["k"].Lower == 0)
        {
            throw new InputException($"{model.Name}: no set of errors flips an observable without flipping a detector, so the model has no distance");
        }
        SectorProver side = new(new(code), Sector.X, options);
        try
        {
            for (double spent = 0; side.Lower < side.Upper && (spent += side.PredictedNodes) <= (options.NodeBudget ?? double.MaxValue); side.Advance())
            {
                options.SoFar?.Offer(subject, Snapshot());
                options.Cancellation.ThrowIfCancellationRequested();
                options.Progress?.Report($"the circuit distance is {side.Lower}..{side.Upper}");
            }
            options.SoFar?.Offer(subject, Snapshot());
            side.TryLuck(LuckNodes);
        }
        catch (OperationCanceledException)
        {
            // The bounds reached so far stand.
        }
        return Snapshot()();

        Func<Certificate> Snapshot()
        {
            Bounds bounds = new(side.Lower, side.Upper);
            var (lightest, lower) = (side.Lightest, side.LowerEvidence);
            return () => new ErrorModelCertificate(model, bounds, Support.Of(lightest.X), code.Hx, lower is null ? evidence : [.. evidence, lower]);
        }
    }
}
