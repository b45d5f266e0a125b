using System.Text.RegularExpressions;

namespace Certify.Auditing.Tables;

/// <summary>The columns that a table must have.</summary>
/// <param name="Template">Those that build the code. "a1.2" is the second item of the cells under a1.</param>
/// <param name="Others">Those that options name.</param>
internal sealed partial record NeededColumns(IReadOnlyList<string> Template, IReadOnlyList<string> Others)
{
    public IEnumerable<string> All => Template.Concat(Others);

    /// <summary>The columns of that name, and the item meant, counting from 1; 0 for the whole cell.</summary>
    public static (Column[] Columns, int Item) Find(Header header, string name)
    {
        var item = ItemName().Match(name);
        if (item.Success && header.Columns.All(column => column.Name != name)
            && header.Find(item.Groups[1].Value) is { Length: > 0 } lists)
        {
            return (lists, int.Parse(item.Groups[2].ValueSpan));
        }
        return (header.Find(name), 0);
    }

    public IEnumerable<string> MissingFrom(Header header) => All.Where(name => Find(header, name).Columns.Length == 0);

    /// <summary>The positions of the cells that build the code.</summary>
    public int[] TemplateIndices(Header header) =>
        [.. Template.SelectMany(name => Find(header, name).Columns).Select(column => column.Index).Distinct()];

    [GeneratedRegex(@"^(.+)\.([1-9][0-9]?)$")]
    private static partial Regex ItemName();
}
