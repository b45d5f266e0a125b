using System.Numerics;

namespace Certify.Algebra.LinearProgramming;

/// <summary>
/// Phase one of the simplex method for Ax = b, x >= 0, with b >= 0. Pivoting is fraction-free (Edmonds, Bareiss): every
/// entry is an integer over <see cref="Denominator"/>. A fixed-width type throws <see cref="OverflowException"/> when
/// it is too narrow.
/// </summary>
internal sealed class IntegerSimplex<T> where T : struct, IBinaryInteger<T>
{
    private const int StallsBeforeBland = 12;

    private T[] cells = [];
    private int[] basis = [];
    private int rows, columns, width;

    public T Denominator { get; private set; }

    /// <summary>
    /// Starts a system of zeros, reusing the memory of the last. <see cref="Farkas"/> needs the multipliers kept.
    /// </summary>
    public void Reset(int rowCount, int columnCount, bool keepMultipliers)
    {
        (rows, columns, width) = (rowCount, columnCount, columnCount + 1 + (keepMultipliers ? rowCount : 0));
        cells = cells.Length < (rows + 1) * width ? new T[(rows + 1) * width] : cells;
        basis = basis.Length < rows ? new int[rows] : basis;
        Array.Clear(cells, 0, (rows + 1) * width);
    }

    /// <summary>A row of A, and then its entry of b.</summary>
    public Span<T> Equation(int row) => cells.AsSpan(row * width, columns + 1);

    /// <summary>Whether the system has a solution.</summary>
    public bool Solve(CancellationToken cancellation = default)
    {
        var costs = Row(rows);
        Denominator = T.One;
        for (int row = 0; row < rows; row++)
        {
            basis[row] = columns + 1 + row;
            var equation = Row(row);
            for (int column = 0; column <= columns; column++)
            {
                costs[column] -= equation[column];
            }
            if (basis[row] < width)
            {
                equation[basis[row]] = T.One;
            }
        }
        for (int stalls = 0; !T.IsZero(costs[columns]);)
        {
            cancellation.ThrowIfCancellationRequested();
            int entering = Entering(firstFound: stalls > StallsBeforeBland);
            if (entering < 0)
            {
                return false;
            }
            int leaving = Leaving(entering);
            stalls = T.IsZero(Row(leaving)[columns]) ? stalls + 1 : 0;
            Pivot(leaving, entering);
        }
        return true;
    }

    /// <summary>After success: x times <see cref="Denominator"/>.</summary>
    public T[] Solution()
    {
        var values = new T[columns];
        for (int row = 0; row < rows; row++)
        {
            if (basis[row] < columns)
            {
                values[basis[row]] = Row(row)[columns];
            }
        }
        return values;
    }

    /// <summary>After failure: y with yA >= 0 and yb negative.</summary>
    public T[] Farkas() => Array.ConvertAll(Row(rows)[(columns + 1)..].ToArray(), cost => cost - Denominator);

    private Span<T> Row(int row) => cells.AsSpan(row * width, width);

    // The steepest column is faster; the first one (Bland's rule) cannot cycle.
    private int Entering(bool firstFound)
    {
        var costs = Row(rows);
        int best = -1;
        for (int column = 0; column < columns && !(firstFound && best >= 0); column++)
        {
            best = costs[column] < (best < 0 ? T.Zero : costs[best]) ? column : best;
        }
        return best;
    }

    private int Leaving(int column)
    {
        int best = -1;
        for (int row = 0; row < rows; row++)
        {
            if (Row(row)[column] > T.Zero)
            {
                int order =
                    best < 0
                        ? -1
                        : (Row(row)[columns] * Row(best)[column]).CompareTo(Row(best)[columns] * Row(row)[column]);
                best = order < 0 || order == 0 && basis[row] < basis[best] ? row : best;
            }
        }
        return best;
    }

    private void Pivot(int pivotRow, int column)
    {
        var source = Row(pivotRow);
        T pivot = source[column], previous = Denominator;
        for (int row = 0; row <= rows; row++)
        {
            var target = Row(row);
            T factor = target[column];
            if (row == pivotRow || T.IsZero(factor) && pivot == previous)
            {
                continue;
            }
            for (int at = 0; at < target.Length; at++)
            {
                T scaled = target[at] * pivot - source[at] * factor;
                target[at] = previous == T.One ? scaled : scaled / previous;
            }
        }
        (basis[pivotRow], Denominator) = (column, pivot);
    }
}
