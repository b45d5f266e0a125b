using System.Numerics;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Certificates;

namespace Certify.Checker.Amplitudes;

internal sealed record AmplitudeSubject(AmplitudeCode Code) : Subject
{
    public const string KindName = "amplitudes";

    public override string Kind => KindName;

    public static AmplitudeSubject Read(JsonField json)
    {
        int length = json["n"].Integer(1, BitString.MaxLength), order = json["zeta"].Integer();
        BigInteger[] radicands = [.. json["radicands"].Items.Select(radicand => radicand.WholeNumber())];
        if (NumberRing.DescribeFault(order, radicands) is { } fault)
        {
            throw json.Error($"has no ring: {fault}");
        }
        NumberRing ring = new(order, radicands);
        AmplitudeCode code = new(
            length,
            ring,
            json["states"].Items.Select(state => state.ByBasisState(length, amplitude => amplitude.Number(ring))));
        if (code.Dimension is >= 1 and <= AmplitudeCode.MaxStates)
        {
            return Subject.Labelled(new AmplitudeSubject(code), json);
        }
        throw json["states"].Error($"must hold from 1 to {AmplitudeCode.MaxStates} states");
    }

    public override Json Content() =>
        Json.Object(
            ("n", Code.Length),
            ("zeta", Code.Ring.Order),
            ("radicands", Json.Array(Code.Ring.Radicands, radicand => radicand.ToString())),
            (
                "states",
                Json.Array(Code.States, state =>
                    ExactJson.ByBasisState(state, Code.Length, amplitude => amplitude.ToString()))));
}
