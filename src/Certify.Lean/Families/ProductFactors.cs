using Certify.Checker.Algebra;
using Certify.Checker.Stabilizer;
using Certify.Families.Products;

namespace Certify.Lean.Families;

/// <summary>Recovers the factors of a hypergraph product. They came from files, so no certificate holds them.</summary>
internal static class ProductFactors
{
    /// <summary>Two matrices with rows whose product is exactly the code. Null if there are none.</summary>
    public static (SparseMatrix First, SparseMatrix Second)? Of(CssCode code)
    {
        // Factors of r1 x n1 and r2 x n2 give r1 n2 X checks, n1 r2 Z checks, and n1 n2 + r1 r2 qubits.
        var shapes =
            from n1 in Divisors(code.Hz.RowCount)
            from n2 in Divisors(code.Hx.RowCount)
            where n1 * n2 + code.Hx.RowCount / n2 * (code.Hz.RowCount / n1) == code.Qubits
            select (n1, n2);
        foreach (var (n1, n2) in shapes)
        {
            // On the first n1 n2 qubits, Hx is H1 x I and Hz is I x H2.
            var first = SparseMatrix.FromRows(n1, code.Hx.Rows.Where((_, row) => row % n2 == 0)
                .Select(row => row.Where(qubit => qubit < n1 * n2).Select(qubit => qubit / n2)));
            var second = SparseMatrix.FromRows(n2, code.Hz.Rows.Take(code.Hz.RowCount / n1)
                .Select(row => row.Where(qubit => qubit < n2)));
            var rebuilt = (CssCode)HypergraphProduct.Build(first, second).Code;
            if (rebuilt.Hx.SameAs(code.Hx) && rebuilt.Hz.SameAs(code.Hz))
            {
                return (first, second);
            }
        }

        return null;
    }

    private static IEnumerable<int> Divisors(int number) =>
        Enumerable.Range(1, number).Where(divisor => number % divisor == 0);
}
