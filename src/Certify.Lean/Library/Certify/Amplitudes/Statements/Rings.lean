/-! The numbers that the theorems on amplitudes and polynomials range over. Read `R` as the real numbers. -/
namespace Certify.Amplitudes

/-- A commutative ring with 1. -/
class Ring (R : Type) extends Add R, Mul R, Neg R where
  zero : R
  one : R
  add_assoc : ∀ a b c : R, a + b + c = a + (b + c)
  add_comm : ∀ a b : R, a + b = b + a
  zero_add : ∀ a : R, zero + a = a
  add_neg : ∀ a : R, a + -a = zero
  mul_assoc : ∀ a b c : R, a * b * c = a * (b * c)
  mul_comm : ∀ a b : R, a * b = b * a
  one_mul : ∀ a : R, one * a = a
  mul_add : ∀ a b c : R, a * (b + c) = a * b + a * c

/-- An ordered commutative ring, such as the real numbers with `Positive a` for `0 < a`. -/
class OrderedRing (R : Type) extends Ring R where
  Positive : R → Prop
  one_positive : Positive one
  zero_not_positive : ¬ Positive zero
  add_positive : ∀ a b : R, Positive a → Positive b → Positive (a + b)
  mul_positive : ∀ a b : R, Positive a → Positive b → Positive (a * b)
  trichotomy : ∀ a : R, Positive a ∨ a = zero ∨ Positive (-a)

export OrderedRing (Positive)

variable {R : Type}

instance [Ring R] : OfNat R (nat_lit 0) := ⟨Ring.zero⟩
instance [Ring R] : OfNat R (nat_lit 1) := ⟨Ring.one⟩

def NonNegative [OrderedRing R] (a : R) : Prop := Positive a ∨ a = 0

/-- `1 + ... + 1`. -/
def number [Ring R] : Nat → R
  | 0 => 0
  | n + 1 => number n + 1

/-- A power of `ω`. -/
def toThe [Mul R] [OfNat R 1] (ω : R) : Nat → R
  | 0 => 1
  | e + 1 => toThe ω e * ω

end Certify.Amplitudes
