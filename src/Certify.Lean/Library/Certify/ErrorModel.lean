import Certify.ErrorModel.Definitions
import Certify.Masks
/-! Bounds on the distance of a detector error model. -/
namespace Certify.ErrorModel
variable {n d : Nat} {silent detectors observables : Matrix}

/-- A failure is no sum of sets that flip no observable. -/
theorem at_least (quiet : Orthogonal silent observables) (bound : PureDistanceAtLeast n silent detectors d) :
    AtLeast n detectors observables d :=
  fun v ⟨within, unseen, flips⟩ => bound v ⟨within, unseen, mt (kernel_of_span quiet) flips⟩

theorem at_most (errors : List Nat)
    (ok : both (both (checkFits n [errors]) (checkKernel detectors errors))
      (both (!checkKernel observables errors) (Nat.ble errors.length d)) = true) :
    AtMost n detectors observables d := by
  simp [← Bool.not_eq_true] at ok
  obtain ⟨⟨fits, unseen⟩, flips, light⟩ := ok
  exact ⟨bits errors, ⟨within_bits (fits _ (.head _)), unseen, flips⟩, Nat.le_trans (weight_bits ..) light⟩

end Certify.ErrorModel
