using System.CommandLine;
using Certify.Cli.Reports;
using Certify.Families.Sslp.Sweeps;

namespace Certify.Cli.Sslp;

internal sealed class SslpSearchCommand : ISearchCommand
{
    private const string Complementary = "complementary";

    public Command Create(Terminal terminal)
    {
        Option<string> lengths = new("--n")
        {
            Description = "Qubits: a number or a range (default: 4..6; with the ansatz, 7)",
            HelpName = "RANGE",
        };
        Option<string> dimensions = new("--K")
        {
            Description = "Logical states (default: 2..4; with the ansatz, 2)",
            HelpName = "RANGE",
        };
        Option<string> moduli = new("--m")
        {
            Description = "Moduli (default: 2..20; with the ansatz, 8)",
            HelpName = "RANGE",
        };
        Option<int?> distance = new("--d")
        {
            Description = "The distance wanted (default: 2; with the ansatz, 3)",
            HelpName = "D",
        };
        Option<string> ansatz = new("--ansatz")
        {
            Description =
                "Decide each weight vector with residues (0, m-1) and state 1 = state 0 flipped; implied by --d 3",
        };
        ansatz.AcceptOnlyFromAmong(Complementary);
        Option<int?> sum = new("--sum")
        {
            Description = "With the ansatz: keep only the orbits that have a weight vector with this integer sum",
            HelpName = "N",
        };
        Option<bool> filtersOnly = new("--filters-only")
        {
            Description = "With the ansatz: list the orbits without deciding them",
        };
        var folder = Run.OutOption();
        Command command = new(
            "sslp",
            "Sweep the codes that have a transversal diagonal gate.\nExample: certify search sslp\nExample: "
                + "certify search sslp --ansatz complementary")
        {
            lengths,
            dimensions,
            moduli,
            distance,
            ansatz,
            sum,
            filtersOnly,
            folder,
        };
        PageOption page = new(command);
        return Run.Define(command, terminal, run =>
        {
            var arguments = run.Arguments;
            bool complementary =
                arguments.GetValue(ansatz) is not null || arguments.GetValue(distance) is not (null or 2);
            var usual = complementary ? new((7, 7), (2, 2), (8, 8)) : SweepGrid.Published;
            SweepGrid grid = new(
                Range(arguments, lengths, complementary ? 12 : SweepGrid.MaxLength) ?? usual.Lengths,
                Range(arguments, dimensions, complementary ? 2 : SweepGrid.MaxModulus) ?? usual.Dimensions,
                Range(arguments, moduli, SweepGrid.MaxModulus) ?? usual.Moduli);
            if (!complementary)
            {
                run.NoteNoEffect("without the ansatz, since that sweep makes no random choice", "--seed");
                if (arguments.GetValue(sum) is not null || arguments.GetValue(filtersOnly))
                {
                    throw new InputException($"--sum and --filters-only need --ansatz {Complementary}");
                }
                return CatalogueReport.Run(run, grid, run.Folder(folder), page);
            }
            string? destination = arguments.GetValue(filtersOnly) ? null : run.Folder(folder);
            if (destination is null)
            {
                run.NoteNoEffect("with --filters-only, which decides and writes nothing", folder.Name, "--seed");
            }
            int wanted = arguments.GetValue(distance) ?? 3;
            if (grid.Lengths.Min != grid.Lengths.Max || grid.Moduli.Min != grid.Moduli.Max)
            {
                throw new InputException("with the ansatz, --n and --m take one number each");
            }
            if (wanted < 2 || wanted > grid.Lengths.Min)
            {
                throw new InputException("--d must be from 2 to n");
            }
            var sweep = ComplementarySweep.Run(grid.Lengths.Min, grid.Moduli.Min, wanted, run.Options);
            return OrbitReport.Run(run, sweep, arguments.GetValue(sum), destination, page);
        });
    }

    private static (int Min, int Max)? Range(ParseResult arguments, Option<string> option, int limit)
    {
        if (arguments.GetValue(option) is not { } text)
        {
            return null;
        }
        if (text.Split(["..", "-"], StringSplitOptions.None) is { Length: <= 2 } ends
            && int.TryParse(ends[0], out int min)
            && int.TryParse(ends[^1], out int max)
            && 2 <= min
            && min <= max
            && max <= limit)
        {
            return (min, max);
        }
        throw new InputException(
            $"{option.Name} must be a number, or a range such as 4..6, from 2 to {limit}; not '{text}'");
    }
}
