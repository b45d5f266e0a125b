using System.Numerics;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Certificates;
using Certify.Runs;

namespace Certify.Cli.LongRuns;

/// <summary>A journal as files hold it: for each search, one bit for each part, set if the part has passed.</summary>
internal sealed class PassedParts(IReadOnlyList<(string Search, byte[] Bits)> searches)
{
    private const int MaxParts = 1 << 25;

    public long Count => searches.Sum(search => search.Bits.Sum(bits => (long)BitOperations.PopCount(bits)));

    public static PassedParts Of(SearchJournal journal) =>
        new([
            .. journal
                .Snapshot()
                .Where(entry => entry.Parts.Length > 0)
                .Select(entry => (entry.Search, Packed(entry.Parts))),
        ]);

    public static PassedParts Read(JsonField json)
    {
        PassedParts parts = new([
            .. json.Members.Select(member => (member.Key, Convert.FromBase64String(member.Value.Text()))),
        ]);
        return parts.Count <= MaxParts ? parts : throw json.Error("lists too many parts");
    }

    public void Tell(SearchJournal journal)
    {
        foreach (var (search, bits) in searches)
        {
            journal.Believe(
                search,
                [.. Enumerable.Range(0, 8 * bits.Length).Where(part => (bits[part / 8] >> part % 8 & 1) == 1)]);
        }
    }

    public Json ToJson() =>
        Json.Object(searches.Select(entry => (entry.Search, (Json?)Convert.ToBase64String(entry.Bits))));

    private static byte[] Packed(int[] parts)
    {
        byte[] bits = new byte[parts.Max() / 8 + 1];
        foreach (int part in parts)
        {
            bits[part / 8] |= (byte)(1 << part % 8);
        }
        return bits;
    }
}
