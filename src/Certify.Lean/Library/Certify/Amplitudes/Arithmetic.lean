import Certify.Logic
import Certify.Amplitudes.Rings
/- First consequences of the axioms of rings and of order. -/
namespace Certify.Amplitudes

section
variable {R : Type} [Ring R]

theorem zero_add (a : R) : 0 + a = a := Ring.zero_add a
theorem add_zero (a : R) : a + 0 = a := (Ring.add_comm a 0).trans (zero_add a)
theorem add_neg (a : R) : a + -a = 0 := Ring.add_neg a
theorem one_mul (a : R) : 1 * a = a := Ring.one_mul a
theorem mul_one (a : R) : a * 1 = a := (Ring.mul_comm a 1).trans (one_mul a)

theorem add_congr {a b c d : R} (left : a = c) (right : b = d) : a + b = c + d := congr2 (fun x y : R => x + y) left right
theorem mul_congr {a b c d : R} (left : a = c) (right : b = d) : a * b = c * d := congr2 (fun x y : R => x * y) left right
theorem neg_congr {a b : R} (h : a = b) : -a = -b := congrArg (fun x : R => -x) h

theorem add_left_comm (a b c : R) : a + (b + c) = b + (a + c) :=
  (Ring.add_assoc a b c).symm.trans ((add_congr (Ring.add_comm a b) rfl).trans (Ring.add_assoc b a c))

theorem mul_left_comm (a b c : R) : a * (b * c) = b * (a * c) :=
  (Ring.mul_assoc a b c).symm.trans ((mul_congr (Ring.mul_comm a b) rfl).trans (Ring.mul_assoc b a c))

theorem add_swap (a b c d : R) : a + b + (c + d) = a + c + (b + d) :=
  (Ring.add_assoc a b (c + d)).trans ((add_congr rfl (add_left_comm b c d)).trans (Ring.add_assoc a c (b + d)).symm)

theorem mul_swap (a b c d : R) : a * b * (c * d) = a * c * (b * d) :=
  (Ring.mul_assoc a b (c * d)).trans ((mul_congr rfl (mul_left_comm b c d)).trans (Ring.mul_assoc a c (b * d)).symm)

theorem add_mul (a b c : R) : (a + b) * c = a * c + b * c :=
  (Ring.mul_comm (a + b) c).trans ((Ring.mul_add c a b).trans (add_congr (Ring.mul_comm c a) (Ring.mul_comm c b)))

theorem add_cancel (a b : R) : a + b + -b = a := (Ring.add_assoc a b (-b)).trans ((add_congr rfl (add_neg b)).trans (add_zero a))

theorem eq_neg {a b : R} (h : a + b = 0) : a = -b := (add_cancel a b).symm.trans ((add_congr h rfl).trans (zero_add (-b)))

theorem neg_neg (a : R) : -(-a) = a := (eq_neg (add_neg a)).symm
theorem neg_zero : -(0 : R) = 0 := (eq_neg (zero_add (0 : R))).symm
theorem eq_of_sub {a b : R} (h : a + -b = 0) : a = b := (eq_neg h).trans (neg_neg b)
theorem sub_of_eq {a b : R} (h : a = b) : a + -b = 0 := (add_congr h rfl).trans (add_neg b)

theorem neg_add (a b : R) : -(a + b) = -a + -b :=
  (eq_neg ((Ring.add_comm _ _).trans ((add_swap a b (-a) (-b)).trans ((add_congr (add_neg a) (add_neg b)).trans (zero_add 0))))).symm

theorem mul_zero (a : R) : a * 0 = 0 :=
  (add_cancel (a * 0) (a * 0)).symm.trans (sub_of_eq ((Ring.mul_add a 0 0).symm.trans (mul_congr rfl (zero_add 0))))

theorem zero_mul (a : R) : 0 * a = 0 := (Ring.mul_comm 0 a).trans (mul_zero a)
theorem mul_vanishing (a : R) {b : R} (h : b = 0) : a * b = 0 := (mul_congr rfl h).trans (mul_zero a)

theorem mul_neg (a b : R) : a * -b = -(a * b) :=
  eq_neg ((Ring.mul_add a (-b) b).symm.trans (mul_vanishing a ((Ring.add_comm _ _).trans (add_neg b))))

theorem neg_mul (a b : R) : -a * b = -(a * b) := (Ring.mul_comm (-a) b).trans ((mul_neg b a).trans (neg_congr (Ring.mul_comm b a)))
theorem neg_mul_neg (a b : R) : -a * -b = a * b := (neg_mul a (-b)).trans ((neg_congr (mul_neg a b)).trans (neg_neg _))

theorem number_one : (number 1 : R) = 1 := zero_add 1

theorem number_add (a b : Nat) : (number (Nat.add a b) : R) = number a + number b := by
  induction b with
  | zero => exact (add_zero _).symm
  | succ b ih => exact (add_congr ih (Eq.refl (1 : R))).trans (Ring.add_assoc _ _ _)

theorem number_mul (a b : Nat) : (number (Nat.mul a b) : R) = number a * number b := by
  induction b with
  | zero => exact (mul_zero _).symm
  | succ b ih => exact (number_add (Nat.mul a b) a).trans ((add_congr ih (mul_one _).symm).trans (Ring.mul_add _ _ _).symm)

/-- An integer is a pair of naturals, with which the kernel computes directly. -/
noncomputable def signed (up down : Nat) : R := number up + -(number down : R)

theorem signed_plus (c : Nat) : (signed c 0 : R) = number c := (add_congr rfl neg_zero).trans (add_zero _)

theorem signed_neg (a b : Nat) : (signed b a : R) = -(signed a b : R) :=
  ((neg_add _ _).trans ((add_congr rfl (neg_neg _)).trans (Ring.add_comm _ _))).symm

theorem signed_add (a b c d : Nat) : (signed (Nat.add a c) (Nat.add b d) : R) = signed a b + signed c d :=
  (add_congr (number_add a c) ((neg_congr (number_add b d)).trans (neg_add _ _))).trans (add_swap _ _ _ _)

theorem signed_scale (a c d : Nat) : (signed (Nat.mul a c) (Nat.mul a d) : R) = number a * signed c d :=
  (add_congr (number_mul a c) ((neg_congr (number_mul a d)).trans (mul_neg _ _).symm)).trans (Ring.mul_add _ _ _).symm

theorem signed_mul (a b c d : Nat) :
    (signed (Nat.add (Nat.mul a c) (Nat.mul b d)) (Nat.add (Nat.mul a d) (Nat.mul b c)) : R) = signed a b * signed c d :=
  have second : (signed (Nat.mul b d) (Nat.mul b c) : R) = -(number b : R) * signed c d :=
    (signed_neg _ _).trans ((neg_congr (signed_scale b c d)).trans (neg_mul _ _).symm)
  (signed_add _ _ _ _).trans ((add_congr (signed_scale a c d) second).trans (add_mul _ _ _).symm)

end

section
variable {R : Type} [OrderedRing R]

theorem positive_of_eq {a b : R} (h : a = b) (positive : OrderedRing.Positive b) : OrderedRing.Positive a :=
  Eq.subst (motive := fun x : R => OrderedRing.Positive x) h.symm positive

theorem nonNegative_of_eq {a b : R} (h : a = b) (known : NonNegative b) : NonNegative a :=
  Eq.subst (motive := fun x : R => NonNegative x) h.symm known

theorem positive_ne_zero {a : R} (positive : OrderedRing.Positive a) : ¬ a = 0 :=
  fun h => OrderedRing.zero_not_positive (positive_of_eq h.symm positive)

theorem positive_add {a b : R} (left : OrderedRing.Positive a) (right : NonNegative b) : OrderedRing.Positive (a + b) :=
  or_elim right (OrderedRing.add_positive a b left) (fun h => positive_of_eq ((add_congr rfl h).trans (add_zero a)) left)

theorem nonNegative_add {a b : R} (left : NonNegative a) (right : NonNegative b) : NonNegative (a + b) :=
  or_elim left (fun h => Or.inl (positive_add h right)) (fun h => nonNegative_of_eq ((add_congr h rfl).trans (zero_add b)) right)

theorem nonNegative_mul {a b : R} (left : NonNegative a) (right : NonNegative b) : NonNegative (a * b) :=
  or_elim left
    (fun ha => or_elim right (fun hb => Or.inl (OrderedRing.mul_positive a b ha hb)) (fun hb => Or.inr (mul_vanishing a hb)))
    (fun ha => Or.inr ((Ring.mul_comm a b).trans (mul_vanishing b ha)))

theorem square_cases (a : R) : OrderedRing.Positive (a * a) ∨ a = 0 :=
  or_elim (OrderedRing.trichotomy a) (fun h => Or.inl (OrderedRing.mul_positive a a h h))
    (fun rest => or_elim rest Or.inr (fun h => Or.inl (positive_of_eq (neg_mul_neg a a).symm (OrderedRing.mul_positive _ _ h h))))

theorem square_nonNegative (a : R) : NonNegative (a * a) := or_elim (square_cases a) Or.inl (fun h => Or.inr (mul_vanishing a h))

theorem number_positive (n : Nat) : OrderedRing.Positive (number (n + 1) : R) := by
  induction n with
  | zero => exact positive_of_eq number_one OrderedRing.one_positive
  | succ n ih => exact OrderedRing.add_positive _ _ ih OrderedRing.one_positive

theorem number_nonNegative (n : Nat) : NonNegative (number n : R) := by
  cases n with
  | zero => exact Or.inr rfl
  | succ n => exact Or.inl (number_positive n)

theorem positive_of_ble {n : Nat} (h : Nat.ble 1 n = true) : OrderedRing.Positive (number n : R) := by
  cases n with
  | zero => exact absurd (Nat.le_of_ble_eq_true h) (Nat.not_lt_zero 0)
  | succ n => exact number_positive n

theorem cancel_positive {a b : R} (positive : OrderedRing.Positive a) (h : a * b = 0) : b = 0 :=
  have square : a * (b * b) = 0 := (mul_left_comm a b b).trans (mul_vanishing b h)
  or_elim (square_cases b) (fun other => absurd square (positive_ne_zero (OrderedRing.mul_positive _ _ positive other))) (fun e => e)

end

end Certify.Amplitudes
