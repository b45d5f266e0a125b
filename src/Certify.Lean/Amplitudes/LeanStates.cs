using System.Numerics;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Amplitudes;
using Certify.Checker.Certificates;
using Certify.Lean.Polynomials;

namespace Certify.Lean.Amplitudes;

/// <summary>
/// A code's states in a Lean file, and the theorems about them that all its forms share. Each holds in every ordered
/// ring with the roots that they need.
/// </summary>
internal abstract class LeanStates(AmplitudeCertificate certificate, LeanScript script, LeanNumbers numbers)
{
    protected AmplitudeCertificate Certificate => certificate;

    protected LeanScript Script => script;

    protected LeanNumbers Numbers => numbers;

    protected KernelWork Work { get; } = new(certificate, numbers);

    protected int Qubits => certificate.Code.Length;

    protected int Dimension => certificate.Code.Dimension;

    /// <summary>The name of the <c>Kets</c>, once it is defined.</summary>
    protected string Code { get; private set; } = "";

    /// <summary>The term for all the states.</summary>
    protected string States => $"({StatesOf})";

    protected string FirstState => $"({StatesOf} 0)";

    protected abstract string StatesOf { get; }

    /// <summary>The theorem that the hypothesis can be met.</summary>
    protected string Admissible { get; private set; } = "";

    protected BigInteger Denominator { get; private set; }

    /// <summary>Writes nothing if the numbers, or even the norms of the states, are too much for the kernel.</summary>
    protected static void ProveIfSmall(AmplitudeCertificate certificate, Func<LeanNumbers, LeanStates> create)
    {
        if (LeanNumbers.Of(certificate.Code.Ring) is { } numbers
            && create(numbers) is var states
            && states.Work.Allows(1))
        {
            states.ProveAll();
        }
    }

    /// <summary>
    /// Proves the claims, and leaves out those that are too large. The script must have opened the library.
    /// </summary>
    protected void ProveAll()
    {
        ProveOrthonormal();
        script.TakeAsGiven(RingText.RealsAreARing);
        script.Cover(AmplitudeCertificate.OrthonormalClaim);
        if (ProveLower(certificate.Distance.Lower))
        {
            script.Cover(AmplitudeCertificate.LowerClaim);
        }
        ProveUpper();
        foreach (var (id, action) in certificate.GateClaims)
        {
            if (ProveGate(id.Replace('.', '_'), action))
            {
                script.Cover(id);
            }
        }
        if (certificate.Enumerators is { } enumerators && Tries() is var (tries, stores))
        {
            ProveEnumerators(enumerators, tries, stores);
        }
    }

    protected abstract void ProveOrthonormal();

    /// <summary>False, as for the methods that follow, if the claim is left out.</summary>
    protected abstract bool ProveLower(int lower);

    /// <summary>The proof that the operator fails; null if that is too large.</summary>
    protected abstract string? Fails(int upper, Failure failure);

    /// <summary>The proof of <c>InClasses</c>; null if the form has none.</summary>
    protected abstract string? InClasses(string classes);

    protected virtual bool ProveMatrix(string name, MatrixAction action) => Unfit();

    /// <summary>Proves <see cref="Implements"/> from the names of the gates' matrices.</summary>
    protected abstract bool ProveUnitary(string name, UnitaryAction action);

    /// <summary>
    /// The states as tries, and the proof that they are; null if their enumerators are too much work.
    /// </summary>
    protected virtual (string Tries, string Stores)? Tries() => null;

    /// <summary>
    /// Defines the <c>Kets</c>, over a denominator that the gates' numbers share, and shows it admissible.
    /// </summary>
    protected void DefineKets(
        string name,
        string legend,
        IReadOnlyList<IReadOnlyDictionary<long, ExactNumber>> states,
        Func<long, string> label,
        IEnumerable<ExactNumber> others)
    {
        var entries = certificate.Gates.OfType<UnitaryAction>()
            .SelectMany(action => action.Gate.Factors.Append(action.Matrix))
                .SelectMany(rows => rows).SelectMany(row => row);
        Denominator = numbers.DenominatorOf([.. states.SelectMany(state => state.Values), .. entries, .. others]);
        script.Comment(
            $"{legend}, to be multiplied by u.\nIn the real "
                + $"numbers, {string.Join(", ", numbers.Meanings.Append($"u = 1/{Denominator}"))}.");
        string listed = LeanText.List(states.Select(state => LeanText.List(state.Select(entry =>
            $"ket {label(entry.Key)} {numbers.Parts(entry.Value, Denominator, " ")}"))));
        Code = script.Define(
            name,
            "Kets",
            $"⟨{Qubits}, {LeanText.Number(Denominator)}, {LeanText.List(numbers.Relations)},\n  {listed}⟩");
    }

    protected void ProveAdmissible() => Admissible = numbers.ProveAdmissible(script, Code);

    protected virtual string Conclude(string name, string statement, string proof) =>
        script.Conclude(
            name,
            $"{RingText.ForEveryRing} (x : Nat → R) (u : R), Admits {Code} x u →\n    {statement}",
            $"fun _ _ _ _ admits => {proof}");

    /// <summary>The inverse that shows a defect not to be zero; null if it is too long.</summary>
    protected string? Inverse(Failure failure) =>
        Work.AllowsInverse(failure.Inverse)
            ? numbers.Amplitude(failure.Inverse, numbers.DenominatorOf([failure.Inverse]))
            : null;

    protected string DefineMatrix(string name, ExactNumber[][] matrix) =>
        script.Define(name, "List (List Amplitude)", LeanText.List(matrix.Select(row =>
            LeanText.List(row.Select(entry => numbers.Amplitude(entry, Denominator))))));

    /// <summary>Defines a gate's data, and gives its statement.</summary>
    protected (string Statement, string First, string Gates, string Matrix) Implements(UnitaryAction action)
    {
        script.ImportRings("Unitaries");
        script.Comment("The gates on the qubits and the logical gate, each to be multiplied by u.");
        string[] factors = [.. action.Gate.Factors.Select(factor => DefineMatrix("unitary", factor))];
        string gates = factors is [string only] ? $"(List.replicate {Qubits} {only})" : LeanText.List(factors);
        string matrix = DefineMatrix("logical", action.Matrix);
        string statement = $"Implements ({gates}.map (gateOf x u)) {Dimension} (matrixOf x u {matrix}) {States}";
        return (statement, factors[0], gates, matrix);
    }

    protected bool Unfit()
    {
        script.Fail("the gate does not fit the code");
        return false;
    }

    /// <summary>
    /// A proof that the test holds of every operator that starts with the prefix and has fewer than
    /// <paramref name="budget"/> further letters.
    /// </summary>
    protected string Passes(string test, string prefix, int budget)
    {
        int rest = Qubits - prefix.Length;
        string function = prefix == ""
            ? $"({test})"
            : $"(fun p => {test} ({string.Concat(prefix.Select(letter => $"{letter} :: "))}p))";
        if (rest > 0 && budget > 1 && !Work.FitsOneTheorem(rest, budget))
        {
            var parts = "IXYZ".Select(letter => Passes(test, prefix + letter, letter == 'I' ? budget : budget - 1));
            return $"(passes_of_letters (n := {rest - 1}) (d := {budget - 1}) (test := {function}) "
                + $"{string.Join(' ', parts)})";
        }
        return script.Theorem(
            prefix == "" ? "operators" : $"operators_{prefix}",
            $"Passes {rest} {budget} {function}",
            $"passes_of_all _ _ _ {LeanText.Decide}");
    }

    protected string LowerStatement(int lower) =>
        Dimension == 1 ? $"IsPure {Qubits} {lower} {FirstState}" : $"IsCode {Qubits} {Dimension} {lower} {States}";

    private void ProveUpper()
    {
        int upper = certificate.Distance.Upper;
        if (upper == Bounds.Unbounded)
        {
            return;
        }
        if (certificate.Failure is not { Row: >= 0, Column: >= 0 } failure || upper < 0)
        {
            script.Fail("the upper bound on d has no failing operator");
            return;
        }
        if (Fails(upper, failure) is not { } proof)
        {
            return;
        }
        Conclude(
            "distance_upper",
            Dimension == 1
                ? $"ImpureAt {Qubits} {upper} {FirstState}"
                : $"FailsAt {Qubits} {Dimension} {upper} {States}",
            proof);
        script.Cover(AmplitudeCertificate.UpperClaim);
    }

    private bool ProveGate(string name, GateAction action) => action switch
    {
        PhaseAction phases => ProvePhases(name, phases),
        MatrixAction matrix => ProveMatrix(name, matrix),
        UnitaryAction unitary => ProveUnitary(name, unitary),
        _ => Unfit(),
    };

    private bool ProvePhases(string name, PhaseAction action)
    {
        if (action.Gate.Weights.Length != Qubits || action.Residues.Length != Dimension)
        {
            return Unfit();
        }
        string classes = QubitText.Classes(action.Gate, action.Residues);
        if (InClasses(classes) is not { } proof)
        {
            return false;
        }
        script.ImportRings("Gates");
        Conclude(name, $"GivesPhases {classes} {States}", $"phases_of_classes ({proof})");
        return true;
    }

    private void ProveEnumerators(Enumerators enumerators, string tries, string stores)
    {
        var scale = numbers.DenominatorOf([.. enumerators.A, .. enumerators.B]);
        string q = LeanText.Number(scale);
        script.ImportRings("Weights");
        script.Comment($"The weight enumerators, times {scale}.");
        string a = Define("enumeratorA", enumerators.A), b = Define("enumeratorB", enumerators.B);
        Conclude(
            "enumerators",
            $"HasEnumerators {Qubits} {Dimension} {q} ({a}.map (amplitude x 1)) ({b}.map (amplitude x 1)) {States}",
            $"enumerators_of_check {Code} (tries := {tries}) {Dimension} {q} {a} {b} ({stores} {Code}) "
                + $"{LeanText.Decide} admits");

        string Define(string name, IEnumerable<ExactNumber> values) =>
            script.Define(name, "List Amplitude",
                LeanText.List(values.Select(value => numbers.Amplitude(value, scale))));
    }
}
