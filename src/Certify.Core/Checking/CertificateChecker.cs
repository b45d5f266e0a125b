using Certify.Certificates;
using Certify.Recipes;

namespace Certify.Checking;

/// <summary>Checks one type of certificate. Derive from <see cref="Checker{T}"/>.</summary>
internal interface IChecker
{
    bool Handles(Certificate certificate);

    void Check(Certificate certificate, CheckContext context);
}

internal abstract class Checker<T> : IChecker where T : Certificate
{
    public bool Handles(Certificate certificate) => certificate is T;

    public void Check(Certificate certificate, CheckContext context) => Check((T)certificate, context);

    /// <summary>Returns only if every claim holds; else throws <see cref="RejectedException"/>.</summary>
    public abstract void Check(T certificate, CheckContext context);
}

/// <summary>The C# checker.</summary>
internal static class CertificateChecker
{
    /// <summary>Checks a certificate from anywhere: its recipe, then its claims.</summary>
    public static Replay Check(Certificate certificate, CheckContext context)
    {
        try
        {
            RequireRecipeBuildsSubject(certificate.Subject, context.Cancellation);
            RequireClaims(certificate, context);
            return Replay.Accepted(certificate);
        }
        catch (Exception error) when (error is RejectedException or InputException or OverflowException)
        {
            return Replay.Rejected(error.Message);
        }
        catch (OperationCanceledException)
        {
            return Replay.Undecided("stopped before the check had finished");
        }
    }

    /// <summary>Returns only if every claim holds of the subject; else throws <see cref="RejectedException"/>.</summary>
    public static void RequireClaims(Certificate certificate, CheckContext context) =>
        Discovery.All<IChecker>().Single(checker => checker.Handles(certificate)).Check(certificate, context);

    /// <summary>Keeps a proof about one matrix from passing for a proof about another.</summary>
    public static void RequireRecipeBuildsSubject(Subject subject, CancellationToken cancellation)
    {
        if (subject.Recipe is { } recipe)
        {
            // A construction cannot be interrupted, so a check that is stopped leaves it behind. Its size limit ends it.
            var rebuilt = Task.Factory.StartNew(() => RecipeBuilder.WithoutFiles().Build(recipe), cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default)
                .WaitAsync(cancellation).GetAwaiter().GetResult();
            RejectedException.Unless(
                rebuilt.Kind == subject.Kind && rebuilt.Content().ToString() == subject.Content().ToString(),
                "the subject is not what its recipe builds");
        }
    }
}
