using Certify.Checker.Certificates;
using Certify.Recipes;

namespace Certify.Runs;

/// <summary>
/// Keeps a proof about one matrix from passing for a proof about another. The checker runs no recipe.
/// </summary>
internal static class RecipeComparison
{
    public static bool Applies(Certificate certificate) =>
        certificate.Subject.Recipe is not null || certificate.Nested.Any(Applies);

    /// <summary>Returns only if each recipe in the certificate, or in one inside it, builds its subject.</summary>
    /// <exception cref="RejectedException">A recipe builds something else.</exception>
    /// <exception cref="InputException">A recipe builds nothing.</exception>
    public static void Require(Certificate certificate, CancellationToken cancellation) =>
        Require(certificate, "the subject", cancellation);

    private static void Require(Certificate certificate, string role, CancellationToken cancellation)
    {
        if (certificate.Subject.Recipe is { } recipe)
        {
            var rebuilt = Rebuild(recipe, cancellation);
            RejectedException.Unless(rebuilt.SameAs(certificate.Subject), $"{role} is not what its recipe builds");
        }
        foreach (var nested in certificate.Nested)
        {
            Require(nested, "a subject inside the evidence", cancellation);
        }
    }

    // A construction cannot be interrupted, so a check that is stopped leaves it behind. Its size limit ends it.
    private static Subject Rebuild(string recipe, CancellationToken cancellation) => Task.Factory
        .StartNew(
            () => RecipeBuilder.WithoutFiles().Build(recipe),
            cancellation,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default)
        .WaitAsync(cancellation).GetAwaiter().GetResult();
}
