using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Certify.Tests.Harness;

/// <summary>A program as a process of its own, in a scratch folder, with its output in pipes. Its PATH holds only that folder's <c>bin</c> and the tool.</summary>
internal sealed class ToolProcess : IDisposable
{
    private readonly Process process;
    private readonly Task<string> output, error;

    public ToolProcess(ScratchFolder folder, string program, params string[] arguments)
    {
        ProcessStartInfo start = new(program, arguments) { WorkingDirectory = folder.Root, RedirectStandardOutput = true, RedirectStandardError = true };
        start.Environment["PATH"] = $"{folder["bin"]}{Path.PathSeparator}{AppContext.BaseDirectory}";
        start.Environment["DOTNET_ROOT"] = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", ".."));
        process = Process.Start(start)!;
        (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
    }

    public static ToolProcess Certify(ScratchFolder folder, params string[] arguments) => new(folder, Path.Combine(AppContext.BaseDirectory, "certify"), arguments);

    /// <summary>A shell command, which can give the tool its own variables and streams.</summary>
    public static ToolProcess Shell(ScratchFolder folder, string command)
    {
        Skip.If(OperatingSystem.IsWindows(), "it needs a POSIX shell");
        return new(folder, "/bin/sh", "-c", command);
    }

    /// <summary>Puts a shell script on the PATH of this folder's processes.</summary>
    public static void StandIn(ScratchFolder folder, string program, string script)
    {
        Skip.If(OperatingSystem.IsWindows(), "the stand-ins are shell scripts");
        string path = folder.Write($"bin/{program}", $"#!/bin/sh\n{script}\n");
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }
    }

    public static CliRun Run(ScratchFolder folder, params string[] arguments)
    {
        using var tool = Certify(folder, arguments);
        return tool.Result();
    }

    public CliRun Result()
    {
        process.WaitForExit();
        return new(process.ExitCode, output.Result, error.Result);
    }

    /// <summary>Kills it, with no chance to tidy up, as soon as the condition holds.</summary>
    public CliRun KillWhen(Func<bool> condition)
    {
        Await(condition);
        process.Kill();
        return Result();
    }

    /// <summary>Sends it a signal such as TERM as soon as the condition holds.</summary>
    public CliRun SignalWhen(string signal, Func<bool> condition)
    {
        Await(condition);
        ChildProcess.Run("/bin/sh", ["-c", $"kill -{signal} {process.Id}"], default);
        return Result();
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.Dispose();
    }

    private void Await(Func<bool> condition)
    {
        for (var clock = Stopwatch.StartNew(); !condition(); Thread.Sleep(20))
        {
            Assert.False(process.HasExited
                || clock.Elapsed.TotalMinutes > 5, "the process ended or hung before it could be killed");
        }
    }
}
