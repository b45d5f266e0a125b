using Certify.Auditing.Claims;
using Certify.Checker.Certificates;
using Fractions;

namespace Certify.Auditing;

/// <summary>Compares the rounded ratios of a row, such as kd^2/n, with an accepted certificate.</summary>
/// <param name="row">The claims.</param>
/// <param name="certificate">The code's certificate.</param>
/// <param name="parameters">The verdicts on the row's n, k and d.</param>
internal sealed class RatioJudge(AuditRow row, Certificate certificate, IReadOnlyList<CellResult> parameters)
{
    /// <summary>A verdict, or else why there is none.</summary>
    public (CellResult? Cell, Unjudged? NotJudged) Judge(RatioClaim claim)
    {
        string column = claim.Column.Column.FullName;
        if (Compare(claim) is not { } cell)
        {
            return (null, new(column, MayBeClaim: true, $"this code has no {claim.Ratio.Name}"));
        }
        if (cell.Verdict != Verdict.Refuted)
        {
            return (cell, null);
        }
        bool isAnyRate = claim.Column.Meaning.IsAnyRate;
        if (isAnyRate && Compare(claim with { Ratio = Ratio.NetRate }) is { Verdict: Verdict.Confirmed } net)
        {
            return (net, null);
        }
        // However qubits are counted, no rate is above k/n. A number above 1 is in other units.
        bool mayBeOtherRate = isAnyRate && (At(claim.Ratio, 1) >= claim.High || claim.Low >= 1);
        if (claim.Column.IsGuess || mayBeOtherRate)
        {
            return (null, Unjudged.Mismatch(column, claim.Ratio.Name));
        }
        bool restsOnHedge = claim.Ratio.D > 0
            && row.Claims.Any(other => other.Hedge is not null || other.Rough is not null)
            && parameters.Any(other => other is { Quantity: "d" or "dX" or "dZ", Verdict: Verdict.Undecided });
        return (claim.IsRough || restsOnHedge ? cell with { Verdict = Verdict.Undecided } : cell, null);
    }

    private static Verdict VerdictOf(RatioClaim claim, string relation, Fraction least, Fraction most)
    {
        bool allowsLess = relation.StartsWith('<'), allowsMore = relation.StartsWith('>');
        if (!allowsMore && least >= claim.High || !allowsLess && most <= claim.Low)
        {
            return Verdict.Refuted;
        }
        if (claim.Matches(least) && claim.Matches(most))
        {
            return Verdict.Confirmed;
        }
        bool holds = allowsLess && most < claim.High || allowsMore && least > claim.Low;
        return holds ? Verdict.Sharpened : Verdict.Undecided;
    }

    // At least two decimals, and enough to differ from the printed value in its last digit.
    private static string Show(Fraction value, RatioClaim claim)
    {
        int decimals = (int)Math.Clamp(Math.Ceiling(-Math.Log10((claim.High - claim.Low).ToDouble())), 2, 6);
        bool isPercent = claim.Text.Contains('%') || claim.Column.Column.FullName.Contains('%');
        if (claim.Text.Contains('/'))
        {
            return value.Reduce().ToString();
        }
        double number = value.ToDouble();
        return isPercent ? $"{number * 100:0.##}%" : number.ToString("0." + new string('#', decimals));
    }

    private Fraction? At(Ratio ratio, int d) =>
        certificate.BoundsOn(Quantity.N) is { IsExact: true } n
        && certificate.BoundsOn(Quantity.K) is { IsExact: true } k
            ? ratio.At(n.Lower, k.Lower, d)
            : null;

    private CellResult? Compare(RatioClaim claim)
    {
        var distance = claim.Ratio.D == 0 ? Bounds.Exactly(1) : certificate.BoundsOn(Quantity.D);
        if (distance is not { } d
            || At(claim.Ratio, d.Lower) is not { } least || At(claim.Ratio, d.Upper) is not { } most)
        {
            return null;
        }
        string relation = claim.Relation.Length > 0 ? claim.Relation : InheritedRelation(claim);
        string found = d.IsExact ? Show(least, claim) : $"{Show(least, claim)}..{Show(most, claim)}";
        return new(claim.Ratio.Name, claim.Text, found, VerdictOf(claim, relation, least, most));
    }

    // A ratio that was worked out from a bound on d is the same kind of bound.
    private string InheritedRelation(RatioClaim claim)
    {
        var printed = row.Claims.Where(other => other.IsDistance && !other.Bounds.IsExact)
            .Select(other => other.Bounds);
        if (claim.Ratio.D == 0)
        {
            return "";
        }
        if (printed.Any(bounds => claim.Matches(At(claim.Ratio, bounds.Upper))))
        {
            return "<=";
        }
        // For d > 4 the authors may have used 4 or 5.
        return printed.Any(bounds => claim.Matches(At(claim.Ratio, bounds.Lower))
            || claim.Matches(At(claim.Ratio, bounds.Lower - 1))) ? ">=" : "";
    }
}
