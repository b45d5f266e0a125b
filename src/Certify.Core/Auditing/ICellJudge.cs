using Certify.Checker.Certificates;

namespace Certify.Auditing;

/// <summary>Judges table cells other than code parameters, by the certificates of one family.</summary>
internal interface ICellJudge
{
    /// <summary>
    /// Whether the cell agrees with what is proved, and what is proved. Null for a column or a certificate that it
    /// knows nothing of.
    /// </summary>
    /// <exception cref="InputException">The cell cannot be read.</exception>
    (bool Holds, string Found)? Judge(Certificate certificate, string column, string cell);
}
