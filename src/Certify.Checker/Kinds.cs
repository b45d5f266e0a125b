using Certify.Checker.Amplitudes;
using Certify.Checker.Barrier;
using Certify.Checker.Bruhat;
using Certify.Checker.Certificates;
using Certify.Checker.Classical;
using Certify.Checker.Concatenation;
using Certify.Checker.Directional;
using Certify.Checker.Distance;
using Certify.Checker.EnumeratorBound;
using Certify.Checker.ErrorModels;
using Certify.Checker.Existence;
using Certify.Checker.Layer;
using Certify.Checker.Polynomials;
using Certify.Checker.Sslp;
using Certify.Checker.Stabilizer;
using Certify.Checker.Subsystem;
using static Certify.Checker.CertificateKind;

namespace Certify.Checker;

/// <summary>The table of all that a certificate can hold. Each row names a kind, its reader and its checker.</summary>
internal static class Kinds
{
    /// <summary>The arguments about a distance problem, whichever subject poses it.</summary>
    public static readonly IReadOnlyList<LowerBoundKind> LowerBounds =
    [
        LowerBoundKind.Of("search", SearchEvidence.Read, SearchPlan.Of),
        LowerBoundKind.Of("kernel-search", KernelSearchEvidence.Read, SearchPlan.OfKernel),
        LowerBoundKind.Of("listing", ListingEvidence.Read, SearchPlan.OfListing),
        LowerBoundKind.Of("enumeration", EnumerationEvidence.Read, EnumerationPlan.Of),
        LowerBoundKind.Of("qubit-enumeration", QubitEnumerationEvidence.Read, EnumerationPlan.OfQubits),
        LowerBoundKind.Of("paths", PathEvidence.Read, PathPlan.Of),
    ];

    /// <summary>The evidence about a stabilizer code: ranks, the lower bounds, and these.</summary>
    public static readonly EvidenceKinds CodeEvidence = new(LowerBounds,
    [
        EvidenceKind.Of("witness", WitnessEvidence.Read, WitnessChecker.Check),
        EvidenceKind.Of("duality", DualityEvidence.Read, DualityChecker.Check),
        EvidenceKind.Of("walk", WalkEvidence.Read, WalkChecker.Check),
        EvidenceKind.Of("closed-set", ClosedSetEvidence.Read, ClosedSetChecker.Check),
        EvidenceKind.Of("metachecks", MetacheckEvidence.Read, MetacheckChecker.Check),
        EvidenceKind.Of("annihilator", AnnihilatorEvidence.Read, AnnihilatorChecker.Check),
        EvidenceKind.Of("locality", LocalityEvidence.Read, LocalityChecker.Check),
        EvidenceKind.Of("chain-maps", ReadChainMaps, ChainMapChecker.Check),
        EvidenceKind.Of("concatenation", ReadConcatenation, ConcatenationChecker.Check),
        EvidenceKind.Of("overlapping-slices", OverlapEvidence.Read, OverlapChecker.Check),
        EvidenceKind.Of("modules", ModuleEvidence.Read, ModuleChecker.Check),
    ]);

    public static readonly IReadOnlyList<CertificateKind> Certificates =
    [
        WithPlans("css", ReadCode, CheckCode),
        WithPlans("stabilizer", ReadCode, CheckCode),
        WithPlans("subsystem", ReadSubsystem, SubsystemChecker.Check),
        WithPlans("classical", ReadClassical, ClassicalChecker.Check),
        WithPlans("error-model", ReadErrorModel, ErrorModelChecker.Check),
        OfStates("amplitudes", AmplitudeSubject.Read),
        OfStates("dicke", AmplitudeSubject.ReadDicke),
        OfStates("graph-code", AmplitudeSubject.ReadGraph),
        Of("directional-word", WordCertificate.Read, WordChecker.Check),
        Of("directional-family", FamilyCertificate.Read, FamilyChecker.Check),
        Of("route", RouteCertificate.Read, RouteChecker.Check),
        Of("sslp", SslpSubject.Read, "code", SslpCodeCertificate.Read, SslpCodeChecker.Check),
        Of("sslp", SslpSubject.Read, "farkas", SslpFarkasCertificate.Read, SslpFarkasChecker.Check),
        Of("sslp", SslpSubject.Read, "refutation", SslpRefutationCertificate.Read, SslpRefutationChecker.Check),
        Of("sslp-catalogue", CatalogueCertificate.Read, CatalogueChecker.Check),
        OfStabilizers(AdditiveBoundCertificate.EvidenceKind, AdditiveBoundCertificate.Read, AdditiveBoundChecker.Check),
        OfStabilizers(LratCertificate.EvidenceKind, LratCertificate.Read, LratCertificate.Check),
        WithPlans(StabilizerParameters.ParametersKind, ReadState, StateCertificate.Check) with { Evidence = "state" },
        OfParameters("enumerator-bound", EnumeratorBoundCertificate.Read, EnumeratorBoundChecker.Check),
        OfParameters("semidefinite-bound", SemidefiniteCertificate.Read, SemidefiniteChecker.Check),
        OfSystem("refutation", UnsolvableSystemCertificate.Read, UnsolvableSystemChecker.Check),
        OfSystem("point", SolvedSystemCertificate.Read, SolvedSystemChecker.Check),
        OfSystem("algebraic-point", AlgebraicPointCertificate.Read, AlgebraicPointChecker.Check),
        Of("polynomial-cases", CaseSystem.Read, "cases", UnsolvableCasesCertificate.Read, UnsolvableCasesChecker.Check),
        Of("polynomial-cases", CaseSystem.Read, "case", SolvedCaseCertificate.Read, SolvedCaseChecker.Check),
    ];

    private static CodeCertificate ReadCode(JsonField subject, JsonField claims, JsonField evidence) =>
        CodeCertificate.Read(subject, claims, evidence, CodeEvidence);

    private static void CheckCode(CodeCertificate certificate, CheckSession session) =>
        CodeChecker.Check(certificate, CodeEvidence, session);

    private static ChainMapEvidence ReadChainMaps(JsonField json, StabilizerCode code) =>
        ChainMapEvidence.Read(json, code, CodeEvidence);

    private static ConcatenationEvidence ReadConcatenation(JsonField json, StabilizerCode _) =>
        ConcatenationEvidence.Read(json, CodeEvidence);

    private static SubsystemCertificate ReadSubsystem(JsonField subject, JsonField claims, JsonField evidence) =>
        SubsystemCertificate.Read(subject, claims, evidence, LowerBounds);

    private static ClassicalCertificate ReadClassical(JsonField subject, JsonField claims, JsonField evidence) =>
        ClassicalCertificate.Read(subject, claims, evidence, LowerBounds);

    private static ErrorModelCertificate ReadErrorModel(JsonField subject, JsonField claims, JsonField evidence) =>
        ErrorModelCertificate.Read(subject, claims, evidence, LowerBounds);

    private static CertificateKind OfStates(string kind, Func<JsonField, AmplitudeSubject> read) =>
        Of(kind, (json, claims, evidence) => AmplitudeReader.Read(read(json), claims, evidence),
            AmplitudeChecker.Check);

    private static StateCertificate ReadState(JsonField subject, JsonField claims, JsonField evidence) =>
        StateCertificate.Read(subject, claims, evidence, LowerBounds);

    private static CertificateKind OfStabilizers<T>(
        string evidence, Func<StabilizerParameters, JsonField, JsonField, T> read, Action<T, CancellationToken> check)
        where T : Certificate =>
        Of(StabilizerParameters.ParametersKind, StabilizerParameters.Read, evidence, read, check);

    private static CertificateKind OfParameters<T>(
        string evidence, Func<CodeParameters, JsonField, JsonField, T> read, Action<T, CancellationToken> check)
        where T : Certificate =>
        Of("code-parameters", CodeParameters.Read, evidence, read, check);

    private static CertificateKind OfSystem<T>(
        string evidence, Func<PolynomialSystem, JsonField, JsonField, T> read, Action<T, CancellationToken> check)
        where T : Certificate =>
        Of("polynomial-system", PolynomialSystem.Read, evidence, read, check);
}
