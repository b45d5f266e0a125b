using System.Text.Json;
using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Formats.Matrices;
using Certify.Formats.Printed;

namespace Certify.Formats.Stabilizers;

/// <summary>The three ways in which a record holds a matrix: supports, rows of 0 and 1, and SciPy's CSR.</summary>
internal static class JsonMatrix
{
    public static IEnumerable<JsonField> Rows(JsonField list)
    {
        if (list.Element.ValueKind == JsonValueKind.Array && list.Element.GetArrayLength() > MatrixEntries.MaxSide)
        {
            throw list.Error($"has more than the limit of {MatrixEntries.MaxSide} checks");
        }
        return list.Items;
    }

    public static int[] Qubits(JsonField list, int n)
    {
        int[] qubits = [.. list.Integers().Order()];
        return Support.IsValid(qubits, n) ? qubits : throw list.Error($"must list distinct qubits from 0 to {n - 1}");
    }

    /// <summary>A row of three or more entries that are all 0 or 1 repeats one, and so cannot be a support.</summary>
    public static SparseMatrix Read(JsonField json, int columns)
    {
        if (json.Element.ValueKind == JsonValueKind.Object)
        {
            return Compressed(json, columns);
        }
        bool isDense = Rows(json).Any(row =>
            row.Items.Count() == columns && row.Items.All(entry => Bit(entry) is not null)
            && row.Items.DistinctBy(Bit).Count() < columns);
        return isDense ? Dense(json, columns)
            : SparseMatrix.FromRows(columns, Rows(json).Select(row => Qubits(row, columns)));
    }

    public static SparseMatrix Dense(JsonField json, int columns) =>
        SparseMatrix.FromRows(columns, Rows(json).Select(row =>
    {
        bool?[] bits = [.. row.Items.Select(Bit)];
        if (bits.Length == columns && bits.All(bit => bit is not null))
        {
            return Enumerable.Range(0, columns).Where(column => bits[column] == true);
        }
        throw row.Error($"must have {columns} entries, each 0 or 1");
    }));

    private static bool? Bit(JsonField entry) => Words.Bit(entry.Element.GetRawText());

    private static SparseMatrix Compressed(JsonField json, int columns)
    {
        if (json.Members.FirstOrDefault(member => member.Key is not ("shape" or "indptr" or "indices" or "data"))
            is (not null, var extra))
        {
            throw extra.Error("is no part of a CSR matrix, which has shape, indptr, indices and perhaps data");
        }
        int[] starts = json["indptr"].Integers(), indices = json["indices"].Integers();
        if (!json["shape"].Integers().SequenceEqual([starts.Length - 1, columns]))
        {
            throw json["shape"].Error($"must be [{starts.Length - 1}, {columns}], to fit indptr and the qubits");
        }
        if (starts is not [0, ..] || starts[^1] != indices.Length
            || starts.Zip(starts.Skip(1)).Any(pair => pair.First > pair.Second))
        {
            throw json["indptr"].Error($"must ascend from 0 to {indices.Length}, the number of indices");
        }
        bool?[]? data = json.Optional("data")?.Items.Select(Bit).ToArray();
        if (data is not null && (data.Length != indices.Length || data.Contains(null)))
        {
            throw json["data"].Error("must have a 0 or 1 for each index");
        }
        return SparseMatrix.FromRows(columns, starts.Zip(starts.Skip(1), (start, end) =>
        {
            int[] row = [.. Enumerable.Range(start, end - start).Where(at => data?[at] ?? true)
                .Select(at => indices[at]).Order()];
            if (!Support.IsValid(row, columns))
            {
                throw json["indices"].Error($"must list distinct columns from 0 to {columns - 1} for each row");
            }
            return row;
        }));
    }
}
