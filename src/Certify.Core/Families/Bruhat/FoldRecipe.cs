using Certify.Checker.Certificates;
using Certify.Recipes;

namespace Certify.Families.Bruhat;

/// <summary>
/// The folded code. <c>m=5</c> and <c>m=7</c>, the numbers of layers in Brádler's table, stand for merged and separate
/// ends.
/// </summary>
internal sealed class FoldRecipe : IRecipe
{
    public string Name => "fold";

    public string Example => "fold(bruhat(group=C2^8, p=4), ends=merged)";

    public Subject Build(RecipeCall call, RecipeBuilder builder) =>
        new Folding(BruhatLayer.Argument(call, builder, reach: 2)).Code(
            (call.OptionalText("ends") ?? call.OptionalText("m") ?? "merged") switch
            {
                "merged" or "5" => true,
                "separate" or "7" => false,
                var other => throw call.Error($"ends must be merged (m=5) or separate (m=7), not '{other}'"),
            });
}

/// <summary>The code formed by the metachecks of the fold with separate ends.</summary>
internal sealed class MetacheckRecipe : IRecipe
{
    public string Name => "metacheck";

    public string Example => "metacheck(bruhat(group=C2^12, p=6))";

    public Subject Build(RecipeCall call, RecipeBuilder builder) =>
        new Folding(BruhatLayer.Argument(call, builder, reach: 3)).MetacheckCode();
}
