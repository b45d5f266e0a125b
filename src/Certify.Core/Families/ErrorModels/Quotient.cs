using Certify.Checker.Algebra;
using Certify.Checker.ErrorModels;

namespace Certify.Families.ErrorModels;

/// <summary>
/// A model made from a finer one by dropping detectors and adding others up. Errors that then act alike are one.
/// </summary>
internal sealed class Quotient
{
    private const int Dropped = -1;

    private readonly ErrorModel source;

    /// <summary>The quotient that made the source; null if the source is the subject.</summary>
    private readonly Quotient? finer;
    private readonly int[] images;

    private Quotient(ErrorModel source, Quotient? finer, int[] sumOfDetector, int[] observables)
    {
        this.source = source;
        this.finer = finer;
        var kept = sumOfDetector.Select(int[] (sum) => sum == Dropped ? [] : [sum]);
        var sums = SparseMatrix.FromRows(sumOfDetector.DefaultIfEmpty(Dropped).Max() + 1, kept).Transpose;
        var rows = sums.Rows.Select(sum => source.Detectors.SumOfRows(sum))
            .Concat(observables.Select(observable => source.Observables[observable].ToArray()));
        var effects = SparseMatrix.FromRows(source.Errors, rows).Transpose;

        EffectTable table = new();
        images = new int[source.Errors];
        for (int error = 0; error < images.Length; error++)
        {
            images[error] = effects[error].IsEmpty ? Reduction.Nothing : table.Add(effects[error]);
        }
        var target = table.ToModel(sums.RowCount, observables.Length);
        Reduction = finer is null
            ? new(observables, sums, target)
            : new(finer.Reduction.Observables, sums.Times(finer.Reduction.Sums), target);
    }

    /// <summary>The evidence, which maps the subject straight to <see cref="Target"/>.</summary>
    public Reduction Reduction { get; }

    public ErrorModel Target => Reduction.Target;

    /// <summary>The basis whose detectors this adds up; null if it is a basis itself.</summary>
    public Quotient? Basis => finer;

    /// <summary>The whole search for failures of the source above those of the target.</summary>
    public LiftSearch ExactLifts() => new(source.Detectors, images);

    /// <summary>Keeps one basis.</summary>
    public static Quotient Of(ErrorModel subject, Basis basis)
    {
        int[] sumOfDetector = [.. Enumerable.Repeat(Dropped, subject.Detectors.RowCount)];
        foreach (var (sum, detector) in basis.Detectors.Index())
        {
            sumOfDetector[detector] = sum;
        }
        return new(subject, null, sumOfDetector, basis.Observables);
    }

    /// <summary>Adds up detectors of the target.</summary>
    public Quotient Summed(int[] sumOfDetector) =>
        new(Target, this, sumOfDetector, [.. Enumerable.Range(0, Target.Observables.RowCount)]);

    /// <summary>The image of a set of the subject's errors.</summary>
    public int[] Image(int[] errors) => Support.Of(
        (finer?.Image(errors) ?? errors).Select(error => images[error]).Where(image => image != Reduction.Nothing));

    /// <summary>
    /// A failure of the subject above one of the target, lighter than the bound; null if none is found.
    /// </summary>
    public int[]? Lift(int[] failure, int bound)
    {
        int[]? lifted = failure.Length < bound ? FailureLift.Find(source, images, failure, bound) : null;
        return lifted is null || finer is null ? lifted : finer.Lift(lifted, bound);
    }
}
