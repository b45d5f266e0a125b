using Certify.Checker.Certificates;

namespace Certify.Proving;

/// <summary>
/// The best certificate that a prover could give now. It is used if the prover does not stop in time.
/// </summary>
internal sealed class ProvedSoFar(Subject wanted)
{
    private volatile Func<Certificate>? latest;

    /// <param name="subject">
    /// Offers from a proof of any other subject, such as a construction's input, are ignored.
    /// </param>
    /// <param name="draft">Called on another thread, so it may use nothing that the prover still changes.</param>
    public void Offer(Subject subject, Func<Certificate> draft)
    {
        if (ReferenceEquals(subject, wanted))
        {
            latest = draft;
        }
    }

    /// <exception cref="OperationCanceledException">Nothing was offered.</exception>
    public Certificate Draft() => latest?.Invoke() ?? throw new OperationCanceledException();
}
