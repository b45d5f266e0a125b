using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Families.Products;
using Certify.Tests.Harness;
using Certify.Verdicts;

namespace Certify.Tests.Stabilizer;

public class KnownCodeTests
{
    [Theory]
    [InlineData("steane", "[[7,1,3]]")]
    [InlineData("shor", "[[9,1,3]]")]
    [InlineData("five-qubit", "[[5,1,3]]")]
    [InlineData("golay", "[[23,1,7]]")]
    [InlineData("gross", "[[144,12,12]]")]
    [InlineData("two-gross", "[[288,12,18]]")]
    [InlineData("toric(1)", "[[2,2,1]]")]
    [InlineData("toric(8)", "[[128,2,8]]")]
    [InlineData("surface(1)", "[[1,1,1]]")]
    [InlineData("surface(8)", "[[64,1,8]]")]
    [InlineData("surface(9)", "[[81,1,9]]")]
    [InlineData(Proofs.Bicycle72, "[[72,12,6]]")]
    [InlineData(Proofs.Bicycle90, "[[90,8,10]]")]
    [InlineData("bicycle(9, 6, x3+y+y**2, y^{3} + x + x^(−7))", "[[108,8,10]]")]
    [InlineData("bicycle(l=3, m=5, a=1+pi+pi^2, b=pi+pi^3+pi^8)", "[[30,4,6]]")]
    [InlineData("bicycle(l=1, m=13, a=1+x, b=1+y, twist=5)", "[[26,2,5]]")]
    [InlineData("bicycle(l=5, m=5, a=1+x+y, b=1+x^2+y)", "[[50,0]]")]
    public void Recipes_give_their_known_parameters(string recipe, string parameters)
    {
        var certificate = Proofs.Of(recipe);
        Assert.Equal(parameters, certificate.Headline);
        Assert.Equal(Outcome.Accepted, Proofs.CheckAfresh(certificate).Outcome);
    }

    [Fact]
    public void A_twist_glues_x_to_the_l_to_y_to_the_minus_twist()
    {
        var twisted = (CssCode)Proofs.Build("bicycle(l=3, m=5, a=x^3*y^2, b=x^-3, twist=-8)").Code;
        Assert.Equal([0, 15 + 2], twisted.Hx[0].ToArray());
    }

    [Fact]
    public void Y_has_weight_one() => Assert.Equal(
        "[[3,1,1]]", Proofs.Of(StabilizerCode.FromGenerators(3, [new([0, 1], [0, 1]), new([1, 2], [1, 2])])).Headline);

    [Theory]
    [InlineData(63)]
    [InlineData(64)]
    [InlineData(65)]
    [InlineData(127)]
    [InlineData(128)]
    [InlineData(129)]
    public void Repetition_codes_have_unequal_sides_at_word_boundaries(int n)
    {
        var claims = Proofs.Of(Proofs.Css(n, [], [.. Enumerable.Range(1, n - 1).Select(qubit => new[] { qubit - 1, qubit })])).Claims;
        Assert.Equal((1, "1", $"{n}", "1"), (claims.K, $"{claims[Quantity.D]}", $"{claims[Quantity.DX]}", $"{claims[Quantity.DZ]}"));
    }

    [Theory]
    [InlineData(64)]
    [InlineData(129)]
    public void A_last_qubit_in_no_check_is_a_logical(int n)
    {
        int[][] frozen = [.. Enumerable.Range(0, n - 1).Chunk(1), []];
        Assert.Equal($"[[{n},1,1]]", Proofs.Of(Proofs.Css(n, frozen, [[]])).Headline);
    }

    [Fact]
    public void The_product_of_two_repetition_codes_is_a_rectangular_surface_code()
    {
        var claims = Proofs.Of(HypergraphProduct.Build(Chain(3), Chain(5))).Claims;
        Assert.Equal((23, 1, "5", "3"), (claims.N, claims.K, $"{claims[Quantity.DX]}", $"{claims[Quantity.DZ]}"));

        static SparseMatrix Chain(int n) => SparseMatrix.FromRows(n, Enumerable.Range(1, n - 1).Select(bit => new[] { bit - 1, bit }));
    }

    [Fact]
    public void False_hints_change_nothing()
    {
        SeededRandom random = new(5);
        CodeSubject misled = new(Proofs.Build("shor").Code)
        {
            Symmetries = [random.NextPermutation(9), [0, 0]],
            Duality = random.NextPermutation(9),
            LikelyLogicals = [new([], [0, 1]), new([4], []), new([40], [])],
        };
        Assert.Equal(Proofs.Text(Proofs.Of(misled.Code)), Proofs.Text(Proofs.Of(misled)));
    }

    [Theory]
    [InlineData("gross")]
    [InlineData("two-gross")]
    public void The_bytes_do_not_depend_on_the_threads(string recipe) => Assert.Single(new[] { 1, 2, 5 }
        .Select(threads => Proofs.Text(Proofs.Of(new(RandomCodes.Shuffled((CssCode)Proofs.Build(recipe).Code, 1)), new() { Threads = threads }))).Distinct());

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Symmetry_and_duality_are_found_from_shuffled_matrices(bool dropRedundantRows)
    {
        var code = RandomCodes.Shuffled((CssCode)Proofs.Build("gross").Code, 7);
        var certificate = Proofs.Of(dropRedundantRows ? new CssCode(Independent(code.Hx), Independent(code.Hz)) : code);
        Assert.Equal("[[144,12,12]]", certificate.Headline);
        Assert.Single(certificate.Evidence.OfType<DualityEvidence>());
        Assert.Single(Permutation.Orbits(144, certificate.Evidence.OfType<SearchEvidence>().Single().Symmetries));

        static SparseMatrix Independent(SparseMatrix rows) =>
            SparseMatrix.FromRows(rows.ColumnCount, Elimination.Of(rows).IndependentRows.Select(row => rows[row].ToArray()));
    }
}
