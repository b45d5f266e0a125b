using Certify.Checker.Certificates;
using Certify.Checker.Directional;
using Certify.Recipes;

namespace Certify.Families.Directional;

internal sealed class RouteRecipe : IRecipe
{
    public string Name => "route";

    public string Example => "route([(1,2),(3,2),(5,2)])";

    public Subject Build(RecipeCall call, RecipeBuilder builder)
    {
        var offsets = GridText.Vectors(call.Text("offsets"));
        if (offsets.Length is > 0 and <= Word.MaxLength)
        {
            return new RouteSubject(offsets);
        }
        throw call.Error($"list from 1 to {Word.MaxLength} offsets");
    }
}
