using System.Text.RegularExpressions;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Amplitudes;
using Certify.Formats;
using Certify.Recipes;

namespace Certify.Families.Amplitudes;

/// <summary>
/// The value of <c>--gate</c>: one gate for all qubits (<c>T</c>), one for each (<c>T,Tdg,S,I</c>), or
/// <c>m=8,w=[1,7,2,0]</c>.
/// </summary>
internal static partial class GateText
{
    public static DiagonalGate Parse(string text, int length)
    {
        var gate = text.Contains('=')
            ? FromWeights(text)
            : FromNames(text.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries), text);
        if (gate.Weights.Length == length)
        {
            return gate;
        }
        if (gate.Weights is not [int only])
        {
            throw new InputException($"the gate acts on {gate.Weights.Length} qubits, but the code has {length}");
        }
        return gate with { Weights = [.. Enumerable.Repeat(only, length)] };
    }

    private static DiagonalGate FromWeights(string text)
    {
        var call = RecipeCall.TryParse($"gate({text})")!;
        var gate = ReadGate(call);
        call.RequireAllRead();
        return gate;
    }

    private static DiagonalGate FromNames(string[] names, string text)
    {
        var matches = Array.ConvertAll(names, name => Named().Match(name));
        if (names.Length == 0 || !matches.All(match => match.Success))
        {
            throw new InputException(
                $"{SourceLine.Quote(text)} is not a gate; write one of I, Z, S, T, Sdg, "
                    + "Tdg or T^3 for all qubits or for each, or weights such as m=16,w=[1,2,3]");
        }
        int[] eighths =
        [
            .. matches.Select(match =>
                Integers.Mod(
                    (1 << "TSZI".IndexOf(char.ToUpperInvariant(match.Value[0])))
                        * (
                            match.Groups["inverse"].Success ? -1
                            : match.Groups["power"].Success ? int.Parse(match.Groups["power"].Value)
                            : 1),
                    8)),
        ];
        int unit = eighths.Aggregate(8, Integers.Gcd);
        return new(8 / unit, [.. eighths.Select(weight => weight / unit)]);
    }

    [GeneratedRegex(@"^[IZSTizst]((?<inverse>dg|†)|\^(?<power>-?[0-9]{1,6}))?\z")]
    private static partial Regex Named();

    /// <summary>Reads <c>m=</c> and <c>w=</c>.</summary>
    public static DiagonalGate ReadGate(RecipeCall call)
    {
        int modulus = call.Integer("m", 1, DiagonalGate.MaxModulus);
        return new(modulus, ResidueList(call, "w", call.Text("w"), modulus));
    }

    public static int[] ResidueList(RecipeCall call, string key, string text, int modulus)
    {
        string[] entries = (text is ['[', .., ']'] or ['(', .., ')'] ? text[1..^1] : throw Wrong())
            .Replace('−', '-')
            .Split(',');
        return [.. (entries.Length > 1 ? entries : entries[0].Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Select(entry => long.TryParse(entry, out long value) ? Integers.Mod(value, modulus) : throw Wrong())];

        InputException Wrong() => call.Error($"{key} must be a list of whole numbers such as [0,1,2], not '{text}'");
    }
}
