using System.Buffers;
using System.Security.Cryptography;
using System.Text.Json;
using Certify.Checker.Certificates;
using Certify.Runs;

namespace Certify.Cli.LongRuns;

/// <summary>The envelope of a checkpoint or shard file. Its checksum catches damage and edits, not forgery.</summary>
internal static class RunFile
{
    private const long MaxBytes = 1L << 28;
    private static readonly JsonDocumentOptions Strict = new() { AllowDuplicateProperties = false, MaxDepth = 72 };

    public static void Write(string path, string kind, Json body) =>
        AtomicFile.WriteText(
            path,
            Json.Object(
                ("certify", kind),
                ("build", SearchJournal.Build),
                ("sha256", Sha256(JsonElement.Parse(body.ToString(), Strict))),
                ("body", body)).WriteTo);

    /// <exception cref="InputException">
    /// It is no such file, or is damaged, or another build of Certify wrote it.
    /// </exception>
    public static T Read<T>(string path, string kind, Func<JsonField, T> readBody)
    {
        try
        {
            if (new FileInfo(path).Length > MaxBytes)
            {
                throw new InputException($"{path}: larger than the limit of {MaxBytes >> 20} MB for a {kind} file");
            }
            JsonField root = new(JsonElement.Parse(File.ReadAllText(path), Strict), "$");
            if (root.Optional("certify")?.Text() != kind)
            {
                throw new InputException($"{path} is not a {kind} file");
            }
            if (root["build"].Text() != SearchJournal.Build)
            {
                throw new InputException(
                    $"{path} was written by another build of Certify, which may cut a search differently; "
                        + "use that build, or delete the file and run again");
            }
            if (root["sha256"].Text() != Sha256(root["body"].Element))
            {
                throw new InputException($"{path} was damaged or edited; delete it and run again");
            }
            return readBody(root["body"]);
        }
        catch (Exception error)
            when (error
                    is JsonException
                        or MalformedCertificateException
                        or InvalidOperationException
                        or FormatException)
        {
            throw new InputException($"{path} is not a {kind} file, or is damaged or cut short");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"cannot read {path}: {error.Message}");
        }
    }

    /// <summary>Of the value, whatever its layout and line ends.</summary>
    public static string Sha256(JsonElement value)
    {
        ArrayBufferWriter<byte> bytes = new();
        using (Utf8JsonWriter writer = new(bytes))
        {
            value.WriteTo(writer);
        }
        return Convert.ToHexStringLower(SHA256.HashData(bytes.WrittenSpan));
    }
}
