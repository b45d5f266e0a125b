using Certify.Checker.Certificates;
using Certify.Runs;

namespace Certify.Cli.LongRuns;

/// <summary>Each shard of one job, once, and finished.</summary>
internal sealed class ShardSet
{
    private const int MaxNamed = 10;
    private readonly ShardFile[] files;

    /// <exception cref="InputException">A shard is foreign, repeated, missing or unfinished.</exception>
    public ShardSet(IEnumerable<ShardFile> given)
    {
        files = [.. given.OrderBy(file => file.Shard.Index)];
        var usual = files.GroupBy(file => (file.Job, file.Shard.Count)).MaxBy(group => group.Count())!.First();
        int count = usual.Shard.Count;
        if (files.FirstOrDefault(file => file.Job != usual.Job || file.Shard.Count != count) is { } foreign)
        {
            throw new InputException(
                foreign.Job != usual.Job
                    ? $"{foreign.Path} is foreign: it is of another code, certificate, command or options than {usual.Path}"
                    : $"{foreign.Path} is foreign: it is one of {foreign.Shard.Count} shards, "
                        + $"and {usual.Path} is one of {count}");
        }
        if (
            files.GroupBy(file => file.Shard).Select(group => group.ToArray()).FirstOrDefault(group => group.Length > 1)
            is [var once, var again, ..])
        {
            throw new InputException($"shard {once.Shard} is repeated: {once.Path} and {again.Path}");
        }
        if (Enumerable
                .Range(1, count)
                .Select(index => new Shard(index, count))
                .Except(files.Select(file => file.Shard))
                .ToArray()
            is [_, ..] missing)
        {
            throw new InputException($"{Naming(missing)} missing, so the search is not covered");
        }
        if (files.Where(file => !file.IsFinished).Select(file => file.Shard).ToArray() is [_, ..] unfinished)
        {
            throw new InputException(
                $"{Naming(unfinished)} unfinished, so the search is not covered; "
                    + "a shard that is run again goes on where it stopped");
        }
    }

    public IReadOnlyList<string> Paths => [.. files.Select(file => file.Path)];

    /// <summary>Whether all ended with the same certificate.</summary>
    public bool Agree => files.All(file => file.CertificateSha256 == files[0].CertificateSha256);

    /// <summary>As in "shard 2/4 is" or "shards 2/4, 3/4 are".</summary>
    public static string Naming(IReadOnlyList<Shard> shards) =>
        shards is [var only]
            ? $"shard {only} is"
            : "shards "
                + $"{string.Join(", ", shards.Take(MaxNamed))}{(shards.Count > MaxNamed ? $" and {shards.Count - MaxNamed} more" : "")} "
                + "are";

    public SearchJournal NewJournal()
    {
        SearchJournal journal = new(Shard.Whole);
        Array.ForEach(files, file => file.Passed.Tell(journal));
        return journal;
    }

    public (SharedJob Job, Certificate Certificate) ReadJob(Run run) => files[0].ReadJob(run.Options);
}
