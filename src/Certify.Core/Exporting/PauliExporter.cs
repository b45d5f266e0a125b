using Certify.Checker.Stabilizer;
using Certify.Formats;
using Certify.Formats.Stabilizers;
using Certify.Saving;

namespace Certify.Exporting;

/// <summary>
/// paulis.txt: one generator a line, as Stim's PauliString reads it. A redundant one gets a minus where the group needs
/// it.
/// </summary>
internal sealed class PauliExporter : CodeExporter
{
    public override string Format => "paulis";

    protected override IReadOnlyList<OutputFile> Files(CodeSubject subject, ExportRequest request)
    {
        var code = subject.Code;
        if ((long)(code.Qubits + 2) * code.Symplectic.RowCount > TextFile.MaxBytes)
        {
            throw new InputException(
                $"the Pauli strings of {subject.Name} would pass the limit of {TextFile.MaxBytes >> 20} MB; "
                    + "use --format mtx");
        }
        // With no checks, an identity keeps the number of qubits.
        SignedPauli[] generators =
        [
            .. code.Generators.DefaultIfEmpty(new([], [])).Select(check => new SignedPauli(check, 0)),
        ];
        HashSet<int> negated = code is CssCode ? [] : [.. SignedPauli.Contradictions(code.Qubits, generators)];
        return [request.Text("paulis.txt", writer =>
        {
            char[] letters = new char[code.Qubits];
            foreach (var (row, generator) in generators.Index())
            {
                Array.Fill(letters, 'I');
                foreach (var (qubit, letter) in generator.Pauli.Letters())
                {
                    letters[qubit] = letter;
                }
                writer.Write(negated.Contains(row) ? "-" : "");
                writer.WriteLine(letters);
            }
        })];
    }
}
