using System.Text;
using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Distance;
using Certify.Distance;
using static Certify.Smt.BitVectors;
using static Certify.Smt.Terms;

namespace Certify.Smt.Distance;

/// <summary>
/// For each set, the solver looks for a light logical with few ones in it; then for a light word with many in every
/// set.
/// </summary>
internal static class EnumerationQueries
{
    /// <summary>The solver too must try nearly every word.</summary>
    private const double MaxWords = 1e6;
    private const int MaxEntries = 200_000;

    public static bool TryAdd(EnumerationEvidence evidence, DistanceProblem problem, SmtScript script)
    {
        if (evidence.Words() > MaxWords
            || evidence.Sets.Sum(set => (long)set.Rows.ColumnCount * (set.Rows.RowCount + 1)) > MaxEntries)
        {
            return false;
        }
        var normalizer = Normalizer.Of(problem);
        int heaviest = normalizer.HeaviestBelow(evidence.Lower);
        string title = $"{evidence.Sector.Distance()} >= {evidence.Lower}";
        foreach (var (index, set) in evidence.Sets.Index())
        {
            // For each column: itself, and the columns of the set whose rows hold it.
            int[][] equations =
            [
                .. set.Rows.Transpose.Rows.Select(
                    (rows, column) =>
                        Support.Of(
                            rows.Where(row => row < set.Columns.Length).Select(row => set.Columns[row]).Append(column))
                ),
            ];
            script.Refute(
                $"{title}, set {index + 1}: these equations, which give each bit of a word from those in the "
                    + "set, are sums of checks.",
                Logic,
                DefineRows("r", normalizer.Checks)
                    + AssertNotAll([
                        $"(= (_ bv{set.Rows.RowCount} 32) (_ bv{set.Columns.Length} 32))",
                        .. equations.Select(equation =>
                            SumIs(
                                "r",
                                Elimination.Of(normalizer.Checks).RowsSummingTo(equation) ?? [],
                                equation,
                                normalizer.Length)),
                    ]));
            script.Refute(
                $"{title}, set {index + 1}: no word of weight at most {heaviest} with at most {set.Depth} "
                    + "ones in the set is a logical.",
                Logic,
                LightLogical(normalizer, equations, set, heaviest));
        }
        script.Refute(
            $"{title}: no word of weight at most {heaviest} has more ones than that in every set.",
            "QF_LIA",
            ManyInEverySet(evidence, normalizer.Length, heaviest));
        script.TakeAsGiven("the information sets together bound the distance, with weights as Certify counts them");
        return true;
    }

    private static string LightLogical(Normalizer normalizer, int[][] equations, InformationSet set, int heaviest)
    {
        string[] word = Variables(Enumerable.Range(0, normalizer.Length));
        StringBuilder text = new(Declare("Bool", word));
        Cardinality cardinality = new(text);
        text.AppendJoin(
            "",
            equations.Where(equation => equation.Length > 0).Select(equation => Assert(Not(Xor(Variables(equation))))));
        text.Append(
            "; It is no stabilizer, so it is not the product of those that the s select, "
                + "however the s are defined.\n");
        SearchQueries.AppendNotTrivial(text, normalizer.Stabilizers);
        text.Append("; The two bounds on its weight.\n");
        cardinality.AssertAtMost(set.Depth, Variables(set.Columns));
        cardinality.AssertAtMost(heaviest, [.. Variables(set.Columns).Union(word)]);
        return text.ToString();
    }

    private static string ManyInEverySet(EnumerationEvidence evidence, int length, int heaviest)
    {
        string[] word = Variables(Enumerable.Range(0, length));
        return string.Concat([
            Declare("Int", word),
            .. word.Select(bit => Assert($"(<= 0 {bit} 1)")),
            Assert($"(<= {Sum(word)} {Integer(heaviest)})"),
            .. evidence.Sets.Select(set => Assert($"(>= {Sum(Variables(set.Columns))} {set.Depth + 1})"))]);
    }

    private static string[] Variables(IEnumerable<int> columns) => SearchQueries.Variables(columns);
}
