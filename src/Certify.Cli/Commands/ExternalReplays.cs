using System.Collections.Concurrent;
using Certify.Cli.Output;
using Certify.Verdicts;

namespace Certify.Cli.Commands;

/// <summary>
/// Replays many certificates in Z3 and Lean, one on each thread, since a small one keeps only one busy.
/// </summary>
internal sealed class ExternalReplays : IDisposable
{
    private readonly Run run;
    private readonly IReadOnlyList<(ExternalTool Tool, IExternalChecker? Checker)> tools;
    private readonly CancellationTokenSource stop;
    private readonly Dictionary<string, Task<CheckReport>> reports = [];
    private readonly Task all;

    /// <param name="run">The run.</param>
    /// <param name="files">The certificates.</param>
    /// <param name="tools">Who replays them.</param>
    /// <param name="inCSharp">
    /// Gives the C# checker's report. It takes all threads, so it is called for each file first.
    /// </param>
    public ExternalReplays(
        Run run,
        IEnumerable<string> files,
        IReadOnlyList<(ExternalTool Tool, IExternalChecker? Checker)> tools,
        Func<string, CheckReport> inCSharp)
    {
        (this.run, this.tools) = (run, tools);
        stop = CancellationTokenSource.CreateLinkedTokenSource(run.Options.Cancellation);
        string[] distinct = [.. files.Distinct()];
        int workers = Math.Min(run.Options.Threads, distinct.Length);
        foreach (string file in distinct)
        {
            // A task keeps the error of an unreadable file until its turn comes.
            Task<CheckReport> own = new(() => inCSharp(file));
            own.RunSynchronously(TaskScheduler.Default);
            reports[file] = new(() => Extend(file, own.GetAwaiter().GetResult(), run.Options.Threads / workers));
        }

        ConcurrentQueue<Task<CheckReport>> waiting = new(distinct.Select(file => reports[file]));
        all = Task.Run(() => Workers.Run(workers, () =>
        {
            while (waiting.TryDequeue(out var report))
            {
                report.RunSynchronously(TaskScheduler.Default);
            }
        }));
    }

    /// <summary>Waits for the report on the file.</summary>
    public CheckReport this[string file] => reports[file].GetAwaiter().GetResult();

    public void Dispose()
    {
        stop.Cancel();
        all.Wait(CancellationToken.None);
        stop.Dispose();
    }

    private CheckReport Extend(string file, CheckReport report, int threads)
    {
        List<CheckerResult> results = [.. report.Results];
        foreach (var (tool, checker) in tools)
        {
            run.Status.Report($"replaying {Path.GetFileName(file)} in {tool.Name}");
            var replay = checker is null
                ? tool.NotFound
                : Grace.TryWait(() => checker.Check(report.Certificate, threads, stop.Token), run.Deadlines.Work);
            results.Add(new(
                tool.Key, tool.Name, checker?.Description, replay ?? Replay.Undecided("stopped before it finished")));
        }

        return report with { Results = results };
    }
}
