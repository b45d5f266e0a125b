namespace Certify.Benchmarks.Suites;

internal sealed class DirectionalSuite : ISuite
{
    private const string Family = "directional-NE2NE2N-all.cert.json";

    public IEnumerable<Benchmark> Cases(Workbench bench) =>
    [
        new("Search 16x8, words of 4 to 8 steps, best codes certified", "search", "directional", "--torus", "16x8") { Expect = "[[64,2,8]]" },
        new("Search every twisted torus up to n = 48, words of 4 to 7 steps", "search", "directional", "--max-n", "48", "--twists", "--lengths", "4-7", "--schedule")
        {
            Expect = "[[48,6,6]]",
        },
        new("Audit Table 4 of arXiv:2602.19057", "audit", Workbench.InRepository("certificates/directional/table4.csv"), "--as", "directional(word={word}, torus={Lx}x{Ly})", "--fresh")
        {
            Expect = "sharpened",
        },
        new("`NE2NE2N` on 72x36, [[1296,4,12]]", "prove", "directional(word=NE2NE2N, torus=72x36)") { Expect = "[[1296,4,12]]" },
        new("k of `NE2NE2N` on every torus", "prove", "directional(word=NE2NE2N, torus=all)") { Expect = "k = 4 if 6 | Ly, else 0" },
        new("The same in the Lean kernel", "check", Family, "--with", "lean"),
    ];
}
