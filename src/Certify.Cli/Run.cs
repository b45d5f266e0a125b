using System.Collections.Concurrent;
using System.CommandLine;
using Certify.Proving;
using Certify.Saving;

namespace Certify.Cli;

/// <summary>One run of a command that does long work, with the options that all such commands share.</summary>
internal sealed class Run : IDisposable
{
    private const double MaxSeconds = 4_000_000;
    private const int MaxThreads = 1024;
    private readonly CancellationTokenSource stop;
    private readonly ConcurrentQueue<string> failedWrites = [];
    private readonly ConcurrentDictionary<ExternalTool, bool> fallingShort = [];

    /// <summary>How many steps of <see cref="Conclude"/> keep a stopped command from being given up.</summary>
    private int holds;

    private Run(
        Terminal terminal,
        ParseResult arguments,
        bool json,
        double? seconds,
        int threads,
        ulong seed,
        bool timeLimitsWholeRun)
    {
        if (threads is < 1 or > MaxThreads)
        {
            throw new InputException($"--threads must be from 1 to {MaxThreads}");
        }
        if (seconds is not (null or (> 0 and <= MaxSeconds)))
        {
            throw new InputException($"--time must be a positive number of seconds, at most {MaxSeconds}");
        }
        (Terminal, Arguments, Json) = (terminal, arguments, json);
        TimeLimit = seconds is { } limit ? TimeSpan.FromSeconds(limit) : null;
        stop = CancellationTokenSource.CreateLinkedTokenSource(terminal.Interrupt);
        if (timeLimitsWholeRun && TimeLimit is { } delay)
        {
            stop.CancelAfter(delay);
        }
        Status = new(terminal);
        Deadlines = terminal.Grace.After(stop.Token);
        Options = new()
        {
            Threads = threads,
            Seed = seed,
            Cancellation = stop.Token,
            Grace = terminal.Grace,
            SettleBothSides = seconds is not null,
            Progress = Status,
        };
    }

    public Terminal Terminal { get; }

    public ParseResult Arguments { get; }

    /// <summary>Whether standard output must be one JSON value and nothing else.</summary>
    public bool Json { get; }

    public TimeSpan? TimeLimit { get; }

    /// <summary>Clear it before printing results.</summary>
    public StatusLine Status { get; }

    public ProverOptions Options { get; }

    /// <summary>For <see cref="Grace.Wait"/>, around a phase that may not yield to the cancellation.</summary>
    public Deadlines Deadlines { get; }

    /// <summary>The tools that can accept every proof which this run has written.</summary>
    public IReadOnlyList<ExternalTool> CoveringTools =>
        [.. ExternalTool.All.Where(tool => !fallingShort.ContainsKey(tool))];

    public static Option<string> OutOption(string description = "The folder to write to") =>
        new("--out") { Description = description, HelpName = "DIR", DefaultValueFactory = _ => "." };

    public static Option<bool> JsonOption() => new("--json") { Description = "Print one JSON value and nothing else" };

    /// <summary>Adds --json, --time, --threads and --seed to the command, and sets its action.</summary>
    /// <param name="command">The command.</param>
    /// <param name="terminal">Its terminal.</param>
    /// <param name="action">What it does.</param>
    /// <param name="timeHelp">If given, the action applies <see cref="TimeLimit"/> itself, as this text says.</param>
    public static Command Define(
        Command command,
        Terminal terminal,
        Func<Run, ExitCode> action,
        string? timeHelp = null)
    {
        var json = JsonOption();
        Option<double?> time = new("--time")
        {
            Description = timeHelp ?? "Stop after this long, and keep what is proved",
            HelpName = "SECONDS",
        };
        Option<int?> threads = new("--threads") { Description = "Threads to use (default: all cores)", HelpName = "N" };
        Option<ulong?> seed = new("--seed") { Description = "Seed of the random choices (default: 1)", HelpName = "N" };
        foreach (var option in new Option[] { json, time, threads, seed })
        {
            command.Add(option);
        }
        command.SetAction(arguments =>
        {
            using Run run = new(
                terminal, arguments, arguments.GetValue(json), arguments.GetValue(time),
                arguments.GetValue(threads) ?? Math.Min(Environment.ProcessorCount, MaxThreads),
                arguments.GetValue(seed) ?? 1, timeHelp is null);
            return (int)run.Execute(action);
        });
        return command;
    }

    /// <summary>Those of the named options that the user typed.</summary>
    public string[] Given(params string[] names) => [.. names.Where(name => Arguments.CommandResult.Command.Options
        .Any(option => option.Name == name && Arguments.GetResult(option) is { Implicit: false }))];

    /// <summary>Tells the user of each named option that was typed, and that nothing here depends on.</summary>
    public void NoteNoEffect(string where, params string[] names) =>
        Array.ForEach(Given(names), name => Note($"{name} has no effect {where}"));

    public void Note(string text)
    {
        Status.Clear();
        Terminal.Note(text);
    }

    public void RecordFallsShort(ExternalTool tool) => fallingShort[tool] = true;

    /// <summary>
    /// The folder that the option names. Call this before the work, since it tests that files can be written there.
    /// </summary>
    public string Folder(Option<string> option)
    {
        string folder = Arguments.GetRequiredValue(option);
        Destination.RequireFolder(folder);
        return folder;
    }

    /// <summary>Writes all the files or none. See <see cref="TryWrite"/>.</summary>
    public bool Save(params IEnumerable<OutputFile> files) => TryWrite(() => OutputSet.Write(files, Note));

    /// <summary>
    /// False if the write fails. The command goes on to print its results, and then ends with that error.
    /// </summary>
    public bool TryWrite(Action write)
    {
        try
        {
            Conclude(write);
            return true;
        }
        catch (InputException error)
        {
            failedWrites.Enqueue(error.Message);
            return false;
        }
    }

    /// <summary>
    /// Does a step that a stopped command must not skip. From such a step on, it is waited for to its end.
    /// </summary>
    public void Conclude(Action step)
    {
        Interlocked.Increment(ref holds);
        try
        {
            step();
        }
        finally
        {
            if (!Options.Cancellation.IsCancellationRequested)
            {
                Interlocked.Decrement(ref holds);
            }
        }
    }

    public void Dispose()
    {
        Status.Close();
        stop.Dispose();
    }

    private ExitCode Execute(Func<Run, ExitCode> action)
    {
        using CancellationTokenSource giveUp = new();
        using var last = Deadlines.Command.Register(() =>
        {
            if (Volatile.Read(ref holds) == 0)
            {
                giveUp.Cancel();
            }
        });
        ExitCode code;
        try
        {
            code = Grace.Wait(() => action(this), giveUp.Token);
        }
        catch (OperationCanceledException) when (giveUp.IsCancellationRequested)
        {
            throw new UndecidedException("stopped before the command had finished");
        }
        if (failedWrites.TryPeek(out string? first))
        {
            throw new InputException(failedWrites.Count == 1
                ? first
                : $"{first}; {failedWrites.Count - 1} more writes failed");
        }
        return code;
    }
}
