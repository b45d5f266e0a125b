namespace Certify.Checker.Algebra.Planar;

/// <summary>A point or a displacement of the square grid.</summary>
internal readonly record struct GridVector(int X, int Y)
{
    public static GridVector Zero => default;

    public bool HasEvenSum => (X + Y) % 2 == 0;

    /// <summary>Each coordinate halved and rounded down.</summary>
    public GridVector Half => new(X >> 1, Y >> 1);

    public static GridVector operator +(GridVector left, GridVector right) => new(left.X + right.X, left.Y + right.Y);

    public static GridVector operator -(GridVector left, GridVector right) => new(left.X - right.X, left.Y - right.Y);

    public static GridVector operator -(GridVector vector) => new(-vector.X, -vector.Y);

    public static GridVector operator *(int factor, GridVector vector) => new(factor * vector.X, factor * vector.Y);

    /// <summary>The vectors that occur an odd number of times, by x and then y.</summary>
    public static GridVector[] OddOnes(IEnumerable<GridVector> vectors) =>
        [
            .. vectors
                .CountBy(vector => vector)
                .Where(entry => entry.Value % 2 == 1)
                .Select(entry => entry.Key)
                .OrderBy(vector => (vector.X, vector.Y)),
        ];

    public static string Describe(IEnumerable<GridVector> vectors) => $"{{{string.Join(",", vectors)}}}";

    public override string ToString() => $"({X},{Y})";
}
