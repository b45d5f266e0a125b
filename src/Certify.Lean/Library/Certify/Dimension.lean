import Certify.Masks
import Certify.Unique
/-! Counting dimensions shows that a list of conjugate operators is complete: every logical meets one oddly. -/
namespace Certify
variable {n r s count : Nat} {v : Bits} {h a b same checks partners conjugates : Matrix}

/-- A vector outside a row space is told apart from it by some row. -/
theorem separate (narrow : Narrow n h) (within : Within n v) (outside : ¬ Span h v) :
    ∃ u, Within n (bits u) ∧ Kernel h (bits u) ∧ dot u v = true := by
  induction h generalizing v with
  | nil =>
    have ⟨q, yes⟩ : ∃ q, v q = true := Classical.byContradiction fun none =>
      outside ((funext (by simpa using none) : v = zero) ▸ .nil)
    exact ⟨[q], by simpa using within_unit (lt_of_within within yes), nofun, by simp [dot, yes]⟩
  | cons row rest ih =>
    have ⟨first, others⟩ := List.forall_mem_cons.mp narrow
    obtain ⟨u, withinU, kernelU, oddU⟩ := ih others within (mt span_tail outside)
    obtain ⟨w, withinW, kernelW, oddW⟩ := ih others (within_add first within)
      fun s => outside (span_cancel (span_row (.head _)) (span_tail s))
    rw [dot_add, dot_comm] at oddW
    cases hitU : dot row (bits u)
    · exact ⟨u, withinU, List.forall_mem_cons.mpr ⟨hitU, kernelU⟩, oddU⟩
    cases hitW : dot row (bits w)
    · exact ⟨w, withinW, List.forall_mem_cons.mpr ⟨hitW, kernelW⟩, by simpa [hitW] using oddW⟩
    refine ⟨u ++ w, ?_⟩
    rw [bits_append]
    exact ⟨within_add withinU withinW, List.forall_mem_cons.mpr ⟨by simp [hitU, hitW], kernel_add kernelU kernelW⟩,
      by simpa [hitW, oddU] using oddW⟩

private theorem span_units (within : Within n v) : Span ((List.range n).map ([·])) v := by
  obtain ⟨row, rfl, -, fits⟩ := exists_support within
  clear within
  induction row with
  | nil => exact .nil
  | cons q row ih =>
    rw [List.forall_mem_cons] at fits
    exact bits_append [q] row ▸ .cons [q] _ (List.mem_map_of_mem (List.mem_range.mpr fits.1)) (ih fits.2)

/-- Two orthogonal lists of independent vectors of length `n` have at most `n` members together. -/
theorem orthogonal_le (freeA : Independent a) (freeB : Independent b) (narrowA : Narrow n a) (narrowB : Narrow n b)
    (orthogonal : Orthogonal a b) : a.length + b.length ≤ n := by
  induction b generalizing a with
  | nil => simpa using independent_le freeA fun row m => span_units (narrowA row m)
  | cons x b ih =>
    have ⟨first, others⟩ := List.forall_mem_cons.mp narrowB
    obtain ⟨u, within, kernel, odd⟩ := separate others first freeB.1
    have fresh : ¬ Span a (bits u) := fun s => by simp [dot_comm u, kernel_of_span orthogonal s x (.head _)] at odd
    have := ih (a := u :: a) ⟨fresh, freeA⟩ freeB.2 (List.forall_mem_cons.mpr ⟨within, narrowA⟩) others
      (List.forall_mem_cons.mpr ⟨kernel, fun r m other later => orthogonal r m other (.tail _ later)⟩)
    simp only [List.length_cons] at *; omega

/-- Among the first `count` of each, partner `i` meets conjugate `j` oddly just when `i = j`. -/
def Paired (count : Nat) (partners conjugates : Matrix) : Prop :=
  ∀ i < count, ∀ j < count, dot (nth [] conjugates j) (bits (nth [] partners i)) = decide (i = j)

/-- The conjugates commute with `same`. The partners pass the checks, and fill the dimensions that the ranks leave. -/
structure Fills (n count : Nat) (same checks partners conjugates : Matrix) : Prop where
  ranks : ∃ r s, HasRank same r ∧ HasRank checks s ∧ r + count + s = n
  narrow : Narrow n partners
  passes : Orthogonal partners checks
  commutes : Orthogonal conjugates same
  paired : Paired count partners conjugates

/-- A vector that passes the checks and meets every conjugate evenly is a sum of rows of `same`. -/
theorem Fills.span (dual : Fills n count same checks partners conjugates) (narrowSame : Narrow n same)
    (narrowChecks : Narrow n checks) (orthogonal : Orthogonal same checks) (within : Within n v)
    (kernel : Kernel checks v) (even : ∀ j < count, dot (nth [] conjugates j) v = false) : Span same v := by
  obtain ⟨r, s, left, right, total⟩ := dual.ranks
  obtain ⟨a, rfl, freeA, inSame, -⟩ := hasRank_iff.mp left
  obtain ⟨b, rfl, freeB, inChecks, -⟩ := hasRank_iff.mp right
  obtain ⟨x, rfl, -⟩ := exists_support within
  refine Classical.byContradiction fun outside => ?_
  -- Otherwise the vector, a basis of `same` and the partners are too many independent vectors that pass the checks.
  have grow (i : Nat) (le : i ≤ count) : ∃ c : Matrix, c.length = a.length + 1 + i ∧ Independent c ∧ Narrow n c ∧
      Orthogonal c checks ∧ ∀ j < count, i ≤ j → Kernel c (bits (nth [] conjugates j)) := by
    induction i with
    | zero =>
      refine ⟨x :: a, rfl, ⟨mt (span_mono inSame) outside, freeA⟩, ?_, ?_, fun j less _ => ?_⟩ <;>
        refine List.forall_mem_cons.mpr ?_
      · exact ⟨within, fun r m => narrow_span narrowSame (inSame r m)⟩
      · exact ⟨kernel, fun r m => kernel_of_span orthogonal (inSame r m)⟩
      · exact ⟨dot_comm .. ▸ even j less, kernel_mono inSame (kernel_of_span dual.commutes (span_nth ..))⟩
    | succ i ih =>
      obtain ⟨c, size, free, narrow, passes, unseen⟩ := ih (Nat.le_of_succ_le le)
      have paired (j : Nat) (less : j < count) := (dot_comm ..).trans (dual.paired i le j less)
      have fresh : ¬ Span c (bits (nth [] partners i)) :=
        fun s => by simpa [paired i le] using dot_of_span (unseen i le (Nat.le_refl i)) s
      refine ⟨nth [] partners i :: c, congrArg (· + 1) size, ⟨fresh, free⟩, ?_, ?_, fun j less after => ?_⟩ <;>
        refine List.forall_mem_cons.mpr ?_
      · exact ⟨narrow_span dual.narrow (span_nth ..), narrow⟩
      · exact ⟨kernel_of_span dual.passes (span_nth ..), passes⟩
      · exact ⟨(paired j less).trans (decide_eq_false (Nat.ne_of_lt after)), unseen j less (Nat.le_of_succ_le after)⟩
  obtain ⟨c, size, free, narrow, passes, -⟩ := grow count (Nat.le_refl _)
  have := orthogonal_le free freeB narrow (fun r m => narrow_span narrowChecks (inChecks r m))
    fun r m => kernel_mono inChecks (passes r m)
  omega

/-- `Fills`, with all the partners. -/
abbrev DualBasis (n : Nat) (same checks partners conjugates : Matrix) : Prop :=
  Fills n partners.length same checks partners conjugates

/-- Decides `Paired`, pair by pair. -/
noncomputable def checkPaired (count : Nat) (partners conjugates : Matrix) : Bool :=
  allBelow (fun i => allBelow (fun j =>
    Bool.rec (!Nat.beq i j) (Nat.beq i j) (overlap (nth [] conjugates j) (mask (nth [] partners i)))) count) count

theorem of_checkPaired (ok : checkPaired count partners conjugates = true) : Paired count partners conjugates := by
  intro i first j second
  have := allBelow_iff.mp (allBelow_iff.mp ok i first) j second
  rw [overlap_mask, bool_rec] at this
  split at this <;> simp_all [← Bool.not_eq_true]

theorem of_checkDualBasis (first : HasRank same r) (second : HasRank checks s)
    (ok : both (both (Nat.beq (r + partners.length + s) n) (checkFits n partners))
      (both (both (all (checkKernel checks) partners) (all (checkKernel same) conjugates))
        (checkPaired partners.length partners conjugates)) = true) : DualBasis n same checks partners conjugates := by
  simp at ok
  obtain ⟨⟨total, fits⟩, ⟨passes, commutes⟩, paired⟩ := ok
  exact ⟨⟨r, s, first, second, total⟩, narrow_of_fits fits, passes, commutes, of_checkPaired paired⟩

/-- `Paired` in time linear in the ones of sparse matrices. `columns` is the conjugates transposed. -/
noncomputable def checkUndoes (count : Nat) (columns partners : Matrix) : Bool :=
  allBelow (fun i => checkSum columns (nth [] partners i) [i]) count

theorem of_checkUndoes {columns : Matrix} (transposes : Transposes conjugates columns)
    (ok : checkUndoes count columns partners = true) : Paired count partners conjugates := by
  intro i less j _
  simp [checkUndoes, ← syndrome_bits transposes] at ok
  exact (congrFun (ok i less) j).trans (by simp [eq_comm])

/-- The conjugates read off which partners were summed. -/
theorem Paired.dot_combine (paired : Paired count partners conjugates) {rows : List Nat} (fits : ∀ i ∈ rows, i < count)
    {j : Nat} (less : j < count) : dot (nth [] conjugates j) (combine partners rows) = bits rows j := by
  induction rows with
  | nil => exact dot_zero _
  | cons i rows ih => rw [List.forall_mem_cons] at fits; simp [ih fits.2, paired i fits.1 j less, eq_comm]

end Certify
