import Certify.Amplitudes.Arithmetic
import Certify.Amplitudes.Pick
import Certify.Amplitudes.Statements.Systems
/-! Polynomials in normal form, for the kernel. Order matters only for finding that two are equal, so no proof
mentions it. -/
namespace Certify.Amplitudes

/-- The product of two monomials, each an ascending list of unknowns. -/
noncomputable def merge (m : List Nat) : List Nat → List Nat :=
  m.rec (fun k => k) fun v m outer k =>
    k.rec (v :: m) fun w k inner => pick (Nat.ble v w) (v :: outer (w :: k)) (w :: inner)

/-- Lexicographic order, with the highest power of the first unknown in front. -/
noncomputable def order (m : List Nat) : List Nat → Ordering :=
  m.rec (fun k => k.rec .eq fun _ _ _ => .gt) fun v _ rest k =>
    k.rec .lt fun w k _ => pick (Nat.beq v w) (rest k) (pick (Nat.ble v w) .lt .gt)

/-- `cons m up down rest` is (up - down) m + rest. The kernel computes with `Nat` directly, but unfolds `Int`. -/
inductive Poly where
  | nil
  | cons (m : List Nat) (up down : Nat) (rest : Poly)

namespace Poly

noncomputable def term (m : List Nat) (a b : Nat) (rest : Poly) : Poly := pick (Nat.beq a b) rest (cons m a b rest)

noncomputable def constant (c : Nat) : Poly := term [] c 0 nil

noncomputable def add (p : Poly) : Poly → Poly :=
  p.rec (fun q => q) fun m a b p outer q => q.rec (cons m a b p) fun k c d q inner =>
    (order m k).rec (cons m a b (outer (cons k c d q))) (term m (a.add c) (b.add d) (outer q)) (cons k c d inner)

noncomputable def neg (p : Poly) : Poly := p.rec nil fun m a b _ rest => cons m b a rest

noncomputable def sub (p q : Poly) : Poly := p.add q.neg

noncomputable def scale (m : List Nat) (a b : Nat) (q : Poly) : Poly :=
  q.rec nil fun k c d _ rest => cons (merge m k) ((a.mul c).add (b.mul d)) ((a.mul d).add (b.mul c)) rest

noncomputable def mul (p q : Poly) : Poly := p.rec nil fun m a b _ rest => (scale m a b q).add rest

noncomputable def isNil (p : Poly) : Bool := p.rec true fun _ _ _ _ _ => false

noncomputable def same (p q : Poly) : Bool := (p.sub q).isNil

/-- The polynomial is a positive constant. -/
def isPositive : Poly → Bool
  | cons [] a b nil => b < a
  | _ => false

noncomputable def ofTerms (terms : List Term) : Poly :=
  terms.rec nil fun t _ rest => add (t.rec (fun c m => term m c 0 nil) fun c m => term m 0 c nil) rest

end Poly

private theorem eq_of_order {m k : List Nat} (h : order m k = .eq) : m = k := by
  induction m generalizing k with
  | nil => cases k <;> first | rfl | cases h
  | cons v m ih =>
    cases k with
    | nil => cases h
    | cons w k => change pick _ (order m k) _ = _ at h; simp at h; grind

section
variable {R : Type} [Ring R] (x : Nat → R) (p q : Poly) (m : List Nat) (a b : Nat)

@[simp] def eval : Poly → R
  | .nil => 0
  | .cons m a b rest => (number a + -number b) * monomial x m + eval rest

private theorem monomial_merge (k : List Nat) : monomial x (merge m k) = monomial x m * monomial x k := by
  induction m generalizing k with
  | nil => exact (one_mul _).symm
  | cons v m outer =>
    induction k with
    | nil => exact (mul_one _).symm
    | cons w k inner =>
      change monomial x (pick _ (v :: merge m (w :: k)) (w :: merge (v :: m) k)) = _
      rw [pick_eq]
      split <;> simp only [monomial, outer, inner] <;> grobner

@[simp] theorem eval_term : eval x (.term m a b p) = eval x (.cons m a b p) := by
  by_cases a = b <;> simp [Poly.term, *]

@[simp] theorem eval_constant : eval x (.constant a) = number a := by simp [Poly.constant, monomial]

@[simp] theorem eval_add : eval x (p.add q) = eval x p + eval x q := by
  induction p generalizing q with
  | nil => exact (zero_add _).symm
  | cons m a b p outer =>
    induction q with
    | nil => exact (add_zero _).symm
    | cons k c d q inner =>
      change eval x ((order m k).rec (.cons m a b (p.add (.cons k c d q))) (.term m (a + c) (b + d) (p.add q))
        (.cons k c d ((Poly.cons m a b p).add q))) = _
      cases h : order m k
      case eq => simp only [eq_of_order h, eval_term, eval, outer, number_add]; grobner
      all_goals simp only [eval, outer, inner]; grobner

@[simp] theorem eval_neg : eval x p.neg = -eval x p := by
  induction p with
  | nil => exact neg_zero.symm
  | cons m a b p ih => change eval x (.cons m b a p.neg) = _; simp only [eval, ih]; grobner

@[simp] theorem eval_sub : eval x (p.sub q) = eval x p + -eval x q := by simp [Poly.sub]

private theorem eval_scale : eval x (.scale m a b q) = (number a + -number b) * monomial x m * eval x q := by
  induction q with
  | nil => exact (mul_zero _).symm
  | cons k c d q ih =>
    change eval x (.cons (merge m k) (a * c + b * d) (a * d + b * c) (.scale m a b q)) = _
    simp only [eval, ih, monomial_merge, number_add, number_mul]; grobner

@[simp] theorem eval_mul : eval x (p.mul q) = eval x p * eval x q := by
  induction p with
  | nil => exact (zero_mul _).symm
  | cons m a b p ih =>
    change eval x ((Poly.scale m a b q).add (p.mul q)) = _
    simp only [eval_add, eval_scale, eval, ih]; grobner

@[simp] theorem eval_ofTerms (terms : List Term) : eval x (.ofTerms terms) = value x terms := by
  induction terms with
  | nil => rfl
  | cons t terms ih => cases t <;> simp_all [Poly.ofTerms, value]

theorem eval_isNil : ∀ {p : Poly}, p.isNil → eval x p = 0
  | .nil, _ => rfl

theorem eval_same {p q : Poly} (h : p.same q) : eval x p = eval x q := by
  have := eval_sub x p q ▸ eval_isNil x h
  grobner

end

theorem eval_isPositive {R : Type} [OrderedRing R] (x : Nat → R) {p : Poly} (h : p.isPositive) :
    Positive (eval x p) := by
  unfold Poly.isPositive at h
  split at h
  next a b =>
    obtain ⟨c, rfl⟩ := Nat.exists_eq_add_of_lt (of_decide_eq_true h)
    have : eval x (.cons [] (b + c + 1) b .nil) = number (c + 1) := by simp [monomial]; grobner
    exact this ▸ number_positive c.succ_pos
  next => contradiction

end Certify.Amplitudes
