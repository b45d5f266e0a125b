import Certify.Barrier.Definitions
import Certify.Masks
/-! An upper bound on an energy barrier, from a walk. -/
namespace Certify.Barrier
variable {n a b : Nat} {v : Bits} {same other columns : Matrix}

theorem at_most_weaken (h : AtMost n same other a) (le : a ≤ b) : AtMost n same other b := by
  refine h.imp fun _ => And.imp_left fun r => ?_
  induction r with
  | start => exact .start
  | flip q v less _ cheap ih => exact .flip q v less ih (Nat.le_trans cheap le)

theorem at_least_weaken (h : AtLeast n same other a) (le : b ≤ a) : AtLeast n same other b :=
  fun c walk => Nat.le_trans le (h c walk)

theorem energy_eq (h : Matrix) (v : Bits) : energy h v = weight h.length (syndrome h v) := countP_eq_weight [] ..

theorem energy_of_kernel (kernel : Kernel other v) : energy other v = 0 := by simp [energy_eq, kernel_iff.mp kernel]

theorem flip_first (q : Nat) (rest : List Nat) (v : Bits) :
    add (bits (q :: rest)) v = add (bits rest) (add (bits [q]) v) := by simp [add_left_comm]

/-- Row `i` of `violated` lists the checks that are violated after flip `i`, and `before` those violated at first. -/
private noncomputable def checkSteps (n cost : Nat) (columns : Matrix) (flips : List Nat) : Matrix → List Nat → Bool :=
  List.rec (fun _ _ => true)
    (fun q _ next violated before =>
      both (both (Nat.ble (Nat.succ q) n) (Nat.ble (nth [] violated 0).length cost))
        (both (checkSum columns [q] (List.append before (nth [] violated 0)))
          (next (tail violated) (nth [] violated 0))))
    flips

private theorem of_checkSteps (transposes : Transposes other columns) {flips before : List Nat} {violated : Matrix}
    (ok : checkSteps n b columns flips violated before = true) (r : Reachable n other b v)
    (state : syndrome other v = bits before) : Reachable n other b (add (bits flips) v) := by
  induction flips generalizing violated before v with
  | nil => simpa using r
  | cons q rest ih =>
    have ⟨less, cheap⟩ := of_both (of_both ok).1
    have ⟨sum, later⟩ := of_both (of_both ok).2
    have after : syndrome other (add (bits [q]) v) = bits (nth [] violated 0) := by
      rw [syndrome_add, syndrome_bits transposes, checkSum_iff.mp sum, state, add_comm]; simp
    refine flip_first .. ▸ ih later (.flip q v (Nat.le_of_ble_eq_true less) r ?_) after
    rw [energy_eq, after]
    exact Nat.le_trans (weight_bits ..) (Nat.le_of_ble_eq_true cheap)

theorem of_checkWalk (columns violated : Matrix) (flips partner : List Nat)
    (ok : both (both (checkTransposes other columns) (checkSteps n b columns flips violated []))
      (both (both (checkFits n [flips]) (checkSum columns flips []))
        (both (checkKernel same partner) (overlap flips (mask partner)))) = true) : AtMost n same other b := by
  simp at ok
  obtain ⟨⟨mirrored, steps⟩, ⟨fits, closed⟩, commutes, odd⟩ := ok
  have transposes := of_checkTransposes mirrored
  exact ⟨bits flips, by simpa using of_checkSteps transposes steps .start (syndrome_zero other),
    within_bits (fits _ (.head _)), kernel_iff.mpr ((syndrome_bits transposes _).trans closed),
    fun s => by simp [dot_of_span commutes s] at odd⟩

end Certify.Barrier
