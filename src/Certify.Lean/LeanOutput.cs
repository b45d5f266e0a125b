using System.Text.RegularExpressions;
using Certify.Verdicts;

namespace Certify.Lean;

/// <summary>Reads what a run of Lean printed.</summary>
internal static partial class LeanOutput
{
    private static readonly string[] StandardAxioms = ["propext", "Classical.choice", "Quot.sound"];

    /// <summary>
    /// Null if Lean accepted the source and each theorem rests on the standard axioms alone; else why not.
    /// </summary>
    public static Replay? Objection(ChildProcess run, string source, IEnumerable<string> theorems)
    {
        if (Exhaustion().Match(run.Output) is { Success: true } exhaustion)
        {
            return Replay.Undecided($"Lean ran out of resources: {exhaustion.Value}");
        }
        if (Error().Match(run.Output) is { Success: true } error)
        {
            return Blame(source.Split('\n'), int.Parse(error.Groups["line"].Value), error.Groups["message"].Value);
        }
        if (run.ExitCode != 0)
        {
            return Replay.Undecided(
                $"Lean stopped with exit code {run.ExitCode}: {run.Output.Trim().Split('\n')[0].Trim()}");
        }
        var reports = Axioms().Matches(run.Output)
            .ToLookup(match => match.Groups["name"].Value, match => match.Groups["axioms"].Value);
        foreach (string theorem in theorems)
        {
            if (!reports.Contains(theorem))
            {
                return Replay.Undecided($"Lean did not report the axioms of {theorem}");
            }
            var axioms = reports[theorem].SelectMany(
                list => list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));
            if (axioms.Except(StandardAxioms).FirstOrDefault() is { } axiom)
            {
                return Replay.Rejected($"{theorem} rests on the axiom {axiom}");
            }
        }
        return null;
    }

    /// <summary>
    /// The library is the same for every certificate, so an error in it or in its import says nothing about this one.
    /// </summary>
    private static Replay Blame(string[] lines, int line, string message)
    {
        string declaration = lines.Take(line).Select(text => Declaration().Match(text))
            .LastOrDefault(match => match.Success)?.Groups["name"].Value ?? "the file";
        int libraryLines =
            1 + Array.FindLastIndex(lines, text => text == LeanScript.Divider || LeanModule.IsImport(text));
        return line > libraryLines
            ? Replay.Rejected($"Lean rejects {declaration}")
            : Replay.Undecided($"this Lean cannot read Certify's library, at {declaration}: {message.Trim()}");
    }

    [GeneratedRegex(
        @"\(deterministic\) timeout|deterministic timeout|deep recursion|maximum recursion depth"
            + "|stack overflow|out of memory|excessive memory",
        RegexOptions.IgnoreCase)]
    private static partial Regex Exhaustion();

    [GeneratedRegex(@":(?<line>[0-9]{1,9}):[0-9]+: error(\([^)]*\))?:(?<message>.*)")]
    private static partial Regex Error();

    [GeneratedRegex(@"^(private |noncomputable )*(theorem|def) (?<name>\S+)")]
    private static partial Regex Declaration();

    [GeneratedRegex(@"'(?<name>\S+)' (does not depend on any axioms|depends on axioms: \[(?<axioms>[^\]]*)\])")]
    private static partial Regex Axioms();
}
