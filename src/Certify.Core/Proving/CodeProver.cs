using Certify.Algebra;
using Certify.Certificates;
using Certify.Certificates.Stabilizer;
using Certify.Checking.Stabilizer;
using Certify.Codes;
using Certify.Proving.Distance;

namespace Certify.Proving;

/// <summary>Finds evidence for further properties of some stabilizer codes.</summary>
internal interface ICodeAnalysis
{
    IEnumerable<CodeEvidence> Find(CodeSubject subject, ProverOptions options);
}

/// <summary>Finds n, k and the distances of any stabilizer code.</summary>
internal sealed class CodeProver : IProver
{
    /// <summary>Up to here k takes moments, so even a run that is stopped at once leaves a certificate.</summary>
    private const int AlwaysEliminatedEntries = 50_000;

    public int Priority => -1;

    public Heeded Heeds => Heeded.DistanceSearch | Heeded.Barrier;

    public bool Handles(Subject subject) => subject is CodeSubject;

    Certificate IProver.Prove(Subject subject, ProverOptions options) => Prove((CodeSubject)subject, options);

    public static CodeCertificate Prove(CodeSubject subject, ProverOptions options)
    {
        var code = subject.Code;
        if (code.DescribeAnticommutingPair() is { } pair)
        {
            throw new InputException($"{subject.Name}: {pair}, so this is not a stabilizer code");
        }
        if (options.Barrier && code is not CssCode)
        {
            throw new InputException($"the energy barrier needs a CSS code, and {subject.Name} has checks that mix X and Z");
        }
        var evidence = Ranks(code, options.Cancellation);
        CodeEvidence[] ranks = [.. evidence];
        Offer(() => []);
        if (new CodeFacts(code, evidence)["k"].Lower > 0)
        {
            var distances = new DistanceProver(subject, options) { OnBounds = Offer }.Prove();
            Offer(() => distances);
            evidence.AddRange(distances);
        }
        evidence.AddRange(Discovery.All<ICodeAnalysis>().SelectMany(analysis => analysis.Find(subject, options)));
        return CodeCertificate.From(subject, evidence);

        void Offer(Func<List<CodeEvidence>> distances) =>
            options.SoFar?.Offer(subject, () => CodeCertificate.From(subject, [.. ranks, .. distances()]));
    }

    /// <summary>The rank evidence of each sector, accepted.</summary>
    public static List<CodeEvidence> Ranks(StabilizerCode code, CancellationToken cancellation)
    {
        foreach (var checks in Sectors.Of(code).Select(code.Stabilizers).Where(checks => checks.EntryCount > AlwaysEliminatedEntries))
        {
            Elimination.Interruptible(checks, cancellation);
        }
        List<CodeEvidence> evidence = [.. Sectors.Of(code).Select(sector => Rank(code, sector))];
        // The checker needs the spans before it can replay a search.
        evidence.ForEach(rank => EvidenceLedger.Of(code).Require(rank, new()));
        return evidence;
    }

    public static RankEvidence Rank(StabilizerCode code, Sector sector) => Rank(code.Stabilizers(sector), sector);

    public static RankEvidence Rank(SparseMatrix checks, Sector sector)
    {
        var elimination = Elimination.Of(checks);
        return new(sector, elimination.Span.Basis, elimination.Span.Pivots, elimination.Factors);
    }
}
