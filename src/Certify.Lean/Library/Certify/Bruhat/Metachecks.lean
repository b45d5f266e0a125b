import Certify.Masks
/- Metachecks: parities that the outcomes of the checks always obey, and so can expose a faulty measurement. -/
namespace Certify.Bruhat

/-- The row lists checks of `h`, and every error violates an even number of them. -/
def IsMetacheck (h : Matrix) (row : List Nat) : Prop :=
  (∀ i, Mem i row → i < length h) ∧ ∀ error : Bits, dot row (syndrome h error) = false

/-- No two rows are the same vector. -/
def Distinct : Matrix → Prop
  | [] => True
  | row :: rest => (∀ other, Mem other rest → ¬ bits row = bits other) ∧ Distinct rest

/-- The rows of `m` are metachecks of `h`, none empty and no two the same. -/
def AreMetachecks (h m : Matrix) : Prop := (∀ row, Mem row m → IsMetacheck h row) ∧ Distinct ([] :: m)

def MetachecksAtLeast (h : Matrix) (count : Nat) : Prop := ∃ m, AreMetachecks h m ∧ count ≤ length m

theorem metachecks_weaken {h : Matrix} {a b : Nat} (known : MetachecksAtLeast h a) (less : b ≤ a) : MetachecksAtLeast h b :=
  Exists.elim known (fun m found => ⟨m, found.1, Nat.le_trans less found.2⟩)

/-- The parity of some outcomes is the outcome of the product of those checks. -/
theorem dot_syndrome (h : Matrix) (error : Bits) (rows : List Nat) :
    ∃ product, bits product = combine h rows ∧ dot rows (syndrome h error) = dot product error := by
  induction rows with
  | nil => exact ⟨[], rfl, rfl⟩
  | cons i rows ih =>
    exact Exists.elim ih (fun product found => ⟨append (nth [] h i) product,
      (bits_append _ _).trans (congrArg (add (bits (nth [] h i))) found.1),
      (congrArg (xor (dot (nth [] h i) error)) found.2).trans (dot_append _ _ _).symm⟩)

noncomputable def checkDiffer (a b : List Nat) : Bool := any (fun q => xor (bit (mask a) q) (bit (mask b) q)) (append a b)

theorem of_checkDiffer {a b : List Nat} (ok : checkDiffer a b = true) : ¬ bits a = bits b :=
  fun same => Exists.elim (of_any ok) (fun q found => bool_absurd found.2
    ((congrArg (fun v : Bits => xor (v q) (bit (mask b) q)) ((bit_mask a).trans (same.trans (bit_mask b).symm))).trans (xor_self _)))

noncomputable def checkDistinct (m : Matrix) : Bool :=
  @List.rec (List Nat) (fun _ => Bool) true (fun row rest later => both (all (checkDiffer row) rest) later) m

theorem of_checkDistinct {m : Matrix} : checkDistinct m = true → Distinct m := by
  induction m with
  | nil => exact fun _ => True.intro
  | cons row rest ih =>
    intro ok
    have parts : all (checkDiffer row) rest = true ∧ checkDistinct rest = true := of_both ok
    exact And.intro (fun other member => of_checkDiffer (of_all parts.1 other member)) (ih parts.2)

noncomputable def checkMetachecks (h m : Matrix) : Bool :=
  both (both (checkFits (length h) m) (all (fun row => checkSum h row []) m)) (checkDistinct ([] :: m))

theorem of_checkMetachecks {h m : Matrix} (ok : checkMetachecks h m = true) : AreMetachecks h m :=
  And.intro
    (fun row member => And.intro (of_checkFits (of_both (of_both ok).1).1 row member) (fun error =>
      Exists.elim (dot_syndrome h error row) (fun _ found => found.2.trans
        (dot_of_bits_eq (b := []) (found.1.trans (of_checkSum (of_all (of_both (of_both ok).1).2 row member))) error))))
    (of_checkDistinct (of_both ok).2)

theorem count_metachecks {h m : Matrix} {count : Nat} (valid : AreMetachecks h m) (ok : Nat.ble count (length m) = true) :
    MetachecksAtLeast h count := ⟨m, valid, Nat.le_of_ble_eq_true ok⟩

end Certify.Bruhat
