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
        var stored = MatrixFile.ReadChecks(builder.PathToRead(path), builder.ReadOptions);
        if (stored.Matrix.ColumnCount == 0)
        {
            throw call.Error($"{path} has no columns");
        }
        return new ClassicalCode(stored.Matrix) { Name = FileNames.Of(path), Notes = stored.Notes };
    }
}
