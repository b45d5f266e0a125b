using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;

namespace Certify.Formats.Stabilizers;

/// <summary>
/// Checks the operators that a file offers as logical. A true one becomes a hint for the prover; a false one is
/// reported.
/// </summary>
internal static class SuppliedLogicals
{
    /// <summary>Null if the operator commutes with the checks and is no product of them.</summary>
    public static string? Fault(StabilizerCode code, Pauli pauli) =>
        !code.CommutesWith(pauli) ? "anticommutes with a check"
        : (
            code is CssCode css
                ? Spans(css.Hx, pauli.X) && Spans(css.Hz, pauli.Z)
                : Spans(code.Symplectic, pauli.ToSymplectic(code.Qubits)))
            ? "is a product of checks"
        : null;

    /// <param name="entry">An entry that holds a stabilizer code.</param>
    /// <param name="label">What the file calls the operators.</param>
    /// <param name="operators">The operators.</param>
    /// <param name="weight">The weight that the file states for each, if it does.</param>
    public static FileEntry WithLogicals(
        this FileEntry entry,
        string label,
        IReadOnlyList<Pauli> operators,
        int? weight = null)
    {
        var subject = (CodeSubject)entry.RequireSubject();
        string?[] faults =
        [
            .. operators.Select(pauli =>
                Fault(subject.Code, pauli)
                ?? (weight is null || pauli.Weight == weight ? null : $"has weight {pauli.Weight}, not {weight}")),
        ];
        int first = Array.FindIndex(faults, fault => fault is not null);
        string? fault = first < 0 ? null : $"{(operators.Count == 1 ? "it" : $"operator {first + 1}")} {faults[first]}";
        return operators.Count == 0
            ? entry
            : entry with
            {
                Subject = subject with
                {
                    LikelyLogicals =
                    [
                        .. subject.LikelyLogicals,
                        .. operators.Where((_, index) => faults[index] is null),
                    ],
                    Notes = fault is null
                        ? subject.Notes
                        : [.. subject.Notes, $"the supplied {label} is wrong: {fault}; nothing rests on it"],
                },
                Supplied = [.. entry.Supplied, new(label, fault)],
            };
    }

    private static bool Spans(SparseMatrix checks, int[] vector) =>
        vector.Length == 0 || Elimination.Of(checks).Span.Contains(vector);
}
