using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Families.Products;
using Certify.Formats;
using Certify.Lean;
using Certify.Lean.Families;
using Certify.Lean.Projects;
using Certify.Tests.Harness;

namespace Certify.Tests.Lean;

/// <summary>The theorem that names a code's family.</summary>
public class ConstructionTests
{
    private const string Twisted = "bicycle(l=3, m=2, a=1+x^-2*y, b=y^-1+x^1003+x^4+x^4*y^2+x, twist=-1)";
    private const string Southward = "directional(NESEN, 8x6+2)";
    private const string Checkered = "directional(SW3S, 8x4, XZZX)";

    private static readonly SparseMatrix Chain = SparseMatrix.FromRows(3, [[0, 1], [1, 2]]);
    private static readonly SparseMatrix Uneven = SparseMatrix.FromRows(4, [[0, 1, 3], [], [1, 2]]);

    [Theory]
    [InlineData("gross", "bicycle 12 6 (x^3 + y + y^2) (y^3 + x + x^2)")]
    [InlineData("two-gross", "bicycle 12 12 (x^3 + y^2 + y^7) (y^3 + x + x^2)")]
    [InlineData(Twisted, "bicycle 3 2 (1 + x⁻¹^2 * y) (y⁻¹ + x + x^4 + x^4 * y^2 + x) (twist := -1)")]
    [InlineData("Toric(size=5)", "toric 5")]
    [InlineData("surface(4)", "surface 4")]
    [InlineData(Southward, "Directional.code [.N, .E, .S, .E, .N] 8 2 6")]
    [InlineData(Checkered, "directional [.S, .W, .W, .W, .S] ⟨8, 0, 4⟩ [.X, .Z, .Z, .X] ⟨4, 2, 2⟩")]
    [InlineData("steane", null)]
    public void A_recipe_reads_as_in_its_paper(string recipe, string? term) =>
        Assert.Equal(term, FamilyTerm.Of(Proofs.Build(recipe), new())?.Text);

    [Fact]
    public void The_construction_is_the_theorem_to_cite()
    {
        var main = LeanExport.Script(Stored(Proofs.Of("toric(3)")))!.Results[0];

        Assert.Equal(("construction", "HasParameters (toric 3) 18 2 3"), (main.Name, main.Type));
    }

    [Fact]
    public void Bounds_that_do_not_meet_are_stated_as_bounds()
    {
        var main = LeanExport.Script(Bounded())!.Results[0];

        Assert.Equal("construction_bounds", main.Name);
        Assert.EndsWith(
            "DistanceAtLeast 32 (toric 4) 2\n    ∧ DistanceAtMost 32 (toric 4) 4",
            main.Type,
            StringComparison.Ordinal);
    }

    [Fact]
    public void The_factors_of_a_product_are_found_only_if_they_build_it()
    {
        var code = (CssCode)HypergraphProduct.Build(Chain, Uneven).Code;
        int[][] rows = [.. code.Hz.Rows];
        var reordered = SparseMatrix.FromRows(code.Qubits, [.. rows[..^2], rows[^1], rows[^2]]);

        var (first, second) = ProductFactors.Of(code)!.Value;

        Assert.True(first.SameAs(Chain) && second.SameAs(Uneven));
        Assert.Null(ProductFactors.Of(new(code.Hx, reordered)));
    }

    [SkippableFact]
    public void Lean_accepts_each_family_and_rejects_a_recipe_that_builds_other_matrices()
    {
        string[] recipes =
        [
            Twisted, "bicycle(2, 1, 0, 1+x)", "toric(1)", "toric(3)", "surface(1)", "surface(3)", "surface(4)",
            "directional(NE2N, 8x6+2)", "directional(SW2S, 8x6+2)", Southward, Checkered,
        ];
        (string Name, CodeCertificate Certificate)[] genuine =
        [
            .. recipes.Select(recipe => (recipe, Stored(Proofs.Of(recipe)))),
            ("product", Product()),
            ("bounds", Bounded()),
        ];
        var surface = (CssCode)Proofs.Build("surface(3)").Code;
        var idle = Proofs.Of(Proofs.Css(2, [], []));
        (string Name, CodeCertificate Certificate)[] forged =
        [
            ("another polynomial", Relabelled(Proofs.Of("toric(3)"), "bicycle(3, 3, 1+y, 1+x)")),
            ("no twist", Relabelled(Proofs.Of("bicycle(3, 2, 1+x, 1+y, 1)"), "bicycle(3, 2, 1+x, 1+y)")),
            ("X for Z", Relabelled(Proofs.Of(new CssCode(surface.Hz, surface.Hx)), "surface(3)")),
            ("another word", Relabelled(Proofs.Of(Southward), "directional(NE2N, 8x6+2)")),
            ("another layout", Relabelled(Proofs.Of("directional(SW3S, 8x4)"), Checkered)),
            ("an idle qubit", Relabelled(idle, "surface(1)")),
            ("no code", Relabelled(idle, "directional(NE2N)")),
            ("no size", Relabelled(idle, "toric")),
        ];
        LeanKernel.Require();
        var batch = LeanKernel.Batch([.. genuine, .. forged]);

        var rejections = LeanKernel.Rejections(batch);

        Assert.Equal(forged.Select(each => each.Name), rejections.Select(each => each.Name));
        Assert.All(rejections[..5], each => Assert.Equal("same_rows", each.Declaration));
        Assert.Equal(genuine.Length + 5, batch.Items.Count(item => item.Name.Split('.')[^1] == "same_rows"));
    }

    [SkippableFact]
    public void A_project_cites_the_construction()
    {
        var script = LeanExport.Script(Product())!;
        LeanProject project = new([new("Product", script)]);
        LeanModule user = new("User", """
            import Proof
            open Certify Certify.Families
            example : HasParameters (product 3 [[0, 1], [1, 2]] 4 [[0, 1, 3], [], [1, 2]]) 18 2 2 :=
              Certified.construction
            """);
        using LeanBuild build = new(LeanKernel.Require(), CancellationToken.None);

        Assert.Null(build.AddLibrary(script.Library, 2));
        Assert.All([.. project.Modules, user], module =>
        {
            var run = build.Run(module, 1, keep: true)!;
            Assert.True(run.ExitCode == 0, run.Output);
        });
    }

    private static CodeCertificate Stored(CodeCertificate certificate) =>
        (CodeCertificate)CertificateFile.Parse(Proofs.Text(certificate));

    private static CodeCertificate Relabelled(CodeCertificate certificate, string recipe) =>
        Stored(certificate with { CodeSubject = certificate.CodeSubject with { Recipe = recipe } });

    private static CodeCertificate Product() => Stored(Proofs.Of(HypergraphProduct.Build(Chain, Uneven)));

    private static CodeCertificate Bounded()
    {
        var toric = Proofs.Of("toric(4)");
        return CodeCertificate.From(toric.CodeSubject, [
            .. toric.Evidence.Where(item => item is RankEvidence or WitnessEvidence),
            new SearchEvidence(Sector.X, 2, null, []),
            new SearchEvidence(Sector.Z, 2, null, []),
        ]);
    }
}
