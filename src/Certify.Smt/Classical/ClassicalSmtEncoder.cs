using Certify.Checker.Certificates;
using Certify.Checker.Classical;
using Certify.Smt.Distance;
using Certify.Verdicts;
using static Certify.Smt.BitVectors;

namespace Certify.Smt.Classical;

/// <summary>The rank and the lower bound of the distance problem, then the codeword.</summary>
internal sealed class ClassicalSmtEncoder : SmtEncoder<ClassicalCertificate>
{
    public override void Encode(ClassicalCertificate certificate, SmtScript script)
    {
        var (code, claims, codeword, proof) = certificate;
        var problem = code.Problem();
        if (DistanceClaims.AreVacuous(claims))
        {
            script.Fail(DistanceClaims.NeedALogicalQubit);
            return;
        }
        if (!ProblemQueries.Fits(problem))
        {
            return;
        }
        script.Comment("Each bit is a column, or qubit. Nothing is trivial, so every codeword but zero is a logical.");
        bool hasLower = ProblemQueries.Add(proof, problem, script);
        script.Refute(
            $"The codeword of weight {codeword.Length} passes the checks.",
            Logic,
            DefineRows("c", code.Checks.Transpose) + AssertNotAll([SumIs("c", codeword, [], code.Checks.RowCount)]));
        Fact[] shown =
        [
            new(Quantity.K, Bounds.Exactly(code.Length - proof.Checks.Basis.RowCount)),
            new(Quantity.D, new(hasLower ? proof.Lower : 1, codeword.Length == 0 ? Bounds.Unbounded : codeword.Length)),
        ];
        var stated = DistanceClaims.ToState(claims, [new(Quantity.D, Bounds.AtLeast(proof.Lower))], shown);
        ClaimQuery.Add([], [], shown, [.. stated.Select(item => item.Fact)], script);
        script.TakeAsGiven("k = n - rank");
        script.TakeAsGiven("the codeword has the weight that Certify counts");
        script.Cover(stated.Select(item => item.Claim.Id));
    }
}
