using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Distance;

namespace Certify.Tests.Distance;

/// <summary>
/// One light word is planted among heavy ones. Whichever terms sum to it, the enumeration must meet it.
/// </summary>
public class WordEnumerationTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void No_sum_is_skipped_however_it_is_split(int ones) => Assert.All(Enumerable.Range(1, 127), subset =>
    {
        const int SetSites = 7;
        int[] chosen = [.. Enumerable.Range(0, SetSites).Where(site => (subset >> site & 1) != 0)];
        Planted code = new(SetSites, otherSites: 150, ones, [.. chosen, SetSites], new((ulong)subset));
        int size = chosen.Length;

        Assert.Equal(code.Word, code.Find(depth: size, mostSites: size + 1));
        Assert.Null(code.Find(depth: size - 1, mostSites: size + 1));
        Assert.Null(code.Find(depth: SetSites, mostSites: size));
        Assert.All(Enumerable.Range(0, size), lowSize =>
        {
            int slices = size - lowSize < 2 ? 1 : 3;
            var parts = Enumerable.Range(0, slices)
                .Select(slice => new EnumerationPart(code.Terms(size), size, lowSize, [], KeyBits: 0, slice, slices));
            Assert.Equal(code.Word, Assert.Single(code.Finds(parts, mostSites: size + 1)));
        });
    });

    /// <summary>The word has a one in every window but one, so no window can be spared.</summary>
    [Theory]
    [InlineData(1, 60, 60)]
    [InlineData(2, 22, 30)]
    public void No_window_is_skipped(int ones, int inSet, int outside) => Assert.All(Enumerable.Range(0, 15), seed =>
    {
        const int Size = 6, Spare = 4;
        SeededRandom random = new((ulong)seed);
        int width = outside / (Spare + 1);
        var others = Enumerable.Range(0, Spare + 1).Where(window => window != seed % (Spare + 1))
            .Select(window => inSet + window * width + random.Next(width));
        Planted code = new(inSet, outside, ones, [.. random.NextPermutation(inSet)[..Size], .. others], random);

        var parts = EnumerationPart.All(code.Terms(Size), Size + Spare).ToList();

        Assert.Contains(parts, part => part.Size == Size && part.Window.Length > 0);
        Assert.Equal(code.Word, Assert.Single(code.Finds(parts, Size + Spare)));
    });

    [Fact]
    public void No_slice_is_skipped() => Assert.All(Enumerable.Range(0, 8), seed =>
    {
        const int SetSites = 110, Size = 5, Spare = 14;
        SeededRandom random = new((ulong)seed);
        Planted code = new(SetSites, otherSites: 100, ones: 1, random.NextPermutation(SetSites)[..Size], random);

        // With far more to spare, windows are too narrow to pay.
        var parts = EnumerationPart.All(code.Terms(Size), mostSites: 100).ToList();

        Assert.Contains(parts, part => part.Slices > 1);
        Assert.Equal(code.Word, Assert.Single(code.Finds(parts, Spare)));
    });

    /// <summary>
    /// A random code whose first sites are an information set, with one word on just the given sites.
    /// </summary>
    private sealed class Planted
    {
        private readonly Sites sites;
        private readonly InformationSet set;
        private readonly Normalizer normalizer;

        public Planted(int setSites, int otherSites, int ones, int[] wordSites, SeededRandom random)
        {
            sites = new(setSites + otherSites, ones);
            int[] columns = Support.Of(sites.Deciding(Enumerable.Range(0, setSites)));
            int[] others = sites.Deciding(Enumerable.Range(setSites, otherSites));
            int[] word = Support.Of(wordSites.SelectMany(RandomLetter));
            var tails = columns.ToDictionary(column => column, _ => others.Where(_ => random.Next(2) == 0).ToArray());
            int[] summed = [.. word.Intersect(columns)];
            tails[summed[0]] =
                Support.Of([.. word.Except(columns), .. summed[1..].SelectMany(column => tails[column])]);

            int length = (2 * ones - 1) * sites.Count;
            var rows = columns.Select(column => AsWord([column, .. tails[column]]));
            set = new(columns, SparseMatrix.FromRows(length, rows), Depth: 0);
            var none = SparseMatrix.FromRows(length, []);
            normalizer = new(none, none, ones);
            Word = AsWord(word);

            IEnumerable<int> RandomLetter(int site)
            {
                int letter = 1 + random.Next((1 << ones) - 1);
                return sites.Deciding([site]).Where((_, part) => (letter >> part & 1) != 0);
            }
        }

        public int[] Word { get; }

        public SetTerms Terms(int depth) => new(set with { Depth = depth }, sites);

        public int[]? Find(int depth, int mostSites) =>
            Finds(EnumerationPart.All(Terms(depth), mostSites), mostSites).FirstOrDefault();

        public IEnumerable<int[]> Finds(IEnumerable<EnumerationPart> parts, int mostSites)
        {
            RowSpace nothing = new(normalizer.Stabilizers, []);
            WordEnumeration words = new(Terms(0), normalizer, nothing, sites.Ones * mostSites, default);
            return parts.Select(part => words.FindLogical(part, default)).OfType<int[]>();
        }

        /// <summary>A qubit's third column is the sum of the other two.</summary>
        private int[] AsWord(int[] columns) => Support.Of(
            sites.Ones == 1 ? columns : [.. columns, .. columns.Select(column => 2 * sites.Count + sites.Of(column))]);
    }
}
