using Certify.Checker.Amplitudes;
using Certify.Checker.Certificates;
using Certify.Formats;
using Certify.Lean;
using Certify.Smt;
using Certify.Tests.Amplitudes;
using Certify.Tests.Harness;
using Certify.Tests.Lean;
using Certify.Tests.Polynomials;
using Certify.Verdicts;

namespace Certify.Tests.NumberFields;

public sealed class FormCheckerTests
{
    public static TheoryData<string> Examples => [.. FormExamples.Makers.Keys];

    public static TheoryData<string> Kinds => ["tower", "dicke", "graph", "unitary", "tower-point"];

    [Theory, MemberData(nameof(Kinds))]
    public Task Certificate(string kind) => Verify(Proofs.Text(FormExamples.Makers[kind]()), "json").UseParameters(kind);

    [Theory, MemberData(nameof(Kinds))]
    public Task SmtLib(string kind) => Verify(SmtExport.Of(FormExamples.Makers[kind]())!.Text, "smt2").UseParameters(kind);

    [Theory, MemberData(nameof(Kinds))]
    public Task Lean(string kind) => Verify(LeanExport.Script(FormExamples.Makers[kind]())!.OwnText(), "lean").UseParameters(kind);

    [SkippableTheory, MemberData(nameof(Examples))]
    public void The_file_reads_back_and_the_checker_and_the_solver_accept_it(string example)
    {
        string text = Proofs.Text(FormExamples.Makers[example]());
        var read = CertificateFile.Parse(text);
        Assert.Equal((text, Outcome.Accepted), (Proofs.Text(read), Proofs.CheckText(text).Outcome));
        Assert.Null(Systems.Solved(read).Reason);
    }

    [Theory, MemberData(nameof(FormForgeries.Names), MemberType = typeof(FormForgeries))]
    public void The_checker_rejects(string forgery) =>
        Assert.Equal(Outcome.Rejected, Proofs.CheckAfresh(FormForgeries.All[forgery].Make()).Outcome);

    [SkippableTheory, MemberData(nameof(FormForgeries.Names), MemberType = typeof(FormForgeries))]
    public void The_solver_alone_rejects(string forgery) =>
        Assert.Equal(Outcome.Rejected, Systems.Solved(FormForgeries.All[forgery].Make()).Outcome);

    // Lean's theorems hold for every root within the bounds, so only these two ask for a single one.
    [SkippableFact]
    public void Bounds_that_hold_three_roots_pin_none_down()
    {
        string text = Proofs.Text(States.Proved("r = root(x^3 - 3x + 1, 0.35)\n(1 + i r)/(1 - i r)|0>"));
        string wide = text.Replace("\"173/500\"", "\"-2\"", StringComparison.Ordinal).Replace("\"87/250\"", "\"2\"", StringComparison.Ordinal);
        Assert.Contains("exactly one root", Proofs.CheckText(wide).Reason, StringComparison.Ordinal);
        Assert.Equal(Outcome.Rejected, Systems.Solved(CertificateFile.Parse(wide)).Outcome);
    }

    [SkippableFact]
    public void Lean_accepts_the_examples_and_alone_rejects_every_forgery()
    {
        LeanKernel.Require();
        var expected = FormForgeries.All.ToDictionary(forgery => forgery.Key, forgery => forgery.Value.Theorem);
        List<(string, Certificate)> cases =
        [
            .. FormExamples.Makers.Select(example => (example.Key, example.Value())),
            .. FormForgeries.All.Select(forgery => (forgery.Key, forgery.Value.Make())),
        ];
        foreach (var (name, kets) in new[] { ("kets", States.FourQubits), ("Dicke states", "dicke(2,1)\ndicke(2,2)") })
        {
            var real = States.Proved(kets);
            var (a, b) = real.Enumerators!;
            cases.Add(($"{name} with another A", real with { Enumerators = new(b, b) }));
            cases.Add(($"{name} with another B", real with { Enumerators = new(a, [.. b.SkipLast(1)]) }));
            expected[$"{name} with another A"] = "enumerators";
            expected[$"{name} with another B"] = "enumerators";
        }
        var rejections = LeanKernel.Rejections(LeanKernel.Batch(cases));
        Assert.Equal(
            expected.Select(each => $"{each.Key}: {each.Value}"),
            rejections.Select(each => $"{each.Name}: {each.Declaration.Split('.')[^1]}"));
    }

    [SkippableFact]
    public void The_closed_form_families_hold_in_Lean_and_are_not_empty()
    {
        LeanScript script = new();
        script.Import("Certify.Amplitudes.Families");
        script.Write("open Certify.Amplitudes");
        script.Conclude("first", "SharesGiveCodes 7 [1, 1, 1, 1, 1, 2] [0, 3] (firstFamily 5 7 3)", "first_family 5 7 3 (by decide) (by decide) (by decide)");
        script.Conclude("shares", "firstFamily 5 7 3 1 [true, true, true, false, false, false] * 70 = 4 * overStrings 6 (firstFamily 5 7 3 1)", LeanText.Decide);
        script.Conclude(
            "second",
            "SharesGiveCodes 9 [1, 1, 2, 2, 4, 5] [0, 3, 6] (secondFamily 9 [1, 1, 2, 2, 4, 5] [0, 3, 6])",
            $"second_family _ _ _ {LeanText.Decide} {LeanText.Decide} {LeanText.Decide}");
        LeanKernel.Accept(script);
    }

    [SkippableTheory]
    [InlineData("dicke-21")]
    [InlineData("dicke-100")]
    [InlineData("ring-10")]
    public void Lean_accepts_the_published_codes(string name)
    {
        LongRun.Require();
        var script = LeanExport.Script(States.Proved(States.Committed($"examples/{name}")))!;
        Assert.Empty(script.Uncovered);
        LeanKernel.Accept(script);
    }

    // No small edit may crash a reader or an encoder.
    [Theory]
    [InlineData("tower")]
    [InlineData("dicke")]
    [InlineData("graph")]
    [InlineData("tower-point")]
    public void An_edited_file_is_refused_or_checked_and_encoded(string kind)
    {
        var real = FormExamples.Makers[kind]();
        var edits = JsonMutations.Of(Proofs.Text(real is AmplitudeCertificate code ? code with { Enumerators = null } : real))
            .Where(edit => edit.Path != "$.format").ToList();
        Assert.Contains(edits, edit => Proofs.CheckText(edit.Json).Outcome == Outcome.Rejected);
        foreach (var read in edits.Select(edit => TryRead(edit.Json)).OfType<Certificate>().DistinctBy(Proofs.Text))
        {
            Assert.NotEqual(Outcome.Undecided, Proofs.CheckAfresh(read).Outcome);
            Assert.NotEmpty(SmtExport.Of(read)!.Text);
            Assert.NotEqual("", LeanExport.Script(read)?.OwnText());
        }

        static Certificate? TryRead(string json)
        {
            try
            {
                return CertificateFile.Parse(json);
            }
            catch (Exception error) when (error is MalformedCertificateException or InputException)
            {
                return null;
            }
        }
    }
}
