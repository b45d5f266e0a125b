namespace Certify.Benchmarks.Suites;

/// <summary>Checks of committed certificates whose time goes on a search, on one thread.</summary>
internal sealed class ReplaySuite : ISuite
{
    private static readonly (string Name, string Path)[] Certificates =
    [
        ("[[144,12,12]]", "bicycle/bicycle-144"),
        ("[[288,12,18]]", "bicycle/bicycle-288"),
        ("[[432,4,22]]", "bicycle/bicycle-432"),
        ("[[784,24,24]]", "bicycle/bicycle-784"),
        ("[[360,12,24]]", "bicycle/bicycle-360"),
        ("[[924,198,7]]", "bruhat/better/row-8/crown-924-198-7-weight15-seed58"),
        ("[[756,16,34]]", "bicycle/long/bicycle-756"),
    ];

    public IEnumerable<Benchmark> Cases(Workbench bench)
    {
        foreach (var (name, path) in Certificates)
        {
            string file = Workbench.InRepository($"certificates/{path}.cert.json");
            yield return new($"check of {name}", "check", file, "--threads", "1")
            {
                Expect = name,
                IsLong = path.Contains("/long/", StringComparison.Ordinal),
            };
        }
    }
}
