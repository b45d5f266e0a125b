import Certify.Masks
/- Divisibility and congruence. The kernel multiplies and divides large numbers in one step, so the search keeps
its sets as residues and products. -/
namespace Certify.Search

def Divides (d x : Nat) : Prop := ∃ t, x = d * t

theorem divides_of_eq {d x y : Nat} (e : x = y) (h : Divides d x) : Divides d y := Eq.subst (motive := Divides d) e h

theorem divides_trans {a b c : Nat} (first : Divides a b) (second : Divides b c) : Divides a c :=
  Exists.elim first (fun s left => Exists.elim second (fun t right =>
    ⟨s * t, right.trans ((congrArg (fun x : Nat => x * t) left).trans (Nat.mul_assoc a s t))⟩))

theorem divides_left (a b : Nat) : Divides a (a * b) := ⟨b, rfl⟩

theorem divides_right (a b : Nat) : Divides b (a * b) := ⟨a, Nat.mul_comm a b⟩

theorem divides_mul {a b x y : Nat} (left : Divides a x) (right : Divides b y) : Divides (a * b) (x * y) :=
  Exists.elim left (fun s first => Exists.elim right (fun t second =>
    ⟨s * t, (congr2 Nat.mul first second).trans ((Nat.mul_assoc a s (b * t)).trans
      ((congrArg (fun z : Nat => a * z) (Nat.mul_left_comm s b t)).trans (Nat.mul_assoc a b (s * t)).symm))⟩))

theorem divides_of_mod {d x : Nat} (h : x % d = 0) : Divides d x :=
  ⟨x / d, (Nat.div_add_mod x d).symm.trans (congrArg (fun r => d * (x / d) + r) h)⟩

theorem mod_of_divides {d x : Nat} (h : Divides d x) : x % d = 0 :=
  Exists.elim h (fun t e => (congrArg (fun y : Nat => y % d) e).trans (Nat.mul_mod_right d t))

theorem mod_mod_of_divides {d m : Nat} (h : Divides d m) (x : Nat) : x % m % d = x % d :=
  Exists.elim (divides_trans h (divides_left m (x / m))) (fun t e =>
    (Nat.add_mul_mod_self_left (x % m) d t).symm.trans
      (congrArg (fun y : Nat => y % d) ((congrArg (fun y : Nat => x % m + y) e.symm).trans (Nat.mod_add_div x m))))

theorem mod_mod (x m : Nat) : x % m % m = x % m := mod_mod_of_divides ⟨1, (Nat.mul_one m).symm⟩ x

theorem mod_add {m a a' b b' : Nat} (left : a % m = a' % m) (right : b % m = b' % m) : (a + b) % m = (a' + b') % m :=
  (Nat.add_mod a b m).trans ((congr2 (fun x y : Nat => (x + y) % m) left right).trans (Nat.add_mod a' b' m).symm)

theorem mod_mul {m a a' b b' : Nat} (left : a % m = a' % m) (right : b % m = b' % m) : (a * b) % m = (a' * b') % m :=
  (Nat.mul_mod a b m).trans ((congr2 (fun x y : Nat => (x * y) % m) left right).trans (Nat.mul_mod a' b' m).symm)

theorem mod_sumTo {m n : Nat} {f g : Nat → Nat} : (∀ i, i < n → f i % m = g i % m) → sumTo f n % m = sumTo g n % m := by
  induction n with
  | zero => exact fun _ => rfl
  | succ n ih => exact fun h => mod_add (ih (fun i less => h i (Nat.le_succ_of_le less))) (h n (Nat.lt_succ_self n))

noncomputable def product (moduli : List Nat) (n : Nat) : Nat :=
  @Nat.rec (fun _ => Nat) (nat_lit 1) (fun i rest => Nat.mul rest (nth 1 moduli i)) n

theorem divides_product (moduli : List Nat) {i n : Nat} : i < n → Divides (nth 1 moduli i) (product moduli n) := by
  induction n with
  | zero => exact fun less => absurd less (Nat.not_lt_zero i)
  | succ n ih =>
    exact fun less => or_elim (lt_succ_cases less)
      (fun e => divides_of_eq (congrArg (fun j => product moduli n * nth 1 moduli j) e) (divides_right _ _))
      (fun earlier => divides_trans (ih earlier) (divides_left (product moduli n) (nth 1 moduli n)))

theorem pair_divides_product (moduli : List Nat) {i j n : Nat} (before : i < j) :
    j < n → Divides (nth 1 moduli i * nth 1 moduli j) (product moduli n) := by
  induction n with
  | zero => exact fun less => absurd less (Nat.not_lt_zero j)
  | succ n ih =>
    exact fun less => or_elim (lt_succ_cases less)
      (fun e => divides_of_eq (congrArg (fun k : Nat => product moduli k * nth 1 moduli k) e)
        (divides_mul (divides_product moduli before) ⟨1, (Nat.mul_one (nth 1 moduli j)).symm⟩))
      (fun earlier => divides_trans (ih earlier) (divides_left (product moduli n) (nth 1 moduli n)))

/-- The product of the other moduli. -/
noncomputable def cofactor (moduli : List Nat) (n i : Nat) : Nat := Nat.div (product moduli n) (nth 1 moduli i)

theorem cofactor_eq {moduli : List Nat} {n i t : Nat} (positive : 0 < nth 1 moduli i) (e : product moduli n = nth 1 moduli i * t) :
    cofactor moduli n i = t :=
  (congrArg (fun x : Nat => x / nth 1 moduli i) e).trans (Nat.mul_div_cancel_left t positive)

theorem mul_cofactor {moduli : List Nat} {n i : Nat} (positive : 0 < nth 1 moduli i) (less : i < n) :
    product moduli n = nth 1 moduli i * cofactor moduli n i :=
  Exists.elim (divides_product moduli less) (fun _ e => e.trans (congrArg (fun x => nth 1 moduli i * x) (cofactor_eq positive e).symm))

theorem divides_cofactor {moduli : List Nat} {n i j : Nat} (positive : 0 < nth 1 moduli i) (first : i < n) (second : j < n)
    (ne : ¬ j = i) : Divides (nth 1 moduli j) (cofactor moduli n i) :=
  have pair : Divides (nth 1 moduli i * nth 1 moduli j) (product moduli n) :=
    or_elim (Nat.lt_or_ge i j) (fun before => pair_divides_product moduli before second)
      (fun after => Eq.subst (motive := fun d => Divides d (product moduli n)) (Nat.mul_comm (nth 1 moduli j) (nth 1 moduli i))
        (pair_divides_product moduli (Nat.lt_of_le_of_ne after ne) first))
  Exists.elim pair (fun t e => ⟨t, cofactor_eq positive (e.trans (Nat.mul_assoc _ _ _))⟩)

/-- A search for a light vector that passes `checks` and is not a sum of rows of `same`. The other fields are advice:
wrong values make a check fail, never a false theorem. -/
structure Problem where
  n : Nat
  same : Matrix
  checks : Matrix
  /-- One less than the greatest weight searched. -/
  budget : Nat
  /-- `checks` transposed. -/
  columns : Matrix
  /-- No column has more checks. -/
  degree : Nat
  /-- Each orbit starts with the column searched from, and lists each other column after one that a symmetry maps to it. -/
  orbits : Matrix
  /-- A prime for each column. -/
  primes : List Nat
  /-- The inverse, modulo each prime, of the product of the others. -/
  inverses : List Nat
  /-- A prime for each check. -/
  moduli : List Nat
  /-- Modulo each of these, -2 over the product of the others. -/
  signs : List Nat
  /-- The base in which the steps of the search are written. -/
  base : Nat

end Certify.Search
