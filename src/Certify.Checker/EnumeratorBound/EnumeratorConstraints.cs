using System.Numerics;

namespace Certify.Checker.EnumeratorBound;

/// <summary>
/// The linear forms in a weight enumerator A_0..A_n, with A_0 = 1, that a code makes zero or non-negative:
/// the MacWilliams identities of Shor and Laflamme, and the shadow inequalities of Rains.
/// </summary>
internal sealed class EnumeratorConstraints(CodeParameters code)
{
    /// <summary>Entry [i][j] is the coefficient of t^j in (1 + 3t)^(n-i) (1 - t)^i.</summary>
    public IReadOnlyList<BigInteger[]> Krawtchouk { get; } =
    [.. Enumerable.Range(0, code.Qubits + 1).Select(weight => Expand(code.Qubits, weight))];

    /// <summary>The coefficient of A_i in 2^n (B_j - A_j).</summary>
    public BigInteger Dual(int j, int i) =>
        code.Dimension * Krawtchouk[i][j] - (i == j ? BigInteger.One << code.Qubits : 0);

    /// <summary>The coefficient of A_i in 2^n S_j / K.</summary>
    public BigInteger Shadow(int j, int i) => i % 2 == 0 ? Krawtchouk[i][j] : -Krawtchouk[i][j];

    /// <summary>Whether purity makes A_i zero.</summary>
    public bool Vanishes(int i) => code.Dimension.IsOne && i > 0 && i < code.Distance;

    private static BigInteger[] Expand(int qubits, int weight)
    {
        BigInteger[] product = [1, .. new BigInteger[qubits]];
        for (int factor = 0; factor < qubits; factor++)
        {
            for (int power = factor + 1; power > 0; power--)
            {
                product[power] += (factor < weight ? -1 : 3) * product[power - 1];
            }
        }
        return product;
    }
}
