using System.Text.RegularExpressions;
using Certify.Checker.Certificates;
using Certify.Lean;
using Certify.Tests.Harness;

namespace Certify.Tests.Lean;

public partial class LeanLibraryTests
{
    private static IEnumerable<(string Name, string Code)> Modules =>
        LeanLibrary.Closure(LeanLibrary.Names).Select(module => (module.Name, Comment().Replace(module.Body, "")));

    [SkippableFact]
    public void The_definitions_are_not_vacuous()
    {
        var script = LeanExport.Script(Proofs.Of("steane"))!;
        script.Import("Certify.Unique");
        script.Write(File.ReadAllText(Repository.PathOf("tests/Certify.Tests/Lean/Meaning.lean")));

        LeanKernel.Accept(script);
    }

    [SkippableFact]
    public void The_released_names_keep_their_meaning()
    {
        var script = LeanExport.Script(Proofs.Of("steane"))!;
        script.Import("Certify.Barrier.Definitions");
        script.Import("Certify.Bruhat.Definitions");
        script.Import("Certify.Directional.Statements");
        script.Import("Certify.Locality.Definitions");
        script.Write(File.ReadAllText(Repository.PathOf("tests/Certify.Tests/Lean/Released.lean")));

        LeanKernel.Accept(script);
    }

    [SkippableFact]
    public void The_whole_library_compiles_without_a_warning()
    {
        var lean = LeanKernel.Require();
        // The other tests compile each module. This one takes minutes, and finds what clashes once they are pasted.
        LongRun.Require();
        string source = LeanLibrary.Paste(LeanLibrary.Closure(LeanLibrary.Names));

        var run = lean.Run(source, Environment.ProcessorCount, CancellationToken.None)!;

        Assert.True(run.ExitCode == 0 && run.Output.Trim() == "", run.Output);
    }

    [Fact]
    public void Nothing_goes_round_the_kernel() => Assert.Empty(Modules
        .SelectMany(module => Shortcut().Matches(module.Code).Select(match => $"{module.Name}: {match.Value}")));

    [GeneratedRegex(@"/-.*?-/|--[^\n]*", RegexOptions.Singleline)]
    private static partial Regex Comment();

    [GeneratedRegex(@"\b(sorry|admit|axiom|native_decide|bv_decide|ofReduceBool|unsafe|extern|partial|implemented_by|skipKernelTC)\b")]
    private static partial Regex Shortcut();
}
