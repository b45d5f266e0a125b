using System.Diagnostics;
using Certify.Runs;

namespace Certify.Cli.LongRuns;

/// <summary>
/// Saves a journal while work goes on, so that a kill loses at most a twentieth of the run so far, and at most a
/// minute.
/// </summary>
internal static class Autosave
{
    private const int LeastPauseMilliseconds = 250, MostPauseMilliseconds = 60_000;

    /// <summary>Saves once before the work, so that a bad path shows at once. The last save is the caller's.</summary>
    public static T During<T>(Run run, SearchJournal journal, Action save, Func<T> work)
    {
        save();
        using ManualResetEventSlim ended = new();
        Thread saver = new(() => SaveUntil(ended, run, journal, save)) { IsBackground = true };
        saver.Start();
        try
        {
            return work();
        }
        finally
        {
            ended.Set();
            saver.Join();
        }
    }

    private static void SaveUntil(ManualResetEventSlim ended, Run run, SearchJournal journal, Action save)
    {
        var clock = Stopwatch.StartNew();
        int saved = 0;
        bool warned = false;
        while (
            !ended.Wait((int)Math.Clamp(clock.ElapsedMilliseconds / 20, LeastPauseMilliseconds, MostPauseMilliseconds)))
        {
            try
            {
                if (journal.Replayed is var replayed && replayed > saved)
                {
                    save();
                    (saved, warned) = (replayed, false);
                }
            }
            catch (InputException error)
            {
                // A file server that is away for a while must not end a run of days.
                run.Terminal.Error.Write(warned ? "" : $"warning: {error.Message}; the run goes on and tries again\n");
                warned = true;
            }
        }
    }
}
