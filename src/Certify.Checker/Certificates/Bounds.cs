namespace Certify.Checker.Certificates;

/// <summary>A quantity lies between the two ends, both included.</summary>
internal readonly record struct Bounds(int Lower, int Upper)
{
    /// <summary>The upper end where none is known.</summary>
    public const int Unbounded = int.MaxValue;

    public static Bounds Unknown => AtLeast(0);

    public bool IsExact => Lower == Upper;

    public static Bounds Exactly(int value) => new(value, value);

    public static Bounds AtLeast(int lower) => new(lower, Unbounded);

    public static Bounds AtMost(int upper) => new(0, upper);

    public static Bounds Read(JsonField json) =>
        new(json["lower"].Integer(), json["upper"].IsNull ? Unbounded : json["upper"].Integer());

    public Bounds Intersect(Bounds other) => new(Math.Max(Lower, other.Lower), Math.Min(Upper, other.Upper));

    public bool Implies(Bounds other) => Lower >= other.Lower && Upper <= other.Upper;

    public Json ToJson() => Json.Object(("lower", Lower), ("upper", Upper == Unbounded ? Json.Null : Upper));

    public override string ToString() => IsExact ? $"{Lower}" : Upper == Unbounded ? $">={Lower}" : $"{Lower}..{Upper}";
}
