using System.CommandLine;
using Certify.Families.Directional;

namespace Certify.Cli.Directional;

internal sealed class WordCommand : ICommand
{
    public Command Create(Terminal terminal)
    {
        Argument<string> word = new("WORD") { Description = "A direction word, as in NE2NE2N" };
        Option<string> torus = new("--torus")
        {
            Description = "Also look at it on this torus, as in 16x8, or 8x6+4 with a twist",
            HelpName = "LXxLY",
        };
        Option<string> layout = new("--layout")
        {
            Description = "row (the default), or letters such as XZZX",
            HelpName = "LAYOUT",
        };
        Option<string> period = new("--period")
        {
            Description = "The lattice on which the layout's letters repeat, as in 8x2+2",
            HelpName = "AxC",
        };
        Command command = new(
            "word",
            "Show a direction word's offsets, lattices, layouts, canonical forms and polynomials.\nExample: "
                + "certify word NE2NE2N --torus 24x12")
        {
            word,
            torus,
            layout,
            period,
        };
        return Run.Define(command, terminal, run =>
        {
            var arguments = run.Arguments;
            run.NoteNoEffect("on word, which makes no random choice and uses one thread", "--seed", "--threads");
            var parsed = WordText.Parse(arguments.GetRequiredValue(word));
            var types = DirectionalRecipe.ReadLayout(arguments.GetValue(layout), arguments.GetValue(period));
            WordReport report = new(
                parsed,
                types,
                arguments.GetValue(torus) is { } sides
                    ? DirectionalRecipe.Place(parsed, GridText.Lattice(sides, "torus"), types)
                    : null);
            string text = Grace.Wait(
                () => run.Json ? report.ToJson().ToString() : report.ToText(terminal.Out.NewLine),
                run.Deadlines.Work);
            terminal.Out.Write(text);
            return ExitCode.Established;
        });
    }
}
