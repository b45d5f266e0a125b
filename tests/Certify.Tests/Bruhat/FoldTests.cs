using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Stabilizer;
using Certify.Tests.Harness;

namespace Certify.Tests.Bruhat;

/// <summary>The codes of Table 3 of arXiv:2603.16036.</summary>
public class FoldTests
{
    [SkippableFact]
    public void Both_distances_of_a_large_fold_are_exact()
    {
        LongRun.Require();
        Both_distances_are_exact("fold(bruhat(A7, 14), ends=merged)", 7472, 206, 5, 6, 22, 26);
    }

    [Theory]
    [InlineData("fold(bruhat(C2^8, 4), ends=merged)", 112, 34, 4, 6, 8, 12)]
    [InlineData("fold(bruhat(C2^12, 6), m=5)", 1584, 417, 6, 8, 12, 16)]
    [InlineData("fold(bruhat(C2^12, 6), m=7)", 1584, 252, 6, 12, 12, 8)]
    [InlineData("metacheck(bruhat(C2^12, 6))", 990, 111, 8, 9, 5, 18)]
    public void Both_distances_are_exact(string recipe, int n, int k, int dX, int dZ, int weightX, int weightZ)
    {
        var certificate = Proofs.Of(Proofs.Build(recipe), new() { SettleBothSides = true });
        var code = (CssCode)certificate.Code;

        Assert.Equal(new BruteForce(n, k, Math.Min(dX, dZ), dX, dZ), new(code.Qubits, certificate.Claims.K, Exact(Quantity.D), Exact(Quantity.DX), Exact(Quantity.DZ)));
        Assert.Equal((weightX, weightZ), (code.Hx.MaxRowWeight, code.Hz.MaxRowWeight));

        int? Exact(Quantity quantity) => certificate.Claims[quantity] is Bounds { IsExact: true } bounds ? bounds.Lower : null;
    }

    [Theory]
    [InlineData("fold(bruhat(C2^14, 7), ends=merged)", 6006, 1497, 14, 18)]
    [InlineData("fold(bruhat(C2^14, 7), ends=separate)", 6006, 924, 14, 9)]
    [InlineData("metacheck(bruhat(C2^14, 7))", 4004, 429, 6, 20)]
    [InlineData("fold(bruhat(C2^16, 8), ends=merged)", 22880, 5434, 16, 20)]
    [InlineData("fold(bruhat(C2^16, 8), ends=separate)", 22880, 3432, 16, 10)]
    [InlineData("metacheck(bruhat(C2^16, 8))", 16016, 1639, 7, 22)]
    public void The_larger_codes_have_these_sizes(string recipe, int n, int k, int weightX, int weightZ)
    {
        var code = (CssCode)Proofs.Build(recipe).Code;

        Assert.Equal((n, k, weightX, weightZ), (code.Qubits, n - Elimination.Of(code.Hx).Rank - Elimination.Of(code.Hz).Rank, code.Hx.MaxRowWeight, code.Hz.MaxRowWeight));
    }

    [Theory]
    [InlineData("fold(bruhat(C2^8, 4), ends=separate)", 1, false)]
    [InlineData("fold(bruhat(C2^8, 3), ends=separate)", 2, false)]
    [InlineData("fold(bruhat(A4, 5), ends=separate)", 9, false)]
    [InlineData("fold(bruhat(D4, 6), ends=separate)", 12, false)]
    [InlineData("fold(bruhat(C2^8, 4), ends=merged)", 1, true)]
    [InlineData("metacheck(bruhat(C2^8, 4))", 1, true)]
    public void The_symmetries_handed_to_the_prover_keep_the_checks_that_are_not_merged(string recipe, int mostOrbits, bool merged)
    {
        var subject = Proofs.Build(recipe);
        var code = (CssCode)subject.Code;

        Assert.Null(code.DescribeAnticommutingPair());
        Assert.Equal((true, !merged), (Keep(code.Hx), Keep(code.Hz)));
        Assert.InRange(Permutation.Orbits(code.Qubits, subject.Symmetries).Count, 1, mostOrbits);

        bool Keep(SparseMatrix checks) => subject.Symmetries.All(images => Elimination.Of(checks).Span.IsKeptBy(checks, images));
    }

    [Fact]
    public void Merging_layers_of_unequal_size_is_noted() =>
        Assert.Contains("layers 2 and 6 differ in size", Assert.Single(Proofs.Build("fold(bruhat(A4, 4))").Notes), StringComparison.Ordinal);
}
