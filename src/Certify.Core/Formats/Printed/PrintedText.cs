using Certify.Checker.Algebra.Numbers;

namespace Certify.Formats.Printed;

/// <summary>A file of Pauli strings or matrices, as a program prints them or a person types them, parsed.</summary>
internal sealed class PrintedText
{
    /// <param name="path">What messages call the file.</param>
    /// <param name="parts">Its lines; for a workbook, those of each sheet, with the sheet's name.</param>
    /// <param name="cancellation">Ends the reading.</param>
    public PrintedText(
        string path, IEnumerable<(string? Name, IEnumerable<SourceLine> Lines)> parts, CancellationToken cancellation)
    {
        (Path, Cancellation, Skipped, Calls) = (path, cancellation, new(path), new(path));
        foreach (var (name, lines) in parts)
        {
            var sections = SectionReader.Read(this, Tokenizer.Read(lines, cancellation));
            if (sections is [var first, ..] && name is not null)
            {
                first.Name = Labels.RoleOf(first.Name) is Role.Unknown or Role.Checks ? name : first.Name;
            }
            Sections.AddRange(sections);
        }
    }

    public string Path { get; }

    public CancellationToken Cancellation { get; }

    public SkippedText Skipped { get; }

    public Calls Calls { get; }

    public List<Section> Sections { get; } = [];

    /// <summary>Whether most of the first rows are Pauli strings, and not rows of a matrix.</summary>
    public bool HoldsPaulis => Sections.SelectMany(section => section.Rows).Take(20).Sum(Vote) > 0;

    public static PrintedText Of(string path, string text, CancellationToken cancellation) =>
        new(path, [(null, SourceLine.Split(path, text, cancellation))], cancellation);

    /// <summary>Each sheet is read as the CSV that it would be saved as, from its first column in use.</summary>
    public static PrintedText Of(string path, IReadOnlyList<Sheet> sheets, CancellationToken cancellation) =>
        new(path, sheets.Select(sheet => (sheets.Count > 1 ? sheet.Name : null, Csv(path, sheet))), cancellation);

    public InputException Error(int line, string problem) => new SourceLine(Path, line, "").Error(problem);

    private static IEnumerable<SourceLine> Csv(string path, Sheet sheet)
    {
        int margin = sheet.Rows.Select(row => Array.FindIndex(row, cell => cell.Length > 0)).Where(at => at >= 0).Min();
        return sheet.Rows.Select((row, index) =>
            new SourceLine(path, index + 1, string.Join(',', row[margin..]).ReplaceLineEndings(" ").TrimEnd(',')));
    }

    // A first column may hold labels, and a header may hold names such as X1, so those say nothing.
    private static int Vote(Row row)
    {
        Token[] words = [.. row.Words.Take(200)];
        if (words.Length > 1 && words.All(word => Words.IsIndexed(word.Text) && Words.Symbols(word.Text) == 1))
        {
            return 1;
        }
        if (words.Skip(words.Length > 1 ? 1 : 0).Any(word => Words.IsPauli(word.Text)))
        {
            return 2;
        }
        if (words is [var first, .. var rest] && Words.IsDense(first.Text)
            && (first.Text.Length > 2 || rest.All(word => word.Text == ".")))
        {
            return 2;
        }
        bool isBinary = words.Any(word => Words.IsBinary(word) && word.Text.AsSpan().ContainsAnyExcept('.'));
        return isBinary && !TableFrame.IsHeader(row.Cells)
            && (words.Length < 3 || words.Skip(1).All(Words.IsBinary)) ? -2 : 0;
    }
}
