using System.Runtime.InteropServices;

namespace Certify.Families.Bruhat;

/// <summary>
/// All elements below a top in the Bruhat order, grown one letter of the top at a time with integers only.
/// Elements are numbered as they appear; the identity is 0.
/// </summary>
internal sealed class BruhatIdeal
{
    public const int MaxElements = 1_200_000;
    public const int MaxCovers = 30_000_000;
    public const int Outside = -1;

    private readonly List<int> lengths = [0], coverStarts = [0, 0], covered = [], top = [];

    // products[s][x] is x·s. An ideal whose top has r different letters has 2^r elements or more, so few tables exist.
    private readonly int[]?[] products;
    private readonly List<int> letters = [];
    private int capacity = 16;

    private BruhatIdeal(CoxeterGroup group)
    {
        Group = group;
        products = new int[]?[group.Rank];
    }

    public CoxeterGroup Group { get; }

    public int Count => lengths.Count;

    public int Top { get; private set; }

    /// <summary>The generators in the top, ascending.</summary>
    public IReadOnlyList<int> Letters => letters;

    public static BruhatIdeal Below(CoxeterGroup group, int[] topWord)
    {
        BruhatIdeal ideal = new(group);
        foreach (var (at, letter) in topWord.Index())
        {
            if (ideal.Times(ideal.Top, letter) != Outside)
            {
                throw NotReduced("top", at, letter);
            }
            ideal.Append(letter);
        }
        return ideal;
    }

    public static BruhatIdeal OfWholeGroup(CoxeterGroup group)
    {
        var order = group.Order()
            ?? throw new InputException(
                "the group is infinite, so it has no longest element; give a word such as top=(s1 s2)^3");
        if (order > MaxElements)
        {
            throw new InputException(
                $"the group has {(order < long.MaxValue ? $"{order:N0}" : "over 10^18")} elements, "
                    + $"past the limit of {MaxElements:N0}; give a shorter top=");
        }
        BruhatIdeal ideal = new(group);
        while (ideal.Count < order)
        {
            ideal.Append(group.Generators.First(letter => ideal.Times(ideal.Top, letter) == Outside));
        }
        return ideal;
    }

    public int Length(int element) => lengths[element];

    public ReadOnlySpan<int> CoveredBy(int element) =>
        CollectionsMarshal.AsSpan(covered)[coverStarts[element]..coverStarts[element + 1]];

    /// <summary>The product, or <see cref="Outside"/>.</summary>
    public int Times(int element, int letter) =>
        element != Outside && products[letter] is { } table ? table[element] : Outside;

    /// <summary>The product, or <see cref="Outside"/> if the way to it leaves the ideal.</summary>
    public int Times(int element, IEnumerable<int> word) => word.Aggregate(element, Times);

    /// <summary>The element of a word that must be reduced and below the top.</summary>
    public int Bottom(int[] word)
    {
        int element = 0;
        foreach (var (at, letter) in word.Index())
        {
            element = Times(element, letter);
            if (element == Outside || lengths[element] <= at)
            {
                throw element == Outside
                    ? new InputException("the bottom is not below the top in the Bruhat order")
                    : NotReduced("bottom", at, letter);
            }
        }
        return element;
    }

    /// <summary>Some reduced word of the element, last letter first.</summary>
    public IEnumerable<int> ReversedWord(int element)
    {
        while (element != 0)
        {
            int at = 0;
            while (!Shortens(element, letters[at]))
            {
                at++;
            }
            yield return letters[at];
            element = Times(element, letters[at]);
        }
    }

    /// <summary>Every element, by length and then by its lexicographically least reduced word.</summary>
    public List<int> InShortlexOrder()
    {
        List<int> order = new(Count) { 0 };
        bool[] listed = new bool[Count];
        listed[0] = true;
        for (int next = 0; next < order.Count; next++)
        {
            foreach (int letter in letters)
            {
                int product = Times(order[next], letter);
                if (product != Outside && !listed[product])
                {
                    listed[product] = true;
                    order.Add(product);
                }
            }
        }
        return order;
    }

    private static InputException NotReduced(string name, int at, int letter) =>
        new($"the {name} is not a reduced word: its letter {at + 1}, s{letter + 1}, shortens it");

    private bool Shortens(int element, int letter) =>
        Times(element, letter) is not Outside and int product && lengths[product] < lengths[element];

    private void Append(int s)
    {
        // Shorter elements first: each new element refers to new ones that are shorter.
        int[] lifted = [.. Enumerable.Range(0, Count).Where(element => Times(element, s) == Outside)];
        Array.Sort(Array.ConvertAll(lifted, element => lengths[element]), lifted);
        Reserve(Count + lifted.Length, s);
        foreach (int u in lifted)
        {
            int x = Count;
            lengths.Add(lengths[u] + 1);
            Join(u, s, x);
            covered.Add(u);
            for (int at = coverStarts[u]; at < coverStarts[u + 1]; at++)
            {
                if (!Shortens(covered[at], s))
                {
                    covered.Add(Times(covered[at], s));
                }
            }
            coverStarts.Add(covered.Count <= MaxCovers ? covered.Count : throw TooLarge(MaxCovers, "covering pairs"));
            foreach (int t in letters)
            {
                if (t != s && Group[s, t] != CoxeterGroup.Infinity)
                {
                    JoinIfDescent(u, s, t, x);
                }
            }
        }
        top.Add(s);
        Top = Times(Top, s);
    }

    /// <summary>t shortens x = u·s exactly when x ends in the longest word of the dihedral group of s and t.</summary>
    private void JoinIfDescent(int u, int s, int t, int x)
    {
        int steps = Group[s, t] - 1, element = u;
        for (int step = 0; step < steps; step++)
        {
            int letter = step % 2 == 0 ? t : s;
            if (!Shortens(element, letter))
            {
                return;
            }
            element = Times(element, letter);
        }
        for (int step = steps - 1; step >= 0; step--)
        {
            element = Times(element, step % 2 == 0 ? s : t);
        }
        Join(element, t, x);
    }

    private void Join(int shorter, int letter, int longer) =>
        (products[letter]![shorter], products[letter]![longer]) = (longer, shorter);

    private void Reserve(int count, int newLetter)
    {
        if (count > MaxElements)
        {
            throw TooLarge(MaxElements, "elements");
        }
        if (products[newLetter] is null)
        {
            products[newLetter] = [];
            letters.Add(newLetter);
            letters.Sort();
        }
        capacity = count > capacity ? Math.Max(count, 2 * capacity) : capacity;
        foreach (int letter in letters)
        {
            int old = products[letter]!.Length;
            Array.Resize(ref products[letter], capacity);
            products[letter].AsSpan(old).Fill(Outside);
        }
    }

    private InputException TooLarge(int limit, string what) =>
        new(
            $"below the first {top.Count + 1} letters of the top there are more than the limit of {limit:N0} "
                + $"{what}; give a shorter top");
}
