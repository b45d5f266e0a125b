using Certify.Checker.Certificates;

namespace Certify.Formats;

/// <summary>One subject of a file, with what the file says about it. None of that is trusted.</summary>
/// <param name="Subject">Null if this record of the file cannot be read.</param>
internal sealed record FileEntry(Subject? Subject)
{
    /// <summary>Why there is no subject.</summary>
    public string? Fault { get; init; }

    /// <summary>The stated bounds on n, k, d, dX or dZ.</summary>
    public IReadOnlyList<(string Quantity, Bounds Bounds)> Claims { get; init; } = [];

    /// <summary>The operators that the file offers as logical, after checking.</summary>
    public IReadOnlyList<SuppliedOperator> Supplied { get; init; } = [];

    /// <summary>The fields of a JSON or YAML record that neither built the code nor became a claim.</summary>
    public IReadOnlyList<string> UnreadFields { get; init; } = [];

    /// <summary>Keeps the fault of one record from ending the audit of the others.</summary>
    public static FileEntry Attempt(Func<FileEntry> read)
    {
        try
        {
            return read();
        }
        catch (InputException error)
        {
            return new(Subject: null) { Fault = error.Message };
        }
    }

    public Subject RequireSubject() => Subject ?? throw new InputException(Fault!);
}

/// <summary>
/// A witness or a list of logical operators from a file. The fault is null if it is what the file says.
/// </summary>
internal sealed record SuppliedOperator(string Label, string? Fault);
