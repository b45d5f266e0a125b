using System.Collections.Concurrent;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Certificates;
using Certify.Checker.Stabilizer;
using Certify.Verdicts;

namespace Certify.Lean;

/// <summary>An installed Lean 4.</summary>
/// <param name="Program">Its path, or its name on PATH.</param>
/// <param name="Description">What it answers to <c>--version</c>.</param>
internal sealed record LeanProgram(string Program, string Description) : IExternalChecker
{
    public const string Variable = "CERTIFY_LEAN";

    private static readonly TimeSpan VersionTimeout = TimeSpan.FromSeconds(30);

    /// <summary>The program named by <see cref="Variable"/>, else <c>lean</c> on PATH; null if that is no working Lean 4.</summary>
    public static LeanProgram? Find() => At(Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } named ? named : "lean");

    public static LeanProgram? At(string program)
    {
        using CancellationTokenSource timeout = new(VersionTimeout);
        string? version = ChildProcess.Run(program, ["--version"], timeout.Token) is { ExitCode: 0 } run
            ? run.Output.Split('\n').FirstOrDefault(line => line.StartsWith("Lean (version 4", StringComparison.Ordinal)) : null;
        return version is null ? null : new(program, version.Trim());
    }

    public Replay Check(Certificate certificate, int threads, CancellationToken cancellation)
    {
        if (LeanExport.Script(certificate) is not { } script)
        {
            return Replay.Undecided("this certificate is too large for Lean, or has no Lean encoding");
        }
        string source = script.ToArtifact().Text;
        return Objection(Run(source, threads, cancellation), source, script.Conclusions, cancellation) ?? script.Coverage.Passed() switch
        {
            { Reason: { } reason } partly when certificate is CodeCertificate => partly with { Reason = $"{reason}; 'certify lake' reaches further" },
            var whole => whole,
        };
    }

    /// <summary>Null if Lean cannot be started, or is cancelled.</summary>
    public ChildProcess? Run(string source, int threads, CancellationToken cancellation) =>
        ChildProcess.RunOnText(Program, [$"--threads={threads}"], "Certificate.lean", source, cancellation);

    /// <summary>Builds a fresh copy of the project without Lake, a module on each thread. Null if Lean accepts all its conclusions; else why not.</summary>
    public Replay? Objection(LeanProject project, int threads, IProgress<(long Done, long Total)>? progress, CancellationToken cancellation)
    {
        var folder = Directory.CreateTempSubdirectory("certify-");
        try
        {
            project.Write(folder.FullName);
            Dictionary<string, string> environment = new() { ["LEAN_PATH"] = folder.FullName };
            long done = 0, total = project.Stages.Sum(stage => stage.Length);
            Replay? objection = null;
            foreach (var stage in project.Stages.TakeWhile(_ => objection is null))
            {
                ConcurrentQueue<ProjectModule> waiting = new(stage);
                Workers.Run(Math.Min(threads, stage.Length), () =>
                {
                    while (Volatile.Read(ref objection) is null && waiting.TryDequeue(out var module))
                    {
                        string[] arguments = ["--threads=1", $"--root={folder.FullName}", "-o", module.PathIn(folder.FullName, ".olean"), module.PathIn(folder.FullName, ".lean")];
                        var run = ChildProcess.Run(Program, arguments, cancellation, environment);
                        var conclusions = stage == project.Stages[^1] ? project.Script.Conclusions : [];
                        Interlocked.CompareExchange(ref objection, Objection(run, module.Source, conclusions, cancellation), null);
                        progress?.Report((Interlocked.Increment(ref done), total));
                    }
                });
            }
            return objection;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private Replay? Objection(ChildProcess? run, string source, IEnumerable<string> conclusions, CancellationToken cancellation) => run is null
        ? Replay.Undecided(cancellation.IsCancellationRequested ? "Lean was stopped before it finished" : $"cannot run {Program}")
        : LeanOutput.Objection(run, source, conclusions);
}
