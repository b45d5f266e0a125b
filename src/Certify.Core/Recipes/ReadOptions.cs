using System.Runtime.CompilerServices;

namespace Certify.Recipes;

/// <summary>
/// What a file cannot say about itself. Null leaves the choice to the reader, which says what it assumed or refuses.
/// </summary>
internal sealed record ReadOptions
{
    public ColumnOrder? Columns { get => Consult(field); init; }

    /// <summary>Whether an alist file gives its rows before its columns, against MacKay's definition.</summary>
    public bool? AlistRowsFirst { get => Consult(field); init; }

    /// <summary>The number of the first qubit in indexed Pauli strings such as X1*Z3.</summary>
    public int? FirstQubit { get => Consult(field); init; }

    /// <summary>Files of operators that are said to be logical. They are checked, and serve only as hints.</summary>
    public IReadOnlyList<string> Logicals { get => Consult(field); init; } = [];

    /// <summary>Ends the reading with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>
    /// Told the name of each option that a reader looks at, so that the user can hear of those that none did.
    /// </summary>
    public Action<string>? OnConsulted { get; init; }

    private T Consult<T>(T value, [CallerMemberName] string option = "")
    {
        OnConsulted?.Invoke(option);
        return value;
    }
}

/// <summary>The order of the 2n columns of a symplectic matrix.</summary>
internal enum ColumnOrder
{
    XThenZ,
    ZThenX,
    Interleaved,
}
