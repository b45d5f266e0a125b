import Certify.Directional.Patterns
/-! The cells of a torus, and its vectors as the patterns that the two gluings keep. -/
namespace Certify.Directional
variable {α : Type} {a b c r x y x' y' : Nat} {f : Nat → Nat → α}

/-- `f` is a function on the torus. -/
def Glued (a b c : Nat) (f : Nat → Nat → α) : Prop := Keeps f a 0 ∧ Keeps f b c

theorem Glued.moved (glued : Glued a b c f) (s t : Nat) : Glued a b c (moved s t f) :=
  ⟨glued.1.moved s t, glued.2.moved s t⟩

theorem Glued.act {f : Pattern} (glued : Glued a b c f) (p : Polynomial) : Glued a b c (act p f) :=
  ⟨glued.1.act p, glued.2.act p⟩

private theorem pred_mul_add (positive : 0 < a) (b : Nat) : (a - 1) * b + b = a * b := by
  rw [← Nat.succ_mul, Nat.succ_eq_add_one, Nat.sub_add_cancel positive]

theorem cell_of_number (b : Nat) (less : r < a * c) : cell a b c (r % a) (r / a) = r := by
  have row := Nat.div_lt_of_lt_mul less
  simp [cell, Nat.div_eq_of_lt row, Nat.mod_eq_of_lt row, Nat.mod_add_div]

/-- What the gluings keep depends only on the number of the cell. -/
theorem Glued.at_cell (glued : Glued a b c f) (wide : 0 < a) (x y : Nat) :
    f (cell a b c x y % a) (cell a b c x y / a) = f x y := by
  have turns : y / c * ((a - 1) * b) + b * (y / c) = a * (b * (y / c)) := by
    rw [Nat.mul_comm (y / c), ← Nat.add_mul, pred_mul_add wide, Nat.mul_assoc]
  rw [cell, low_digit _ (Nat.mod_lt _ wide), high_digit _ (Nat.mod_lt _ wide),
    ← glued.1.across ((x + y / c * ((a - 1) * b)) / a), Nat.mod_add_div, Nat.add_zero,
    ← glued.2.mul (y / c), Nat.mod_add_div, Nat.add_assoc, turns]
  exact glued.1.across _ x y

theorem Glued.congr (glued : Glued a b c f) (wide : 0 < a) (same : cell a b c x y = cell a b c x' y') :
    f x y = f x' y' := by rw [← glued.at_cell wide, same, glued.at_cell wide]

/-- A shift that undoes the shift by `s`, in either direction. -/
def undo (a c s : Nat) : Nat := (c * a - 1) * s

/-- A vector with a bit for each cell of the torus, repeated over the plane. -/
def unroll (a b c : Nat) (f : Bits) : Pattern := fun x y => f (cell a b c x y)

/-- A row for each cell. -/
theorem forall_cells {p : List Nat → Prop} {row : Nat → List Nat} :
    (∀ l ∈ (List.range (a * c)).map row, p l) ↔ ∀ r < a * c, p (row r) := by simp

variable (wide : 0 < a) (tall : 0 < c)
include wide tall

theorem cell_glued (b : Nat) : Glued a b c (cell a b c) := by
  refine ⟨fun x y => by simp [cell, Nat.add_right_comm x a], fun x y => ?_⟩
  have : x + b + (y / c + 1) * ((a - 1) * b) = x + y / c * ((a - 1) * b) + a * b := by
    rw [Nat.succ_mul, ← pred_mul_add wide]; omega
  rw [cell, Nat.add_div_right y tall, this, Nat.add_mul_mod_self_left, Nat.add_mod_right, cell]

theorem cell_lt (b x y : Nat) : cell a b c x y < a * c := digits_lt (Nat.mod_lt _ wide) (Nat.mod_lt y tall)

theorem glued_undo (glued : Glued a b c f) (s t x y : Nat) : f (x + undo a c s + s) (y + undo a c t + t) = f x y := by
  have up : Keeps f 0 (c * a) := (glued.1.across b).add_iff.mp (by simpa [Nat.mul_comm] using glued.2.mul a)
  simp only [undo, Nat.add_assoc, pred_mul_add (Nat.mul_pos tall wide)]
  exact (Nat.mul_comm a c ▸ glued.1.across c).box up s t x y

theorem cell_shift (s t : Nat) :
    cell a b c (x + s) (y + t) = cell a b c (x' + s) (y' + t) ↔ cell a b c x y = cell a b c x' y' := by
  have glued := cell_glued wide tall b
  refine ⟨fun same => ?_, (glued.moved s t).congr wide⟩
  have := (glued.moved (undo a c s) (undo a c t)).congr wide same
  simpa only [moved, Nat.add_right_comm _ _ (undo ..), glued_undo wide tall glued] using this

theorem unroll_glued (b : Nat) (f : Bits) : Glued a b c (unroll a b c f) :=
  (cell_glued wide tall b).imp (fun h x y => congrArg f (h x y)) fun h x y => congrArg f (h x y)

theorem roll {f : Pattern} (glued : Glued a b c f) : ∃ g, Within (a * c) g ∧ unroll a b c g = f :=
  ⟨low (a * c) fun r => f (r % a) (r / a), within_low _ _,
    funext fun x => funext fun y => (low_apply _ (cell_lt wide tall b x y)).trans (glued.at_cell wide x y)⟩

/-- A pattern on the torus that vanishes on one cell of each number vanishes. -/
theorem vanishes_iff {f : Pattern} (glued : Glued a b c f) :
    (∀ r < a * c, f (r % a) (r / a) = false) ↔ ∀ x y, f x y = false :=
  ⟨fun none x y => glued.at_cell wide x y ▸ none _ (cell_lt wide tall b x y), fun none _ _ => none _ _⟩

end Certify.Directional
