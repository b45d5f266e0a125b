using System.Text;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Formats.Matrices;
using Certify.Formats.Printed;

namespace Certify.Formats.Stabilizers;

/// <summary>
/// Spaces may part operators, as in "XXXX ZZZZ", or the blocks of one, as in "ZZI III III". This decides which, for a
/// whole section at once, and refuses where both readings are plausible.
/// </summary>
internal static class SpacedWords
{
    private enum Reading
    {
        Unclear,
        OneOperator,
        SeveralOperators,
    }

    /// <summary>The text of each operator.</summary>
    public static IEnumerable<(Phrase Phrase, string Text)> Split(PrintedText file, List<Phrase> phrases)
    {
        List<string>[] pieces = [.. phrases.Select(Pieces)];
        int spaced = Array.FindIndex(pieces, piece => piece.Count > 1);
        var reading = spaced < 0 ? Reading.OneOperator : Decide(file, phrases, pieces);
        if (reading == Reading.Unclear)
        {
            throw file.Error(phrases[spaced].Row.Line, "the spaces here may part several generators or the blocks of "
                + "one; put commas between generators, and no spaces within one");
        }
        if (spaced >= 0 && !phrases.TrueForAll(phrase => phrase.Words.TrueForAll(IsOneSymbol))
            || reading == Reading.SeveralOperators)
        {
            string meaning = reading == Reading.OneOperator ? "the blocks of one generator" : "several generators";
            file.Skipped.Add(phrases[spaced].Row.Line, "the spaces", $"took what spaces part here as {meaning}");
        }
        foreach (var (phrase, parts) in phrases.Zip(pieces))
        {
            var texts = reading == Reading.OneOperator || parts.Count == 0 ? [string.Join(' ', parts)] : parts;
            foreach (var (index, text) in texts.Index())
            {
                yield return (phrase, index == 0 ? phrase.Sign + text : text);
            }
        }
    }

    /// <summary>
    /// Joins what surely belongs together: words around a product sign, and single symbols one space apart.
    /// </summary>
    private static List<string> Pieces(Phrase phrase)
    {
        List<StringBuilder> pieces = [];
        foreach (var (index, word) in phrase.Words.Index())
        {
            var before = index == 0 ? null : phrase.Words[index - 1];
            bool joins = before is not null
                && (before.Text[^1] is '*' or '⊗' or '·' || word.Text[0] is '*' or '⊗' or '·'
                || Words.IsWholeNumber(word.Text) || word.Text == "." && Words.IsIndexed(before.Text)
                || word.Gap <= 1 && IsOneSymbol(before) && IsOneSymbol(word));
            if (joins)
            {
                pieces[^1].Append(' ').Append(word.Text);
                continue;
            }
            pieces.Add(new(word.Text));
        }
        // A raised dot multiplies numbered factors. Among bare letters it might be the identity, and stays to be
        // refused.
        return pieces.ConvertAll(piece =>
            piece.ToString() is var text && Words.IsIndexed(text) ? text.Replace('·', '*') : text);
    }

    private static bool IsOneSymbol(Token word) => Words.Symbols(word.Text) <= 1;

    private static Reading Decide(PrintedText file, List<Phrase> phrases, List<string>[] pieces)
    {
        bool eachHasOwnLabel = phrases.TrueForAll(phrase => phrase.Label is { } label
            && (Words.IsNumberedName(label) || Labels.RoleOf(label) == Role.Logicals));
        if (eachHasOwnLabel || pieces.All(parts =>
            parts.Count == 1 || parts.TrueForAll(part => Words.Symbols(part) <= 1)))
        {
            return Reading.OneOperator;
        }
        PauliText[][] parsed = [.. phrases.Zip(pieces, (phrase, parts) =>
            parts.Select(part => Parse(phrase, part)).ToArray())];
        return parsed.Any(parts => parts.Any(part => part.IsIndexed))
            ? DecideIndexed(phrases, pieces, parsed) : DecideDense(phrases, parsed);

        PauliText Parse(Phrase phrase, string text)
        {
            file.Cancellation.ThrowIfCancellationRequested();
            return PauliText.Parse(Words.IsIndexed(text) ? text.TrimEnd('.') : text, problem =>
                file.Error(phrase.Row.Line, problem));
        }
    }

    private static Reading DecideIndexed(List<Phrase> phrases, List<string>[] pieces, PauliText[][] parsed)
    {
        // Nobody writes a product that names a qubit twice, or that has * between only some of its factors.
        bool overlap = parsed.Any(parts =>
            parts.SelectMany(Qubits).Distinct().Count() < parts.Sum(part => Qubits(part).Count()));
        if (overlap || pieces.Any(parts =>
            parts.Count > 1 && parts.Exists(part => part.AsSpan().ContainsAny('*', '⊗'))))
        {
            return Reading.SeveralOperators;
        }
        bool isPadded = phrases.TrueForAll(phrase =>
            phrase.Words.Skip(1).All(word => word.Gap <= 2) && phrase.Words.TrueForAll(IsOneSymbol))
            && pieces.All(parts => parts.Count(part => Words.Symbols(part) > 1) < 2);
        return isPadded ? Reading.OneOperator : Reading.Unclear;

        static IEnumerable<int> Qubits(PauliText text) => text.Operator.Pauli.X.Union(text.Operator.Pauli.Z);
    }

    private static Reading DecideDense(List<Phrase> phrases, PauliText[][] lines)
    {
        PauliText[] words = [.. lines.SelectMany(line => line)];
        if (words.Length > PauliBlocks.MaxGenerators
            || lines.Any(line => line.Sum(word => (long)word.Length) > StabilizerCode.MaxQubits))
        {
            return Reading.Unclear;
        }
        int total = lines[0].Sum(word => word.Length);
        bool fitsOne = lines.Length > 1 && lines.All(line => line.Sum(word => word.Length) == total);
        // The last word may end in a full stop.
        int length = words[0].Length;
        if (!words[..^1].All(word => word.Length == length) || words[^1].Length - length is not (0 or 1)
            || fitsOne && words[^1].Length != length)
        {
            bool isSpelled = phrases.TrueForAll(phrase => phrase.Words.TrueForAll(IsOneSymbol));
            bool isRegular = lines.All(line => line.Length == 1
                || line.Select(word => word.Length).SequenceEqual(lines[0].Select(word => word.Length)));
            return isSpelled || fitsOne && isRegular ? Reading.OneOperator : Reading.Unclear;
        }
        Pauli[] several = [.. words.Select(word => word.Operator.Pauli)];
        // A list of generators has no identity and no repeats.
        bool hasIdentity = several.Any(pauli => pauli.Weight == 0);
        bool isList = !hasIdentity
            && several.DistinctBy(pauli => string.Join(',', pauli.ToSymplectic(length))).Count() == several.Length;
        if (!fitsOne)
        {
            return isList ? Reading.SeveralOperators : Reading.Unclear;
        }
        Pauli[] joined = [.. lines.Select(line => Joined(line, length))];
        bool severalCommute = MatrixCodes.Commute(length, several), detects = DetectsEveryError(total, joined);
        bool isNarrow = phrases.TrueForAll(phrase => phrase.Words.Skip(1).All(word => word.Gap <= 1));
        if (isList && (severalCommute || !detects))
        {
            // Short blocks may commute by chance, and then they outnumber their qubits.
            return severalCommute && isNarrow && words.Length >= length ? Reading.Unclear : Reading.SeveralOperators;
        }
        if (severalCommute)
        {
            return hasIdentity || detects && isNarrow ? Reading.OneOperator : Reading.Unclear;
        }
        return !isList || MatrixCodes.Commute(total, joined) ? Reading.OneOperator : Reading.Unclear;
    }

    private static Pauli Joined(PauliText[] blocks, int length) => new(
        [.. blocks.SelectMany((block, index) => block.Operator.Pauli.X.Select(qubit => index * length + qubit))],
        [.. blocks.SelectMany((block, index) => block.Operator.Pauli.Z.Select(qubit => index * length + qubit))]);

    /// <summary>Whether two different letters act on every qubit, as in any code that is worth writing down.</summary>
    private static bool DetectsEveryError(int qubits, Pauli[] generators)
    {
        int[] letters = new int[qubits];
        foreach (var (x, z) in generators)
        {
            foreach (int qubit in x.Union(z))
            {
                letters[qubit] |= 1 << ((Array.BinarySearch(x, qubit) >= 0 ? 1 : 0)
                    + (Array.BinarySearch(z, qubit) >= 0 ? 2 : 0));
            }
        }
        return letters.All(seen => int.PopCount(seen) > 1);
    }
}
