using Certify.Checker.Certificates;
using Certify.Checker.Stabilizer;
using Certify.Cli.Reports;
using Certify.Families.Bruhat;
using Certify.Formats;
using Certify.Recipes;
using Certify.Saving;

namespace Certify.Cli.Bruhat;

/// <summary>Resumes a sweep, certifies what it keeps and reports that.</summary>
internal sealed class SweepRun(Run run, SpliceSweep sweep, string code, RecipeBuilder builder, string folder)
{
    private readonly SweepFile file = new(folder, sweep);
    private bool isWritten = true;

    private string Whereabouts => isWritten
        ? $"The folder {folder} has their certificates, which the C# checker accepted."
        : "The C# checker accepted their certificates, but not all could be written.";

    public ExitCode Finish(int trials, bool fresh, PageOption page)
    {
        var start = fresh ? SweepProgress.None : file.Read();
        var progress = sweep.Continue(start, trials, run.Options, reached => run.TryWrite(() => file.Write(reached)));
        int tried = Math.Min(progress.Tried, trials);
        var front = progress.Front(tried);
        List<(SpliceFind Find, Certificate Certificate)> kept = [];
        foreach (var find in front)
        {
            if (Grace.TryWait(() => Certify(find), run.Deadlines.Finishing) is not { } certificate)
            {
                run.Note(
                    $"stopped before {RecipeOf(find)} was certified; the same command without --time certifies it");
                continue;
            }
            isWritten &= run.Save(new CertificateOutput(PathOf(find), certificate).File);
            kept.Add((find, certificate));
        }
        bool finished = tried == trials && kept.Count == front.Count;
        // An earlier, shorter run wrote certificates of codes that are now beaten.
        foreach (var beaten in start.Records.Where(find => find.Trial < tried).Except(front))
        {
            SetAside(PathOf(beaten));
        }
        run.Status.Clear();
        string summary = Summary(kept.Count, tried, trials);
        if (run.Json)
        {
            Json.Object(
                    ("seeds", tried),
                    ("finished", finished),
                    (
                        "codes",
                        Json.Array(kept, item =>
                            Json.Object([
                                ("recipe", RecipeOf(item.Find)),
                                .. item.Certificate.ClaimsToJson().Members,
                                ("max_weight", item.Find.Weight),
                                ("certificate", PathOf(item.Find)),
                            ]))))
                .WriteTo(run.Terminal.Out);
        }
        else
        {
            kept.ForEach(item => run.Terminal.Out.WriteLine($"{item.Certificate.Headline,-16} weight {item.Find.Weight,-3} {RecipeOf(item.Find)}"));
            run.Terminal.Out.WriteLine(summary);
        }
        string[][] table =
        [
            ["code", "check weight", "recipe"],
            .. kept.Select(string[] (item) => [item.Certificate.Headline, $"{item.Find.Weight}", RecipeOf(item.Find)]),
        ];
        page.Write(run, () =>
            ProofPage.OfSearch(run, $"Splices of {code}", summary, table, kept.Select(item => item.Certificate), folder)
        );
        return finished && kept.Count > 0 ? ExitCode.Established : ExitCode.Undecided;
    }

    private string Summary(int kept, int tried, int trials) =>
        $"Seeds tried: {tried} of {trials}. "
        + (kept > 0 ? $"Codes kept: {kept}. {Whereabouts}" : "No code was kept.")
        + (
            tried < trials ? " Run the same command to resume."
            : kept == 0 ? " Try another --count, more --seeds, a smaller --min-distance or a larger --max-weight."
            : "");

    private string RecipeOf(SpliceFind find) => sweep.PlanOf(find.Trial).Recipe(code);

    private string NameOf(SpliceFind find) =>
        $"{sweep.Plan.Kind.ToString().ToLowerInvariant()}-{find.N}-{find.K}-{find.D}-weight{find.Weight}-seed{sweep.PlanOf(find.Trial).Seed}";

    private string PathOf(SpliceFind find) => Path.Combine(folder, NameOf(find) + CertificateFile.Extension);

    private Certificate Certify(SpliceFind find)
    {
        run.Status.Report($"certifying {NameOf(find)}");
        var subject = (CodeSubject)builder.Build(RecipeOf(find)) with { Name = NameOf(find) };
        return sweep.Certify(find, subject, run.Options.Threads) ?? throw file.Damaged();
    }

    private void SetAside(string path)
    {
        if (CertificateOutput.ReadUnedited(path) is not { } certificate)
        {
            return;
        }
        string aside = Path.Combine(folder, "beaten", Path.GetFileName(path));
        if (run.Save(new CertificateOutput(aside, certificate).File, new(path, null) { WhyKeepOld = () => null }))
        {
            run.Note($"moved {path} to {aside}: a better code was found");
        }
    }
}
