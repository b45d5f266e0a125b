"""Writes the samples in saved/ with SciPy and pandas themselves. Each hx-* holds the matrix of hx.mtx."""
import numpy as np
import pandas as pd
import scipy.io
import scipy.sparse as sparse

hx, hz = (scipy.io.mmread(name, spmatrix=True).toarray() for name in ("hx.mtx", "hz.mtx"))
kinds = dict(double=hx * 1.0, logical=hx > 0, sparse=sparse.csc_matrix(hx * 1.0), bits=sparse.csc_matrix(hx > 0))
for name, matrix in kinds.items():
    scipy.io.savemat(f"saved/hx-{name}.mat", dict(H=matrix), do_compression=name in ("logical", "sparse"))
scipy.io.savemat("saved/named.mat", dict(Hz=hz, Hx=hx, lx=[[1, 1, 0, 0, 0, 0]], n=6, note="three pairs"))
scipy.io.savemat("saved/struct.mat", dict(code=dict(hx=hx, hz=sparse.csc_matrix(hz * 1.0))), do_compression=True)
scipy.io.savemat("saved/ternary.mat", dict(H=2 * hx))
scipy.io.savemat("saved/v4.mat", dict(H=hx), format="4")
pd.DataFrame(hx).to_excel("saved/hx-framed.xlsx")
pd.DataFrame(hx > 0).to_excel("saved/hx-offset.xlsx", index=False, header=False, startrow=2, startcol=1)
with pd.ExcelWriter("saved/sheets.xlsx") as book:
    for name, matrix in dict(Hz=hz, Hx=hx).items():
        pd.DataFrame(matrix).to_excel(book, sheet_name=name, index=False, header=False)
strings = open("paulis.txt").read().split()
pd.DataFrame(dict(name=[f"g{i}" for i in range(5)], generator=strings)).to_excel("saved/paulis.xlsx", index=False)
pd.DataFrame([[1, 1, "#N/A"], [0, 1, "#N/A"]]).to_excel("saved/errors.xlsx", index=False, header=False)
