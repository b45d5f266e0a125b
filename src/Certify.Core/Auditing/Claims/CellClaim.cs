using Certify.Checker.Certificates;

namespace Certify.Auditing.Claims;

/// <summary>What one cell says.</summary>
/// <param name="Quantity">n, k, K, d, dX, dZ or max_weight.</param>
/// <param name="Bounds">The values that would make it true.</param>
internal sealed record CellClaim(string Quantity, Bounds Bounds)
{
    public static IReadOnlyList<string> Quantities => ["n", "k", "K", "d", "dX", "dZ", "gauge", "max_weight"];

    /// <summary>
    /// Whether it stands under a K in a header of capitals, which says nothing about case: it is then k wherever there
    /// is one.
    /// </summary>
    public bool CaseUnknown { get; init; }

    /// <summary>The column that it stands in.</summary>
    public string Column { get; init; } = Quantity;

    /// <summary>Words near the cell by which it may be only a bound.</summary>
    public Hedge? Hedge { get; init; }

    /// <summary>The cell, if it gives only a rough value. No bounds then follow from it.</summary>
    public string? Rough { get; init; }

    public bool IsDistance => Quantity is "d" or "dX" or "dZ";

    public string Text => Rough ?? Describe(Bounds);

    /// <summary>The place of a quantity in reports. Those that are no parameters come last.</summary>
    public static int Rank(string quantity) => Quantities.TakeWhile(known => known != quantity).Count();

    private static string Describe(Bounds bounds) =>
        bounds is { Lower: 0, IsExact: false, Upper: not Bounds.Unbounded } ? $"<={bounds.Upper}" : bounds.ToString();
}
