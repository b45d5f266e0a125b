using Certify.Checker.Amplitudes;
using Certify.Checker.Polynomials;
using Certify.Checker.Sslp;
using Certify.Smt.Polynomials;

namespace Certify.Smt.NoGo;

/// <summary>
/// The solver confirms the classes from w, and each hypothesis from the definition of a matrix element, before the
/// refutation.
/// </summary>
internal sealed class SslpRefutationSmtEncoder : SmtEncoder<SslpRefutationCertificate>
{
    private const long MaxListings = 20_000;

    public override void Encode(SslpRefutationCertificate certificate, SmtScript script)
    {
        var code = certificate.Parameters;
        if (code.DescribeFault() is not null || certificate.Conditions.Any(condition => !condition.Fits(code)))
        {
            script.Fail("the parameters are in range, and every hypothesis is about qubits and states of the code");
            return;
        }
        KnillLaflammeSystem system = new(code);
        if (system.IsTooLarge || (long)system.Unknowns.Count * certificate.Conditions.Count > MaxListings)
        {
            return;
        }
        script.Comment($"There is no {certificate.Sslp.Description}.\nQubit 1 is the leftmost bit of a string.");
        var supports = Enumerable.Range(0, code.Dimension).Select(state => Support(code, system, state)).ToArray();
        foreach (int state in Enumerable.Range(0, code.Dimension))
        {
            script.Refute(
                $"the strings of residue {code.Residues[state]} are those listed for state {state}",
                "QF_BV",
                ClassQuery(code, state, supports[state].Keys));
        }
        Constraint[] hypotheses =
        [
            .. certificate.Conditions.Select(condition => new Constraint(system.Polynomial(condition), Relation.Zero)),
        ];
        foreach (var (number, condition) in certificate.Conditions.Index())
        {
            script.Refute(
                $"hypothesis {number} is {condition.Describe(code.Length)}, "
                    + $"for an operator of weight below {code.Distance}",
                "ALL",
                Terms.Declare("Real", Enumerable.Range(0, 2 * system.Unknowns.Count).Select(variable => $"v{variable}"))
                    + ConditionQuery(code, supports, condition, RealTerms.Of(hypotheses[number].Polynomial)));
        }
        script.TakeAsGiven("each hypothesis is one of the Knill-Laflamme conditions, and so holds in every such code");
        RefutationQueries.Add(hypotheses, certificate.Refutation, script);
    }

    private static SortedDictionary<long, int> Support(SslpParameters code, KnillLaflammeSystem system, int state) =>
        new(
            system
                .Unknowns.Index()
                .Where(unknown => code.Complementary || unknown.Item.State == state)
                .ToDictionary(
                    unknown => unknown.Item.Bits ^ (unknown.Item.State == state ? 0 : BitString.AllOnes(code.Length)),
                    unknown => unknown.Index));

    private static string Literal(long bits, SslpParameters code) => $"#b{BitString.Text(bits, code.Length)}";

    private static IEnumerable<string> Ones(string bits, SslpParameters code) =>
        Enumerable.Range(0, code.Length).Reverse().Select(place => $"(= ((_ extract {place} {place}) {bits}) #b1)");

    private static string ClassQuery(SslpParameters code, int state, IEnumerable<long> listed)
    {
        int width = int.Log2(code.Modulus) + int.Log2(code.Length) + 2;
        string Word(int value) => $"(_ bv{value} {width})";
        string sum = Ones("s", code)
            .Zip(code.Weights, (one, weight) => $"(ite {one} {Word(weight)} {Word(0)})")
            .Aggregate((left, right) => $"(bvadd {left} {right})");
        return Terms.Declare($"(_ BitVec {code.Length})", "s")
            + Terms.Assert(
                $"(xor (= (bvurem {sum} {Word(code.Modulus)}) {Word(code.Residues[state])})\n "
                    + $"{Terms.Or(listed.Select(bits => $"(= s {Literal(bits, code)})"))})");
    }

    private static string ConditionQuery(
        SslpParameters code,
        SortedDictionary<long, int>[] supports,
        KnillLaflammeCondition condition,
        string hypothesis)
    {
        string sort = $"(_ BitVec {code.Length})", part = condition.Imaginary ? "im" : "re";
        string Amplitude(int state, string name, int offset) =>
            $"(define-fun {name}{state} ((s {sort})) Real "
            + (
                code.Complementary && state == 1
                    ? $"({name}0 (bvnot s))"
                    : Terms.Sum(
                        supports[state]
                            .Select(entry => $"(ite (= s {Literal(entry.Key, code)}) v{2 * entry.Value + offset} 0.0)"))
            )
            + ")\n";
        string Element(int bra, int ket) =>
            Terms.Apply(
                "+",
                "0.0",
                supports[ket]
                    .Keys.Select(bits => Literal(bits, code))
                    .Select(s =>
                        $"({part} {s} (re{bra} (bvxor x {s})) (im{bra} (bvxor x {s})) (re{ket} {s}) (im{ket} {s}))"));
        string expected =
            condition.Bra != condition.Ket ? "0.0"
            : !condition.IsNorm ? Element(0, 0)
            : condition.Imaginary ? "0.0"
            : "1.0";
        return string.Concat(
                new[] { 0, condition.Bra, condition.Ket }
                    .Distinct()
                    .Select(state => Amplitude(state, "re", 0) + Amplitude(state, "im", 1))
            )
            + Terms.Define("x", sort, Literal(condition.Pauli.X, code))
            + Terms.Define("z", sort, Literal(condition.Pauli.Z, code))
            + $"""
            (define-fun weight ((s {sort})) Int {Terms.Sum(Ones("s", code).Select(one => $"(ite {one} 1 0)"))})
            ; The operator takes |s> to i^(turns s) |x xor s>.
            (define-fun turns ((s {sort})) Int (mod (+ (weight (bvand x z)) (* 2 (weight (bvand z s)))) 4))
            (define-fun pick ((k Int) (p Real) (q Real)) Real (ite (= k 0) p (ite (= k 1) q (ite (= k 2) (- p) (- q)))))
            ; The {(condition.Imaginary ? "imaginary" : "real")} part of i^(turns s) (a - ib) (c + id).
            (define-fun {part} ((s {sort}) (a Real) (b Real) (c Real) (d Real)) Real (pick (turns s) {(condition.Imaginary
                ? "(- (* a d) (* b c)) (+ (* a c) (* b d))" : "(+ (* a c) (* b d)) (- (* b c) (* a d))")}))

            """
            + Terms.Define("hypothesis", "Real", hypothesis)
            + Terms.Assert(
                Terms.Not(
                    $"(and (< (weight (bvor x z)) {code.Distance}) (= hypothesis (- "
                        + $"{Element(condition.Bra, condition.Ket)} {expected})))"
                )
            );
    }
}
