using Certify.Checker.Certificates;

namespace Certify.Checker.Distance;

/// <summary>
/// A kind of operator: X or Z for a CSS code, any Pauli for a general one. Plain bit flips count as X.
/// </summary>
internal enum Sector
{
    X,
    Z,
    Pauli,
}

internal static class SectorExtensions
{
    /// <summary>The sector's distance.</summary>
    public static Quantity Distance(this Sector sector) => sector switch
    {
        Sector.X => Quantity.DX,
        Sector.Z => Quantity.DZ,
        _ => Quantity.D,
    };

    /// <summary>The sector of the operators that can anticommute with this one's.</summary>
    public static Sector Opposite(this Sector sector) => sector switch
    {
        Sector.X => Sector.Z,
        Sector.Z => Sector.X,
        _ => Sector.Pauli,
    };

    public static Json ToJson(this Sector sector) => sector.ToString();

    public static Sector SectorAmong(this JsonField json, params IReadOnlyList<Sector> allowed)
    {
        foreach (var sector in allowed)
        {
            if (sector.ToString() == json.Text())
            {
                return sector;
            }
        }
        throw json.Error($"must be {string.Join(" or ", allowed)} for this code");
    }
}
