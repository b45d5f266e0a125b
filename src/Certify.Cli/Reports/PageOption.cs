using System.CommandLine;
using Certify.Saving;

namespace Certify.Cli.Reports;

/// <summary>
/// The option <c>--report FILE.html</c>. A name that is wrong or cannot be written is refused with the other arguments,
/// before any work.
/// </summary>
internal sealed class PageOption
{
    private readonly Option<string> file = new("--report")
    {
        Description = "Also write the results as one self-contained page",
        HelpName = "FILE.html",
    };

    public PageOption(Command command)
    {
        file.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: var path }] && Objection(path) is { } objection)
            {
                result.AddError($"{objection}.");
            }
        });
        command.Add(file);
    }

    public bool IsWanted(Run run) => run.Arguments.GetValue(file) is not null;

    /// <summary>Makes the page only if it was asked for.</summary>
    public void Write(Run run, Func<HtmlPage> page)
    {
        if (run.Arguments.GetValue(file) is not { } path)
        {
            return;
        }
        // With no deadline of its own: it was asked for, and its size is limited.
        string text = "";
        run.Conclude(() => text = page().ToString());
        if (run.Save(SealedText.Page(path, text)))
        {
            (run.Json ? TextWriter.Null : run.Terminal.Out).WriteLine($"Wrote {path}");
        }
    }

    private static string? Objection(string path)
    {
        if (Path.GetExtension(path).ToLowerInvariant() is not (".html" or ".htm"))
        {
            return $"--report takes a file that ends in .html, not '{path}'";
        }
        try
        {
            Destination.RequireFile(path);
            return null;
        }
        catch (InputException error)
        {
            return error.Message;
        }
    }
}
