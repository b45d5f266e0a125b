using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;

namespace Certify.Checker.Classical;

/// <summary>The binary linear code of the vectors that meet every check evenly.</summary>
internal sealed record ClassicalCode(SparseMatrix Checks) : Subject
{
    public int Length => Checks.ColumnCount;

    public override string Kind => "classical";

    /// <summary>Only the zero vector is trivial, so the logicals are the other codewords.</summary>
    public DistanceProblem Problem() => new(Sector.X, Checks, SparseMatrix.FromRows(Length, []));

    public override Json Content() => Json.Object(("n", Length), ("checks", Checks));
}

/// <summary>The parameters [n,k,d] of a classical code.</summary>
/// <param name="Code">The subject.</param>
/// <param name="Claims">n, k and, unless k = 0, d.</param>
/// <param name="Codeword">A light codeword; empty if k = 0.</param>
/// <param name="Proof">The rank of the checks, and the lower bound.</param>
internal sealed record ClassicalCertificate(
    ClassicalCode Code, CodeClaims Claims, int[] Codeword, LowerBoundProof Proof) : Certificate
{
    public override Subject Subject => Code;

    public override string Headline =>
        Claims[Quantity.D] is { } d ? $"[{Claims.N},{Claims.K},{d}]" : $"[{Claims.N},{Claims.K}]";

    public override bool IsSettled => Claims[Quantity.D] is null or { IsExact: true };

    public static ClassicalCertificate Read(
        JsonField subject, JsonField claims, JsonField evidence, IReadOnlyList<LowerBoundKind> kinds)
    {
        int n = subject["n"].Integer(1, StabilizerCode.MaxQubits);
        ClassicalCode code = new(subject["checks"].Matrix(n));
        claims.RequireOnly("n", "k", "d");
        claims["n"].Integer(n, n);
        return new(
            Subject.Labelled(code, subject),
            CodeClaims.Read(claims),
            evidence["codeword"].Support(n),
            LowerBoundProof.Read(evidence["code"], code.Problem(), kinds));
    }

    public override IReadOnlyList<Claim> ListClaims() => [.. Claims.Itemized().Select(item => item.Claim)];

    public override IEnumerable<Fact> Facts =>
        [.. Claims.Facts(), new(Quantity.MaxWeight, Bounds.Exactly(Code.Checks.MaxRowWeight))];

    public override Json ClaimsToJson() => Claims.ToJson([Quantity.D]);

    public override Json EvidenceToJson() => Json.Object(("codeword", Codeword), ("code", Proof.ToJson()));
}
