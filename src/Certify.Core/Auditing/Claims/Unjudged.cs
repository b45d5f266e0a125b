namespace Certify.Auditing.Claims;

/// <summary>A column or field that neither built a row's code nor was judged.</summary>
/// <param name="Name">As the source spells it.</param>
/// <param name="MayBeClaim">Whether it may say something of the code, as a label or an empty cell does not.</param>
/// <param name="Why">Why it was not judged, where there is more to say than that its name is unknown.</param>
internal sealed record Unjudged(string Name, bool MayBeClaim, string? Why = null)
{
    /// <summary>For a column whose name has several meanings.</summary>
    public static Unjudged Mismatch(string column, string quantity) => new(
        column, MayBeClaim: true,
        $"it is not the proved {quantity}, and may mean something else; "
        + $"if that is meant, say --claim '{quantity}={column}'");
}
