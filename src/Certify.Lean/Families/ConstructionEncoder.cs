using Certify.Checker.Certificates;
using Certify.Checker.Stabilizer;
using static Certify.Lean.LeanText;

namespace Certify.Lean.Families;

/// <summary>States a code's theorems again, about the family that builds it and no longer about its matrices.</summary>
internal static class ConstructionEncoder
{
    /// <param name="certificate">The code.</param>
    /// <param name="script">Holds its theorems.</param>
    /// <param name="generators">The name of its symplectic matrix.</param>
    /// <param name="theorems">The name of the theorem for each claim that is stated, by the claim's id.</param>
    public static void Encode(
        CodeCertificate certificate, LeanScript script, string generators, IReadOnlyDictionary<string, string> theorems)
    {
        if (FamilyTerm.Of(certificate.CodeSubject, script) is not { } family)
        {
            return;
        }

        var (n, k, d) = (certificate.Claims.N, certificate.Claims.K, certificate.Claims[Quantity.D]);
        script.Import("Certify.Families.Definitions");
        script.Import(family.IsBicycle ? "Certify.Families.Bicycle" : "Certify.Families.SameRows");
        script.Write("open Certify.Families");
        script.Comment("The construction has the same checks, so the theorems hold of it.");
        string code = $"({family.Text})";
        string check = $"sameRows_of_check {Places(family.Rows)} {Decide}";
        string same = script.Theorem(
            "same_rows",
            $"SameRows {n} {generators} {code}",
            family.IsBicycle ? $"sameRows_of_blocks ({check})" : check);

        (string Claim, string Statement, string Lemma)[] parts =
        [
            (CodeCertificate.CommutationClaim, $"IsStabilizerCode {n} {code}", "commutation"),
            ("k", $"Encodes {n} {code} {k}", "encodes"),
            ("d.lower", $"DistanceAtLeast {n} {code} {d?.Lower}", "at_least"),
            ("d.upper", $"DistanceAtMost {n} {code} {d?.Upper}", "at_most"),
        ];
        var stated = Array.FindAll(parts, part => theorems.ContainsKey(part.Claim));
        string proofs = string.Join(", ", stated.Select(part => $"{same}.{part.Lemma} {theorems[part.Claim]}"));
        string proof = stated.Length == 1 ? proofs : $"⟨{proofs}⟩";
        if (stated.Length == parts.Length && d is { IsExact: true } exact)
        {
            script.Conclude("construction", $"HasParameters {code} {n} {k} {exact.Lower}", proof);
            return;
        }

        script.Conclude("construction_bounds", string.Join("\n    ∧ ", stated.Select(part => part.Statement)), proof);
    }

    /// <summary>Where each row of the certificate is in the construction, and the other way round.</summary>
    private static string Places(int[]? rows)
    {
        if (rows is null)
        {
            return "id id";
        }

        var inverse = Enumerable.Range(0, rows.Length).OrderBy(row => rows[row]);
        return $"(nth 0 {List(inverse)})\n  (nth 0 {List(rows)})";
    }
}
