namespace Certify.Checker.Algebra.Planar;

/// <summary>
/// A subgroup of the square grid, spanned by (Width, 0) and (Twist, Height). The form is unique, so equal lattices
/// are equal values. A width or height of 0 means that the vector is missing and the index is infinite.
/// </summary>
internal sealed record GridLattice
{
    private GridLattice(int width, int twist, int height) => (Width, Twist, Height) = (width, twist, height);

    public int Width { get; }

    public int Twist { get; }

    public int Height { get; }

    public GridVector[] Basis =>
        [.. new GridVector[] { new(Width, 0), new(Twist, Height) }.Where(vector => vector != GridVector.Zero)];

    /// <summary>The number of cosets; null if there are infinitely many.</summary>
    public int? Index => Width == 0 || Height == 0 ? null : Width * Height;

    /// <summary>One point of each coset, row by row from y = 0. Empty if the index is infinite.</summary>
    public IEnumerable<GridVector> Cosets =>
        Enumerable.Range(0, Index ?? 0).Select(number => new GridVector(number % Width, number / Width));

    public static GridLattice Of(int width, int height, int twist = 0) => Span([new(width, 0), new(twist, height)]);

    public static GridLattice Span(IEnumerable<GridVector> generators)
    {
        long width = 0;
        (long X, long Y) slanted = (0, 0);
        foreach (var generator in generators)
        {
            (long X, long Y) next = (generator.X, generator.Y);
            while (next.Y != 0)
            {
                long quotient = slanted.Y / next.Y;
                (slanted, next) = (next, (slanted.X - quotient * next.X, slanted.Y - quotient * next.Y));
            }
            width = (long)System.Numerics.BigInteger.GreatestCommonDivisor(width, next.X);
            slanted = slanted.Y < 0 ? (-slanted.X, -slanted.Y) : slanted;
            slanted.X = Remainder(slanted.X, width);
        }
        return new((int)width, (int)slanted.X, (int)slanted.Y);
    }

    /// <summary>The smallest lattice that holds this one and the vectors.</summary>
    public GridLattice With(IEnumerable<GridVector> vectors) => Span(Basis.Concat(vectors));

    /// <summary>The same point for every point of a coset.</summary>
    public GridVector Reduce(GridVector point)
    {
        long y = Remainder(point.Y, Height), turns = Height == 0 ? 0 : (point.Y - y) / Height;
        return new((int)Remainder(point.X - turns * Twist, Width), (int)y);
    }

    /// <summary>The place of the point's coset in <see cref="Cosets"/>.</summary>
    public int CosetOf(GridVector point)
    {
        var (x, y) = Reduce(point);
        return y * Width + x;
    }

    public bool Contains(GridVector vector) => Reduce(vector) == GridVector.Zero;

    /// <summary>As in 16x8, or 8x6+4 with a twist.</summary>
    public override string ToString() => Twist == 0 ? $"{Width}x{Height}" : $"{Width}x{Height}+{Twist}";

    private static long Remainder(long value, long modulus) =>
        modulus == 0 ? value : (value % modulus + modulus) % modulus;
}
