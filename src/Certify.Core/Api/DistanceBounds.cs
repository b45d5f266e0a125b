using Certify.Checker.Certificates;

namespace Certify;

/// <summary>Proved bounds on a distance, both included.</summary>
public sealed class DistanceBounds
{
    private readonly Bounds bounds;

    internal DistanceBounds(Bounds bounds) => this.bounds = bounds;

    /// <summary>No logical operator weighs less.</summary>
    public int Lower => bounds.Lower;

    /// <summary>Some logical operator weighs at most this; null if the certificate shows none.</summary>
    public int? Upper => bounds.Upper == Bounds.Unbounded ? null : bounds.Upper;

    /// <summary>Whether the two bounds meet.</summary>
    public bool IsExact => bounds.IsExact;

    /// <summary>As in <c>12</c>, <c>20..24</c> or <c>&gt;=2</c>.</summary>
    public override string ToString() => bounds.ToString();
}
