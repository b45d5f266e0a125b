namespace Certify.Certified
set_option maxRecDepth 1000000
set_option maxHeartbeats 0

-- The code. In a generator, q is X on qubit q and 5 + q is Z on it.
noncomputable def generators : Matrix := [[0, 3, 6, 7], [1, 4, 7, 8], [0, 2, 8, 9], [1, 3, 5, 9]]

-- The checks commute.
noncomputable def swappedColumns : Matrix := [[3], [0], [0, 1], [1, 2], [2, 3], [0, 2], [1, 3], [2], [0, 3], [1]]
theorem is_code : IsStabilizerCode 5 generators := of_checkStabilizerCode swappedColumns (by decide +kernel)

-- The rank of generators: it is the factors times a triangular basis.
noncomputable def basisPauli : Matrix := [[0, 2, 8, 9], [0, 3, 6, 7], [1, 3, 5, 9], [1, 4, 7, 8]]
noncomputable def factorsPauli : Matrix := [[1], [3], [0], [2]]
noncomputable def pivotsPauli : List Nat := [2, 0, 3, 1]
noncomputable def leadersPauli : List Nat := [2, 0, 3, 1]
theorem rank_Pauli : HasRank generators 4 :=
  of_checkRank basisPauli factorsPauli pivotsPauli leadersPauli (by decide +kernel)

-- A logical operator of weight 3, and one that anticommutes with it.
theorem witness_Pauli : DistanceAtMost 5 generators 3 :=
  of_witness is_code [1, 5, 7] [0, 1, 2, 3, 4] (by decide +kernel)

namespace SearchPauli

-- The code on three columns for each qubit: X, Z and Y.
noncomputable def letters : Matrix :=
  [[0, 3, 6, 7], [1, 4, 7, 8], [0, 2, 8, 9], [1, 3, 5, 9], [0, 5, 10], [1, 6, 11], [2, 7, 12], [3, 8, 13], [4, 9, 14]]
noncomputable def letterChecks : Matrix :=
  [[1, 2, 5, 8, 10, 11, 12, 13], [2, 3, 6, 9, 11, 12, 13, 14], [3, 4, 5, 7, 10, 12, 13, 14], [0, 4, 6, 8, 10, 11, 13, 14]]
noncomputable def letterColumns : Matrix :=
  [[3], [0], [0, 1], [1, 2], [2, 3], [0, 2], [1, 3], [2], [0, 3], [1], [0, 2, 3], [0, 1, 3], [0, 1, 2], [0, 1, 2, 3],
   [1, 2, 3]]
theorem orthogonal : IsCssCode 15 SearchPauli.letters SearchPauli.letterChecks :=
  of_checkCssCode SearchPauli.letterColumns (by decide +kernel)

-- A search of 3 nodes finds no logical operator of weight 2 or less.
noncomputable def problem : Search.Problem :=
  { n := 15, same := SearchPauli.letters, checks := SearchPauli.letterChecks, columns := SearchPauli.letterColumns,
    budget := 1, degree := 4, base := 8,
    orbits := [[0, 1, 2, 3, 4], [5, 6, 7, 8, 9], [10, 11, 12, 13, 14]],
    primes := [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47],
    inverses := [1, 1, 3, 2, 9, 5, 3, 2, 11, 1, 14, 20, 4, 12, 43],
    moduli := [61, 67, 71, 73],
    signs := [51, 27, 55, 72] }
noncomputable def symmetry : Relabelling :=
  ⟨[1, 2, 3, 4, 0, 6, 7, 8, 9, 5, 11, 12, 13, 14, 10],
  [4, 0, 1, 2, 3, 9, 5, 6, 7, 8, 14, 10, 11, 12, 13],
  [[1], [2], [3], [0, 1, 2, 3], [5], [6], [7], [8], [4]],
  [[1], [2], [3], [0, 1, 2, 3]]⟩
theorem symmetric : Search.Symmetries SearchPauli.problem (SearchPauli.symmetry :: []) :=
  Search.of_symmetry SearchPauli.symmetry (Search.no_symmetries SearchPauli.problem) (by decide +kernel)
theorem valid : Search.Valid SearchPauli.problem :=
  Search.of_checkValid (t := SearchPauli.problem) SearchPauli.orthogonal (by decide +kernel)
theorem part_1 : Search.Reduces SearchPauli.problem
  (Search.stage SearchPauli.problem [] 0)
  [] :=
  Search.of_replay 3 149 (by decide +kernel)
theorem bound : PureDistanceAtLeast 15 SearchPauli.letters SearchPauli.letterChecks 3 :=
  Search.of_search (t := SearchPauli.problem) SearchPauli.valid SearchPauli.symmetric
  SearchPauli.part_1 3 (by decide +kernel)
noncomputable def sources : Matrix := [[0], [1], [2], [3]]

end SearchPauli
theorem search_Pauli : DistanceAtLeast 5 generators 3 :=
  dressed_of_letters (n := 5) (gauge := generators) (h := generators) (And.intro is_code.1 is_code.1).2
  SearchPauli.orthogonal SearchPauli.bound SearchPauli.sources SearchPauli.sources (by decide +kernel)

-- What follows from the evidence.
theorem dimension : Encodes 5 generators 1 := encodes_of_rank rank_Pauli (by decide +kernel)

-- The claims.
theorem commutation : IsStabilizerCode 5 generators := is_code
theorem encodes : Encodes 5 generators 1 := encodes_of_eq dimension (by decide +kernel)
theorem d_lower : DistanceAtLeast 5 generators 3 := search_Pauli
theorem d_upper : DistanceAtMost 5 generators 3 := witness_Pauli
theorem code_states : HasCodeStates generators 5 1 3 := hasCodeStates commutation encodes d_lower
theorem parameters : HasParameters generators 5 1 3 := ⟨commutation, encodes, ⟨d_lower, d_upper⟩⟩

end Certify.Certified

#print axioms Certify.Certified.commutation
#print axioms Certify.Certified.encodes
#print axioms Certify.Certified.d_lower
#print axioms Certify.Certified.d_upper
#print axioms Certify.Certified.code_states
#print axioms Certify.Certified.parameters
