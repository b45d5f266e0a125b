using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;

namespace Certify.Checker.Barrier;

/// <summary>
/// The energy barrier of a sector of a CSS code is the least b such that flips of single qubits lead from the identity
/// to a logical operator without ever violating more than b checks. A check that is listed twice counts twice.
/// </summary>
internal static class Barriers
{
    /// <summary>The sector's barrier.</summary>
    public static Quantity Barrier(this Sector sector) => sector == Sector.X ? Quantity.BarrierX : Quantity.BarrierZ;

    public static Sector BarrierSector(this JsonField evidence, StabilizerCode code)
    {
        if (code is CssCode)
        {
            return evidence["sector"].SectorOf(code);
        }
        throw evidence.Error("is about an energy barrier, which needs a CSS code");
    }
}
