import Certify.Amplitudes.Elements
/- Checks of a code given by its amplitudes. -/
namespace Certify.Amplitudes

noncomputable def Kets.trie (code : Kets) (j : Nat) : Trie Amplitude := trieOf absent code.qubits (item [] code.states j)

noncomputable def Kets.norm (code : Kets) : Nat := Nat.mul code.denominator code.denominator

/-- Row `j` of the matrix of `p` is that of a scalar. -/
noncomputable def checkRow (code : Kets) (K j : Nat) (p : List Letter) : Bool :=
  allBelow (fun k => Pair.isNil (defect code.relations (Kets.trie code) p j k)) K

noncomputable def checkOrthonormal (code : Kets) (K : Nat) : Bool :=
  allBelow (fun j => both (Pair.isNil (excess code.relations code.qubits (Kets.norm code) (Kets.trie code j))) (checkRow code K j (identity code.qubits))) K

/-- Every operator of weight below `d` passes the test. -/
def Passes (n d : Nat) (test : List Letter → Bool) : Prop := ∀ p, length p = n → acted p < d → test p = true

theorem passes_of_all (n d : Nat) (test : List Letter → Bool) (h : allPaulis n d test = true) : Passes n d test := of_allPaulis n d test h

/-- Splits a long check by the first letter. -/
theorem passes_of_letters {n d : Nat} {test : List Letter → Bool}
    (i : Passes n (d + 1) (fun p => test (Letter.I :: p))) (x : Passes n d (fun p => test (Letter.X :: p)))
    (y : Passes n d (fun p => test (Letter.Y :: p))) (z : Passes n d (fun p => test (Letter.Z :: p))) : Passes (n + 1) (d + 1) test := by
  apply forall_longer (p := fun p => acted p < d + 1 → test p = true)
  intro letter p size
  cases letter with
  | I => exact i p size
  | X => exact fun light => x p size (Nat.le_of_succ_le_succ light)
  | Y => exact fun light => y p size (Nat.le_of_succ_le_succ light)
  | Z => exact fun light => z p size (Nat.le_of_succ_le_succ light)

noncomputable def checkDetects (code : Kets) (K : Nat) (p : List Letter) : Bool := allBelow (fun j => checkRow code K j p) K

noncomputable def meanOf (code : Kets) (p : List Letter) : Pair := overlap code.relations p (Kets.trie code 0) (Kets.trie code 0)

noncomputable def checkPure (code : Kets) (p : List Letter) : Bool := pick (Nat.ble 1 (acted p)) (Pair.isNil (meanOf code p)) true

/-- `z` is not zero, since the real part of `z * inverse` is a positive integer. -/
noncomputable def checkInverse (relations : List (List Term)) (z : Pair) (inverse : Amplitude) : Bool :=
  Poly.isPositive (reduce relations (Poly.sub (Poly.mul (Poly.ofTerms inverse.re) (Pair.re z)) (Poly.mul (Poly.ofTerms inverse.im) (Pair.im z))))

noncomputable def checkFailure (code : Kets) (K d : Nat) (p : List Letter) (j k : Nat) (inverse : Amplitude) : Bool :=
  both (both (Nat.beq (length p) code.qubits) (Nat.ble (acted p) d))
    (both (both (Nat.ble (j + 1) K) (Nat.ble (k + 1) K)) (checkInverse code.relations (defect code.relations (Kets.trie code) p j k) inverse))

noncomputable def checkImpure (code : Kets) (d : Nat) (p : List Letter) (inverse : Amplitude) : Bool :=
  both (both (Nat.beq (length p) code.qubits) (Nat.ble (acted p) d)) (both (Nat.ble 1 (acted p)) (checkInverse code.relations (meanOf code p) inverse))

noncomputable def checkClasses (code : Kets) (m : Nat) (w residues : List Nat) : Bool :=
  allBelow (fun j => checkClass m w (item 0 residues j) code.qubits (item [] code.states j)) (length residues)

noncomputable def sameAmplitude (a b : Amplitude) : Bool :=
  both (Poly.same (Poly.ofTerms a.re) (Poly.ofTerms b.re)) (Poly.same (Poly.ofTerms a.im) (Poly.ofTerms b.im))

noncomputable def checkComplementary (code : Kets) : Bool :=
  allStrings code.qubits (fun s => sameAmplitude (find absent s (Kets.trie code 1)) (find absent (map not s) (Kets.trie code 0)))

section
variable {R : Type} [OrderedRing R] {x : Nat → R} {u : R}

theorem statesOf_eq (code : Kets) (j : Nat) (s : List Bool) : statesOf code x u j s = amplitude x u (find absent s (Kets.trie code j)) :=
  congrArg (amplitude x u) (listed_eq_find absent code.qubits s (item [] code.states j))

theorem model_of_kets {code : Kets} (K : Nat) (admits : Admits code x u) :
    Model x u code.relations code.qubits K (Kets.norm code) (Kets.trie code) (statesOf code x u) :=
  ⟨admits.1,
    (mul_congr rfl (number_mul code.denominator code.denominator)).trans ((mul_swap _ _ _ _).trans ((mul_congr admits.2 admits.2).trans (one_mul 1))),
    fun j _ s _ => statesOf_eq code j s⟩

theorem scalar_of_rows {code : Kets} {K : Nat} (admits : Admits code x u) {p : List Letter} (size : length p = code.qubits)
    (rows : ∀ j, j < K → checkRow code K j p = true) : ActsAsScalar K (statesOf code x u) p (element p (statesOf code x u 0) (statesOf code x u 0)) :=
  have model := model_of_kets K admits
  have vanishes : ∀ j k, j < K → k < K → scaled x (u * u) (defect code.relations (Kets.trie code) p j k) = 0 :=
    fun j k row column => scaled_isNil x _ (of_allBelow (rows j row) k column)
  ⟨fun j row => eq_of_sub ((model_diagonal model size row).symm.trans (vanishes j j row row)),
    fun j k row column differ => (model_offDiagonal model size row column differ).symm.trans (vanishes j k row column)⟩

theorem orthonormal_of_check (code : Kets) (K : Nat) (h : checkOrthonormal code K = true) (admits : Admits code x u) :
    Orthonormal code.qubits K (statesOf code x u) :=
  ⟨fun j row => eq_of_sub ((model_excess (model_of_kets K admits) row).symm.trans (scaled_isNil x _ (of_both (of_allBelow h j row)).1)),
    (scalar_of_rows admits (length_identity code.qubits) (fun j row => (of_both (of_allBelow h j row)).2)).2⟩

theorem code_of_checks (code : Kets) (K d : Nat) (orthonormal : checkOrthonormal code K = true) (passes : Passes code.qubits d (checkDetects code K))
    (admits : Admits code x u) : IsCode code.qubits K d (statesOf code x u) :=
  ⟨orthonormal_of_check code K orthonormal admits, fun p size light => ⟨_, scalar_of_rows admits size (of_allBelow (passes p size light))⟩⟩

theorem pure_of_check (code : Kets) (d : Nat) (passes : Passes code.qubits d (checkPure code)) (admits : Admits code x u) :
    IsPure code.qubits d (statesOf code x u 0) :=
  fun p size acts light => (model_element (model_of_kets 1 admits) size (Nat.zero_lt_succ 0) (Nat.zero_lt_succ 0)).trans
    (scaled_isNil x _ ((congrArg (fun b => pick b (Pair.isNil (meanOf code p)) true) (Nat.ble_eq_true_of_le acts).symm).trans (passes p size light)))

theorem code_weaken {n K d : Nat} {ψ : Nat → State R} (e : Nat) (h : Nat.ble e d = true) (code : IsCode n K d ψ) : IsCode n K e ψ :=
  ⟨code.1, fun p size light => code.2 p size (Nat.lt_of_lt_of_le light (Nat.le_of_ble_eq_true h))⟩

theorem inverse_sound {relations : List (List Term)} (roots : Roots x relations) {z : Pair} {inverse : Amplitude}
    (h : checkInverse relations z inverse = true) (parts : eval x (Pair.re z) = 0 ∧ eval x (Pair.im z) = 0) : False :=
  positive_ne_zero (eval_isPositive x h) ((eval_reduce _ roots).trans ((eval_sub x _ _).trans (sub_of_eq
    (((eval_mul x _ _).trans (mul_vanishing _ parts.1)).trans ((eval_mul x _ _).trans (mul_vanishing _ parts.2)).symm))))

theorem fails_of_check (code : Kets) (K d : Nat) (p : List Letter) (j k : Nat) (inverse : Amplitude)
    (h : checkFailure code K d p j k inverse = true) (admits : Admits code x u) : FailsAt code.qubits K d (statesOf code x u) :=
  have shape := of_both (of_both h).1
  have size : length p = code.qubits := Nat.eq_of_beq_eq_true shape.1
  have range := of_both (of_both (of_both h).2).1
  have model := model_of_kets K admits
  ⟨p, size, Nat.le_of_ble_eq_true shape.2, fun detects => inverse_sound admits.1 (of_both (of_both h).2).2
    (model_parts model (defect_vanishes model size detects (Nat.le_of_ble_eq_true range.1) (Nat.le_of_ble_eq_true range.2)))⟩

theorem impure_of_check (code : Kets) (d : Nat) (p : List Letter) (inverse : Amplitude)
    (h : checkImpure code d p inverse = true) (admits : Admits code x u) : ImpureAt code.qubits d (statesOf code x u 0) :=
  have shape := of_both (of_both h).1
  have size : length p = code.qubits := Nat.eq_of_beq_eq_true shape.1
  have model := model_of_kets 1 admits
  ⟨p, size, Nat.le_of_ble_eq_true (of_both (of_both h).2).1, Nat.le_of_ble_eq_true shape.2, fun vanishes =>
    inverse_sound admits.1 (of_both (of_both h).2).2
      (model_parts model ((model_element model size (Nat.zero_lt_succ 0) (Nat.zero_lt_succ 0)).symm.trans vanishes))⟩

theorem classes_of_check (code : Kets) (m : Nat) (w residues : List Nat) (h : checkClasses code m w residues = true) :
    InClasses m w residues (statesOf code x u) :=
  fun j row _ _ outside => (congrArg (amplitude x u) (unlisted absent outside _ (of_allBelow h j row))).trans (amplitude_absent x u)

theorem amplitude_same {a b : Amplitude} (h : sameAmplitude a b = true) : amplitude x u a = amplitude x u b :=
  have same : ∀ p q, Poly.same (Poly.ofTerms p) (Poly.ofTerms q) = true → u * value x p = u * value x q :=
    fun p q equal => mul_congr rfl ((eval_ofTerms x p).symm.trans ((eval_same x equal).trans (eval_ofTerms x q)))
  complex_ext (same a.re b.re (of_both h).1) (same a.im b.im (of_both h).2)

theorem complementary_of_check (code : Kets) (h : checkComplementary code = true) : Complementary code.qubits (statesOf code x u) :=
  fun s size => (statesOf_eq code 1 s).trans ((amplitude_same (of_allStrings code.qubits _ h s size)).trans (statesOf_eq code 0 (map not s)).symm)

end

end Certify.Amplitudes
