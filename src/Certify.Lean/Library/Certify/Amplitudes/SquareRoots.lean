import Certify.Amplitudes.Rationals
/- Some ordered ring has the square roots of 0, ..., n. They are adjoined to the integers one at a time. -/
namespace Certify.Amplitudes

/-- `whole + root * √(m + 1)`. -/
structure Surd (R : Type) (m : Nat) where
  whole : R
  root : R

namespace Surd
variable {R : Type} [OrderedRing R] {m : Nat}

theorem same {α : Type} {k : Nat} {a b : Surd α k} : a.whole = b.whole → a.root = b.root → a = b := by
  cases a with
  | mk p q =>
    cases b with
    | mk r s => exact fun left right => congr2 (@Surd.mk α k) left right

noncomputable def times (a b : Surd R m) : Surd R m :=
  ⟨a.whole * b.whole + (number (m + 1) : R) * (a.root * b.root), a.whole * b.root + a.root * b.whole⟩

noncomputable def atoms (a b c : Surd R m) : List R := [a.whole, a.root, b.whole, b.root, c.whole, c.root, number (m + 1)]

theorem times_assoc (a b c : Surd R m) : times (times a b) c = times a (times b c) :=
  same
    (by_ring (atoms a b c) ((x0 * x2 + x6 * (x1 * x3)) * x4 + x6 * ((x0 * x3 + x1 * x2) * x5))
      (x0 * (x2 * x4 + x6 * (x3 * x5)) + x6 * (x1 * (x2 * x5 + x3 * x4))) (by decide +kernel))
    (by_ring (atoms a b c) ((x0 * x2 + x6 * (x1 * x3)) * x5 + (x0 * x3 + x1 * x2) * x4)
      (x0 * (x2 * x5 + x3 * x4) + x1 * (x2 * x4 + x6 * (x3 * x5))) (by decide +kernel))

theorem times_comm (a b : Surd R m) : times a b = times b a :=
  same (add_congr (Ring.mul_comm a.whole b.whole) (mul_congr (Eq.refl (number (m + 1) : R)) (Ring.mul_comm a.root b.root)))
    ((Ring.add_comm _ _).trans (add_congr (Ring.mul_comm a.root b.whole) (Ring.mul_comm a.whole b.root)))

theorem whole_times (c : R) (a : Surd R m) : times ⟨c, 0⟩ a = ⟨c * a.whole, c * a.root⟩ :=
  same ((add_congr (Eq.refl (c * a.whole)) (mul_vanishing (number (m + 1) : R) (zero_mul a.root))).trans (add_zero _))
    ((add_congr (Eq.refl (c * a.root)) (zero_mul a.whole)).trans (add_zero _))

theorem times_sum (a b c : Surd R m) : times a ⟨b.whole + c.whole, b.root + c.root⟩ =
    ⟨(times a b).whole + (times a c).whole, (times a b).root + (times a c).root⟩ :=
  same
    ((add_congr (Ring.mul_add a.whole b.whole c.whole)
      ((mul_congr (Eq.refl (number (m + 1) : R)) (Ring.mul_add a.root b.root c.root)).trans (Ring.mul_add _ _ _))).trans (add_swap _ _ _ _))
    ((add_congr (Ring.mul_add a.whole b.root c.root) (Ring.mul_add a.root b.whole c.whole)).trans (add_swap _ _ _ _))

end Surd

noncomputable instance surdRing {R : Type} [OrderedRing R] {m : Nat} : Ring (Surd R m) where
  add := fun a b => ⟨a.whole + b.whole, a.root + b.root⟩
  mul := Surd.times
  neg := fun a => ⟨-a.whole, -a.root⟩
  zero := ⟨0, 0⟩
  one := ⟨1, 0⟩
  add_assoc := fun a b c => Surd.same (Ring.add_assoc a.whole b.whole c.whole) (Ring.add_assoc a.root b.root c.root)
  add_comm := fun a b => Surd.same (Ring.add_comm a.whole b.whole) (Ring.add_comm a.root b.root)
  zero_add := fun a => Surd.same (zero_add a.whole) (zero_add a.root)
  add_neg := fun a => Surd.same (add_neg a.whole) (add_neg a.root)
  mul_assoc := Surd.times_assoc
  mul_comm := Surd.times_comm
  one_mul := fun a => (Surd.whole_times (1 : R) a).trans (Surd.same (one_mul a.whole) (one_mul a.root))
  mul_add := Surd.times_sum

namespace Surd
variable {R : Type} [OrderedRing R] {m : Nat}

/-- Plainly positive: no part is negative, and one is not zero. -/
def Plain (z : Surd R m) : Prop := NonNegative z.whole ∧ NonNegative z.root ∧ OrderedRing.Positive (z.whole + z.root)

def IsPositive (z : Surd R m) : Prop := ∃ c : Surd R m, Plain c ∧ Plain (c * z)

theorem plain_of_eq {y z : Surd R m} (h : y = z) (plain : Plain z) : Plain y := Eq.subst (motive := fun a : Surd R m => Plain a) h.symm plain

theorem plain_whole {a : R} (h : OrderedRing.Positive a) : Plain (⟨a, 0⟩ : Surd R m) := ⟨Or.inl h, Or.inr rfl, positive_of_eq (add_zero a) h⟩

theorem neg_whole (a : R) : -(@Surd.mk R m a 0) = @Surd.mk R m (-a) 0 := congrArg (@Surd.mk R m (-a)) neg_zero

theorem whole_mul (a b : R) : @Surd.mk R m a 0 * @Surd.mk R m b 0 = @Surd.mk R m (a * b) 0 :=
  (whole_times a (@Surd.mk R m b 0)).trans (congrArg (@Surd.mk R m (a * b)) (mul_zero a))

theorem plain_root {a b : R} (left : NonNegative a) (right : OrderedRing.Positive b) : Plain (⟨a, b⟩ : Surd R m) :=
  ⟨left, Or.inl right, positive_of_eq (Ring.add_comm a b) (positive_add right left)⟩

theorem plain_add {y z : Surd R m} (left : Plain y) (right : Plain z) : Plain (y + z) :=
  ⟨nonNegative_add left.1 right.1, nonNegative_add left.2.1 right.2.1,
    positive_of_eq (add_swap y.whole z.whole y.root z.root) (OrderedRing.add_positive _ _ left.2.2 right.2.2)⟩

theorem plain_mul {y z : Surd R m} (left : Plain y) (right : Plain z) : Plain (y * z) :=
  have roots : NonNegative (y.root * z.root) := nonNegative_mul left.2.1 right.2.1
  have parts : (times y z).whole + (times y z).root = (y.whole + y.root) * (z.whole + z.root) + (number m : R) * (y.root * z.root) :=
    by_ring [y.whole, y.root, z.whole, z.root, (number m : R)] (x0 * x2 + (x4 + Formula.one) * (x1 * x3) + (x0 * x3 + x1 * x2))
      ((x0 + x1) * (x2 + x3) + x4 * (x1 * x3)) (by decide +kernel)
  ⟨nonNegative_add (nonNegative_mul left.1 right.1) (nonNegative_mul (number_nonNegative (m + 1)) roots),
    nonNegative_add (nonNegative_mul left.1 right.2.1) (nonNegative_mul left.2.1 right.1),
    positive_of_eq parts (positive_add (OrderedRing.mul_positive _ _ left.2.2 right.2.2) (nonNegative_mul (number_nonNegative m) roots))⟩

theorem positive_of_plain {z : Surd R m} (h : Plain z) : IsPositive z := ⟨z, h, plain_mul h h⟩

theorem positive_sum (y z : Surd R m) (left : IsPositive y) (right : IsPositive z) : IsPositive (y + z) :=
  Exists.elim left (fun c l => Exists.elim right (fun d r => ⟨c * d, plain_mul l.1 r.1,
    plain_of_eq (by_ring [c, d, y, z] (x0 * x1 * (x2 + x3)) (x1 * (x0 * x2) + x0 * (x1 * x3)) (by decide +kernel))
      (plain_add (plain_mul r.1 l.2) (plain_mul l.1 r.2))⟩))

theorem positive_times (y z : Surd R m) (left : IsPositive y) (right : IsPositive z) : IsPositive (y * z) :=
  Exists.elim left (fun c l => Exists.elim right (fun d r => ⟨c * d, plain_mul l.1 r.1, plain_of_eq (mul_swap c d y z) (plain_mul l.2 r.2)⟩))

theorem not_positive_zero : ¬ IsPositive (0 : Surd R m) :=
  fun h => Exists.elim h (fun c plain => positive_ne_zero (plain_of_eq (mul_zero c).symm plain.2).2.2 (zero_add (0 : R)))

def Signed (z : Surd R m) : Prop := IsPositive z ∨ z = 0 ∨ IsPositive (-z)

/-- `k + 1` is the square of a fraction. -/
def IsRatio (S : Type) [OrderedRing S] (k : Nat) : Prop := ∃ q : Ratio S, q.top * q.top = (number (k + 1) : S) * (q.bottom * q.bottom)

/-- With parts of opposite signs, the product with the conjugate lies in `R`, and has the sign. -/
theorem signed_mixed (irrational : ¬ IsRatio R m) {a b : R} (left : NonNegative a) (right : OrderedRing.Positive (-b)) : Signed (⟨a, b⟩ : Surd R m) :=
  have conjugate : Plain (⟨a, -b⟩ : Surd R m) := plain_root left right
  have norm : times (⟨a, -b⟩ : Surd R m) ⟨a, b⟩ = @Surd.mk R m (a * a + -((number (m + 1) : R) * (-b * -b))) 0 :=
    same (by_ring [a, b, (number (m + 1) : R)] (x0 * x0 + x2 * (-x1 * x1)) (x0 * x0 + -(x2 * (-x1 * -x1))) (by decide +kernel))
      (by_ring [a, b] (x0 * x1 + -x1 * x0) Formula.zero (by decide +kernel))
  or_elim (OrderedRing.trichotomy (a * a + -((number (m + 1) : R) * (-b * -b))))
    (fun above => Or.inl ⟨⟨a, -b⟩, conjugate, plain_of_eq norm (plain_whole above)⟩)
    (fun rest => or_elim rest
      (fun vanishes => False.elim (irrational ⟨⟨a, -b, right⟩, eq_of_sub vanishes⟩))
      (fun below => Or.inr (Or.inr ⟨⟨a, -b⟩, conjugate,
        plain_of_eq ((mul_neg (⟨a, -b⟩ : Surd R m) ⟨a, b⟩).trans ((neg_congr norm).trans (neg_whole _))) (plain_whole below)⟩)))

theorem signed_right (irrational : ¬ IsRatio R m) (z : Surd R m) : NonNegative z.whole → Signed z := by
  cases z with
  | mk a b =>
    exact fun (left : NonNegative a) => or_elim (OrderedRing.trichotomy b)
      (fun above => Or.inl (positive_of_plain (plain_root left above)))
      (fun rest => or_elim rest
        (fun (vanishes : b = 0) => or_elim left
          (fun above => Or.inl (positive_of_plain (plain_of_eq (z := ⟨a, 0⟩) (same rfl vanishes) (plain_whole above))))
          (fun nothing => Or.inr (Or.inl (same nothing vanishes))))
        (signed_mixed irrational left))

theorem signed_all (irrational : ¬ IsRatio R m) (z : Surd R m) : Signed z :=
  or_elim (OrderedRing.trichotomy z.whole) (fun above => signed_right irrational z (Or.inl above))
    (fun rest => or_elim rest (fun vanishes => signed_right irrational z (Or.inr vanishes))
      (fun below => or_elim (signed_right irrational (-z) (Or.inl below)) (fun h => Or.inr (Or.inr h))
        (fun other => or_elim other
          (fun h => Or.inr (Or.inl ((neg_neg z).symm.trans ((neg_congr h).trans neg_zero))))
          (fun h => Or.inl (Eq.subst (motive := fun a : Surd R m => IsPositive a) (neg_neg z) h)))))

@[reducible] noncomputable def ordered (irrational : ¬ IsRatio R m) : OrderedRing (Surd R m) :=
  @OrderedRing.mk (Surd R m) surdRing IsPositive (positive_of_plain (plain_whole (OrderedRing.one_positive (R := R)))) not_positive_zero
    positive_sum positive_times (signed_all irrational)

theorem number_eq (n : Nat) : (number n : Surd R m) = ⟨number n, 0⟩ := by
  induction n with
  | zero => exact rfl
  | succ n ih => exact (add_congr ih (Eq.refl (1 : Surd R m))).trans (same rfl (zero_add (0 : R)))

end Surd

def HasRoots (R : Type) [Ring R] (n : Nat) : Prop := ∃ root : Nat → R, ∀ r, r ≤ n → root r * root r = number r

theorem roots_carried {R S : Type} [Ring R] [Ring S] (f : R → S) (products : ∀ a b, f a * f b = f (a * b)) (numbers : ∀ n, (number n : S) = f (number n))
    {n : Nat} (h : HasRoots R n) : HasRoots S n :=
  Exists.elim h (fun root squares => ⟨fun r => f (root r), fun r within => (products _ _).trans ((congrArg f (squares r within)).trans (numbers r).symm)⟩)

theorem roots_extended {R : Type} [Ring R] {n : Nat} (h : HasRoots R n) (s : R) (square : s * s = number (n + 1)) : HasRoots R (n + 1) :=
  Exists.elim h (fun root squares => ⟨fun r => pick (Nat.ble r n) (root r) s, fun r within => pick_cases (fun a : R => a * a = number r)
    (fun old => squares r (Nat.le_of_ble_eq_true old))
    (fun fresh => square.trans (congrArg number (Nat.le_antisymm (n := n + 1) (m := r) (lt_of_ble_false fresh) within)))⟩)

theorem Fraction.whole_times {R : Type} [OrderedRing R] (a b : R) :
    Fraction.of (Fraction.whole a) * Fraction.of (Fraction.whole b) = Fraction.of (Fraction.whole (a * b)) :=
  Fraction.sound (Fraction.times (Fraction.whole a) (Fraction.whole b)) (Fraction.whole (a * b)) (mul_congr (Eq.refl (a * b)) (one_mul (1 : R)).symm)

theorem roots_in_fractions {R : Type} [OrderedRing R] {n : Nat} (h : HasRoots R n) : HasRoots (Fraction R) n :=
  roots_carried (S := Fraction R) (fun a : R => Fraction.of (Fraction.whole a)) Fraction.whole_times Fraction.number_eq h

theorem next_root {R : Type} [OrderedRing R] {n : Nat} (h : HasRoots R n) : ∃ (S : Type) (_ : OrderedRing S), HasRoots S (n + 1) :=
  or_elim (Classical.em (Surd.IsRatio R n))
    (fun ratio => Exists.elim ratio (fun q square => ⟨Fraction R, fractionOrderedRing, roots_extended (roots_in_fractions h) (Fraction.of q)
      ((Fraction.sound (Fraction.times q q) (Fraction.whole (number (n + 1) : R)) ((mul_one (q.top * q.top)).trans square)).trans (Fraction.number_eq (n + 1)).symm)⟩))
    (fun irrational =>
      have carried : HasRoots (Surd R n) n := roots_carried (S := Surd R n) (fun a : R => @Surd.mk R n a 0) Surd.whole_mul Surd.number_eq h
      have square : Surd.times (⟨0, 1⟩ : Surd R n) ⟨0, 1⟩ = @Surd.mk R n (number (n + 1)) 0 := Surd.same
        (by_ring [(number (n + 1) : R)] (Formula.zero * Formula.zero + x0 * (Formula.one * Formula.one)) x0 (by decide +kernel))
        ((add_congr (zero_mul (1 : R)) (mul_zero (1 : R))).trans (zero_add 0))
      ⟨Surd R n, Surd.ordered irrational, roots_extended carried ⟨0, 1⟩ (square.trans (Surd.number_eq (n + 1)).symm)⟩)

theorem some_roots (n : Nat) : ∃ (R : Type) (_ : OrderedRing R), HasRoots R n := by
  induction n with
  | zero => exact ⟨Integer, integerOrderedRing, fun _ => 0, fun r within => (mul_zero (0 : Integer)).trans (congrArg number (Nat.eq_zero_of_le_zero within).symm)⟩
  | succ n ih => exact Exists.elim ih (fun R found => Exists.elim found (fun ordered roots => @next_root R ordered n roots))

/-- To show `goal`, one may assume an ordered ring with the square roots of 0, ..., n and an inverse of `denominator`. -/
theorem with_roots {goal : Prop} (n denominator : Nat) (positive : Nat.ble 1 denominator = true)
    (h : ∀ (R : Type) [OrderedRing R] (root : Nat → R) (u : R), (∀ r, r ≤ n → root r * root r = number r) → u * number denominator = 1 → goal) : goal :=
  Exists.elim (some_roots n) (fun R found => Exists.elim found (fun ordered roots =>
    Exists.elim (@roots_in_fractions R ordered n roots) (fun root squares =>
      Exists.elim (@Fraction.exists_inverse R ordered denominator positive) (fun u inverse => h (Fraction R) root u squares inverse.2))))

end Certify.Amplitudes
