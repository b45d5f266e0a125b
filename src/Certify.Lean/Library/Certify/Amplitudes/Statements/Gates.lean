import Certify.Amplitudes.Statements.Codes
/-! Codes whose states lie in residue classes (SSLP codes), and transversal diagonal gates. -/
namespace Certify.Amplitudes
variable {R : Type} [Ring R]

/-- The sum of the weights at the places where the string is 1. -/
def subsetSum : List Nat → List Bool → Nat
  | _ :: w, false :: s => subsetSum w s
  | a :: w, true :: s => a + subsetSum w s
  | _, _ => 0

/-- State `j` has no amplitude outside the strings whose subset sum is entry `j` of `residues`, modulo `m`. -/
def InClasses (m : Nat) (w residues : List Nat) (ψ : Nat → State R) : Prop :=
  ∀ j < residues.length, ∀ s, s.length = w.length → subsetSum w s % m ≠ residues.getD j 0 % m → ψ j s = 0

/-- A code of distance at least `d`, with a qubit for each weight and a state in the class of each residue. -/
def IsSslpCode (m : Nat) (w residues : List Nat) (d : Nat) (ψ : Nat → State R) : Prop :=
  IsCode w.length residues.length d ψ ∧ InClasses m w residues ψ

/-- State 1 is state 0 with X on every qubit. -/
def Complementary (n : Nat) (ψ : Nat → State R) : Prop := ∀ s, s.length = n → ψ 1 s = ψ 0 (s.map not)

/-- The state after diag(1, ω ^ wᵢ) on each qubit i. -/
def afterGate (ω : Complex R) (w : List Nat) (ψ : State R) : State R := fun s => toThe ω (subsetSum w s) * ψ s

/-- For every `m`-th root of unity ω, the gate multiplies state `j` by ω to the power of residue `j`. -/
def GivesPhases (m : Nat) (w residues : List Nat) (ψ : Nat → State R) : Prop :=
  ∀ ω : Complex R, toThe ω m = 1 → ∀ j < residues.length, ∀ s, s.length = w.length →
    afterGate ω w (ψ j) s = toThe ω (residues.getD j 0) * ψ j s

/-- ω is an `m`-th root of unity, and the gate takes state `k` to the sum over `j` of `M j k` times state `j`. -/
def GivesMatrix (m : Nat) (ω : Complex R) (w : List Nat) (K : Nat) (M : Nat → Nat → Complex R)
    (ψ : Nat → State R) : Prop :=
  toThe ω m = 1 ∧ ∀ k < K, ∀ s, s.length = w.length →
    afterGate ω w (ψ k) s = ((List.range K).map fun j => M j k * ψ j s).sum

end Certify.Amplitudes
