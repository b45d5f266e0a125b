import Certify.Masks
/- If some checks sum to the all-ones vector, every logical operator has even weight. -/
namespace Certify

noncomputable def below (n : Nat) : List Nat := @Nat.rec (fun _ => List Nat) [] (fun q rest => q :: rest) n

theorem weight_parity (v : Bits) (n : Nat) : ∃ half, weight n v = toNat (dot (below n) v) + 2 * half := by
  have step : ∀ (a b : Bool) (half : Nat), ∃ more, toNat a + 2 * half + toNat b = toNat (xor b a) + 2 * more := by
    intro a b half
    cases b with
    | false => exact ⟨half, rfl⟩
    | true =>
      cases a with
      | false => exact ⟨half, Nat.add_right_comm 0 (2 * half) 1⟩
      | true => exact ⟨half + 1, (Nat.add_right_comm 1 (2 * half) 1).trans ((Nat.add_comm 2 (2 * half)).trans ((Nat.zero_add _).trans (Nat.mul_succ 2 half)).symm)⟩
  induction n with
  | zero => exact ⟨0, rfl⟩
  | succ n ih =>
    exact Exists.elim ih (fun half e => Exists.elim (step (dot (below n) v) (v n) half)
      (fun more next => ⟨more, (congrArg (fun x : Nat => x + toNat (v n)) e).trans next⟩))

/-- Every vector that passes the checks has even weight. -/
def EvenKernel (n : Nat) (h : Matrix) : Prop := ∀ v, Kernel h v → weight n v % 2 = 0

theorem of_checkEven {n : Nat} {h : Matrix} (rows : List Nat) (ok : checkSum h rows (below n) = true) : EvenKernel n h :=
  fun v kernel => Exists.elim (weight_parity v n) (fun half e =>
    have even : dot (below n) v = false := dot_of_span kernel (span_of_eq (of_checkSum ok) (span_combine h rows))
    (congrArg (fun x : Nat => x % 2) (e.trans ((congrArg (fun b : Bool => toNat b + 2 * half) even).trans (Nat.zero_add _)))).trans
      (Nat.mul_mod_right 2 half))

theorem skip_odd {n odd d : Nat} {same other : Matrix} (even : EvenKernel n other) (bound : PureDistanceAtLeast n same other odd)
    (ok : odd % 2 = 1 ∧ d = odd + 1) : PureDistanceAtLeast n same other d :=
  fun v logical => le_rewrite ok.2 rfl (Nat.lt_of_le_of_ne (bound v logical)
    (fun e => Nat.succ_ne_zero 0 (ok.1.symm.trans ((congrArg (fun x : Nat => x % 2) e).trans (even v logical.2.1)))))

end Certify
