using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Checker.Subsystem;
using Certify.Formats;
using Certify.Formats.Matrices;
using Certify.Formats.Stabilizers;
using Certify.Recipes;

namespace Certify.Families.Subsystem;

/// <summary>A code by the gauge generators in one file, or by its X and its Z gauge generators in two.</summary>
internal sealed class SubsystemRecipe : IRecipe
{
    public string Name => "subsystem";

    public string Example => "subsystem(gauge.txt)";

    public Subject Build(RecipeCall call, RecipeBuilder builder)
    {
        string first = builder.PathToRead(call.OptionalText("gx") ?? call.Text("file"));
        if (call.OptionalText("gz") is { } second)
        {
            return OfTwoFiles(first, builder.PathToRead(second), builder.ReadOptions);
        }
        return OfOneFile(first, builder.ReadOptions) with { Name = FileNames.Of(first) };
    }

    private static SubsystemCode OfTwoFiles(string xPath, string zPath, ReadOptions options)
    {
        var (x, z) = (MatrixFile.ReadChecks(xPath, options), MatrixFile.ReadChecks(zPath, options));
        if (x.Matrix.ColumnCount != z.Matrix.ColumnCount)
        {
            throw new InputException(
                $"{xPath} has {x.Matrix.ColumnCount} columns and {zPath} has {z.Matrix.ColumnCount}; "
                    + "both need one for each qubit");
        }
        var code = GaugeGenerators.ToCode(new CssCode(x.Matrix, z.Matrix), xPath);
        return code with { Name = FileNames.OfPair(xPath, zPath), Notes = [.. x.Notes.Union(z.Notes)] };
    }

    private static SubsystemCode OfOneFile(string path, ReadOptions options)
    {
        if (CodeFiles.CarriesClaims(path, TextFile.ReadBytes(path)))
        {
            throw new InputException($"{path} says itself what kind of code it holds; give it without subsystem(...)");
        }
        if (CodeFiles.ReadOperators(path, options) is { } block)
        {
            Pauli[] generators = [.. block.Generators.Select(text => text.Operator.Pauli)];
            var code = GaugeGenerators.ToCode(StabilizerCode.FromGenerators(block.Qubits, generators), path);
            string[] unused = block.Logicals.Count == 0 ? [] : [$"the logical operators in {path} were not used"];
            return code with { Notes = [.. block.Notes, .. unused] };
        }

        // Commutation cannot settle the order of the columns here, so the file or the user must.
        var stored = MatrixFile.ReadStored(path, options);
        bool isMarked = stored.IsSymplectic || stored.HasMiddleRule;
        var order = isMarked && options.Columns != ColumnOrder.ZThenX ? ColumnOrder.XThenZ : options.Columns;
        if (order is null || stored.Matrix.ColumnCount % 2 == 1)
        {
            throw new InputException(
                $"{path} does not say which of its columns are X and which Z; with two for each qubit, say "
                    + "--columns xz, zx or interleaved, and otherwise write subsystem(GX, GZ)");
        }
        var gauge = StabilizerCode.FromGenerators(
            stored.Matrix.ColumnCount / 2, MatrixCodes.Generators(stored.Matrix, order.Value));
        return GaugeGenerators.ToCode(gauge, path) with { Notes = stored.Notes };
    }
}
