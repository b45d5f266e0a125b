using System.CommandLine;
using System.CommandLine.Parsing;
using Certify.Checker.Certificates;
using Certify.Cli;
using Certify.Tests.Harness;

namespace Certify.Tests.Commands;

public class UsabilityTests
{
    public static TheoryData<string> Commands => new(Paths(Root(), ""));

    [Theory]
    [MemberData(nameof(Commands))]
    public void Every_help_has_an_example_that_parses(string command)
    {
        string[] words = command.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var help = CliRun.Of([.. words, "--help"]);
        Assert.Equal(0, help.ExitCode);
        string example = help.Out.Split('\n', StringSplitOptions.TrimEntries).First(line => line.StartsWith("Example", StringComparison.Ordinal));
        Assert.StartsWith($"Example: certify {command}", example, StringComparison.Ordinal);
        Assert.Empty(Root().Parse([.. CommandLineParser.SplitCommandLine(example.Replace('\'', '"')).Skip(2)]).Errors);
    }

    [Theory]
    [InlineData("gros", "gross")]
    [InlineData("torric(5)", "toric(")]
    [InlineData("bicylce(l=6, m=6, a=x, b=y)", "bicycle(")]
    [InlineData("reduce(two_gross, weight=5)", "two-gross")]
    public void A_mistyped_recipe_suggests_the_nearest_name(string recipe, string suggestion) =>
        Assert.Contains($"did you mean {suggestion}", CliRun.Of("prove", recipe).Error, StringComparison.Ordinal);

    [Fact]
    public void Progress_shows_on_a_terminal_and_is_erased()
    {
        using ScratchFolder folder = new();
        using CancellationTokenSource interrupt = new(TimeSpan.FromMinutes(2));
        using StringWriter output = new();
        using InterruptingWriter error = new(interrupt);
        CertifyApp.Run(["prove", Proofs.Bicycle756, "--threads", "1", "--out", folder.Root], new(output, error, ShowsProgress: true, interrupt.Token));
        Assert.Matches("^\r\u001b\\[Kd[XZ] is .*\r\u001b\\[K$", error.ToString());
    }

    [Fact]
    public void A_pipe_gets_no_progress_and_no_colour()
    {
        using ScratchFolder folder = new();
        var run = ToolProcess.Run(folder, "prove", Proofs.Bicycle756, "--threads", "1", "--time", "1");
        Assert.Equal((3, ""), (run.ExitCode, run.Error));
        Assert.DoesNotContain('\u001b', run.Out);
    }

    private static RootCommand Root() => CertifyApp.Root(new(TextWriter.Null, TextWriter.Null, ShowsProgress: false, default));

    private static IEnumerable<string> Paths(Command command, string path) => command.Subcommands.SelectMany(child => Paths(child, $"{path} {child.Name}".Trim())).Prepend(path);

    /// <summary>Presses Ctrl-C once something is shown.</summary>
    private sealed class InterruptingWriter(CancellationTokenSource interrupt) : StringWriter
    {
        public override void Write(string? value)
        {
            base.Write(value);
            interrupt.Cancel();
        }
    }
}
