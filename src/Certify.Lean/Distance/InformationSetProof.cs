using Certify.Checker.Distance;
using Certify.Distance;
using static Certify.Lean.LeanText;

namespace Certify.Lean.Distance;

/// <summary>
/// The theorems about one information set, with its sums cut into parts that each take the kernel a moment.
/// </summary>
internal sealed class InformationSetProof(LeanScript script, string goal, InformationSet set, int heaviest)
{
    // Each theorem works out its own tables, so larger sets get larger parts.
    private readonly int partWords = Math.Max(4000, 4 * set.Rows.EntryCount);
    private string table = "", encodable = "";

    /// <summary>Returns the theorem that a light logical has more ones in the set than its depth.</summary>
    /// <param name="checks">The checks of the words.</param>
    /// <param name="rank">The theorem that gives their rank.</param>
    public string Write(string checks, string rank)
    {
        int length = set.Rows.ColumnCount;
        int[] moduli = Moduli.ForBits(length, heaviest);
        string columns = script.Define("columns", "List Nat", List(set.Columns)),
            rows = script.Define("rows", "Matrix", Matrix(set.Rows));
        table = script.Define(
            "table",
            "Search.Problem",
            $"Enumeration.table {length} {rows}\n  {Matrix(set.Rows.Transpose)}\n  {List(moduli)}\n  "
                + $"{List(Moduli.OverCofactors(-2, moduli))}");
        encodable = script.Theorem("encodable", $"Search.Encodable {table}", $"Search.of_checkEncodable {Decide}");
        string basis = script.Independent(
            "basis",
            $"DualBasis {length} [] {checks} {rows} (Enumeration.singles {columns})",
            $"of_checkDualBasis Enumeration.no_rank {rank} {Decide}");
        string covered = Cover(set.Depth, set.Rows.RowCount, []);
        return script.Theorem("forces", $"Enumeration.Forces {goal} {columns} {set.Depth + 1}",
            $"Enumeration.of_information_set {goal} {table} {set.Depth} {encodable} {basis}\n  {covered} {Decide}");
    }

    /// <summary>
    /// A proof for the sums of the chosen rows and at most <paramref name="depth"/> of the first
    /// <paramref name="count"/>.
    /// </summary>
    private string Cover(int depth, int count, int[] chosen)
    {
        int done = RowsInPart(0, count, rows => EnumerationCost.Sums(rows, depth));
        string proof = script.Independent(
            "part",
            $"Enumeration.Covered {goal} {table} {depth} {done} {List(chosen)}",
            $"Enumeration.of_enumerate {encodable} {Decide}");
        while (done < count)
        {
            int first = done,
                last = RowsInPart(first, count, rows =>
                    EnumerationCost.Sums(rows, depth) - EnumerationCost.Sums(first, depth));
            string step =
                last == first
                    ? $"Enumeration.covered_step {depth - 1} {first} {Cover(depth - 1, first, [first, .. chosen])}"
                    : script.Independent(
                        "part",
                        $"Enumeration.Grows {goal} {table} {depth - 1} {List(chosen)} {first} {last}",
                        $"Enumeration.of_checkRows {encodable} {Decide}");
            (proof, done) = ($"({step}\n  {proof})", Math.Max(last, first + 1));
        }
        return proof;
    }

    private int RowsInPart(int first, int count, Func<int, double> words) =>
        Enumerable.Range(first, count - first + 1).Last(rows => words(rows) <= partWords);
}
