import Certify.Amplitudes.Statements.Rings
/-! First consequences of the axioms. The file of every stabilizer code holds them, so their proofs are cheap ones. -/
namespace Certify.Amplitudes

section
variable {R : Type} [Ring R] (a b : R)

@[scoped simp] theorem zero_add : 0 + a = a := Ring.zero_add a
@[scoped simp] theorem add_zero : a + 0 = a := by rw [Ring.add_comm, zero_add]
@[scoped simp] theorem add_neg : a + -a = 0 := Ring.add_neg a
@[scoped simp] theorem one_mul : 1 * a = a := Ring.one_mul a
@[scoped simp] theorem mul_one : a * 1 = a := by rw [Ring.mul_comm, one_mul]
@[scoped simp] theorem neg_zero : -(0 : R) = 0 := by rw [← zero_add (-0), add_neg]

private theorem eq_neg {a b : R} (h : a + b = 0) : a = -b := by
  rw [← zero_add (-b), ← h, Ring.add_assoc, add_neg, add_zero]

@[scoped simp] theorem neg_neg : - -a = a := (eq_neg (add_neg a)).symm

@[scoped simp] theorem mul_zero : a * 0 = 0 := calc
  a * 0 = a * (0 + 0) + -(a * 0) := by rw [Ring.mul_add, Ring.add_assoc, add_neg, add_zero]
  _ = 0 := by rw [zero_add, add_neg]

@[scoped simp] theorem zero_mul : 0 * a = 0 := by rw [Ring.mul_comm, mul_zero]

@[scoped simp] theorem neg_mul : -a * b = -(a * b) :=
  eq_neg (by rw [Ring.mul_comm, Ring.mul_comm a, ← Ring.mul_add, Ring.add_comm, add_neg, mul_zero])

theorem mul_neg : a * -b = -(a * b) := by rw [Ring.mul_comm, neg_mul, Ring.mul_comm]

theorem neg_add : -(a + b) = -a + -b := by
  rw [← one_mul (a + b), ← neg_mul, Ring.mul_add, neg_mul, neg_mul, one_mul, one_mul]

theorem mul_left_comm (c : R) : a * (b * c) = b * (a * c) := by rw [← Ring.mul_assoc, Ring.mul_comm a, Ring.mul_assoc]

theorem add_add_add_comm (c d : R) : a + b + (c + d) = a + c + (b + d) := by
  rw [Ring.add_assoc, ← Ring.add_assoc b, Ring.add_comm b, Ring.add_assoc, Ring.add_assoc]

theorem add_mul (c : R) : (a + b) * c = a * c + b * c := by simp only [Ring.mul_comm _ c, Ring.mul_add]

theorem toThe_add (m n : Nat) : toThe a (m + n) = toThe a m * toThe a n := by
  induction n with
  | zero => exact (mul_one _).symm
  | succ n ih => exact (congrArg (· * a) ih).trans (Ring.mul_assoc ..)

theorem toThe_mod {ω : R} {m : Nat} (root : toThe ω m = 1) (e : Nat) : toThe ω (e % m) = toThe ω e := by
  conv => rhs; rw [← Nat.mod_add_div e m]
  induction e / m with
  | zero => rfl
  | succ q ih => rw [Nat.mul_succ, ← Nat.add_assoc, toThe_add, root, mul_one, ih]

end

variable {R : Type} [OrderedRing R] {a b : R}

theorem positive_ne_zero (h : Positive a) : a ≠ 0 :=
  fun zero => OrderedRing.zero_not_positive (R := R) (by rwa [zero] at h)

theorem positive_add (ha : Positive a) : NonNegative b → Positive (a + b)
  | .inl hb => OrderedRing.add_positive a b ha hb
  | .inr hb => by rwa [hb, add_zero]

theorem trichotomy (a : R) : Positive a ∨ a = 0 ∨ Positive (-a) := OrderedRing.trichotomy a

theorem square_positive (h : a ≠ 0) : Positive (a * a) := by
  obtain above | zero | below := trichotomy a
  · exact OrderedRing.mul_positive _ _ above above
  · contradiction
  · have := OrderedRing.mul_positive _ _ below below
    rwa [neg_mul, mul_neg, neg_neg] at this

theorem cancel_positive (positive : Positive a) (h : a * b = 0) : b = 0 :=
  Classical.byContradiction fun other =>
    positive_ne_zero (OrderedRing.mul_positive _ _ positive (square_positive other)) <| by
      rw [← Ring.mul_assoc, h, zero_mul]

end Certify.Amplitudes
