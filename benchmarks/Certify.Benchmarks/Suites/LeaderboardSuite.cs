namespace Certify.Benchmarks.Suites;

/// <summary>The codes of the qLDPC challenge, each for a fixed time on one thread. Its files are named n-k-d.</summary>
internal sealed class LeaderboardSuite : ISuite
{
    public IEnumerable<Benchmark> Cases(Workbench bench)
    {
        var settings = bench.Settings;
        if (settings.Leaderboard is not { } folder)
        {
            Console.Error.WriteLine("skipped: the suite leaderboard needs --leaderboard");
            yield break;
        }
        var files = Directory.GetFiles(folder, "*.json").Order(StringComparer.Ordinal);
        foreach (var (_, file) in files.Index().Where(each => each.Index % settings.Every == 0))
        {
            string name = Path.GetFileNameWithoutExtension(file);
            if (name.Split('-') is not [_, _, var distance, ..] || !int.TryParse(distance, out int listed))
            {
                throw new InputException($"{file}: the name is not of the form n-k-d");
            }
            string[] input = settings.WithHints ? [file] : bench.WriteShuffled(name, Workbench.Read(file));
            yield return Benchmark.Distance(name, listed, settings.Seconds, input) with { RunsOnce = true };
        }
    }
}
