using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Distance;
using Certify.Proving;

namespace Certify.Families.Stabilizer;

/// <summary>Finds evidence for further properties of some stabilizer codes.</summary>
internal interface ICodeAnalysis
{
    IEnumerable<CodeEvidence> Find(CodeSubject subject, ProverOptions options);
}

/// <summary>Finds n, k and the distances of any stabilizer code.</summary>
internal sealed class CodeProver : IProver
{
    public int Priority => -1;

    public bool Answers(IRequest request) => request is BarrierRequest;

    public bool Handles(Subject subject) => subject is CodeSubject;

    Certificate IProver.Prove(Subject subject, ProverOptions options) => Prove((CodeSubject)subject, options);

    public static CodeCertificate Prove(CodeSubject subject, ProverOptions options)
    {
        var code = subject.Code;
        if (code.DescribeAnticommutingPair() is { } pair)
        {
            throw new InputException($"{subject.Name}: {pair}, so this is not a stabilizer code");
        }
        if (options.WantsBarrier() && code is not CssCode)
        {
            throw new InputException(
                $"the energy barrier needs a CSS code, and {subject.Name} has checks that mix X and Z");
        }
        var ranks = Ranks(code, options.Cancellation);
        Offer(() => []);
        List<CodeEvidence> evidence = [.. ranks];
        if (new CodeFacts(code, ranks)[Quantity.K].Lower > 0)
        {
            DistanceHints hints = new(subject.Symmetries, subject.Duality, subject.LikelyLogicals);
            DistanceProver prover = new([.. Sectors.Of(code).Select(code.Problem)], hints, options)
            {
                OnBounds = reached => Offer(() => AsEvidence(reached())),
            };
            var distances = AsEvidence(prover.Prove());
            Offer(() => distances);
            evidence.AddRange(distances);
        }
        evidence.AddRange(Discovery.All<ICodeAnalysis>().SelectMany(analysis => analysis.Find(subject, options)));
        return CodeCertificate.From(subject, evidence);

        void Offer(Func<List<CodeEvidence>> distances) =>
            options.SoFar?.Offer(subject, () => CodeCertificate.From(subject, [.. ranks, .. distances()]));
    }

    /// <summary>The rank evidence of each sector.</summary>
    public static List<CodeEvidence> Ranks(StabilizerCode code, CancellationToken cancellation) =>
    [
        .. Sectors.Of(code).Select(sector => RankProver.Of(
            code.Stabilizers(sector), sector, (code as CssCode)?.Stabilizers(sector.Opposite()), cancellation)),
    ];

    public static RankEvidence Rank(StabilizerCode code, Sector sector) =>
        RankProver.Of(code.Stabilizers(sector), sector);

    private static List<CodeEvidence> AsEvidence(DistanceResult result)
    {
        List<CodeEvidence> evidence =
        [
            .. result.Sides.Select(side => new WitnessEvidence(side.Lightest, side.Partner)),
        ];
        if (result.Duality is { } duality)
        {
            evidence.Add(new DualityEvidence(duality));
        }
        return [.. evidence, .. result.Sides.Select(side => side.Lower).OfType<CodeEvidence>()];
    }
}
