using Certify.Formats.Printed;

namespace Certify.Formats.Stabilizers;

/// <summary>The operators between two empty lines, sorted by what their labels and headings say.</summary>
internal sealed class PauliParagraph(PrintedText file)
{
    /// <summary>Generators under one name or in one bracket.</summary>
    private readonly List<(string? Name, List<WrittenOperator> Members)> lists = [];
    private readonly HashSet<string> labels = [];
    private List<WrittenOperator>? loose;

    public List<WrittenOperator> Generators { get; } = [];

    public List<WrittenOperator> Logicals { get; } = [];

    public void Add(Section section)
    {
        var operators = GeneratorRows.Read(file, section);
        loose = section is { Name: null, Bracket: null } ? loose : null;
        foreach (var run in Runs(operators))
        {
            string? label = run[0].Label;
            var role = Labels.RoleOf(section.Name) is Role.Logicals or Role.Other
                ? Labels.RoleOf(section.Name) : Labels.RoleOf(label);
            if (role is Role.Logicals or Role.Other)
            {
                string name = SourceLine.Quote(Labels.RoleOf(label) == role ? label! : section.Name!);
                file.Skipped.Add(run[0].Row.Line, "the label",
                    role == Role.Other ? $"did not use {name}" : $"took {name} as logical, and not as a generator");
                Logicals.AddRange(role == Role.Logicals ? run : []);
                continue;
            }
            Generators.AddRange(run);
            labels.UnionWith(label is not null && Labels.IsNumbered(label) ? [label] : []);
            if (run.Count > 1 && (label is not null || run[0].Row.Bracket is not null))
            {
                lists.Add((label ?? section.Name, run));
                continue;
            }
            if (loose is null)
            {
                loose = [];
                lists.Add((section.Name, loose));
            }
            loose.AddRange(run);
        }
        loose = section.Bracket is null ? loose : null;
        if (Labels.RoleOf(section.Comment) == Role.Logicals && operators.Count > 0)
        {
            file.Skipped.Add(operators[0].Row.Line, "the comment", "took these as generators, although a comment calls "
                + "them logical; a heading 'logicals:' without # sets them apart");
        }
    }

    /// <summary>Whether the next paragraph goes on with the same code, by its labels.</summary>
    public bool IsContinuedBy(PauliParagraph next)
    {
        if (Generators.Count == 0 || next.Generators.Count == 0)
        {
            return true;
        }
        if (next.Side() is { } other && Side() is { } side)
        {
            return side != other;
        }
        return IsNumbered() && next.IsNumbered() && !labels.Overlaps(next.labels);
    }

    public void Absorb(PauliParagraph next)
    {
        Generators.AddRange(next.Generators);
        Logicals.AddRange(next.Logicals);
        lists.AddRange(next.lists);
        labels.UnionWith(next.labels);
    }

    /// <summary>Refuses lists that may be different codes, and labels that may mark logical operators.</summary>
    public void RequireOneCode()
    {
        var doubtful = Generators.Find(written => Labels.MayNameLogical(written.Label));
        bool hasOtherLabels = Generators.Exists(written =>
            written.Label is null || !Labels.MayNameLogical(written.Label)
            || written.Label[0] == 'L' != (doubtful!.Label![0] == 'L'));
        if (doubtful is not null && hasOtherLabels)
        {
            throw file.Error(doubtful.Row.Line, $"{SourceLine.Quote(doubtful.Label!)} may be a generator or a logical "
                + "operator; label it like the other generators, or as 'logical'");
        }
        bool areChecks = lists.TrueForAll(list => Labels.RoleOf(list.Name) != Role.Unknown)
            && lists.DistinctBy(list => list.Name).Count() == lists.Count;
        bool areSides = lists is [var (_, first), var (_, second)]
            && (IsAll(first, 'X') && IsAll(second, 'Z') || IsAll(first, 'Z') && IsAll(second, 'X'));
        if (lists.Count > 1 && !areChecks && !areSides)
        {
            throw file.Error(lists[1].Members[0].Row.Line, "a second list of operators starts here; join the lists if "
                + "they are one code, put an empty line between codes, and name logical operators 'logicals'");
        }
    }

    /// <summary>Whether each generator has a numbered label of its own.</summary>
    private bool IsNumbered() => labels.Count == Generators.Count;

    private static bool IsAll(List<WrittenOperator> operators, char letter) => operators.TrueForAll(written =>
        (letter == 'X' ? written.Text.Operator.Pauli.Z : written.Text.Operator.Pauli.X).Length == 0);

    /// <summary>The side of a CSS code, if the names say that all its generators are of one.</summary>
    private Role? Side()
    {
        Role[] roles = [.. lists.SelectMany(list => list.Members.Select(written =>
            Labels.RoleOf(Labels.NamesSide(list.Name) ? list.Name : written.Label))).Distinct()];
        return roles is [Role.XChecks or Role.ZChecks] ? roles[0] : null;
    }

    /// <summary>
    /// Operators that share a label or a bracket. A label without a number holds for the bare lines below it.
    /// </summary>
    private static List<List<WrittenOperator>> Runs(List<WrittenOperator> operators)
    {
        List<List<WrittenOperator>> runs = [];
        foreach (var written in operators)
        {
            var (first, last) = runs is [.., var run] ? (run[0], run[^1]) : (null, null);
            bool sharesRow = ReferenceEquals(last?.Row, written.Row) && last.Label == written.Label;
            bool inherits = written.Label is null && first?.Label is { } label && !Labels.IsNumbered(label)
                && first.Row.Bracket is null && written.Row.Bracket is null;
            if (!sharesRow && !inherits)
            {
                runs.Add([]);
            }
            runs[^1].Add(written);
        }
        return runs;
    }
}
