using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Certify.Formats.Stabilizers;

/// <summary>
/// Rewrites YAML as JSON, so that one reader serves both. It uses only the library's parser, which needs no reflection.
/// </summary>
internal static partial class YamlText
{
    private const int MaxDepth = 64;

    /// <summary>By its extension, or by the two keys that a record of QECirc has at the start of lines.</summary>
    public static bool Recognises(string path, string text) =>
        text.Length > 0 && Path.GetExtension(path).ToLowerInvariant() is ".yaml" or ".yml"
        || text.Contains("h:") && ChecksKey().IsMatch(text) && QubitsKey().IsMatch(text);

    public static string ToJson(string path, string text, CancellationToken cancellation)
    {
        using MemoryStream bytes = new();
        try
        {
            using Utf8JsonWriter json = new(bytes);
            Parser parser = new(new StringReader(text));
            parser.Consume<StreamStart>();
            parser.Consume<DocumentStart>();
            Copy(path, parser, json, cancellation);
            parser.Consume<DocumentEnd>();
            if (parser.Accept<DocumentStart>(out var second))
            {
                throw new InputException($"{path}, line {second.Start.Line}: a second YAML document starts here; "
                    + "make the codes one list, or give each a file");
            }
        }
        catch (YamlException error)
        {
            throw new InputException(
                $"{path}, line {Math.Max(1, error.Start.Line)}: the YAML is broken, empty or cut short");
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException or EndOfStreamException)
        {
            throw new InputException($"{path}: the YAML is broken or cut short");
        }
        return Encoding.UTF8.GetString(bytes.ToArray());
    }

    private static void Copy(string path, Parser parser, Utf8JsonWriter json, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var next = parser.Consume<ParsingEvent>();
        if (next is Scalar scalar)
        {
            CopyScalar(scalar, json);
            return;
        }
        if (next is AnchorAlias || json.CurrentDepth == MaxDepth)
        {
            throw new InputException($"{path}, line {next.Start.Line}: Certify follows no YAML alias, and no nesting "
                + $"deeper than {MaxDepth}; write the value out");
        }
        if (next is SequenceStart)
        {
            json.WriteStartArray();
            while (!parser.TryConsume<SequenceEnd>(out _))
            {
                Copy(path, parser, json, cancellation);
            }
            json.WriteEndArray();
            return;
        }
        json.WriteStartObject();
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            json.WritePropertyName(parser.Consume<Scalar>().Value);
            Copy(path, parser, json, cancellation);
        }
        json.WriteEndObject();
    }

    private static void CopyScalar(Scalar scalar, Utf8JsonWriter json)
    {
        bool isPlain = scalar.Style == ScalarStyle.Plain;
        if (isPlain && Number().IsMatch(scalar.Value))
        {
            json.WriteRawValue(scalar.Value);
        }
        else if (isPlain && bool.TryParse(scalar.Value, out bool truth))
        {
            json.WriteBooleanValue(truth);
        }
        else if (isPlain && scalar.Value is "" or "~" or "null")
        {
            json.WriteNullValue();
        }
        else
        {
            json.WriteStringValue(scalar.Value);
        }
    }

    [GeneratedRegex(@"^h: *(?:$|\[|#)", RegexOptions.Multiline)]
    private static partial Regex ChecksKey();

    [GeneratedRegex("^n: *[0-9]", RegexOptions.Multiline)]
    private static partial Regex QubitsKey();

    [GeneratedRegex(@"\A-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?\z")]
    private static partial Regex Number();
}
