using Certify.Formats;

namespace Certify.Families.Bruhat;

/// <summary>
/// A Coxeter matrix as text: one row a line, entries apart by spaces or commas, and # before a comment.
/// </summary>
internal static class CoxeterMatrixFile
{
    private const int MaxCharacters = 1 << 20;

    public static CoxeterGroup Read(string path)
    {
        if (!Path.Exists(path))
        {
            throw new InputException(
                $"{SourceLine.Quote(path)} is neither a Coxeter group nor a file; "
                    + $"write a group like {CoxeterNames.Examples}");
        }
        return Parse(TextFile.Read(path), path);
    }

    public static CoxeterGroup Parse(string text, string path)
    {
        if (text.Length > MaxCharacters)
        {
            throw new InputException($"{path}: larger than the limit of {MaxCharacters >> 20} MB for a Coxeter matrix");
        }
        // Brackets go first, or a row such as [1, inf, inf] would pass for a title.
        var rows = new DataText(path, text.Replace('[', ' ').Replace(']', ' '))
            .Filled.Select(line => (Line: line, Entries: line.Words()))
            .Where(row => row.Entries.Length > 0)
            .Take(CoxeterGroup.MaxRank + 1)
            .ToArray();
        if (rows.Length is 0 or > CoxeterGroup.MaxRank)
        {
            throw new InputException($"{path}: a Coxeter matrix must have from 1 to {CoxeterGroup.MaxRank} rows");
        }
        Dictionary<(int S, int T), int> labels = [];
        foreach (var (s, (line, entries)) in rows.Index())
        {
            if (entries.Length != rows.Length)
            {
                throw line.Error(
                    $"{entries.Length} entries in a matrix of {rows.Length} rows; a Coxeter matrix is square");
            }
            if (entries[s] != "1")
            {
                throw line.Error($"the diagonal entry is {SourceLine.Quote(entries[s])}; a Coxeter matrix has 1 there");
            }
            foreach (int t in Enumerable.Range(0, rows.Length).Where(t => t != s))
            {
                labels[(s, t)] = CoxeterNames.Label(entries[t], line.Error);
                if (t < s && labels[(s, t)] != labels[(t, s)])
                {
                    throw line.Error(
                        $"entry ({s + 1},{t + 1}) differs from entry ({t + 1},{s + 1}); "
                            + "a Coxeter matrix is symmetric");
                }
            }
        }
        return new(rows.Length, labels.Select(entry => (entry.Key.S, entry.Key.T, entry.Value)));
    }
}
