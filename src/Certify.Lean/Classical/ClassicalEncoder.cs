using Certify.Checker.Certificates;
using Certify.Checker.Classical;
using Certify.Lean.Distance;
using Certify.Verdicts;
using static Certify.Lean.LeanText;

namespace Certify.Lean.Classical;

/// <summary>The theorems about a classical code.</summary>
internal sealed class ClassicalEncoder : LeanEncoder<ClassicalCertificate>
{
    public override void Encode(ClassicalCertificate certificate, LeanScript script)
    {
        var (code, claims, codeword, proof) = certificate;
        if (DistanceClaims.AreVacuous(claims))
        {
            script.Fail(DistanceClaims.NeedALogicalQubit);
            return;
        }
        if (code.Length > LeanProblem.MaxColumns || !LeanProblem.Fits(code.Checks) || !RankEncoder.Fits(proof.Checks))
        {
            return;
        }
        script.Import("Certify.ClassicalCode");
        script.Comment("The code: the bits of each check.");
        string checks = script.Define("checks", "Matrix", Matrix(code.Checks));
        LeanBounds ofProblem = new(script), bounds = new(script);
        var problem = LeanProblem.Of(code.Problem(), "[]", checks, script).Prove(proof, ofProblem);
        if (problem.CheckRank is not { } rank)
        {
            return;
        }
        var (lower, bound) = ofProblem.Best(problem.AtLeast)!;
        bounds.Prove("lower", Form("AtLeast", "at_least", isLower: true), lower, $"ClassicalCode.at_least {bound}");
        if (codeword.Length > 0)
        {
            string witness = $"of_pure_witness {List(codeword)} [{codeword[0]}] {Decide}";
            bounds.Prove(
                "upper",
                Form("AtMost", "at_most", isLower: false),
                codeword.Length,
                $"ClassicalCode.at_most ({witness})");
        }

        script.Comment("The claims.");
        string dimension = script.Conclude(
            "dimension",
            $"ClassicalCode.HasDimension {claims.N} {checks} {claims.K}",
            $"⟨{problem.Premise}.2.1, _, {rank.Theorem}, {Decide}⟩");
        script.Cover("k");
        var theorems = bounds.Conclude(claims, [new(Quantity.D, Bounds.AtLeast(proof.Lower))]);
        if (claims[Quantity.D] is { IsExact: true } d && theorems.Count == 2)
        {
            script.Conclude(
                "parameters",
                $"ClassicalCode.HasParameters {checks} {claims.N} {claims.K} {d}",
                $"⟨{dimension}, {theorems["d.lower"]}, {theorems["d.upper"]}⟩");
        }

        BoundForm Form(string relation, string lemma, bool isLower) =>
            new(
                Quantity.D,
                isLower,
                d => $"ClassicalCode.{relation} {code.Length} {checks} {d}",
                $"ClassicalCode.{lemma}_weaken");
    }
}
