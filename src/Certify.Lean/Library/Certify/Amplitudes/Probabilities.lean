import Certify.Amplitudes.Complex
import Certify.Amplitudes.Strings
import Certify.Amplitudes.Existence
/- Distance 2 from probabilities alone. X and Y meet no two listed strings, and the mean of Z needs no phase. -/
namespace Certify.Amplitudes

/-- The number of letters X and Y. -/
noncomputable def flips (p : List Letter) : Nat :=
  @List.rec Letter (fun _ => Nat) 0 (fun letter _ rest => @Letter.rec (fun _ => Nat) rest (Nat.succ rest) (Nat.succ rest) rest letter) p

theorem flips_le (p : List Letter) : flips p ≤ acted p := by
  induction p with
  | nil => exact Nat.le_refl 0
  | cons letter p ih =>
    cases letter with
    | I => exact ih
    | X => exact Nat.succ_le_succ ih
    | Y => exact Nat.succ_le_succ ih
    | Z => exact Nat.le_succ_of_le ih

theorem flips_identity (n : Nat) : flips (identity n) = 0 := by
  induction n with
  | zero => exact rfl
  | succ n ih => exact ih

noncomputable def avoidsBelow (rest : Nat → Trie Nat → Trie Nat → Bool) (f : Nat) (s t : Trie Nat) : Bool :=
  @Trie.rec Nat (fun _ => Bool) true (fun _ s0 s1 _ _ => @Trie.rec Nat (fun _ => Bool) true (fun _ t0 t1 _ _ =>
    both (both (rest f s0 t0) (rest f s1 t1)) (@Nat.rec (fun _ => Bool) true (fun g _ => both (rest g s0 t1) (rest g s1 t0)) f)) t) s

/-- `avoids n f s t`: no string of `s` differs from a string of `t` in exactly `f` places. -/
noncomputable def avoids (n : Nat) : Nat → Trie Nat → Trie Nat → Bool :=
  @Nat.rec (fun _ => Nat → Trie Nat → Trie Nat → Bool)
    (fun f s t => @Nat.rec (fun _ => Bool) (Trie.isEmpty s || Trie.isEmpty t) (fun _ _ => true) f) (fun _ rest => avoidsBelow rest) n

noncomputable def massBelow (letter : Letter) (rest : Bool → Trie Nat → Nat) (odd : Bool) (t : Trie Nat) : Nat :=
  @Trie.rec Nat (fun _ => Nat) (nat_lit 0) (fun _ t0 t1 _ _ =>
    Nat.add (rest odd t0) (@Letter.rec (fun _ => Nat) (rest odd t1) 0 0 (rest (not odd) t1) letter)) t

/-- For `p` made of I and Z: the total of the strings that it negates (if `odd`) or keeps. -/
noncomputable def mass (p : List Letter) : Bool → Trie Nat → Nat :=
  @List.rec Letter (fun _ => Bool → Trie Nat → Nat) (fun odd t => pick odd 0 (Trie.datum 0 t)) (fun letter _ rest => massBelow letter rest) p

noncomputable def Table.trie (t : Table) (j : Nat) : Trie Nat := trieOf 0 (length t.weights) (item [] t.states j)

noncomputable def sameMean (p : List Letter) (s t : Trie Nat) : Bool :=
  Nat.beq (Nat.add (mass p false s) (mass p true t)) (Nat.add (mass p true s) (mass p false t))

noncomputable def checkState (t : Table) (j : Nat) : Bool :=
  both
    (both (checkClass t.modulus t.weights (item 0 t.residues j) (length t.weights) (item [] t.states j))
      (both (Nat.beq (mass (identity (length t.weights)) false (Table.trie t j)) t.denominator)
        (Nat.beq (mass (identity (length t.weights)) true (Table.trie t j)) 0)))
    (allBelow (fun k => both (avoids (length t.weights) 1 (Table.trie t j) (Table.trie t k))
      (Nat.beq j k || avoids (length t.weights) 0 (Table.trie t j) (Table.trie t k))) (length t.residues))

noncomputable def checkMeans (t : Table) (p : List Letter) : Bool :=
  pick (Nat.beq (flips p) 0) (allBelow (fun j => sameMean p (Table.trie t j) (Table.trie t 0)) (length t.residues)) true

noncomputable def checkTable (t : Table) : Bool :=
  both (Nat.ble 1 t.denominator) (both (allBelow (checkState t) (length t.residues)) (allPaulis (length t.weights) 2 (checkMeans t)))

noncomputable def checkMirrored (t : Table) : Bool :=
  allStrings (length t.weights) (fun s => Nat.beq (find 0 s (Table.trie t 1)) (find 0 (map not s) (Table.trie t 0)))

theorem mirrored_of_check (t : Table) (h : checkMirrored t = true) : Mirrored t :=
  fun s size => (listed_eq_find 0 _ s _).trans
    ((Nat.eq_of_beq_eq_true (of_allStrings (length t.weights) _ h s size)).trans (listed_eq_find 0 _ (map not s) _).symm)

section
variable {R : Type} [OrderedRing R]

theorem zero_of_squares {a b : R} (h : a * a + b * b = 0) : a = 0 :=
  or_elim (square_cases a) (fun positive => absurd h (positive_ne_zero (positive_add positive (square_nonNegative b)))) (fun e => e)

theorem zero_of_weightless {c : R} (positive : OrderedRing.Positive c) {a : Complex R} (h : c * normSquared a = 0) : a = 0 :=
  have squares : a.re * a.re + a.im * a.im = 0 := cancel_positive positive h
  complex_ext (zero_of_squares squares) (zero_of_squares ((Ring.add_comm _ _).trans squares))

/-- The trie holds `c` times the probabilities of `ψ`. -/
def Weighs (c : R) (n : Nat) (t : Trie Nat) (ψ : State R) : Prop := ∀ s, length s = n → c * normSquared (ψ s) = number (find 0 s t)

theorem weighs_empty {c : R} (positive : OrderedRing.Positive c) {n : Nat} {ψ : State R} (h : Weighs c n Trie.empty ψ) : Vanishes n ψ :=
  fun s size => zero_of_weightless positive ((h s size).trans (congrArg number (find_empty 0 s)))

theorem weighs_half {c : R} {n : Nat} {t : Trie Nat} {ψ : State R} (h : Weighs c (n + 1) t ψ) (b : Bool) :
    Weighs c n (Trie.child b t) (half ψ b) := fun s size => h (b :: s) (congrArg Nat.succ size)

theorem element_avoided {c : R} (positive : OrderedRing.Positive c) (p : List Letter) : ∀ (s t : Trie Nat) (φ ψ : State R),
    Weighs c (length p) s φ → Weighs c (length p) t ψ → avoids (length p) (flips p) s t = true → element p φ ψ = 0 := by
  induction p with
  | nil =>
    intro s t φ ψ left right h
    have either : Trie.isEmpty s = true ∨ Trie.isEmpty t = true := or_cases h
    exact element_vanishing [] φ ψ (or_elim either
      (fun e => Or.inl (weighs_empty positive (Eq.subst (motive := fun r => Weighs c 0 r φ) (eq_empty e) left)))
      (fun e => Or.inr (weighs_empty positive (Eq.subst (motive := fun r => Weighs c 0 r ψ) (eq_empty e) right))))
  | cons letter p ih =>
    intro s t φ ψ
    cases s with
    | empty => exact fun left _ _ => element_vanishing (letter :: p) φ ψ (Or.inl (weighs_empty positive left))
    | node a s0 s1 =>
      cases t with
      | empty => exact fun _ right _ => element_vanishing (letter :: p) φ ψ (Or.inr (weighs_empty positive right))
      | node b t0 t1 =>
        intro left right
        have part : ∀ i k, avoids (length p) (flips p) (pick i s1 s0) (pick k t1 t0) = true → element p (half φ i) (half ψ k) = 0 :=
          fun i k => ih _ _ _ _ (weighs_half left i) (weighs_half right k)
        cases letter with
        | I => exact fun h => sum_vanishing (part false false (of_both (of_both h).1).1) (part true true (of_both (of_both h).1).2)
        | X => exact fun h => sum_vanishing (part false true (of_both (of_both h).2).1) (part true false (of_both (of_both h).2).2)
        | Y =>
          exact fun h => (congrArg timesI
            (difference_vanishing (part true false (of_both (of_both h).2).2) (part false true (of_both (of_both h).2).1))).trans timesI_zero
        | Z => exact fun h => difference_vanishing (part false false (of_both (of_both h).1).1) (part true true (of_both (of_both h).1).2)

/-- `c * z` is the real number `up - down`. -/
def IsMean (c : R) (z : Complex R) (up down : Nat) : Prop := c * z.re = signed up down ∧ z.im = 0

theorem mean_add {c : R} {y z : Complex R} {a b p q : Nat} (left : IsMean c y a b) (right : IsMean c z p q) :
    IsMean c (y + z) (Nat.add a p) (Nat.add b q) :=
  ⟨(Ring.mul_add c y.re z.re).trans ((add_congr left.1 right.1).trans (signed_add a b p q).symm), (add_congr left.2 right.2).trans (zero_add 0)⟩

theorem mean_neg {c : R} {z : Complex R} {a b : Nat} (h : IsMean c z a b) : IsMean c (-z) b a :=
  ⟨(mul_neg c z.re).trans ((neg_congr h.1).trans (signed_neg a b).symm), (neg_congr h.2).trans neg_zero⟩

theorem element_mean {c : R} (positive : OrderedRing.Positive c) (p : List Letter) : ∀ (t : Trie Nat) (ψ : State R),
    flips p = 0 → Weighs c (length p) t ψ → IsMean c (element p ψ ψ) (mass p false t) (mass p true t) := by
  induction p with
  | nil =>
    intro t ψ _ weighs
    have re : (conj (ψ []) * ψ []).re = normSquared (ψ []) := add_congr rfl ((neg_congr (neg_mul (ψ []).im (ψ []).im)).trans (neg_neg _))
    exact ⟨(mul_congr rfl re).trans ((weighs [] rfl).trans (signed_plus _).symm),
      (add_congr (Ring.mul_comm (ψ []).re (ψ []).im) (neg_mul (ψ []).im (ψ []).re)).trans (add_neg _)⟩
  | cons letter p ih =>
    intro t ψ
    cases t with
    | empty =>
      exact fun _ weighs => Eq.subst (motive := fun z => IsMean c z 0 0) (element_vanishing (letter :: p) ψ ψ (Or.inl (weighs_empty positive weighs))).symm
        ⟨(mul_zero c).trans (signed_plus 0).symm, rfl⟩
    | node a t0 t1 =>
      cases letter with
      | I => exact fun h weighs => mean_add (ih t0 _ h (weighs_half weighs false)) (ih t1 _ h (weighs_half weighs true))
      | X => exact fun h => absurd h (Nat.succ_ne_zero (flips p))
      | Y => exact fun h => absurd h (Nat.succ_ne_zero (flips p))
      | Z => exact fun h weighs => mean_add (ih t0 _ h (weighs_half weighs false)) (mean_neg (ih t1 _ h (weighs_half weighs true)))

theorem eq_of_means {c : R} (positive : OrderedRing.Positive c) {y z : Complex R} {a b p q : Nat} (left : IsMean c y a b) (right : IsMean c z p q)
    (h : Nat.add a q = Nat.add b p) : y = z :=
  have difference := mean_add left (mean_neg right)
  eq_of_sub (complex_ext (cancel_positive positive (difference.1.trans (sub_of_eq (congrArg number h)))) difference.2)

theorem code_of_table {t : Table} (h : checkTable t = true) {ψ : Nat → State R} (given : HasProbabilities t ψ) :
    IsSslpCode t.modulus t.weights t.residues 2 ψ := by
  have positive : OrderedRing.Positive (number t.denominator : R) := positive_of_ble (of_both h).1
  have states : ∀ j, j < length t.residues → checkState t j = true := of_allBelow (of_both (of_both h).2).1
  have weighs : ∀ j, j < length t.residues → ∀ p : List Letter, length p = length t.weights → Weighs (number t.denominator) (length p) (Table.trie t j) (ψ j) :=
    fun j row p size s same => (given j row s (same.trans size)).trans (congrArg number (listed_eq_find 0 _ s _))
  have avoided : ∀ j k, j < length t.residues → k < length t.residues → ∀ p f, length p = length t.weights → flips p = f →
      avoids (length t.weights) f (Table.trie t j) (Table.trie t k) = true → element p (ψ j) (ψ k) = 0 :=
    fun j k row column p f size count apart => element_avoided positive p _ _ _ _ (weighs j row p size) (weighs k column p size)
      ((congr2 (fun n g => avoids n g (Table.trie t j) (Table.trie t k)) size count).trans apart)
  have disjoint : ∀ p, length p = length t.weights → flips p = 0 → ∀ j k, j < length t.residues → k < length t.residues → ¬ j = k → element p (ψ j) (ψ k) = 0 :=
    fun p size count j k row column differ => or_elim (or_cases (of_both (of_allBelow (of_both (states j row)).2 k column)).2)
      (fun same => absurd (Nat.eq_of_beq_eq_true same) differ) (avoided j k row column p 0 size count)
  have unit : IsMean (number t.denominator : R) 1 t.denominator 0 := ⟨(mul_one _).trans (signed_plus _).symm, rfl⟩
  have norms : ∀ j, j < length t.residues → element (identity (length t.weights)) (ψ j) (ψ j) = 1 := fun j row =>
    have totals := of_both (of_both (of_both (states j row)).1).2
    eq_of_means positive (element_mean positive _ _ _ (flips_identity _) (weighs j row _ (length_identity _))) unit
      ((Nat.eq_of_beq_eq_true totals.1).trans ((Nat.zero_add t.denominator).symm.trans
        (congrArg (fun a : Nat => a + t.denominator) (Nat.eq_of_beq_eq_true totals.2).symm)))
  have diagonal : ∀ p, length p = length t.weights → acted p < 2 → flips p = 0 → Detects (length t.residues) ψ p := fun p size light count =>
    have means : allBelow (fun j => sameMean p (Table.trie t j) (Table.trie t 0)) (length t.residues) = true :=
      (congrArg (fun b => pick b (allBelow (fun j => sameMean p (Table.trie t j) (Table.trie t 0)) (length t.residues)) true) (beq_of_eq count).symm).trans
        (of_allPaulis _ 2 (checkMeans t) (of_both (of_both h).2).2 p size light)
    ⟨element p (ψ 0) (ψ 0), fun j row => eq_of_means positive (element_mean positive p _ _ count (weighs j row p size))
      (element_mean positive p _ _ count (weighs 0 (first_state row) p size)) (Nat.eq_of_beq_eq_true (of_allBelow means j row)), disjoint p size count⟩
  have flipping : ∀ p, length p = length t.weights → flips p = 1 → Detects (length t.residues) ψ p := fun p size count =>
    have vanishes : ∀ j k, j < length t.residues → k < length t.residues → element p (ψ j) (ψ k) = 0 :=
      fun j k row column => avoided j k row column p 1 size count (of_both (of_allBelow (of_both (states j row)).2 k column)).1
    ⟨0, fun j row => vanishes j j row row, fun j k row column _ => vanishes j k row column⟩
  have classes : InClasses t.modulus t.weights t.residues ψ := fun j row s size outside =>
    zero_of_weightless positive ((given j row s size).trans (congrArg number (unlisted 0 outside _ (of_both (of_both (states j row)).1).1)))
  exact ⟨⟨⟨norms, disjoint _ (length_identity _) (flips_identity _)⟩, fun p size light =>
    or_elim (lt_succ_cases (Nat.lt_of_le_of_lt (flips_le p) light)) (flipping p size)
      (fun less => diagonal p size light (Nat.eq_zero_of_le_zero (Nat.le_of_lt_succ less)))⟩, classes⟩

end

theorem codes_of_check (t : Table) (h : checkTable t = true) : GivesCodes t :=
  ⟨realisable t (of_both h).1, fun _ _ _ given => code_of_table h given⟩

theorem codes_of_checks (tables : List Table) (h : all checkTable tables = true) : ∀ t, Mem t tables → GivesCodes t :=
  fun t member => codes_of_check t (of_all h t member)

end Certify.Amplitudes
