using Certify.Checker.Certificates;
using Certify.Checker.Stabilizer;
using Certify.Recipes;

namespace Certify.Families.Bruhat;

/// <summary>An interval, and the rank about which a code is built.</summary>
internal sealed record BruhatLayer(BruhatInterval Interval, int Rank)
{
    /// <summary>
    /// Qubits on the layer, X checks on the layer below and Z checks on the layer above. It encodes nothing.
    /// </summary>
    public CssCode Code => new(Interval.Up(Rank - 1), Interval.Down(Rank + 1));

    /// <summary>Null unless the subject is what <c>bruhat(...)</c> builds.</summary>
    public static BruhatLayer? Of(Subject subject) =>
        subject is CodeSubject { Origin: BruhatOrigin { QubitLevel: 0, Spliced: null } origin } ? origin.Middle : null;

    /// <summary>
    /// Builds a recipe's argument, which must be <c>bruhat(...)</c> with that many layers on each side of its rank.
    /// </summary>
    public static BruhatLayer Argument(RecipeCall call, RecipeBuilder builder, int reach)
    {
        var layer = Of(builder.BuildCode(call, "code"))
            ?? throw call.Error("its first argument must be a Bruhat interval, such as bruhat(group=C2^8, p=4)");
        if (layer.Rank >= reach && layer.Rank + reach <= layer.Interval.Height)
        {
            return layer;
        }
        throw call.Error(
            $"it needs {reach} layers on each side of p = {layer.Rank}, "
                + $"and the interval has ranks 0 to {layer.Interval.Height}");
    }
}
