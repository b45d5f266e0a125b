namespace Certify.Certified
set_option maxRecDepth 1000000
set_option maxHeartbeats 0
open Certify.Amplitudes
open Certify.Amplitudes.Term (plus minus)
open Certify.Amplitudes.Letter (I X Y Z)

-- The conditions used: an operator, a row, a column, and whether to take the imaginary part.
noncomputable def conditions : List Condition :=
  [⟨[I, I], 0, 0, false⟩, ⟨[I, I], 1, 1, false⟩, ⟨[I, Z], 1, 1, false⟩, ⟨[Z, I], 1, 1, false⟩]
noncomputable def hypotheses : List Fact := conditionFacts 2 (freeTries 3 [1, 1] [0, 2]) conditions

-- The refutation. Nothing in it needs to be trusted.
noncomputable def steps : List Step :=
  [⟨1, [plus 1 [0, 0], plus 1 [1, 1], plus 1 [14, 14], plus 1 [15, 15], plus 2 []],
    [⟨0, [minus 1 []]⟩, ⟨1, [minus 1 []]⟩, ⟨2, [minus 1 []]⟩, ⟨3, [minus 1 []]⟩]⟩]
theorem steps_hold : checkSteps steps hypotheses = true := (by decide +kernel)
noncomputable def facts : List Fact := extend steps hypotheses
noncomputable def ending : Ending :=
  ⟨1, 2, [], [⟨1, [plus 1 [0]], []⟩, ⟨1, [plus 1 [1]], []⟩, ⟨1, [plus 1 [14]], []⟩, ⟨1, [plus 1 [15]], []⟩]⟩
theorem ending_holds : checkEnding facts ending = true := (by decide +kernel)
theorem refuted : Contradictory hypotheses :=
  contradictory_of_steps steps _ steps_hold (contradictory_of_ending facts ending ending_holds)
theorem impossible : ∀ (R : Type) [OrderedRing R] (ψ : Nat → State R), ¬ (IsSslpCode 3 [1, 1] [0, 2] 2 ψ) :=
  no_code 3 [1, 1] [0, 2] 2 conditions (by decide +kernel) refuted

end Certify.Certified

#print axioms Certify.Certified.impossible
