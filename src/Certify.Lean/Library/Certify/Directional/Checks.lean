import Certify.Directional.Relations
import Certify.Directional.Torus
/-! The check matrices of a torus as polynomials: what their relations are, and when they commute. -/
namespace Certify.Directional
variable {a b c far level r : Nat} {sites : List Point}

theorem place_digits (wide : 0 < a) (small : level < 2) (r : Nat) :
    place a level r % a = r % a ∧ place a level r / a % 2 = level ∧ place a level r / a / 2 = r / a := by
  rw [place, low_digit _ (Nat.mod_lt r wide), high_digit _ (Nat.mod_lt r wide), low_digit _ small, high_digit _ small]
  exact ⟨rfl, rfl, rfl⟩

theorem place_inj {level' r' : Nat} (wide : 0 < a) (small : level < 2) (small' : level' < 2) :
    place a level r = place a level' r' ↔ level = level' ∧ r = r' := by
  refine ⟨fun same => ?_, fun same => by rw [same.1, same.2]⟩
  have digits := place_digits wide small r
  simp only [same, place_digits wide small'] at digits
  exact ⟨digits.2.1.symm, Nat.ext_div_mod digits.2.2.symm digits.1.symm⟩

theorem place_lt (wide : 0 < a) (small : level < 2) (less : r < a * c) : place a level r < a * (2 * c) :=
  digits_lt (Nat.mod_lt r wide) (digits_lt small (Nat.div_lt_of_lt_mul less))

/-- The cells of the sites on one level: a polynomial of the quasi-cyclic form. -/
def part (level : Nat) (sites : List Point) : Polynomial :=
  (sites.filter (·.2 % 2 == level)).map fun s => (s.1 / 2, s.2 / 2)

/-- The qubits of one level, repeated over the plane. -/
def layer (a b c level : Nat) (v : Bits) : Pattern := unroll a b c fun r => v (place a level r)

theorem dot_check (a b c : Nat) (sites : List Point) (i j : Nat) (v : Bits) : dot (check a b c sites i j) v =
    (act (part 0 sites) (layer a b c 0 v) i j ^^ act (part 1 sites) (layer a b c 1 v) i j) := by
  induction sites with
  | nil => rfl
  | cons s rest ih =>
    rw [check, List.map, dot, ← check, ih, qubit, Nat.add_mul_mod_self_left, Nat.add_mul_div_left _ _ Nat.two_pos,
      Nat.add_mul_div_left _ _ Nat.two_pos, Nat.add_comm _ i, Nat.add_comm _ j]
    rcases Nat.mod_two_eq_zero_or_one s.2 with e | e <;> simp only [part, List.filter_cons, e]
    · exact (Bool.xor_assoc ..).symm
    · exact Bool.xor_left_comm ..

private theorem bits_check (wide : 0 < a) (small : level < 2) (i j : Nat) :
    bits (check a b c sites i j) (place a level r) = act (part level sites) (unroll a b c (unit r)) i j := by
  have each (l : Nat) (less : l < 2) : layer a b c l (unit (place a level r)) =
      if l = level then unroll a b c (unit r) else fun _ _ => false := by
    funext x y; split <;> simp [layer, unroll, place_inj wide, *]
  rw [← dot_unit, dot_check, each 0 (by decide), each 1 (by decide)]
  obtain rfl | rfl : level = 0 ∨ level = 1 := by omega
  all_goals simp [act_zero (fun _ _ => rfl) _ i j]

/-- The polynomial of a level with both variables inverted, times `u^far v^far`. It gives the checks on a qubit. -/
def mirror (far level : Nat) (sites : List Point) : Polynomial := (part level sites).map fun t => (far - t.1, far - t.2)

/-- No exponent exceeds `far`. -/
abbrev Near (far : Nat) (sites : List Point) : Prop := ∀ level < 2, ∀ t ∈ part level sites, t.1 ≤ far ∧ t.2 ≤ far

/-- Both polynomials of the check annihilate the pattern. -/
def InAnnihilator (far : Nat) (sites : List Point) (f : Pattern) : Prop :=
  ∀ level < 2, Annihilates (mirror far level sites) f

/-- Its terms count the overlaps of two checks, by their displacement. -/
def overlaps (far : Nat) (first second : List Point) : Polynomial :=
  times (part 0 first) (mirror far 0 second) ++ times (part 1 first) (mirror far 1 second)

@[simp] theorem length_checks : (checks a b c sites).length = a * c := by simp [checks]

variable (wide : 0 < a) (tall : 0 < c)
include wide tall

theorem fits_checks (b : Nat) (sites : List Point) : Fits (a * (2 * c)) (checks a b c sites) :=
  forall_cells.mpr fun _ _ => List.forall_mem_map.mpr fun _ _ =>
    place_lt wide (Nat.mod_lt _ Nat.two_pos) (cell_lt wide tall ..)

/-- A check's qubits on one level. -/
theorem layer_check (near : Near far sites) (small : level < 2) (less : r < a * c) :
    layer a b c level (bits (check a b c sites (r % a) (r / a))) =
      moved (undo a c far) (undo a c far) (act (mirror far level sites) (unroll a b c (unit r))) := by
  funext x y
  refine (bits_check wide small ..).trans (act_map _ fun t m => decide_eq_decide.mpr ?_).symm
  conv => lhs; rw [← cell_of_number b less, ← cell_shift wide tall t.1 t.2]
  simp only [Nat.add_assoc _ (far - _), Nat.sub_add_cancel, near level small t m]
  rw [glued_undo wide tall (cell_glued wide tall b), eq_comm]

private theorem act_of_units (f : Bits) (p : Polynomial) (x y : Nat) :
    xorTo (fun r => f r && act p (unroll a b c (unit r)) x y) (a * c) = act p (unroll a b c f) x y := by
  induction p with
  | nil => exact xorTo_zero fun _ _ => Bool.and_false _
  | cons t p ih =>
    simp only [act, Bool.and_xor_distrib_left, xorTo_xor, ih]
    rw [xorTo_single (cell_lt wide tall b (x + t.1) (y + t.2)) fun _ _ ne => by simp [unroll, ne.symm]]
    simp [unroll]

/-- The qubits of a sum of checks on one level. -/
theorem layer_rowSum (near : Near far sites) (small : level < 2) (f : Bits) (x y : Nat) :
    layer a b c level (rowSum (checks a b c sites) f) x y =
      act (mirror far level sites) (unroll a b c f) (x + undo a c far) (y + undo a c far) := by
  rw [← act_of_units wide tall, layer, unroll, rowSum, length_checks]
  refine xorTo_congr fun r less => congrArg _ ?_
  simpa [checks, less, layer, unroll, moved] using
    congrFun (congrFun (layer_check (b := b) wide tall near small less) x) y

omit tall in
/-- A vector on the qubits is determined by its two layers. -/
theorem layer_ext {u v : Bits} (left : Within (a * (2 * c)) u) (right : Within (a * (2 * c)) v)
    (same : ∀ level < 2, ∀ x y, layer a b c level u x y = layer a b c level v x y) : u = v := by
  refine within_ext left right fun q less => ?_
  have column := Nat.mod_lt q wide
  have row : q / a / 2 < c := Nat.div_lt_of_lt_mul (Nat.div_lt_of_lt_mul less)
  simpa only [layer, unroll, cell, Nat.div_eq_of_lt row, Nat.mod_eq_of_lt row, Nat.zero_mul, Nat.add_zero, Nat.mod_mod,
    place, low_digit _ column, high_digit _ column, Nat.mod_add_div] using
    same (q / a % 2) (Nat.mod_lt _ Nat.two_pos) (q % a) (q / a / 2)

theorem relation_iff (near : Near far sites) {f : Bits} :
    Relation (checks a b c sites) f ↔ Within (a * c) f ∧ InAnnihilator far sites (unroll a b c f) := by
  rw [Relation, length_checks]
  refine and_congr_right' ⟨fun none level small x y => ?_, fun none => congrFun (g := zero) ?_⟩
  · rw [← glued_undo wide tall ((unroll_glued wide tall b f).act _) far far, Nat.add_right_comm x, Nat.add_right_comm y,
      ← layer_rowSum wide tall near small]
    exact none _
  · exact layer_ext wide (within_span (fits_checks wide tall b sites) (span_rowSum ..)) (within_zero _)
      fun level small x y => (layer_rowSum wide tall near small ..).trans (none level small _ _)

theorem checks_commute {width : Nat} {xs zs : List Point} (near : Near far xs)
    (cancels : checkZero width (overlaps far zs xs) = true) (b : Nat) :
    IsCssCode (a * (2 * c)) (checks a b c xs) (checks a b c zs) := by
  refine ⟨fits_checks wide tall b xs, fits_checks wide tall b zs, forall_cells.mpr fun r less => forall_cells.mpr ?_⟩
  intro _ _
  rw [dot_check, layer_check wide tall near (by decide) less, layer_check wide tall near (by decide) less]
  simp only [act_moved, ← act_times, ← act_append]
  exact of_checkZero cancels _ _ _

end Certify.Directional
