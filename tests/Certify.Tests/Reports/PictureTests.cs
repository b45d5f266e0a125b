using System.Xml.Linq;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Pictures;
using Certify.Tests.Harness;

namespace Certify.Tests.Reports;

public class PictureTests
{
    [Theory]
    [InlineData(false, new double[] { 3, 12 }, new double[] { 0, 2, 4, 6, 8, 10, 12, 14 })]
    [InlineData(false, new double[] { 0 }, new double[] { 0, 1 })]
    [InlineData(false, new double[] { }, new double[] { 0, 1, 2 })]
    [InlineData(true, new double[] { 30, 400 }, new double[] { 20, 50, 100, 200, 500 })]
    [InlineData(true, new double[] { 10 }, new double[] { 10, 20 })]
    [InlineData(true, new double[] { 3, 5000 }, new double[] { 1, 10, 100, 1000, 10000 })]
    public void Ticks_enclose_the_data(bool logarithmic, double[] data, double[] ticks) => Assert.Equal(ticks, new PlotAxis("", logarithmic).Ticks(data));

    [Fact]
    public void A_power_law_is_a_straight_line_on_logarithmic_axes()
    {
        PlotSeries squares = new("<b>", [.. new double[] { 0, 2, 20, 200 }.Select(x => new PlotPoint(x, x * x, "<i>"))], IsJoined: true);
        var svg = XElement.Parse(new ScatterPlot("a & b", new("x", IsLogarithmic: true), new("y", IsLogarithmic: true), [squares]).ToSvg());
        double[][] points = [.. svg.Elements().Single(element => element.Name.LocalName == "polyline").Attribute("points")!.Value.Split(' ')
            .Select(point => point.Split(',').Select(double.Parse).ToArray())];
        Assert.Equal(3, points.Length);
        Assert.All([0, 1], axis => Assert.Equal(points[1][axis] - points[0][axis], points[2][axis] - points[1][axis], 0.2));
        Assert.True(points[0][0] < points[1][0] && points[0][1] > points[1][1]);
    }

    [Fact]
    public Task K_against_d() => Verify(ScatterPlot.OfCodes([Proofs.Of("steane"), Proofs.Of("shor"), Proofs.Of("toric(4)")]).ToSvg(), "svg");

    [Fact]
    public Task Checks_with_the_lightest_logical_marked()
    {
        var real = Proofs.Of("five-qubit");
        WitnessEvidence witness = new(new Pauli([0, 1, 2], [1]), new([], [0, 1, 2, 3, 4]));
        return Verify(new CheckMatrixPicture().Draw(real.Subject, real with { Evidence = [witness] }), "svg");
    }

    [Fact]
    public void A_large_code_is_drawn_in_blocks()
    {
        string svg = new CheckMatrixPicture().Draw(Proofs.Build("toric(60)"), null);
        Assert.Contains("20 x 20 to a square", XElement.Parse(svg).Value);
        Assert.InRange(svg.Length, 0, 100_000);
    }
}
