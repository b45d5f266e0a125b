using Certify.Checker.Stabilizer;
using Certify.Formats.Matrices;
using Certify.Recipes;

namespace Certify.Formats.Stabilizers;

/// <summary>One generator a line. An empty line ends a code, and a line of whole numbers may stand before one.</summary>
internal static class PauliStrings
{
    public const int MaxGenerators = 1_000_000;

    public static bool Recognises(DataText data) => data.Filled.Take(2).Any(line =>
        line.Text.TrimStart('+', '-', '[', '\'', ' ', '.') is [var first, ..] && "IXYZixyz_".Contains(first));

    public static IEnumerable<FileEntry> Read(DataText data, ReadOptions options)
    {
        List<SourceLine> block = [];
        var notes = data.Notes;
        bool heading = false;
        int letters = 0;
        foreach (var line in data.Lines.Append(new(data.Path, 0, "")))
        {
            // Only a code's first line can be its heading: elsewhere, numbers are a slip.
            heading = block.Count == 0 && !heading && line.Words() is { Length: >= 3 } words && words.All(word => word.All(char.IsAsciiDigit));
            if (line.Text.Length > 0 && !heading)
            {
                letters += line.Text.AsSpan().CountAny("XYZxyz");
                block.Add(block.Count < MaxGenerators && letters <= MatrixEntries.MaxOnes ? line
                    : throw line.Error($"the file passes the limit of {MaxGenerators} generators in a code or {MatrixEntries.MaxOnes} letters X, Y and Z"));
            }
            else if (block.Count > 0)
            {
                var code = ReadCode(block, options);
                yield return new(code with { Notes = [.. notes, .. code.Notes] });
                (block, notes) = ([], []);
            }
        }
    }

    /// <summary>Refuses generators that anticommute, or whose written signs leave no state.</summary>
    public static CodeSubject ToCode(int qubits, IReadOnlyList<PauliText> strings, Func<int, string> place)
    {
        SignedPauli[] generators = [.. strings.Select(text => text.Operator)];
        var subject = MatrixCodes.FromGenerators(qubits, [.. generators.Select(generator => generator.Pauli)], place);
        if (Array.FindIndex(generators, generator => generator.Phase % 2 == 1) is >= 0 and int imaginary)
        {
            throw new InputException($"{place(imaginary)} has an imaginary sign, so its square is -I and it stabilizes no state");
        }
        if (subject.Code is CssCode && generators.All(generator => generator.Phase == 0)
            || SignedPauli.Contradictions(qubits, generators).DefaultIfEmpty(-1).First() is not (>= 0 and int row))
        {
            return subject;
        }
        return strings.Any(text => text.HasSign)
            ? throw new InputException($"{place(row)} is minus a product of other generators, so the group contains -I and stabilizes no state; change its sign")
            : subject with { Notes = [$"{place(row)} is minus a product of other generators; as no signs are written, all were taken up to sign"] };
    }

    private static CodeSubject ReadCode(List<SourceLine> lines, ReadOptions options)
    {
        PauliText[] strings = [.. lines.Select(line => PauliText.Parse(line.Text, line.Error))];
        int dense = Array.FindIndex(strings, text => !text.IsIndexed);
        int qubits = dense >= 0 ? strings[dense].Length : strings.Max(text => text.Length);
        if (Array.FindIndex(strings, text => !text.Fits(qubits)) is >= 0 and int odd)
        {
            throw lines[odd].Error($"the generator is on {strings[odd].Length} qubits, and the one on line {lines[dense].Number} on {qubits}; an empty line separates codes");
        }
        if (dense >= 0)
        {
            return ToCode(qubits, strings, Place);
        }
        int zero = Array.FindIndex(strings, text => text.MentionsZero);
        int first = options.FirstQubit ?? (zero >= 0 ? 0
            : throw lines[0].Error("no generator mentions qubit 0, so the qubits may count from 1; say --first-qubit 1 or --first-qubit 0"));
        if (first == 1)
        {
            strings = zero >= 0 ? throw lines[zero].Error("the generator mentions qubit 0, against --first-qubit 1") : [.. strings.Select(CountedFromZero)];
        }
        var subject = ToCode(qubits - first, strings, Place);
        return subject with { Notes = [.. subject.Notes, $"{lines[0].Path}: took n = {qubits - first} from the highest qubit mentioned; a factor such as I{qubits} adds more"] };

        string Place(int row) => $"generator {row + 1} ({lines[row].Path}, line {lines[row].Number})";
    }

    private static PauliText CountedFromZero(PauliText text) => text with
    {
        Operator = text.Operator with { Pauli = new([.. text.Operator.Pauli.X.Select(qubit => qubit - 1)], [.. text.Operator.Pauli.Z.Select(qubit => qubit - 1)]) },
    };
}
