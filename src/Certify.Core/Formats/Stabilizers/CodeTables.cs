using System.Text.RegularExpressions;
using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Formats.Matrices;
using Certify.Recipes;

namespace Certify.Formats.Stabilizers;

/// <summary>
/// The codes of codetables.de: a saved page, or records that are a line n,k,d and then rows of 2n digits.
/// </summary>
internal static partial class CodeTables
{
    public static bool Recognises(string path, string text) => IsPage(text)
        || new DataText(path, text).Filled.Take(2).ToArray() is [var first, var second]
        && RecordHead().IsMatch(first.Text)
            && second.Text.Length > 1 && !second.Text.AsSpan().ContainsAnyExcept("01|");

    public static IEnumerable<FileEntry> Read(string path, string text, ReadOptions options)
    {
        bool isPage = IsPage(text);
        (SourceLine Line, Match Parameters)? head = null;
        List<SourceLine> rows = [];
        foreach (var line in (isPage ? SourceLine.Split(path, text, options.Cancellation)
            : new DataText(path, text, options.Cancellation).Filled).Append(default))
        {
            var match = line.Text is null ? null : (isPage ? PageHead() : RecordHead()).Match(line.Text);
            if (match is { Success: false })
            {
                if (isPage && head is not null && RowStart().IsMatch(line.Text!) && !PageRow().IsMatch(line.Text!))
                {
                    throw line.Error(
                        "this row of the stabilizer matrix is not of the form [X part|Z part] on one line");
                }
                rows.AddRange(!isPage ? [line] : PageRow().Match(line.Text!) is { Success: true } row
                    ? [line with { Text = row.Value }] : []);
                if (rows.Count > PrintedMatrices.MaxRows)
                {
                    throw line.Error($"the code has more than the limit of {PrintedMatrices.MaxRows} rows");
                }
                continue;
            }
            if (head is var (headLine, parameters))
            {
                yield return FileEntry.Attempt(() => ReadCode(headLine, parameters, rows, options));
            }
            (head, rows) = (match is null ? null : (line, match), []);
        }
    }

    private static bool IsPage(string text) => PageHead().IsMatch(text);

    private static FileEntry ReadCode(SourceLine head, Match parameters, List<SourceLine> rows, ReadOptions options)
    {
        int n = head.Integer(parameters.Groups["n"].Value, "n", 1, ushort.MaxValue);
        int k = head.Integer(parameters.Groups["k"].Value, "k", 0, n),
            d = head.Integer(parameters.Groups["d"].Value, "d", 0, n);
        var stored = rows.Count > 0 ? PrintedMatrices.Read(
            new(head.Path, [(null, rows)], options.Cancellation)).Single()
            : k == n ? new(head.Path, SparseMatrix.FromRows(2 * n, []))
            : throw head.Error($"no stabilizer matrix is given for the [[{n},{k},{d}]] code");
        return stored.Matrix.ColumnCount != 2 * n
            ? throw rows[0].Error(
            $"the row has {stored.Matrix.ColumnCount} entries, and a quantum code with n = {n} needs {2 * n}"
                + (stored.Matrix.ColumnCount == n ? "; this looks like a classical code" : ""))
            : new(MatrixCodes.FromSymplectic(stored with { IsSymplectic = true }, options))
            {
                Claims = [("n", Bounds.Exactly(n)), ("k", Bounds.Exactly(k)), ("d", Bounds.Exactly(d))],
            };
    }

    [GeneratedRegex(@"^(?<n>[0-9]+) *[,;\t] *(?<k>[0-9]+) *[,;\t] *(?<d>[0-9]+)$")]
    private static partial Regex RecordHead();

    [GeneratedRegex(@"Construction of a \[\[ *(?<n>[0-9]+), *(?<k>[0-9]+), *(?<d>[0-9]+) *\]\]",
        RegexOptions.IgnoreCase)]
    private static partial Regex PageHead();

    [GeneratedRegex(@"^\[? *[01] +[01] +[01]|^\[ *[01] +[01]")]
    private static partial Regex RowStart();

    // Any symbols are taken, so that a matrix over another field is refused and not passed over.
    [GeneratedRegex(@"^\[[^\]|]+\|[^\]|]+\]")]
    private static partial Regex PageRow();
}
