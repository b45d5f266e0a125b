using Certify.Formats;

namespace Certify.Saving;

/// <summary>Writes files that belong together, all or none. An old file that must be kept is moved aside.</summary>
internal sealed class OutputSet : IDisposable
{
    private readonly List<Temporary> temporaries = [];
    private readonly Stack<(string From, string To)> moved = [];
    private string current = "";

    /// <param name="files">The files. Their folders are made.</param>
    /// <param name="note">Told of each old file that was moved aside.</param>
    /// <exception cref="InputException">A file cannot be written. The old ones are as they were.</exception>
    public static void Write(IEnumerable<OutputFile> files, Action<string> note)
    {
        using OutputSet set = new();
        List<string> notes;
        try
        {
            Change[] changes = [.. files.Select(set.Prepare).OfType<Change>()];
            notes = Cleanup.Uninterrupted(() => set.Commit(changes));
        }
        catch (Exception error) when (Destination.IsFailure(error))
        {
            throw new InputException($"cannot write {set.current}: {Destination.Cause(error)}");
        }
        notes.ForEach(note);
    }

    public void Dispose() => temporaries.ForEach(temporary => temporary.Dispose());

    /// <summary>gross.cert.json becomes gross.old-1.cert.json.</summary>
    private static string AsideName(string path, int number)
    {
        bool isCertificate = path.EndsWith(CertificateFile.Extension, StringComparison.Ordinal);
        string extension = isCertificate ? CertificateFile.Extension : Path.GetExtension(path);
        return $"{path[..^extension.Length]}.old-{number}{extension}";
    }

    /// <summary>Whether the name is free, or already holds these very bytes.</summary>
    private static bool CanTake(string aside, string path) => !Path.Exists(aside) || OldFile.AreEqual(aside, path);

    /// <summary>Writes the new bytes under a temporary name. Null if there is nothing to change.</summary>
    private Change? Prepare(OutputFile file)
    {
        current = file.Path;
        if (Directory.Exists(file.Path))
        {
            return file.Write is null ? null : throw new IOException("a folder has that name");
        }
        string? staged = null;
        if (file.Write is not null)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(file.Path))!);
            staged = TemporaryBeside(file.Path);
            using FileStream stream = new(staged, FileMode.CreateNew);
            file.Write(stream);
        }
        if (!Path.Exists(file.Path))
        {
            return new(file.Path, staged, Replaces: false, WhyKeep: null);
        }
        bool isSame = staged is not null && OldFile.AreEqual(file.Path, staged);
        return new(file.Path, staged, Replaces: true, isSame ? null : file.WhyKeepOld());
    }

    private List<string> Commit(Change[] changes)
    {
        Change[] kept = [.. changes.Where(change => change.WhyKeep is not null)];
        // One number for all, so that the old files still go together.
        int number = 1;
        while (!kept.All(change => CanTake(AsideName(change.Path, number), change.Path)))
        {
            number++;
        }
        try
        {
            foreach (var change in changes.Where(change => change.Replaces && Path.Exists(change.Path)))
            {
                current = change.Path;
                string aside = AsideName(change.Path, number);
                Move(change.Path, change.WhyKeep is null || Path.Exists(aside) ? TemporaryBeside(change.Path) : aside);
            }
            foreach (var change in changes.Where(change => change.Staged is not null))
            {
                current = change.Path;
                Move(change.Staged!, change.Path);
            }
        }
        catch (Exception error) when (Destination.IsFailure(error))
        {
            Undo();
            throw;
        }
        return [.. kept.Select(
            change => $"moved the old {change.Path} to {AsideName(change.Path, number)}: {change.WhyKeep}")];
    }

    private void Move(string from, string to)
    {
        File.Move(from, to, overwrite: true);
        moved.Push((from, to));
    }

    private void Undo()
    {
        foreach (var (from, to) in moved)
        {
            try
            {
                File.Move(to, from, overwrite: true);
            }
            catch (Exception error) when (Destination.IsFailure(error))
            {
                // It may be the only copy of an old file.
                temporaries.Find(temporary => temporary.Path == to)?.Keep();
            }
        }
    }

    private string TemporaryBeside(string path)
    {
        temporaries.Add(Temporary.Beside(path));
        return temporaries[^1].Path;
    }

    private sealed record Change(string Path, string? Staged, bool Replaces, string? WhyKeep);
}
