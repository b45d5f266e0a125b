namespace Certify.Certified
set_option maxRecDepth 1000000
set_option maxHeartbeats 0

-- The code: the qubits of each X check and of each Z check.
noncomputable def hx : Matrix :=
  [[0, 3, 16, 28], [0, 1, 17, 29], [1, 2, 18, 30], [2, 3, 19, 31], [4, 7, 16, 20], [4, 5, 17, 21], [5, 6, 18, 22],
   [6, 7, 19, 23], [8, 11, 20, 24], [8, 9, 21, 25], [9, 10, 22, 26], [10, 11, 23, 27], [12, 15, 24, 28], [12, 13, 25, 29],
   [13, 14, 26, 30], [14, 15, 27, 31]]
noncomputable def hz : Matrix :=
  [[0, 4, 16, 17], [1, 5, 17, 18], [2, 6, 18, 19], [3, 7, 16, 19], [4, 8, 20, 21], [5, 9, 21, 22], [6, 10, 22, 23],
   [7, 11, 20, 23], [8, 12, 24, 25], [9, 13, 25, 26], [10, 14, 26, 27], [11, 15, 24, 27], [0, 12, 28, 29], [1, 13, 29, 30],
   [2, 14, 30, 31], [3, 15, 28, 31]]
noncomputable def generators : Matrix := css 32 hx hz

-- The checks commute.
noncomputable def columnsZ : Matrix :=
  [[0, 12], [1, 13], [2, 14], [3, 15], [0, 4], [1, 5], [2, 6], [3, 7], [4, 8], [5, 9], [6, 10], [7, 11], [8, 12], [9, 13],
   [10, 14], [11, 15], [0, 3], [0, 1], [1, 2], [2, 3], [4, 7], [4, 5], [5, 6], [6, 7], [8, 11], [8, 9], [9, 10], [10, 11],
   [12, 15], [12, 13], [13, 14], [14, 15]]
theorem is_css_code : IsCssCode 32 hx hz := of_checkCssCode columnsZ (by decide +kernel)

-- The rank of hx: it is the factors times a triangular basis.
noncomputable def basisX : Matrix :=
  [[0, 3, 16, 28], [1, 2, 18, 30], [2, 3, 19, 31], [4, 7, 16, 20], [4, 5, 17, 21], [5, 6, 18, 22], [6, 7, 19, 23],
   [8, 11, 20, 24], [8, 9, 21, 25], [9, 10, 22, 26], [10, 11, 23, 27], [12, 15, 24, 28], [12, 13, 25, 29],
   [13, 14, 26, 30], [14, 15, 27, 31]]
noncomputable def factorsX : Matrix :=
  [[0], [14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0], [1], [2], [3], [4], [5], [6], [7], [8], [9], [10], [11], [12],
   [13], [14]]
noncomputable def pivotsX : List Nat := [0, 1, 2, 16, 4, 5, 6, 20, 8, 9, 10, 24, 12, 13, 14]
noncomputable def leadersX : List Nat := [0, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 1]
theorem rank_X : HasRank hx 15 := of_checkRank basisX factorsX pivotsX leadersX (by decide +kernel)

-- The rank of hz: it is the factors times a triangular basis.
noncomputable def basisZ : Matrix :=
  [[0, 4, 16, 17], [4, 8, 20, 21], [8, 12, 24, 25], [3, 7, 16, 19], [3, 15, 28, 31], [7, 11, 20, 23], [11, 15, 24, 27],
   [1, 5, 17, 18], [1, 13, 29, 30], [5, 9, 21, 22], [9, 13, 25, 26], [2, 6, 18, 19], [2, 14, 30, 31], [6, 10, 22, 23],
   [10, 14, 26, 27]]
noncomputable def factorsZ : Matrix :=
  [[0], [7], [11], [3], [1], [9], [13], [5], [2], [10], [14], [6], [14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0], [8],
   [12], [4]]
noncomputable def pivotsZ : List Nat := [0, 4, 8, 16, 3, 7, 11, 17, 1, 5, 9, 18, 2, 6, 10]
noncomputable def leadersZ : List Nat := [0, 4, 8, 3, 15, 7, 11, 1, 13, 5, 9, 2, 14, 6, 10]
theorem rank_Z : HasRank hz 15 := of_checkRank basisZ factorsZ pivotsZ leadersZ (by decide +kernel)

-- A logical operator of weight 4, and one that anticommutes with it.
theorem witness_X : PureDistanceAtMost 32 hx hz 4 := of_pure_witness [0, 4, 8, 12] [0, 1, 2, 3] (by decide +kernel)

-- A logical operator of weight 4, and one that anticommutes with it.
theorem witness_Z : PureDistanceAtMost 32 hz hx 4 :=
  of_pure_witness [16, 20, 24, 28] [16, 17, 18, 19] (by decide +kernel)

-- A permutation of the qubits exchanges the X checks with the Z checks.
noncomputable def duality : Relabelling :=
  ⟨[16, 19, 18, 17, 28, 31, 30, 29, 24, 27, 26, 25, 20, 23, 22, 21, 0, 3, 2, 1, 12, 15, 14, 13, 8, 11, 10, 9, 4, 7, 6, 5],
  [16, 19, 18, 17, 28, 31, 30, 29, 24, 27, 26, 25, 20, 23, 22, 21, 0, 3, 2, 1, 12, 15, 14, 13, 8, 11, 10, 9, 4, 7, 6, 5],
  [[0], [3], [2], [1], [12], [15], [14], [13], [8], [11], [10], [9], [4], [7], [6], [5]],
  [[0], [3], [2], [1], [12], [15], [14], [13], [8], [11], [10], [9], [4], [7], [6], [5]]⟩
theorem dual : Dual 32 hx hz := of_duality is_css_code duality (by decide +kernel)

namespace SearchX

-- A search of 1 nodes finds no logical operator of weight 2 or less.
noncomputable def problem : Search.Problem :=
  { n := 32, same := hx, checks := hz, columns := columnsZ,
    budget := 1, degree := 2, base := 16,
    orbits := [[0, 4, 1, 16, 8, 5, 17, 2, 20, 12, 9, 18, 6, 21, 3, 24, 13, 19, 10, 22, 7, 25, 28, 14, 23, 11, 26, 29, 15, 27, 30, 31]],
    primes := [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89, 97, 101, 103, 107, 109, 113,
   127, 131],
    inverses := [1, 2, 1, 5, 6, 5, 4, 12, 2, 21, 15, 25, 16, 30, 20, 5, 10, 19, 26, 33, 31, 6, 65, 70, 91, 66, 28, 34, 70, 41, 60, 63],
    moduli := [137, 139, 149, 151, 157, 163, 167, 173, 179, 181, 191, 193, 197, 199, 211, 223],
    signs := [24, 28, 13, 132, 125, 145, 74, 96, 161, 106, 112, 119, 156, 178, 152, 197] }
noncomputable def symmetry : Relabelling :=
  ⟨[4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 0, 1, 2, 3, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 16, 17, 18, 19],
  [12, 13, 14, 15, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 28, 29, 30, 31, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27],
  [[4], [5], [6], [7], [8], [9], [10], [11], [12], [13], [14], [15], [0], [1], [2], [3]],
  [[4], [5], [6], [7], [8], [9], [10], [11], [12], [13], [14], [15], [0], [1], [2], [3]]⟩
theorem symmetric : Search.Symmetries SearchX.problem (SearchX.symmetry :: []) :=
  Search.of_symmetry SearchX.symmetry (Search.no_symmetries SearchX.problem) (by decide +kernel)
noncomputable def symmetry_2 : Relabelling :=
  ⟨[1, 2, 3, 0, 5, 6, 7, 4, 9, 10, 11, 8, 13, 14, 15, 12, 17, 18, 19, 16, 21, 22, 23, 20, 25, 26, 27, 24, 29, 30, 31, 28],
  [3, 0, 1, 2, 7, 4, 5, 6, 11, 8, 9, 10, 15, 12, 13, 14, 19, 16, 17, 18, 23, 20, 21, 22, 27, 24, 25, 26, 31, 28, 29, 30],
  [[1], [2], [3], [0], [5], [6], [7], [4], [9], [10], [11], [8], [13], [14], [15], [12]],
  [[1], [2], [3], [0], [5], [6], [7], [4], [9], [10], [11], [8], [13], [14], [15], [12]]⟩
theorem symmetric_2 : Search.Symmetries SearchX.problem (SearchX.symmetry_2 :: SearchX.symmetry :: []) :=
  Search.of_symmetry SearchX.symmetry_2 SearchX.symmetric (by decide +kernel)
noncomputable def symmetry_3 : Relabelling :=
  ⟨[16, 20, 24, 28, 17, 21, 25, 29, 18, 22, 26, 30, 19, 23, 27, 31, 0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15],
  [16, 20, 24, 28, 17, 21, 25, 29, 18, 22, 26, 30, 19, 23, 27, 31, 0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15],
  [[0], [4], [8], [12], [1], [5], [9], [13], [2], [6], [10], [14], [3], [7], [11], [15]],
  [[0], [4], [8], [12], [1], [5], [9], [13], [2], [6], [10], [14], [3], [7], [11], [15]]⟩
theorem symmetric_3 : Search.Symmetries SearchX.problem (SearchX.symmetry_3 :: SearchX.symmetry_2 :: SearchX.symmetry :: []) :=
  Search.of_symmetry SearchX.symmetry_3 SearchX.symmetric_2 (by decide +kernel)
theorem valid : Search.Valid SearchX.problem :=
  Search.of_checkValid (t := SearchX.problem) is_css_code (by decide +kernel)
theorem part_1 : Search.Reduces SearchX.problem
  (Search.stage SearchX.problem [] 0)
  [] :=
  Search.of_replay 1 3344 (by decide +kernel)
theorem bound : PureDistanceAtLeast 32 hx hz 3 :=
  Search.of_search (t := SearchX.problem) SearchX.valid SearchX.symmetric_3
  SearchX.part_1 3 (by decide +kernel)

-- These checks sum to the all-ones vector, so every logical operator has even weight.
theorem even : EvenKernel 32 hz := of_checkEven [0, 2, 5, 7, 8, 10, 13, 15] (by decide +kernel)
theorem even_bound : PureDistanceAtLeast 32 hx hz 4 := skip_odd SearchX.even SearchX.bound (by decide +kernel)

end SearchX
theorem search_X : PureDistanceAtLeast 32 hx hz 4 := SearchX.even_bound

-- What follows from the evidence.
theorem dimension : Encodes 32 generators 2 := css_encodes is_css_code rank_X rank_Z (by decide +kernel)
theorem d_at_most_4 : DistanceAtMost 32 generators 4 := at_most_of_x is_css_code witness_X
theorem dZ_at_least_4 : PureDistanceAtLeast 32 hz hx 4 := (dual 4).1 search_X
theorem d_at_least_4 : DistanceAtLeast 32 generators 4 := css_at_least is_css_code search_X dZ_at_least_4

-- The claims.
theorem commutation : IsStabilizerCode 32 generators := (css_is_stabilizer_code is_css_code)
theorem encodes : Encodes 32 generators 2 := encodes_of_eq dimension (by decide +kernel)
theorem d_lower : DistanceAtLeast 32 generators 4 := d_at_least_4
theorem d_upper : DistanceAtMost 32 generators 4 := d_at_most_4
theorem dX_lower : PureDistanceAtLeast 32 hx hz 4 := search_X
theorem dX_upper : PureDistanceAtMost 32 hx hz 4 := witness_X
theorem dZ_lower : PureDistanceAtLeast 32 hz hx 4 := dZ_at_least_4
theorem dZ_upper : PureDistanceAtMost 32 hz hx 4 := witness_Z
theorem distance_X : HasPureDistance 32 hx hz 4 := ⟨dX_lower, dX_upper⟩
theorem distance_Z : HasPureDistance 32 hz hx 4 := ⟨dZ_lower, dZ_upper⟩
theorem code_states : HasCodeStates generators 32 2 4 := hasCodeStates commutation encodes d_lower
theorem parameters : HasParameters generators 32 2 4 := ⟨commutation, encodes, ⟨d_lower, d_upper⟩⟩
open Certify.Families

-- The construction has the same checks, so the theorems hold of it.
theorem same_rows : SameRows 32 generators (toric 4) := sameRows_of_blocks (sameRows_of_check id id (by decide +kernel))
theorem construction : HasParameters (toric 4) 32 2 4 :=
  ⟨same_rows.commutation commutation, same_rows.encodes encodes, same_rows.at_least d_lower, same_rows.at_most d_upper⟩

end Certify.Certified

#print axioms Certify.Certified.commutation
#print axioms Certify.Certified.encodes
#print axioms Certify.Certified.d_lower
#print axioms Certify.Certified.d_upper
#print axioms Certify.Certified.dX_lower
#print axioms Certify.Certified.dX_upper
#print axioms Certify.Certified.dZ_lower
#print axioms Certify.Certified.dZ_upper
#print axioms Certify.Certified.distance_X
#print axioms Certify.Certified.distance_Z
#print axioms Certify.Certified.code_states
#print axioms Certify.Certified.parameters
#print axioms Certify.Certified.construction
