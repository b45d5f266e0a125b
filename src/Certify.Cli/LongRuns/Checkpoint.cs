using Certify.Cli.Output;
using Certify.Runs;
using Certify.Saving;

namespace Certify.Cli.LongRuns;

/// <summary>
/// A file of the parts that have passed. Each is keyed by its code and evidence, so one file can serve many runs.
/// </summary>
internal static class Checkpoint
{
    private const string Kind = "checkpoint";

    /// <summary>Does the work with the journal that the file holds, and keeps the file up to date.</summary>
    public static (T Result, BelievedParts? RestsOn) Use<T>(string path, Run run, Func<SearchJournal, T> work)
    {
        Destination.RequireFile(path);
        SearchJournal journal = new(Shard.Whole);
        if (File.Exists(path))
        {
            RunFile.Read(path, Kind, PassedParts.Read).Tell(journal);
        }
        try
        {
            return (Autosave.During(run, journal, Save, () => work(journal)), BelievedParts.Of(journal, [path]));
        }
        finally
        {
            run.TryWrite(Save);
        }

        void Save() => RunFile.Write(path, Kind, PassedParts.Of(journal).ToJson());
    }
}
