using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Lean;
using Certify.Lean.Distance;
using Certify.Recipes;
using Certify.Tests.Harness;

namespace Certify.Tests.Lean;

public class LeanExportTests
{
    [Fact]
    public Task Steane() => Verifier.Verify(LeanExport.Script(Proofs.Of("steane"))!.OwnText(), "lean");

    [Fact]
    public Task Five_qubit() => Verifier.Verify(LeanExport.Script(Proofs.Of("five-qubit"))!.OwnText(), "lean");

    [Fact]
    public Task Toric() => Verifier.Verify(LeanExport.Script(Proofs.Of("toric(4)"))!.OwnText(), "lean");

    [Fact]
    public void A_file_holds_the_modules_that_it_needs_and_imports_nothing()
    {
        string text = LeanExport.Of(Proofs.Of("steane"))!.Text;

        Assert.Contains("def HasParameters ", text, StringComparison.Ordinal);
        Assert.DoesNotContain("theorem dressed_of_letters ", text, StringComparison.Ordinal);
        Assert.DoesNotContain("\nimport ", text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_search_past_the_limit_is_left_out_and_the_rest_is_kept()
    {
        var script = LeanExport.Script(Proofs.Of("gross"), maxSearchSteps: 1000)!;

        Assert.Equal(["d.lower", "dX.lower", "dZ.lower"], script.Uncovered);
        Assert.Equal(
            ["commutation", "encodes", "d_upper", "dX_upper", "dZ_upper", "construction_bounds"],
            script.Conclusions.Select(name => name.Split('.')[^1]));
    }

    [Fact]
    public void The_larger_side_is_searched_as_far_as_d_if_no_further()
    {
        var code = Proofs.Build("surface(7)").Code;
        var real = Proofs.Of(code);
        var uneven = CodeCertificate.From(new(code), [
            .. real.Evidence.OfType<RankEvidence>(), new SearchEvidence(Sector.X, 7, null, []), new SearchEvidence(Sector.Z, 3, null, [])]);

        Assert.Equal(["dX.lower"], LeanExport.Script(uneven, maxSearchSteps: 1000)!.Uncovered);
    }

    [Fact]
    public void A_code_past_the_limit_has_no_file()
    {
        var subject = (CodeSubject)RecipeBuilder.WithoutFiles().Build("toric(46)");

        Assert.True(subject.Code.Qubits > LeanProblem.MaxColumns);
        Assert.Null(LeanExport.Of(new CodeCertificate(subject, new(subject.Code.Qubits, 2, []), [])));
    }

    [Fact]
    public void A_name_stays_inside_a_comment()
    {
        var steane = Proofs.Of("steane");

        string text = LeanExport.Of(steane with { CodeSubject = steane.CodeSubject with { Recipe = null, Name = "a\naxiom b : False\r#exit" } })!.Text;

        Assert.StartsWith("-- mere name \"a axiom b : False #exit\": [[7,1,3]]\n", text, StringComparison.Ordinal);
    }

    [Fact]
    public void Digits_are_packed_least_significant_first()
    {
        Assert.Equal("0", LeanText.Packed([], 3));
        Assert.Equal($"{5 + 7 * 64}", LeanText.Packed([5, 0, 7], 3));
        Assert.Equal("0xfff000000000000000abc", LeanText.Packed([0xabc, 0, 0, 0, 0, 0, 0xfff], 12));
    }
}
