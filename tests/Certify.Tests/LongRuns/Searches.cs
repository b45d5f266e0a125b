using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Tests.Harness;

namespace Certify.Tests.LongRuns;

/// <summary>Certificates whose lower bounds are cluster searches, whichever argument the prover would choose.</summary>
internal static class Searches
{
    /// <summary>[[144,12,12]], with a search of each side that claims the given bound. Without symmetries it is just large enough to have parts.</summary>
    public static CodeCertificate OfGross(int lowerX = 12, int lowerZ = 12) => Claiming(Proofs.Of("gross"), lowerX, lowerZ);

    public static CodeCertificate Claiming(CodeCertificate proved, int lowerX, int lowerZ) => CodeCertificate.From(proved.CodeSubject, [
        .. proved.Evidence.Where(evidence => evidence is RankEvidence or WitnessEvidence),
        new SearchEvidence(Sector.X, lowerX, null, []),
        new SearchEvidence(Sector.Z, lowerZ, null, [])]);
}
