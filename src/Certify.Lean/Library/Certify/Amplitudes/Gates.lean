import Certify.Amplitudes.Codes
/-! What a transversal diagonal gate does to a code. -/
namespace Certify.Amplitudes

/-- `a * b`, as `Pair.product` is `conj a * b`. -/
noncomputable def Kets.times (code : Kets) (a b : Amplitude) : Pair :=
  (Pair.product code.relations ⟨a.re, []⟩ b).add (Pair.product code.relations ⟨a.im, []⟩ b).timesI

noncomputable def Pair.total (f : Nat → Pair) (K : Nat) : Pair := K.rec .zero fun j rest => rest.add (f j)

/-- Each entry of `powers`, from 0 to `m`, is ω times the one before. The first and the last are 1. -/
noncomputable def checkPowers (code : Kets) (m : Nat) (ω : Amplitude) (powers : List Amplitude) : Bool :=
  let power := nth absent powers
  (power 0).same ⟨[.plus code.denominator []], []⟩ && (power m).same (power 0) &&
    allBelow (fun e => ((code.times (power e) ω).sub (code.times (power 0) (power (e + 1)))).isNil) m

noncomputable def checkImages (code : Kets) (m : Nat) (w : List Nat) (K : Nat) (matrix : List (List Amplitude))
    (powers : List Amplitude) : Bool :=
  0 < m && allStrings w.length fun s => allBelow (n := K) fun k => Pair.isNil <|
    (code.times (nth absent powers (subsetSum w s % m)) ((code.trie k).find absent s)).sub
      (.total (fun j => code.times ((matrix.getD j []).getD k absent) ((code.trie j).find absent s)) K)

variable {R : Type} [OrderedRing R] {x : Nat → R} {u : R}

theorem phases_of_classes {m : Nat} {w residues : List Nat} {ψ : Nat → State R} (classes : InClasses m w residues ψ) :
    GivesPhases m w residues ψ := fun ω root j row s size => by
  by_cases inside : subsetSum w s % m = residues.getD j 0 % m
  · rw [afterGate, ← toThe_mod root, inside, toThe_mod root]
  · simp [afterGate, classes j row s size inside]

private theorem scaled_times {code : Kets} (admits : Admits code x u) (a b : Amplitude) :
    scaled x (u * u) (code.times a b) = amplitude x u a * amplitude x u b := by
  simp [Kets.times, scaled_product admits.1, Complex.ext_iff, amplitude, value]

private theorem scaled_total (c : R) (f : Nat → Pair) (K : Nat) :
    scaled x c (.total f K) = ((List.range K).map fun j => scaled x c (f j)).sum := by
  have last (l : List (Complex R)) (a) : (l ++ [a]).sum = l.sum + a := by
    induction l with
    | nil => exact Ring.add_comm ..
    | cons b l ih => rw [List.cons_append, List.sum_cons, ih, List.sum_cons, Ring.add_assoc]
  induction K with
  | zero => exact scaled_zero c
  | succ K ih => rw [List.range_succ, List.map_append, List.map_singleton, last, ← ih, ← scaled_add]; rfl

private theorem scaled_same (c : R) {y z : Pair} (h : (y.sub z).isNil) : scaled x c y = scaled x c z := by
  have := scaled_isNil (x := x) c h
  rw [scaled_sub] at this
  grobner

theorem matrix_of_check (code : Kets) (m : Nat) (ω : Amplitude) (w : List Nat) (K : Nat)
    (matrix : List (List Amplitude)) (powers : List Amplitude) (cycle : checkPowers code m ω powers)
    (images : checkImages code m w K matrix powers) (admits : Admits code x u) :
    GivesMatrix m (amplitude x u ω) w K (fun j k => amplitude x u ((matrix.getD j []).getD k absent))
      (statesOf code x u) := by
  simp only [checkPowers, checkImages, Bool.and_eq_true, allBelow_iff, decide_eq_true_eq] at cycle images
  have first : amplitude x u (nth absent powers 0) = 1 := by
    rw [amplitude_same cycle.1.1]
    ext <;> simp [amplitude, value, monomial, admits.2]
  have power (e) (within : e ≤ m) : toThe (amplitude x u ω) e = amplitude x u (nth absent powers e) := by
    induction e with
    | zero => exact first.symm
    | succ e ih =>
      simpa [toThe, ih (by omega), scaled_times admits, first] using scaled_same (x := x) (u * u) (cycle.2 e within)
  have root : toThe (amplitude x u ω) m = 1 := by rw [power m m.le_refl, amplitude_same cycle.1.2, first]
  refine ⟨root, fun k column s size => ?_⟩
  rw [afterGate, ← toThe_mod root, power _ (Nat.le_of_lt (Nat.mod_lt _ images.1))]
  simpa only [scaled_total, scaled_times admits, statesOf_eq] using
    scaled_same (x := x) (u * u) (allBelow_iff.1 (of_allStrings images.2 s size) k column)

end Certify.Amplitudes
