using Certify.Algebra;
using Certify.Checker.Sslp;
using Certify.Proving;

namespace Certify.Families.Sslp.Sweeps;

/// <summary>
/// Groups tuples whose unordered sets of residue classes differ only by a permutation of the qubits and a flip of some
/// of them.
/// </summary>
internal static class ClassSystems
{
    /// <summary>
    /// The first tuple of each group and its size, in the order given, which must keep equal lengths together. If
    /// stopped, the groups found so far.
    /// </summary>
    public static List<(SslpParameters First, int Count)> Classify(
        IReadOnlyList<SslpParameters> tuples,
        ProverOptions options)
    {
        SeededRandom random = new(0);
        ulong[] tags = [.. Enumerable.Range(0, 1 << SweepGrid.MaxLength).Select(_ => random.NextBits())];
        List<(SslpParameters, int)> groups = [];
        foreach (var same in tuples.GroupBy(tuple => tuple.Length))
        {
            byte[][] permutations = [.. Permutations(same.Key)];
            Entry[] entries =
            [
                .. same.GroupBy(tuple => Text(tuple.Classes(), permutations[0], 0))
                    .Select(equal => new Entry(equal.Key, equal.First(), equal.Count())),
            ];
            var byHash = entries.ToLookup(entry => Hash(entry.First.Classes(), permutations[0], 0, tags));
            foreach (var entry in entries
                    .Where(entry => !entry.IsGrouped)
                    .TakeWhile(_ => !options.Cancellation.IsCancellationRequested))
            {
                options.Progress?.Report($"sorting into classes: {groups.Count} so far");
                groups.Add((entry.First, Collect(entry.First.Classes(), permutations, byHash, tags)));
            }
        }
        return groups;
    }

    // Every tuple's system holds the string of zeros, so only a flip by one of its own strings can lead to another. The
    // hash finds candidates; the text decides.
    private static int Collect(long[][] system, byte[][] permutations, ILookup<ulong, Entry> byHash, ulong[] tags)
    {
        int count = 0;
        foreach (long flip in system.SelectMany(strings => strings))
        {
            foreach (byte[] permutation in permutations)
            {
                foreach (var entry in byHash[Hash(system, permutation, flip, tags)])
                {
                    if (!entry.IsGrouped && entry.Text == Text(system, permutation, flip))
                    {
                        (entry.IsGrouped, count) = (true, count + entry.Count);
                    }
                }
            }
        }
        return count;
    }

    private static ulong Hash(long[][] system, byte[] permutation, long flip, ulong[] tags)
    {
        ulong hash = 0;
        foreach (long[] strings in system)
        {
            ulong sum = 0;
            foreach (long bits in strings)
            {
                sum = unchecked(sum + tags[permutation[bits ^ flip]]);
            }
            hash ^= sum;
        }
        return hash;
    }

    private static string Text(long[][] system, byte[] permutation, long flip) =>
        string.Join(
            ' ',
            system
                .Select(strings => Convert.ToHexString([.. strings.Select(bits => permutation[bits ^ flip]).Order()]))
                .Order(StringComparer.Ordinal));

    // Each as the table of its images of all strings; the identity comes first.
    private static IEnumerable<byte[]> Permutations(int length) =>
        length == 0
            ?
            [
                [0],
            ]
            : from shorter in Permutations(length - 1)
              from place in Enumerable.Range(0, length).Reverse()
              select Enumerable
                  .Range(0, 1 << length)
                  .Select(bits => Inserted(shorter[bits % shorter.Length], place, bits >> (length - 1)))
                  .ToArray();

    private static byte Inserted(int bits, int place, int bit) =>
        (byte)((bits >> place << 1 | bit) << place | bits & ((1 << place) - 1));

    private sealed record Entry(string Text, SslpParameters First, int Count)
    {
        public bool IsGrouped { get; set; }
    }
}
