import Certify.Amplitudes.Statements.Rings
/-! First consequences of the axioms, and the instance that lets `grind` compute in any `Ring`. -/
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

/-- `number n`, with 1 as the ring spells it. -/
@[reducible] def numeral : Nat → R
  | 0 => 0
  | 1 => 1
  | n + 2 => number (n + 2)

theorem numeral_eq : ∀ n, (numeral n : R) = number n
  | 0 | _ + 2 => rfl
  | 1 => (zero_add 1).symm

def integer : Int → R
  | .ofNat n => number n
  | .negSucc n => -number (n + 1)

theorem integer_neg : ∀ i, (integer (-i) : R) = -integer i
  | 0 => neg_zero.symm
  | .ofNat (_ + 1) => rfl
  | .negSucc _ => (neg_neg _).symm

noncomputable scoped instance (priority := low) commRing : Lean.Grind.CommRing R where
  natCast := ⟨number⟩
  intCast := ⟨integer⟩
  ofNat n := ⟨numeral n⟩
  nsmul := ⟨(number · * ·)⟩
  zsmul := ⟨(integer · * ·)⟩
  npow := ⟨toThe⟩
  sub a b := a + -b
  add_zero := add_zero
  add_comm := Ring.add_comm
  add_assoc := Ring.add_assoc
  mul_assoc := Ring.mul_assoc
  mul_comm := Ring.mul_comm
  mul_one := mul_one
  one_mul := one_mul
  left_distrib := Ring.mul_add
  right_distrib a b c := by rw [Ring.mul_comm, Ring.mul_add, Ring.mul_comm c, Ring.mul_comm c]
  zero_mul := zero_mul
  mul_zero := mul_zero
  pow_zero _ := rfl
  pow_succ _ _ := rfl
  ofNat_succ n := (numeral_eq _).trans (congrArg (· + (1 : R)) (numeral_eq n).symm)
  ofNat_eq_natCast := numeral_eq
  neg_add_cancel a := (Ring.add_comm ..).trans (add_neg a)
  sub_eq_add_neg _ _ := rfl
  neg_zsmul i a := (congrArg (· * a) (integer_neg i)).trans (neg_mul ..)
  intCast_ofNat n := (numeral_eq n).symm
  intCast_neg := integer_neg

@[scoped simp] theorem number_zero : (number 0 : R) = 0 := rfl
@[scoped simp] theorem number_one : (number 1 : R) = 1 := zero_add 1

@[scoped simp] theorem number_add (m n : Nat) : (number (m + n) : R) = number m + number n :=
  Lean.Grind.Semiring.natCast_add m n

@[scoped simp] theorem number_mul (m n : Nat) : (number (m * n) : R) = number m * number n :=
  Lean.Grind.Semiring.natCast_mul m n

theorem toThe_add (m n : Nat) : toThe a (m + n) = toThe a m * toThe a n := Lean.Grind.Semiring.pow_add a m n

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

theorem NonNegative.add : NonNegative a → NonNegative b → NonNegative (a + b)
  | .inl ha, hb => .inl (positive_add ha hb)
  | .inr ha, hb => by rwa [ha, zero_add]

theorem NonNegative.mul : NonNegative a → NonNegative b → NonNegative (a * b)
  | .inl ha, .inl hb => .inl (OrderedRing.mul_positive a b ha hb)
  | .inr ha, _ => .inr (by rw [ha, zero_mul])
  | _, .inr hb => .inr (by rw [hb, mul_zero])

theorem trichotomy (a : R) : Positive a ∨ a = 0 ∨ Positive (-a) := OrderedRing.trichotomy a

theorem square_positive (h : a ≠ 0) : Positive (a * a) := by
  obtain above | zero | below := trichotomy a
  · exact OrderedRing.mul_positive _ _ above above
  · contradiction
  · have := OrderedRing.mul_positive _ _ below below
    rwa [neg_mul, Ring.mul_comm, neg_mul, neg_neg] at this

theorem square_nonNegative (a : R) : NonNegative (a * a) :=
  (Classical.em (a = 0)).elim (fun h => .inr (by rw [h, mul_zero])) (.inl ∘ square_positive)

theorem number_nonNegative : ∀ n, NonNegative (number n : R)
  | 0 => .inr rfl
  | n + 1 => (number_nonNegative n).add (.inl OrderedRing.one_positive)

theorem number_positive : ∀ {n}, 0 < n → Positive (number n : R)
  | n + 1, _ => by rw [number, Ring.add_comm]; exact positive_add OrderedRing.one_positive (number_nonNegative n)

theorem cancel_positive (positive : Positive a) (h : a * b = 0) : b = 0 :=
  Classical.byContradiction fun other =>
    positive_ne_zero (OrderedRing.mul_positive _ _ positive (square_positive other)) <| by
      rw [← Ring.mul_assoc, h, zero_mul]

end Certify.Amplitudes
