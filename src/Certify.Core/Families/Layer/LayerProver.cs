using Certify.Checker.Algebra;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Barrier;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Layer;
using Certify.Checker.Stabilizer;
using Certify.Families.Barrier;
using Certify.Families.Stabilizer;
using Certify.Proving;

namespace Certify.Families.Layer;

/// <summary>
/// Proves a layer code's parameters from those of its input, and searches only an output that is small.
/// </summary>
internal sealed class LayerProver : IProver
{
    private const int MaxSearchedQubits = 3_000;

    /// <summary>The limit for the barrier, and for the distance if the user gives the search a budget.</summary>
    private const int MaxEliminatedQubits = 12_000;

    /// <summary>What a distance search gets, of the input or of the output, if the user sets no limit.</summary>
    private const long DefaultNodes = 30_000_000;

    /// <summary>The maps of one heavy check grow with the square of its weight, where the output does not.</summary>
    private const long MaxMapEntries = 20_000_000;

    public bool Answers(IRequest request) => request is BarrierRequest;

    public bool Handles(Subject subject) => LayerCode.Behind(subject) is not null;

    public Certificate Prove(Subject subject, ProverOptions options)
    {
        var (given, layer) = ((CodeSubject)subject, LayerCode.Behind(subject)!);
        if (Sectors.Of(layer.Code).Sum(sector => new Projection(layer, sector).RouteEntries())
            is > MaxMapEntries
                and long entries)
        {
            throw new InputException(
                $"{given.Name}: its chain maps would hold {entries} entries, "
                    + $"past the limit of {MaxMapEntries}; lighten the input's checks with reduce(...)");
        }
        long? budget = options.NodeBudget ?? (options.SettleBothSides ? null : DefaultNodes);
        var input = (CodeCertificate)
            Certifier.Prove(
                layer.Input,
                options with
                {
                    DecideWeight = null,
                    NodeBudget = budget < DefaultNodes ? DefaultNodes : budget,
                });

        options.Progress?.Report("building the chain maps");
        ChainMapEvidence maps = new(input, Maps(Sector.X), Maps(Sector.Z));
        WitnessEvidence[] witnesses =
        [
            .. input
                .Evidence.OfType<WitnessEvidence>()
                .Select(witness => new WitnessEvidence(Lift(witness.Operator), Lift(witness.Partner))),
        ];
        List<CodeEvidence> evidence = [maps, .. witnesses];
        options.SoFar?.Offer(subject, () => CodeCertificate.From(given, [maps, .. witnesses]));
        int searchable = options.NodeBudget is null ? MaxSearchedQubits : MaxEliminatedQubits;
        if (input.Claims.K > 0
            && layer.Code.Qubits <= searchable
            && budget != 0
            && !AreSettled(layer.Code, evidence, options))
        {
            var hinted = given with { LikelyLogicals = [.. witnesses.Select(witness => witness.Operator)] };
            var searched = CodeProver.Prove(hinted, options.WithBarrier(false) with { NodeBudget = budget }).Evidence;
            // A search that ended below the bound carried over would only slow the checkers.
            CodeFacts carried = new(layer.Code, [maps]);
            evidence =
            [
                maps,
                .. searched.Where(item => item is not SearchEvidence || !item.Asserts(layer.Code).All(carried.Imply)),
            ];
        }
        if (options.WantsBarrier() && input.Claims.K > 0)
        {
            AddBarriers(layer, maps, evidence, options);
        }
        evidence.Add(LocalityChecker.Measure(layer.Code, layer.Placement()));
        return CodeCertificate.From(given, evidence);

        SectorMaps Maps(Sector sector) => new Projection(layer, sector).Maps(withSyndromes: options.WantsBarrier());

        Pauli Lift(Pauli pauli) => new(maps.Z.Map.Qubits.SumOfRows(pauli.X), maps.X.Map.Qubits.SumOfRows(pauli.Z));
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

    private static bool AreSettled(CssCode code, List<CodeEvidence> evidence, ProverOptions options)
    {
        CodeFacts facts = new(code, evidence);
        return options.DecideWeight is { } weight
            ? facts[Quantity.D].Lower > weight || facts[Quantity.D].Upper <= weight
            : facts[Quantity.DX].IsExact && facts[Quantity.DZ].IsExact;
    }

    private static void AddBarriers(
        LayerCode layer,
        ChainMapEvidence maps,
        List<CodeEvidence> evidence,
        ProverOptions options)
    {
        WalkEvidence[] lifted = [.. maps.Input.Evidence.OfType<WalkEvidence>().Select(walk => Lift(layer, walk))];
        if (layer.Code.Qubits > MaxEliminatedQubits || options.NodeBudget == 0)
        {
            evidence.AddRange(lifted);
            return;
        }
        if (!evidence.OfType<RankEvidence>().Any())
        {
            evidence.AddRange(Sectors.Of(layer.Code).Select(sector => CodeProver.Rank(layer.Code, sector)));
        }
        evidence.AddRange(BarrierAnalysis.Find(layer.Code, lifted, options));
    }
}
