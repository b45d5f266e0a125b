using System.CommandLine;
using Certify.Checker.Certificates;
using Certify.Cli.LongRuns;
using Certify.Cli.Output;
using Certify.Cli.Reports;
using Certify.Formats;
using Certify.Runs;
using Certify.Verdicts;

namespace Certify.Cli.Commands;

internal sealed class CheckCommand : ICommand
{
    public Command Create(Terminal terminal)
    {
        Argument<string[]> paths = new("PATH")
        {
            Description = "Certificates, or folders to search for *.cert.json",
            Arity = ArgumentArity.OneOrMore,
        };
        Option<string[]> with = new("--with")
        {
            Description = "Also replay in Z3, in Lean, or in both",
            HelpName = "smt,lean",
        };
        Option<string> record = new("--record")
        {
            Description = "Note in this table the SHA-256 of each text that Z3 or Lean accepts",
            HelpName = "FILE",
        };
        var folder = Run.OutOption("The folder for the files of --shard and --slurm");
        Command command = new("check", "Replay certificates.\nExample: certify check gross.cert.json --with smt,lean")
        {
            paths,
            with,
            record,
            folder,
        };
        PageOption page = new(command);
        LongRunOptions longRun = new(command, folder);
        return Run.Define(command, terminal, run =>
        {
            string[] files = [.. run.Arguments.GetRequiredValue(paths).SelectMany(Certificates)];
            try
            {
                if (
                    longRun.RunIfShard(run, files.Length, () => new CheckJob(CertificateFile.Read(files[0]))) is
                    { } ofShard)
                {
                    return ofShard;
                }
            }
            catch (MalformedCertificateException error)
            {
                return Report(run, files, _ => throw error);
            }
            var table = run.Arguments.GetValue(record) is { } path ? new AcceptanceRecord(path) : null;
            (ExternalTool, IExternalChecker?)[] tools =
            [
                .. ExternalTool
                    .Parse(run.Arguments.GetValue(with) ?? [])
                    .Select(tool => (tool, tool.FindFor(run, useCache: table is null))),
            ];
            if (tools.Length == 0)
            {
                run.NoteNoEffect("on an accepted certificate without --with", record.Name);
            }
            using var external =
                tools.Length == 0 ? null : new ExternalReplays(run, files, tools, file => InCSharp(run, file, longRun));
            Dictionary<string, CheckReport> shown = [];
            var worst = Report(run, files, file =>
            {
                var report = external?[file] ?? InCSharp(run, file, longRun);
                run.TryWrite(() =>
                    table?.Note(file, report, key => AcceptanceRecord.Sha256(key, file, report.Certificate)!));
                if (page.IsWanted(run))
                {
                    shown[file] = report;
                }

                return report;
            });
            page.Write(run, () =>
                ProofPage.Of(
                    run,
                    [.. shown.Values],
                    run.Arguments.GetRequiredValue(paths),
                    [.. files.Except(shown.Keys)]));
            return worst;
        });
    }

    /// <summary>Prints the verdict on each file as it comes, and then on all.</summary>
    public static ExitCode Report(Run run, string[] files, Func<string, CheckReport> replay)
    {
        List<(ExitCode Code, Json Json)> results = [];
        foreach (string file in files)
        {
            try
            {
                var report = replay(file);
                string verdict = CheckReport.Word(report.Outcome);
                Print(run, $"{file}: {verdict}: {report.Label}: {report.Certificate.Headline}");
                report.Print(run.Json ? TextWriter.Null : run.Terminal.Out);
                results.Add(
                    (
                        report.Outcome switch
                        {
                            Outcome.Accepted => ExitCode.Established,
                            Outcome.Rejected => ExitCode.Refuted,
                            _ => ExitCode.Undecided,
                        },
                        Json.Object(
                            ("path", file),
                            ("verdict", verdict),
                            ("name", report.Certificate.Subject.Name),
                            ("checkedRecipe", Json.Optional(report.CheckedRecipe) ?? Json.Null),
                            ("recipeVerdict", report.RecipeToJson()),
                            ("checkers", report.CheckersToJson()),
                            ("claims", report.ClaimsToJson()))));
            }
            catch (MalformedCertificateException error)
            {
                Print(run, $"{file}: rejected: {error.Message}");
                results.Add(
                    (ExitCode.Refuted, Json.Object(("path", file), ("verdict", "rejected"), ("reason", error.Message)))
                );
            }
            catch (InputException error) when (files.Length > 1)
            {
                run.Terminal.Error.WriteLine($"error: {error.Message}");
                results.Add(
                    (
                        ExitCode.BadInput,
                        Json.Object(("path", file), ("verdict", "unreadable"), ("reason", error.Message))));
            }
        }
        var worst = ExitCodes.Worst(results.Select(result => result.Code));
        if (run.Json)
        {
            string verdict = worst switch
            {
                ExitCode.Established => "accepted",
                ExitCode.Refuted => "rejected",
                ExitCode.BadInput => "unreadable",
                _ => "undecided",
            };
            Json.Object(("verdict", verdict), ("certificates", Json.Array(results, result => result.Json)))
                .WriteTo(run.Terminal.Out);
        }
        else if (files.Length > 1)
        {
            Print(
                run,
                $"{results.Count(result => result.Code == ExitCode.Established)} of {files.Length} "
                    + "certificates accepted");
        }
        return worst;
    }

    private static CheckReport InCSharp(Run run, string file, LongRunOptions longRun)
    {
        var certificate = CertificateFile.Read(file);
        var (threads, cancellation) = (run.Options.Threads, run.Options.Cancellation);
        CheckContext context = new(threads, cancellation)
        {
            Progress = new TimeLeft($"replaying {Path.GetFileName(file)}", run.Status),
        };
        return new(certificate, [longRun.Check(run, certificate, context)]);
    }

    private static void Print(Run run, string line)
    {
        run.Status.Clear();
        (run.Json ? TextWriter.Null : run.Terminal.Out).WriteLine(CheckReport.Printable(line));
    }

    private static IEnumerable<string> Certificates(string path) => PathArgument.Files(path, CertificateFile.Extension);
}
