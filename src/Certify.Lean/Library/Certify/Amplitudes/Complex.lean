import Certify.Amplitudes.Definitions
import Certify.Amplitudes.Identities
/- The complex numbers over a commutative ring are a commutative ring. -/
namespace Certify.Amplitudes

section
variable {R : Type} [Ring R]

theorem complex_ext {α : Type} {a b : Complex α} : a.re = b.re → a.im = b.im → a = b := by
  cases a with
  | mk p q =>
    cases b with
    | mk r s => exact fun re im => congr2 Complex.mk re im

theorem complex_mul_assoc (a b c : Complex R) : a * b * c = a * (b * c) :=
  complex_ext
    (by_ring [a.re, a.im, b.re, b.im, c.re, c.im] ((x0 * x2 + -(x1 * x3)) * x4 + -((x0 * x3 + x1 * x2) * x5))
      (x0 * (x2 * x4 + -(x3 * x5)) + -(x1 * (x2 * x5 + x3 * x4))) (by decide +kernel))
    (by_ring [a.re, a.im, b.re, b.im, c.re, c.im] ((x0 * x2 + -(x1 * x3)) * x5 + (x0 * x3 + x1 * x2) * x4)
      (x0 * (x2 * x5 + x3 * x4) + x1 * (x2 * x4 + -(x3 * x5))) (by decide +kernel))

theorem complex_mul_comm (a b : Complex R) : a * b = b * a :=
  complex_ext (add_congr (Ring.mul_comm a.re b.re) (neg_congr (Ring.mul_comm a.im b.im)))
    ((Ring.add_comm _ _).trans (add_congr (Ring.mul_comm a.im b.re) (Ring.mul_comm a.re b.im)))

theorem complex_one_mul (a : Complex R) : 1 * a = a :=
  complex_ext ((add_congr (one_mul a.re) ((neg_congr (zero_mul a.im)).trans neg_zero)).trans (add_zero _))
    ((add_congr (one_mul a.im) (zero_mul a.re)).trans (add_zero _))

theorem complex_mul_add (a b c : Complex R) : a * (b + c) = a * b + a * c :=
  complex_ext
    ((add_congr (Ring.mul_add a.re b.re c.re) ((neg_congr (Ring.mul_add a.im b.im c.im)).trans (neg_add _ _))).trans (add_swap _ _ _ _))
    ((add_congr (Ring.mul_add a.re b.im c.im) (Ring.mul_add a.im b.re c.re)).trans (add_swap _ _ _ _))

end

instance complexRing {R : Type} [Ring R] : Ring (Complex R) where
  toAdd := complexAdd
  toMul := complexMul
  toNeg := complexNeg
  zero := 0
  one := 1
  add_assoc := fun a b c => complex_ext (Ring.add_assoc a.re b.re c.re) (Ring.add_assoc a.im b.im c.im)
  add_comm := fun a b => complex_ext (Ring.add_comm a.re b.re) (Ring.add_comm a.im b.im)
  zero_add := fun a => complex_ext (zero_add a.re) (zero_add a.im)
  add_neg := fun a => complex_ext (add_neg a.re) (add_neg a.im)
  mul_assoc := complex_mul_assoc
  mul_comm := complex_mul_comm
  one_mul := complex_one_mul
  mul_add := complex_mul_add

section
variable {R : Type} [Ring R]

theorem conj_zero : conj (0 : Complex R) = 0 := complex_ext rfl neg_zero

theorem timesI_zero : timesI (0 : Complex R) = 0 := complex_ext neg_zero rfl

theorem sum_vanishing {a b : Complex R} (left : a = 0) (right : b = 0) : a + b = 0 := (add_congr left right).trans (zero_add _)

theorem difference_vanishing {a b : Complex R} (left : a = 0) (right : b = 0) : a + -b = 0 := sub_of_eq (left.trans right.symm)

theorem contract_vanishing {e : Bool → Bool → Complex R} (h : ∀ a b, e a b = 0) (letter : Letter) : contract e letter = 0 := by
  cases letter with
  | I => exact sum_vanishing (h false false) (h true true)
  | X => exact sum_vanishing (h false true) (h true false)
  | Y => exact (congrArg timesI (difference_vanishing (h true false) (h false true))).trans timesI_zero
  | Z => exact difference_vanishing (h false false) (h true true)

def Vanishes (n : Nat) (ψ : State R) : Prop := ∀ s, length s = n → ψ s = 0

theorem element_vanishing (p : List Letter) : ∀ φ ψ : State R, Vanishes (length p) φ ∨ Vanishes (length p) ψ → element p φ ψ = 0 := by
  induction p with
  | nil =>
    exact fun φ ψ h => or_elim h
      (fun left => (complex_mul_comm (conj (φ [])) (ψ [])).trans (mul_vanishing _ ((congrArg conj (left [] rfl)).trans conj_zero)))
      (fun right => mul_vanishing (conj (φ [])) (right [] rfl))
  | cons letter p ih =>
    exact fun φ ψ h => contract_vanishing (fun a b => ih (half φ a) (half ψ b) (or_elim h
      (fun left => Or.inl (fun s size => left (a :: s) (congrArg Nat.succ size)))
      (fun right => Or.inr (fun s size => right (b :: s) (congrArg Nat.succ size))))) letter

end

end Certify.Amplitudes
