using Certify.Checker.Certificates;
using Certify.Formats;
using Certify.Lean;
using Certify.Tests.Harness;
using Certify.Verdicts;

namespace Certify.Tests.Lean;

public class LeanProjectTests
{
    [SkippableFact]
    public void A_search_is_accepted_module_by_module()
    {
        var lean = LeanKernel.Require();
        LeanProject project = new(LeanExport.Script(Proofs.Of(Proofs.Bicycle90))!, stepsInModule: 1);

        Assert.Contains(project.Stages, stage => stage.Length > 1);
        Assert.Null(lean.Objection(project, 2, null, CancellationToken.None));
    }

    [SkippableFact]
    public void A_false_part_stops_the_project()
    {
        var lean = LeanKernel.Require();
        var forged = Forgeries.Make("search: lower");

        var objection = lean.Objection(new(LeanExport.Script(forged)!), 2, null, CancellationToken.None);

        Assert.Equal((Outcome.Rejected, "Lean rejects part_1"), (objection?.Outcome, objection?.Reason));
    }

    [SkippableFact]
    public void Lake_builds_the_project()
    {
        using ScratchFolder folder = new();
        new LeanProject(LeanExport.Script(Proofs.Of("steane"))!, stepsInModule: 1).Write(folder.Root);

        var run = ChildProcess.Run("lake", ["--dir", folder.Root, "build"], CancellationToken.None);

        Skip.If(run is null, "lake is not on PATH");
        Assert.True(run.ExitCode == 0, run.Output);
        Assert.Contains("'Certify.Certified.parameters' depends on axioms: [propext, Quot.sound]", run.Output, StringComparison.Ordinal);
    }

    [Fact]
    public Task The_command_writes_a_project()
    {
        using ScratchFolder folder = new();
        CertificateFile.Write(folder["steane.cert.json"], Proofs.Of("steane"));

        var run = CliRun.Of("lake", folder["steane.cert.json"], "--out", folder["proof"]);

        var files = Directory.GetFiles(folder["proof"], "*", SearchOption.AllDirectories).Where(path => Path.GetFileName(path) != "Library.lean")
            .Select(path => $"\n== {Path.GetRelativePath(folder.Root, path).Replace('\\', '/')}\n{File.ReadAllText(path)}").Order(StringComparer.Ordinal);
        return Verifier.Verify(run.Transcript(folder) + string.Concat(files));
    }

    [Fact]
    public void The_command_leaves_another_project_alone()
    {
        using ScratchFolder folder = new();
        CertificateFile.Write(folder["steane.cert.json"], Proofs.Of("steane"));
        folder.Write("lakefile.toml", "name = \"mine\"");

        var run = CliRun.Of("lake", folder["steane.cert.json"], "--out", folder.Root);

        Assert.Equal((2, "name = \"mine\""), (run.ExitCode, File.ReadAllText(folder["lakefile.toml"])));
        Assert.Contains("holds another Lake project", run.Error, StringComparison.Ordinal);
    }
}
