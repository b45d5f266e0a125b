using System.Text;
using static Certify.Smt.Terms;

namespace Certify.Smt;

/// <summary>"At most so many of these are true" as clauses, since standard SMT-LIB has no such constraint.</summary>
internal sealed class Cardinality(StringBuilder text)
{
    private const int LargestSpelledOut = 6;
    private readonly Dictionary<(int Most, int Count), CompositeFormat> spelledOut = [];
    private int counters;

    public void AssertAtMost(int most, string[] variables)
    {
        if (variables.Length <= most)
        {
            return;
        }
        if (variables.Length > LargestSpelledOut)
        {
            string tooMany = Count(variables, most + 1)[most];
            text.Append(Assert(Not(tooMany)));
            return;
        }
        if (!spelledOut.TryGetValue((most, variables.Length), out var format))
        {
            format = spelledOut[(most, variables.Length)] = SpellOut(most, variables.Length);
        }
        text.AppendFormat(null, format, (object[])variables);
    }

    private static CompositeFormat SpellOut(int most, int count)
    {
        var tooLarge = Enumerable.Range(0, 1 << count).Where(subset => int.PopCount(subset) == most + 1)
            .Select(subset => Enumerable.Range(0, count).Where(index => (subset >> index & 1) != 0));
        return CompositeFormat.Parse(Assert(Not(Or(tooLarge.Select(all => And(all.Select(index => $"{{{index}}}")))))));
    }

    /// <summary>The totalizer of Bailleux and Boufkhad: output j is forced true when more than j inputs are.</summary>
    private string[] Count(string[] inputs, int limit)
    {
        if (inputs.Length == 1)
        {
            return inputs;
        }
        string[] left = Count(inputs[..(inputs.Length / 2)], limit),
            right = Count(inputs[(inputs.Length / 2)..], limit);
        int counter = counters++;
        string[] outputs =
        [
            .. Enumerable.Range(1, Math.Min(limit, inputs.Length)).Select(count => $"t{counter}_{count}"),
        ];
        text.Append(Declare("Bool", outputs));
        for (int total = 1; total <= outputs.Length; total++)
        {
            int least = Math.Max(0, total - right.Length);
            var splits = Enumerable
                .Range(least, Math.Min(total, left.Length) - least + 1)
                .Select(some =>
                    some == 0 ? right[total - 1]
                    : some == total ? left[total - 1]
                    : $"(and {left[some - 1]} {right[total - some - 1]})");
            text.Append(Assert($"(=> {Or(splits)} {outputs[total - 1]})"));
        }
        return outputs;
    }
}
