namespace Certify.Runs;

/// <summary>The resources of a check.</summary>
internal sealed record CheckContext(int Threads = 1, CancellationToken Cancellation = default)
{
    /// <summary>Told how many parts of a long replay are done.</summary>
    public IProgress<(long Done, long Total)>? Progress { get; init; }

    /// <summary>Shares long searches with other runs. Without one, everything is replayed here.</summary>
    public SearchJournal? Journal { get; init; }
}
