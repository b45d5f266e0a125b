import Certify.Permutation
/-! The rules of the distance search, each proved once. The kernel's replay and the compiled checker both apply them.

Suppose that some logical operator is too light. A node of the search stands for a set of *candidates*, which are
lightest logical operators. All of them hold the node's *chosen* columns; what one holds besides is its *rest*. The
search shows that no node has a candidate. -/
namespace Certify.Rules
variable {n q : Nat} {u v rest : Bits} {row : List Nat}

/-- The distance problem, and the largest weight to rule out. -/
structure Problem where
  n : Nat
  (trivial checks : Matrix)
  maxWeight : Nat

variable {p : Problem}

/-- The trivial vectors pass the checks. -/
abbrev Problem.Valid (p : Problem) : Prop := IsCssCode p.n p.trivial p.checks

/-- A lightest logical operator, of a weight that the search is to rule out. -/
structure Least (p : Problem) (v : Bits) : Prop where
  logical : IsPureLogical p.n p.trivial p.checks v
  light : weight p.n v ≤ p.maxWeight
  least : ∀ u, IsPureLogical p.n p.trivial p.checks u → weight p.n v ≤ weight p.n u

/-- What a search proves. -/
theorem of_no_least (none : ∀ v, ¬ Least p v) : PureDistanceAtLeast p.n p.trivial p.checks (p.maxWeight + 1) := by
  have below (d : Nat) (le : d ≤ p.maxWeight + 1) : PureDistanceAtLeast p.n p.trivial p.checks d := by
    induction d with
    | zero => exact fun _ _ => Nat.zero_le _
    | succ d ih =>
      have bound := ih (Nat.le_of_succ_le le)
      exact fun v logical => Nat.lt_of_le_of_ne (bound v logical) fun e => none v ⟨logical, by omega, e ▸ bound⟩
  exact below _ (Nat.le_refl _)

/-! ## Cases -/

/-- No least logical holds all these columns. -/
def Refuted (p : Problem) (columns : List Nat) : Prop := ∀ v, Least p v → ¬ ∀ q ∈ columns, v q = true

theorem Least.pull {f g : Nat → Nat} (least : Least p v) (valid : p.Valid)
    (moves : Moves p.n f g p.trivial p.checks p.trivial p.checks) : Least p (pull p.n f v) :=
  have le := weight_pull moves.inverse least.logical.1
  ⟨logical_pull moves valid least.logical, Nat.le_trans le least.light, fun u l => Nat.le_trans le (least.least u l)⟩

/-- The image of a refuted case under a symmetry is refuted. -/
theorem Refuted.image {f g : Nat → Nat} {columns : List Nat} (valid : p.Valid)
    (moves : Moves p.n f g p.trivial p.checks p.trivial p.checks) (fits : ∀ q ∈ columns, q < p.n)
    (refuted : Refuted p columns) : Refuted p (columns.map f) := fun _ least holds =>
  refuted _ (least.pull valid moves) fun q m => (low_apply _ (fits q m)).trans (holds _ (List.mem_map_of_mem m))

/-- Every logical holds some column. -/
theorem no_least_of_columns (each : ∀ q < p.n, Refuted p [q]) (v : Bits) : ¬ Least p v := fun least =>
  least.logical.2.2 <| within_ext least.logical.1 (within_zero _)
    (fun q less => by simpa using each q less v least) ▸ .nil

/-! ## Trivial vectors -/

theorem logical_add (valid : p.Valid) (trivial : Span p.trivial u) (logical : IsPureLogical p.n p.trivial p.checks v) :
    IsPureLogical p.n p.trivial p.checks (add u v) :=
  ⟨within_add (within_span valid.1 trivial) logical.1, kernel_add (kernel_of_span valid.2.2 trivial) logical.2.1,
    fun sum => logical.2.2 (span_cancel trivial sum)⟩

/-- The chosen columns are not trivial, for the rest would be a lighter logical. -/
theorem Least.not_trivial (valid : p.Valid) (least : Least p v) (lighter : weight p.n (add u v) < weight p.n v) :
    ¬ Span p.trivial u :=
  fun trivial => Nat.not_le.mpr lighter (least.least _ (logical_add valid trivial least.logical))

/-- A row of `n` columns that lists none twice. -/
def Distinct (n : Nat) (row : List Nat) : Prop := row.Nodup ∧ ∀ q ∈ row, q < n

theorem bits_of_nodup (distinct : row.Nodup) : bits row q = decide (q ∈ row) := by
  induction row with
  | nil => rfl
  | cons a row ih =>
    rw [List.nodup_cons] at distinct
    by_cases e : q = a <;> simp_all

/-- Adding a row clears the columns that the vector holds, and sets the others. -/
theorem weight_add_row (distinct : Distinct n row) (v : Bits) :
    weight n (add (bits row) v) + 2 * row.countP v = weight n v + row.length := by
  induction row with
  | nil => simp
  | cons q row ih =>
    have ⟨fresh, nodup⟩ := List.nodup_cons.mp distinct.1
    have ⟨less, fits⟩ := List.forall_mem_cons.mp distinct.2
    have before := ih ⟨nodup, fits⟩
    have same : add (bits row) v q = v q := by simp [bits_of_nodup nodup, fresh]
    rw [bits_cons, add_assoc, List.countP_cons, List.length_cons]
    cases e : v q
    · have := weight_clear (v := add (unit q) (add (bits row) v)) less (by rw [add_apply, same, e]; simp)
      rw [add_cancel] at this
      simp; omega
    · have := weight_clear less (same.trans e)
      simp; omega

/-- A least logical holds at most half of a trivial vector, for the sum would be lighter. -/
theorem Least.half (valid : p.Valid) (least : Least p v) (distinct : Distinct p.n row)
    (trivial : Span p.trivial (bits row)) : 2 * row.countP v ≤ row.length := by
  have := least.least _ (logical_add valid trivial least.logical)
  have := weight_add_row distinct v
  omega

/-! ## Branching

To branch on a column: either every candidate holds it, or the candidates without it are a set to go on with. -/

/-- A set of vectors. -/
abbrev Candidates : Type := Bits → Prop

variable {candidates : Candidates}

/-- The candidates whose bit `q` is `value`: a case holds its columns, and a branch excludes the earlier ones. -/
def Candidates.decide (candidates : Candidates) (q : Nat) (value : Bool) : Candidates :=
  fun v => candidates v ∧ v q = value

theorem Candidates.branch (candidates : Candidates) (q : Nat) :
    (∀ v, candidates v → v q = true) ∨ ∃ v, candidates.decide q false v :=
  Classical.or_iff_not_imp_right.mpr fun none v m => Bool.of_not_eq_false fun no => none ⟨v, m, no⟩

/-- Adding the row to a candidate gives a candidate or a heavier vector. It is so while no column of it is decided. -/
def Untouched (n : Nat) (candidates : Candidates) (row : List Nat) : Prop :=
  ∀ v, candidates v → weight n (add (bits row) v) ≤ weight n v → candidates (add (bits row) v)

theorem untouched_start (valid : p.Valid) (trivial : Span p.trivial (bits row)) : Untouched p.n (Least p) row :=
  fun _ least le => ⟨logical_add valid trivial least.logical, Nat.le_trans le least.light,
    fun u logical => Nat.le_trans le (least.least u logical)⟩

theorem Untouched.decide (untouched : Untouched n candidates row) (outside : q ∉ row) (value : Bool) :
    Untouched n (candidates.decide q value) row := fun v m le =>
  ⟨untouched v m.1 le, by rw [add_apply, Bool.eq_false_iff.mpr (mt mem_of_bits outside), Bool.false_xor, m.2]⟩

/-- If all candidates hold a column of an untouched row, they hold less than half of the row: at half or more, the sum
would be a candidate without that column. -/
theorem Untouched.strict (untouched : Untouched n candidates row) (distinct : Distinct n row) (inside : q ∈ row)
    (held : ∀ v, candidates v → v q = true) (m : candidates v) : 2 * row.countP v < row.length :=
  Nat.lt_of_not_le fun half => by
    have := weight_add_row distinct v
    simpa [bits_of_nodup distinct.1, inside, held v m] using held _ (untouched v m (by omega))

/-! ## The weight bound

The rest of a candidate meets each violated sum of checks oddly. Give such sums weights, and let the room of a column be
a unit less the weights of the sums that hold it. -/

variable {one total amount : Nat} {room room' : Nat → Nat}

/-- The total weight and the rooms of the columns of `rest` come to at most `one` for each of those columns. -/
def Weighed (n one : Nat) (rest : Bits) (room : Nat → Nat) (total : Nat) : Prop :=
  total + sumTo (fun q => if rest q then room q else 0) n ≤ one * weight n rest

theorem weighed_start (full : ∀ q, rest q = true → room q ≤ one) : Weighed n one rest room 0 := by
  rw [Weighed, Nat.zero_add, weight, ← sumTo_mul]
  exact sumTo_le fun q _ => by cases e : rest q <;> simp [full q, e]

private theorem sumTo_point (less : q < n) (amount : Nat) : sumTo (fun i => if i = q then amount else 0) n = amount := by
  rw [sumTo_single less (by simp +contextual), if_pos rfl]

theorem Weighed.mono (weighed : Weighed n one rest room total) (le : ∀ q, rest q = true → room' q ≤ room q) :
    Weighed n one rest room' total :=
  Nat.le_trans (Nat.add_le_add_left (sumTo_le fun q _ => by cases e : rest q <;> simp [le q, e]) _) weighed

/-- Room that one column of `rest` gives up counts as weight. -/
theorem Weighed.take (weighed : Weighed n one rest room total) (within : Within n rest) (inside : rest q = true)
    (le : ∀ i, rest i = true → room' i ≤ room i) (taken : room' q + amount ≤ room q) :
    Weighed n one rest room' (total + amount) := by
  refine Nat.le_trans ?_ weighed
  rw [Nat.add_assoc, ← sumTo_point (lt_of_within within inside) amount, ← sumTo_add]
  refine Nat.add_le_add_left (sumTo_le fun i _ => ?_) _
  have := le i
  grind

/-- Weighs a violated check or sum of checks. Columns that cancel in `row` give up nothing. -/
theorem Weighed.weigh (weighed : Weighed n one rest room total) (within : Within n rest) (odd : dot row rest = true)
    (taken : ∀ q, rest q = true → room' q + (if bits row q then amount else 0) ≤ room q) :
    Weighed n one rest room' (total + amount) :=
  have ⟨q, listed, inside⟩ := of_overlap odd
  weighed.take within inside (fun i m => Nat.le_of_add_right_le (taken i m)) (by simpa [listed] using taken q inside)

/-- A node whose weights exceed a unit for each remaining column has no candidate. -/
theorem Weighed.total_le (weighed : Weighed n one rest room total) : total ≤ one * weight n rest :=
  Nat.le_of_add_right_le weighed

/-- No candidate holds a column whose room exceeds the slack. -/
theorem Weighed.room_le (weighed : Weighed n one rest room total) (within : Within n rest) (inside : rest q = true) :
    total + room q ≤ one * weight n rest := by
  have := le_sumTo (fun q => if rest q then room q else 0) (lt_of_within within inside)
  simp only [inside, if_true] at this
  exact Nat.le_trans (Nat.add_le_add_left this _) weighed

/-! ## Counting violated checks -/

/-- If each column is in at most `degree` checks, the rest violates at most so many for each of its columns. -/
theorem violated_le {checks columns : Matrix} {degree : Nat} (transposes : Transposes checks columns)
    (short : ∀ q, (nth [] columns q).length ≤ degree) (within : Within n rest) (count : Nat) :
    weight count (syndrome checks rest) ≤ degree * weight n rest := by
  obtain ⟨row, rfl, size, -⟩ := exists_support within
  exact size ▸ syndrome_bits transposes row ▸ weight_combine short count row

end Certify.Rules
