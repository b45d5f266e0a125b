/-! Loops for the kernel, which unfolds a recursor several times faster than a recursive definition. -/
namespace Certify.Amplitudes
variable {α : Type}

noncomputable def pick (test : Bool) (yes no : α) : α := test.rec no yes

@[simp] theorem pick_eq (test : Bool) (yes no : α) : pick test yes no = if test then yes else no := by
  cases test <;> rfl

noncomputable def allBelow (p : Nat → Bool) (n : Nat) : Bool := n.rec true fun i rest => (p i).and' rest

@[simp] theorem allBelow_iff {p : Nat → Bool} {n : Nat} : allBelow p n ↔ ∀ i < n, p i := by
  induction n with
  | zero => exact iff_of_true rfl nofun
  | succ n ih => change (p n).and' (allBelow p n) ↔ _; simp [Nat.forall_lt_succ_right, ih, and_comm]

noncomputable def dropped (l : List α) (i : Nat) : List α := i.rec l fun _ rest => rest.rec [] fun _ tail _ => tail

/-- `l.getD i fallback`. The kernel remembers each `dropped l i`, so later look-ups take constant time. -/
noncomputable def nth (fallback : α) (l : List α) (i : Nat) : α := (dropped l i).rec fallback fun a _ _ => a

theorem nth_eq (fallback : α) (l : List α) (i : Nat) : nth fallback l i = l.getD i fallback := by
  have : dropped l i = l.drop i := by
    induction i with
    | zero => rfl
    | succ i ih =>
      change (dropped l i).rec [] (fun _ tail _ => tail) = l.drop (i + 1)
      rw [← List.tail_drop, ih]
      cases l.drop i <;> rfl
  rw [nth, this, List.getD_eq_getElem?_getD, ← List.head?_drop]
  cases l.drop i <;> rfl

end Certify.Amplitudes
