using System.Numerics;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Amplitudes;
using Certify.Checker.Certificates;
using Certify.Checker.Sslp;
using Certify.Lean.Polynomials;
using Certify.Verdicts;

namespace Certify.Lean.Amplitudes;

/// <summary>
/// A code's amplitudes in a Lean file, and the theorems about them. Each holds in every ordered ring with the roots
/// that they need.
/// </summary>
internal sealed class LeanKets
{
    private readonly AmplitudeCertificate certificate;
    private readonly LeanScript script;
    private readonly RealRoots roots;
    private readonly KernelWork work;
    private readonly BigInteger denominator;
    private readonly string code, orthonormal;
    private string? admissible, isCode;

    private LeanKets(AmplitudeCertificate certificate, LeanScript script, RealRoots roots, KernelWork work)
    {
        (this.certificate, this.script, this.roots, this.work) = (certificate, script, roots, work);
        var matrix =
            certificate.Gate is MatrixAction action && work.AllowsEveryString
                ? action.Matrix.SelectMany(row => row).Concat(Powers(action))
                : [];
        denominator = DenominatorOf(certificate.Code.States.SelectMany(state => state.Values).Concat(matrix));
        script.ImportRings("Codes");
        script.Write(QubitText.OpenLetters);
        script.Comment(
            "Each ket is a string, a real part and an imaginary part, to be multiplied by u.\nIn the real "
                + $"numbers, {string.Join(", ", roots.Meanings.Append($"u = 1/{denominator}"))}.");
        string states = LeanText.List(
            certificate.Code.States.Select(state =>
                LeanText.List(
                    state.Select(entry =>
                        $"ket {QubitText.Bits(entry.Key, Qubits)} {Parts(entry.Value, denominator, " ")}"))));
        code = script.Define(
            "code",
            "Kets",
            $"⟨{Qubits}, {LeanText.Number(denominator)}, {LeanText.List(roots.Relations)},\n  {states}⟩");
        orthonormal = script.Theorem("inner_products", $"checkOrthonormal {code} {Dimension} = true", LeanText.Decide);
    }

    private int Qubits => certificate.Code.Length;

    private int Dimension => certificate.Code.Dimension;

    private string States => $"(statesOf {code} x u)";

    private string FirstState => $"(statesOf {code} x u 0)";

    /// <summary>
    /// Proves the certificate's claims, and leaves out those that are too large. Null if they all are. The script must
    /// have opened the library.
    /// </summary>
    public static LeanKets? Prove(AmplitudeCertificate certificate, LeanScript script)
    {
        if (certificate.Code.Ring.Degree > RealRoots.MaxDegree)
        {
            return null;
        }
        RealRoots roots = new(certificate.Code.Ring);
        KernelWork work = new(certificate.Code, roots);
        if (!work.Allows(1))
        {
            return null;
        }
        LeanKets kets = new(certificate, script, roots, work);
        kets.ProveAdmissible();
        kets.Conclude(
            "orthonormal",
            $"Orthonormal {kets.Qubits} {kets.Dimension} {kets.States}",
            $"orthonormal_of_check {kets.code} {kets.Dimension} {kets.orthonormal} admits");
        script.TakeAsGiven(RingText.RealsAreARing);
        script.Cover(AmplitudeCertificate.OrthonormalClaim);
        kets.ProveLower();
        kets.ProveUpper();
        kets.ProveGate();
        return kets;
    }

    /// <summary>Proves that the states are a code with these parameters. False if that is too large.</summary>
    public bool ProveExample(SslpParameters parameters)
    {
        if (parameters.Length != Qubits || parameters.Dimension != Dimension)
        {
            script.Fail("the example has another number of qubits or of states");
            return true;
        }
        if (isCode is null || parameters.Complementary && !work.AllowsEveryString)
        {
            return false;
        }
        string proof = $"⟨code_weaken {parameters.Distance} {LeanText.Decide} ({isCode} _ _ _ admits),\n    "
            + $"classes_of_check {code} {QubitText.Classes(parameters.Gate, parameters.Residues)} {LeanText.Decide}⟩";
        string theorem = Conclude(
            "sslp_code",
            QubitText.IsCode(parameters, States),
            parameters.Complementary ? $"⟨{proof}, complementary_of_check {code} {LeanText.Decide}⟩" : proof);
        if (admissible is not null)
        {
            string claim = QubitText.IsCode(parameters, "ψ");
            script.Conclude(
                "sslp_code_exists",
                $"∃ (R : Type) (_ : OrderedRing R) (ψ : Nat → State R), {claim}",
                $"states_exist {admissible} (fun R _ (ψ : Nat → State R) => {claim}) {theorem}");
        }
        return true;
    }

    private void ProveAdmissible()
    {
        if (roots.Cosine is { } cosine)
        {
            script.Comment(
                "The last relation has a real root, as the others plainly do. "
                    + "So the real numbers meet the hypothesis of the theorems below.");
            LeanRoots.ProveSignChange(
                script,
                "admissible_over_reals",
                cosine,
                certificate.Code.Ring.Radicands.Count,
                bounded: false);
            script.TakeAsGiven(Givens.IntermediateValue);
            return;
        }
        script.ImportRings("Existence");
        script.Comment("The hypothesis of the theorems below can be met.");
        string radicands = LeanText.List(roots.Radicands.Select(LeanText.Number));
        admissible = script.Conclude(
            "admissible", $"Admissible {code}", $"admissible_of_roots {code} {radicands} rfl {LeanText.Decide}");
    }

    private void ProveLower()
    {
        int lower = certificate.Distance.Lower;
        if (!work.Allows(lower))
        {
            return;
        }

        if (Dimension == 1)
        {
            Conclude(
                "distance_lower",
                $"IsPure {Qubits} {lower} {FirstState}",
                $"pure_of_check {code} {lower} {Passes($"checkPure {code}", "", lower)} admits");
        }
        else
        {
            string passes = Passes($"checkDetects {code} {Dimension}", "", lower);
            isCode = Conclude(
                "distance_lower",
                $"IsCode {Qubits} {Dimension} {lower} {States}",
                $"code_of_checks {code} {Dimension} {lower} {orthonormal} {passes} admits");
        }

        script.Cover(AmplitudeCertificate.LowerClaim);
    }

    /// <summary>
    /// A proof that the test holds of every operator that starts with the prefix and has fewer than
    /// <paramref name="budget"/> further letters.
    /// </summary>
    private string Passes(string test, string prefix, int budget)
    {
        int rest = Qubits - prefix.Length;
        if (rest > 0 && budget > 1 && !work.FitsOneTheorem(rest, budget))
        {
            return $"(passes_of_letters (n := {rest - 1}) (d := {budget - 1}) (test := {Function()}) "
                + $"{string.Join(' ', "IXYZ".Select(letter => Passes(test, prefix + letter, letter == 'I' ? budget : budget - 1)))})";
        }
        return script.Theorem(
            prefix == "" ? "operators" : $"operators_{prefix}",
            $"Passes {rest} {budget} {Function()}",
            $"passes_of_all _ _ _ {LeanText.Decide}");

        string Function() =>
            prefix == ""
                ? $"({test})"
                : $"(fun p => {test} ({string.Concat(prefix.Select(letter => $"{letter} :: "))}p))";
    }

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
        if (!work.AllowsInverse(failure.Inverse))
        {
            return;
        }
        string pauli = QubitText.Letters(failure.Pauli, Qubits),
            evidence = $"⟨{Parts(failure.Inverse, DenominatorOf([failure.Inverse]), ", ")}⟩ {LeanText.Decide} admits";
        Conclude(
            "distance_upper",
            Dimension == 1
                ? $"ImpureAt {Qubits} {upper} {FirstState}"
                : $"FailsAt {Qubits} {Dimension} {upper} {States}",
            Dimension == 1
                ? $"impure_of_check {code} {upper} {pauli} {evidence}"
                : $"fails_of_check {code} {Dimension} {upper} {pauli} {failure.Row} {failure.Column} {evidence}");
        script.Cover(AmplitudeCertificate.UpperClaim);
    }

    private void ProveGate()
    {
        switch (certificate.Gate)
        {
            case null:
                return;
            case { Gate: var gate } when gate.Weights.Length != Qubits:
            case PhaseAction { Residues: var residues } when residues.Length != Dimension:
            case MatrixAction { Gate.Modulus: var modulus } when certificate.Code.Ring.Order % modulus != 0:
                script.Fail("the gate does not fit the code");
                return;
            case PhaseAction phases:
                script.ImportRings("Gates");
                string classes = QubitText.Classes(phases.Gate, phases.Residues);
                Conclude(
                    "gate",
                    $"GivesPhases {classes} {States}",
                    $"phases_of_classes (classes_of_check {code} {classes} {LeanText.Decide})");
                script.Cover(AmplitudeCertificate.GateClaim);
                return;
            case MatrixAction action when work.AllowsEveryString:
                ProveMatrix(action);
                return;
        }
    }

    private void ProveMatrix(MatrixAction action)
    {
        var (modulus, weights) = action.Gate;
        script.ImportRings("Gates");
        script.Comment(
            $"exp(2 pi i / {modulus}), the logical gate, and the powers of the former, " + "each to be multiplied by u."
        );
        string omega = script.Define("root", "Amplitude", Amplitude(Powers(action).ElementAt(1)));
        string matrix = script.Define(
            "logical",
            "List (List Amplitude)",
            LeanText.List(action.Matrix.Select(row => LeanText.List(row.Select(Amplitude)))));
        string powers = script.Define("powers", "List Amplitude", LeanText.List(Powers(action).Select(Amplitude)));
        Conclude(
            "gate",
            $"GivesMatrix {modulus} (amplitude x u {omega}) {LeanText.List(weights)} {Dimension} (fun j k "
                + $"=> amplitude x u (({matrix}.getD j []).getD k absent)) {States}",
            $"matrix_of_check {code} {modulus} {omega} {LeanText.List(weights)} {Dimension} {matrix} "
                + $"{powers} {LeanText.Decide} {LeanText.Decide} admits");
        script.TakeAsGiven($"the root of unity in the data is exp(2 pi i / {modulus})");
        script.Cover(AmplitudeCertificate.GateClaim);

        string Amplitude(ExactNumber number) => $"⟨{Parts(number, denominator, ", ")}⟩";
    }

    private IEnumerable<ExactNumber> Powers(MatrixAction action) =>
        Enumerable
            .Range(0, Math.Min(action.Gate.Modulus, certificate.Code.Ring.Order) + 1)
            .Select(power => certificate.Code.Ring.Zeta(power * (certificate.Code.Ring.Order / action.Gate.Modulus)));

    private string Conclude(string name, string statement, string proof) =>
        script.Conclude(
            name,
            $"{RingText.ForEveryRing} (x : Nat → R) (u : R), Admits {code} x u →\n    {statement}",
            $"fun _ _ _ _ admits => {proof}");

    private BigInteger DenominatorOf(IEnumerable<ExactNumber> numbers) =>
        numbers
            .Distinct()
            .Select(roots.Parts)
            .Select(parts => Integers.Lcm(parts.Re.Denominator(), parts.Im.Denominator()))
            .Aggregate(BigInteger.One, Integers.Lcm);

    private string Parts(ExactNumber number, BigInteger scale, string separator)
    {
        var (re, im) = roots.Parts(number);
        return RingText.Terms(re, scale) + separator + RingText.Terms(im, scale);
    }
}
