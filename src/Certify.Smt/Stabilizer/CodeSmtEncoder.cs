using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Smt.Distance;
using Certify.Verdicts;
using static Certify.Smt.Terms;

namespace Certify.Smt.Stabilizer;

/// <summary>
/// Commutation, then each item of evidence, then one query that the claims follow from what those showed.
/// </summary>
internal sealed class CodeSmtEncoder : SmtEncoder<CodeCertificate>
{
    public override void Encode(CodeCertificate certificate, SmtScript script)
    {
        script.Cover(DistanceClaims.WithoutEmptyBounds(TryEncode(certificate, script) ?? []));
    }

    /// <summary>
    /// Returns the ids of the claims that the queries state; null, with no query, if the code is too large.
    /// </summary>
    public static IReadOnlyList<string>? TryEncode(CodeCertificate certificate, SmtScript script)
    {
        var code = certificate.Code;
        if (DistanceClaims.AreVacuous(certificate.Claims))
        {
            script.Fail(DistanceClaims.NeedALogicalQubit);
            return [];
        }

        if (code.Qubits > ProblemQueries.MaxColumns || code.Symplectic.RowCount > ProblemQueries.MaxRows)
        {
            return null;
        }
        script.Refute("The checks commute.", BitVectors.Logic, NotAllCommute(code, code.Generators));
        List<CodeEvidence> encoded = [.. certificate.Evidence.Where(evidence => TryAdd(evidence, certificate, script))];
        var beyond = certificate.ClaimsBeyond(encoded);
        var stated = certificate.Claims.Itemized().Where(item => !beyond.Contains(item.Claim.Id)).ToList();
        AddClaims(certificate, encoded, stated.Select(item => item.Fact), script);
        if (stated.Any(item => item.Claim.Id == "k"))
        {
            script.TakeAsGiven("k = n - rank");
        }

        if (code is CssCode && DistanceClaims.AreMade(certificate.Claims))
        {
            script.TakeAsGiven(Givens.CssDistance);
        }

        return [CodeCertificate.CommutationClaim, .. stated.Select(item => item.Claim.Id)];
    }

    /// <summary>Asserts that one of the operators anticommutes with a check.</summary>
    public static string NotAllCommute(StabilizerCode code, IEnumerable<Pauli> operators) =>
        "; Bit r of c<q> says that check r has an X part on qubit q, and bit r of c<n+q> that it has a Z part there.\n"
        + BitVectors.DefineRows("c", code.Symplectic.Transpose)
        + BitVectors.AssertNotAll(
            operators.Select(pauli =>
                BitVectors.SumIs("c", pauli.Swapped().ToSymplectic(code.Qubits), [], code.Symplectic.RowCount)));

    private static bool TryAdd(CodeEvidence evidence, CodeCertificate certificate, SmtScript script)
    {
        var code = certificate.Code;
        if (evidence is RankEvidence rank)
        {
            return RankQueries.TryAdd(rank, code.Stabilizers(rank.Sector), script);
        }
        if (evidence is LowerBoundEvidence bound)
        {
            return ProblemQueries.TryAdd(bound, code.Problem(bound.Sector), Sectors.Of(code).Select(Rank), script);
        }
        var encoder = Discovery.All<ISmtEvidenceEncoder>().SingleOrDefault(each => each.Handles(evidence));
        return encoder is not null && encoder.TryEncode(evidence, certificate, script);

        // Without evidence, a rank is too great for any count to come out.
        int Rank(Sector sector) =>
            certificate.Evidence.OfType<RankEvidence>().FirstOrDefault(each => each.Sector == sector)?.Basis.RowCount
                ?? code.Qubits + 1;
    }

    private static void AddClaims(
        CodeCertificate certificate, List<CodeEvidence> encoded, IEnumerable<Fact> stated, SmtScript script)
    {
        var code = certificate.Code;
        Quantity[] ranks = [.. Sectors.Of(code).Select(RankEvidence.QuantityOf)];
        List<string> relations =
        [
            $"(= {ClaimQuery.Name(Quantity.N)} {Sum(ranks.Prepend(Quantity.K).Select(ClaimQuery.Name))})",
        ];
        if (code is CssCode)
        {
            relations.Add(ClaimQuery.LesserSide());
        }
        if (encoded.Any(evidence => evidence is DualityEvidence))
        {
            relations.Add($"(= {ClaimQuery.Name(Quantity.DX)} {ClaimQuery.Name(Quantity.DZ)})");
        }
        Fact[] shown =
        [
            new(Quantity.N, Bounds.Exactly(code.Qubits)),
            new(Quantity.D, Bounds.AtLeast(1)),
            .. encoded.SelectMany(evidence => evidence.Asserts(code)),
        ];
        Fact[] claimed = [new(Quantity.N, Bounds.Exactly(certificate.Claims.N)), .. stated];
        ClaimQuery.Add([.. ranks, .. CodeClaims.Distances(code)], relations, shown, claimed, script);
    }
}
