using Certify.Checker.Certificates;
using Certify.Runs;

namespace Certify.Proving;

/// <summary>An option that one family of provers declares for itself.</summary>
internal interface IFamilyOption;

/// <summary>An option that asks for a further result. Asking a prover that cannot give it is an error.</summary>
internal interface IRequest : IFamilyOption
{
    string Refusal(Subject subject);
}

/// <summary>What a prover is asked for, and what it may spend.</summary>
internal sealed record ProverOptions
{
    public int Threads { get; init; } = 1;

    public ulong Seed { get; init; } = 1;

    /// <summary>On cancellation a prover returns what it has proved.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>How long <see cref="Certifier"/> waits for a prover after the cancellation.</summary>
    public Grace Grace { get; init; } = Grace.Unlimited;

    /// <summary>
    /// Cancelled when nobody waits for the prover any more. The set-up of a search, which goes on after
    /// <see cref="Cancellation"/> so that there are bounds to keep, ends on this one.
    /// </summary>
    public CancellationToken Abandonment { get; init; }

    public ProvedSoFar? SoFar { get; init; }

    /// <summary>
    /// Work on the larger of dX and dZ until it is exact or the run is cancelled, not just for a fixed amount.
    /// </summary>
    public bool SettleBothSides { get; init; }

    /// <summary>Stop once it is known whether some logical weighs at most this.</summary>
    public int? DecideWeight { get; init; }

    /// <summary>
    /// Stop with bounds before a search would pass about this many nodes. Unlike a time limit, it gives the same bytes
    /// everywhere.
    /// </summary>
    public long? NodeBudget { get; init; }

    /// <summary>What only the prover of one family reads, at most one of each type.</summary>
    public IReadOnlyList<IFamilyOption> FamilyOptions { get; private init; } = [];

    /// <summary>
    /// Shares long searches with other runs. A shard's prover goes on as if the other shards' parts had passed.
    /// </summary>
    public SearchJournal? Journal { get; init; }

    /// <summary>How many runs share the long searches. Each repeats all other work.</summary>
    public int Shards { get; init; } = 1;

    /// <summary>Told what is going on, in a few words.</summary>
    public IProgress<string>? Progress { get; init; }

    public T? Find<T>() where T : class, IFamilyOption => FamilyOptions.OfType<T>().FirstOrDefault();

    /// <summary>Sets the option of that type, or with null takes it away.</summary>
    public ProverOptions With<T>(T? option) where T : class, IFamilyOption
    {
        var others = FamilyOptions.Where(each => each is not T);
        return this with { FamilyOptions = [.. option is null ? others : others.Append(option)] };
    }

    /// <summary>The resources for a check that checkpoints and shards may share.</summary>
    public CheckContext ForLongCheck(TimeLeft progress) =>
        new(Threads, Cancellation) { Progress = progress, Journal = Journal };
}

/// <summary>The options that only some provers heed.</summary>
[Flags]
internal enum Heeded
{
    None = 0,
    Budget = 1,
    Seed = 2,
    Journal = 4,
    DistanceSearch = Budget | Seed | Journal,
}
