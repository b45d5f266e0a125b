using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using static Certify.Checker.Certificates.RejectedException;

namespace Certify.Checker.Classical;

internal static class ClassicalChecker
{
    public static void Check(ClassicalCertificate certificate, CheckSession session)
    {
        var (code, claims, codeword, proof) = certificate;
        Unless(claims.N == code.Length, $"n = {claims.N} is claimed of a code on {code.Length} bits");
        Unless(claims.K == code.Length - proof.Checks.Basis.RowCount, $"the evidence does not show k = {claims.K}");
        Unless(code.Checks.Syndrome(codeword).Length == 0, "the codeword violates a check");
        Bounds shown = new(proof.Lower, codeword.Length == 0 ? Bounds.Unbounded : codeword.Length);
        claims.RequireDistances([new(Quantity.D, shown)]);
        proof.Check(code.Problem(), session);
    }
}
