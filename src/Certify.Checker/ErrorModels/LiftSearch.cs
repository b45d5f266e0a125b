using Certify.Checker.Algebra;

namespace Certify.Checker.ErrorModels;

/// <summary>
/// The whole search for a lift of a target's failure: one error above each of its errors, such that together they flip
/// none of the watched detectors. Compiled/Evidence/Lifts.lean proves it.
/// </summary>
internal sealed class LiftSearch
{
    private readonly SparseMatrix flips;
    private readonly int[] images;
    private readonly Dictionary<int, int[]> above;
    private readonly int[][] flipping;

    /// <param name="watched">For each watched detector, the errors that flip it.</param>
    /// <param name="images">The error of the target that each error acts as.</param>
    public LiftSearch(SparseMatrix watched, int[] images)
    {
        flips = watched.Transpose;
        this.images = images;

        // One error stands for all that have its image and flip the same watched detectors.
        int[] errors = [.. Enumerable.Range(0, images.Length)
            .DistinctBy(int[] (error) => [images[error], .. flips[error]], SupportComparer.Instance)];
        above = errors.GroupBy(error => images[error]).ToDictionary(group => group.Key, group => group.ToArray());
        HashSet<int> standing = [.. errors];
        flipping = [.. watched.Rows.Select(row => Array.FindAll(row, standing.Contains))];
    }

    /// <summary>The errors of a lift, or null if there is none.</summary>
    public int[]? Find(int[] failure, CancellationToken cancellation) => Complete(failure, [], cancellation);

    /// <summary>Errors above the wanted ones that flip just these detectors.</summary>
    private int[]? Complete(int[] wanted, int[] flipped, CancellationToken cancellation)
    {
        if (wanted.Length == 0)
        {
            return flipped.Length == 0 ? [] : null;
        }
        cancellation.ThrowIfCancellationRequested();

        // A lift has an error on each flipped detector, and one above each wanted error.
        int[] options = flipped is [int first, ..] ? flipping[first] : wanted.Select(Above).MinBy(all => all.Length)!;
        foreach (int error in options)
        {
            if (wanted.Contains(images[error])
                && Complete(Support.Add(wanted, [images[error]]), Support.Add(flipped, flips[error]), cancellation)
                    is { } rest)
            {
                return Support.Add(rest, [error]);
            }
        }
        return null;
    }

    private int[] Above(int image) => above.GetValueOrDefault(image, []);
}
