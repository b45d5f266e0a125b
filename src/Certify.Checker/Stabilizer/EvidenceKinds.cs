using Certify.Checker.Certificates;
using Certify.Checker.Distance;

namespace Certify.Checker.Stabilizer;

/// <summary>
/// A row of the table of kinds: how one kind of <see cref="StabilizerEvidence"/> is read and checked.
/// </summary>
internal sealed record EvidenceKind(
    string Name,
    Func<JsonField, StabilizerCode, StabilizerEvidence> Read,
    Action<StabilizerEvidence, EvidenceLedger> Check)
{
    /// <param name="name">The <c>kind</c> in JSON.</param>
    /// <param name="read">Reads an item about that code.</param>
    /// <param name="check">Returns only if all that the item asserts is true of a code whose checks commute.</param>
    public static EvidenceKind Of<T>(
        string name, Func<JsonField, StabilizerCode, T> read, Action<T, EvidenceLedger> check)
        where T : StabilizerEvidence =>
        new(name, read, (evidence, ledger) => check((T)evidence, ledger));
}

/// <summary>All that the evidence about a stabilizer code may hold, beside ranks.</summary>
internal sealed record EvidenceKinds(IReadOnlyList<LowerBoundKind> LowerBounds, IReadOnlyList<EvidenceKind> Others)
{
    public CodeEvidence Read(JsonField json, StabilizerCode code)
    {
        string name = json["kind"].Text();
        if (name == RankEvidence.KindName)
        {
            var sector = json["sector"].SectorOf(code);
            return RankEvidence.Read(json, sector, code.Stabilizers(sector));
        }
        if (LowerBounds.FirstOrDefault(kind => kind.Name == name) is { } bound)
        {
            return bound.Read(json, code.Problem(json["sector"].SectorOf(code)));
        }
        var other = Others.FirstOrDefault(kind => kind.Name == name)
            ?? throw json["kind"].Error("is not a kind of evidence that this release knows");
        return other.Read(json, code);
    }
}
