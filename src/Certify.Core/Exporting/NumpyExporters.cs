using System.IO.Compression;
using Certify.Checker.Algebra;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Formats;
using Certify.Formats.Numpy;
using Certify.Saving;

namespace Certify.Exporting;

/// <summary>
/// One binary file for each matrix: hx and hz, or for a general code stabilizers, with the X block first.
/// </summary>
internal abstract class NumpyExporter : CodeExporter
{
    protected override IReadOnlyList<OutputFile> Files(CodeSubject subject, ExportRequest request)
    {
        return [.. Sectors.Of(subject.Code).Select(FileOf)];

        OutputFile FileOf(Sector sector)
        {
            string name = sector switch { Sector.X => "hx", Sector.Z => "hz", _ => "stabilizers" };
            return new(
                Path.Combine(request.Folder, $"{name}.{Format}"),
                stream => Write(stream, subject.Code.Stabilizers(sector), sector == Sector.Pauli));
        }
    }

    protected abstract void Write(Stream stream, SparseMatrix matrix, bool isSymplectic);
}

/// <summary>Dense arrays, for numpy.load.</summary>
internal sealed class NpyExporter : NumpyExporter
{
    public override string Format => "npy";

    protected override void Write(Stream stream, SparseMatrix matrix, bool isSymplectic)
    {
        if ((long)matrix.RowCount * matrix.ColumnCount >= TextFile.MaxBytes)
        {
            throw new InputException(
                $"the dense matrix would pass the limit of {TextFile.MaxBytes >> 20} MB; use --format npz");
        }
        NpyWriter.Write(stream, "|u1", $"({matrix.RowCount}, {matrix.ColumnCount})", writer =>
        {
            foreach (int[] row in matrix.Rows)
            {
                byte[] dense = new byte[matrix.ColumnCount];
                Array.ForEach(row, column => dense[column] = 1);
                writer.Write(dense);
            }
        });
    }
}

/// <summary>CSR matrices, for scipy.sparse.load_npz.</summary>
internal sealed class NpzExporter : NumpyExporter
{
    private static readonly DateTimeOffset FixedTime = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public override string Format => "npz";

    protected override void Write(Stream stream, SparseMatrix matrix, bool isSymplectic)
    {
        using ZipArchive archive = new(stream, ZipArchiveMode.Create);
        List<int> starts = [0];
        for (int row = 0; row < matrix.RowCount; row++)
        {
            starts.Add(starts[row] + matrix[row].Length);
        }
        Add("format", "|S3", "()", writer => writer.Write("csr"u8));
        AddIntegers("shape", [matrix.RowCount, matrix.ColumnCount]);
        AddIntegers("indptr", starts);
        AddIntegers("indices", [.. matrix.Rows.SelectMany(row => row)]);
        Add("data", "|u1", $"({matrix.EntryCount},)", writer =>
            writer.Write([.. Enumerable.Repeat((byte)1, matrix.EntryCount)]));
        if (isSymplectic)
        {
            Add(ScipyMatrix.SymplecticMark, "|b1", "()", writer => writer.Write(true));
        }

        void AddIntegers(string name, List<int> numbers) =>
            Add(name, "<i4", $"({numbers.Count},)", writer => numbers.ForEach(writer.Write));

        void Add(string name, string type, string shape, Action<BinaryWriter> writeValues)
        {
            var entry = archive.CreateEntry(name + ".npy");
            entry.LastWriteTime = FixedTime;
            using var member = entry.Open();
            NpyWriter.Write(member, type, shape, writeValues);
        }
    }
}
