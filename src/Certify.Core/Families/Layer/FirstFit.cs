using System.Numerics;
using System.Runtime.InteropServices;

namespace Certify.Families.Layer;

/// <summary>Greedy colouring of items that conflict when they share a resource.</summary>
internal sealed class FirstFit<TResource> where TResource : notnull
{
    private readonly Dictionary<TResource, Colours> taken = [];

    /// <summary>Takes the least colour that is free on every one of the resources.</summary>
    public int Take(params IEnumerable<TResource> resources)
    {
        Colours[] sets =
        [
            .. resources.Select(resource =>
                CollectionsMarshal.GetValueRefOrAddDefault(taken, resource, out _) ??= new()),
        ];
        for (int word = sets.Select(set => set.FullWords).DefaultIfEmpty().Max(); ; word++)
        {
            ulong used = 0;
            foreach (var set in sets)
            {
                used |= set[word];
            }
            if (used == ulong.MaxValue)
            {
                continue;
            }
            int bit = BitOperations.TrailingZeroCount(~used);
            foreach (var set in sets)
            {
                set.Add(word, bit);
            }
            return 64 * word + bit;
        }
    }

    private sealed class Colours
    {
        private readonly List<ulong> words = [];

        /// <summary>
        /// How many leading words have no free colour. Skipping them keeps a resource that all items share from costing
        /// quadratic time.
        /// </summary>
        public int FullWords { get; private set; }

        public ulong this[int word] => word < words.Count ? words[word] : 0;

        public void Add(int word, int bit)
        {
            while (words.Count <= word)
            {
                words.Add(0);
            }
            words[word] |= 1UL << bit;
            while (this[FullWords] == ulong.MaxValue)
            {
                FullWords++;
            }
        }
    }
}
