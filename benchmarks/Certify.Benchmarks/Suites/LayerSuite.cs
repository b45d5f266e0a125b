namespace Certify.Benchmarks.Suites;

/// <summary>Layer codes. A large one has proved bounds on d, so <c>prove</c> exits with 3.</summary>
internal sealed class LayerSuite : ISuite
{
    private const int Undecided = 3;

    public IEnumerable<Benchmark> Cases(Workbench bench) =>
    [
        new("`prove layer(steane, dim=4, side=1)`", "prove", "layer(steane, dim=4, side=1)") { Expect = "[[407,1,12]]" },
        new("`prove layer(toric(4), dim=4, side=28)`, about 100,000 qubits", "prove", "layer(toric(4), dim=4, side=28)", "--name", "small") { ExitCode = Undecided, Expect = "k = 2" },
        new("`check` of its certificate", "check", "small.cert.json"),
        new("`prove layer(toric(8), dim=4, side=1)`, 1,068,150 qubits", "prove", "layer(toric(8), dim=4, side=1)", "--name", "large")
        {
            ExitCode = Undecided,
            Expect = "[[1068150,2,",
        },
        new("`check` of that certificate", "check", "large.cert.json"),
        new("refusing `layer(toric(200), dim=5)`", "prove", "layer(toric(200), dim=5)") { ExitCode = 2 },
        new("`scaling`, inputs of up to 100,352 qubits", "scaling") { Expect = "toric(224)" },
    ];
}
