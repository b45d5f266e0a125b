using Certify.Checker.Algebra;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Formats.Matrices;
using Certify.Recipes;

namespace Certify.Formats.Stabilizers;

/// <summary>A file of logical operators: a matrix, Pauli strings, or a list of codewords from dist-m4ri.</summary>
internal static class LogicalsFile
{
    public static CodeSubject AddTo(CodeSubject subject, string path, ReadOptions options)
    {
        var entry = new FileEntry(subject)
            .WithLogicals($"list of logical operators in {path}", Read(subject.Code, path, options));
        var known = (CodeSubject)entry.RequireSubject();
        int count = known.LikelyLogicals.Count - subject.LikelyLogicals.Count;
        return known with
        {
            Notes = [.. known.Notes, $"{path}: {count} of its operators {(count == 1 ? "is" : "are")} logical"],
        };
    }

    private static Pauli[] Read(StabilizerCode code, string path, ReadOptions options)
    {
        InputFile file = new(path, TextFile.ReadBytes(path), options);
        if (file.Text.AsSpan().TrimStart().TrimStart("% ").StartsWith("NZLIST", StringComparison.OrdinalIgnoreCase))
        {
            var codewords = new DataText(path, file.Text, options.Cancellation).Filled;
            return FromRows(code, new(path,
                SparseMatrix.FromRows(code.Qubits, codewords.Select(line => Codeword(line, code.Qubits)))));
        }
        if (file.Paulis is not { } printed)
        {
            return [.. file.Matrices().Members.SelectMany(matrix => FromRows(code, matrix.Read()))];
        }
        return [.. printed.Sections.SelectMany(section => GeneratorRows.Read(printed, section)).Select(OnQubits)];

        Pauli OnQubits(WrittenOperator written)
        {
            var text = options.FirstQubit == 1 && !written.Text.MentionsZero
                ? written.Text.CountedFromZero() : written.Text;
            if (!text.Fits(code.Qubits))
            {
                throw printed.Error(written.Row.Line, $"the operator is not on the code's {code.Qubits} qubits");
            }
            return text.Operator.Pauli;
        }
    }

    private static int[] Codeword(SourceLine line, int qubits)
    {
        if (line.Words() is [var weight, .. var columns] && weight == $"{columns.Length}")
        {
            return [.. columns.Select(word => line.Integer(word, "a column", 1, qubits) - 1)];
        }
        throw line.Error("expected a weight and then that many columns");
    }

    // The file does not say whether its rows are X or Z, so they are taken as whichever makes more of them logical.
    public static Pauli[] FromRows(StabilizerCode code, StoredMatrix stored)
    {
        if (stored.Matrix.ColumnCount == 2 * code.Qubits)
        {
            return [.. stored.Matrix.Rows.Select(row => Pauli.FromSymplectic(row, code.Qubits))];
        }
        if (stored.Matrix.ColumnCount != code.Qubits)
        {
            throw new InputException(
                $"{stored.Path} has {stored.Matrix.ColumnCount} columns, and the code has {code.Qubits} qubits");
        }
        return new Pauli[][] { [.. stored.Matrix.Rows.Select(row => new Pauli(row, []))],
        [.. stored.Matrix.Rows.Select(row => new Pauli([], row))] }
            .MaxBy(reading => reading.Count(pauli => SuppliedLogicals.Fault(code, pauli) is null))!;
    }
}
