using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Certificates;
using Certify.Checker.Stabilizer;
using Certify.Formats;
using Certify.Proving;
using Certify.Recipes;
using Certify.Runs;

namespace Certify.Auditing;

/// <summary>Builds, proves and judges one row.</summary>
internal sealed class RowAuditor(AuditRow row, AuditOptions audit, CertificateStore store)
{
    private readonly RecipeBuilder builder = CodeFiles.Recipes(audit.Files, row.Folder);
    private readonly string[] distances = [.. row.Claims.Where(claim => claim.IsDistance)
        .SelectMany(claim => row.SidesUnordered && claim.Quantity != "d" ? ["dX", "dZ"] : new[] { claim.Quantity }).Append("d").Distinct()];

    /// <summary>Whether more work could change nothing.</summary>
    public bool IsFinished(RowResult result) => result.Verdict == Verdict.Unbuildable
        || result.Proof is { } proof && IsExact(proof.Certificate, distances) && (result.StateProof is not { } state || IsExact(state.Certificate, ["dX"]));

    public bool IsRandom => Family() is not null;

    /// <summary>The options carry the row's time limit and budget.</summary>
    public RowResult Run(ProverOptions options)
    {
        try
        {
            return row.Fault is not null ? new(row, Verdict.Unbuildable) { Reason = row.Fault }
                : Family() is { } family ? Reach(family, options)
                : Judged(row.Subject ?? builder.Build(row.Label), row.Claims, options);
        }
        catch (InputException error)
        {
            return new(row, Verdict.Unbuildable) { Reason = error.Message };
        }
        catch (Exception error) when (error.GetBaseException() is OperationCanceledException or OutOfMemoryException)
        {
            return new(row, Verdict.Undecided) { Reason = error.GetBaseException() is OutOfMemoryException ? "ran out of memory" : "stopped before anything was proved" };
        }
        catch (RejectedException error)
        {
            return new(row, Verdict.Undecided) { Reason = $"the checker rejected what the prover found ({error.Message}); this is a bug in Certify" };
        }
        catch (Exception error) when (error is not (IOException or UnauthorizedAccessException))
        {
            // The other rows' verdicts are still worth having.
            return new(row, Verdict.Undecided) { Reason = $"{error.Message} This is a bug in Certify." };
        }
    }

    private static bool IsExact(Certificate certificate, string[] quantities) => quantities.All(quantity => certificate.BoundsOn(quantity) is not { IsExact: false });

    private IRandomFamily? Family()
    {
        try
        {
            return row is { Subject: null, Fault: null } ? Discovery.All<IRandomFamily>().FirstOrDefault(family => family.Handles(row.Label)) : null;
        }
        catch (InputException)
        {
            // Building the recipe reports the same fault, as this row's alone.
            return null;
        }
    }

    private RowResult Judged(Subject subject, IReadOnlyList<CellClaim> claims, ProverOptions options)
    {
        var proof = Prove(subject, distances, options);
        bool isState = proof.Certificate.BoundsOn("k") is { Upper: 0 } && claims.Any(claim => claim is { Quantity: "k", Bounds.Upper: 0 })
            && claims.Any(claim => claim is { Quantity: "d", Bounds.Upper: > 0 });
        var stateProof = isState && subject is CodeSubject state ? Prove(StateCode.Of(state), ["dX"], options) : null;
        var cells = Judge.Cells(row with { Claims = claims }, proof.Certificate, stateProof?.Certificate.BoundsOn("dX"));
        return new(row, cells.Count == 0 ? Verdict.Undecided : cells.Max(cell => cell.Verdict))
        {
            Cells = cells,
            Proof = proof,
            StateProof = stateProof,
            Notes = subject.Notes,
            Reason = cells.Count == 0 ? $"the row claims nothing; claims stand under {string.Join(", ", CellClaim.Quantities)}, or a column named as in --claim d=COLUMN" : null,
        };
    }

    private StoredCertificate Prove(Subject subject, string[] wanted, ProverOptions options)
    {
        // A check that the row's time limit cut short would let a weak certificate replace a finished one.
        CheckContext context = new(options.Threads, audit.Prover.Cancellation);
        if (store.Find(row.Number, subject, earlier => IsExact(earlier, wanted), context) is { } finished)
        {
            return finished;
        }
        var fresh = Certifier.Prove(subject, options with { SettleBothSides = wanted.Any(quantity => quantity != "d") });
        var better = store.Find(row.Number, subject, earlier => Gap(earlier) < Gap(fresh), context);
        return better ?? store.Save(row.Number, subject, fresh);

        long Gap(Certificate certificate) => wanted.Sum(quantity => certificate.BoundsOn(quantity) is { } bounds ? (long)bounds.Upper - bounds.Lower : 0);
    }

    private RowResult Reach(IRandomFamily family, ProverOptions options)
    {
        // An instance with lighter checks is at least as good as the printed one.
        CellClaim[] claims = [.. row.Claims.Select(claim => claim.Quantity == "max_weight" ? claim with { Bounds = Bounds.AtMost(claim.Bounds.Upper) } : claim)];
        var reach = family.Search(new(row.Label, claims, row.SidesUnordered, audit.Seeds), builder, options);
        using var limit = audit.StartRowClock();
        var instance = reach.Recipe is null ? new(row, Verdict.NotReached) : Judged(builder.Build(reach.Recipe), claims, options with { Cancellation = limit.Token });
        CellResult[] cells = [.. instance.Cells.Select(cell => cell with
        {
            Verdict = cell.Verdict is Verdict.Confirmed or Verdict.Sharpened ? Verdict.Reachable : Verdict.NotReached,
            Witness = null,
        })];
        return instance with
        {
            Verdict = cells.Length > 0 && cells.All(cell => cell.Verdict == Verdict.Reachable) ? Verdict.Reachable : Verdict.NotReached,
            Cells = cells,
            SeedsTried = reach.SeedsTried,
            Reason = reach.Remark,
        };
    }
}
