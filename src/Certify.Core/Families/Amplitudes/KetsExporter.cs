using Certify.Checker.Amplitudes;
using Certify.Checker.Certificates;
using Certify.Checker.Sslp;
using Certify.Exporting;
using Certify.Proving;
using Certify.Saving;

namespace Certify.Families.Amplitudes;

/// <summary>The states of a code. SSLP parameters are solved first.</summary>
internal sealed class KetsExporter : IExporter
{
    public string? Format => "kets";

    public static string Text(AmplitudeCode code) =>
        string.Concat(
            code.States.Select(state =>
                string.Join(
                        " + ",
                        state.Select(entry =>
                            $"{(entry.Value.Terms.Length == 1 ? $"{entry.Value}" : $"({entry.Value})")}|{BitString.Text(entry.Key, code.Length)}>"
                        ))
                    .Replace("+ -", "- ") + "\n"));

    public bool Handles(Subject subject) => subject is AmplitudeSubject or SslpSubject;

    public IReadOnlyList<OutputFile> Files(Subject subject, ExportRequest request)
    {
        var code = subject is AmplitudeSubject given ? given.Code : Solve(subject, request.Options);
        return [request.Text(FileStem.Of(subject.Name) + KetsFormat.Extension, writer => writer.Write(Text(code)))];
    }

    private static AmplitudeCode Solve(Subject subject, ProverOptions options)
    {
        var certificate = Certifier.Prove(subject, options);
        if (certificate is not SslpCodeCertificate found)
        {
            throw new InputException($"{subject.Name} has no code to export; 'certify nogo' writes the proof");
        }
        if (found.Example is null && options.Cancellation.IsCancellationRequested)
        {
            throw new UndecidedException($"stopped before the states of {subject.Name} were found");
        }
        return found.Example?.Code ?? throw new InputException(
            $"{subject.Name} has a code, but its amplitudes need too many square roots; "
            + "'certify prove' writes their squares");
    }
}
