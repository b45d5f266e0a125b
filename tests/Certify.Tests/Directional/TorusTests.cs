using Certify.Algebra;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Algebra.Planar;
using Certify.Checker.Certificates;
using Certify.Checker.Directional;
using Certify.Checker.Stabilizer;
using Certify.Families.Directional;
using Certify.Tests.Harness;
using static Certify.Tests.Directional.Samples;

namespace Certify.Tests.Directional;

public class TorusTests
{
    [Theory]
    [InlineData("NE2N", "8x6", new[] { 4, 9, 10, 14 }, new[] { 8, 12, 13, 18 })]
    [InlineData("NE3N", "18x4", new[] { 9, 19, 20, 21, 30 }, new[] { 3, 18, 27, 28, 29 })]
    public void Qubits_and_checks_are_numbered_row_by_row(string word, string torus, int[] firstX, int[] firstZ)
    {
        var checks = Code(word, torus).Checks();
        Assert.Equal(firstX, checks.Hx[0].ToArray());
        Assert.Equal(firstZ, checks.Hz[0].ToArray());
    }

    [Fact]
    public void A_repeated_offset_cancels()
    {
        Assert.Equal(3, Code("NESWN", "8x8").Checks().Hx.MaxRowWeight);
        Assert.False(Commutes(Code("NESWN", "8x8")));
    }

    [Theory]
    [InlineData("NE2N", "8x6+4", "[[24,2,3]]")]
    [InlineData("NE3N", "18x4", "[[36,4,4]]")]
    [InlineData("NE3N", "12x4+6", "[[24,4,4]]")]
    [InlineData("NE3N", "24x8+12", "[[96,4,8]]")]
    [InlineData("N2E2N2", "8x8+2", "[[32,6,4]]")]
    [InlineData("N2E2N2", "20x8-6", "[[80,6,8]]")]
    [InlineData("N2E3N2", "18x8", "[[72,12,4]]")]
    [InlineData("N2E3N2", "30x8+24", "[[120,12,8]]")]
    public void Twisted_tori_without_collisions(string word, string torus, string parameters)
    {
        Assert.Equal(parameters, Parameters(word, torus));
        Assert.True(OddDifferences.IsCollisionFree(WordText.Parse(word), Code(word, torus).Torus));
    }

    [Fact]
    public void A_lattice_holds_exactly_the_integer_combinations()
    {
        SeededRandom random = new(1);
        for (int trial = 0; trial < 60; trial++)
        {
            GridVector first = new(random.Next(7) - 3, random.Next(7) - 3), second = new(random.Next(7) - 3, random.Next(7) - 3);
            var lattice = GridLattice.Span([first, second]);
            HashSet<GridVector> combinations = [.. from i in Enumerable.Range(-24, 49) from j in Enumerable.Range(-24, 49) select i * first + j * second];
            Assert.All(from x in Enumerable.Range(-4, 9) from y in Enumerable.Range(-4, 9) select new GridVector(x, y), point =>
                Assert.Equal(combinations.Contains(point), lattice.Contains(point)));
            Assert.Equal(Math.Abs(first.X * second.Y - first.Y * second.X), lattice.Index ?? 0);
        }
    }

    [Fact]
    public void The_two_lattices_decide_commutation_and_the_schedule_for_any_layout()
    {
        SeededRandom random = new(2);
        HashSet<(bool, bool)> seen = [];
        for (int trial = 0; trial < 1500; trial++)
        {
            int height = 1 + random.Next(6);
            var torus = GridLattice.Of(2 + 2 * random.Next(4), height, height + 2 * random.Next(4));
            var period = torus.With(random.Next(2) == 0 ? [] : [new(2 * random.Next(3), 2 * random.Next(2))]);
            Layout layout = new(period, string.Concat(Enumerable.Range(0, period.Index!.Value / 2).Select(_ => "XZ"[random.Next(2)])));
            DirectionalCode code = new(RandomWord(random, 7), torus, layout);
            var truth = (Commutes(code), RunsInStep(code));
            Assert.Equal(truth, (OddDifferences.ForCommutation(code.Word, torus).Admit(layout), OddDifferences.ForSchedule(code.Word, torus).Admit(layout)));
            seen.Add(truth);
        }
        Assert.Equal([(false, false), (true, false), (true, true)], seen.Order());
    }

    [Fact]
    public void Four_cosets_give_five_classes_of_layouts_with_the_constant_one() =>
        Assert.Equal(["XXXZ", "row", "XZXZ", "XZZX"], Layout.Classes(GridLattice.Of(4, 2, 2)).Select(layout => layout.ToString()));

    [Fact]
    public void The_row_layout_is_XXZZ() => Assert.Equal(
        Code(CaseStudy, "8x4").ToSubject().Content().ToString(), Code(CaseStudy, "8x4", "XXZZ").ToSubject().Content().ToString());

    [Theory]
    [InlineData("directional(word=NE3N, torus=8x4, layout=XZZX)")]
    [InlineData("directional(word=NE3N, torus=8x4, layout=XXXZ)")]
    [InlineData("directional(word=NE2N, torus=6x4, twist=-2)")]
    [InlineData("directional(word=NESW, torus=6x4)")]
    [InlineData("directional(word=E2, torus=4x3, twist=1, layout=XXXXZZ, period=4x3+1)")]
    public void Certificates_agree_with_brute_force_and_with_their_own_recipe(string recipe)
    {
        var certificate = Prove<CodeCertificate>(recipe);
        var truth = BruteForce.Of(certificate.Code)!;
        Assert.Equal((truth.K, truth.D), (certificate.Claims.K, certificate.Claims[Quantity.D]?.Lower));
        Assert.Equal(truth.K, certificate.Claims[new Quantity("annihilatorX")]!.Value.Lower + certificate.Claims[new Quantity("annihilatorZ")]!.Value.Lower);
        Assert.Equal(certificate.Subject.Content().ToString(), Proofs.Build(((DirectionalCode)certificate.CodeSubject.Origin!).Recipe).Content().ToString());
    }

    /// <summary>Each X ancilla comes first at an even number of the qubits that it shares with each Z ancilla, and second at an even number.</summary>
    private static bool RunsInStep(DirectionalCode code)
    {
        var visits = code.Torus.Cosets.Where(site => !site.HasEvenSum).ToLookup(code.Layout.IsX, site => code.Word.Offsets().Select(offset => code.QubitAt(site + offset)).ToArray());
        return visits[true].All(x => visits[false].All(z => IsEven(x, z) && IsEven(z, x)));

        static bool IsEven(int[] early, int[] late) => late.Select((qubit, step) => early.Take(step).Count(other => other == qubit)).Sum() % 2 == 0;
    }
}
