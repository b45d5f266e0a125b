using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Stabilizer;
using Certify.Checker.Subsystem;
using Certify.Recipes;

namespace Certify.Families.Subsystem;

/// <summary>
/// The Bacon-Shor code on a grid of a rows and b columns, numbered row by row. Its gauge generators are XX on vertical
/// neighbours and ZZ on horizontal ones, so dX = b and dZ = a.
/// </summary>
internal sealed class BaconShorCode : IRecipe
{
    private const int MaxSide = 100;

    public string Name => "bacon-shor";

    public string Example => "bacon-shor(3, 3)";

    public Subject Build(RecipeCall call, RecipeBuilder builder)
    {
        int rows = call.Integer("a", 1, MaxSide);
        int columns = call.OptionalInteger("b", 1, MaxSide) ?? rows;
        int n = rows * columns;
        var vertical = Enumerable.Range(0, n - columns).Select(int[] (qubit) => [qubit, qubit + columns]);
        var horizontal = Enumerable.Range(0, n)
            .Where(qubit => qubit % columns < columns - 1)
            .Select(int[] (qubit) => [qubit, qubit + 1]);
        return new SubsystemCode(new CssCode(SparseMatrix.FromRows(n, vertical), SparseMatrix.FromRows(n, horizontal)));
    }
}
