import Certify.Amplitudes.Statements.Codes
import Certify.Definitions
/-! What it means for a stabilizer code to have quantum states, in the terms of codes given by amplitudes. -/
namespace Certify.Amplitudes

/-- The letter with the given X part and Z part. -/
def letter : Bool → Bool → Letter
  | false, false => .I
  | true, false => .X
  | true, true => .Y
  | false, true => .Z

/-- The Hermitian Pauli operator that a vector of `2 n` bits stands for. -/
def spelled (n : Nat) (p : Bits) : List Letter := (List.range n).map fun q => letter (p q) (p (n + q))

/-- Each generator g, with a sign of its own, fixes all `K` states: ⟨φ|g|ψ⟩ = ±⟨φ|ψ⟩ for every φ, so g ψ = ±ψ. -/
def Stabilizes {R : Type} [Ring R] (n : Nat) (h : Matrix) (K : Nat) (ψ : Nat → State R) : Prop :=
  ∀ row ∈ h, ∃ sign : Complex R, (sign = 1 ∨ sign = -1) ∧
    ∀ j < K, ∀ φ, element (spelled n (bits row)) φ (ψ j) = sign * element (identity n) φ (ψ j)

/-- Over every ordered ring, the generators stabilize 2ᵏ orthogonal states on `n` qubits with one positive squared
norm, which meet the Knill-Laflamme condition for every Pauli operator of weight below `d`. -/
def _root_.Certify.HasCodeStates (h : Matrix) (n k d : Nat) : Prop :=
  ∀ (R : Type) [OrderedRing R], ∃ (ψ : Nat → State R) (norm : R),
    Positive norm ∧ ActsAsScalar (2 ^ k) ψ (identity n) ⟨norm, 0⟩ ∧ Stabilizes n h (2 ^ k) ψ ∧
      ∀ p, p.length = n → acted p < d → Detects (2 ^ k) ψ p

end Certify.Amplitudes
