using System.Text.Json;
using System.Text.RegularExpressions;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Certificates;
using Certify.Recipes;

namespace Certify.Formats.Stabilizers;

/// <summary>A JSON or YAML file of records of codes: one record, or a list or an object of them.</summary>
internal static partial class CodeRecords
{
    /// <summary>A parsed document takes several times the memory of its text.</summary>
    public const int MaxLength = 32 << 20;

    private static readonly JsonDocumentOptions Syntax = new()
    {
        AllowDuplicateProperties = false,
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    public static bool Recognises(string path, string text) => IsJson(text) || YamlText.Recognises(path, text);

    /// <summary>
    /// Null if the text has no records of a known kind, and so is left to the reader of printed text.
    /// </summary>
    public static FileEntry[]? Read(string path, string text, ReadOptions options)
    {
        if (!Recognises(path, text))
        {
            return null;
        }
        if (text.Length > MaxLength)
        {
            throw new InputException($"{path}: larger than the limit of {MaxLength >> 20} MB for JSON and YAML");
        }
        try
        {
            using var document = JsonDocument.Parse(IsJson(text)
                ? text : YamlText.ToJson(path, text, options.Cancellation), Syntax);
            return Entries(path, new(document.RootElement, "$"), options);
        }
        catch (JsonException error) when (!IsJson(text) || !PythonLiteral().IsMatch(text))
        {
            throw new InputException(IsJson(text)
                ? $"{path}, line {(error.LineNumber ?? 0) + 1}: the JSON is broken, cut short, nested too deeply or "
                + "repeats a key"
                : $"{path}: the YAML is nested too deeply or repeats a key");
        }
        catch (JsonException)
        {
            return null;
        }
        catch (InvalidOperationException)
        {
            throw new InputException($"{path}: a string in the JSON is not valid Unicode");
        }
    }

    private static bool IsJson(string text) => JsonStart().IsMatch(text);

    private static FileEntry[]? Entries(string path, JsonField root, ReadOptions options)
    {
        var all = root.Element.ValueKind switch
        {
            JsonValueKind.Array => root.Items,
            JsonValueKind.Object when !JsonCodes.IsCode(root) => root.Members.Select(member => member.Value),
            _ => [root],
        };
        JsonField[] records = [.. all.Take(CodeFiles.MaxCodes + 1)];
        CodeFiles.RequireWithinLimits(path, records.Length,
            records.Where(JsonCodes.IsCode).Sum(JsonCodes.StatedQubits));
        if (records.Any(JsonCodes.IsCode))
        {
            return [.. records.Select(record => FileEntry.Attempt(() => JsonCodes.Read(path, record, options)))];
        }
        if (root.Element.ValueKind == JsonValueKind.Object && root.Optional("evidence") is not null)
        {
            throw new InputException(
                $"{path}: the JSON holds no code by itself; for a certificate, use 'certify check'");
        }
        return null;
    }

    [GeneratedRegex(@"\A[\[\s]*\{\s*(?:\}|""(?:[^""\\]|\\.)*""\s*:)")]
    private static partial Regex JsonStart();

    [GeneratedRegex(@": *(?:[\w.]*\(|\[+ *(?:[\w.]*\(|'|True|False))")]
    private static partial Regex PythonLiteral();
}
