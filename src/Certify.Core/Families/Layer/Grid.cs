namespace Certify.Families.Layer;

/// <summary>
/// The grid that holds the input's qubits, in doubled coordinates: a vertex has even coordinates, the midpoint of an
/// edge one odd coordinate, the centre of a square two. A point is one number, and numbers sort as their coordinates
/// do.
/// </summary>
/// <param name="Axes">One, two or three.</param>
/// <param name="Length">The number of vertices on a line.</param>
internal readonly record struct Grid(int Axes, int Length)
{
    /// <summary>One more than a line needs, so that a step off the grid lands on no point of it.</summary>
    public int Radix => 2 * Length;

    /// <summary>Every point is below this.</summary>
    public int Size => Stride(0) * Radix;

    public static Grid Smallest(int axes, int vertices)
    {
        int length = 1;
        while (System.Numerics.BigInteger.Pow(length, axes) < vertices)
        {
            length = axes == 1 ? vertices : length + 1;
        }
        return new(axes, length);
    }

    public int Stride(int axis) => (Axes - axis) switch { 1 => 1, 2 => Radix, _ => Radix * Radix };

    public int Coordinate(int point, int axis) => point / Stride(axis) % Radix;

    public int With(int point, int axis, int coordinate) =>
        point + (coordinate - Coordinate(point, axis)) * Stride(axis);

    /// <summary>The vertex whose coordinates are the digits of the number, least significant first.</summary>
    public int Vertex(int number)
    {
        int point = 0;
        for (int axis = 0; axis < Axes; axis++, number /= Length)
        {
            point += 2 * (number % Length) * Stride(axis);
        }
        return point;
    }

    public int OddCoordinates(int point)
    {
        int count = 0;
        for (; point > 0; point /= Radix)
        {
            count += point & 1;
        }
        return count;
    }

    /// <summary>The two vertices of an edge, the lower one first.</summary>
    public (int Low, int High) Ends(int edge)
    {
        int axis = 0;
        while (Coordinate(edge, axis) % 2 == 0)
        {
            axis++;
        }
        return (edge - Stride(axis), edge + Stride(axis));
    }

    /// <summary>The vertices and edges of the line along the axis from a point whose coordinate there is 0.</summary>
    public IEnumerable<int> Line(int start, int axis)
    {
        int stride = Stride(axis);
        return Enumerable.Range(0, Radix - 1).Select(step => start + step * stride);
    }

    /// <summary>The fewest edges between two vertices.</summary>
    public int Distance(int from, int to)
    {
        int steps = 0;
        for (int axis = 0; axis < Axes; axis++)
        {
            steps += Math.Abs(Coordinate(from, axis) - Coordinate(to, axis));
        }
        return steps / 2;
    }

    /// <summary>The edges passed, in order, in going from each corner to the next along the axes in turn.</summary>
    public List<int> Path(params ReadOnlySpan<int> corners)
    {
        List<int> edges = [];
        int at = corners[0];
        foreach (int corner in corners)
        {
            for (int axis = 0; axis < Axes; axis++)
            {
                int step = Math.Sign(Coordinate(corner, axis) - Coordinate(at, axis)) * Stride(axis);
                for (; Coordinate(at, axis) != Coordinate(corner, axis); at += 2 * step)
                {
                    edges.Add(at + step);
                }
            }
        }
        return edges;
    }
}
