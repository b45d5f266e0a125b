namespace Certify.Checker.Certificates;

/// <summary>A number that a certificate can bound. The name is its key in the claims.</summary>
/// <remarks>
/// The evidence that shows a further quantity declares it. docs/certificate-format.md lists them all.
/// </remarks>
internal readonly record struct Quantity(string Name)
{
    /// <summary>The number of qubits or bits.</summary>
    public static Quantity N => new("n");

    /// <summary>The number of logical qubits or bits.</summary>
    public static Quantity K => new("k");

    /// <summary>The dimension of the code space, which is 2^k in a stabilizer code.</summary>
    public static Quantity States => new("K");

    public static Quantity D => new("d");

    public static Quantity DX => new("dX");

    public static Quantity DZ => new("dZ");

    public static Quantity BarrierX => new("barrierX");

    public static Quantity BarrierZ => new("barrierZ");

    /// <summary>The number of gauge qubits.</summary>
    public static Quantity Gauge => new("gauge");

    /// <summary>The weight of the heaviest generator. It is read off the subject, and is no claim.</summary>
    public static Quantity MaxWeight => new("max_weight");

    public bool IsDistance => this == D || this == DX || this == DZ;

    /// <summary>Whether it is a least value over the logicals, so that without one every lower bound holds.</summary>
    public bool NeedsALogical => IsDistance || this == BarrierX || this == BarrierZ;

    public override string ToString() => Name;
}
