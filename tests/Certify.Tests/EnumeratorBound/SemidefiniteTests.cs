using Certify.Checker.Certificates;
using Certify.Checker.EnumeratorBound;
using Certify.Families.EnumeratorBound;
using Certify.Formats;
using Certify.Lean;
using Certify.Smt;
using Certify.Tests.Harness;
using Certify.Tests.Lean;
using Certify.Tests.Polynomials;
using Certify.Verdicts;

namespace Certify.Tests.EnumeratorBound;

public sealed class SemidefiniteTests
{
    // The three of arXiv:2408.10323.
    [SkippableTheory]
    [InlineData(7, 1, 4)]
    [InlineData(8, 9, 3)]
    [InlineData(10, 5, 4)]
    public void Rules_out_what_the_linear_program_allows(int n, int states, int d)
    {
        var certificate = Refuted(n, states, d);

        Assert.Null(EnumeratorProgram.TryRefute(certificate.Parameters));
        Assert.Equal(Outcome.Accepted, Systems.Checked(certificate).Outcome);
        Assert.Equal(Outcome.Accepted, Systems.Solved(certificate).Outcome);
    }

    [SkippableFact]
    public void Lean_proves_that_there_is_no_code()
    {
        LeanKernel.Require();
        var script = LeanKernel.Batch<Certificate>(
        [
            ("pure", Refuted(7, 1, 4)),
            ("impure", Refuted(5, 3, 3)),
            ("counting", SemidefiniteForgeries.Counting(3)),
            ("light", SemidefiniteForgeries.WithLightRemainder(1)),
        ]);
        script.Write("open Certify.Amplitudes in\nexample (R : Type) [OrderedRing R] (ψ : Nat → State R) : ¬ IsCode 5 3 3 ψ := Case_2.no_code R ψ");

        LeanKernel.Accept(script);
    }

    [Fact]
    public void The_forgeries_are_one_step_from_true_proofs() => Assert.All(
        [SemidefiniteForgeries.Counting(3), SemidefiniteForgeries.WithLightRemainder(1)],
        certificate => Assert.Equal(Outcome.Accepted, Systems.Checked(certificate).Outcome));

    [Fact]
    public void Allows_every_best_stabilizer_code_and_the_known_nonadditive_ones()
    {
        var stabilizer = EnumeratorBoundTests.BestDistances.SelectMany((row, at) => row.Select((digit, k) => new CodeParameters(at + 3, 1 << k, digit - '0')));
        CodeParameters[] nonadditive = [new(5, 6, 2), new(7, 24, 2), new(9, 12, 3), new(9, 96, 2), new(10, 24, 3), new(11, 386, 2)];

        Assert.All(
            stabilizer.Where(code => LongRun.IsOn || code.Qubits <= 7).Concat(nonadditive.Where(code => LongRun.IsOn || code.Qubits <= 9)),
            code => Assert.Null(SemidefiniteBound.TryRefute(code, new())));
    }

    [Fact]
    public void Reports_its_steps_and_stops_when_asked()
    {
        using CancellationTokenSource stop = new();
        StopAtStep progress = new(stop);

        Assert.ThrowsAny<OperationCanceledException>(() => SemidefiniteBound.TryRefute(new(8, 9, 3), new() { Cancellation = stop.Token, Progress = progress }));
        Assert.StartsWith("semidefinite program, step 2: margin", progress.Last, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("\"singlets\": 0", "\"singlets\": 1", "singlets must be a whole number from 0 to 0")]
    [InlineData("\"contrasts\": 0", "\"contrasts\": 2", "contrasts must be a whole number from 0 to 1")]
    [InlineData("\"vectors\": [", "\"vectors\": [[\"1\", \"0\", \"0\"],", "must have at most 2 entries each")]
    [InlineData("\"n\": 1", "\"n\": 31", "at most 30 qubits")]
    public void A_malformed_field_is_named(string old, string replacement, string message)
    {
        string text = SemidefiniteForgeries.Counting(3).ToJson().ToString().Replace(old, replacement, StringComparison.Ordinal);

        Assert.Contains(message, Assert.Throws<MalformedCertificateException>(() => CertificateFile.Parse(text)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public Task Snapshots()
    {
        var certificate = Refuted(2, 2, 2);
        return Verify(certificate.ToJson() + SmtExport.Of(certificate)!.Text + LeanExport.Script(certificate)!.OwnText());
    }

    internal static SemidefiniteCertificate Refuted(int n, int states, int d) =>
        Assert.IsType<SemidefiniteCertificate>(SemidefiniteBound.TryRefute(new(n, states, d), new()));

    private sealed class StopAtStep(CancellationTokenSource stop) : IProgress<string>
    {
        public string Last { get; private set; } = "";

        public void Report(string value)
        {
            Last = value;
            if (value.Contains("step 2", StringComparison.Ordinal))
            {
                stop.Cancel();
            }
        }
    }
}
