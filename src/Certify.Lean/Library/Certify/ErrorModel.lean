import Certify.Masks
/- The distance of a detector error model. Row `r` of `detectors` lists the errors that flip detector `r`, and
likewise for `observables`. -/
namespace Certify.ErrorModel

/-- The errors in `v`, out of `n`, flip no detector and some observable. -/
def IsFailure (n : Nat) (detectors observables : Matrix) (v : Bits) : Prop :=
  Within n v ∧ Kernel detectors v ∧ ¬ Kernel observables v

def AtLeast (n : Nat) (detectors observables : Matrix) (d : Nat) : Prop :=
  ∀ v, IsFailure n detectors observables v → d ≤ weight n v

def AtMost (n : Nat) (detectors observables : Matrix) (d : Nat) : Prop :=
  ∃ v, IsFailure n detectors observables v ∧ weight n v ≤ d

/-- The least number of errors in a failure is `d`. -/
def HasCircuitDistance (n : Nat) (detectors observables : Matrix) (d : Nat) : Prop :=
  AtLeast n detectors observables d ∧ AtMost n detectors observables d

/-- A failure is no sum of sets that flip no observable. -/
theorem at_least {n d : Nat} {silent detectors observables : Matrix} (quiet : Orthogonal silent observables)
    (bound : PureDistanceAtLeast n silent detectors d) : AtLeast n detectors observables d :=
  fun v failure => bound v ⟨failure.1, failure.2.1, fun sum => failure.2.2 (kernel_of_span quiet sum)⟩

noncomputable def checkFailure (n : Nat) (detectors observables : Matrix) (errors : List Nat) : Bool :=
  both (checkFits n [errors]) (both (checkKernel detectors errors) (any (fun row => overlap row (mask errors)) observables))

theorem of_checkFailure {n : Nat} {detectors observables : Matrix} {errors : List Nat}
    (ok : checkFailure n detectors observables errors = true) : IsFailure n detectors observables (bits errors) :=
  ⟨within_bits (of_checkFits (of_both ok).1 errors (mem_head errors [])), of_checkKernel (of_both (of_both ok).2).1,
    fun kernel => Exists.elim (of_any (of_both (of_both ok).2).2)
      (fun row found => bool_absurd ((overlap_mask row errors).symm.trans found.2) (kernel row found.1))⟩

theorem at_most {n d : Nat} {detectors observables : Matrix} (errors : List Nat)
    (ok : both (checkFailure n detectors observables errors) (Nat.ble (length errors) d) = true) : AtMost n detectors observables d :=
  ⟨bits errors, of_checkFailure (of_both ok).1, Nat.le_trans (weight_bits n errors) (Nat.le_of_ble_eq_true (of_both ok).2)⟩

end Certify.ErrorModel
