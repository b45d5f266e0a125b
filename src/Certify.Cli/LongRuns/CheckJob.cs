using Certify.Checker.Certificates;
using Certify.Cli.Output;
using Certify.Runs;
using Certify.Verdicts;

namespace Certify.Cli.LongRuns;

internal sealed class CheckJob(Certificate given) : SharedJob
{
    public const string Name = "check";

    public override string Command => Name;

    public override Subject Subject => given.Subject;

    public override (Certificate Certificate, string? Objection) RunShard(
        Run run,
        Shard shard,
        SearchJournal journal
    ) => (given, Check(run, given, journal) is { Outcome: Outcome.Rejected } rejected ? rejected.Reason : null);

    public override CheckReport Conclude(Run run, ShardSet shards, Certificate certificate)
    {
        var journal = shards.NewJournal();
        var replay = Check(run, given, journal);
        return new(given, [CheckReport.CSharp(replay, BelievedParts.Of(journal, shards.Paths))]);
    }

    protected override string Identity() => given.ToJson().ToString();
}
