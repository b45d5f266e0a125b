namespace Certify.Checker.Certificates;

/// <summary>
/// A subject, claims about it and their evidence. Nothing in it is believed until a checker accepts it.
/// </summary>
internal abstract record Certificate
{
    /// <summary>The version of the file format.</summary>
    public const int Format = 1;

    public abstract Subject Subject { get; }

    /// <summary>Certificates that lie in this one's evidence, each with a subject of its own.</summary>
    public virtual IEnumerable<Certificate> Nested => [];

    /// <summary>The result in one line, such as [[144,12,12]].</summary>
    public abstract string Headline { get; }

    /// <summary>The separate statements that each checker accepts or not.</summary>
    public abstract IReadOnlyList<Claim> ListClaims();

    /// <summary>False if a parameter that <c>prove</c> must settle is only bounded.</summary>
    public virtual bool IsSettled => true;

    /// <summary>True if it shows that the code which <c>prove</c> was asked for does not exist.</summary>
    public virtual bool Refutes => false;

    /// <summary>Further results for the user, which only the C# checker establishes.</summary>
    public virtual IReadOnlyList<string> Remarks => [];

    /// <summary>The claimed bounds on the quantities that a table may state.</summary>
    public virtual IEnumerable<Fact> Facts => [];

    /// <summary>Null if the certificate says nothing of the quantity.</summary>
    public Bounds? BoundsOn(Quantity quantity) => Facts.FirstOrDefault(fact => fact.Quantity == quantity)?.Bounds;

    /// <summary>The <c>claims</c> object, which <c>prove --json</c> also prints.</summary>
    public abstract Json ClaimsToJson();

    public abstract Json EvidenceToJson();

    public Json ToJson() => Json.Object(
        ("format", Format), ("subject", Subject.ToJson()), ("claims", ClaimsToJson()), ("evidence", EvidenceToJson()));
}

/// <summary>One statement of a certificate. The id is stable, for scripts; the statement is for people.</summary>
internal sealed record Claim(string Id, string Statement);
