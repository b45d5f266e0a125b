import Certify.Search.Rules
import Certify.Compiled.Search.Span
/-! A search may pass over a list of logicals. The rules of Search/Rules.lean hold of the least logicals that are not
listed, if no symmetry and no stabilizer leads from one of them into the list. A plain search lists none. -/
namespace Certify.Compiled.Search
open Rules

structure ListedProblem extends Problem where
  logicals : Matrix

variable {p : ListedProblem} {v : Bits} {row : List Nat}

def ListedProblem.Lists (p : ListedProblem) (v : Bits) : Prop := ∃ row ∈ p.logicals, bits row = v

/-- What the search looks for. -/
structure Unlisted (p : ListedProblem) (v : Bits) : Prop extends Least p.toProblem v where
  unlisted : ¬ p.Lists v

/-- No unlisted least logical holds all these columns. -/
def Barred (p : ListedProblem) (columns : List Nat) : Prop := ∀ v, Unlisted p v → ¬ ∀ q ∈ columns, v q = true

/-- What a search proves, if no listed vector is lighter than those that it is to rule out. -/
theorem of_no_unlisted (none : ∀ v, ¬ Unlisted p v) (heavy : ∀ v, p.Lists v → p.maxWeight ≤ weight p.n v)
    (logical : IsPureLogical p.n p.trivial p.checks v) (light : weight p.n v ≤ p.maxWeight) : p.Lists v := by
  induction h : weight p.n v using Nat.strongRecOn generalizing v with | _ w ih
  refine Classical.byContradiction fun unlisted => none v ⟨⟨logical, light, fun u other => ?_⟩, unlisted⟩
  refine Nat.le_of_not_lt fun lighter => ?_
  have := heavy u (ih _ (h ▸ lighter) other (by omega) rfl)
  omega

theorem no_unlisted_of_columns (each : ∀ q < p.n, Barred p [q]) (v : Bits) : ¬ Unlisted p v := fun least =>
  least.logical.2.2 <| within_ext least.logical.1 (within_zero _)
    (fun q less => by simpa using each q less v least) ▸ .nil

/-! ## Symmetries -/

/-- `f` keeps the problem and the list. -/
structure Keeps (p : ListedProblem) (f : Nat → Nat) : Prop where
  moves : ∃ g, Moves p.n f g p.trivial p.checks p.trivial p.checks
  lists : ∀ row ∈ p.logicals, (∀ q ∈ row, q < p.n) ∧ p.Lists (bits (row.map f))

private theorem Keeps.lists_of_pull {f : Nat → Nat} (keeps : Keeps p f) (within : Within p.n v) :
    p.Lists (pull p.n f v) → p.Lists v := by
  rintro ⟨row, listed, same⟩
  have ⟨g, inverse, _, _⟩ := keeps.moves
  have ⟨fits, image⟩ := keeps.lists row listed
  suffices bits (row.map f) = v from this ▸ image
  refine within_ext (within_bits (List.forall_mem_map.mpr fun q m => (inverse q (fits q m)).1.1)) within fun q less => ?_
  have ⟨back, returns⟩ := (inverse q less).2
  have value : bits row (g q) = v q := by rw [same, pull, low_apply _ back, returns]
  rw [← value, ← dot_unit, ← dot_unit, dot_map]
  exact dot_congr fun a m => decide_eq_decide.mpr ⟨fun e => e ▸ (inverse a (fits a m)).1.2.symm, fun e => e ▸ returns⟩

theorem Barred.image {f : Nat → Nat} {columns : List Nat} (valid : p.Valid) (keeps : Keeps p f)
    (fits : ∀ q ∈ columns, q < p.n) (barred : Barred p columns) : Barred p (columns.map f) := fun v least holds =>
  have ⟨_, moves⟩ := keeps.moves
  barred (pull p.n f v) ⟨least.toLeast.pull valid moves, mt (keeps.lists_of_pull least.logical.1) least.unlisted⟩
    fun q m => (low_apply _ (fits q m)).trans (holds _ (List.mem_map_of_mem m))

/-! ## Stabilizers -/

/-- Adding the row to a listed vector gives a listed or a heavier one. -/
def Closed (p : ListedProblem) (row : List Nat) : Prop :=
  ∀ v, p.Lists v → weight p.n (add (bits row) v) ≤ weight p.n v → p.Lists (add (bits row) v)

theorem Closed.untouched (closed : Closed p row) (valid : p.Valid) (trivial : Span p.trivial (bits row)) :
    Untouched p.n (Unlisted p) row := fun v least le =>
  have sum := untouched_start valid trivial v least.toLeast le
  ⟨sum, fun listed => least.unlisted <| by
    simpa using closed _ listed (by simpa using least.least _ sum.logical)⟩

end Certify.Compiled.Search
