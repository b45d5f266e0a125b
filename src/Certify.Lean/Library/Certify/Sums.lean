import Certify.Basic
/-! Finite sums of numbers and of bits. -/
namespace Certify
variable {n q : Nat}

section
variable {f g : Nat → Nat}

theorem sumTo_le (h : ∀ i < n, f i ≤ g i) : sumTo f n ≤ sumTo g n := by
  induction n with
  | zero => exact Nat.le_refl 0
  | succ n ih => rw [Nat.forall_lt_succ_right] at h; exact Nat.add_le_add (ih h.1) h.2

theorem sumTo_congr (h : ∀ i < n, f i = g i) : sumTo f n = sumTo g n :=
  Nat.le_antisymm (sumTo_le fun i less => Nat.le_of_eq (h i less)) (sumTo_le fun i less => Nat.le_of_eq (h i less).symm)

@[simp] theorem sumTo_const (c n : Nat) : sumTo (fun _ => c) n = c * n := by
  induction n <;> simp [sumTo, Nat.mul_succ, *]

theorem sumTo_zero (h : ∀ i < n, f i = 0) : sumTo f n = 0 := by simp [sumTo_congr h]

theorem sumTo_add (f g : Nat → Nat) (n : Nat) : sumTo (fun i => f i + g i) n = sumTo f n + sumTo g n := by
  induction n <;> simp only [sumTo] <;> omega

theorem sumTo_mul (c : Nat) (f : Nat → Nat) (n : Nat) : sumTo (fun i => c * f i) n = c * sumTo f n := by
  induction n <;> simp [sumTo, Nat.mul_add, *]

theorem sumTo_split (f : Nat → Nat) (m n : Nat) : sumTo f (m + n) = sumTo f m + sumTo (fun i => f (m + i)) n := by
  induction n with
  | zero => rfl
  | succ n ih => rw [← Nat.add_assoc, sumTo, ih, Nat.add_assoc, sumTo]

/-- A sum with one term that may not be 0. -/
theorem sumTo_single (less : q < n) (others : ∀ i < n, i ≠ q → f i = 0) : sumTo f n = f q := by
  induction less with
  | refl => rw [sumTo, sumTo_zero fun i h => others i (Nat.lt_succ_of_lt h) (Nat.ne_of_lt h), Nat.zero_add]
  | step le ih => rw [Nat.forall_lt_succ_right] at others; rw [sumTo, ih others.1, others.2 (Nat.ne_of_gt le)]; rfl

theorem le_sumTo (f : Nat → Nat) (less : q < n) : f q ≤ sumTo f n := by
  induction less with
  | refl => exact Nat.le_add_left _ _
  | step _ ih => exact Nat.le_add_right_of_le ih
end

variable {f g : Nat → Bool}

theorem xorTo_congr (h : ∀ i < n, f i = g i) : xorTo f n = xorTo g n := by
  induction n with
  | zero => rfl
  | succ n ih => rw [Nat.forall_lt_succ_right] at h; rw [xorTo, xorTo, ih h.1, h.2]

theorem xorTo_zero (h : ∀ i < n, f i = false) : xorTo f n = false := by
  rw [xorTo_congr h]; clear h; induction n <;> simp [xorTo, *]

theorem xorTo_xor (f g : Nat → Bool) (n : Nat) : xorTo (fun i => f i ^^ g i) n = (xorTo f n ^^ xorTo g n) := by
  induction n <;> simp [xorTo, Bool.xor_left_comm, *]

theorem xorTo_split (f : Nat → Bool) (m n : Nat) : xorTo f (m + n) = (xorTo f m ^^ xorTo (fun i => f (m + i)) n) := by
  induction n with
  | zero => exact (Bool.xor_false _).symm
  | succ n ih => rw [← Nat.add_assoc, xorTo, ih, Bool.xor_assoc, xorTo]

theorem xorTo_single (less : q < n) (others : ∀ i < n, i ≠ q → f i = false) : xorTo f n = f q := by
  induction less with
  | refl => rw [xorTo, xorTo_zero fun i h => others i (Nat.lt_succ_of_lt h) (Nat.ne_of_lt h), Bool.false_xor]
  | step le ih =>
    rw [Nat.forall_lt_succ_right] at others
    rw [xorTo, ih others.1, others.2 (Nat.ne_of_gt le), Bool.xor_false]

end Certify
