using Certify.Checker.EnumeratorBound;
using Certify.Proving;

namespace Certify.Families.EnumeratorBound;

/// <summary>
/// The semidefinite bound of Anglès Munné, Nemec and Huber (arXiv:2408.10323), with the shadow inequalities and one
/// more matrix. It is solved numerically, and rounded to a certificate.
/// </summary>
/// <remarks>
/// Averaging over permutations of the qubits, and of X, Y and Z on each, splits both matrices into blocks of at most n
/// + 1 rows (the Terwilliger algebra). An interior-point method with 31 digits maximises their least eigenvalue, the
/// margin. If that is negative, the dual solution is rounded to sums of squares in whole numbers.
/// </remarks>
internal static class SemidefiniteBound
{
    /// <summary>The most qubits without a time limit. The work grows about as n^8.</summary>
    public const int UsualQubits = 19;

    private const int MaxSteps = 150;

    /// <summary>The margin of a code is exactly 0, so one that comes this close counts as allowed.</summary>
    private const double NoMargin = -1e-14;

    /// <summary>Rounding is tried once the multipliers' error is this small beside their bound.</summary>
    private const double SmallError = 1e-6;

    /// <summary>With a time limit it goes as far as a certificate can.</summary>
    public static int MaxQubits(ProverOptions options) =>
        options.SettleBothSides ? SemidefiniteCertificate.MaxQubits : UsualQubits;

    /// <summary>What to say when <see cref="TryRefute"/> has given null.</summary>
    public static string Failure(CodeParameters code, ProverOptions options) =>
        code.Qubits <= MaxQubits(options)
            ? "the semidefinite bound does not rule it out"
            : $"the semidefinite bound is tried only up to n = {UsualQubits} "
                + $"(with --time, {SemidefiniteCertificate.MaxQubits})";

    /// <summary>Null if no certificate was found, or there are more than <see cref="MaxQubits"/>.</summary>
    /// <exception cref="OperationCanceledException">It was stopped.</exception>
    public static SemidefiniteCertificate? TryRefute(CodeParameters code, ProverOptions options)
    {
        if (code.Qubits > MaxQubits(options))
        {
            return null;
        }

        options.Progress?.Report("setting up the semidefinite program");
        MomentProgram program = new(code, options.Cancellation);
        SemidefiniteRounding rounding = new(program, options.Cancellation);
        var solver = program.Start();
        for (int step = 1; step <= MaxSteps && solver.Lower < NoMargin && solver.TryStep(options.Cancellation); step++)
        {
            double bound = solver.Upper;
            options.Progress?.Report(
                $"semidefinite program, step {step}: margin {solver.Lower:0.0e0} to {bound:0.0e0}");
            if (solver.Infeasibility < -bound * SmallError && rounding.TryRound(solver.Multipliers, bound) is { } found)
            {
                return found;
            }
        }

        return null;
    }
}
