using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Amplitudes;
using Certify.Checker.Certificates;
using Certify.Checker.Sslp;
using Certify.Families.Sslp;
using Certify.Families.Sslp.Sweeps;
using Certify.Formats;
using Certify.Proving;
using Certify.Runs;
using Certify.Tests.Amplitudes;
using Certify.Tests.Harness;
using Certify.Verdicts;

namespace Certify.Tests.Sslp;

/// <summary>The ((7,2,3)) codes with a transversal T gate.</summary>
public sealed class TransversalTTests
{
    private static readonly Lazy<ComplementarySweep> Sweep = new(() => ComplementarySweep.Run(7, 8, 3, new()));

    [Fact]
    public void The_filters_leave_107_vectors_in_26_orbits_and_the_published_twelve_have_sum_15()
    {
        var sweep = Sweep.Value;

        Assert.Equal((429, 107, 26), (sweep.Sorted, sweep.Balanced.Count(), sweep.Orbits.Count));
        Assert.Equal(
            "0112335 0122334 1111335 1111344 1112226 1112235 1112244 1112334 1122225 1122234 1122333 1222233".Split(' '),
            sweep.Balanced.Where(member => member.Weights.Sum() == 15).Select(member => string.Concat(member.Weights)));
    }

    [SkippableFact]
    public void The_orbits_are_those_of_the_reference_data() => Assert.Equal(
        File.ReadLines(Repository.ReferenceData("sslp/bd16_candidates.csv")).Skip(1).Select(line => line.Split(',')).Select(cells => $"{cells[0]} in {cells[3]}").Order(),
        Sweep.Value.Orbits.SelectMany(orbit => orbit.Members, (orbit, member) => $"{string.Join(' ', member.Weights)} in {string.Join(' ', orbit.Representative.Weights)}").Order());

    [Fact]
    public void Each_orbit_has_a_committed_code_that_meets_the_ansatz_or_a_committed_refutation()
    {
        string[] refuted = [.. Directory.GetFiles(Repository.PathOf("certificates/no-go"), "*.cert.json").Select(CertificateFile.Read).OfType<SslpRefutationCertificate>()
            .Where(certificate => certificate.Parameters.Complementary).Select(certificate => $"{certificate.Parameters}")];
        var withCodes = Sweep.Value.Orbits.Select(orbit => orbit.Representative).Where(parameters => !refuted.Contains($"{parameters}")).ToList();

        Assert.Equal((22, 4), (withCodes.Count, refuted.Length));
        Assert.All(withCodes, parameters =>
        {
            var code = (AmplitudeCertificate)CertificateFile.Read(Repository.PathOf($"certificates/sslp/transversal-t/w{string.Concat(parameters.Weights)}.cert.json"));
            Assert.Equal(Outcome.Accepted, CheckRunner.Check(new SslpCodeCertificate(SslpRecipe.SubjectOf(parameters), null, code), new()).Outcome);
            Assert.Null(MarginalProgram.Solve(7, 3, parameters.Classes(), default).Farkas);
        });
    }

    [SkippableFact]
    public void From_w_alone_22_orbits_get_a_code_and_every_vector_of_the_other_four_is_refuted()
    {
        LongRun.Require();
        static bool IsRefuted(SslpParameters parameters) => Certifier.Accepted(States.Decided(parameters), new()).Refutes;

        var refuted = Sweep.Value.Orbits.Where(orbit => IsRefuted(orbit.Representative)).ToList();

        Assert.Equal(["0112335", "1112226", "1133555", "1233356"], refuted.Select(orbit => string.Concat(orbit.Representative.Weights)));
        Assert.All(refuted.SelectMany(orbit => orbit.Members.Skip(1)), member => Assert.True(IsRefuted(member)));
    }

    // The ten codes of He, Lu and Zeng, with values computed without Certify.
    [Theory]
    [InlineData("1222233", "21/8")]
    [InlineData("1122225", "33/16")]
    [InlineData("0122334", "23/16")]
    [InlineData("1122333", "81/32")]
    [InlineData("1122234", "7/16")]
    [InlineData("1112334", "75/32")]
    [InlineData("1112244", "1")]
    [InlineData("1112235", "369/128")]
    [InlineData("1111344", "31/8")]
    [InlineData("1111335", "177/64")]
    public void A_published_code_has_its_signature_norm(string weights, string square)
    {
        var certificate = States.Proved(States.Committed($"transversal-t/w{weights}"));

        Assert.Equal(("((7,2,3))", square), (certificate.Headline, $"{certificate.Enumerators!.A[1] + certificate.Enumerators.A[2]}"));
    }

    [Fact]
    public void A_changed_phase_lowers_the_distance() =>
        Assert.Equal("((7,2,2))", States.Proved(States.Committed("transversal-t/w1222233").Replace("i/2", "1/2", StringComparison.Ordinal)).Headline);
}
