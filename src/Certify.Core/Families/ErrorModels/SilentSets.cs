using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.ErrorModels;

namespace Certify.Families.ErrorModels;

/// <summary>
/// Spans the sets of errors that flip nothing. Short ones come first and may be redundant: the search never takes more
/// than half of one, so a triple such as X, Z and Y on one qubit prunes it.
/// </summary>
internal static class SilentSets
{
    private const int TriplesPerError = 8;

    public static SparseMatrix Of(ErrorModel model, CancellationToken cancellation)
    {
        var flips = SparseMatrix.FromRows(model.Errors, model.Detectors.Rows.Concat(model.Observables.Rows));
        List<int[]> sets = [.. Short(model, flips.Transpose, cancellation)];

        // Short sets can clear every pivot of their span, so the rest of the kernel has a basis that avoids those
        // errors.
        var spanned = Elimination.Interruptible(SparseMatrix.FromRows(model.Errors, sets), cancellation).Span;
        var rest = Elimination
            .Interruptible(
                SparseMatrix.FromRows(
                    model.Errors,
                    flips.Rows.Select(row => row.Where(error => !spanned.IsPivot(error)))),
                cancellation)
            .Span;
        foreach (int error in Enumerable
                .Range(0, model.Errors)
                .Where(error => !spanned.IsPivot(error) && !rest.IsPivot(error)))
        {
            cancellation.ThrowIfCancellationRequested();
            sets.Add(rest.OrthogonalVector(error));
        }
        return SparseMatrix.FromRows(model.Errors, sets);
    }

    private static IEnumerable<int[]> Short(ErrorModel model, SparseMatrix effects, CancellationToken cancellation)
    {
        // The key is a sum of random words, so that of a pair is the sum of two keys; a match is then confirmed.
        SeededRandom random = new(1);
        ulong[] words = [.. Enumerable.Range(0, effects.ColumnCount).Select(_ => random.NextBits())];
        ulong[] keys = [.. effects.Rows.Select(effect => effect.Aggregate(0UL, (key, row) => key ^ words[row]))];
        Dictionary<ulong, int> firstWithKey = [];
        for (int error = 0; error < model.Errors; error++)
        {
            cancellation.ThrowIfCancellationRequested();
            IEnumerable<int[]> candidates =
                keys[error] == 0
                    ?
                    [
                        [error],
                    ]
                : !firstWithKey.TryAdd(keys[error], error)
                    ?
                    [
                        [firstWithKey[keys[error]], error],
                    ]
                : Triples(error);
            foreach (int[] set in candidates.Where(set => effects.SumOfRows(set).Length == 0).Take(TriplesPerError))
            {
                yield return set;
            }
        }

        // Exactly one of the other two errors of a triple flips this error's first detector.
        IEnumerable<int[]> Triples(int error) => model.Detectors.Transpose[error] is not [int detector, ..] ? [] :
            from second in model.Detectors[detector].ToArray()
            let third = firstWithKey.GetValueOrDefault(keys[error] ^ keys[second], error)
            where second < error && third < error
            select new[] { second, third, error };
    }
}
