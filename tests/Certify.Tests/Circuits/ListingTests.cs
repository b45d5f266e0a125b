using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.ErrorModels;
using Certify.Checker.Stabilizer;
using Certify.Distance;
using Certify.Families.ErrorModels;
using Certify.Runs;
using Certify.Tests.Files;
using Certify.Tests.Harness;
using Certify.Tests.Lean;
using Certify.Tests.LeanCompiled;
using Certify.Verdicts;

namespace Certify.Tests.Circuits;

/// <summary>The list of all lightest logicals, and the bound that follows when none of them lifts.</summary>
public class ListingTests
{
    private const int Checks = 13, Rounds = 4;

    // Three rings of four checks. The first has a second way round through check 12, and the others are alike.
    // An error that closes a ring reaches into the next round, so a failure needs a wrong result too.
    private static readonly (int From, int To, bool Closes)[] Edges =
    [
        .. Enumerable.Range(0, 12).Select(check => (check, check / 4 * 4 + (check + 1) % 4, check % 4 == 3)),
        (0, 12, false), (12, 2, false),
    ];

    private static readonly int[] ExchangeOfRings = [0, 1, 2, 3, 8, 9, 10, 11, 4, 5, 6, 7, 12, 13];
    private static readonly int[][] Lightest = [[0, 1, 2, 3], [2, 3, 12, 13], [4, 5, 6, 7], [8, 9, 10, 11]];

    // With a flat edge the claim is false, and only the failure through that edge shows it.
    private static readonly Dictionary<string, Func<ErrorModelCertificate>> Forged = new()
    {
        ["a failure that lifts"] = () => Rings(Lightest, flat: (7, 4)),
        ["a family left out"] = () => Rings(Lightest[..2], flat: (7, 4)),
        ["an image left out"] = () => Rings(Lightest[..3], flat: (11, 8)),
        ["the other image left out"] = () => Rings([.. Lightest[..2], Lightest[3]], flat: (7, 4)),
        ["a sum with a silent set left out"] = () => Rings(Lightest[1..]),
        ["the other sum left out"] = () => Rings([Lightest[0], .. Lightest[2..]]),
        ["no list"] = () => Rings([]),
        ["a list of lighter failures"] = () => WithListing(listing => listing with { Lower = 5 }) with { Distance = new(6, 6) },
        ["a lift with no listing"] = () => WithListing(listing => listing.Unlisted),
        ["too few detectors"] = () => WithPart(part => part with { Lift = [.. Enumerable.Range(0, Checks)] }),
        ["no lift"] = () => WithPart(part => part with { Lift = null }),
        ["two more"] = () => Rings(Lightest) with { Distance = new(6, 6) },
    };

    public static TheoryData<string> ForgeryNames => [.. Forged.Keys];

    [Fact]
    public void The_checker_accepts() => Assert.Null(Proofs.CheckAfresh(Rings(Lightest)).Reason);

    [Fact]
    public void The_rings_have_the_distances_that_the_forgeries_rest_on() => Assert.Equal(
        [5, 4, 4],
        new (int, int)?[] { null, (7, 4), (11, 8) }.Select(flat => MemoryCircuits.Prove(Rings(Lightest, flat).Model).Distance.Upper));

    [Theory]
    [MemberData(nameof(ForgeryNames))]
    public void The_checker_rejects(string forgery) => Assert.Equal(Outcome.Rejected, Proofs.CheckAfresh(Forged[forgery]()).Outcome);

    [SkippableFact]
    public void Compiled_Lean_rejects_just_the_forgeries() => CompiledLean.AssertTellsApart([Rings(Lightest), Steane(3)], Forged);

    [SkippableFact]
    public void Z3_leaves_a_lifted_bound_open() => Assert.All(
        Forged.Where(each => each.Key != "no lift").Select(each => each.Value()).Append(Rings(Lightest)),
        proof => Assert.DoesNotContain("d.lower", Solvers.Z3().Check(proof, 1, default).AcceptedClaims));

    [SkippableFact]
    public void The_kernel_proves_the_bound_before_the_lift()
    {
        var replay = LeanKernel.Require().Check(Rings(Lightest), 1, default);
        Assert.Equal(Outcome.Undecided, replay.Outcome);
        Assert.Equal(["d.upper"], replay.AcceptedClaims);
        Assert.Matches(@"theorem d_lower_weaker :\s+ErrorModel.AtLeast \d+ \S+ \S+ 4 :=", Certify.Lean.LeanExport.Script(Rings(Lightest))!.OwnText());
    }

    [SkippableFact]
    public void A_listing_bounds_a_code_too_in_every_checker()
    {
        (string, Certificate)[] proofs = [("true", Steane(3)), ("false", Steane(4))];
        Assert.Equal([Outcome.Accepted, Outcome.Rejected], proofs.Select(each => Proofs.CheckAfresh(each.Item2).Outcome));
        Assert.Equal([Outcome.Accepted, Outcome.Rejected], proofs.Select(each => Solvers.Z3().Check(each.Item2, 1, default).Outcome));
        Assert.Equal(["false"], CompiledLean.Rejected(proofs));
        Assert.Equal(["false"], LeanKernel.Rejected(proofs));
    }

    [Fact]
    public void Parts_that_passed_serve_another_list_unless_they_needed_theirs()
    {
        SearchJournal first = new(new(1, 1));
        Assert.Equal(Outcome.Accepted, CheckRunner.Check(Rings(Lightest), new() { Journal = first }).Outcome);

        SearchJournal second = new(new(1, 1));
        Assert.All(first.Snapshot(), passed => second.Believe(passed.Search, passed.Parts));
        Assert.Equal(Outcome.Rejected, CheckRunner.Check(Forged["a family left out"](), new() { Journal = second }).Outcome);
        Assert.NotEqual(0, second.Trusted);
    }

    /// <summary>Brute force knows how many lightest logicals there are.</summary>
    [Fact]
    public void A_list_passes_just_when_it_is_whole()
    {
        int withFamilies = 0, withSums = 0;
        foreach (var code in Enumerable.Range(0, LongRun.IsOn ? 60_000 : 2500).Select(seed => HiddenLogicals.Of((ulong)seed)).OfType<HiddenLogicals>())
        {
            SearchSpace space = new(code.Problem, [code.Shift]);
            HashSet<int[]> listed = new(SupportComparer.Instance);
            int families = 0;
            for (; Unlisted(listed) is { } met; families++)
            {
                Assert.True(met.Length == code.Distance && space.IsLogical(met) && !listed.Contains(met));
                Close(met);
            }
            Assert.Equal(code.LightestCount, listed.Count);
            withFamilies += families > 1 ? 1 : 0;
            withSums += listed.Any(logical => ListingEvidence.Neighbours(logical, code.Problem.Trivial, []).Any()) ? 1 : 0;

            int[]? Unlisted(IEnumerable<int[]> list) => CheckRunner.FindLighter(
                new ListingEvidence(Sector.X, code.Distance, space.Symmetries, SparseMatrix.FromRows(code.Problem.Columns, list)), space.Ranked, new(Threads: 1));

            void Close(int[] logical)
            {
                if (listed.Add(logical))
                {
                    Array.ForEach([.. ListingEvidence.Neighbours(logical, code.Problem.Trivial, space.Symmetries)], Close);
                }
            }
        }
        Assert.True(withFamilies > 50 && withSums > 50, $"{withFamilies} and {withSums}");
    }

    [Fact]
    public void The_prover_lifts_a_bound_just_when_the_unreduced_model_has_no_failure_as_light()
    {
        int raised = 0, lifted = 0;
        for (ulong seed = 0; seed < 150; seed++)
        {
            var model = RandomRings(new(seed));
            var basis = Quotient.Of(model, new([0], [.. Enumerable.Range(0, model.Detectors.RowCount)]));
            var collapsed = basis.Summed([.. Enumerable.Range(0, model.Detectors.RowCount).Select(detector => detector % Checks)]);
            if (ModelSearch.Start(model, collapsed, Bounds.Unknown, new()) is not { } search)
            {
                continue;
            }
            while (search.Side.Lower < search.Side.Upper)
            {
                search.Side.Advance();
            }
            int weight = search.Side.Upper;
            ModelBound? bound = null;
            while (bound is null && search.CanList(weight))
            {
                bound = search.List(weight);
            }
            SearchSpace whole = new(model.Problem(SilentSets.Of(model, default)), []);
            Assert.Equal(new DistanceSearch(whole).Run(weight, default).Logical is null ? weight + 1 : null, bound?.Lower);
            if (bound is not null && whole.CheckSpan.Rank + whole.TrivialSpan.Rank < model.Errors)
            {
                int[] failure = whole.AnyLogical();
                Assert.Null(Proofs.CheckAfresh(new ErrorModelCertificate(model, new(weight + 1, failure.Length), failure, [bound])).Reason);
                raised++;
            }
            lifted += bound is null ? 1 : 0;
        }
        Assert.True(raised > 20 && lifted > 20, $"{raised} and {lifted}");
    }

    [SkippableFact]
    public void The_circuit_of_the_gross_code_is_settled_by_a_listing()
    {
        var proof = MemoryCircuits.Prove(MemoryCircuits.Read(File.ReadAllText(Repository.ReferenceData("circuits/bicycle-144.stim"))));
        Assert.Equal(Bounds.Exactly(10), proof.Distance);
        Assert.Equal(360, Assert.IsType<ListingEvidence>(Assert.Single(proof.Parts).Proof.Argument).Logicals.RowCount);
    }

    [Fact]
    public Task CertificateText() => Verify(Rings(Lightest).Parts[0].ToJson().ToString(), "json");

    /// <param name="listed">Failures of the rings with time collapsed.</param>
    /// <param name="flat">A closing edge that has an error within one round too.</param>
    private static ErrorModelCertificate Rings(int[][] listed, (int From, int To)? flat = null)
    {
        string round = string.Concat(Edges.Select(edge => Error(edge.From, edge.To + (edge.Closes ? Checks : 0), edge.Closes)))
            + string.Concat(Enumerable.Range(0, Checks).Select(check => Error(check, check + Checks, false)));
        var model = Repeated(round, flat is var (from, to) ? Error(from, to, true) : "");
        int detectors = model.Detectors.RowCount;
        var sums = SparseMatrix.FromRows(Checks, Enumerable.Range(0, detectors).Select(int[] (detector) => [detector % Checks])).Transpose;
        ErrorModel target = new(
            SparseMatrix.FromRows(Checks, Edges.Select(int[] (edge) => [edge.From, edge.To])).Transpose,
            SparseMatrix.FromRows(Edges.Length, [[3, 7, 11]]));
        var silent = SparseMatrix.FromRows(Edges.Length, [[0, 1, 12, 13]]);
        ListingEvidence listing = new(Sector.X, 4, [ExchangeOfRings], SparseMatrix.FromRows(Edges.Length, listed));
        ModelBound bound = new(new([0], sums, target), silent, RankProver.Of(target.Problem(silent), default) with { Argument = listing })
        {
            Lift = [.. Enumerable.Range(0, detectors)],
        };
        return new(model, new(5, 5), [0, 1, 2, 3, Edges.Length], [bound]);
    }

    private static string Error(int first, int second, bool flips) => $"error(0.1) D{first} D{second}{(flips ? " L0" : "")}\n";

    private static ErrorModel Repeated(string round, string once = "") => (ErrorModel)Sample.Read(
        $"logical_observable L0\n{round}{once}repeat {Rounds - 1} {{\nshift_detectors {Checks}\n{round}}}");

    private static ErrorModelCertificate WithPart(Func<ModelBound, ModelBound> change) =>
        Rings(Lightest) with { Parts = [change(Rings(Lightest).Parts[0])] };

    private static ErrorModelCertificate WithListing(Func<ListingEvidence, LowerBoundEvidence> change) =>
        WithPart(part => part with { Proof = part.Proof with { Argument = change((ListingEvidence)part.Proof.Argument!) } });

    /// <summary>Steane's code, whose dX is said to be this because of a list of its seven lightest logicals.</summary>
    private static CodeCertificate Steane(int lower)
    {
        var real = Proofs.Of("steane");
        var code = (CssCode)Proofs.Build("steane").Code;
        var triples = Enumerable.Range(0, 128).Where(set => int.PopCount(set) == 3)
            .Select(int[] (set) => [.. Enumerable.Range(0, 7).Where(qubit => (set >> qubit & 1) == 1)]);
        ListingEvidence listing = new(Sector.X, lower, [], SparseMatrix.FromRows(7, triples.Where(set => code.Hz.Syndrome(set).Length == 0)));
        var others = real.Evidence.Where(item => item is not LowerBoundEvidence);
        return real with { Evidence = [.. others.TakeWhile(item => item is RankEvidence), listing, .. others.SkipWhile(item => item is RankEvidence)] };
    }

    /// <summary>Errors on two or three checks, each in this round or the next, and wrong results.</summary>
    private static ErrorModel RandomRings(SeededRandom random)
    {
        var kinds = Enumerable.Range(0, 17).Select(_ => string.Concat(
            random.NextPermutation(Checks).Take(2 + random.Next(2)).Select(check => $" D{check + Checks * (random.Next(4) / 3)}"))
            + (random.Next(4) == 0 ? " L0" : ""));
        return Repeated(string.Concat(kinds.Select(targets => $"error(0.1){targets}\n"))
            + string.Concat(Enumerable.Range(0, Checks).Select(check => Error(check, check + Checks, false))));
    }
}
