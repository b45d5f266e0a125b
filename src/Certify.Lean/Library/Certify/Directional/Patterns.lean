import Certify.Masks
import Certify.Directional.Definitions
/- Polynomials in two variables over GF(2), acting on patterns in the plane by shifts. -/
namespace Certify.Directional

theorem low_digit {a r : Nat} (q : Nat) (less : r < a) : (r + a * q) % a = r := (Nat.add_mul_mod_self_left r a q).trans (Nat.mod_eq_of_lt less)

theorem high_digit {a r : Nat} (q : Nat) (less : r < a) : (r + a * q) / a = q :=
  (Nat.add_mul_div_left r q (Nat.lt_of_le_of_lt (Nat.zero_le r) less)).trans
    ((congrArg (fun x : Nat => x + q) (Nat.div_eq_of_lt less)).trans (Nat.zero_add q))

theorem digits_lt {a c r q : Nat} (low : r < a) (high : q < c) : r + a * q < a * c :=
  Nat.lt_of_lt_of_le (Nat.add_lt_add_right low (a * q)) (le_rewrite (Nat.add_comm a (a * q)) rfl (Nat.mul_le_mul_left a (show q + 1 ≤ c from high)))

theorem quotient_lt {a c r : Nat} (less : r < a * c) : r / a < c :=
  Nat.lt_of_not_le (fun le => Nat.not_le_of_gt less
    (Nat.le_trans (Nat.mul_le_mul_left a le) (le_rewrite (Nat.mul_comm a (r / a)) rfl (Nat.div_mul_le_self r a))))

/-- A bit for each cell of the first quadrant. -/
abbrev Pattern : Type := Nat → Nat → Bool

/-- A list of exponents: `(i, j)` is the shift by `i` and `j`. -/
abbrev Polynomial : Type := List Point

def total (f : Pattern) : Polynomial → Bool
  | [] => false
  | t :: rest => xor (f t.1 t.2) (total f rest)

def act (p : Polynomial) (f : Pattern) : Pattern := fun x y => total (fun i j => f (x + i) (y + j)) p

def Annihilates (p : Polynomial) (f : Pattern) : Prop := ∀ x y, act p f x y = false

def times : Polynomial → Polynomial → Polynomial
  | [], _ => []
  | t :: rest, q => append (map (plus t) q) (times rest q)

theorem total_congr {f g : Pattern} {p : Polynomial} : (∀ t : Point, Mem t p → f t.1 t.2 = g t.1 t.2) → total f p = total g p := by
  induction p with
  | nil => exact fun _ => rfl
  | cons t p ih => exact fun h => congr2 xor (h t (mem_head t p)) (ih (fun s m => h s (mem_tail t m)))

theorem total_zero (p : Polynomial) : total (fun _ _ => false) p = false := by
  induction p with
  | nil => exact rfl
  | cons t p ih => exact ih

theorem total_append (f : Pattern) (p q : Polynomial) : total f (append p q) = xor (total f p) (total f q) := by
  induction p with
  | nil => exact rfl
  | cons t p ih => exact (congrArg (xor (f t.1 t.2)) ih).trans (xor_assoc _ _ _).symm

theorem total_map {f g : Pattern} (m : Point → Point) {p : Polynomial} :
    (∀ t : Point, Mem t p → f (m t).1 (m t).2 = g t.1 t.2) → total f (map m p) = total g p := by
  induction p with
  | nil => exact fun _ => rfl
  | cons t p ih => exact fun h => congr2 xor (h t (mem_head t p)) (ih (fun s later => h s (mem_tail t later)))

theorem dot_terms (index : Nat → Nat → Nat) (p : Polynomial) (v : Bits) :
    dot (map (fun t : Point => index t.1 t.2) p) v = total (fun i j => v (index i j)) p := by
  induction p with
  | nil => exact rfl
  | cons t p ih => exact congrArg (xor (v (index t.1 t.2))) ih

theorem act_congr {f g : Pattern} (same : ∀ x y, f x y = g x y) (p : Polynomial) (x y : Nat) : act p f x y = act p g x y :=
  total_congr (fun t _ => same (x + t.1) (y + t.2))

theorem act_zero {f : Pattern} (none : ∀ x y, f x y = false) (p : Polynomial) : Annihilates p f :=
  fun x y => (act_congr (g := fun _ _ => false) none p x y).trans (total_zero p)

theorem act_append (p q : Polynomial) (f : Pattern) (x y : Nat) : act (append p q) f x y = xor (act p f x y) (act q f x y) := total_append _ p q

theorem act_times (p q : Polynomial) (f : Pattern) (x y : Nat) : act (times p q) f x y = act p (act q f) x y := by
  induction p with
  | nil => exact rfl
  | cons t p ih =>
    have first : act (map (plus t) q) f x y = act q f (x + t.1) (y + t.2) :=
      total_map (plus t) (fun s _ => congr2 f (Nat.add_assoc x t.1 s.1).symm (Nat.add_assoc y t.2 s.2).symm)
    exact (act_append _ _ f x y).trans (congr2 xor first ih)

theorem act_shift (p : Polynomial) (f : Pattern) (s t x y : Nat) : act p (fun i j => f (i + s) (j + t)) x y = act p f (x + s) (y + t) :=
  total_congr (fun u _ => congr2 f (Nat.add_right_comm x u.1 s) (Nat.add_right_comm y u.2 t))

/-- The terms cancel in pairs. `width` must exceed every first exponent. -/
noncomputable def checkZero (width : Nat) (p : Polynomial) : Bool :=
  both (all (fun t : Point => Nat.ble (Nat.succ t.1) width) p) (Nat.beq (mask (map (fun t : Point => t.1 + width * t.2) p)) 0)

theorem total_of_checkZero {width : Nat} {p : Polynomial} (ok : checkZero width p = true) (f : Pattern) : total f p = false :=
  have narrow : ∀ t : Point, Mem t p → t.1 < width := fun t m => Nat.le_of_ble_eq_true (of_all (of_both ok).1 t m)
  have cancels : bits (map (fun t : Point => t.1 + width * t.2) p) = bits [] :=
    (bit_mask _).symm.trans ((congrArg bit (Nat.eq_of_beq_eq_true (of_both ok).2)).trans bit_zero)
  have decoded : total f p = total (fun i j => f ((i + width * j) % width) ((i + width * j) / width)) p :=
    total_congr (fun t m => congr2 f (low_digit t.2 (narrow t m)).symm (high_digit t.2 (narrow t m)).symm)
  decoded.trans ((dot_terms (fun i j => i + width * j) p (fun q => f (q % width) (q / width))).symm.trans (dot_of_bits_eq cancels _))

/-- The shift by `s` and `t` leaves `f` unchanged. -/
def Keeps {α : Type} (f : Nat → Nat → α) (s t : Nat) : Prop := ∀ x y, f (x + s) (y + t) = f x y

theorem keeps_of_eq {α : Type} {f : Nat → Nat → α} {s t s' t' : Nat} (first : s = s') (second : t = t') (h : Keeps f s t) : Keeps f s' t' := by
  subst first; subst second; exact h

theorem keeps_add {α : Type} {f : Nat → Nat → α} {s t s' t' : Nat} (first : Keeps f s t) (second : Keeps f s' t') : Keeps f (s + s') (t + t') :=
  fun x y => (congr2 f (Nat.add_assoc x s s').symm (Nat.add_assoc y t t').symm).trans ((second (x + s) (y + t)).trans (first x y))

theorem keeps_cancel {α : Type} {f : Nat → Nat → α} {s t s' t' : Nat} (sum : Keeps f (s + s') (t + t')) (second : Keeps f s' t') : Keeps f s t :=
  fun x y => (second (x + s) (y + t)).symm.trans ((congr2 f (Nat.add_assoc x s s') (Nat.add_assoc y t t')).trans (sum x y))

theorem keeps_mul {α : Type} {f : Nat → Nat → α} {s t : Nat} (h : Keeps f s t) (n : Nat) : Keeps f (s * n) (t * n) := by
  induction n with
  | zero => exact fun _ _ => rfl
  | succ n ih => exact keeps_add ih h

theorem keeps_across {α : Type} {f : Nat → Nat → α} {s : Nat} (h : Keeps f s 0) (n : Nat) : Keeps f (s * n) 0 :=
  keeps_of_eq rfl (Nat.zero_mul n) (keeps_mul h n)

theorem keeps_both {α : Type} {f : Nat → Nat → α} {s t : Nat} (across : Keeps f s 0) (up : Keeps f 0 t) (m n : Nat) : Keeps f (s * m) (t * n) :=
  keeps_of_eq (congrArg (fun x : Nat => s * m + x) (Nat.zero_mul n)) (Nat.zero_add _) (keeps_add (keeps_across across m) (keeps_mul up n))

theorem keeps_act {f : Pattern} {s t : Nat} (h : Keeps f s t) (p : Polynomial) : Keeps (act p f) s t :=
  fun x y => (act_shift p f s t x y).symm.trans (act_congr h p x y)

/-- `1 + u^s v^t`. -/
def period (s t : Nat) : Polynomial := [(s, t), (0, 0)]

theorem act_period (f : Pattern) (s t x y : Nat) : act (period s t) f x y = xor (f (x + s) (y + t)) (f x y) :=
  congrArg (xor (f (x + s) (y + t))) (xor_false (f x y))

theorem keeps_of_annihilates {f : Pattern} {s t : Nat} (h : Annihilates (period s t) f) : Keeps f s t :=
  fun x y => eq_of_xor ((act_period f s t x y).symm.trans (h x y))

theorem annihilates_of_keeps {f : Pattern} {s t : Nat} (h : Keeps f s t) : Annihilates (period s t) f :=
  fun x y => (act_period f s t x y).trans ((congr2 xor (h x y) rfl).trans (xor_self _))

end Certify.Directional
