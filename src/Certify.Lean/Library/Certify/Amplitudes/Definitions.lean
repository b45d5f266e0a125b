import Certify.Amplitudes.Rings
/- What the theorems about codes given by amplitudes mean. Read `R` as the real numbers. -/
namespace Certify.Amplitudes

structure Complex (R : Type) where
  re : R
  im : R

instance complexZero {R : Type} [Ring R] : OfNat (Complex R) (nat_lit 0) := ⟨⟨0, 0⟩⟩
instance complexOne {R : Type} [Ring R] : OfNat (Complex R) (nat_lit 1) := ⟨⟨1, 0⟩⟩
instance complexAdd {R : Type} [Ring R] : Add (Complex R) := ⟨fun a b => ⟨a.re + b.re, a.im + b.im⟩⟩
instance complexNeg {R : Type} [Ring R] : Neg (Complex R) := ⟨fun a => ⟨-a.re, -a.im⟩⟩
instance complexMul {R : Type} [Ring R] : Mul (Complex R) :=
  ⟨fun a b => ⟨a.re * b.re + -(a.im * b.im), a.re * b.im + a.im * b.re⟩⟩

def conj {R : Type} [Ring R] (a : Complex R) : Complex R := ⟨a.re, -a.im⟩

def timesI {R : Type} [Ring R] (a : Complex R) : Complex R := ⟨-a.im, a.re⟩

/-- A state gives each string of bits its amplitude. Qubit 1 comes first. On `n` qubits only strings of length `n` count. -/
abbrev State (R : Type) : Type := List Bool → Complex R

/-- The part of a state where the first qubit is `b`, as a state of the other qubits. -/
def half {R : Type} (ψ : State R) (b : Bool) : State R := fun s => ψ (b :: s)

/-- A Pauli operator is a list of these, one for each qubit. -/
inductive Letter where
  | I : Letter
  | X : Letter
  | Y : Letter
  | Z : Letter

/-- The number of letters other than I. -/
noncomputable def acted : List Letter → Nat
  | [] => 0
  | Letter.I :: p => acted p
  | Letter.X :: p => acted p + 1
  | Letter.Y :: p => acted p + 1
  | Letter.Z :: p => acted p + 1

noncomputable def identity : Nat → List Letter
  | 0 => []
  | n + 1 => Letter.I :: identity n

/-- The sum of `e a b` times the entry in row `a` and column `b` of the Pauli matrix. -/
noncomputable def contract {R : Type} [Ring R] (e : Bool → Bool → Complex R) : Letter → Complex R
  | Letter.I => e false false + e true true
  | Letter.X => e false true + e true false
  | Letter.Y => timesI (e true false + -(e false true))
  | Letter.Z => e false false + -(e true true)

/-- `element p φ ψ` is ⟨φ|p|ψ⟩. -/
noncomputable def element {R : Type} [Ring R] : List Letter → State R → State R → Complex R
  | [], φ, ψ => conj (φ []) * ψ []
  | letter :: p, φ, ψ => contract (fun a b => element p (half φ a) (half ψ b)) letter

/-- ⟨j|p|k⟩ = c δⱼₖ for the states `ψ 0`, ..., `ψ (K - 1)`. -/
def ActsAsScalar {R : Type} [Ring R] (K : Nat) (ψ : Nat → State R) (p : List Letter) (c : Complex R) : Prop :=
  (∀ j, j < K → element p (ψ j) (ψ j) = c) ∧ ∀ j k, j < K → k < K → ¬ j = k → element p (ψ j) (ψ k) = 0

def Orthonormal {R : Type} [Ring R] (n K : Nat) (ψ : Nat → State R) : Prop := ActsAsScalar K ψ (identity n) 1

/-- The Knill-Laflamme condition for one operator. -/
def Detects {R : Type} [Ring R] (K : Nat) (ψ : Nat → State R) (p : List Letter) : Prop := ∃ c, ActsAsScalar K ψ p c

/-- `K` orthonormal states on `n` qubits with distance at least `d`. -/
def IsCode {R : Type} [Ring R] (n K d : Nat) (ψ : Nat → State R) : Prop :=
  Orthonormal n K ψ ∧ ∀ p, length p = n → acted p < d → Detects K ψ p

/-- The distance is at most `d`: some operator no heavier goes undetected. -/
def FailsAt {R : Type} [Ring R] (n K d : Nat) (ψ : Nat → State R) : Prop :=
  ∃ p, length p = n ∧ acted p ≤ d ∧ ¬ Detects K ψ p

/-- The distance of a single state is its pure distance: below it, every operator but the identity has mean 0. -/
def IsPure {R : Type} [Ring R] (n d : Nat) (ψ : State R) : Prop :=
  ∀ p, length p = n → 0 < acted p → acted p < d → element p ψ ψ = 0

def ImpureAt {R : Type} [Ring R] (n d : Nat) (ψ : State R) : Prop :=
  ∃ p, length p = n ∧ 0 < acted p ∧ acted p ≤ d ∧ ¬ element p ψ ψ = 0

/- Residue classes -/

/-- The sum of the weights `w` at the places where `s` is 1. -/
noncomputable def subsetSum : List Nat → List Bool → Nat
  | [], _ => 0
  | _ :: _, [] => 0
  | _ :: w, false :: s => subsetSum w s
  | a :: w, true :: s => a + subsetSum w s

/-- State `j` has no amplitude outside the strings whose subset sum is entry `j` of `residues`, modulo `m`. -/
def InClasses {R : Type} [Ring R] (m : Nat) (w residues : List Nat) (ψ : Nat → State R) : Prop :=
  ∀ j, j < length residues → ∀ s, length s = length w → ¬ subsetSum w s % m = item 0 residues j % m → ψ j s = 0

/-- A code of distance at least `d`, with a qubit for each weight and a state in the class of each residue. -/
def IsSslpCode {R : Type} [Ring R] (m : Nat) (w residues : List Nat) (d : Nat) (ψ : Nat → State R) : Prop :=
  IsCode (length w) (length residues) d ψ ∧ InClasses m w residues ψ

/-- State 1 is state 0 with X on every qubit. -/
def Complementary {R : Type} (n : Nat) (ψ : Nat → State R) : Prop := ∀ s, length s = n → ψ 1 s = ψ 0 (map not s)

/- Transversal diagonal gates -/

noncomputable def toThe {C : Type} [Mul C] [OfNat C (nat_lit 1)] (ω : C) : Nat → C
  | 0 => 1
  | e + 1 => toThe ω e * ω

/-- The state after diag(1, ω ^ wᵢ) on each qubit i. -/
noncomputable def afterGate {R : Type} [Ring R] (ω : Complex R) (w : List Nat) (ψ : State R) : State R := fun s => toThe ω (subsetSum w s) * ψ s

/-- For every `m`-th root of unity ω, the gate multiplies state `j` by ω to the power of residue `j`. -/
def GivesPhases {R : Type} [Ring R] (m : Nat) (w residues : List Nat) (ψ : Nat → State R) : Prop :=
  ∀ ω : Complex R, toThe ω m = 1 → ∀ j, j < length residues → ∀ s, length s = length w →
    afterGate ω w (ψ j) s = toThe ω (item 0 residues j) * ψ j s

noncomputable def total {R : Type} [Ring R] (f : Nat → Complex R) : Nat → Complex R
  | 0 => 0
  | j + 1 => total f j + f j

/-- ω is an `m`-th root of unity, and the gate takes state `k` to the sum over `j` of `M j k` times state `j`. -/
def GivesMatrix {R : Type} [Ring R] (m : Nat) (ω : Complex R) (w : List Nat) (K : Nat) (M : Nat → Nat → Complex R) (ψ : Nat → State R) : Prop :=
  toThe ω m = 1 ∧ ∀ k, k < K → ∀ s, length s = length w → afterGate ω w (ψ k) s = total (fun j => M j k * ψ j s) K

end Certify.Amplitudes
