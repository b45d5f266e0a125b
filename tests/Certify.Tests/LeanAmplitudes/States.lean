-- `HasCodeStates` tells true statements from false ones. These follow the theorems about a five-qubit code.
open Certify.Amplitudes

-- Wherever positive numbers have inverse square roots, both halves of the library mean the same by a code.
theorem same_meaning (R : Type) [OrderedRing R] (roots : ∀ a : R, Positive a → ∃ u, u * u * a = 1) :
    ∃ ψ : Nat → State R, IsCode 5 2 3 ψ ∧ Stabilizes 5 generators 2 ψ := parameters.codeStates.isCode roots

theorem spelling : spelled 4 (bits [1, 2, 6, 7]) = [.I, .X, .Y, .Z] := rfl

-- |0⟩ + i|1⟩ has Y = +1, so Y is the usual matrix and not its negative or XZ.
theorem y_is_usual (φ : State Rat) :
    let ψ : State Rat := fun s => if s = [false] then 1 else ⟨0, 1⟩
    element (spelled 1 (bits [0, 1])) φ ψ = element (identity 1) φ ψ := by
  show contract _ .Y = contract _ .I
  simp [contract, element, half, Complex.ext_iff]
  grind

theorem x_and_z_fix_no_state : ¬ HasCodeStates [[0], [1]] 1 0 1 := fun h => by
  obtain ⟨ψ, norm, positive, ⟨norms, -⟩, fixed, -⟩ := h Rat
  obtain ⟨s, hs, x⟩ := fixed [0] (by simp)
  obtain ⟨t, ht, z⟩ := fixed [1] (by simp)
  have x (b) : contract _ .X = s * contract _ .I := x 0 (by decide) fun r => if r = [b] then 1 else 0
  have z (b) : contract _ .Z = t * contract _ .I := z 0 (by decide) fun r => if r = [b] then 1 else 0
  have unit : contract _ .I = _ := norms 0 (by decide)
  have nonzero := positive_ne_zero positive
  rcases hs with rfl | rfl <;> rcases ht with rfl | rfl <;>
    simp [contract, element, half, Complex.ext_iff] at x z unit <;> grind

theorem a_bare_qubit_detects_nothing : ¬ HasCodeStates [] 1 1 2 := fun h => by
  obtain ⟨ψ, norm, positive, ⟨norms, orthogonal⟩, -, detects⟩ := h Rat
  have off (l) : element [l] (ψ 0) (ψ 1) = 0 :=
    (detects [l] rfl (by cases l <;> decide)).elim fun _ h => h.2 0 1 (by decide) (by decide) (by decide)
  have facts := And.intro (And.intro (off .I) (off .X)) (And.intro (off .Y) (off .Z))
  have units := And.intro (norms 0 (by decide)) (norms 1 (by decide))
  have nonzero := positive_ne_zero (OrderedRing.mul_positive _ _ positive positive)
  simp [identity, contract, element, half, Complex.ext_iff] at facts units
  clear off norms orthogonal detects
  grind
