using Certify.Checker.Certificates;
using static Certify.Smt.Terms;

namespace Certify.Smt.Distance;

/// <summary>The last query about a code: its claims follow from what the queries before it showed.</summary>
internal static class ClaimQuery
{
    /// <param name="quantities">Those that the relations name.</param>
    /// <param name="relations">Terms that hold by a definition, or by a step that is taken as given.</param>
    /// <param name="shown">What the earlier queries showed.</param>
    /// <param name="claimed">What is to follow.</param>
    /// <param name="script">Takes the query.</param>
    public static void Add(
        IEnumerable<Quantity> quantities,
        IEnumerable<string> relations,
        IReadOnlyList<Fact> shown,
        IReadOnlyList<Fact> claimed,
        SmtScript script)
    {
        var names = shown.Concat(claimed).Select(fact => fact.Quantity).Union(quantities).Select(Name);
        script.Refute(
            "The claims follow from the queries above.",
            "QF_LIA",
            Declare("Int", names)
                + string.Concat(relations.Concat(shown.Select(Holds)).Select(Assert))
                + BitVectors.AssertNotAll(claimed.Select(Holds)));
    }

    public static string Name(Quantity quantity) => $"code.{quantity}";

    /// <summary>Says that d is the lesser of dX and dZ.</summary>
    public static string LesserSide() =>
        $"(= {Name(Quantity.D)} (ite (<= {Name(Quantity.DX)} {Name(Quantity.DZ)}) {Name(Quantity.DX)} "
        + $"{Name(Quantity.DZ)}))";

    private static string Holds(Fact fact) => fact.Bounds switch
    {
        { IsExact: true } => $"(= {Name(fact.Quantity)} {Integer(fact.Bounds.Lower)})",
        { Upper: Bounds.Unbounded } => $"(>= {Name(fact.Quantity)} {Integer(fact.Bounds.Lower)})",
        var (lower, upper) => $"(<= {Integer(lower)} {Name(fact.Quantity)} {Integer(upper)})",
    };
}
