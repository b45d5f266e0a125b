using Certify.Checker.Certificates;
using Certify.Runs;

namespace Certify.Cli.Output;

/// <summary>So many parts of the searches were not replayed by this run: these files say that they passed.</summary>
internal sealed record BelievedParts(int Parts, IReadOnlyList<string> Files)
{
    public static BelievedParts? Of(SearchJournal journal, IReadOnlyList<string> files) =>
        journal.Trusted == 0 ? null : new(journal.Trusted, files);

    public Json ToJson() => Json.Object(("parts", Parts), ("files", Json.Array(Files, file => file)));

    public override string ToString() =>
        $"the verdict rests on {(Files is [var only] ? only : $"{Files.Count} shard files")} for {Parts} "
        + "parts of the search; a plain 'certify check' replays them all";
}
