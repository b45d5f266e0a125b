using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Amplitudes;
using Certify.Checker.Sslp;
using Certify.Families.Amplitudes;
using Certify.Families.Sslp.Numerical;
using Certify.Proving;

namespace Certify.Families.Sslp;

/// <summary>Decides whether a code with given SSLP parameters exists, trying the cheap arguments first.</summary>
/// <remarks>
/// First come the closed forms, at distance 2. Then an exact linear program for the probabilities: if it has no
/// solution, its Farkas vector rules the code out, and at distance 2 a solution is a code if no two of its strings are
/// within one flip; where they are, the search branches. Then Knill-Laflamme equations are solved numerically from
/// random starts. Solutions come in continuous families, so one unknown at a time is pinned to a simple value, until
/// every amplitude is a power of i times the root of a rational. A polynomial refutation is tried if the first starts
/// find nothing.
/// </remarks>
internal static class SslpSolver
{
    private const long FirstSearchWork = 100_000_000, UsualSearchWork = 4_000_000_000;
    private const int MaxClosedFormSupport = 2048;

    public static NoGoResult Decide(SslpSubject subject, ProverOptions options)
    {
        try
        {
            return ByProbabilities(subject, options) ?? ByAmplitudes(subject, options);
        }
        catch (OperationCanceledException)
        {
            return new(NoGoVerdict.Undecided, null, "stopped before a code or a contradiction was found");
        }
    }

    /// <summary>
    /// The certificate of these amplitudes, with their exact distance and the action of the parameters' gate.
    /// </summary>
    public static AmplitudeCertificate Example(SslpSubject subject, AmplitudeCode code, ProverOptions options) =>
        AmplitudeProver.Prove(new(code) { Name = subject.Name }, WrittenGates.Of(subject.Parameters.Gate), options);

    private static NoGoResult? ByProbabilities(SslpSubject subject, ProverOptions options)
    {
        var parameters = subject.Parameters;
        if (parameters.Distance == 2
            && (
                Usable(ClosedFormFamilies.First(parameters), "the closed form of family I")
                ?? Usable(ClosedFormFamilies.Second(parameters), "the closed form of family II"))
                is { } known)
        {
            return known;
        }
        long[][] classes = parameters.Classes();
        if (Array.FindIndex(classes, strings => strings.Length == 0) is >= 0 and int empty)
        {
            return new(
                NoGoVerdict.Impossible,
                new SslpFarkasCertificate(subject, [new(empty, 0, -1)]),
                $"no string has residue {parameters.Residues[empty]}");
        }
        TableSearch search = new(parameters, options.Cancellation);
        if (parameters.Distance == 2 && search.FindInSample(classes, options.Seed) is { } sampled)
        {
            return Possible(sampled, "a linear program");
        }

        // A Farkas vector for a smaller distance is shorter, and rules out the larger ones too.
        for (
            int distance = 2;
            distance <= parameters.Distance && MarginalProgram.Fits(parameters.Length, distance, classes);
            distance++)
        {
            options.Progress?.Report($"solving the linear program for distance {distance}");
            if (MarginalProgram.Solve(parameters.Length, distance, classes, options.Cancellation).Farkas is { } farkas)
            {
                return new(
                    NoGoVerdict.Impossible,
                    new SslpFarkasCertificate(subject, farkas),
                    $"a Farkas vector shows that the conditions on the Z operators of weight below {distance} "
                        + "have no solution");
            }
        }
        return
            parameters.Distance == 2
            && MarginalProgram.Fits(parameters.Length, 2, classes)
            && search.Find(classes) is { } table
            ? Possible(table, "a linear program")
            : null;

        NoGoResult Possible(ProbabilityTable table, string source) =>
            new(
                NoGoVerdict.Possible,
                new SslpCodeCertificate(subject, table, null),
                $"{source} gives rational probabilities, whose square roots are the amplitudes of a code");

        NoGoResult? Usable(ProbabilityTable? table, string source) =>
            table is not null
            && table.States.Sum(state => state.Count) <= MaxClosedFormSupport
            && (
                !parameters.Complementary
                || ProbabilityChecker.AreComplements(parameters.Length, table.States[0], table.States[1]))
                ? Possible(table, source)
                : null;
    }

    private static NoGoResult ByAmplitudes(SslpSubject subject, ProverOptions options)
    {
        var parameters = subject.Parameters;

        // The ansatz halves the unknowns, so it is worth a try even where it is not asked for.
        var narrowed = parameters with { Complementary = true };
        AmplitudeSearch[] searches =
        [
            .. (
                parameters.Complementary || narrowed.DescribeFault() is not null
                    ? [parameters]
                    : new[] { narrowed, parameters })
                .Select(variant => AmplitudeSearch.TryCreate(variant, options.Seed))
                .OfType<AmplitudeSearch>(),
        ];
        AmplitudeCode? Search(long work) =>
            searches.Select(search => search.Continue(work, options)).FirstOrDefault(found => found is not null);

        var code = Search(FirstSearchWork);
        if (code is null
            && !searches.Any(search => search.HasNumericalSolution)
            && SslpRefuter.TryRefute(parameters, options) is { } refutation)
        {
            return new(
                NoGoVerdict.Impossible,
                refutation,
                "a few of the Knill-Laflamme equations contradict each other");
        }
        for (
            long work = 2 * FirstSearchWork;
            code is null
                && searches.Length > 0
                && work <= (options.SettleBothSides ? options.NodeBudget ?? long.MaxValue / 4 : UsualSearchWork);
            work += FirstSearchWork)
        {
            code = Search(work);
        }
        return code is null
            ? new(NoGoVerdict.Undecided, null, WhyUndecided(searches))
            : new(
                NoGoVerdict.Possible,
                new SslpCodeCertificate(subject, null, Example(subject, code, options with { Cancellation = default })),
                "a numerical search led to exact amplitudes");
    }

    private static string WhyUndecided(AmplitudeSearch[] searches) =>
        "no contradiction was found, and "
        + (
            searches.Length == 0
                ? $"the search for a code is limited to {AmplitudeSearch.MaxAmplitudes} unknown amplitudes and a "
                    + "small distance"
            : searches.Any(search => search.HasNumericalSolution)
                ? "there are numerical solutions, but none was made exact; try another --seed or a longer --time"
            : $"none of {searches.Sum(search => search.Starts)} numerical searches found a code");
}
