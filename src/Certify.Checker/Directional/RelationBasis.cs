using Certify.Checker.Certificates;

namespace Certify.Checker.Directional;

/// <summary>
/// A basis of the relations among the rows of a matrix: the sets of rows that sum to zero. Relation i holds pivot i
/// and no earlier pivot, so they are independent. The steps show that a relation without pivots is empty, so they span.
/// </summary>
internal sealed record RelationBasis(
    IReadOnlyList<int[]> Relations,
    int[] Pivots,
    IReadOnlyList<RelationBasis.Step> Steps)
{
    public int Dimension => Pivots.Length;

    public static RelationBasis Read(JsonField json, int rows, int columns)
    {
        int[][] relations = [.. json["relations"].Items.Select(relation => relation.Support(rows))];
        int[] pivots = [.. json["pivots"].Items.Select(pivot => pivot.Integer(0, rows - 1))];
        if (pivots.Length != relations.Length || pivots.Length > rows)
        {
            throw json.Error("must have one pivot for each relation, and no more than there are rows");
        }
        return new(
            relations,
            pivots,
            [
                .. json["steps"]
                    .Items.Select(step => new Step(step["row"].Integer(0, rows - 1), step["columns"].Support(columns))),
            ]);
    }

    public Json ToJson() => Json.Object(
        ("relations", Json.Array(Relations, relation => relation)),
        ("pivots", Pivots),
        ("steps", Json.Array(Steps, step => Json.Object(("row", step.Row), ("columns", step.Columns)))));

    /// <summary>
    /// The sum of the columns is 1 in this row, and otherwise only in pivots and the rows of earlier steps.
    /// </summary>
    internal sealed record Step(int Row, int[] Columns);
}
