namespace Certify.Distance.Symmetry;

/// <summary>Counts simple operations, so that giving up is the same on every machine.</summary>
/// <param name="searchNodes">The size of the search that the work may shorten; the work gets about as long.</param>
/// <param name="cancellation">Checked at each charge.</param>
internal sealed class WorkBudget(double searchNodes, CancellationToken cancellation)
{
    private const int OperationsPerNode = 300;
    private const double LeastOperations = 3e6;

    private double left = Math.Max(searchNodes * OperationsPerNode, LeastOperations);

    public bool IsSpent => left < 0;

    public void Charge(long operations)
    {
        cancellation.ThrowIfCancellationRequested();
        left -= operations;
    }
}
