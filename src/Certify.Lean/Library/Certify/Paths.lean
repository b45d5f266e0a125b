import Certify.Dimension
/-! When no qubit is in more than two checks, the checks are the vertices of a graph and the qubits its edges. A logical
operator is then a cycle that meets some conjugate oddly, and distances in the graph bound its length. -/
namespace Certify.Paths
variable {n d e x source : Nat} {v : Bits} {conjugate sources : List Nat} {graph ends conjugates : Matrix}
  {level : Nat → Bool → Nat}

/-- Across an edge, `level` grows by at most 1. Its second argument counts the conjugate's edges passed, modulo 2. -/
def Gentle (n : Nat) (ends : Matrix) (conjugate : List Nat) (level : Nat → Bool → Nat) : Prop :=
  ∀ e < n, ∀ x, bits (nth [] ends e) x = true → ∃ y, add (bits (nth [] ends e)) (unit x) = unit y ∧
    ∀ odd, level x (bits conjugate e ^^ odd) ≤ level y odd + 1

/-- Every cycle that meets the conjugate oddly has at least `d` edges. -/
def Long (n : Nat) (graph : Matrix) (conjugate : List Nat) (d : Nat) : Prop :=
  ∀ v, Within n v → Kernel graph v → dot conjugate v = true → d ≤ weight n v

/-- Some levels show that an odd closed walk from `source` has at least `d` edges. -/
def Far (n : Nat) (ends : Matrix) (conjugate : List Nat) (d source : Nat) : Prop :=
  ∃ level, Gentle n ends conjugate level ∧ level source false = 0 ∧ d ≤ level source true

/-- Takes the last edge off a walk from `source` to `x`. -/
private theorem retreat (transposes : Transposes graph ends) (gentle : Gentle n ends conjugate level)
    (within : Within n v) (walk : syndrome graph v = add (unit x) (unit source)) (used : v e = true)
    (touches : bits (nth [] ends e) x = true) :
    ∃ u y, Within n u ∧ weight n u + 1 = weight n v ∧ syndrome graph u = add (unit y) (unit source) ∧
      level x (dot conjugate v) ≤ level y (dot conjugate u) + 1 := by
  have less := lt_of_within within used
  obtain ⟨y, other, step⟩ := gentle e less x touches
  refine ⟨add (unit e) v, y, within_add (within_unit less) within, weight_clear less used, ?_, ?_⟩
  · simp [syndrome_unit transposes, walk, ← other]
  · simpa using step (dot conjugate (add (unit e) v))

private theorem level_le {w : Nat} (transposes : Transposes graph ends) (gentle : Gentle n ends conjugate level)
    (start : level source false = 0) (long : Long n graph conjugate w) (within : Within n v) (short : weight n v < w)
    (walk : syndrome graph v = add (unit x) (unit source)) : level x (dot conjugate v) ≤ weight n v := by
  induction size : weight n v using Nat.strongRecOn generalizing v x with | _ k ih
  by_cases closed : x = source
  · have even := mt (long v within (kernel_iff.mpr (by simp [walk, closed]))) (Nat.not_le_of_gt short)
    simp [closed, Bool.eq_false_iff.mpr even, start]
  · have odd : dot (nth [] graph x) v = true := (congrFun walk x).trans (by simp [closed])
    obtain ⟨e, touches, used⟩ := of_overlap odd
    obtain ⟨u, y, within, one, walk, step⟩ := retreat transposes gentle within walk used ((transposes ..).trans touches)
    have := ih _ (by omega) within (by omega) walk rfl
    omega

/-- An odd cycle has an edge of the conjugate, and so passes through a source. -/
theorem of_sources (transposes : Transposes graph ends) (far : ∀ source ∈ sources, Far n ends conjugate d source)
    (ok : all (fun e => any (entry ends e) sources) conjugate = true) : Long n graph conjugate d := by
  simp at ok
  suffices ∀ w ≤ d, Long n graph conjugate w from this d (Nat.le_refl d)
  intro w le v within kernel odd
  induction w generalizing v with
  | zero => exact Nat.zero_le _
  | succ w ih =>
    have long : Long n graph conjugate w := ih (Nat.le_of_succ_le le)
    refine Nat.lt_of_not_le fun short => ?_
    obtain ⟨e, crossing, used⟩ := of_dot odd
    obtain ⟨source, listed, touches⟩ := ok e crossing
    obtain ⟨level, gentle, start, high⟩ := far source listed
    obtain ⟨u, y, within, one, walk, step⟩ :=
      retreat (source := source) transposes gentle within (by simp [kernel_iff.mp kernel]) used touches
    have := level_le transposes gentle start long within (by omega) walk
    rw [odd] at step
    omega

/-- The level of vertex `x` is a digit of one of two numbers. -/
private noncomputable def digit (base table x : Nat) : Nat := Nat.mod (Nat.div table (power base x)) base

private noncomputable def near (a b : Nat) : Bool := both (Nat.ble a (Nat.succ b)) (Nat.ble b (Nat.succ a))

private noncomputable def checkEnds (base even odd a b : Nat) (crossing : Bool) : Bool :=
  Bool.rec (both (near (digit base even a) (digit base even b)) (near (digit base odd a) (digit base odd b)))
    (both (near (digit base even a) (digit base odd b)) (near (digit base odd a) (digit base even b))) crossing

/-- Every column has two ones or none. -/
def IsGraph (ends : Matrix) : Prop := ∀ e, nth [] ends e = [] ∨ (nth [] ends e).length = 2

theorem of_checkGraph (ok : all (fun column => Nat.beq column.length 0 || Nat.beq column.length 2) ends = true) :
    IsGraph ends := forall_nth (p := fun l : List Nat => l = [] ∨ l.length = 2) (.inl rfl) (by simpa using ok)

private noncomputable def firstEnd (ends : Matrix) (e : Nat) : Nat := nth 0 (nth [] ends e) 0
private noncomputable def secondEnd (ends : Matrix) (e : Nat) : Nat := nth 0 (nth [] ends e) 1

theorem of_checkFar (base even odd : Nat) (graph : IsGraph ends)
    (ok : both (both (Nat.beq (digit base even source) 0) (Nat.ble d (digit base odd source)))
      (allBelow (fun e => checkEnds base even odd (firstEnd ends e) (secondEnd ends e) (bit (mask conjugate) e)) n)
        = true) : Far n ends conjugate d source := by
  simp [firstEnd, secondEnd] at ok
  refine ⟨fun x parity => digit base (bif parity then odd else even) x, fun e less x touches => ?_, ok.1⟩
  have steps := ok.2 e less
  match column : nth [] ends e, graph e with
  | [], _ => simp [column] at touches
  | [a, b], _ =>
    rw [column] at touches steps
    generalize bits conjugate e = crossing at steps
    obtain rfl | rfl : x = a ∨ x = b := by simpa using mem_of_bits touches
    · exact ⟨b, by simp [add_comm], by cases crossing <;> simp [checkEnds, near] at steps <;> simp [steps]⟩
    · exact ⟨a, by simp, by cases crossing <;> simp [checkEnds, near] at steps <;> simp [steps]⟩

theorem no_sources (n : Nat) (ends : Matrix) (conjugate : List Nat) (d : Nat) :
    ∀ source ∈ [], Far n ends conjugate d source := nofun

theorem add_source (far : Far n ends conjugate d source) (others : ∀ other ∈ sources, Far n ends conjugate d other) :
    ∀ other ∈ source :: sources, Far n ends conjugate d other := List.forall_mem_cons.mpr ⟨far, others⟩

/-- `Long`, for each of the first `count` conjugates. -/
def AllLong (n : Nat) (graph conjugates : Matrix) (d count : Nat) : Prop :=
  ∀ j < count, Long n graph (nth [] conjugates j) d

theorem no_conjugates (n : Nat) (graph conjugates : Matrix) (d : Nat) : AllLong n graph conjugates d 0 := nofun

theorem add_conjugate (count : Nat) (earlier : AllLong n graph conjugates d count)
    (long : Long n graph (nth [] conjugates count) d) : AllLong n graph conjugates d (count + 1) :=
  Nat.forall_lt_succ_right.mpr ⟨earlier, long⟩

/-- The graph is the checks and one more vertex, their sum, where the qubits that are in a single check end. -/
theorem of_paths {count : Nat} {same checks partners : Matrix} {boundary : List Nat} (code : IsCssCode n same checks)
    (dual : DualBasis n same checks partners conjugates) (long : AllLong n (checks ++ [boundary]) conjugates d count)
    (rows : List Nat) (ok : both (Nat.ble partners.length count) (checkSum checks rows boundary) = true) :
    PureDistanceAtLeast n same checks d := by
  refine fun v ⟨within, kernel, outside⟩ => Nat.le_of_not_lt fun light => outside ?_
  have cycle : Kernel (checks ++ [boundary]) v := List.forall_mem_append.mpr
    ⟨kernel, List.forall_mem_singleton.mpr (dot_of_span kernel (span_of_checkSum (of_both ok).2))⟩
  refine dual.span (narrow_of_fits code.1) (narrow_of_fits code.2.1) code.2.2 within kernel fun j less => ?_
  exact Bool.eq_false_iff.mpr fun odd => Nat.not_le_of_gt light
    (long j (Nat.lt_of_lt_of_le less (Nat.le_of_ble_eq_true (of_both ok).1)) v within cycle odd)

end Certify.Paths
