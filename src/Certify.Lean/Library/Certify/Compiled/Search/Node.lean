import Certify.Compiled.Search.Bound
/-! A node of the search, what it says of its candidates, and the steps that keep that true. -/
namespace Certify.Compiled.Search
open Rules

structure Node where
  chosen : List Nat
  /-- For each column: `one` if it is free, `chosenMark` if it is chosen, and else it is blocked. -/
  capacity : ByteArray
  /-- For each check, whether it is violated. -/
  flags : ByteArray
  /-- The violated checks, newest first. -/
  violated : List Nat
  /-- For each stabilizer: `untouchedMark`, or at least twice the number of its columns in the rest of a candidate. -/
  margins : ByteArray

/-- What `v` holds besides the chosen columns. -/
def Node.rest (node : Node) (v : Bits) : Bits := add (bits node.chosen) v

@[inline] def chosenMark : UInt8 := 255
@[inline] def untouchedMark : UInt8 := 255

/-- For each column: no unlisted least logical holds it together with both of a pair. -/
abbrev Rivals : Type := Array (List (Nat × Nat))

def Rivals.Valid (p : ListedProblem) (rivals : Rivals) : Prop := ∀ q, ∀ pair ∈ rivals.getD q [], Barred p [q, pair.1, pair.2]

variable {p : ListedProblem} {t : Tables} {node : Node} {candidates : Candidates} {v rest : Bits} {q remaining : Nat}
  {capacity : ByteArray} {rivals : Rivals}

/-! ## Blocking columns -/

/-- The columns of `rest` are free, and the others of `v` are the chosen ones. -/
def Marks (capacity : ByteArray) (v rest : Bits) : Prop := ∀ q,
  (rest q = true → v q = true ∧ capacity.get! q = one) ∧ (capacity.get! q = chosenMark ↔ v q = true ∧ rest q = false)

@[inline] def block (capacity : ByteArray) (q : Nat) : ByteArray :=
  capacity.set! q (254 + (capacity.get! q == chosenMark).toUInt8)

theorem Marks.block (marks : Marks capacity v rest) (outside : rest q = false) : Marks (block capacity q) v rest := by
  intro i
  have := marks i
  have value : (254 + (capacity.get! q == chosenMark).toUInt8 = chosenMark) ↔ capacity.get! q = chosenMark := by
    by_cases e : capacity.get! q = chosenMark <;> simp only [e, beq_false_of_ne, ne_eq, not_false_eq_true] <;> decide
  rw [Search.block, get_set]
  grind

theorem Marks.foldl {α : Type} {step : ByteArray → α → ByteArray} {l : List α} (marks : Marks capacity v rest)
    (each : ∀ capacity, Marks capacity v rest → ∀ a ∈ l, Marks (step capacity a) v rest) :
    Marks (l.foldl step capacity) v rest := List.foldlRecOn (motive := (Marks · v rest)) l step marks each

/-! ## What a node says -/

/-- What the node says of one candidate, which has at most `remaining` columns besides the chosen ones. -/
structure Holds (p : ListedProblem) (t : Tables) (remaining : Nat) (node : Node) (v : Bits) : Prop where
  least : Unlisted p v
  count : weight p.n (node.rest v) + node.chosen.length = weight p.n v
  light : weight p.n (node.rest v) ≤ remaining
  marks : Marks node.capacity v (node.rest v)
  flagCount : node.flags.size = t.checks.rows.size
  flags : ∀ c, (node.flags.get! c != 0) = dot (t.checks.row c) (node.rest v)
  violated : node.violated.Nodup ∧ ∀ c ∈ node.violated, (node.flags.get! c != 0) = true
  margins : ∀ i, node.margins.get! i ≠ untouchedMark →
    2 * (t.stabilizers.row i).countP (node.rest v) ≤ (node.margins.get! i).toNat

/-- The node has candidates, and is right about them. -/
structure Alive (p : ListedProblem) (t : Tables) (remaining : Nat) (node : Node) (candidates : Candidates) : Prop where
  some : ∃ v, candidates v
  holds : ∀ v, candidates v → Holds p t remaining node v
  untouched : ∀ i, node.margins.get! i = untouchedMark → Untouched p.n candidates (t.stabilizers.row i)

theorem Holds.mending (valid : t.Valid p) (holds : Holds p t remaining node v) :
    Mending p.n t.checks node.flags node.capacity (node.rest v) where
  valid := valid.checks
  within q past := Bool.eq_false_iff.mpr fun yes => by
    simpa [holds.least.logical.1 q past] using ((holds.marks q).1 yes).1
  free q m := ((holds.marks q).1 m).2
  flags := holds.flags

theorem Holds.rest_of_free (holds : Holds p t remaining node v) (free : node.capacity.get! q = one) :
    node.rest v q = v q := by
  have := holds.marks q
  have : one ≠ chosenMark := by decide
  grind

theorem Alive.mark (alive : Alive p t remaining node candidates)
    (marks : ∀ v, candidates v → Marks capacity v (node.rest v)) :
    Alive p t remaining { node with capacity } candidates :=
  { alive with holds := fun v m => { alive.holds v m with marks := marks v m } }

/-! ## Deciding a column -/

/-- Notes that the candidates now depend on column `q`. -/
@[inline] def Node.touch (t : Tables) (node : Node) (q : Nat) : Node :=
  let margins := (t.stabilizers.column q).foldl (init := node.margins) fun margins i =>
    if margins.get! i == untouchedMark then margins.set! i (t.stabilizers.row i).length.toUInt8 else margins
  { node with margins }

private theorem get_touch (valid : t.Valid p) (i : Nat) :
    ((node.touch t q).margins.get! i) = if i ∈ t.stabilizers.column q ∧ node.margins.get! i = untouchedMark
      then (t.stabilizers.row i).length.toUInt8 else node.margins.get! i := by
  have nodup := valid.stabilizers.nodup q
  simp only [Node.touch]
  generalize t.stabilizers.column q = places, node.margins = margins at *
  induction places generalizing margins with
  | nil => simp
  | cons a places ih =>
    rw [List.nodup_cons] at nodup
    have inside : margins.get! a = untouchedMark → a < margins.size := fun e => lt_of_get (e ▸ by decide)
    rw [List.foldl_cons, ih _ nodup.2]
    by_cases e : margins.get! a = untouchedMark <;> simp only [e, beq_iff_eq, if_true, if_false, get_set] <;> grind

private theorem toNat_small {k : Nat} (less : k < 255) : k.toUInt8.toNat = k ∧ k.toUInt8 ≠ untouchedMark := by
  have value : k.toUInt8.toNat = k := Nat.mod_eq_of_lt (by omega)
  exact ⟨value, fun e => by rw [e] at value; exact absurd value.symm (Nat.ne_of_lt less)⟩

private theorem Holds.countP_le (holds : Holds p t remaining node v) (row : List Nat) :
    row.countP (node.rest v) ≤ row.countP v := List.countP_mono_left fun q _ m => ((holds.marks q).1 m).1

theorem Alive.touch (valid : t.Valid p) (alive : Alive p t remaining node candidates) {value : Bool}
    (some : ∃ v, candidates.decide q value v) : Alive p t remaining (node.touch t q) (candidates.decide q value) where
  some
  holds v m :=
    have holds := alive.holds v m.1
    { holds with
      margins := fun i => by
        rw [get_touch valid]; split
        · have := holds.least.half valid.problem (valid.stabilizers.distinct i) (valid.trivial i)
          have := holds.countP_le (t.stabilizers.row i)
          rw [(toNat_small (valid.short i)).1]
          exact fun _ => show 2 * List.countP (node.rest v) _ ≤ _ by omega
        · exact holds.margins i }
  untouched i := by
    rw [get_touch valid]; split
    · exact fun e => ((toNat_small (valid.short i)).2 e).elim
    next other => exact fun e => (alive.untouched i e).decide (fun m => other ⟨(valid.stabilizers.mem i q).mpr m, e⟩) value

/-! ## Choosing a column -/

/-- The margin of a stabilizer of a column that every candidate holds, before that column is chosen. -/
@[inline] private def spare (t : Tables) (margins : ByteArray) (i : Nat) : Nat :=
  let margin := margins.get! i
  if margin == untouchedMark then (t.stabilizers.row i).length - 1 else margin.toNat

/-- False if not every candidate can hold the column. -/
@[inline] def Node.allows (t : Tables) (node : Node) (q : Nat) : Bool :=
  (t.stabilizers.column q).all fun i => 2 ≤ spare t node.margins i

/-- `List.erase`, which shares the tail. -/
private def without (c : @& Nat) : @& List Nat → List Nat
  | [] => []
  | a :: l => if a == c then l else a :: without c l

private theorem without_eq (c : Nat) (l : List Nat) : without c l = l.erase c := by
  induction l <;> simp [without, List.erase_cons, *]

private def toggle (flags : @& ByteArray) : @& List Nat → List Nat → List Nat
  | [], violated => violated
  | c :: checks, violated => toggle flags checks (if flags.get! c != 0 then without c violated else c :: violated)

private theorem of_toggle {flags : ByteArray} {checks violated : List Nat} (distinct : checks.Nodup)
    (nodup : violated.Nodup) (flagged : ∀ c ∈ checks, c ∈ violated → (flags.get! c != 0) = true) :
    (toggle flags checks violated).Nodup ∧ ∀ c ∈ toggle flags checks violated,
      if c ∈ checks then (flags.get! c != 0) = false else c ∈ violated := by
  induction checks generalizing violated with
  | nil => simpa [toggle]
  | cons a checks ih =>
    rw [List.nodup_cons] at distinct
    rw [toggle, without_eq]; split
    · have := ih distinct.2 (nodup.erase a) (by grind)
      simp only [nodup.mem_erase_iff] at this
      grind
    · have := ih (violated := a :: violated) distinct.2 (by grind) (by grind)
      grind

/-- Chooses a column that every candidate holds, and blocks those that none can then hold. -/
def Node.choose (t : @& Tables) (rivals : @& Rivals) (node : @& Node) (q : Nat) : Node :=
  let margins := write (fun i => (spare t node.margins i - 2).toUInt8) (t.stabilizers.column q) node.margins
  let capacity := (t.stabilizers.column q).foldl (init := node.capacity.set! q chosenMark) fun capacity i =>
    if margins.get! i < 2 then (t.stabilizers.row i).foldl block capacity else capacity
  { chosen := q :: node.chosen
    capacity := (rivals.getD q []).foldl (init := capacity) fun capacity pair =>
      if capacity.get! pair.1 == chosenMark then block capacity pair.2 else capacity
    flags := write (fun c => (node.flags.get! c == 0).toUInt8) (t.checks.column q) node.flags
    violated := toggle node.flags (t.checks.column q) node.violated
    margins }

private theorem countP_clear {row : List Nat} (nodup : row.Nodup) (inside : rest q = true) :
    row.countP (add (unit q) rest) + (if q ∈ row then 1 else 0) = row.countP rest := by
  induction row with
  | nil => rfl
  | cons a row ih =>
    rw [List.nodup_cons] at nodup
    have := ih nodup.2
    by_cases e : a = q <;> simp [List.countP_cons, e, inside, eq_comm (a := q)] at * <;> grind

section
variable (valid : t.Valid p) (alive : Alive p t remaining node candidates) (held : ∀ v, candidates v → v q = true)
  (free : node.capacity.get! q = one)
include valid alive held free

/-- Once the column is chosen, two less than `spare` is a margin. -/
private theorem Alive.spare_ge (m : candidates v) {i : Nat} (listed : i ∈ t.stabilizers.column q) :
    2 * (t.stabilizers.row i).countP (add (unit q) (node.rest v)) + 2 ≤ spare t node.margins i := by
  have holds := alive.holds v m
  have has := (valid.stabilizers.mem i q).mp listed
  have cleared := countP_clear (valid.stabilizers.distinct i).1 ((holds.rest_of_free free).trans (held v m))
  rw [if_pos has] at cleared
  simp only [spare, beq_iff_eq]; split
  next e =>
    have := (alive.untouched i e).strict (valid.stabilizers.distinct i) has held m
    have := holds.countP_le (t.stabilizers.row i)
    omega
  next e => have := holds.margins i e; omega

theorem Alive.allows : node.allows t q = true :=
  have ⟨_, m⟩ := alive.some
  List.all_eq_true.mpr fun _ listed => decide_eq_true (Nat.le_of_add_left_le (alive.spare_ge valid held free m listed))

omit alive held free in
private theorem spare_small (i : Nat) : spare t node.margins i - 2 < 255 := by
  have := valid.short i
  have := (node.margins.get! i).toNat_lt
  simp only [spare]; split <;> omega

theorem Alive.choose (barred : rivals.Valid p) : Alive p t (remaining - 1) (node.choose t rivals q) candidates := by
  refine ⟨alive.some, fun v m => ?_, fun i => ?_⟩
  rotate_left
  · simp only [Node.choose, get_write]; split
    · exact fun e => ((toNat_small (spare_small valid i)).2 e).elim
    · exact alive.untouched i
  have holds := alive.holds v m
  have inside := (holds.rest_of_free free).trans (held v m)
  have now : (node.choose t rivals q).rest v = add (unit q) (node.rest v) := by simp [Node.rest, Node.choose]
  have lighter := weight_clear (lt_of_within holds.least.logical.1 (held v m)) inside
  have margins (i : Nat) : (node.choose t rivals q).margins.get! i ≠ untouchedMark →
      2 * (t.stabilizers.row i).countP (add (unit q) (node.rest v)) ≤ ((node.choose t rivals q).margins.get! i).toNat := by
    simp only [Node.choose, get_write]; split
    next listed =>
      have := alive.spare_ge valid held free m listed.1
      rw [(toNat_small (spare_small valid i)).1]; omega
    · have := countP_clear (valid.stabilizers.distinct i).1 inside
      exact fun e => by have := holds.margins i e; omega
  have flags (c : Nat) : ((node.choose t rivals q).flags.get! c != 0)
      = (decide (c ∈ t.checks.column q) ^^ (node.flags.get! c != 0)) := by
    simp only [Node.choose, get_write]
    by_cases listed : c ∈ t.checks.column q
    · have less := holds.flagCount ▸ (valid.checks.column q).2 c listed
      simp only [listed, less, and_self, if_true, bne]
      cases node.flags.get! c == 0 <;> decide
    · simp [listed]
  refine ⟨holds.least, ?_, ?_, ?_, (size_write ..).trans holds.flagCount, fun c => ?_, ?_, now ▸ margins⟩
  · have := holds.count; rw [now]; simp only [Node.choose, List.length_cons]; omega
  · have := holds.light; rw [now]; omega
  · rw [now]
    have start : Marks (node.capacity.set! q chosenMark) v (add (unit q) (node.rest v)) := fun i => by
      have less : q < node.capacity.size := lt_of_get (free ▸ by decide)
      by_cases e : i = q
      · simp [get_set, e, less, inside, held v m]
      · simpa [get_set, e, Ne.symm e] using holds.marks i
    refine Marks.foldl (Marks.foldl start fun capacity marks i _ => ?_) fun capacity marks pair listed => ?_
    · split
      next small =>
        have small : ((node.choose t rivals q).margins.get! i).toNat < 2 := UInt8.lt_iff_toNat_lt.mp small
        have := margins i fun e => absurd (e ▸ small) (by decide)
        have none := List.countP_eq_zero.mp (show (t.stabilizers.row i).countP (add (unit q) (node.rest v)) = 0 by omega)
        exact marks.foldl fun _ marks a has => marks.block (Bool.eq_false_iff.mpr (none a has))
      · exact marks
    · split
      next partner =>
        refine marks.block (Bool.eq_false_iff.mpr fun rival => barred q pair listed v holds.least ?_)
        simp [held v m, ((marks pair.1).2.mp (beq_iff_eq.mp partner)).1, ((marks pair.2).1 rival).1]
      · exact marks
  · rw [flags, now, dot_add, dot_unit, ← valid.checks.bits, bits_of_nodup (valid.checks.nodup q), holds.flags]
  · have ⟨nodup, each⟩ := of_toggle (flags := node.flags) (valid.checks.nodup q) holds.violated.1
      fun c _ => holds.violated.2 c
    refine ⟨nodup, fun c listed => ?_⟩
    have := each c listed
    have := holds.violated.2 c
    rw [flags]; grind

end

end Certify.Compiled.Search
