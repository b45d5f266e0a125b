import Certify.Compiled.Search.Chooser
import Certify.Compiled.Search.Node
/-! The tree of one case, in parts. At depth i a part enters one in `ways[i] + 1` of the branches, by their hashes, so
every path belongs to some part. -/
namespace Certify.Compiled.Search
open Rules
variable {p : ListedProblem} {t : Tables} {node : Node} {candidates : Candidates} {v : Bits} {q remaining : Nat}
  {rivals : Rivals} {ways : List Nat}

def partCount : List Nat → Nat
  | [] => 1
  | w :: ways => (w + 1) * partCount ways

/-- Some part answers false. -/
def Fails (ways : List Nat) (check : Nat → Bool) : Prop := ∃ part < partCount ways, check part = false

theorem Fails.mono {a b : Nat → Bool} (fails : Fails ways a) (h : ∀ part, a part = false → b part = false) :
    Fails ways b := fails.imp fun part both => ⟨both.1, h part both.2⟩

theorem fails_all {check : Nat → Bool} (h : ∀ part, check part = false) : Fails ways check :=
  ⟨0, by induction ways <;> simp [partCount, *], h 0⟩

/-- Goes on below column `q`, if that branch belongs to the part. -/
@[inline] def descend (t : Tables) (rivals : Rivals) (next : List Nat → Nat → Node → Bool) (ways : List Nat) (part : Nat)
    (node : Node) (q : Nat) : Bool :=
  let isOthers := match ways with
    | [] => false
    | w :: _ => (hash (q :: node.chosen) >>> 16).toNat % (w + 1) != part % (w + 1)
  isOthers || !node.allows t q || next ways.tail (part / (ways.headD 0 + 1)) (node.choose t rivals q)

theorem fails_descend {next : List Nat → Nat → Node → Bool} (allows : node.allows t q = true)
    (fails : Fails ways.tail (next ways.tail · (node.choose t rivals q))) :
    Fails ways (descend t rivals next ways · node q) := by
  obtain ⟨part, less, no⟩ := fails
  cases ways with
  | nil => exact ⟨part, less, by simpa [descend, allows] using no⟩
  | cons w ways =>
    generalize e : (hash (q :: node.chosen) >>> 16).toNat = number
    have small := Nat.mod_lt number (Nat.succ_pos w)
    refine ⟨number % (w + 1) + (w + 1) * part, ?_, ?_⟩
    · exact Nat.lt_of_lt_of_le (by rw [Nat.mul_succ]; simp only [Nat.succ_eq_add_one] at small; omega)
        (Nat.mul_le_mul_left (w + 1) (Nat.succ_le_of_lt less))
    · simp only [descend, e, allows, List.headD_cons, Nat.add_mul_div_left _ _ (Nat.succ_pos w), Nat.div_eq_of_lt small]
      simpa using no

/-- Takes the free columns of a row in turn. Later branches exclude the earlier columns. -/
@[specialize] def branch (t : Tables) (enter : Node → Nat → Bool) : List Nat → Node → Bool
  | [], _ => true
  | q :: row, node =>
    if node.capacity.get! q == one then
      enter node q && branch t enter row { node.touch t q with capacity := block node.capacity q }
    else branch t enter row node

theorem fails_branch (valid : t.Valid p) {enter : Nat → Node → Nat → Bool} {row : List Nat}
    (entered : ∀ node candidates q, Alive p t remaining node candidates → (∀ v, candidates v → v q = true) →
      node.capacity.get! q = one → Fails ways (enter · node q))
    (alive : Alive p t remaining node candidates) (met : ∀ v, candidates v → ∃ q ∈ row, node.rest v q = true) :
    Fails ways fun part => branch t (enter part) row node := by
  induction row generalizing node candidates with
  | nil => exact have ⟨v, m⟩ := alive.some; have ⟨_, listed, _⟩ := met v m; nomatch listed
  | cons q row ih =>
    have later (v : Bits) (m : candidates v) (outside : node.rest v q = false) : ∃ q ∈ row, node.rest v q = true := by
      simpa [outside] using met v m
    by_cases free : node.capacity.get! q = one <;> simp only [branch, free, beq_iff_eq, if_true, if_false]
    · rcases candidates.branch q with held | some
      · exact (entered node candidates q alive held free).mono (by simp +contextual)
      have outside (v : Bits) (m : candidates.decide q false v) := ((alive.holds v m.1).rest_of_free free).trans m.2
      have next := (alive.touch valid some).mark fun v m => (alive.holds v m.1).marks.block (outside v m)
      exact (ih next fun v m => later v m.1 (outside v m)).mono (by simp +contextual)
    · exact ih alive fun v m => later v m (Bool.eq_false_iff.mpr fun yes => free (((alive.holds v m).marks q).1 yes).2)

/-- Whether toggling the listed checks leaves more than `limit` violated, if `after` are now. -/
private def isTooMany (flags : @& ByteArray) : @& List Nat → (after limit : Nat) → Bool
  | [], after, limit => limit < after
  | c :: checks, after, limit => isTooMany flags checks (after + 1) (limit + 2 * (flags.get! c != 0).toUInt8.toNat)

private theorem isTooMany_iff (flags : ByteArray) (checks : List Nat) (after limit : Nat) :
    isTooMany flags checks after limit = true ↔ limit + 2 * checks.countP (flags.get! · != 0) < after + checks.length := by
  induction checks generalizing after limit with
  | nil => simp [isTooMany]
  | cons c checks ih =>
    rw [isTooMany, ih, List.countP_cons, List.length_cons]
    cases flags.get! c != 0 <;> simp [Bool.toUInt8] <;> omega

/-- No candidate holds a column that leaves more checks violated than the later columns can mend. -/
private theorem Holds.not_too_many (valid : t.Valid p) (holds : Holds p t (remaining + 1) node v)
    (inside : node.rest v q = true) :
    isTooMany node.flags (t.checks.column q) node.violated.length (t.degree * remaining) = false := by
  have within := (holds.mending valid).within
  have less := lt_of_within within inside
  have transposes : Transposes t.checks.rows.toList t.checks.columns.toList := fun i q => by
    simpa [nth_eq, Incidence.row, Incidence.column] using valid.checks.bits i q
  have flags : syndrome t.checks.rows.toList (node.rest v) = (node.flags.get! · != 0) := funext fun c => by
    simp [holds.flags, syndrome, nth_eq, Incidence.row]
  have column (q : Nat) : nth [] t.checks.columns.toList q = t.checks.column q := by simp [nth_eq, Incidence.column]
  have mended := violated_le transposes (fun q => column q ▸ valid.degree q) (within_add (within_unit less) within)
    t.checks.rows.size
  rw [syndrome_add, syndrome_unit transposes, column, flags] at mended
  have toggled := weight_add_row (valid.checks.column q) (node.flags.get! · != 0)
  have listed := weight_add_row (n := t.checks.rows.size) ⟨holds.violated.1, fun c m =>
    holds.flagCount ▸ lt_of_get (bne_iff_ne.mp (holds.violated.2 c m))⟩ (node.flags.get! · != 0)
  rw [List.countP_eq_length.mpr holds.violated.2] at listed
  have := Nat.mul_le_mul_left t.degree (show weight p.n (add (unit q) (node.rest v)) ≤ remaining by
    have := weight_clear less inside; have := holds.light; omega)
  rw [Bool.eq_false_iff, Ne, isTooMany_iff]
  omega

/-- True if the part finds that the node has no candidate. -/
def search (n : @& Nat) (t : @& Tables) (rivals : @& Rivals) :
    (remaining : Nat) → (ways : List Nat) → (part : Nat) → Node → Bool
  | remaining, ways, part, node =>
    match node.violated, remaining with
    | [], _ => remaining == 0 && t.isListed node.chosen || !node.chosen.isEmpty && t.isTrivial node.chosen
    | _ :: _, 0 => true
    | newest :: _, later + 1 =>
      let count := node.violated.length
      let b := chooseWeights n t.checks node.flags node.capacity node.violated count (later + 1)
      let allowed := 240 * (later + 1)
      b.room.size != 0 && (allowed < b.total ||
        let slack := allowed - b.total
        let c := if later == 0 then newest else tightest t.checks b.room (min slack 240).toUInt8 node.violated newest (-1)
        let capacity := (t.checks.row c).foldl (init := node.capacity) fun capacity q =>
          if slack < (b.room.get! q).toNat && capacity.get! q == one
            || capacity.get! q == one && isTooMany node.flags (t.checks.column q) count (t.degree * later)
          then block capacity q else capacity
        node.flags.get! c != 0 &&
          branch t (descend t rivals (search n t rivals later) ways part) (t.checks.row c) { node with capacity })

theorem fails_search (valid : t.Valid p) (barred : rivals.Valid p) (alive : Alive p t remaining node candidates) :
    Fails ways (search p.n t rivals remaining ways · node) := by
  induction remaining using Nat.strongRecOn generalizing ways node candidates with | _ remaining ih
  have ⟨v, m⟩ := alive.some
  have holds := alive.holds v m
  unfold search
  split
  · refine fails_all fun _ => Bool.eq_false_iff.mpr fun ok => ?_
    simp only [Bool.or_eq_true, Bool.and_eq_true, Bool.not_eq_true', List.isEmpty_eq_false_iff, ← List.length_pos_iff,
      beq_iff_eq] at ok
    rcases ok with ⟨rfl, listed⟩ | ok
    · have same := eq_of_add (eq_zero_of_weight (holds.mending valid).within (Nat.le_zero.mp holds.light))
      exact holds.least.unlisted (same ▸ valid.isListed _ listed)
    exact holds.least.not_trivial valid.problem (by have := holds.count; unfold Node.rest at this; omega)
      (valid.isTrivial _ ok.2)
  next c _ listed =>
    have odd := holds.violated.2 c (by simp [listed])
    rw [holds.flags, eq_zero_of_weight (holds.mending valid).within (Nat.le_zero.mp holds.light), dot_zero] at odd
    contradiction
  next newest _ later _ =>
    extract_lets count b allowed slack c capacity
    by_cases usable : b.room.size ≠ 0 ∧ (node.flags.get! c != 0) = true
    rotate_left
    · have light : b.room.size ≠ 0 → b.total ≤ allowed := fun kept =>
        Nat.le_trans (b.sound kept _ (holds.mending valid)).2.total_le (Nat.mul_le_mul_left _ holds.light)
      exact fails_all fun _ => by grind
    have weighed (v : Bits) (m : candidates v) := (b.sound usable.1 _ ((alive.holds v m).mending valid)).2
    have light : ¬ allowed < b.total :=
      Nat.not_lt.mpr (Nat.le_trans (weighed v m).total_le (Nat.mul_le_mul_left _ holds.light))
    have blocked : Alive p t (later + 1) { node with capacity } candidates := alive.mark fun v m =>
      have holds := alive.holds v m
      holds.marks.foldl fun _ marks q _ => by
        split
        next hopeless =>
          refine marks.block (Bool.eq_false_iff.mpr fun inside => ?_)
          have fits := (weighed v m).room_le (holds.mending valid).within inside
          have light := holds.light
          have roomy : ¬ slack < (b.room.get! q).toNat := by omega
          simp [roomy, count, holds.not_too_many valid inside] at hopeless
        · exact marks
    refine (fails_branch valid (enter := descend t rivals (search p.n t rivals later) ways) (row := t.checks.row c)
      (fun _ _ _ alive held free => ?_) blocked fun v m => of_dot ((alive.holds v m).flags c ▸ usable.2)).mono
      (by simp +contextual [light])
    exact fails_descend (alive.allows valid held free)
      (ih later (Nat.lt_succ_self _) (alive.choose valid held free barred))

/-- Chooses the columns of a case, and searches on. -/
def enter (n : Nat) (t : Tables) (rivals : Rivals) : (held : List Nat) → (remaining : Nat) → List Nat → Nat → Node → Bool
  | [], remaining, ways, part, node => search n t rivals remaining ways part node
  | q :: held, remaining, ways, part, node =>
    if node.capacity.get! q == one then descend t rivals (enter n t rivals held (remaining - 1)) ways part node q
    else node.capacity.get! q != chosenMark

theorem fails_enter (valid : t.Valid p) (barred : rivals.Valid p) {held : List Nat}
    (alive : Alive p t remaining node candidates) (holds : ∀ v, candidates v → ∀ q ∈ held, v q = true) :
    Fails ways (enter p.n t rivals held remaining ways · node) := by
  induction held generalizing remaining ways node with
  | nil => exact fails_search valid barred alive
  | cons q held ih =>
    have first (v : Bits) (m : candidates v) := holds v m q List.mem_cons_self
    by_cases free : node.capacity.get! q = one <;> simp only [enter, free, beq_iff_eq, if_true, if_false]
    · exact fails_descend (alive.allows valid first free)
        (ih (alive.choose valid first free barred) fun v m a listed => holds v m a (List.mem_cons_of_mem _ listed))
    · have ⟨v, m⟩ := alive.some
      have := (alive.holds v m).marks q
      have := first v m
      exact fails_all fun _ => by grind

end Certify.Compiled.Search
