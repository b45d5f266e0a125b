using Certify.Checker.Algebra;
using Certify.Checker.Algebra.Planar;
using Certify.Checker.Directional;
using static Certify.Lean.LeanText;

namespace Certify.Lean.Directional;

/// <summary>Words, points and bases of relations as Lean terms.</summary>
internal static class DirectionalText
{
    /// <summary>The library's names are used without their namespace from here on.</summary>
    public static void Open(LeanScript script, string module)
    {
        script.Import($"Certify.Directional.{module}");
        script.Write("open Certify.Directional");
    }

    public static string DefineWord(LeanScript script, Word word) =>
        script.Define("word", "List Letter", List(word.Letters.Select(letter => $"Letter.{letter}")));

    public static string Point(GridVector point) => $"({point.X}, {point.Y})";

    public static string Points(IEnumerable<GridVector> points) => List(points.Select(Point));

    /// <summary>A <c>Basis</c>, for a copy of the matrix whose columns are renumbered as given.</summary>
    public static string Basis(RelationBasis basis, SparseMatrix matrix, Func<int, int> renumber) =>
        $"({Matrix(basis.Relations.Zip(basis.Pivots, Fronted))}, "
        + $"{List(basis.Steps.Select(step => $"({List(step.Columns.Select(renumber))}, {List(Fronted(matrix.Syndrome(step.Columns), step.Row))})"))})";

    private static IEnumerable<int> Fronted(int[] support, int first) =>
        support.Where(other => other != first).Prepend(first);
}
