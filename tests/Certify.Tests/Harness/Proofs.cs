using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Distance;
using Certify.Formats;
using Certify.Proving;
using Certify.Recipes;
using Certify.Runs;
using Certify.Verdicts;

namespace Certify.Tests.Harness;

/// <summary>Short ways to a code, its certificate and a verdict.</summary>
internal static class Proofs
{
    public const string Bicycle72 = "bicycle(l=6, m=6, a=x^3+y+y^2, b=y^3+x+x^2)";
    public const string Bicycle90 = "bicycle(l=15, m=3, a=x^9+y+y^2, b=1+x^2+x^7)";
    public const string Bicycle756 = "bicycle(l=21, m=18, a=x^3+y^10+y^17, b=y^5+x^3+x^19)";

    public static CodeSubject Build(string recipe) => (CodeSubject)RecipeBuilder.WithoutFiles().Build(recipe);

    public static CodeCertificate Of(string recipe) => Of(Build(recipe));

    public static CodeCertificate Of(StabilizerCode code) => Of(new CodeSubject(code));

    public static CodeCertificate Of(CodeSubject subject, ProverOptions? options = null) => (CodeCertificate)Certifier.Prove(subject, options ?? new());

    public static CssCode Css(int n, int[][] hx, int[][] hz) => new(SparseMatrix.FromRows(n, hx), SparseMatrix.FromRows(n, hz));

    /// <summary>The least weight of a logical by the prover's own walker, with no checker; null if all weigh more than the limit.</summary>
    public static int? WalkedDistance(StabilizerCode code, Sector sector, int maxWeight, IEnumerable<int[]> symmetries)
    {
        DistanceSearch search = new(new(code.Problem(sector), symmetries));
        return Enumerable.Range(1, maxWeight).Select(weight => search.Run(weight, default).Logical?.Length).FirstOrDefault(weight => weight is not null);
    }

    public static string Text(Certificate certificate) => certificate.ToJson().ToString();

    /// <summary>The C# checker's verdict on the written file, so that nothing it accepted from the prover carries over.</summary>
    public static Replay CheckAfresh(Certificate certificate) => CheckText(Text(certificate));

    public static Replay CheckText(string json)
    {
        try
        {
            return CheckRunner.Check(CertificateFile.Parse(json), new());
        }
        catch (MalformedCertificateException error)
        {
            return Replay.Rejected(error.Message);
        }
    }
}
