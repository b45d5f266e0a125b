using System.Collections.Concurrent;
using System.CommandLine;
using Certify.Recipes;

namespace Certify.Cli;

/// <summary>The options that settle what a file leaves ambiguous.</summary>
internal sealed class FileOptions
{
    private readonly Option<string> columns = new Option<string>("--columns")
    {
        Description = "Column order of a matrix that is a whole code (default: the one that commutes)",
    }.AcceptOnlyFromAmong("xz", "zx", "interleaved");

    private readonly Option<string> alist = new Option<string>("--alist")
    {
        Description = "What an alist file gives first (default: columns, unless only rows commute)",
    }.AcceptOnlyFromAmong("columns-first", "rows-first");

    private readonly Option<string> firstQubit = new Option<string>("--first-qubit")
    {
        Description = "Where the qubits of strings such as X1*Z3 count from",
    }.AcceptOnlyFromAmong("0", "1");

    private readonly Option<string[]> logicals = new("--logicals")
    {
        Description = "Logical operators of a code given as files, to check and use as hints",
        HelpName = "FILE",
    };

    public void AddTo(Command command)
    {
        command.Add(columns);
        command.Add(alist);
        command.Add(firstQubit);
        command.Add(logicals);
    }

    /// <summary>Reads or builds the input, and then notes each option that no reader looked at.</summary>
    /// <exception cref="OperationCanceledException">
    /// The run was stopped, and the reading did not end in time.
    /// </exception>
    public T Use<T>(Run run, Func<ReadOptions, T> read) =>
        Watch(run, options => Grace.Wait(() => read(options), run.Deadlines.Work));

    /// <summary>As <see cref="Use"/>, for work that reads files as it goes and keeps its own deadlines.</summary>
    public T Watch<T>(Run run, Func<ReadOptions, T> work)
    {
        ConcurrentDictionary<string, bool> consulted = [];
        var result = work(Read(run.Arguments) with
        {
            Cancellation = run.Deadlines.Work,
            OnConsulted = name => consulted[name] = true,
        });
        Note(nameof(ReadOptions.Columns), columns, "no matrix was read as a whole code");
        Note(nameof(ReadOptions.AlistRowsFirst), alist, "no alist file was read");
        Note(nameof(ReadOptions.FirstQubit), firstQubit, "no strings such as X1*Z3 were read");
        Note(nameof(ReadOptions.Logicals), logicals,
            "it goes with the files of one stabilizer code, so its operators were not checked");
        return result;

        void Note(string name, Option option, string why)
        {
            if (!consulted.ContainsKey(name) && !run.Options.Cancellation.IsCancellationRequested)
            {
                run.NoteNoEffect($"here: {why}", option.Name);
            }
        }
    }

    public ReadOptions Read(ParseResult arguments) =>
        new()
        {
            Columns = arguments.GetValue(columns) switch
            {
                "xz" => ColumnOrder.XThenZ,
                "zx" => ColumnOrder.ZThenX,
                "interleaved" => ColumnOrder.Interleaved,
                _ => null,
            },
            AlistRowsFirst = arguments.GetValue(alist) is { } first ? first == "rows-first" : null,
            FirstQubit = arguments.GetValue(firstQubit) is { } number ? int.Parse(number) : null,
            Logicals = arguments.GetValue(logicals) ?? [],
        };
}
