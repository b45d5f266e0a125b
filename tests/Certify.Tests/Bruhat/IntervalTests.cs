using Certify.Algebra;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Certificates;
using Certify.Families.Bruhat;
using Certify.Tests.Harness;

namespace Certify.Tests.Bruhat;

public class IntervalTests
{
    [Theory]
    [InlineData("A4", "id", "longest", "1 4 9 15 20 22 20 15 9 4 1")]
    [InlineData("A5", "id", "longest", "1 5 14 29 49 71 90 101 101 90 71 49 29 14 5 1")]
    [InlineData("A6", "id", "longest", "1 6 20 49 98 169 259 359 455 531 573 573 531 455 359 259 169 98 49 20 6 1")]
    [InlineData("C2^8", "id", "s1..s8", "1 8 28 56 70 56 28 8 1")]
    [InlineData("I2(7)", "id", "longest", "1 2 2 2 2 2 2 1")]
    [InlineData("triangle(2,3,7)", "id", "(s1 s2 s3)^10", "1 3 5 7 9 12 16 20 24 28 33 40 48 57 67 78 92 109 129 152 178 209 246 289 328 330 264 152 57 12 1")]
    [InlineData("K4(3)", "id", "(s1 s2 s3 s4)^3", "1 4 12 30 71 141 225 280 255 157 59 12 1")]
    [InlineData("K4(3)", "(s1 s2 s3 s4)^3", "(s1 s2 s3 s4)^5", "1 17 165 498 714 521 175 20 1")]
    [InlineData("E8", "id", "(s1..s8) s1", "1 8 29 63 91 91 63 29 8 1")]
    public void Layers_have_the_known_sizes_and_three_of_them_encode_nothing(string group, string bottom, string top, string sizes)
    {
        var interval = Interval(group, top, bottom);

        Assert.Equal(sizes, string.Join(' ', interval.LayerSizes));
        Assert.All(Enumerable.Range(1, interval.Height - 1).Select(rank => new BruhatLayer(interval, rank).Code), code =>
        {
            Assert.Null(code.DescribeAnticommutingPair());
            Assert.Equal(code.Qubits, Elimination.Of(code.Hx).Rank + Elimination.Of(code.Hz).Rank);
        });
    }

    [Fact]
    public void The_middle_of_A7_has_the_known_sizes() => Assert.Equal([3450, 3736, 3836, 3736, 3450], Interval("A7").LayerSizes.Skip(12).Take(5));

    [Theory]
    [InlineData("A7", 40320, 28)]
    [InlineData("B4", 384, 16)]
    [InlineData("D4", 192, 12)]
    [InlineData("D5", 1920, 20)]
    [InlineData("E6", 51840, 36)]
    [InlineData("F4", 1152, 24)]
    [InlineData("G2", 12, 6)]
    [InlineData("H3", 120, 15)]
    [InlineData("H4", 14400, 60)]
    [InlineData("triangle(2,3,5)", 120, 15)]
    public void A_finite_group_is_the_interval_below_its_longest_element(string group, int order, int reflections)
    {
        var interval = Interval(group);

        Assert.Equal((order, reflections), (interval.LayerSizes.Sum(), interval.Height));
        Assert.Equal(interval.LayerSizes.Reverse(), interval.LayerSizes);
    }

    [Fact]
    public void Elements_and_covers_agree_with_the_reflection_representation()
    {
        SeededRandom random = new(1);
        int[] labels = [2, 2, 3, 3, 4, 5, 6, 7, CoxeterGroup.Infinity];
        for (int trial = 0; trial < 100; trial++)
        {
            int rank = 2 + random.Next(4);
            CoxeterGroup group = new(rank, Enumerable.Range(0, rank).SelectMany(t => Enumerable.Range(0, t).Select(s => (s, t, labels[random.Next(labels.Length)]))));
            ReflectionOracle oracle = new(group);
            int[] top = [];
            for (int draw = 0; draw < 14 && top.Length < 8; draw++)
            {
                int[] longer = [.. top, random.Next(rank)];
                if (oracle.Below(top).ContainsKey(oracle.Key(longer)))
                {
                    Assert.Contains("not a reduced word", Assert.Throws<InputException>(() => BruhatIdeal.Below(group, longer)).Message, StringComparison.Ordinal);
                    continue;
                }
                top = longer;
            }
            var (ideal, elements) = (BruhatIdeal.Below(group, top), oracle.Below(top));
            string[] keys = [.. Enumerable.Range(0, ideal.Count).Select(element => oracle.Key(ideal.ReversedWord(element).Reverse()))];

            Assert.Equal(elements.Keys.Order(), keys.Order());
            Assert.All(keys, (key, element) =>
            {
                Assert.Equal(elements[key].Length, ideal.Length(element));
                Assert.Equal(oracle.CoveredBy(elements[key], elements).Order(), ideal.CoveredBy(element).ToArray().Select(lower => keys[lower]).Order());
            });
        }
    }

    [Fact]
    public void A_layer_is_in_the_order_of_least_reduced_words()
    {
        var interval = Interval("A3");
        string[] words = ["s1 s2 s1", "s1 s2 s3", "s1 s3 s2", "s2 s1 s3", "s2 s3 s2", "s3 s2 s1"];

        Assert.Equal(words.Select(word => interval.Ideal.Bottom(CoxeterWord.Parse(word, 3))), interval.Layer(3));
    }

    [Theory]
    [InlineData("1 2 3\n2 1 7\n3 7 1\n", "triangle(2,3,7)")]
    [InlineData("# a free product\r\n[1, inf, 0]\r\n[0, 1, ∞]\r\n[0, 0, 1]\r\n", "K3(inf)")]
    public void A_matrix_file_gives_the_code_of_the_named_group(string matrix, string name)
    {
        using ScratchFolder folder = new();
        var fromFile = Formats.CodeFiles.Recipes(new()).Build($"bruhat(group={folder.Write("group.txt", matrix)}, top=(s1 s2 s3)^3, p=5)");

        Assert.Equal(Proofs.Build($"bruhat(group={name}, top=(s1 s2 s3)^3, p=5)").Content().ToString(), fromFile.Content().ToString());
        Assert.Null(fromFile.Recipe);
    }

    private static BruhatInterval Interval(string group, string top = "longest", string bottom = "id") => BruhatRecipe.Interval(CoxeterNames.TryParse(group)!, top, bottom);
}
