using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Distance;
using Certify.Tests.Harness;

namespace Certify.Tests.Stabilizer;

public class StabilizerSlideTests
{
    [Fact]
    public void A_string_with_a_wide_detour_becomes_straight()
    {
        const int Side = 12;
        var toric = Proofs.Build($"toric({Side})");
        var faces = toric.Code.Stabilizers(Sector.X);
        int[] straight = [.. toric.LikelyLogicals.Single().X];
        // Six faces along the string, and five away from it.
        int[] detour = Support.Add(straight, faces.SumOfRows([.. Enumerable.Range(0, 6 * Side).Where(face => face % Side is >= 1 and <= 5)]));

        int[] taut = StabilizerSlide.Lightest(faces, detour, new(1), default);

        Assert.Equal((Side + 10, Side), (detour.Length, taut.Length));
        Assert.Empty(Elimination.Of(faces).Span.Reduce(Support.Add(taut, straight)).Remainder);
    }
}
