using System.CommandLine;
using Certify.Checker.Certificates;
using Certify.Checker.Stabilizer;
using Certify.Cli.Output;
using Certify.Exporting;
using Certify.Saving;

namespace Certify.Cli.Commands;

internal sealed class ExportCommand : ICommand
{
    /// <summary>The formats that may run a prover, and that hold the code's name.</summary>
    private static readonly string[] ProvedFormats = ["challenge", ChallengeCertificateExporter.Name, "kets", "svg"];

    public Command Create(Terminal terminal)
    {
        Option<string> format = new("--format")
        {
            Description = "mtx, alist, npy, npz, paulis, challenge, challenge-cert, kets or svg",
            HelpName = "F",
            DefaultValueFactory = _ => "mtx",
        };
        var folder = Run.OutOption();
        Command command = new(
            "export", "Write a code for other programs.\nExample: certify export gross --format mtx --out gross")
        {
            format, folder,
        };
        CodeArgument code = new(command);
        return Run.Define(command, terminal, run =>
        {
            string root = run.Folder(folder);
            string chosen = run.Arguments.GetRequiredValue(format).ToLowerInvariant();
            var subjects = code.Read(run);
            OutputFile[] files = [.. subjects.SelectMany(
                subject => Export(run, subject, chosen, new(FolderOf(subject), run.Options, run.Note)))];
            NoteUnused(run, chosen, subjects.Count);
            // A stopped export is worth finishing only if it holds a proof's results.
            if (ProvedFormats.Contains(chosen))
            {
                run.Conclude(() => OutputSet.Write(files, run.Note));
            }
            else
            {
                OutputSet.Write(files, run.Note);
            }
            run.Status.Clear();
            terminal.Out.Write(run.Json
                ? Json.Object(("files", Json.Array(files, file => file.Path))).ToString()
                : $"Wrote {string.Join(", ", files.Select(file => file.Shown).Distinct())}{terminal.Out.NewLine}");
            return ExitCode.Established;

            string FolderOf(Subject subject) =>
                subjects.Count == 1 ? root : Path.Combine(root, FileStem.Of(subject.Name));
        });
    }

    private static void NoteUnused(Run run, string format, int codes)
    {
        if (ProvedFormats.Contains(format))
        {
            return;
        }
        run.NoteNoEffect($"on the format {format}, which needs no search", "--seed", "--threads");
        if (codes == 1)
        {
            run.NoteNoEffect($"on the format {format}, whose files have fixed names", "--name");
        }
    }

    private static IEnumerable<OutputFile> Export(Run run, Subject subject, string format, ExportRequest request)
    {
        if (subject is CodeSubject { Code: var code } && code.DescribeAnticommutingPair() is { } pair)
        {
            throw new InputException($"{subject.Name}: {pair}, so this is not a stabilizer code");
        }
        var exporters = Discovery.All<IExporter>().Append(new ChallengeCertificateExporter(run));
        IExporter[] able = [.. exporters.Where(exporter => exporter.Handles(subject))];
        string[] formats =
        [
            .. able.Select(exporter => exporter.Format).OfType<string>().Distinct().Order(StringComparer.Ordinal),
        ];
        if (!formats.Contains(format))
        {
            string choice = formats.Length == 0 ? "" : $"; choose from {string.Join(", ", formats)}";
            throw new InputException($"{subject.Name} cannot be exported as '{format}'{choice}");
        }
        return able.Where(exporter => (exporter.Format ?? format) == format)
            .SelectMany(exporter => exporter.Files(subject, request));
    }
}
