using System.Text.RegularExpressions;
using Certify.Checker.Certificates;

namespace Certify.Benchmarks;

/// <summary>Runs one suite and prints it as a Markdown table, a row at a time.</summary>
internal sealed partial class SuiteTable(string title, Settings settings)
{
    private const int Undecided = 3;

    /// <summary>The bounds that each program reached on the codes with a listed distance.</summary>
    private readonly List<(string Program, Bounds Reached, int Listed)> reached = [];
    private bool allRight = true;

    /// <summary>Returns whether every case gave the right answer.</summary>
    public bool Print(ISuite suite)
    {
        using Workbench bench = new(settings);
        Peer[]? peers = null;
        foreach (var benchmark in suite.Cases(bench).Where(IsWanted))
        {
            if (peers is null)
            {
                peers = benchmark.Peers is null ? [] : settings.Peers;
                PrintHeader(peers);
            }
            string[] ours = Ours(benchmark, bench.Folder);
            string[] baseline = settings.Baseline is { } program ? [Baseline(program, benchmark, bench.Folder)] : [];
            var theirs = peers.Select(peer =>
                benchmark.Peers is { } input ? peer.Run(input, bench.Folder, settings.PeerLimit) : "");
            Console.WriteLine(Row([benchmark.Name, .. ours, .. baseline, .. theirs]));
        }
        foreach (var runs in reached.GroupBy(each => each.Program))
        {
            int exact = runs.Count(each => each.Reached.IsExact);
            int asLight = runs.Count(each => each.Reached.Upper <= each.Listed);
            Console.WriteLine($"\n{runs.Key}: of {runs.Count()} codes, {exact} exact, {asLight} as light as listed.");
        }
        return allRight;
    }

    private bool IsWanted(Benchmark benchmark) =>
        (settings.IncludeLong || !benchmark.IsLong) && benchmark.Name.Contains(settings.Only, StringComparison.Ordinal);

    private void PrintHeader(Peer[] peers)
    {
        string[] baseline = settings.Baseline is null ? [] : ["baseline's CPU"];
        string[] header = [title, "wall", "CPU", "memory", .. baseline, .. peers.Select(peer => peer.Name)];
        Console.WriteLine($"\n{Row(header)}\n{Row(header.Select(_ => "---"))}");
    }

    private string[] Ours(Benchmark benchmark, string folder)
    {
        var run = Measure(settings.Certify, benchmark, folder);
        if (CpuIfRight("certify", benchmark, run) is { } cpu)
        {
            return [Measurement.Text(run.Seconds), cpu, $"{run.PeakKilobytes / 1024} MB"];
        }
        if (run.ExitCode == Undecided && run.Output.Contains("not found;", StringComparison.Ordinal))
        {
            return ["skipped: a checker is missing", "", ""];
        }
        allRight = false;
        Console.Error.Write(run.Output);
        return [$"FAILED with exit code {run.ExitCode}", "", ""];
    }

    private string Baseline(string program, Benchmark benchmark, string folder)
    {
        var run = Measure(program, benchmark, folder);
        return CpuIfRight("baseline", benchmark, run) ?? $"another answer, with exit code {run.ExitCode}";
    }

    private static Measurement Measure(string program, Benchmark benchmark, string folder)
    {
        return benchmark.RunsOnce ? Once() : Measurement.Steady(Once);

        Measurement Once() => Measurement.Of(program, benchmark.Arguments, folder, Timeout.InfiniteTimeSpan);
    }

    /// <summary>
    /// The CPU time, with the bounds on d unless they are the listed distance; null for a wrong answer.
    /// </summary>
    private string? CpuIfRight(string program, Benchmark benchmark, Measurement run)
    {
        string cpu = Measurement.Text(run.CpuSeconds);
        if (benchmark.ListedDistance is not { } listed)
        {
            bool isExpected = run.Output.Contains(benchmark.Expect, StringComparison.Ordinal);
            return run.ExitCode == benchmark.ExitCode && isExpected ? cpu : null;
        }
        var match = Parameters().Match(run.Output);
        if (run.ExitCode is not (0 or Undecided) || !match.Success)
        {
            return null;
        }
        int lower = int.Parse(match.Groups[1].Value);
        int upper = match.Groups[2].Success ? int.Parse(match.Groups[2].Value) : lower;
        if (lower > listed)
        {
            return null;
        }
        reached.Add((program, new(lower, upper), listed));
        if (lower < upper)
        {
            return $"{lower}..{upper} after {cpu}";
        }
        return lower == listed ? cpu : $"{cpu}, d = {lower}";
    }

    private static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";

    [GeneratedRegex(@"\[\[\d+,\d+,(\d+)(?:\.\.(\d+))?\]\]")]
    private static partial Regex Parameters();
}
