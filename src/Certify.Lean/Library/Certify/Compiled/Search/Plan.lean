import Certify.Compiled.Search.Cases
import Certify.Compiled.Search.Tree
/-! A whole search as numbered parts, and what holds if all of them pass. -/
namespace Certify.Compiled.Search
open Rules
variable {p : ListedProblem} {t : Tables} {ways : List Nat}

/-- What the cases so far have shown. -/
structure Shown where
  capacity : ByteArray
  rivals : Rivals

private def Shown.Valid (p : ListedProblem) (shown : Shown) : Prop :=
  (∀ v, Unlisted p v → Marks shown.capacity v v) ∧ shown.rivals.Valid p

private def addRival (rivals : Rivals) (q partner rival : Nat) : Rivals := rivals.modify q ((partner, rival) :: ·)

private theorem valid_addRival {rivals : Rivals} {columns : List Nat} {q partner rival : Nat} (valid : rivals.Valid p)
    (barred : Barred p columns) (all : columns ⊆ [q, partner, rival]) : (addRival rivals q partner rival).Valid p := by
  intro i pair m
  have := valid i pair
  have : Barred p [q, partner, rival] := fun v least holds => barred v least fun a m => holds a (all m)
  simp only [addRival, Array.getD_eq_getD_getElem?, Array.getElem?_modify] at *
  cases e : rivals[i]? <;> grind

/-- The ways to read a pair or a triple as a column, a partner and a rival. -/
private def orders : List Nat → List (Nat × Nat × Nat)
  | [a, b] => [(a, a, b), (b, b, a)]
  | [a, b, c] => [(a, b, c), (a, c, b), (b, a, c), (b, c, a), (c, a, b), (c, b, a)]
  | _ => []

private theorem subset_of_orders (columns : List Nat) :
    ∀ order ∈ orders columns, columns ⊆ [order.1, order.2.1, order.2.2] := by
  fun_cases orders columns <;> simp [-Prod.forall]

/-- Takes it as shown that no unlisted least logical holds all these columns. -/
private def Shown.ruleOut (shown : Shown) : List Nat → Shown
  | [q] => { shown with capacity := block shown.capacity q }
  | columns =>
    { shown with rivals := (orders columns).foldl (fun rivals (q, a, b) => addRival rivals q a b) shown.rivals }

private theorem Shown.Valid.ruleOut {shown : Shown} {columns : List Nat} (valid : shown.Valid p)
    (barred : Barred p columns) : (shown.ruleOut columns).Valid p := by
  unfold Shown.ruleOut; split
  · exact ⟨fun v least => (valid.1 v least).block (by simpa using barred v least), valid.2⟩
  · exact ⟨valid.1, List.foldlRecOn (motive := Rivals.Valid p) _ _ valid.2 fun _ valid order m =>
      valid_addRival valid barred (subset_of_orders columns order m)⟩

private def root (t : Tables) : Node :=
  { chosen := [], capacity := .empty, violated := [], flags := filled t.checks.rows.size 0
    margins := filled t.stabilizers.rows.size untouchedMark }

private theorem alive_root (valid : t.Valid p) (closed : t.areClosed p.logicals = true) {shown : Shown}
    (known : shown.Valid p) (some : ∃ v, Unlisted p v) :
    Alive p t p.maxWeight { root t with capacity := shown.capacity } (Unlisted p) where
  some
  untouched i _ := (valid.closed closed i).untouched valid.problem (valid.trivial i)
  holds v least := by
    refine ⟨least, ?_, ?_, ?_, size_filled, fun c => ?_, ⟨.nil, nofun⟩, fun i => ?_⟩ <;>
      simp only [Node.rest, root, bits_nil, zero_add, get_filled]
    · rfl
    · exact least.light
    · exact known.1 v least
    · simp [valid.kernel v least.logical.2.1]
    · split
      · exact fun e => (e rfl).elim
      next past => simp [Incidence.row, Nat.le_of_not_lt past]

private theorem alive_held (valid : t.Valid p) {node : Node} {candidates : Candidates} {remaining : Nat} {v : Bits}
    (alive : Alive p t remaining node candidates) (held : List Nat) (m : candidates v) (holds : ∀ q ∈ held, v q = true) :
    ∃ fewer, Alive p t remaining (held.foldl (Node.touch t) node) fewer ∧
      ∀ v, fewer v → candidates v ∧ ∀ q ∈ held, v q = true := by
  induction held generalizing node candidates with
  | nil => exact ⟨candidates, alive, fun _ m => ⟨m, nofun⟩⟩
  | cons q held ih =>
    rw [List.forall_mem_cons] at holds
    have m : candidates.decide q true v := ⟨m, holds.1⟩
    have ⟨fewer, alive, each⟩ := ih (alive.touch valid ⟨v, m⟩) m holds.2
    exact ⟨fewer, alive, fun v m => ⟨(each v m).1.1, List.forall_mem_cons.mpr ⟨(each v m).1.2, (each v m).2⟩⟩⟩

/-- One part of each case, where each leans on those before it. In the end no column may be free. -/
private def checkCases (p : ListedProblem) (t : Tables) (start : Node) (ways : List Nat) (part : Nat) :
    List (Case p) → Shown → Bool
  | [], shown => (List.range p.n).all (shown.capacity.get! · != one)
  | case :: cases, shown =>
    enter p.n t shown.rivals case.held p.maxWeight ways part
        (case.held.foldl (Node.touch t) { start with capacity := shown.capacity })
      && checkCases p t start ways part cases (case.images.foldl (·.ruleOut ·.1) shown)

private theorem fails_cases (valid : t.Valid p) (closed : t.areClosed p.logicals = true) (some : ∃ v, Unlisted p v)
    (cases : List (Case p)) {shown : Shown} (known : shown.Valid p) :
    Fails ways (checkCases p t (root t) ways · cases shown) := by
  induction cases generalizing shown with
  | nil =>
    refine fails_all fun _ => Bool.eq_false_iff.mpr fun ok =>
      some.elim (no_unlisted_of_columns fun q less v least holds => ?_)
    simpa [((known.1 v least q).1 (holds q List.mem_cons_self)).2] using List.all_eq_true.mp ok q (List.mem_range.mpr less)
  | cons case cases ih =>
    by_cases barred : Barred p case.held
    · exact (ih (List.foldlRecOn (motive := Shown.Valid p) case.images (·.ruleOut ·.1) known fun _ known image _ =>
        known.ruleOut (image.2 valid.problem barred))).mono fun _ no => by rw [checkCases, no, Bool.and_false]
    have ⟨v, least, holds⟩ : ∃ v, Unlisted p v ∧ ∀ q ∈ case.held, v q = true := by simpa [Barred] using barred
    have ⟨_, alive, each⟩ := alive_held valid (alive_root valid closed known some) case.held least holds
    exact (fails_enter valid known.2 alive fun v m => (each v m).2).mono fun _ no => by rw [checkCases, no]; rfl

/-- A search in parts, which may be checked in any order and at the same time. -/
structure Plan where
  parts : Nat
  checkPart : Nat → Bool

/-- How to share out a search with about 2 to the power `size` paths. Each part walks the levels above the last split
again, and most nodes lie near half of the weight, so the splits come early. -/
private def chooseWays (size caseCount maxWeight : Nat) : List Nat :=
  let splits := min (maxWeight / 6) (min 5 ((size - 30) / 10))
  (if 256 ≤ caseCount then 7 else 0) :: 0 :: 0 :: List.replicate splits 3

private def checkSymmetry (p : ListedProblem) (space : RowSpace p.trivial) (checkSpace : RowSpace p.checks)
    (listed : RowSet p.logicals) (images : Array Nat) : Option (Symmetry p) :=
  if ok : checkMoves p.n images p.trivial p.checks space checkSpace ∧
      p.logicals.all fun row => row.all (· < p.n) && listed.has (row.map (images.getD · 0)) then
    some ⟨images, of_checkMoves ok.1, fun row m =>
      have ⟨fits, image⟩ := Bool.and_eq_true_iff.mp (List.all_eq_true.mp ok.2 row m)
      ⟨by simpa using fits, RowSet.of_has image⟩⟩
  else none

/-- The search for an unlisted logical of at most `maxWeight` columns. None if a symmetry is false, a row repeats a column,
or a stabilizer leads out of the list. -/
def plan (p : ListedProblem) (symmetries : Matrix) : Option Plan := do
  guard ((p.trivial ++ p.checks).all checkNodup)
  let (space, checkSpace, listed) := (RowSpace.of p.trivial, RowSpace.of p.checks, RowSet.of p.logicals)
  let symmetries ← symmetries.mapM (checkSymmetry p space checkSpace listed ·.toArray)
  let size := ((p.checks.map List.length).max?.getD 0 ^ 2).log2 * p.maxWeight / 2
  -- A long search takes first the columns that are in most checks: their branches are short, and so are the later ones.
  let isLong := decide (26 ≤ size)
  let columns := if isLong then (Incidence.of p.n p.checks.toArray).columns.map List.length else #[]
  let t := Tables.of p space listed (columns.getD · 0)
  guard (t.areClosed p.logicals)
  let cases := listCases t symmetries isLong
  let ways := chooseWays size cases.length p.maxWeight
  return ⟨partCount ways, fun part => checkCases p t (root t) ways part cases ⟨filled p.n one, .replicate p.n []⟩⟩

private theorem of_guard {ok : Bool} {done : Unit} (passed : (if ok = true then pure () else failure) = some done) :
    ok = true := by cases ok <;> trivial

theorem plan_sound {symmetries : Matrix} {made : Plan} (code : p.Valid) (planned : plan p symmetries = some made)
    (passed : ∀ i < made.parts, made.checkPart i = true) (v : Bits) : ¬ Unlisted p v := fun least => by
  simp only [plan, guard, bind, Option.bind_eq_some_iff] at planned
  obtain ⟨_, distinct, _, -, _, closed, ⟨⟩⟩ := planned
  have nodup (row : List Nat) (m : row ∈ p.trivial ++ p.checks) : row.Nodup :=
    of_checkNodup (List.all_eq_true.mp (of_guard distinct) row m)
  have start : Shown.Valid p ⟨filled p.n one, .replicate p.n []⟩ := by
    refine ⟨fun v least q => ?_, fun q pair m => ?_⟩
    · have := lt_of_within (q := q) least.logical.1
      have : one ≠ chosenMark ∧ 0 ≠ chosenMark := by decide
      simp only [get_filled]; grind
    · simp only [Array.getD_eq_getD_getElem?, Array.getElem?_replicate] at m
      split at m <;> nomatch m
  exact (fails_cases (Tables.valid_of code _ _ _ nodup) (of_guard closed) ⟨v, least⟩ _ start).elim fun part no =>
    Bool.noConfusion ((passed part no.1).symm.trans no.2)

end Certify.Compiled.Search
