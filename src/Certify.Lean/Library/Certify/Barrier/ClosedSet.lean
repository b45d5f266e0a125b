import Certify.Barrier.Walk
/- A lower bound on an energy barrier, from a set of states that no cheaper walk leaves. -/
namespace Certify.Barrier

/-- Only a stabilizer commutes with every check and every detector. -/
def Complete (n : Nat) (same other detectors : Matrix) : Prop := ∀ v, Within n v → Kernel other v → Kernel detectors v → Span same v

/-- `columns` is `detectors` transposed. -/
noncomputable def checkComplete (n rx rz : Nat) (same other detectors columns duals : Matrix) : Bool :=
  both (both (checkTransposes detectors columns) (Layer.checkUndoes (length detectors) columns duals))
    (both (both (all (checkKernel same) detectors) (all (checkKernel other) duals)) (both (checkFits n duals) (Nat.beq (rx + rz + length detectors) n)))

theorem of_checkComplete {n rx rz : Nat} {same other detectors : Matrix} (code : IsCssCode n same other) (x : HasRank same rx) (z : HasRank other rz)
    (columns duals : Matrix) (ok : checkComplete n rx rz same other detectors columns duals = true) : Complete n same other detectors :=
  fun v within kernel unseen => Exists.elim x (fun bx left => Exists.elim z (fun bz right =>
    have paired := of_both (of_both ok).1
    have commute := of_both (of_both (of_both ok).2).1
    have sizes := of_both (of_both (of_both ok).2).2
    have inX : Spanned bx same := fun _ m => (left.2.2 _).mp (span_row m)
    have inZ : Spanned bz other := fun _ m => (right.2.2 _).mp (span_row m)
    have detected : Orthogonal detectors same := fun row m => of_checkKernel (of_all commute.1 row m)
    have dual : Orthogonal duals other := fun row m => of_checkKernel (of_all commute.2 row m)
    (left.2.2 v).mp (Layer.exhausted (Layer.of_checkUndoes (of_checkTransposes paired.1) paired.2) (narrow_of_fits (of_checkFits sizes.1))
      ⟨left.2.1, fun row m => within_span code.1 (inX row m), fun row m => kernel_of_span (orthogonal_symm detected) (inX row m)⟩
      ⟨right.2.1, fun row m => within_span code.2.1 (inZ row m), fun row m => kernel_of_span (orthogonal_symm dual) (inZ row m)⟩
      (fun row m check listed => dot_of_span (kernel_of_span code.2.2 (inX row m)) (inZ check listed))
      ((congr2 (fun a b : Nat => a + b + length detectors) left.1 right.1).trans (Nat.eq_of_beq_eq_true sizes.2))
      within (fun row m => dot_of_span kernel (inZ row m)) unseen)))

/-- How many different places below `m`, among those listed, hold a 1 of the number. -/
noncomputable def countOnes (m : Nat) (places : List Nat) : Nat → Nat :=
  @List.rec Nat (fun _ => Nat → Nat) (fun _ => nat_lit 0)
    (fun q _ rest s => @Bool.rec (fun _ => Nat) (rest s) (Nat.add (toggle q rest s) (nat_lit 1)) (both (Nat.ble (Nat.succ q) m) (bit s q))) places

theorem countOnes_le (m : Nat) (places : List Nat) : ∀ s, countOnes m places s ≤ weight m (bit s) := by
  induction places with
  | nil => exact fun _ => Nat.zero_le _
  | cons q rest ih =>
    intro s
    have branch : ∀ b, both (Nat.ble (Nat.succ q) m) (bit s q) = b →
        countOnes m (q :: rest) s = @Bool.rec (fun _ => Nat) (countOnes m rest s) (toggle q (countOnes m rest) s + 1) b :=
      fun _ e => congrArg (fun b => @Bool.rec (fun _ => Nat) (countOnes m rest s) (toggle q (countOnes m rest) s + 1) b) e
    exact or_elim (bool_cases (both (Nat.ble (Nat.succ q) m) (bit s q))) (fun no => le_rewrite (branch false no) rfl (ih s))
      (fun yes => Exists.elim (toggle_eq q (countOnes m rest) s) (fun t cleared =>
        le_rewrite ((branch true yes).trans (congrArg Nat.succ cleared.1))
          ((congrArg (fun u => weight m u + 1) cleared.2).trans (weight_clear (Nat.le_of_ble_eq_true (of_both yes).1) (of_both yes).2)).symm
          (Nat.succ_le_succ (ih t))))

/-- The state numbered `s` violates `least` of the `m` checks, or is in the set. -/
noncomputable def checkNext (m least : Nat) (states : Matrix) (places : List Nat) (s : Nat) : Bool :=
  Nat.ble least (countOnes m places s) || any (fun state => Nat.beq (mask state) s) states

/-- The state is that of the stabilizers or violates a check, and no cheap flip leaves the set from it. Row `q` of `flips` is what flip `q` adds. -/
noncomputable def checkState (n m least : Nat) (flips states : Matrix) (state : List Nat) : Bool :=
  both (Nat.beq (mask state) (nat_lit 0) || Nat.ble (nat_lit 1) (countOnes m state (mask state)))
    (allBelow (fun q => checkNext m least states (append state (nth [] flips q)) (addRows flips [q] (mask state))) n)

noncomputable def checkClosed (n least : Nat) (other detectors flips states : Matrix) : Bool :=
  both (both (checkTransposes (append other detectors) flips) (any (fun state => Nat.beq (mask state) (nat_lit 0)) states))
    (all (checkState n (length other) least flips states) states)

theorem of_checkClosed {n least : Nat} {same other detectors : Matrix} (complete : Complete n same other detectors) (flips states : Matrix)
    (ok : checkClosed n least other detectors flips states = true) : AtLeast n same other least := by
  intro b walk
  refine Nat.le_of_not_lt (fun cheap => Exists.elim walk (fun goal found => ?_))
  have transposes := of_checkTransposes (of_both (of_both ok).1).1
  have each := fun state m => of_both (of_all (of_both ok).2 state m)
  have member : ∀ s u, bit s = u → any (fun state => Nat.beq (mask state) s) states = true → ∃ state, Mem state states ∧ bit (mask state) = u :=
    fun _ _ e yes => Exists.elim (of_any yes) (fun state hit => ⟨state, hit.1, (congrArg bit (Nat.eq_of_beq_eq_true hit.2)).trans e⟩)
  have counted : ∀ v places s, bit s = syndrome (append other detectors) v → countOnes (length other) places s ≤ energy other v :=
    fun v places s e => le_rewrite rfl ((energy_prefix other detectors v).trans (congrArg (weight (length other)) e.symm)) (countOnes_le _ places s)
  have stays : ∃ state, Mem state states ∧ bit (mask state) = syndrome (append other detectors) goal :=
    reachable_induction (fun v => ∃ state, Mem state states ∧ bit (mask state) = syndrome (append other detectors) v)
      (member 0 _ (bit_zero.trans (Layer.image_zero _).symm) (of_both (of_both ok).1).2)
      (fun q v less ih low => Exists.elim ih (fun state before =>
        have after : bit (addRows flips [q] (mask state)) = syndrome (append other detectors) (add (bits [q]) v) :=
          (bit_addRows flips [q] (mask state)).trans ((congr2 add (syndrome_bits transposes [q]).symm before.2).trans (Layer.image_add _ _ v).symm)
        or_elim (or_cases (of_allBelow (each state before.1).2 q less))
          (fun high => absurd (Nat.le_trans (Nat.le_of_ble_eq_true high) (Nat.le_trans (counted _ _ _ after) low)) (Nat.not_le_of_gt cheap))
          (member _ _ after)))
      found.1
  exact Exists.elim stays (fun state last => or_elim (or_cases (each state last.1).1)
    (fun empty =>
      have kernel := Layer.kernel_of_image (last.2.symm.trans ((congrArg bit (Nat.eq_of_beq_eq_true empty)).trans bit_zero))
      found.2.2.2 (complete goal found.2.1 found.2.2.1 (fun row m => kernel row (mem_append_right other m))))
    (fun violates => Nat.not_succ_le_zero 0
      (Nat.le_trans (Nat.le_of_ble_eq_true violates) (le_rewrite rfl (energy_of_kernel found.2.2.1).symm (counted goal state _ last.2)))))

end Certify.Barrier
