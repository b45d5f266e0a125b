using System.Text;
using Certify.Saving;

namespace Certify.Cli;

/// <summary>A standard stream whose failure does not stop the command, which may still have files to write.</summary>
internal sealed class GuardedWriter(TextWriter inner) : TextWriter
{
    /// <summary>Why a write failed. Nothing was written after it.</summary>
    public string? Failure { get; private set; }

    public override Encoding Encoding => inner.Encoding;

    public override void Write(char value) => Write(value.ToString());

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void Write(string? value) => Guard(() => inner.Write(value));

    public override void WriteLine(string? value) => Write(value + NewLine);

    public override void Flush() => Guard(inner.Flush);

    private void Guard(Action write)
    {
        try
        {
            if (Failure is null)
            {
                write();
            }
        }
        catch (Exception error) when (Destination.IsFailure(error))
        {
            Failure = error is UnauthorizedAccessException ? "it is closed" : Destination.Cause(error);
        }
    }
}
