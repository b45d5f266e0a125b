import Std.Data.HashMap.Basic
import Certify.Compiled.Sparse
import Certify.Permutation
/-! Whether a row lies in a row space, and whether a permutation keeps one. -/
namespace Certify.Compiled.Search
variable {n : Nat} {h : Matrix} {row : List Nat}

/-- The row as a number. -/
def toMask : List Nat → Nat
  | [] => 0
  | q :: row => 1 <<< q ^^^ toMask row

@[simp] theorem bit_toMask (row : List Nat) : bit (toMask row) = bits row := by
  induction row <;> simp [toMask, *]

/-- Sums of rows of `h`, each under its highest bit. -/
abbrev Basis (h : Matrix) : Type := Std.HashMap Nat { s : Nat // Span h (bit s) }

/-- Clears the highest bit while the basis has a sum for it. -/
private def reduce (basis : Basis h) : (fuel s : Nat) → Nat
  | 0, s => s
  | fuel + 1, s =>
    if s = 0 then s else
    match basis[s.log2]? with
    | none => s
    | some sum => reduce basis fuel (sum.1 ^^^ s)

private theorem span_reduce (basis : Basis h) (fuel s : Nat) : Span h (bit (reduce basis fuel s)) ↔ Span h (bit s) := by
  fun_induction reduce basis fuel s <;> try rfl
  next sum _ ih => rw [ih, bit_xor]; exact ⟨span_cancel sum.2, span_add sum.2⟩

private def basisOf (h : Matrix) : Basis h :=
  h.attach.foldl (init := {}) fun basis row =>
    let s := reduce basis basis.size (toMask row.1)
    if s = 0 then basis else basis.insert s.log2 ⟨s, (span_reduce ..).mpr (by simpa using span_row row.2)⟩

/-- The rows of `h`, each under its sorted columns. -/
abbrev RowSet (h : Matrix) : Type := Std.HashMap (List Nat) { sorted : List Nat // ∃ row ∈ h, bits row = bits sorted }

def RowSet.of (h : Matrix) : RowSet h :=
  h.attach.foldl (init := {}) fun rows (row : { row // row ∈ h }) =>
    let sorted := row.1.mergeSort
    rows.insert sorted ⟨sorted, row.1, row.2, (bits_of_perm (List.mergeSort_perm ..)).symm⟩

def RowSet.has (rows : RowSet h) (row : List Nat) : Bool :=
  let sorted := row.mergeSort
  rows[sorted]?.any (·.1 == sorted)

theorem RowSet.of_has {rows : RowSet h} (ok : rows.has row = true) : ∃ own ∈ h, bits own = bits row := by
  simp only [RowSet.has, Option.any_eq_true, beq_iff_eq] at ok
  obtain ⟨known, -, same⟩ := ok
  exact bits_of_perm (List.mergeSort_perm row _) ▸ same ▸ known.2

/-- The row space of `h`. Most questions are about its own rows, so the elimination waits until it is needed. -/
structure RowSpace (h : Matrix) where
  rows : Thunk (RowSet h)
  basis : Thunk (Basis h)

def RowSpace.of (h : Matrix) : RowSpace h where
  rows := .mk fun _ => .of h
  basis := .mk fun _ => basisOf h

def RowSpace.contains (space : RowSpace h) (row : List Nat) : Bool :=
  space.rows.get.has row || reduce space.basis.get space.basis.get.size (toMask row) == 0

theorem span_of_contains {space : RowSpace h} (ok : space.contains row = true) : Span h (bits row) := by
  simp only [RowSpace.contains, Bool.or_eq_true, beq_iff_eq] at ok
  rcases ok with has | reduced
  · have ⟨_, listed, same⟩ := RowSet.of_has has
    exact same ▸ span_row listed
  · rw [← bit_toMask, ← span_reduce space.basis.get, reduced, bit_zero]; exact .nil

private def invert (n : Nat) (images : Array Nat) : Array Nat :=
  n.fold (fun q _ inverse => inverse.setIfInBounds (images.getD q 0) q) (Array.replicate n 0)

/-- `images` is a permutation that moves `same` and `other` into the two row spaces. -/
def checkMoves (n : Nat) (images : Array Nat) (same other : Matrix) {same' other' : Matrix}
    (first : RowSpace same') (second : RowSpace other') : Bool :=
  let f := (images.getD · 0)
  let inverse := invert n images
  let g := (inverse.getD · 0)
  (List.range n).all (fun q => (f q < n ∧ g (f q) = q) ∧ (g q < n ∧ f (g q) = q))
    && same.all (fun row => first.contains (row.map f)) && other.all fun row => second.contains (row.map f)

theorem of_checkMoves {images : Array Nat} {same other same' other' : Matrix} {first : RowSpace same'}
    {second : RowSpace other'} (ok : checkMoves n images same other first second = true) :
    ∃ g, Moves n (images.getD · 0) g same other same' other' := by
  simp only [checkMoves, Bool.and_eq_true, decide_eq_true_eq, List.all_eq_true, List.mem_range] at ok
  exact ⟨((invert n images).getD · 0), ok.1.1, List.forall_mem_map.mpr fun row m => span_of_contains (ok.1.2 row m),
    List.forall_mem_map.mpr fun row m => span_of_contains (ok.2 row m)⟩

end Certify.Compiled.Search
