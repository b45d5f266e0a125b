using Certify.Checker.Certificates;
using Certify.Lean.Projects;
using Certify.Verdicts;

namespace Certify.Cli.Output;

/// <summary>One certificate given to <c>lake</c>, and how far it has come.</summary>
internal sealed class LakeEntry(string file, CheckReport report)
{
    public string File => file;

    public CheckReport Report { get; set; } = report;

    /// <summary>Null if the project does not hold it.</summary>
    public LeanResult? Result { get; set; }

    public bool WentToLean => Report.Results.Count > 1;

    public IEnumerable<string> Uncovered =>
        Result?.Script.Uncovered ?? Report.Certificate.ListClaims().Select(claim => claim.Id);

    public ExitCode ExitCode => Report.Outcome switch
    {
        Outcome.Rejected => ExitCode.Refuted,
        Outcome.Accepted when !Uncovered.Any() => ExitCode.Established,
        _ => ExitCode.Undecided,
    };
}

/// <summary>What <c>lake</c> prints.</summary>
/// <param name="Folder">The project's folder.</param>
/// <param name="Modules">How many it has beside the library's; 0 if nothing was written.</param>
/// <param name="Entries">The certificates.</param>
internal sealed record LakeReport(string Folder, int Modules, IReadOnlyList<LakeEntry> Entries)
{
    public void Print(Run run)
    {
        run.Status.Clear();
        var output = run.Terminal.Out;
        if (run.Json)
        {
            ToJson().WriteTo(output);
            return;
        }

        if (Modules == 0)
        {
            PrintRefusal(output);
            return;
        }

        output.WriteLine($"Wrote a Lake project of {Modules} modules to {Folder}");
        foreach (var entry in Entries)
        {
            Print(entry, output);
        }

        if (!Entries.Any(entry => entry.WentToLean))
        {
            output.WriteLine("Next: lake build, in that folder");
        }
    }

    private static void Print(LakeEntry entry, TextWriter output)
    {
        var report = entry.Report;
        output.WriteLine(CheckReport.Printable($"{entry.File}: {report.Label}: {report.Certificate.Headline}"));
        if (entry.Result is not { } result)
        {
            output.WriteLine("  note: left out: it is too large for Lean or has no Lean encoding, or time ran out");
            return;
        }

        string statement = string.Join(' ', result.Script.Results[0].Type.Split('\n', StringSplitOptions.TrimEntries));
        output.WriteLine($"  import {result.Module}");
        output.WriteLine($"  {result.Theorems.First()} : {statement}");
        if (entry.Uncovered.Any())
        {
            output.WriteLine($"  note: it leaves out what is too large for Lean: {string.Join(", ", entry.Uncovered)}");
        }

        if (entry.WentToLean)
        {
            report.Print(output);
            return;
        }

        foreach (string step in result.Script.Coverage.Givens)
        {
            output.WriteLine($"  Lean takes as given: {step}");
        }
    }

    private static Json? Checkers(LakeEntry entry) =>
        entry.WentToLean || !entry.Report.IsAcceptedByCSharp ? entry.Report.CheckersToJson() : null;

    private void PrintRefusal(TextWriter output)
    {
        foreach (var entry in Entries.Where(entry => !entry.Report.IsAcceptedByCSharp))
        {
            var report = entry.Report;
            string verdict = CheckReport.Word(report.Outcome);
            output.WriteLine(
                CheckReport.Printable($"{entry.File}: {verdict}: {report.Label}: {report.Certificate.Headline}"));
            report.Print(output);
        }

        output.WriteLine("No project was written");
    }

    private Json ToJson() => Json.Object(
        ("folder", Folder),
        ("modules", Modules),
        ("uncovered", Json.Array(Entries.SelectMany(entry => entry.Uncovered).Distinct(), id => id)),
        ("checkers", Entries is [var only] ? Checkers(only) : null),
        ("results", Json.Array(Entries, entry => Json.Object(
            ("path", entry.File),
            ("checkedRecipe", Json.Optional(entry.Report.CheckedRecipe) ?? Json.Null),
            ("module", Json.Optional(entry.Result?.Module)),
            ("namespace", Json.Optional(entry.Result?.Namespace)),
            ("theorems", Json.Array(entry.Result?.Theorems ?? [], name => name)),
            ("takesAsGiven", Json.Array(entry.Result?.Script.Coverage.Givens ?? [], step => step)),
            ("uncovered", Json.Array(entry.Uncovered, id => id)),
            ("checkers", Checkers(entry))))));
}
