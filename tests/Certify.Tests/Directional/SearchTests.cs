using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Algebra.Planar;
using Certify.Checker.Certificates;
using Certify.Checker.Directional;
using Certify.Families.Directional;
using Certify.Tests.Harness;
using static Certify.Tests.Directional.Samples;

namespace Certify.Tests.Directional;

public class SearchTests
{
    [Fact]
    public void The_scan_of_Table_4_finds_what_the_table_misses()
    {
        var finds = DirectionalSearch.Run(new([GridLattice.Of(16, 8)], 4, 8), 4, new()).Finds;

        // The paper's scan has only the words that start with N. Here the cyclic shifts of a closed route count apart.
        string[] moves = WordSymmetry.SafeMoves(null);
        var forms = new DirectionalSweep([], 4, 8).Words().Where(word => word.Letters[0] == 'N' && WordSymmetry.IsSafeForm(word, moves, keepSchedule: true))
            .ToLookup(word => WordSymmetry.SafeForm(word));
        Assert.Equal(
            [(18, 4, 1), (16, 4, 1), (6, 6, 1), (10, 4, 20), (2, 8, 2), (6, 4, 4), (2, 4, 30)],
            finds.Select(find => (find.K, find.D, find.Codes.Sum(code => forms[code.Word].Count()))));
        Assert.Equal(["NE2N2E2N", "NE2S2E2N", "NES2EN"], finds.Take(3).Select(find => find.Codes[0].Word.ToString()));
        Assert.Equal(["NEN4EN", "NES4EN"], finds[4].Codes.Select(code => code.Word.ToString()));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Symmetry_loses_no_parameters(bool schedule)
    {
        var tori = DirectionalSweep.ToriUpTo(5, twisted: true, allLayouts: true);
        var finds = DirectionalSearch.Run(new([.. tori], 1, 4) { AllLayouts = true, NeedsSchedule = schedule }, 1, new()).Finds;

        Word[] words = [.. Enumerable.Range(1, 4).SelectMany(AllWords).Where(word => word.Offsets().Distinct().Count() == word.Length)];
        var everything = from width in new[] { 2, 4, 6, 8, 10 }
                         from height in Enumerable.Range(1, 10 / width)
                         from twist in Enumerable.Range(0, width / 2)
                         let torus = GridLattice.Of(width, height, height + 2 * twist)
                         let ancillas = width * height / 2
                         from word in words
                         let forced = schedule ? OddDifferences.ForSchedule(word, torus) : OddDifferences.ForCommutation(word, torus)
                         where forced.AncillaCosets > 1
                         from bits in Enumerable.Range(1, (1 << (ancillas - 1)) - 1)
                         let layout = new Layout(torus, Convert.ToString(bits, 2).PadLeft(ancillas, '0').Replace('0', 'X').Replace('1', 'Z'))
                         where forced.Admit(layout)
                         let truth = BruteForce.Of(new DirectionalCode(word, torus, layout).Checks())!
                         where truth.K > 0
                         select (truth.N, truth.K, truth.D!.Value);
        Assert.Equal(everything.Distinct().Order(), finds.Select(find => (find.N, find.K, find.D)).Order());
    }

    [Fact]
    public void The_smallest_tori_without_collisions_are_found()
    {
        DirectionalSweep sweep = new([.. DirectionalSweep.ToriUpTo(24, twisted: true, allLayouts: false)], 5, 5) { CollisionFree = true, NeedsSchedule = true };
        var best = DirectionalSearch.Run(sweep, 4, new()).Finds[0];
        Assert.Equal((24, 4, 4), (best.N, best.K, best.D));
    }

    [Fact]
    public void The_threads_change_no_byte()
    {
        using ScratchFolder folder = new();
        string[] Outputs(string threads) =>
        [
            CliRun.Of("search", "directional", "--torus", "4x4", "--lengths", "4-5", "--layouts", "all", "--min-distance", "2", "--json", "--out", folder.Root, "--threads", threads).Out,
            .. Directory.GetFiles(folder.Root).Order().Select(File.ReadAllText),
        ];
        string[] alone = Outputs("1");
        Assert.True(alone.Length > 3);
        Assert.Equal(alone, Outputs("3"));
    }

    [Fact]
    public void A_stopped_search_says_so()
    {
        using ScratchFolder folder = new();
        var run = CliRun.Of(new CancellationToken(canceled: true), "search", "directional", "--torus", "16x8", "--json", "--out", folder.Root);
        Assert.Equal((3, false), (run.ExitCode, run.Json.GetProperty("complete").GetBoolean()));
    }
}
