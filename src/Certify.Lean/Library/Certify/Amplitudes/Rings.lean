import Certify.Basic
/- The numbers that the theorems on amplitudes and polynomials range over. -/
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

instance ringZero {R : Type} [Ring R] : OfNat R (nat_lit 0) := ⟨Ring.zero⟩
instance ringOne {R : Type} [Ring R] : OfNat R (nat_lit 1) := ⟨Ring.one⟩

/-- An ordered commutative ring, such as the real numbers with `Positive a` for `0 < a`. -/
class OrderedRing (R : Type) extends Ring R where
  Positive : R → Prop
  one_positive : Positive one
  zero_not_positive : ¬ Positive zero
  add_positive : ∀ a b : R, Positive a → Positive b → Positive (a + b)
  mul_positive : ∀ a b : R, Positive a → Positive b → Positive (a * b)
  trichotomy : ∀ a : R, Positive a ∨ a = zero ∨ Positive (-a)

def NonNegative {R : Type} [OrderedRing R] (a : R) : Prop := OrderedRing.Positive a ∨ a = 0

/-- `1 + ... + 1`. -/
noncomputable def number {R : Type} [Ring R] : Nat → R
  | 0 => 0
  | n + 1 => number n + 1

/-- Entry `i` of a list, counted from 0, or `fallback` past its end. -/
noncomputable def item {α : Type} (fallback : α) : List α → Nat → α
  | [], _ => fallback
  | a :: _, 0 => a
  | _ :: l, i + 1 => item fallback l i

/- Polynomials with integer coefficients -/

/-- `plus 3 [0, 0, 5]` is 3 x₀² x₅, and `minus 2 []` is -2. A list of terms is their sum. -/
inductive Term where
  | plus (coefficient : Nat) (unknowns : List Nat) : Term
  | minus (coefficient : Nat) (unknowns : List Nat) : Term

noncomputable def monomial {R : Type} [Ring R] (x : Nat → R) : List Nat → R
  | [] => 1
  | v :: rest => x v * monomial x rest

noncomputable def value {R : Type} [Ring R] (x : Nat → R) : List Term → R
  | [] => 0
  | Term.plus c unknowns :: rest => number c * monomial x unknowns + value x rest
  | Term.minus c unknowns :: rest => -(number c : R) * monomial x unknowns + value x rest

inductive Relation where
  | isZero : Relation
  | isNonNegative : Relation
  | isPositive : Relation

def Holds {R : Type} [OrderedRing R] (a : R) : Relation → Prop
  | Relation.isZero => a = 0
  | Relation.isNonNegative => NonNegative a
  | Relation.isPositive => OrderedRing.Positive a

structure Constraint where
  relation : Relation
  polynomial : List Term

/-- The point `x` meets every equation and inequality of the system. -/
def Solves {R : Type} [OrderedRing R] (x : Nat → R) (system : List Constraint) : Prop :=
  ∀ c, Mem c system → Holds (value x c.polynomial) c.relation

end Certify.Amplitudes
