import Certify.Masks
/- The rank of a matrix, from a factorisation `h = factors * basis`. -/
namespace Certify

/-- Each pivot is in its own row and in no later one. `earlier` holds the pivots passed so far. -/
noncomputable def checkPivots (basis : Matrix) : List Nat → Nat → Bool :=
  @List.rec (List Nat) (fun _ => List Nat → Nat → Bool) (fun _ _ => true)
    (fun row _ next pivots earlier =>
      both (all (fun q => !bit earlier q) row) (both (bit (mask row) (nth 0 pivots 0))
        (next (tail pivots) (toggle (nth 0 pivots 0) (fun s => s) earlier))))
    basis

theorem of_checkPivots {basis : Matrix} : ∀ {pivots : List Nat} {earlier : Nat}, checkPivots basis pivots earlier = true →
    Independent basis ∧ ∀ row, Mem row basis → ∀ q, bit earlier q = true → bits row q = false := by
  induction basis with
  | nil => exact fun _ => ⟨True.intro, forall_nil⟩
  | cons row rest ih =>
    intro pivots earlier ok
    have parts : all (fun q => !bit earlier q) row = true ∧ _ := of_both ok
    have avoids : ∀ q, bit earlier q = true → bits row q = false :=
      fun q yes => false_of_not_true (fun has => bool_absurd yes (of_not (of_all parts.1 q (mem_of_bits has))))
    have own : bits row (nth 0 pivots 0) = true := (congrFun (bit_mask row) _).symm.trans (of_both parts.2).1
    have later := ih (of_both parts.2).2
    have marked : bit (toggle (nth 0 pivots 0) (fun s => s) earlier) = add (unit (nth 0 pivots 0)) (bit earlier) :=
      Exists.elim (toggle_eq (nth 0 pivots 0) (fun s => s) earlier) (fun _ found => (congrArg bit found.1).trans found.2)
    have fresh : bit earlier (nth 0 pivots 0) = false := false_of_not_true (fun yes => bool_absurd own (avoids _ yes))
    have absent : ∀ other, Mem other rest → bits other (nth 0 pivots 0) = false :=
      fun other m => later.2 other m _ ((congrFun marked _).trans (congr2 xor (Nat.beq_refl _) fresh))
    have outside : ¬ Span rest (bits row) := fun s => bool_absurd own
      (span_induction (fun v => v (nth 0 pivots 0) = false) rfl (fun other _ m sum => congr2 xor (absent other m) sum) s)
    exact ⟨⟨outside, later.1⟩, forall_cons (p := fun other => ∀ q, bit earlier q = true → bits other q = false) avoids
      (fun other m q yes => later.2 other m q ((congrFun marked q).trans
        ((add_unit_other (bit earlier) (fun e => bool_absurd ((congrArg (bit earlier) e).symm.trans yes) fresh)).trans yes)))⟩

/-- The list is `i`, then numbers below `i`. -/
noncomputable def leads (i : Nat) (l : List Nat) : Bool :=
  @List.rec Nat (fun _ => Bool) false (fun first rest _ => both (Nat.beq first i) (all (fun j => Nat.ble (Nat.succ j) i) rest)) l

theorem span_of_leads {h basis : Matrix} {i : Nat} {l : List Nat} (earlier : ∀ j, j < i → Span h (bits (nth [] basis j))) :
    leads i l = true → Span h (combine basis l) → Span h (bits (nth [] basis i)) := by
  cases l with
  | nil => exact fun ok => bool_absurd ok rfl
  | cons first rest =>
    intro ok sum
    have parts : Nat.beq first i = true ∧ all (fun j => Nat.ble (Nat.succ j) i) rest = true := of_both ok
    exact span_of_eq (congrArg (fun j => bits (nth [] basis j)) (Nat.eq_of_beq_eq_true parts.1))
      (span_cancel (span_combine_of (fun j m => earlier j (Nat.le_of_ble_eq_true (of_all parts.2 j m))))
        (span_of_eq (add_comm (bits (nth [] basis first)) (combine basis rest)) sum))

/-- Each row of `factors` is in descending order, and row `leaders i` starts with `i`. -/
noncomputable def checkRank (h basis factors : Matrix) (pivots leaders : List Nat) (r : Nat) : Bool :=
  both (Nat.beq (length basis) r) (both (checkPivots basis pivots (nat_lit 0)) (both (checkSpanned h basis factors)
    (allBelow (fun i => both (Nat.ble (Nat.succ (nth 0 leaders i)) (length h)) (leads i (nth [] factors (nth 0 leaders i)))) (length basis))))

theorem of_checkRank {h : Matrix} (basis factors : Matrix) (pivots leaders : List Nat) {r : Nat}
    (ok : checkRank h basis factors pivots leaders r = true) : HasRank h r := by
  have first := of_both ok
  have second := of_both first.2
  have third := of_both second.2
  have back : ∀ bound i, i < bound → i < length basis → Span h (bits (nth [] basis i)) := by
    intro bound
    induction bound with
    | zero => exact fun i less => absurd less (Nat.not_lt_zero i)
    | succ bound ih =>
      intro i less inside
      have leader := of_both (of_allBelow third.2 i inside)
      exact span_of_leads (fun j before => ih j (Nat.lt_of_lt_of_le before (Nat.le_of_lt_succ less)) (Nat.lt_trans before inside)) leader.2
        (span_of_eq (of_checkSum (of_allBelow third.1 _ (Nat.le_of_ble_eq_true leader.1))).symm (span_nth h _))
  have rows : Spanned basis h := forall_of_nth (p := fun row => Span h (bits row)) [] (fun i less => back _ i less less)
  exact ⟨basis, Nat.eq_of_beq_eq_true first.1, (of_checkPivots second.1).1,
    fun _ => Iff.intro (span_mono rows) (span_mono (of_checkSpanned third.1))⟩

end Certify
