using Certify.Checker.Certificates;

namespace Certify.Checker.Sslp;

internal static class CatalogueChecker
{
    public static void Check(CatalogueCertificate certificate, CancellationToken cancellation)
    {
        RejectedException.Unless(
            certificate.Tables.Count == certificate.Catalogue.Entries.Count,
            "there must be one table for each entry");
        foreach (var (entry, table) in certificate.Catalogue.Entries.Zip(certificate.Tables))
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                ProbabilityChecker.Check(entry, table);
            }
            catch (RejectedException error)
            {
                throw new RejectedException($"{entry}: {error.Message}");
            }
        }
    }
}
