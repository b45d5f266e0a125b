using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Certificates;
using Certify.Checker.Sslp;
using Certify.Families.Amplitudes;
using Certify.Recipes;

namespace Certify.Families.Sslp;

internal sealed class SslpRecipe : IRecipe
{
    public string Name => "sslp";

    public string Example => "sslp(m=7, w=[1,1,2,2,2], s=[0,4], d=2)";

    /// <summary>The subject as its own recipe builds it.</summary>
    public static SslpSubject SubjectOf(SslpParameters parameters) =>
        new(parameters) { Name = FileStem.Of($"{parameters}"), Recipe = $"{parameters}" };

    public Subject Build(RecipeCall call, RecipeBuilder builder)
    {
        var (modulus, weights) = GateText.ReadGate(call);
        string? residues = call.OptionalText("S") ?? call.OptionalText("s");
        int distance = call.OptionalInteger("d", 2, SslpParameters.MaxLength + 1) ?? 2;
        bool complementary = call.OptionalText("ansatz") switch
        {
            null or "none" => false,
            "complementary" => true,
            var other => throw call.Error($"ansatz must be complementary or none, not '{other}'"),
        };
        SslpParameters parameters = new(
            modulus,
            weights,
            residues is not null ? GateText.ResidueList(call, "s", residues, modulus)
                : complementary ? [0, Integers.Mod(weights.Sum(weight => (long)weight), modulus)]
                : throw call.Error("s= is missing"),
            distance,
            complementary);
        return parameters.DescribeFault() is { } fault ? throw call.Error(fault) : new SslpSubject(parameters);
    }
}
