import Std.Data.HashSet.Basic
import Certify.Compiled.Sparse
/-! The search for a lift of a failure of a smaller model: one error above each of its errors, such that together they
flip none of some detectors. -/
namespace Certify.Compiled.Lifts

/-- What an error does: the error of the smaller model that it acts as, and the watched detectors that it flips. -/
abbrev Act : Type := Nat × List Nat

/-- Acts by their image, and by each detector that they flip. -/
structure Tables where
  (above flipping : Array (List Act))

variable {t : Tables} {act : Act} {acts : List Act} {wanted flipped : List Nat}

def Tables.Has (t : Tables) (act : Act) : Prop :=
  act ∈ t.above.getD act.1 [] ∧ ∀ d ∈ act.2, act ∈ t.flipping.getD d []

instance : Decidable (t.Has act) := by unfold Tables.Has; infer_instance

def Tables.of (images detectors : Nat) (acts : List Act) : Tables :=
  acts.foldl (init := ⟨.replicate images [], .replicate detectors []⟩) fun t act =>
    ⟨t.above.modify act.1 (act :: ·), act.2.foldl (·.modify · (act :: ·)) t.flipping⟩

/-- A lift holds one of these. -/
private def Tables.options (t : Tables) (first : Nat) (flipped : List Nat) : List Act :=
  match flipped.find? (bits flipped) with
  | some d => t.flipping.getD d []
  | none => t.above.getD first []

/-- True if no acts, one above each of `wanted`, flip just the detectors in `flipped`, which is ascending. -/
def noLift (t : @& Tables) : (fuel : Nat) → (wanted flipped : List Nat) → Bool
  | _, [], flipped => flipped.any (bits flipped)
  | 0, _, _ => false
  | fuel + 1, first :: others, flipped =>
    (t.options first flipped).all fun act =>
      !(first :: others).contains act.1 || noLift t fuel ((first :: others).erase act.1) (plus act.2 flipped)

/-- No more acts than there are wanted errors, and one above each. -/
structure IsLift (t : Tables) (acts : List Act) (wanted flipped : List Nat) : Prop where
  known : ∀ act ∈ acts, t.Has act
  nodup : wanted.Nodup
  few : acts.length ≤ wanted.length
  onto : wanted ⊆ acts.map (·.1)
  sum : bits (acts.flatMap (·.2)) = bits flipped

private theorem IsLift.take (lift : IsLift t acts wanted flipped) (m : act ∈ acts) :
    act.1 ∈ wanted ∧ IsLift t (acts.erase act) (wanted.erase act.1) (plus act.2 flipped) := by
  have perm := List.perm_cons_erase m
  have size := perm.length_eq
  have onto : wanted.erase act.1 ⊆ (acts.erase act).map (·.1) := fun c later =>
    have ⟨other, has⟩ := lift.nodup.mem_erase_iff.mp later
    (List.mem_cons.mp ((perm.map (·.1)).subset (lift.onto has))).resolve_left other
  have few := lift.few
  have many := (lift.nodup.erase act.1).length_le_of_subset onto
  rw [List.length_map, List.length_erase] at many
  rw [List.length_cons] at size
  have isWanted : act.1 ∈ wanted := Decidable.byContradiction fun no => by rw [if_neg no] at many; omega
  refine ⟨isWanted, fun other later => lift.known other (List.mem_of_mem_erase later), lift.nodup.erase _, ?_, onto, ?_⟩
  · rw [List.length_erase_of_mem isWanted]; omega
  · rw [bits_plus, ← lift.sum, bits_of_perm (perm.flatMap_right (·.2))]; simp

theorem of_noLift {fuel : Nat} (ok : noLift t fuel wanted flipped = true) : ¬ IsLift t acts wanted flipped := by
  intro lift
  fun_induction noLift t fuel wanted flipped generalizing acts with
  | case1 => simp [← lift.sum, List.eq_nil_of_length_eq_zero (Nat.le_zero.mp lift.few)] at ok
  | case2 => contradiction
  | case3 fuel first others flipped ih =>
    have ⟨act, m, offered⟩ : ∃ act ∈ acts, act ∈ t.options first flipped := by
      unfold Tables.options; split
      next d found =>
        have ⟨act, m, has⟩ := List.mem_flatMap.mp (mem_of_bits (lift.sum ▸ List.find?_some found))
        exact ⟨act, m, (lift.known act m).2 d has⟩
      · obtain ⟨act, m, rfl⟩ := List.mem_map.mp (lift.onto List.mem_cons_self)
        exact ⟨act, m, (lift.known act m).1⟩
    have ⟨isWanted, rest⟩ := lift.take m
    exact ih act (by simpa only [List.contains_iff_mem.mpr isWanted, Bool.not_true, Bool.false_or]
      using List.all_eq_true.mp ok act offered) rest

/-- Tables that have what each of `n` errors does. -/
def tabulate (n images detectors : Nat) (actOf : Nat → Act) : Check { t : Tables // ∀ e < n, t.Has (actOf e) } := do
  let acts := (Std.HashSet.ofList ((List.range n).map actOf)).toList
  let t := Tables.of images detectors acts
  let ⟨complete⟩ ← require ((List.range n).all (t.Has <| actOf ·)) "an error is missing from the table of lifts"
  return ⟨t, by simpa using complete⟩

end Certify.Compiled.Lifts
