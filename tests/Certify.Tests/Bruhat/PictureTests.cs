using System.Xml.Linq;
using Certify.Checker.Certificates;
using Certify.Families.Bruhat;
using Certify.Formats;
using Certify.Tests.Harness;

namespace Certify.Tests.Bruhat;

public class PictureTests
{
    [Fact]
    public Task A_small_splice() => Verify(Draw(Proofs.Of("splice(bruhat(A3, 3), by=diamond, count=1)")));

    [Theory]
    [InlineData("splice(bruhat(A4, 5), count=12)", 20 + 22 + 20)]
    [InlineData("fold(bruhat(C2^6, 3), ends=merged)", 64 - 2)]
    [InlineData("fold(bruhat(C2^6, 3), ends=separate)", 64)]
    [InlineData("metacheck(bruhat(C2^8, 4))", 256 - 70 - 2)]
    public void Every_element_that_plays_a_part_is_a_dot_and_the_logical_is_marked(string recipe, int dots)
    {
        var certificate = Proofs.Of(recipe);
        string svg = Draw(certificate);
        var circles = XElement.Parse(svg).Descendants().Where(element => element.Name.LocalName == "circle").ToLookup(circle => (string?)circle.Attribute("r") == "8");

        Assert.Equal((dots, certificate.Claims[Quantity.D]!.Value.Upper), (circles[false].Count(), circles[true].Count()));
        Assert.All(circles[true], mark => Assert.Contains(circles[false], dot => Centre(dot) == Centre(mark) && (string?)dot.Parent!.Attribute("fill") == "#222" && dot.Attribute("fill") is null));
        Assert.Equal(svg, Draw(CertificateFile.Parse(Proofs.Text(certificate))));

        static (string?, string?) Centre(XElement circle) => ((string?)circle.Attribute("cx"), (string?)circle.Attribute("cy"));
    }

    [Fact]
    public void Large_layers_are_drawn_as_their_sizes_alone()
    {
        string svg = new BruhatPicture().Draw(Proofs.Build("fold(bruhat(C2^12, 6))"), null);

        Assert.Contains("792 qubits", svg, StringComparison.Ordinal);
        Assert.DoesNotContain("<circle", svg, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("steane")]
    [InlineData("splice(toric(4), by=pairs)")]
    [InlineData("reduce(fold(bruhat(C2^6, 3)), weight=20)")]
    public void Other_codes_have_no_such_picture(string recipe) => Assert.False(new BruhatPicture().Handles(Proofs.Build(recipe)));

    private static string Draw(Certificate certificate) => new BruhatPicture().Draw(certificate.Subject, certificate);
}
