namespace Certify.Smt.Solvers;

/// <summary>A solver program that takes an <c>.smt2</c> file as its argument.</summary>
internal sealed class SolverProgram(string program, string description) : SmtSolver
{
    private static readonly TimeSpan VersionTimeout = TimeSpan.FromSeconds(30);

    public override string Description => description;

    public static SolverProgram? Find(string program)
    {
        using CancellationTokenSource timeout = new(VersionTimeout);
        if (ChildProcess.Run(program, ["--version"], timeout.Token) is not { ExitCode: 0 } version)
        {
            return null;
        }
        string line = version.Output.Split('\n')[0].Replace("This is ", "", StringComparison.Ordinal).Trim();
        return new(program, line.Length > 0 ? line : program);
    }

    public override string Eval(string commands, CancellationToken cancellation)
    {
        var result = ChildProcess.RunOnText(program, [], "query.smt2", commands, cancellation);
        cancellation.ThrowIfCancellationRequested();
        return result?.Output ?? $"cannot run {program}";
    }
}
