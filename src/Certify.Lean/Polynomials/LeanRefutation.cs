using System.Numerics;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Polynomials;
using Fractions;

namespace Certify.Lean.Polynomials;

/// <summary>What the encoder needs to know of a hypothesis that Lean builds for itself.</summary>
/// <param name="Scale">Lean's polynomial is the certificate's times this positive number.</param>
/// <param name="Size">About how many terms it has.</param>
internal readonly record struct Hypothesis(BigInteger Scale, long Size);

/// <summary>
/// A polynomial refutation, with its denominators cleared, as a proof that a list of facts is <c>Contradictory</c>.
/// </summary>
/// <param name="refutation">Not believed.</param>
/// <param name="hypotheses">In the order of the facts.</param>
/// <param name="rename">Lean's number for each unknown, if it differs.</param>
internal sealed class LeanRefutation(
    Refutation refutation,
    IReadOnlyList<Hypothesis> hypotheses,
    Func<int, int>? rename = null)
{
    /// <summary>The most products of two terms that a file may ask of the kernel.</summary>
    public const long MaxProducts = 300_000;

    private const long ProductsPerTheorem = 2_000;

    private readonly Hypothesis[] premises =
    [
        .. hypotheses,
        .. refutation.Steps.Select(step => new Hypothesis(step.Result.Denominator(), step.Result.Terms.Count)),
    ];

    /// <summary>
    /// About how many products of two terms the kernel must compute. The refutation must be well formed.
    /// </summary>
    public double Work => refutation.Steps.Sum(Products) + End.Squares.Sum(Products) + Products(1, End.Factors);

    /// <summary>A well-formed refutation with one step, as a <c>Rebuttal</c>.</summary>
    public string Rebuttal => $"⟨{StepText(0)},\n    {EndingText()}⟩";

    private Contradiction End => refutation.Contradiction;

    /// <summary>
    /// Writes the refutation and then lets the caller conclude from its proof. A malformed one fails; a large one
    /// writes nothing.
    /// </summary>
    /// <param name="script">Where to write.</param>
    /// <param name="stateFacts">Writes the hypotheses, and returns them as a <c>List Fact</c>.</param>
    /// <param name="conclude">Takes the name of the theorem that those facts are contradictory.</param>
    public void Encode(LeanScript script, Func<string> stateFacts, Action<string> conclude)
    {
        if (DescribeFault() is { } fault)
        {
            script.Fail(fault);
        }
        else if (Work <= MaxProducts)
        {
            conclude(Prove(script, stateFacts()));
        }
    }

    private string? DescribeFault() =>
        refutation.Steps.Count == 0 ? "the refutation has no step"
        : refutation
            .Steps.Index()
            .Any(step =>
                step.Item.Combination.Any(item => item.Premise < 0 || item.Premise >= hypotheses.Count + step.Index))
            ? "a premise is neither a hypothesis nor an earlier step"
        : End
            .Squares.SelectMany(square => square.Factors)
            .Concat(End.Factors)
            .Any(factor => factor < 0 || factor >= hypotheses.Count)
            ? "a factor is not a hypothesis"
        : End.Constant.IsNegative || End.Squares.Any(square => square.Weight.IsNegative)
            ? "the constant or a weight is negative"
        : null;

    private string Prove(LeanScript script, string hypothesisFacts)
    {
        script.Comment("The refutation. Nothing in it needs to be trusted.");
        string facts = hypothesisFacts, proof = "";
        int depth = 0;
        foreach (var batch in Batches())
        {
            string steps = script.Define("steps", "List Step", LeanText.List(batch.Select(StepText)));
            proof +=
                $"contradictory_of_steps {steps} _ "
                + $"{script.Theorem($"{steps}_hold", $"checkSteps {steps} {facts} = true", LeanText.Decide)} (";
            facts = script.Define("facts", "List Fact", $"extend {steps} {facts}");
            depth++;
        }
        string ending = script.Define("ending", "Ending", EndingText());
        string holds = script.Theorem("ending_holds", $"checkEnding {facts} {ending} = true", LeanText.Decide);
        return script.Theorem(
            "refuted",
            $"Contradictory {hypothesisFacts}",
            $"{proof}contradictory_of_ending {facts} {ending} {holds}{new string(')', depth)}");
    }

    private IEnumerable<List<int>> Batches()
    {
        List<int> batch = [];
        double products = 0;
        foreach (var (number, step) in refutation.Steps.Index())
        {
            batch.Add(number);
            products += Products(step);
            if (products >= ProductsPerTheorem || number == refutation.Steps.Count - 1)
            {
                yield return batch;
                (batch, products) = ([], 0);
            }
        }
    }

    private string StepText(int number)
    {
        var step = refutation.Steps[number];
        var resultScale = premises[hypotheses.Count + number].Scale;
        var multiples = step
            .Combination.Select(item =>
                (item.Premise, Multiplier: new Fraction(resultScale, premises[item.Premise].Scale) * item.Multiplier))
            .ToList();
        var scale = multiples.Select(item => item.Multiplier.Denominator()).Aggregate(BigInteger.One, Integers.Lcm);
        string terms = LeanText.List(
            multiples.Select(item =>
                $"⟨{Position(item.Premise, number)}, {RingText.Terms(item.Multiplier, scale, rename)}⟩"));
        return $"⟨{LeanText.Number(scale)}, {RingText.Terms(step.Result, resultScale, rename)},\n    {terms}⟩";
    }

    private string EndingText()
    {
        Fraction last = new(1, premises[^1].Scale), margin = End.Constant / ScaleOf(End.Factors);
        Fraction[] weights =
        [
            .. End.Squares.Select(square =>
                square.Weight / (BigInteger.Pow(square.Root.Denominator(), 2) * ScaleOf(square.Factors))),
        ];
        var common = Integers.CommonDenominator([last, margin, .. weights]);
        string squares = LeanText.List(
            End.Squares.Zip(weights, (square, weight) =>
                $"⟨{Cleared(weight)}, {RingText.Terms(square.Root, square.Root.Denominator(), rename)}, "
                + $"{Positions(square.Factors)}⟩"));
        return $"⟨{Cleared(last)}, {Cleared(margin)}, {Positions(End.Factors)}, {squares}⟩";

        string Cleared(Fraction value) => LeanText.Number(RingText.Whole(value * common));

        string Positions(int[] factors) =>
            LeanText.List(factors.Select(factor => Position(factor, refutation.Steps.Count)));
    }

    // Lean lists the steps so far, latest first, and then the hypotheses.
    private int Position(int premise, int stepsSoFar) =>
        premise < hypotheses.Count ? stepsSoFar + premise : stepsSoFar - 1 - (premise - hypotheses.Count);

    private BigInteger ScaleOf(int[] factors) =>
        factors.Aggregate(BigInteger.One, (product, factor) => product * premises[factor].Scale);

    private double Products(Step step) =>
        1
        + step.Result.Terms.Count
        + step.Combination.Sum(item => Products(item.Multiplier.Terms.Count, [item.Premise]));

    private double Products(WeightedSquare square) => Products(Math.Pow(square.Root.Terms.Count, 2), square.Factors);

    private double Products(double terms, int[] factors) =>
        factors.Length + factors.Aggregate(terms, (product, factor) => product * Math.Max(1, premises[factor].Size));
}
