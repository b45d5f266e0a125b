import Certify.ClassicalCode.Definitions
import Certify.Spans
/-! A classical code is the distance problem in which only zero is trivial. -/
namespace Certify.ClassicalCode
variable {n a b d : Nat} {checks : Matrix}

theorem at_least (bound : PureDistanceAtLeast n [] checks d) : AtLeast n checks d :=
  fun v ⟨within, kernel, nonzero⟩ => bound v ⟨within, kernel, mt eq_zero_of_span nonzero⟩

theorem at_most : PureDistanceAtMost n [] checks d → AtMost n checks d
  | ⟨v, ⟨within, kernel, outside⟩, light⟩ => ⟨v, ⟨within, kernel, fun e => outside (e ▸ .nil)⟩, light⟩

theorem at_least_weaken (bound : AtLeast n checks a) (le : b ≤ a) : AtLeast n checks b :=
  fun v word => Nat.le_trans le (bound v word)

theorem at_most_weaken (bound : AtMost n checks a) (le : a ≤ b) : AtMost n checks b :=
  bound.imp fun _ => And.imp_right (Nat.le_trans · le)

end Certify.ClassicalCode
