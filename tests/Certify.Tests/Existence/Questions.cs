using Certify.Checker.Certificates;
using Certify.Checker.Existence;
using Certify.Families.Examples;
using Certify.Families.Existence;

namespace Certify.Tests.Existence;

internal static class Questions
{
    private static readonly Lazy<Cadical?> Installed = new(Cadical.Find);

    /// <summary>Skips the test if there is no solver, or fails it where Lean, which brings one, is required.</summary>
    public static Cadical Solver()
    {
        bool isRequired = Environment.GetEnvironmentVariable("CERTIFY_REQUIRE_LEAN") is not null;
        Assert.False(isRequired && Installed.Value is null, "CaDiCaL is required, and was not found");
        Skip.If(Installed.Value is null, "CaDiCaL is not installed");
        return Installed.Value!;
    }

    /// <summary>A certificate of certificates/existence.</summary>
    public static T Committed<T>(string name) where T : Certificate =>
        (T)Formats.CertificateFile.Read(Harness.Repository.PathOf($"certificates/existence/{name}.cert.json"));

    public static LratCertificate Refuted(StabilizerParameters wanted, long maxInlineBytes = 1 << 20)
    {
        using SatSearch search = new(StabilizerClaim.Named(wanted), Solver(), new()) { MaxInlineBytes = maxInlineBytes };
        return search.Refute();
    }

    /// <summary>The certificate that these generators would have, were they what is wanted.</summary>
    public static StateCertificate State(StabilizerParameters wanted, params string[] generators)
    {
        var rows = generators.Select(word => new PauliBits(Mask(word, 'X'), Mask(word, 'Z')).ToPauli());
        var matrix = Checker.Algebra.SparseMatrix.FromRows(2 * wanted.Qubits, rows.Select(row => row.ToSymplectic(wanted.Qubits)));
        Checker.Stabilizer.GeneralCode state = new(matrix);
        return new(wanted, state, Certify.Distance.RankProver.Of(StateCertificate.Problem(state), default));

        static ulong Mask(string word, char letter) =>
            word.Index().Where(at => at.Item == letter || at.Item == 'Y').Aggregate(0UL, (mask, at) => mask | 1UL << at.Index);
    }
}
