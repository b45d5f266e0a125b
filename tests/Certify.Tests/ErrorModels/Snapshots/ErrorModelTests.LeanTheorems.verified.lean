namespace Certify.Certified
set_option maxRecDepth 1000000
set_option maxHeartbeats 0

-- The errors that flip each detector and each observable.
noncomputable def detectors : Matrix := [[0, 1], [1, 2, 3]]
noncomputable def observables : Matrix := [[0]]

-- Sets of errors that flip nothing. A failure is no sum of them.
noncomputable def silentSets : Matrix := [[2, 3]]
noncomputable def observableColumns : Matrix := [[0], [], [], []]
theorem silent : Orthogonal silentSets observables :=
  of_checkOrthogonal (columns := observableColumns) (by decide +kernel)
noncomputable def columnsZ : Matrix := [[0], [0, 1], [1], [1]]
theorem orthogonal_X : IsCssCode 4 silentSets detectors := of_checkCssCode columnsZ (by decide +kernel)

namespace RanksX

-- The rank of silentSets: it is the factors times a triangular basis.
noncomputable def basisX : Matrix := [[2, 3]]
noncomputable def factorsX : Matrix := [[0]]
noncomputable def pivotsX : List Nat := [2]
noncomputable def leadersX : List Nat := [0]
theorem rank_X : HasRank silentSets 1 :=
  of_checkRank RanksX.basisX RanksX.factorsX RanksX.pivotsX RanksX.leadersX (by decide +kernel)

-- The rank of detectors: it is the factors times a triangular basis.
noncomputable def basisZ : Matrix := [[0, 1], [1, 2, 3]]
noncomputable def factorsZ : Matrix := [[0], [1]]
noncomputable def pivotsZ : List Nat := [0, 1]
noncomputable def leadersZ : List Nat := [0, 1]
theorem rank_Z : HasRank detectors 2 :=
  of_checkRank RanksX.basisZ RanksX.factorsZ RanksX.pivotsZ RanksX.leadersZ (by decide +kernel)

end RanksX

namespace SearchX

-- A search of 5 nodes finds no logical operator of weight 2 or less.
noncomputable def problem : Search.Problem :=
  { n := 4, same := silentSets, checks := detectors, columns := columnsZ,
    budget := 1, degree := 2, base := 4,
    orbits := [[0], [1], [2], [3]],
    primes := [2, 3, 5, 7],
    inverses := [1, 1, 3, 4],
    moduli := [29, 31],
    signs := [28, 1] }
theorem valid : Search.Valid SearchX.problem :=
  Search.of_checkValid (t := SearchX.problem) orthogonal_X (by decide +kernel)
theorem part_1 : Search.Reduces SearchX.problem
  (Search.stage SearchX.problem [] 0)
  [] :=
  Search.of_replay 5 792466 (by decide +kernel)
theorem bound : PureDistanceAtLeast 4 silentSets detectors 3 :=
  Search.of_search (t := SearchX.problem) SearchX.valid (Search.no_symmetries SearchX.problem)
  SearchX.part_1 3 (by decide +kernel)

end SearchX
theorem lower_X : PureDistanceAtLeast 4 silentSets detectors 3 := SearchX.bound

-- The claims.
theorem d_upper : ErrorModel.AtMost 4 detectors observables 3 := ErrorModel.at_most [0, 1, 2] (by decide +kernel)
theorem d_lower : ErrorModel.AtLeast 4 detectors observables 3 := ErrorModel.at_least silent lower_X
theorem circuit_distance : ErrorModel.HasCircuitDistance 4 detectors observables 3 := ⟨d_lower, d_upper⟩

end Certify.Certified

#print axioms Certify.Certified.d_upper
#print axioms Certify.Certified.d_lower
#print axioms Certify.Certified.circuit_distance
