import Certify.Directional.Patterns
/- The cells of a torus, and its vectors as the patterns that the two gluings keep. -/
namespace Certify.Directional

def Glued {α : Type} (a b c : Nat) (f : Nat → Nat → α) : Prop := Keeps f a 0 ∧ Keeps f b c

theorem pred_mul_add {a : Nat} (positive : 0 < a) (b : Nat) : (a - 1) * b + b = a * b :=
  (Nat.succ_mul (a - 1) b).symm.trans (congrArg (fun x : Nat => x * b) (Nat.sub_add_cancel (show 1 ≤ a from positive)))

theorem cell_glued {a c : Nat} (wide : 0 < a) (high : 0 < c) (b : Nat) : Glued a b c (cell a b c) := by
  have across : Keeps (cell a b c) a 0 := fun x y =>
    congrArg (fun r : Nat => r + a * (y % c)) ((congrArg (fun r : Nat => r % a) (Nat.add_right_comm x a (y / c * ((a - 1) * b)))).trans (Nat.add_mod_right _ a))
  refine ⟨across, fun x y => ?_⟩
  have turns : (y + c) / c * ((a - 1) * b) = y / c * ((a - 1) * b) + (a - 1) * b :=
    (congrArg (fun r : Nat => r * ((a - 1) * b)) (Nat.add_div_right y high)).trans (Nat.succ_mul _ _)
  have sum : x + b + (y + c) / c * ((a - 1) * b) = x + y / c * ((a - 1) * b) + a * b :=
    (congrArg (fun r : Nat => x + b + r) turns).trans ((add_add x b _ _).trans
      (congrArg (fun r : Nat => x + y / c * ((a - 1) * b) + r) ((Nat.add_comm b _).trans (pred_mul_add wide b))))
  exact congr2 (fun r s : Nat => r + a * s) ((congrArg (fun r : Nat => r % a) sum).trans (Nat.add_mul_mod_self_left _ a b)) (Nat.add_mod_right y c)

theorem cell_lt {a c : Nat} (wide : 0 < a) (high : 0 < c) (b x y : Nat) : cell a b c x y < a * c :=
  digits_lt (Nat.mod_lt _ wide) (Nat.mod_lt y high)

theorem cell_of_number {a c r : Nat} (wide : 0 < a) (b : Nat) (less : r < a * c) : cell a b c (r % a) (r / a) = r :=
  have turns : r / a / c * ((a - 1) * b) = 0 := (congrArg (fun t : Nat => t * ((a - 1) * b)) (Nat.div_eq_of_lt (quotient_lt less))).trans (Nat.zero_mul _)
  have column : (r % a + r / a / c * ((a - 1) * b)) % a = r % a :=
    (congrArg (fun t : Nat => (r % a + t) % a) turns).trans (Nat.mod_eq_of_lt (Nat.mod_lt r wide))
  (congr2 (fun s t : Nat => s + a * t) column (Nat.mod_eq_of_lt (quotient_lt less))).trans (Nat.mod_add_div r a)

/-- What the gluings keep depends only on the number of the cell. -/
theorem glued_cell {α : Type} {a b c : Nat} {f : Nat → Nat → α} (wide : 0 < a) (glued : Glued a b c f) (x y : Nat) :
    f (cell a b c x y % a) (cell a b c x y / a) = f x y :=
  have inside : (x + y / c * ((a - 1) * b)) % a < a := Nat.mod_lt _ wide
  have unwound : f ((x + y / c * ((a - 1) * b)) % a) (y % c) = f (x + y / c * ((a - 1) * b)) (y % c) :=
    (keeps_across glued.1 ((x + y / c * ((a - 1) * b)) / a) _ (y % c)).symm.trans (congr2 f (Nat.mod_add_div _ a) rfl)
  have turns : y / c * ((a - 1) * b) + b * (y / c) = a * (b * (y / c)) :=
    (congrArg (fun t : Nat => t + b * (y / c)) (Nat.mul_comm (y / c) ((a - 1) * b))).trans ((Nat.add_mul _ b (y / c)).symm.trans
      ((congrArg (fun t : Nat => t * (y / c)) (pred_mul_add wide b)).trans (Nat.mul_assoc a b (y / c))))
  have raised : f (x + y / c * ((a - 1) * b)) (y % c) = f (x + a * (b * (y / c))) y :=
    (keeps_mul glued.2 (y / c) _ (y % c)).symm.trans
      (congr2 f ((Nat.add_assoc x _ _).trans (congrArg (fun t : Nat => x + t) turns)) (Nat.mod_add_div y c))
  (congr2 f (low_digit (y % c) inside) (high_digit (y % c) inside)).trans (unwound.trans (raised.trans (keeps_across glued.1 (b * (y / c)) x y)))

theorem glued_congr {α : Type} {a b c x y x' y' : Nat} {f : Nat → Nat → α} (wide : 0 < a) (glued : Glued a b c f)
    (same : cell a b c x y = cell a b c x' y') : f x y = f x' y' :=
  (glued_cell wide glued x y).symm.trans ((congrArg (fun r : Nat => f (r % a) (r / a)) same).trans (glued_cell wide glued x' y'))

/-- A shift that undoes the shift by `s`, in either direction. -/
def undo (a c s : Nat) : Nat := (c * a - 1) * s

theorem glued_undo {α : Type} {a b c : Nat} {f : Nat → Nat → α} (wide : 0 < a) (high : 0 < c) (glued : Glued a b c f) (s t x y : Nat) :
    f (x + undo a c s + s) (y + undo a c t + t) = f x y :=
  have across : Keeps f (c * a) 0 := keeps_of_eq (Nat.mul_comm a c) rfl (keeps_across glued.1 c)
  have up : Keeps f 0 (c * a) := keeps_cancel (s' := a * b) (t' := 0)
    (keeps_of_eq ((Nat.mul_comm b a).trans (Nat.zero_add _).symm) rfl (keeps_mul glued.2 a)) (keeps_across glued.1 b)
  have whole : ∀ z n : Nat, z + undo a c n + n = z + c * a * n :=
    fun z n => (Nat.add_assoc z _ n).trans (congrArg (fun r : Nat => z + r) (pred_mul_add (Nat.mul_pos high wide) n))
  (congr2 f (whole x s) (whole y t)).trans (keeps_both across up s t x y)

theorem cell_shift {a b c x y x' y' : Nat} (wide : 0 < a) (high : 0 < c) (s t : Nat) (same : cell a b c x y = cell a b c x' y') :
    cell a b c (x + s) (y + t) = cell a b c (x' + s) (y' + t) :=
  have moved : ∀ u v, Keeps (cell a b c) u v → Keeps (fun i j => cell a b c (i + s) (j + t)) u v :=
    fun u v keeps i j => (congr2 (cell a b c) (Nat.add_right_comm i u s) (Nat.add_right_comm j v t)).trans (keeps (i + s) (j + t))
  glued_congr (f := fun i j => cell a b c (i + s) (j + t)) wide ⟨moved a 0 (cell_glued wide high b).1, moved b c (cell_glued wide high b).2⟩ same

theorem cell_unshift {a b c x y x' y' s t : Nat} (wide : 0 < a) (high : 0 < c)
    (same : cell a b c (x + s) (y + t) = cell a b c (x' + s) (y' + t)) : cell a b c x y = cell a b c x' y' :=
  have back : ∀ i j, cell a b c (i + s + undo a c s) (j + t + undo a c t) = cell a b c i j := fun i j =>
    (congr2 (cell a b c) (Nat.add_right_comm i s _) (Nat.add_right_comm j t _)).trans (glued_undo wide high (cell_glued wide high b) s t i j)
  (back x y).symm.trans ((cell_shift wide high (undo a c s) (undo a c t) same).trans (back x' y'))

/-- A vector with a bit for each cell of the torus, repeated over the plane. -/
def unroll (a b c : Nat) (f : Bits) : Pattern := fun x y => f (cell a b c x y)

theorem unroll_glued {a c : Nat} (wide : 0 < a) (high : 0 < c) (b : Nat) (f : Bits) : Glued a b c (unroll a b c f) :=
  ⟨fun x y => congrArg f ((cell_glued wide high b).1 x y), fun x y => congrArg f ((cell_glued wide high b).2 x y)⟩

theorem roll {a b c : Nat} {f : Pattern} (wide : 0 < a) (high : 0 < c) (glued : Glued a b c f) : ∃ g, Within (a * c) g ∧ unroll a b c g = f :=
  ⟨fun r => !Nat.ble (a * c) r && f (r % a) (r / a),
    fun r past => congrArg (fun outside : Bool => !outside && f (r % a) (r / a)) (Nat.ble_eq_true_of_le past),
    funext (fun x => funext (fun y =>
      congr2 (fun outside value : Bool => !outside && value) (ble_of_lt (cell_lt wide high b x y)) (glued_cell wide glued x y)))⟩

theorem length_table {α : Type} (f : Nat → α) (n : Nat) : ∀ first, length (table f n first) = n := by
  induction n with
  | zero => exact fun _ => rfl
  | succ n ih => exact fun first => congrArg Nat.succ (ih (first + 1))

theorem nth_table_from {α : Type} (fallback : α) (f : Nat → α) (n : Nat) : ∀ first i, i < n → nth fallback (table f n first) i = f (first + i) := by
  induction n with
  | zero => exact fun _ i less => absurd less (Nat.not_lt_zero i)
  | succ n ih =>
    intro first i
    cases i with
    | zero => exact fun _ => rfl
    | succ i =>
      exact fun less => (nth_succ fallback (f first) (table f n (first + 1)) i).trans
        ((ih (first + 1) i (Nat.le_of_succ_le_succ less)).trans (congrArg f (Nat.succ_add first i)))

theorem nth_table {α : Type} (fallback : α) (f : Nat → α) {n i : Nat} (less : i < n) : nth fallback (table f n 0) i = f i :=
  (nth_table_from fallback f n 0 i less).trans (congrArg f (Nat.zero_add i))

theorem forall_table {p : List Nat → Prop} {f : Nat → List Nat} {n : Nat} (each : ∀ i, i < n → p (f i)) : ∀ row, Mem row (table f n 0) → p row :=
  forall_of_nth [] (fun i inside =>
    have less : i < n := le_rewrite rfl (length_table f n 0).symm inside
    Eq.subst (motive := p) (nth_table [] f less).symm (each i less))

end Certify.Directional
