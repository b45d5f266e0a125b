using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Certificates;
using Certify.Cli.Output;
using Certify.Families.Directional;

namespace Certify.Cli.Directional;

/// <summary>The best code with one set of parameters, and its proof.</summary>
internal sealed record KeptCode(DirectionalFind Find, Certificate Certificate, ProofFiles? Files)
{
    public DirectionalCode Best => Find.Codes[0];
}

/// <summary>What <c>search directional</c> says about a sweep.</summary>
internal sealed record SearchReport(DirectionalSearchResult Result, IReadOnlyList<KeptCode> Kept)
{
    public IEnumerable<string> Summary()
    {
        yield return $"Words tried, up to symmetry: {Result.Words}. Codes that commute: {Result.Commuting}. "
            + $"Sets of parameters that reach the distance: {Result.Finds.Count}.";
        if (Result.LayoutsLeftOut > 0)
        {
            yield return $"Words with too many layouts: {Result.LayoutsLeftOut}; of those, "
                + "only the layouts that repeat on a 4x4 square were tried.";
        }
        if (!Result.IsComplete)
        {
            yield return "Stopped early: the sweep is not complete.";
        }
        if (Kept.Count > 0)
        {
            yield return "The C# checker accepted each row. 'alike' counts other codes that the screen gave the same "
                + "parameters; --json lists them.";
        }
    }

    /// <summary>The first row is the header.</summary>
    public string[][] Table() =>
        [
            ["kd²/n", "proved", "schedule", "alike", "recipe"],
            .. Kept.Select(
                string[] (entry) =>
                    [
                        $"{entry.Find.Merit:0.00}",
                        entry.Certificate.Headline,
                        entry.Best.MeetsSchedule ? "holds" : "fails",
                        $"{entry.Find.Codes.Count - 1}",
                        entry.Best.Recipe,
                    ]),
        ];

    public Json ToJson() => Json.Object(
        ("complete", Result.IsComplete),
        ("words", Result.Words),
        ("commuting", Result.Commuting),
        ("layoutsLeftOut", Result.LayoutsLeftOut),
        ("codes", Json.Array(Kept, entry => Json.Object([
            ("word", entry.Best.Word.ToString()),
            ("recipe", entry.Best.Recipe),
            .. entry.Certificate.ClaimsToJson().Members,
            ("schedule", entry.Best.MeetsSchedule),
            ("certificate", Json.Optional(entry.Files?.CertificatePath)),
            ("alike", Json.Array(entry.Find.Codes.Skip(1), code => code.Recipe)),
        ]))));

    public void Print(TextWriter output)
    {
        string[][] table = Kept.Count == 0 ? [] : Table();
        var rows = table.Select(row =>
            string.Join("  ", row.Select((cell, column) => cell.PadRight(table.Max(other => other[column].Length))))
                .TrimEnd());
        ProofFiles[] written = [.. Kept.Select(entry => entry.Files).OfType<ProofFiles>()];
        var files = written.SelectMany(proof => proof.Omissions).Select(omission => $"  note: {omission}")
            .Concat(written.Take(1).Select(
                first => $"Wrote {written.Sum(proof => proof.Paths.Count)} files, such as {first.CertificatePath}"));
        foreach (string line in rows.Concat(Summary()).Concat(files))
        {
            output.WriteLine(line);
        }
    }
}
