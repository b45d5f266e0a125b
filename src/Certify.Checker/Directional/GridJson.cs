using Certify.Checker.Algebra.Planar;
using Certify.Checker.Certificates;

namespace Certify.Checker.Directional;

/// <summary>
/// Words, vectors and polynomials in JSON. A vector is [x, y], and a polynomial the list of its exponent pairs.
/// </summary>
internal static class GridJson
{
    public const int MaxVectors = 10_000, MaxCoordinate = 10_000;

    public static Json ToJson(this GridVector vector) => new[] { vector.X, vector.Y };

    public static Json ToJson(this IEnumerable<GridVector> vectors) => Json.Array(vectors, ToJson);

    public static GridVector Vector(this JsonField json, int limit = MaxCoordinate)
    {
        if (json.Integers() is [int x, int y] && Math.Max(Math.Abs((long)x), Math.Abs((long)y)) <= limit)
        {
            return new(x, y);
        }
        throw json.Error($"must be a pair of whole numbers from {-limit} to {limit}");
    }

    public static GridVector[] Vectors(this JsonField json, int limit = MaxCoordinate)
    {
        if (json.Items.Count() <= MaxVectors)
        {
            return [.. json.Items.Select(item => item.Vector(limit))];
        }
        throw json.Error($"lists more than {MaxVectors} pairs");
    }

    public static Word Word(this JsonField json) => Directional.Word.TryParse(json.Text())
        ?? throw json.Error($"must be a word of at most {Directional.Word.MaxLength} steps, such as NE2N");
}
