using Certify.Cli.Output;

namespace Certify.Cli;

/// <summary>Where a command talks to its user.</summary>
/// <param name="Out">Results.</param>
/// <param name="Error">Progress and messages.</param>
/// <param name="ShowsProgress">Whether <paramref name="Error"/> is a terminal.</param>
/// <param name="Interrupt">Ctrl-C, SIGTERM or SIGHUP.</param>
internal sealed record Terminal(TextWriter Out, TextWriter Error, bool ShowsProgress, CancellationToken Interrupt)
{
    /// <summary>How long a phase is waited for once the command is stopped.</summary>
    public Grace Grace { get; init; } = Grace.Unlimited;

    public void Note(string text) => Error.WriteLine($"note: {CheckReport.Printable(text)}");
}
