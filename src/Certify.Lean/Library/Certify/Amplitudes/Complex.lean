import Certify.Amplitudes.Laws
import Certify.Amplitudes.Statements.Codes
/-! The complex numbers over a commutative ring are a commutative ring. -/
namespace Certify.Amplitudes
variable {R : Type} [Ring R] (a b : Complex R)

@[simp] theorem zero_parts : (0 : Complex R).re = 0 ∧ (0 : Complex R).im = 0 := ⟨rfl, rfl⟩
@[simp] theorem one_parts : (1 : Complex R).re = 1 ∧ (1 : Complex R).im = 0 := ⟨rfl, rfl⟩
@[simp] theorem add_parts : (a + b).re = a.re + b.re ∧ (a + b).im = a.im + b.im := ⟨rfl, rfl⟩
@[simp] theorem neg_parts : (-a).re = -a.re ∧ (-a).im = -a.im := ⟨rfl, rfl⟩
@[simp] theorem conj_parts : (conj a).re = a.re ∧ (conj a).im = -a.im := ⟨rfl, rfl⟩
@[simp] theorem timesI_parts : (timesI a).re = -a.im ∧ (timesI a).im = a.re := ⟨rfl, rfl⟩

@[simp] theorem mul_parts : (a * b).re = a.re * b.re + -(a.im * b.im) ∧ (a * b).im = a.re * b.im + a.im * b.re :=
  ⟨rfl, rfl⟩

instance : Ring (Complex R) where
  zero := 0
  one := 1
  add_assoc _ _ _ := Complex.ext (Ring.add_assoc ..) (Ring.add_assoc ..)
  add_comm _ _ := Complex.ext (Ring.add_comm ..) (Ring.add_comm ..)
  zero_add _ := Complex.ext (zero_add _) (zero_add _)
  add_neg _ := Complex.ext (add_neg _) (add_neg _)
  mul_assoc _ _ _ := by
    have shuffle (a b c d : R) : a + b + (c + d) = a + c + (d + b) := by rw [add_add_add_comm, Ring.add_comm b]
    ext <;> simp only [mul_parts, add_mul, Ring.mul_add, neg_add, neg_mul, mul_neg, Ring.mul_assoc] <;> apply shuffle
  mul_comm a _ := by ext <;> simp only [mul_parts, Ring.mul_comm a.re, Ring.mul_comm a.im]; apply Ring.add_comm
  one_mul _ := by ext <;> simp only [mul_parts, one_parts, one_mul, zero_mul, neg_zero, add_zero]
  mul_add _ _ _ := by ext <;> simp only [mul_parts, add_parts, Ring.mul_add, neg_add] <;> apply add_add_add_comm

@[simp] theorem conj_zero : conj (0 : Complex R) = 0 := Complex.ext rfl neg_zero
@[simp] theorem timesI_zero : timesI (0 : Complex R) = 0 := Complex.ext neg_zero rfl

theorem conj_add : conj (a + b) = conj a + conj b := Complex.ext rfl (neg_add ..)

theorem conj_mul : conj (a * b) = conj a * conj b := by
  simp only [Complex.ext_iff, conj_parts, mul_parts, neg_add, neg_mul, mul_neg, neg_neg, and_self]

/-- The state has no amplitude on `n` qubits. -/
def Vanishes (n : Nat) (ψ : State R) : Prop := ∀ s, s.length = n → ψ s = 0

theorem element_vanishing (p : List Letter) (φ ψ : State R) (h : Vanishes p.length φ ∨ Vanishes p.length ψ) :
    element p φ ψ = 0 := by
  induction p generalizing φ ψ with
  | nil => obtain h | h := h <;> simp only [element, h [] rfl, conj_zero, zero_mul, mul_zero]
  | cons letter p ih =>
    have zero (a b) := ih (half φ a) (half ψ b) <|
      h.imp (fun h s size => h (a :: s) (congrArg Nat.succ size)) fun h s size => h (b :: s) (congrArg Nat.succ size)
    cases letter <;> simp only [element, contract, zero, neg_zero, add_zero, timesI_zero]

end Certify.Amplitudes
