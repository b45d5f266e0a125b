using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Families.Products;
using Certify.Families.Stabilizer;
using Certify.Tests.Harness;

namespace Certify.Tests.Distance;

public class ProductRankTests
{
    /// <summary>Factors that are wide or tall, and with even weights have dependent rows.</summary>
    [Theory]
    [InlineData(3, false, false)]
    [InlineData(4, false, true)]
    [InlineData(4, true, true)]
    public void A_shuffled_product_is_eliminated_with_less_fill_in(int bitWeight, bool firstIsTall, bool secondIsTall)
    {
        SparseMatrix first = Factor(1, bitWeight, firstIsTall), second = Factor(2, bitWeight, secondIsTall);
        var code = RandomCodes.Shuffled((CssCode)HypergraphProduct.Build(first, second).Code, seed: 1);

        var ranks = CodeProver.Ranks(code, default).Cast<RankEvidence>().ToList();

        int k = code.Qubits - RankChecker.Check(ranks[0], code.Hx).Rank - RankChecker.Check(ranks[1], code.Hz).Rank;
        Assert.Equal(Nullity(first) * Nullity(second) + Nullity(first.Transpose) * Nullity(second.Transpose), k);
        var plain = Elimination.Of(SparseMatrix.FromRows(code.Qubits, code.Hx.Rows));
        Assert.InRange(
            ranks[0].Basis.EntryCount + ranks[0].Factors.EntryCount,
            0,
            (plain.Span.Basis.EntryCount + plain.Factors.EntryCount) / 2);
    }

    /// <summary>A bicycle code has two blocks too, but its checks hang together on each.</summary>
    [Theory]
    [InlineData("bicycle(l=60, m=60, a=x^3+y+y^2, b=y^7+x+x^2)")]
    [InlineData("toric(80)")]
    public void Other_codes_keep_the_plain_order(string recipe)
    {
        var code = (CssCode)Proofs.Build(recipe).Code;

        Assert.Null(ProductBlocks.Larger(code.Hx, code.Hz));
    }

    private static int Nullity(SparseMatrix matrix) => matrix.ColumnCount - Elimination.Of(matrix).Rank;

    private static SparseMatrix Factor(ulong seed, int bitWeight, bool isTall)
    {
        const int Bits = 80;
        int[] ends = new SeededRandom(seed).NextPermutation(Bits * bitWeight);
        var wide = SparseMatrix.FromRows(Bits, ends.Select(end => end / bitWeight).Chunk(bitWeight + 1));
        return isTall ? wide.Transpose : wide;
    }
}
