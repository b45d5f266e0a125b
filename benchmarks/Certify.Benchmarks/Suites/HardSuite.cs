using Certify.Checker.Algebra;
using Certify.Checker.Stabilizer;
using Certify.Recipes;

namespace Certify.Benchmarks.Suites;

/// <summary>Heavy checks, dense codes and light logicals that are hard to find; CSS codes are shuffled.</summary>
internal sealed class HardSuite : ISuite
{
    private const int UpperBoundSeconds = 10;

    public IEnumerable<Benchmark> Cases(Workbench bench) =>
        FromLeaderboard(bench).Concat(FromExamples(bench)).Concat(Built(bench));

    private static IEnumerable<Benchmark> FromLeaderboard(Workbench bench)
    {
        if (bench.Settings.Leaderboard is not { } folder)
        {
            Console.Error.WriteLine("skipped: three codes of the suite hard need --leaderboard");
            yield break;
        }
        yield return Listed(300, 60, 14);
        yield return Listed(500, 100, 16);
        yield return Listed(390, 78, 16);

        Benchmark Listed(int n, int k, int d) =>
            Case(bench, $"[[{n},{k},{d}]]", d, Workbench.Read(Path.Combine(folder, $"{n}-{k}-{d}.json")));
    }

    private static IEnumerable<Benchmark> FromExamples(Workbench bench)
    {
        if (bench.Settings.Examples is not { } folder)
        {
            Console.Error.WriteLine("skipped: three codes of the suite hard need --examples");
            yield break;
        }
        var tanner = Workbench.Read(
            Path.Combine(folder, "tanner_HX_180_2_17.mtx"), Path.Combine(folder, "tanner_HZ_180_2_17.mtx"));
        yield return Case(bench, "Tanner [[180,2,17]]", 17, tanner);
        yield return FromTable(60, 10, 11);
        yield return FromTable(57, 4, 13);

        // A record is a line n,k,d and a line for each generator.
        Benchmark FromTable(int n, int k, int d)
        {
            string[] record = [.. Directory.GetFiles(folder, "*.txt").SelectMany(File.ReadLines)
                .SkipWhile(line => line != $"{n},{k},{d}").Take(1 + n - k)];
            if (record.Length == 0)
            {
                throw new InputException($"{folder}: no .txt file holds the record {n},{k},{d}");
            }
            string file = bench.Write($"table-{n}.txt", string.Join('\n', record) + "\n");
            return Benchmark.Distance($"codetables [[{n},{k},{d}]]", d, bench.Settings.Seconds, [file]);
        }
    }

    private static IEnumerable<Benchmark> Built(Workbench bench)
    {
        yield return Case(bench, "[[360,12,24]]", 24, Build(DistanceSuite.Bicycle360));
        yield return Case(bench, "[[784,24,24]]", 24, Build(DistanceSuite.Bicycle784));
        yield return Case(bench, "Reed-Muller [[256,182,8]]", 8, ReedMuller(degree: 2, variables: 8));

        string a = Polynomial([5, 20, 55, 83, 101, 121, 155, 180, 216, 223, 243, 252, 311, 320]);
        string b = Polynomial([6, 32, 50, 76, 79, 98, 101, 137, 195, 201, 248, 283]);
        yield return UpperBound("[[682,22]]", 44, $"bicycle(l=341, m=1, a={a}, b={b})");
        yield return UpperBound("[[756,16,34]]", 34, DistanceSuite.Bicycle756);

        Benchmark UpperBound(string name, int weight, string recipe) => Benchmark.Distance(
            name, weight, UpperBoundSeconds, bench.WriteShuffled($"upper-{weight}", Build(recipe)));
    }

    private static Benchmark Case(Workbench bench, string name, int distance, CssCode code) =>
        Benchmark.Distance(name, distance, bench.Settings.Seconds, bench.WriteShuffled($"n{code.Qubits}", code));

    private static CssCode Build(string recipe) =>
        (CssCode)((CodeSubject)RecipeBuilder.WithoutFiles().Build(recipe)).Code;

    private static string Polynomial(int[] exponents) => string.Join('+', exponents.Select(power => $"x^{power}"));

    /// <summary>The monomials up to the degree, as X checks and as Z checks.</summary>
    private static CssCode ReedMuller(int degree, int variables)
    {
        var points = Enumerable.Range(0, 1 << variables);
        var rows = points.Where(monomial => int.PopCount(monomial) <= degree)
            .Select(monomial => points.Where(point => (point & monomial) == monomial));
        var checks = SparseMatrix.FromRows(1 << variables, rows);
        return new(checks, checks);
    }
}
