using static Certify.Tests.Files.MatrixForms;

namespace Certify.Tests.Files;

/// <summary>
/// How programs print generators, and how people type them. A generator comes as a string such as XZZXI.
/// </summary>
internal static class PauliForms
{
    /// <summary>Forms that must always be read.</summary>
    public static readonly Dictionary<string, Func<string[], string>> Clear = new()
    {
        ["lines"] = rows => Lines(rows),
        ["Python list"] = rows => $"[{Join(", ", rows, Quoted)}]",
        ["Python source"] = rows => $"stabilizers = [{Join(",\n    ", rows, Quoted)}]",
        ["Python set"] = rows => $"{{{Join(", ", rows, row => $"\"{row}\"")}}}",
        ["Python dict"] = rows => $"{{{string.Join(", ", rows.Select((row, at) => $"'g{at}': '{row}'"))}}}",
        ["Python letters"] = rows => $"[{Join(", ", rows, row => $"[{Join(", ", row, letter => $"'{letter}'")}]")}]",
        ["JSON"] = rows => $"{{\"name\": \"a code\", \"n\": {rows[0].Length}, \"generators\": "
            + $"[{Join(",", rows, row => $"\"{row}\"")}]}}",
        ["YAML"] = rows => $"name: a code\nstabilizers:\n{Lines(rows, row => $"  - {row}")}",
        ["NumPy print"] = rows => $"[{Join("\n ", rows.Chunk(3), line => Join(" ", line, Quoted))}]",
        ["NumPy repr"] = rows => $"array([{Join(", ", rows, Quoted)}], dtype='<U{rows[0].Length}')",
        ["Stim print"] = rows => Lines(rows, Stim),
        ["Stim print on one line"] = rows => Join(" ", rows, Stim),
        ["Stim repr"] = rows => $"[{Join(", ", rows, row => $"stim.PauliString(\"{Stim(row)}\")")}]",
        ["Qiskit"] = rows => $"PauliList([{Join(",\n           ", rows.Chunk(2), line => Join(", ", line, Quoted))}])",
        ["QuantumClifford"] = rows => Lines(rows, row => $"+ {row.Replace('I', '_')}"),
        ["Julia display"] = rows => $"{rows.Length}-element Vector{{String}}:\n{Lines(rows, row => $" \"{row}\"")}",
        ["MATLAB cells"] = rows => $"S = {{{Join("; ", rows, Quoted)}}};",
        ["pandas series"] = rows => $"{Indexed(rows, (row, at) => $"{at}    {row}")}\ndtype: object",
        ["pandas CSV"] = rows => $",generator\n{Indexed(rows, (row, at) => $"{at},{row}")}",
        ["letters in CSV"] = rows => Lines(rows, row => Letters(row, ",")),
        ["spaced letters"] = rows => Lines(rows, row => Letters(row.Replace('I', '.'), " ")),
        ["labels"] = rows => Indexed(rows, (row, at) => $"g{at + 1} = {row}"),
        ["labels in words"] = rows =>
            $"A code\n{Indexed(rows, (row, at) => $"Stabilizer {at + 1}: {Letters(row, " ")}")}",
        ["labels on one line"] = rows => string.Join(", ", rows.Select((row, at) => $"S_{at + 1} = {row}")) + ".",
        ["labels in two columns"] = rows =>
            Join("\n", rows.Index().Chunk(2), line => Join("   ", line, item => $"M{item.Index}: {item.Item}")),
        ["bare labels in two columns"] = rows =>
            Join("\n", rows.Index().Chunk(2), line => Join("  ", line, item => $"g{item.Index} {item.Item}")),
        ["numbered list"] = rows => Indexed(rows, (row, at) => $"{at + 1}) {row}"),
        ["commas"] = rows => Join(",\n", rows.Chunk(3), line => string.Join(", ", line)),
        ["semicolons"] = rows => string.Join("; ", rows),
        ["sentence"] = rows => $"The generators are: {string.Join(", ", rows[..^1])} and {rows[^1]}",
        ["angle brackets"] = rows => $"S = <{string.Join(", ", rows)}>",
        ["angle brackets, wrapped"] = rows => $"⟨{Join(",\n ", rows, row => Letters(row, "⊗"))}⟩",
        ["Markdown table"] = rows =>
            $"| Name | Operator |\n|--|--|\n{Indexed(rows, (row, at) => $"| g{at} | `{row}` |")}",
        ["LaTeX products"] = rows =>
            "\\begin{align*}\n"
            + Indexed(rows, (row, at) => $"g_{{{at}}} &= {Letters(row, " \\otimes ")}, \\\\")
            + "\n\\end{align*}",
        ["LaTeX group"] = rows =>
            $"$\\mathcal{{S}} = \\left\\langle {Join(",\\, ", rows, row => $"\\mathtt{{{row}}}")} \\right\\rangle$.",
        ["LaTeX table"] = rows => "\\begin{tabular}{c|c}\nName & Operator \\\\ \\hline\n"
            + $"{Indexed(rows, (row, at) => $"$M_{at}$ & ${Letters(row, "$ & $")}$ \\\\")}\n\\end{{tabular}}",
        ["indexed"] = rows => Join(", ", rows, row => Factors(row, "*", (letter, qubit) => $"{letter}{qubit}")),
        ["indexed with spaces"] = rows =>
            $"[{Join(", ", rows, row => Quoted(Factors(row, " ", (letter, qubit) => $"{letter}{qubit}")))}]",
        ["indexed in LaTeX"] = rows => $"\\langle "
            + $"{Join(", ", rows, row => Factors(row, " ", (letter, qubit) => $"{letter}_{{{qubit}}}"))} \\rangle",
        ["indexed by sigma"] = rows => Lines(rows, row =>
            Factors(row, " ", (letter, qubit) => $"\\sigma^{char.ToLowerInvariant(letter)}_{{{qubit}}}")),
        ["PennyLane"] = rows =>
            $"[{Join(", ", rows, row => Factors(row, " @ ", (letter, qubit) => $"{letter}({qubit})"))}]",
        ["X|Z"] = rows => Lines(rows, row => $"[{Cells(Part(row, 'X'), " ")}|{Cells(Part(row, 'Z'), " ")}]"),
        ["X|Z with labels"] = rows => Indexed(rows, (row, at) => $"g{at} = ({Part(row, 'X')} | {Part(row, 'Z')})"),
        ["X|Z in LaTeX"] = rows =>
            $"\\left(\\begin{{array}}{{{new string('c', rows[0].Length)}|{new string('c', rows[0].Length)}}}\n"
            + $"{Join(" \\\\\n", rows, row => Cells(Part(row, 'X') + Part(row, 'Z'), " & "))}\n\\end{{array}}\\right)",
    };

    /// <summary>Forms in which only spaces part generators or their blocks. They may be refused.</summary>
    public static readonly Dictionary<string, Func<string[], string>> Spaced = new()
    {
        ["one line"] = rows => string.Join(' ', rows),
        ["two columns"] = rows => Join("\n", rows.Chunk(2), line => string.Join(" ", line)),
        ["two columns of letters"] = rows =>
            Join("\n", rows.Chunk(2), line => Join("    ", line, row => Letters(row, " "))),
        ["two columns, indexed"] = rows => Join("\n", rows.Chunk(2), line =>
            Join("\t", line, row => Factors(row, " ", (letter, qubit) => $"{letter}{qubit}"))),
        ["blocks of three"] = rows => Lines(rows, row => Join(" ", row.Chunk(3), block => new(block))),
    };

    private static string Quoted(string row) => $"'{row}'";

    private static string Stim(string row) => $"+{row.Replace('I', '_')}";

    private static string Letters(string row, string separator) => string.Join(separator, row.ToCharArray());

    private static string Part(string row, char part) =>
        string.Concat(row.Select(letter => letter == part || letter == 'Y' ? '1' : '0'));

    private static string Factors(string row, string separator, Func<char, int, string> print) =>
        Join(separator, row.Index().Where(factor => factor.Item != 'I'), factor => print(factor.Item, factor.Index));
}
