using System.Numerics;
using Certify.Checker.Algebra;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Distance;
using static Certify.Lean.LeanText;

namespace Certify.Lean.Distance;

/// <summary>
/// A lower bound by search. The certificate holds no tree, so <see cref="SearchAdvice"/> finds one for the kernel to
/// replay.
/// </summary>
internal static class SearchEncoder
{
    /// <summary>
    /// The names of a <see cref="DistanceProblem"/> in Lean, and a proof that its two matrices are orthogonal.
    /// </summary>
    private sealed record Names(int Columns, string Same, string Checks, string Transposed, string IsCssCode)
    {
        public string AtLeast(int weight) => $"PureDistanceAtLeast {Columns} {Same} {Checks} {weight}";
    }

    public static Proved? Prove(SearchEvidence evidence, LeanProblem posed)
    {
        var (sector, script, problem) = (evidence.Sector, posed.Script, posed.Problem);
        if (!evidence.Symmetries.All(images => Permutation.IsValid(images, problem.Columns)))
        {
            script.Fail("A symmetry is not a permutation of the columns.");
            return null;
        }
        if (problem.Columns > LeanProblem.MaxColumns
            || (long)evidence.Symmetries.Count * problem.Columns > LeanProblem.MaxEntries)
        {
            return null;
        }
        var orbits = Permutation.Orbits(problem.Columns, evidence.Symmetries);
        // Each theorem works out its own tables, so larger codes get larger parts.
        long partSteps = Math.Max(4000, 20 * problem.Columns);
        if ((
                evidence.MaxWeight < 1
                    ? []
                    : SearchAdvice.Find(problem, orbits, evidence.MaxWeight, script.MaxSearchSteps, partSteps))
            is not { } parts)
        {
            // The larger of dX and dZ may be out of reach when d is not.
            return posed.Fallback is > 1 and int d && d < evidence.Lower
                ? Prove(evidence with { Lower = d }, posed)
                : null;
        }

        string proof = script.InNamespace($"Search{sector}", () =>
        {
            var names =
                sector == Sector.Pauli
                    ? DefineLetters(problem, script)
                    : new(posed.N, posed.Trivial, posed.Checks, posed.Transposed!(), posed.Premise);
            string bound = SkipOdd(
                evidence,
                WriteSearch(evidence, problem, orbits, parts, names, script),
                names,
                script);
            return sector == Sector.Pauli ? FromLetters(bound, names, posed) : bound;
        });
        return new(evidence.Lower, proof);
    }

    private static Names DefineLetters(DistanceProblem problem, LeanScript script)
    {
        script.Import("Certify.Letters");
        script.Comment("The code on three columns for each qubit: X, Z and Y.");
        string same = script.Define("letters", "Matrix", Matrix(problem.Trivial)),
            checks = script.Define("letterChecks", "Matrix", Matrix(problem.Checks));
        string transposed = script.Define("letterColumns", "Matrix", Matrix(problem.Checks.Transpose));
        return new(
            problem.Columns,
            same,
            checks,
            transposed,
            script.Theorem(
                "orthogonal",
                $"IsCssCode {problem.Columns} {same} {checks}",
                $"of_checkCssCode {transposed} {Decide}"));
    }

    // Row i of either matrix comes from generator i. The rows after those are triples, which multiply to nothing.
    private static string FromLetters(string bound, Names names, LeanProblem posed)
    {
        int count = Math.Max(posed.Problem.GivenChecks.RowCount, posed.Problem.GivenTrivial.RowCount);
        string rows = posed.Script.Define("sources", "Matrix", Matrix(SparseMatrix.Identity(count)));
        return $"dressed_of_letters {posed.Dressed} {posed.Premise}.2\n  {names.IsCssCode} {bound} {rows} {rows} "
            + $"{Decide}";
    }

    /// <summary>Returns the theorem that no logical weighs <see cref="SearchEvidence.MaxWeight"/> or less.</summary>
    private static string WriteSearch(
        SearchEvidence evidence,
        DistanceProblem problem,
        List<int[]> orbits,
        List<SearchPart> parts,
        Names names,
        LeanScript script)
    {
        string statement = names.AtLeast(evidence.MaxWeight + 1);
        if (parts.Count == 0 && evidence.Symmetries.Count == 0)
        {
            return script.Theorem("bound", statement, "pure_at_least_one _ _ _");
        }
        script.Import("Certify.Search.Orbits");
        script.Comment(
            $"A search of {parts.Sum(part => (long)part.Nodes)} nodes finds no logical operator of weight "
                + $"{evidence.MaxWeight} or less.");
        int bits = BitOperations.Log2((uint)parts.Select(part => part.Digits.Max()).Append(1).Max()) + 1;
        string t = script.Define(
            "problem",
            "Search.Problem",
            ProblemTerm(problem, orbits, Math.Max(0, evidence.MaxWeight - 1), bits, names));
        string symmetric = $"(Search.no_symmetries {t})", list = "[]";
        foreach (int[] images in evidence.Symmetries)
        {
            string symmetry = script.Define(
                "symmetry",
                "Relabelling",
                Relabelling.Term(images, (problem.Trivial, problem.Trivial), (problem.Checks, problem.Checks)));
            list = $"{symmetry} :: {list}";
            symmetric = script.Theorem(
                "symmetric",
                $"Search.Symmetries {t} ({list})",
                $"Search.of_symmetry {symmetry} {symmetric} {Decide}");
        }
        if (parts.Count == 0)
        {
            return script.Theorem("bound", statement, "pure_at_least_one _ _ _");
        }

        string valid = script.Theorem(
            "valid",
            $"Search.Valid {t}",
            $"Search.of_checkValid (t := {t}) {names.IsCssCode} {Decide}");
        string[] stages = [.. parts.Select(part => $"(Search.stage {t} {Matrix(part.Route)} {part.Passed})"), "[]"];
        string[] theorems =
        [
            .. parts.Select(
                (part, index) =>
                    script.Independent(
                        $"part_{index + 1}",
                        $"Search.Reduces {t}\n  {stages[index]}\n  {stages[index + 1]}",
                        $"Search.of_replay {part.Nodes} {Packed(part.Digits, bits)} {Decide}")),
        ];
        return script.Theorem(
            "bound",
            statement,
            $"Search.of_search (t := {t}) {valid} {symmetric}\n  {Chain(theorems)} {evidence.MaxWeight + 1} "
                + $"{Decide}");
    }

    private static string ProblemTerm(DistanceProblem problem, List<int[]> orbits, int budget, int bits, Names names)
    {
        int degree = SearchAdvice.Degree(problem);
        int[] primes = Moduli.PrimesFrom(2, problem.Columns);
        int[] moduli = Moduli.ForBits(problem.Checks.RowCount, (long)degree * budget);
        return $$"""
            { n := {{problem.Columns}}, same := {{names.Same}}, checks := {{names.Checks}}, columns := {{names.Transposed}},
                budget := {{budget}}, degree := {{degree}}, base := {{1 << bits}},
                orbits := {{Matrix(orbits)}},
                primes := {{List(primes)}},
                inverses := {{List(Moduli.OverCofactors(1, primes))}},
                moduli := {{List(moduli)}},
                signs := {{List(Moduli.OverCofactors(-2, moduli))}} }
            """;
    }

    private static string Chain(ReadOnlySpan<string> theorems) =>
        theorems is [var only]
            ? only
            : "(Search.reduces_trans "
                + $"{Chain(theorems[..(theorems.Length / 2)])}{(theorems.Length > 3 ? "\n  " : " ")}{Chain(theorems[(theorems.Length / 2)..])})";

    private static string SkipOdd(SearchEvidence evidence, string bound, Names names, LeanScript script)
    {
        if (evidence.Even is null)
        {
            return bound;
        }
        script.Import("Certify.Even");
        script.Comment("These checks sum to the all-ones vector, so every logical operator has even weight.");
        string even = script.Theorem(
            "even",
            $"EvenKernel {names.Columns} {names.Checks}",
            $"of_checkEven {List(evidence.Even)} {Decide}");
        return evidence.Lower == evidence.MaxWeight + 1
            ? bound
            : script.Theorem("even_bound", names.AtLeast(evidence.Lower), $"skip_odd {even} {bound} {Decide}");
    }
}
