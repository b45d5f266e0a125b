using Certify.Checker.Certificates;

namespace Certify.Checker.Sslp;

/// <summary>The question whether a code with these parameters exists.</summary>
internal sealed record SslpSubject(SslpParameters Parameters) : Subject
{
    public const string KindName = "sslp";

    public override string Kind => KindName;

    public static SslpSubject Read(JsonField json) => Labelled(new SslpSubject(ReadParameters(json)), json);

    private static SslpParameters ReadParameters(JsonField json)
    {
        SslpParameters parameters = new(
            json["m"].Integer(),
            json["w"].Integers(),
            json["s"].Integers(),
            json["d"].Integer(),
            json.Optional("complementary")?.Boolean() ?? false);
        return parameters.DescribeFault() is { } fault ? throw json.Error($"is wrong: {fault}") : parameters;
    }

    public static Json ToJson(SslpParameters parameters) => Json.Object(
        ("m", parameters.Modulus), ("w", parameters.Weights), ("s", parameters.Residues), ("d", parameters.Distance),
        ("complementary", parameters.Complementary ? (Json)true : null));

    /// <summary>What is asked for, in words, with every hypothesis.</summary>
    public string Description =>
        $"(({Parameters.Length},{Parameters.Dimension},>={Parameters.Distance})) code with state j "
        + $"supported on the strings x with w.x = s[j] (mod {Parameters.Modulus}), "
        + $"for w = [{string.Join(',', Parameters.Weights)}] and s = [{string.Join(',', Parameters.Residues)}]"
        + (Parameters.Complementary ? ", and with state 1 equal to state 0 with every qubit flipped" : "");

    public override Json Content() => ToJson(Parameters);
}
