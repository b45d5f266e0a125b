using Certify.Checker.Certificates;

namespace Certify.Checker.Stabilizer;

/// <summary>
/// dX = dZ: the permutation moves each X check into the span of the Z checks, and each Z check into that of the X
/// checks.
/// </summary>
internal sealed record DualityEvidence(int[] Permutation) : StabilizerEvidence
{
    public override string Kind => "duality";

    /// <summary>It bounds nothing by itself; <see cref="CodeFacts"/> carries lower bounds across it.</summary>
    public override IEnumerable<Fact> Asserts(StabilizerCode code) => [];

    public override Json Content() => Json.Object(("permutation", Permutation));

    public static DualityEvidence Read(JsonField json, StabilizerCode code)
    {
        if (code is CssCode)
        {
            return new DualityEvidence(json["permutation"].Integers());
        }
        throw json.Error("is a duality, which only a CSS code has");
    }
}
