import Certify.Barrier.Walk
import Certify.Dimension
/-! A lower bound on an energy barrier, from a set of states that no cheaper walk leaves. -/
namespace Certify.Barrier
variable {n : Nat} {same other detectors : Matrix}

/-- Only a stabilizer commutes with every check and every detector. -/
def Complete (n : Nat) (same other detectors : Matrix) : Prop :=
  ∀ v, Within n v → Kernel other v → Kernel detectors v → Span same v

/-- `columns` is `detectors` transposed. -/
theorem of_checkComplete {rx rz : Nat} (code : IsCssCode n same other) (x : HasRank same rx) (z : HasRank other rz)
    (columns duals : Matrix)
    (ok : both (both (checkTransposes detectors columns) (checkUndoes detectors.length columns duals))
      (both (both (all (checkKernel same) detectors) (all (checkKernel other) duals))
        (both (checkFits n duals) (Nat.beq (rx + detectors.length + rz) n))) = true) :
    Complete n same other detectors := by
  simp at ok
  obtain ⟨⟨mirrored, undoes⟩, ⟨commutes, passes⟩, fits, total⟩ := ok
  exact fun v within kernel unseen => Fills.span
    ⟨⟨rx, rz, x, z, total⟩, narrow_of_fits fits, passes, commutes, of_checkUndoes (of_checkTransposes mirrored) undoes⟩
    (narrow_of_fits code.1) (narrow_of_fits code.2.1) code.2.2 within kernel fun j _ => kernel_nth unseen j

/-- Whether the number has `count` ones: each step clears the lowest. -/
private noncomputable def hasOnes (count : Nat) : Nat → Bool :=
  Nat.rec (fun _ => true) (fun _ next s => Nat.rec false (fun less _ => next (Nat.land (Nat.succ less) less)) s) count

private theorem of_hasOnes {m count s : Nat} (within : Within m (bit s)) (ok : hasOnes count s = true) :
    count ≤ weight m (bit s) := by
  induction count generalizing s with
  | zero => exact Nat.zero_le _
  | succ count ih =>
    rcases s with _ | less
    · contradiction
    have kept (q : Nat) : bit (less + 1 &&& less) q = (bit (less + 1) q && bit less q) := by simp [bit_eq]
    have ⟨q, differs⟩ :=
      Nat.exists_testBit_ne_of_ne (Nat.ne_of_lt (Nat.lt_succ_of_le (@Nat.and_le_right (less + 1) less)))
    have ⟨was, gone⟩ : bit (less + 1) q = true ∧ bit less q = false := by simpa [bit_eq] using differs
    rw [← weight_clear (lt_of_within within was) was]
    refine Nat.succ_le_succ (Nat.le_trans
      (ih (s := less + 1 &&& less) (fun p past => by simp [kept, within p past]) ok) ?_)
    exact weight_mono fun p _ => by by_cases e : p = q <;> simp +contextual [kept, e, gone]

/-- The state numbered `s` violates `least` of the `m` checks. -/
private noncomputable def violates (m least s : Nat) : Bool := hasOnes least (Nat.mod s (Nat.pow (nat_lit 2) m))

private theorem of_violates {least s : Nat} {v : Bits} (state : bit s = syndrome (other ++ detectors) v)
    (ok : violates other.length least s = true) : least ≤ energy other v := by
  have : bit (s % 2 ^ other.length) = low other.length (bit s) := by funext q; simp [bit_eq, low]
  refine Nat.le_trans (of_hasOnes (s := s % 2 ^ other.length) (this ▸ within_low _ _) ok) ?_
  rw [energy_eq, this, state]
  exact Nat.le_of_eq (weight_congr fun i less => by simp [less, syndrome, nth_eq, List.getElem?_append_left])

private noncomputable def listed (states : Matrix) (s : Nat) : Bool := any (fun state => Nat.beq (mask state) s) states

/-- The state is that of the stabilizers or violates a check, and no cheap flip leaves the set from it. Row `q` of
`flips` is what flip `q` adds. -/
private noncomputable def checkState (n m least : Nat) (flips states : Matrix) (s : Nat) : Bool :=
  both (Nat.beq s (nat_lit 0) || violates m (nat_lit 1) s) (allBelow (fun q =>
    violates m least (Nat.xor (mask (nth [] flips q)) s) || listed states (Nat.xor (mask (nth [] flips q)) s)) n)

theorem of_checkClosed {least : Nat} (complete : Complete n same other detectors) (flips states : Matrix)
    (ok : both (both (checkTransposes (other ++ detectors) flips) (listed states 0))
      (all (fun state => checkState n other.length least flips states (mask state)) states) = true) :
    AtLeast n same other least := by
  simp [checkState, listed] at ok
  obtain ⟨⟨mirrored, start⟩, closed⟩ := ok
  refine fun b ⟨goal, walk, within, kernel, outside⟩ => Nat.le_of_not_lt fun cheap => outside ?_
  have ⟨state, m, last⟩ : ∃ state ∈ states, bit (mask state) = syndrome (other ++ detectors) goal := by
    clear within kernel outside
    induction walk with
    | start => exact start.imp fun _ => And.imp_right fun e => by rw [e, bit_zero, syndrome_zero]
    | flip q v less _ low ih =>
      obtain ⟨state, m, before⟩ := ih
      have after : bit (mask (nth [] flips q) ^^^ mask state) = syndrome (other ++ detectors) (add (bits [q]) v) := by
        rw [bit_xor, before]; simp [syndrome_unit (of_checkTransposes mirrored)]
      rcases (closed state m).2 q less with high | ⟨next, m, e⟩
      · have := of_violates after high; omega
      · exact ⟨next, m, e ▸ after⟩
  rcases (closed state m).1 with empty | high
  · have all : Kernel (other ++ detectors) goal := kernel_iff.mpr (by rw [← last, empty, bit_zero])
    exact complete goal within kernel (List.forall_mem_append.mp all).2
  · simpa [energy_of_kernel kernel] using of_violates last high

end Certify.Barrier
