using Certify.Checker.Amplitudes;
using Certify.Checker.Certificates;
using Certify.Lean;
using Certify.Tests.Harness;
using Certify.Tests.Lean;
using Certify.Verdicts;

namespace Certify.Tests.LeanAmplitudes;

public sealed class AcceptanceTests
{
    [SkippableFact]
    public void Lean_accepts_every_kind_and_the_definitions_are_not_empty()
    {
        var lean = LeanKernel.Require();
        var script = LeanKernel.Batch(Examples.Makers.Select(example => (example.Key, example.Value())));
        script.Write(File.ReadAllText(Repository.PathOf("tests/Certify.Tests/LeanAmplitudes/Meaning.lean")));
        string source = script.ToArtifact().Text;

        var run = lean.Run(source, 1, CancellationToken.None)!;

        Assert.True(LeanOutput.Objection(run, source, script.Conclusions) is null, run.Output);
    }

    [Fact]
    public void The_examples_are_true_and_varied()
    {
        Assert.All(Examples.Makers, example => Assert.Equal(Outcome.Accepted, Proofs.CheckAfresh(example.Value()).Outcome));
        Assert.IsType<MatrixAction>(((AmplitudeCertificate)Examples.Makers["matrix"]()).Gate);
    }
}
