using Certify.Checker.Certificates;
using Certify.Verdicts;

namespace Certify.Smt;

/// <summary>One self-contained question: the claim holds only if the answer is unsat.</summary>
/// <param name="Title">What unsat shows.</param>
/// <param name="Logic">The SMT-LIB logic.</param>
/// <param name="Body">Declarations and assertions, in standard SMT-LIB 2 that both z3 and cvc5 read.</param>
internal sealed record SmtQuery(string Title, string Logic, string Body)
{
    public string Text => string.Concat($"(set-logic {Logic})\n", Body.AsSpan().TrimEnd('\n'), "\n(check-sat)\n");
}

/// <summary>The queries of one certificate, each in a fresh solver.</summary>
internal sealed class SmtScript(Certificate? certificate = null)
{
    private readonly List<string> text = [];
    private readonly List<SmtQuery> queries = [];

    public IReadOnlyList<SmtQuery> Queries => queries;

    public Coverage Coverage { get; } = new(certificate);

    /// <summary>Explains the queries that follow. Any text is safe here.</summary>
    public void Comment(string comment) => text.Add(AsComment(comment));

    /// <summary>Adds a query whose assertions say that the title is false.</summary>
    public void Refute(string title, string logic, string body)
    {
        SmtQuery query = new(title, logic, body);
        text.AddRange("\n", AsComment(title), query.Text, "(reset)\n");
        queries.Add(query);
    }

    /// <summary>Adds a satisfiable query, for a certificate that lacks what the title asks for.</summary>
    public void Fail(string title) => Refute(title, "QF_LIA", "");

    /// <inheritdoc cref="Coverage.Cover"/>
    public void Cover(params IEnumerable<string> claimIds) => Coverage.Cover(claimIds);

    /// <inheritdoc cref="Coverage.TakeAsGiven"/>
    public void TakeAsGiven(string step) => Coverage.TakeAsGiven(step);

    public Artifact ToArtifact()
    {
        const string Usage =
            "Written by Certify. Run it with z3 or cvc5: what it states holds if every answer is unsat.";
        return new(string.Concat(Coverage.Heading().Append(Usage).Select(AsComment).Concat(text)), Coverage);
    }

    private static string AsComment(string comment) => string.Concat(comment.Split('\n').Select(line =>
        $"; {string.Concat(line.Select(letter => letter is >= ' ' and <= '~' ? letter : '?'))}\n"));
}
