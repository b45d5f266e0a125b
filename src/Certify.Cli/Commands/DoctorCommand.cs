using System.CommandLine;
using Certify.Checker.Certificates;

namespace Certify.Cli.Commands;

internal sealed class DoctorCommand : ICommand
{
    public Command Create(Terminal terminal)
    {
        var json = Run.JsonOption();
        Command command = new(
            "doctor",
            "Say which Z3 and Lean were found, and how to get a missing one.\nExample: certify doctor")
        {
            json,
        };
        command.SetAction(arguments =>
        {
            var found = Grace.Wait(
                () => ExternalTool.All.Select(tool => (Tool: tool, Version: tool.Find()?.Description)).ToList(),
                terminal.Interrupt);
            if (arguments.GetValue(json))
            {
                Json.Object(found.Select(item => (item.Tool.Key, (Json?)Json.Object(
                    ("found", item.Version is not null), ("version", Json.Optional(item.Version)), ("mend", Json.Optional(item.Version is null ? item.Tool.HowToGet : null))))))
                    .WriteTo(terminal.Out);
                return;
            }
            terminal.Out.WriteLine("C#    built in; prove and check need nothing else");
            found.ForEach(item => terminal.Out.WriteLine($"{item.Tool.Name,-6}{item.Version ?? $"not found; {item.Tool.HowToGet}"}"));
        });
        return command;
    }
}
