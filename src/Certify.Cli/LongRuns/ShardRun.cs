using Certify.Checker.Certificates;
using Certify.Cli.Output;
using Certify.Cli.Reports;
using Certify.Runs;

namespace Certify.Cli.LongRuns;

/// <summary>
/// <c>--shard I/N</c>: does one shard's work and writes its file. It can refute a certificate, but never reports a
/// claim as proved.
/// </summary>
internal static class ShardRun
{
    public static ExitCode Execute(Run run, SharedJob job, Shard shard, string folder)
    {
        string path = ShardFile.PathOf(job, shard, folder);
        SearchJournal journal = new(shard);
        var earlier = ShardFile.Find(job, shard, folder);
        earlier?.Passed.Tell(journal);
        var (certificate, objection) = Autosave.During(run, journal, () => Save(null), Work);
        bool ended = objection is not null || !run.Options.Cancellation.IsCancellationRequested;
        bool finished = ended || earlier is { IsFinished: true };
        if (!run.TryWrite(() => Save(ended ? certificate : null)))
        {
            (run.Json ? TextWriter.Null : run.Terminal.Out)
                .Write(objection is null ? "" : CheckReport.Printable($"rejected: {objection}") + "\n");
            return ExitCode.BadInput;
        }

        run.Status.Clear();
        if (run.Json)
        {
            Json.Object(
                ("verdict", objection is null ? "undecided" : "rejected"), ("reason", Json.Optional(objection)),
                ("shard", shard.ToString()), ("finished", finished), ("path", path)).WriteTo(run.Terminal.Out);
        }
        else
        {
            string[] lines = objection is not null
                ? [$"{job.Subject.Name}: rejected: {objection}", $"Wrote {path}"]
                :
                [
                    $"{job.Subject.Name}: shard {shard} {(finished ? "finished" : "stopped")}; "
                        + "nothing is proved until the shards are merged",
                    $"  {journal.Replayed} parts of the search "
                        + $"replayed{(journal.Trusted > 0 ? $", after {journal.Trusted} in earlier runs" : "")}",
                    $"Wrote {path}",
                    finished
                        ? $"Next, with every shard's file there: certify merge {ShardsIn(folder, job, shard.Count)}"
                        : "Next: run the same command again, to go on from here",
                ];
            Array.ForEach(lines, line => run.Terminal.Out.WriteLine(CheckReport.Printable(line)));
        }
        return objection is not null ? ExitCode.Refuted : finished ? ExitCode.Established : ExitCode.Undecided;

        (Certificate?, string?) Work()
        {
            try
            {
                return Grace.Wait(() => job.RunShard(run, shard, journal), run.Deadlines.Work);
            }
            catch (OperationCanceledException)
            {
                return (null, null);
            }
        }

        // A finished shard that is run again, and stopped, stays finished.
        void Save(Certificate? endedWith)
        {
            if (endedWith is not null || earlier is not { IsFinished: true })
            {
                ShardFile.Write(path, job, shard, journal, endedWith);
            }
        }
    }

    /// <summary>The folder, unless it holds shards of another job, which merge would refuse.</summary>
    private static string ShardsIn(string folder, SharedJob job, int count)
    {
        string end = $"-of-{count}{ShardFile.Extension}";
        EnumerationOptions below = new() { RecurseSubdirectories = true, MaxRecursionDepth = 3 };
        string root = Path.GetFullPath(folder.Length == 0 ? "." : folder);
        string start = Path.Combine(root, $"{job.Stem}-");
        bool isAlone = Directory.EnumerateFiles(root, "*" + ShardFile.Extension, below)
            .All(path => path.StartsWith(start, StringComparison.Ordinal)
                && path.EndsWith(end, StringComparison.Ordinal));
        return isAlone ? CommandText.Path(folder) : $"{CommandText.Path(Path.Combine(folder, job.Stem))}-*{end}";
    }
}
