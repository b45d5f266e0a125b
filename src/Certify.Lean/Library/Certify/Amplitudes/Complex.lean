import Certify.Amplitudes.Arithmetic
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
  mul_assoc _ _ _ := by simp only [Complex.ext_iff, mul_parts]; grind only
  mul_comm _ _ := by simp only [Complex.ext_iff, mul_parts]; grind only
  one_mul _ := by simp [Complex.ext_iff]
  mul_add _ _ _ := by simp only [Complex.ext_iff, mul_parts, add_parts]; grind only

@[simp] theorem conj_zero : conj (0 : Complex R) = 0 := Complex.ext rfl neg_zero
@[simp] theorem timesI_zero : timesI (0 : Complex R) = 0 := Complex.ext neg_zero rfl

/-- The state has no amplitude on `n` qubits. -/
def Vanishes (n : Nat) (ψ : State R) : Prop := ∀ s, s.length = n → ψ s = 0

theorem element_vanishing (p : List Letter) (φ ψ : State R) (h : Vanishes p.length φ ∨ Vanishes p.length ψ) :
    element p φ ψ = 0 := by
  induction p generalizing φ ψ with
  | nil => obtain h | h := h <;> simp [element, h [] rfl]
  | cons letter p ih =>
    have zero (a b) := ih (half φ a) (half ψ b) <|
      h.imp (fun h s size => h (a :: s) (by simpa)) fun h s size => h (b :: s) (by simpa)
    cases letter <;> simp [element, contract, zero]

end Certify.Amplitudes
