namespace Certify;

/// <summary>Something that must be undone before the process ends, even if the thread that owns it never returns.</summary>
internal sealed class Cleanup : IDisposable
{
    private static readonly Lock Gate = new();
    private static readonly List<Cleanup> Pending = [];
    private readonly Action undo;

    private Cleanup(Action undo) => this.undo = undo;

    /// <summary>Makes something, in a step that <see cref="Exit"/> cannot split from the promise to undo it.</summary>
    public static Cleanup Begin(Action make, Action undo) => Uninterrupted(() =>
    {
        make();
        Pending.Add(new(undo));
        return Pending[^1];
    });

    /// <summary>Does a short step that <see cref="Exit"/> waits for.</summary>
    public static T Uninterrupted<T>(Func<T> step)
    {
        lock (Gate)
        {
            return step();
        }
    }

    /// <summary>Undoes all that is pending, newest first, and ends the process. No other thread can begin more.</summary>
    public static void Exit(int code)
    {
        lock (Gate)
        {
            while (Pending.Count > 0)
            {
                Pending[^1].Dispose();
            }
            Environment.Exit(code);
        }
    }

    /// <summary>Leaves it as it is for good.</summary>
    public void Forget() => Uninterrupted(() => Pending.Remove(this));

    public void Dispose()
    {
        lock (Gate)
        {
            if (Pending.Remove(this))
            {
                undo();
            }
        }
    }
}
