using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Amplitudes;

namespace Certify.Checker.Sslp;

/// <summary>
/// Asks for K orthonormal states of distance at least <paramref name="Distance"/>, state j supported on the strings s
/// with w.s = Residues[j] (mod m). After Zhang, Wu, Huang and Zeng, arXiv:2504.20847. Basis states are as in
/// <see cref="BitString"/>.
/// </summary>
/// <param name="Modulus">m.</param>
/// <param name="Weights">w, each from 0 to m - 1.</param>
/// <param name="Residues">S, each from 0 to m - 1; at least two, and they may repeat.</param>
/// <param name="Distance">d, at least 2.</param>
/// <param name="Complementary">Also asks that state 1 is state 0 with every qubit flipped.</param>
internal sealed record SslpParameters(
    int Modulus,
    int[] Weights,
    int[] Residues,
    int Distance = 2,
    bool Complementary = false)
{
    public const int MaxLength = 20;
    public const int MaxDimension = 64;

    /// <summary>n.</summary>
    public int Length => Weights.Length;

    /// <summary>K.</summary>
    public int Dimension => Residues.Length;

    public DiagonalGate Gate => new(Modulus, Weights);

    /// <summary>The order of the logical gate, up to a global phase.</summary>
    public int LogicalOrder =>
        Modulus / Residues.Aggregate(Modulus, (common, residue) => Integers.Gcd(common, residue - Residues[0]));

    /// <summary>Why these are not parameters; null if they are.</summary>
    public string? DescribeFault() =>
        Modulus is < 1 or > DiagonalGate.MaxModulus ? $"m must be from 1 to {DiagonalGate.MaxModulus}"
        : Length is < 1 or > MaxLength ? $"w must have from 1 to {MaxLength} entries, one for each qubit"
        : Dimension is < 2 or > MaxDimension
            ? $"s must have from 2 to {MaxDimension} entries, one for each logical state"
        : Weights.Concat(Residues).Any(value => value < 0 || value >= Modulus)
            ? "the entries of w and s must be from 0 to m - 1"
        : Distance is < 2 or > MaxLength + 1 ? $"d must be from 2 to {MaxLength + 1}"
        : Complementary && Dimension != 2 ? "the complementary ansatz needs two logical states"
        : Complementary && (Weights.Sum() - Residues.Sum()) % Modulus != 0
            ? $"flipping every qubit takes residue {Residues[0]} to "
                + $"{Integers.Mod(Weights.Sum() - Residues[0], Modulus)}, "
                + "so the complementary ansatz needs that as the second entry of s"
        : null;

    /// <summary>The strings on which a logical state may be supported, ascending.</summary>
    public long[] Class(int state)
    {
        var gate = Gate;
        return [.. BitString.Within(BitString.AllOnes(Length)).Where(bits => gate.Residue(bits) == Residues[state])];
    }

    public long[][] Classes() => [.. Enumerable.Range(0, Dimension).Select(Class)];

    /// <summary>The recipe.</summary>
    public override string ToString() =>
        $"sslp({Gate}, s=[{string.Join(',', Residues)}], "
        + $"d={Distance}{(Complementary ? ", ansatz=complementary" : "")})";
}
