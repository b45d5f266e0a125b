using System.Text.Json;
using System.Text.RegularExpressions;
using Certify.Checker.Algebra.Polynomials;
using Certify.Checker.Amplitudes;
using Certify.Checker.Certificates;
using Certify.Checker.Polynomials;
using Certify.Checker.Sslp;
using Certify.Families.Sslp;
using Certify.Tests.Harness;
using Certify.Tests.Polynomials;
using Certify.Verdicts;

namespace Certify.Tests.NoGo;

/// <summary>Refutations that were derived without Certify, restated in its format.</summary>
public sealed partial class ReferenceRefutationTests
{
    [SkippableTheory]
    [InlineData("1112226")]
    [InlineData("1133555")]
    [InlineData("1233356")]
    [InlineData("0112335")]
    public void Both_checkers_accept_it_and_its_hypotheses_are_the_rebuilt_ones(string weights)
    {
        JsonField file = new(JsonElement.Parse(File.ReadAllText(Repository.ReferenceData($"sslp/nogo_{weights}.json"))), "$");
        var code = SslpRefuterTests.Complementary(weights);
        JsonField[] hypotheses = [.. file["hypotheses"].Items], steps = [.. file["steps"].Items];
        string[] names = [.. hypotheses.Concat(steps).Select(item => item["name"].Text())];
        KnillLaflammeCondition[] conditions = [.. hypotheses.Select(Condition)];
        // Under the ansatz, <1|P|1> - <0|P|0> is -2 <0|P|0>.
        Fractions.Fraction Scale(int premise) => premise < conditions.Length && conditions[premise].Bra == 1 ? new(-1, 2) : Fractions.Fraction.One;
        Multiple Restate(int premise, JsonField item) => new(premise, Scale(premise) * Read(item["multiplier"]));
        SslpRefutationCertificate certificate = new(SslpRecipe.SubjectOf(code), conditions, new(
            [.. steps.Select(step => new Step(Read(step["poly"]), [.. step["combination"].Items.Select(item => Restate(Array.IndexOf(names, item["premise"].Text()), item))]))],
            new(file["contradiction"]["constant"].Rational(), [], [.. file["contradiction"]["squares"].Items.Select(root => new WeightedSquare(1, Read(root), []))])));

        Assert.Equal(hypotheses.Select(item => Read(item["poly"])), conditions.Select((condition, at) => Scale(at) * new KnillLaflammeSystem(code).Polynomial(condition)));
        Assert.Equal([Outcome.Accepted, Outcome.Accepted], [Systems.Checked(certificate).Outcome, Systems.Solved(certificate).Outcome]);
    }

    private static KnillLaflammeCondition Condition(JsonField hypothesis)
    {
        char[] letters = [.. "IIIIIII"];
        foreach (string factor in Factor().Matches(hypothesis["pauli"].Text()).Select(match => match.Value))
        {
            letters[factor[1] - '1'] = factor[0];
        }
        var (bra, ket) = hypothesis["element"].Text() switch { "<0L|P|1L>" => (0, 1), "<0L|P|0L>" => (1, 1), _ => (0, 0) };
        return new(PauliMask.TryParse(new(letters), 7)!.Value, bra, ket, hypothesis["part"].Text() == "im");
    }

    private static Polynomial Read(JsonField polynomial) => Polynomial.Of(polynomial.Items.Select(term => new Term(
        term.Items.First().Rational(),
        Monomial.Of(term.Items.Last().Items.Select(name => 2 * int.Parse(name.Text()[1..]) + (name.Text()[0] == 'y' ? 1 : 0))))));

    [GeneratedRegex("[XYZ][1-7]")]
    private static partial Regex Factor();
}
