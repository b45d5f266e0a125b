namespace Certify.Tests.Files;

/// <summary>How programs print a binary matrix. A row comes as a string of digits.</summary>
internal static class MatrixForms
{
    public static readonly Dictionary<string, Func<string[], string>> All = new()
    {
        ["digits"] = rows => Lines(rows),
        ["Python list"] = rows => $"H = [{Join(", ", rows, row => $"[{Cells(row, ", ")}]")}]",
        ["Python tuples"] = rows => $"({Join(",\n ", rows, row => $"({Cells(row, ", ")})")},)",
        ["Python strings"] = rows => $"[{Join(", ", rows, row => $"'{row}'")}]",
        ["Python dict"] = rows =>
            $"{{'n': {rows[0].Length}, 'H': [{Join(", ", rows, row => $"[{Cells(row, ", ")}]")}]}}",
        ["Python source"] = rows => $"import numpy as np\n\nH = "
            + $"np.array([\n{Lines(rows, row => $"    [{Cells(row, ",")}],  # a row")}\n], dtype=np.uint8) % 2",
        ["NumPy print"] = rows => $"[{Join("\n ", rows, row => $"[{Wrapped(row, 36, " ", "\n  ")}]")}]",
        ["NumPy print of reals"] = rows =>
            $"[{Join("\n ", rows, row => $"[{Wrapped(row, 24, " ", "\n  ", "0.", "1.")}]")}]",
        ["NumPy print of Booleans"] = rows =>
            $"[{Join("\n ", rows, row => $"[{Wrapped(row, 12, " ", "\n  ", "False", " True")}]")}]",
        ["NumPy repr"] = rows => $">>> H\narray({Nested(rows)},\n      dtype=uint8)\n>>>",
        ["NumPy rows one by one"] = rows => Lines(rows, row => $"array([{Wrapped(row, 22, ", ", ",\n       ")}])"),
        ["NumPy scalars"] = rows =>
            $"[{Join(", ", rows, row => $"[{Cells(row, ", ", "np.int64(0)", "np.int64(1)")}]")}]",
        ["galois"] = rows => $"Out[3]:\nGF({Nested(rows)}, order=2)",
        ["pandas print"] = rows =>
            $"   {Numbers(rows, "  ")}\n{Indexed(rows, (row, at) => $"{at}  {Cells(row, "  ")}")}",
        ["pandas CSV"] = rows => $",{Numbers(rows, ",")}\n{Indexed(rows, (row, at) => $"{at},{Cells(row, ",")}")}",
        ["pandas CSV without index"] = rows => $"{Numbers(rows, ",")}\n{Lines(rows, row => Cells(row, ","))}",
        ["pandas CSV with names"] = rows =>
            $"check,q{Numbers(rows, ",q")}\n{Indexed(rows, (row, at) => $"{at},{Cells(row, ",")}")}",
        ["CSV with decimal commas"] = rows => Lines(rows, row => Cells(row, ";", "0,0", "1,0")),
        ["R"] = rows => $"    {Join(" ", Enumerable.Range(1, rows[0].Length), column => $"[,{column}]")}\n"
            + Indexed(rows, (row, at) => $"[{at + 1},]    {Cells(row, "    ")}"),
        ["Julia literal"] = rows => $"H = Bool[{Join("; ", rows, row => Cells(row, " "))}]",
        ["Julia display"] = rows =>
            $"julia> H\n{Size(rows)} Matrix{{Int64}}:\n{Lines(rows, row => $" {Cells(row, "  ")}")}",
        ["Julia sparse display"] = rows => $"{Size(rows)} SparseMatrixCSC{{Bool, Int64}} with 9 stored entries:\n"
            + Lines(rows, row => $" {Cells(row, "  ", "⋅")}"),
        ["Julia session"] = rows =>
            $"julia> H = [{Join("; ", rows, row => Cells(row, " "))}]\n{Size(rows)} Matrix{{Int64}}:\n"
            + Lines(rows, row => $" {Cells(row, "  ")}"),
        ["Oscar"] = rows => $"matrix(GF(2), [{Join("; ", rows, row => Cells(row, " "))}])",
        ["MATLAB literal"] = rows => $"H = [{Join("\n     ", rows, row => Cells(row, " "))}];  % the checks",
        ["MATLAB literal with commas"] = rows =>
            $"H = logical([{Join("; ...\n  ", rows, row => Wrapped(row, 30, ",", ", ...\n  "))}]);",
        ["MATLAB display"] = rows => $">> H\n\nH =\n\n  {Size(rows)} logical array\n\n{ColumnBlocks(rows, 13)}",
        ["GAP display"] = rows => $"gap> Display(H);\n{Lines(rows, row => " " + Wrapped(row, 39, " ", "\\\n ", "."))}",
        ["GAP list"] = rows =>
            $"[ {Join(", \n  ", rows, row => $"[ {Wrapped(row, 8, ", ", ", \n      ", "0*Z(2)", "Z(2)^0")} ]")} ]",
        ["GAP source"] = rows => $"H := {Nested(rows)} * Z(2);;",
        ["Magma print"] = rows =>
            $"> H;\n{Lines(rows, row => $"[{Wrapped(row, rows.Length == 1 ? 999 : 39, " ", "\n    ")}]")}",
        ["Magma flat list"] = rows =>
            $"H := Matrix(GF(2), {rows.Length}, {rows[0].Length}, [{Wrapped(string.Concat(rows), 17, ",", ",\n")}]);",
        ["Magma coercion"] = rows =>
            $"KMatrixSpace(GF(2),{rows.Length},{rows[0].Length}) ! [{Cells(string.Concat(rows), ",")}];",
        ["Sage source"] = rows => $"sage: H = matrix(GF(2), {Nested(rows)})",
        ["Sage vectors"] = rows => $"[\n{Join(",\n", rows, row => $"({Cells(row, ", ")})")}\n]",
        ["SymPy"] = rows => Join("\n⎢   ⎥\n", rows, row => $"⎢{Cells(row, "  ")}⎥"),
        ["Mathematica"] = rows =>
            $"Out[2]= {{{Join(", ", rows, row => $"{{{Wrapped(row, 20, ", ", ", \n  ")}}}")}}} // MatrixForm",
        ["LaTeX matrix"] = rows => $"\\[ H = "
            + $"\\begin{{pmatrix}}\n{Join(" \\\\\n", rows, row => Wrapped(row, 15, " & ", " &\n "))}"
            + $"\n\\end{{pmatrix}}. \\]",
        ["LaTeX array"] = rows =>
            $"\\begin{{equation}}\\label{{h}}\nH = \\left[\\begin{{array}}{{*{{{rows[0].Length}}}{{c}}}}"
            + $"{Join("\\\\[2pt]", rows, row => Cells(row, "&", "\\cdot"))}\\end{{array}}\\right]\n\\end{{equation}}",
        ["LaTeX table"] = rows =>
            $"\\begin{{tabular}}{{l|c}}\n\\toprule\n & $q_{{{Numbers(rows, "}$ & $q_{")}}}$ \\\\ \\hline\n"
            + $"{Indexed(rows, (row, at) => $"$s_{{{at}}}$ & {Cells(row, " & ")} \\\\")}"
            + $"\n\\bottomrule\n\\end{{tabular}}",
        ["Markdown table"] = rows =>
            $"| | {Numbers(rows, " | ")} |\n|---|---|\n{Indexed(rows, (row, at) => $"| {at} | {Cells(row, " | ")} |")}",
        ["labelled rows"] = rows => Indexed(rows, (row, at) => $"row {at + 1}: {Cells(row, " ")}"),
    };

    public static string Join<T>(string separator, IEnumerable<T> items, Func<T, string> print) =>
        string.Join(separator, items.Select(print));

    public static string Lines(string[] rows, Func<string, string>? print = null) =>
        Join("\n", rows, print ?? (row => row));

    public static string Indexed(string[] rows, Func<string, int, string> print) =>
        string.Join('\n', rows.Select(print));

    public static string Cells(string row, string separator, string zero = "0", string one = "1") =>
        Join(separator, row, digit => digit == '1' ? one : zero);

    private static string Wrapped(string row, int width, string separator, string lineEnd, string zero = "0",
        string one = "1") =>
        Join(lineEnd, row.Chunk(width), part => Cells(new(part), separator, zero, one));

    private static string Nested(string[] rows) =>
        $"[{Join(",\n       ", rows, row => $"[{Wrapped(row, 22, ", ", ",\n        ")}]")}]";

    private static string Numbers(string[] rows, string separator) =>
        string.Join(separator, Enumerable.Range(0, rows[0].Length));

    private static string Size(string[] rows) => $"{rows.Length}×{rows[0].Length}";

    private static string ColumnBlocks(string[] rows, int width) =>
        Join("\n\n", Enumerable.Range(1, rows[0].Length).Chunk(width), columns =>
    {
        string heading = columns.Length == 1
            ? $"  Column {columns[0]}\n\n" : $"  Columns {columns[0]} through {columns[^1]}\n\n";
        return (rows[0].Length > width ? heading : "")
            + Lines(rows, row => "   " + Cells(row[(columns[0] - 1)..columns[^1]], "   "));
    });
}
