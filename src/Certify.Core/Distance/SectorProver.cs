using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Proving;

namespace Certify.Distance;

/// <summary>Closes the bounds on the distance of one sector: random walks from above, the cheapest argument from below.</summary>
internal sealed class SectorProver
{
    private const double WalkWorthyNodes = 2_000;
    private const double UnsharedWalkNodes = 1e8;
    private const int WalkWorkPerNode = 6;

    private readonly ProverOptions options;
    private readonly ILowerBoundArgument[] arguments;
    private readonly WalkTeam walks;
    private int[] lightest;
    private bool hasSlid;

    public SectorProver(DistanceProblem problem, DistanceHints hints, ProverOptions options)
    {
        this.options = options;
        Space = new(problem, hints.Symmetries, options.Abandonment);

        // Of two that are predicted to cost the same, the earlier runs.
        ILowerBoundArgument?[] applicable =
        [
            new ClusterArgument(Space, options),
            KernelArgument.For(Space, options),
            EnumerationArgument.For(Space, options),
            PathArgument.For(Space, options),
        ];
        arguments = [.. applicable.OfType<ILowerBoundArgument>()];
        walks = new(Space, options.Seed);
        lightest = Shortened(Space.AnyLogical());
        foreach (var hint in hints.LikelyLogicals)
        {
            Offer(Space.Problem.ToVector(hint));
        }
    }

    public SearchSpace Space { get; }

    public Sector Sector => Space.Problem.Sector;

    public LowerBoundEvidence? LowerEvidence { get; private set; }

    public int Lower => LowerEvidence?.Lower ?? 1;

    public int Upper => lightest.Length;

    public Pauli Lightest => Space.Problem.ToPauli(lightest);

    /// <summary>The cost of the next step; infinite if there is none to take.</summary>
    public double PredictedNodes => Lower < Upper ? Cheapest().PredictedNodes(Known) : double.PositiveInfinity;

    private Bounds Known => new(Lower, Upper);

    public void Offer(int[] vector)
    {
        if (vector.Length < Upper && Space.IsLogical(vector))
        {
            lightest = Shortened(vector);
        }
    }

    /// <summary>Looks for a lighter logical, for a small part of the time that a search of so many nodes takes.</summary>
    public void LookForLighterLogical(double nodes)
    {
        if (Lower < Upper && !hasSlid && Sector != Sector.Pauli && InformationSetWalk.IsTooLarge(Space))
        {
            hasSlid = true;
            Offer(StabilizerSlide.Lightest(Space.Problem.Trivial, lightest, new(options.Seed), options.Cancellation));
        }
        if (Lower < Upper && walks.Improve(Upper, (long)Math.Min(nodes * WalkWorkPerNode, 1e15), options.Threads, options.Cancellation) is { } lighter)
        {
            Offer(lighter);
        }
    }

    /// <summary>Moves at least one of the two bounds.</summary>
    /// <exception cref="OperationCanceledException">The bounds reached stand.</exception>
    public void Advance()
    {
        var before = Known;
        if (PredictedNodes > WalkWorthyNodes)
        {
            // Every shard walks the same way, so a long walk is sized by one shard's part of the search.
            LookForLighterLogical(Math.Max(PredictedNodes / options.Shards, Math.Min(PredictedNodes, UnsharedWalkNodes)));
        }
        if (Known != before)
        {
            return;
        }
        var (evidence, logical) = Cheapest().Raise(Known);
        Offer(logical ?? lightest);
        LowerEvidence = evidence ?? LowerEvidence;
        if (Known == before)
        {
            throw new InvalidOperationException("A step of the distance prover moved neither bound.");
        }
    }

    /// <summary>An operator that commutes with all that is trivial, and not with the logical.</summary>
    public Pauli Partner(Pauli logical)
    {
        // No trivial row meets the orthogonal vector oddly, and the logical's remainder meets it once.
        var (problem, _, trivial) = Space.Ranked;
        bool isPauli = Sector == Sector.Pauli;
        int[] vector = isPauli ? logical.ToSymplectic(problem.Length) : problem.ToVector(logical);
        int[] orthogonal = trivial.OrthogonalVector(trivial.Reduce(vector).Remainder[0]);
        return (isPauli ? Pauli.FromSymplectic(orthogonal, problem.Length) : problem.ToPauli(orthogonal)).Swapped();
    }

    private ILowerBoundArgument Cheapest()
    {
        var cheapest = arguments.MinBy(argument => argument.PredictedNodes(Known))!;
        return cheapest.SetUp() ? Cheapest() : cheapest;
    }

    /// <summary>At most one letter on each qubit.</summary>
    private int[] Shortened(int[] vector) => Support.Of(Space.Problem.ToVector(Space.Problem.ToPauli(vector)));
}
