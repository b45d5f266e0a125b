import Certify.Masks
/-! The rank of a matrix, from a factorisation `h = factors * basis`. -/
namespace Certify
variable {h basis : Matrix} {pivots : List Nat}

/-- Each pivot is in its own row and in no later one. `earlier` holds the pivots passed so far. -/
noncomputable def checkPivots (basis : Matrix) : List Nat → Nat → Bool :=
  List.rec (fun _ _ => true)
    (fun row _ next pivots earlier =>
      both (Nat.beq (Nat.land (mask row) earlier) (nat_lit 0)) (both (bit (mask row) (nth 0 pivots 0))
        (next (tail pivots) (Nat.xor (Nat.shiftLeft (nat_lit 1) (nth 0 pivots 0)) earlier))))
    basis

theorem of_checkPivots {earlier : Nat} (ok : checkPivots basis pivots earlier = true) :
    Independent basis ∧ ∀ q, bit earlier q = true → ∀ row ∈ basis, bits row q = false := by
  induction basis generalizing pivots earlier with
  | nil => exact ⟨trivial, nofun⟩
  | cons row rest ih =>
    obtain ⟨apart, more⟩ := of_both ok
    obtain ⟨own, more⟩ := of_both more
    obtain ⟨free, later⟩ := ih (earlier := 1 <<< nth 0 pivots 0 ^^^ earlier) more
    generalize nth 0 pivots 0 = p at own later
    rw [bit_mask] at own
    have avoids (q : Nat) (yes : bit earlier q = true) : bits row q = false := by
      have : (mask row &&& earlier).testBit q = (0).testBit q := congrArg (·.testBit q) (Nat.eq_of_beq_eq_true apart)
      rw [Nat.testBit_and, ← bit_eq] at this
      simpa [yes] using this
    have fresh : bit earlier p = false := Bool.eq_false_iff.mpr fun yes => by simp [avoids p yes] at own
    refine ⟨⟨fun s => ?_, free⟩, fun q yes => List.forall_mem_cons.mpr ⟨avoids q yes, later q ?_⟩⟩
    · simpa [own] using dot_of_span (v := unit p) (by simpa [Kernel] using later p (by simp [fresh])) s
    · have : q ≠ p := fun e => by simp [e, fresh] at yes
      simp [yes, this]

/-- The list is `i`, then numbers below `i`. -/
private noncomputable def leads (i : Nat) (l : List Nat) : Bool :=
  List.rec false (fun first rest _ => both (Nat.beq first i) (all (fun j => Nat.ble (Nat.succ j) i) rest)) l

/-- Each row of `factors` is in descending order, and row `leaders i` starts with `i`. -/
noncomputable def checkRank (h basis factors : Matrix) (pivots leaders : List Nat) (r : Nat) : Bool :=
  both (Nat.beq basis.length r) (both (checkPivots basis pivots (nat_lit 0)) (both (checkSpanned h basis factors)
    (allBelow (fun i => both (Nat.ble (Nat.succ (nth 0 leaders i)) h.length)
      (leads i (nth [] factors (nth 0 leaders i)))) basis.length)))

theorem of_checkRank (basis factors : Matrix) (pivots leaders : List Nat) {r : Nat}
    (ok : checkRank h basis factors pivots leaders r = true) : HasRank h r := by
  simp [checkRank] at ok
  obtain ⟨size, free, spanned, led⟩ := ok
  have back (i : Nat) : i < basis.length → Span h (bits (nth [] basis i)) := by
    induction i using Nat.strongRecOn with | _ i ih
    intro less
    obtain ⟨inside, leading⟩ := led i less
    have sum := span_nth h (nth 0 leaders i)
    rw [← checkSum_iff.mp (allBelow_iff.mp spanned _ inside)] at sum
    generalize nth [] factors (nth 0 leaders i) = l at sum leading
    cases l <;> simp [leads] at leading
    rw [combine_cons, add_comm, leading.1] at sum
    exact span_cancel (span_combine_of fun j m => ih j (leading.2 j m) (Nat.lt_trans (leading.2 j m) less)) sum
  exact ⟨basis, size, (of_checkPivots free).1,
    fun _ => ⟨span_mono (forall_of_nth [] back), span_mono (of_checkSpanned spanned)⟩⟩

end Certify
