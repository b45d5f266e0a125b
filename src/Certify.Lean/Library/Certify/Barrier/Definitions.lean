import Certify.Definitions
/-! What the theorems about energy barriers mean. For X operators `same` is `hx` and `other` is `hz`; for Z, exchange
the two. -/
namespace Certify.Barrier

/-- How many rows of `h` the vector violates. -/
def energy (h : Matrix) (v : Bits) : Nat := h.countP (dot · v)

/-- The vectors that single flips lead to from 0, if no more than `b` checks may ever be violated. -/
inductive Reachable (n : Nat) (other : Matrix) (b : Nat) : Bits → Prop where
  | start : Reachable n other b zero
  | flip (q : Nat) (v : Bits) :
    q < n → Reachable n other b v → energy other (add (bits [q]) v) ≤ b → Reachable n other b (add (bits [q]) v)

/-- Some walk to a logical operator never violates more than `b` checks. -/
def AtMost (n : Nat) (same other : Matrix) (b : Nat) : Prop := ∃ v, Reachable n other b v ∧ IsPureLogical n same other v

/-- Every walk to a logical operator violates `least` checks at some time. -/
def AtLeast (n : Nat) (same other : Matrix) (least : Nat) : Prop := ∀ b, AtMost n same other b → least ≤ b

end Certify.Barrier
