using System.Text.RegularExpressions;
using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.ErrorModels;
using Certify.Formats;
using Certify.Formats.Matrices;

namespace Certify.Families.ErrorModels;

/// <summary>
/// Stim's detector error models. Errors are numbered from 0 in the order in which they occur, with loops unrolled.
/// </summary>
internal sealed partial class ErrorModelFormat : ISubjectFormat
{
    public const int MaxNesting = 32;
    public const int MaxSteps = 5_000_000;

    public bool Recognises(string path, string text) =>
        SourceLine
            .Split(path, text)
            .Where(line => line.Text is not ("" or ['#', ..]))
            .Take(3)
            .Any(line => Opening().IsMatch(line.Text)) || path.EndsWith(".stim", StringComparison.OrdinalIgnoreCase);

    public Subject Read(string path, string text, CancellationToken cancellation)
    {
        using var lines = SourceLine
            .Split(path, text, cancellation)
            .Where(line => line.Text is not ("" or ['#', ..]))
            .GetEnumerator();
        Unrolled model = new(cancellation);
        model.Run(ReadBlock(lines, opened: null, depth: 0, model));
        return model.Finish(path);
    }

    private static List<Instruction> ReadBlock(
        IEnumerator<SourceLine> lines,
        SourceLine? opened,
        int depth,
        Unrolled model)
    {
        List<Instruction> block = [];
        while (lines.MoveNext())
        {
            var line = lines.Current;
            if (opened is not null && line.Text.Split('#', 2)[0].Trim() == "}")
            {
                return block;
            }
            var match = Syntax().Match(line.Text);
            string[] targets = match
                .Groups["targets"]
                .Value.Replace("{", " { ")
                .Split([' ', '\t'], MaxSteps, StringSplitOptions.RemoveEmptyEntries);
            model.Spend(line, 1 + targets.Length);
            block.Add(
                (match.Groups["name"].Value.ToLowerInvariant(), targets) switch
                {
                    ("error", _) => Targets(line, targets) with
                    {
                        IsError = true,
                        IsPossible = Probability(line, match.Groups["arguments"].Value) > 0,
                    },
                    ("detector" or "logical_observable", _) => Targets(line, targets),
                    ("shift_detectors", [var shift]) => new(line)
                    {
                        Shift = line.Integer(shift, "the shift", 0, MatrixEntries.MaxSide),
                    },
                    ("repeat", [var count, "{"]) => new(line)
                    {
                        Repeats = line.Integer(count, "the number of repetitions", 0, MaxSteps),
                        Body =
                            depth < MaxNesting
                                ? ReadBlock(lines, line, depth + 1, model)
                                : throw line.Error($"blocks nest deeper than the limit of {MaxNesting}"),
                    },
                    _ => throw line.Error(
                        $"{SourceLine.Quote(line.Text)} is not an instruction of a detector error model; "
                            + "a Stim circuit becomes one with 'stim analyze_errors'"),
                });
        }
        return opened is { } start ? throw start.Error("this block never closes") : block;
    }

    private static double Probability(SourceLine line, string text)
    {
        if (double.TryParse(text, System.Globalization.NumberStyles.Float, null, out double value)
            && value is >= 0 and <= 1)
        {
            return value;
        }
        throw line.Error($"the probability {SourceLine.Quote(text)} is not a number from 0 to 1");
    }

    private static Instruction Targets(SourceLine line, string[] targets)
    {
        if (targets.FirstOrDefault(target => target is not ("^" or ['D' or 'd' or 'L' or 'l', _, ..])) is { } wrong)
        {
            throw line.Error($"the target {SourceLine.Quote(wrong)} is not like D3, L0 or ^");
        }
        return new(line) { Detectors = Numbers('D'), Observables = Numbers('L') };

        int[] Numbers(char kind) =>
            [
                .. targets
                    .Where(target => char.ToUpperInvariant(target[0]) == kind)
                    .Select(target => line.Integer(target[1..], "a target's number", 0, MatrixEntries.MaxSide - 1)),
            ];
    }

    [GeneratedRegex(
        @"^(error[\[(]|detector[\[(\s]|logical_observable|shift_detectors|repeat[\[\s]|qubit_coords)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Opening();

    [GeneratedRegex(@"^(?<name>(?>[A-Za-z_]+))(?:\[[^\]]*\])?(?:\((?<arguments>[^)]*)\))?(?<targets>[^#]*)")]
    private static partial Regex Syntax();

    private sealed record Instruction(SourceLine Line)
    {
        public bool IsError { get; init; }

        public bool IsPossible { get; init; }

        public int[] Detectors { get; init; } = [];

        public int[] Observables { get; init; } = [];

        public int Shift { get; init; }

        public int Repeats { get; init; }

        public List<Instruction> Body { get; init; } = [];
    }

    private sealed class Unrolled(CancellationToken cancellation)
    {
        private readonly List<int[]> detectors = [], observables = [];
        private long steps, offset;
        private int detectorCount, observableCount, impossible;

        public void Spend(SourceLine line, int count)
        {
            cancellation.ThrowIfCancellationRequested();
            steps += count;
            if (steps > MaxSteps)
            {
                throw line.Error($"the model unrolls to more than the limit of {MaxSteps} instructions and targets");
            }
        }

        public void Run(List<Instruction> block)
        {
            foreach (var step in block)
            {
                Spend(step.Line, 1 + step.Detectors.Length + step.Observables.Length + step.Repeats);
                int[] flipped = Array.ConvertAll(step.Detectors, detector =>
                    offset + detector < MatrixEntries.MaxSide
                        ? (int)offset + detector
                        : throw step.Line.Error(
                            $"the model has more than the limit of {MatrixEntries.MaxSide} detectors"));
                detectorCount = Math.Max(detectorCount, flipped.DefaultIfEmpty(-1).Max() + 1);
                observableCount = Math.Max(observableCount, step.Observables.DefaultIfEmpty(-1).Max() + 1);
                offset += step.Shift;
                if (step.IsError)
                {
                    impossible += step.IsPossible ? 0 : 1;
                    observables.Add(step.IsPossible ? step.Observables : []);
                    detectors.Add(
                        detectors.Count == ErrorModel.MaxErrors
                            ? throw step.Line.Error(
                                $"the model has more than the limit of {ErrorModel.MaxErrors} errors")
                        : step.IsPossible ? flipped
                        : []);
                }
                for (int turn = 0; turn < step.Repeats; turn++)
                {
                    Run(step.Body);
                }
            }
        }

        public ErrorModel Finish(string path)
        {
            if (detectors.Count == 0)
            {
                throw new InputException($"{path}: the detector error model has no errors");
            }
            return new(
                SparseMatrix.FromRows(detectorCount, detectors).Transpose,
                SparseMatrix.FromRows(observableCount, observables).Transpose)
            {
                Notes =
                    impossible == 0
                        ? []
                        : [$"{path}: errors of probability 0 ({impossible} of them) are taken to flip nothing"],
            };
        }
    }
}
