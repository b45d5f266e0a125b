import Certify.Vectors
/- A code has only one k and one distance, so a theorem that gives them cannot also hold of other numbers. -/
namespace Certify

theorem spanned_tail (row : List Nat) (rest : Matrix) : Spanned rest (row :: rest) := fun _ m => span_row (mem_tail row m)

theorem span_cons_cases {row : List Nat} {rest : Matrix} {v : Bits} (s : Span (row :: rest) v) : Span rest v ∨ Span rest (add (bits row) v) :=
  span_induction (h := row :: rest) (fun u => Span rest u ∨ Span rest (add (bits row) u)) (Or.inl Span.nil)
    (fun next u m ih => or_elim m
      (fun e => Eq.subst (motive := fun r => Span rest (add (bits r) u) ∨ Span rest (add (bits row) (add (bits r) u))) (Eq.symm e)
        (or_elim ih (fun without => Or.inr (span_of_eq (add_cancel _ _).symm without)) Or.inl))
      (fun later => or_elim ih (fun without => Or.inl (Span.cons next u later without))
        (fun along => Or.inr (span_of_eq (add_left_comm _ _ _) (Span.cons next _ later along))))) s

/-- Eliminating one spanning row costs an independent list at most one vector, the `pivot`. -/
theorem eliminate {row : List Nat} {rest : Matrix} (a : Matrix) : Independent a → Spanned a (row :: rest) → Spanned a rest ∨
    ∃ pivot b, (Span a (bits pivot) ∧ Span rest (add (bits row) (bits pivot))) ∧ Independent b ∧ Spanned b a ∧ Spanned b rest ∧ length a = length b + 1 := by
  induction a with
  | nil => exact fun _ _ => Or.inl forall_nil
  | cons x a ih =>
    intro independent spanned
    have own : Span (x :: a) (bits x) := span_row (mem_head x a)
    have lift : ∀ {v : Bits}, Span a v → Span (x :: a) v := fun s => span_mono (spanned_tail x a) s
    have head := span_cons_cases (spanned x (mem_head x a))
    refine or_elim (ih independent.2 (fun other m => spanned other (mem_tail x m)))
      (fun inside => or_elim head (fun s => Or.inl (forall_cons (p := fun r => Span rest (bits r)) s inside))
        (fun s => Or.inr ⟨x, a, ⟨own, s⟩, independent.2, spanned_tail x a, inside, rfl⟩))
      (fun picked => Exists.elim picked (fun pivot more => Exists.elim more (fun b found => Or.inr ?_)))
    have cleared : ∃ y, Span rest (bits y) ∧ Span a (add (bits y) (bits x)) :=
      or_elim head (fun s => ⟨x, s, span_of_eq (add_self _).symm Span.nil⟩)
        (fun s => ⟨append x pivot,
          span_of_eq ((funext (fun q => (xor_xor _ _ _ _).trans (congrArg (fun c => xor c (xor (bits x q) (bits pivot q))) (xor_self (bits row q))))).trans
            (bits_append x pivot).symm) (span_add s found.1.2),
          span_of_eq ((add_comm _ _).trans ((congrArg (add (bits x)) (bits_append x pivot)).trans (add_cancel _ _))).symm found.1.1⟩)
    exact Exists.elim cleared (fun y next => ⟨pivot, y :: b, ⟨lift found.1.1, found.1.2⟩,
      ⟨fun s => independent.1 (span_cancel (span_mono found.2.2.1 s) next.2), found.2.1⟩,
      forall_cons (p := fun r => Span (x :: a) (bits r)) (span_cancel own (span_of_eq (add_comm _ _) (lift next.2))) (fun r m => lift (found.2.2.1 r m)),
      forall_cons (p := fun r => Span rest (bits r)) next.1 found.2.2.2.1, congrArg Nat.succ found.2.2.2.2⟩)

/-- Steinitz: an independent list is no longer than a list that spans it. -/
theorem independent_le (b : Matrix) : ∀ a, Independent a → Spanned a b → length a ≤ length b := by
  induction b with
  | nil =>
    intro a
    cases a with
    | nil => exact fun _ _ => Nat.le_refl 0
    | cons x a => exact fun independent spanned => False.elim (independent.1 (span_mono (a := []) forall_nil (spanned x (mem_head x a))))
  | cons row rest ih =>
    exact fun a independent spanned => or_elim (eliminate a independent spanned) (fun inside => Nat.le_succ_of_le (ih a independent inside))
      (fun picked => Exists.elim picked (fun _ more => Exists.elim more (fun b found =>
        le_rewrite found.2.2.2.2 rfl (Nat.succ_le_succ (ih b found.2.1 found.2.2.2.1)))))

theorem rank_le {h : Matrix} {r s : Nat} (first : HasRank h r) (second : HasRank h s) : r ≤ s :=
  Exists.elim first (fun a left => Exists.elim second (fun b right => le_rewrite left.1.symm right.1.symm
    (independent_le b a left.2.1 (fun _ m => (right.2.2 _).mpr ((left.2.2 _).mp (span_row m))))))

theorem encodes_unique {n a b : Nat} {h : Matrix} (first : Encodes n h a) (second : Encodes n h b) : a = b :=
  Exists.elim first (fun _ left => Exists.elim second (fun _ right => Nat.add_left_cancel (left.2.trans (right.2.symm.trans
    (congrArg (fun r : Nat => r + b) (Nat.le_antisymm (rank_le right.1 left.1) (rank_le left.1 right.1)))))))

theorem bounds_le {n a b : Nat} {h : Matrix} (lower : DistanceAtLeast n h a) (upper : DistanceAtMost n h b) : a ≤ b :=
  Exists.elim upper (fun p found => Nat.le_trans (lower p found.1) found.2)

theorem parameters_unique {n k d k' d' : Nat} {h : Matrix} (first : HasParameters h n k d) (second : HasParameters h n k' d') : k = k' ∧ d = d' :=
  ⟨encodes_unique first.2.1 second.2.1, Nat.le_antisymm (bounds_le first.2.2.1 second.2.2.2) (bounds_le second.2.2.1 first.2.2.2)⟩

end Certify
