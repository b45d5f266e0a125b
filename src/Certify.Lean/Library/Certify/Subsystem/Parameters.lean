import Certify.Subsystem.Definitions
/-! What the theorems about subsystem codes mean. The `gauge` generators of such a code need not commute. -/
namespace Certify

/-- The `stabilizers` generate just those products of gauge generators that commute with every gauge generator. -/
def HasStabilizers (n : Nat) (gauge stabilizers : Matrix) : Prop :=
  Fits (n + n) gauge ∧ Fits (n + n) stabilizers ∧
    ∀ p, Span stabilizers p ↔ Span gauge p ∧ ∀ row ∈ gauge, Commute n (bits row) p

/-- Of the `n` qubits, `k` are logical and `g` are gauge qubits. Each of the others is fixed by a stabilizer, and each
gauge qubit adds an X and a Z to the gauge group. -/
def SubsystemEncodes (n : Nat) (gauge stabilizers : Matrix) (k g : Nat) : Prop :=
  HasStabilizers n gauge stabilizers ∧ ∃ s, HasRank stabilizers s ∧ HasRank gauge (s + 2 * g) ∧ k + g + s = n

/-- `gauge` generates an [[n, k, d]] subsystem code with `g` gauge qubits, where `d` is the dressed distance. -/
def HasSubsystemParameters (gauge : Matrix) (n k g d : Nat) : Prop :=
  ∃ stabilizers, SubsystemEncodes n gauge stabilizers k g ∧
    DressedDistanceAtLeast n gauge stabilizers d ∧ DressedDistanceAtMost n gauge stabilizers d

end Certify
