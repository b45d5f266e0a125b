using Certify.Checker.Certificates;

namespace Certify.Checker.Distance;

/// <summary>One item in a list of evidence about a code.</summary>
internal abstract record CodeEvidence
{
    public abstract string Kind { get; }

    /// <summary>An object with every field but the kind.</summary>
    public abstract Json Content();

    public Json ToJson() => Json.Object([("kind", Kind), .. Content().Members]);
}
