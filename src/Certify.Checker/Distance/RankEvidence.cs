using Certify.Checker.Algebra;
using Certify.Checker.Certificates;

namespace Certify.Checker.Distance;

/// <summary>
/// The rank of a check matrix H, by a factorisation H = Factors * Basis. The basis is triangular (pivot i is in row i
/// and in no later row), so its rows are independent. Each basis row is the last entry of some row of the factors,
/// so the basis lies in the span of H.
/// </summary>
internal sealed record RankEvidence(Sector Sector, SparseMatrix Basis, int[] Pivots, SparseMatrix Factors)
    : CodeEvidence
{
    public const string KindName = "rank";

    public override string Kind => KindName;

    public static Quantity QuantityOf(Sector sector) => new($"rank{sector}");

    /// <summary>Reads the rank of a matrix whose rows are of that sector.</summary>
    public static RankEvidence Read(JsonField json, Sector sector, SparseMatrix matrix)
    {
        json["sector"].SectorAmong(sector);
        var basis = json["basis"].Matrix(matrix.ColumnCount);
        return new(sector, basis, json["pivots"].Integers(), json["factors"].Matrix(basis.RowCount));
    }

    public override Json Content() =>
        Json.Object(("sector", Sector.ToJson()), ("basis", Basis), ("pivots", Pivots), ("factors", Factors));
}
