namespace Certify.Checker.Certificates;

/// <summary>Bounds on a quantity: k, d, dX, dZ, a rank, or any further property of a code.</summary>
internal sealed record Fact(Quantity Quantity, Bounds Bounds);
