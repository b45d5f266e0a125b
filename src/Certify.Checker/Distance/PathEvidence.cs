using Certify.Checker.Algebra;
using Certify.Checker.Certificates;

namespace Certify.Checker.Distance;

/// <summary>
/// A lower bound on dX or dZ: no shorter cycle of the <see cref="CheckGraph"/> meets a conjugate oddly.
/// </summary>
/// <param name="Sector">X or Z.</param>
/// <param name="Lower">No logical weighs less.</param>
/// <param name="Logicals">k logicals of the sector.</param>
/// <param name="Conjugates">
/// k logicals of the opposite sector. Each meets the logical in its own row oddly, and no other.
/// </param>
internal sealed record PathEvidence(Sector Sector, int Lower, SparseMatrix Logicals, SparseMatrix Conjugates)
    : LowerBoundEvidence
{
    public override string Kind => "paths";

    public static PathEvidence Read(JsonField json, DistanceProblem problem)
    {
        if (problem.Sector == Sector.Pauli)
        {
            throw json.Error("is evidence for CSS codes only");
        }
        return new(
            json["sector"].SectorAmong(problem.Sector),
            ReadLower(json, problem),
            json["logicals"].Matrix(problem.Columns),
            json["conjugates"].Matrix(problem.Columns));
    }

    public override Json Content() =>
        Json.Object(("sector", Sector.ToJson()), ("lower", Lower), ("logicals", Logicals), ("conjugates", Conjugates));
}
