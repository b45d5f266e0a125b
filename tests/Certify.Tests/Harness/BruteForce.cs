using System.Numerics;
using Certify.Checker.Certificates;
using Certify.Checker.Stabilizer;

namespace Certify.Tests.Harness;

/// <summary>The parameters of a small code by listing every operator. It shares no algebra with the product.</summary>
internal sealed record BruteForce(int N, int K, int? D, int? DX, int? DZ)
{
    /// <summary>Null if the checks do not commute. Up to about 20 qubits for a CSS code, and 10 for any other.</summary>
    public static BruteForce? Of(StabilizerCode code)
    {
        int n = code.Qubits;
        (ulong X, ulong Z)[] checks = [.. code.Generators.Select(check => (Bits(check.X), Bits(check.Z)))];
        if (!checks.All(Commutes))
        {
            return null;
        }
        List<ulong> basis = [];
        foreach (var check in checks)
        {
            basis.AddRange(Reduced(check) is > 0 and var rest ? [rest] : []);
        }
        var masks = Enumerable.Range(0, 1 << n).Select(mask => (ulong)mask);
        if (code is not CssCode)
        {
            return new(n, n - basis.Count, Lightest(masks.SelectMany(x => masks.Select(z => (x, z)))), null, null);
        }
        int? dX = Lightest(masks.Select(x => (x, 0UL))), dZ = Lightest(masks.Select(z => (0UL, z)));
        return new(n, n - basis.Count, dX < dZ ? dX : dZ, dX, dZ);

        bool Commutes((ulong X, ulong Z) pauli) => Array.TrueForAll(checks, check => BitOperations.PopCount(check.X & pauli.Z ^ check.Z & pauli.X) % 2 == 0);

        ulong Reduced((ulong X, ulong Z) pauli) => basis.Aggregate(pauli.X << 32 | pauli.Z, (rest, row) => Math.Min(rest, rest ^ row));

        int? Lightest(IEnumerable<(ulong X, ulong Z)> paulis) =>
            paulis.Where(pauli => Commutes(pauli) && Reduced(pauli) != 0).Min(pauli => (int?)BitOperations.PopCount(pauli.X | pauli.Z));
    }

    public static BruteForce Claimed(CodeCertificate certificate)
    {
        var claims = certificate.Claims;
        Assert.All(claims.Bounded, fact => Assert.True(fact.Bounds.IsExact));
        return new(claims.N, claims.K, claims[Quantity.D]?.Lower, claims[Quantity.DX]?.Lower, claims[Quantity.DZ]?.Lower);
    }

    public bool Satisfies(CodeClaims claims) => claims.N == N && claims.K == K && claims.Bounded.All(fact =>
        fact.Quantity.Name switch { "d" => D, "dX" => DX, "dZ" => DZ, _ => null } is { } value && fact.Bounds.Lower <= value && value <= fact.Bounds.Upper);

    private static ulong Bits(int[] support) => support.Aggregate(0UL, (bits, qubit) => bits | 1UL << qubit);
}
