import Certify.Amplitudes.Statements.Rings
/-! States, Pauli operators and quantum codes. -/
namespace Certify.Amplitudes
variable {R : Type} [Ring R]

@[ext] structure Complex (R : Type) where
  re : R
  im : R

instance : OfNat (Complex R) (nat_lit 0) := ⟨⟨0, 0⟩⟩
instance : OfNat (Complex R) (nat_lit 1) := ⟨⟨1, 0⟩⟩
instance : Add (Complex R) := ⟨fun a b => ⟨a.re + b.re, a.im + b.im⟩⟩
instance : Neg (Complex R) := ⟨fun a => ⟨-a.re, -a.im⟩⟩
instance : Mul (Complex R) := ⟨fun a b => ⟨a.re * b.re + -(a.im * b.im), a.re * b.im + a.im * b.re⟩⟩

def conj (a : Complex R) : Complex R := ⟨a.re, -a.im⟩

def timesI (a : Complex R) : Complex R := ⟨-a.im, a.re⟩

/-- The amplitude of each string of bits. Qubit 1 comes first. On `n` qubits only strings of length `n` count. -/
abbrev State (R : Type) : Type := List Bool → Complex R

/-- The part of a state where the first qubit is `b`, as a state of the other qubits. -/
def half (ψ : State R) (b : Bool) : State R := fun s => ψ (b :: s)

/-- A Pauli operator is a list of these, one for each qubit. -/
inductive Letter where
  | I | X | Y | Z

/-- The number of letters other than I. -/
def acted (p : List Letter) : Nat := p.countP fun | .I => false | _ => true

def identity (n : Nat) : List Letter := List.replicate n .I

/-- The sum of `e a b` times the entry in row `a` and column `b` of the Pauli matrix. -/
def contract (e : Bool → Bool → Complex R) : Letter → Complex R
  | .I => e false false + e true true
  | .X => e false true + e true false
  | .Y => timesI (e true false + -e false true)
  | .Z => e false false + -e true true

/-- `element p φ ψ` is ⟨φ|p|ψ⟩. -/
def element : List Letter → State R → State R → Complex R
  | [], φ, ψ => conj (φ []) * ψ []
  | letter :: p, φ, ψ => contract (fun a b => element p (half φ a) (half ψ b)) letter

/-- ⟨j|p|k⟩ = c δⱼₖ for the states `ψ 0`, ..., `ψ (K - 1)`. -/
def ActsAsScalar (K : Nat) (ψ : Nat → State R) (p : List Letter) (c : Complex R) : Prop :=
  (∀ j < K, element p (ψ j) (ψ j) = c) ∧ ∀ j k, j < K → k < K → j ≠ k → element p (ψ j) (ψ k) = 0

def Orthonormal (n K : Nat) (ψ : Nat → State R) : Prop := ActsAsScalar K ψ (identity n) 1

/-- The Knill-Laflamme condition for one operator. -/
def Detects (K : Nat) (ψ : Nat → State R) (p : List Letter) : Prop := ∃ c, ActsAsScalar K ψ p c

/-- `K` orthonormal states on `n` qubits with distance at least `d`. -/
def IsCode (n K d : Nat) (ψ : Nat → State R) : Prop :=
  Orthonormal n K ψ ∧ ∀ p, p.length = n → acted p < d → Detects K ψ p

/-- The distance is at most `d`: some operator no heavier goes undetected. -/
def FailsAt (n K d : Nat) (ψ : Nat → State R) : Prop := ∃ p, p.length = n ∧ acted p ≤ d ∧ ¬ Detects K ψ p

/-- The distance of a single state is its pure distance: below it, every operator but the identity has mean 0. -/
def IsPure (n d : Nat) (ψ : State R) : Prop := ∀ p, p.length = n → 0 < acted p → acted p < d → element p ψ ψ = 0

def ImpureAt (n d : Nat) (ψ : State R) : Prop := ∃ p, p.length = n ∧ 0 < acted p ∧ acted p ≤ d ∧ element p ψ ψ ≠ 0

end Certify.Amplitudes
