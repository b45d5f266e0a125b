using Certify.Checker.Certificates;

namespace Certify.Auditing;

/// <summary>What one cell says.</summary>
/// <param name="Quantity">n, k, K, d, dX, dZ or max_weight.</param>
/// <param name="Bounds">The values that would make it true.</param>
internal sealed record CellClaim(string Quantity, Bounds Bounds)
{
    public static IReadOnlyList<string> Quantities => ["n", "k", "K", "d", "dX", "dZ", "max_weight"];

    /// <summary>Whether it stands under a K in a header of capitals, which says nothing about case: it is then k wherever there is one.</summary>
    public bool CaseUnknown { get; init; }

    public bool IsDistance => Quantity is "d" or "dX" or "dZ";

    public string Text => Bounds is { Lower: 0, IsExact: false, Upper: not Bounds.Unbounded } ? $"<={Bounds.Upper}" : Bounds.ToString();
}
