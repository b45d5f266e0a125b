import Certify.Bruhat.Definitions
import Certify.Masks
/-! Metachecks, from lists of checks that sum to 0. -/
namespace Certify.Bruhat
variable {h m : Matrix} {a b : Nat}

theorem metachecks_weaken (known : MetachecksAtLeast h a) (less : b ≤ a) : MetachecksAtLeast h b :=
  known.imp fun _ => And.imp_right (Nat.le_trans less)

private noncomputable def checkDistinct (m : Matrix) : Bool :=
  List.rec true (fun row rest later => both (all (fun other => !Nat.beq (mask row) (mask other)) rest) later) m

private theorem of_checkDistinct (ok : checkDistinct m = true) : Distinct m := by
  induction m with
  | nil => exact .nil
  | cons row rest ih => exact .cons (by simpa [← Bool.not_eq_true, bit_inj] using (of_both ok).1) (ih (of_both ok).2)

theorem of_checkMetachecks
    (ok : both (both (checkFits h.length m) (all (checkSum h · []) m)) (checkDistinct ([] :: m)) = true) :
    AreMetachecks h m := by
  simp only [both_iff, all_iff, checkFits_iff, checkSum_iff] at ok
  refine ⟨fun row has => ⟨ok.1.1 row has, fun error => ?_⟩, of_checkDistinct ok.2⟩
  exact (dot_congr (by simp [syndrome, nth_eq])).trans (dot_syndrome (ok.1.2 row has) error)

theorem count_metachecks (valid : AreMetachecks h m) (ok : Nat.ble a m.length = true) : MetachecksAtLeast h a :=
  ⟨m, valid, Nat.le_of_ble_eq_true ok⟩

end Certify.Bruhat
