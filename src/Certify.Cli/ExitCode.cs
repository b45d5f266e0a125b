namespace Certify.Cli;

internal enum ExitCode
{
    Established = 0,
    Refuted = 1,
    BadInput = 2,
    Undecided = 3,
}

internal static class ExitCodes
{
    /// <summary>The exit code of several results together: bad input, then refuted, then undecided.</summary>
    public static ExitCode Worst(IEnumerable<ExitCode> codes) =>
        new[] { ExitCode.BadInput, ExitCode.Refuted, ExitCode.Undecided }
            .Intersect(codes)
            .FirstOrDefault(ExitCode.Established);
}
