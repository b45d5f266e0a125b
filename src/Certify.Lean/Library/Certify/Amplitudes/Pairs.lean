import Certify.Amplitudes.Complex
import Certify.Amplitudes.Polynomial
import Certify.Amplitudes.Statements.Tables
/-! Complex polynomials for the kernel, and their products modulo the relations of a code. -/
namespace Certify.Amplitudes

/-! Subtracting any multiple of a relation is sound, so the division needs no proof. -/

/-- `m` without the unknowns of `lead`. -/
noncomputable def cofactor (lead m : List Nat) : List Nat :=
  lead.rec m fun v _ rest => rest.rec [] fun w later removed => pick (Nat.beq v w) later (w :: removed)

noncomputable def Poly.quotient (lead : List Nat) (p : Poly) : Poly :=
  p.rec nil fun m a b _ rest => (order (merge lead (cofactor lead m)) m).rec rest (cons (cofactor lead m) a b rest) rest

noncomputable def Poly.leading (p : Poly) : List Nat := p.rec [] fun m _ _ _ _ => m

/-- One round of division for each entry of `rounds`. -/
noncomputable def Poly.reduceBy (relation p : Poly) (rounds : List Nat) : Poly :=
  rounds.rec p fun _ _ q => q.sub ((q.quotient relation.leading).mul relation)

/-- Enough for a product of two reduced polynomials, when each relation is monic in an unknown of its own. -/
noncomputable def Poly.reduce (relations : List (List Term)) (p : Poly) : Poly :=
  relations.rec p fun r _ q => reduceBy (ofTerms r) q (ofTerms r).leading.tail

/-- A complex polynomial. Most are zero, which has a constructor of its own so that adding it is free. -/
inductive Pair where
  | zero
  | mk (re im : Poly)

namespace Pair

noncomputable def re (z : Pair) : Poly := z.rec .nil fun a _ => a
noncomputable def im (z : Pair) : Poly := z.rec .nil fun _ b => b
noncomputable def neg (z : Pair) : Pair := z.rec zero fun a b => mk a.neg b.neg
noncomputable def timesI (z : Pair) : Pair := z.rec zero fun a b => mk b.neg a
noncomputable def isNil (z : Pair) : Bool := z.re.isNil.and' z.im.isNil
noncomputable def add (y z : Pair) : Pair := y.rec z fun a b => z.rec (mk a b) fun c d => mk (a.add c) (b.add d)
noncomputable def sub (y z : Pair) : Pair := y.add z.neg

/-- `conj a * b`. The kernel remembers it, so each different product is reduced once. -/
noncomputable def product (relations : List (List Term)) (a b : Amplitude) : Pair :=
  mk (.reduce relations (.add (.mul (.ofTerms a.re) (.ofTerms b.re)) (.mul (.ofTerms a.im) (.ofTerms b.im))))
    (.reduce relations (.sub (.mul (.ofTerms a.re) (.ofTerms b.im)) (.mul (.ofTerms a.im) (.ofTerms b.re))))

end Pair

variable {R : Type} [Ring R] {x : Nat → R} {relations : List (List Term)} (c : R) (y z : Pair)

def Roots (x : Nat → R) (relations : List (List Term)) : Prop := ∀ p ∈ relations, value x p = 0

theorem eval_reduce (roots : Roots x relations) (p : Poly) : eval x (p.reduce relations) = eval x p := by
  induction relations with
  | nil => rfl
  | cons r rest ih =>
    have ⟨root, others⟩ := List.forall_mem_cons.1 roots
    change eval x (.reduceBy (.ofTerms r) (p.reduce rest) (Poly.ofTerms r).leading.tail) = _
    induction (Poly.ofTerms r).leading.tail with
    | nil => exact ih others
    | cons _ _ ih => simpa [Poly.reduceBy, root] using ih

/-- `c` times the value of `z`. -/
noncomputable def scaled (x : Nat → R) (c : R) (z : Pair) : Complex R := ⟨c * eval x z.re, c * eval x z.im⟩

@[simp] theorem scaled_zero : scaled x c .zero = 0 := Complex.ext (mul_zero c) (mul_zero c)

theorem scaled_isNil {z : Pair} (h : z.isNil) : scaled x c z = 0 := by
  simp only [Pair.isNil, Bool.and'_eq_and, Bool.and_eq_true] at h
  ext <;> simp [scaled, eval_isNil, h]

@[simp] theorem scaled_add : scaled x c (y.add z) = scaled x c y + scaled x c z := by
  cases y <;> cases z <;> simp [Complex.ext_iff, scaled, Pair.add, Pair.re, Pair.im, Ring.mul_add]

@[simp] theorem scaled_sub : scaled x c (y.sub z) = scaled x c y + -scaled x c z := by
  rw [Pair.sub, scaled_add]
  cases z <;> simp [Complex.ext_iff, scaled, Pair.neg, Pair.re, Pair.im, mul_neg]

@[simp] theorem scaled_timesI : scaled x c z.timesI = timesI (scaled x c z) := by
  cases z <;> simp [Complex.ext_iff, scaled, Pair.timesI, Pair.re, Pair.im, mul_neg]

theorem scaled_product (roots : Roots x relations) (u : R) (a b : Amplitude) :
    scaled x (u * u) (.product relations a b) = conj (amplitude x u a) * amplitude x u b := by
  simp [Complex.ext_iff, scaled, Pair.product, Pair.re, Pair.im, eval_reduce roots, amplitude]
  grind only

@[simp] theorem amplitude_absent (u : R) : amplitude x u absent = 0 := Complex.ext (mul_zero u) (mul_zero u)

end Certify.Amplitudes
