using System.CommandLine;
using Certify.Auditing;
using Certify.Recipes;

namespace Certify.Cli.Auditing;

/// <summary>The options of <c>audit</c> that say how to read the table.</summary>
internal sealed class TableArguments
{
    private readonly Option<string> template = new("--as") { Description = "The recipe of a row, with {column} for a cell (default: the column 'recipe')", HelpName = "TEMPLATE" };
    private readonly Option<string[]> claims = new("--claim") { Description = "Take a column as a claim, as in d=distance", HelpName = "QUANTITY=COLUMN" };
    private readonly Option<string[]> ignored = new("--ignore") { Description = "Do not take a column as a claim", HelpName = "COLUMN" };
    private readonly Option<bool> unordered = new("--unordered-sides") { Description = "Accept dX and dZ in either order" };
    private readonly Option<string> selection = new("--rows") { Description = "Audit only these rows, as in 1,3-5", HelpName = "LIST" };

    public void AddTo(Command command)
    {
        foreach (var option in new Option[] { template, claims, ignored, unordered, selection })
        {
            command.Add(option);
        }
    }

    public IReadOnlyList<AuditRow> ReadRows(string path, ParseResult arguments, ReadOptions files)
    {
        var rows = AuditInput.Read(path, new()
        {
            Template = arguments.GetValue(template),
            Claims = [.. (arguments.GetValue(claims) ?? []).Select(Claim)],
            Ignored = arguments.GetValue(ignored) ?? [],
            SidesUnordered = arguments.GetValue(unordered),
        }, files);
        return arguments.GetValue(selection) is not { } list ? rows
            : [.. list.Split(',').SelectMany(range => Numbers(range, rows.Count)).Distinct().Order().Select(number => rows[number - 1])];
    }

    private static (string, string) Claim(string text) => text.Split('=', 2, StringSplitOptions.TrimEntries) is [var quantity, var column] && CellClaim.Quantities.Contains(quantity)
        ? (quantity, column) : throw new InputException($"--claim takes QUANTITY=COLUMN, where the quantity is one of {string.Join(", ", CellClaim.Quantities)}, not '{text}'");

    private static IEnumerable<int> Numbers(string range, int count) => range.Split('-', 2) is var ends
        && int.TryParse(ends[0], out int first) && int.TryParse(ends[^1], out int last) && first >= 1 && first <= last && last <= count
            ? Enumerable.Range(first, last - first + 1) : throw new InputException($"--rows takes numbers and ranges from 1 to {count}, as in 1,3-5, not '{range}'");
}
