import Certify.Amplitudes.Elements
import Certify.Amplitudes.Refutation
/- The equations that an SSLP code must meet, derived from its definition. Every amplitude in a class is two unknowns. -/
namespace Certify.Amplitudes

/-- The string in binary, first bit lowest, with `j` above it. -/
noncomputable def label (j : Nat) (s : List Bool) : Nat :=
  @List.rec Bool (fun _ => Nat) j (fun b _ rest => Nat.add (toNat b) (Nat.mul 2 rest)) s

noncomputable def unlabel {α : Type} (n : Nat) : (Nat → List Bool → α) → Nat → α :=
  @Nat.rec (fun _ => (Nat → List Bool → α) → Nat → α) (fun f v => f v [])
    (fun _ rest f v => rest (fun j s => f j (Nat.beq (v % 2) 1 :: s)) (v / 2)) n

theorem unlabel_label {α : Type} (j : Nat) (s : List Bool) : ∀ f : Nat → List Bool → α, unlabel (length s) f (label j s) = f j s := by
  induction s with
  | nil => exact fun _ => rfl
  | cons b s ih =>
    intro f
    have small : toNat b < 2 := Nat.succ_le_succ (toNat_le b)
    have low : label j (b :: s) % 2 = toNat b := (Nat.add_mul_mod_self_left (toNat b) 2 (label j s)).trans (Nat.mod_eq_of_lt small)
    have high : label j (b :: s) / 2 = label j s :=
      (Nat.add_mul_div_left (toNat b) (label j s) (Nat.zero_lt_succ 1)).trans
        ((congrArg (fun q : Nat => q + label j s) (Nat.div_eq_of_lt small)).trans (Nat.zero_add _))
    have bit : Nat.beq (toNat b) 1 = b := by cases b <;> exact rfl
    exact (congr2 (fun (c : Bool) (v : Nat) => unlabel (length s) (fun i r => f i (c :: r)) v)
      ((congrArg (fun q : Nat => Nat.beq q 1) low).trans bit) high).trans (ih (fun i r => f i (b :: r)))

noncomputable def unknownAmplitude (j : Nat) (s : List Bool) : Amplitude := ⟨[Term.plus 1 [label j (false :: s)]], [Term.plus 1 [label j (true :: s)]]⟩

noncomputable def join (low high : Trie Amplitude) : Trie Amplitude :=
  pick (both (Trie.isEmpty low) (Trie.isEmpty high)) Trie.empty (Trie.node absent low high)

theorem child_join (low high : Trie Amplitude) (b : Bool) : Trie.child b (join low high) = pick b high low :=
  pick_cases (fun t => Trie.child b t = pick b high low)
    (fun h => pick_cases (fun t => Trie.empty = t) (fun _ => (eq_empty (of_both h).2).symm) (fun _ => (eq_empty (of_both h).1).symm)) (fun _ => rfl)

/-- The trie whose part below each string of `n` bits is given. -/
noncomputable def tabulate (n : Nat) : (List Bool → Trie Amplitude) → Trie Amplitude :=
  @Nat.rec (fun _ => (List Bool → Trie Amplitude) → Trie Amplitude) (fun f => f [])
    (fun _ rest f => join (rest (fun s => f (false :: s))) (rest (fun s => f (true :: s)))) n

theorem find_tabulate (s : List Bool) : ∀ f, find absent s (tabulate (length s) f) = Trie.datum absent (f s) := by
  induction s with
  | nil => exact fun _ => rfl
  | cons b s ih =>
    intro f
    have step := congrArg (find absent s)
      (child_join (tabulate (length s) (fun r => f (false :: r))) (tabulate (length s) (fun r => f (true :: r))) b)
    cases b with
    | false => exact step.trans (ih (fun r => f (false :: r)))
    | true => exact step.trans (ih (fun r => f (true :: r)))

noncomputable def classLeaf (m : Nat) (w residues : List Nat) (j : Nat) (s : List Bool) : Trie Amplitude :=
  pick (inClass m w (item 0 residues j) s) (Trie.node (unknownAmplitude j s) Trie.empty Trie.empty) Trie.empty

noncomputable def freeTries (m : Nat) (w residues : List Nat) (j : Nat) : Trie Amplitude := tabulate (length w) (classLeaf m w residues j)

/-- State 1 has the unknowns of state 0. -/
noncomputable def mirroredTries (m : Nat) (w residues : List Nat) (j : Nat) : Trie Amplitude :=
  pick (Nat.beq j 1) (tabulate (length w) (fun s => classLeaf m w residues 0 (map not s))) (freeTries m w residues j)

/-- The real or imaginary part of a defect; on the diagonal of the identity, of the norm less 1. -/
structure Condition where
  pauli : List Letter
  row : Nat
  column : Nat
  imaginary : Bool

noncomputable def Condition.valid (n K d : Nat) (c : Condition) : Bool :=
  both (both (Nat.beq (length c.pauli) n) (Nat.ble (acted c.pauli + 1) d)) (both (Nat.ble (c.row + 1) K) (Nat.ble (c.column + 1) K))

noncomputable def Condition.pair (n : Nat) (tries : Nat → Trie Amplitude) (c : Condition) : Pair :=
  pick (both (Nat.beq c.row c.column) (Nat.beq (acted c.pauli) 0)) (excess [] n 1 (tries c.row)) (defect [] tries c.pauli c.row c.column)

noncomputable def Condition.fact (n : Nat) (tries : Nat → Trie Amplitude) (c : Condition) : Fact :=
  Fact.mk Relation.isZero (pick c.imaginary (Pair.im (Condition.pair n tries c)) (Pair.re (Condition.pair n tries c)))

noncomputable def conditionFacts (n : Nat) (tries : Nat → Trie Amplitude) (conditions : List Condition) : List Fact :=
  map (Condition.fact n tries) conditions

section
variable {R : Type} [OrderedRing R]

noncomputable def partOf (ψ : Nat → State R) (j : Nat) (s : List Bool) : R :=
  @List.rec Bool (fun _ => R) 0 (fun b rest _ => pick b (ψ j rest).im (ψ j rest).re) s

/-- The values that the states give the unknowns. -/
noncomputable def pointOf (n : Nat) (ψ : Nat → State R) : Nat → R := unlabel (n + 1) (partOf ψ)

theorem amplitude_unknown (ψ : Nat → State R) (j : Nat) (s : List Bool) : amplitude (pointOf (length s) ψ) 1 (unknownAmplitude j s) = ψ j s :=
  have part : ∀ b, (1 : R) * value (pointOf (length s) ψ) [Term.plus 1 [label j (b :: s)]] = partOf ψ j (b :: s) := fun b =>
    (one_mul _).trans ((add_zero _).trans ((mul_congr number_one (mul_one _)).trans ((one_mul _).trans (unlabel_label j (b :: s) (partOf ψ)))))
  complex_ext (part false) (part true)

theorem leaf_sound {m : Nat} {w residues : List Nat} {ψ : Nat → State R} (classes : InClasses m w residues ψ) {j : Nat} (row : j < length residues)
    (s : List Bool) (size : length s = length w) : ψ j s = amplitude (pointOf (length w) ψ) 1 (Trie.datum absent (classLeaf m w residues j s)) :=
  pick_cases (fun t => ψ j s = amplitude (pointOf (length w) ψ) 1 (Trie.datum absent t))
    (fun _ => (amplitude_unknown ψ j s).symm.trans (congrArg (fun n => amplitude (pointOf n ψ) 1 (unknownAmplitude j s)) size))
    (fun outside => (classes j row s size (Nat.ne_of_beq_eq_false outside)).trans (amplitude_absent _ _).symm)

theorem stores_tabulate {x : Nat → R} {n : Nat} {f : List Bool → Trie Amplitude} {φ : State R}
    (h : ∀ s, length s = n → φ s = amplitude x 1 (Trie.datum absent (f s))) : Stores x 1 n (tabulate n f) φ := by
  intro s size
  subst size
  exact (h s rfl).trans (congrArg (amplitude x 1) (find_tabulate s f).symm)

theorem conditions_hold {x : Nat → R} {n K d : Nat} {tries : Nat → Trie Amplitude} {ψ : Nat → State R} (code : IsCode n K d ψ)
    (stores : ∀ j, j < K → Stores x 1 n (tries j) (ψ j)) {conditions : List Condition} (valid : all (Condition.valid n K d) conditions = true) :
    Meets x (conditionFacts n tries conditions) :=
  have model : Model x 1 [] n K 1 tries ψ := ⟨forall_nil, (mul_congr (one_mul 1) number_one).trans (one_mul 1), stores⟩
  forall_map (p := fun f : Fact => Holds (eval x f.poly) f.relation) (fun c member =>
    have shape := of_both (of_both (of_all valid c member)).1
    have range := of_both (of_both (of_all valid c member)).2
    have size : length c.pauli = n := Nat.eq_of_beq_eq_true shape.1
    have row : c.row < K := Nat.le_of_ble_eq_true range.1
    have vanishes : scaled x ((1 : R) * 1) (Condition.pair n tries c) = 0 :=
      pick_cases (fun z => scaled x ((1 : R) * 1) z = 0) (fun _ => (model_excess model row).trans (sub_of_eq (code.1.1 c.row row)))
        (fun _ => defect_vanishes model size (code.2 c.pauli size (Nat.le_of_ble_eq_true shape.2)) row (Nat.le_of_ble_eq_true range.2))
    have parts := model_parts model vanishes
    pick_cases (fun p => eval x p = 0) (test := c.imaginary) (fun _ => parts.2) (fun _ => parts.1))

end

theorem no_code (m : Nat) (w residues : List Nat) (d : Nat) (conditions : List Condition)
    (valid : all (Condition.valid (length w) (length residues) d) conditions = true)
    (refuted : Contradictory (conditionFacts (length w) (freeTries m w residues) conditions)) :
    ∀ (R : Type) [OrderedRing R] (ψ : Nat → State R), ¬ IsSslpCode m w residues d ψ :=
  fun R _ ψ code => refuted R (pointOf (length w) ψ) (conditions_hold code.1 (fun _ row => stores_tabulate (leaf_sound code.2 row)) valid)

theorem no_complementary_code (m : Nat) (w residues : List Nat) (d : Nat) (conditions : List Condition)
    (valid : all (Condition.valid (length w) (length residues) d) conditions = true)
    (refuted : Contradictory (conditionFacts (length w) (mirroredTries m w residues) conditions)) :
    ∀ (R : Type) [OrderedRing R] (ψ : Nat → State R), ¬ (IsSslpCode m w residues d ψ ∧ Complementary (length w) ψ) :=
  fun R _ ψ code => refuted R (pointOf (length w) ψ) (conditions_hold code.1.1
    (fun j row => pick_cases (fun t => Stores (pointOf (length w) ψ) 1 (length w) t (ψ j))
      (fun second => stores_tabulate (fun s size => (congrArg (fun i => ψ i s) (Nat.eq_of_beq_eq_true second)).trans
        ((code.2 s size).trans (leaf_sound code.1.2 (first_state row) (map not s) ((length_map not s).trans size)))))
      (fun _ => stores_tabulate (leaf_sound code.1.2 row))) valid)

end Certify.Amplitudes
