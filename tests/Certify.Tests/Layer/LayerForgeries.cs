using Certify.Checker.Algebra;
using Certify.Checker.Barrier;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Layer;
using Certify.Checker.Stabilizer;
using Certify.Families.Stabilizer;
using Certify.Proving;
using Certify.Tests.Harness;

namespace Certify.Tests.Layer;

/// <summary>Certificates that each break one rule of one kind of evidence, with the words by which the C# checker names that rule.</summary>
internal static class LayerForgeries
{
    private static readonly Dictionary<string, (string Reason, Func<CodeCertificate> Make)> All = new()
    {
        ["claim: k"] = ("does not show k = 3", () => Real() with { Claims = Real().Claims with { K = 3 } }),
        ["claim: distance"] = ("does not show dX >= 2", () => Claiming(Real(), "dX", Bounds.AtLeast(2))),
        ["claim: barrier"] = ("does not show barrierX >= 3", () => Claiming(Barriers("ring"), "barrierX", Bounds.AtLeast(3))),
        ["claim: locality in fewer dimensions"] = ("does not show qubitsPerSiteIn2D", () => Claiming(Real(), "qubitsPerSiteIn2DAtRadius1", Bounds.AtMost(2))),

        ["maps: the input's k"] = ("the input's certificate", () => WithMaps(maps => maps with { Input = maps.Input with { Claims = maps.Input.Claims with { K = 3 } } })),
        ["maps: the input's distance"] = ("the input's certificate", () => WithMaps(maps => maps with { Input = Claiming(maps.Input, "dX", Bounds.AtLeast(3)) })),
        ["maps: the input's barrier"] = ("the input's certificate", () => OntoItself(Claiming(Barriers("ring"), "barrierX", Bounds.AtLeast(3)), SparseMatrix.Identity(3))),
        ["maps: a slice listed twice"] = ("two slices read", () => WithX(x => x with { Slices = [.. x.Slices, x.Slices[0]] })),
        ["maps: a slice that reads nothing"] = ("undo the lift", () => WithX(x => x with { Slices = [.. x.Slices, new(Zero(x.Map.Qubits), Zero(x.Map.Checks))] })),
        ["maps: a slice that loses the checks"] = ("send the checks", () => WithX(x => x with { Slices = [x.Slices[0] with { Checks = Zero(x.Map.Checks) }] })),
        ["maps: the syndromes"] = ("syndrome map", () => OntoItself(Barriers("ring"), Zero(SparseMatrix.Identity(3)))),
        ["maps: a qubit that no pivot accounts for"] = ("do not account", () => Joined(Proofs.Css(1, [], []), Proofs.Css(2, [], []), [[0]], [], [], [])),
        ["maps: a stabilizer sent to a logical"] = ("send the checks", () => Joined(Proofs.Css(1, [], []), Proofs.Css(1, [[0]], []), [[0]], [], [], [])),
        ["maps: the zero map"] = ("undo the lift", () => Joined(Proofs.Css(1, [], []), Proofs.Css(1, [[0]], []), [[]], [], [], [])),
        ["maps: a check that the output lacks"] = ("its own check of the output", () => Joined(Proofs.Css(1, [[0]], []), Proofs.Css(1, [], []), [[0]], [[]], [], [])),
        ["maps: a listed check with an image"] = ("its own check of the output", () => Joined(Proofs.Css(1, [[0]], []), Proofs.Css(2, [[0]], []), [[0]], [[0]], [0], [0])),
        ["maps: a check listed twice"] = ("listed twice", () => Joined(Proofs.Css(1, [], []), Proofs.Css(3, [[1, 2]], []), [[0]], [], [0, 0], [1, 2])),
        ["maps: dependent listed checks"] = ("a pivot", () => Joined(Proofs.Css(1, [], []), Proofs.Css(3, [[1, 2], [1, 2]], []), [[0]], [], [0, 1], [1, 2])),
        ["maps: an empty listed check"] = ("a pivot", () => Joined(Proofs.Css(1, [], []), Proofs.Css(2, [[]], []), [[0]], [], [0], [1])),

        ["locality: radius"] = ("at distance 1", () => WithLocality(real => real with { Radius = 0 })),
        ["locality: qubits on a site"] = ("a site holds 2", () => WithLocality(real => real with { QubitsPerSite = 1 })),
        ["locality: check weight"] = ("has weight", () => WithLocality(real => real with { CheckWeight = real.CheckWeight - 1 })),
        ["locality: checks on a qubit"] = ("a qubit is in", () => WithLocality(real => real with { ChecksPerQubit = real.ChecksPerQubit - 1 })),
        ["locality: a Z check moved"] = ("at distance", () => WithSites(sites => sites with { ZChecks = [.. sites.ZChecks[..^1], [.. sites.ZChecks[^1][..^1], 9]] })),
        ["locality: two axes dropped"] = ("a site holds", () => WithSites(sites => new(sites.Qubits[..1], sites.XChecks[..1], sites.ZChecks[..1]))),

        ["walk: cost"] = ("more than 1", () => WithRanks("ring", new WalkEvidence(Sector.X, [0, 1, 2], [0], 1))),
        ["walk: it stops half way"] = ("ends on an operator", () => WithRanks("ring", new WalkEvidence(Sector.X, [0], [0], 2))),
        ["walk: no flips"] = ("may be a stabilizer", () => WithRanks("ring", new WalkEvidence(Sector.X, [], [0], 0))),
        ["walk: to a stabilizer"] = ("may be a stabilizer", () => WithRanks("422", new WalkEvidence(Sector.X, [0, 1, 2, 3], [0, 1], 1))),
        ["walk: a partner that is no logical"] = ("the partner anticommutes", () => WithRanks("422", new WalkEvidence(Sector.X, [0, 1, 2, 3], [0], 1))),

        ["closed set: a flip leaves it"] = ("leads out", () => Closed("ring", 3, [[0]], [[0, 1, 2]], [[]])),
        ["closed set: a flip at a violated check leaves it"] = ("leads out", () => Closed("ring", 3, [[0]], [[0, 1, 2]], [[], [0, 2, 3], [0, 1], [1, 2]])),
        ["closed set: empty"] = ("state of the identity", () => Closed("ring", 3, [[0]], [[0, 1, 2]], [])),
        ["closed set: every state"] = ("state of a logical", () => Closed("ring", 3, [[0]], [[0, 1, 2]], [[], [3], [0, 1], [0, 1, 3], [0, 2], [0, 2, 3], [1, 2], [1, 2, 3]])),
        ["closed set: a detector left out"] = ("is not k", () => Closed("ring and a bare qubit", 2, [[0]], [[0, 1, 2]], [[]])),
        ["closed set: a detector that is a stabilizer"] = ("pair up", () => Closed("ring and a bare qubit", 2, [[0], [0, 1]], [[0, 1, 2], [3]], [[]])),
        ["closed set: a dual that is no logical"] = ("anticommutes with a check", () => Closed("ring and a bare qubit", 2, [[0], [0, 1]], [[0, 1, 2], [1]], [[]])),
        ["closed set: a detector that is no logical"] = ("anticommutes with a check", () => Closed("422", 1, [[0], [2]], [[0, 1], [2, 3]], [[]])),
    };

    public static IEnumerable<string> Names => All.Keys;

    public static CodeCertificate Make(string name) => All[name].Make();

    public static string Reason(string name) => All[name].Reason;

    /// <summary>[[10,2,1]], for which the bound carried over is the true distance.</summary>
    public static CodeCertificate Real() => LayerInputs.Build("422", 3).Carried();

    public static CodeCertificate Barriers(string input) => Proofs.Of(new CodeSubject(LayerInputs.Named(input)), new ProverOptions().WithBarrier());

    /// <summary>The identity maps, from a code with three Z checks and no X check onto itself.</summary>
    public static CodeCertificate OntoItself(CodeCertificate input, SparseMatrix syndromes) => CodeCertificate.From(input.CodeSubject, [new ChainMapEvidence(
        input, new(new(SparseMatrix.Identity(3), SparseMatrix.Identity(0)), [], [], [], syndromes), new(new(SparseMatrix.Identity(3), SparseMatrix.Identity(3)), [], [], [], null))]);

    private static SparseMatrix Zero(SparseMatrix like) => SparseMatrix.FromRows(like.ColumnCount, like.Rows.Select(int[] (_) => []));

    private static CodeCertificate Claiming(CodeCertificate real, string quantity, Bounds bounds) =>
        real with { Claims = real.Claims with { Bounded = [.. real.Claims.Bounded.Where(fact => fact.Quantity.Name != quantity), new(new(quantity), bounds)] } };

    /// <summary>The maps alone, so that no true witness contradicts the lie.</summary>
    private static CodeCertificate WithMaps(Func<ChainMapEvidence, ChainMapEvidence> forge)
    {
        var real = Real();
        return CodeCertificate.From(real.CodeSubject, [forge(real.Evidence.OfType<ChainMapEvidence>().Single())]);
    }

    private static CodeCertificate WithX(Func<SectorMaps, SectorMaps> forge) => WithMaps(maps => maps with { X = forge(maps.X) });

    /// <summary>Says that two codes with no Z checks and different k have the same. Both sectors use one map of the qubits.</summary>
    private static CodeCertificate Joined(CssCode input, CssCode output, int[][] qubits, int[][] checks, int[] listed, int[] pivots)
    {
        Assert.NotEqual(LayerInputs.KByElimination(input), LayerInputs.KByElimination(output));
        var map = SparseMatrix.FromRows(output.Qubits, qubits);
        return CodeCertificate.From(new(output), [new ChainMapEvidence(
            Proofs.Of(input), new(new(map, SparseMatrix.FromRows(output.Hx.RowCount, checks)), listed, pivots, [], null), new(new(map, SparseMatrix.Identity(0)), [], [], [], null))]);
    }

    private static CodeCertificate WithLocality(Func<LocalityEvidence, LocalityEvidence> forge)
    {
        var real = Real();
        return WithRanks((CssCode)real.Code, forge(real.Evidence.OfType<LocalityEvidence>().Single()));
    }

    private static CodeCertificate WithSites(Func<Placement, Placement> forge) => WithLocality(real => real with { Sites = forge(real.Sites) });

    private static CodeCertificate Closed(string input, int lower, int[][] detectors, int[][] duals, int[][] states)
    {
        var code = LayerInputs.Named(input);
        return WithRanks(code, new ClosedSetEvidence(
            Sector.X, lower, SparseMatrix.FromRows(code.Qubits, detectors), SparseMatrix.FromRows(code.Qubits, duals), SparseMatrix.FromRows(code.Hz.RowCount + detectors.Length, states)));
    }

    private static CodeCertificate WithRanks(string input, CodeEvidence item) => WithRanks(LayerInputs.Named(input), item);

    private static CodeCertificate WithRanks(CssCode code, CodeEvidence item) => CodeCertificate.From(new(code), [CodeProver.Rank(code, Sector.X), CodeProver.Rank(code, Sector.Z), item]);
}
