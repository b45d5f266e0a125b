using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using Certify.Saving;

namespace Certify.Lean;

/// <summary>A compiled module of the library, or a program made of them.</summary>
internal sealed record CompiledModule(ReadOnlyMemory<byte> Bytes)
{
    public string Sha256 { get; } = Convert.ToHexStringLower(SHA256.HashData(Bytes.Span));
}

/// <summary>
/// Compiled modules, in memory and in a folder of the user's.
/// A file holds a module and then a hash of that and its key, so a damaged, replaced or renamed one is a miss.
/// </summary>
/// <remarks>
/// The key is a SHA-256 of Lean's version and path, the module's source, and its compiled imports.
/// </remarks>
/// <param name="folder">Null to keep nothing on disk.</param>
internal sealed class LibraryCache(string? folder)
{
    public const string Variable = "CERTIFY_CACHE";

    private const string Extension = ".compiled";
    private const int SealLength = SHA256.HashSizeInBytes;
    private const int MaxFileLength = 1 << 28;
    private static readonly TimeSpan MaxAge = TimeSpan.FromDays(60);

    private readonly ConcurrentDictionary<string, CompiledModule> memory = [];
    private readonly ConcurrentDictionary<string, Lock> gates = [];
    private int announced;

    /// <summary>Told once, when a first module must be compiled.</summary>
    public Action<string>? Note { get; set; }

    /// <summary>
    /// The folder under <see cref="Variable"/>, else in the user's cache; none if that variable is "off".
    /// </summary>
    public static LibraryCache OfUser() => new(UserFolder() is { } root ? Path.Combine(root, "lean-library") : null);

    /// <summary>A cache beside this one, for the modules that a long check has passed.</summary>
    public LibraryCache ForUnfinishedChecks() => new(folder is null ? null : $"{folder}-unfinished");

    /// <summary>
    /// Names all that decides a compiled module: the compiler, the source, and the very imports that it saw.
    /// </summary>
    public static string Key(string compiler, LeanModule module, IEnumerable<CompiledModule> imports)
    {
        string all =
            string.Join('\0', [compiler, module.Name, module.Source, .. imports.Select(import => import.Sha256)]);
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(all)));
    }

    /// <summary>Null if there is none and <paramref name="compile"/> gives none.</summary>
    public CompiledModule? GetOrCompile(string key, Func<CompiledModule?> compile)
    {
        // Threads wait for each other. Two commands may both compile; each file appears whole or not at all.
        lock (gates.GetOrAdd(key, _ => new()))
        {
            var module = memory.GetValueOrDefault(key) ?? Load(key);
            if (module is null)
            {
                Announce();
                module = compile();
                Store(key, module);
            }

            return module is null ? null : memory[key] = module;
        }
    }

    public void Forget(string key) => Try(() =>
    {
        memory.TryRemove(key, out _);
        File.Delete(Path.Combine(folder!, key + Extension));
        return true;
    });

    private static string? UserFolder()
    {
        if (Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } named)
        {
            return named == "off" ? null : named;
        }

        if (Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is { } shared && Path.IsPathRooted(shared))
        {
            return Path.Combine(shared, "certify");
        }

        if (OperatingSystem.IsWindows())
        {
            return Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData), "certify");
        }

        string home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        return home.Length == 0 ? null : Path.Combine(home, ".cache", "certify");
    }

    private static byte[] Seal(string key, CompiledModule module) =>
        SHA256.HashData(Encoding.UTF8.GetBytes(key + module.Sha256));

    /// <summary>Lean believes a compiled module, so whoever can write here could have anything accepted.</summary>
    private static bool IsPrivate(string path) => OperatingSystem.IsWindows()
        || (File.GetUnixFileMode(path) & (UnixFileMode.GroupWrite | UnixFileMode.OtherWrite)) == 0;

    private static void MakePrivateFolder(string path)
    {
        if (OperatingSystem.IsWindows())
        {
            Directory.CreateDirectory(path);
            return;
        }

        Directory.CreateDirectory(path, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
    }

    private void Announce()
    {
        if (Interlocked.Exchange(ref announced, 1) == 0)
        {
            Note?.Invoke(PrepareFolder()
                ? $"compiling Certify's Lean library into {folder}, once"
                : $"compiling Certify's Lean library for this run; {Variable} can name a private folder to keep it in");
        }
    }

    private bool PrepareFolder() => Try(() =>
    {
        MakePrivateFolder(folder!);
        Destination.RequireFolder(folder!);
        return IsPrivate(folder!);
    });

    private CompiledModule? Load(string key) => Try(() =>
    {
        string path = Path.Combine(folder!, key + Extension);
        if (!IsPrivate(folder!) || new FileInfo(path).Length is <= SealLength or > MaxFileLength)
        {
            return null;
        }

        byte[] bytes = File.ReadAllBytes(path);
        CompiledModule module = new(bytes.AsMemory(0, Math.Max(0, bytes.Length - SealLength)));
        return bytes.AsSpan().EndsWith(Seal(key, module)) ? module : null;
    });

    private void Store(string key, CompiledModule? module)
    {
        if (module is null || !PrepareFolder())
        {
            return;
        }

        Try(() =>
        {
            string path = Path.Combine(folder!, key + Extension);
            using var staged = Temporary.Beside(path);
            File.WriteAllBytes(staged.Path, [.. module.Bytes.Span, .. Seal(key, module)]);
            File.Move(staged.Path, path, overwrite: true);
            DeleteOldFiles();
            return true;
        });
    }

    private void DeleteOldFiles()
    {
        foreach (var file in new DirectoryInfo(folder!).EnumerateFiles("*" + Extension))
        {
            if (DateTime.UtcNow - file.LastWriteTimeUtc > MaxAge)
            {
                file.Delete();
            }
        }
    }

    /// <summary>A folder that cannot be used costs time, never a verdict.</summary>
    private T? Try<T>(Func<T> use)
    {
        try
        {
            return folder is null ? default : use();
        }
        catch (Exception error) when (error is InputException || Destination.IsFailure(error))
        {
            return default;
        }
    }
}
