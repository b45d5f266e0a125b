using Certify.Checker.Certificates;
using Certify.Cli;
using Certify.Tests.Harness;

namespace Certify.Tests.Commands;

/// <summary>These run the tool as a process of its own, to give it another environment.</summary>
public class MissingCheckerTests
{
    [Fact]
    public void A_missing_Lean_is_undecided_and_says_how_to_get_it()
    {
        using ScratchFolder folder = new();
        var run = WithoutLean("check", folder.Write("steane.cert.json", Proofs.Text(Proofs.Of("steane"))), "--with", "lean");
        Assert.Equal(3, run.ExitCode);
        Assert.Contains("Lean: undecided: not found; install Lean 4", run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Doctor_names_what_is_missing() => Assert.Contains("Lean  not found", WithoutLean("doctor").Output, StringComparison.Ordinal);

    private static ChildProcess WithoutLean(params string[] arguments) => ChildProcess.Run(
        "dotnet", [typeof(CertifyApp).Assembly.Location, .. arguments], default, new Dictionary<string, string> { ["CERTIFY_LEAN"] = "no-such-lean" })!;
}
