using Certify.Checker.Certificates;
using Certify.Checker.Stabilizer;
using Certify.Families.Layer;
using Certify.Lean;
using Certify.Smt;
using Certify.Tests.Harness;

namespace Certify.Tests.Layer;

/// <summary>One small certificate holds every kind of evidence: chain maps with syndromes, locality, and its input's walks and closed set.</summary>
public class LayerSnapshotTests
{
    private static CodeCertificate Small => LayerInputs.Build("pair", 3).Carried(barrier: true);

    [Fact]
    public Task Certificate() => Verify(Proofs.Text(Small), "json");

    [Fact]
    public Task SmtLib() => Verify(SmtExport.Of(Small)!.Text, "smt2");

    [Fact]
    public Task LeanFile() => Verify(LeanExport.Script(Small)!.OwnText(), "lean");

    [Fact]
    public Task Picture()
    {
        var subject = LayerInputs.Build("422", 4).ToSubject();
        return Verify(new LayerPicture().Draw(subject, LayerInputs.Build("422", 4).Carried()), "svg");
    }

    [Fact]
    public Task Scaling() => Verify(CliRun.Of("scaling", "toric(8)", "steane", "--side", "1").Out);
}
