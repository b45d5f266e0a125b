using Certify.Checker.Certificates;
using Certify.Checker.Polynomials;
using Certify.Formats;
using Certify.Proving;
using Certify.Recipes;
using Certify.Runs;
using Certify.Verdicts;

namespace Certify.Families.Polynomials;

/// <summary><c>nogo FILE.smt2</c>: do these polynomial equations and inequalities have a real solution?</summary>
internal sealed class SystemNoGo : INoGoProver
{
    private const int UsualSolverSeconds = 10, ValuesShown = 8;

    public string Example => "system.smt2";

    public bool Handles(string claim) => claim.EndsWith(".smt2", StringComparison.OrdinalIgnoreCase);

    // A name of its own, so that the proof's .smt2 file never replaces the user's.
    public NoGoResult Decide(string claim, RecipeBuilder builder, ProverOptions options)
    {
        var system = SmtSystemFile.Read(builder.PathToRead(claim));
        return Decide(system with { Name = $"{system.Name}-nogo" }, options);
    }

    public static NoGoResult Decide(PolynomialSystem system, ProverOptions options)
    {
        if (PolynomialRefuter.TryRefute(system.Constraints, options) is { } refutation)
        {
            int used = PolynomialRefuter.Used(refutation, system.Constraints.Count).Length;
            return new(
                NoGoVerdict.Impossible,
                new UnsolvableSystemCertificate(system, refutation),
                $"the system has no real solution; the proof uses {used} of its {system.Constraints.Count} "
                    + "constraints");
        }
        if (options.Find<SolverOption>()?.Find() is not { } solver)
        {
            return Undecided("no refutation was found, and there is no SMT solver to ask; see 'certify doctor'");
        }
        options.Progress?.Report($"asking {solver.Description}");
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(options.Cancellation);
        // With --time, the solver gets all that is left of it.
        limit.CancelAfter(
            options.SettleBothSides ? Timeout.InfiniteTimeSpan : TimeSpan.FromSeconds(UsualSolverSeconds));
        try
        {
            return solver.Solve(system, limit.Token) switch
            {
                { Answer: "sat", Model: { } model } when Checked(system, model) is { } example => new(
                    NoGoVerdict.Possible,
                    example,
                    $"the system has the solution {Describe(system, model)}"),
                { Answer: "sat" } => Undecided(
                    $"{solver.Description} answers sat, but its model could not be checked exactly, "
                        + "so that is its word alone"),
                { Answer: "unsat" } => Undecided(
                    $"{solver.Description} answers unsat, but no certificate was found, so that is its word alone"),
                _ => Undecided($"no refutation was found, and {solver.Description} gave up"),
            };
        }
        catch (OperationCanceledException)
        {
            return Undecided(
                $"no refutation was found, and {solver.Description} was stopped before it answered; "
                    + "--time gives it longer");
        }
    }

    private static NoGoResult Undecided(string explanation) => new(NoGoVerdict.Undecided, null, explanation);

    private static Certificate? Checked(PolynomialSystem system, IReadOnlyList<RealRoot> model)
    {
        try
        {
            // Through its text, since a model may pass the limits of a certificate file.
            var example = CertificateFile.Parse(ModelCertificate.Of(system, model).ToJson().ToString());
            return CheckRunner.Check(example, new()).Outcome == Outcome.Accepted ? example : null;
        }
        catch (Exception error) when (error is InputException or MalformedCertificateException)
        {
            return null;
        }
    }

    private static string Describe(PolynomialSystem system, IReadOnlyList<RealRoot> model) =>
        model.Count == 0
            ? "with no unknowns"
            : string.Join(
                ", ",
                system
                    .Variables.Zip(model, (name, value) =>
                        $"{SourceLine.Printable(name)} = "
                        + $"{(value.Lower == value.Upper ? $"{value.Lower}" : $"{value.Lower.ToDouble():G7}...")}")
                    .Take(ValuesShown)) + (model.Count > ValuesShown ? ", and so on" : "");
}
