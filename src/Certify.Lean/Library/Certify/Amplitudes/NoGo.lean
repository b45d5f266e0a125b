import Certify.Amplitudes.Elements
import Certify.Amplitudes.Refutation
/-! The equations that an SSLP code must meet, derived from its definition. An amplitude in a class is two unknowns. -/
namespace Certify.Amplitudes

/-- The string in binary, first bit lowest, with `j` above it. -/
noncomputable def label (j : Nat) (s : List Bool) : Nat :=
  s.rec j fun b _ rest => Nat.add (pick b 1 0) (Nat.mul 2 rest)

noncomputable def unknownAmplitude (j : Nat) (s : List Bool) : Amplitude :=
  ⟨[.plus 1 [label j (false :: s)]], [.plus 1 [label j (true :: s)]]⟩

noncomputable def Trie.join (low high : Trie Amplitude) : Trie Amplitude :=
  pick (low.isEmpty.and' high.isEmpty) empty (node absent low high)

/-- The trie whose part below each string of `n` bits is given. -/
noncomputable def Trie.tabulate (n : Nat) : (List Bool → Trie Amplitude) → Trie Amplitude :=
  n.rec (fun f => f []) fun _ rest f => join (rest fun s => f (false :: s)) (rest fun s => f (true :: s))

noncomputable def classLeaf (m : Nat) (w residues : List Nat) (j : Nat) (s : List Bool) : Trie Amplitude :=
  pick (Nat.beq (subsetSum w s % m) (residues.getD j 0 % m)) (.node (unknownAmplitude j s) .empty .empty) .empty

noncomputable def freeTries (m : Nat) (w residues : List Nat) (j : Nat) : Trie Amplitude :=
  .tabulate w.length (classLeaf m w residues j)

/-- State 1 has the unknowns of state 0. -/
noncomputable def mirroredTries (m : Nat) (w residues : List Nat) (j : Nat) : Trie Amplitude :=
  pick (Nat.beq j 1) (.tabulate w.length fun s => classLeaf m w residues 0 (s.map not)) (freeTries m w residues j)

/-- The real or imaginary part of a defect; on the diagonal of the identity, of the norm less 1. -/
structure Condition where
  pauli : List Letter
  (row column : Nat)
  imaginary : Bool

abbrev Condition.Valid (n K d : Nat) (c : Condition) : Prop :=
  c.pauli.length = n ∧ acted c.pauli < d ∧ c.row < K ∧ c.column < K

noncomputable def Condition.pair (n : Nat) (tries : Nat → Trie Amplitude) (c : Condition) : Pair :=
  pick (c.row == c.column && acted c.pauli == 0) (excess [] n 1 (tries c.row)) (defect [] tries c.pauli c.row c.column)

noncomputable def conditionFacts (n : Nat) (tries : Nat → Trie Amplitude) (conditions : List Condition) : List Fact :=
  conditions.map fun c => ⟨.isZero, pick c.imaginary (c.pair n tries).im (c.pair n tries).re⟩

section
variable {R : Type} [OrderedRing R] {x : Nat → R} {ψ : Nat → State R} {n : Nat}

private theorem exists_labelled {α : Type} (n : Nat) (f : Nat → List Bool → α) :
    ∃ x : Nat → α, ∀ j s, s.length = n → x (label j s) = f j s := by
  induction n generalizing f with
  | zero => exact ⟨(f · []), fun | _, [], _ => rfl⟩
  | succ n ih =>
    have ⟨even, low⟩ := ih fun j s => f j (false :: s)
    have ⟨odd, high⟩ := ih fun j s => f j (true :: s)
    refine ⟨fun v => if v % 2 = 0 then even (v / 2) else odd (v / 2), fun | j, b :: s, size => ?_⟩
    rw [show label j (b :: s) = pick b 1 0 + 2 * label j s from rfl]
    cases b <;> simp_all [Nat.add_mul_div_left]

/-- The states give the unknowns their values. -/
private theorem exists_point {m : Nat} {w residues : List Nat} (classes : InClasses m w residues ψ) :
    ∃ x : Nat → R, ∀ j < residues.length, ∀ s, s.length = w.length →
      ψ j s = amplitude x 1 ((classLeaf m w residues j s).root absent) := by
  have ⟨x, parts⟩ := exists_labelled (w.length + 1) fun j s =>
    if s.headD false then (ψ j s.tail).im else (ψ j s.tail).re
  refine ⟨x, fun j row s size => ?_⟩
  simp only [classLeaf, pick_eq, Nat.beq_eq]
  split
  · ext <;> simp [Trie.root, amplitude, unknownAmplitude, value, monomial, parts, size]
  · exact (classes j row s size ‹_›).trans (amplitude_absent _).symm

private theorem stores_tabulate {f : List Bool → Trie Amplitude} {φ : State R}
    (h : ∀ s, s.length = n → φ s = amplitude x 1 ((f s).root absent)) : Stores x 1 n (.tabulate n f) φ := by
  have child (low high : Trie Amplitude) (b) : (low.join high).child b = pick b high low := by
    cases low <;> cases high <;> cases b <;> rfl
  rintro s rfl
  rw [h s rfl]
  clear h
  induction s generalizing f with
  | nil => rfl
  | cons b s ih =>
    change _ = amplitude x 1 (((Trie.join (.tabulate s.length _) (.tabulate s.length _)).child b).find absent s)
    rw [child]
    cases b <;> exact ih (f := fun r => f (_ :: r))

private theorem conditions_hold {K d : Nat} {tries : Nat → Trie Amplitude} {conditions : List Condition}
    (code : IsCode n K d ψ) (valid : ∀ c ∈ conditions, c.Valid n K d) (stores : ∀ j < K, Stores x 1 n (tries j) (ψ j)) :
    Meets x (conditionFacts n tries conditions) := by
  have model : Model x 1 [] n K 1 tries ψ := ⟨nofun, by simp, stores⟩
  refine List.forall_mem_map.2 fun c member => ?_
  have ⟨size, light, row, column⟩ := valid c member
  have parts := model.parts (z := c.pair n tries) <| by
    rw [Condition.pair, pick_eq]
    split
    · exact (model.norm_iff row).1 (code.1.1 _ row)
    · exact (model.detects_iff size).1 (code.2 _ size light) _ row _ column
  cases c.imaginary
  · exact parts.1
  · exact parts.2

end

variable (m : Nat) (w residues : List Nat) (d : Nat) (conditions : List Condition)
  (valid : ∀ c ∈ conditions, c.Valid w.length residues.length d)
include valid

theorem no_code (refuted : Contradictory (conditionFacts w.length (freeTries m w residues) conditions)) :
    ∀ (R : Type) [OrderedRing R] (ψ : Nat → State R), ¬ IsSslpCode m w residues d ψ := by
  intro R _ ψ ⟨code, classes⟩
  have ⟨x, leaves⟩ := exists_point classes
  exact refuted R x (conditions_hold code valid fun j row => stores_tabulate (leaves j row))

theorem no_complementary_code
    (refuted : Contradictory (conditionFacts w.length (mirroredTries m w residues) conditions)) :
    ∀ (R : Type) [OrderedRing R] (ψ : Nat → State R), ¬ (IsSslpCode m w residues d ψ ∧ Complementary w.length ψ) := by
  intro R _ ψ ⟨⟨code, classes⟩, mirror⟩
  have ⟨x, leaves⟩ := exists_point classes
  refine refuted R x (conditions_hold code valid fun j row => ?_)
  simp only [mirroredTries, pick_eq, Nat.beq_eq]
  split
  · subst j
    exact stores_tabulate fun s size => (mirror s size).trans (leaves 0 (by omega) _ (by simpa))
  · exact stores_tabulate (leaves j row)

end Certify.Amplitudes
