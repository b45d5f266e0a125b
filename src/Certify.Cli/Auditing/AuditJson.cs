using Certify.Auditing;
using Certify.Auditing.Tables;
using Certify.Checker.Certificates;
using Certify.Checker.Directional;

namespace Certify.Cli.Auditing;

internal static class AuditJson
{
    public static Json Of(AuditReport report) => Json.Object(
        ("rows", Json.Array(report.Rows, Row)),
        ("notJudged", Json.Array(report.NotJudged, name => name)),
        ("dropped", Json.Array(report.Dropped, Dropped)));

    private static Json Dropped(DroppedLine line) => Json.Object(
        ("sheet", Json.Optional(line.Sheet)),
        ("line", line.Line > 0 ? (Json)line.Line : null),
        ("lastLine", line.LastLine > line.Line ? (Json)line.LastLine : null),
        ("text", AuditReport.Excerpt(line)),
        ("reason", line.Reason));

    private static Json Row(RowResult row) => Json.Object(
        ("row", row.Row.Number),
        ("label", Json.Optional(row.Row.Title)),
        ("verdict", row.Verdict.Word()),
        ("partial", row.IsPartial ? (Json)true : null),
        ("found", row.Proof?.Certificate.ClaimsToJson() ?? Json.Null),
        ("code", row.Label),
        ("cells", Json.Array(row.Cells, Cell)),
        ("notJudged", Json.Array(row.NotJudged, column => column.Name)),
        ("seeds", row.SeedsTried is { } seeds ? (Json)seeds : null),
        ("reason", Json.Optional(row.Reason)),
        ("notes", row.Notes.Count == 0 ? null : Json.Array(row.Notes, note => note)),
        ("certificate", Json.Optional(row.Proof?.Path)),
        ("stabilizerCertificate", Json.Optional(row.StateProof?.Path)),
        ("reused", row.Proof is { } proof ? (Json)proof.Reused : null));

    private static Json Cell(CellResult cell) => Json.Object(
        ("quantity", cell.Quantity),
        ("claimed", cell.Claimed),
        ("found", Json.Optional(cell.Found) ?? Json.Null),
        ("verdict", cell.Verdict.Word()),
        ("witness", Json.Optional(cell.Witness)),
        ("remark", Json.Optional(cell.Remark)));
}
