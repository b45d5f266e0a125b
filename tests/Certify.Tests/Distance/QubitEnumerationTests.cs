using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Lean;
using Certify.Runs;
using Certify.Smt;
using Certify.Tests.Harness;
using Certify.Tests.Lean;
using Certify.Tests.LeanCompiled;
using Certify.Verdicts;

namespace Certify.Tests.Distance;

public class QubitEnumerationTests
{
    private static readonly int[] Shift = [1, 2, 3, 4, 0];

    /// <summary>A bare qubit and a repetition code: the X logicals weigh 1, 3 and 4.</summary>
    private static readonly CssCode WeakQubit = Proofs.Css(4, [], [[1, 2], [2, 3]]);

    private static readonly Dictionary<string, (Func<CodeCertificate> Make, string Reason)> Forged = new()
    {
        ["lower"] = (() => FiveQubit(real => real, lower: 4), "lighter logical"),
        ["depths too small"] =
            (() => FiveQubit(real => real with { Sets = [real.Sets[0] with { Depth = 0 }] }), "too small"),
        ["the symmetries left out"] = (() => FiveQubit(real => real with { Symmetries = [] }), "too small"),
        ["no sets"] = (() => FiveQubit(real => real with { Sets = [] }), "too small"),
        ["a false symmetry, general"] =
            (() => FiveQubit(real => real with { Symmetries = [Shift, [1, 0, 2, 3, 4]] }), "does not keep"),
        ["a symmetry of the columns"] =
            (() => FiveQubit(real => real with { Symmetries = [Permutation.Of(15, column => column)] }), "permutation"),
        ["a false symmetry"] = (() => OneSet(WeakQubit, [0, 1], [[0], [1, 2, 3]], [1, 2, 3, 0]), "does not keep"),
        ["a symmetry that is no permutation"] =
            (() => OneSet(WeakQubit, [0, 1], [[0], [1, 2, 3]], [2, 3, 2, 3]), "permutation"),
        ["a symmetry of the checks alone"] =
            (() => OneSet(Proofs.Css(2, [[0]], []), [0, 1], [[0], [1]], [1, 0]), "does not keep"),
        ["odd words taken for even"] = (() => OneSet(WeakQubit, [0, 1], [[0], [1, 2, 3]], [0, 1, 2, 3]), "too small"),
        ["the odd rows left out"] = (() => OneSet(WeakQubit, [0], [[0, 1, 2, 3]], [0, 1, 2, 3]), "must have 2 columns"),
        ["even rows that are no words"] =
            (() => OneSet(WeakQubit, [0, 1], [[0, 2], [1, 3]], [0, 1, 2, 3]), "anticommutes"),
    };

    public static TheoryData<string> Lies => [.. Forged.Keys];

    [Theory, MemberData(nameof(Lies))]
    public void The_checker_rejects(string lie)
    {
        var replay = CheckRunner.Check(Forged[lie].Make(), new());

        Assert.Equal(Outcome.Rejected, replay.Outcome);
        Assert.Contains(Forged[lie].Reason, replay.Reason, StringComparison.Ordinal);
    }

    [SkippableFact]
    public void Compiled_Lean_rejects_each_lie() => CompiledLean.AssertTellsApart(
        [FiveQubit(real => real)], Forged.ToDictionary(lie => lie.Key, lie => lie.Value.Make));

    /// <summary>It averages the loads in its own way, which must reach every bound that the orbits give.</summary>
    [SkippableFact]
    public void Compiled_Lean_accepts_the_distance_with_symmetries_and_nothing_above() => Assert.All(Seeds(40), seed =>
    {
        var (code, symmetry) = Symmetric((ulong)seed, css: seed % 3 > 0);
        var sector = Sectors.Of(code)[0];
        if (Proofs.Of(code).Claims[sector.Distance()] is { Upper: var distance })
        {
            Assert.Equal(["above"], CompiledLean.Rejected([("exact", At(distance)), ("above", At(distance + 1))]));
        }

        CodeCertificate At(int lower) =>
            Arguments.Certificate(code, Arguments.QubitEnumeration(code, sector, lower, 1 + seed % 2, symmetry));
    });

    [Fact]
    public void The_checker_accepts_the_distance_of_brute_force_and_nothing_above() => Assert.All(Seeds(500), seed =>
    {
        bool css = seed % 2 == 0;
        int n = css ? 2 + seed % 11 : 2 + seed % 5;
        var code = seed % 3 == 0 ? RandomCodes.Of((ulong)seed, n, css) : RandomCodes.Dense((ulong)seed, n, k: 1, css);
        AssertExact(code, sets: 1 + seed / 2 % 5, []);
    });

    [Fact]
    public void So_it_does_with_symmetries_whose_orbits_differ_in_size() => Assert.All(Seeds(500), seed =>
    {
        var (code, symmetry) = Symmetric((ulong)seed, css: seed % 3 > 0);
        AssertExact(code, sets: 1 + seed % 2, [symmetry]);
    });

    /// <summary>Too large for brute force, and deep enough for windows and for threads.</summary>
    [Theory]
    [InlineData(72, 2, true, 2)]
    [InlineData(34, 2, false, 2)]
    public void The_checker_agrees_with_the_prover(int n, int k, bool css, int sets)
    {
        var code = RandomCodes.Dense(1, n, k, css);
        var sector = Sectors.Of(code)[0];
        AssertExact(code, sector, Proofs.Of(code).Claims[sector.Distance()]!.Value.Lower, sets, []);
    }

    [Fact]
    public void The_prover_settles_a_code_beyond_plain_enumeration_and_writes_the_same_bytes_on_any_threads()
    {
        var code = RandomCodes.Dense(1, 50, k: 2, css: false);

        var certificate = Proofs.Of(code);

        Assert.True(certificate.IsSettled);
        Assert.Single(certificate.Evidence.OfType<QubitEnumerationEvidence>());
        Assert.Equal(Outcome.Accepted, Proofs.CheckAfresh(certificate).Outcome);
        Assert.Equal(Proofs.Text(certificate), Proofs.Text(Proofs.Of(new(code), new() { Threads = 3 })));
    }

    [Fact]
    public void The_prover_settles_a_shuffled_Reed_Muller_code()
    {
        var monomials = Enumerable.Range(0, 256).Where(variables => int.PopCount(variables) <= 2);
        var checks = SparseMatrix.FromRows(
            256,
            monomials.Select(variables => Enumerable.Range(0, 256).Where(point => (point & variables) == variables)));

        var claims = Proofs.Of(RandomCodes.Shuffled(new(checks, checks), seed: 1)).Claims;

        Assert.Equal((182, 8, 8), (claims.K, claims[Quantity.D]!.Value.Lower, claims[Quantity.D]!.Value.Upper));
    }

    [Fact]
    public void Z3_leaves_the_bound_out() => Assert.Equal(["d.lower"], SmtExport.Of(FiveQubit(real => real))!.Uncovered);

    [SkippableFact]
    public void Lean_rejects_each_forgery_on_its_own() => Assert.Equal(
        Forged.Keys,
        LeanKernel.Rejected([("true", FiveQubit(real => real)), .. Forged.Select(lie => (lie.Key, lie.Value.Make()))]));

    [SkippableFact]
    public void Lean_accepts_the_distance_with_orbits_that_differ_in_size_and_rejects_the_next()
    {
        List<(string Name, CodeCertificate Certificate)> cases = [];
        foreach (int seed in Seeds(6))
        {
            var (code, symmetry) = Symmetric((ulong)seed, css: seed % 3 > 0);
            var (sector, truth) = (Sectors.Of(code)[0], BruteForce.Of(code)!);
            int distance = (sector == Sector.X ? truth.DX : truth.D)!.Value;
            foreach (int lower in new[] { distance, distance + 1 })
            {
                var evidence = Arguments.QubitEnumeration(code, sector, lower, sets: 1 + seed % 2, symmetry);
                cases.Add(($"{lower == distance} {seed}", Arguments.Certificate(code, evidence)));
            }
        }

        Assert.Equal(Seeds(6).Select(seed => $"False {seed}"), LeanKernel.Rejected(cases));
    }

    [Fact]
    public Task Lean() => Verify(LeanExport.Script(FiveQubit(real => real))!.OwnText(), "lean");

    [Fact]
    public Task Certificate() => Verify(Proofs.Text(FiveQubit(real => real)), "json");

    private static IEnumerable<int> Seeds(int count) =>
        Enumerable.Range(1, LongRun.IsOn ? 60 * count : count);

    private static CodeCertificate FiveQubit(
        Func<QubitEnumerationEvidence, QubitEnumerationEvidence> forge, int lower = 3)
    {
        var code = Proofs.Build("five-qubit").Code;
        return Arguments.Certificate(
            code, forge(Arguments.QubitEnumeration(code, Sector.Pauli, lower, sets: 1, Shift)));
    }

    /// <summary>Claims dX of at least 2 from a set of depth 0.</summary>
    private static CodeCertificate OneSet(CssCode code, int[] columns, int[][] rows, int[] symmetry)
    {
        InformationSet set = new(columns, SparseMatrix.FromRows(code.Qubits, rows), Depth: 0);
        return Arguments.Certificate(code, new QubitEnumerationEvidence(Sector.X, 2, [set], [symmetry]));
    }

    /// <summary>
    /// A few cycles of qubits, and whole orbits of random checks, as many as commute and leave a logical.
    /// </summary>
    private static (StabilizerCode Code, int[] Symmetry) Symmetric(ulong seed, bool css)
    {
        SeededRandom random = new(seed);
        int order = 2 + random.Next(5), most = css ? 13 : 7;
        List<int> images = [];
        for (int length = order; images.Count + length <= most; length = random.Next(4) == 0 ? 1 : order)
        {
            int start = images.Count;
            images.AddRange(Enumerable.Range(1, length).Select(step => start + step % length));
        }
        int[] symmetry = [.. images];
        List<Pauli> checks = [];
        for (int tries = 0; tries < 40; tries++)
        {
            List<Pauli> orbit = [new(Part(!css || tries % 2 == 0), Part(!css || tries % 2 == 1))];
            while (orbit.Count < order)
            {
                orbit.Add(new(Support.Map(orbit[^1].X, symmetry), Support.Map(orbit[^1].Z, symmetry)));
            }
            List<Pauli> more = [.. checks, .. orbit];
            checks = !more.Any(orbit[0].Anticommutes) && Rank(more) < symmetry.Length ? more : checks;
        }
        return (StabilizerCode.FromGenerators(symmetry.Length, checks), symmetry);

        int[] Part(bool isUsed) => [.. Enumerable.Range(0, symmetry.Length).Where(_ => isUsed && random.Next(2) == 0)];

        int Rank(List<Pauli> paulis) => Elimination.Of(
            SparseMatrix.FromRows(2 * symmetry.Length, paulis.Select(each => each.ToSymplectic(symmetry.Length)))).Rank;
    }

    private static void AssertExact(StabilizerCode code, int sets, int[][] symmetries)
    {
        var truth = BruteForce.Of(code)!;
        foreach (var sector in truth.K == 0 ? [] : Sectors.Of(code))
        {
            int? distance = sector switch { Sector.X => truth.DX, Sector.Z => truth.DZ, _ => truth.D };
            AssertExact(code, sector, distance!.Value, sets, symmetries);
        }
    }

    private static void AssertExact(StabilizerCode code, Sector sector, int distance, int sets, int[][] symmetries)
    {
        Assert.Equal(Outcome.Accepted, Check(Arguments.QubitEnumeration(code, sector, distance, sets, symmetries)));
        var tooFar = Arguments.QubitEnumeration(code, sector, distance + 1, sets, symmetries);
        Assert.Equal(Outcome.Rejected, Check(tooFar));

        // Depths that were just enough for the truth, or any lower ones, must not carry the lie either.
        for (int less = 1; less <= tooFar.Sets[0].Depth; less++)
        {
            var shallow = tooFar.Sets.Select(set => set with { Depth = Math.Max(set.Depth - less, 0) });
            Assert.Equal(Outcome.Rejected, Check(tooFar with { Sets = [.. shallow] }));
        }

        Outcome Check(QubitEnumerationEvidence evidence) =>
            CheckRunner.Check(Arguments.Certificate(code, evidence), new(Threads: 2)).Outcome;
    }
}
