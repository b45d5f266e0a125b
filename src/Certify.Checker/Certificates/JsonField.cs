using System.Text.Json;
using Certify.Checker.Algebra;

namespace Certify.Checker.Certificates;

/// <summary>A JSON value being read. Every accessor checks the shape, and its error names the path.</summary>
internal readonly record struct JsonField(JsonElement Element, string Path)
{
    public bool IsNull => Element.ValueKind == JsonValueKind.Null;

    public JsonField this[string key] => Optional(key) ?? throw Error($"lacks \"{key}\"");

    public IEnumerable<(string Key, JsonField Value)> Members
    {
        get
        {
            string path = Path;
            return Expect(JsonValueKind.Object, "an object").EnumerateObject()
                .Select(member => (member.Name, new JsonField(member.Value, $"{path}.{member.Name}")));
        }
    }

    public IEnumerable<JsonField> Items
    {
        get
        {
            string path = Path;
            return Expect(JsonValueKind.Array, "a list")
                .EnumerateArray()
                .Select((item, index) => new JsonField(item, $"{path}[{index}]"));
        }
    }

    public JsonField? Optional(string key) =>
        Expect(JsonValueKind.Object, "an object").TryGetProperty(key, out var value)
            ? new JsonField(value, $"{Path}.{key}")
            : null;

    /// <summary>A claim that no checker reads must not sit among those that were checked.</summary>
    public void RequireOnly(params string[] keys)
    {
        foreach (var (_, value) in Members.Where(member => !keys.Contains(member.Key)))
        {
            throw value.Error("is not a claim that this kind of certificate can make");
        }
    }

    public string Text() => Expect(JsonValueKind.String, "a string").GetString()!;

    public bool Boolean()
    {
        if (Element.ValueKind is JsonValueKind.True or JsonValueKind.False)
        {
            return Element.GetBoolean();
        }
        throw Error("must be true or false");
    }

    public int Integer(int min = 0, int max = int.MaxValue)
    {
        if (Element.ValueKind == JsonValueKind.Number
            && Element.TryGetInt32(out int value)
            && value >= min
            && value <= max)
        {
            return value;
        }
        throw Error($"must be a whole number from {min} to {max}");
    }

    public int[] Integers() => ToIntegers(Element) ?? throw Error("must be a list of whole numbers");

    public int[] Support(int length)
    {
        if (ToIntegers(Element) is { } support && Algebra.Support.IsValid(support, length))
        {
            return support;
        }
        throw Error($"must be a strictly ascending list of whole numbers below {length}");
    }

    public SparseMatrix Matrix(int columnCount) =>
        SparseMatrix.FromRows(columnCount, Items.Select(row => row.Support(columnCount)));

    public MalformedCertificateException Error(string problem) => new($"{Path} {problem}");

    private JsonElement Expect(JsonValueKind kind, string description)
    {
        if (Element.ValueKind != kind)
        {
            throw Error($"must be {description}");
        }
        return Element;
    }

    private static int[]? ToIntegers(JsonElement list)
    {
        if (list.ValueKind != JsonValueKind.Array)
        {
            return null;
        }
        int[] numbers = new int[list.GetArrayLength()];
        int count = 0;
        foreach (var item in list.EnumerateArray())
        {
            if (item.ValueKind != JsonValueKind.Number || !item.TryGetInt32(out numbers[count++]))
            {
                return null;
            }
        }
        return numbers;
    }
}
