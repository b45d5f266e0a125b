using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Families.Stabilizer;

namespace Certify.Tests.Harness;

/// <summary>False certificates about stabilizer codes. Each hides its lie in one field, and is otherwise as consistent as it can be.</summary>
internal static class Forgeries
{
    private static readonly Dictionary<string, Func<CodeCertificate>> Makers = new()
    {
        ["n"] = () => Claiming("shor", claims => claims with { N = 8 }),
        ["k"] = () => Claiming("shor", claims => claims with { K = 2 }),
        ["k, too small"] = () => Claiming("toric(3)", claims => claims with { K = 1 }),
        ["an unknown quantity"] = () => Claiming("shor", claims => claims with { Bounded = [.. claims.Bounded, new(new Quantity("speed"), Bounds.AtLeast(1))] }),
        ["no rank"] = Without<RankEvidence>,
        ["no search"] = Without<SearchEvidence>,
        ["no witness"] = Without<WitnessEvidence>,
        ["no duality"] = Without<DualityEvidence>,
        ["d.lower"] = () => Claiming("shor", "d", new(4, 4)),
        ["d.upper"] = () => Claiming("shor", "d", new(2, 2)),
        ["dX.lower"] = () => Claiming("shor", "dX", new(4, 4)),
        ["dZ.upper"] = () => Claiming("shor", "dZ", new(2, 2)),
        ["d.lower, general"] = () => Claiming("five-qubit", "d", new(4, 4)),
        ["d.upper, general"] = () => Claiming("five-qubit", "d", new(2, 2)),
        ["subject: checks that anticommute"] = Anticommuting,
        ["subject: another code"] = () => Proofs.Of("shor") with { CodeSubject = new(Proofs.Build("surface(3)").Code) },
        ["rank: a basis row left out"] = () => WithRank(rank => new(
            rank.Sector, Rows(rank.Basis, rank.Basis.Rows.SkipLast(1)), rank.Pivots[..^1],
            SparseMatrix.FromRows(rank.Pivots.Length - 1, rank.Factors.Rows.Select(row => row.Where(term => term < rank.Pivots.Length - 1))))),
        ["rank: a basis row outside the span"] = () => WithRank(rank => new(
            rank.Sector, Rows(rank.Basis, rank.Basis.Rows.Append([Enumerable.Range(0, 18).Except(rank.Pivots).First()])),
            [.. rank.Pivots, Enumerable.Range(0, 18).Except(rank.Pivots).First()], SparseMatrix.FromRows(rank.Pivots.Length + 1, rank.Factors.Rows))),
        ["rank: dependent basis rows"] = () => WithRank(rank => new(
            rank.Sector, rank.Factors.Times(rank.Basis), [.. rank.Pivots, rank.Pivots[0]], SparseMatrix.FromRows(9, Enumerable.Range(0, 9).Chunk(1)))),
        ["rank: factors"] = () => WithRank(rank => rank with { Factors = WithFirstRow(rank.Factors, [.. rank.Factors[0], 1]) }),
        ["rank: a repeated pivot"] = () => WithRank(rank => rank with { Pivots = [rank.Pivots[1], .. rank.Pivots[1..]] }),
        ["rank: a negative pivot"] = () => WithRank(rank => rank with { Pivots = [-1, .. rank.Pivots[1..]] }),
        ["witness: the other part of the partner"] = () => WithWitness("shor", new([], [0, 3, 6]), new([0, 1, 2], [0])),
        ["witness: a stabilizer"] = () => WithWitness("shor", new([], [0, 1]), new([0, 1, 2], [])),
        ["witness: a partner that is no logical"] = () => WithWitness("shor", new([], [0, 1]), new([0], [])),
        ["witness: an operator that is no logical"] = () => WithWitness("shor", new([], [0]), new([0, 1, 2], [])),
        ["witness: general, no logical"] = () => WithWitness("five-qubit", new([0], [0]), new([0, 1, 2, 3, 4], [])),
        ["search: lower"] = () => WithSearch(Proofs.Of("steane"), new(Sector.X, 4, null, [])),
        ["search: lower, degenerate code"] = () => WithSearch(Proofs.Of("shor"), new(Sector.Z, 4, null, [])),
        ["search: lower, general"] = () => WithSearch(Proofs.Of("five-qubit"), new(Sector.Pauli, 4, null, [])),
        ["search: lower, with true symmetries"] = () => OneWeightTooFar(Proofs.Of(Proofs.Bicycle72)),
        ["search: sector"] = () => WithSearch(Repetition(), new(Sector.Z, 3, null, [])),
        ["search: even"] = () => WithSearch(Proofs.Of("steane"), new(Sector.X, 4, [0, 1, 2], [])),
        ["search: a false symmetry"] = () => WithSearch(WeakLastQubit(), new(Sector.X, 3, null, [Permutation.Of(8, qubit => (qubit + 1) % 8)])),
        ["search: a symmetry that is no permutation"] = () => WithSearch(WeakLastQubit(), new(Sector.X, 3, null, [[7, 1, 2, 3, 4, 5, 6, 7]])),
        ["search: a symmetry of the checks alone"] = () => WithSearch(Proofs.Of(Proofs.Css(2, [[0]], [])), new(Sector.X, 2, null, [[1, 0]])),
        ["search: a false symmetry, general"] = () => WithSearch(Proofs.Of("five-qubit"), new(Sector.Pauli, 3, null, [[1, 0, .. Enumerable.Range(2, 13)]])),
        ["duality: too short"] = () => WithDuality([0]),
        ["duality: false"] = () => WithDuality([0, 1, 2]),
        ["duality: no permutation"] = () => WithDuality([0, 0, 0]),
        ["enumeration: lower"] = () => Enumerating(Proofs.Of("steane"), Sector.X, 4, real => real),
        ["enumeration: lower, degenerate code"] = () => Enumerating(Proofs.Of("shor"), Sector.Z, 4, real => real),
        ["enumeration: lower, general"] = () => Enumerating(Proofs.Of("five-qubit"), Sector.Pauli, 4, real => real),
        ["enumeration: depths too small"] = () => Enumerating(Proofs.Of("steane"), Sector.X, 4, real => real with { Sets = [.. real.Sets.Select(set => set with { Depth = 0 })] }),
        ["enumeration: one set many times"] = () =>
            Enumerating(Proofs.Of("steane"), Sector.X, 4, real => real with { Sets = [.. Enumerable.Repeat(real.Sets[0] with { Depth = 0 }, 5)] }),
        ["enumeration: no sets"] = () => Enumerating(Proofs.Of("steane"), Sector.X, 4, real => real with { Sets = [] }),
        ["enumeration: sector"] = () => Enumerating(Repetition(), Sector.X, 3, real => real with { Sector = Sector.Z }),
        ["enumeration: a row left out"] = () => WithSet([1], [[1, 2, 3]]),
        ["enumeration: a row that is no word"] = () => WithSet([0, 1], [[0, 2], [1, 2, 3]]),
        ["enumeration: rows that are not the identity"] = () => WithSet([0, 1], [[0, 1, 2, 3], [1, 2, 3]]),
        ["enumeration: columns that are no information set"] = () => WithSet([1, 2], [[0, 1, 2, 3], [1, 2, 3]]),
        ["paths: lower"] = () => WithPaths("toric(3)", real => real with { Lower = 4 }),
        ["paths: lower, with a boundary"] = () => WithPaths("surface(3)", real => real with { Lower = 4 }),
        ["paths: a conjugate that is no logical"] = () =>
            WithPaths("surface(3)", real => real with { Lower = 2, Conjugates = WithFirstRow(real.Conjugates, [real.Logicals[0][0]]) }),
        ["paths: a conjugate left out"] = () => WithConjugates([[1, 2, 3]], [[1]]),
        ["paths: a conjugate twice"] = () => WithConjugates([[1, 2, 3], [1, 2, 3]], [[1], [2]]),
        ["paths: a check as conjugate"] = () => WithConjugates([[1, 2, 3], [2]], [[1], [1, 2]]),
        ["paths: more conjugates than logicals"] = () => WithConjugates([[1, 2, 3]], [[1], []]),
        ["paths: a qubit in no check"] = () => WithConjugates([[1, 2, 3], [0]], [[1], [0]]),
        ["paths: no graph"] = () => WithOnly(Proofs.Of("steane"), new PathEvidence(Sector.X, 4, Ones(7), Ones(7))),
    };

    public static IEnumerable<(string Name, CodeCertificate Certificate)> All => Makers.Select(maker => (maker.Key, maker.Value()));

    public static TheoryData<string> Names => [.. Makers.Keys];

    public static CodeCertificate Make(string name) => Makers[name]();

    public static CodeCertificate OneWeightTooFar(CodeCertificate real)
    {
        var search = real.Evidence.OfType<SearchEvidence>().First();
        return WithSearch(real, search with { Lower = search.Lower + 1 });
    }

    private static SparseMatrix Rows(SparseMatrix like, IEnumerable<int[]> rows) => SparseMatrix.FromRows(like.ColumnCount, rows);

    private static SparseMatrix WithFirstRow(SparseMatrix matrix, int[] row) => Rows(matrix, matrix.Rows.Skip(1).Prepend(row));

    private static SparseMatrix Ones(int length) => SparseMatrix.FromRows(length, [Enumerable.Range(0, length)]);

    /// <summary>A bare qubit and a repetition code: the X logicals weigh 1, 3 and 4.</summary>
    private static CodeCertificate WeakFirstQubit() => Proofs.Of(Proofs.Css(4, [], [[1, 2], [2, 3]]));

    private static CodeCertificate Without<T>()
    {
        var real = Proofs.Of("toric(3)");
        return real with { Evidence = [.. real.Evidence.Where(item => item is not T)] };
    }

    private static CodeCertificate Enumerating(CodeCertificate real, Sector sector, int lower, Func<EnumerationEvidence, EnumerationEvidence> forge) =>
        WithOnly(real, forge(Arguments.Enumeration(real.Code, sector, lower, sets: 2)));

    private static CodeCertificate WithSet(int[] columns, int[][] rows) =>
        WithOnly(WeakFirstQubit(), new EnumerationEvidence(Sector.X, 2, [new(columns, SparseMatrix.FromRows(4, rows), Depth: 1)]));

    private static CodeCertificate WithPaths(string recipe, Func<PathEvidence, PathEvidence> forge)
    {
        var real = Proofs.Of(recipe);
        return WithOnly(real, forge(Arguments.Paths(real.Code, Sector.X)!));
    }

    private static CodeCertificate WithConjugates(int[][] logicals, int[][] conjugates) =>
        WithOnly(WeakFirstQubit(), new PathEvidence(Sector.X, 3, SparseMatrix.FromRows(4, logicals), SparseMatrix.FromRows(4, conjugates)));

    /// <summary>dX = 3 and dZ = 1.</summary>
    private static CodeCertificate Repetition() => Proofs.Of(Proofs.Css(3, [], [[0, 1], [1, 2]]));

    /// <summary>The Steane code and a bare qubit: its one light logical is far from qubit 0.</summary>
    private static CodeCertificate WeakLastQubit()
    {
        int[][] hamming = [.. ((CssCode)Proofs.Build("steane").Code).Hx.Rows];
        return Proofs.Of(Proofs.Css(8, hamming, hamming));
    }

    private static CodeCertificate Claiming(string recipe, string quantity, Bounds bounds) =>
        Claiming(recipe, claims => claims with { Bounded = [.. claims.Bounded.Select(fact => fact.Quantity.Name == quantity ? fact with { Bounds = bounds } : fact)] });

    private static CodeCertificate Claiming(string recipe, Func<CodeClaims, CodeClaims> forge)
    {
        var real = Proofs.Of(recipe);
        return real with { Claims = forge(real.Claims) };
    }

    /// <summary>The ranks and one item, so that no true witness or search contradicts the lie.</summary>
    private static CodeCertificate WithOnly(CodeCertificate real, params CodeEvidence[] items) =>
        CodeCertificate.From(real.CodeSubject, [.. real.Evidence.OfType<RankEvidence>(), .. items]);

    public static CodeCertificate WithSearch(CodeCertificate real, SearchEvidence search) => WithOnly(real, search);

    private static CodeCertificate WithWitness(string recipe, Pauli pauli, Pauli partner) => WithOnly(Proofs.Of(recipe), new WitnessEvidence(pauli, partner));

    private static CodeCertificate WithDuality(int[] images) => WithOnly(Repetition(), new DualityEvidence(images), new SearchEvidence(Sector.X, 3, null, []));

    private static CodeCertificate WithRank(Func<RankEvidence, RankEvidence> forge)
    {
        var real = Proofs.Of("toric(3)");
        return CodeCertificate.From(real.CodeSubject, [.. real.Evidence.OfType<RankEvidence>().Select(rank => rank.Sector == Sector.X ? forge(rank) : rank)]);
    }

    private static CodeCertificate Anticommuting()
    {
        var code = Proofs.Css(2, [[0]], [[0, 1]]);
        return CodeCertificate.From(new(code), [CodeProver.Rank(code, Sector.X), CodeProver.Rank(code, Sector.Z)]);
    }
}
