import Certify.Directional.Statements
import Certify.Lists
/-! The odd differences of a word's offsets, and the lattice that they span. -/
namespace Certify.Directional

private noncomputable def checkOdd (l odd : List Displacement) : Bool :=
  both (all (occursOddly · l) odd) (all (fun v => any (v == ·) odd || !occursOddly v l) l)

theorem of_checkOdd {word : List Letter} {odd : List Displacement}
    (ok : checkOdd (differences (offsets word)) odd = true) : HasOddDifferences word odd := by
  refine fun v => ⟨fun yes => ?_, all_iff.mp (of_both ok).1 v⟩
  have m : v ∈ differences (offsets word) := List.count_pos_iff.mp (by simp [occursOddly] at yes; omega)
  simpa [yes, -Prod.exists] using all_iff.mp (of_both ok).2 v m

theorem generates {generators targets : List Displacement} (factors : List (List Int))
    (ok : allBelow (fun i => combination (nth [] factors i) generators == nth (0, 0) targets i) targets.length = true) :
    Generates generators targets :=
  forall_of_nth (0, 0) fun i less => ⟨_, eq_of_beq (allBelow_iff.mp ok i less)⟩

end Certify.Directional
