using Certify.Checker.Certificates;
using Certify.Checker.Existence;
using Certify.Families.EnumeratorBound;
using Certify.Families.Examples;
using Certify.Proving;

namespace Certify.Families.Existence;

/// <summary>
/// Tries the linear program, then the search for examples and the solver in turn, with four times the work in each
/// round.
/// </summary>
/// <remarks>
/// The examples are codes that a shift of the qubits keeps: cyclic, quasi-cyclic, twisted and circulant ones. The
/// search also draws their neighbours, and removes qubits, adds them or fixes logical ones. The semidefinite bound is
/// tried once between the rounds.
/// </remarks>
internal sealed class ExistenceProver(StabilizerParameters wanted, ProverOptions options) : IDisposable
{
    private const int QubitsOfQuickProgram = 30, RoundsWithoutTimeLimit = 3, LastGrowingRound = 8;
    private const int FirstConflicts = 20_000;
    private const long NodesOfFirstRound = 10_000_000;

    /// <summary>Past this, a round has fewer conflicts, since the cost of each grows with the formula.</summary>
    private const int ClausesOfQuickFormula = 20_000;

    /// <summary>With fewer than this, the solver would spend its round on reading and simplifying.</summary>
    private const int LeastConflicts = 2500;

    private readonly StabilizerExamples examples = new(wanted, options);
    private SatSearch? sat;

    /// <summary>Why the solver is of no further use.</summary>
    private string? obstacle;

    public NoGoResult Decide()
    {
        try
        {
            return Possible(examples.Plain())
                ?? (wanted.Qubits <= QubitsOfQuickProgram ? Bound() ?? Search(0) : Search(0) ?? Bound())
                ?? Rounds()
                ?? Undecided(
                    $"the linear program allows a {wanted.Description}, and no example was found; "
                        + (obstacle ?? "the solver gave up, and --time gives it longer"));
        }
        catch (OperationCanceledException)
        {
            return Undecided(
                $"stopped before it was known whether there is a {wanted.Description}"
                    + (obstacle is null ? "" : $"; {obstacle}"));
        }
    }

    public void Dispose() => sat?.Dispose();

    private static NoGoResult Undecided(string explanation) => new(NoGoVerdict.Undecided, null, explanation);

    private NoGoResult? Rounds()
    {
        for (int round = 0; IsAllowed(round); round++)
        {
            int size = Math.Min(round, LastGrowingRound);
            if ((Search(size + 1) ?? Solve(size) ?? Semidefinite(round)) is { } result)
            {
                return result;
            }
        }

        return null;
    }

    /// <summary>A budget fixes the number of rounds. With a time limit they go on until it is up.</summary>
    private bool IsAllowed(int round)
    {
        if (options.NodeBudget is { } budget)
        {
            return round == 0 || (round <= LastGrowingRound && NodesOfFirstRound << (2 * round) <= budget);
        }

        return round < RoundsWithoutTimeLimit || (options.SettleBothSides && (obstacle is null || examples.CanSearch));
    }

    private NoGoResult? Bound()
    {
        options.Progress?.Report("solving the linear program");
        if (AdditiveProgram.TryRefute(wanted, options.Cancellation) is not { } additive)
        {
            return null;
        }

        // The program for all codes is weaker, but where it suffices it shows more.
        return EnumeratorProgram.TryRefute(wanted.AsAnyCode(), options.Cancellation) is { } general
            ? Impossible(general, "the linear-programming bound")
            : Impossible(additive, "the linear program for additive codes");
    }

    /// <summary>It runs once, after a round that costs about as much.</summary>
    private NoGoResult? Semidefinite(int round)
    {
        int due = wanted.Qubits <= SemidefiniteBound.UsualQubits ? 1 : RoundsWithoutTimeLimit;
        return round == due && SemidefiniteBound.TryRefute(wanted.AsAnyCode(), options) is { } bound
            ? Impossible(bound, "the semidefinite bound")
            : null;
    }

    private NoGoResult? Search(int size) => Possible(examples.Search(1L << (2 * size)));

    private NoGoResult? Solve(int size)
    {
        try
        {
            if (obstacle is not null || Solver() is not { } search)
            {
                return null;
            }

            long conflicts = (long)FirstConflicts << (2 * size);
            conflicts = conflicts * ClausesOfQuickFormula / Math.Max(search.Clauses, ClausesOfQuickFormula);
            if (conflicts < LeastConflicts)
            {
                return null;
            }

            return search.Solve((int)conflicts) switch
            {
                { IsUnsatisfiable: true } => Impossible(
                    Certifier.Accepted(search.Refute(), options), "a SAT search of every standard form"),
                { TrueVariables: { } solution } => Example(search.Code(solution)),
                _ => null,
            };
        }
        catch (Exception error) when (error is RejectedException or IOException or MissingEvidenceException)
        {
            obstacle = $"the SAT search failed: {error.Message}";
            return null;
        }
    }

    private SatSearch? Solver()
    {
        if (sat is null && Cadical.Find() is { } solver)
        {
            sat = new(wanted, solver, options);
        }

        obstacle = sat is null ? $"a SAT search needs CaDiCaL: {Cadical.HowToGet}" : null;
        return sat;
    }

    private NoGoResult? Example(PauliGroup? code)
    {
        obstacle = "the solver's solution is not such a code";
        return code is null ? null : Possible(examples.Certified(code));
    }

    private NoGoResult Impossible(Certificate proof, string method) =>
        new(NoGoVerdict.Impossible, proof, $"{method} rules out a {wanted.Description}");

    private NoGoResult? Possible(Certificate? example) => example is null
        ? null
        : new(NoGoVerdict.Possible, example, $"there is a {wanted.Description}; the example is {example.Headline}");
}
