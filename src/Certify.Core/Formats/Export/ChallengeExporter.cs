using Certify.Algebra;
using Certify.Certificates;
using Certify.Certificates.Stabilizer;
using Certify.Codes;
using Certify.Proving;
using Certify.Saving;

namespace Certify.Formats.Export;

/// <summary>n-k-d.json for the qLDPC challenge. It needs witnesses, so the code is proved first; a distance is marked exact only if that proof settles it.</summary>
internal sealed class ChallengeExporter : CodeExporter
{
    private const long NodeBudget = 20_000_000;

    public override string Format => "challenge";

    protected override IReadOnlyList<OutputFile> Files(CodeSubject subject, ExportRequest request)
    {
        // A time limit takes the place of the usual fixed amount of work.
        var options = request.Options with { NodeBudget = request.Options.SettleBothSides ? null : NodeBudget, SettleBothSides = true };
        var certificate = Certifier.Accepted(CodeProver.Prove(subject, options), options);
        var code = subject.Code;
        int k = certificate.Claims.K, d = certificate.Claims["d"]?.Upper ?? throw new InputException($"{subject.Name} has k = 0, and the challenge takes only codes with logical qubits");
        var json = Json.Object(
            ("schema_version", code is CssCode ? "0.1" : "0.4"),
            ("name", subject.Name),
            ("code_type", code is CssCode ? "CSS" : "stabilizer"),
            ("n", code.Qubits),
            ("k", k),
            ("checks", code is CssCode css
                ? Json.Object(("X", Filled(css.Hx)), ("Z", Filled(css.Hz)))
                : Json.Object(("S", Json.Array(code.Generators.Where(check => check.Weight > 0), Operator)))),
            ("distance", Json.Object([("d", d), .. Sectors.Of(code).Select(sector => Side(certificate, sector))])),
            ("provenance", Json.Object(("authors", Json.Array(["unknown"], (string author) => author)), ("construction", subject.Recipe ?? subject.Name))));
        return [request.Text($"{code.Qubits}-{k}-{d}.json", json.WriteTo)];
    }

    private static (string, Json?) Side(CodeCertificate certificate, Sector sector)
    {
        var witness = certificate.Evidence.OfType<WitnessEvidence>().Where(item => item.SectorIn(certificate.Code) == sector).MinBy(item => item.Operator.Weight)!.Operator;
        return (sector == Sector.Pauli ? "P" : $"{sector}", Json.Object(
            ("value", witness.Weight),
            ("confidence", certificate.Claims[sector.Distance()] is { IsExact: true } ? "exact" : "upper_bound"),
            ("witness", sector switch { Sector.X => witness.X, Sector.Z => witness.Z, _ => Operator(witness) })));
    }

    // The challenge allows no empty check.
    private static Json Filled(SparseMatrix checks) => Json.Array(checks.Rows.Where(row => row.Length > 0), row => row);

    private static Json Operator(Pauli pauli) => Json.Object(("X", pauli.X), ("Z", pauli.Z));
}
