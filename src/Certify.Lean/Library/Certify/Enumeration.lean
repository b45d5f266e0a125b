import Certify.Dimension
import Certify.Search.Syndrome
/-! The bound of Brouwer and Zimmermann. A codeword is fixed by its bits on an information set. If all those with few
such bits are heavy or trivial, a light logical operator has many bits in each set, and the sets together ask for too
many. -/
namespace Certify.Enumeration

/-- The first `width` bits are those of a sum of rows of `same`. -/
def Trivial (width : Nat) (same : Matrix) (v : Bits) : Prop := ∃ s, Span same s ∧ ∀ q < width, v q = s q

/-- What is asked: every vector of length `n` and weight at most `most` that passes the checks is trivial. -/
structure Goal where
  n : Nat
  checks : Matrix
  (most width : Nat)
  same : Matrix
  /-- Advice: for each light codeword, the rows of `same` that sum to it. -/
  stabilizers : Matrix

/-- A vector that refutes the goal. -/
structure Counterexample (g : Goal) (v : Bits) : Prop where
  within : Within g.n v
  kernel : Kernel g.checks v
  light : weight g.n v ≤ g.most
  outside : ¬ Trivial g.width g.same v

variable {g : Goal} {t : Search.Problem} {budget count : Nat} {chosen columns : List Nat}

/-- The sums of `rows`, kept as the search keeps syndromes: one multiplication adds a row, and one comparison bounds the
weight. -/
def table (n : Nat) (rows transposed : Matrix) (moduli signs : List Nat) : Search.Problem :=
  { n := rows.length, same := [], checks := transposed, budget := 0, columns := rows, degree := n, orbits := [],
    primes := [], inverses := [], moduli, signs, base := 0 }

private noncomputable def heaviest (g : Goal) (t : Search.Problem) : Nat := Nat.mul (Search.share t) g.most

private noncomputable def checkTrivial (g : Goal) (t : Search.Problem) (chosen : List Nat) : Bool :=
  any (fun rows => Nat.beq (sumRows t.columns chosen % 2 ^ g.width) (sumRows g.same rows % 2 ^ g.width)) g.stabilizers

private noncomputable def checkWord (g : Goal) (t : Search.Problem) (chosen : List Nat) (code : Nat) : Bool :=
  Bool.rec true (checkTrivial g t chosen) (Nat.ble code (heaviest g t))

/-- Adding at most `budget` of the first `count` rows to the chosen ones gives no counterexample. -/
def Covered (g : Goal) (t : Search.Problem) (budget count : Nat) (chosen : List Nat) : Prop :=
  ∀ s, Within count s → weight count s ≤ budget → ¬ Counterexample g (syndrome t.checks (add (bits chosen) s))

private theorem of_checkWord (valid : Search.Encodable t) (empty : budget = 0 ∨ count = 0)
    (ok : checkWord g t chosen (Search.encode t (bits chosen)) = true) : Covered g t budget count chosen := by
  intro s within few bad
  rw [eq_zero_of_weight within (by rcases empty with rfl | rfl; exact Nat.le_zero.mp few; rfl), add_zero] at bad
  have light : Search.encode t (bits chosen) ≤ heaviest g t := Nat.le_trans (Search.encode_le_weight ..)
    (Nat.mul_le_mul_left _ (Nat.le_trans (weight_within bad.within _) bad.light))
  simp [checkWord, Nat.ble_eq_true_of_le light, checkTrivial] at ok
  obtain ⟨rows, -, same⟩ := ok
  refine bad.outside ⟨_, span_combine _ rows, fun q less => ?_⟩
  rw [syndrome_bits valid.transposes, ← bit_sumRows, ← bit_sumRows, bit_eq]
  simpa [less] using congrArg (·.testBit q) same

theorem covered_step (budget count : Nat) (taken : Covered g t budget count (count :: chosen))
    (passed : Covered g t (budget + 1) count chosen) : Covered g t (budget + 1) (count + 1) chosen := by
  intro s within light
  have shorten {u : Bits} (last : u count = false) (rest : Within (count + 1) u) : Within count u :=
    fun q past => (Nat.eq_or_lt_of_le past).elim (· ▸ last) (rest q)
  have less := Nat.lt_succ_self count
  cases last : s count
  · exact passed s (shorten last within) (Nat.le_trans (weight_within within _) light)
  · have cleared := within_add (within_unit less) within
    have := weight_within cleared count
    have := weight_clear less last
    simpa [add_left_comm] using taken _ (shorten (by simp [last]) cleared)
      (by simp only [Nat.succ_eq_add_one] at *; omega)

private noncomputable def enumerate (g : Goal) (t : Search.Problem) (budget : Nat) : List Nat → Nat → Nat → Bool :=
  Nat.rec (fun chosen code _ => checkWord g t chosen code)
    (fun _ deeper chosen code count => Nat.rec (checkWord g t chosen code)
      (fun i rest => both (deeper (i :: chosen) (Search.advance t code i) i) rest) count)
    budget

private noncomputable def codeOf (t : Search.Problem) (chosen : List Nat) : Nat :=
  List.rec (nat_lit 0) (fun i _ code => Search.advance t code i) chosen

theorem of_enumerate (valid : Search.Encodable t) (ok : enumerate g t budget chosen (codeOf t chosen) count = true) :
    Covered g t budget count chosen := by
  have same (l : List Nat) : codeOf t l = Search.encode t (bits l) := by
    induction l with
    | nil => exact Search.encode_kernel (kernel_zero _)
    | cons i l ih => rw [bits_cons, ← Search.advance_encode valid, ← ih]; rfl
  induction budget generalizing chosen count with
  | zero => exact of_checkWord valid (.inl rfl) (same _ ▸ ok)
  | succ budget deeper =>
    induction count with
    | zero => exact of_checkWord valid (.inr rfl) (same _ ▸ ok)
    | succ count ih => exact covered_step budget count (deeper (of_both ok).1) (ih (of_both ok).2)

/-- One part of the enumeration: the sums whose highest further row is one of `first`, ..., `last - 1`. -/
def Grows (g : Goal) (t : Search.Problem) (budget : Nat) (chosen : List Nat) (first last : Nat) : Prop :=
  Covered g t (budget + 1) first chosen → Covered g t (budget + 1) last chosen

theorem of_checkRows {first last : Nat} (valid : Search.Encodable t)
    (ok : allBelow (fun row => Bool.rec true (enumerate g t budget (row :: chosen) (codeOf t (row :: chosen)) row)
      (Nat.ble first row)) last = true) : Grows g t budget chosen first last := by
  intro start
  have early {row : Nat} (le : row ≤ first) : Covered g t (budget + 1) row chosen := fun s within light =>
    start s (fun q past => within q (Nat.le_trans le past)) (Nat.le_trans (weight_within within _) light)
  induction last with
  | zero => exact early (Nat.zero_le _)
  | succ row ih =>
    refine (Nat.lt_or_ge row first).elim early fun late => covered_step _ _ (of_enumerate valid ?_) (ih (of_both ok).2)
    simpa [Nat.ble_eq_true_of_le late] using (of_both ok).1

/-- A counterexample has at least `needed` of the listed columns. -/
def Forces (g : Goal) (columns : List Nat) (needed : Nat) : Prop := ∀ v, Counterexample g v → needed ≤ columns.countP v

theorem no_rank : HasRank [] 0 := ⟨[], rfl, trivial, fun _ => .rfl⟩

/-- The columns as unit vectors. -/
def singles (columns : List Nat) : Matrix := columns.map ([·])

/-- The rows are a basis of the codewords that is the identity on `columns`, so a codeword is the sum of the rows at its
bits there. -/
theorem of_information_set (g : Goal) (t : Search.Problem) (depth : Nat) (valid : Search.Encodable t)
    (dual : DualBasis g.n [] g.checks t.columns (singles columns)) (covered : Covered g t depth count [])
    (ok : both (checkFits g.n g.checks) (both (Nat.beq t.columns.length count) (Nat.beq columns.length count)) = true) :
    Forces g columns (depth + 1) := by
  simp at ok
  obtain ⟨fits, rfl, size⟩ := ok
  refine fun v bad => Nat.lt_of_not_le fun few => ?_
  rw [countP_eq_weight 0, size] at few
  obtain ⟨chosen, picked, -, inside⟩ := exists_support (within_low t.columns.length fun i => v (nth 0 columns i))
  have sum : combine t.columns chosen = v := eq_of_add <| eq_zero_of_span <|
    dual.span nofun (narrow_of_fits fits) nofun (within_add (narrow_span dual.narrow (span_combine ..)) bad.within)
      (kernel_add (kernel_of_span dual.passes (span_combine ..)) bad.kernel) fun j less => by
        rw [dot_add, dual.paired.dot_combine inside less, picked, low_apply _ less]
        simp [nth_eq, singles, size, less, dot]
  exact covered _ (within_low _ _) (Nat.le_trans (Nat.le_of_eq (weight_congr fun _ less => low_apply _ less)) few)
    (by rwa [bits_nil, zero_add, ← picked, syndrome_bits valid.transposes, sum])

theorem forces_nil (g : Goal) : Forces g [] 0 := fun _ _ => Nat.le_refl 0

theorem forces_append {a b : List Nat} {p q : Nat} (left : Forces g a p) (right : Forces g b q) :
    Forces g (a ++ b) (p + q) := fun v bad => List.countP_append ▸ Nat.add_le_add (left v bad) (right v bad)

/-- No counterexample exists. -/
def Reached (g : Goal) : Prop := ∀ v, ¬ Counterexample g v

/-- A vector hits each of its columns `load` times, and more only where a column is listed more often than that. -/
theorem of_forces {needed : Nat} (forces : Forces g columns needed) (load : Nat)
    (ok : Nat.ble needed (load * g.most + sumTo (fun q => howMany (Nat.beq q) columns - load) g.n) = false) :
    Reached g := by
  intro v bad
  have spread (l : List Nat) : l.countP v ≤ sumTo (fun q => howMany (Nat.beq q) l * (v q).toNat) g.n := by
    induction l with
    | nil => exact Nat.zero_le _
    | cons c l ih =>
      simp only [howMany_eq, List.countP_cons, Nat.add_mul, sumTo_add] at ih ⊢
      refine Nat.add_le_add ih ?_
      split
      · exact Nat.le_trans (by simp [*]) (le_sumTo (q := c) _ (lt_of_within bad.within ‹_›))
      · exact Nat.zero_le _
  refine Bool.eq_false_iff.mp ok (Nat.ble_eq_true_of_le ?_)
  calc needed ≤ _ := Nat.le_trans (forces v bad) (spread columns)
    _ ≤ sumTo (fun q => load * (v q).toNat + (howMany (Nat.beq q) columns - load)) g.n :=
      sumTo_le fun q _ => by cases v q <;> simp; omega
    _ ≤ _ := by rw [sumTo_add, sumTo_mul]; exact Nat.add_le_add_right (Nat.mul_le_mul_left _ bad.light) _

theorem pure_of_reached {n d : Nat} {same checks : Matrix} (code : IsCssCode n same checks) (most : Nat)
    (stabilizers : Matrix) (reached : Reached ⟨n, checks, most, n, same, stabilizers⟩) (enough : d ≤ most + 1) :
    PureDistanceAtLeast n same checks d :=
  fun v ⟨within, kernel, outside⟩ => Nat.le_trans enough <| Nat.lt_of_not_le fun light => reached v
    ⟨within, kernel, light, fun ⟨_, s, agree⟩ => outside (within_ext within (within_span code.1 s) agree ▸ s)⟩

end Certify.Enumeration
