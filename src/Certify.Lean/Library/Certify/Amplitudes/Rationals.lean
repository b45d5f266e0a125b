import Certify.Amplitudes.Integers
import Certify.Amplitudes.Identities
/- The rationals are an ordered ring with every 1 / n. Over them, a theorem can exhibit a code or a solution outright. -/
namespace Certify.Amplitudes

structure Ratio (R : Type) [OrderedRing R] where
  top : R
  bottom : R
  positive : OrderedRing.Positive bottom

def SameRatio (R : Type) [OrderedRing R] (a b : Ratio R) : Prop := a.top * b.bottom = b.top * a.bottom

def Fraction (R : Type) [OrderedRing R] : Type := Quot (SameRatio R)

namespace Fraction
variable {R : Type} [OrderedRing R]

def of (a : Ratio R) : Fraction R := Quot.mk (SameRatio R) a

theorem sound (a b : Ratio R) (h : a.top * b.bottom = b.top * a.bottom) : of a = of b := Quot.sound (r := SameRatio R) h

theorem laws₁ {p : Fraction R → Prop} (h : ∀ a, p (of a)) : ∀ z, p z := @Quot.ind _ (SameRatio R) p h

theorem laws₂ {p : Fraction R → Fraction R → Prop} (h : ∀ a b, p (of a) (of b)) : ∀ y z, p y z :=
  laws₁ (p := fun y => ∀ z, p y z) (fun a => laws₁ (h a))

theorem laws₃ {p : Fraction R → Fraction R → Fraction R → Prop} (h : ∀ a b c, p (of a) (of b) (of c)) : ∀ x y z, p x y z :=
  laws₁ (p := fun x => ∀ y z, p x y z) (fun a => laws₂ (h a))

def lift {α : Type} (f : Ratio R → α) (respects : ∀ a b : Ratio R, a.top * b.bottom = b.top * a.bottom → f a = f b) (z : Fraction R) : α :=
  @Quot.lift _ (SameRatio R) α f respects z

def liftCommutative (f : Ratio R → Ratio R → Ratio R) (comm : ∀ a b, of (f a b) = of (f b a))
    (respects : ∀ p a b : Ratio R, a.top * b.bottom = b.top * a.bottom → of (f p a) = of (f p b)) (y z : Fraction R) : Fraction R :=
  lift (fun p => lift (fun a => of (f p a)) (respects p) z)
    (fun a b h => laws₁ (p := fun w => lift (fun p => of (f a p)) (respects a) w = lift (fun p => of (f b p)) (respects b) w)
      (fun p => (comm a p).trans ((respects p a b h).trans (comm p b))) z) y

def whole (a : R) : Ratio R := ⟨a, 1, OrderedRing.one_positive⟩

def sum (a b : Ratio R) : Ratio R := ⟨a.top * b.bottom + b.top * a.bottom, a.bottom * b.bottom, OrderedRing.mul_positive _ _ a.positive b.positive⟩

def times (a b : Ratio R) : Ratio R := ⟨a.top * b.top, a.bottom * b.bottom, OrderedRing.mul_positive _ _ a.positive b.positive⟩

def opposite (a : Ratio R) : Ratio R := ⟨-a.top, a.bottom, a.positive⟩

def atoms (a b c : Ratio R) : List R := [a.top, a.bottom, b.top, b.bottom, c.top, c.bottom]

theorem sum_comm (a b : Ratio R) : of (sum a b) = of (sum b a) := sound (sum a b) (sum b a) (mul_congr (Ring.add_comm _ _) (Ring.mul_comm _ _))

theorem times_comm (a b : Ratio R) : of (times a b) = of (times b a) := sound (times a b) (times b a) (mul_congr (Ring.mul_comm _ _) (Ring.mul_comm _ _))

theorem sum_respects (p a b : Ratio R) (h : a.top * b.bottom = b.top * a.bottom) : of (sum p a) = of (sum p b) :=
  have expand : ∀ c d : Ratio R, (sum p c).top * (sum p d).bottom = p.top * p.bottom * (c.bottom * d.bottom) + p.bottom * p.bottom * (c.top * d.bottom) :=
    fun c d => by_ring (atoms p c d) ((x0 * x3 + x2 * x1) * (x1 * x5)) (x0 * x1 * (x3 * x5) + x1 * x1 * (x2 * x5)) (by decide +kernel)
  sound (sum p a) (sum p b) ((expand a b).trans ((add_congr (mul_congr rfl (Ring.mul_comm _ _)) (mul_congr rfl h)).trans (expand b a).symm))

theorem times_respects (p a b : Ratio R) (h : a.top * b.bottom = b.top * a.bottom) : of (times p a) = of (times p b) :=
  sound (times p a) (times p b) ((mul_swap p.top a.top p.bottom b.bottom).trans ((mul_congr rfl h).trans (mul_swap p.top p.bottom b.top a.bottom)))

theorem opposite_respects (a b : Ratio R) (h : a.top * b.bottom = b.top * a.bottom) : of (opposite a) = of (opposite b) :=
  sound (opposite a) (opposite b) ((neg_mul a.top b.bottom).trans ((neg_congr h).trans (neg_mul b.top a.bottom).symm))

theorem positive_respects (a b : Ratio R) (h : a.top * b.bottom = b.top * a.bottom) (positive : OrderedRing.Positive a.top) : OrderedRing.Positive b.top :=
  have product : OrderedRing.Positive (b.top * a.bottom) := positive_of_eq h.symm (OrderedRing.mul_positive _ _ positive b.positive)
  have opposed : NonNegative (-b.top) → OrderedRing.Positive b.top := fun other => absurd
    ((add_congr rfl (neg_mul b.top a.bottom)).trans (add_neg _)) (positive_ne_zero (positive_add product (nonNegative_mul other (Or.inl a.positive))))
  or_elim (OrderedRing.trichotomy b.top) (fun e => e)
    (fun rest => opposed (or_elim rest (fun e => Or.inr ((neg_congr e).trans neg_zero)) Or.inl))

theorem sum_assoc (a b c : Ratio R) : of (sum (sum a b) c) = of (sum a (sum b c)) := sound (sum (sum a b) c) (sum a (sum b c))
  (by_ring (atoms a b c) (((x0 * x3 + x2 * x1) * x5 + x4 * (x1 * x3)) * (x1 * (x3 * x5)))
    ((x0 * (x3 * x5) + (x2 * x5 + x4 * x3) * x1) * (x1 * x3 * x5)) (by decide +kernel))

theorem times_sum (a b c : Ratio R) : of (times a (sum b c)) = of (sum (times a b) (times a c)) := sound (times a (sum b c)) (sum (times a b) (times a c))
  (by_ring (atoms a b c) (x0 * (x2 * x5 + x4 * x3) * (x1 * x3 * (x1 * x5)))
    ((x0 * x2 * (x1 * x5) + x0 * x4 * (x1 * x3)) * (x1 * (x3 * x5))) (by decide +kernel))

theorem zero_sum (a : Ratio R) : of (sum (whole 0) a) = of a :=
  sound (sum (whole 0) a) a (mul_congr ((add_congr (zero_mul a.bottom) (mul_one a.top)).trans (zero_add _)) (one_mul a.bottom).symm)

theorem eq_zero (a : Ratio R) (h : a.top = 0) : of a = of (whole (0 : R)) := sound a (whole 0) ((mul_one a.top).trans (h.trans (zero_mul a.bottom).symm))

end Fraction

instance fractionOrderedRing {R : Type} [OrderedRing R] : OrderedRing (Fraction R) where
  add := Fraction.liftCommutative Fraction.sum Fraction.sum_comm Fraction.sum_respects
  mul := Fraction.liftCommutative Fraction.times Fraction.times_comm Fraction.times_respects
  neg := Fraction.lift (fun a => Fraction.of (Fraction.opposite a)) Fraction.opposite_respects
  zero := Fraction.of (Fraction.whole 0)
  one := Fraction.of (Fraction.whole 1)
  add_assoc := Fraction.laws₃ Fraction.sum_assoc
  add_comm := Fraction.laws₂ Fraction.sum_comm
  zero_add := Fraction.laws₁ Fraction.zero_sum
  add_neg := Fraction.laws₁ (fun a => Fraction.eq_zero (Fraction.sum a (Fraction.opposite a)) ((add_congr rfl (neg_mul a.top a.bottom)).trans (add_neg _)))
  mul_assoc := Fraction.laws₃ (fun a b c => Fraction.sound (Fraction.times (Fraction.times a b) c) (Fraction.times a (Fraction.times b c))
    (mul_congr (Ring.mul_assoc a.top b.top c.top) (Ring.mul_assoc a.bottom b.bottom c.bottom).symm))
  mul_comm := Fraction.laws₂ Fraction.times_comm
  one_mul := Fraction.laws₁ (fun a => Fraction.sound (Fraction.times (Fraction.whole 1) a) a (mul_congr (one_mul a.top) (one_mul a.bottom).symm))
  mul_add := Fraction.laws₃ Fraction.times_sum
  Positive := Fraction.lift (fun a => OrderedRing.Positive a.top)
    (fun a b h => propext ⟨Fraction.positive_respects a b h, Fraction.positive_respects b a h.symm⟩)
  one_positive := OrderedRing.one_positive (R := R)
  zero_not_positive := OrderedRing.zero_not_positive (R := R)
  add_positive := Fraction.laws₂ (fun a b (left : OrderedRing.Positive a.top) (right : OrderedRing.Positive b.top) =>
    OrderedRing.add_positive (a.top * b.bottom) (b.top * a.bottom) (OrderedRing.mul_positive _ _ left b.positive) (OrderedRing.mul_positive _ _ right a.positive))
  mul_positive := Fraction.laws₂ (fun a b => OrderedRing.mul_positive a.top b.top)
  trichotomy := Fraction.laws₁ (fun a => or_elim (OrderedRing.trichotomy a.top) Or.inl
    (fun rest => Or.inr (or_elim rest (fun h => Or.inl (Fraction.eq_zero a h)) Or.inr)))

theorem Fraction.number_eq {R : Type} [OrderedRing R] (n : Nat) : (number n : Fraction R) = Fraction.of (Fraction.whole (number n : R)) := by
  induction n with
  | zero => exact rfl
  | succ n ih =>
    exact (add_congr ih (Eq.refl (1 : Fraction R))).trans (Fraction.sound (Fraction.sum (Fraction.whole (number n : R)) (Fraction.whole 1)) (Fraction.whole (number n + 1))
      (mul_congr (add_congr (mul_one (number n : R)) (mul_one (1 : R))) (mul_one (1 : R)).symm))

theorem Fraction.exists_inverse {R : Type} [OrderedRing R] (n : Nat) (h : Nat.ble 1 n = true) : ∃ u : Fraction R, OrderedRing.Positive u ∧ u * number n = 1 :=
  ⟨Fraction.of ⟨1, number n, positive_of_ble h⟩, OrderedRing.one_positive (R := R), (mul_congr rfl (Fraction.number_eq n)).trans
    (Fraction.sound (Fraction.times ⟨1, number n, positive_of_ble h⟩ (Fraction.whole (number n : R))) (Fraction.whole 1) (Ring.mul_assoc (1 : R) (number n) 1))⟩

abbrev Rational : Type := Fraction Integer

end Certify.Amplitudes
