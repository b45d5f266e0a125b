using System.Text.RegularExpressions;

namespace Certify.Formats.Printed;

/// <summary>
/// Replaces a call that only wraps its data, such as array(..., dtype=int), by the data. Any other function might
/// change the data, and is refused.
/// </summary>
internal sealed partial class Calls(string path)
{
    /// <summary>Whether a class of Qiskit was met, whose strings have qubit 0 on the right.</summary>
    public bool SawQiskit { get; private set; }

    public List<Token> Unwrap(List<Token> tokens)
    {
        if (!tokens.Exists(token => token.IsGroup))
        {
            return tokens;
        }
        List<Token> result = [];
        for (int at = 0; at < tokens.Count; at++)
        {
            var token = tokens[at];
            if (at + 1 == tokens.Count || !IsCall(token, tokens[at + 1]))
            {
                result.Add(token);
                continue;
            }
            int end = at + 1;
            while (end + 1 < tokens.Count && (tokens[end + 1] is { IsGroup: true, Gap: 0 } or { Text: "!" }
                || tokens[end].Text == "!"))
            {
                end++;
            }
            if (!Conversion().IsMatch(token.Text))
            {
                result.Add(Data(token, tokens[(at + 1)..end], tokens[end]) with { Gap = token.Gap });
            }
            at = end;
        }
        return result;
    }

    private static bool IsCall(Token name, Token next)
    {
        if (name is not { Kind: TokenKind.Word, IsQuoted: false } || !next.IsGroup || next.IsEnvironment)
        {
            return false;
        }
        return next.Gap == 0 && !Words.IsData(name) && !Words.IsSign(name.Text) || Wrapper().IsMatch(name.Text);
    }

    /// <param name="function">The name.</param>
    /// <param name="types">What stands between it and its arguments, as in Matrix{Int}(...) or GF(2)(...).</param>
    /// <param name="arguments">The last bracket.</param>
    private Token Data(Token function, List<Token> types, Token arguments)
    {
        if (Collection().IsMatch(function.Text))
        {
            return arguments;
        }
        if (!Wrapper().IsMatch(function.Text))
        {
            throw Error(function, $"Certify does not evaluate {SourceLine.Quote(Token.Spell([function, arguments]))}; "
                + "print the result, and give that");
        }
        SawQiskit |= function.Text is "Pauli" or "PauliList" or "SparsePauliOp" or "StabilizerState";
        RequireBinary(function, Token.Spell([function, .. types]));
        RequireBinary(function, Token.Spell([function, arguments with { Items = [.. arguments.Items.Take(4)] }]));
        List<int> sizes = [];
        if (types is [{ Text: "(" } space, { Text: "!" }])
        {
            // Magma: KMatrixSpace(GF(2), 3, 7) ! [...].
            Split(space.Items).ForEach(argument => ReadSetting(function, argument, sizes));
            return Shaped(arguments, sizes);
        }
        // Julia's Bool[1 0; 0 1] has no arguments; Mathematica's MatrixForm[{...}] has one.
        if (arguments.Text == "[" && !arguments.Items.Exists(item => item.Text == "{"))
        {
            return arguments;
        }
        Token? data = null;
        foreach (var argument in Split(arguments.Items))
        {
            var value = argument is [{ Text: "data" or "pauli" or "stabilizers" }, { Kind: TokenKind.Assign }, ..]
                ? argument[2..] : argument;
            bool isField = FieldNames.IsName(Token.Spell(value.Take(3)));
            if (data is null && !isField && IsData(value, arguments) && Unwrap(value) is [var only])
            {
                data = only;
                continue;
            }
            ReadSetting(function, argument, data is null ? sizes : null);
        }
        if (data is null)
        {
            throw Error(function, $"{SourceLine.Quote(Token.Spell([function, arguments]))} holds no rows");
        }
        return Shaped(IsPythonArray(function) ? Unwrapped(data) : data, sizes);
    }

    private static bool IsData(List<Token> value, Token arguments) => value switch
    {
        [{ IsWord: true } word] => word.IsQuoted || arguments.Items.Count == 1,
        [.., { IsGroup: true }] => !value.Exists(token => token.Kind == TokenKind.Assign),
        _ => false,
    };

    private void ReadSetting(Token function, List<Token> argument, List<int>? sizes)
    {
        string text = Token.Spell(argument);
        // MATLAB's gf(H, m) is over GF(2^m).
        text = function.Text == "gf" && Words.IsWholeNumber(text) ? $"GF(2^{text})" : text;
        RequireBinary(function, text);
        if (sizes is { Count: < 2 } && Words.IsWholeNumber(text))
        {
            sizes.Add(int.Parse(text));
            return;
        }
        if (Modulus().Match(text) is { Success: true } modulus && modulus.Groups[1].Value != "2")
        {
            throw Error(function, FieldNames.Refusal($"GF({modulus.Groups[1]})"));
        }
        if (!FieldNames.IsName(text) && !Setting().IsMatch(text))
        {
            throw Error(function, $"Certify does not know what {SourceLine.Quote(text)} means to "
                + $"{SourceLine.Quote(function.Text)}; print the result, and give that");
        }
    }

    private void RequireBinary(Token function, string text)
    {
        if (FieldNames.IsName(text) && !FieldNames.IsBinary(text))
        {
            throw Error(function, FieldNames.Refusal(text));
        }
    }

    /// <summary>Sage and Magma fill a matrix of given size from a flat list, row by row.</summary>
    private Token Shaped(Token data, List<int> sizes)
    {
        if (sizes.Count == 0)
        {
            return data;
        }
        int nestedRows = data.Items.Count(item => item.IsGroup);
        if (nestedRows > 0)
        {
            return nestedRows == sizes[0] ? data : throw Error(data, $"the list has {nestedRows} rows, not {sizes[0]}");
        }
        Token[] entries = [.. data.Items.Where(item => item.Kind is not (TokenKind.Comma or TokenKind.LineEnd))
            .SelectMany(item => item.Kind != TokenKind.Bits ? [item]
                : item.Text.Select(digit => item with { Kind = TokenKind.Word, Text = digit == '1' ? "1" : "0" }))];
        // With one size, Sage means the rows and Magma the columns.
        if (sizes is not [int rows, int columns] || (long)rows * columns != entries.Length || columns == 0)
        {
            throw Error(data,
                $"a flat list of {entries.Length} entries needs its numbers of rows and columns before it");
        }
        return data with { Items = [.. entries.Chunk(columns).Select(row => data with { Items = [.. row] })] };
    }

    // In Python a flat list is one row, wherever its lines end.
    private static bool IsPythonArray(Token function) => function.Text.EndsWith("array", StringComparison.Ordinal);

    private static Token Unwrapped(Token data) => data.Items.Exists(item => item.IsGroup || item.IsQuoted) ? data
        : data with { Items = data.Items.FindAll(item => item.Kind != TokenKind.LineEnd) };

    private static List<List<Token>> Split(List<Token> items)
    {
        List<List<Token>> arguments = [[]];
        foreach (var item in items.Where(item => item.Kind != TokenKind.LineEnd))
        {
            if (item.Kind == TokenKind.Comma)
            {
                arguments.Add([]);
                continue;
            }
            arguments[^1].Add(item);
        }
        return arguments.FindAll(argument => argument.Count > 0);
    }

    private InputException Error(Token place, string problem) => new SourceLine(path, place.Line, "").Error(problem);

    [GeneratedRegex(
        @"^(?:\w+\.)*(?:(?:as|nd|field|bit|dense)?array|(?:immutable|bit|mutabledense|sparse)?matrix|mat|vector"
        + @"|tensor|gf2?|(?:cs[rc]|coo|lil)_(?:matrix|array)|sparse|full|logical|bool_?|u?int[0-9]*|float[0-9]*|double"
        + @"|str_?|string|list|tuple|set|dataframe|series|(?:matrix|table)form|grid|[kr]matrixspace|mod"
        + @"|(?:dense)?pauli(?:string|list)?|sparsepauliop|stabilizer(?:state|code|group)?|from_stabilizers)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Wrapper();

    [GeneratedRegex(@"^(?:\w+\.)*(?:dict|Dict|CSSCode|css_code)$")]
    private static partial Regex Collection();

    [GeneratedRegex(@"^\.(?:astype|tolist|toarray|todense|copy)$")]
    private static partial Regex Conversion();

    [GeneratedRegex(@"^(?:order ?= ?)?([0-9]+(?:\^[0-9]+)?)$")]
    private static partial Regex Modulus();

    [GeneratedRegex(@"^(?:(?:dtype|shape|device|sparse|copy|coeffs|allow_\w+) ?=.*|(?:order ?= ?)?2|ZZ|QQ|Integers\(\)"
        + @"|(?:\w+\.)?(?:bool_?|u?int[0-9]*|float[0-9]*))$")]
    private static partial Regex Setting();
}
