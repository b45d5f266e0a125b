using Certify.Algebra;
using Certify.Checker.Stabilizer;
using Certify.Recipes;

namespace Certify.Benchmarks.Suites;

/// <summary>A table of random bicycle codes. Each row claims d &gt; 1, so it is sharpened only once a bound is proved, and the audit goes on until d is exact.</summary>
internal sealed class AuditSuite : ISuite
{
    private const string Template = "bicycle(l={l}, m={m}, a={A}, b={B})";

    public IEnumerable<Benchmark> Cases(Workbench bench)
    {
        string table = bench.Write("bicycles.csv", $"n,k,d,l,m,A,B\n{string.Concat(Rows().Distinct().Take(100))}");
        yield return new("audit of 100 bicycle rows, n from 100 to 200", "audit", table, "--as", Template, "--fresh") { Expect = "100 rows: 100 sharpened." };
        yield return new("the same again, checking its certificates", "audit", table, "--as", Template) { Expect = "Reused from an earlier run: 100." };
    }

    // Polynomials of the shape that Bravyi et al. search, with k small enough for a large distance.
    private static IEnumerable<string> Rows()
    {
        SeededRandom random = new(1);
        while (true)
        {
            int l = 3 + random.Next(30), m = 3 + random.Next(12), n = 2 * l * m;
            if (n is < 100 or > 200)
            {
                continue;
            }
            string a = Trinomial('x', l, 'y', m), b = Trinomial('y', m, 'x', l);
            var code = (CssCode)((CodeSubject)RecipeBuilder.WithoutFiles().Build($"bicycle(l={l}, m={m}, a={a}, b={b})")).Code;
            if (n - 2 * Elimination.Of(code.Hx).Span.Basis.RowCount is >= 4 and <= 12 and int k)
            {
                yield return $"{n},{k},>1,{l},{m},{a},{b}\n";
            }
        }

        string Trinomial(char once, int onceOrder, char twice, int twiceOrder)
        {
            int[] powers = random.NextPermutation(twiceOrder);
            return $"{once}^{1 + random.Next(onceOrder - 1)}+{twice}^{powers[0]}+{twice}^{powers[1]}";
        }
    }
}
