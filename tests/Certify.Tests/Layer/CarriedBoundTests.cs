using Certify.Checker.Barrier;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Layer;
using Certify.Checker.Stabilizer;
using Certify.Families.Barrier;
using Certify.Families.Layer;
using Certify.Families.Stabilizer;
using Certify.Proving;
using Certify.Tests.Harness;

namespace Certify.Tests.Layer;

/// <summary>The distances and barriers of outputs that are too large to search.</summary>
public class CarriedBoundTests
{
    [SkippableTheory]
    [InlineData("layer(toric(3), dim=4, side=1)", "[[9674,2,27..31]]", false)]
    [InlineData("layer(golay, dim=5, lines=used)", "[[20391,1,77..89]]", false)]
    [InlineData($"layer({Proofs.Bicycle72}, dim=4)", "[[540480,12,216..242]]", true)]
    public void Every_level_carries_the_whole_distance_of_the_input(string recipe, string headline, bool isLong)
    {
        LongRun.Require(isLong);
        Assert.Equal(headline, Proofs.Of(recipe).Headline);
    }

    [Fact]
    public void The_Golay_code_keeps_its_barrier_in_four_dimensions()
    {
        var proof = Proofs.Of(Proofs.Build("layer(golay, dim=4)"), new ProverOptions().WithBarrier());

        Assert.Equal(0, proof.Evidence.OfType<ChainMapEvidence>().First().BarrierBound(Sector.X));
        Assert.Equal(Bounds.Exactly(2), proof.Claims[Quantity.BarrierX]);
        Assert.Equal(Bounds.Exactly(2), proof.Claims[Quantity.BarrierZ]);
    }

    [Fact]
    public void The_contraction_of_any_code_is_joined_to_it_and_brackets_its_barrier()
    {
        var random = Enumerable.Range(0, 60).Select(seed => (CssCode)RandomCodes.Of((ulong)seed, 8, css: true));
        var layered = Enumerable.Range(3, 3).Select(dimension => LayerInputs.Build("ring", dimension).Code);
        var codes = random.Concat(layered).Where(code => LayerInputs.KByElimination(code) > 0).ToList();
        Assert.True(codes.Count > 20);
        Assert.All(codes, code => Assert.All(Sectors.Of(code), sector =>
        {
            Contraction contraction = new(code, sector);
            var (walk, closed) = BarrierAnalysis.Below(99, contraction.Smaller, sector, [], new());
            var inner = CodeProver.Ranks(contraction.Smaller, default);
            inner.AddRange(closed is null ? [] : [closed]);
            var maps = contraction.Onto(CodeCertificate.From(new(contraction.Smaller), inner));
            var proof = CodeCertificate.From(new(code), [maps, contraction.Lift(walk!)]);
            var searched = Proofs.Of(new CodeSubject(code), new ProverOptions().WithBarrier());
            int exact = searched.Claims[sector.Barrier()]!.Value.Lower;

            Assert.Null(Proofs.CheckAfresh(proof).Reason);
            Assert.Equal(walk!.Cost, maps.BarrierBound(sector));
            Assert.InRange(exact, walk.Cost, proof.Claims[sector.Barrier()]!.Value.Upper);
        }));
    }

    [Fact]
    public void Used_lines_give_a_smaller_code_with_the_same_k_and_locality()
    {
        var layouts = Enumerable.Range(0, 8).Select(index => LayerInputs.Random((ulong)(3 * index + 2)));
        Assert.All(layouts, all =>
        {
            Layout used = new(all.Input, all.Routing, 1, usedLinesOnly: true);
            var layer = LayerInputs.Build(used);
            var proof = layer.Carried();
            var locality = proof.Evidence.OfType<LocalityEvidence>().Single();

            Assert.Equal(used.Qubits, layer.Code.Qubits);
            Assert.InRange(used.Qubits, LayerSize.AtLeast(all.Input, all.Grid, 1, usedLinesOnly: true), all.Qubits);
            Assert.Equal(LayerInputs.KByElimination(all.Input), proof.Claims.K);
            Assert.True(locality is { Radius: <= 1, QubitsPerSite: <= 6, CheckWeight: <= 12, ChecksPerQubit: <= 9 });
        });
    }

    [Fact]
    public Task Shuffled_sizes() => Verify(Sizes("all") + Sizes("used"));

    private static string Sizes(string lines) =>
        CliRun.Of("scaling", "gross", "two-gross", "--dim", "5", "--shuffle", "--lines", lines).Out;
}
