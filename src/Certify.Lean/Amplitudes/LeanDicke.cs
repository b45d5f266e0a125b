using Certify.Checker.Amplitudes;
using Certify.Lean.Polynomials;

namespace Certify.Lean.Amplitudes;

/// <summary>The theorems about a code in the Dicke basis.</summary>
internal sealed class LeanDicke : LeanStates
{
    private string orthonormal = "";

    private LeanDicke(AmplitudeCertificate certificate, LeanScript script, LeanNumbers numbers)
        : base(certificate, script, numbers)
    {
    }

    protected override string StatesOf => $"dickeStates {Code} x u";

    public static void Prove(AmplitudeCertificate certificate, LeanScript script) =>
        ProveIfSmall(certificate, numbers => new LeanDicke(certificate, script, numbers));

    protected override void ProveOrthonormal()
    {
        Script.ImportRings("Dicke");
        Script.Write(QubitText.OpenLetters);
        DefineKets(
            "code",
            "Each ket is a number of ones, and the real and imaginary parts of the amplitude of each such string",
            Certificate.Code.States,
            ones => $"{ones}",
            []);
        ProveAdmissible();
        orthonormal = Conclude(
            "orthonormal",
            $"Orthonormal {Qubits} {Dimension} {States}",
            $"dicke_orthonormal {Code} {Dimension} {LeanText.Decide} admits");
    }

    protected override bool ProveLower(int lower)
    {
        if (!Work.Allows(lower))
        {
            return false;
        }
        Conclude("distance_lower", LowerStatement(lower), Dimension == 1
            ? $"dicke_pure {Code} {lower} {LeanText.Decide} admits"
            : $"dicke_code {Code} {Dimension} {lower} {LeanText.Decide} ({orthonormal} _ _ _ admits) admits");
        return true;
    }

    protected override string? Fails(int upper, Failure failure)
    {
        if (Inverse(failure) is not { } inverse || !Work.AllowsOverlaps(failure.Pauli.Weight))
        {
            return null;
        }
        string text = failure.Pauli.Text(Qubits), last = text.TrimStart('I');
        string pauli = $"(identity {text.Length - last.Length} ++ {LeanText.List(last.Select(letter => $"{letter}"))})";
        string evidence = $"{inverse} {LeanText.Decide} admits";
        return Dimension == 1
            ? $"dicke_impure {Code} {upper} {pauli} {evidence}"
            : $"dicke_fails {Code} {Dimension} {upper} {pauli} {failure.Row} {failure.Column} {evidence}";
    }

    protected override string InClasses(string classes) => $"dicke_classes {Code} {classes} {LeanText.Decide}";

    protected override bool ProveUnitary(string name, UnitaryAction action)
    {
        if (action.Gate.Factors.Count != 1)
        {
            return Unfit();
        }
        if (!Work.Allows(action))
        {
            return false;
        }
        var (statement, gate, _, matrix) = Implements(action);
        Conclude(name, statement, $"dicke_implements {Code} {gate} {Dimension} {matrix} {LeanText.Decide} admits");
        return true;
    }

    protected override (string Tries, string Stores)? Tries() =>
        Work.AllowsEnumerators ? ($"fun j => {Code}.dickeTrie j {Code}.qubits 0", "dicke_stores") : null;
}
