using Certify.Checker.Algebra;
using Certify.Checker.Distance;
using static Certify.Smt.BitVectors;

namespace Certify.Smt.Distance;

internal static class RankQueries
{
    public static bool TryAdd(RankEvidence evidence, SparseMatrix checks, SmtScript script)
    {
        var (sector, basis, pivots, factors) = evidence;
        int rank = basis.RowCount;
        if (rank > 2 * ProblemQueries.MaxColumns)
        {
            return false;
        }
        int[][] factorRows = [.. factors.Rows];
        var sources = factorRows.Where(row => row.Length > 0).ToLookup(row => row[^1]);
        script.Refute(
            $"The {sector} checks have rank {rank}.",
            Logic,
            DefineRows("b", basis)
                + "; Each check is a sum of the rows b; each b is the last term of such a sum; "
                + "each b is the last to hold its pivot.\n"
                + AssertNotAll([
                    $"(= (_ bv{factors.RowCount} 32) (_ bv{checks.RowCount} 32))",
                    $"(= (_ bv{pivots.Length} 32) (_ bv{rank} 32))",
                    .. checks.Rows.Zip(factorRows, (check, terms) => SumIs("b", terms, check, checks.ColumnCount)),
                    .. Enumerable
                        .Range(0, rank)
                        .Select(row => EndsAt(Literal(sources[row].FirstOrDefault() ?? [], rank), row, rank)),
                    .. pivots
                        .Take(rank)
                        .Select(
                            (pivot, row) =>
                                EndsAt(
                                    Literal(
                                        pivot >= 0 && pivot < basis.ColumnCount ? basis.Transpose[pivot] : [],
                                        rank),
                                    row,
                                    rank)),
                ]));
        script.TakeAsGiven("a triangular factorisation gives the rank");
        return true;
    }
}
