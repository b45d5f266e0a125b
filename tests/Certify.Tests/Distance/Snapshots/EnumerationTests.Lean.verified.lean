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

namespace EnumerationPauli

-- No word of weight 4 or less is a logical operator.
noncomputable def stabilizers : Matrix := [[]]
noncomputable def goal : Enumeration.Goal :=
  ⟨15, (Enumeration.doubledChecks 5 generators), 4, 10, generators, EnumerationPauli.stabilizers⟩
noncomputable def basisPauli : Matrix :=
  [[0, 5, 10], [0, 4, 6, 8], [1, 6, 11], [1, 2, 5, 8], [3, 4, 5, 7], [4, 9, 14], [2, 3, 6, 9], [2, 7, 12], [3, 8, 13]]
noncomputable def factorsPauli : Matrix := [[3], [6], [4], [1], [5], [8], [7], [2], [0]]
noncomputable def pivotsPauli : List Nat := [10, 0, 11, 1, 5, 4, 6, 2, 3]
noncomputable def leadersPauli : List Nat := [8, 3, 7, 0, 2, 4, 1, 6, 5]
theorem rank : HasRank (Enumeration.doubledChecks 5 generators) 9 :=
  of_checkRank EnumerationPauli.basisPauli EnumerationPauli.factorsPauli EnumerationPauli.pivotsPauli EnumerationPauli.leadersPauli (by decide +kernel)

namespace Set
noncomputable def columns : List Nat := [0, 2, 3, 6, 11, 14]
noncomputable def rows : Matrix :=
  [[0, 5, 7, 8, 12, 13], [2, 4, 7, 8, 9, 13], [3, 4, 5, 7, 8, 9, 10, 12], [1, 4, 5, 6, 9, 10], [1, 5, 7, 10, 11, 12],
   [4, 5, 8, 10, 13, 14]]
noncomputable def table : Search.Problem :=
  Enumeration.table 15 EnumerationPauli.Set.rows
  [[0], [3, 4], [1], [2], [1, 2, 3, 5], [0, 2, 3, 4, 5], [3], [0, 1, 2, 4], [0, 1, 2, 5], [1, 2, 3], [2, 3, 4, 5], [4],
   [0, 2, 4], [0, 1, 5], [5]]
  [193, 197, 199, 211, 223, 227, 229, 233, 239, 241, 251, 257, 263, 269, 271]
  [119, 3, 83, 10, 113, 147, 208, 154, 135, 78, 182, 199, 240, 188, 49]
theorem encodable : Search.Encodable EnumerationPauli.Set.table := Search.of_checkEncodable (by decide +kernel)
theorem basis : DualBasis 15 [] (Enumeration.doubledChecks 5 generators) EnumerationPauli.Set.rows (Enumeration.singles EnumerationPauli.Set.columns) :=
  of_checkDualBasis Enumeration.no_rank EnumerationPauli.rank (by decide +kernel)
theorem part : Enumeration.Covered EnumerationPauli.goal EnumerationPauli.Set.table 2 6 [] :=
  Enumeration.of_enumerate EnumerationPauli.Set.encodable (by decide +kernel)
theorem forces : Enumeration.Forces EnumerationPauli.goal EnumerationPauli.Set.columns 3 :=
  Enumeration.of_information_set EnumerationPauli.goal EnumerationPauli.Set.table 2 EnumerationPauli.Set.encodable EnumerationPauli.Set.basis
  EnumerationPauli.Set.part (by decide +kernel)

end Set

namespace Set_2
noncomputable def columns : List Nat := [1, 4, 5, 7, 10, 13]
noncomputable def rows : Matrix :=
  [[1, 2, 9, 11, 12, 14], [2, 3, 4, 8, 12, 14], [0, 3, 5, 8, 9, 14], [2, 3, 6, 7, 8, 9, 11, 14], [0, 6, 9, 10, 11, 14],
   [2, 6, 8, 11, 12, 13]]
noncomputable def table : Search.Problem :=
  Enumeration.table 15 EnumerationPauli.Set_2.rows
  [[2, 4], [0], [0, 1, 3, 5], [1, 2, 3], [1], [2], [3, 4, 5], [3], [1, 2, 3, 5], [0, 2, 3, 4], [4], [0, 3, 4, 5], [0, 1, 5],
   [5], [0, 1, 2, 3, 4]]
  [193, 197, 199, 211, 223, 227, 229, 233, 239, 241, 251, 257, 263, 269, 271]
  [119, 3, 83, 10, 113, 147, 208, 154, 135, 78, 182, 199, 240, 188, 49]
theorem encodable : Search.Encodable EnumerationPauli.Set_2.table := Search.of_checkEncodable (by decide +kernel)
theorem basis : DualBasis 15 [] (Enumeration.doubledChecks 5 generators) EnumerationPauli.Set_2.rows (Enumeration.singles EnumerationPauli.Set_2.columns) :=
  of_checkDualBasis Enumeration.no_rank EnumerationPauli.rank (by decide +kernel)
theorem part : Enumeration.Covered EnumerationPauli.goal EnumerationPauli.Set_2.table 1 6 [] :=
  Enumeration.of_enumerate EnumerationPauli.Set_2.encodable (by decide +kernel)
theorem forces : Enumeration.Forces EnumerationPauli.goal EnumerationPauli.Set_2.columns 2 :=
  Enumeration.of_information_set EnumerationPauli.goal EnumerationPauli.Set_2.table 1 EnumerationPauli.Set_2.encodable EnumerationPauli.Set_2.basis
  EnumerationPauli.Set_2.part (by decide +kernel)

end Set_2
theorem reached : Enumeration.Reached EnumerationPauli.goal :=
  Enumeration.of_forces (Enumeration.forces_append EnumerationPauli.Set_2.forces
  (Enumeration.forces_append EnumerationPauli.Set.forces
  (Enumeration.forces_nil EnumerationPauli.goal))) 1 (by decide +kernel)

end EnumerationPauli
theorem enumeration_Pauli : DistanceAtLeast 5 generators 3 :=
  Enumeration.dressed_of_reached (n := 5) (gauge := generators) (h := generators) (And.intro is_code.1 is_code.1).1 (And.intro is_code.1 is_code.1).2 4 EnumerationPauli.stabilizers EnumerationPauli.reached (by decide +kernel)

-- What follows from the evidence.
theorem dimension : Encodes 5 generators 1 := encodes_of_rank rank_Pauli (by decide +kernel)

-- The claims.
theorem commutation : IsStabilizerCode 5 generators := is_code
theorem encodes : Encodes 5 generators 1 := encodes_of_eq dimension (by decide +kernel)
theorem d_lower : DistanceAtLeast 5 generators 3 := enumeration_Pauli
theorem code_states : HasCodeStates generators 5 1 3 := hasCodeStates commutation encodes d_lower

end Certify.Certified

#print axioms Certify.Certified.commutation
#print axioms Certify.Certified.encodes
#print axioms Certify.Certified.d_lower
#print axioms Certify.Certified.code_states
