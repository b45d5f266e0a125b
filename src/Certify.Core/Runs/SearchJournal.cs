using System.Security.Cryptography;
using System.Text;
using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;

namespace Certify.Runs;

/// <summary>
/// The parts of long searches that have passed, in this run or in others. What it is told of other runs is believed,
/// so a check has a journal only if the user asked for one, and must then say what it <see cref="Trusted"/>.
/// </summary>
internal sealed class SearchJournal(Shard shard)
{
    private readonly Lock gate = new();
    private readonly SortedDictionary<string, SortedSet<int>> passed = new(StringComparer.Ordinal);
    private readonly HashSet<(string Search, int Part)> believed = [];

    /// <summary>
    /// Identifies this build of the checker and the provers. Another may number the parts differently.
    /// </summary>
    public static string Build { get; } =
        $"{typeof(Plan).Module.ModuleVersionId:N}{typeof(SearchJournal).Module.ModuleVersionId:N}";

    /// <summary>Whether some parts are left to other shards.</summary>
    public bool IsShared => shard.Count > 1;

    /// <summary>How many parts were skipped on the word of other runs.</summary>
    public int Trusted { get; private set; }

    /// <summary>How many parts this run has replayed.</summary>
    public int Replayed { get; private set; }

    /// <summary>The parts that have passed, by the key of their search.</summary>
    public IReadOnlyList<(string Search, int[] Parts)> Snapshot()
    {
        lock (gate)
        {
            return [.. passed.Select(entry => (entry.Key, entry.Value.ToArray()))];
        }
    }

    /// <summary>Takes another run's word that these parts have passed.</summary>
    public void Believe(string search, int[] parts)
    {
        lock (gate)
        {
            PartsOf(search).UnionWith(parts);
            believed.UnionWith(parts.Select(part => (search, part)));
        }
    }

    /// <summary>Tells the plan which of its parts have passed. Returns the others that belong to this shard.</summary>
    /// <returns>Those parts, and what to tell when one has passed.</returns>
    public (int[] Parts, Action<int>? Finished) Open(Plan plan)
    {
        // Shards of a listing come to different lists. So the key has none, and a part that needs one is not kept.
        var (parts, finished) = Open(KeyOf(plan), plan.PartCount, plan.Believe);
        return (parts, Finish);

        void Finish(int part)
        {
            if (!plan.RestsOnList(part))
            {
                finished?.Invoke(part);
            }
        }
    }

    /// <summary>The same for any numbered parts. The key must name all that decides them.</summary>
    public (int[] Parts, Action<int>? Finished) Open(string search, int partCount, Action<int> believe)
    {
        List<int> open = [];
        lock (gate)
        {
            var known = PartsOf(search);
            for (int part = 0; part < partCount; part++)
            {
                if (known.Contains(part))
                {
                    believe(part);
                    Trusted += believed.Remove((search, part)) ? 1 : 0;
                }
                else if (shard.Owns(part))
                {
                    open.Add(part);
                }
            }
        }
        return ([.. open], Finish);

        void Finish(int part)
        {
            lock (gate)
            {
                PartsOf(search).Add(part);
                Replayed++;
            }
        }
    }

    /// <summary>A hash of all that decides what is searched, and how the parts are numbered.</summary>
    private static string KeyOf(Plan plan)
    {
        var evidence = plan.Evidence is ListingEvidence listing
            ? listing with { Logicals = SparseMatrix.FromRows(0, []) }
            : plan.Evidence;
        var description = Json.Object(
            ("build", Build),
            ("parts", plan.PartCount),
            ("columns", plan.Problem.Columns),
            ("checks", plan.Problem.GivenChecks),
            ("trivial", plan.Problem.GivenTrivial),
            ("evidence", evidence.ToJson()));
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(description.ToString())));
    }

    private SortedSet<int> PartsOf(string search) =>
        passed.TryGetValue(search, out var parts) ? parts : passed[search] = [];
}
