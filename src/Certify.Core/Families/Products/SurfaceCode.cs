using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Stabilizer;
using Certify.Recipes;

namespace Certify.Families.Products;

/// <summary>The rotated surface code on a d x d grid, numbered row by row: [[d^2, 1, d]].</summary>
internal sealed class SurfaceCode : IRecipe
{
    public string Name => "surface";

    public string Example => "surface(5)";

    public Subject Build(RecipeCall call, RecipeBuilder builder)
    {
        int d = call.Integer("size", 1, 1000);
        var line = Enumerable.Range(0, d);
        var inner = Enumerable.Range(0, d - 1);
        int[] outer = [-1, d - 1];
        var bulk = inner.SelectMany(row => inner.Select(column => (row, column)));
        var topAndBottom = outer.SelectMany(row => inner.Select(column => (row, column)));
        var sides = outer.SelectMany(column => inner.Select(row => (row, column)));
        return new CodeSubject(
            new CssCode(Checks(bulk.Concat(topAndBottom), parity: 0), Checks(bulk.Concat(sides), parity: 1)))
        {
            Symmetries = [Permutation.Of(d * d, qubit => d * d - 1 - qubit)],
            Duality = Permutation.Of(d * d, qubit => qubit % d * d + d - 1 - qubit / d),
            LikelyLogicals = [new([.. line.Select(row => row * d)], []), new([], [.. line])],
        };

        // A face is named by its top left corner, and the faces alternate like a chessboard.
        SparseMatrix Checks(IEnumerable<(int Row, int Column)> faces, int parity) => SparseMatrix.FromRows(d * d, faces
            .Where(face => ((face.Row + face.Column) & 1) == parity)
            .Select(face =>
                from row in new[] { face.Row, face.Row + 1 }
                from column in new[] { face.Column, face.Column + 1 }
                where row >= 0 && row < d && column >= 0 && column < d
                select row * d + column));
    }
}
