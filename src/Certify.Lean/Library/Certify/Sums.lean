import Certify.Logic
/- Finite sums of numbers and of bits. -/
namespace Certify

theorem sumTo_le {f g : Nat → Nat} {n : Nat} : (∀ i, i < n → f i ≤ g i) → sumTo f n ≤ sumTo g n := by
  induction n with
  | zero => exact fun _ => Nat.le_refl 0
  | succ n ih => exact fun h => Nat.add_le_add (ih (fun i less => h i (Nat.le_succ_of_le less))) (h n (Nat.lt_succ_self n))

theorem sumTo_congr {f g : Nat → Nat} {n : Nat} (h : ∀ i, i < n → f i = g i) : sumTo f n = sumTo g n :=
  Nat.le_antisymm (sumTo_le (fun i less => Nat.le_of_eq (h i less))) (sumTo_le (fun i less => Nat.le_of_eq (h i less).symm))

theorem sumTo_const (c n : Nat) : sumTo (fun _ => c) n = c * n := by
  induction n with
  | zero => exact rfl
  | succ n ih => exact congrArg (fun x => x + c) ih

theorem sumTo_zero {f : Nat → Nat} {n : Nat} (h : ∀ i, i < n → f i = 0) : sumTo f n = 0 :=
  (sumTo_congr h).trans ((sumTo_const 0 n).trans (Nat.zero_mul n))

theorem sumTo_add (f g : Nat → Nat) (n : Nat) : sumTo (fun i => f i + g i) n = sumTo f n + sumTo g n := by
  induction n with
  | zero => exact rfl
  | succ n ih => exact (congrArg (fun x => x + (f n + g n)) ih).trans (add_add _ _ _ _)

theorem sumTo_mul (c : Nat) (f : Nat → Nat) (n : Nat) : sumTo (fun i => c * f i) n = c * sumTo f n := by
  induction n with
  | zero => exact rfl
  | succ n ih => exact (congrArg (fun x => x + c * f n) ih).trans (Nat.mul_add _ _ _).symm

theorem sumTo_swap (f : Nat → Nat → Nat) (m n : Nat) :
    sumTo (fun i => sumTo (f i) m) n = sumTo (fun j => sumTo (fun i => f i j) n) m := by
  induction n with
  | zero => exact (sumTo_zero (f := fun _ => 0) (n := m) (fun _ _ => rfl)).symm
  | succ n ih =>
    exact (congrArg (fun x => x + sumTo (f n) m) ih).trans (sumTo_add (fun j => sumTo (fun i => f i j) n) (f n) m).symm

theorem sumTo_split (f : Nat → Nat) (m n : Nat) : sumTo f (m + n) = sumTo f m + sumTo (fun i => f (m + i)) n := by
  induction n with
  | zero => exact rfl
  | succ n ih => exact (congrArg (fun x => x + f (m + n)) ih).trans (Nat.add_assoc _ _ _)

/-- A sum with one term that may not be 0. -/
theorem sumTo_single {f : Nat → Nat} {q n : Nat} : q < n → (∀ i, i < n → ¬ i = q → f i = 0) → sumTo f n = f q := by
  induction n with
  | zero => exact fun h => absurd h (Nat.not_lt_zero q)
  | succ n ih =>
    intro less others
    show sumTo f n + f n = f q
    refine or_elim (lt_succ_cases less) (fun last => ?_) (fun earlier => ?_)
    · have rest : sumTo f n = 0 :=
        sumTo_zero (fun i h => others i (Nat.le_succ_of_le h) (fun e => Nat.ne_of_lt h (e.trans last)))
      exact (congr2 Nat.add rest (congrArg f last.symm)).trans (Nat.zero_add _)
    · exact congr2 Nat.add (ih earlier (fun i h => others i (Nat.le_succ_of_le h)))
        (others n (Nat.lt_succ_self n) (fun e => Nat.ne_of_lt earlier e.symm))

theorem le_sumTo (f : Nat → Nat) {q n : Nat} : q < n → f q ≤ sumTo f n := by
  induction n with
  | zero => exact fun h => absurd h (Nat.not_lt_zero q)
  | succ n ih =>
    exact fun less => or_elim (lt_succ_cases less)
      (fun last => Nat.le_trans (Nat.le_of_eq (congrArg f last)) (Nat.le_add_left (f n) (sumTo f n)))
      (fun earlier => Nat.le_trans (ih earlier) (Nat.le_add_right (sumTo f n) (f n)))

theorem xorTo_congr {f g : Nat → Bool} {n : Nat} : (∀ i, i < n → f i = g i) → xorTo f n = xorTo g n := by
  induction n with
  | zero => exact fun _ => rfl
  | succ n ih => exact fun h => congr2 xor (ih (fun i less => h i (Nat.le_succ_of_le less))) (h n (Nat.lt_succ_self n))

theorem xorTo_zero {f : Nat → Bool} {n : Nat} : (∀ i, i < n → f i = false) → xorTo f n = false := by
  induction n with
  | zero => exact fun _ => rfl
  | succ n ih => exact fun h => congr2 xor (ih (fun i less => h i (Nat.le_succ_of_le less))) (h n (Nat.lt_succ_self n))

theorem xorTo_xor (f g : Nat → Bool) (n : Nat) : xorTo (fun i => xor (f i) (g i)) n = xor (xorTo f n) (xorTo g n) := by
  induction n with
  | zero => exact rfl
  | succ n ih => exact (congrArg (fun x => xor x (xor (f n) (g n))) ih).trans (xor_xor _ _ _ _)

theorem xorTo_split (f : Nat → Bool) (m n : Nat) : xorTo f (m + n) = xor (xorTo f m) (xorTo (fun i => f (m + i)) n) := by
  induction n with
  | zero => exact (xor_false _).symm
  | succ n ih => exact (congrArg (fun x => xor x (f (m + n))) ih).trans (xor_assoc _ _ _)

theorem xorTo_single {f : Nat → Bool} {q n : Nat} : q < n → (∀ i, i < n → ¬ i = q → f i = false) → xorTo f n = f q := by
  induction n with
  | zero => exact fun h => absurd h (Nat.not_lt_zero q)
  | succ n ih =>
    intro less others
    show xor (xorTo f n) (f n) = f q
    refine or_elim (lt_succ_cases less) (fun last => ?_) (fun earlier => ?_)
    · have rest : xorTo f n = false :=
        xorTo_zero (fun i h => others i (Nat.le_succ_of_le h) (fun e => Nat.ne_of_lt h (e.trans last)))
      exact congr2 xor rest (congrArg f last.symm)
    · exact (congr2 xor (ih earlier (fun i h => others i (Nat.le_succ_of_le h)))
        (others n (Nat.lt_succ_self n) (fun e => Nat.ne_of_lt earlier e.symm))).trans (xor_false _)

end Certify
