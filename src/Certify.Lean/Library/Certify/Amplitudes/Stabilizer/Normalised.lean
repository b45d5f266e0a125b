import Certify.Amplitudes.Arithmetic
import Certify.Amplitudes.Stabilizer.States
/-! The states of a stabilizer code, with norm 1. -/
namespace Certify.Amplitudes
variable {R : Type} [OrderedRing R]

/-- Where states can be normalised, as over the real numbers, they are a code as `IsCode` defines it. -/
theorem _root_.Certify.HasCodeStates.isCode {h : Matrix} {n k d : Nat} (states : HasCodeStates h n k d)
    (roots : ∀ a : R, Positive a → ∃ u, u * u * a = 1) :
    ∃ ψ : Nat → State R, IsCode n (2 ^ k) d ψ ∧ Stabilizes n h (2 ^ k) ψ := by
  obtain ⟨ψ, norm, positive, orthogonal, fixed, detects⟩ := states R
  have ⟨u, unit⟩ := roots norm positive
  have both (p i j) : element p (fun s => ⟨u, 0⟩ * ψ i s) (fun s => ⟨u, 0⟩ * ψ j s) =
      ⟨u * u, 0⟩ * element p (ψ i) (ψ j) := by
    rw [element_scaled, ← conj_element, element_scaled, ← conj_element p (ψ i)]
    ext <;> simp <;> grobner
  have scalar {p c} (h : ActsAsScalar (2 ^ k) ψ p c) :
      ActsAsScalar (2 ^ k) (fun j s => ⟨u, 0⟩ * ψ j s) p (⟨u * u, 0⟩ * c) :=
    ⟨fun j hj => by rw [both, h.1 j hj], fun i j hi hj differ => by rw [both, h.2 i j hi hj differ, mul_zero]⟩
  refine ⟨fun j s => ⟨u, 0⟩ * ψ j s, ⟨?_, fun p size light => ?_⟩, fun row member => ?_⟩
  · have one : (⟨u * u, 0⟩ * ⟨norm, 0⟩ : Complex R) = 1 := by ext <;> simp [unit]
    exact one.subst (motive := ActsAsScalar _ _ _) (scalar orthogonal)
  · exact (detects p size light).elim fun _ h => ⟨_, scalar h⟩
  · have ⟨sign, plusMinus, h⟩ := fixed row member
    exact ⟨sign, plusMinus, fun j hj φ => by rw [element_scaled, element_scaled, h j hj]; grobner⟩

end Certify.Amplitudes
