using System.Numerics;
using Certify.Checker.Distance;
using Certify.Distance;
using static Certify.Lean.LeanText;

namespace Certify.Lean.Distance;

/// <summary>
/// A lower bound by the lengths of cycles. The kernel checks the levels of the vertices, for each conjugate and source.
/// </summary>
internal static class PathEncoder
{
    /// <summary>The cost of checking one edge, in the steps of a search.</summary>
    private const int EdgeSteps = 4;

    public static Proved? Prove(PathEvidence evidence, LeanProblem posed)
    {
        var (sector, lower, logicals, conjugates) = evidence;
        var checks = posed.Problem.Checks;
        if (CheckGraph.Of(checks) is not { } graph)
        {
            posed.Script.Fail("A qubit is in more than two checks.");
            return null;
        }
        long steps =
            (long)EdgeSteps * conjugates.EntryCount * Math.Max(posed.N, graph.Vertices)
            + (logicals.RowCount + conjugates.RowCount + 1L)
                * (checks.EntryCount + posed.Problem.Trivial.EntryCount + conjugates.EntryCount);
        if (lower < 2
            || steps > posed.Script.MaxSearchSteps
            || (long)logicals.EntryCount + conjugates.EntryCount > LeanProblem.MaxEntries
            || posed.TrivialRank is not { } sameRank
            || posed.CheckRank is not { } checkRank)
        {
            return null;
        }
        string proof = posed.Script.InNamespace($"Paths{sector}", () =>
            Write(evidence, graph, posed, $"{sameRank.Theorem} {checkRank.Theorem}"));
        return new(lower, proof);
    }

    private static string Write(PathEvidence evidence, CheckGraph graph, LeanProblem posed, string ranks)
    {
        var (script, n, lower) = (posed.Script, posed.N, evidence.Lower);
        string checks = posed.Checks;
        script.Import("Certify.Paths");
        script.Comment("Every logical operator meets one of the conjugates oddly.");
        string logicals = script.Define("logicals", "Matrix", Matrix(evidence.Logicals)),
            conjugates = script.Define("conjugates", "Matrix", Matrix(evidence.Conjugates));
        string paired = script.Theorem(
            "paired",
            $"DualBasis {n} {posed.Trivial} {checks} {logicals} {conjugates}",
            $"of_checkDualBasis {ranks} {Decide}");

        script.Comment("The graph: the edges at each vertex, and the ends of each edge.");
        string boundary = script.Define(
            "boundary",
            "List Nat",
            List(graph.EdgesAt[^1].Where(edge => graph.Ends[edge].First != graph.Vertices - 1)));
        string vertices = $"({checks} ++ [{boundary}])";
        string ends = script.Define(
            "ends",
            "Matrix",
            Matrix(graph.Ends.Select(int[] (edge) => edge.First == edge.Second ? [] : [edge.First, edge.Second])));
        string incidence = script.Theorem("incidence", $"Transposes {vertices} {ends}", $"of_checkTransposes {Decide}");
        string isGraph = script.Theorem("is_graph", $"Paths.IsGraph {ends}", $"Paths.of_checkGraph {Decide}");

        script.Comment($"A closed walk from a source that meets its conjugate oddly has at least {lower} edges.");
        int bits = BitOperations.Log2((uint)lower) + 1;
        var walks = evidence
            .Conjugates.Rows.Select(
                (conjugate, index) =>
                    graph
                        .Sources(conjugate)
                        .Select(source =>
                        {
                            int[][] levels = PathLevels.From(graph, conjugate, source, lower);
                            return (
                                Source: source,
                                Theorem: script.Independent(
                                    $"far_{index}_{source}",
                                    $"Paths.Far {n} {ends} (nth [] {conjugates} {index}) {lower} {source}",
                                    $"Paths.of_checkFar {1 << bits}\n  {Packed(levels[0], bits)}\n  {Packed(levels[1], bits)} "
                                        + $"{isGraph} {Decide}"));
                        })
                        .ToArray())
            .ToArray();

        string allLong = $"(Paths.no_conjugates {n} {vertices} {conjugates} {lower})";
        foreach (var (index, sources) in walks.Index())
        {
            string far = sources.Aggregate(
                $"(Paths.no_sources {n} {ends} (nth [] {conjugates} {index}) {lower})",
                (others, walk) => $"(Paths.add_source {walk.Theorem}\n  {others})");
            allLong = script.Theorem($"long_{index}", $"Paths.AllLong {n} {vertices} {conjugates} {lower} {index + 1}",
                $"Paths.add_conjugate {index} {allLong} (Paths.of_sources {incidence}\n  {far} {Decide})");
        }
        return $"Paths.of_paths {posed.Premise} {paired} {allLong}\n  "
            + $"{List(Enumerable.Range(0, graph.Vertices - 1))} {Decide}";
    }
}
