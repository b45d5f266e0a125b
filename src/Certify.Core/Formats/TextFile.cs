using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace Certify.Formats;

/// <summary>The one place that opens an input file and decodes its text.</summary>
internal static partial class TextFile
{
    public const int MaxBytes = 128 << 20;
    public const int MaxLines = 10_000_000;

    /// <summary>
    /// The text, without a byte-order mark or Markdown fences, with \n for every line end and a plain space for a
    /// no-break one.
    /// </summary>
    public static string Read(string path) => Decode(ReadBytes(path), path);

    public static byte[] ReadBytes(string path)
    {
        if (Directory.Exists(path))
        {
            throw new InputException($"{path} is a folder; name a file in it");
        }
        try
        {
            using var stream = File.OpenRead(path);
            if (stream.CanSeek && stream.Length > MaxBytes)
            {
                throw TooLarge(path, MaxBytes);
            }
            return ReadAtMost(stream, MaxBytes, path);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new InputException($"there is no file '{path}'");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"cannot read {path}: {error.Message}");
        }
    }

    /// <summary>
    /// For streams that do not know their length, or may lie about it: pipes and members of archives.
    /// </summary>
    public static byte[] ReadAtMost(Stream stream, int limit, string path)
    {
        using MemoryStream bytes = new(stream.CanSeek ? (int)Math.Min(stream.Length, limit) : 0);
        byte[] block = new byte[1 << 16];
        for (int count = stream.Read(block); count > 0; count = stream.Read(block))
        {
            if (bytes.Length + count > limit)
            {
                throw TooLarge(path, limit);
            }
            bytes.Write(block, 0, count);
        }
        return bytes.Length == bytes.Capacity ? bytes.GetBuffer() : bytes.ToArray();
    }

    public static string Decode(byte[] bytes, string path)
    {
        FileAdvice.RefuseKnownKinds(path, bytes);
        string text = EncodingOf(bytes).GetString(bytes);
        if (text.Contains('\0'))
        {
            throw new InputException(
                $"{path} is not a text file; save a spreadsheet as .xlsx or CSV, "
                    + "and unpack a compressed file first");
        }
        if (Math.Max(text.AsSpan().Count('\n'), text.AsSpan().Count('\r')) > MaxLines)
        {
            throw new InputException($"{path}: longer than the limit of {MaxLines} lines");
        }
        text = text.Replace("\uFEFF", "")
            .Replace("\r\r\n", "\n")
            .Replace("\r\n", "\n")
            .Replace('\r', '\n')
            .Replace('\u00A0', ' ')
            .TrimEnd('\u001A');
        return text.Contains("```") ? Fence().Replace(text, "") : text;
    }

    private static Encoding EncodingOf(byte[] bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ when MostlyZero(bytes, first: 1) => Encoding.Unicode,
        _ when MostlyZero(bytes, first: 0) => Encoding.BigEndianUnicode,
        _ when Utf8.IsValid(bytes) => Encoding.UTF8,
        // All data is ASCII in every legacy code page, so a wrong guess can only garble a title or a name.
        _ => CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
    };

    // In UTF-16, every other byte of an ASCII character is zero.
    private static bool MostlyZero(byte[] bytes, int first)
    {
        int pairs = Math.Min(bytes.Length / 2, 256);
        return 2 * Enumerable.Range(0, pairs).Count(pair => bytes[2 * pair + first] == 0) > pairs;
    }

    private static InputException TooLarge(string path, int limit) =>
        new($"{path}: larger than the limit of {limit >> 20} MB");

    [GeneratedRegex(@"^```\w* *$", RegexOptions.Multiline)]
    private static partial Regex Fence();
}
