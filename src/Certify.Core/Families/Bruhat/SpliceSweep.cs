using System.Diagnostics;
using Certify.Checker.Certificates;
using Certify.Checker.Stabilizer;
using Certify.Proving;

namespace Certify.Families.Bruhat;

/// <summary>A screened code, by the number of the trial that drew it.</summary>
internal sealed record SpliceFind(int Trial, int N, int K, int D, int Weight)
{
    public bool IsAtLeastAsGoodAs(SpliceFind other) => K >= other.K && D >= other.D && Weight <= other.Weight;
}

/// <summary>How far a sweep has come.</summary>
/// <param name="Tried">The trials before this number are done.</param>
/// <param name="Records">
/// Each find than which no earlier one was at least as good, so any shorter sweep can be read off too.
/// </param>
internal sealed record SweepProgress(int Tried, IReadOnlyList<SpliceFind> Records)
{
    public static SweepProgress None => new(0, []);

    /// <summary>The best trade-offs among the first trials: by falling d, then falling k.</summary>
    public List<SpliceFind> Front(int trials)
    {
        SpliceFind[] records = [.. Records.Where(find => find.Trial < trials)];
        return
        [
            .. records
                .Where(find => !records.Any(other => other != find && other.IsAtLeastAsGoodAs(find)))
                .OrderBy(find => (-find.D, -find.K)),
        ];
    }
}

/// <summary>
/// Draws one code for each seed, taking the counts in turn, and keeps the best trade-offs of k, d and check weight.
/// </summary>
internal sealed record SpliceSweep(Splicer Splicer, SplicePlan Plan, CountRange? Counts, ulong FirstSeed)
{
    private static readonly TimeSpan SaveEvery = TimeSpan.FromSeconds(5);

    public int MinDistance { get; init; } = 1;

    public int MaxWeight { get; init; } = int.MaxValue;

    public SplicePlan PlanOf(int trial) => Plan.ForTrial(FirstSeed, trial, Counts);

    /// <summary>
    /// Goes on until so many trials are done or the run is cancelled, saving now and then and at the end.
    /// </summary>
    public SweepProgress Continue(SweepProgress start, int trials, ProverOptions options, Action<SweepProgress> save)
    {
        List<SpliceFind> records = [.. start.Records];
        int tried = start.Tried;
        var sinceSaved = Stopwatch.StartNew();
        try
        {
            foreach (var find in SeedBatches.Run(tried, trials, options.Threads, Splicer.Base.Qubits, trial =>
                    Screen(trial, records, options.Cancellation)))
            {
                if (find is not null && !records.Any(record => record.IsAtLeastAsGoodAs(find)))
                {
                    records.Add(find);
                }
                tried++;
                options.Progress?.Report($"seed {tried} of {trials}");
                if (sinceSaved.Elapsed > SaveEvery)
                {
                    save(new(tried, records));
                    sinceSaved.Restart();
                }
            }
        }
        catch (OperationCanceledException)
        {
            // The trials done so far stand.
        }
        SweepProgress end = new(tried, records);
        save(end);
        return end;
    }

    /// <summary>
    /// Screens the find again and proves its d, which costs about as much; the larger of dX and dZ may stay as bounds.
    /// It is not cancelled, since a stopped sweep keeps its codes. Null if the trial does not give that find.
    /// </summary>
    public Certificate? Certify(SpliceFind find, CodeSubject subject, int threads)
    {
        SpliceScreen screen = new(Splicer, PlanOf(find.Trial), CancellationToken.None);
        return screen.K == 0 || find != new SpliceFind(find.Trial, screen.N, screen.K, screen.Distance(), screen.Weight)
            ? null
            : Certifier.Prove(
                subject with
                {
                    LikelyLogicals = [.. screen.Logicals],
                },
                new() { Threads = threads, DecideWeight = find.D - 1 });
    }

    private SpliceFind? Screen(int trial, List<SpliceFind> records, CancellationToken cancellation)
    {
        SpliceScreen screen = new(Splicer, PlanOf(trial), cancellation);
        int weight = screen.Weight;
        return
            weight <= MaxWeight
            && screen.Reaches(
                records
                    .Where(record => record.K >= screen.K && record.Weight <= weight)
                    .Select(record => record.D + 1)
                    .Append(MinDistance)
                    .Max())
            ? new(trial, screen.N, screen.K, screen.Distance(), weight)
            : null;
    }
}
