using System.Security.Cryptography;
using System.Text;
using Certify.Checker.Sslp;
using Certify.Proving;

namespace Certify.Families.Sslp.Sweeps;

/// <summary>
/// The distance-2 tuples of a grid: sorted weights from 1, ascending residues from 0, classes exactly 2 apart, and a
/// feasible linear program.
/// </summary>
/// <param name="Tuples">Sorted by n, K, m, w and S.</param>
/// <param name="Classes">
/// The first tuple of each class of <see cref="ClassSystems"/>, and how many tuples it has.
/// </param>
/// <param name="IsComplete">False if the run was stopped.</param>
internal sealed record CatalogueSweep(
    IReadOnlyList<SslpParameters> Tuples,
    IReadOnlyList<(SslpParameters First, int Count)> Classes,
    bool IsComplete)
{
    private const int WeightsPerTask = 512;

    /// <summary>One line <c>n;K;m;w;S</c> for each tuple.</summary>
    public string Listing =>
        string.Concat(
            Tuples.Select(tuple =>
                $"{tuple.Length};{tuple.Dimension};{tuple.Modulus};{string.Join(',', tuple.Weights)};{string.Join(',', tuple.Residues)}\n"
            ));

    public static string Fingerprint(string listing) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.ASCII.GetBytes(listing)));

    public static CatalogueSweep Run(SweepGrid grid, ProverOptions options)
    {
        var stop = options.Cancellation;
        var tasks = from length in SweepGrid.Values(grid.Lengths)
                    from modulus in SweepGrid.Values(grid.Moduli)
                    from batch in SweepGrid.SortedWeights(length, 1, modulus).Chunk(WeightsPerTask)
                    select (Length: length, Modulus: modulus, Batch: batch);
        SslpParameters[] tuples =
        [
            .. tasks
                .TakeWhile(_ => !stop.IsCancellationRequested)
                .AsParallel()
                .AsOrdered()
                .WithDegreeOfParallelism(Math.Min(options.Threads, 512))
                .SelectMany(task => Sweep(task.Length, task.Modulus, task.Batch, grid, options))
                .AsSequential()
                .OrderBy(tuple => (tuple.Length, tuple.Dimension)),
        ];
        var classes = Grace.TryWait(() => ClassSystems.Classify(tuples, options), options.Grace.After(stop).Work) ?? [];
        return new(tuples, classes, !stop.IsCancellationRequested);
    }

    /// <summary>A code for the first tuple of each class; null if there is none.</summary>
    public CatalogueCertificate? Certificate() =>
        Classes.Count == 0
            ? null
            : new(
                new([.. Classes.Select(entry => entry.First)]) { Name = "catalogue" },
                [
                    .. Classes.Select(entry =>
                        MarginalProgram.Solve(entry.First.Length, 2, entry.First.Classes(), default).Table!),
                ]);

    private static List<SslpParameters> Sweep(
        int length,
        int modulus,
        int[][] batch,
        SweepGrid grid,
        ProverOptions options)
    {
        options.Progress?.Report($"n = {length}, m = {modulus}");
        ResidueScreen screen = new(length, modulus);
        return [.. from weights in batch.TakeWhile(_ => !options.Cancellation.IsCancellationRequested)
                   from residues in screen.Accepted(weights, grid.Dimensions.Max)
                   where residues.Length >= grid.Dimensions.Min
                   select new SslpParameters(modulus, weights, residues)];
    }
}
