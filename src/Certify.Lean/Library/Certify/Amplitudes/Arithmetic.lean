import Certify.Amplitudes.Laws
/-! The natural numbers in a ring, and the instance that lets `grind` compute in any `Ring`. -/
namespace Certify.Amplitudes

section
variable {R : Type} [Ring R]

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
  right_distrib := add_mul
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

end

variable {R : Type} [OrderedRing R] {a b : R}

theorem NonNegative.add : NonNegative a → NonNegative b → NonNegative (a + b)
  | .inl ha, hb => .inl (positive_add ha hb)
  | .inr ha, hb => by rwa [ha, zero_add]

theorem NonNegative.mul : NonNegative a → NonNegative b → NonNegative (a * b)
  | .inl ha, .inl hb => .inl (OrderedRing.mul_positive a b ha hb)
  | .inr ha, _ => .inr (by rw [ha, zero_mul])
  | _, .inr hb => .inr (by rw [hb, mul_zero])

theorem square_nonNegative (a : R) : NonNegative (a * a) :=
  (Classical.em (a = 0)).elim (fun h => .inr (by rw [h, mul_zero])) (.inl ∘ square_positive)

theorem number_nonNegative : ∀ n, NonNegative (number n : R)
  | 0 => .inr rfl
  | n + 1 => (number_nonNegative n).add (.inl OrderedRing.one_positive)

theorem number_positive : ∀ {n}, 0 < n → Positive (number n : R)
  | n + 1, _ => by rw [number, Ring.add_comm]; exact positive_add OrderedRing.one_positive (number_nonNegative n)

end Certify.Amplitudes
