using System.Xml.Linq;
using Certify.Checker.Certificates;
using Certify.Families.Amplitudes;
using Certify.Families.Sslp;
using Certify.Formats;
using Certify.Proving;
using Certify.Smt;
using Certify.Tests.Harness;

namespace Certify.Tests.Amplitudes;

public sealed class ArtifactTests
{
    private static readonly Dictionary<string, Func<Certificate>> Makers = new()
    {
        ["amplitudes"] = () => States.Proved(States.FourQubits, "S"),
        ["matrix"] = () => States.Proved(States.Mixed, "T,I"),
        ["probabilities"] = () => States.Decided(States.OrderSeven),
        ["example"] = () => Certifier.Prove(SslpRecipe.SubjectOf(new(6, [1, 1, 2, 2], [0, 3])), new()),
        ["farkas"] = () => States.Decided(new(3, [1, 1], [0, 2])),
        ["catalogue"] = () => States.Catalogue(States.Small, States.OrderSeven),
    };

    public static TheoryData<string> Kinds => [.. Makers.Keys];

    [Theory, MemberData(nameof(Kinds))]
    public Task Certificate(string kind) => Verify(Proofs.Text(Makers[kind]()), "json").UseParameters(kind);

    [Theory, MemberData(nameof(Kinds))]
    public Task SmtLib(string kind) => Verify(SmtExport.Of(Makers[kind]())!.Text, "smt2").UseParameters(kind);

    [SkippableTheory, MemberData(nameof(Kinds))]
    public void The_file_reads_back_and_a_second_solver_accepts_it(string kind)
    {
        string text = Proofs.Text(Makers[kind]());
        var read = CertificateFile.Parse(text);

        Assert.Equal((text, null), (Proofs.Text(read), Proofs.CheckText(text).Reason));
        Assert.Null(Solvers.Z3().Check(read, 1, CancellationToken.None).Reason);
        Assert.Null(Solvers.Program("cvc5").Check(read, 1, CancellationToken.None).Reason);
    }

    [Theory]
    [InlineData("matrix")]
    [InlineData("probabilities")]
    [InlineData("farkas")]
    public Task Picture(string kind)
    {
        var certificate = Makers[kind]();
        return Verify(new AmplitudePicture().Draw(certificate.Subject, certificate)).UseParameters(kind);
    }

    [Fact]
    public void A_large_code_is_drawn_without_labels_and_its_name_stays_text()
    {
        var picture = XElement.Parse(new AmplitudePicture().Draw(States.Subject("dicke(12,6)\ndicke(12,1)") with { Name = "<b>" }, null));

        Assert.Equal(512 + 12, picture.Descendants().Count(element => element.Name.LocalName == "circle"));
        Assert.Contains("The amplitudes of <b>", picture.Value, StringComparison.Ordinal);
        Assert.Contains("924 strings, of which the first 512 are drawn", picture.Value, StringComparison.Ordinal);
    }

    [Fact]
    public Task Terminal()
    {
        using ScratchFolder folder = new();
        string[][] commands =
        [
            ["prove", folder.Write("four.kets", States.FourQubits), "--gate", "S"],
            ["prove", folder["four.kets"], "--json"],
            ["prove", folder.Write("short.kets", States.Committed("examples/sqrt-t-as-printed"))],
            ["prove", "sslp(m=3, w=[1,1], s=[0,2])"],
            ["nogo", "sslp(m=7, w=[1,1,2,2,2], s=[0,4], d=2)"],
            ["nogo", "code(n=4, K=2, d=3)"],
            ["search", "sslp", "--n", "4", "--m", "2..6"],
            ["search", "sslp", "--ansatz", "complementary", "--filters-only", "--sum", "15"],
        ];
        return Verify(string.Join('\n', commands.Select(command => CliRun.Of([.. command, "--out", folder.Root]).Transcript(folder))));
    }
}
