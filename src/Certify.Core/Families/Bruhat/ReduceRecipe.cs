using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Recipes;

namespace Certify.Families.Bruhat;

/// <summary>
/// Weight reduction of a CSS code: down to <c>weight=</c>, or the one split given by <c>check=</c> and <c>part=</c>.
/// </summary>
internal sealed class ReduceRecipe : IRecipe
{
    public string Name => "reduce";

    public string Example => "reduce(shor, weight=4)";

    public Subject Build(RecipeCall call, RecipeBuilder builder)
    {
        var code = builder.BuildCss(call, "code").Code;
        if (call.OptionalInteger("weight", 3, StabilizerCode.MaxQubits) is not { } weight)
        {
            return new CodeSubject(SplitOnce(code, call));
        }
        return new CodeSubject(
            WeightReduction.Reduce(code, weight, SpliceRecipe.ReadSeed(call) ?? 1)
                ?? throw call.Error(
                    $"splitting does not bring the checks from weight {code.MaxCheckWeight} down to {weight} "
                        + "within the limits of 100 times the qubits and a fixed amount of work, "
                        + "since each split makes other checks heavier; try a larger weight or another seed="));
    }

    private static CssCode SplitOnce(CssCode code, RecipeCall call)
    {
        string check = call.OptionalText("check") ?? throw call.Error("weight= is missing");
        var sector = check[0] is 'Z' ? Sector.Z : Sector.X;
        if (check[0] is not ('X' or 'Z')
            || !int.TryParse(check[1..], out int number)
            || number < 1
            || number > code.Stabilizers(sector).RowCount)
        {
            throw call.Error(
                $"check must be one of X1 to X{code.Hx.RowCount} or Z1 to Z{code.Hz.RowCount}, not '{check}'");
        }
        int[] qubits = code.Stabilizers(sector)[number - 1].ToArray();
        int[] part = [.. call.Text("part").Split(['[', ']', ',', ' '], StringSplitOptions.RemoveEmptyEntries)
            .Select(word => int.TryParse(word, out int qubit) && qubit > 0 ? qubit - 1 : -1)];
        if (part.Length == 0 || part.Length >= qubits.Length || part.Intersect(qubits).Count() < part.Length)
        {
            throw call.Error(
                $"part must list some but not all of the qubits of {check}, each once: "
                    + $"[{string.Join(',', qubits.Select(qubit => qubit + 1))}], counting from 1");
        }
        CheckSplitter splitter = new(code);
        splitter.Split(sector, number - 1, part);
        return splitter.ToCode();
    }
}
