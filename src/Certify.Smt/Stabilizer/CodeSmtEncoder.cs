using System.Text;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Verdicts;
using static Certify.Smt.Terms;

namespace Certify.Smt.Stabilizer;

/// <summary>Commutation, then each item of evidence, then one query that the claims follow from what those showed.</summary>
internal sealed class CodeSmtEncoder : SmtEncoder<CodeCertificate>
{
    /// <summary>Rows are written out as bit vectors, so the text grows with the square of this.</summary>
    public const int MaxQubits = 3000;
    private const int MaxChecks = 4 * MaxQubits;

    public override void Encode(CodeCertificate certificate, SmtScript script)
    {
        script.Cover(DistanceClaims.WithoutEmptyBounds(TryEncode(certificate, script) ?? []));
    }

    /// <summary>Returns the ids of the claims that the queries state; null, with no query, if the code is too large.</summary>
    public static IReadOnlyList<string>? TryEncode(CodeCertificate certificate, SmtScript script)
    {
        var code = certificate.Code;
        if (DistanceClaims.AreVacuous(certificate.Claims))
        {
            script.Fail(DistanceClaims.NeedALogicalQubit);
            return [];
        }

        if (code.Qubits > MaxQubits || code.Symplectic.RowCount > MaxChecks)
        {
            return null;
        }
        script.Refute("The checks commute.", BitVectors.Logic, NotAllCommute(code, code.Generators));
        List<CodeEvidence> encoded = [.. certificate.Evidence.Where(evidence =>
            Discovery.All<ISmtEvidenceEncoder>().SingleOrDefault(encoder => encoder.Handles(evidence))?.TryEncode(evidence, certificate, script) ?? false)];
        var beyond = certificate.ClaimsBeyond(encoded);
        var stated = certificate.Claims.Itemized().Where(item => !beyond.Contains(item.Claim.Id)).ToList();
        script.Refute(
            "The claims follow from the queries above.",
            "QF_LIA",
            ClaimsDoNotFollow(certificate, encoded, stated.Select(item => item.Fact)));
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
        + BitVectors.AssertNotAll(operators.Select(pauli => BitVectors.SumIs("c", pauli.Swapped().ToSymplectic(code.Qubits), [], code.Symplectic.RowCount)));

    private static string ClaimsDoNotFollow(CodeCertificate certificate, List<CodeEvidence> encoded, IEnumerable<Fact> stated)
    {
        var code = certificate.Code;
        Fact[] shown = [new("n", Bounds.Exactly(code.Qubits)), new("d", Bounds.AtLeast(1)), .. encoded.SelectMany(evidence => evidence.Asserts(code))];
        Fact[] claimed = [new("n", Bounds.Exactly(certificate.Claims.N)), .. stated];
        string[] ranks = [.. Sectors.Of(code).Select(RankEvidence.Quantity)];
        var quantities = shown.Concat(claimed).Select(fact => fact.Quantity).Union([.. ranks, .. CodeClaims.Distances(code)]);

        StringBuilder text = new(Declare("Int", quantities.Select(Name)));
        text.Append(Assert($"(= {Name("n")} {Sum(ranks.Prepend("k").Select(Name))})"));
        if (code is CssCode)
        {
            text.Append(Assert($"(= {Name("d")} (ite (<= {Name("dX")} {Name("dZ")}) {Name("dX")} {Name("dZ")}))"));
            text.Append(encoded.Any(evidence => evidence is DualityEvidence) ? Assert($"(= {Name("dX")} {Name("dZ")})") : "");
        }
        return text.AppendJoin("", shown.Select(fact => Assert(Holds(fact)))).Append(BitVectors.AssertNotAll(claimed.Select(Holds))).ToString();
    }

    private static string Name(string quantity) => $"code.{quantity}";

    private static string Holds(Fact fact) => fact.Bounds switch
    {
        { IsExact: true } => $"(= {Name(fact.Quantity)} {Integer(fact.Bounds.Lower)})",
        { Upper: Bounds.Unbounded } => $"(>= {Name(fact.Quantity)} {Integer(fact.Bounds.Lower)})",
        var (lower, upper) => $"(<= {Integer(lower)} {Name(fact.Quantity)} {Integer(upper)})",
    };
}
