using Certify.Auditing;
using Certify.Proving;
using Certify.Recipes;

namespace Certify.Families.Bruhat;

/// <summary>
/// Looks for a seed, and a count if none is given, at which a splice has the parameters of a published row.
/// </summary>
internal sealed class SpliceFamily : IRandomFamily
{
    public bool Handles(string recipe)
    {
        if (RecipeCall.TryParse(recipe) is not { Name: "splice" } call)
        {
            return false;
        }
        call.Text("code");
        return SpliceRecipe.ReadPlan(call).Seed is null;
    }

    public Reach Search(RandomRow row, RecipeBuilder builder, ProverOptions options)
    {
        var call = RecipeCall.TryParse(row.Recipe)!;
        string code = call.Text("code");
        var plan = SpliceRecipe.ReadPlan(call);
        call.RequireAllRead();
        return new RowSearch(row, Splicer.Of(builder.Build(code), plan.Kind), plan, options).Run(code);
    }
}
