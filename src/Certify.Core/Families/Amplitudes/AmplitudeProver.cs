using Certify.Algebra;
using Certify.Checker.Amplitudes;
using Certify.Checker.Certificates;
using Certify.Proving;

namespace Certify.Families.Amplitudes;

/// <summary>Finds the distance, the enumerators and the action of a gate for orthonormal states.</summary>
internal sealed class AmplitudeProver : IProver
{
    private const long UsualEnumeratorWork = 40_000_000;
    private const int FailuresCompared = 32;

    public static AmplitudeCertificate Prove(AmplitudeSubject subject, ProverOptions options) =>
        Prove(subject, options.Gate() is { } text ? GateText.Parse(text, subject.Code.Length) : null, options);

    public static AmplitudeCertificate Prove(AmplitudeSubject subject, DiagonalGate? gate, ProverOptions options)
    {
        var given = subject;
        GateAction? action = null;
        if (gate is not null)
        {
            (var extended, action) = LogicalAction.Find(subject.Code, gate);
            subject = extended == subject.Code ? subject : subject with { Code = extended, Recipe = null };
        }
        var code = subject.Code;
        AmplitudeCertificate proved = new(subject, Bounds.AtLeast(1), null) { Gate = action };
        try
        {
            PauliElements elements = new(code);
            for (int weight = 1; weight <= code.Length && elements.CanList(weight); weight++)
            {
                Offer(proved);
                options.Progress?.Report($"d >= {weight}; trying the Pauli operators of weight {weight}");
                var violations = elements.Violations(weight, options.Cancellation).Take(FailuresCompared).ToList();
                if (violations.Count > 0)
                {
                    proved = Simplest(code, violations) is { } failure
                        ? proved with
                        {
                            Distance = Bounds.Exactly(weight),
                            Failure = failure,
                        }
                        : proved;
                    break;
                }
                proved = proved with { Distance = Bounds.AtLeast(weight + 1) };
            }
            Offer(proved);
            options.Progress?.Report("computing the weight enumerators");
            return WeightEnumerators.IsWithin(
                options.SettleBothSides ? WeightEnumerators.MaxWork : UsualEnumeratorWork,
                code)
                ? proved with
                {
                    Enumerators = WeightEnumerators.Of(code, options.Cancellation),
                }
                : proved;
        }
        catch (OperationCanceledException)
        {
            return proved;
        }

        void Offer(AmplitudeCertificate reached) => options.SoFar?.Offer(given, () => reached);
    }

    public Heeded Heeds => Heeded.None;

    public bool Answers(IRequest request) => request is GateRequest;

    public bool Handles(Subject subject) => subject is AmplitudeSubject;

    public Certificate Prove(Subject subject, ProverOptions options) => Prove((AmplitudeSubject)subject, options);

    // An inverse can have exponentially more terms than its number, so the shortest defect is the one to use.
    private static Failure? Simplest(
        AmplitudeCode code,
        IEnumerable<(PauliMask Pauli, int Row, int Column)> violations) =>
        violations
            .Select(found => (found, Defect: code.Defect(found.Row, found.Pauli, found.Column)))
            .OrderBy(candidate => candidate.Defect.Terms.Length)
            .Take(2)
            .Select(candidate =>
                candidate.Defect.TryInvert() is { } inverse
                    ? new Failure(candidate.found.Pauli, candidate.found.Row, candidate.found.Column, inverse)
                    : null)
            .FirstOrDefault(failure => failure is not null);
}
