import Certify.Amplitudes.Statements.Gates
import Certify.Amplitudes.Statements.Systems
/-! How a file writes down a code, by its amplitudes or by its probabilities. -/
namespace Certify.Amplitudes
variable {R α : Type} [Ring R]

/-- `digits 3 0b011 []` is `[false, true, true]`. -/
def digits : Nat → Nat → List Bool → List Bool
  | 0, _, s => s
  | n + 1, v, s => digits n (v / 2) (Nat.beq (v % 2) 1 :: s)

structure Entry (α : Type) where
  string : Nat
  datum : α

/-- What a table of strings of `n` bits lists first for `s`, or `fallback`. -/
def listed (fallback : α) (n : Nat) (s : List Bool) : List (Entry α) → α
  | [] => fallback
  | e :: rest => if s = digits n e.string [] then e.datum else listed fallback n s rest

/-- The real and imaginary parts, as polynomials in the roots that the code needs. -/
structure Amplitude where
  (re im : List Term)

def absent : Amplitude := ⟨[], []⟩

def ket (string : Nat) (re im : List Term) : Entry Amplitude := ⟨string, re, im⟩

/-- States on `qubits` qubits, with every amplitude still to be divided by `denominator`. -/
structure Kets where
  (qubits denominator : Nat)
  relations : List (List Term)
  states : List (List (Entry Amplitude))

/-- The relation `x v * x v = r`. -/
def squareRoot (v r : Nat) : List Term := [.plus 1 [v, v], .minus r []]

/-- `x 0`, `x 1`, ... are roots of the relations, and `u` is 1 / denominator. -/
def Admits (code : Kets) (x : Nat → R) (u : R) : Prop :=
  (∀ p ∈ code.relations, value x p = 0) ∧ u * number code.denominator = 1

/-- Some ordered ring has such numbers. -/
def Admissible (code : Kets) : Prop := ∃ (R : Type) (_ : OrderedRing R) (x : Nat → R) (u : R), Admits code x u

def amplitude (x : Nat → R) (u : R) (a : Amplitude) : Complex R := ⟨u * value x a.re, u * value x a.im⟩

def statesOf (code : Kets) (x : Nat → R) (u : R) : Nat → State R :=
  fun j s => amplitude x u (listed absent code.qubits s (code.states.getD j []))

def share (string numerator : Nat) : Entry Nat := ⟨string, numerator⟩

/-- The parameters of an SSLP code, and for each state its probabilities times `denominator`. -/
structure Table where
  modulus : Nat
  (weights residues : List Nat)
  denominator : Nat
  states : List (List (Entry Nat))

def numerator (t : Table) (j : Nat) (s : List Bool) : Nat := listed 0 t.weights.length s (t.states.getD j [])

def normSquared (a : Complex R) : R := a.re * a.re + a.im * a.im

def HasProbabilities (t : Table) (ψ : Nat → State R) : Prop :=
  ∀ j < t.residues.length, ∀ s, s.length = t.weights.length →
    number t.denominator * normSquared (ψ j s) = number (numerator t j s)

def Realisable (t : Table) : Prop := ∃ (R : Type) (_ : OrderedRing R) (ψ : Nat → State R), HasProbabilities t ψ

/-- Some amplitudes have these probabilities, and any such, whatever their phases, are an SSLP code with d ≥ 2. -/
def GivesCodes (t : Table) : Prop :=
  Realisable t ∧ ∀ (R : Type) [OrderedRing R] (ψ : Nat → State R),
    HasProbabilities t ψ → IsSslpCode t.modulus t.weights t.residues 2 ψ

/-- State 1 has the probabilities of state 0 with X on every qubit. -/
def Mirrored (t : Table) : Prop := ∀ s, s.length = t.weights.length → numerator t 1 s = numerator t 0 (s.map not)

end Certify.Amplitudes
