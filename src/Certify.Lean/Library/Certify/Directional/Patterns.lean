import Certify.Directional.Definitions
import Certify.Masks
/-! Polynomials in two variables over GF(2), acting on patterns in the plane by shifts. -/
namespace Certify.Directional

/-- A bit for each cell of the first quadrant. -/
abbrev Pattern : Type := Nat → Nat → Bool

/-- A list of exponents: `(i, j)` is the shift by `i` and `j`. -/
abbrev Polynomial : Type := List Point

variable {α : Type} {a r s t s' t' x y x' y' : Nat} {f g : Pattern} {p q : Polynomial}

theorem low_digit (q : Nat) (less : r < a) : (r + a * q) % a = r := by
  rw [Nat.add_mul_mod_self_left, Nat.mod_eq_of_lt less]

theorem high_digit (q : Nat) (less : r < a) : (r + a * q) / a = q := by
  rw [Nat.add_mul_div_left _ _ (Nat.zero_lt_of_lt less), Nat.div_eq_of_lt less, Nat.zero_add]

theorem digits_lt {c q : Nat} (low : r < a) (high : q < c) : r + a * q < a * c :=
  Nat.lt_of_lt_of_le (by rw [Nat.mul_succ]; omega) (Nat.mul_le_mul_left a high)

/-- The sum of the shifts of `f`. -/
def act : Polynomial → Pattern → Pattern
  | [], _, _, _ => false
  | t :: rest, f, x, y => f (x + t.1) (y + t.2) ^^ act rest f x y

/-- `f`, read `s` cells to the right and `t` up. -/
def moved (s t : Nat) (f : Nat → Nat → α) : Nat → Nat → α := fun x y => f (x + s) (y + t)

/-- `p f = 0`. -/
def Annihilates (p : Polynomial) (f : Pattern) : Prop := ∀ x y, act p f x y = false

/-- The product of two polynomials. -/
def times (p q : Polynomial) : Polynomial := p.flatMap fun t => q.map (plus t)

theorem act_map (m : Point → Point) (same : ∀ t ∈ p, f (x + (m t).1) (y + (m t).2) = g (x' + t.1) (y' + t.2)) :
    act (p.map m) f x y = act p g x' y' := by
  induction p with
  | nil => rfl
  | cons t p ih => rw [List.forall_mem_cons] at same; rw [List.map, act, act, same.1, ih same.2]

theorem act_congr (same : ∀ i j, f (x + i) (y + j) = g (x' + i) (y' + j)) : act p f x y = act p g x' y' := by
  rw [← act_map id fun t _ => same t.1 t.2, List.map_id]

theorem act_zero (none : ∀ x y, f x y = false) (p : Polynomial) : Annihilates p f :=
  fun x y => by induction p <;> simp [act, *]

theorem act_append (p q : Polynomial) (f : Pattern) (x y : Nat) :
    act (p ++ q) f x y = (act p f x y ^^ act q f x y) := by
  induction p <;> simp [act, *]

theorem act_times (p q : Polynomial) (f : Pattern) (x y : Nat) : act (times p q) f x y = act p (act q f) x y := by
  induction p with
  | nil => rfl
  | cons t p ih =>
    rw [times, List.flatMap_cons, act_append, act, ← ih, times, act_map]
    simp [plus, Nat.add_assoc]

theorem act_moved (p : Polynomial) (f : Pattern) (s t x y : Nat) : act p (moved s t f) x y = act p f (x + s) (y + t) :=
  act_congr fun i j => by rw [moved, Nat.add_right_comm x, Nat.add_right_comm y]

theorem dot_terms (index : Nat → Nat → Nat) (p : Polynomial) (v : Bits) (x y : Nat) :
    dot (p.map fun t => index (x + t.1) (y + t.2)) v = act p (fun i j => v (index i j)) x y := by
  induction p <;> simp [act, dot, *]

/-- The terms cancel in pairs. `width` must exceed every first exponent. -/
noncomputable def checkZero (width : Nat) (p : Polynomial) : Bool :=
  both (all (fun t => Nat.ble (Nat.succ t.1) width) p) (Nat.beq (mask (p.map fun t => t.1 + width * t.2)) 0)

theorem of_checkZero {width : Nat} (ok : checkZero width p = true) (f : Pattern) : Annihilates p f := by
  simp [checkZero, bit_inj, -Prod.forall] at ok
  refine fun x y => Eq.trans ?_ (dot_of_bits_eq (b := []) ok.2 fun q => f (x + q % width) (y + q / width))
  replace ok := ok.1
  induction p with
  | nil => rfl
  | cons t p ih =>
    rw [List.forall_mem_cons] at ok
    rw [act, ih ok.2, List.map, dot, low_digit _ ok.1, high_digit _ ok.1]

/-- The shift by `s` and `t` leaves `f` unchanged. -/
def Keeps (f : Nat → Nat → α) (s t : Nat) : Prop := ∀ x y, f (x + s) (y + t) = f x y

/-- `1 + u^s v^t`. -/
def period (s t : Nat) : Polynomial := [(s, t), (0, 0)]

theorem annihilates_period : Annihilates (period s t) f ↔ Keeps f s t := by simp [Annihilates, period, act, Keeps]

theorem Keeps.act (h : Keeps f s t) (p : Polynomial) : Keeps (act p f) s t :=
  fun x y => act_congr fun i j => by rw [Nat.add_right_comm x, Nat.add_right_comm y, h]

variable {f : Nat → Nat → α}

theorem Keeps.moved (h : Keeps f s t) (i j : Nat) : Keeps (moved i j f) s t :=
  fun x y => by simp only [Directional.moved, Nat.add_right_comm x s, Nat.add_right_comm y t, h _ _]

theorem Keeps.add_iff (h : Keeps f s' t') : Keeps f (s + s') (t + t') ↔ Keeps f s t := by
  simp only [Keeps, ← Nat.add_assoc, h _ _]

theorem Keeps.mul (h : Keeps f s t) (n : Nat) : Keeps f (s * n) (t * n) := by
  induction n with
  | zero => exact fun _ _ => rfl
  | succ n ih => exact h.add_iff.mpr ih

theorem Keeps.across (h : Keeps f s 0) (n : Nat) : Keeps f (s * n) 0 := by simpa using h.mul n

theorem Keeps.box (across : Keeps f s 0) (up : Keeps f 0 t) (m n : Nat) : Keeps f (s * m) (t * n) := by
  simpa using (up.mul n).add_iff.mpr (across.mul m)

end Certify.Directional
