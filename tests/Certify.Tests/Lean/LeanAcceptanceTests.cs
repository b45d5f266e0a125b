using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Lean;
using Certify.Tests.Harness;
using Certify.Verdicts;

namespace Certify.Tests.Lean;

public class LeanAcceptanceTests
{
    [SkippableFact]
    public void The_kernel_accepts_the_gross_code()
    {
        var lean = LeanKernel.Require();
        var gross = Proofs.Of("gross");

        var replay = lean.Check(gross, 2, CancellationToken.None);

        Assert.Equal((Outcome.Accepted, null), (replay.Outcome, replay.Reason));
        Assert.Contains("theorem parameters : HasParameters generators 144 12 12 ", LeanExport.Of(gross)!.Text, StringComparison.Ordinal);
    }

    [SkippableFact]
    public void The_file_that_stands_alone_is_accepted()
    {
        var lean = LeanKernel.Require() with { ChecksWholeFile = true };

        Assert.Equal(Outcome.Accepted, lean.Check(Proofs.Of("steane"), 1, CancellationToken.None).Outcome);
    }

    [SkippableFact]
    public void A_false_distance_is_rejected_by_name()
    {
        var replay = LeanKernel.Require().Check(Forgeries.Make("search: lower"), 1, CancellationToken.None);

        Assert.Equal((Outcome.Rejected, "Lean rejects part_1"), (replay.Outcome, replay.Reason));
        Assert.Empty(replay.AcceptedClaims);
    }

    [SkippableFact]
    public void The_kernel_accepts_named_awkward_and_random_codes()
    {
        string[] recipes = ["steane", "shor", "five-qubit", "golay", "surface(5)", "bicycle(l=6, m=6, a=x^3+y+y^2, b=y^3+x+x^2)"];
        string[] awkward =
        [
            "YYI IYY", "XX ZZ", "XZ ZX", "XXXX ZZZZ XXXX ZZZZ IIII", "XXXXI ZZZZI", "ZZI IZZ ZIZ", "III",
            "XZZXI IXZZX XIXZZ ZXIXZ ZZXIX", "XXXXXXXX ZZZZZZZZ IXIXYZYZ IXZYIXZY IYXZXZIY",
        ];
        var gross = Proofs.Of("gross");
        var steane = Proofs.Of("steane");
        var y = new Pauli([0, 1, 2, 3, 4, 5, 6], [0, 1, 2, 3, 4, 5, 6]);

        Assert.Empty(LeanKernel.Rejected([
            .. recipes.Select(recipe => (recipe, Proofs.Of(recipe))),
            .. awkward.Select(paulis => (paulis, Proofs.Of(Parse(paulis)))),
            .. Enumerable.Range(0, 24).Select(index => ($"random {index}", Proofs.Of(RandomCodes.Of((ulong)index, 6 + index / 2, css: index % 2 == 0)))),
            ("bounds alone", CodeCertificate.From(gross.CodeSubject, [.. gross.Evidence.Select(item => item is SearchEvidence search ? search with { Lower = 5 } : item)])),
            ("a mixed witness", CodeCertificate.From(steane.CodeSubject, [.. steane.Evidence.OfType<RankEvidence>(), new WitnessEvidence(y, y with { Z = [] })])),
        ]));
    }

    private static StabilizerCode Parse(string paulis) => StabilizerCode.FromGenerators(paulis.Split(' ')[0].Length, [.. paulis.Split(' ').Select(word =>
        new Pauli([.. Enumerable.Range(0, word.Length).Where(at => word[at] is 'X' or 'Y')], [.. Enumerable.Range(0, word.Length).Where(at => word[at] is 'Z' or 'Y')]))]);
}
