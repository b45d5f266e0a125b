using Certify.Checker.Distance;

namespace Certify.Formats;

internal static class PauliLetters
{
    /// <summary>The qubits on which the operator acts, ascending, each with X, Y or Z.</summary>
    public static IEnumerable<(int Qubit, char Letter)> Letters(this Pauli pauli) =>
        pauli
            .X.Union(pauli.Z)
            .Order()
            .Select(qubit =>
                (
                    qubit,
                    Array.BinarySearch(pauli.Z, qubit) < 0 ? 'X'
                    : Array.BinarySearch(pauli.X, qubit) < 0 ? 'Z'
                    : 'Y'));
}
