using Certify.Auditing;
using Certify.Checker.Algebra.Planar;
using Certify.Checker.Certificates;
using Certify.Checker.Directional;

namespace Certify.Families.Directional;

/// <summary>Judges the columns of a table of words.</summary>
internal sealed class WordCellJudge : ICellJudge
{
    public (bool Holds, string Found)? Judge(Certificate certificate, string column, string cell)
    {
        if (certificate is not WordCertificate word)
        {
            return null;
        }
        return column switch
        {
            "w" => JudgeCount(cell, word.Length),
            "delta_odd" => (GridText.Vectors(cell).ToHashSet().SetEquals(word.Odd), GridVector.Describe(word.Odd)),
            "lattice_basis" => (SpanAlike(GridText.Vectors(cell), word.Basis), GridVector.Describe(word.Basis)),
            "index" => JudgeCount(cell, word.Index),
            // Differences of offsets have even sum, so every coset is all ancillas or all data, half of them each.
            "ancilla_cosets" => JudgeCount(cell, word.Index / 2),
            _ => null,
        };
    }

    private static (bool, string) JudgeCount(string cell, int? count)
    {
        string found = WordCertificate.Describe(count);
        if (int.TryParse(cell, out int printed))
        {
            return (printed == count, found);
        }
        if (cell.Trim() is "infinite" or "inf" or "∞")
        {
            return (count is null, found);
        }
        throw new InputException($"'{cell}' is neither a whole number nor 'infinite'");
    }

    private static bool SpanAlike(GridVector[] vectors, GridVector[] basis) =>
        vectors.Length == basis.Length && GridLattice.Span(vectors) == GridLattice.Span(basis);
}
