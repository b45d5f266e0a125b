using Certify.Checker.Algebra;

namespace Certify.Checker.Distance;

/// <summary>
/// The question behind every distance: what is the least weight of a logical? A logical is a vector that meets every
/// row of <see cref="Checks"/> evenly and is no sum of rows of <see cref="Trivial"/>. Every trivial row must pass the
/// checks; the subject that poses the problem sees to that.
/// </summary>
/// <remarks>
/// In the Pauli sector the given rows are operators, with 2n columns, and the problem has three columns for each qubit:
/// q is X, n + q is Z and 2n + q is Y. Two letters on one qubit multiply to the third, so the least Hamming weight of a
/// logical is the least Pauli weight. In the other sectors the given rows are the problem's own.
/// </remarks>
internal sealed class DistanceProblem(Sector sector, SparseMatrix givenChecks, SparseMatrix givenTrivial)
{
    public Sector Sector => sector;

    public SparseMatrix GivenChecks => givenChecks;

    public SparseMatrix GivenTrivial => givenTrivial;

    /// <summary>The number of qubits, bits or faults: no logical of least weight is heavier.</summary>
    public int Length => sector == Sector.Pauli ? givenChecks.ColumnCount / 2 : givenChecks.ColumnCount;

    public int Columns => sector == Sector.Pauli ? 3 * Length : Length;

    public SparseMatrix Checks => field ??= sector == Sector.Pauli
        ? SparseMatrix.FromRows(Columns, givenChecks.Rows.Select(AnticommutingLetters))
        : givenChecks;

    public SparseMatrix Trivial => field ??= sector == Sector.Pauli
        ? SparseMatrix.FromRows(Columns, givenTrivial.Rows.Select(Letters).Concat(Triples()))
        : givenTrivial;

    public bool IsOrthogonal() => Trivial.Rows.All(row => Checks.Syndrome(row).Length == 0);

    /// <summary>The problem of the lightest vector that passes the checks at all, which no logical undercuts.</summary>
    public DistanceProblem WithNothingTrivial() =>
        new(sector, givenChecks, SparseMatrix.FromRows(givenTrivial.ColumnCount, []));

    /// <summary>The span of <see cref="Checks"/>, from that of <see cref="GivenChecks"/>.</summary>
    public RowSpace CheckSpan(RowSpace given)
    {
        if (sector != Sector.Pauli)
        {
            return given;
        }
        var basis = SparseMatrix.FromRows(Columns, given.Basis.Rows.Select(AnticommutingLetters));
        return new(basis, [.. given.Pivots.Select(pivot => (pivot + Length) % (2 * Length))]);
    }

    /// <summary>The span of <see cref="Trivial"/>, from that of <see cref="GivenTrivial"/>.</summary>
    public RowSpace TrivialSpan(RowSpace given)
    {
        if (sector != Sector.Pauli)
        {
            return given;
        }
        var basis = SparseMatrix.FromRows(Columns, Triples().Concat(given.Basis.Rows));
        return new(basis, [.. Enumerable.Range(2 * Length, Length), .. given.Pivots]);
    }

    public Pauli ToPauli(int[] vector)
    {
        int n = Length;
        return sector switch
        {
            Sector.X => new(vector, []),
            Sector.Z => new([], vector),
            _ => new(
                Support.Of(vector.Where(column => column / n != 1).Select(column => column % n)),
                Support.Of(vector.Where(column => column / n != 0).Select(column => column % n))),
        };
    }

    /// <summary>The part of an operator that lies in this sector.</summary>
    public int[] ToVector(Pauli pauli) => sector switch
    {
        Sector.X => pauli.X,
        Sector.Z => pauli.Z,
        _ => Letters(pauli.ToSymplectic(Length)),
    };

    /// <summary>A vector in the columns of the given rows, in those of the problem.</summary>
    public int[] FromGiven(int[] vector) => sector == Sector.Pauli ? Letters(vector) : vector;

    /// <summary>What a permutation of the qubits does to the columns.</summary>
    public int[] OnColumns(int[] qubitImages) =>
        Permutation.Of(Columns, column => column - column % Length + qubitImages[column % Length]);

    private int[] Letters(int[] symplectic)
    {
        var (x, z) = Pauli.FromSymplectic(symplectic, Length);
        var ys = x.Intersect(z).Select(qubit => 2 * Length + qubit);
        return [.. x.Except(z), .. z.Except(x).Select(qubit => Length + qubit), .. ys];
    }

    private int[] AnticommutingLetters(int[] symplectic)
    {
        var check = Pauli.FromSymplectic(symplectic, Length);
        var ys = Support.Add(check.X, check.Z).Select(qubit => 2 * Length + qubit);
        return [.. check.Swapped().ToSymplectic(Length), .. ys];
    }

    private IEnumerable<int[]> Triples() =>
        Enumerable.Range(0, Length).Select(int[] (qubit) => [qubit, Length + qubit, 2 * Length + qubit]);
}
