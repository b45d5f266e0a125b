using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Distance;
using Certify.Lean;
using Certify.Lean.Distance;
using Certify.Tests.Harness;

namespace Certify.Tests.Lean;

/// <summary>The kernel follows the C# checker's tree, and takes none of its steps on trust.</summary>
public class KernelReplayTests
{
    private static readonly int Codes = LongRun.IsOn ? 40 : 2;

    [Fact]
    public void The_advice_is_for_the_checkers_own_tree()
    {
        var gross = Proofs.Of("gross");
        var search = gross.Evidence.OfType<SearchEvidence>().Single();
        SearchSpace space = new(gross.Code.Problem(search.Sector), []);
        SearchReplay replay = new(new(new(space.Problem), space.TrivialSpan, search.Symmetries, search.MaxWeight));

        Assert.Null(replay.SearchAll(default));
        Assert.Contains($"A search of {replay.Nodes} nodes", LeanExport.Of(gross)!.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void Every_step_of_the_checker_has_a_rule()
    {
        var codes = Enumerable.Range(0, 300).Select(seed => RandomCodes.Of((ulong)seed, 4 + seed % 12, css: seed % 2 == 0));
        foreach (var problem in codes.Select(code => code.Problem(Sectors.Of(code)[0])))
        {
            SearchTree tree = new(new(problem), new SearchSpace(problem, []).TrivialSpan, [], maxWeight: 3);
            SearchReplay replay = new(tree);
            replay.SearchAll(default);

            Assert.Equal(replay.Nodes, SearchRecorder.Record(new(problem, tree, []), partSteps: 1000).Nodes);
        }
    }

    /// <summary>The parts are so small that the trees have cuts.</summary>
    [SkippableFact]
    public void Lean_accepts_the_distance_of_a_hidden_logical_and_rejects_the_next()
    {
        var hidden = Enumerable.Range(0, int.MaxValue)
            .Select(seed => HiddenLogicals.Of((ulong)seed))
            .OfType<HiddenLogicals>()
            .Where(code => SearchCost.IsWithin(TreeOf(code), 3000));
        var codes = hidden.Where(code => TreeOf(code).Cases[0].Held.Length == 3).Take(Codes)
            .Concat(hidden.Take(Codes))
            .ToList();
        var cases = codes.SelectMany((code, index) => new[]
        {
            ($"true {index}", Searched(code, code.Distance)), ($"false {index}", Searched(code, code.Distance + 1)),
        });
        LeanKernel.Require();

        var batch = LeanKernel.Batch(cases, partSteps: 600);

        Assert.Contains(batch.Items, item => item.Type == "Search.Cut");
        var rejections = LeanKernel.Rejections(batch);
        Assert.Equal(codes.Select((_, index) => $"false {index}"), rejections.Select(rejection => rejection.Name));
        Assert.All(rejections, rejection => Assert.StartsWith("part_", rejection.Declaration, StringComparison.Ordinal));
    }

    /// <summary>Each case gives the tree of a true bound, with one field of the table changed.</summary>
    [SkippableTheory]
    [InlineData("maxWeight := 4", "maxWeight := 6", "part_1")]
    [InlineData("degree := 3", "degree := 1", "valid")]
    [InlineData("width := 7", "width := 3", "valid")]
    public void Lean_rejects_a_table_that_would_prove_more(string real, string forged, string theorem)
    {
        using LeanBuild build = new(LeanKernel.Require(), CancellationToken.None);
        var script = LeanExport.Script(Proofs.Of(Proofs.Bicycle72))!;
        string source = script.ToModule().Source;
        Assert.Contains(real, source, StringComparison.Ordinal);
        Assert.Null(build.AddLibrary(script.Library, Environment.ProcessorCount));

        // Ranks and witnesses have no part in this.
        int symmetries = source.IndexOf("namespace Search", StringComparison.Ordinal);
        int end = source.IndexOf("theorem bound", StringComparison.Ordinal);
        string text = source[..source.IndexOf("\n-- The rank", StringComparison.Ordinal)] + source[symmetries..end];
        var run = build.Run(new("Forged", text.Replace(real, forged, StringComparison.Ordinal)), 1, keep: false)!;

        Assert.Equal($"Lean rejects {theorem}", LeanOutput.Objection(run, text, [])?.Reason);
    }

    [Fact]
    public void Fields_can_be_filled_in_later_and_taken_from_any_bit()
    {
        AdviceBits bits = new();
        bits.Append(1, 61);
        int place = bits.Append(0, 8);
        bits.Append(0xabc, 12);
        bits.Fill(place, 0x5d);

        Assert.Equal([0x5d, 0xbc, 0x0a], bits.Take(place));
        Assert.Equal([1], bits.Take(0));
    }

    private static SearchTree TreeOf(HiddenLogicals code)
    {
        SearchSpace space = new(code.Problem, [code.Shift]);
        return new(new(code.Problem), space.TrivialSpan, space.Symmetries, code.Distance - 1);
    }

    private static CodeCertificate Searched(HiddenLogicals code, int lower)
    {
        SearchEvidence search = new(Sector.X, lower, null, new SearchSpace(code.Problem, [code.Shift]).Symmetries);
        return Arguments.Certificate(new CssCode(code.Problem.Trivial, code.Problem.Checks), search);
    }
}
