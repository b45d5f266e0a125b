import Certify.Amplitudes.Codes
/- What a transversal diagonal gate does to a code. -/
namespace Certify.Amplitudes

/-- `a * b`, as `product` is `conj a * b`. -/
noncomputable def plainProduct (relations : List (List Term)) (a b : Amplitude) : Pair :=
  Pair.add (product relations ⟨a.re, []⟩ b) (Pair.timesI (product relations ⟨a.im, []⟩ b))

noncomputable def pairTotal (f : Nat → Pair) (K : Nat) : Pair := @Nat.rec (fun _ => Pair) Pair.zero (fun j rest => Pair.add rest (f j)) K

/-- Each entry of `powers`, from 0 to `m`, is ω times the one before. The last is 1 again. -/
noncomputable def checkPowers (code : Kets) (m : Nat) (ω : Amplitude) (powers : List Amplitude) : Bool :=
  both (both (sameAmplitude (nth absent powers 0) ⟨[Term.plus code.denominator []], []⟩) (sameAmplitude (nth absent powers m) (nth absent powers 0)))
    (allBelow (fun e => Pair.isNil (Pair.sub (plainProduct code.relations (nth absent powers e) ω)
      (plainProduct code.relations (nth absent powers 0) (nth absent powers (e + 1))))) m)

noncomputable def checkImages (code : Kets) (m : Nat) (w : List Nat) (K : Nat) (matrix : List (List Amplitude)) (powers : List Amplitude) : Bool :=
  both (Nat.ble 1 m) (allStrings (length w) (fun s => allBelow (fun k => Pair.isNil (Pair.sub
    (plainProduct code.relations (nth absent powers (subsetSum w s % m)) (find absent s (Kets.trie code k)))
    (pairTotal (fun j => plainProduct code.relations (item absent (item [] matrix j) k) (find absent s (Kets.trie code j))) K))) K))

section
variable {R : Type} [OrderedRing R] {x : Nat → R} {u : R}

theorem toThe_add (ω : Complex R) (a b : Nat) : toThe ω (a + b) = toThe ω a * toThe ω b := by
  induction b with
  | zero => exact (mul_one (toThe ω a)).symm
  | succ b ih => exact (mul_congr ih (Eq.refl ω)).trans (complex_mul_assoc _ _ _)

theorem toThe_mod {ω : Complex R} {m : Nat} (root : toThe ω m = 1) (e : Nat) : toThe ω e = toThe ω (e % m) := by
  have whole : ∀ q : Nat, toThe ω (m * q) = 1 := by
    intro q
    induction q with
    | zero => exact rfl
    | succ q ih => exact (toThe_add ω (m * q) m).trans ((mul_congr ih root).trans (complex_one_mul 1))
  exact (congrArg (toThe ω) (Nat.div_add_mod e m).symm).trans ((toThe_add ω _ _).trans ((mul_congr (whole _) rfl).trans (complex_one_mul _)))

theorem phases_of_classes {m : Nat} {w residues : List Nat} {ψ : Nat → State R} (classes : InClasses m w residues ψ) : GivesPhases m w residues ψ :=
  fun ω root j row s size => or_elim (eq_or_ne (subsetSum w s % m) (item 0 residues j % m))
    (fun same => mul_congr ((toThe_mod root _).trans ((congrArg (toThe ω) same).trans (toThe_mod root _).symm)) (Eq.refl (ψ j s)))
    (fun outside => (mul_vanishing (toThe ω (subsetSum w s)) (classes j row s size outside)).trans (mul_vanishing _ (classes j row s size outside)).symm)

theorem scaled_plainProduct {relations : List (List Term)} (roots : Roots x relations) (a b : Amplitude) :
    amplitude x u a * amplitude x u b = scaled x (u * u) (plainProduct relations a b) :=
  have atoms : amplitude x u a * amplitude x u b =
      conj (amplitude x u ⟨a.re, []⟩) * amplitude x u b + timesI (conj (amplitude x u ⟨a.im, []⟩) * amplitude x u b) :=
    complex_ext
      (by_ring [u * value x a.re, u * value x a.im, u * value x b.re, u * value x b.im, u] (x0 * x2 + -(x1 * x3))
        (x0 * x2 + -(-(x4 * Formula.zero) * x3) + -(x1 * x3 + -(x4 * Formula.zero) * x2)) (by decide +kernel))
      (by_ring [u * value x a.re, u * value x a.im, u * value x b.re, u * value x b.im, u] (x0 * x3 + x1 * x2)
        (x0 * x3 + -(x4 * Formula.zero) * x2 + (x1 * x2 + -(-(x4 * Formula.zero) * x3))) (by decide +kernel))
  atoms.trans ((add_congr (scaled_product roots u _ b) ((congrArg timesI (scaled_product roots u _ b)).trans (scaled_timesI x _ _).symm)).trans
    (scaled_add x _ _ _).symm)

theorem scaled_total {f : Nat → Complex R} {g : Nat → Pair} (c : R) (each : ∀ j, f j = scaled x c (g j)) (K : Nat) : total f K = scaled x c (pairTotal g K) := by
  induction K with
  | zero => exact (scaled_zero x c).symm
  | succ K ih => exact (add_congr ih (each K)).trans (scaled_add x c (pairTotal g K) (g K)).symm

theorem scaled_same (c : R) {y z : Pair} (h : Pair.isNil (Pair.sub y z) = true) : scaled x c y = scaled x c z :=
  eq_of_sub ((scaled_sub x c y z).symm.trans (scaled_isNil x c h))

theorem powers_of_check {code : Kets} {m : Nat} {ω : Amplitude} {powers : List Amplitude} (h : checkPowers code m ω powers = true)
    (admits : Admits code x u) (e : Nat) : e ≤ m → toThe (amplitude x u ω) e = amplitude x u (nth absent powers e) := by
  have first : amplitude x u (nth absent powers 0) = 1 := (amplitude_same (of_both (of_both h).1).1).trans
    (complex_ext ((mul_congr (Eq.refl u) ((add_zero _).trans (mul_one (number code.denominator : R)))).trans admits.2) (mul_zero u))
  induction e with
  | zero => exact fun _ => first.symm
  | succ e ih =>
    intro within
    have step := scaled_same (x := x) (u * u) (of_allBelow (of_both h).2 e within)
    exact (mul_congr (ih (Nat.le_of_succ_le within)) (Eq.refl (amplitude x u ω))).trans ((scaled_plainProduct admits.1 _ ω).trans
      (step.trans ((scaled_plainProduct admits.1 _ _).symm.trans ((mul_congr first rfl).trans (complex_one_mul _)))))

theorem matrix_of_check (code : Kets) (m : Nat) (ω : Amplitude) (w : List Nat) (K : Nat) (matrix : List (List Amplitude)) (powers : List Amplitude)
    (cycle : checkPowers code m ω powers = true) (images : checkImages code m w K matrix powers = true) (admits : Admits code x u) :
    GivesMatrix m (amplitude x u ω) w K (fun j k => amplitude x u (item absent (item [] matrix j) k)) (statesOf code x u) :=
  have power := powers_of_check cycle admits
  have root : toThe (amplitude x u ω) m = 1 :=
    (power m (Nat.le_refl m)).trans ((amplitude_same (of_both (of_both cycle).1).2).trans (power 0 (Nat.zero_le m)).symm)
  ⟨root, fun k column s size =>
    have phase := (toThe_mod root (subsetSum w s)).trans (power _ (Nat.le_of_lt (Nat.mod_lt _ (Nat.le_of_ble_eq_true (of_both images).1))))
    have image := scaled_same (x := x) (u * u) (of_allBelow (of_allStrings _ _ (of_both images).2 s size) k column)
    (mul_congr phase (statesOf_eq code k s)).trans ((scaled_plainProduct admits.1 _ _).trans (image.trans
      (scaled_total (u * u) (fun j => (mul_congr rfl (statesOf_eq code j s)).trans (scaled_plainProduct admits.1 _ _)) K).symm))⟩

end

end Certify.Amplitudes
