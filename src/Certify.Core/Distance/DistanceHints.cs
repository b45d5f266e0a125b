using Certify.Checker.Distance;

namespace Certify.Distance;

/// <summary>What a construction knows about its distance problems. A false hint is dropped.</summary>
/// <param name="Symmetries">Permutations of the qubits that keep the problems.</param>
/// <param name="Duality">A permutation of the qubits that exchanges the X problem with the Z problem.</param>
/// <param name="LikelyLogicals">Operators that are likely to be light logicals.</param>
internal sealed record DistanceHints(
    IReadOnlyList<int[]> Symmetries,
    int[]? Duality,
    IReadOnlyList<Pauli> LikelyLogicals)
{
    public static DistanceHints None { get; } = new([], null, []);
}
