using Certify.Checker.Certificates;
using Certify.Recipes;

namespace Certify.Families.Stabilizer;

/// <summary>Two files as one code.</summary>
internal sealed class CssRecipe : IRecipe
{
    public string Name => "css";

    public string Example => "css(hx.mtx, hz.mtx)";

    public Subject Build(RecipeCall call, RecipeBuilder builder) => builder.ReadFiles(call.Text("hx"), call.Text("hz"));
}
