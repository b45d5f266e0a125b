using System.Text;
using Certify.Auditing;
using Certify.Auditing.Claims;
using Certify.Auditing.Tables;
using Certify.Tests.Harness;

namespace Certify.Tests.Auditing;

public class TableTests
{
    private const string Toric = "toric(3) n=18 k=2 d=3";

    [Theory]
    [InlineData("L,n,k,d\n3,18,2,3")]
    [InlineData("Table 2: toric codes\n\nl;N;k;D\n;;;\n3;18;2;3\n;;;\n")]
    [InlineData("sep=;\nL;n;k;d\n3,0;18;2;3")]
    [InlineData("L\tn\tk\td\r\n3\t18\t2\t3\r\n")]
    [InlineData("L   n  k  d\n3  18  2  3")]
    [InlineData("# L,n,k,d\n3.000000000000000000e+00,1.80E+01,2.0,3")]
    [InlineData("L,\"[[n,k,d]]\"\n3,\"[[18,2,3]]\"")]
    [InlineData("L,code\n3,[[18,2,3]]")]
    [InlineData("L,n,k,distance d,note\n# a comment\n3,18,2,3,\"two\nlines\"\nL,n,k,distance d,note")]
    [InlineData("```\nL | n | k | d\n--|--|--|--\n3 | 18 | 2 | **3**\n```")]
    [InlineData("| a | b |\n|---|---|\n| 1 | 2 |\n\n| L | ⟦n,k,d⟧ |\n|---|---|\n| 3 | ⟦18,2,3⟧ |\n\nSome text.")]
    [InlineData(@"$L$ & $n$ & $k$ & $d$ \\ \midrule 3 & 18 & 2 & $\mathbf{3}$ \\")]
    [InlineData(@"\begin{tabular}{@{}cp{2cm}cc@{}}\toprule \multicolumn{4}{c}{Toric}\\ L & \makecell{qubits\\$n$} & k & d\\ \cmidrule(lr){1-2} 3 & 18 & 2 & 3\end{tabular}")]
    public void Every_dialect_gives_the_same_row(string text)
    {
        Assert.Equal([Toric], Rows(text, Encoding.UTF8));
        Assert.Equal([Toric], Rows(text, Encoding.Unicode));
    }

    [Theory]
    [InlineData("L,n,d\n3,18,3,4", "line 2): the row has 4 cells")]
    [InlineData("L,n,d\n3,18", "line 2): the row has 2 cells")]
    [InlineData("L n d note\n3 3 4", "line 2): the row has 3 cells")]
    [InlineData("L,n,d\n,18,3", "column 'L' is empty")]
    [InlineData("L,n,d\n\n3,18,3+", "row 1 (table, line 3): column 'd': '3+' is not a whole number")]
    [InlineData("L;n\n3;1.000", "may be in thousands or have decimals")]
    [InlineData("L,n\n3,1.2e+03", "'1.2e+03' is not a whole number")]
    [InlineData("L,d,d_claim\n3,3,perhaps", "not exact, upper_bound or lower_bound")]
    public void A_row_that_cannot_be_read_names_its_place(string text, string fault) =>
        Assert.Contains(fault, Assert.Single(Rows(text, Encoding.UTF8)));

    [Theory]
    [InlineData("size,n\n3,18", "has no column 'L'; its columns are 'size', 'n'")]
    [InlineData("L,d,d\n3,3,4", "columns 2 and 3 are both d")]
    [InlineData("L,L,d\n3,4,3", "two columns are named 'L'")]
    [InlineData("L,old,new\n3,[[18,2,3]],[[18,2,4]]", "leave one out with --ignore")]
    [InlineData("L,n\n3,\"18\n4,32", "line 2: a quote opens and never closes")]
    [InlineData("L,n\n", "no rows below its header")]
    [InlineData("", "holds no table")]
    public void A_table_that_cannot_be_read_names_the_cause(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Rows(text, Encoding.UTF8)).Message);

    [Theory]
    [InlineData("L,d,d_claim\n3,4,upper_bound", "toric(3) d=<=4")]
    [InlineData("L,d_X,$d_{Z}$,max weight\n3,3,>2,4", "toric(3) dX=3 dZ=>=3 max_weight=4")]
    [InlineData("L,code\n3,\"((18,4,3))\"", "toric(3) n=18 K=4 d=3")]
    [InlineData("L,n,d\n3,18,n/a", "toric(3) n=18")]
    public void Claims(string text, string row) => Assert.Equal([row], Rows(text, Encoding.UTF8));

    [Theory]
    [InlineData("12", "12")]
    [InlineData("1,024", "1024")]
    [InlineData(@"1\,024", "1024")]
    [InlineData(@"$\leq 24$", "0..24")]
    [InlineData("< 24", "0..23")]
    [InlineData("≥4", ">=4")]
    [InlineData("d>4", ">=5")]
    [InlineData("7<=d<=8", "7..8")]
    [InlineData(@"$9 > d \geqslant 7$", "7..8")]
    [InlineData("7–8", "7..8")]
    public void Bounds(string cell, string bounds) =>
        Assert.Equal(bounds, BoundCell.Parse(CellText.Plain(cell)).ToString());

    [Theory]
    [InlineData("12*")]
    [InlineData("12^2")]
    [InlineData("1 2")]
    [InlineData("-3")]
    [InlineData("2.5")]
    [InlineData("8<=d<=7")]
    [InlineData(@"\approx 12")]
    [InlineData("99999999999")]
    public void What_is_no_bound_is_not_guessed(string cell) =>
        Assert.Throws<InputException>(() => BoundCell.Parse(CellText.Plain(cell)));

    [Theory]
    [InlineData("$x^{-1}y^3$", "x^{-1}y^3")]
    [InlineData("x⁻¹y³ + x^−2", "x^-1y^3 + x^-2")]
    [InlineData(@"$24 \times 12$", "24x12")]
    [InlineData(@"$1+\pi^{2}\cdot x$", "1+pi^2* x")]
    public void Cells_become_plain(string cell, string plain) => Assert.Equal(plain, CellText.Plain(cell));

    private static string[] Rows(string text, Encoding encoding)
    {
        using ScratchFolder folder = new();
        File.WriteAllText(folder["table"], text, encoding);
        return [.. AuditInput.Read(folder["table"], new() { Template = "toric({L})" }, new()).Rows
            .Select(row => row.Fault ?? string.Join(' ', row.Claims.Select(claim => $"{claim.Quantity}={claim.Text}").Prepend(row.Label)))];
    }
}
