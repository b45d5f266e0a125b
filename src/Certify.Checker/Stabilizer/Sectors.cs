using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;

namespace Certify.Checker.Stabilizer;

/// <summary>A stabilizer code sector by sector, and its reduction to distance problems.</summary>
internal static class Sectors
{
    public static Sector[] Of(StabilizerCode code) => code is CssCode ? [Sector.X, Sector.Z] : [Sector.Pauli];

    /// <summary>The checks of that kind: hx, hz or the symplectic matrix.</summary>
    public static SparseMatrix Stabilizers(this StabilizerCode code, Sector sector) => (code, sector) switch
    {
        (CssCode css, Sector.X) => css.Hx,
        (CssCode css, Sector.Z) => css.Hz,
        (GeneralCode, Sector.Pauli) => code.Symplectic,
        _ => throw new ArgumentException($"The code has no {sector} sector.", nameof(sector)),
    };

    /// <summary>A logical operator commutes with the checks, and is no product of them.</summary>
    public static DistanceProblem Problem(this StabilizerCode code, Sector sector) =>
        new(sector, code.Stabilizers(sector.Opposite()), code.Stabilizers(sector));

    public static Sector SectorOf(this JsonField json, StabilizerCode code) => json.SectorAmong(Of(code));
}
