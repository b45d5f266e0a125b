using Certify.Checker.Stabilizer;
using Certify.Checker.Subsystem;

namespace Certify.Formats.Stabilizers;

/// <summary>Makes a subsystem code of generators that have been read. They need not commute.</summary>
internal static class GaugeGenerators
{
    public static SubsystemCode ToCode(StabilizerCode gauge, string source)
    {
        if (gauge.Qubits == 0)
        {
            throw new InputException($"{source} has no qubits");
        }
        if (gauge.Symplectic.RowCount > SubsystemCode.MaxGenerators)
        {
            throw new InputException(
                $"{source} has more than the limit of {SubsystemCode.MaxGenerators} gauge generators");
        }
        return new(gauge);
    }
}
