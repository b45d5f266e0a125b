using Certify.Checker.Certificates;
using Certify.Proving;

namespace Certify.Families.Stabilizer;

/// <summary>Asks for the exact energy barrier too.</summary>
internal sealed record BarrierRequest : IRequest
{
    public string Refusal(Subject subject) => $"--barrier needs a CSS stabilizer code, and {subject.Name} is not one";
}

internal static class BarrierOptions
{
    public static bool WantsBarrier(this ProverOptions options) => options.Find<BarrierRequest>() is not null;

    public static ProverOptions WithBarrier(this ProverOptions options, bool wanted = true) =>
        options.With(wanted ? new BarrierRequest() : null);
}
