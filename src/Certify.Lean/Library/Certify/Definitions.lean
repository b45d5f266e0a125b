import Certify.Basic
/-! What the theorems about stabilizer codes mean. Nothing else needs to be read to trust them. -/
namespace Certify

/-! ## Linear algebra over GF(2) -/

/-- A vector of bits, numbered from 0. -/
abbrev Bits : Type := Nat → Bool

/-- A matrix is a list of rows, and a row lists the columns where it is 1. -/
abbrev Matrix : Type := List (List Nat)

/-- The vector with no 1. -/
def zero : Bits := fun _ => false

/-- The sum modulo 2. -/
def add (u v : Bits) : Bits := fun q => u q ^^ v q

/-- The product of a row and a vector: the sum of the vector's bits in the columns listed. -/
def dot : List Nat → Bits → Bool
  | [], _ => false
  | q :: row, v => v q ^^ dot row v

/-- A row as a vector. A column listed twice cancels. -/
def bits (row : List Nat) : Bits := fun q => dot row (Nat.beq q)

/-- The vector has length `n`: it is 0 from there on. -/
def Within (n : Nat) (v : Bits) : Prop := ∀ q, n ≤ q → v q = false

/-- The matrix has `n` columns. -/
def Fits (n : Nat) (h : Matrix) : Prop := ∀ row ∈ h, ∀ q ∈ row, q < n

/-- How many of the first `n` bits are 1. -/
def weight (n : Nat) (v : Bits) : Nat := sumTo (fun q => (v q).toNat) n

/-- `h v = 0`. -/
def Kernel (h : Matrix) (v : Bits) : Prop := ∀ row ∈ h, dot row v = false

/-- The sums of rows of `h`. -/
inductive Span (h : Matrix) : Bits → Prop where
  | nil : Span h zero
  | cons (row : List Nat) (v : Bits) : row ∈ h → Span h v → Span h (add (bits row) v)

/-- No row is a sum of later rows. -/
def Independent : Matrix → Prop
  | [] => True
  | row :: rest => ¬ Span rest (bits row) ∧ Independent rest

/-- The row space of `h` has a basis of `r` vectors. -/
def HasRank (h : Matrix) (r : Nat) : Prop :=
  ∃ basis : Matrix, basis.length = r ∧ Independent basis ∧ ∀ v, Span basis v ↔ Span h v

/-! ## Stabilizer codes

A Pauli operator on `n` qubits, up to phase, is a vector of `2 n` bits: bit `q` is its X part on qubit `q` and bit
`n + q` its Z part, so Y has both. Multiplying operators adds vectors. The rows of `h` generate the stabilizer group,
which is therefore `Span h`. -/

/-- The number of qubits on which the operator acts. Y counts once. -/
def pauliWeight (n : Nat) (p : Bits) : Nat := weight n (fun q => p q || p (n + q))

/-- The two operators commute: their symplectic product is 0. -/
def Commute (n : Nat) (p r : Bits) : Prop := xorTo (fun q => (p q && r (n + q)) ^^ (p (n + q) && r q)) n = false

/-- The generators act on `n` qubits and commute. -/
def IsStabilizerCode (n : Nat) (h : Matrix) : Prop := Fits (n + n) h ∧ ∀ a ∈ h, ∀ b ∈ h, Commute n (bits a) (bits b)

/-- The code encodes `k` qubits: `n - k` generators are independent. -/
def Encodes (n : Nat) (h : Matrix) (k : Nat) : Prop := ∃ r, HasRank h r ∧ r + k = n

/-- A logical operator commutes with every generator and is not in the stabilizer group. -/
def IsLogical (n : Nat) (h : Matrix) (p : Bits) : Prop :=
  Within (n + n) p ∧ (∀ row ∈ h, Commute n (bits row) p) ∧ ¬ Span h p

/-- Every logical operator acts on at least `d` qubits. -/
def DistanceAtLeast (n : Nat) (h : Matrix) (d : Nat) : Prop := ∀ p, IsLogical n h p → d ≤ pauliWeight n p

/-- Some logical operator acts on at most `d` qubits. -/
def DistanceAtMost (n : Nat) (h : Matrix) (d : Nat) : Prop := ∃ p, IsLogical n h p ∧ pauliWeight n p ≤ d

/-- The least weight of a logical operator is `d`. -/
def HasDistance (n : Nat) (h : Matrix) (d : Nat) : Prop := DistanceAtLeast n h d ∧ DistanceAtMost n h d

/-- `h` generates an [[n, k, d]] code. -/
def HasParameters (h : Matrix) (n k d : Nat) : Prop := IsStabilizerCode n h ∧ Encodes n h k ∧ HasDistance n h d

/-! ## CSS codes -/

/-- The generators of a CSS code: X on each row of `hx`, and Z on each row of `hz`. -/
def css (n : Nat) (hx hz : Matrix) : Matrix := hx ++ hz.map (List.map (n + ·))

/-- Both matrices have `n` columns, and each X check overlaps each Z check evenly. -/
def IsCssCode (n : Nat) (hx hz : Matrix) : Prop := Fits n hx ∧ Fits n hz ∧ ∀ row ∈ hx, Kernel hz (bits row)

/-- X on the qubits of `v` is a logical operator when `same` is `hx` and `other` is `hz`. For Z, exchange the two. -/
def IsPureLogical (n : Nat) (same other : Matrix) (v : Bits) : Prop := Within n v ∧ Kernel other v ∧ ¬ Span same v

/-- `PureDistanceAtLeast n hx hz d` says dX ≥ d, and `PureDistanceAtLeast n hz hx d` says dZ ≥ d. -/
def PureDistanceAtLeast (n : Nat) (same other : Matrix) (d : Nat) : Prop :=
  ∀ v, IsPureLogical n same other v → d ≤ weight n v

/-- `PureDistanceAtMost n hx hz d` says dX ≤ d. -/
def PureDistanceAtMost (n : Nat) (same other : Matrix) (d : Nat) : Prop :=
  ∃ v, IsPureLogical n same other v ∧ weight n v ≤ d

/-- `HasPureDistance n hx hz d` says dX = d. -/
def HasPureDistance (n : Nat) (same other : Matrix) (d : Nat) : Prop :=
  PureDistanceAtLeast n same other d ∧ PureDistanceAtMost n same other d

end Certify
