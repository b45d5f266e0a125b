using System.Numerics;
using Certify.Checker.Algebra.Numbers;

namespace Certify.Tests.Amplitudes;

/// <summary>The distance and the enumerators of a small code from their definitions, in floating point. It shares nothing with the product.</summary>
internal sealed class DenseCode
{
    private const double Tolerance = 1e-9;

    public DenseCode(int length, Complex[][] states)
    {
        (A, B, Distance) = (new double[length + 1], new double[length + 1], int.MaxValue);
        int size = 1 << length, count = states.Length;
        for (int letters = 0; letters < size * size; letters++)
        {
            int[] pauli = [.. Enumerable.Range(0, length).Select(qubit => letters >> 2 * qubit & 3)];
            int weight = pauli.Count(letter => letter != 0);
            var images = Array.ConvertAll(states, state => pauli.Index().Aggregate(state, (image, factor) => Apply(factor.Item, 1 << factor.Index, image)));
            var elements = Array.ConvertAll(states, bra => Array.ConvertAll(images, ket => bra.Zip(ket, (left, right) => Complex.Conjugate(left) * right).Aggregate(Complex.Add)));
            var trace = elements.Select((row, at) => row[at]).Aggregate(Complex.Add);
            A[weight] += Math.Pow(trace.Magnitude / count, 2);
            B[weight] += elements.SelectMany(row => row).Sum(element => element.Magnitude * element.Magnitude) / count;
            var scalar = count == 1 ? 0 : trace / count;
            if (weight > 0 && elements.Index().Any(row => row.Item.Index().Any(entry => (entry.Item - (entry.Index == row.Index ? scalar : 0)).Magnitude > Tolerance)))
            {
                Distance = Math.Min(Distance, weight);
            }
        }
    }

    public int Distance { get; }

    public double[] A { get; }

    public double[] B { get; }

    // The letters are I, X, Y and Z.
    private static Complex[] Apply(int letter, int bit, Complex[] state) => letter == 0 ? state : [.. state.Select((amplitude, bits) => (letter, (bits & bit) != 0) switch
    {
        (1, _) => state[bits ^ bit],
        (2, var isOne) => state[bits ^ bit] * new Complex(0, isOne ? 1 : -1),
        (_, var isOne) => isOne ? -amplitude : amplitude,
    })];
}
