using Certify.Algebra;
using Certify.Checker.Amplitudes;
using Certify.Checker.Certificates;
using Certify.Checker.Sslp;
using Certify.Families.Amplitudes;
using Certify.Proving;
using Certify.Recipes;

namespace Certify.Families.Sslp;

/// <summary>
/// Answers <c>nogo sslp(...)</c>, and <c>prove sslp(...)</c>, which also wants the amplitudes and their exact distance.
/// </summary>
internal sealed class SslpProver : IProver, INoGoProver
{
    public string Example => new SslpRecipe().Example;

    public Heeded Heeds => Heeded.Budget | Heeded.Seed;

    public bool Answers(IRequest request) => request is GateRequest;

    public bool Handles(Subject subject) => subject is SslpSubject;

    public bool Handles(string claim) => RecipeCall.TryParse(claim)?.Name == SslpSubject.KindName;

    public void RequireAnswerable(Subject subject, ProverOptions options)
    {
        if (options.Gate() is { } gate)
        {
            GateText.Parse(gate, ((SslpSubject)subject).Parameters.Length);
        }
    }

    public Certificate Prove(Subject subject, ProverOptions options)
    {
        var result = SslpSolver.Decide((SslpSubject)subject, options);
        if (result.Certificate is { } reached)
        {
            options.SoFar?.Offer(subject, () => reached);
        }
        return result.Certificate is SslpCodeCertificate { Probabilities: { } table } found
            ? WithAmplitudes(found, table, options)
            : result.Certificate ?? throw new UndecidedException(result.Explanation);
    }

    public NoGoResult Decide(string claim, RecipeBuilder builder, ProverOptions options) =>
        SslpSolver.Decide((SslpSubject)builder.Build(claim), options);

    // The probabilities stand alone if the run is stopped, or their roots pass the limit of a field.
    private static SslpCodeCertificate WithAmplitudes(
        SslpCodeCertificate found,
        ProbabilityTable table,
        ProverOptions options)
    {
        AmplitudeCode code;
        try
        {
            code = Roots(found.Sslp.Parameters.Length, table);
        }
        catch (InputException)
        {
            return found;
        }
        return SslpSolver.Example(found.Sslp, code, options) is { Distance.Lower: >= 2 } example
            ? found with
            {
                Example = example,
            }
            : found;
    }

    private static AmplitudeCode Roots(int length, ProbabilityTable table)
    {
        var squares = table.States.SelectMany(state => state.Values).ToHashSet();
        var ring = NumberField.Containing([], squares);
        var roots = squares.ToDictionary(square => square, square => ring.Sqrt(square));
        return new(
            length,
            ring,
            table.States.Select(state => state.ToDictionary(entry => entry.Key, entry => roots[entry.Value])));
    }
}
