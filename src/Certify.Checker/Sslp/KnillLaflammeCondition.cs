using Certify.Checker.Amplitudes;

namespace Certify.Checker.Sslp;

/// <summary>
/// The real or imaginary part of a number that is zero in a code: the element (bra, ket) of the operator if the states
/// differ; else that element less the element (0, 0), or less 1 for the identity.
/// </summary>
internal readonly record struct KnillLaflammeCondition(PauliMask Pauli, int Bra, int Ket, bool Imaginary)
{
    public bool IsNorm => Bra == Ket && Pauli.Weight == 0;

    /// <summary>Whether it speaks of qubits and states that the code has.</summary>
    public bool Fits(SslpParameters code) =>
        ((Pauli.X | Pauli.Z) & ~BitString.AllOnes(code.Length)) == 0
        && Math.Min(Bra, Ket) >= 0
        && Math.Max(Bra, Ket) < code.Dimension;

    public bool IsRequiredBy(SslpParameters code) => Fits(code) && Pauli.Weight < code.Distance;

    public string Describe(int length)
    {
        string name = Pauli.Name(length);
        string diagonal = IsNorm ? " - 1" : $" - <0|{name}|0>";
        return $"{(Imaginary ? "Im" : "Re")}(<{Bra}|{name}|{Ket}>{(Bra == Ket ? diagonal : "")})";
    }
}
