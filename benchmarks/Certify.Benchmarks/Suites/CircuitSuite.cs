namespace Certify.Benchmarks.Suites;

/// <summary>From a Stim file to its circuit distance, on one thread.</summary>
internal sealed class CircuitSuite : ISuite
{
    private static readonly (string Name, int Distance)[] Circuits =
    [
        ("surface-5", 5), ("surface-11", 11), ("superdense-5", 5), ("superdense-7", 7), ("shyps-4", 8),
        ("bicycle-72", 6), ("bicycle-90", 8), ("bicycle-108", 8), ("bicycle-144", 10),
    ];

    public IEnumerable<Benchmark> Cases(Workbench bench)
    {
        if (bench.Settings.Circuits is not { } folder)
        {
            Console.Error.WriteLine("skipped: the suite circuit needs --circuits");
            yield break;
        }
        foreach (var (name, distance) in Circuits)
        {
            yield return Prove(name, Path.Combine(folder, $"{name}.stim"), distance);
        }
        yield return Prove("bicycle-288", Path.Combine(folder, "bicycle-288.stim"), 16) with { IsLong = true };
        string relay = Path.Combine(folder, "relay-144");
        yield return Prove("relay-144", $"errors({relay}-detectors.npz, {relay}-observables.npz)", 10);

        // The first round and the last stand outside the block.
        string surface = File.ReadAllText(Path.Combine(folder, "surface-11.stim"));
        foreach (int rounds in (int[])[100, 1000])
        {
            string longer = surface.Replace("REPEAT 9 ", $"REPEAT {rounds - 2} ", StringComparison.Ordinal);
            yield return Prove($"surface-11, {rounds} rounds", bench.Write($"rounds-{rounds}.stim", longer), 11);
        }

        yield return Check("surface-5", "lean");
        yield return Check("bicycle-72", "lean");
        yield return Check("bicycle-144", "lean-compiled");
        yield return Check("bicycle-288", "lean-compiled") with { IsLong = true };
    }

    private static Benchmark Prove(string name, string input, int distance) =>
        new(name, "prove", input, "--threads", "1") { Expect = $"circuit distance {distance} (" };

    private static Benchmark Check(string name, string checker) =>
        new($"{name} with `{checker}`", "check", $"{name}.cert.json", "--with", checker, "--threads", "1");
}
