using Certify.Checker.Algebra;
using Certify.Checker.Barrier;
using Certify.Checker.Distance;
using Certify.Checker.Layer;
using Certify.Checker.Stabilizer;
using Certify.Families.Barrier;
using Certify.Families.Stabilizer;
using Certify.Proving;

namespace Certify.Families.Layer;

/// <summary>
/// The barriers of a layer code: the input's walks, lifted; a search of a small output; and a search of its
/// <see cref="Contraction"/> for what is then still open.
/// </summary>
/// <remarks>
/// The chain maps also give (Δ - c)/g for an input barrier Δ. One violated face of a check's layer stands for part of
/// that check, which violates up to g checks of the input, and one flip there stands for several. Golay in 4D has Δ =
/// 2, c = 21 and g = 8; [[72,12,6]] has Δ = 4, c = 6 and g = 6, and too many states with two violated checks for its
/// contraction to give more than 2.
/// </remarks>
internal static class LayerBarriers
{
    private const int MaxSearchedQubits = 12_000;
    private const int MaxContractedQubits = 2_000_000;

    /// <summary>Adds to evidence that starts with these chain maps.</summary>
    public static void Add(LayerCode layer, ChainMapEvidence maps, List<CodeEvidence> evidence, ProverOptions options)
    {
        var code = layer.Code;
        WalkEvidence[] lifted = [.. maps.Input.Evidence.OfType<WalkEvidence>().Select(walk => Lift(layer, walk))];
        if (code.Qubits > MaxSearchedQubits || options.NodeBudget == 0)
        {
            evidence.AddRange(lifted);
        }
        else
        {
            if (!evidence.OfType<RankEvidence>().Any())
            {
                evidence.AddRange(Sectors.Of(code).Select(sector => CodeProver.Rank(code, sector)));
            }

            evidence.AddRange(BarrierAnalysis.Find(code, lifted, options));
        }

        if (code.Qubits <= MaxContractedQubits && options.NodeBudget != 0)
        {
            foreach (var sector in Sectors.Of(code))
            {
                Narrow(code, sector, evidence, options);
            }
        }
    }

    private static void Narrow(CssCode code, Sector sector, List<CodeEvidence> evidence, ProverOptions options)
    {
        var known = new CodeFacts(code, evidence)[sector.Barrier()];
        if (known.IsExact || options.Cancellation.IsCancellationRequested)
        {
            return;
        }

        options.Progress?.Report($"contracting the code for {sector.Barrier()}");
        Contraction contraction = new(code, sector);
        var walked = evidence.OfType<WalkEvidence>().Where(old => old.Sector == sector).SelectMany(old => old.Flips);
        var light = evidence
            .OfType<WitnessEvidence>()
            .SelectMany(each => sector == Sector.X ? each.Operator.X : each.Operator.Z);
        int[] likely = contraction.Images(walked.Concat(light));
        var (walk, closed) = BarrierAnalysis.Below(known.Upper, contraction.Smaller, sector, likely, options);
        if (closed?.Lower > known.Lower)
        {
            var ranks = CodeProver.Ranks(contraction.Smaller, options.Abandonment);
            evidence.Add(contraction.Onto(CodeCertificate.From(new(contraction.Smaller), [.. ranks, closed])));
        }

        if (walk is not null && contraction.Lift(walk) is var cheaper && cheaper.Cost < known.Upper)
        {
            evidence.RemoveAll(item => item is WalkEvidence old && old.Sector == sector);
            evidence.Add(cheaper);
        }
    }

    /// <summary>Each flip of the input becomes the string that stands for it.</summary>
    private static WalkEvidence Lift(LayerCode layer, WalkEvidence walk)
    {
        Projection same = new(layer, walk.Sector), other = new(layer, walk.Sector.Opposite());
        return BarrierAnalysis.Walk(
            layer.Code,
            walk.Sector,
            [.. walk.Flips.SelectMany(qubit => other.Lift(qubit, 0))],
            Support.Of(walk.Partner.SelectMany(qubit => same.Lift(qubit, 0))));
    }
}
