import Certify.Amplitudes.Polynomial
/- Identities that hold in every commutative ring, proved by comparing normal forms. -/
namespace Certify.Amplitudes

inductive Formula where
  | atom (v : Nat) : Formula
  | zero : Formula
  | one : Formula
  | add (a b : Formula) : Formula
  | mul (a b : Formula) : Formula
  | neg (a : Formula) : Formula

instance formulaAdd : Add Formula := ⟨Formula.add⟩
instance formulaMul : Mul Formula := ⟨Formula.mul⟩
instance formulaNeg : Neg Formula := ⟨Formula.neg⟩

def x0 : Formula := Formula.atom 0
def x1 : Formula := Formula.atom 1
def x2 : Formula := Formula.atom 2
def x3 : Formula := Formula.atom 3
def x4 : Formula := Formula.atom 4
def x5 : Formula := Formula.atom 5
def x6 : Formula := Formula.atom 6

noncomputable def Formula.poly (f : Formula) : Poly :=
  @Formula.rec (fun _ => Poly) Poly.unknown Poly.nil (Poly.constant 1)
    (fun _ _ p q => Poly.add p q) (fun _ _ p q => Poly.mul p q) (fun _ p => Poly.neg p) f

noncomputable def Formula.value {R : Type} [Ring R] (x : Nat → R) (f : Formula) : R :=
  @Formula.rec (fun _ => R) x 0 1 (fun _ _ (a b : R) => a + b) (fun _ _ (a b : R) => a * b) (fun _ (a : R) => -a) f

theorem eval_formula {R : Type} [Ring R] (x : Nat → R) (f : Formula) : eval x (Formula.poly f) = Formula.value x f := by
  induction f with
  | atom v => exact eval_unknown x v
  | zero => exact rfl
  | one => exact (eval_constant x 1).trans number_one
  | add a b left right => exact (eval_add x (Formula.poly a) (Formula.poly b)).trans (add_congr left right)
  | mul a b left right => exact (eval_mul x (Formula.poly a) (Formula.poly b)).trans (mul_congr left right)
  | neg a ih => exact (eval_neg x (Formula.poly a)).trans (neg_congr ih)

/-- `x0`, `x1`, ... stand for the entries of `atoms`. -/
theorem by_ring {R : Type} [Ring R] (atoms : List R) (left right : Formula) (h : Poly.same (Formula.poly left) (Formula.poly right) = true) :
    Formula.value (nth (0 : R) atoms) left = Formula.value (nth (0 : R) atoms) right :=
  (eval_formula _ left).symm.trans ((eval_same _ h).trans (eval_formula _ right))

end Certify.Amplitudes
