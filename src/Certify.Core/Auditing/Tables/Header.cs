using System.Text.RegularExpressions;
using Certify.Formats;

namespace Certify.Auditing.Tables;

/// <summary>A named column, or one part of a column whose cells are lists, such as "l, m" or "[[n,k,d]]".</summary>
/// <param name="Name">As the header spells it.</param>
/// <param name="Index">The position of its cell in a row.</param>
/// <param name="Part">Its place in the cell's list.</param>
/// <param name="Parts">The length of that list; 0 for a whole cell.</param>
internal sealed record Column(string Name, int Index, int Part = 0, int Parts = 0)
{
    /// <summary>What stands above its name, or beside the list that it is part of.</summary>
    public string Group { get; init; } = "";

    public string FullName => Parts > 0 ? Name : $"{Group} {Name}".Trim();

    /// <summary>A column with nothing in the header.</summary>
    public static Column Unnamed(int index) => new($"column {index + 1}", index);
}

/// <summary>
/// The columns of a table. Names match whatever their spacing, subscripts and, unless two differ only in that, case.
/// </summary>
internal sealed partial class Header
{
    /// <param name="rows">The rows of the header, from the top.</param>
    public Header(IReadOnlyList<GridRow> rows)
    {
        Rows = rows;
        Width = rows.Max(row => row.Cells.Length);
        Columns = [.. Enumerable.Range(0, Width).SelectMany(ColumnsAt)];
    }

    public IReadOnlyList<GridRow> Rows { get; }

    public int Width { get; }

    public IReadOnlyList<Column> Columns { get; }

    /// <summary>d_X, d_{X} and "d X" are all dX.</summary>
    public static string Key(string name) => string.Concat(name.Where(letter => !" _-{}.#\\".Contains(letter)));

    public static bool SameName(string left, string right) =>
        Key(left).Equals(Key(right), StringComparison.OrdinalIgnoreCase);

    /// <summary>The columns of that name; "A(x,y)" and "distance d" answer to A and d if nothing else does.</summary>
    public Column[] Find(string name)
    {
        Func<Column, bool>[] tests =
        [
            column => Key(column.FullName) == Key(name),
            column => Key(column.Name) == Key(name),
            column => SameName(column.Name, name) || SameName(column.FullName, name),
            column => Key(SymbolOf(column)) == Key(name),
            column => SameName(SymbolOf(column), name),
        ];
        return tests.Select(test => Columns.Where(test).ToArray()).FirstOrDefault(found => found.Length > 0) ?? [];
    }

    /// <summary>The whole cell that a column is, or is part of.</summary>
    public Column Whole(Column column) =>
        column.Parts == 0 ? column : Columns.First(whole => whole.Index == column.Index);

    public override string ToString() =>
        string.Join(", ", Columns.Take(30).Select(column => SourceLine.Quote(column.FullName)));

    private static string SymbolOf(Column column)
    {
        string bare = Footnotes.Without(column.Name).Trim('<', '>', '=', ' ');
        return Symbol().Match(bare) is { Success: true } symbol ? symbol.Groups["symbol"].Value : bare;
    }

    private IEnumerable<Column> ColumnsAt(int index)
    {
        string[] stack = [.. Rows.Select(row => row.At(index)).Where(cell => cell.Length > 0).Distinct()];
        if (stack.Length == 0)
        {
            return [];
        }
        Column whole = new(stack[^1], index) { Group = string.Join(' ', stack[..^1]) };
        // Words may stand beside the list, as in "Code [[n,k,d]]".
        string cell = Footnotes.Without(whole.Name);
        var list = List().Match(cell);
        string[] names = ListCell.Items(list.Success ? list.Groups["list"].Value : cell);
        if (names.Length < 2 || !names.All(PartName().IsMatch) || WordAndSymbol().IsMatch(cell))
        {
            return [whole];
        }
        string group = $"{whole.Group} {list.Groups["before"].Value} {list.Groups["after"].Value}".Trim();
        return [whole, .. names.Select((name, part) => new Column(name, index, part, names.Length) { Group = group })];
    }

    [GeneratedRegex(@"^(?<symbol>\w+) ?(?:\((?:x|x, ?y|x, ?y, ?z|pi|π)\) ?(?:=.*)?|=.*)$"
        + @"|^(?:distance|length|qubits|logical qubits|polynomial),? \(?(?<symbol>\w+)\)?(?:\(x(?:, ?y)?\))?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Symbol();

    [GeneratedRegex(@"^(?<before>[^\[]*)(?<list>\[.*\])(?:_[2q])?(?<after>[^\]]*)$"
        + @"|^(?<before>[^(,]{3,} )(?<list>\(.*\))$")]
    private static partial Regex List();

    [GeneratedRegex(@"^(?:[<>]=? ?|[(\\0-9] ?)?\p{L}")]
    private static partial Regex PartName();

    [GeneratedRegex(@"^(?:distance|length|qubits), [ndND]$", RegexOptions.IgnoreCase)]
    private static partial Regex WordAndSymbol();
}
