import Certify.Compiled.Search.Listed
/-! What a search reads and never changes: the checks and the stabilizers, by row and by column. -/
namespace Certify.Compiled.Search
open Rules
variable {n i q : Nat}

/-- A matrix and its transpose. -/
structure Incidence where
  (rows columns : Array (List Nat))
  /-- The rows again, as the innermost loops read them. -/
  rowArrays : Array (Array Nat)
  same : rowArrays = rows.map List.toArray

@[inline] def Incidence.row (t : Incidence) (i : Nat) : List Nat := t.rows.getD i []

@[inline] def Incidence.column (t : Incidence) (q : Nat) : List Nat := t.columns.getD q []

@[inline] def Incidence.rowArray (t : Incidence) (i : Nat) : Array Nat := t.rowArrays.getD i #[]

theorem Incidence.rowArray_eq (t : Incidence) (i : Nat) : t.rowArray i = (t.row i).toArray := by
  simp only [rowArray, row, t.same, Array.getD_eq_getD_getElem?, Array.getElem?_map]; cases t.rows[i]? <;> rfl

structure Incidence.Valid (n : Nat) (t : Incidence) : Prop where
  distinct : ∀ i, Distinct n (t.row i)
  nodup : ∀ q, (t.column q).Nodup
  mem : ∀ i q, i ∈ t.column q ↔ q ∈ t.row i

theorem Incidence.lt_of_mem {t : Incidence} (m : q ∈ t.row i) : i < t.rows.size :=
  Nat.lt_of_not_le fun past => by simp [Incidence.row, past] at m

theorem Incidence.Valid.column {t : Incidence} (valid : t.Valid n) (q : Nat) : Distinct t.rows.size (t.column q) :=
  ⟨valid.nodup q, fun i m => Incidence.lt_of_mem ((valid.mem i q).mp m)⟩

theorem Incidence.Valid.bits {t : Incidence} (valid : t.Valid n) (i q : Nat) :
    bits (t.column q) i = bits (t.row i) q := by
  simp only [bits_of_nodup (valid.nodup q), bits_of_nodup (valid.distinct i).1, valid.mem]

private def enterRow (i : Nat) (row : List Nat) (columns : Array (List Nat)) : Array (List Nat) :=
  row.foldl (fun columns q => columns.modify q (i :: ·)) columns

private theorem get_enterRow {row : List Nat} (nodup : row.Nodup) (columns : Array (List Nat)) :
    (enterRow i row columns)[q]? = if q ∈ row then columns[q]?.map (i :: ·) else columns[q]? := by
  induction row generalizing columns with
  | nil => rfl
  | cons a row ih =>
    rw [List.nodup_cons] at nodup
    rw [enterRow, List.foldl_cons, ← enterRow, ih nodup.2, Array.getElem?_modify]
    grind

def Incidence.of (n : Nat) (rows : Array (List Nat)) : Incidence :=
  ⟨rows, (List.range rows.size).foldr (fun i => enterRow i (rows.getD i [])) (Array.replicate n []), _, rfl⟩

theorem Incidence.valid_of {rows : Array (List Nat)} (distinct : ∀ row ∈ rows, Distinct n row) :
    (Incidence.of n rows).Valid n := by
  have each (i : Nat) : Distinct n (rows.getD i []) := by
    rw [Array.getD]; split
    · exact distinct _ (Array.getElem_mem _)
    · exact ⟨.nil, nofun⟩
  have filter (q : Nat) (l : List Nat) :
      (l.foldr (fun i => enterRow i (rows.getD i [])) (Array.replicate n []))[q]?
        = if q < n then some (l.filter (q ∈ rows.getD · [])) else none := by
    induction l with
    | nil => exact Array.getElem?_replicate
    | cons i l ih => rw [List.foldr_cons, get_enterRow (each i).1, ih, List.filter_cons]; grind
  have column (q : Nat) : (of n rows).column q = if q < n then (List.range rows.size).filter (q ∈ rows.getD · []) else [] := by
    rw [Incidence.column, Array.getD_eq_getD_getElem?, of, filter]; split <;> rfl
  refine ⟨each, fun q => ?_, fun i q => ⟨fun m => ?_, fun m => ?_⟩⟩ <;> rw [column] at *
  · split
    · exact List.nodup_range.sublist List.filter_sublist
    · exact .nil
  · split at m
    · exact of_decide_eq_true (List.mem_filter.mp m).2
    · nomatch m
  · rw [if_pos ((each i).2 q m)]
    exact List.mem_filter.mpr ⟨List.mem_range.mpr (lt_of_mem m), decide_eq_true m⟩

/-- No column is listed twice. -/
def checkNodup (row : List Nat) : Bool := ascending row.mergeSort

theorem of_checkNodup {row : List Nat} (ok : checkNodup row = true) : row.Nodup :=
  (List.mergeSort_perm row _).nodup (nodup_of_ascending ok)

structure Tables where
  /-- Each row is in the order in which to branch on it. -/
  checks : Incidence
  /-- The rows of `trivial` whose weight fits in a byte. -/
  stabilizers : Incidence
  /-- The most checks that a column is in. -/
  degree : Nat
  (isTrivial isListed : List Nat → Bool)

structure Tables.Valid (p : ListedProblem) (t : Tables) : Prop where
  problem : p.Valid
  checks : t.checks.Valid p.n
  stabilizers : t.stabilizers.Valid p.n
  kernel : ∀ v, Kernel p.checks v → ∀ c, dot (t.checks.row c) v = false
  trivial : ∀ i, Span p.trivial (bits (t.stabilizers.row i))
  short : ∀ i, (t.stabilizers.row i).length < 255
  degree : ∀ q, (t.checks.column q).length ≤ t.degree
  isTrivial : ∀ row, t.isTrivial row = true → Span p.trivial (bits row)
  isListed : ∀ row, t.isListed row = true → p.Lists (bits row)

/-- A branch on a column of high `priority` comes first. -/
def Tables.of (p : ListedProblem) (space : RowSpace p.trivial) (listed : RowSet p.logicals) (priority : Nat → Nat) :
    Tables :=
  let checks := Incidence.of p.n (p.checks.map (·.mergeSort (priority · ≥ priority ·))).toArray
  { checks
    stabilizers := .of p.n (p.trivial.filter (·.length < 255)).toArray
    degree := (checks.columns.toList.map List.length).max?.getD 0
    isTrivial := space.contains
    isListed := listed.has }

private theorem forall_getD {rows : Array (List Nat)} {good : List Nat → Prop} (past : good [])
    (each : ∀ row ∈ rows.toList, good row) (i : Nat) : good (rows.getD i []) := by
  simpa [nth_eq] using forall_nth past each i

theorem Tables.valid_of {p : ListedProblem} (valid : p.Valid) (space : RowSpace p.trivial)
    (listed : RowSet p.logicals) (priority : Nat → Nat) (nodup : ∀ row ∈ p.trivial ++ p.checks, row.Nodup) :
    (Tables.of p space listed priority).Valid p where
  problem := valid
  checks := Incidence.valid_of <| by
    simp only [List.mem_toArray, List.forall_mem_map]
    exact fun row m => ⟨(List.mergeSort_perm ..).symm.nodup (nodup row (by simp [m])),
      fun q has => valid.2.1 row m q (List.mem_mergeSort.mp has)⟩
  stabilizers := Incidence.valid_of <| by
    simp only [List.mem_toArray, List.mem_filter]
    exact fun row m => ⟨nodup row (by simp [m.1]), valid.1 row m.1⟩
  kernel v kernel := forall_getD (good := (dot · v = false)) rfl <| List.forall_mem_map.mpr fun row m =>
    (dot_of_bits_eq (bits_of_perm (List.mergeSort_perm ..)) v).trans (kernel row m)
  trivial := forall_getD (good := fun row => Span p.trivial (bits row)) .nil fun _ m => span_row (List.mem_filter.mp m).1
  short := forall_getD (good := (·.length < 255)) (by decide) fun _ m => of_decide_eq_true (List.mem_filter.mp m).2
  degree := forall_getD (good := (·.length ≤ (Tables.of p space listed priority).degree)) (Nat.zero_le _) fun _ m =>
    List.le_max?_getD_of_mem (List.mem_map_of_mem m)
  isTrivial _ := span_of_contains
  isListed _ := RowSet.of_has

/-- Each sum of a listed row and a stabilizer is listed or heavier. -/
def Tables.areClosed (t : Tables) (logicals : Matrix) : Bool :=
  logicals.all fun logical => logical.all fun q => (t.stabilizers.column q).all fun i =>
    let row := t.stabilizers.row i
    2 * row.countP (bits logical) < row.length || t.isListed (plus row logical)

theorem Tables.Valid.closed {p : ListedProblem} {t : Tables} (valid : t.Valid p) (ok : t.areClosed p.logicals = true)
    (i : Nat) : Closed p (t.stabilizers.row i) := by
  rintro _ ⟨logical, listed, rfl⟩ le
  have sizes := weight_add_row (valid.stabilizers.distinct i) (bits logical)
  by_cases empty : t.stabilizers.row i = []
  · exact ⟨logical, listed, by simp [empty]⟩
  have ⟨q, has, holds⟩ := List.countP_pos_iff.mp
    (show 0 < (t.stabilizers.row i).countP (bits logical) by have := List.length_pos_iff.mpr empty; omega)
  simp only [Tables.areClosed, List.all_eq_true, Bool.or_eq_true, decide_eq_true_eq] at ok
  have sum := ok logical listed q (mem_of_bits holds) i ((valid.stabilizers.mem i q).mpr has)
  simpa using valid.isListed _ (sum.resolve_left (by omega))

end Certify.Compiled.Search
