using Certify.Verdicts;

namespace Certify;

/// <summary>The three things that a checker can make of a certificate.</summary>
public enum CheckVerdict
{
    /// <summary>The checker was stopped, is missing, or could not take every claim. This is never a pass.</summary>
    Undecided = 0,

    /// <summary>Every claim holds.</summary>
    Accepted = 1,

    /// <summary>The evidence does not show some claim.</summary>
    Rejected = 2,
}

/// <summary>What one checker made of a certificate.</summary>
public sealed class CheckResult
{
    private readonly Replay replay;

    internal CheckResult(string checker, Replay replay, Proof? proof) =>
        (Checker, this.replay, Proof) = (checker, replay, proof);

    /// <summary>Who checked, such as <c>C#</c> or <c>Z3 4.8.12</c>.</summary>
    public string Checker { get; }

    /// <summary>Accepted only if every claim is.</summary>
    public CheckVerdict Verdict => replay.Outcome switch
    {
        Outcome.Accepted => CheckVerdict.Accepted,
        Outcome.Rejected => CheckVerdict.Rejected,
        _ => CheckVerdict.Undecided,
    };

    /// <summary>Why the verdict is not <see cref="CheckVerdict.Accepted"/>; else null.</summary>
    public string? Reason => replay.Reason;

    /// <summary>The ids of the claims that the checker established, such as <c>k</c> and <c>d.lower</c>.</summary>
    public IReadOnlyList<string> AcceptedClaims => replay.AcceptedClaims;

    /// <summary>The steps to those claims that the checker did not make itself, in words.</summary>
    public IReadOnlyList<string> TakenAsGiven => replay.Givens;

    /// <summary>What the certificate shows, if this is the C# checker's acceptance; else null.</summary>
    public Proof? Proof { get; }

    /// <summary>The checker, its verdict and its reason, in one line.</summary>
    public override string ToString() =>
        $"{Checker}: {Verdict.ToString().ToLowerInvariant()}{(Reason is null ? "" : $": {Reason}")}";
}
