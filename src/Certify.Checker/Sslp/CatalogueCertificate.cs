using Certify.Checker.Certificates;

namespace Certify.Checker.Sslp;

/// <summary>A list of parameters, each with d = 2 and no ansatz.</summary>
internal sealed record CatalogueSubject(IReadOnlyList<SslpParameters> Entries) : Subject
{
    public const string KindName = "sslp-catalogue";

    public override string Kind => KindName;

    public override Json Content() =>
        Json.Object(
            (
                "entries",
                Json.Array(Entries, entry =>
                    Json.Object(("m", entry.Modulus), ("w", entry.Weights), ("s", entry.Residues)))));
}

/// <summary>
/// Each entry has a code of distance at least 2, by the table at the same place. It does not say that the entries
/// differ, or that the list is complete.
/// </summary>
internal sealed record CatalogueCertificate(CatalogueSubject Catalogue, IReadOnlyList<ProbabilityTable> Tables)
    : Certificate
{
    public const string CodesClaim = "codes";

    public override Subject Subject => Catalogue;

    public override string Headline => $"{Catalogue.Entries.Count} codes of distance at least 2";

    public override IReadOnlyList<Claim> ListClaims() =>
        [
            new(
                CodesClaim,
                $"each of the {Catalogue.Entries.Count} entries (m, w, s) has a code of distance at least 2 with "
                    + "state j supported on the strings x with w.x = s[j] (mod m)"),
        ];

    public override Json ClaimsToJson() => Json.Object(("codes", Catalogue.Entries.Count));

    public override Json EvidenceToJson() =>
        Json.Object(
            ("probabilities", Json.Array(Tables.Zip(Catalogue.Entries), pair => pair.First.ToJson(pair.Second.Length)))
        );

    public static CatalogueCertificate Read(JsonField subject, JsonField claims, JsonField evidence)
    {
        SslpParameters[] entries = [.. subject["entries"].Items.Select(ReadEntry)];
        claims.RequireOnly("codes");
        claims["codes"].Integer(entries.Length, entries.Length);
        var tables = evidence["probabilities"];
        if (entries.Length == 0 || tables.Items.Count() != entries.Length)
        {
            throw tables.Error("must hold one table for each entry, and at least one");
        }
        return new CatalogueCertificate(
            Subject.Labelled(new CatalogueSubject(entries), subject),
            [.. tables.Items.Zip(entries, ProbabilityTable.Read)]);
    }

    private static SslpParameters ReadEntry(JsonField json)
    {
        json.RequireOnly("m", "w", "s");
        SslpParameters entry = new(json["m"].Integer(), json["w"].Integers(), json["s"].Integers());
        return entry.DescribeFault() is { } fault ? throw json.Error($"is wrong: {fault}") : entry;
    }
}
