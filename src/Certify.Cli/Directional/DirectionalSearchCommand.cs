using System.CommandLine;
using Certify.Cli.Output;
using Certify.Cli.Reports;
using Certify.Families.Directional;
using Certify.Proving;

namespace Certify.Cli.Directional;

internal sealed class DirectionalSearchCommand : ISearchCommand
{
    public Command Create(Terminal terminal)
    {
        Option<int> top = new("--top")
        {
            Description = "How many sets of parameters to keep and certify",
            HelpName = "K",
            DefaultValueFactory = _ => 10,
        };
        Option<int> minDistance = new("--min-distance")
        {
            Description = "Drop codes with a smaller distance",
            HelpName = "D",
            DefaultValueFactory = _ => 3,
        };
        var folderOption = Run.OutOption();
        Command command = new(
            "directional",
            "Sweep words, tori and layouts, rank by kd²/n, and certify the best.\nExample: "
                + "certify search directional --torus 16x8");
        SweepOptions sweep = new(command);
        foreach (var option in new Option[] { top, minDistance, folderOption })
        {
            command.Add(option);
        }
        PageOption page = new(command);
        return Run.Define(command, terminal, run =>
        {
            var (keep, least, folder) = (
                run.Arguments.GetValue(top),
                run.Arguments.GetValue(minDistance),
                run.Folder(folderOption));
            if (keep < 1 || least < 1)
            {
                throw new InputException("--top and --min-distance must be at least 1");
            }
            var result = DirectionalSearch.Run(sweep.Read(run.Arguments), least, run.Options);
            DirectionalFind[] best = [.. result.Finds.Take(keep)];
            // All proofs come before any files, since a stopped run has little time for both.
            KeptCode[] proved = [.. best.Select(find => Prove(find, run)).OfType<KeptCode>()];
            SearchReport report = new(
                result,
                [.. proved.Select(entry => entry with { Files = ProofFiles.Write(run, entry.Certificate, folder) })]);
            foreach (var left in best.Except(report.Kept.Select(entry => entry.Find)))
            {
                run.Note(
                    $"stopped before {left.Codes[0].Recipe} was certified; "
                        + $"the screen gave it [[{left.N},{left.K},{left.D}]]");
            }
            run.Status.Clear();
            if (run.Json)
            {
                report.ToJson().WriteTo(terminal.Out);
            }
            else
            {
                report.Print(terminal.Out);
            }
            page.Write(run, () =>
                ProofPage.OfSearch(
                    run,
                    "A search for directional codes",
                    string.Join(' ', report.Summary()),
                    report.Table(),
                    report.Kept.Select(entry => entry.Certificate),
                    folder));
            bool allSettled = report.Kept.Count(entry => entry.Certificate.IsSettled) == best.Length;
            return result.IsComplete && allSettled ? ExitCode.Established : ExitCode.Undecided;
        });
    }

    // The screen has already finished this search once, so its proof goes on after a stop, until the deadline.
    private static KeptCode? Prove(DirectionalFind find, Run run)
    {
        var options = run.Options with
        {
            Cancellation = run.Deadlines.Work,
            Grace = Grace.Unlimited,
            SettleBothSides = false,
        };
        var certificate = Grace.TryWait(
            () => Certifier.Prove(find.Codes[0].ToSubject(), options), run.Deadlines.Finishing);
        return certificate is null ? null : new(find, certificate, Files: null);
    }
}
