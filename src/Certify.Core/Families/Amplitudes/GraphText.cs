using Certify.Checker.Amplitudes;

namespace Certify.Families.Amplitudes;

/// <summary>
/// A codeword-stabilized code in a .kets file: a line <c>graph(1-2-3-1, 2-4)</c> of paths, and then a line
/// <c>codeword(0110)</c>, or <c>word(0110)</c>, for each state.
/// </summary>
internal static class GraphText
{
    public static bool Starts(KetsScanner line) =>
        line.IsNext("graph") || line.IsNext("codeword") || line.IsNext("word");

    public static GraphCode Parse(KetsScanner[] lines)
    {
        var edges = ReadEdges(lines[0]);
        if (lines.Length is 1 or > ExactCode.MaxStates + 1)
        {
            throw lines[0].Error(
                0, $"the graph needs from 1 to {ExactCode.MaxStates} lines such as codeword(0110) after it");
        }
        string[] words = [.. lines.Skip(1).Select(ReadWord)];
        int length = words[0].Length;
        if (Array.FindIndex(words, word => word.Length != length) is >= 0 and int other)
        {
            throw lines[other + 1].Error(
                0, $"this codeword has {words[other].Length} qubits, but the first has {length}");
        }
        if (edges.Any(edge => edge.Second >= length))
        {
            throw lines[0].Error(
                0, $"the graph has qubit {edges.Max(edge => edge.Second) + 1}, but a codeword has {length}");
        }
        return new(length, new(4, []), [.. edges], [.. words.Select(word => BitString.TryParse(word, length)!.Value)]);
    }

    public static string Of(GraphCode code) =>
        $"graph({string.Join(", ", code.Edges.Select(edge => $"{edge.First + 1}-{edge.Second + 1}"))})\n"
        + string.Concat(code.Words.Select(word => $"codeword({BitString.Text(word, code.Length)})\n"));

    private static SortedSet<(int First, int Second)> ReadEdges(KetsScanner line)
    {
        Open(line, "graph", "the codewords need a line such as graph(1-2-3-1) before them");
        SortedSet<(int First, int Second)> edges = [];
        for (bool more = line.Next != ')'; more; more = line.Accept(','))
        {
            int from = ReadQubit(line);
            line.Expect('-');
            do
            {
                int position = line.Position, to = ReadQubit(line);
                if (from == to || !edges.Add((Math.Min(from, to), Math.Max(from, to))))
                {
                    throw line.Error(position, $"the edge {from + 1}-{to + 1} is a loop, or is listed twice");
                }
                from = to;
            }
            while (line.Accept('-'));
        }
        Close(line);
        return edges;
    }

    private static int ReadQubit(KetsScanner line)
    {
        int position = line.Position;
        return int.TryParse(line.TakeWhile(char.IsAsciiDigit), out int qubit)
            && qubit is >= 1 and <= BitString.MaxLength
            ? qubit - 1
            : throw line.Error(position, $"expected a qubit from 1 to {BitString.MaxLength}");
    }

    private static string ReadWord(KetsScanner line)
    {
        string name = line.IsNext("word") ? "word" : "codeword";
        Open(line, name, "after a graph, each line is one codeword, such as codeword(0110)");
        int position = line.Position;
        string digits = line.TakeWhile(letter => letter is '0' or '1' or ' ').Replace(" ", "");
        if (digits.Length is 0 or > BitString.MaxLength)
        {
            throw line.Error(position, $"a codeword has from 1 to {BitString.MaxLength} bits");
        }
        Close(line);
        return digits;
    }

    private static void Open(KetsScanner line, string name, string otherwise)
    {
        int position = line.Position;
        if (line.TakeWhile(char.IsLetter) != name)
        {
            throw line.Error(position, otherwise);
        }
        line.Expect('(');
    }

    private static void Close(KetsScanner line)
    {
        line.Expect(')');
        if (!line.AtEnd)
        {
            throw line.Unexpected("the end of the line");
        }
    }
}
