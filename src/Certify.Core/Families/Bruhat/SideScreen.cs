using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Distance;

namespace Certify.Families.Bruhat;

/// <summary>From worst to best.</summary>
internal enum Fit
{
    No,

    /// <summary>Nothing speaks against the claim, but no logical as light as its upper end is known.</summary>
    LacksWitness,
    Yes,
}

/// <summary>
/// Uncertified bounds on dX or dZ, raised one weight at a time so that a poor code costs little. The code must have k >
/// 0.
/// </summary>
internal sealed class SideScreen
{
    private const long WalkWork = 200_000_000;
    private readonly SearchSpace space;
    private readonly Lazy<DistanceSearch> search;
    private int lower;
    private int[]? lightest;

    public SideScreen(CodeSubject subject, Sector sector)
    {
        space = new(subject.Code.Problem(sector), []);
        search = new(() => new(space));
        lower = space.WeightStep;
        lightest = subject
            .LikelyLogicals.Select(space.Problem.ToVector)
            .Where(hint =>
                hint.Aggregate(0UL, (signature, qubit) => signature ^ space.Signatures[qubit]) != 0
                && space.Problem.Checks.Syndrome(hint).Length == 0)
            .MinBy(hint => hint.Length);
    }

    public Bounds Known => new(lower, lightest?.Length ?? Bounds.Unbounded);

    /// <summary>Null until some logical is known.</summary>
    public Pauli? Lightest => lightest is null ? null : space.Problem.ToPauli(lightest);

    /// <summary>Rules out the least weight still open, or finds a logical of that weight.</summary>
    public void Advance(CancellationToken cancellation) =>
        (lower, lightest) = search.Value.Run(lower, cancellation).Logical is { } logical
            ? (logical.Length, logical)
            : (lower + space.WeightStep, lightest);

    /// <summary>
    /// Whether the distance lies within the claim. An upper end above the lower is sought by a fixed amount of luck.
    /// </summary>
    public Fit Meets(Bounds claim, CancellationToken cancellation)
    {
        while (Known.Upper >= claim.Lower
            && !Known.IsExact
            && (Known.Lower < claim.Lower || (Known.Lower == claim.Upper && Known.Upper > claim.Upper)))
        {
            Advance(cancellation);
        }
        if (Known.Lower < claim.Upper
            && Known.Upper > claim.Upper
            && InformationSetWalk.Start(space, seed: 1)?.Improve(Known.Upper, WalkWork, cancellation) is { } lighter)
        {
            lightest = lighter;
        }
        return Known.Implies(claim) ? Fit.Yes
            : Known.Upper < claim.Lower || Known.Lower > claim.Upper ? Fit.No
            : Fit.LacksWitness;
    }
}
