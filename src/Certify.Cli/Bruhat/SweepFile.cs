using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Certify.Checker.Certificates;
using Certify.Checker.Stabilizer;
using Certify.Families.Bruhat;
using Certify.Formats;

namespace Certify.Cli.Bruhat;

/// <summary>
/// The saved progress of one sweep. Its name comes from all that decides the sweep's results, so no other sweep resumes
/// from it.
/// </summary>
internal sealed class SweepFile
{
    private readonly string description;

    public SweepFile(string folder, SpliceSweep sweep)
    {
        description =
            $"{sweep.Plan.Recipe(Hash(new CodeSubject(sweep.Splicer.Base).Content().ToString()))}; "
            + $"counts {sweep.Counts?.Min}..{sweep.Counts?.Max}; "
            + $"seeds from {sweep.FirstSeed}; d >= {sweep.MinDistance}; weight <= {sweep.MaxWeight}";
        Path = System.IO.Path.Combine(folder, $"sweep-{Hash(description)}.json");
    }

    public string Path { get; }

    public SweepProgress Read()
    {
        try
        {
            if (!File.Exists(Path))
            {
                return SweepProgress.None;
            }
            JsonField json = new(JsonElement.Parse(TextFile.Read(Path)), "$");
            int tried = json["sweep"].Text() == description ? json["tried"].Integer() : throw Damaged();
            return new(
                tried,
                [
                    .. json["records"]
                        .Items.Select(item =>
                            item.Integers() is [int trial and >= 0, int n, int k, int d and < int.MaxValue, int weight]
                            && trial < tried
                                ? new SpliceFind(trial, n, k, d, weight)
                                : throw Damaged()),
                ]);
        }
        catch (Exception error)
            when (error is JsonException or MalformedCertificateException or InvalidOperationException)
        {
            throw Damaged();
        }
    }

    public void Write(SweepProgress progress) =>
        AtomicFile.WriteText(
            Path,
            Json.Object(
                ("sweep", description),
                ("tried", progress.Tried),
                ("columns", "trial, n, k, d, check weight"),
                (
                    "records",
                    Json.Array(progress.Records, find => new[] { find.Trial, find.N, find.K, find.D, find.Weight }))
            ).WriteTo);

    public InputException Damaged() =>
        new($"{Path} is damaged or belongs to another sweep; delete it, or pass --fresh, to start again");

    private static string Hash(string text) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..12];
}
