using System.Text.RegularExpressions;
using Certify.Auditing.Tables;
using Certify.Formats;

namespace Certify.Auditing.Claims;

/// <summary>A column whose cells are claims.</summary>
internal sealed record ClaimColumn(Column Column, ColumnMeaning Meaning)
{
    /// <summary>Whether the user has said what it holds.</summary>
    public bool IsNamed { get; init; }

    public bool IsGuess => Meaning.Certainty == Certainty.Guess;
}

/// <summary>Decides which columns of a table are claims.</summary>
internal sealed partial class ClaimColumns
{
    private readonly Table table;
    private readonly HashSet<Column> ignored;
    private readonly int[] templateIndices;
    private readonly ClaimColumn[] namedItems;

    public ClaimColumns(Table table, TableOptions options, NeededColumns needed)
    {
        this.table = table;
        ignored = [.. options.Ignored.SelectMany(table.Header.Find)];
        templateIndices = needed.TemplateIndices(table.Header);
        var given = options.Claims.SelectMany(claim => table.Header.Find(claim.Column)
            .Select(column => new ClaimColumn(column, ColumnMeaning.Of(claim)) { IsNamed = true }))
            .ToLookup(claim => claim.Column.Parts == 0 && HoldsParameters(claim.Column));
        ClaimColumn[] named = [.. given[false]];
        namedItems = [.. given[true]];
        var known = table.Header.Columns
            .Where(column => !IsIgnored(column) && named.All(claim => !Covers(claim.Column, column)))
            .Where(column => namedItems.All(claim => claim.Column.Index != column.Index))
            .Select(Recognise).OfType<ClaimColumn>()
            .Where(claim => named.All(other => other.Meaning.Quantity != claim.Meaning.Quantity));
        // A list such as "d_X, d_Z" is read by its parts.
        known = [.. known.Where(claim => claim.Column.Parts > 0 || !known.Any(part => IsPartOf(part.Column, claim)))];
        Parameters = namedItems.FirstOrDefault()?.Column ?? FindParameters([.. named, .. known]);
        Columns = [.. named, .. known.Select(claim => Settle(claim, [.. known]))];
        RequireNoTwins();
        CaseUnknown = named.All(claim => claim.Meaning.Quantity is not ("k" or "K")) && Columns
            .Where(claim => Header.SameName(claim.Column.Name, claim.Meaning.Quantity))
            .All(claim => !claim.Column.Name.Any(char.IsLower));
    }

    public IReadOnlyList<ClaimColumn> Columns { get; }

    /// <summary>A column of cells like [[144,12,12]] whose header does not name their parts.</summary>
    public Column? Parameters { get; }

    /// <summary>Whether the header is in capitals, so that its K may be k.</summary>
    public bool CaseUnknown { get; }

    public bool IsEmpty => Parameters is null && Columns.All(claim => claim.IsGuess);

    /// <summary>How to read one item of the cells under <see cref="Parameters"/>.</summary>
    public ClaimColumn Item(string quantity) => namedItems.FirstOrDefault(claim => claim.Meaning.Quantity == quantity)
        ?? new(Parameters!, new(quantity, Certainty.Sure));

    public bool IsIgnored(Column column) => ignored.Any(other => Covers(other, column));

    private static bool Covers(Column outer, Column inner) =>
        outer == inner || outer.Parts == 0 && outer.Index == inner.Index;

    private static bool IsPartOf(Column part, ClaimColumn whole) => part.Parts > 0 && part.Index == whole.Column.Index;

    private IEnumerable<string> Cells(Column column) =>
        table.Rows.Select(row => row.At(column.Index)).Where(cell => !Table.IsEmpty(cell));

    private bool HoldsParameters(Column column) => Cells(column).Any(cell => ListCell.Parameters(cell) is not null);

    private ClaimColumn? Recognise(Column column)
    {
        if ((ColumnMeaning.Of(column) ?? ByPlace(column)) is not { } meaning)
        {
            return null;
        }
        if (IsAboutAnotherCode(column.Group))
        {
            meaning = meaning with { Certainty = Certainty.Guess };
        }
        string whole = table.Header.Whole(column).Name;
        bool isSymbol = Header.SameName(column.Name, meaning.Quantity);
        bool buildsCode = templateIndices.Contains(column.Index);
        // D after C is a fourth polynomial, and d_exact may say yes or no.
        bool isLetter = column.Name == "D" && table.Header.Columns.Any(other => other.Name == "C")
            || column is { Name: "d", Parts: > 0 } && whole.Contains("c,");
        bool isWords = !isSymbol && Cells(column).Any() && !Cells(column).Any(cell => cell.Any(char.IsAsciiDigit));
        if (isLetter || isWords || buildsCode && !isSymbol && meaning.Certainty != Certainty.Sure)
        {
            return null;
        }
        if (column.Parts > 0 && meaning.Certainty != Certainty.Guess)
        {
            // Single brackets are a classical code's, if the table has double ones too.
            bool isClassical = whole.Contains('[') && !whole.Contains("[[");
            meaning = meaning with { Certainty = isClassical ? Certainty.Likely : Certainty.Sure };
        }
        if (Header.SameName(column.Name, "dmin") && table.Header.Find("dmax").Length > 0)
        {
            meaning = meaning with { Relation = ">=" };
        }
        return new(column, IsDefinedInNotes(column, meaning) ? meaning with { Certainty = Certainty.Sure } : meaning);
    }

    private ColumnMeaning? ByPlace(Column column)
    {
        // As in [[2lm,k,d]].
        if (column is { Parts: > 0, Part: 0 } && table.Header.Whole(column).Name.Contains("[["))
        {
            return new("n", Certainty.Sure);
        }
        // Side by side, d_min and d_max are the ends of a range.
        bool isUpperEnd = Header.SameName(column.Name, "dmax") && table.Header.Find("dmin").Length > 0;
        return isUpperEnd ? new("d", Certainty.Likely) { Relation = "<=" } : null;
    }

    // A heading may put its columns beside the row's code, for comparison or as an ingredient.
    private bool IsAboutAnotherCode(string heading) => OtherCode().IsMatch(heading)
        || Yardstick().IsMatch(heading) && table.Header.Columns.Any(IsClaimOutsideYardstick);

    private bool IsClaimOutsideYardstick(Column column) => !Yardstick().IsMatch(table.Header.Whole(column).FullName)
        && (ColumnMeaning.Of(column) is { Certainty: not Certainty.Guess } || HoldsParameters(column));

    // As in "sorted by FOM = kd^2/n".
    private bool IsDefinedInNotes(Column column, ColumnMeaning meaning) => meaning.Ratio is not null
        && table.Notes.Any(note => Header.Key(note).Contains($"{Header.Key(column.Name)}={meaning.Quantity}"));

    private Column? FindParameters(ClaimColumn[] claims)
    {
        bool hasLength = claims.Any(claim => claim.Meaning is { Quantity: "n", Certainty: Certainty.Sure });
        if (claims.Any(claim => claim is { IsNamed: true, Meaning.Quantity: "n" }))
        {
            return null;
        }
        Column[] lists = [.. table.Header.Columns.Concat(Unnamed()).Where(column => column.Parts == 0
            && !IsIgnored(column) && !templateIndices.Contains(column.Index)
            && claims.All(claim => claim.Column.Index != column.Index)
            && !ignored.Any(part => part.Index == column.Index)
            && !IsAboutAnotherCode(column.FullName) && (!hasLength || OwnCode().IsMatch(column.Name))
            && HoldsParameters(column))];
        if (lists.Length > 1)
        {
            throw new InputException($"{table.Path}: columns {SourceLine.Quote(lists[0].FullName)} and "
                + $"{SourceLine.Quote(lists[1].FullName)} both hold parameters; leave one out with --ignore");
        }
        return lists.SingleOrDefault();
    }

    private IEnumerable<Column> Unnamed() => Enumerable.Range(0, table.Header.Width)
        .Except(table.Header.Columns.Select(column => column.Index)).Select(Column.Unnamed);

    private ClaimColumn Settle(ClaimColumn claim, ClaimColumn[] all)
    {
        var meaning = claim.Meaning;
        bool hasRival = all.Any(other => other.Meaning.Certainty == Certainty.Sure
            && other.Meaning.Quantity.Equals(meaning.Quantity, StringComparison.OrdinalIgnoreCase)
            && other.Meaning.Relation == meaning.Relation);
        bool isInList = Parameters is not null && (meaning.Quantity is "n" or "k" || claim.Column.Parts > 0);
        return meaning.Certainty == Certainty.Likely && (hasRival || isInList)
            ? claim with { Meaning = meaning with { Certainty = Certainty.Guess } } : claim;
    }

    private void RequireNoTwins()
    {
        var twins = Columns.Where(claim => !claim.IsGuess)
            .GroupBy(claim => (claim.Meaning.Quantity, claim.Meaning.Relation,
                claim.Column.Name, claim.Column.Parts > 0))
            .FirstOrDefault(group => group.DistinctBy(claim => claim.Column).Count() > 1);
        if (twins?.ToArray() is [var first, var second, ..])
        {
            string other = table.Header.Whole(second.Column).FullName;
            bool canBeNamed = other != table.Header.Whole(first.Column).FullName;
            string mend = canBeNamed ? $"leave one out, as in --ignore '{other}'" : "rename one";
            throw new InputException(
                $"{table.Path}: columns {first.Column.Index + 1} and {second.Column.Index + 1} are both "
                + $"{first.Meaning.Quantity}; {mend}");
        }
    }

    [GeneratedRegex(@"classical|circuit|effective|previous|prior|known|\bbase\b|seed|\bref|original|inner|outer|input"
        + "|estimat|osd|decoder|component|constituent|total|before|baseline|grassl", RegexOptions.IgnoreCase)]
    private static partial Regex OtherCode();

    [GeneratedRegex("surface|toric", RegexOptions.IgnoreCase)]
    private static partial Regex Yardstick();

    [GeneratedRegex("^(?:(?:quantum |our )?code|(?:code )?param(?:eter)?s|name)$", RegexOptions.IgnoreCase)]
    private static partial Regex OwnCode();
}
