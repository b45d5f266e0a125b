namespace Certify.Benchmarks.Suites;

/// <summary>From a recipe to a theorem. The first row is the baseline of every table: what a run with next to no work costs.</summary>
internal sealed class BasicsSuite : ISuite
{
    public IEnumerable<Benchmark> Cases(Workbench bench) =>
    [
        new("`prove steane` (start-up baseline)", "prove", "steane") { Expect = "[[7,1,3]]" },
        new("`prove gross`", "prove", "gross") { Expect = "[[144,12,12]]" },
        new("`prove two-gross`", "prove", "two-gross") { Expect = "[[288,12,18]]" },
        new("`gross` in Z3", "check", "gross.cert.json", "--with", "smt"),
        new("`gross` in the Lean kernel", "check", "gross.cert.json", "--with", "lean"),
        new("`two-gross` in the Lean kernel", "lake", "two-gross.cert.json", "--out", "two-gross-proof", "--check") { IsLong = true },
    ];
}
