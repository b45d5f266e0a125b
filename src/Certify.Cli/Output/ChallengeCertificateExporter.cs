using Certify.Checker.Certificates;
using Certify.Checker.Stabilizer;
using Certify.Exporting;
using Certify.Formats;
using Certify.Lean;
using Certify.Lean.Compiled;
using Certify.Lean.Projects;
using Certify.Proving;
using Certify.Saving;
using Certify.Verdicts;

namespace Certify.Cli.Output;

/// <summary>
/// certs/n-k-d.json for the qLDPC challenge, and the Lake project that it cites. The file calls the result formal, so
/// it is written only once Lean has accepted the proof.
/// </summary>
internal sealed class ChallengeCertificateExporter(Run run) : CodeExporter
{
    public const string Name = "challenge-cert";

    /// <summary>The conclusions about the matrices themselves, which are what the board hashes.</summary>
    private static readonly string[] Cited = ["parameters", "d_lower", "claims"];

    public override string Format => Name;

    protected override IReadOnlyList<OutputFile> Files(CodeSubject subject, ExportRequest request)
    {
        string projectPath = Path.Combine(request.Folder, "proof");
        ProjectFolder destination = new(projectPath);
        if (ExternalTool.Compiled.FindFor(run, useCache: true) is not CompiledChecker compiled)
        {
            throw new UndecidedException($"the level formal needs Lean; {ExternalTool.Compiled.HowToGet}");
        }

        var certificate = ChallengeExporter.Prove(subject, request);
        if (certificate.Claims[Quantity.D] is { IsExact: false, Lower: < 2 })
        {
            throw new UndecidedException($"no lower bound on the distance of {subject.Name} was proved");
        }

        string slug = ChallengeExporter.Slug(certificate);
        List<OutputFile> files = [];
        // A time limit ends the search; the check of what it found goes on.
        run.Conclude(() =>
        {
            var (project, check) = CheckInLean(slug, certificate, compiled);
            var json = ChallengeCertificate.Of(certificate, check);
            files.Add(request.Text(Path.Combine("certs", $"{slug}.json"), json.WriteTo));
            CertificateOutput proof = new(Path.Combine(projectPath, slug + CertificateFile.Extension), certificate);
            var inProject = destination.Outputs(project).Prepend(proof.File);
            files.AddRange(inProject.Select(file => file with { Shown = projectPath }));
        });
        request.Note($"publish {projectPath}, and put its repository and commit for '{ChallengeCertificate.Unpublished}'");
        return files;
    }

    /// <summary>In the kernel if that takes no more than a file's worth of steps, and else compiled.</summary>
    private (LeanProject, FormalCheck) CheckInLean(string slug, CodeCertificate certificate, CompiledChecker compiled)
    {
        run.Status.Report($"checking {slug} in Lean");
        var (threads, interrupt) = (run.Options.Threads, run.Terminal.Interrupt);
        var inKernel = LeanExport.Script(certificate) is { Uncovered: [] } script ? script : null;
        LeanResult result = new(new ResultNames().For(slug), inKernel ?? CompiledTheorems.Script(certificate)!);
        LeanProject project = new([result]);
        var replay = inKernel is null
            ? compiled.Check(certificate, threads, interrupt)
            : project.Check(compiled.Lean, threads, progress: null, interrupt)[0];
        if (replay.Outcome != Outcome.Accepted)
        {
            throw new UndecidedException($"Lean did not accept the proof of {slug}: {replay.Reason}");
        }

        string route = inKernel is null
            ? "a checker that the kernel proves sound, run as compiled code; the theorem has the axiom of native_decide"
            : "the kernel alone, with the three standard axioms";
        string theorem = Cited.Select(name => $"{result.Namespace}.{name}").First(result.Theorems.Contains);
        return (project, new(theorem, $"{compiled.Lean.Description}: {route}", LeanProject.ToolchainName));
    }
}
