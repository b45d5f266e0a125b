namespace Certify.Checker.Distance;

/// <summary>
/// Checks one part of a plan. The result depends on the part alone: null if it passes, and else a logical that the
/// evidence denies. It keeps scratch memory, so each thread needs its own.
/// </summary>
internal delegate int[]? PartCheck(int part, CancellationToken cancellation);

/// <summary>
/// The long rest of the check of a lower bound, cut into numbered parts. Making a plan does the short steps, and
/// rejects evidence that fails them. The bound holds once every part has passed, in any order and on any thread.
/// </summary>
internal abstract class Plan(LowerBoundEvidence evidence, RankedProblem ranked)
{
    public LowerBoundEvidence Evidence => evidence;

    public DistanceProblem Problem => ranked.Problem;

    /// <summary>False if setting up a second <see cref="PartCheck"/> would take longer than all the parts.</summary>
    public virtual bool IsWorthSharing => true;

    public int PartCount => Passed.Length;

    public bool IsComplete => !Passed.AsSpan().Contains(false);

    /// <summary>
    /// One entry for each part. The plan keeps this tally itself, so that no scheduler can skip a part.
    /// </summary>
    protected abstract bool[] Passed { get; }

    public bool IsFor(LowerBoundEvidence other, RankedProblem problem) =>
        ReferenceEquals(evidence, other) && ranked.SameAs(problem);

    /// <summary>A check of single parts that enters each pass in the tally.</summary>
    public PartCheck NewWorker()
    {
        var check = NewPartCheck();
        return (part, cancellation) =>
        {
            int[]? lighter = check(part, cancellation);
            if (lighter is null)
            {
                Passed[part] = true;
            }
            return lighter;
        };
    }

    /// <summary>Whether a part of a listing that has passed could fail with another list.</summary>
    public virtual bool RestsOnList(int part) => false;

    /// <summary>Takes another run's word that a part has passed. A verdict that rests on this must say so.</summary>
    public void Believe(int part) => Passed[part] = true;

    protected abstract PartCheck NewPartCheck();
}
