using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Stabilizer;
using Certify.Recipes;

namespace Certify.Tests.Bruhat;

public class FillInTests
{
    [Theory]
    [InlineData(40, 70, 2)]
    [InlineData(300, 200, 3)]
    [InlineData(400, 900, 12)]
    [InlineData(200, 130, 100)]
    public void A_matrix_of_known_rank_is_factorised_exactly(int rows, int columns, int weight)
    {
        SeededRandom random = new(7);
        int rank = Math.Min(rows, columns) * 3 / 4;
        int[] shuffle = random.NextPermutation(columns);
        var independent = SparseMatrix.FromRows(columns, Enumerable.Range(0, rank).Select(row =>
            Enumerable.Range(0, weight).Select(_ => row + 1 + random.Next(columns - row - 1)).Append(row).Select(column => shuffle[column])));
        var mixing = SparseMatrix.FromRows(rank, Enumerable.Range(0, rows).Select(row =>
            row < rank ? [row, .. Enumerable.Range(0, Math.Min(row, 2)).Select(_ => random.Next(row))] : new[] { random.Next(rank), random.Next(rank) }));
        var matrix = mixing.Times(independent);

        var elimination = Elimination.Of(matrix);

        Assert.Equal(rank, elimination.Rank);
        Assert.True(RowSpace.IsTriangular(elimination.Span.Basis, elimination.Span.Pivots));
        Assert.True(elimination.Factors.Times(elimination.Span.Basis).SameAs(matrix));
        Assert.Equal(Enumerable.Range(0, rank), elimination.IndependentRows.Select(row => elimination.Factors[row][^1]));
        Assert.All(independent.Rows.Take(20), row => Assert.Equal(row, matrix.SumOfRows(elimination.RowsSummingTo(row))));
        Assert.Null(elimination.RowsSummingTo([shuffle[rank]]));
    }

    [Fact]
    public void The_evidence_for_k_of_a_large_fold_stays_near_the_size_of_its_matrices()
    {
        var code = (CssCode)((CodeSubject)RecipeBuilder.WithoutFiles().Build("fold(bruhat(C2^14, 7), ends=separate)")).Code;

        Assert.All([code.Hx, code.Hz], checks =>
            Assert.InRange(Elimination.Of(checks).Span.Basis.EntryCount + Elimination.Of(checks).Factors.EntryCount, 1, 3 * checks.EntryCount));
    }

    [Fact]
    public void An_interrupted_elimination_can_be_run_again()
    {
        var matrix = SparseMatrix.FromRows(3, [[0, 1], [1, 2], [0, 2]]);

        Assert.Throws<OperationCanceledException>(() => Elimination.Interruptible(matrix, new(canceled: true)));
        Assert.Equal(2, Elimination.Of(matrix).Rank);
    }
}
