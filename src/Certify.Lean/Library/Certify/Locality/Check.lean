import Certify.Locality.Definitions
import Certify.Masks
/-! Locality, from a table of sites. -/
namespace Certify.Locality
variable {n dim radius a b : Nat} {h : Matrix}

/-- `sumTo`, in fewer kernel steps. -/
private noncomputable def total (f : Nat → Nat) (n : Nat) : Nat :=
  Nat.rec (nat_lit 0) (fun i rest => Nat.add rest (f i)) n

private theorem total_eq (f : Nat → Nat) (n : Nat) : total f n = sumTo f n := by
  induction n with
  | zero => rfl
  | succ n ih => exact congrArg (· + f n) ih

private noncomputable def siteOf (table : Matrix) (i : Nat) : Site := nth 0 (nth [] table i)

private noncomputable def gap (a b : Nat) : Nat := Nat.add (Nat.sub a b) (Nat.sub b a)

private noncomputable def checkNear (dim radius : Nat) (h places centres : Matrix) : Bool :=
  allBelow (fun c => all (fun q => Nat.ble (total (fun i => gap (siteOf centres c i) (siteOf places q i)) dim) radius)
    (nth [] h c)) h.length

/-- Any function of the site would do, since sites that share a number only make the check harder. -/
private noncomputable def number (dim : Nat) (strides : List Nat) (site : Site) : Nat :=
  total (fun i => Nat.mul (nth 0 strides i) (site i)) dim

theorem is_local {crowd : Nat} {hx hz : Matrix} (places xCentres zCentres residents : Matrix) (strides : List Nat)
    (x : checkNear dim radius hx places xCentres = true) (z : checkNear dim radius hz places zCentres = true)
    (sparse : both (checkShort crowd residents)
      (allBelow (fun q => any (Nat.beq q) (nth [] residents (number dim strides (siteOf places q)))) n) = true) :
    IsLocal n (hx ++ hz) dim radius crowd := by
  simp [checkNear, total_eq] at x z sparse
  refine ⟨siteOf places, List.forall_mem_append.mpr
    ⟨forall_of_nth [] fun c less => ⟨_, x c less⟩, forall_of_nth [] fun c less => ⟨_, z c less⟩⟩,
    fun site => ⟨nth [] residents (number dim strides site), of_checkShort sparse.1 _, fun q less same => ?_⟩⟩
  rw [number, total_eq, sumTo_congr fun i axis => by rw [← same i axis], ← total_eq]
  exact sparse.2 q less

theorem check_weight (ok : checkShort a h = true) : CheckWeightAtMost n h a :=
  forall_of_nth [] fun i _ => Nat.le_trans (weight_bits ..) (of_checkShort ok i)

theorem checks_per_qubit (columns : Matrix) (ok : checkSparse a h columns = true) : ChecksPerQubitAtMost h a := by
  intro q
  rw [checksOn, countP_eq_weight [], weight_congr (v := syndrome h (bits [q])) (by simp [syndrome])]
  exact Nat.mul_one a ▸ of_checkSparse ok _ [q]

theorem local_weaken (known : IsLocal n h dim radius a) (le : a ≤ b) : IsLocal n h dim radius b :=
  known.imp fun _ => And.imp_right fun few site => (few site).imp fun _ => And.imp_left (Nat.le_trans · le)

theorem weight_weaken (known : CheckWeightAtMost n h a) (le : a ≤ b) : CheckWeightAtMost n h b :=
  fun row m => Nat.le_trans (known row m) le

theorem checks_weaken (known : ChecksPerQubitAtMost h a) (le : a ≤ b) : ChecksPerQubitAtMost h b :=
  fun q => Nat.le_trans (known q) le

end Certify.Locality
