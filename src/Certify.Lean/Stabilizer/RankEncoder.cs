using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using static Certify.Lean.LeanText;

namespace Certify.Lean.Stabilizer;

internal sealed class RankEncoder : LeanEvidenceEncoder<RankEvidence>
{
    /// <summary>The most bit flips that multiplying out the factors may take, all in one theorem.</summary>
    private const int MaxFlips = 400_000;

    public override void Encode(RankEvidence evidence, LeanCode code)
    {
        if (!Fits(evidence))
        {
            return;
        }
        var checks = code.Code.Stabilizers(evidence.Sector);
        code.Script.Comment($"The rank of {code.Checks(evidence.Sector)}: it is the factors times a triangular basis.");
        if (evidence.Pivots.Length != evidence.Basis.RowCount || evidence.Pivots.Any(pivot => pivot < 0 || pivot >= checks.ColumnCount)
            || evidence.Factors.RowCount != checks.RowCount)
        {
            code.Script.Fail("The pivots or the factors do not fit the matrix.");
            return;
        }
        code.ProveRank(evidence.Sector, evidence.Basis.RowCount, Proof(evidence, code.Script));
    }

    public static bool Fits(RankEvidence evidence)
    {
        var (basis, factors) = (evidence.Basis, evidence.Factors);
        return (long)basis.EntryCount + factors.EntryCount <= CodeEncoder.MaxEntries
            && factors.Rows.Sum(row => row.Sum(index => index < basis.RowCount ? basis[index].Length : 0L)) <= MaxFlips;
    }

    /// <summary>Defines the factorisation, and returns a proof of <c>HasRank</c> for the matrix that it multiplies out to.</summary>
    public static string Proof(RankEvidence evidence, LeanScript script)
    {
        var (sector, basis, pivots, factors) = evidence;
        script.Import("Certify.Rank");
        int[] leaders = new int[basis.RowCount];
        for (int row = factors.RowCount - 1; row >= 0; row--)
        {
            if (factors[row] is [.., int last] && last < leaders.Length)
            {
                leaders[last] = row;
            }
        }
        string[] data =
        [
            script.Define($"basis{sector}", "Matrix", Matrix(basis)),
            script.Define($"factors{sector}", "Matrix", Matrix(factors.Rows.Select(Enumerable.Reverse))),
            script.Define($"pivots{sector}", "List Nat", List(pivots)),
            script.Define($"leaders{sector}", "List Nat", List(leaders)),
        ];
        return $"of_checkRank {string.Join(' ', data)} {Decide}";
    }
}
