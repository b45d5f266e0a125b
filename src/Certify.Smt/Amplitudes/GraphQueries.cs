using Certify.Checker.Amplitudes;
using Certify.Checker.Certificates;

namespace Certify.Smt.Amplitudes;

/// <summary>The parameters of a codeword-stabilized code. The solver ranges over the Pauli operators itself.</summary>
internal sealed class GraphQueries(AmplitudeCertificate certificate, GraphCode code, SmtScript script)
{
    private string Sort => $"(_ BitVec {code.Length})";

    public void Add()
    {
        script.Comment(
            "The operator with X part x and Z part z adds `shift` to a word. It goes undetected if that joins two "
            + "words a and b,\nor if it is 0 and x gives them different signs. A single state must meet no shift of 0.");
        script.TakeAsGiven("the Knill-Laflamme conditions on a graph and codewords (Cross, Smith, Smolin and Zeng)");
        string[] words = [.. code.Words.Select(Bits)];
        Refute(
            AmplitudeCertificate.OrthonormalClaim,
            Terms.Assert(Terms.Not(words.Length == 1 ? "true" : $"(distinct {string.Join(' ', words)})")));
        Refute(
            AmplitudeCertificate.LowerClaim,
            Terms.Declare(Sort, "x", "z", "a", "b")
            + $"(define-fun isWord ((w {Sort})) Bool {Terms.Or(words.Select(word => $"(= w {word})"))})\n"
            + Definitions(certificate.Distance.Lower - 1)
            + Terms.Assert("(and (isWord a) (isWord b) light undetected)"));
        if (certificate.Distance.Upper == Bounds.Unbounded)
        {
            return;
        }
        if (certificate.Failure is not var (pauli, row, column, _))
        {
            script.Fail("the upper bound on d has a failing operator");
            return;
        }
        Refute(
            AmplitudeCertificate.UpperClaim,
            Terms.Define("x", Sort, Bits(pauli.X)) + Terms.Define("z", Sort, Bits(pauli.Z))
            + Terms.Define("a", Sort, words[row]) + Terms.Define("b", Sort, words[row == column ? 0 : column])
            + Definitions(certificate.Distance.Upper)
            + Terms.Assert("(not (and light undetected))"));
    }

    private void Refute(string id, string body)
    {
        script.Refute(certificate.ListClaims().First(claim => claim.Id == id).Statement, "QF_BV", body);
        script.Cover(id);
    }

    private string Definitions(int maxWeight)
    {
        int[] qubits = [.. Enumerable.Range(0, code.Length)];
        var flips = code.Edges.SelectMany(edge =>
            new[] { Flip(edge.First, edge.Second), Flip(edge.Second, edge.First) });
        var acts = qubits.Select(qubit => $"(ite {Has("(bvor x z)", qubit)} #x01 #x00)");
        string odd = Terms.Xor(qubits.Select(qubit => Has("(bvand x (bvxor a b))", qubit)));
        string undetected = code.Dimension == 1
            ? $"(= shift {Bits(0)})"
            : $"(ite (= shift {Bits(0)}) {odd} (= shift (bvxor a b)))";
        return Terms.Define("shift", Sort, flips.Aggregate("z", (sum, flip) => $"(bvxor {sum} {flip})"))
            + Terms.Define("weight", "(_ BitVec 8)", Terms.Apply("bvadd", "#x00", acts))
            + Terms.Define(
                "light", "Bool", $"(and (bvugt weight #x00) (bvule weight #x{Math.Clamp(maxWeight, 0, 255):x2}))")
            + Terms.Define("undetected", "Bool", undetected);

        string Flip(int from, int to) => $"(ite {Has("x", from)} {Bits(BitString.Of(to, code.Length))} {Bits(0)})";
    }

    private string Has(string vector, int qubit) => Conditions.IsOne(vector, code.Length - 1 - qubit);

    private string Bits(long bits) => Conditions.Bits(bits, code.Length);
}
