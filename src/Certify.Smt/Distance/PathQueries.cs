using System.Text;
using Certify.Checker.Algebra;
using Certify.Checker.Distance;
using Certify.Distance;
using static Certify.Smt.BitVectors;

namespace Certify.Smt.Distance;

/// <summary>
/// The solver checks that the conjugates are complete, and that levels on the vertices keep every odd cycle long.
/// </summary>
/// <remarks>
/// The solver does not search. For each conjugate and each end of its edges, every vertex gets two levels, for walks
/// that have met the conjugate evenly and oddly. If no edge changes the level by more than 1, and the two levels of the
/// start differ by the bound, no odd closed walk is shorter.
/// </remarks>
internal static class PathQueries
{
    private const long MaxEdgeChecks = 500_000;

    public static bool TryAdd(PathEvidence evidence, DistanceProblem problem, IEnumerable<int> ranks, SmtScript script)
    {
        var (sector, lower, logicals, conjugates) = evidence;
        var checks = problem.Checks;
        if ((2L * conjugates.EntryCount + 20L * (conjugates.RowCount + logicals.RowCount))
                * Math.Max(checks.ColumnCount, checks.RowCount)
            > 2 * MaxEdgeChecks)
        {
            return false;
        }
        string title = $"{sector.Distance()} >= {lower}";
        script.Refute(
            $"{title}: no qubit is in more than two checks, and there are n - rankX - rankZ conjugates.",
            "QF_LIA",
            AssertNotAll([
                $"(<= {checks.Transpose.MaxRowWeight} 2)",
                $"(= {logicals.RowCount} {conjugates.RowCount})",
                $"(= {checks.ColumnCount} (+ {conjugates.RowCount} {string.Join(' ', ranks)}))",
            ]));
        script.Refute(
            $"{title}: the logicals and conjugates commute with the checks and anticommute in pairs, "
                + "so every logical meets a conjugate oddly.",
            Logic,
            NotPaired(evidence, problem.Trivial, checks));
        if (CheckGraph.Of(checks) is { } graph)
        {
            foreach (var (index, conjugate) in conjugates.Rows.Index())
            {
                script.Refute(
                    $"{title}: every cycle that meets conjugate {index + 1} oddly has at least {lower} edges.",
                    "QF_LIA",
                    LevelsFail(graph, conjugate, lower));
            }
        }
        script.TakeAsGiven("Certify's graph of the checks, and that its long odd cycles bound the distance");
        return true;
    }

    private static string NotPaired(PathEvidence evidence, SparseMatrix same, SparseMatrix checks) =>
        "; c<q>, s<q> and p<q> are column q of the checks, of the stabilizers and of the conjugates.\n"
        + DefineRows("c", checks.Transpose)
        + DefineRows("s", same.Transpose)
        + DefineRows("p", evidence.Conjugates.Transpose)
        + AssertNotAll([
            .. evidence.Logicals.Rows.Select(logical => SumIs("c", logical, [], checks.RowCount)),
            .. evidence.Conjugates.Rows.Select(conjugate => SumIs("s", conjugate, [], same.RowCount)),
            .. evidence
                .Logicals.Rows.Take(evidence.Conjugates.RowCount)
                .Select((logical, row) => SumIs("p", logical, [row], evidence.Conjugates.RowCount)),
        ]);

    private static string LevelsFail(CheckGraph graph, int[] conjugate, int lower)
    {
        var vertices = Enumerable.Range(0, graph.Vertices);
        int[] sources = graph.Sources(conjugate);
        var steps = graph.Ends.Select(
            (ends, edge) =>
                Array.BinarySearch(conjugate, edge) >= 0
                    ? $"\n (near e{ends.First} o{ends.Second}) (near o{ends.First} e{ends.Second})"
                    : $"\n (near e{ends.First} e{ends.Second}) (near o{ends.First} o{ends.Second})");
        StringBuilder text = new(
            """
            ; Vertex v has the level e<v> after an even number of the conjugate's edges, and o<v> after an odd number. No edge changes
            ; the level by more than 1, so a walk from e<s> to o<s> is long. The cycle passes one of these sources s.
            (define-fun near ((a Int) (b Int)) Bool (<= (- 1) (- a b) 1))

            """.ReplaceLineEndings("\n")
        );
        text.Append("(define-fun long ((s Int) ")
            .AppendJoin(
                ' ',
                vertices.Select(vertex => $"(e{vertex} Int)").Concat(vertices.Select(vertex => $"(o{vertex} Int)")));
        text.Append(") Bool (and true")
            .AppendJoin(
                "",
                steps.Concat(sources.Select(source => $"\n (=> (= s {source}) (>= (- o{source} e{source}) {lower}))")))
            .Append("))\n");
        return text.Append(
                AssertNotAll(
                    sources.Select(source =>
                        $"(long {source} "
                        + $"{string.Join(' ', PathLevels.From(graph, conjugate, source, lower).SelectMany(levels => levels))})"
                    )))
            .ToString();
    }
}
