using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.ErrorModels;
using Certify.Smt.Distance;
using Certify.Verdicts;
using static Certify.Smt.BitVectors;

namespace Certify.Smt.ErrorModels;

/// <summary>
/// The queries about each reduction and its distance problem, then those that carry the bounds over to the circuit
/// distance.
/// </summary>
internal sealed class ErrorModelSmtEncoder : SmtEncoder<ErrorModelCertificate>
{
    /// <summary>The most bits in the columns of the failure.</summary>
    private const long MaxFailureBits = 40_000_000;

    public override void Encode(ErrorModelCertificate certificate, SmtScript script)
    {
        var (model, distance, failure, parts) = certificate;
        if (failure.Length * ((long)model.Detectors.RowCount + model.Observables.RowCount) > MaxFailureBits)
        {
            return;
        }
        if (!certificate.CoversObservables)
        {
            script.Fail("Every observable is in some reduction.");
        }

        // Every part is stated, whether or not an earlier one was too large.
        bool[] areStated = [.. parts.Select(part => TryAddBound(part, model, script))];
        int lower = parts.Select(part => part.Lower).DefaultIfEmpty(1).Min();
        bool hasLower = !areStated.Contains(false) || lower < distance.Lower;
        AddFailure(model, failure, script);
        Fact[] shown = [new(Quantity.D, new(hasLower ? lower : 1, failure.Length))];
        ClaimQuery.Add([], [], shown, [new(Quantity.D, hasLower ? distance : Bounds.AtMost(distance.Upper))], script);

        Givens.OfReading(model).ForEach(script.TakeAsGiven);
        script.Cover(ErrorModelCertificate.UpperClaim);
        if (hasLower)
        {
            script.Cover(ErrorModelCertificate.LowerClaim);
        }
    }

    /// <summary>False if some of it is too large, as a listing is: only long searches end in one.</summary>
    private static bool TryAddBound(ModelBound part, ErrorModel model, SmtScript script)
    {
        if (part.Reduction is { } reduction && !ReductionQueries.TryAdd(reduction, model, script))
        {
            return false;
        }
        var observables = part.Searched(model).Observables;
        var search = part.Reduction is null ? null : part.Proof.Argument as SearchEvidence;
        var problem = part.Searched(model).Problem(search is null ? part.Silent : Thinned(part.Silent));
        if (part.Lift is not null || observables.RowCount > ProblemQueries.MaxColumns || !ProblemQueries.Fits(problem))
        {
            return false;
        }

        script.Comment(
            "Each error is a column, or qubit. The checks are the detectors, and the silent sets are trivial.");
        bool isStated = search is null
            ? ProblemQueries.Add(part.Proof, problem, script)
            : ProblemQueries.AddWithoutRanks(search, problem, script);
        script.Refute(
            "No silent set flips an observable, so every failure is a logical.",
            Logic,
            "; Bit r of o<e> says that error e flips observable r.\n"
                + DefineRows("o", observables.Transpose)
                + AssertNotAll(problem.Trivial.Rows.Select(errors => SumIs("o", errors, [], observables.RowCount))));
        script.TakeAsGiven(
            "a set of errors that flips an observable is no sum of silent sets, so it weighs at least dX");
        return isStated;
    }

    /// <summary>The triples and a basis. The quadruples, which are most of the sets, tell a solver no more.</summary>
    private static SparseMatrix Thinned(SparseMatrix silent)
    {
        HashSet<int> basis = [.. Elimination.Of(silent).IndependentRows];
        return SparseMatrix.FromRows(
            silent.ColumnCount, silent.Rows.Where((set, row) => set.Length <= 3 || basis.Contains(row)));
    }

    private static void AddFailure(ErrorModel model, int[] failure, SmtScript script)
    {
        script.Refute(
            "The failure flips no detector and some observable.",
            Logic,
            $"; d<i> and o<i> are what error i of these flips: {string.Join(' ', failure)}\n"
                + DefineRows("d", Columns(model.Detectors))
                + DefineRows("o", Columns(model.Observables))
                + AssertNotAll([FlipsNone("d", model.Detectors), Terms.Not(FlipsNone("o", model.Observables))]));

        SparseMatrix Columns(SparseMatrix rows) =>
            SparseMatrix.FromRows(rows.RowCount, failure.Select(error => rows.Syndrome([error])));

        string FlipsNone(string name, SparseMatrix rows) =>
            SumIs(name, Enumerable.Range(0, failure.Length), [], rows.RowCount);
    }
}
