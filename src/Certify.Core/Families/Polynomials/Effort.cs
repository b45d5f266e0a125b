namespace Certify.Families.Polynomials;

/// <summary>
/// An allowance of work, in operations on terms. Unlike a time limit, it ends a search at the same place on every
/// machine.
/// </summary>
internal sealed class Effort(long allowance, CancellationToken cancellation)
{
    private readonly Effort? whole;

    private Effort(long allowance, Effort whole, CancellationToken cancellation)
        : this(allowance, cancellation) => this.whole = whole;

    public CancellationToken Cancellation => cancellation;

    public long Spent { get; private set; }

    public bool IsExhausted => Spent > allowance || cancellation.IsCancellationRequested || whole?.IsExhausted == true;

    /// <summary>A smaller allowance, whose spending also counts against this one.</summary>
    public Effort Part(long limit) => new(limit, this, cancellation);

    public void Spend(long work)
    {
        Spent += work;
        whole?.Spend(work);
    }
}
