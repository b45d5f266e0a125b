using Certify.Checker.Algebra;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Stabilizer;
using Certify.Formats;
using Certify.Saving;

namespace Certify.Exporting;

/// <summary>hx.mtx and hz.mtx; for a general code, stabilizers.mtx in QDistRnd's complex form.</summary>
internal sealed class MatrixMarketExporter : CodeExporter
{
    public override string Format => "mtx";

    protected override IReadOnlyList<OutputFile> Files(CodeSubject subject, ExportRequest request) =>
        subject.Code is CssCode css
        ? [
            request.Text("hx.mtx", writer => WriteMatrix(writer, css.Hx, "X checks")),
            request.Text("hz.mtx", writer => WriteMatrix(writer, css.Hz, "Z checks"))]
        : [request.Text("stabilizers.mtx", writer => WriteGenerators(writer, subject.Code))];

    private static void WriteHeader(TextWriter writer, string entries, string description)
    {
        writer.WriteLine($"%%MatrixMarket matrix coordinate {entries} general");
        writer.WriteLine("% Field: GF(2)");
        // QDistRnd skips this line unread, so without it the first entry would be taken for the size.
        writer.WriteLine($"% {description}");
    }

    private static void WriteMatrix(TextWriter writer, SparseMatrix matrix, string description)
    {
        WriteHeader(writer, "integer", description);
        writer.WriteLine($"{matrix.RowCount} {matrix.ColumnCount} {matrix.EntryCount}");
        for (int row = 0; row < matrix.RowCount; row++)
        {
            foreach (int column in matrix[row])
            {
                writer.WriteLine($"{row + 1} {column + 1} 1");
            }
        }
    }

    private static void WriteGenerators(TextWriter writer, StabilizerCode code)
    {
        WriteHeader(writer, "complex", "Stabilizers: the real part is X, the imaginary part Z");
        writer.WriteLine($"{code.Symplectic.RowCount} {code.Qubits} {code.Generators.Sum(check => check.Weight)}");
        foreach (var (row, check) in code.Generators.Index())
        {
            foreach (var (qubit, letter) in check.Letters())
            {
                writer.WriteLine($"{row + 1} {qubit + 1} {(letter == 'Z' ? 0 : 1)} {(letter == 'X' ? 0 : 1)}");
            }
        }
    }
}
