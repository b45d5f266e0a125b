using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Distance;

namespace Certify.Formats.Stabilizers;

/// <summary>A Pauli string times i to the power <paramref name="Phase"/>, which is 0 to 3.</summary>
internal sealed record SignedPauli(Pauli Pauli, int Phase)
{
    /// <summary>Multiplies from left to right.</summary>
    public static SignedPauli Product(IEnumerable<SignedPauli> factors)
    {
        // Y = iXZ, so the running product is i^phase X^x Z^z.
        HashSet<int> x = [], z = [];
        long phase = 0;
        foreach (var (pauli, sign) in factors)
        {
            phase += sign + CountY(pauli) + 2 * pauli.X.Count(z.Contains);
            x.SymmetricExceptWith(pauli.X);
            z.SymmetricExceptWith(pauli.Z);
        }
        Pauli product = new(Support.Of(x), Support.Of(z));
        return new(product, (int)((phase - CountY(product)) & 3));
    }

    /// <summary>
    /// The commuting generators, with real signs, whose sign differs from that of the product of others that they
    /// equal.
    /// </summary>
    public static IEnumerable<int> Contradictions(int qubits, IReadOnlyList<SignedPauli> generators)
    {
        var matrix = SparseMatrix.FromRows(
            2 * qubits,
            generators.Select(generator => generator.Pauli.ToSymplectic(qubits)));
        var elimination = Elimination.Of(matrix);
        return Enumerable
            .Range(0, generators.Count)
            .Except(elimination.IndependentRows)
            .Where(row =>
                Product(elimination.RowsSummingTo(matrix[row])!.Select(other => generators[other])).Phase
                != generators[row].Phase);
    }

    private static int CountY(Pauli pauli) =>
        (pauli.X.Length + pauli.Z.Length - Support.Add(pauli.X, pauli.Z).Length) / 2;
}
