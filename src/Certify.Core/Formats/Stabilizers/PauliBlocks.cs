using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Distance;
using Certify.Formats.Matrices;
using Certify.Formats.Printed;
using Certify.Recipes;

namespace Certify.Formats.Stabilizers;

/// <summary>The operators of one code, on qubits that count from 0. They need not commute.</summary>
/// <param name="Qubits">How many there are.</param>
/// <param name="Generators">In the order of the file.</param>
/// <param name="Place">Names a generator, by its index, for a message.</param>
internal sealed record PauliBlock(int Qubits, IReadOnlyList<PauliText> Generators, Func<int, string> Place)
{
    /// <summary>The operators that the file calls logical.</summary>
    public IReadOnlyList<Pauli> Logicals { get; init; } = [];

    public IReadOnlyList<string> Notes { get; init; } = [];
}

/// <summary>
/// Divides a file of Pauli strings into codes. An empty line ends one, unless labels say that it goes on.
/// </summary>
internal static class PauliBlocks
{
    public const int MaxGenerators = 1_000_000;

    /// <summary>A file of more codes than this is surely meant as many.</summary>
    private const int MaxParts = 1000;

    public static List<PauliBlock> Read(PrintedText file, ReadOptions options)
    {
        var codes = Codes(file);
        WrittenOperator[] all = [.. codes.SelectMany(code => code.Generators)];
        if (all.Length == 0)
        {
            throw new InputException(
                $"{file.Path} holds no generators, only operators that it labels as something else");
        }
        if (codes.Exists(code => code.Generators.Count > MaxGenerators)
            || all.Sum(written => (long)written.Text.Operator.Pauli.Weight) > MatrixEntries.MaxOnes)
        {
            throw new InputException($"{file.Path}: the file passes the limit of {MaxGenerators} generators in a code "
                + $"or {MatrixEntries.MaxOnes} letters X, Y and Z");
        }
        List<string> notes = [];
        if (codes.Count is > 1 and <= MaxParts && Dimension(all) is var (n, k))
        {
            bool isDoubleSpaced = codes.Count > 2 && codes.Count == all.Length;
            notes.Add(isDoubleSpaced
                ? $"{file.Path}: took the generators as one code, despite the empty lines between them"
                : $"{file.Path}: read {codes.Count} codes, as an empty line separates codes, but they look like the "
                    + $"{(codes.Count == 2 ? "halves" : "parts")} of one [[{n},{k}]] code; to read them so, remove the "
                    + "empty line between them");
            if (isDoubleSpaced)
            {
                codes[1..].ForEach(codes[0].Absorb);
                codes = codes[..1];
            }
        }
        if (file.Calls.SawQiskit)
        {
            notes.Add($"{file.Path}: counted the qubits from the left, where Qiskit counts from the right; n, k and d "
                + "are the same");
        }
        var blocks = codes.ConvertAll(code => Block(file, code, options));
        file.Skipped.RequireNoGenerator(
            blocks.Select(block => block.Qubits).ToHashSet(), all.Any(written => written.Text.IsIndexed),
                all.Length == 1);
        blocks[0] = blocks[0] with { Notes = [.. file.Skipped.Notes, .. notes, .. blocks[0].Notes] };
        return blocks;
    }

    private static List<PauliParagraph> Codes(PrintedText file)
    {
        List<PauliParagraph> paragraphs = [], codes = [];
        foreach (var section in file.Sections)
        {
            if (section.StartsParagraph || paragraphs.Count == 0)
            {
                paragraphs.Add(new(file));
                CodeFiles.RequireWithinLimits(file.Path, paragraphs.Count, 0);
            }
            paragraphs[^1].Add(section);
        }
        foreach (var paragraph in paragraphs)
        {
            file.Cancellation.ThrowIfCancellationRequested();
            paragraph.RequireOneCode();
            if (codes is [.., var last] && last.IsContinuedBy(paragraph))
            {
                last.Absorb(paragraph);
                continue;
            }
            codes.Add(paragraph);
        }
        return codes;
    }

    /// <summary>The n and k of the code that the operators generate together; null if they generate none.</summary>
    private static (int N, int K)? Dimension(WrittenOperator[] operators)
    {
        int n = operators.Max(written => written.Text.Length);
        Pauli[] paulis = [.. operators.Select(written => written.Text.Operator.Pauli)];
        if (!operators.All(written => written.Text.Fits(n)) || !MatrixCodes.Commute(n, paulis))
        {
            return null;
        }
        int rank = Elimination.Of(SparseMatrix.FromRows(2 * n, paulis.Select(pauli => pauli.ToSymplectic(n))))
            .Span.Basis.RowCount;
        int unused = operators.Any(written => written.Text.MentionsZero) ? 0 : 1;
        return (n - unused, n - unused - rank);
    }

    private static PauliBlock Block(PrintedText file, PauliParagraph code, ReadOptions options)
    {
        List<WrittenOperator> all = [.. code.Generators, .. code.Logicals];
        var dense = all.Find(written => !written.Text.IsIndexed);
        int first = FirstQubit(file, all, options, hasLength: dense is not null);
        PauliText[] texts = [.. all.Select(written =>
            first == 1 && written.Text.IsIndexed ? written.Text.CountedFromZero() : written.Text)];
        int qubits = dense?.Text.Length ?? texts.Max(text => text.Length);
        if (Array.FindIndex(texts, text => !text.Fits(qubits)) is >= 0 and int odd)
        {
            throw file.Error(all[odd].Row.Line, $"the generator is on {texts[odd].Length} qubits, and the one on line "
                + $"{dense!.Row.Line} on {qubits}; an empty line separates codes");
        }
        int count = code.Generators.Count;
        return new(qubits, texts[..count], row => $"generator {row + 1} ({file.Path}, line {all[row].Row.Line})")
        {
            Logicals = [.. texts[count..].Select(text => text.Operator.Pauli)],
            Notes = dense is not null ? []
                : [$"{file.Path}: took n = {qubits} from the highest qubit mentioned; a factor such as "
                + $"I{qubits + first} adds more"],
        };
    }

    private static int FirstQubit(PrintedText file, List<WrittenOperator> all, ReadOptions options, bool hasLength)
    {
        var indexed = all.FindAll(written => written.Text.IsIndexed);
        if (indexed.Count == 0)
        {
            return 0;
        }
        var zero = indexed.Find(written => written.Text.MentionsZero);
        if (zero is not null && options.FirstQubit == 1)
        {
            throw file.Error(zero.Row.Line, "the generator mentions qubit 0, against --first-qubit 1");
        }
        if (options.FirstQubit is null && zero is null && !hasLength)
        {
            throw file.Error(indexed[0].Row.Line,
                "no generator mentions qubit 0, so the qubits may count from 1; "
                    + "say --first-qubit 1 or --first-qubit 0");
        }
        return options.FirstQubit ?? 0;
    }
}
