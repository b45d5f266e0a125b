using Certify.Checker.Certificates;
using Certify.Checker.Classical;
using Certify.Formats;
using Certify.Recipes;

namespace Certify.Families.Classical;

/// <summary>The binary code with the check matrix in a file.</summary>
internal sealed class ClassicalRecipe : IRecipe
{
    public string Name => "classical";

    public string Example => "classical(h.alist)";

    public Subject Build(RecipeCall call, RecipeBuilder builder)
    {
        string path = call.Text("file");
        return new ClassicalCode(MatrixFile.Read(builder.PathToRead(path), builder.ReadOptions));
    }
}
