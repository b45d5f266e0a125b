using Certify.Checker.Algebra.Planar;
using Certify.Checker.Directional;
using Certify.Proving;
using Certify.Recipes;
using static Certify.Checker.Directional.RouteEvidence;

namespace Certify.Families.Directional;

/// <summary>
/// Inverts the map from words to offsets. It is Euler's problem of the bridges, so no orderings are tried.
/// </summary>
internal sealed class RouteProver : INoGoProver
{
    public string Example => new RouteRecipe().Example;

    public bool UsesSeed => false;

    public bool Handles(string claim) =>
        claim.Contains('(', StringComparison.Ordinal)
        && claim.Split('(')[0].Trim().Equals("route", StringComparison.OrdinalIgnoreCase);

    public NoGoResult Decide(string claim, RecipeBuilder builder, ProverOptions options)
    {
        var subject =
            builder.Build(claim) as RouteSubject
            ?? throw new InputException($"'{claim}' is a file; write the offsets out, as in {Example}");
        var evidence = Find(subject.Offsets);
        RouteCertificate certificate = new(subject, evidence is Realized, evidence);
        return certificate.Possible ? new(NoGoVerdict.Possible, certificate, $"{evidence}")
            : new(NoGoVerdict.Impossible, certificate, $"{evidence}{DescribeTranslate(subject.Offsets)}");
    }

    public static RouteEvidence Find(GridVector[] offsets)
    {
        if (offsets.Where(offset => offset.HasEvenSum).ToArray() is [var even, ..])
        {
            return new NotAStep(even);
        }
        List<GridVector> unused = [.. offsets], trail = [];
        Walk(GridVector.Zero);
        if (unused.Count > 0)
        {
            return new Unreachable([.. trail.Distinct()], unused[0]);
        }
        return
            GridVector.OddOnes(offsets.SelectMany(RouteSubject.Ends).Append(GridVector.Zero))
                is [var first, var second, ..]
            ? new TwoEnds(first, second)
            : new Realized(new(string.Concat(trail.Zip(trail.Skip(1), (from, to) => Word.LetterOf(to - from)))));

        // Hierholzer's algorithm: a point joins the front of the trail once it has no unused edge.
        void Walk(GridVector point)
        {
            foreach (var next in Word.Alphabet.Select(letter => point + Word.Step(letter)))
            {
                while (unused.Remove(point + next))
                {
                    Walk(next);
                }
            }
            trail.Insert(0, point);
        }
    }

    // Moving all the offsets by an even vector only renames the checks, so the user may well accept such a word.
    private static string DescribeTranslate(GridVector[] offsets) =>
        (
            from start in offsets.SelectMany(RouteSubject.Ends).Distinct()
            let found = Find([.. offsets.Select(offset => offset - 2 * start)]) as Realized
            where found is not null
            select $"; but moved by {-2 * start} they are the offsets of {found.Word}, "
                + "which gives the same checks in the row layout").FirstOrDefault("");
}
