using System.CommandLine;
using Certify.Checker.Algebra.Planar;
using Certify.Families.Directional;

namespace Certify.Cli.Directional;

/// <summary>The options of <c>search directional</c> that say what to sweep.</summary>
internal sealed class SweepOptions
{
    private const int MaxQubits = 5000;
    private readonly Option<string[]> tori = new("--torus")
    {
        Description = "A torus, as in 16x8, or 8x6+4 with a twist; may be repeated",
        HelpName = "LXxLY",
    };
    private readonly Option<int?> maxQubits = new("--max-n")
    {
        Description = "Every rectangle with at most this many qubits",
        HelpName = "N",
    };
    private readonly Option<bool> twists = new("--twists") { Description = "With --max-n, twisted tori too" };
    private readonly Option<string> lengths = new("--lengths")
    {
        Description = "The numbers of steps, as in 7 or 4-8",
        HelpName = "A-B",
        DefaultValueFactory = _ => "4-8",
    };
    private readonly Option<string> layouts = new("--layouts")
    {
        Description = "row, or all that commute",
        HelpName = "row|all",
        DefaultValueFactory = _ => "row",
    };
    private readonly Option<bool> schedule = new("--schedule")
    {
        Description = "Only codes that also meet the schedule condition",
    };
    private readonly Option<bool> collisionFree = new("--collision-free")
    {
        Description = "Only tori on which checks overlap as they do in the plane",
    };

    public SweepOptions(Command command)
    {
        foreach (var option in new Option[] { tori, maxQubits, twists, lengths, layouts, schedule, collisionFree })
        {
            command.Add(option);
        }
    }

    public DirectionalSweep Read(ParseResult arguments)
    {
        bool allLayouts = arguments.GetRequiredValue(layouts) switch
        {
            "row" => false,
            "all" => true,
            var other => throw new InputException($"--layouts takes row or all, not '{other}'"),
        };
        string[] ends = arguments.GetRequiredValue(lengths).Split('-', 2);
        if (int.TryParse(ends[0], out int least)
            && int.TryParse(ends[^1], out int most)
            && least >= 1
            && least <= most
            && most <= DirectionalSweep.LongestWord)
        {
            return new(Tori(arguments, allLayouts), least, most)
            {
                AllLayouts = allLayouts,
                NeedsSchedule = arguments.GetValue(schedule),
                CollisionFree = arguments.GetValue(collisionFree),
            };
        }
        throw new InputException(
            $"--lengths takes a number or a range from 1 to {DirectionalSweep.LongestWord}, as in 4-8");
    }

    // Lazy, since there can be millions and the sweep may be stopped.
    private IEnumerable<GridLattice> Tori(ParseResult arguments, bool allLayouts)
    {
        GridLattice[] named = [.. (arguments.GetValue(tori) ?? []).Select(text => GridText.Lattice(text, "torus"))];
        int? limit = arguments.GetValue(maxQubits);
        if (limit is null && (named.Length == 0 || arguments.GetValue(twists)))
        {
            throw new InputException(
                named.Length == 0
                    ? "say which tori to sweep, as in --torus 16x8 or --max-n 64"
                    : "--twists needs --max-n; write one twisted torus as 8x6+4");
        }
        if (limit is < 1 or > MaxQubits || named.Any(torus => torus.Index > 2 * MaxQubits))
        {
            throw new InputException($"a search takes tori with from 1 to {MaxQubits} qubits");
        }
        if (!allLayouts && named.FirstOrDefault(torus => !torus.Basis.All(Layout.Row.IsKeptBy)) is { } odd)
        {
            throw new InputException(
                $"the torus {odd} has no row layout, which needs even sides and an even twist; try --layouts all");
        }
        return named.Union(DirectionalSweep.ToriUpTo(limit ?? 0, arguments.GetValue(twists), allLayouts));
    }
}
