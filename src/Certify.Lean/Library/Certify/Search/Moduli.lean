import Certify.Masks
/-! The kernel multiplies and divides large numbers in one step, so the search keeps its sets as residues and
products. -/
namespace Certify.Search
variable {m n i j a a' b b' : Nat} {moduli : List Nat}

theorem mod_add (left : a % m = a' % m) (right : b % m = b' % m) : (a + b) % m = (a' + b') % m := by
  rw [Nat.add_mod, left, right, ← Nat.add_mod]

theorem mod_mul (left : a % m = a' % m) (right : b % m = b' % m) : a * b % m = a' * b' % m := by
  rw [Nat.mul_mod, left, right, ← Nat.mul_mod]

theorem mod_sumTo {f g : Nat → Nat} (h : ∀ i < n, f i % m = g i % m) : sumTo f n % m = sumTo g n % m := by
  induction n with
  | zero => rfl
  | succ n ih => rw [Nat.forall_lt_succ_right] at h; exact mod_add (ih h.1) h.2

noncomputable def product (moduli : List Nat) (n : Nat) : Nat :=
  Nat.rec (nat_lit 1) (fun i rest => Nat.mul rest (nth 1 moduli i)) n

theorem product_dvd (le : m ≤ n) : product moduli m ∣ product moduli n := by
  induction le with
  | refl => exact Nat.dvd_refl _
  | step _ ih => exact Nat.dvd_trans ih (Nat.dvd_mul_right ..)

theorem dvd_product (less : i < n) : nth 1 moduli i ∣ product moduli n :=
  Nat.dvd_trans (Nat.dvd_mul_left _ (product moduli i)) (product_dvd less)

/-- The product of the other moduli. -/
noncomputable def cofactor (moduli : List Nat) (n i : Nat) : Nat := Nat.div (product moduli n) (nth 1 moduli i)

theorem mul_cofactor (less : i < n) : nth 1 moduli i * cofactor moduli n i = product moduli n :=
  Nat.mul_div_cancel' (dvd_product less)

theorem dvd_cofactor (first : i < n) (second : j < n) (ne : j ≠ i) : nth 1 moduli j ∣ cofactor moduli n i := by
  have pair {i j : Nat} (before : i < j) (less : j < n) : nth 1 moduli i * nth 1 moduli j ∣ product moduli n :=
    Nat.dvd_trans (Nat.mul_dvd_mul_right (dvd_product before) _) (product_dvd less)
  exact Nat.dvd_div_of_mul_dvd ((Nat.lt_or_gt_of_ne ne).elim (Nat.mul_comm .. ▸ pair · first) (pair · second))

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
  /-- Each orbit starts with the column searched from, and lists each other after one that a symmetry maps to it. -/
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
