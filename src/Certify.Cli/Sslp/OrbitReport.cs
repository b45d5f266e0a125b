using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Certificates;
using Certify.Cli.Output;
using Certify.Cli.Reports;
using Certify.Families.Sslp;
using Certify.Families.Sslp.Sweeps;
using Certify.Proving;

namespace Certify.Cli.Sslp;

/// <summary>
/// Lists the orbits of weight vectors under the complementary ansatz, and decides the first vector of each.
/// </summary>
internal static class OrbitReport
{
    /// <summary>With no folder, nothing is decided.</summary>
    public static ExitCode Run(Run run, ComplementarySweep sweep, int? sum, string? folder, PageOption page)
    {
        Row[] rows =
        [
            .. sweep
                .Orbits.Where(orbit => sum is null || orbit.Members.Any(member => member.Weights.Sum() == sum))
                .Select(orbit => new Row(orbit, null, null)),
        ];
        if (folder is not null)
        {
            // Each orbit gets the usual fixed amount of work, so that a hard one cannot use up the time of the rest.
            var options = run.Options with { Threads = 1, SettleBothSides = false };
            ParallelOptions parallel = new() { MaxDegreeOfParallelism = run.Options.Threads };
            Parallel.For(0, rows.Length, parallel, at => rows[at] = Decide(run, rows[at].Orbit, options, folder));
        }
        run.Status.Clear();
        var bySum = sweep.Balanced.CountBy(member => member.Weights.Sum()).OrderBy(entry => entry.Key).ToList();
        string filters =
            $"{sweep.Sorted} sorted weight vectors have the right sum mod m; "
            + $"{sweep.Balanced.Count()} of them can be balanced, in {sweep.Orbits.Count} orbits";
        string verdicts = folder is null
            ? "No orbit was decided"
            : $"{Count(NoGoVerdict.Possible)} orbits have a code, {Count(NoGoVerdict.Impossible)} have none "
                + $"under the ansatz, and {Count(NoGoVerdict.Undecided)} are undecided";
        if (run.Json)
        {
            Json.Object(
                    ("sorted", sweep.Sorted),
                    ("balanced", sweep.Balanced.Count()),
                    ("sums", Json.Object(bySum.Select(entry => ($"{entry.Key}", (Json?)entry.Value)))),
                    ("orbits", Json.Array(rows, row => row.ToJson())))
                .WriteTo(run.Terminal.Out);
        }
        else
        {
            var output = run.Terminal.Out;
            output.WriteLine(filters);
            output.WriteLine(
                "balanced vectors by integer sum: "
                    + $"{string.Join(", ", bySum.Select(entry => $"{entry.Value} with {entry.Key}"))}");
            Array.ForEach(rows, row => output.WriteLine(row.ToLine()));
            if (folder is not null)
            {
                output.WriteLine($"{verdicts}; the certificates are in {folder}");
            }
        }
        page.Write(run, () => ProofPage.OfSearch(
                run,
                "Codes whose state 1 is state 0 with every qubit flipped",
                $"{filters}. {verdicts}.",
                [
                    ["w", "sum", "vectors in the orbit", "verdict", "why"],
                    .. rows.Select(row => row.Cells),
                ],
                rows.Select(row => row.Result?.Certificate)
                    .OfType<Certificate>()
                    .OrderBy(certificate => certificate.Refutes),
                folder ?? "."));
        return Count(NoGoVerdict.Undecided) == 0 ? ExitCode.Established : ExitCode.Undecided;

        int Count(NoGoVerdict verdict) => rows.Count(row => row.Result?.Verdict == verdict);
    }

    private static Row Decide(Run run, WeightOrbit orbit, ProverOptions options, string folder)
    {
        var result = Grace.TryWait(
            () => SslpSolver.Decide(SslpRecipe.SubjectOf(orbit.Representative), options), run.Deadlines.Work)
            ?? new(NoGoVerdict.Undecided, null, "stopped before a code or a contradiction was found");
        if (result.Certificate is null)
        {
            return new(orbit, result, null);
        }
        var files = ProofFiles.Write(run, Certifier.Accepted(result.Certificate, options), folder);
        return new(orbit, result, files?.CertificatePath);
    }

    private sealed record Row(WeightOrbit Orbit, NoGoResult? Result, string? Path)
    {
        public string[] Cells =>
            [
                $"[{string.Join(',', Orbit.Representative.Weights)}]",
                $"{Orbit.Representative.Weights.Sum()}",
                $"{Orbit.Members.Count}",
                Verdict ?? "",
                Reason ?? "",
            ];

        private string? Verdict => Result?.Verdict.ToString().ToLowerInvariant();

        private string? Reason =>
            Result is { Verdict: NoGoVerdict.Possible, Certificate: { } code } ? code.Headline : Result?.Explanation;

        public Json ToJson() =>
            Json.Object(
                ("w", Orbit.Representative.Weights),
                ("members", Json.Array(Orbit.Members, member => member.Weights)),
                ("verdict", Json.Optional(Verdict)),
                ("certificate", Json.Optional(Path)));

        public string ToLine() => $"w={Cells[0]}  sum {Cells[1],2}  vectors {Cells[2],2}" + (Result is null ? "" : $"  {Verdict}: {Reason}");
    }
}
