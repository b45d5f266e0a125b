using System.Text.Encodings.Web;
using System.Text.Json;
using Certify.Checker.Algebra;

namespace Certify.Checker.Certificates;

/// <summary>
/// A JSON value to write. The layout is fixed, with a list of numbers on one line, so equal values give equal bytes.
/// </summary>
internal sealed class Json
{
    private readonly Action<TextWriter, int> write;
    private readonly bool fitsOnLine;
    private readonly (string Key, Json? Value)[]? members;

    private Json(bool fitsOnLine, Action<TextWriter, int> write, (string, Json?)[]? members = null)
    {
        this.fitsOnLine = fitsOnLine;
        this.write = write;
        this.members = members;
    }

    public static Json Null { get; } = Literal("null");

    public static implicit operator Json(long number) => Literal(number.ToString());

    public static implicit operator Json(bool truth) => Literal(truth ? "true" : "false");

    public static implicit operator Json(string text) => Literal(Quoted(text));

    public static implicit operator Json(int[] numbers) => new(true, (writer, _) => WriteNumbers(writer, numbers));

    /// <summary>The list of the rows' supports.</summary>
    public static implicit operator Json(SparseMatrix matrix) =>
        new(matrix.RowCount == 0, (writer, depth) =>
            WriteItems(writer, depth, "[]", matrix.RowCount == 0, matrix.RowCount, row =>
                WriteNumbers(writer, matrix[row])));

    /// <summary>A string, or nothing: an object leaves out a member whose value is a null reference.</summary>
    public static Json? Optional(string? text) => text is null ? null : (Json)text;

    public static Json Array<T>(IEnumerable<T> items, Func<T, Json> convert)
    {
        Json[] values = [.. items.Select(convert)];
        return new(values.Length == 0, (writer, depth) =>
            WriteItems(writer, depth, "[]", values.Length == 0, values.Length, index =>
                values[index].write(writer, depth + 1)));
    }

    /// <summary>Members whose value is a null reference are left out; <see cref="Null"/> writes null.</summary>
    public static Json Object(params IEnumerable<(string Key, Json? Value)> members)
    {
        (string Key, Json? Value)[] present = [.. members.Where(member => member.Value is not null)];
        bool inline = present.Length <= 3 && present.All(member => member.Value!.fitsOnLine);
        return new(inline, (writer, depth) => WriteItems(writer, depth, "{}", inline, present.Length, index =>
        {
            writer.Write($"{Quoted(present[index].Key)}: ");
            present[index].Value!.write(writer, depth + 1);
        }), present);
    }

    /// <summary>The members of an object, to build a larger one from.</summary>
    public IReadOnlyList<(string Key, Json? Value)> Members =>
        members ?? throw new InvalidOperationException("Not an object.");

    public void WriteTo(TextWriter writer)
    {
        write(writer, 0);
        writer.Write('\n');
    }

    public override string ToString()
    {
        using StringWriter writer = new();
        WriteTo(writer);
        return writer.ToString();
    }

    private static Json Literal(string text) => new(true, (writer, _) => writer.Write(text));

    private static string Quoted(string text)
    {
        if (text.All(letter => letter is >= ' ' and <= '~' and not ('"' or '\\')))
        {
            return $"\"{text}\"";
        }
        byte[] utf8 = System.Text.Encoding.UTF8.GetBytes(text);
        return $"\"{JsonEncodedText.Encode(utf8, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";
    }

    /// <summary>Gathers many numbers for each write, since a large certificate is little else.</summary>
    private static void WriteNumbers(TextWriter writer, ReadOnlySpan<int> numbers)
    {
        const int RoomForOne = 13;
        Span<char> buffer = stackalloc char[128];
        buffer[0] = '[';
        int used = 1;
        for (int index = 0; index < numbers.Length; index++)
        {
            if (used > buffer.Length - RoomForOne)
            {
                writer.Write(buffer[..used]);
                used = 0;
            }
            if (index > 0)
            {
                buffer[used++] = ',';
            }
            numbers[index].TryFormat(buffer[used..], out int length);
            used += length;
        }
        buffer[used++] = ']';
        writer.Write(buffer[..used]);
    }

    private static void WriteItems(
        TextWriter writer,
        int depth,
        string brackets,
        bool inline,
        int count,
        Action<int> writeItem)
    {
        string lineStart = "\n" + new string(' ', depth + 1);
        writer.Write(brackets[0]);
        for (int index = 0; index < count; index++)
        {
            writer.Write(index == 0 ? "" : inline ? ", " : ",");
            writer.Write(inline ? "" : lineStart);
            writeItem(index);
        }
        writer.Write(inline ? "" : lineStart[..^1]);
        writer.Write(brackets[1]);
    }
}
