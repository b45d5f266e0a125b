using Certify.Auditing.Claims;

namespace Certify.Auditing;

/// <summary>In order of precedence: a row takes the last verdict that any of its cells has.</summary>
internal enum Verdict
{
    Confirmed,
    Sharpened,
    Reachable,
    NotReached,
    Undecided,
    Refuted,
    Unbuildable,
}

/// <summary>One judged cell.</summary>
/// <param name="Quantity">What it is about.</param>
/// <param name="Claimed">What it says.</param>
/// <param name="Found">What the certificate shows; null if the code has no such quantity.</param>
/// <param name="Verdict">How the two compare.</param>
internal sealed record CellResult(string Quantity, string Claimed, string? Found, Verdict Verdict)
{
    /// <summary>A logical operator lighter than the cell allows.</summary>
    public string? Witness { get; init; }

    public string? Remark { get; init; }
}

/// <summary>One judged row.</summary>
internal sealed record RowResult(AuditRow Row, Verdict Verdict)
{
    public IReadOnlyList<CellResult> Cells { get; init; } = [];

    /// <summary>
    /// Accepted by the checker. Null if the row is unbuildable, no instance was found, or the run was stopped first.
    /// </summary>
    public StoredCertificate? Proof { get; init; }

    /// <summary>For a state (k = 0) with a claimed d: the proof about its lightest stabilizer.</summary>
    public StoredCertificate? StateProof { get; init; }

    public IReadOnlyList<Unjudged> NotJudged { get; init; } = Row.Unread;

    /// <summary>Whether the row passed, but may claim more than was judged.</summary>
    public bool IsPartial => Verdict <= Verdict.Reachable && NotJudged.Any(column => column.MayBeClaim);

    public int? SeedsTried { get; init; }

    /// <summary>Why the row has no verdict on its cells, or what the search for it found.</summary>
    public string? Reason { get; init; }

    /// <summary>What was assumed in reading or building the code.</summary>
    public IReadOnlyList<string> Notes { get; init; } = Row.Notes;

    /// <summary>The recipe that was built: for a random row, with its seed.</summary>
    public string Label => SeedsTried is null ? Row.Label : Proof?.Certificate.Subject.Recipe ?? Row.Label;
}

internal static class Verdicts
{
    public static string Word(this Verdict verdict) =>
        verdict == Verdict.NotReached ? "not-reached" : verdict.ToString().ToLowerInvariant();
}
