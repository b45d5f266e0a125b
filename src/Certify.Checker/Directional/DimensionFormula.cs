using Certify.Checker.Algebra.Planar;
using Certify.Checker.Certificates;

namespace Certify.Checker.Directional;

/// <summary>
/// What a torus glued by (Lx, 0) and (Twist, Ly) leaves modulo the periods of a <see cref="DimensionFormula"/>.
/// </summary>
internal readonly record struct TorusClass(int Lx, int Twist, int Ly);

/// <summary>k on the tori with these remainders; null matches any.</summary>
internal sealed record DimensionRule(int? Lx, int? Twist, int? Ly, int K)
{
    public bool Matches(TorusClass torus) =>
        (Lx ?? torus.Lx) == torus.Lx && (Twist ?? torus.Twist) == torus.Twist && (Ly ?? torus.Ly) == torus.Ly;
}

/// <summary>
/// k on every torus with even Lx, twist and Ly: that of the first rule that matches. Lx and the twist are taken
/// modulo <paramref name="PeriodX"/>, and Ly modulo <paramref name="PeriodY"/>.
/// </summary>
internal sealed record DimensionFormula(int PeriodX, int PeriodY, IReadOnlyList<DimensionRule> Rules, int Otherwise)
{
    public const int MaxPeriod = 64;

    /// <summary>The most that the number of classes times the cells of the <see cref="Box"/> may be.</summary>
    public const int MaxWork = 50_000;

    /// <summary>The periods in steps of u and v.</summary>
    public GridLattice Box => GridLattice.Of(PeriodX / 2, PeriodY / 2);

    /// <summary>Lx varies slowest and Ly fastest.</summary>
    public IEnumerable<TorusClass> Classes =>
        from lx in Enumerable.Range(0, PeriodX / 2)
        from twist in Enumerable.Range(0, PeriodX / 2)
        from ly in Enumerable.Range(0, PeriodY / 2)
        select new TorusClass(2 * lx, 2 * twist, 2 * ly);

    public bool IsWithinLimit => Classes.Count() * Box.Index <= MaxWork;

    public int this[TorusClass torus] => Rules.FirstOrDefault(rule => rule.Matches(torus))?.K ?? Otherwise;

    public int this[GridLattice torus] =>
        this[new TorusClass(torus.Width % PeriodX, torus.Twist % PeriodX, torus.Height % PeriodY)];

    public static DimensionFormula Read(JsonField json)
    {
        var (periodX, periodY) = (Period(json["periodX"]), Period(json["periodY"]));
        DimensionFormula formula = new(
            periodX,
            periodY,
            [.. json["rules"].Items.Select(Rule)],
            json["otherwise"].Integer());
        if (formula.IsWithinLimit && formula.Rules.Count <= formula.Classes.Count())
        {
            return formula;
        }
        throw json.Error("has periods that are too long, or more rules than cases");

        DimensionRule Rule(JsonField rule) =>
            new(
                rule.Optional("Lx")?.Integer(0, periodX - 1),
                rule.Optional("twist")?.Integer(0, periodX - 1),
                rule.Optional("Ly")?.Integer(0, periodY - 1),
                rule["k"].Integer());

        static int Period(JsonField period)
        {
            if (period.Integer(2, MaxPeriod) % 2 != 0)
            {
                throw period.Error("must be even");
            }
            return period.Integer();
        }
    }

    /// <summary>What a rule asks for: a name, its modulus and its remainder.</summary>
    public IEnumerable<(string Name, int Modulus, int Remainder)> Conditions(DimensionRule rule) =>
        from condition in new (string Name, int Modulus, int? Remainder)[]
        {
            ("Lx", PeriodX, rule.Lx),
            ("twist", PeriodX, rule.Twist),
            ("Ly", PeriodY, rule.Ly),
        }
        where condition.Remainder is not null
        select (condition.Name, condition.Modulus, condition.Remainder!.Value);

    public Json ToJson() =>
        Json.Object(
            ("periodX", PeriodX),
            ("periodY", PeriodY),
            (
                "rules",
                Json.Array(Rules, rule =>
                    Json.Object([
                        .. Conditions(rule).Select(condition => (condition.Name, (Json?)condition.Remainder)),
                        ("k", rule.K),
                    ]))),
            ("otherwise", Otherwise));

    public override string ToString() =>
        "k = " + string.Concat(Rules.Select(rule => $"{rule.K} if {Describe(rule)}, else ")) + Otherwise;

    private string Describe(DimensionRule rule) =>
        string.Join(
            " and ",
            Conditions(rule)
                .Select(condition =>
                    condition.Remainder == 0
                        ? $"{condition.Modulus} | {condition.Name}"
                        : $"{condition.Name} = {condition.Remainder} mod {condition.Modulus}")
                .DefaultIfEmpty("true"));
}
