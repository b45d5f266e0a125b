import Certify.Amplitudes.Points
import Certify.Amplitudes.Refutation
/-! Solutions that need irrational numbers. The point has constraints of its own, which imply those of the system. -/
namespace Certify.Amplitudes

/-- The ways in which a constraint can fail. -/
def denials : Constraint → List Constraint
  | ⟨.isZero, p⟩ => [⟨.isPositive, negated p⟩, ⟨.isPositive, p⟩]
  | ⟨.isNonNegative, p⟩ => [⟨.isPositive, negated p⟩]
  | ⟨.isPositive, p⟩ => [⟨.isNonNegative, negated p⟩]

private theorem value_negated {R : Type} [Ring R] (x : Nat → R) (p : List Term) : value x (negated p) = -value x p := by
  induction p with
  | nil => exact neg_zero.symm
  | cons t p ih => cases t <;> simp_all only [negated, List.map, value] <;> grobner

private theorem holds_of_denials {R : Type} [OrderedRing R] (x : Nat → R) (c : Constraint)
    (h : ∀ d ∈ denials c, ¬ Holds (value x d.polynomial) d.relation) : Holds (value x c.polynomial) c.relation := by
  have := trichotomy (value x c.polynomial)
  obtain ⟨_ | _ | _, p⟩ := c <;> simp [denials, Holds, NonNegative, value_negated] at * <;> grind

/-- A refutation with a single step. -/
structure Rebuttal where
  step : Step
  ending : Ending

/-- Each way in which a constraint can fail contradicts what is given, by one of that constraint's rebuttals. -/
noncomputable def checkImplies (given system : List Constraint) (rebuttals : List (List Rebuttal)) : Bool :=
  system.zipIdx.all fun (c, i) => (denials c).all fun denial => (nth [] rebuttals i).any fun r =>
    let facts := systemFacts (denial :: given)
    checkSteps [r.step] facts && checkEnding (extend [r.step] facts) r.ending

theorem implies_of_check (given system : List Constraint) (rebuttals : List (List Rebuttal))
    (h : checkImplies given system rebuttals) : Implies given system := by
  refine fun R _ x solves c member => holds_of_denials x c fun denial denies holds => ?_
  simp only [checkImplies, List.all_eq_true, List.any_eq_true, Bool.and_eq_true] at h
  obtain ⟨i, found⟩ := List.getElem?_of_mem member
  obtain ⟨r, -, steps, ending⟩ := h (c, i) (List.mem_zipIdx_iff_getElem?.2 found) denial denies
  exact unsolvable _ (contradictory_of_steps _ _ steps (contradictory_of_ending _ _ ending)) R x
    (List.forall_mem_cons.2 ⟨holds, solves⟩)

end Certify.Amplitudes
