using System.CommandLine;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Certificates;
using Certify.Cli.Output;
using Certify.Formats;
using Certify.Lean;
using Certify.Runs;
using Certify.Verdicts;

namespace Certify.Cli.Commands;

internal sealed class LakeCommand : ICommand
{
    public Command Create(Terminal terminal)
    {
        Argument<string> path = new("CERTIFICATE") { Description = "A *.cert.json file" };
        var folder = Run.OutOption("The folder of the project");
        Option<bool> check = new("--check") { Description = "Also run Lean on it, a module on each thread" };
        Option<string> record = new("--record") { Description = "As --check, and note in this table the SHA-256 of a project that Lean accepts", HelpName = "FILE" };
        Command command = new("lake", "Write a proof that is too large for one Lean file as a Lake project.\nExample: certify lake two-gross.cert.json --out two-gross")
        {
            path, folder, check, record,
        };
        return Run.Define(command, terminal, run => Execute(
            run,
            run.Arguments.GetRequiredValue(path),
            run.Arguments.GetRequiredValue(folder),
            run.Arguments.GetValue(check),
            run.Arguments.GetValue(record) is { } table ? new AcceptanceRecord(table) : null));
    }

    private static Certificate Read(string path)
    {
        try
        {
            return CertificateFile.Read(path);
        }
        catch (MalformedCertificateException error)
        {
            throw new InputException($"{path}: {error.Message}");
        }
    }

    private static ExitCode Execute(Run run, string file, string folder, bool check, AcceptanceRecord? record)
    {
        var certificate = Read(file);
        if (LeanProject.BelongsToAnother(folder))
        {
            throw new InputException($"{folder} holds another Lake project; name a new folder with --out");
        }
        var own = CheckReport.CSharp(CheckRunner.Check(certificate, new(run.Options.Threads, run.Options.Cancellation)));
        if (own.Replay!.Outcome != Outcome.Accepted)
        {
            CheckReport refusal = new(certificate, [own]);
            record?.Note(file, refusal, _ => "");
            return CheckCommand.Report(run, [file], _ => refusal);
        }

        if (LeanProject.Of(certificate) is not { } project)
        {
            run.Terminal.Error.WriteLine("error: this certificate is too large for Lean, or has no Lean encoding");
            return ExitCode.Undecided;
        }
        var script = project.Script;
        project.Write(folder);
        int modules = project.Stages.Sum(stage => stage.Length);
        var output = run.Json ? TextWriter.Null : run.Terminal.Out;
        output.WriteLine($"Wrote a Lake project of {modules} modules to {folder}");
        if (script.Uncovered.Count > 0)
        {
            output.WriteLine($"  note: it leaves out what is too large for Lean: {string.Join(", ", script.Uncovered)}");
        }

        var report = check || record is not null ? new CheckReport(certificate, [own, Check(run, project)]) : null;
        if (report is not null)
        {
            record?.Note(file, report, _ => project.Sha256(), AcceptanceRecord.LakeKey);
        }

        run.Status.Clear();
        report?.Print(output);
        output.Write(report is not null ? "" : $"Next: lake build, in that folder{output.NewLine}");
        Json.Object(("folder", folder), ("modules", modules), ("uncovered", Json.Array(script.Uncovered, id => id)), ("checkers", report?.CheckersToJson()))
            .WriteTo(run.Json ? run.Terminal.Out : TextWriter.Null);
        return report?.Outcome == Outcome.Rejected ? ExitCode.Refuted
            : report?.Outcome == Outcome.Undecided || script.Uncovered.Count > 0 ? ExitCode.Undecided : ExitCode.Established;
    }

    private static CheckerResult Check(Run run, LeanProject project)
    {
        var (threads, cancellation) = (run.Options.Threads, run.Options.Cancellation);
        var tool = ExternalTool.All.Single(candidate => candidate.Key == "lean");
        var lean = LeanProgram.Find();
        var replay = lean is null ? Replay.Undecided($"not found; {tool.HowToGet}")
            : lean.Objection(project, threads, new TimeLeft("checking modules in Lean", run.Status), cancellation) ?? project.Script.Coverage.Passed();
        return new(tool.Key, tool.Name, lean?.Description, replay);
    }
}
