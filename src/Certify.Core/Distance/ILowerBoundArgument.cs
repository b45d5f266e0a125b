using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Runs;

namespace Certify.Distance;

/// <summary>
/// One way to prove lower bounds, at work on one problem. The prover always takes the step that is predicted to cost
/// least.
/// </summary>
internal interface ILowerBoundArgument
{
    /// <summary>
    /// The cost of <see cref="Raise"/>, in nodes of the cluster search (about 0.2 microseconds each); infinite if it
    /// cannot go further.
    /// </summary>
    double PredictedNodes(Bounds known);

    /// <summary>
    /// Called when the argument looks cheapest. True if it has now done work that makes its predictions less hopeful.
    /// </summary>
    bool SetUp() => false;

    /// <summary>
    /// Proves a bound above the known lower one, or finds a logical lighter than the known upper one, or both.
    /// Evidence that takes long to check must already have passed <see cref="CheckRunner.FindLighter"/>, so that a
    /// stopped run ends at once.
    /// </summary>
    /// <exception cref="OperationCanceledException">Nothing new is proved.</exception>
    (LowerBoundEvidence? Evidence, int[]? Logical) Raise(Bounds known);
}
