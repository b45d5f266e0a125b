namespace Certify.Lean;

/// <summary>Hands modules to threads, each once the listed modules that it imports have passed.</summary>
internal sealed class ImportOrder
{
    private readonly object gate = new();
    private readonly List<LeanModule> waiting;
    private readonly HashSet<string> notPassed;
    private int running;

    private ImportOrder(IReadOnlyList<LeanModule> modules)
    {
        waiting = [.. modules];
        notPassed = [.. modules.Select(module => module.Name)];
    }

    /// <summary>Runs the work on every module but those that import one on which it returned false.</summary>
    public static void Run(IReadOnlyList<LeanModule> modules, int threads, Func<LeanModule, bool> work)
    {
        ImportOrder order = new(modules);
        Workers.Run(Math.Clamp(modules.Count, 1, threads), () =>
        {
            while (order.Take() is { } module)
            {
                bool passed = false;
                try
                {
                    passed = work(module);
                }
                finally
                {
                    order.Finish(module, passed);
                }
            }
        });
    }

    private LeanModule? Take()
    {
        lock (gate)
        {
            while (true)
            {
                int ready = waiting.FindIndex(module => !module.Imports.Any(notPassed.Contains));
                if (ready >= 0)
                {
                    var module = waiting[ready];
                    waiting.RemoveAt(ready);
                    running++;
                    return module;
                }

                if (running == 0)
                {
                    return null;
                }

                Monitor.Wait(gate);
            }
        }
    }

    private void Finish(LeanModule module, bool passed)
    {
        lock (gate)
        {
            if (passed)
            {
                notPassed.Remove(module.Name);
            }

            running--;
            Monitor.PulseAll(gate);
        }
    }
}
