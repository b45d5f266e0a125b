using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Certify.Cli;

/// <summary>
/// The first Ctrl-C, SIGTERM or SIGHUP stops the work and keeps what is proved. A second ends the process.
/// </summary>
internal sealed class Signals : IDisposable
{
    private const int ExitCodeBase = 128;
    private const PosixSignal FileTooLarge = (PosixSignal)25;

    /// <summary>
    /// timeout and a closing terminal each send their signal twice: to the process, and to its group.
    /// </summary>
    private static readonly TimeSpan Echo = TimeSpan.FromMilliseconds(200);

    private readonly CancellationTokenSource stop = new();
    private readonly List<PosixSignalRegistration> registrations = [];
    private long firstCame;

    public Signals()
    {
        Handle(PosixSignal.SIGHUP, () => StopOrEnd(1));
        Handle(PosixSignal.SIGINT, () => StopOrEnd(2));
        Handle(PosixSignal.SIGQUIT, () => Cleanup.Exit(ExitCodeBase + 3));
        Handle(PosixSignal.SIGTERM, () => StopOrEnd(15));
        if (!OperatingSystem.IsWindows())
        {
            // The write that passes ulimit -f then fails like any other.
            Handle(FileTooLarge, () => { });
        }
    }

    public CancellationToken Stop => stop.Token;

    public void Dispose()
    {
        registrations.ForEach(registration => registration.Dispose());
        stop.Dispose();
    }

    private void Handle(PosixSignal signal, Action action) =>
        registrations.Add(PosixSignalRegistration.Create(signal, context =>
        {
            context.Cancel = true;
            action();
        }));

    private void StopOrEnd(int number)
    {
        long first = Interlocked.CompareExchange(ref firstCame, Stopwatch.GetTimestamp(), 0);
        if (first == 0)
        {
            stop.Cancel();
        }
        else if (Stopwatch.GetElapsedTime(first) > Echo)
        {
            Cleanup.Exit(ExitCodeBase + number);
        }
    }
}
