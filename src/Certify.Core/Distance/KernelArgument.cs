using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Proving;
using Certify.Runs;

namespace Certify.Distance;

/// <summary>
/// Settles a side whose checks have far more symmetry than its stabilizers, as in a merged fold,
/// if nothing that passes those checks is lighter than the lightest logical. It is tried once, for a fixed amount of
/// work, and offers a step only if that closes the bounds.
/// </summary>
internal sealed class KernelArgument(SearchSpace space, SearchSpace kernel, ProverOptions options) : ILowerBoundArgument
{
    // Below this the plain search is quick, and Z3 and Lean can use its symmetries.
    private const int LeastQubits = 500;
    private const int LeastGain = 8;

    // In nodes times qubits.
    private const long MaxWorkOfLastButOneWeight = 20_000_000_000;

    private bool? closes;

    public static KernelArgument? For(SearchSpace space, ProverOptions options)
    {
        var problem = space.Problem;
        if (problem.Sector == Sector.Pauli
            || problem.Columns < LeastQubits
            || LeastGain * Permutation.Orbits(problem.Columns, space.Hints).Count > space.Orbits.Count)
        {
            return null;
        }
        SearchSpace kernel = new(problem.WithNothingTrivial(), space.Hints);
        return LeastGain * kernel.Orbits.Count <= space.Orbits.Count ? new(space, kernel, options) : null;
    }

    public double PredictedNodes(Bounds known)
    {
        closes ??= NothingIsLighter(known.Upper);
        return closes.Value ? 0 : double.PositiveInfinity;
    }

    public (LowerBoundEvidence? Evidence, int[]? Logical) Raise(Bounds known)
    {
        KernelSearchEvidence evidence = new(kernel.Problem.Sector, known.Upper, kernel.Even, [.. kernel.Symmetries]);
        int[]? missed = CheckRunner.FindLighter(evidence, space.Ranked, new(options.Threads, options.Cancellation));
        return missed is null ? (evidence, null) : (null, missed);
    }

    private bool NothingIsLighter(int upper)
    {
        DistanceSearch search = new(kernel);
        long nodes = 0;
        for (int weight = kernel.WeightStep; weight < upper; weight += kernel.WeightStep)
        {
            if (weight >= SearchEvidence.MaxLower - kernel.WeightStep
                || nodes * kernel.Problem.Columns > MaxWorkOfLastButOneWeight)
            {
                return false;
            }
            (int[]? lighter, nodes) = search.Run(weight, options.Cancellation);
            if (lighter is not null)
            {
                return false;
            }
        }
        return true;
    }
}
