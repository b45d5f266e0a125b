namespace Certify.Checker.Certificates;

/// <summary>The one claim of a certificate that says whether something exists. Its id is the verdict.</summary>
internal static class VerdictClaim
{
    public const string Impossible = "impossible";
    public const string Possible = "possible";

    public static Json ToJson(string verdict) => Json.Object(("verdict", verdict));

    /// <summary>The certificate, if the file claims what its evidence is for and nothing else.</summary>
    public static T Matching<T>(JsonField claims, T certificate) where T : Certificate
    {
        string verdict = certificate.ListClaims()[0].Id;
        if (claims["verdict"].Text() != verdict || claims.Members.Count() != 1)
        {
            throw claims.Error($"must be just the verdict \"{verdict}\", which is what its evidence is for");
        }
        return certificate;
    }
}
