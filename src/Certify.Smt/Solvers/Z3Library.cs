using System.Runtime.InteropServices;
using Microsoft.Z3;

namespace Certify.Smt.Solvers;

/// <summary>
/// Z3 in this process. Only the few entry points that run SMT-LIB text are used, because the rest of the
/// Microsoft.Z3 binding does not load against the older library that Debian ships.
/// </summary>
internal sealed class Z3Library : SmtSolver
{
    private static readonly Lazy<Z3Library?> Installed = new(Load);
    private static readonly Native.Z3_error_handler KeepRunning = (_, _) => { };

    private Z3Library(string description) => Description = description;

    public override string Description { get; }

    public static new Z3Library? Find() => Installed.Value;

    public static bool IsLibraryName(string path) =>
        Path.GetFileName(path).Split('.').Skip(1).Any(extension => extension is "so" or "dylib" or "dll");

    public override string Eval(string commands, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        using CtrlCGuard guard = new();
        nint config = Native.LIB.Z3_mk_config(), context = Native.LIB.Z3_mk_context(config);
        Native.LIB.Z3_del_config(config);
        try
        {
            // The default handler ends the process; errors also appear in the output.
            Native.LIB.Z3_set_error_handler(context, KeepRunning);
            var output = Task.Factory.StartNew(
                () => Marshal.PtrToStringAnsi(Native.LIB.Z3_eval_smtlib2_string(context, commands)) ?? "",
                CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            // Z3 forgets an interrupt that comes before it starts to solve, so keep asking.
            while (!output.Wait(50, CancellationToken.None))
            {
                CtrlCGuard.Restore();
                if (cancellation.IsCancellationRequested)
                {
                    Native.LIB.Z3_interrupt(context);
                }
            }
            cancellation.ThrowIfCancellationRequested();
            return output.Result;
        }
        finally
        {
            Native.LIB.Z3_del_context(context);
        }
    }

    private static Z3Library? Load()
    {
        nint chosen = 0;
        if (Named is { } named && !NativeLibrary.TryLoad(named, out chosen))
        {
            return null;
        }
        NativeLibrary.SetDllImportResolver(typeof(Native).Assembly, (name, assembly, searchPath) =>
        {
            // Without the development package, Linux distributions give the library only a versioned name.
            nint handle = chosen;
            bool isLoaded = chosen != 0
                || NativeLibrary.TryLoad(name, assembly, searchPath, out handle)
                || NativeLibrary.TryLoad("libz3.so.4", assembly, searchPath, out handle);
            return isLoaded ? handle : 0;
        });
        try
        {
            uint major = 0, minor = 0, build = 0, revision = 0;
            Native.Z3_get_version(ref major, ref minor, ref build, ref revision);
            return new($"Z3 {major}.{minor}.{build}");
        }
        catch (Exception error)
            when (error is DllNotFoundException or EntryPointNotFoundException or BadImageFormatException)
        {
            return null;
        }
    }
}
