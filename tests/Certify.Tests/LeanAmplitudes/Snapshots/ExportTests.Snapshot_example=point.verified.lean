namespace Certify.Certified
set_option maxRecDepth 1000000
set_option maxHeartbeats 0
open Certify.Amplitudes
open Certify.Amplitudes.Term (plus minus)

-- The system, with the denominators of each constraint cleared.

-- x 0 is x, x 1 is y, x 2 is z
noncomputable def system : List Constraint :=
  [⟨Relation.isZero, [plus 9 [0, 0], minus 4 []]⟩, ⟨Relation.isPositive, [plus 1 [0], minus 1 [1]]⟩,
   ⟨Relation.isPositive, [minus 1 [0]]⟩, ⟨Relation.isNonNegative, [plus 1 [2]]⟩]

-- The proof lists the numerators of the solution, and their denominator.
theorem possible : ∃ x : Nat → Rat, Solves x system :=
  solvable system [[minus 2 []], [minus 3 []], []] 3 (by decide +kernel)

end Certify.Certified

#print axioms Certify.Certified.possible
