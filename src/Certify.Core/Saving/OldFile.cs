namespace Certify.Saving;

/// <summary>Looks at a file whose name an output wants. One that cannot be read matches nothing.</summary>
internal static class OldFile
{
    private const int MaxTextBytes = 1 << 28;

    /// <summary>False for a link, which the user made, and for a pipe, which has no length and could block.</summary>
    public static bool IsPlain(string path) => new FileInfo(path) is { Exists: true, LinkTarget: null, Length: > 0 };

    public static string? Text(string path)
    {
        try
        {
            return IsPlain(path) && new FileInfo(path).Length <= MaxTextBytes ? File.ReadAllText(path) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public static bool AreEqual(string path, string other)
    {
        if (!IsPlain(other))
        {
            return false;
        }
        try
        {
            using var bytes = File.OpenRead(other);
            return Holds(path, bytes);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    public static bool Holds(string path, Stream bytes)
    {
        if (!IsPlain(path) || new FileInfo(path).Length != bytes.Length)
        {
            return false;
        }
        try
        {
            using var old = File.OpenRead(path);
            bytes.Position = 0;
            byte[] left = new byte[1 << 16], right = new byte[1 << 16];
            while (bytes.Position < bytes.Length)
            {
                int count = bytes.Read(left);
                old.ReadExactly(right, 0, count);
                if (!left.AsSpan(0, count).SequenceEqual(right.AsSpan(0, count)))
                {
                    return false;
                }
            }
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
