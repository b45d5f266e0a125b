using System.Text.RegularExpressions;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Algebra.Planar;
using Certify.Checker.Directional;
using Certify.Checker.Stabilizer;

namespace Certify.Families.Directional;

/// <summary>Tori and lists of vectors, as users write them.</summary>
internal static partial class GridText
{
    /// <summary>
    /// Reads 16x8, or 8x6+4 for a twist of 4. The lattice keeps the checkerboard of data and ancillas.
    /// </summary>
    public static GridLattice Lattice(string text, string role, int? twist = null)
    {
        var match = Sides().Match(text.Replace('−', '-'));
        if (!match.Success)
        {
            throw new InputException(
                $"'{text}' is not a {role}: write its two sides, as in 16x8, or 8x6+4 with a twist of 4");
        }
        if (match.Groups[3].Success && twist is not null)
        {
            throw new InputException($"the {role} {text} has a twist already; give it once");
        }
        var (width, height) = (int.Parse(match.Groups[1].Value), int.Parse(match.Groups[2].Value));
        int shift = match.Groups[3].Success ? int.Parse(match.Groups[3].Value) : twist ?? 0;
        if (width == 0 || height == 0 || (long)width * height > 2L * StabilizerCode.MaxQubits)
        {
            throw new InputException(
                $"the {role} {text} must have positive sides and at most {2 * StabilizerCode.MaxQubits} sites");
        }
        var lattice = GridLattice.Of(width, height, shift);
        if (!lattice.Basis.All(vector => vector.HasEvenSum))
        {
            throw new InputException(
                $"the {role} {lattice} glues data qubits to ancillas: its width, "
                    + "and its height plus its twist, must be even");
        }
        return lattice;
    }

    /// <summary>Reads pairs such as [(1,2),(3,-2)], in square brackets, braces or neither.</summary>
    public static GridVector[] Vectors(string text)
    {
        string inner = string.Concat(
            text.Replace('−', '-').Where(letter => !char.IsWhiteSpace(letter) && letter is not ('$' or '\\')));
        inner = inner is ['[', .., ']'] or ['{', .., '}'] ? inner[1..^1] : inner;
        var pairs = Pair().Matches(inner);
        if (pairs.Sum(pair => pair.Length) != inner.Length)
        {
            throw new InputException($"'{text}' is not a list of pairs of whole numbers, such as [(1,2),(3,2)]");
        }
        GridVector[] vectors =
        [
            .. pairs.Select(pair => new GridVector(int.Parse(pair.Groups[1].Value), int.Parse(pair.Groups[2].Value))),
        ];
        if (!vectors.All(vector => Math.Max(Math.Abs(vector.X), Math.Abs(vector.Y)) <= GridJson.MaxCoordinate))
        {
            throw new InputException($"a coordinate in '{text}' is beyond the limit of {GridJson.MaxCoordinate}");
        }
        return vectors;
    }

    [GeneratedRegex(@"^\s*([0-9]{1,9})\s*[xX×]\s*([0-9]{1,9})\s*([+-][0-9]{1,9})?\s*\z")]
    private static partial Regex Sides();

    [GeneratedRegex(@"\G\(([+-]?[0-9]{1,9}),([+-]?[0-9]{1,9})\)(,|\z)")]
    private static partial Regex Pair();
}
