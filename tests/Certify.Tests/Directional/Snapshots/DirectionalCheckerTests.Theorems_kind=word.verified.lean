namespace Certify.Certified
set_option maxRecDepth 1000000
set_option maxHeartbeats 0
open Certify.Directional
noncomputable def word : List Letter := [Letter.N, Letter.E, Letter.E, Letter.N]
noncomputable def odd : List Displacement := [(2, 0), (4, 2)]
noncomputable def basis : List Displacement := [(2, 0), (0, 2)]
theorem steps : word.length = 4 := (by decide +kernel)
theorem odd_differences : HasOddDifferences word odd := of_checkOdd (by decide +kernel)
theorem lattice : Generates odd basis ∧ Generates basis odd :=
  ⟨generates [[(1 : Int), (0 : Int)], [(-2 : Int), (1 : Int)]] (by decide +kernel), generates [[(1 : Int), (0 : Int)], [(2 : Int), (1 : Int)]] (by decide +kernel)⟩
theorem index : area basis = 4 := (by decide +kernel)

end Certify.Certified

#print axioms Certify.Certified.steps
#print axioms Certify.Certified.odd_differences
#print axioms Certify.Certified.lattice
#print axioms Certify.Certified.index
