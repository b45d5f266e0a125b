using System.CommandLine;

namespace Certify.Cli.Commands;

internal sealed class SearchCommand : ICommand
{
    public Command Create(Terminal terminal)
    {
        Command command = new(
            "search",
            "Sweep a family of codes and certify the best.\nExample: certify search directional --help");
        foreach (var family in Discovery.All<ISearchCommand>())
        {
            command.Add(family.Create(terminal));
        }
        return command;
    }
}
