using System.Buffers;
using System.Text.RegularExpressions;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Stabilizer;

namespace Certify.Formats.Stabilizers;

/// <summary>One Pauli string as written: dense, as in -XZ_Y, or indexed, as in X0*Z2.</summary>
/// <param name="Operator">Its value.</param>
/// <param name="Length">One more than the last qubit that it mentions.</param>
/// <param name="IsIndexed">Whether it numbers its qubits, and so does not give their count.</param>
/// <param name="MentionsZero">Whether it mentions qubit 0.</param>
/// <param name="HasSign">Whether a sign is written.</param>
internal sealed partial record PauliText(SignedPauli Operator, int Length, bool IsIndexed, bool MentionsZero,
    bool HasSign)
{
    private static readonly SearchValues<char> KnownLetters = SearchValues.Create("IXYZ_.");

    private static readonly SearchValues<char> Separators = SearchValues.Create(" \t,;*⊗'[]");

    public static PauliText Parse(string text, Func<string, InputException> error)
    {
        if (text.Split(',', ';') is [_, _, ..] cells && cells.Count(cell => cell.Count(char.IsLetter) > 1) > 1)
        {
            throw error($"{SourceLine.Quote(text)} is a list, where one Pauli string is needed");
        }
        string letters = text.AsSpan().ContainsAny(Separators)
            ? string.Concat(text.Where(letter => !Separators.Contains(letter))) : text;
        int phase = letters is ['-', ..] ? 2 : 0, start = letters is ['+' or '-', ..] ? 1 : 0;
        // In a string of lower-case letters, a leading i is the identity.
        if (letters[start..] is ['i', not (>= '0' and <= '9'), ..] && letters.Any(char.IsUpper))
        {
            (phase, start) = (phase + 1, start + 1);
        }
        letters = letters[start..].ToUpperInvariant();
        if (letters.Length is 0 or > StabilizerCode.MaxQubits)
        {
            throw error($"a Pauli string must have from 1 to {StabilizerCode.MaxQubits} letters");
        }
        if (!letters.Any(char.IsAsciiDigit))
        {
            if (letters.AsSpan().IndexOfAnyExcept(KnownLetters) is >= 0 and int wrong)
            {
                throw error(
                    $"{SourceLine.Quote(letters[wrong..(wrong + 1)])}, at position {wrong + 1}, is not one "
                        + "of I, X, Y, Z and _");
            }
            return new(
                new(new(Where(letters, 'X'), Where(letters, 'Z')), phase),
                letters.Length,
                IsIndexed: false,
                MentionsZero: true,
                start > 0);
        }
        var factors = Factor().Matches(letters);
        if (factors.Sum(factor => factor.Length) != letters.Length)
        {
            throw error($"{SourceLine.Quote(text)} is not a Pauli string such as XZ_Y or X0*Z1*Y3");
        }
        int[] qubits = [.. factors.Select(factor =>
            int.TryParse(factor.Groups[1].ValueSpan, out int qubit) && qubit < StabilizerCode.MaxQubits
            ? qubit : throw error($"a qubit's number must be below {StabilizerCode.MaxQubits}"))];
        if (text.Trim().Contains(' ') && !text.AsSpan().ContainsAny('*', '⊗')
            && qubits.Distinct().Count() < qubits.Length)
        {
            throw error($"{SourceLine.Quote(text)} names a qubit twice; put commas between generators, "
                + "or * between the factors of one");
        }
        var product = SignedPauli.Product(factors.Zip(qubits, (factor, qubit) => new SignedPauli(
            new(factor.Value[0] is 'X' or 'Y' ? [qubit] : [], factor.Value[0] is 'Z' or 'Y' ? [qubit] : []), 0)));
        return new(product with { Phase = (product.Phase + phase) % 4 }, qubits.Max() + 1, IsIndexed: true,
            qubits.Contains(0), start > 0);
    }

    public bool Fits(int qubits) => IsIndexed ? Length <= qubits : Length == qubits;

    /// <summary>The same operator, if its qubits were counted from 1.</summary>
    public PauliText CountedFromZero() => this with
    {
        Operator = Operator with { Pauli = new(Lowered(Operator.Pauli.X), Lowered(Operator.Pauli.Z)) },
        Length = Length - 1,
    };

    private static int[] Lowered(int[] qubits) => Array.ConvertAll(qubits, qubit => qubit - 1);

    private static int[] Where(string letters, char part) =>
        [.. Enumerable.Range(0, letters.Length).Where(qubit => letters[qubit] == part || letters[qubit] == 'Y')];

    [GeneratedRegex(@"\G[IXYZ]_?([0-9]+)")]
    private static partial Regex Factor();
}
