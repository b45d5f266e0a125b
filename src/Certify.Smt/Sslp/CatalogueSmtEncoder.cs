using Certify.Checker.Sslp;

namespace Certify.Smt.Sslp;

internal sealed class CatalogueSmtEncoder : SmtEncoder<CatalogueCertificate>
{
    private const int EntriesPerQuery = 50;

    public override void Encode(CatalogueCertificate certificate, SmtScript script)
    {
        script.Comment(ProbabilityQueries.Explanation);
        var tables = certificate.Catalogue.Entries.Select(
            (entry, index) => (entry, certificate.Tables.ElementAtOrDefault(index) ?? new([])));
        foreach (var (index, batch) in tables.Chunk(EntriesPerQuery).Index())
        {
            script.Refute(
                $"entries {index * EntriesPerQuery + 1} to {index * EntriesPerQuery + batch.Length} have "
                    + "codes of distance at least 2",
                "ALL",
                ProbabilityQueries.Body(batch));
        }

        script.TakeAsGiven(ProbabilityQueries.Given);
        script.Cover(CatalogueCertificate.CodesClaim);
    }
}
