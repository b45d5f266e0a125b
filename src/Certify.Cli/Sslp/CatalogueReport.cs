using Certify.Checker.Certificates;
using Certify.Cli.Output;
using Certify.Cli.Reports;
using Certify.Families.Sslp.Sweeps;
using Certify.Pictures;
using Certify.Proving;
using Certify.Saving;

namespace Certify.Cli.Sslp;

/// <summary>Runs the distance-2 sweep, and writes its tuples and a certificate with one code for each class.</summary>
internal static class CatalogueReport
{
    private const string Caveat = "The counts are not certified, but a code for the first tuple of each class is";

    public static ExitCode Run(Run run, SweepGrid grid, string folder, PageOption page)
    {
        var sweep = CatalogueSweep.Run(grid, run.Options);
        string listing = sweep.Listing,
            fingerprint = CatalogueSweep.Fingerprint(listing),
            listPath = Path.Combine(folder, "tuples.txt");
        var list = OutputFile.Text(listPath, listing) with { WhyKeepOld = () => WhyKeep(listPath, listing) };
        var certificate = Grace.TryWait(
            () => sweep.Certificate() is { } found ? Certifier.Accepted(found, run.Options) : null,
            run.Deadlines.Finishing);
        sweep = certificate is null && sweep.Classes.Count > 0 ? sweep with { IsComplete = false } : sweep;
        var files = certificate is null ? null : ProofFiles.Write(run, certificate, folder, list);
        bool isListed = certificate is null ? run.Save(list) : files is not null;
        var rows = sweep
            .Tuples.GroupBy(
                tuple => (tuple.Length, tuple.Dimension),
                (key, tuples) =>
                    new Row(
                        key.Length,
                        key.Dimension,
                        tuples.Count(),
                        sweep.Classes.Count(entry => (entry.First.Length, entry.First.Dimension) == key),
                        [.. tuples.CountBy(tuple => tuple.LogicalOrder).OrderBy(order => order.Key)]))
            .ToList();
        string total =
            $"{sweep.Tuples.Count} tuples in {sweep.Classes.Count} classes"
            + (sweep.IsComplete ? "" : " so far: the sweep was stopped");
        string[][] table =
        [
            ["n", "K", "tuples", "classes", "orders of the logical gate"],
            .. rows.Select(row => row.Cells),
        ];
        run.Status.Clear();
        var output = run.Terminal.Out;
        if (run.Json)
        {
            Json.Object(
                    ("complete", sweep.IsComplete),
                    ("tuples", sweep.Tuples.Count),
                    ("classes", sweep.Classes.Count),
                    ("sha256", fingerprint),
                    ("certificate", Json.Optional(files?.CertificatePath)),
                    ("counts", Json.Array(rows, row => row.ToJson())))
                .WriteTo(output);
        }
        else
        {
            Array.ForEach(table, cells => output.WriteLine($"{cells[0]}{cells[1],3}{cells[2],9}{cells[3],9}  {cells[4]}"));
            output.WriteLine(total);
            output.WriteLine($"{(isListed ? listPath : "Their list")} has SHA-256 {fingerprint}");
            if (certificate is not null)
            {
                output.WriteLine($"{Caveat}:");
                CheckReport.OfNewProof(certificate).Print(output);
            }
            files?.Print(output);
        }
        page.Write(run, () =>
        {
            var html = ProofPage.OfSearch(
                run,
                "Codes of distance 2 with a transversal diagonal gate",
                $"{total}. Their list has SHA-256 {fingerprint}. {Caveat}.",
                table,
                certificate is null ? [] : [certificate],
                folder);
            html.Picture(
                new ScatterPlot(
                    "Tuples by the order of the logical gate",
                    new("order"),
                    new("tuples", IsLogarithmic: true),
                    [.. rows.Select(row => row.Series)]).ToSvg());
            return html;
        });
        return sweep.IsComplete ? ExitCode.Established : ExitCode.Undecided;
    }

    /// <summary>The list of a stopped or narrower sweep is a part of the new one.</summary>
    private static string? WhyKeep(string path, string listing) =>
        OldFile.Text(path) is { } old && !old.Split('\n').Except(listing.Split('\n')).Any()
            ? null
            : "it has lines that this sweep does not list";

    private sealed record Row(
        int Length,
        int Dimension,
        int Tuples,
        int Classes,
        KeyValuePair<int, int>[] TuplesByOrder)
    {
        public string[] Cells =>
            [
                $"{Length}",
                $"{Dimension}",
                $"{Tuples}",
                $"{Classes}",
                string.Join(' ', TuplesByOrder.Select(order => order.Key)),
            ];

        public PlotSeries Series =>
            new(
                $"n = {Length}, K = {Dimension}",
                [
                    .. TuplesByOrder.Select(order => new PlotPoint(
                        order.Key,
                        order.Value,
                        $"{order.Value} of order {order.Key}")),
                ]);

        public Json ToJson() =>
            Json.Object(
                ("n", Length),
                ("K", Dimension),
                ("tuples", Tuples),
                ("classes", Classes),
                ("orders", Json.Object(TuplesByOrder.Select(order => ($"{order.Key}", (Json?)order.Value)))));
    }
}
