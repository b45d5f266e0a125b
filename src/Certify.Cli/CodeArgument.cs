using System.CommandLine;
using Certify.Checker.Certificates;
using Certify.Formats;

namespace Certify.Cli;

/// <summary>The CODE of a command: a recipe, one file, or two files.</summary>
internal sealed class CodeArgument
{
    private readonly FileOptions files = new();
    private readonly Argument<string[]> words = new("CODE")
    {
        Description = "A recipe, one file, or two files (X checks, then Z checks)",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> name = new("--name")
    {
        Description = "The stem of the files written (default: from CODE)",
        HelpName = "NAME",
    };

    public CodeArgument(Command command)
    {
        command.Add(words);
        command.Add(name);
        files.AddTo(command);
    }

    /// <summary>
    /// One subject, or several from a file of many codes. What the reader assumed goes to standard error.
    /// </summary>
    public IReadOnlyList<Subject> Read(Run run)
    {
        var (arguments, terminal) = (run.Arguments, run.Terminal);
        string[] given = arguments.GetRequiredValue(words);
        if (given.FirstOrDefault(word => word.StartsWith("--", StringComparison.Ordinal)) is { } unknown)
        {
            throw new InputException($"unknown option '{unknown}'. {CertifyApp.Help(arguments)}");
        }
        var subjects = files.Use(run, options =>
        {
            var builder = CodeFiles.Recipes(options);
            return given is [string only] && !builder.NamesFile(only)
                ? [builder.Build(only)]
                : CodeFiles.Read(given, options);
        });
        foreach (string note in subjects.SelectMany(subject => subject.Notes).Distinct())
        {
            terminal.Note(note);
        }
        return arguments.GetValue(name) is not { } chosen
            ? WithDistinctStems(subjects, terminal)
            :
            [
                .. subjects.Select(
                    (subject, index) => subject with { Name = subjects.Count == 1 ? chosen : $"{chosen}-{index + 1}" }),
            ];
    }

    /// <summary>Two codes of one name would write to the same files.</summary>
    private static List<Subject> WithDistinctStems(IReadOnlyList<Subject> subjects, Terminal terminal)
    {
        HashSet<string> given = new(
            subjects.Select(subject => FileStem.Of(subject.Name)), StringComparer.OrdinalIgnoreCase);
        HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
        List<Subject> distinct = [];
        foreach (var subject in subjects)
        {
            if (seen.Add(FileStem.Of(subject.Name)))
            {
                distinct.Add(subject);
                continue;
            }
            int place = distinct.Count + 1;
            string name = Enumerable.Range(place, int.MaxValue - place)
                .Select(number => $"{subject.Name}-{number}").First(free => given.Add(FileStem.Of(free)));
            terminal.Note($"code {place} has the name of an earlier one, so it is called {name}");
            distinct.Add(subject with { Name = name });
        }
        return distinct;
    }
}
