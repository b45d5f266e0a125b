namespace Certify.Benchmarks.Suites;

/// <summary>Codes given by amplitudes, the SSLP sweeps and the no-go provers.</summary>
internal sealed class NonadditiveSuite : ISuite
{
    // The orbits without a code. The last needs a sum of squares.
    private static readonly string[] WithoutSquares = ["1112226", "1222277", "1666677", "1133555", "1333337", "5555577", "1233356", "1355566", "2255557", "3333667"];
    private static readonly string[] WithSquares = ["0112335", "0115556", "0133367", "0255577"];

    public IEnumerable<Benchmark> Cases(Workbench bench) =>
    [
        new("((9,12,3)) from 6,144 amplitudes", "prove", InSslp("examples/ring-9.kets")) { Expect = "((9,12,3))" },
        new("((9,12,3)) in Z3", "check", "ring-9.cert.json", "--with", "smt"),
        new("((100,2,10)) in the Dicke basis", "prove", InSslp("examples/dicke-100.kets")) { Expect = "((100,2,10))" },
        new("((100,2,10)) in the Lean kernel", "check", "dicke-100.cert.json", "--with", "lean"),
        new("the catalogue, 2 threads", "search", "sslp", "--threads", "2") { Expect = "111315 tuples in 1194 classes" },
        new("the 1,194 classes in Z3", "check", "catalogue.cert.json", "--with", "smt"),
        new("the 26 orbits from w alone, 2 threads", "search", "sslp", "--ansatz", "complementary", "--threads", "2") { Expect = "22 orbits have a code, 4 have none" },
        new("one ((7,2,3)) code in Z3", "check", InSslp("transversal-t/w1112235.cert.json"), "--with", "smt"),
        new("one ((7,2,3)) code in the Lean kernel", "check", InSslp("transversal-t/w1112235.cert.json"), "--with", "lean"),
        new("the 1,194 classes in the Lean kernel", "check", InSslp("catalogue.cert.json"), "--with", "lean") { IsLong = true },
        .. WithoutSquares.Concat(WithSquares).Select(NoGo),
        .. new[] { WithoutSquares[0], WithSquares[0] }.Select(weights =>
            new Benchmark($"the no-go for w = {weights} in Z3", "check", weights, "--with", "smt")),
        .. new[] { WithoutSquares[0], WithSquares[0] }.Select(weights =>
            new Benchmark($"the no-go for w = {weights} in the Lean kernel", "check", weights, "--with", "lean")),
        new("`nogo code(n=7, K=2, d=4)`", "nogo", "code(n=7, K=2, d=4)") { Expect = "impossible" },
        new("`nogo ((10,5,4))`", "nogo", "((10,5,4))") { Expect = "impossible" },
        new("`nogo ((14,295,3))`", "nogo", "((14,295,3))") { Expect = "impossible" },
        new("`nogo ((19,1,8))`", "nogo", "((19,1,8))") { Expect = "impossible", IsLong = true },
    ];

    private static string InSslp(string file) => Workbench.InRepository($"certificates/sslp/{file}");

    private static Benchmark NoGo(string weights) => new(
        $"finding the no-go for w = {weights}", "nogo", $"sslp(m=8, w=[{string.Join<char>(',', weights)}], s=[0,7], d=3, ansatz=complementary)", "--out", weights)
    {
        Expect = "impossible",
    };
}
