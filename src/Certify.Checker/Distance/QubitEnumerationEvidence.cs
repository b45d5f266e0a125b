using Certify.Checker.Certificates;

namespace Certify.Checker.Distance;

/// <summary>
/// As <see cref="EnumerationEvidence"/>, but depths and loads count qubits, each set stands for all its images under
/// the symmetries, and odd weights are passed over if every word is even.
/// </summary>
/// <param name="Sector">The operators enumerated.</param>
/// <param name="Lower">No logical weighs less.</param>
/// <param name="Sets">No light logical has ones of a set on only as many qubits as its depth.</param>
/// <param name="Symmetries">Permutations of the qubits that keep both spans.</param>
internal sealed record QubitEnumerationEvidence(
    Sector Sector, int Lower, IReadOnlyList<InformationSet> Sets, IReadOnlyList<int[]> Symmetries) : LowerBoundEvidence
{
    public override string Kind => "qubit-enumeration";

    public static QubitEnumerationEvidence Read(JsonField json, DistanceProblem problem)
    {
        var (sector, lower, sets) = EnumerationEvidence.Read(json, problem);
        return new(sector, lower, sets, [.. json["symmetries"].Items.Select(images => images.Integers())]);
    }

    public override Json Content() => Json.Object(
        ("sector", Sector.ToJson()),
        ("lower", Lower),
        ("symmetries", Json.Array(Symmetries, images => images)),
        ("sets", Json.Array(Sets, set => set.ToJson())));
}
