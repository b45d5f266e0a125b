using Certify.Checker.Amplitudes;
using Certify.Lean.Polynomials;

namespace Certify.Lean.Amplitudes;

/// <summary>The theorems about a codeword-stabilized code. Only a gate needs roots other than 1 / sqrt(2^n).</summary>
internal sealed class LeanGraph : LeanStates
{
    private string graph = "", words = "";

    private LeanGraph(AmplitudeCertificate certificate, LeanScript script, LeanNumbers numbers)
        : base(certificate, script, numbers)
    {
    }

    protected override string StatesOf => $"graphStates {graph} v";

    public static void Prove(AmplitudeCertificate certificate, LeanScript script) =>
        ProveIfSmall(certificate, numbers => new LeanGraph(certificate, script, numbers));

    protected override void ProveOrthonormal()
    {
        var code = (GraphCode)Certificate.Code;
        Script.ImportRings("Graphs");
        Script.Write(QubitText.OpenLetters);
        Script.Comment("The edges, and for each word the qubits at which it is 1. Qubits count from 0.");
        string edges = LeanText.List(code.Edges.Select(edge => $"({edge.First}, {edge.Second})"));
        string ones = LeanText.Matrix(code.Words.Select(word =>
            Enumerable.Range(0, Qubits).Where(qubit => (word & BitString.Of(qubit, Qubits)) != 0)));
        graph = Script.Define("code", "GraphCode", $"⟨{Qubits}, {edges},\n  {ones}⟩");
        words = Script.Theorem("words_differ", $"{graph}.checkWords = true", LeanText.Decide);
        Script.Comment("The hypothesis of the theorems below can be met.");
        Script.Conclude(
            "normalisable",
            $"∃ (R : Type) (_ : OrderedRing R) (v : R), Normalises {graph} v",
            $"graph_normalisable {graph}");
        Conclude(
            "orthonormal", $"Orthonormal {Qubits} {Dimension} {States}", $"graph_orthonormal {graph} {words} unit");
    }

    protected override bool ProveLower(int lower)
    {
        if (!Work.Allows(lower))
        {
            return false;
        }
        Conclude("distance_lower", LowerStatement(lower), Dimension == 1
            ? $"graph_pure {graph} {lower} {Passes($"GraphCode.checkPure {graph}", "", lower)} unit"
            : $"graph_code {graph} {lower} {words} {Passes($"GraphCode.checkDetects {graph}", "", lower)} unit");
        return true;
    }

    protected override string Fails(int upper, Failure failure)
    {
        string start = $"{graph} {upper} {QubitText.Letters(failure.Pauli, Qubits)}";
        return Dimension == 1
            ? $"graph_impure {start} {LeanText.Decide} unit"
            : $"graph_fails {start} {failure.Row} {failure.Column} {LeanText.Decide} unit";
    }

    protected override string? InClasses(string classes) => null;

    protected override bool ProveUnitary(string name, UnitaryAction action)
    {
        if (!Work.Allows(action))
        {
            return false;
        }
        if (Code == "")
        {
            const string Legend = "These kets hold only the roots that the gates need. A gate lists its entries";
            DefineKets("numbers", Legend, [], _ => "", []);
            ProveAdmissible();
        }
        var (statement, _, gates, matrix) = Implements(action);
        base.Conclude(
            name,
            $"∀ v : R, {statement}",
            $"graph_implements {graph} {Code} {gates} {Dimension} {matrix} {LeanText.Decide} admits");
        return true;
    }

    protected override string Conclude(string name, string statement, string proof) =>
        Script.Conclude(
            name,
            $"{RingText.ForEveryRing} (v : R), Normalises {graph} v →\n    {statement}",
            $"fun _ _ _ unit => {proof}");
}
