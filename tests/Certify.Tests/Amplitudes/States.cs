using Certify.Checker.Amplitudes;
using Certify.Checker.Certificates;
using Certify.Checker.Sslp;
using Certify.Families.Amplitudes;
using Certify.Families.Sslp;
using Certify.Proving;
using Certify.Tests.Harness;

namespace Certify.Tests.Amplitudes;

/// <summary>Short ways to a code given by amplitudes, and to its certificate.</summary>
internal static class States
{
    public const string Bell = "sqrt(1/2)|00> + sqrt(1/2)|11>";
    public const string FourQubits = "sqrt(1/2)|0000> + sqrt(1/2)|1111>\nsqrt(1/2)|0011> + sqrt(1/2)|1100>";

    /// <summary>The gate T on qubit 1 mixes these two.</summary>
    public const string Mixed = "sqrt(1/2)|00> + i*sqrt(1/2)|11>\nsqrt(1/2)|00> - i*sqrt(1/2)|11>";

    public static readonly SslpParameters Small = new(4, [1, 1, 1, 1], [0, 2]), OrderSeven = new(7, [1, 1, 2, 2, 2], [0, 4]);

    /// <summary>The text of a file under certificates/sslp.</summary>
    public static string Committed(string name) => File.ReadAllText(Repository.PathOf($"certificates/sslp/{name}.kets"));

    /// <summary>The states as written, orthonormal or not.</summary>
    public static AmplitudeSubject Subject(string kets) => new(KetsParser.ParseStates(kets, "code.kets").Code);

    public static AmplitudeCertificate Proved(string kets, string? gate = null) => AmplitudeProver.Prove(Subject(kets), new ProverOptions().WithGate(gate));

    public static Certificate Decided(SslpParameters parameters) => SslpSolver.Decide(SslpRecipe.SubjectOf(parameters), new()).Certificate!;

    public static CatalogueCertificate Catalogue(params SslpParameters[] entries) =>
        new(new(entries) { Name = "catalogue" }, [.. entries.Select(entry => ((SslpCodeCertificate)Decided(entry)).Probabilities!)]);
}
