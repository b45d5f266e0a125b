using System.Diagnostics;

namespace Certify.Cli;

/// <summary>One line of progress on a terminal's standard error. Silent in a pipe and in a short run.</summary>
internal sealed class StatusLine(Terminal terminal) : IProgress<string>
{
    private const string Erase = "\r\u001b[K";
    private const int Width = 79;
    private readonly Stopwatch sinceShown = Stopwatch.StartNew();
    private readonly Lock gate = new();
    private bool visible, closed;

    public void Report(string value)
    {
        lock (gate)
        {
            if (terminal.ShowsProgress && !closed && sinceShown.ElapsedMilliseconds >= 250)
            {
                terminal.Error.Write(Erase + (value.Length > Width ? value[..Width] : value));
                sinceShown.Restart();
                visible = true;
            }
        }
    }

    /// <summary>Work that was left behind may still report, and is not shown.</summary>
    public void Close()
    {
        lock (gate)
        {
            closed = true;
            Clear();
        }
    }

    public void Clear()
    {
        lock (gate)
        {
            terminal.Error.Write(visible ? Erase : "");
            visible = false;
        }
    }
}
