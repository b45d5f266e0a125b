using Certify.Verdicts;

namespace Certify;

/// <summary>A certificate as an SMT-LIB or Lean file.</summary>
public sealed class CheckerText
{
    internal CheckerText(Artifact artifact) => (Text, OmittedClaims) = (artifact.Text, artifact.Uncovered);

    /// <summary>The whole file.</summary>
    public string Text { get; }

    /// <summary>The ids of the claims that the file does not state, most often because they are too large.</summary>
    public IReadOnlyList<string> OmittedClaims { get; }
}
