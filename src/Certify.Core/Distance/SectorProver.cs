using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Proving;

namespace Certify.Distance;

/// <summary>
/// Closes the bounds on the distance of one sector: by luck from above, by the cheapest argument from below.
/// </summary>
internal sealed class SectorProver
{
    private const double WalkWorthyNodes = 2_000, MostWalkNodes = 3e7;
    private const int WalkWorkPerNode = 6;

    /// <summary>
    /// A hunt gets as much work as a search of up to so many nodes, and a falling share of a longer one.
    /// </summary>
    private const double EvenHuntNodes = 2e8;

    /// <summary>It adds at most this share to the search that would end the proof.</summary>
    private const double HuntShareOfProof = 0.04;

    /// <summary>Within that share, the first hunt gets this much at once, so that a run cut short has had it.</summary>
    private const double FirstHuntNodes = 1e7;

    /// <summary>No shorter hunt is started, and none before a shorter step.</summary>
    private const double HuntWorthyNodes = 2e5;

    private readonly ProverOptions options;
    private readonly ILowerBoundArgument[] arguments;

    /// <summary>It goes on from where it stopped, so that short looks need no new set-up.</summary>
    private readonly Lazy<InformationSetWalk?> walk;
    private LogicalHunt? hunt;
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
            QubitEnumerationArgument.For(Space, options),
            PathArgument.For(Space, options),
        ];
        arguments = [.. applicable.OfType<ILowerBoundArgument>()];
        walk = new(() => InformationSetWalk.Start(Space, options.Seed));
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

    /// <summary>
    /// Looks for a lighter logical, for a small part of the time that a search of so many nodes takes.
    /// </summary>
    public void LookForLighterLogical(double nodes)
    {
        if (Lower < Upper && !hasSlid && Sector != Sector.Pauli && InformationSetWalk.IsTooLarge(Space))
        {
            hasSlid = true;
            Offer(StabilizerSlide.Lightest(Space.Problem.Trivial, lightest, new(options.Seed), options.Cancellation));
        }
        long work = (long)(Math.Min(nodes, MostWalkNodes) * WalkWorkPerNode);
        if (Lower < Upper && walk.Value?.Improve(Upper, work, options.Cancellation) is { } lighter)
        {
            Offer(lighter);
        }
    }

    /// <summary>Moves at least one of the two bounds.</summary>
    /// <param name="goal">The lower bound at which the caller will stop, if that is before the two meet.</param>
    /// <exception cref="OperationCanceledException">The bounds reached stand.</exception>
    public void Advance(int goal = int.MaxValue)
    {
        var before = Known;
        if (PredictedNodes > WalkWorthyNodes)
        {
            LookForLighterLogical(PredictedNodes);
            Hunt(goal);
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

    /// <summary>
    /// The work that hunts may have had before the next step. While the end of the proof is out of reach, the upper
    /// bound is worth as much as the lower.
    /// </summary>
    public double HuntNodes(int goal)
    {
        double step = PredictedNodes;
        if (step < HuntWorthyNodes || double.IsInfinity(step))
        {
            return 0;
        }

        // Every shard hunts the same way, so a long hunt is sized by one shard's part of the search.
        double own = Math.Max(step / options.Shards, Math.Min(step, EvenHuntNodes));
        double first = Math.Min(FirstHuntNodes, options.NodeBudget ?? long.MaxValue);
        double fair = Math.Max(first, Math.Min(own, Math.Sqrt(own * EvenHuntNodes)));
        Bounds beforeLast = new(Math.Max(Lower, Math.Min(goal, Upper) - Space.WeightStep), Upper);
        double last = arguments.Min(argument => argument.PredictedNodes(beforeLast));
        return Math.Min(fair, HuntShareOfProof * last);
    }

    /// <summary>An operator that commutes with all that is trivial, and not with the logical.</summary>
    public Pauli Partner(Pauli logical)
    {
        // No trivial row meets the orthogonal vector oddly, and the logical's remainder meets it once.
        var (problem, trivial) = (Space.Problem, Space.Ranked.GivenTrivial);
        bool isPauli = Sector == Sector.Pauli;
        int[] vector = isPauli ? logical.ToSymplectic(problem.Length) : problem.ToVector(logical);
        int[] orthogonal = trivial.OrthogonalVector(trivial.Reduce(vector).Remainder[0]);
        return (isPauli ? Pauli.FromSymplectic(orthogonal, problem.Length) : problem.ToPauli(orthogonal)).Swapped();
    }

    private void Hunt(int goal)
    {
        for (double total = HuntNodes(goal); total >= HuntWorthyNodes; total = HuntNodes(goal))
        {
            hunt ??= new(Space, options.Seed);
            if (hunt.Improve(Upper, total, options.Threads, options.Cancellation) is not { } lighter)
            {
                return;
            }
            Offer(lighter);
            options.Progress?.Report($"{Sector.Distance()} is {Known}");
        }
    }

    private ILowerBoundArgument Cheapest()
    {
        var cheapest = arguments.MinBy(argument => argument.PredictedNodes(Known))!;
        return cheapest.SetUp() ? Cheapest() : cheapest;
    }

    /// <summary>At most one letter on each qubit.</summary>
    private int[] Shortened(int[] vector) => Support.Of(Space.Problem.ToVector(Space.Problem.ToPauli(vector)));
}
