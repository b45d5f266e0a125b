using Certify.Checker.Certificates;

namespace Certify.Checker.Distance;

/// <summary>
/// An argument that no logical of a <see cref="DistanceProblem"/> is light, whichever subject poses it.
/// </summary>
internal abstract record LowerBoundEvidence : CodeEvidence
{
    /// <summary>Which of the subject's problems it is about.</summary>
    public abstract Sector Sector { get; init; }

    /// <summary>No logical weighs less.</summary>
    public abstract int Lower { get; init; }

    protected static int ReadLower(JsonField json, DistanceProblem problem) =>
        json["lower"].Integer(1, problem.Length + 1);
}

/// <summary>A row of the table of kinds: how one argument is read, and how its check is planned.</summary>
internal sealed record LowerBoundKind(
    string Name,
    Func<JsonField, DistanceProblem, LowerBoundEvidence> Read,
    Func<LowerBoundEvidence, RankedProblem, CancellationToken, Plan> Plan)
{
    public static LowerBoundKind Of<T>(
        string name, Func<JsonField, DistanceProblem, T> read, Func<T, RankedProblem, CancellationToken, Plan> plan)
        where T : LowerBoundEvidence =>
        new(name, read, (evidence, problem, cancellation) => plan((T)evidence, problem, cancellation));
}
