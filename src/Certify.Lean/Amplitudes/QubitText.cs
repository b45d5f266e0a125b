using Certify.Checker.Amplitudes;
using Certify.Checker.Sslp;

namespace Certify.Lean.Amplitudes;

/// <summary>Basis states, Pauli operators and SSLP parameters as Lean terms.</summary>
internal static class QubitText
{
    public const string OpenLetters = "open Certify.Amplitudes.Letter (I X Y Z)";

    public static string Bits(long bits, int length) => $"0b{BitString.Text(bits, length)}";

    public static string Letters(PauliMask pauli, int length) =>
        LeanText.List(pauli.Text(length).Select(letter => $"{letter}"));

    /// <summary>The modulus, the weights and the residues.</summary>
    public static string Classes(DiagonalGate gate, int[] residues) =>
        $"{gate.Modulus} {LeanText.List(gate.Weights)} {LeanText.List(residues)}";

    /// <summary>The statement that the states are a code with these parameters. A no-go denies exactly this.</summary>
    public static string IsCode(SslpParameters code, string states) =>
        $"IsSslpCode {Classes(code.Gate, code.Residues)} {code.Distance} {states}"
        + (code.Complementary ? $" ∧ Complementary {code.Length} {states}" : "");
}
