using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace Certify.Formats;

/// <summary>The cells of an .xlsx file, as text.</summary>
internal static class Workbook
{
    public const int MaxMembers = 1000, MaxCells = 10_000_000;

    public static bool Recognises(string path, byte[] bytes) =>
        ZipMembers.Recognises(bytes) && ZipMembers.Names(path, bytes).Contains("xl/workbook.xml");

    /// <summary>The sheets that are not empty, hidden ones too.</summary>
    public static IReadOnlyList<Sheet> Read(string path, byte[] bytes, CancellationToken cancellation = default)
    {
        // The library checks neither sizes nor checksums, and asks for code page 1252 even where it needs none.
        var members = ZipMembers.Unpack(path, bytes, MaxMembers);
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            using var reader = ExcelReaderFactory.CreateOpenXmlReader(WithErrorsAsText(members));
            return ReadSheets(path, reader, cancellation);
        }
        catch (Exception error) when (error is not (InputException or OperationCanceledException))
        {
            // The library reports damage with exceptions of many types.
            throw new InputException($"{path}: the workbook is damaged; save it again as .xlsx or as CSV");
        }
    }

    private static List<Sheet> ReadSheets(string path, IExcelDataReader reader, CancellationToken cancellation)
    {
        List<Sheet> sheets = [];
        long cells = 0;
        do
        {
            List<string[]> rows = [];
            while (reader.Read())
            {
                cancellation.ThrowIfCancellationRequested();
                cells += reader.FieldCount + 1;
                if (cells > MaxCells)
                {
                    throw new InputException($"{path}: the workbook has more than the limit of {MaxCells} cells");
                }
                rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(column => Text(reader.GetValue(column)))]);
            }
            if (rows.Any(row => row.Any(cell => cell.Length > 0)))
            {
                sheets.Add(new(SourceLine.Printable(reader.Name), reader.VisibleState != "visible", rows));
            }
        }
        while (reader.NextResult());
        return sheets;
    }

    // The library gives a cell such as #N/A as empty, so such cells are marked as text before it sees them.
    private static MemoryStream WithErrorsAsText((string Name, byte[] Content)[] members)
    {
        MemoryStream packed = new();
        using (ZipArchive archive = new(packed, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (name, content) in members)
            {
                using var member = archive.CreateEntry(name, CompressionLevel.NoCompression).Open();
                member.Write(name.StartsWith("xl/worksheets/", StringComparison.Ordinal)
                    ? Encoding.Latin1.GetBytes(Encoding.Latin1.GetString(content).Replace(" t=\"e\"", " t=\"str\""))
                    : content);
            }
        }
        packed.Position = 0;
        return packed;
    }

    private static string Text(object? value) => value switch
    {
        bool truth => truth ? "TRUE" : "FALSE",
        DateTime date => date.ToString("yyyy-MM-dd"),
        _ => $"{value}".Replace('\u00A0', ' ').Trim(),
    };
}

/// <summary>
/// Rows[0][0] is cell A1, and all rows are equally long. A formula gives the value that was saved with it, a date reads
/// as 2024-01-31, and a merged range has its text in its first cell.
/// </summary>
internal sealed record Sheet(string Name, bool IsHidden, IReadOnlyList<string[]> Rows);
