using System.CommandLine;
using System.CommandLine.Parsing;
using Certify.Checker.Certificates;
using Certify.Proving;

namespace Certify.Cli;

/// <summary>A command of <c>certify</c>.</summary>
internal interface ICommand
{
    Command Create(Terminal terminal);
}

/// <summary>A family that <c>certify search</c> sweeps.</summary>
internal interface ISearchCommand
{
    Command Create(Terminal terminal);
}

/// <summary>Parses the arguments, runs the command and turns every failure into one message.</summary>
internal static class CertifyApp
{
    public static RootCommand Root(Terminal terminal)
    {
        RootCommand root = new(
            "Finds the parameters of quantum codes and writes certificates that C#, "
                + "Z3 and Lean replay.\nExample: certify prove gross");
        foreach (var command in Discovery.All<ICommand>())
        {
            root.Add(command.Create(terminal));
        }
        return root;
    }

    public static int Run(string[] args, Terminal terminal)
    {
        using GuardedWriter output = new(terminal.Out) { NewLine = terminal.Out.NewLine };
        using GuardedWriter error = new(terminal.Error) { NewLine = terminal.Error.NewLine };
        int code = Invoke(args, terminal with { Out = output, Error = error });
        if (output.Failure is null)
        {
            return code;
        }
        error.WriteLine($"error: cannot write to standard output: {output.Failure}");
        return (int)ExitCode.BadInput;
    }

    /// <summary>Where the user can read about the command that was typed.</summary>
    public static string Help(ParseResult arguments)
    {
        string path = "";
        for (var command = arguments.CommandResult; command.Parent is CommandResult parent; command = parent)
        {
            path = $"{command.Command.Name} {path}";
        }
        return $"See 'certify {path}--help'.";
    }

    private static int Invoke(string[] args, Terminal terminal)
    {
        ParserConfiguration parser = new() { ResponseFileTokenReplacer = null };
        var parsed = Root(terminal).Parse(args.Length == 0 ? ["--help"] : args, parser);
        try
        {
            if (parsed.Errors is [var first, ..])
            {
                throw new InputException($"{first.Message} {Help(parsed)}");
            }
            return parsed.Invoke(new()
            {
                Output = terminal.Out,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            });
        }
        catch (Exception error) when (Explain(error) is var (code, message))
        {
            terminal.Error.WriteLine($"error: {message}");
            return (int)code;
        }
    }

    private static (ExitCode, string)? Explain(Exception error) =>
        error switch
        {
            AggregateException { InnerException: { } inner } => Explain(inner),
            InputException or IOException or UnauthorizedAccessException => (ExitCode.BadInput, error.Message),
            UndecidedException => (ExitCode.Undecided, error.Message),
            OperationCanceledException => (ExitCode.Undecided, "stopped before anything was proved"),
            OutOfMemoryException => (ExitCode.Undecided, "ran out of memory"),
            RejectedException => (
                ExitCode.Refuted,
                $"the checker rejected what the prover found ({error.Message}); this is a bug in Certify, "
                    + "and nothing is proved"),
            _ => null,
        };
}
