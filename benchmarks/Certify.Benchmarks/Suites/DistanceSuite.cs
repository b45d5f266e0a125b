using Certify.Checker.Stabilizer;
using Certify.Recipes;
using Certify.Tests.Harness;

namespace Certify.Benchmarks.Suites;

/// <summary>Exact distances from shuffled matrices with no hints, checking included, beside the peers.</summary>
internal sealed class DistanceSuite : ISuite
{
    public const string Bicycle360 = "bicycle(l=30, m=6, a=x^9+y+y^2, b=y^3+x^25+x^26)";
    public const string Bicycle784 = "bicycle(l=28, m=14, a=x^26+y^6+y^8, b=y^7+x^9+x^20)";
    public const string Bicycle756 = "bicycle(l=21, m=18, a=x^3+y^10+y^17, b=y^5+x^3+x^19)";
    private const int Undecided = 3;

    public IEnumerable<Benchmark> Cases(Workbench bench)
    {
        yield return Case("[[7,1,3]]", Shuffled("steane"), threads: 1);
        yield return Case("[[144,12,12]]", Shuffled("gross"), threads: 1);
        yield return Case("[[288,12,18]]", Shuffled("two-gross"), threads: 1);
        yield return Case("[[432,4,22]]", Shuffled("bicycle(l=18, m=12, a=x+y^11+y^3, b=y^2+x^15+x)"), threads: 2);
        yield return Case("[[784,24,24]]", Shuffled(Bicycle784), threads: 2);
        yield return Case("[[360,12,24]]", Shuffled(Bicycle360), threads: 2);
        yield return Case("[[360,12,24]]", Shuffled(Bicycle360), threads: 1) with { Peers = null };
        yield return Partial756(threads: 2);
        yield return Partial756(threads: 1);
        yield return Case("[[756,16,34]]", Shuffled(Bicycle756), threads: 2) with { Peers = null, IsLong = true };
        yield return Case("[[625,1,25]]", Shuffled("surface(25)"), threads: 2);
        yield return Case("[[800,2,20]]", Shuffled("toric(20)"), threads: 2);
        yield return Case("[[100,2,", (CssCode)RandomCodes.Dense(seed: 1, n: 100, k: 2, css: true), threads: 2, name: "dense random CSS, n = 100");

        // Long enough for start-up not to hide what the second thread gains.
        Benchmark Partial756(int threads)
        {
            var whole = Case("[[756,16,", Shuffled(Bicycle756), threads, name: "[[756,16]] for 150 million nodes");
            return whole with { Arguments = [.. whole.Arguments, "--budget", "150000000"], ExitCode = Undecided, Peers = null };
        }

        Benchmark Case(string parameters, CssCode code, int threads, string? name = null)
        {
            var input = bench.Write($"n{code.Qubits}", code, threads);
            return new($"{name ?? parameters}, {threads} thread{(threads > 1 ? "s" : "")}", input.Prove) { Expect = parameters, Peers = input };
        }
    }

    private static CssCode Shuffled(string recipe) => RandomCodes.Shuffled((CssCode)((CodeSubject)RecipeBuilder.WithoutFiles().Build(recipe)).Code, seed: 1);
}
