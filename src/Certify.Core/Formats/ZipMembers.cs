using System.IO.Compression;
using System.IO.Hashing;
using Certify.Checker.Algebra.Numbers;

namespace Certify.Formats;

/// <summary>Unpacks a ZIP archive within limits.</summary>
internal static class ZipMembers
{
    public static bool Recognises(byte[] bytes) =>
        bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..];

    /// <summary>The names of the members, without unpacking them.</summary>
    public static string[] Names(string path, byte[] bytes) =>
        Open(path, bytes, archive => archive.Entries.Select(entry => entry.FullName).ToArray());

    public static (string Name, byte[] Content)[] Unpack(string path, byte[] bytes, int maxMembers) =>
        Open(path, bytes, archive =>
        {
            double size = archive.Entries.Sum(entry => (double)Math.Max(0, entry.Length));
            if (archive.Entries.Count > maxMembers || size > TextFile.MaxBytes)
            {
                throw new InputException($"{path}: the archive passes the limit of {maxMembers} members "
                    + $"or {TextFile.MaxBytes >> 20} MB unpacked");
            }
            return archive.Entries
                .Select(entry => (SourceLine.Printable(entry.FullName), Content(path, entry)))
                .ToArray();
        });

    private static byte[] Content(string path, ZipArchiveEntry entry)
    {
        using var stream = entry.Open();
        byte[] content = TextFile.ReadAtMost(stream, (int)Math.Max(0, entry.Length), path);
        // ZipArchive does not verify checksums, and a damaged member could pass for another matrix.
        return Crc32.HashToUInt32(content) == entry.Crc32 ? content : throw new InvalidDataException();
    }

    private static T Open<T>(string path, byte[] bytes, Func<ZipArchive, T> read)
    {
        try
        {
            using ZipArchive archive = new(new MemoryStream(bytes));
            return read(archive);
        }
        catch (Exception error)
            when (error is InvalidDataException or IOException or NotSupportedException or ArgumentException)
        {
            throw new InputException($"{path}: the archive is damaged or cut short");
        }
    }
}
