using Certify.Checker.Algebra;
using Certify.Checker.Stabilizer;
using Certify.Saving;

namespace Certify.Exporting;

/// <summary>
/// hx.alist and hz.alist, padded as MacKay defines them; for a general code, stabilizers.alist with GF(4) values.
/// </summary>
internal sealed class AlistExporter : CodeExporter
{
    public override string Format => "alist";

    protected override IReadOnlyList<OutputFile> Files(CodeSubject subject, ExportRequest request) =>
        subject.Code is CssCode css
        ? [
            request.Text("hx.alist", writer => WriteMatrix(writer, css.Hx)),
            request.Text("hz.alist", writer => WriteMatrix(writer, css.Hz))]
        : [request.Text("stabilizers.alist", writer => WriteGenerators(writer, subject.Code))];

    private static void WriteMatrix(TextWriter writer, SparseMatrix matrix)
    {
        writer.WriteLine($"{matrix.ColumnCount} {matrix.RowCount}");
        writer.WriteLine($"{matrix.Transpose.MaxRowWeight} {matrix.MaxRowWeight}");
        writer.WriteLine(string.Join(' ', matrix.Transpose.Rows.Select(column => column.Length)));
        writer.WriteLine(string.Join(' ', matrix.Rows.Select(row => row.Length)));
        WriteLists(writer, matrix.Transpose, (_, row) => row + 1);
        WriteLists(writer, matrix, (_, column) => column + 1);
    }

    private static void WriteGenerators(TextWriter writer, StabilizerCode code)
    {
        var supports = SparseMatrix.FromRows(code.Qubits, code.Generators.Select(check => check.X.Union(check.Z)));
        WriteMatrix(writer, supports);
        WriteLists(writer, supports, Value);
        WriteLists(writer, supports.Transpose, (qubit, row) => Value(row, qubit));

        int Value(int row, int qubit) =>
            (code.Symplectic[row].Contains(qubit) ? 1 : 0)
            + (code.Symplectic[row].Contains(code.Qubits + qubit) ? 2 : 0);
    }

    private static void WriteLists(TextWriter writer, SparseMatrix lists, Func<int, int, int> number)
    {
        int width = lists.MaxRowWeight;
        foreach (var (index, list) in lists.Rows.Index())
        {
            writer.WriteLine(
                string.Join(
                    ' ',
                    list.Select(item => number(index, item)).Concat(Enumerable.Repeat(0, width - list.Length))));
        }
    }
}
