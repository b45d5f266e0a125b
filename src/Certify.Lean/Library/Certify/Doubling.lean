import Certify.Enumeration
import Certify.Letters
/- An operator as a codeword of length `3 n`: its X part, its Z part and their sum. That doubles its weight. -/
namespace Certify.Enumeration

noncomputable def triples (n count : Nat) : Matrix := @Nat.rec (fun _ => Matrix) [] (fun q rest => [q, n + q, n + n + q] :: rest) count

/-- The checks of those codewords. -/
noncomputable def doubledChecks (n : Nat) (h : Matrix) : Matrix := append (swapped n h) (triples n n)

def double (n : Nat) (p : Bits) : Bits := fun c => xor (p c) (Nat.ble (n + n) c && (!Nat.ble (n + n + n) c && xor (p (c - (n + n))) (p (n + (c - (n + n))))))

theorem double_low {n c : Nat} (p : Bits) (less : c < n + n) : double n p c = p c :=
  (congrArg (fun b : Bool => xor (p c) (b && (!Nat.ble (n + n + n) c && xor (p (c - (n + n))) (p (n + (c - (n + n))))))) (ble_of_lt less)).trans (xor_false _)

theorem double_high {n q : Nat} {p : Bits} (within : Within (n + n) p) (less : q < n) : double n p (n + n + q) = xor (p q) (p (n + q)) :=
  have sum := congr2 xor (within _ (Nat.le_add_right (n + n) q)) (congr2 (fun a b : Bool => a && b) (Nat.ble_eq_true_of_le (Nat.le_add_right (n + n) q))
    (congr2 (fun (b : Bool) (c : Nat) => !b && xor (p c) (p (n + c))) (ble_of_lt (Nat.add_lt_add_left less (n + n))) (Nat.add_sub_cancel_left (n + n) q)))
  sum.trans (false_xor (xor (p q) (p (n + q))))

theorem of_reached {n d : Nat} {h : Matrix} (code : IsStabilizerCode n h) (most : Nat) (stabilizers : Matrix)
    (reached : Reached ⟨n + n + n, doubledChecks n h, most, n + n, h, stabilizers⟩) (enough : 2 * d ≤ most + 2) : DistanceAtLeast n h d := by
  intro p logical
  have x : ∀ {q : Nat}, q < n → double n p q = p q := fun less => double_low p (Nat.lt_of_lt_of_le less (Nat.le_add_right n n))
  have z : ∀ {q : Nat}, q < n → double n p (n + q) = p (n + q) := fun less => double_low p (Nat.add_lt_add_left less n)
  have two : ∀ a b : Bool, toNat a + toNat b + toNat (xor a b) = 2 * toNat (a || b) := by
    intro a b; cases a <;> cases b <;> exact rfl
  have even : ∀ a b : Bool, xor a (xor b (xor (xor a b) false)) = false := by
    intro a b; cases a <;> cases b <;> exact rfl
  have doubled : weight (n + n + n) (double n p) = 2 * pauliWeight n p :=
    (sumTo_split _ (n + n) n).trans
      ((congrArg (fun s : Nat => s + sumTo (fun q => toNat (double n p (n + n + q))) n)
        ((sumTo_split (fun c => toNat (double n p c)) n n).trans (sumTo_add _ _ n).symm)).trans
        ((sumTo_add _ _ n).symm.trans ((sumTo_congr (fun q less =>
          (congr2 (fun a b : Nat => a + b) (congr2 (fun a b : Bool => toNat a + toNat b) (x less) (z less))
            (congrArg toNat (double_high logical.1 less))).trans (two (p q) (p (n + q))))).trans (sumTo_mul 2 (fun q => toNat (p q || p (n + q))) n))))
  have sums : ∀ count, count ≤ n → Kernel (triples n count) (double n p) := by
    intro count
    induction count with
    | zero => exact fun _ => forall_nil
    | succ q ih =>
      exact fun less => forall_cons (p := fun row => dot row (double n p) = false) (b := [q, n + q, n + n + q])
        ((congr2 xor (x less) (congr2 (fun a b : Bool => xor a (xor b false)) (z less) (double_high logical.1 less))).trans (even _ _)) (ih (Nat.le_of_succ_le less))
  have commutes : Kernel (swapped n h) (double n p) := forall_map (p := fun row => dot row (double n p) = false) (fun row m =>
    (dot_map (swap n) row _).trans ((dot_congr (fun c inRow => double_low p (swap_lt (code.1 row m c inRow)))).trans
      ((commute_iff (code.1 row m) p).mp (logical.2.1 row m))))
  have within : Within (n + n + n) (double n p) := fun c past =>
    have far := Nat.le_trans (Nat.le_add_right (n + n) n) past
    congr2 xor (logical.1 c far) (congr2 (fun a b : Bool => a && (!b && xor (p (c - (n + n))) (p (n + (c - (n + n))))))
      (Nat.ble_eq_true_of_le far) (Nat.ble_eq_true_of_le past))
  exact Nat.le_of_not_lt (fun light => reached (double n p)
    ⟨⟨within, forall_append (p := fun row => dot row (double n p) = false) commutes (sums n (Nat.le_refl n))⟩,
      le_rewrite doubled rfl (Nat.le_of_add_le_add_right (Nat.le_trans (le_rewrite (Nat.mul_succ 2 (pauliWeight n p)).symm rfl (Nat.mul_le_mul_left 2 light)) enough)),
      fun agrees => Exists.elim agrees (fun _ found => logical.2.2 (span_of_eq
        (within_ext logical.1 (within_span code.1 found.1) (fun c less => (double_low p less).symm.trans (found.2 c less))).symm found.1))⟩)

end Certify.Enumeration
