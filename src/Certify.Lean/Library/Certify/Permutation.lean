import Certify.Masks
/-! Permutations of the columns carry logical operators to logical operators that are no heavier. -/
namespace Certify
variable {n : Nat} {f g : Nat → Nat} {v : Bits} {same other same' other' : Matrix}

/-- A permutation, from the list of its values. -/
noncomputable def image (images : List Nat) (q : Nat) : Nat := nth 0 images q

/-- Bit `q` is the bit of `v` at `f q`. -/
def pull (n : Nat) (f : Nat → Nat) (v : Bits) : Bits := low n fun q => v (f q)

/-- `f` and `g` are inverse permutations of 0, ..., n - 1. -/
def Inverse (n : Nat) (f g : Nat → Nat) : Prop := ∀ q < n, (f q < n ∧ g (f q) = q) ∧ (g q < n ∧ f (g q) = q)

private theorem pull_bits (inverse : Inverse n f g) {row : List Nat} (fits : ∀ q ∈ row, q < n) :
    pull n f (bits row) = bits (row.map g) := by
  refine within_ext (within_low _ _) (within_bits (List.forall_mem_map.mpr fun q m => (inverse q (fits q m)).2.1)) ?_
  intro q less
  rw [pull, low_apply _ less, ← dot_unit, ← dot_unit, dot_map]
  exact dot_congr fun p m => decide_eq_decide.mpr
    ⟨fun e => e ▸ (inverse q less).1.2, fun e => e ▸ (inverse p (fits p m)).2.2.symm⟩

theorem weight_pull (inverse : Inverse n f g) (within : Within n v) : weight n (pull n f v) ≤ weight n v := by
  obtain ⟨row, rfl, size, fits⟩ := exists_support within
  simpa [pull_bits inverse fits, size] using weight_bits n (row.map g)

/-- `f` is a permutation that moves `same` into the span of `same'`, and `other` into that of `other'`. -/
structure Moves (n : Nat) (f g : Nat → Nat) (same other same' other' : Matrix) : Prop where
  inverse : Inverse n f g
  first : Spanned (same.map (List.map f)) same'
  second : Spanned (other.map (List.map f)) other'

theorem logical_pull (moves : Moves n f g same other same' other') (code : IsCssCode n same other) :
    IsPureLogical n same' other' v → IsPureLogical n same other (pull n f v) := by
  refine fun ⟨within, kernel, outside⟩ => ⟨within_low _ _, fun row m => ?_, fun s => outside ?_⟩
  · rw [pull, dot_congr fun q has => low_apply _ (code.2.1 row m q has), ← dot_map]
    exact dot_of_span kernel (moves.second _ (List.mem_map_of_mem m))
  · have back : pull n g (pull n f v) = v :=
      within_ext (within_low _ _) within fun q less => by simp [pull, less, (moves.inverse q less).2]
    refine back ▸ span_map (pull n g) (fun _ _ => low_add ..) (fun row m => ?_) s
    rw [pull_bits (fun q less => (moves.inverse q less).symm) (code.1 row m)]
    exact moves.first _ (List.mem_map_of_mem m)

/-- A permutation and its inverse, and the rows that sum to each moved row of the two matrices. -/
structure Relabelling where
  (forward backward : List Nat)
  (sameSums otherSums : Matrix)

private noncomputable def checkUndone (n : Nat) (f g : List Nat) (q : Nat) : Bool :=
  both (Nat.ble (Nat.succ (image f q)) n) (Nat.beq (image g (image f q)) q)

/-- The relabelling `Moves` the first two matrices into the other two. -/
noncomputable def checkRelabelling (n : Nat) (same other same' other' : Matrix) (r : Relabelling) : Bool :=
  both (allBelow (fun q => both (checkUndone n r.forward r.backward q) (checkUndone n r.backward r.forward q)) n)
    (both (checkSpanned (same.map (List.map (image r.forward))) same' r.sameSums)
      (checkSpanned (other.map (List.map (image r.forward))) other' r.otherSums))

theorem of_checkRelabelling {r : Relabelling} (ok : checkRelabelling n same other same' other' r = true) :
    Moves n (image r.forward) (image r.backward) same other same' other' := by
  simp [checkRelabelling, checkUndone] at ok
  exact ⟨ok.1, of_checkSpanned ok.2.1, of_checkSpanned ok.2.2⟩

/-- dX and dZ have the same lower bounds. -/
def Dual (n : Nat) (hx hz : Matrix) : Prop := ∀ d, PureDistanceAtLeast n hx hz d ↔ PureDistanceAtLeast n hz hx d

theorem of_duality {hx hz : Matrix} (code : IsCssCode n hx hz) (r : Relabelling)
    (ok : checkRelabelling n hx hz hz hx r = true) : Dual n hx hz :=
  have ⟨inverse, x, z⟩ := of_checkRelabelling ok
  fun _ => ⟨fun bound _ v => Nat.le_trans (bound _ (logical_pull ⟨inverse, x, z⟩ code v)) (weight_pull inverse v.1),
    fun bound _ v => Nat.le_trans (bound _ (logical_pull ⟨inverse, z, x⟩ (css_symm code) v)) (weight_pull inverse v.1)⟩

end Certify
