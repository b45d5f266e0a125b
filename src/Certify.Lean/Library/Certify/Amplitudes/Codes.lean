import Certify.Amplitudes.Elements
/-! Checks of a code given by its amplitudes. -/
namespace Certify.Amplitudes

noncomputable def Kets.trie (code : Kets) (j : Nat) : Trie Amplitude := .of absent code.qubits (code.states.getD j [])

noncomputable def checkDetects (code : Kets) (K : Nat) (p : List Letter) : Bool :=
  allBelow (fun j => allBelow (fun k => (defect code.relations code.trie p j k).isNil) K) K

noncomputable def checkOrthonormal (code : Kets) (K : Nat) : Bool :=
  allBelow (fun j => (excess code.relations code.qubits (code.denominator * code.denominator) (code.trie j)).isNil) K &&
    checkDetects code K (identity code.qubits)

noncomputable def Kets.mean (code : Kets) (p : List Letter) : Pair :=
  sandwich code.relations p (code.trie 0) (code.trie 0)

noncomputable def checkPure (code : Kets) (p : List Letter) : Bool := acted p == 0 || (code.mean p).isNil

/-- `z` is not zero, since the real part of `z * inverse` is a positive integer. -/
noncomputable def checkInverse (code : Kets) (z : Pair) (inverse : Amplitude) : Bool :=
  (Poly.reduce code.relations (.sub (.mul (.ofTerms inverse.re) z.re) (.mul (.ofTerms inverse.im) z.im))).isPositive

noncomputable def Amplitude.same (a b : Amplitude) : Bool :=
  (Poly.same (.ofTerms a.re) (.ofTerms b.re)).and' (Poly.same (.ofTerms a.im) (.ofTerms b.im))

variable {R : Type} [OrderedRing R] {x : Nat → R} {u : R}

theorem statesOf_eq (code : Kets) (j : Nat) (s : List Bool) :
    statesOf code x u j s = amplitude x u ((code.trie j).find absent s) := by
  rw [Kets.trie, Trie.find_of, statesOf]

theorem amplitude_same {a b : Amplitude} (h : a.same b) : amplitude x u a = amplitude x u b := by
  simp only [Amplitude.same, Bool.and'_eq_and, Bool.and_eq_true] at h
  simp only [amplitude, ← eval_ofTerms, eval_same x h.1, eval_same x h.2]

private theorem Admits.model {code : Kets} (admits : Admits code x u) (K : Nat) :
    Model x u code.relations code.qubits K (code.denominator * code.denominator) code.trie (statesOf code x u) :=
  ⟨admits.1, by have := admits.2; rw [number_mul]; grobner, fun j _ s _ => statesOf_eq code j s⟩

private theorem Admits.detects {code : Kets} {K : Nat} {p : List Letter} (admits : Admits code x u)
    (size : p.length = code.qubits) (h : checkDetects code K p) : Detects K (statesOf code x u) p :=
  ((admits.model K).detects_iff size).2 fun j row k column =>
    scaled_isNil _ (allBelow_iff.1 (allBelow_iff.1 h j row) k column)

private theorem Admits.nonzero {code : Kets} {z : Pair} {inverse : Amplitude} (admits : Admits code x u)
    (h : checkInverse code z inverse) : scaled x (u * u) z ≠ 0 := fun zero =>
  positive_ne_zero (eval_isPositive x h) (by simp [eval_reduce admits.1, (admits.model 0).parts zero])

theorem orthonormal_of_check (code : Kets) (K : Nat) (h : checkOrthonormal code K) (admits : Admits code x u) :
    Orthonormal code.qubits K (statesOf code x u) := by
  simp only [checkOrthonormal, Bool.and_eq_true, allBelow_iff] at h
  obtain ⟨_, -, orthogonal⟩ := admits.detects List.length_replicate h.2
  exact ⟨fun j row => ((admits.model K).norm_iff row).2 (scaled_isNil _ (h.1 j row)), orthogonal⟩

theorem code_of_checks (code : Kets) (K d : Nat) (orthonormal : checkOrthonormal code K)
    (passes : Passes code.qubits d (checkDetects code K)) (admits : Admits code x u) :
    IsCode code.qubits K d (statesOf code x u) :=
  ⟨orthonormal_of_check code K orthonormal admits, fun p size light => admits.detects size (passes p size light)⟩

theorem code_weaken {n K d : Nat} {ψ : Nat → State R} (e : Nat) (h : e ≤ d) (code : IsCode n K d ψ) : IsCode n K e ψ :=
  ⟨code.1, fun p size light => code.2 p size (by omega)⟩

theorem pure_of_check (code : Kets) (d : Nat) (passes : Passes code.qubits d (checkPure code))
    (admits : Admits code x u) : IsPure code.qubits d (statesOf code x u 0) := fun p size acts light => by
  rw [← (admits.model 1).element_eq size Nat.one_pos Nat.one_pos]
  exact scaled_isNil _ (by simpa [checkPure, Kets.mean, Nat.ne_of_gt acts] using passes p size light)

theorem fails_of_check (code : Kets) (K d : Nat) (p : List Letter) (j k : Nat) (inverse : Amplitude)
    (h : p.length = code.qubits ∧ acted p ≤ d ∧ j < K ∧ k < K ∧
      checkInverse code (defect code.relations code.trie p j k) inverse)
    (admits : Admits code x u) : FailsAt code.qubits K d (statesOf code x u) :=
  have ⟨size, light, row, column, inverts⟩ := h
  ⟨p, size, light, fun detects => admits.nonzero inverts (((admits.model K).detects_iff size).1 detects j row k column)⟩

theorem impure_of_check (code : Kets) (d : Nat) (p : List Letter) (inverse : Amplitude)
    (h : p.length = code.qubits ∧ 0 < acted p ∧ acted p ≤ d ∧ checkInverse code (code.mean p) inverse)
    (admits : Admits code x u) : ImpureAt code.qubits d (statesOf code x u 0) :=
  have ⟨size, acts, light, inverts⟩ := h
  ⟨p, size, acts, light, (admits.model 1).element_eq size Nat.one_pos Nat.one_pos ▸ admits.nonzero inverts⟩

theorem classes_of_check (code : Kets) (m : Nat) (w residues : List Nat)
    (h : ∀ j < residues.length, checkClass m w (residues.getD j 0) code.qubits (code.states.getD j [])) :
    InClasses m w residues (statesOf code x u) := fun j row s _ outside => by
  rw [statesOf, unlisted absent (h j row) outside, amplitude_absent]

theorem complementary_of_check (code : Kets)
    (h : allStrings code.qubits fun s => ((code.trie 1).find absent s).same ((code.trie 0).find absent (s.map not))) :
    Complementary code.qubits (statesOf code x u) := fun s size => by
  rw [statesOf_eq, statesOf_eq, amplitude_same (of_allStrings h s size)]

end Certify.Amplitudes
