import Certify.Amplitudes.Statements.Systems
import Certify.Lists
/-! Checks that a rational point solves a system. -/
namespace Certify.Amplitudes

/-- `value`, without counting up to each coefficient. -/
def ratValue (x : Nat → Rat) : List Term → Rat
  | [] => 0
  | .plus c m :: rest => c * monomial x m + ratValue x rest
  | .minus c m :: rest => -c * monomial x m + ratValue x rest

private theorem ratValue_eq (x : Nat → Rat) (p : List Term) : ratValue x p = value x p := by
  fun_induction ratValue <;> simp only [value, number_rat, *] <;> rfl

instance (a : Rat) : ∀ relation, Decidable (Holds a relation)
  | .isZero => inferInstanceAs (Decidable (a = 0))
  | .isNonNegative => inferInstanceAs (Decidable (0 < a ∨ a = 0))
  | .isPositive => inferInstanceAs (Decidable (0 < a))

/-- The numerators are written as constant polynomials. -/
noncomputable def pointAt (numerators : List (List Term)) (denominator v : Nat) : Rat :=
  ratValue (fun _ => 0) (nth [] numerators v) / denominator

theorem solvable (system : List Constraint) (numerators : List (List Term)) (denominator : Nat)
    (h : system.all fun c => Holds (ratValue (pointAt numerators denominator) c.polynomial) c.relation) :
    ∃ x : Nat → Rat, Solves x system :=
  ⟨pointAt numerators denominator, by simpa [Solves, ratValue_eq] using h⟩

end Certify.Amplitudes
