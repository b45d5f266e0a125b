namespace Certify.Runs;

/// <summary>
/// One of <paramref name="Count"/> runs that share the parts of each search. <paramref name="Index"/> counts from 1.
/// </summary>
internal readonly record struct Shard(int Index, int Count)
{
    /// <summary>The most that Slurm takes in one array, unless it is configured for more.</summary>
    public const int MaxCount = 1000;

    public static Shard Whole => new(1, 1);

    public bool Owns(int part) => part % Count == Index - 1;

    public override string ToString() => $"{Index}/{Count}";
}
