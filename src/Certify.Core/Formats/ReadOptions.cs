namespace Certify.Formats;

/// <summary>What a file cannot say about itself. Null leaves the choice to the reader, which says what it assumed or refuses.</summary>
internal sealed record ReadOptions
{
    public ColumnOrder? Columns { get; init; }

    /// <summary>Whether an alist file gives its rows before its columns, against MacKay's definition.</summary>
    public bool? AlistRowsFirst { get; init; }

    /// <summary>The number of the first qubit in indexed Pauli strings such as X1*Z3.</summary>
    public int? FirstQubit { get; init; }

    /// <summary>Files of operators that are said to be logical. They are checked, and serve only as hints.</summary>
    public IReadOnlyList<string> Logicals { get; init; } = [];

    /// <summary>Ends the reading with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }
}

/// <summary>The order of the 2n columns of a symplectic matrix.</summary>
internal enum ColumnOrder
{
    XThenZ,
    ZThenX,
    Interleaved,
}
