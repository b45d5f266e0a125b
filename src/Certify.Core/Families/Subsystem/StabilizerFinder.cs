using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Stabilizer;
using Certify.Checker.Subsystem;

namespace Certify.Families.Subsystem;

/// <summary>
/// Finds the stabilizers of a subsystem code: the products of gauge generators that commute with them all.
/// </summary>
internal static class StabilizerFinder
{
    private const int MaxLighteningPasses = 20;

    public static StabilizerGroup Of(SubsystemCode code, CancellationToken cancellation)
    {
        var gauge = code.Gauge.Symplectic;
        var commutators = code.Commutators();
        var elimination = Elimination.Interruptible(commutators, cancellation);

        // A generator whose commutators are those of a product of others gives a stabilizer with them.
        List<Product> found = [];
        foreach (int row in Enumerable.Range(0, gauge.RowCount).Except(elimination.IndependentRows))
        {
            cancellation.ThrowIfCancellationRequested();
            int[] factors = Support.Add([row], elimination.RowsSummingTo(commutators[row]));
            found.Add(new(factors, gauge.SumOfRows(factors)));
        }
        Lighten(found, gauge.ColumnCount, cancellation);
        found.RemoveAll(product => product.Operator.Length == 0);

        var stabilizers = SparseMatrix.FromRows(gauge.ColumnCount, found.Select(product => product.Operator));
        var repairs = Repairs(gauge, commutators, elimination.IndependentRows, cancellation);
        var span = Elimination.Interruptible(stabilizers, cancellation);
        var repaired = commutators.Rows.Select((others, row) =>
        {
            cancellation.ThrowIfCancellationRequested();
            return span.RowsSummingTo(Support.Add(gauge[row], repairs.SumOfRows(others)))!;
        });
        return new(
            Like(code.Gauge, stabilizers),
            SparseMatrix.FromRows(gauge.RowCount, found.Select(product => product.Factors)),
            repairs,
            SparseMatrix.FromRows(stabilizers.RowCount, repaired));
    }

    /// <summary>
    /// CSS generators never mix in a product, and the X generators come first, so the rows keep their order.
    /// </summary>
    private static StabilizerCode Like(StabilizerCode gauge, SparseMatrix rows)
    {
        GeneralCode general = new(rows);
        return gauge is CssCode ? StabilizerCode.FromGenerators(gauge.Qubits, [.. general.Generators]) : general;
    }

    /// <summary>
    /// The commutators among the independent rows are an invertible matrix. So each of these rows has a product of the
    /// others that anticommutes with it and with none of the rest: that is its repair.
    /// </summary>
    private static SparseMatrix Repairs(
        SparseMatrix gauge, SparseMatrix commutators, int[] independent, CancellationToken cancellation)
    {
        HashSet<int> isIndependent = [.. independent];
        var among = commutators.Rows.Select(
            (others, row) => isIndependent.Contains(row) ? others.Where(isIndependent.Contains) : []);
        var elimination = Elimination.Interruptible(SparseMatrix.FromRows(gauge.RowCount, among), cancellation);
        return SparseMatrix.FromRows(gauge.ColumnCount, Enumerable.Range(0, gauge.RowCount).Select(row =>
        {
            cancellation.ThrowIfCancellationRequested();
            return isIndependent.Contains(row) ? gauge.SumOfRows(elimination.RowsSummingTo([row])) : [];
        }));
    }

    /// <summary>
    /// Elimination leaves heavy stabilizers, and searches want light ones. Multiplies pairs while that helps.
    /// </summary>
    private static void Lighten(List<Product> products, int columns, CancellationToken cancellation)
    {
        bool hasChanged = true;
        for (int pass = 0; pass < MaxLighteningPasses && hasChanged; pass++)
        {
            hasChanged = false;
            var holders = SparseMatrix.FromRows(columns, products.Select(product => product.Operator)).Transpose;
            for (int row = 0; row < products.Count; row++)
            {
                cancellation.ThrowIfCancellationRequested();
                foreach (int other in products[row].Operator.SelectMany(column => holders[column].ToArray()).Distinct())
                {
                    int[] lighter = Support.Add(products[row].Operator, products[other].Operator);
                    if (other != row && lighter.Length < products[row].Operator.Length)
                    {
                        products[row] = new(Support.Add(products[row].Factors, products[other].Factors), lighter);
                        hasChanged = true;
                    }
                }
            }
        }
    }

    /// <summary>Gauge generators, and the operator that they multiply to.</summary>
    private sealed record Product(int[] Factors, int[] Operator);
}
