using System.Text;
using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Distance;
using static Certify.Smt.Terms;

namespace Certify.Smt.Distance;

/// <summary>
/// Asks the solver for a lighter logical. The certificate's parity and symmetries, each checked first, split and narrow
/// the question.
/// </summary>
internal static class SearchQueries
{
    private const int MaxParts = 4;
    private const long MaxSize = 200_000;

    public static bool TryAdd(SearchEvidence evidence, DistanceProblem problem, SmtScript script)
    {
        if ((long)problem.Columns * evidence.MaxWeight + problem.Checks.EntryCount + problem.Trivial.EntryCount
            > MaxSize)
        {
            return false;
        }
        string title = $"{evidence.Sector.Distance()} >= {evidence.Lower}";
        if (evidence.Even is { } even)
        {
            script.Refute(
                $"{title}: these checks sum to the all-ones vector, so every logical is even.",
                BitVectors.Logic,
                BitVectors.DefineRows("r", problem.Checks)
                    + BitVectors.AssertNotAll([
                        BitVectors.SumIs("r", even, [.. Enumerable.Range(0, problem.Columns)], problem.Columns),
                    ]));
        }
        foreach (var (index, images) in evidence.Symmetries.Index())
        {
            PermutationQueries.Add(
                script,
                $"{title}: symmetry {index + 1}",
                images,
                (problem.Checks, problem.Checks),
                (problem.Trivial, problem.Trivial));
        }
        var orbits = Permutation.Orbits(
            problem.Columns,
            [.. evidence.Symmetries.Where(images => Permutation.IsValid(images, problem.Columns))]);
        int[][][] parts = [.. orbits.Chunk((orbits.Count + MaxParts - 1) / MaxParts)];
        foreach (var (index, part) in parts.Index())
        {
            script.Refute(
                $"{title}, part {index + 1} of {parts.Length}: no logical of least weight, "
                    + $"at most {evidence.MaxWeight}, meets these orbits and no earlier one.",
                BitVectors.Logic,
                LightLogical(
                    problem,
                    evidence.MaxWeight,
                    [.. part.Select(orbit => orbit[0])],
                    parts[..index].SelectMany(earlier => earlier.SelectMany(orbit => orbit))));
        }
        NameGivens(evidence, script);
        return true;
    }

    private static void NameGivens(SearchEvidence evidence, SmtScript script)
    {
        script.TakeAsGiven("a lightest logical holds at most half of any stabilizer");
        if (evidence.Sector == Sector.Pauli)
        {
            script.TakeAsGiven("an operator of weight w is a sum of w columns, each an X, a Y or a Z on one qubit");
        }

        if (evidence.Even is not null)
        {
            script.TakeAsGiven("where every logical is even, a lower bound rounds up to an even number");
        }

        if (evidence.Symmetries.Count > 0)
        {
            script.TakeAsGiven("Certify's list of orbits, and that one column of each stands for them all");
        }
    }

    private static string LightLogical(DistanceProblem problem, int maxWeight, int[] roots, IEnumerable<int> earlier)
    {
        StringBuilder text = new(
            problem.Sector == Sector.Pauli
                ? "; v<q>, v<n+q> and v<2n+q> put X, Z and Y on qubit q.\n"
                : $"; v<q> puts {problem.Sector} on qubit q.\n");
        Cardinality cardinality = new(text);
        text.Append(Declare("Bool", Variables(Enumerable.Range(0, problem.Columns))));
        text.Append("; Up to symmetry it holds the first column of an orbit.\n")
            .Append(Assert(Or(Variables(roots))))
            .Append(Assert(Not(Or(Variables(earlier)))));
        text.Append("; It commutes with every check.\n")
            .AppendJoin("", problem.Checks.Rows.Select(check => Assert(Not(Xor(Variables(check))))));
        text.Append(
            "; It is no stabilizer, so it is not the product of those that the s select, "
                + "however the s are defined.\n");
        AppendNotTrivial(text, problem.Trivial);
        text.Append("; It holds at most half of a stabilizer, or their product would be lighter.\n");
        foreach (int[] stabilizer in problem.Trivial.Rows.Where(row => row.Length / 2 < maxWeight))
        {
            cardinality.AssertAtMost(stabilizer.Length / 2, Variables(stabilizer));
        }
        text.Append($"; It weighs at most {maxWeight}.\n");
        cardinality.AssertAtMost(maxWeight, Variables(NearestFirst(problem.Checks, roots[0])));
        return text.ToString();
    }

    /// <summary>
    /// Defines the s by substitution in an elimination, so that they select the right rows whenever v is trivial.
    /// </summary>
    public static void AppendNotTrivial(StringBuilder text, SparseMatrix trivial)
    {
        var elimination = Elimination.Of(trivial);
        var (span, sources) = (elimination.Span, elimination.IndependentRows);
        var factors = SparseMatrix
            .FromRows(span.Rank, sources.Select(row => elimination.Factors[row].ToArray()))
            .Transpose;
        var rows = SparseMatrix.FromRows(trivial.ColumnCount, sources.Select(row => trivial[row].ToArray())).Transpose;
        var indices = Enumerable.Range(0, span.Rank);
        text.Append(Declare("Bool", [.. indices.Select(row => $"b{row}"), .. indices.Select(row => $"s{row}")]));
        foreach (int row in indices)
        {
            var earlier = span
                .Basis.Transpose[span.Pivots[row]]
                .ToArray()
                .Where(other => other < row)
                .Select(other => $"b{other}");
            var later = factors[row].ToArray().Where(other => other > row).Select(other => $"s{other}");
            text.Append(Assert($"(= b{row} {Xor([$"v{span.Pivots[row]}", .. earlier])})"))
                .Append(Assert($"(= s{row} {Xor([$"b{row}", .. later])})"));
        }
        text.Append(
            Assert(Or(rows.Rows.Select((holders, column) => Xor([$"v{column}", .. holders.Select(row => $"s{row}")]))))
        );
    }

    /// <summary>Counting neighbours together is several times faster for the solver.</summary>
    private static IEnumerable<int> NearestFirst(SparseMatrix checks, int root)
    {
        List<int> order = [root];
        HashSet<int> seen = [root], seenChecks = [];
        for (int next = 0; next < order.Count; next++)
        {
            foreach (int check in checks.Transpose[order[next]].ToArray().Where(seenChecks.Add))
            {
                order.AddRange(checks[check].ToArray().Where(seen.Add));
            }
        }
        return order.Union(Enumerable.Range(0, checks.ColumnCount));
    }

    public static string[] Variables(IEnumerable<int> columns) => [.. columns.Select(column => $"v{column}")];
}
