using System.Text.RegularExpressions;
using Certify.Auditing.Tables;
using Certify.Checker.Certificates;
using Certify.Formats;

namespace Certify.Auditing.Claims;

/// <summary>What one row says in the columns that are claims.</summary>
internal sealed partial class RowClaims
{
    private readonly Table table;
    private readonly GridRow row;
    private readonly ClaimColumns columns;
    private readonly IReadOnlyList<Hedge> hedges;

    /// <param name="table">The table.</param>
    /// <param name="row">One of its rows.</param>
    /// <param name="columns">Its claims.</param>
    /// <param name="hedges">What its caption and footnotes say of bounds.</param>
    /// <exception cref="InputException">A cell cannot be read.</exception>
    public RowClaims(Table table, GridRow row, ClaimColumns columns, IReadOnlyList<Hedge> hedges)
    {
        (this.table, this.row, this.columns, this.hedges) = (table, row, columns, hedges);
        if (columns.Parameters is { } list)
        {
            ReadParameters(list);
        }
        foreach (var column in columns.Columns)
        {
            bool mayFail = column.IsGuess || column.Meaning.Ratio is not null;
            try
            {
                Read(column, table.Cell(row, column.Column));
            }
            catch (InputException error) when (mayFail)
            {
                Unread.Add(new(column.Column.FullName, MayBeClaim: true, column.IsGuess ? null : error.Message));
            }
        }
    }

    public List<CellClaim> Claims { get; } = [];

    /// <summary>From columns that may hold something else.</summary>
    public List<CellClaim> Guesses { get; } = [];

    public List<RatioClaim> Ratios { get; } = [];

    public List<Unjudged> Unread { get; } = [];

    public List<string> Notes { get; } = [];

    /// <summary>Whether a cell such as {6,4} gave dX and dZ in no order.</summary>
    public bool SidesUnordered { get; private set; }

    /// <summary>A column such as d_claim, which says whether the number under d is exact or a bound.</summary>
    public static Column? Qualifier(Header header, string quantity) =>
        header.Find($"{quantity}_claim") is [var column] ? column : null;

    private static string[] Sides(string cell) =>
        cell.Contains('/') ? cell.Trim('(', ')').Split('/') : ListCell.Items(cell);

    private void ReadParameters(Column column)
    {
        string cell = table.Cell(row, column);
        if (Table.IsEmpty(cell))
        {
            return;
        }
        if (!cell.Contains('[') && !cell.Contains("(("))
        {
            Unread.Add(new(column.FullName, MayBeClaim: true, "it is not of the form [[n,k,d]]"));
            return;
        }
        string[] items = ListCell.Items(cell), quantities = ["n", cell.Contains('[') ? "k" : "K", "d"];
        if (items.Length is not (2 or 3))
        {
            throw new InputException($"column {SourceLine.Quote(column.FullName)}: {SourceLine.Quote(cell)} "
                + "is not of the form [[n,k,d]] of a code on qubits");
        }
        foreach (var (item, quantity) in items.Zip(quantities))
        {
            Read(columns.Item(quantity), item);
        }
    }

    private void Read(ClaimColumn column, string marked)
    {
        string cell = Footnotes.Without(marked), quantity = column.Meaning.Quantity;
        if (Table.IsEmpty(cell))
        {
            return;
        }
        NoteMarks(column.Column);
        if (column.Meaning.Ratio is not null)
        {
            Ratios.Add(RatioClaim.Parse(cell, column) ?? throw new InputException("a cell is not a number"));
            return;
        }
        bool isPair = quantity is ColumnMeaning.Sides or ColumnMeaning.SidesReversed;
        if (!isPair && !(quantity == "d" && cell is ['{' or '(', ..] && Sides(cell).Length == 2))
        {
            Add(column, quantity, cell);
            return;
        }
        string[] sides = Sides(cell), names = (isPair ? quantity : ColumnMeaning.Sides).Split(',');
        Add(column, names[0], sides.Length <= 2 ? sides[0] : cell);
        Add(column, names[1], sides[^1]);
        SidesUnordered |= cell[0] == '{';
    }

    private void Add(ClaimColumn column, string quantity, string cell)
    {
        CellClaim claim = new(quantity, Bounds.Unknown) { Column = column.Column.FullName };
        string relation = IsBareNumber(cell) ? column.Meaning.Relation : "";
        try
        {
            claim = Rough().IsMatch(cell) ? claim with { Rough = cell } : claim with
            {
                Bounds = Qualified(quantity, BoundCell.Parse(relation + cell)),
                CaseUnknown = quantity == "K" && columns.CaseUnknown && column.Column != columns.Parameters,
                Hedge = claim.IsDistance && !column.IsNamed && IsBareNumber(cell) ? HedgeOf(column.Column) : null,
            };
        }
        catch (InputException error)
        {
            throw new InputException($"column {SourceLine.Quote(column.Column.FullName)}: {error.Message}");
        }
        (column.IsGuess ? Guesses : Claims).Add(claim);

        static bool IsBareNumber(string text) => text.All(letter => char.IsAsciiDigit(letter) || " .,".Contains(letter))
            && !text.Contains("..");
    }

    private Bounds Qualified(string quantity, Bounds bounds)
    {
        if (Qualifier(table.Header, quantity) is not { } column)
        {
            return bounds;
        }
        string cell = table.Cell(row, column);
        return Header.Key(cell).ToLowerInvariant() switch
        {
            "" or "exact" => bounds,
            "upperbound" or "upper" => Bounds.AtMost(bounds.Upper),
            "lowerbound" or "lower" => Bounds.AtLeast(bounds.Lower),
            _ => throw new InputException(
                $"its {column.Name} is {SourceLine.Quote(cell)}, which is not exact, upper_bound or lower_bound"),
        };
    }

    private void NoteMarks(Column column)
    {
        foreach (string mark in Footnotes.In(row.At(column.Index)))
        {
            string name = SourceLine.Quote(table.Header.Whole(column).FullName);
            string note = $"the footnote {SourceLine.Quote(mark)} in column {name} was not judged";
            if (!Notes.Contains(note))
            {
                Notes.Add(note);
            }
        }
    }

    // The nearest words come first: the row's own, a footnote to it or to the header, and then the caption.
    private Hedge? HedgeOf(Column column)
    {
        var heading = table.Header.Whole(column);
        string[] marks = [.. row.Cells.Append(heading.Name).Append(heading.Group).SelectMany(Footnotes.In)];
        return row.Cells.Select((cell, index) => Hedge.Beside(table.Header.Rows[^1].At(index), cell))
            .Concat(marks.Select(Hedge.In))
            .Concat(hedges.Where(hedge => marks.Any(hedge.Explains)))
            .Concat(hedges.Where(hedge => hedge.CoversAll()))
            .FirstOrDefault(hedge => hedge is not null);
    }

    [GeneratedRegex("^[a-zA-Z_ ]*[≈~≲≳] ?[0-9]")]
    private static partial Regex Rough();
}
