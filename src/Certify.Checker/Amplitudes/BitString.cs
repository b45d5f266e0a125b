namespace Certify.Checker.Amplitudes;

/// <summary>A basis state of n qubits is a number whose highest bit, n - 1, is qubit 1.</summary>
internal static class BitString
{
    public const int MaxLength = 62;

    /// <summary>The bit of a qubit, counted from 0 on the left.</summary>
    public static long Of(int qubit, int length) => 1L << (length - 1 - qubit);

    public static long AllOnes(int length) => (1L << length) - 1;

    public static int Weight(long bits) => (int)long.PopCount(bits);

    public static bool IsOdd(long bits) => (long.PopCount(bits) & 1) == 1;

    public static string Text(long bits, int length) => bits.ToString("B").PadLeft(length, '0');

    public static long? TryParse(string text, int length) =>
        text.Length == length && length is > 0 and <= MaxLength && text.All(digit => digit is '0' or '1')
            ? Convert.ToInt64(text, 2)
            : null;

    /// <summary>The strings with this many ones, ascending.</summary>
    public static IEnumerable<long> OfWeight(int length, int weight) =>
        weight == 0
            ? [0]
            : Enumerable
                .Range(weight - 1, Math.Max(0, length - weight + 1))
                .SelectMany(top => OfWeight(top, weight - 1).Select(rest => 1L << top | rest));

    /// <summary>The strings whose ones are among those of the mask, ascending.</summary>
    public static IEnumerable<long> Within(long mask)
    {
        long part = 0;
        do
        {
            yield return part;
            part = (part - mask) & mask;
        }
        while (part != 0);
    }
}
