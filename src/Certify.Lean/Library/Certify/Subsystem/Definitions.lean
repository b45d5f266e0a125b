import Certify.Definitions
/-! Distance with two lists of operators: the `checks` detect errors, and products of the `gauge` operators do no harm.
In a stabilizer code both lists are the generators. -/
namespace Certify

/-- A dressed logical operator commutes with every check and is no product of gauge operators. -/
def IsDressedLogical (n : Nat) (gauge checks : Matrix) (p : Bits) : Prop :=
  Within (n + n) p ∧ (∀ row ∈ checks, Commute n (bits row) p) ∧ ¬ Span gauge p

/-- Every dressed logical operator acts on at least `d` qubits. -/
def DressedDistanceAtLeast (n : Nat) (gauge checks : Matrix) (d : Nat) : Prop :=
  ∀ p, IsDressedLogical n gauge checks p → d ≤ pauliWeight n p

/-- Some dressed logical operator acts on at most `d` qubits. -/
def DressedDistanceAtMost (n : Nat) (gauge checks : Matrix) (d : Nat) : Prop :=
  ∃ p, IsDressedLogical n gauge checks p ∧ pauliWeight n p ≤ d

end Certify
