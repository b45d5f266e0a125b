import Certify.Amplitudes.Statements.Rings
/-! The rationals are an ordered ring, so the axioms are consistent. -/
namespace Certify.Amplitudes

instance : OrderedRing Rat where
  zero := 0
  one := 1
  Positive a := 0 < a
  add_assoc := Rat.add_assoc
  add_comm := Rat.add_comm
  zero_add := Rat.zero_add
  add_neg := Rat.add_neg_cancel
  mul_assoc := Rat.mul_assoc
  mul_comm := Rat.mul_comm
  one_mul := Rat.one_mul
  mul_add := Rat.mul_add
  one_positive := by decide
  zero_not_positive := by decide
  add_positive := by grind
  mul_positive _ _ := Rat.mul_pos
  trichotomy := by grind

/-- Another name for `Rat`. -/
abbrev Rational := Rat

theorem number_rat (n : Nat) : (number n : Rat) = n := by
  induction n with
  | zero => rfl
  | succ n ih => rw [number, ih, Rat.natCast_add]; rfl

end Certify.Amplitudes
