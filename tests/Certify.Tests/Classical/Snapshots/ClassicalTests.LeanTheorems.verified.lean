namespace Certify.Certified
set_option maxRecDepth 1000000
set_option maxHeartbeats 0

-- The code: the bits of each check.
noncomputable def checks : Matrix := [[0, 2, 4, 6], [1, 2, 5, 6], [3, 4, 5, 6]]
noncomputable def columnsZ : Matrix := [[0], [1], [0, 1], [2], [0, 2], [1, 2], [0, 1, 2]]
theorem orthogonal_X : IsCssCode 7 [] checks := of_checkCssCode columnsZ (by decide +kernel)

namespace RanksX

-- The rank of []: it is the factors times a triangular basis.
noncomputable def basisX : Matrix := []
noncomputable def factorsX : Matrix := []
noncomputable def pivotsX : List Nat := []
noncomputable def leadersX : List Nat := []
theorem rank_X : HasRank [] 0 :=
  of_checkRank RanksX.basisX RanksX.factorsX RanksX.pivotsX RanksX.leadersX (by decide +kernel)

-- The rank of checks: it is the factors times a triangular basis.
noncomputable def basisZ : Matrix := [[0, 2, 4, 6], [1, 2, 5, 6], [3, 4, 5, 6]]
noncomputable def factorsZ : Matrix := [[0], [1], [2]]
noncomputable def pivotsZ : List Nat := [0, 1, 3]
noncomputable def leadersZ : List Nat := [0, 1, 2]
theorem rank_Z : HasRank checks 3 :=
  of_checkRank RanksX.basisZ RanksX.factorsZ RanksX.pivotsZ RanksX.leadersZ (by decide +kernel)

end RanksX

namespace SearchX

-- A search of 7 nodes finds no logical operator of weight 2 or less.
noncomputable def problem : Search.Problem :=
  { n := 7, same := [], checks := checks, columns := columnsZ,
    budget := 1, degree := 3, base := 8,
    orbits := [[0], [1], [2], [3], [4], [5], [6]],
    primes := [2, 3, 5, 7, 11, 13, 17],
    inverses := [1, 1, 3, 2, 1, 4, 15],
    moduli := [41, 43, 47],
    signs := [34, 11, 43] }
theorem valid : Search.Valid SearchX.problem :=
  Search.of_checkValid (t := SearchX.problem) orthogonal_X (by decide +kernel)
theorem part_1 : Search.Reduces SearchX.problem
  (Search.stage SearchX.problem [] 0)
  [] :=
  Search.of_replay 7 35760282 (by decide +kernel)
theorem bound : PureDistanceAtLeast 7 [] checks 3 :=
  Search.of_search (t := SearchX.problem) SearchX.valid (Search.no_symmetries SearchX.problem)
  SearchX.part_1 3 (by decide +kernel)

end SearchX
theorem lower_X : PureDistanceAtLeast 7 [] checks 3 := SearchX.bound
theorem lower : ClassicalCode.AtLeast 7 checks 3 := ClassicalCode.at_least lower_X
theorem upper : ClassicalCode.AtMost 7 checks 3 :=
  ClassicalCode.at_most (of_pure_witness [0, 1, 2] [0] (by decide +kernel))

-- The claims.
theorem dimension : ClassicalCode.HasDimension 7 checks 4 := ⟨orthogonal_X.2.1, _, RanksX.rank_Z, (by decide +kernel)⟩
theorem d_lower : ClassicalCode.AtLeast 7 checks 3 := lower
theorem d_upper : ClassicalCode.AtMost 7 checks 3 := upper
theorem parameters : ClassicalCode.HasParameters checks 7 4 3 := ⟨dimension, d_lower, d_upper⟩

end Certify.Certified

#print axioms Certify.Certified.dimension
#print axioms Certify.Certified.d_lower
#print axioms Certify.Certified.d_upper
#print axioms Certify.Certified.parameters
