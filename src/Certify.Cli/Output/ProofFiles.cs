using Certify.Checker.Certificates;
using Certify.Formats;
using Certify.Saving;
using Certify.Verdicts;

namespace Certify.Cli.Output;

/// <summary>The three files of a proof, as written.</summary>
/// <param name="CertificatePath">The certificate.</param>
/// <param name="Paths">Every file written.</param>
/// <param name="Omissions">What the SMT-LIB and Lean files leave out, for the user.</param>
/// <param name="Covering">The tools whose files hold every claim.</param>
internal sealed record ProofFiles(string CertificatePath, IReadOnlyList<string> Paths, IReadOnlyList<string> Omissions, IReadOnlyList<ExternalTool> Covering)
{
    /// <summary>Writes NAME.cert.json, NAME.smt2 and NAME.lean for an accepted certificate. Null if that fails.</summary>
    public static ProofFiles? Write(Run run, Certificate certificate, string folder, params OutputFile[] others)
    {
        string stem = FileStem.Of(certificate.Subject.Name);
        stem = folder == "." ? stem : Path.Combine(folder, stem);
        CertificateOutput output = new(stem + CertificateFile.Extension, certificate);
        List<OutputFile> files = [output.File];
        List<string> omissions = [];
        List<ExternalTool> covering = [];
        foreach (var tool in ExternalTool.All)
        {
            string path = stem + tool.Extension;
            var artifact = Encode(tool, certificate);
            if (artifact is { Uncovered: [] })
            {
                covering.Add(tool);
            }
            else if (artifact is null)
            {
                bool isLate = run.Deadlines.Finishing.IsCancellationRequested;
                omissions.Add($"{path} is not written: " + (isLate
                    ? $"the run was stopped, and 'certify check --with {tool.Key}' does not need it"
                    : $"the proof is too large for {tool.Name}"));
            }
            else
            {
                omissions.Add($"{path} leaves out what is {artifact.Coverage.WhyNot} for {tool.Name}: {string.Join(", ", artifact.Uncovered)}");
            }
            if (artifact is not null || CouldPassForThisProof(path))
            {
                files.Add(output.Companion(path, artifact?.Text, old => Encode(tool, old)?.Text));
            }
        }
        string[] written = [.. files.Where(file => file.Write is not null).Select(file => file.Path)];
        return run.Save([.. files, .. others]) ? new(written[0], written, omissions, covering) : null;

        Artifact? Encode(ExternalTool tool, Certificate proof) => Grace.TryWait(() => tool.Export(proof), run.Deadlines.Finishing);
    }

    /// <summary>What was written, and what to run next.</summary>
    public void Print(TextWriter output)
    {
        output.WriteLine($"Wrote {string.Join(", ", Paths)}");
        foreach (string omission in Omissions)
        {
            output.WriteLine($"  note: {omission}");
        }
        output.WriteLine($"Next: {Reports.CommandText.Check([CertificatePath], Covering)}");
    }

    private static bool CouldPassForThisProof(string path) =>
        OldFile.Text(path)?.Contains("Written by Certify", StringComparison.Ordinal) ?? false;
}
