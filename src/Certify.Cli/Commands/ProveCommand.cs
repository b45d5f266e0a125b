using System.CommandLine;
using Certify.Certificates;
using Certify.Certificates.Stabilizer;
using Certify.Cli.LongRuns;
using Certify.Cli.Output;
using Certify.Cli.Reports;

namespace Certify.Cli.Commands;

internal sealed class ProveCommand : ICommand
{
    public Command Create(Terminal terminal)
    {
        var folder = Run.OutOption();
        Option<long?> budget = new("--budget") { Description = "Stop with bounds before the searches pass about this many nodes; repeatable, unlike --time", HelpName = "NODES" };
        Option<bool> barrier = new("--barrier") { Description = "Also find the exact energy barrier of a small CSS code" };
        Option<string> gate = new("--gate") { Description = "A transversal diagonal gate whose logical action is wanted: T, S, Z, one for each qubit (T,Tdg,S,I), or m=8,w=[1,2,3]" };
        Command command = new("prove", "Find a code's parameters and write a certificate, an SMT-LIB file and a Lean file.\nExample: certify prove gross")
        {
            folder, budget, barrier, gate,
        };
        CodeArgument code = new(command);
        PageOption page = new(command);
        LongRunOptions longRun = new(command, folder);
        return Run.Define(command, terminal, run =>
        {
            long? nodes = run.Arguments.GetValue(budget);
            var options = nodes < 0 ? throw new InputException("--budget cannot be negative") : run.Options with
            {
                NodeBudget = nodes,
                SettleBothSides = run.Options.SettleBothSides || nodes is not null,
                Barrier = run.Arguments.GetValue(barrier),
                Gate = run.Arguments.GetValue(gate),
            };
            string destination = run.Folder(folder);
            var subjects = code.Read(run.Arguments, terminal);
            return longRun.RunIfShard(run, subjects.Count, () => new ProveJob(subjects[0], options))
                ?? Publish(run, subjects.Select(subject => longRun.Prove(run, subject, options)), destination, page, many: subjects.Count > 1);
        });
    }

    /// <summary>Writes the files of each new proof as it comes, and reports on all.</summary>
    public static ExitCode Publish(Run run, IEnumerable<CheckReport> proofs, string folder, PageOption? page = null, bool many = false)
    {
        var results = proofs.Select(report => (Report: report, Path: Write(run, report, folder, brief: many && report.Results[0].RestsOn is null))).ToList();
        if (run.Json)
        {
            (results is [var only] ? ToJson(only.Report) : Json.Array(results, result => ToJson(result.Report))).WriteTo(run.Terminal.Out);
        }
        else if (many && results.Any(result => result.Path is not null))
        {
            run.Terminal.Out.WriteLine($"Next: {CommandText.Check([folder])}");
        }
        string[] written = [.. results.Select(result => result.Path).OfType<string>()];
        page?.Write(run, () => ProofPage.Of(run, [.. results.Select(result => result.Report)], written.Length > 1 ? [folder] : written));
        return ExitCodes.Worst(results.Select(result => result.Report.Certificate)
            .Select(certificate => certificate.Refutes ? ExitCode.Refuted : certificate.IsSettled ? ExitCode.Established : ExitCode.Undecided));
    }

    private static string? Write(Run run, CheckReport report, string folder, bool brief)
    {
        var certificate = report.Certificate;
        var files = ProofFiles.Write(run, certificate, folder);
        run.Status.Clear();
        var output = run.Json ? TextWriter.Null : run.Terminal.Out;
        string status = !brief ? "" : certificate.IsSettled ? ", accepted by C#" : ", accepted by C#, but not exact";
        output.WriteLine(CheckReport.Printable($"{certificate.Subject.Name}: {certificate.Headline}{status}"));
        if (!brief)
        {
            report.Print(output);
            output.Write(certificate.IsSettled ? "" : $"  undecided: these bounds are proved, but not exact; {Advice(certificate)}{output.NewLine}");
            files?.Print(output);
        }
        return files?.CertificatePath;
    }

    // Every search starts from the ranks, so a code without them has only what its chain maps carry over.
    private static string Advice(Certificate certificate) => certificate is CodeCertificate code && !code.Evidence.OfType<RankEvidence>().Any()
        ? "they are carried over from the input, and the code itself was not searched"
        : "a larger --time or --budget may close them";

    private static Json ToJson(CheckReport report) => report.Results[0].RestsOn is { } hearsay
        ? Json.Object([.. report.Certificate.ClaimsToJson().Members, ("restsOn", hearsay.ToJson())]) : report.Certificate.ClaimsToJson();
}
