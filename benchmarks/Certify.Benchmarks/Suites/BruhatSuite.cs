namespace Certify.Benchmarks.Suites;

/// <summary>Large intervals and folds, from the recipe to the checked certificate, and the speed of the sweep.</summary>
internal sealed class BruhatSuite : ISuite
{
    public IEnumerable<Benchmark> Cases(Workbench bench) =>
    [
        // The recipe builds the whole interval whatever the rank, so a low rank times little else.
        new("all of A7 (40,320 elements) with its covers", "export", "bruhat(group=A7, p=1)", "--format", "mtx", "--out", "a7") { Expect = "hz.mtx" },
        new("[[1584,417]] fold, both distances", "prove", "fold(bruhat(group=C2^12, p=6), ends=merged)", "--json") { Expect = Exact("dZ", 8) },
        new("[[6006,924]] fold, distances 7 and 14", "prove", "fold(bruhat(group=C2^14, p=7), ends=separate)", "--time", "600", "--json") { Expect = Exact("dZ", 14) },
        new("[[87516,12870]] fold, k and the smaller distance", "prove", "fold(bruhat(group=C2^18, p=9), ends=separate)") { Expect = "[[87516,12870,9]]" },
        new("`search bruhat`, 2000 crown splices of 252 qubits", "search", "bruhat", "bruhat(group=C2^10, p=5)", "--count", "135..200", "--seeds", "2000", "--min-distance", "6", "--fresh") { Expect = ",6]]" },
    ];

    private static string Exact(string side, int distance) => $$"""
        "{{side}}": {"lower": {{distance}}, "upper": {{distance}}}
        """;
}
