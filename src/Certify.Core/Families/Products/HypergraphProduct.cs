using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Stabilizer;
using Certify.Formats;
using Certify.Recipes;

namespace Certify.Families.Products;

/// <summary>
/// Tillich and Zémor's product of two classical codes: Hx = [H1 x I | I x H2^T] and Hz = [I x H2 | H1^T x I].
/// </summary>
internal sealed class HypergraphProduct : IRecipe
{
    private const long MaxEntries = 40_000_000;

    public string Name => "product";

    public string Example => "product(h1.alist, h2.alist)";

    public Subject Build(RecipeCall call, RecipeBuilder builder)
    {
        string[] paths = [call.Text("h1"), call.Text("h2")];
        var first = MatrixFile.Read(builder.PathToRead(paths[0]), builder.ReadOptions);
        var second = MatrixFile.Read(builder.PathToRead(paths[1]), builder.ReadOptions);
        long qubits = (long)first.ColumnCount * second.ColumnCount + (long)first.RowCount * second.RowCount;
        long size = (long)(first.EntryCount + first.RowCount) * (second.RowCount + second.ColumnCount)
            + (long)(second.EntryCount + second.RowCount) * (first.RowCount + first.ColumnCount);
        if (qubits > StabilizerCode.MaxQubits || size > MaxEntries)
        {
            throw call.Error(
                $"it has {qubits} qubits; the limits are {StabilizerCode.MaxQubits} qubits and {MaxEntries} "
                    + "ones and rows");
        }
        return Build(first, second) with
        {
            Name = FileStem.Of($"product {string.Join(' ', paths.Select(Path.GetFileNameWithoutExtension))}"),
        };
    }

    public static CodeSubject Build(SparseMatrix first, SparseMatrix second)
    {
        int bitPairs = first.ColumnCount * second.ColumnCount, n = bitPairs + first.RowCount * second.RowCount;
        var hx =
            from check in Enumerable.Range(0, first.RowCount)
            from bit in Enumerable.Range(0, second.ColumnCount)
            select first[check]
                .ToArray()
                .Select(other => Bits(other, bit))
                .Concat(second.Transpose[bit].ToArray().Select(other => Checks(check, other)));
        var hz =
            from bit in Enumerable.Range(0, first.ColumnCount)
            from check in Enumerable.Range(0, second.RowCount)
            select second[check]
                .ToArray()
                .Select(other => Bits(bit, other))
                .Concat(first.Transpose[bit].ToArray().Select(other => Checks(other, check)));
        return new(new CssCode(SparseMatrix.FromRows(n, hx), SparseMatrix.FromRows(n, hz)))
        {
            Duality = first.SameAs(second) ? Permutation.Of(n, Exchanged) : null,
        };

        int Bits(int left, int right) => left * second.ColumnCount + right;

        int Checks(int left, int right) => bitPairs + left * second.RowCount + right;

        int Exchanged(int qubit) => qubit < bitPairs
            ? Bits(qubit % first.ColumnCount, qubit / first.ColumnCount)
            : Checks((qubit - bitPairs) % first.RowCount, (qubit - bitPairs) / first.RowCount);
    }
}
