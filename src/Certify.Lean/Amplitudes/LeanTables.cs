using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Sslp;
using Certify.Lean.Polynomials;

namespace Certify.Lean.Amplitudes;

/// <summary>
/// Tables of rational probabilities, and the theorem that any amplitudes with them are a code of distance at least 2.
/// </summary>
internal static class LeanTables
{
    private const double MaxVisits = 10_000_000;
    private const int TablesPerTheorem = 8, MaxMirroredQubits = 14;
    private const string Legend =
        "A table is m, w, the residues, a denominator, and for each state its strings with the numerators of "
        + "their probabilities.";

    /// <summary>False if the table is too large.</summary>
    public static bool Prove(SslpParameters parameters, ProbabilityTable probabilities, LeanScript script)
    {
        if (DescribeFault(parameters, probabilities) is { } fault)
        {
            script.Fail(fault);
            return true;
        }
        if (Visits(parameters, probabilities) > MaxVisits / 4
            || parameters is { Complementary: true, Length: > MaxMirroredQubits })
        {
            return false;
        }
        script.ImportRings("Probabilities");
        script.Comment(Legend);
        string table = script.Define("table", "Table", Text(parameters, probabilities));
        script.Conclude("probabilities", $"GivesCodes {table}", $"codes_of_check {table} {LeanText.Decide}");
        script.TakeAsGiven(RingText.RealsAreARing);
        if (parameters.Complementary)
        {
            script.Conclude("mirrored", $"Mirrored {table}", $"mirrored_of_check {table} {LeanText.Decide}");
        }
        return true;
    }

    /// <summary>One theorem about the whole list, from many small checks; none if it is too large.</summary>
    public static void ProveAll(
        IReadOnlyList<(SslpParameters Parameters, ProbabilityTable Table)> entries,
        LeanScript script)
    {
        if (entries
                .Select(entry =>
                    entry.Parameters.Complementary
                        ? "an entry has an ansatz"
                        : DescribeFault(entry.Parameters, entry.Table))
                .FirstOrDefault(found => found is not null) is
            { } fault)
        {
            script.Fail(fault);
        }
        else if (entries.Count > 0 && entries.Sum(entry => Visits(entry.Parameters, entry.Table)) <= MaxVisits)
        {
            script.Comment(Legend);
            var (all, proof) = Join([.. entries.Chunk(TablesPerTheorem).Select(Part)]);
            string catalogue = script.Define("catalogue", "List Table", all);
            script.Conclude("count", $"{catalogue}.length = {entries.Count}", LeanText.Decide);
            script.Conclude("codes", $"∀ t ∈ {catalogue}, GivesCodes t", proof);
            script.TakeAsGiven(RingText.RealsAreARing);
            script.Cover(CatalogueCertificate.CodesClaim);
        }

        (string, string) Part((SslpParameters Parameters, ProbabilityTable Table)[] chunk)
        {
            string part = script.Define(
                "part",
                "List Table",
                LeanText.List(chunk.Select(entry => Text(entry.Parameters, entry.Table))));
            return (
                part,
                script.Theorem(
                    $"{part}_codes",
                    $"∀ t ∈ {part}, GivesCodes t",
                    $"codes_of_checks {part} {LeanText.Decide}"));
        }
    }

    // Halving keeps the terms shallow.
    private static (string List, string Proof) Join((string List, string Proof)[] parts)
    {
        if (parts is [var only])
        {
            return only;
        }
        var (left, right) = (Join(parts[..(parts.Length / 2)]), Join(parts[(parts.Length / 2)..]));
        string gap = parts.Length > 4 ? "\n  " : " ";
        return ($"({left.List} ++{gap}{right.List})", $"(List.forall_mem_append.2 ⟨{left.Proof},{gap}{right.Proof}⟩)");
    }

    private static string? DescribeFault(SslpParameters parameters, ProbabilityTable table) =>
        parameters.Distance != 2 ? "probabilities alone cannot show a distance above 2"
        : table.States.Any(state => state.Values.Any(probability => probability.IsNegative))
            ? "a probability is negative"
        : null;

    // Each string is met for each qubit and each state, at each level of a trie.
    private static double Visits(SslpParameters parameters, ProbabilityTable table) =>
        (table.States.Sum(state => (double)state.Count) + parameters.Dimension)
        * parameters.Length
        * (parameters.Length + parameters.Dimension);

    private static string Text(SslpParameters parameters, ProbabilityTable table)
    {
        var denominator = Integers.CommonDenominator(table.States.SelectMany(state => state.Values));
        string states = LeanText.List(
            table.States.Select(state =>
                LeanText.List(
                    state
                        .OrderBy(entry => entry.Key)
                        .Select(entry =>
                            $"share {QubitText.Bits(entry.Key, parameters.Length)} "
                            + $"{LeanText.Number(RingText.Whole(entry.Value * denominator))}"))));
        return $"⟨{parameters.Modulus}, {LeanText.List(parameters.Weights)}, "
            + $"{LeanText.List(parameters.Residues)}, {LeanText.Number(denominator)}, {states}⟩";
    }
}
