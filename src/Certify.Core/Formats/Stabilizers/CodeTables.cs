using System.Text.RegularExpressions;
using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Classical;
using Certify.Formats.Matrices;
using Certify.Recipes;

namespace Certify.Formats.Stabilizers;

/// <summary>
/// The codes of codetables.de: a saved page, or records that are a line n,k,d and then rows of 2n digits.
/// A record of k rows of n digits is the generator matrix of a classical code.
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
        if (rows.Count == 0 && k != n)
        {
            throw head.Error($"no stabilizer matrix is given for the [[{n},{k},{d}]] code");
        }
        var stored = rows.Count > 0
            ? PrintedMatrices.Read(new(head.Path, [(null, rows)], options.Cancellation)).Single()
            : new(head.Path, SparseMatrix.FromRows(2 * n, []));
        var matrix = stored.Matrix;
        bool isClassical = !stored.IsSymplectic && matrix.ColumnCount == n && matrix.RowCount == k;
        if (!isClassical && matrix.ColumnCount != 2 * n)
        {
            throw rows[0].Error(
                $"the row has {matrix.ColumnCount} entries, and a quantum code with n = {n} needs {2 * n}"
                    + (matrix.ColumnCount == n ? $"; a classical code needs its {k} generators" : ""));
        }
        Subject code = isClassical
            ? Generated(matrix, options.Cancellation)
            : MatrixCodes.FromSymplectic(stored with { IsSymplectic = true }, options);
        return new(code) { Claims = [("n", Bounds.Exactly(n)), ("k", Bounds.Exactly(k)), ("d", Bounds.Exactly(d))] };
    }

    private static ClassicalCode Generated(SparseMatrix generators, CancellationToken cancellation)
    {
        var span = Elimination.Interruptible(generators, cancellation).Span;
        var checks = Enumerable.Range(0, generators.ColumnCount).Where(bit => !span.IsPivot(bit)).Select(bit =>
        {
            cancellation.ThrowIfCancellationRequested();
            return span.OrthogonalVector(bit);
        });
        return new(SparseMatrix.FromRows(generators.ColumnCount, checks))
        {
            Notes =
            [
                "read the rows as the generator matrix of a classical code; for a check matrix, "
                    + "write classical(FILE)",
            ],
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
