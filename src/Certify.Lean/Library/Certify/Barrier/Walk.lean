import Certify.Barrier.Definitions
import Certify.Layer.Dimension
/- An upper bound on an energy barrier, from a walk. -/
namespace Certify.Barrier

theorem reachable_induction {n b : Nat} {other : Matrix} (p : Bits → Prop) (base : p zero)
    (step : ∀ q v, q < n → p v → energy other (add (bits [q]) v) ≤ b → p (add (bits [q]) v)) {v : Bits} (r : Reachable n other b v) : p v := by
  induction r with
  | start => exact base
  | flip q v less _ low ih => exact step q v less ih low

theorem at_most_weaken {n a b : Nat} {same other : Matrix} (h : AtMost n same other a) (le : a ≤ b) : AtMost n same other b :=
  Exists.elim h (fun v found => ⟨v, reachable_induction (Reachable n other b) Reachable.start
    (fun q u less r low => Reachable.flip q u less r (Nat.le_trans low le)) found.1, found.2⟩)

theorem at_least_weaken {n a b : Nat} {same other : Matrix} (h : AtLeast n same other a) (le : b ≤ a) : AtLeast n same other b :=
  fun c walk => Nat.le_trans le (h c walk)

/-- The energy is the weight of the syndrome, whatever rows follow the checks. -/
theorem energy_prefix (h more : Matrix) (v : Bits) : energy h v = weight (length h) (syndrome (append h more) v) := by
  induction h with
  | nil => exact rfl
  | cons row rest ih =>
    have later : weight (length rest) (syndrome (append rest more) v) = sumTo (fun i => toNat (syndrome (row :: append rest more) v (1 + i))) (length rest) :=
      sumTo_congr (fun i _ => congrArg (fun r => toNat (dot r v))
        ((congrArg (nth [] (row :: append rest more)) (Nat.add_comm 1 i)).trans (nth_succ [] row (append rest more) i)).symm)
    exact (congr2 (fun a b : Nat => a + b) (Nat.zero_add (toNat (dot row v))).symm (ih.trans later)).trans
      ((sumTo_split (fun i => toNat (syndrome (row :: append rest more) v i)) 1 (length rest)).symm.trans
        (congrArg (sumTo (fun i => toNat (syndrome (row :: append rest more) v i))) (Nat.add_comm 1 (length rest))))

theorem energy_eq (h : Matrix) (v : Bits) : energy h v = weight (length h) (syndrome h v) := by
  have same : append h [] = h := by
    induction h with
    | nil => exact rfl
    | cons row rest ih => exact congrArg (List.cons row) ih
  exact (energy_prefix h [] v).trans (congrArg (fun m => weight (length h) (syndrome m v)) same)

theorem energy_of_kernel {h : Matrix} {v : Bits} (kernel : Kernel h v) : energy h v = 0 :=
  (energy_eq h v).trans ((congrArg (weight (length h)) (Layer.image_of_kernel kernel)).trans (weight_zero _))

theorem flip_first (q : Nat) (rest : List Nat) (v : Bits) : add (bits rest) (add (bits [q]) v) = add (bits (q :: rest)) v :=
  (add_left_comm _ _ v).trans ((add_assoc _ _ v).symm.trans (congrArg (fun u => add u v) (bits_append [q] rest).symm))

/-- Row `i` of `violated` lists the checks that are violated after flip `i`; the last argument lists those violated before the first. -/
noncomputable def checkSteps (n cost : Nat) (columns : Matrix) (flips : List Nat) : Matrix → List Nat → Bool :=
  @List.rec Nat (fun _ => Matrix → List Nat → Bool) (fun _ _ => true)
    (fun q _ next violated before =>
      both (both (Nat.ble (Nat.succ q) n) (Nat.ble (length (nth [] violated 0)) cost))
        (both (checkSum columns [q] (append before (nth [] violated 0))) (next (tail violated) (nth [] violated 0))))
    flips

theorem of_checkSteps {n cost : Nat} {other columns : Matrix} (transposes : Transposes other columns) {flips : List Nat} :
    ∀ (violated : Matrix) (before : List Nat) (v : Bits), checkSteps n cost columns flips violated before = true →
      Reachable n other cost v → syndrome other v = bits before → Reachable n other cost (add (bits flips) v) := by
  induction flips with
  | nil => exact fun _ _ _ _ r _ => r
  | cons q rest ih =>
    intro violated before v ok r state
    have bounds := of_both (of_both ok).1
    have steps := of_both (of_both ok).2
    have after : syndrome other (add (bits [q]) v) = bits (nth [] violated 0) :=
      (Layer.image_add other _ v).trans ((add_comm _ _).trans
        ((congr2 add state ((Layer.image_of_checkSum transposes steps.1).trans (bits_append before _))).trans (add_cancel _ _)))
    have low : energy other (add (bits [q]) v) ≤ cost :=
      le_rewrite ((energy_eq other _).trans (congrArg (weight (length other)) after)) rfl (Nat.le_trans (weight_bits _ _) (Nat.le_of_ble_eq_true bounds.2))
    exact Eq.subst (motive := Reachable n other cost) (flip_first q rest v)
      (ih _ _ _ steps.2 (Reachable.flip q v (Nat.le_of_ble_eq_true bounds.1) r low) after)

noncomputable def checkWalk (n cost : Nat) (same other columns violated : Matrix) (flips partner : List Nat) : Bool :=
  both (both (checkTransposes other columns) (checkSteps n cost columns flips violated []))
    (both (both (checkFits n [flips]) (checkSum columns flips [])) (both (checkKernel same partner) (overlap flips (mask partner))))

theorem of_checkWalk {n cost : Nat} {same other : Matrix} (columns violated : Matrix) (flips partner : List Nat)
    (ok : checkWalk n cost same other columns violated flips partner = true) : AtMost n same other cost :=
  have transposes := of_checkTransposes (of_both (of_both ok).1).1
  have closed := of_both (of_both (of_both ok).2).1
  have paired := of_both (of_both (of_both ok).2).2
  ⟨bits flips,
    Eq.subst (motive := Reachable n other cost) (add_zero (bits flips))
      (of_checkSteps transposes violated [] zero (of_both (of_both ok).1).2 Reachable.start (Layer.image_zero other)),
    within_bits (of_checkFits closed.1 flips (mem_head flips [])), Layer.kernel_of_image (Layer.image_of_checkSum transposes closed.2),
    fun s => bool_absurd ((overlap_mask flips partner).symm.trans paired.2) (dot_of_span (of_checkKernel paired.1) s)⟩

end Certify.Barrier
