namespace Certify.Benchmarks.Suites;

/// <summary>From a recipe to a theorem. The first row is the baseline of every table: what a run with next to no work costs.</summary>
internal sealed class BasicsSuite : ISuite
{
    private const string Lifted = "lifted(cyclic(31), [1 2 4 8 16; 5 10 20 9 18; 25 19 7 14 28])";

    public IEnumerable<Benchmark> Cases(Workbench bench) =>
    [
        new("`prove steane` (start-up baseline)", "prove", "steane") { Expect = "[[7,1,3]]" },
        new("`prove gross`", "prove", "gross") { Expect = "[[144,12,12]]" },
        new("`prove two-gross`", "prove", "two-gross") { Expect = "[[288,12,18]]" },
        new("`gross` in Z3", "check", "gross.cert.json", "--with", "smt"),
        new("[[1054,140,20]], a lifted product", "prove", Lifted) { Expect = "[[1054,140,20]]" },
        new("Steane's code five levels deep", "prove", Concatenated(5)) { Expect = "[[16807,1,243]]" },
        new("`nogo [[7,0,4]]`", "nogo", "[[7,0,4]]") { Expect = "impossible" },
        new("The same in the Lean kernel", "check", "stabilizer-7-0-4.cert.json", "--with", "lean"),
    ];

    private static string Concatenated(int levels) =>
        levels == 1 ? "steane" : $"concatenate(steane, {Concatenated(levels - 1)})";
}
