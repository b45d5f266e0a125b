using Certify.Checker.Amplitudes;
using Certify.Checker.Sslp;
using Certify.Smt.Amplitudes;
using Fractions;

namespace Certify.Smt.Sslp;

/// <summary>
/// The conditions under which the square roots of rational probabilities are the amplitudes of a code of distance at
/// least 2.
/// </summary>
internal static class ProbabilityQueries
{
    public const string Given = "the square roots of probabilities that meet these conditions are a code of distance 2";

    public const string Explanation =
        "Probabilities are positive, add up to 1, and lie in their classes. For each qubit q, "
        + "it is 1 with the same probability in\n"
        + "every state, and the strings stay distinct when it is erased: "
        + "so X and Y on q have no matrix elements, and Z has equal ones.";

    /// <summary>The body of a query that is unsat if every table is right for its parameters.</summary>
    public static string Body(IEnumerable<(SslpParameters Parameters, ProbabilityTable Table)> entries) =>
        string.Concat(entries.Select((entry, index) => Define(entry.Parameters, entry.Table, index)))
        + Conditions.AnyFails(entries.Select((_, index) => $"code{index}"));

    /// <summary>The conditions that the states lie in their classes and, under the ansatz, mirror each other.</summary>
    public static IEnumerable<string> Supports<T>(
        string residue,
        SslpParameters parameters,
        IReadOnlyList<IReadOnlyDictionary<long, T>> states,
        Func<T, string> write)
    {
        string Bits(long bits) => Conditions.Bits(bits, parameters.Length);
        return
        [
            $"(= {states.Count} {parameters.Dimension})",
            .. Conditions.InClasses(residue, parameters.Length, states, parameters.Residues),
            .. !parameters.Complementary || states is not [var first, var second]
                ? []
                : first
                    .OrderBy(entry => entry.Key)
                    .Zip(second.OrderByDescending(entry => entry.Key))
                    .Select(pair =>
                        $"(and (= (bvnot {Bits(pair.First.Key)}) {Bits(pair.Second.Key)}) (= "
                        + $"{write(pair.First.Value)} {write(pair.Second.Value)}))")
                    .Append($"(= {first.Count} {second.Count})"),
        ];
    }

    private static string Define(SslpParameters parameters, ProbabilityTable table, int index)
    {
        int length = parameters.Length;
        string zero = Conditions.Bits(0, length);
        var states = table
            .States.Select(state =>
                state
                    .OrderBy(entry => entry.Key)
                    .Select(entry => (Bits: Conditions.Bits(entry.Key, length), Probability: Real(entry.Value)))
                    .ToArray())
            .ToArray();
        string means = Terms.Apply(
            "=",
            "true",
            states.Length < 2
                ? []
                : states.Select(state =>
                    RealSum(state.Select(entry => $"(ite (= (bvand {entry.Bits} q) {zero}) 0.0 {entry.Probability})")))
        );
        string[] erased = [.. states.SelectMany(state => state.Select(entry => $"(bvor {entry.Bits} q)"))];
        string[] conditions =
        [
            $"(= {parameters.Distance} 2)",
            .. Supports($"residue{index}", parameters, table.States, Real),
            .. states.Select(state => $"(= 1.0 {RealSum(state.Select(entry => entry.Probability))})"),
            Terms.And(states.SelectMany(state => state.Select(entry => $"(> {entry.Probability} 0.0)")).Distinct()),
            Terms.And(
                BitString.OfWeight(length, 1).Select(qubit => $"(qubit{index} {Conditions.Bits(qubit, length)})")),
        ];
        return $"; {parameters}\n{Conditions.DefineResidue($"residue{index}", parameters.Gate)}"
            + $"(define-fun qubit{index} ((q (_ BitVec {length}))) Bool (and\n {means}\n "
            + $"{Terms.Apply("distinct", "true", erased.Length < 2 ? [] : erased)}))\n"
            + $"(define-fun code{index} () Bool (and\n {string.Join("\n ", conditions)}))\n";
    }

    private static string Real(Fraction value) => Conditions.Ratio(value.Numerator, value.Denominator);

    private static string RealSum(IEnumerable<string> terms) => Terms.Apply("+", "0.0", terms);
}
