using Certify.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;

namespace Certify.Families.Bruhat;

/// <summary>
/// The uncertified parameters of one spliced code, cheapest first. Each is worked out only when it is asked for.
/// </summary>
internal sealed class SpliceScreen
{
    private readonly SplicedCode spliced;
    private readonly Lazy<int> k;
    private readonly Lazy<SideScreen[]> sides;
    private readonly CancellationToken cancellation;

    public SpliceScreen(Splicer splicer, SplicePlan plan, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        (Plan, spliced, this.cancellation) = (plan, splicer.Splice(plan), cancellation);
        k = new(() =>
            N
            - Elimination.Interruptible(spliced.Code.Hx, cancellation).Rank
            - Elimination.Interruptible(spliced.Code.Hz, cancellation).Rank);
        sides = new(() =>
            splicer.Subject(spliced) is var subject ? [new(subject, Sector.X), new(subject, Sector.Z)] : []);
    }

    public SplicePlan Plan { get; }

    public int N => spliced.Qubits;

    public int Weight => spliced.MaxWeight;

    public int K => k.Value;

    private Bounds Known => new(sides.Value.Min(side => side.Known.Lower), sides.Value.Min(side => side.Known.Upper));

    /// <summary>Only for k > 0.</summary>
    public SideScreen Side(Sector sector) => sides.Value[sector == Sector.X ? 0 : 1];

    /// <summary>The lightest logicals seen so far. Only for k > 0.</summary>
    public IEnumerable<Pauli> Logicals => sides.Value.Select(side => side.Lightest).OfType<Pauli>();

    /// <summary>Whether k > 0 and d is at least that. It stops at the first lighter logical.</summary>
    public bool Reaches(int distance)
    {
        while (K > 0 && Known.Lower < distance && Known.Upper >= distance)
        {
            sides.Value.MinBy(side => side.Known.Lower)!.Advance(cancellation);
        }
        return K > 0 && Known.Lower >= distance;
    }

    /// <summary>Only for k > 0.</summary>
    public int Distance()
    {
        while (!Known.IsExact)
        {
            Reaches(Known.Lower + 1);
        }
        return Known.Lower;
    }
}
