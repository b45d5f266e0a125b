using System.Numerics;
using Certify.Checker.Barrier;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Tests.Harness;

namespace Certify.Tests.Layer;

/// <summary>The energy barrier of a tiny code, by the cheapest path through all its operators. It shares no algebra with the product.</summary>
internal static class BarrierOracle
{
    /// <summary>Null if there is no logical operator.</summary>
    public static int? Of(StabilizerCode code, Sector sector)
    {
        uint[] checks = Masks(sector.Opposite());
        HashSet<uint> stabilizers = [0], seen = [0];
        foreach (uint row in Masks(sector))
        {
            stabilizers.UnionWith([.. stabilizers.Select(member => member ^ row)]);
        }
        PriorityQueue<uint, int> open = new([(0, 0)]);
        while (open.TryDequeue(out uint flipped, out int cost))
        {
            if (Energy(flipped) == 0 && !stabilizers.Contains(flipped))
            {
                return cost;
            }
            open.EnqueueRange(Enumerable.Range(0, code.Qubits).Select(qubit => flipped ^ 1u << qubit).Where(seen.Add).Select(next => (next, Math.Max(cost, Energy(next)))));
        }
        return null;

        int Energy(uint flipped) => checks.Count(check => BitOperations.PopCount(check & flipped) % 2 == 1);

        uint[] Masks(Sector kind) => [.. code.Stabilizers(kind).Rows.Select(row => row.Aggregate(0u, (mask, qubit) => mask | 1u << qubit))];
    }

    /// <summary>Whether the claims on n, k, the distances and the barriers are true.</summary>
    public static bool Agrees(CodeCertificate certificate)
    {
        var (code, claims) = (certificate.Code, certificate.Claims);
        return BruteForce.Of(code)?.Satisfies(claims with { Bounded = [.. claims.Bounded.IntersectBy(CodeClaims.Distances(code), fact => fact.Quantity)] }) == true
            && Sectors.Of(code).All(sector => claims[sector.Barrier()] is not { } bounds || (Of(code, sector) is { } value && bounds.Lower <= value && value <= bounds.Upper));
    }
}
