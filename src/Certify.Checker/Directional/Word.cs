using System.Text;
using System.Text.RegularExpressions;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Algebra.Planar;

namespace Certify.Checker.Directional;

/// <summary>A direction word: the route that every ancilla follows, one of N, E, S, W for each step.</summary>
internal sealed partial record Word(string Letters)
{
    /// <summary>Clockwise. This is also the order in which words compare.</summary>
    public const string Alphabet = "NESW";
    public const int MaxLength = 64;

    public int Length => Letters.Length;

    /// <summary>Where the route ends, if it starts at the origin.</summary>
    public GridVector End => Letters.Aggregate(GridVector.Zero, (at, letter) => at + Step(letter));

    public static GridVector Step(char letter) => letter switch
    {
        'N' => new(0, 1),
        'E' => new(1, 0),
        'S' => new(0, -1),
        'W' => new(-1, 0),
        _ => throw new ArgumentOutOfRangeException(nameof(letter)),
    };

    public static char LetterOf(GridVector step) => Alphabet.First(letter => Step(letter) == step);

    /// <summary>
    /// Reads letters, each with an optional count, as in NE2N. Null for other text, or too many steps.
    /// </summary>
    public static Word? TryParse(string text)
    {
        if (!IsWellFormed(text))
        {
            return null;
        }
        StringBuilder letters = new();
        foreach (Match run in Run().Matches(text))
        {
            int count = 1;
            bool isReadable = run.Length == 1 || int.TryParse(run.ValueSpan[1..], out count);
            if (!isReadable || count > MaxLength - letters.Length)
            {
                return null;
            }
            letters.Append(run.Value[0], count);
        }
        return new(letters.ToString());
    }

    public static bool IsWellFormed(string text) =>
        text.Length > 0 && Run().Matches(text).Sum(run => run.Length) == text.Length;

    /// <summary>
    /// For each step, the sum of the positions before and after it: the data qubit that it touches, seen from the
    /// ancilla.
    /// </summary>
    public GridVector[] Offsets()
    {
        var offsets = new GridVector[Length];
        var at = GridVector.Zero;
        foreach (var (index, letter) in Letters.Index())
        {
            offsets[index] = 2 * at + Step(letter);
            at += Step(letter);
        }
        return offsets;
    }

    public override string ToString() => Repeat().Replace(Letters, run => $"{run.Value[0]}{run.Length}");

    [GeneratedRegex(@"\G[NESW]([1-9][0-9]*)?")]
    private static partial Regex Run();

    [GeneratedRegex(@"(.)\1+")]
    private static partial Regex Repeat();
}
