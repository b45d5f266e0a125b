using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace Certify.Auditing.Tables;

/// <summary>CSV and its relatives. With a space as the delimiter, a run of spaces counts once.</summary>
internal static class DelimitedTable
{
    public static IEnumerable<GridRow> Read(string path, string text, string delimiter)
    {
        using CsvParser parser = new(new StringReader(text), new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter,
            BadDataFound = null,
            IgnoreBlankLines = false,
            TrimOptions = delimiter == " " ? TrimOptions.None : TrimOptions.Trim,
            WhiteSpaceChars = delimiter == " " ? [] : [' '],
        });
        for (int line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            // Otherwise one stray quote would swallow every later row.
            if (parser.RawRow > line && parser.RawRecord.Count('"') % 2 == 1)
            {
                throw new InputException($"{path}, line {line}: a quote opens and never closes");
            }
            string[] pieces = [.. parser.Record!.Where(cell => delimiter != " " || cell.Length > 0)];
            yield return new(line, Grid.Rejoin(pieces, delimiter)) { IsSpaced = delimiter == " " };
        }
    }
}
