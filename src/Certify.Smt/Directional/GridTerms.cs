using Certify.Checker.Algebra.Planar;
using Certify.Checker.Directional;
using static Certify.Smt.Terms;

namespace Certify.Smt.Directional;

/// <summary>Points as pairs of integer terms. A route is at (x0, y0), (x1, y1), and so on.</summary>
internal static class GridTerms
{
    public static (string X, string Y) Point(GridVector point) => (Integer(point.X), Integer(point.Y));

    public static (string X, string Y) Position(int step) => ($"x{step}", $"y{step}");

    /// <summary>The offset of the step that starts at the given position.</summary>
    public static (string X, string Y) Offset(int step) => ($"(+ x{step} x{step + 1})", $"(+ y{step} y{step + 1})");

    public static string Same((string X, string Y) left, (string X, string Y) right) =>
        $"(and (= {left.X} {right.X}) (= {left.Y} {right.Y}))";

    public static string Among((string X, string Y) point, IEnumerable<GridVector> points) =>
        Or(points.Select(other => Same(point, Point(other))));

    public static string DefineRoute(Word word) =>
        Define("x0", "Int", "0")
        + Define("y0", "Int", "0")
        + string.Concat(
            word.Letters.Select(
                (letter, step) =>
                    Define($"x{step + 1}", "Int", $"(+ x{step} {Integer(Word.Step(letter).X)})")
                    + Define($"y{step + 1}", "Int", $"(+ y{step} {Integer(Word.Step(letter).Y)})")));
}
