using System.Numerics;
using Certify.Checker.Algebra.Polynomials;
using Certify.Checker.Amplitudes;
using Certify.Checker.Polynomials;
using Certify.Checker.Sslp;
using Certify.Lean.Polynomials;

namespace Certify.Lean.Amplitudes;

/// <summary>The file names each condition, and Lean derives its polynomial from the definition of a code.</summary>
internal sealed class SslpRefutationEncoder : LeanEncoder<SslpRefutationCertificate>
{
    /// <summary>Lean visits every string once for each state.</summary>
    public const long MaxStrings = 1 << 14;

    private const long MaxConditionTerms = 100_000;

    /// <summary>Null if the code is too large for Lean.</summary>
    public static KnillLaflammeSystem? SystemOf(SslpParameters code) =>
        ((long)code.Dimension << code.Length) <= MaxStrings
        && new KnillLaflammeSystem(code) is { IsTooLarge: false } system
            ? system
            : null;

    public override void Encode(SslpRefutationCertificate certificate, LeanScript script)
    {
        if (SystemOf(certificate.Parameters) is { } system)
        {
            Refute(script, certificate.Parameters, system, certificate.Conditions, certificate.Refutation);
        }
    }

    public static void Refute(
        LeanScript script,
        SslpParameters code,
        KnillLaflammeSystem system,
        IReadOnlyList<KnillLaflammeCondition> conditions,
        Refutation refutation)
    {
        if (conditions.Any(condition => !condition.Fits(code)))
        {
            script.Fail("a condition names a qubit or a state that the code does not have");
            return;
        }
        if ((long)conditions.Count * system.Unknowns.Count > MaxConditionTerms)
        {
            return;
        }
        string classes = QubitText.Classes(code.Gate, code.Residues), listed = "conditions";
        LeanRefutation encoded = new(
            refutation,
            [.. conditions.Select(condition => new Hypothesis(1, system.Polynomial(condition).Terms.Count))],
            unknown => Label(code, system, unknown));
        encoded.Encode(script, StateFacts, refuted =>
            script.ConcludeImpossible(
                $"{RingText.ForEveryRing} (ψ : Nat → State R), ¬ ({QubitText.IsCode(code, "ψ")})",
                $"{(code.Complementary ? "no_complementary_code" : "no_code")} {classes} {code.Distance} "
                    + $"{listed} {LeanText.Decide} {refuted}"));

        string StateFacts()
        {
            script.OpenRings("NoGo");
            script.Write(QubitText.OpenLetters);
            script.Comment(
                "The conditions used: an operator, a row, a column, and whether to take the imaginary part.");
            listed = script.Define(
                listed,
                "List Condition",
                LeanText.List(
                    conditions.Select(item =>
                        $"⟨{QubitText.Letters(item.Pauli, code.Length)}, {item.Bra}, {item.Ket}, "
                        + $"{(item.Imaginary ? "true" : "false")}⟩")));
            return script.Define(
                "hypotheses",
                "List Fact",
                $"conditionFacts {code.Length} ({(code.Complementary ? "mirroredTries" : "freeTries")} "
                    + $"{classes}) {listed}");
        }
    }

    /// <summary>
    /// The library's <c>label</c>: the part, then the bits from qubit 1 up, then the state. An unknown that is no
    /// amplitude gets a number above those.
    /// </summary>
    public static int Label(SslpParameters code, KnillLaflammeSystem system, int unknown) =>
        unknown / 2 >= system.Unknowns.Count
            ? (code.Dimension << (code.Length + 1)) + unknown
            : unknown % 2
                + 2
                    * Enumerable
                        .Range(0, code.Length)
                        .Aggregate(system.Unknowns[unknown / 2].State, (high, bit) =>
                            2 * high + (int)(system.Unknowns[unknown / 2].Bits >> bit & 1));
}

/// <summary>
/// A Farkas vector is a refutation in one step: its equations add up to a positive constant plus multiples of the
/// probabilities.
/// </summary>
internal sealed class SslpFarkasEncoder : LeanEncoder<SslpFarkasCertificate>
{
    public override void Encode(SslpFarkasCertificate certificate, LeanScript script)
    {
        var code = certificate.Sslp.Parameters with { Complementary = false };
        if (certificate.Terms.Count > KnillLaflammeSystem.MaxConditions
            || SslpRefutationEncoder.SystemOf(code) is not { } system)
        {
            return;
        }
        // Each condition compares a state with state 0, whose own multipliers are therefore left to the identity to
        // confirm.
        var rows = certificate.Terms.Where(term => term.Z == 0 || term.State != 0).ToList();
        Contradiction end = new(-Sum(certificate.Terms.Where(term => term.Z == 0), 0), [], [..
            from unknown in system.Unknowns.Index()
            let weight = Sum(certificate.Terms.Where(term => term.State == unknown.Item.State), unknown.Item.Bits)
            where !weight.IsZero
            from part in Enumerable.Range(2 * unknown.Index, 2)
            orderby SslpRefutationEncoder.Label(code, system, part) // In its own order, Lean adds them up in one pass.
            select new WeightedSquare(weight, Polynomial.Variable(part), [])]);
        Step sum = new(
            Polynomial.Constant(end.Constant)
                + Polynomial.Sum(end.Squares.Select(square => square.Weight * square.Root * square.Root)),
            [.. rows.Select((row, number) => new Multiple(number, Polynomial.Constant(row.Multiplier)))]);
        SslpRefutationEncoder.Refute(
            script,
            code,
            system,
            [.. rows.Select(row => new KnillLaflammeCondition(new(0, row.Z), row.State, row.State, false))],
            new([sum], end));
    }

    private static BigInteger Sum(IEnumerable<FarkasTerm> terms, long bits) =>
        terms.Aggregate(BigInteger.Zero, (sum, term) =>
            sum + (BitString.IsOdd(term.Z & bits) ? -1 : 1) * term.Multiplier);
}
