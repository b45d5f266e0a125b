import Certify.Amplitudes.Complex
import Certify.Amplitudes.Existence
import Certify.Amplitudes.Strings
/-! Distance 2 from probabilities alone. X and Y meet no two listed strings, and the mean of Z needs no phase. -/
namespace Certify.Amplitudes

/-- The number of letters X and Y. -/
noncomputable def flips (p : List Letter) : Nat := p.rec 0 fun letter _ rest => letter.rec rest rest.succ rest.succ rest

noncomputable def avoidsBelow (rest : Nat → Trie Nat → Trie Nat → Bool) (f : Nat) (s t : Trie Nat) : Bool :=
  s.rec true fun _ s0 s1 _ _ => t.rec true fun _ t0 t1 _ _ =>
    ((rest f s0 t0).and' (rest f s1 t1)).and' (f.rec true fun g _ => (rest g s0 t1).and' (rest g s1 t0))

/-- `avoids n f s t`: no string of `s` differs from a string of `t` in exactly `f` places. -/
noncomputable def avoids (n : Nat) : Nat → Trie Nat → Trie Nat → Bool :=
  n.rec (fun f s t => f.rec (s.isEmpty.or' t.isEmpty) fun _ _ => true) fun _ rest => avoidsBelow rest

noncomputable def massBelow (letter : Letter) (rest : Bool → Trie Nat → Nat) (odd : Bool) (t : Trie Nat) : Nat :=
  t.rec (nat_lit 0) fun _ t0 t1 _ _ => Nat.add (rest odd t0) (letter.rec (rest odd t1) 0 0 (rest (!odd) t1))

/-- For `p` made of I and Z: the total of the strings that it negates (if `odd`) or keeps. -/
noncomputable def mass (p : List Letter) : Bool → Trie Nat → Nat :=
  p.rec (fun odd t => pick odd 0 (t.root 0)) fun letter _ rest => massBelow letter rest

noncomputable def Table.trie (t : Table) (j : Nat) : Trie Nat := .of 0 t.weights.length (t.states.getD j [])

/-- State `j` lies in its class, has norm 1, and keeps its distance from every state. -/
noncomputable def checkState (t : Table) (j : Nat) : Bool :=
  let n := t.weights.length
  checkClass t.modulus t.weights (t.residues.getD j 0) n (t.states.getD j []) &&
    mass (identity n) false (t.trie j) == mass (identity n) true (t.trie j) + t.denominator &&
    allBelow (n := t.residues.length) fun k =>
      avoids n 1 (t.trie j) (t.trie k) && (Nat.beq j k || avoids n 0 (t.trie j) (t.trie k))

/-- An operator made of I and Z has the same mean in every state. -/
noncomputable def checkMeans (t : Table) (p : List Letter) : Bool :=
  pick (Nat.beq (flips p) 0) (no := true) <| allBelow (n := t.residues.length) fun j =>
    Nat.beq (mass p false (t.trie j) + mass p true (t.trie 0)) (mass p true (t.trie j) + mass p false (t.trie 0))

noncomputable def checkTable (t : Table) : Bool :=
  0 < t.denominator && allBelow (checkState t) t.residues.length && allPaulis t.weights.length 2 (checkMeans t)

theorem mirrored_of_check (t : Table)
    (h : allStrings t.weights.length fun s => Nat.beq ((t.trie 1).find 0 s) ((t.trie 0).find 0 (s.map not))) :
    Mirrored t := fun s size => by simpa [Table.trie, Trie.find_of, numerator] using of_allStrings h s size

private theorem flips_le (p : List Letter) : flips p ≤ acted p := by
  induction p with
  | nil => exact Nat.le_refl 0
  | cons letter p ih => cases letter <;> simp_all [flips, acted, Nat.le_succ_of_le]

section
variable {R : Type} [OrderedRing R] {c : R} {n : Nat} {s t : Trie Nat} {φ ψ : State R}

private theorem zero_of_weightless (positive : Positive c) {a : Complex R} (h : c * normSquared a = 0) : a = 0 := by
  have part {a b : R} (h : a * a + b * b = 0) : a = 0 := Classical.byContradiction fun other =>
    positive_ne_zero (positive_add (square_positive other) (square_nonNegative b)) h
  have squares := cancel_positive positive h
  exact Complex.ext (part squares) (part ((Ring.add_comm ..).trans squares))

/-- The trie holds `c` times the probabilities of `ψ`. -/
private def Weighs (c : R) (n : Nat) (t : Trie Nat) (ψ : State R) : Prop :=
  ∀ s, s.length = n → c * normSquared (ψ s) = number (t.find 0 s)

private theorem Weighs.vanishes (h : Weighs c n .empty ψ) (positive : Positive c) : Vanishes n ψ :=
  fun s size => zero_of_weightless positive (by simpa using h s size)

private theorem Weighs.half (h : Weighs c (n + 1) t ψ) (b : Bool) : Weighs c n (t.child b) (half ψ b) :=
  fun s size => h (b :: s) (by simpa)

private theorem element_avoided (positive : Positive c) {p : List Letter} (left : Weighs c p.length s φ)
    (right : Weighs c p.length t ψ) (h : avoids p.length (flips p) s t) : element p φ ψ = 0 := by
  induction p generalizing s t φ ψ
  all_goals
    obtain _ | ⟨a, s0, s1⟩ := s
    · exact element_vanishing _ _ _ (.inl (left.vanishes positive))
    obtain _ | ⟨b, t0, t1⟩ := t
    · exact element_vanishing _ _ _ (.inr (right.vanishes positive))
  · cases h
  next letter p ih =>
    have part (i k) := ih (left.half i) (right.half k)
    change avoidsBelow (avoids p.length) (letter.rec (flips p) (flips p).succ (flips p).succ (flips p))
      (.node a s0 s1) (.node b t0 t1) at h
    cases letter <;> simp only [avoidsBelow, Bool.and'_eq_and, Bool.and_eq_true] at h <;>
      simp [element, contract, part, Trie.child, h]

private theorem element_mean (positive : Positive c) {p : List Letter} (diagonal : flips p = 0)
    (weighs : Weighs c p.length t ψ) :
    c * (element p ψ ψ).re + number (mass p true t) = number (mass p false t) ∧ (element p ψ ψ).im = 0 := by
  induction p generalizing t ψ with
  | nil =>
    have : c * normSquared (ψ []) = number (t.root 0) := weighs [] rfl
    simp [element, mass, ← this, normSquared]
    grobner
  | cons letter p ih =>
    obtain _ | ⟨a, t0, t1⟩ := t
    · simp [element_vanishing _ _ _ (.inl (weighs.vanishes positive)), mass, massBelow]
    have step (odd) : mass (letter :: p) odd = massBelow letter (mass p) odd := rfl
    cases letter
    case X | Y => cases diagonal
    all_goals
      have low := ih (t := t0) diagonal (weighs.half false)
      have high := ih (t := t1) diagonal (weighs.half true)
      simp [step, massBelow, element, contract]
      grind only

private theorem code_of_table {t : Table} {ψ : Nat → State R} (h : checkTable t) (given : HasProbabilities t ψ) :
    IsSslpCode t.modulus t.weights t.residues 2 ψ := by
  simp only [checkTable, checkState, Bool.and_eq_true, Bool.or_eq_true, allBelow_iff, decide_eq_true_eq,
    beq_iff_eq, Nat.beq_eq] at h
  obtain ⟨⟨positive, states⟩, means⟩ := h
  replace positive : Positive (number t.denominator : R) := number_positive positive
  have cancel {a b : R} (h : number t.denominator * (a + -b) = 0) : a = b := by
    have := cancel_positive positive h; grobner
  have weighs {j} {p : List Letter} (row : j < t.residues.length) (size : p.length = t.weights.length) :
      Weighs (number t.denominator) p.length (t.trie j) (ψ j) := fun s same => by
    rw [Table.trie, Trie.find_of]; exact given j row s (same.trans size)
  have apart {p} (size : p.length = t.weights.length) (j k) (row : j < t.residues.length)
      (column : k < t.residues.length) (h : flips p = 1 ∨ flips p = 0 ∧ j ≠ k) : element p (ψ j) (ψ k) = 0 :=
    element_avoided positive (weighs row size) (weighs column size) (by have := (states j row).2 k column; grind only)
  have size : (identity t.weights.length).length = t.weights.length := List.length_replicate
  have still : flips (identity t.weights.length) = 0 :=
    Nat.le_zero.1 (Nat.le_trans (flips_le _) (by simp [acted, identity]))
  refine ⟨⟨⟨fun j row => ?_, fun j k row column differ => apart size j k row column (.inr ⟨still, differ⟩)⟩,
    fun p size light => ?_⟩, fun j row s size outside => zero_of_weightless positive ?_⟩
  · have ⟨re, im⟩ := element_mean positive still (weighs row size)
    rw [(states j row).1.2, number_add] at re
    exact Complex.ext (cancel (b := 1) (by grobner)) im
  · obtain one | none : flips p = 1 ∨ flips p = 0 := by have := flips_le p; omega
    · exact ⟨0, fun j row => apart size j j row row (.inl one),
        fun j k row column _ => apart size j k row column (.inl one)⟩
    refine ⟨element p (ψ 0) (ψ 0), fun j row => ?_,
      fun j k row column differ => apart size j k row column (.inr ⟨none, differ⟩)⟩
    have ⟨re, im⟩ := element_mean positive none (weighs row size)
    have ⟨re₀, im₀⟩ := element_mean positive none (weighs (j := 0) (by omega) size)
    have same := passes_of_all _ _ _ means p size light
    simp [checkMeans, none] at same
    have := congrArg (number (R := R)) (same j row)
    simp only [number_add] at this
    exact Complex.ext (cancel (by grobner)) (im.trans im₀.symm)
  · rw [given j row s size, numerator, unlisted 0 (states j row).1.1 outside, number]

end

theorem codes_of_check (t : Table) (h : checkTable t) : GivesCodes t :=
  ⟨realisable t (by simp_all [checkTable]), fun _ _ _ => code_of_table h⟩

theorem codes_of_checks (tables : List Table) (h : tables.all checkTable) : ∀ t ∈ tables, GivesCodes t :=
  fun t member => codes_of_check t (List.all_eq_true.1 h t member)

end Certify.Amplitudes
