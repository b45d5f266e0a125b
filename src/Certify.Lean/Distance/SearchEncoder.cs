using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Distance;
using static Certify.Lean.LeanText;

namespace Certify.Lean.Distance;

/// <summary>A lower bound by search. The kernel replays the tree that the C# checker grows from the evidence.</summary>
/// <remarks>
/// It watches that replay, and writes down the rule for each step. This is advice: the soundness theorem holds for any,
/// and wrong advice only makes a check fail. Large subtrees are theorems of their own, which fit together only if none
/// is missing. The kernel is slow at following definitions and fast at arithmetic, so it keeps many small numbers side
/// by side in one large one, and the advice is packed into numbers too.
/// </remarks>
/// <param name="posed">The problem in the file.</param>
/// <param name="evidence">The symmetries and the parity. The bound may be lowered to one that fits.</param>
/// <param name="isKernelSearch">Whether to search as if nothing were trivial.</param>
internal sealed class SearchEncoder(LeanProblem posed, SearchEvidence evidence, bool isKernelSearch = false)
    : ILowerBoundEncoder
{
    private readonly LeanScript script = posed.Script;
    private readonly DistanceProblem problem = isKernelSearch ? posed.Problem.WithNothingTrivial() : posed.Problem;

    private SearchMatrices Matrices => field ??= new(problem);

    public bool RequireShape()
    {
        if (isKernelSearch && problem.Sector == Sector.Pauli)
        {
            script.Fail("A kernel search needs a CSS code.");
            return false;
        }

        if (!evidence.Symmetries.All(images => Permutation.IsValid(images, problem.Columns)))
        {
            script.Fail("A symmetry is not a permutation of the columns.");
            return false;
        }

        return true;
    }

    public bool Fits(int lower, long steps) =>
        lower <= SearchEvidence.MaxLower
        && problem.Columns <= LeanProblem.MaxColumns
        && (long)evidence.Symmetries.Count * problem.Columns <= LeanProblem.MaxEntries
        && SearchCost.IsWithin(Tree(lower), steps);

    public Proved Prove(int lower) => new(lower, script.InNamespace($"Search{problem.Sector}", () =>
    {
        var names = problem.Sector == Sector.Pauli ? DefineLetters() : OwnNames();
        string bound = WriteSearch(Tree(lower), names);
        if (evidence.Even is { } even)
        {
            bound = names.SkipOdd(lower, bound, even, script);
        }

        if (problem.Sector == Sector.Pauli)
        {
            return FromLetters(bound, names);
        }

        return isKernelSearch ? $"Search.of_nothing_trivial {bound}" : bound;
    }));

    private SearchTree Tree(int lower) => new(
        Matrices,
        Elimination.Of(problem.Trivial).Span,
        evidence.Symmetries,
        Math.Max(0, (evidence with { Lower = lower }).MaxWeight));

    private ProblemNames OwnNames() => isKernelSearch
        ? new(posed.N, "[]", posed.Checks, $"(Search.nothing_trivial {posed.Premise})")
        : new(posed.N, posed.Trivial, posed.Checks, posed.Premise);

    private ProblemNames DefineLetters()
    {
        script.Import("Certify.Letters");
        script.Import("Certify.Packed");
        script.Comment("The code on three columns for each qubit: X, Z and Y.");
        string same = script.Define("letters", "Matrix", PackedMatrix(problem.Trivial.Rows));
        string checks = script.Define("letterChecks", "Matrix", PackedMatrix(problem.Checks.Rows));
        string orthogonal = script.Theorem(
            "orthogonal",
            $"IsCssCode {problem.Columns} {same} {checks}",
            $"of_checkCssCode {PackedMatrix(problem.Checks.Transpose.Rows)} {Decide}");
        return new(problem.Columns, same, checks, orthogonal);
    }

    // Row i of either matrix comes from generator i. The rows after those are triples, which multiply to nothing.
    private string FromLetters(string bound, ProblemNames names)
    {
        int count = Math.Max(problem.GivenChecks.RowCount, problem.GivenTrivial.RowCount);
        string rows = script.Define("sources", "Matrix", PackedMatrix(SparseMatrix.Identity(count).Rows));
        return $"dressed_of_letters {posed.Dressed} {posed.Premise}.2\n  {names.IsCssCode} {bound} {rows} {rows} "
            + Decide;
    }

    /// <summary>Returns the theorem that no logical weighs as little as the tree's weight.</summary>
    private string WriteSearch(SearchTree tree, ProblemNames names)
    {
        script.Import("Certify.Search.Cases");
        var (symmetries, symmetric) = Relabelling.ProveSymmetries(evidence.Symmetries, problem, names, script);
        string statement = names.AtLeast(tree.MaxWeight + 1);
        if (tree.MaxWeight == 0)
        {
            return script.Theorem("bound", statement, "pure_at_least_one _ _ _");
        }

        SearchTable sizes = new(problem, tree, evidence.Symmetries);
        var (stretches, nodes) = SearchRecorder.Record(sizes, script.PartSteps);
        script.Comment($"A search of {nodes} nodes finds no logical operator of weight {tree.MaxWeight} or less.");
        string table = script.Define("table", "Search.Table", sizes.Term(names.Trivial, names.Checks, symmetries));
        string valid = script.Theorem(
            "valid", $"Search.Valid {table}", $"Search.of_checkValid {table} {names.IsCssCode} {symmetric} {Decide}");
        string stage = new SearchTheorems(script, sizes.Facts, table, valid).Write(stretches);
        return script.Theorem(
            "bound", statement, $"Search.of_stage (t := {table}) {stage} {tree.MaxWeight + 1} {Decide}");
    }
}
