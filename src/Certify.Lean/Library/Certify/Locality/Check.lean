import Certify.Locality.Definitions
import Certify.Barrier.Walk
import Certify.Layer.Counting
/- Locality, from a table of sites. -/
namespace Certify.Locality

/-- `sumTo`, in fewer kernel steps. -/
noncomputable def total (f : Nat → Nat) (n : Nat) : Nat := @Nat.rec (fun _ => Nat) (nat_lit 0) (fun i rest => Nat.add rest (f i)) n

theorem total_eq (f : Nat → Nat) (n : Nat) : total f n = sumTo f n := by
  induction n with
  | zero => exact rfl
  | succ n ih => exact congrArg (fun x : Nat => x + f n) ih

noncomputable def siteOf (table : Matrix) (i : Nat) : Site := nth 0 (nth [] table i)

noncomputable def gap (a b : Nat) : Nat := Nat.add (Nat.sub a b) (Nat.sub b a)

noncomputable def checkNear (dim radius : Nat) (h places centres : Matrix) : Bool :=
  allBelow (fun c => all (fun q => Nat.ble (total (fun i => gap (siteOf centres c i) (siteOf places q i)) dim) radius) (nth [] h c)) (length h)

/-- Any function of the site would do, since sites that share a number only make the check harder. -/
noncomputable def number (dim : Nat) (strides : List Nat) (site : Site) : Nat := total (fun i => Nat.mul (nth 0 strides i) (site i)) dim

noncomputable def checkCrowd (n dim crowd : Nat) (places residents : Matrix) (strides : List Nat) : Bool :=
  both (Layer.checkShort crowd residents) (allBelow (fun q => any (Nat.beq q) (nth [] residents (number dim strides (siteOf places q)))) n)

theorem is_local {n dim radius crowd : Nat} {hx hz : Matrix} (places xCentres zCentres residents : Matrix) (strides : List Nat)
    (x : checkNear dim radius hx places xCentres = true) (z : checkNear dim radius hz places zCentres = true)
    (sparse : checkCrowd n dim crowd places residents strides = true) : IsLocal n (append hx hz) dim radius crowd :=
  have near : ∀ h centres, checkNear dim radius h places centres = true →
      ∀ row, Mem row h → ∃ centre, ∀ q, Mem q row → separation dim centre (siteOf places q) ≤ radius := fun _ centres ok =>
    forall_of_nth (p := fun row => ∃ centre, ∀ q, Mem q row → separation dim centre (siteOf places q) ≤ radius) [] (fun c less =>
      ⟨siteOf centres c, fun q m => le_rewrite (total_eq (fun i => gap (siteOf centres c i) (siteOf places q i)) dim).symm rfl
        (Nat.le_of_ble_eq_true (of_all (of_allBelow ok c less) q m))⟩)
  ⟨siteOf places,
    forall_append (p := fun row => ∃ centre, ∀ q, Mem q row → separation dim centre (siteOf places q) ≤ radius) (near hx xCentres x) (near hz zCentres z),
    fun site => ⟨nth [] residents (number dim strides site), Layer.of_checkShort (of_both sparse).1 _, fun q less same =>
      have equal : number dim strides (siteOf places q) = number dim strides site :=
        (total_eq _ dim).trans ((sumTo_congr (fun i axis => congrArg (Nat.mul (nth 0 strides i)) (same i axis))).trans (total_eq _ dim).symm)
      Eq.subst (motive := fun c => Mem q (nth [] residents c)) equal (mem_of_any (of_allBelow (of_both sparse).2 q less))⟩⟩

theorem check_weight {n w : Nat} {h : Matrix} (ok : Layer.checkShort w h = true) : CheckWeightAtMost n h w :=
  fun row m => Nat.le_trans (weight_bits n row) (Nat.le_of_ble_eq_true (of_all ok row m))

theorem checks_per_qubit {c : Nat} {h : Matrix} (columns : Matrix) (ok : both (checkTransposes h columns) (Layer.checkShort c columns) = true) :
    ChecksPerQubitAtMost h c := by
  intro q
  have flip : ∀ rows : Matrix, checksOn q rows = Barrier.energy rows (bits [q]) := by
    intro rows
    induction rows with
    | nil => exact rfl
    | cons row rest ih => exact congr2 (fun (b : Bool) (x : Nat) => toNat b + x) ((xor_false (bits row q)).symm.trans (dot_comm [q] row)) ih
  exact le_rewrite ((flip h).trans (Barrier.energy_eq h _)) (Nat.mul_one c).symm
    (Layer.weight_image_le (of_checkTransposes (of_both ok).1) (Layer.of_checkShort (of_both ok).2) _ [q])

theorem local_weaken {n dim radius a b : Nat} {h : Matrix} (known : IsLocal n h dim radius a) (le : a ≤ b) : IsLocal n h dim radius b :=
  Exists.elim known (fun place found => ⟨place, found.1, fun site =>
    Exists.elim (found.2 site) (fun residents few => ⟨residents, Nat.le_trans few.1 le, few.2⟩)⟩)

theorem weight_weaken {n a b : Nat} {h : Matrix} (known : CheckWeightAtMost n h a) (le : a ≤ b) : CheckWeightAtMost n h b :=
  fun row m => Nat.le_trans (known row m) le

theorem checks_weaken {a b : Nat} {h : Matrix} (known : ChecksPerQubitAtMost h a) (le : a ≤ b) : ChecksPerQubitAtMost h b :=
  fun q => Nat.le_trans (known q) le

end Certify.Locality
