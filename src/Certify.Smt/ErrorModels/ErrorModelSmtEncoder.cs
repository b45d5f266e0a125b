using Certify.Checker.Algebra;
using Certify.Checker.ErrorModels;
using Certify.Families.ErrorModels;
using Certify.Smt.Stabilizer;
using static Certify.Smt.BitVectors;

namespace Certify.Smt.ErrorModels;

/// <summary>The queries about the CSS code, then those that carry its dX over to the circuit distance.</summary>
internal sealed class ErrorModelSmtEncoder : SmtEncoder<ErrorModelCertificate>
{
    public override void Encode(ErrorModelCertificate certificate, SmtScript script)
    {
        var (model, reduced) = (certificate.Model, certificate.Reduced());
        script.Comment("The code below has a qubit for each error, the silent sets as X checks and the detectors as Z checks.");
        if (model.Observables.RowCount > CodeSmtEncoder.MaxQubits || CodeSmtEncoder.TryEncode(reduced, script) is not { } stated)
        {
            return;
        }
        string observables = "; Bit r of o<e> says that error e flips observable r.\n" + DefineRows("o", model.Observables.Transpose);
        script.Refute("No silent set flips an observable, so every failure is an X logical of the code.", Logic,
            observables + AssertNotAll(certificate.Silent.Rows.Select(errors => FlipsNone("o", errors, model.Observables))));
        script.Refute("The failure flips no detector and some observable.", Logic, observables + DefineRows("d", model.Detectors.Transpose)
            + AssertNotAll([FlipsNone("d", certificate.Failure, model.Detectors), Terms.Not(FlipsNone("o", certificate.Failure, model.Observables))]));
        script.Refute("The claims follow: the circuit distance is at least dX, and at most the size of the failure.", "QF_LIA", Terms.Declare("Int", "d")
            + Terms.Assert($"(>= d {reduced.Claims["dX"]?.Lower ?? 1})") + Terms.Assert($"(<= d {certificate.Failure.Length})")
            + AssertNotAll([$"(>= d {certificate.Distance.Lower})", $"(<= d {certificate.Distance.Upper})"]));
        script.TakeAsGiven("a set of errors that flips an observable is no sum of silent sets, so it weighs at least dX");
        script.Cover(ErrorModelCertificate.UpperClaim);
        if (reduced.Claims["dX"] is null || stated.Contains("dX.lower"))
        {
            script.Cover(ErrorModelCertificate.LowerClaim);
        }
    }

    private static string FlipsNone(string name, int[] errors, SparseMatrix rows) => SumIs(name, errors, [], rows.RowCount);
}
