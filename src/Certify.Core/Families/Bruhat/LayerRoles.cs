using Certify.Checker.Algebra;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;

namespace Certify.Families.Bruhat;

/// <summary>What each layer of an interval is to a code, and what became of its elements.</summary>
internal sealed class LayerRoles(BruhatOrigin origin)
{
    // From Okabe and Ito's palette, which readers with colour blindness can tell apart.
    private static readonly (string Name, string Colour) Qubits = ("qubits", "#222"),
        XChecks = ("X checks", "#d55e00"),
        ZChecks = ("Z checks", "#0072b2"),
        Metachecks = ("metachecks", "#009e73"),
        Unused = ("", "#c8c8c8");

    public BruhatInterval Interval => origin.Middle.Interval;

    public int Middle => origin.Middle.Rank;

    /// <summary>How many layers on each side of the middle play a part.</summary>
    public int Reach => origin.QubitLevel + (origin.Metachecks is null ? 1 : 2);

    public bool IsSpliced => origin.Spliced is not null;

    public (string Name, string Colour) Of(int rank) => (Math.Abs(rank - Middle) - origin.QubitLevel) switch
    {
        0 => Qubits,
        -1 => XChecks,
        1 => origin.QubitLevel == 0 && rank < Middle ? XChecks : ZChecks,
        2 when origin.Metachecks is not null => Metachecks,
        _ => Unused,
    };

    /// <summary>
    /// The places in the layer of the qubits that splicing deleted, or of the checks that it summed or deleted.
    /// </summary>
    public HashSet<int> Lost(int rank)
    {
        if (origin.Spliced is not { } spliced)
        {
            return [];
        }
        if (rank == Middle)
        {
            return [.. Enumerable.Range(0, Interval.Size(rank)).Except(spliced.KeptQubits())];
        }
        HashSet<int[]> kept = new(rank < Middle ? spliced.X : spliced.Z, SupportComparer.Instance);
        return [.. origin.Middle.Code.Stabilizers(rank < Middle ? Sector.X : Sector.Z).Rows.Index()
            .Where(row => !kept.Contains(spliced.OnKeptQubits(row.Item))).Select(row => row.Index)];
    }

    /// <summary>The elements that are the operator's qubits.</summary>
    public IEnumerable<(int Rank, int Place)> Elements(Pauli logical)
    {
        int lowerSize = Interval.Size(Middle - origin.QubitLevel);
        int[]? kept = origin.Spliced?.KeptQubits();
        return logical
            .X.Union(logical.Z)
            .Select(qubit => kept?[qubit] ?? qubit)
            .Select(qubit =>
                qubit < lowerSize
                    ? (Middle - origin.QubitLevel, qubit)
                    : (Middle + origin.QubitLevel, qubit - lowerSize));
    }
}
