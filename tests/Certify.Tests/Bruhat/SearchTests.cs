using System.Text.Json.Nodes;
using Certify.Checker.Certificates;
using Certify.Families.Bruhat;
using Certify.Tests.Harness;

namespace Certify.Tests.Bruhat;

public class SearchTests
{
    private const string Code = "bruhat(group=A4, p=5)";

    [Fact]
    public Task A_search_lists_the_codes_that_it_certified()
    {
        using ScratchFolder folder = new();
        var run = Search(folder, 200);

        Assert.Equal(0, CliRun.Of("check", folder.Root).ExitCode);
        return Verify(run.Transcript(folder));
    }

    [Fact]
    public void It_keeps_exactly_the_codes_that_no_other_beats()
    {
        using ScratchFolder folder = new();
        var all = Enumerable.Range(0, 60).Select(trial => Proofs.Of($"splice({Code}, count={6 + trial % 15}, seed={1 + trial})"))
            .Select(proof => (proof.Claims.K, D: proof.Claims[Quantity.D]?.Lower ?? 0, Weight: proof.Code.MaxCheckWeight)).Where(code => code.D >= 2).Distinct().ToArray();

        var kept = Search(folder, 60, "--json").Json.GetProperty("codes").EnumerateArray()
            .Select(code => (code.GetProperty("k").GetInt32(), code.GetProperty("d").GetProperty("upper").GetInt32(), code.GetProperty("max_weight").GetInt32()));

        Assert.Equal(all.Where(code => !all.Any(other => other != code && other.K >= code.K && other.D >= code.D && other.Weight <= code.Weight)).Order(), kept.Order());
    }

    [Fact]
    public void Neither_threads_nor_resuming_change_a_byte()
    {
        using ScratchFolder whole = new(), resumed = new();
        var first = Search(whole, 200, "--threads", "1");
        Search(resumed, 7, "--threads", "3");
        string[] early = [.. Directory.GetFiles(resumed.Root, "*.cert.json").Select(File.ReadAllText)];
        var second = Search(resumed, 200, "--threads", "3");

        Assert.Equal(first.Transcript(whole), (second with { Error = "" }).Transcript(resumed));
        Assert.Equal(Files(whole), Files(resumed));
        Assert.Contains("a better code was found", second.Error, StringComparison.Ordinal);
        Assert.Empty(
            early.Except(Directory.GetFiles(resumed.Root, "*", SearchOption.AllDirectories).Select(File.ReadAllText)));
    }

    [Fact]
    public void A_sweep_stopped_midway_goes_on_to_the_same_end()
    {
        SpliceSweep sweep = new(Splicer.Of(Proofs.Build(Code), SpliceKind.Crown), new(SpliceKind.Crown), new(6, 20), FirstSeed: 1);
        using CancellationTokenSource stop = new();
        SweepProgress? saved = null;

        sweep.Continue(SweepProgress.None, 100, new() { Cancellation = stop.Token, Progress = new StopAt("seed 30 of 100", stop) }, progress => saved = progress);

        Assert.Equal(30, saved!.Tried);
        Assert.Equal(sweep.Continue(SweepProgress.None, 100, new(), _ => { }).Records, sweep.Continue(saved, 100, new(), _ => { }).Records);
    }

    [Fact]
    public void A_stopped_search_is_undecided_and_still_certifies_what_earlier_runs_found()
    {
        using ScratchFolder folder = new();
        string earlier = Search(folder, 50, "--json").Json.GetProperty("codes").ToString();

        var run = CliRun.Of(new CancellationToken(canceled: true), [.. Arguments(folder, 200), "--json"]);

        Assert.Equal((3, 50, false), (run.ExitCode, run.Json.GetProperty("seeds").GetInt32(), run.Json.GetProperty("finished").GetBoolean()));
        Assert.Equal(earlier, run.Json.GetProperty("codes").ToString());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Damaged_progress_is_refused_until_the_search_starts_afresh(bool wellFormed)
    {
        using ScratchFolder folder = new();
        Search(folder, 20);
        string path = Directory.GetFiles(folder.Root, "sweep-*").Single();
        var json = JsonNode.Parse(File.ReadAllText(path))!;
        json["records"]![0]![3] = 9;
        File.WriteAllText(path, wellFormed ? json.ToJsonString() : json.ToJsonString()[..40]);

        var run = Search(folder, 20);

        Assert.Equal((2, ""), (run.ExitCode, run.Out));
        Assert.Contains("is damaged", run.Error, StringComparison.Ordinal);
        Assert.Equal(0, Search(folder, 20, "--fresh").ExitCode);
    }

    [Fact]
    public void Another_sweep_in_the_folder_starts_from_nothing()
    {
        using ScratchFolder shared = new(), alone = new();
        Search(shared, 40);

        Assert.Equal(Search(alone, 20, "--seed", "500").Transcript(alone), Search(shared, 20, "--seed", "500").Transcript(shared));
    }

    [Theory]
    [InlineData("--min-distance", "7")]
    [InlineData("--max-weight", "2")]
    public void A_search_that_keeps_nothing_is_undecided(string option, string value)
    {
        using ScratchFolder folder = new();
        var run = Search(folder, 20, option, value, "--report", folder["none.html"]);

        Assert.Equal(3, run.ExitCode);
        Assert.Contains("No code was kept", run.Out, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("crown")]
    [InlineData("sphere")]
    [InlineData("diamond")]
    [InlineData("pairs")]
    public void Every_kind_of_splice_is_swept_without_a_count_and_reported(string method)
    {
        using ScratchFolder folder = new();
        var run = CliRun.Of("search", "bruhat", "bruhat(C2^6, 3)", "--by", method, "--seeds", "30", "--out", folder.Root, "--json", "--report", folder["page.html"]);
        string page = File.ReadAllText(folder["page.html"]);

        Assert.Equal(0, run.ExitCode);
        Assert.All(run.Json.GetProperty("codes").EnumerateArray(), code => Assert.Contains(System.Net.WebUtility.HtmlEncode(code.GetProperty("recipe").GetString()!), page, StringComparison.Ordinal));
        Assert.Contains("The Bruhat layers of", page, StringComparison.Ordinal);
    }

    private static string[] Arguments(ScratchFolder folder, int seeds) => ["search", "bruhat", Code, "--count", "6..20", "--seeds", $"{seeds}", "--out", folder.Root];

    private static CliRun Search(ScratchFolder folder, int seeds, params string[] more) => CliRun.Of([.. Arguments(folder, seeds), .. more]);

    private static IEnumerable<(string, string)> Files(ScratchFolder folder) => Directory.GetFiles(folder.Root).Order().Select(path => (Path.GetFileName(path), File.ReadAllText(path)));

    private sealed class StopAt(string words, CancellationTokenSource stop) : IProgress<string>
    {
        public void Report(string value)
        {
            if (value == words)
            {
                stop.Cancel();
            }
        }
    }
}
