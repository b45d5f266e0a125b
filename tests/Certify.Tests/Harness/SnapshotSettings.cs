using System.Runtime.CompilerServices;

namespace Certify.Tests.Harness;

internal static class SnapshotSettings
{
    /// <summary>Snapshots live in a Snapshots folder beside their test.</summary>
    [ModuleInitializer]
    public static void Initialize()
    {
        DiffEngine.DiffRunner.Disabled = true;
        Verifier.DerivePathInfo((sourceFile, _, type, method) => new(Path.Combine(Path.GetDirectoryName(sourceFile)!, "Snapshots"), type.Name, method.Name));
        EmptyFiles.FileExtensions.AddTextExtension("lean");
        EmptyFiles.FileExtensions.AddTextExtension("smt2");
        // The seal of a page hashes paths that differ from run to run.
        VerifierSettings.ScrubLinesContaining("Certify replaces this file unless it is edited");
    }
}
