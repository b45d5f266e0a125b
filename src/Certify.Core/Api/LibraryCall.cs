using System.Globalization;
using Certify.Checker.Certificates;

namespace Certify;

/// <summary>
/// The border between a user's program and the library. Every public member that reads or writes text goes through it.
/// </summary>
internal static class LibraryCall
{
    public const int MaxThreads = 1024;

    /// <summary>
    /// Runs in the invariant culture, which the whole library assumes, and lets no internal exception type out.
    /// </summary>
    public static T Run<T>(Func<T> call)
    {
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            return call();
        }
        catch (MalformedCertificateException error)
        {
            throw new InputException($"not a valid certificate: {error.Message}");
        }
        catch (RejectedException error)
        {
            throw new InvalidOperationException(
                $"The checker rejected what the prover found ({error.Message}). This is a bug in Certify, "
                    + "and nothing is proved.",
                error);
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    public static int Threads(int? threads)
    {
        if (threads is < 1 or > MaxThreads)
        {
            throw new ArgumentOutOfRangeException(
                nameof(threads),
                threads,
                $"There can be from 1 to {MaxThreads} threads.");
        }
        return threads ?? Environment.ProcessorCount;
    }
}
