namespace Certify.Certified
set_option maxRecDepth 1000000
set_option maxHeartbeats 0
open Certify.Amplitudes
open Certify.Amplitudes.Term (plus minus)
open Certify.Amplitudes.Letter (I X Y Z)

-- The conditions used: an operator, a row, a column, and whether to take the imaginary part.
noncomputable def conditions : List Condition :=
  [⟨[I, I, I, I, I, I, I], 0, 0, false⟩, ⟨[I, I, I, I, I, I, Z], 1, 1, false⟩, ⟨[I, I, I, I, I, Z, I], 1, 1, false⟩,
   ⟨[I, I, I, I, Z, I, I], 1, 1, false⟩, ⟨[I, I, I, Z, I, I, I], 1, 1, false⟩, ⟨[I, I, Z, I, I, I, I], 1, 1, false⟩,
   ⟨[I, Z, I, I, I, I, I], 1, 1, false⟩, ⟨[I, X, I, I, I, I, I], 0, 1, false⟩, ⟨[Z, I, I, I, I, I, I], 1, 1, false⟩,
   ⟨[I, X, I, I, I, I, Z], 0, 1, true⟩]
noncomputable def hypotheses : List Fact := conditionFacts 7 (mirroredTries 8 [1, 1, 3, 3, 5, 5, 5] [0, 7]) conditions

-- The refutation. Nothing in it needs to be trusted.
noncomputable def steps : List Step :=
  [⟨4, [plus 3 [30, 30], plus 3 [31, 31], minus 5 [228, 228], minus 5 [229, 229]],
    [⟨1, [minus 1 []]⟩, ⟨2, [minus 1 []]⟩, ⟨3, [minus 1 []]⟩, ⟨4, [plus 1 []]⟩, ⟨5, [plus 1 []]⟩, ⟨6, [minus 2 []]⟩,
   ⟨8, [plus 3 []]⟩]⟩,
   ⟨2, [plus 16 [228, 228], plus 16 [229, 229], minus 3 []],
    [⟨1, [plus 6 []]⟩, ⟨7, [plus 3 []]⟩, ⟨0, [minus 4 []]⟩]⟩,
   ⟨45, [plus 1 []],
    [⟨9, [plus 384 [30, 228], plus 384 [31, 229]]⟩, ⟨11, [plus 384 [30, 229], minus 384 [31, 228]]⟩,
   ⟨1, [minus 256 [228, 228], minus 256 [229, 229]]⟩, ⟨0, [minus 80 [228, 228], minus 80 [229, 229], minus 15 []]⟩]⟩]
theorem steps_hold : checkSteps steps hypotheses = true := (by decide +kernel)
noncomputable def facts : List Fact := extend steps hypotheses
noncomputable def ending : Ending := ⟨1, 1, [], []⟩
theorem ending_holds : checkEnding facts ending = true := (by decide +kernel)
theorem refuted : Contradictory hypotheses :=
  contradictory_of_steps steps _ steps_hold (contradictory_of_ending facts ending ending_holds)
theorem impossible : ∀ (R : Type) [OrderedRing R] (ψ : Nat → State R), ¬ (IsSslpCode 8 [1, 1, 3, 3, 5, 5, 5] [0, 7] 3 ψ ∧ Complementary 7 ψ) :=
  no_complementary_code 8 [1, 1, 3, 3, 5, 5, 5] [0, 7] 3 conditions (by decide +kernel) refuted

end Certify.Certified

#print axioms Certify.Certified.impossible
