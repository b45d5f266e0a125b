using Certify.Checker.Certificates;
using Certify.Checker.Stabilizer;
using Certify.Recipes;

namespace Certify.Families.Bruhat;

/// <summary>Three consecutive layers of a Bruhat interval as a CSS code (Brádler, arXiv:2603.16036).</summary>
internal sealed class BruhatRecipe : IRecipe
{
    public string Name => "bruhat";

    public string Example => "bruhat(group=A4, p=5)";

    public Subject Build(RecipeCall call, RecipeBuilder builder)
    {
        string groupText = call.Text("group");
        int rank = call.Integer("p", 0, CoxeterWord.MaxLength);
        string top = call.OptionalText("top") ?? "longest", bottom = call.OptionalText("bottom") ?? "id";
        call.RequireAllRead();
        var interval = Interval(
            CoxeterNames.TryParse(groupText) ?? CoxeterMatrixFile.Read(builder.PathToRead(groupText)),
            top,
            bottom);
        if (rank < 1 || rank >= interval.Height)
        {
            throw call.Error(
                $"p = {rank} needs a layer on each side, and the interval has ranks 0 to {interval.Height}, "
                    + "counted from its bottom");
        }
        BruhatLayer layer = new(interval, rank);
        return new CodeSubject(layer.Code) { Origin = new BruhatOrigin(layer, QubitLevel: 0) };
    }

    public static BruhatInterval Interval(CoxeterGroup group, string top = "longest", string bottom = "id")
    {
        int[] bottomWord = CoxeterWord.Parse(bottom, group.Rank);
        var ideal = top is "longest" or "w0"
            ? BruhatIdeal.OfWholeGroup(group)
            : BruhatIdeal.Below(group, CoxeterWord.Parse(top, group.Rank));
        return new(ideal, ideal.Bottom(bottomWord));
    }
}
