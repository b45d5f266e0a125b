using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;

namespace Certify.Families.Bruhat;

/// <summary>
/// Draws spliced codes from one base code. The order of the candidates, of the draws and of the rows fixes
/// what each seed builds, so none of them may ever change.
/// </summary>
/// <remarks>
/// The generator is SplitMix64, started at the seed; a draw below b is the high 64 bits of b times its next output.
/// Candidates are listed by upper element, then by lower; X crowns come first, and in a fold those of p-1 before those
/// of p+1. Each splice draws until it respects the overlap (0 for diamonds), and is skipped after 1000 failures. A bias
/// first draws the side: below 10^6, or below the number of checks. Pairs shuffle the X checks, then the Z checks
/// (Fisher-Yates, from the last), and pair neighbours. Untouched checks come first, then the sums as drawn; merged sums
/// go by their least check, and sums in place keep their positions.
/// </remarks>
internal sealed class Splicer
{
    public const int MaxCandidates = 4_000_000;
    private const int DrawsPerSplice = 1000;
    private const int HintsOfEachType = 64;
    private readonly CssCode code;
    private readonly BruhatLayer? layer;
    private readonly SpliceKind kind;
    private readonly (int[] X, int[] Z)[] candidates;

    private Splicer(CssCode code, CodeSubject subject, SpliceKind kind)
    {
        (this.code, layer, this.kind) = (code, BruhatLayer.Of(subject), kind);
        candidates = [.. SpliceCandidates.Of(code, subject.Origin as BruhatOrigin, kind).Take(MaxCandidates + 1)];
        if (candidates.Length > MaxCandidates || (candidates.Length == 0 && kind != SpliceKind.Pairs))
        {
            throw new InputException(
                "splice: the code has "
                    + $"{(candidates.Length == 0 ? "no" : $"more than the limit of {MaxCandidates:N0}")} "
                    + $"{kind.ToString().ToLowerInvariant()}s");
        }
    }

    public CssCode Base => code;

    /// <summary>Crowns and spheres need <c>bruhat</c> or <c>fold</c>; diamonds and pairs take any CSS code.</summary>
    public static Splicer Of(Subject subject, SpliceKind kind)
    {
        if (subject is not CodeSubject { Code: CssCode code } given)
        {
            throw new InputException($"splice: it needs a CSS code, and {subject.Name} is not one");
        }
        if (code.DescribeAnticommutingPair() is { } pair)
        {
            throw new InputException($"splice: {pair}");
        }
        return new(code, given, kind);
    }

    /// <summary>About the count beyond which no further crown, sphere or diamond finds room.</summary>
    public int MostSplices(SplicePlan plan) =>
        Draw(plan with { Count = Math.Min(SplicePlan.MaxCount, code.Hx.RowCount + code.Hz.RowCount) }, new(1)).Count;

    /// <summary>The spliced code, which may have no qubit left.</summary>
    public SplicedCode Splice(SplicePlan plan)
    {
        SeededRandom random = new(plan.Seed ?? 1);
        if (kind == SpliceKind.Pairs)
        {
            var (hx, hz) = (code.Hx, code.Hz);
            for (int round = 0; round < plan.Rounds; round++)
            {
                hx = plan.OnlySide == Sector.Z ? hx : Paired(hx, plan.Count, random);
                hz = plan.OnlySide == Sector.X ? hz : Paired(hz, plan.Count, random);
            }
            return new([.. hx.Rows], [.. hz.Rows], code.Qubits, 0);
        }
        var drawn = Draw(plan, random);
        List<int[]> Side(SparseMatrix checks, IEnumerable<int[]> sets) =>
            kind == SpliceKind.Diamond
                ? RowSplicing.Without(checks, sets)
                : RowSplicing.Apply(checks, [.. sets.Where(set => set.Length > 0)], plan.Shared);
        return new(
            Side(code.Hx, drawn.Select(sets => sets.X)),
            Side(code.Hz, drawn.Select(sets => sets.Z)),
            code.Qubits,
            (plan.Count ?? 0) - drawn.Count);
    }

    /// <summary>With hints: a check of the base code that is no longer a check is often a lightest logical.</summary>
    public CodeSubject Subject(SplicedCode spliced)
    {
        return new(spliced.Code)
        {
            Origin = layer is null ? null : new BruhatOrigin(layer, QubitLevel: 0) { Spliced = spliced },
            LikelyLogicals =
            [
                .. Lost(Sector.X).Select(row => new Pauli(row, [])),
                .. Lost(Sector.Z).Select(row => new Pauli([], row)),
            ],
            Notes =
                spliced.Skipped == 0
                    ? []
                    : [$"{spliced.Skipped} of the splices found no room in {DrawsPerSplice} draws and were skipped"],
        };

        IEnumerable<int[]> Lost(Sector sector) =>
            code.Stabilizers(sector)
                .Rows.Select(spliced.OnKeptQubits)
                .Where(row => row.Length > 0)
                .Except(sector == Sector.X ? spliced.X : spliced.Z, SupportComparer.Instance)
                .OrderBy(row => row.Length)
                .Take(HintsOfEachType);
    }

    private static SparseMatrix Paired(SparseMatrix checks, int? count, SeededRandom random)
    {
        var pairs = random
            .NextPermutation(checks.RowCount)
            .Chunk(2)
            .Where(pair => pair.Length == 2)
            .Take(count ?? int.MaxValue);
        return SparseMatrix.FromRows(checks.ColumnCount, RowSplicing.Apply(checks, [.. pairs], SharedRows.Separate));
    }

    /// <summary>The range of the candidates that can be drawn, and one draw.</summary>
    private (int First, int End, Func<SeededRandom, int> Pick) Lottery(CrownBias? bias)
    {
        int count = candidates.Length;
        if (bias is null)
        {
            return (0, count, random => random.Next(count));
        }

        int ofX = candidates.Count(sets => sets.X.Length > 0);
        var (favourable, all) = bias.Odds(code.Hx.RowCount, code.Hz.RowCount);
        if ((ofX == 0 && favourable > 0) || (ofX == count && favourable < all))
        {
            string side = ofX == 0 ? "X" : "Z";
            throw new InputException($"splice: the bias asks for crowns of {side} checks, and there are none");
        }

        return (
            favourable == 0 ? ofX : 0,
            favourable == all ? ofX : count,
            random => random.Next(all) < favourable ? random.Next(ofX) : ofX + random.Next(count - ofX));
    }

    private List<(int[] X, int[] Z)> Draw(SplicePlan plan, SeededRandom random)
    {
        int overlap = kind == SpliceKind.Diamond ? 0 : plan.Overlap;
        bool[] usedX = new bool[code.Hx.RowCount], usedZ = new bool[code.Hz.RowCount];
        List<(int[] X, int[] Z)> drawn = [];
        var (first, end, pick) = Lottery(plan.Bias);
        for (int splice = 0; splice < plan.Count; splice++)
        {
            int draws = 0;
            while (draws++ < DrawsPerSplice)
            {
                var sets = candidates[pick(random)];
                if (Fits(sets))
                {
                    Array.ForEach(sets.X, row => usedX[row] = true);
                    Array.ForEach(sets.Z, row => usedZ[row] = true);
                    drawn.Add(sets);
                    break;
                }
            }
            // Once nothing fits, the remaining draws could change nothing.
            if (draws > DrawsPerSplice
                && candidates.Length < (plan.Count - splice) * (long)DrawsPerSplice
                && Array.FindIndex(candidates, first, end - first, Fits) < 0)
            {
                break;
            }
        }
        return drawn;

        bool Fits((int[] X, int[] Z) sets) => Used(sets.X, usedX) <= overlap && Used(sets.Z, usedZ) <= overlap;

        static int Used(int[] rows, bool[] used)
        {
            int count = 0;
            foreach (int row in rows)
            {
                count += used[row] ? 1 : 0;
            }
            return count;
        }
    }
}
