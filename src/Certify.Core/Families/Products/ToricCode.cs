using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Recipes;

namespace Certify.Families.Products;

/// <summary>Kitaev's code on an r x r torus: [[2r^2, 2, r]].</summary>
internal sealed class ToricCode : IRecipe
{
    public string Name => "toric";

    public string Example => "toric(5)";

    public Subject Build(RecipeCall call, RecipeBuilder builder)
    {
        int r = call.Integer("size", 1, 1000);
        var line = Enumerable.Range(0, r);
        var subject = BicycleCode.Build(new(r, r, 0), [(0, 0), (0, -1)], [(0, 0), (-1, 0)]);
        return subject with
        {
            Symmetries =
            [
                .. subject.Symmetries,
                Permutation.Of(2 * r * r, qubit => (qubit < r * r ? r * r : 0) + qubit % r * r + qubit / r % r),
            ],
            LikelyLogicals = [new Pauli([.. line.Select(i => i * r)], [])],
        };
    }
}
