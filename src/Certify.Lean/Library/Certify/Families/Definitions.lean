import Certify.Definitions
/-! The codes that the recipes `bicycle`, `toric`, `surface` and `product` build, with the same numbering of qubits. -/
namespace Certify.Families

/-! ## Block matrices -/

/-- `[a | b]`, where `a` has `n` columns. -/
def beside (n : Nat) (a b : Matrix) : Matrix := List.zipWith (fun left right => left ++ right.map (n + ·)) a b

/-- The `n` by `n` identity matrix. -/
def identity (n : Nat) : Matrix := (List.range n).map fun q => [q]

/-- The transpose of a matrix with `n` columns. -/
def transpose (n : Nat) (h : Matrix) : Matrix :=
  (List.range n).map fun q => (h.zipIdx.filter fun (row, _) => bits row q).map fun (_, i) => i

/-- The Kronecker product `a ⊗ b`, where `b` has `n` columns. -/
def kronecker (n : Nat) (a b : Matrix) : Matrix :=
  a.flatMap fun outer => b.map fun inner => outer.flatMap fun q => inner.map (q * n + ·)

/-! ## Bivariate bicycle codes -/

/-- A polynomial over GF(2) in `x`, `y` and their inverses. -/
structure Bivariate where
  /-- The exponents of `x` and `y` in each term. A term listed twice cancels. -/
  terms : List (Int × Int)

/-- The first variable. -/
def x : Bivariate := ⟨[(1, 0)]⟩

/-- The second variable. -/
def y : Bivariate := ⟨[(0, 1)]⟩

instance : OfNat Bivariate 0 := ⟨⟨[]⟩⟩
instance : OfNat Bivariate 1 := ⟨⟨[(0, 0)]⟩⟩
instance : Add Bivariate := ⟨fun p q => ⟨p.terms ++ q.terms⟩⟩
instance : Mul Bivariate := ⟨fun p q => ⟨p.terms.flatMap fun s => q.terms.map fun t => (s.1 + t.1, s.2 + t.2)⟩⟩
instance : NatPow Bivariate := ⟨fun p n => n.repeat (· * p) 1⟩

/-- `p⁻¹` inverts each term. It is the inverse of a monomial, and its matrix is always the transpose of that of `p`. -/
instance : Inv Bivariate := ⟨fun p => ⟨p.terms.map fun t => (-t.1, -t.2)⟩⟩

/-- The number of the point `(i, j)` on the torus that is the plane modulo `(0, m)` and `(l, twist)`. -/
def onTorus (l m : Nat) (twist i j : Int) : Nat := (i % l).toNat * m + ((j - i / l * twist) % m).toNat

/-- The matrix of `p` on that torus. With no twist, `x` is `S_l ⊗ I_m` and `y` is `I_l ⊗ S_m`, for cyclic shifts `S`. -/
def Bivariate.matrix (p : Bivariate) (l m : Nat) (twist : Int) : Matrix :=
  (List.range l).flatMap fun (i : Nat) => (List.range m).map fun (j : Nat) =>
    p.terms.map fun t => onTorus l m twist (i + t.1) (j + t.2)

/-- The bivariate bicycle code of Bravyi et al., arXiv:2308.07915: `Hx = [A | B]` and `Hz = [Bᵀ | Aᵀ]`. -/
def bicycle (l m : Nat) (a b : Bivariate) (twist : Int := 0) : Matrix :=
  css (2 * l * m)
    (beside (l * m) (a.matrix l m twist) (b.matrix l m twist))
    (beside (l * m) (b⁻¹.matrix l m twist) (a⁻¹.matrix l m twist))

/-- Kitaev's code on an `r` by `r` torus. The two blocks of qubits are the edges of the two directions. -/
def toric (r : Nat) : Matrix := bicycle r r (1 + y⁻¹) (1 + x⁻¹)

/-! ## Rotated surface codes -/

/-- The qubits of a `d` by `d` grid, numbered row by row, that lie in rows `i - 1`, `i` and columns `j - 1`, `j`. -/
def face (d i j : Nat) : List Nat :=
  let lines (k : Nat) := (if 0 < k then [k - 1] else []) ++ (if k < d then [k] else [])
  (lines i).flatMap fun row => (lines j).map fun column => row * d + column

/-- The rotated surface code. X and Z faces alternate like a chessboard. The half faces at the top and bottom are X,
and those at the sides are Z. -/
def surface (d : Nat) : Matrix :=
  let inner := List.range' 1 (d - 1)
  let bulk := inner.flatMap fun i => inner.map fun j => (i, j)
  let topAndBottom := [0, d].flatMap fun i => inner.map fun j => (i, j)
  let sides := [0, d].flatMap fun j => inner.map fun i => (i, j)
  let checks (parity : Nat) (faces : List (Nat × Nat)) :=
    (faces.filter fun (i, j) => (i + j) % 2 == parity).map fun (i, j) => face d i j
  css (d * d) (checks 0 (bulk ++ topAndBottom)) (checks 1 (bulk ++ sides))

/-! ## Hypergraph products -/

/-- Tillich and Zémor's product of check matrices with `n1` and `n2` columns:
`Hx = [H1 ⊗ I | I ⊗ H2ᵀ]` and `Hz = [I ⊗ H2 | H1ᵀ ⊗ I]`. -/
def product (n1 : Nat) (h1 : Matrix) (n2 : Nat) (h2 : Matrix) : Matrix :=
  let r1 := h1.length
  let r2 := h2.length
  css (n1 * n2 + r1 * r2)
    (beside (n1 * n2) (kronecker n2 h1 (identity n2)) (kronecker r2 (identity r1) (transpose n2 h2)))
    (beside (n1 * n2) (kronecker n2 (identity n1) h2) (kronecker r2 (transpose n1 h1) (identity r2)))

end Certify.Families
