using System.Numerics;

namespace Certify.Lean.Distance;

/// <summary>
/// The primes by which the Lean search keeps sets as numbers. They are advice: Lean checks what it needs of them.
/// </summary>
internal static class Moduli
{
    /// <summary>
    /// One for each bit of a vector, so large that rounding the terms never hides a bit among the given number of
    /// others.
    /// </summary>
    public static int[] ForBits(int bits, long weight) =>
        PrimesFrom(2 * (bits + 1) * ((int)Math.Min(bits, weight) + 2), bits);

    public static int[] PrimesFrom(int least, int count)
    {
        int[] primes = new int[count];
        for (int candidate = least, found = 0; found < count; candidate++)
        {
            int divisor = 2;
            while (divisor * divisor <= candidate && candidate % divisor != 0)
            {
                divisor++;
            }
            if (divisor * divisor > candidate)
            {
                primes[found++] = candidate;
            }
        }
        return primes;
    }

    /// <summary>Modulo each prime, the numerator over the product of the other primes.</summary>
    public static int[] OverCofactors(int numerator, int[] primes) => Array.ConvertAll(primes, prime =>
    {
        long cofactor = 1;
        foreach (int other in primes)
        {
            cofactor = other == prime ? cofactor : cofactor * other % prime;
        }
        return (int)((long)BigInteger.ModPow(cofactor, prime - 2, prime) * (prime + numerator) % prime);
    });
}
