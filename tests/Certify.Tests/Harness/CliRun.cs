using System.Text.Json;
using Certify.Cli;

namespace Certify.Tests.Harness;

/// <summary>One run of the tool, in this process.</summary>
internal sealed record CliRun(int ExitCode, string Out, string Error)
{
    public JsonElement Json => JsonElement.Parse(Out);

    public static CliRun Of(params string[] args) => Of(CancellationToken.None, args);

    public static CliRun Of(CancellationToken interrupt, params string[] args)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        int exitCode = CertifyApp.Run(args, new Terminal(output, error, ShowsProgress: false, interrupt));
        return new(exitCode, output.ToString(), error.ToString());
    }

    public void AssertRefused(string cause)
    {
        Assert.Equal(2, ExitCode);
        Assert.Contains(cause, Error, StringComparison.Ordinal);
    }

    /// <summary>What the user sees, for a snapshot, with the scratch folder's path taken out.</summary>
    public string Transcript(ScratchFolder folder) => $"{Out}{Error}exit {ExitCode}\n"
        .Replace(folder.Root + Path.DirectorySeparatorChar, "", StringComparison.Ordinal).Replace(folder.Root, ".", StringComparison.Ordinal);
}
