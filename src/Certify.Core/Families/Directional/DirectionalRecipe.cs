using Certify.Checker.Algebra.Planar;
using Certify.Checker.Certificates;
using Certify.Checker.Directional;
using Certify.Recipes;

namespace Certify.Families.Directional;

/// <summary>One code; with <c>torus=all</c> the codes on every torus; with no torus the word itself.</summary>
internal sealed class DirectionalRecipe : IRecipe
{
    private const long MaxEntries = 4_000_000;

    public string Name => "directional";

    public string Example => "directional(word=NE2NE2N, torus=24x12)";

    public Subject Build(RecipeCall call, RecipeBuilder builder)
    {
        var word = WordText.Parse(call.Text("word"));
        string? torus = call.OptionalText("torus"), layout = call.OptionalText("layout");
        int? twist = call.OptionalInteger("twist", int.MinValue, int.MaxValue);
        string? period = call.OptionalText("period");
        if (torus is null)
        {
            if ((layout, twist, period) is not (null, null, null))
            {
                throw call.Error("torus= is missing");
            }
            return new WordSubject(word) { Name = $"word-{word}" };
        }
        if (torus.Equals("all", StringComparison.OrdinalIgnoreCase))
        {
            if (twist is null && ReadLayout(layout, period).Shortest() == Layout.Row)
            {
                return new FamilySubject(word) { Name = $"directional-{word}-all" };
            }
            throw call.Error("torus=all covers every twist, and the row layout only");
        }
        return Place(word, GridText.Lattice(torus, "torus", twist), ReadLayout(layout, period)).ToSubject();
    }

    /// <summary>Refuses a layout that does not fit the torus.</summary>
    public static DirectionalCode Place(Word word, GridLattice torus, Layout layout)
    {
        DirectionalCode code = new(word, torus, layout);
        if ((long)code.Qubits * word.Length > MaxEntries)
        {
            throw new InputException(
                $"the checks of {word} on {code.Torus} would have more than the limit of {MaxEntries} entries");
        }
        if (!code.LayoutFitsTorus)
        {
            throw new InputException(
                $"the torus {code.Torus} glues X ancillas of the {code.Layout} layout to Z ancillas: "
                    + $"its sides must be sums of {string.Join(" and ", code.Layout.Symmetries().Basis)}");
        }
        return code;
    }

    public static Layout ReadLayout(string? layout, string? period) =>
        Layout.Parse(layout ?? "row", period is null ? null : GridText.Lattice(period, "period"));
}
