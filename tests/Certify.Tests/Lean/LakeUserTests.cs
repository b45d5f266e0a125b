using Certify.Lean;
using Certify.Lean.Projects;
using Certify.Tests.Harness;

namespace Certify.Tests.Lean;

/// <summary>What a Lean user does with Lake. Each test builds the library afresh.</summary>
public sealed class LakeUserTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    [SkippableFact]
    public void A_project_imports_two_results_and_cites_both()
    {
        LongRun.Require();
        CliRun.Of("prove", "steane", "--out", folder["certificates"]);
        CliRun.Of("prove", "shor", "--out", folder["certificates"]);
        Assert.Equal(0, CliRun.Of("lake", folder["certificates"], "--out", folder["results"]).ExitCode);
        WriteUserProject("name = \"proof\"\npath = \"../results\"", """
            import Proof.Steane
            import Proof.Shor
            open Certify Certify.Certified

            theorem both : (∃ h, HasParameters h 7 1 3) ∧ ∃ h, HasParameters h 9 1 3 :=
              ⟨⟨_, Steane.parameters⟩, _, Shor.parameters⟩

            #print axioms both
            """);

        string output = Lake("user", "build");

        Assert.Matches(@"'both' depends on axioms: \[((propext|Classical\.choice|Quot\.sound)[, ]*)+\]", output);
        Lake("user", "env", "leanchecker", "Proof", "Paper");
    }

    [SkippableFact]
    public void One_result_keeps_the_module_Proof_and_its_plain_names()
    {
        var script = LeanExport.Script(Proofs.Of("steane"))!;
        LeanProject project = new([new("Steane", script)]);
        LeanModule user = new("User", """
            import Proof
            open Certify
            example : HasParameters Certify.Certified.generators 7 1 3 := Certify.Certified.parameters
            example : HasPureDistance 7 Certified.hx Certified.hz 3 := Certified.distance_X
            """);
        using LeanBuild build = new(LeanKernel.Require(), CancellationToken.None);

        Assert.Null(build.AddLibrary(script.Library, 2));
        Assert.All([.. project.Modules, user], module =>
        {
            var run = build.Run(module, 1, keep: true)!;
            Assert.True(run.ExitCode == 0, run.Output);
        });
    }

    [SkippableFact]
    public void The_library_is_required_by_git_URL_and_leanchecker_accepts_it()
    {
        LongRun.Require();
        const string Library = "src/Certify.Lean/Library";
        foreach (string path in LeanLibrary.Files)
        {
            folder.Write($"origin/{Library}/{path}", LeanLibrary.Text(path));
        }

        Git("init", "--initial-branch=main");
        Git("add", ".");
        Git("-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-m", "Library");
        string url = new Uri(folder["origin"]).AbsoluteUri;

        // Building and replaying all of the library takes minutes.
        bool isWhole = LongRun.IsOn;
        var imports = isWhole ? LeanLibrary.Names : ["Certify"];
        WriteUserProject(
            $"name = \"certify\"\ngit = \"{url}\"\nrev = \"main\"\nsubDir = \"{Library}\"",
            LeanModule.ImportLines(imports) + "#check Certify.HasParameters\n");

        Assert.Contains("Certify.HasParameters", Lake("user", "build"), StringComparison.Ordinal);
        Lake("user", "env", "leanchecker", "Certify");
    }

    public void Dispose() => folder.Dispose();

    private static string Succeed(string program, string[] arguments)
    {
        var run = ChildProcess.Run(program, arguments, CancellationToken.None);
        Skip.If(run is null, $"{program} is not on PATH");
        Assert.True(run.ExitCode == 0, run.Output);
        return run.Output;
    }

    private void WriteUserProject(string requirement, string paper)
    {
        folder.Write("user/lean-toolchain", LeanLibrary.Text("lean-toolchain"));
        folder.Write("user/Paper.lean", paper);
        folder.Write("user/lakefile.toml", $"""
            name = "paper"
            defaultTargets = ["Paper"]

            [[require]]
            {requirement}

            [[lean_lib]]
            name = "Paper"
            """);
    }

    private string Lake(string project, params string[] arguments) =>
        Succeed("lake", ["--dir", folder[project], .. arguments]);

    private void Git(params string[] arguments) => Succeed("git", ["-C", folder["origin"], .. arguments]);
}
