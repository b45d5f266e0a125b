using Certify.Checker.Certificates;
using Certify.Verdicts;

namespace Certify.Smt.Solvers;

/// <summary>A solver that reads SMT-LIB 2 text.</summary>
internal abstract class SmtSolver : IExternalChecker
{
    public const string Variable = "CERTIFY_Z3";

    public abstract string Description { get; }

    /// <summary>The program or Z3 library that the user named in <see cref="Variable"/>, if any.</summary>
    public static string? Named => Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } named ? named : null;

    /// <summary>
    /// The solver that is <see cref="Named"/>, and then no other. Else the Z3 library, else a <c>z3</c> or <c>cvc5</c>
    /// program on PATH. Null if there is none.
    /// </summary>
    public static SmtSolver? Find() => Named switch
    {
        null => Z3Library.Find() ?? (SmtSolver?)SolverProgram.Find("z3") ?? SolverProgram.Find("cvc5"),
        var library when Z3Library.IsLibraryName(library) => Z3Library.Find(),
        var program => SolverProgram.Find(program),
    };

    /// <summary>Runs commands in a fresh solver, and returns all that it prints.</summary>
    /// <exception cref="OperationCanceledException">It was stopped.</exception>
    public abstract string Eval(string commands, CancellationToken cancellation);

    public Replay Check(Certificate certificate, int threads, CancellationToken cancellation) =>
        SmtExport.Script(certificate) is { } script
            ? Objection(script.Queries, threads, cancellation) ?? script.Coverage.Passed()
            : Replay.Undecided("this certificate is too large for an SMT encoding");

    /// <summary>Null if the answer to every query is exactly unsat; else why not.</summary>
    public Replay? Objection(IReadOnlyList<SmtQuery> queries, int threads, CancellationToken cancellation)
    {
        string?[] answers = new string?[queries.Count];
        int next = -1;
        bool refuted = false;
        try
        {
            // Queries start in order and a started one finishes, so the first sat is always the one reported.
            Workers.Run(Math.Clamp(queries.Count, 1, threads), () =>
            {
                while (
                    !Volatile.Read(ref refuted) && Interlocked.Increment(ref next) is var index && index < queries.Count
                )
                {
                    if ((answers[index] = Eval(queries[index].Text, cancellation).Trim()) == "sat")
                    {
                        Volatile.Write(ref refuted, true);
                    }
                }
            });
        }
        catch (OperationCanceledException)
        {
            // The queries without an answer are reported below.
        }
        if (Array.IndexOf(answers, "sat") is >= 0 and int satisfied)
        {
            return Replay.Rejected($"the solver found a counterexample to: {queries[satisfied].Title}");
        }
        return Array.FindIndex(answers, answer => answer != "unsat") is >= 0 and int open
            ? Replay.Undecided(
                "the solver "
                    + $"{(answers[open] is { } answer ? $"answered '{answer.Split('\n')[0]}'" : "was stopped")} on: "
                    + $"{queries[open].Title}")
            : null;
    }
}
