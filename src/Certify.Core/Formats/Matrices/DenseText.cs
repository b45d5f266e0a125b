using System.Globalization;
using System.Text.RegularExpressions;
using Certify.Checker.Algebra.Numbers;

namespace Certify.Formats.Matrices;

/// <summary>One row of zeros and ones a line, with any separator or none. A bar in the middle parts X from Z.</summary>
internal static partial class DenseText
{
    public const int MaxRows = 200_000;

    public static StoredMatrix Read(DataText data) => Read(data.Path, data.Filled) with { Notes = data.Notes };

    public static StoredMatrix Read(string path, IEnumerable<SourceLine> source)
    {
        MatrixEntries entries = new(path);
        List<int> lines = [];
        int width = 0;
        bool barred = true;
        foreach (var line in source.SelectMany(Rows))
        {
            string[] halves = line.Text.Split('|', 3);
            List<bool>[] parts = [.. halves.Select(half => Bits(line, half.Trim(' ', '\t', ',', ';')))];
            if (parts.Length > 2 || parts[0].Count != parts[^1].Count)
            {
                throw line.Error("a bar must stand once, in the middle of the row, between the X part and the Z part");
            }
            int length = parts.Sum(part => part.Count);
            if (lines.Count > 0 && length != width)
            {
                throw line.Error($"the row has {length} entries, and the row on line {lines[0]} has {width}");
            }
            foreach (var (column, _) in parts.SelectMany(part => part).Index().Where(entry => entry.Item))
            {
                entries.Add(lines.Count, column);
            }
            (width, barred) = (length, barred && parts.Length == 2);
            lines.Add(lines.Count < MaxRows ? line.Number : throw line.Error($"the matrix has more than the limit of {MaxRows} rows for dense text"));
        }
        return width == 0 ? throw new InputException($"{path} holds no matrix or code in a format that Certify reads")
            : entries.ToMatrix(lines.Count, width) with { Lines = lines, IsSymplectic = barred };
    }

    // Printed arrays wrap their rows in brackets, and may put several on a line.
    private static IEnumerable<SourceLine> Rows(SourceLine line) => RowBreak().Split(line.Text, MaxRows + 1)
        .Select(row => line with { Text = row.Trim('[', ']', '(', ')', ' ', '\t') }).Where(row => row.Text.Length > 0);

    private static List<bool> Bits(SourceLine line, string text)
    {
        List<bool> bits = [];
        char separator = text.Contains(';') ? ';' : text.Contains('\t') ? '\t' : text.Contains(',') ? ',' : ' ';
        bool unspaced = separator == ' ' && !text.AsSpan().ContainsAnyExcept('0', '1');
        if (unspaced)
        {
            bits.AddRange(text.Select(digit => digit == '1'));
        }
        foreach (var range in (unspaced ? "" : text).AsSpan().Split(separator))
        {
            var word = text.AsSpan(range).Trim();
            if (word.Length > 0 || separator != ' ')
            {
                bits.Add(word is "1" || word is not "0" && Bit(line, word.ToString(), bits.Count));
            }
        }
        return bits.Count <= MatrixEntries.MaxSide ? bits : throw line.Error($"the row has more than the limit of {MatrixEntries.MaxSide} entries");
    }

    // A leading zero would let 01 pass for one entry.
    private static bool Bit(SourceLine line, string word, int column) => bool.TryParse(word, out bool truth) ? truth
        : word is not ['0', >= '0' and <= '9', ..] && decimal.TryParse(word.Replace(',', '.'), NumberStyles.Float, null, out decimal value) && value is 0 or 1 ? value == 1
        : throw line.Error($"entry {column + 1} is {(word.Length == 0 ? "empty" : SourceLine.Quote(word))}, and a binary matrix holds only 0 and 1");

    [GeneratedRegex(@"\][\s,]*\[")]
    private static partial Regex RowBreak();
}
