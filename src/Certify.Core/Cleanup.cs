namespace Certify;

/// <summary>
/// Something that must be undone before the process ends, even if the thread that owns it never returns.
/// </summary>
internal sealed class Cleanup : IDisposable
{
    private static readonly Lock Gate = new();
    private static readonly LinkedList<Cleanup> Pending = [];
    private readonly LinkedListNode<Cleanup> node;
    private readonly Action undo;

    private Cleanup(Action undo)
    {
        this.undo = undo;
        node = Pending.AddLast(this);
    }

    /// <summary>Makes something, in a step that <see cref="Exit"/> cannot split from the promise to undo it.</summary>
    public static Cleanup Begin(Action make, Action undo) => Uninterrupted(() =>
    {
        make();
        return new Cleanup(undo);
    });

    /// <summary>Does a short step that <see cref="Exit"/> waits for.</summary>
    public static T Uninterrupted<T>(Func<T> step)
    {
        lock (Gate)
        {
            return step();
        }
    }

    /// <summary>
    /// Undoes all that is pending, newest first, and ends the process. No other thread can begin more.
    /// </summary>
    public static void Exit(int code)
    {
        lock (Gate)
        {
            while (Pending.Last is { } newest)
            {
                newest.Value.Dispose();
            }
            Environment.Exit(code);
        }
    }

    /// <summary>Leaves it as it is for good.</summary>
    public void Forget() => Uninterrupted(Unlist);

    public void Dispose()
    {
        lock (Gate)
        {
            if (Unlist())
            {
                undo();
            }
        }
    }

    private bool Unlist()
    {
        if (node.List is null)
        {
            return false;
        }
        Pending.Remove(node);
        return true;
    }
}
