using System.Numerics;
using Certify.Algebra;
using Certify.Checker.Amplitudes;
using Certify.Checker.Certificates;
using Certify.Formats;
using Fractions;

namespace Certify.Families.Amplitudes;

/// <summary>Reads a .kets file: one logical state a line.</summary>
internal static class KetsParser
{
    public const int MaxCharacters = 16 << 20;

    /// <exception cref="InputException">The text is wrong, or its states are not orthonormal.</exception>
    public static AmplitudeSubject Parse(string text, string path)
    {
        var (code, lines) = ParseStates(text, path);
        if (new PauliElements(code).FindNonOrthonormalPair(default) is not var (row, column))
        {
            return new(code);
        }
        string product = SourceLine.Quote($"{code.Element(row, default(PauliMask), column)}");
        throw new InputException(
            row == column
                ? $"{path}, line {lines[row]}: state {row} is not normalised: its squared norm is {product}, not 1"
                : $"{path}, lines {lines[row]} and {lines[column]}: "
                    + $"states {row} and {column} are not orthogonal: their inner product is {product}");
    }

    /// <summary>The states as written, orthonormal or not, and the line of each.</summary>
    public static (AmplitudeCode Code, int[] Lines) ParseStates(string text, string path)
    {
        if (text.Length > MaxCharacters)
        {
            throw new InputException($"{path}: larger than the limit of {MaxCharacters >> 20} MB for kets");
        }
        KetsNeeds needs = new();
        List<(int Line, KetsExpression State)> states = [];
        foreach (var scanner in text.Split('\n')
                .Select((line, index) => new KetsScanner(path, index + 1, line))
                .Where(scanner => !scanner.IsBlank))
        {
            states.Add(states.Count < AmplitudeCode.MaxStates ? (scanner.Line, new KetsGrammar(scanner, needs).State())
                : throw scanner.Error(0, $"there are more than the limit of {AmplitudeCode.MaxStates} states"));
        }
        KetsArithmetic arithmetic = new(
            states.Count > 0
                ? InFile(path, () => NumberField.Containing(needs.Orders, needs.Squares))
                : throw new InputException(
                    $"{path} holds no states; write one on each line, such as sqrt(1/2)|00> + sqrt(1/2)|11>"));
        var amplitudes = states.ConvertAll(line => line.State.Evaluate(arithmetic));
        return (
            InFile(path, () => new AmplitudeCode(needs.Length, arithmetic.Ring, amplitudes)),
            [.. states.Select(line => line.Line)]);
    }

    private static T InFile<T>(string path, Func<T> build)
    {
        try
        {
            return build();
        }
        catch (Exception error) when (error is InputException or RejectedException)
        {
            throw new InputException($"{path}: {error.Message}");
        }
    }
}

/// <summary>What the lines read so far ask of the field, and the length of their kets.</summary>
internal sealed class KetsNeeds
{
    public const int MaxKets = 1 << 18;

    private BigInteger kets;

    public HashSet<int> Orders { get; } = [];

    public HashSet<Fraction> Squares { get; } = [];

    /// <summary>Evaluates the arguments of sqrt and zeta.</summary>
    public KetsArithmetic Rationals { get; } = new(new(4, []));

    public int Length { get; private set; }

    /// <summary>Returns what is wrong with so many more kets of this length, if anything.</summary>
    public string? CountKets(int length, BigInteger count)
    {
        (Length, kets) = (kets.IsZero ? length : Length, kets + count);
        return length > BitString.MaxLength ? $"this ket has more than the limit of {BitString.MaxLength} qubits"
            : length != Length ? $"this ket has {length} qubits, but the first has {Length}"
            : kets > MaxKets ? $"there are more than the limit of {MaxKets} kets"
            : null;
    }
}
