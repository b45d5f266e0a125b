using System.Diagnostics.CodeAnalysis;

namespace Certify.Checker.Certificates;

/// <summary>The evidence does not show what it says.</summary>
internal sealed class RejectedException(string reason) : Exception(reason)
{
    public static void Unless([DoesNotReturnIf(false)] bool condition, string reason)
    {
        if (!condition)
        {
            throw new RejectedException(reason);
        }
    }
}
