import Certify.Dimension
import Certify.Search.Syndrome
/- The bound of Brouwer and Zimmermann. A codeword is fixed by its bits on an information set. If all those with few such
bits are heavy or trivial, a light logical operator has many bits in each set, and the sets together ask for too many. -/
namespace Certify.Enumeration

/-- The first `width` bits are those of a sum of rows of `same`. -/
def Trivial (width : Nat) (same : Matrix) (v : Bits) : Prop := ∃ s, Span same s ∧ ∀ q, q < width → v q = s q

/-- What is asked: every vector of length `n` and weight at most `most` that passes the checks is trivial. -/
structure Goal where
  n : Nat
  checks : Matrix
  most : Nat
  width : Nat
  same : Matrix
  /-- Advice: for each light codeword, the rows of `same` that sum to it. -/
  stabilizers : Matrix

def Counterexample (g : Goal) (v : Bits) : Prop := (Within g.n v ∧ Kernel g.checks v) ∧ weight g.n v ≤ g.most ∧ ¬ Trivial g.width g.same v

/-- The sums of `rows`, kept as the search keeps syndromes: one multiplication adds a row, and one comparison bounds the weight. -/
def table (n : Nat) (rows transposed : Matrix) (moduli signs : List Nat) : Search.Problem :=
  { n := length rows, same := [], checks := transposed, budget := 0, columns := rows, degree := n, orbits := [], primes := [], inverses := [],
    moduli := moduli, signs := signs, base := 0 }

noncomputable def heaviest (g : Goal) (t : Search.Problem) : Nat := Nat.mul (Search.share t) g.most

noncomputable def checkTrivial (g : Goal) (t : Search.Problem) (chosen : List Nat) : Bool :=
  any (fun rows => allBelow (fun q => !xor (bit (addRows t.columns chosen 0) q) (bit (addRows g.same rows 0) q)) g.width) g.stabilizers

noncomputable def checkWord (g : Goal) (t : Search.Problem) (chosen : List Nat) (code : Nat) : Bool :=
  @Bool.rec (fun _ => Bool) true (checkTrivial g t chosen) (Nat.ble code (heaviest g t))

theorem weight_within {n : Nat} {v : Bits} (within : Within n v) (m : Nat) : weight m v ≤ weight n v :=
  Exists.elim (exists_support within) (fun row found => le_rewrite (congrArg (weight m) found.1.symm) found.2.1.symm (weight_bits m row))

theorem of_checkWord {g : Goal} {t : Search.Problem} (valid : Search.Encodable t) {chosen : List Nat}
    (ok : checkWord g t chosen (Search.encode t (bits chosen)) = true) : ¬ Counterexample g (syndrome t.checks (bits chosen)) := by
  intro bad
  have light : Nat.ble (Search.encode t (bits chosen)) (heaviest g t) = true := Nat.ble_eq_true_of_le
    (Nat.le_trans (Search.encode_le_weight t _) (Nat.mul_le_mul_left (Search.share t) (Nat.le_trans (weight_within bad.1.1 _) bad.2.1)))
  have sum : ∀ h rows, bit (addRows h rows 0) = combine h rows :=
    fun h rows => (bit_addRows h rows 0).trans ((congrArg (add (combine h rows)) bit_zero).trans (add_zero _))
  have listed : checkTrivial g t chosen = true := (congrArg (fun b => @Bool.rec (fun _ => Bool) true (checkTrivial g t chosen) b) light).symm.trans ok
  exact Exists.elim (of_any listed) (fun rows found => bad.2.2 ⟨combine g.same rows, span_combine _ _, fun q less =>
    (congrFun ((syndrome_bits valid.transposes chosen).trans (sum t.columns chosen).symm) q).trans
      ((eq_of_xor (of_not (of_allBelow found.2 q less))).trans (congrFun (sum g.same rows) q))⟩)

/-- Adding at most `budget` of the first `count` rows to the chosen ones gives no counterexample. -/
def Covered (g : Goal) (t : Search.Problem) (budget count : Nat) (chosen : List Nat) : Prop :=
  ∀ s, Within count s → weight count s ≤ budget → ¬ Counterexample g (syndrome t.checks (add (bits chosen) s))

theorem covered_none {g : Goal} {t : Search.Problem} {budget count : Nat} {chosen : List Nat} (empty : budget = 0 ∨ count = 0)
    (word : ¬ Counterexample g (syndrome t.checks (bits chosen))) : Covered g t budget count chosen := fun s within light =>
  have nothing : s = zero := within_ext within (fun _ _ => rfl) (fun q less => or_elim empty
    (fun e => false_of_not_true (fun yes => Nat.not_succ_le_zero 0 (Nat.le_trans (weight_pos less yes) (le_rewrite rfl e.symm light))))
    (fun e => absurd (le_rewrite rfl e.symm less) (Nat.not_lt_zero q)))
  Eq.subst (motive := fun u => ¬ Counterexample g (syndrome t.checks u)) ((congrArg (add (bits chosen)) nothing).trans (add_zero _)).symm word

theorem covered_step {g : Goal} {t : Search.Problem} (budget count : Nat) {chosen : List Nat} (taken : Covered g t budget count (count :: chosen))
    (passed : Covered g t (budget + 1) count chosen) : Covered g t (budget + 1) (count + 1) chosen := by
  intro s within light
  have shorten : ∀ u : Bits, u count = false → Within (count + 1) u → Within count u := fun u last rest q past =>
    or_elim (Nat.eq_or_lt_of_le past) (fun e => (congrArg u e.symm).trans last) (rest q)
  refine or_elim (bool_cases (s count)) (fun no => passed s (shorten s no within) (Nat.le_trans (Nat.le_add_right _ (toNat (s count))) light)) (fun yes => ?_)
  have same : add (bits (count :: chosen)) (add (unit count) s) = add (bits chosen) s :=
    (add_assoc (unit count) (bits chosen) _).trans ((add_left_comm _ _ _).trans (congrArg (add (bits chosen)) (add_cancel _ _)))
  exact Eq.subst (motive := fun u => ¬ Counterexample g (syndrome t.checks u)) same (taken _
    (shorten _ (add_unit_self yes) (within_add (u := unit count) (fun _ past => beq_of_ne (fun e => Nat.ne_of_lt past e.symm)) within))
    (Nat.le_trans (Nat.le_add_right _ (toNat (add (unit count) s count)))
      (Nat.le_of_succ_le_succ (le_rewrite (weight_clear (Nat.lt_succ_self count) yes) rfl light))))

noncomputable def enumerate (g : Goal) (t : Search.Problem) (budget : Nat) : List Nat → Nat → Nat → Bool :=
  @Nat.rec (fun _ => List Nat → Nat → Nat → Bool) (fun chosen code _ => checkWord g t chosen code)
    (fun _ deeper chosen code count => @Nat.rec (fun _ => Bool) (checkWord g t chosen code)
      (fun i rest => both (deeper (i :: chosen) (Search.advance t code i) i) rest) count)
    budget

theorem enumerate_sound {g : Goal} {t : Search.Problem} (valid : Search.Encodable t) (budget : Nat) :
    ∀ chosen count, enumerate g t budget chosen (Search.encode t (bits chosen)) count = true → Covered g t budget count chosen := by
  induction budget with
  | zero => exact fun _ _ ok => covered_none (Or.inl rfl) (of_checkWord valid ok)
  | succ budget deeper =>
    intro chosen count
    induction count with
    | zero => exact fun ok => covered_none (Or.inr rfl) (of_checkWord valid ok)
    | succ count ih =>
      intro ok
      have parts : enumerate g t budget (count :: chosen) (Search.advance t (Search.encode t (bits chosen)) count) count = true ∧
        enumerate g t (budget + 1) chosen (Search.encode t (bits chosen)) count = true := of_both ok
      exact covered_step budget count (deeper _ _ ((congrArg (fun code : Nat => enumerate g t budget (count :: chosen) code count)
        (Search.advance_encode valid (bits chosen) count)).symm.trans parts.1)) (ih parts.2)

noncomputable def codeOf (t : Search.Problem) (chosen : List Nat) : Nat :=
  @List.rec Nat (fun _ => Nat) (nat_lit 0) (fun i _ code => Search.advance t code i) chosen

theorem of_enumerate {g : Goal} {t : Search.Problem} {budget count : Nat} {chosen : List Nat} (valid : Search.Encodable t)
    (ok : enumerate g t budget chosen (codeOf t chosen) count = true) : Covered g t budget count chosen := by
  have same : ∀ l, codeOf t l = Search.encode t (bits l) := by
    intro l
    induction l with
    | nil => exact Search.encode_kernel (v := zero) (fun row _ => dot_zero row)
    | cons i l ih => exact (congrArg (fun code : Nat => Search.advance t code i) ih).trans (Search.advance_encode valid (bits l) i)
  exact enumerate_sound valid budget chosen count ((congrArg (fun code : Nat => enumerate g t budget chosen code count) (same chosen)).symm.trans ok)

/-- One part of the enumeration: the sums whose highest further row is one of `first`, ..., `last - 1`. -/
def Grows (g : Goal) (t : Search.Problem) (budget : Nat) (chosen : List Nat) (first last : Nat) : Prop :=
  Covered g t (budget + 1) first chosen → Covered g t (budget + 1) last chosen

noncomputable def checkRow (g : Goal) (t : Search.Problem) (budget : Nat) (chosen : List Nat) (first row : Nat) : Bool :=
  @Bool.rec (fun _ => Bool) true (enumerate g t budget (row :: chosen) (codeOf t (row :: chosen)) row) (Nat.ble first row)

theorem covered_fewer {g : Goal} {t : Search.Problem} {budget count fewer : Nat} {chosen : List Nat} (le : fewer ≤ count)
    (covered : Covered g t budget count chosen) : Covered g t budget fewer chosen :=
  fun s within light => covered s (fun q past => within q (Nat.le_trans le past)) (Nat.le_trans (weight_within within count) light)

theorem of_checkRows {g : Goal} {t : Search.Problem} {budget first last : Nat} {chosen : List Nat} (valid : Search.Encodable t)
    (ok : allBelow (checkRow g t budget chosen first) last = true) : Grows g t budget chosen first last := by
  intro start
  have each : ∀ row, row ≤ last → Covered g t (budget + 1) row chosen := by
    intro row
    induction row with
    | zero => exact fun _ => covered_fewer (Nat.zero_le first) start
    | succ row ih =>
      exact fun less => or_elim (Nat.lt_or_ge row first) (fun early => covered_fewer early start) (fun late =>
        covered_step budget row (of_enumerate valid ((congrArg (fun b => @Bool.rec (fun _ => Bool) true (enumerate g t budget (row :: chosen) (codeOf t (row :: chosen)) row) b)
          (Nat.ble_eq_true_of_le late)).symm.trans (of_allBelow ok row less))) (ih (Nat.le_of_succ_le less)))
  exact each last (Nat.le_refl last)

/-- How many of the listed columns the vector has. -/
def hits (v : Bits) : List Nat → Nat
  | [] => 0
  | q :: rest => hits v rest + toNat (v q)

/-- A counterexample has at least `needed` of the listed columns. -/
def Forces (g : Goal) (columns : List Nat) (needed : Nat) : Prop := ∀ v, Counterexample g v → needed ≤ hits v columns

theorem hits_eq (v : Bits) (columns : List Nat) : hits v columns = sumTo (fun i => toNat (v (nth 0 columns i))) (length columns) := by
  induction columns with
  | nil => exact rfl
  | cons q rest ih =>
    exact ((Nat.add_comm _ _).trans (congr2 (fun a b : Nat => a + b) (Nat.zero_add (toNat (v q))).symm (ih.trans (sumTo_congr (fun i _ =>
      congrArg (fun p : Nat => toNat (v p)) ((congrArg (nth 0 (q :: rest)) (Nat.add_comm 1 i)).trans (nth_succ 0 q rest i)).symm))))).trans
      ((sumTo_split (fun i => toNat (v (nth 0 (q :: rest) i))) 1 (length rest)).symm.trans (congrArg (sumTo _) (Nat.add_comm 1 (length rest))))

theorem no_rank : HasRank [] 0 := ⟨[], rfl, True.intro, fun _ => Iff.intro (fun s => s) (fun s => s)⟩

/-- The columns as unit vectors. -/
def singles (columns : List Nat) : Matrix := map (fun q => [q]) columns

theorem nth_singles (columns : List Nat) : ∀ j, j < length columns → nth [] (singles columns) j = [nth 0 columns j] := by
  induction columns with
  | nil => exact fun j less => absurd less (Nat.not_lt_zero j)
  | cons q rest ih =>
    intro j
    cases j with
    | zero => exact fun _ => rfl
    | succ j =>
      exact fun less => (nth_succ [] [q] (singles rest) j).trans
        ((ih j (Nat.le_of_succ_le_succ less)).trans (congrArg (fun p : Nat => [p]) (nth_succ 0 q rest j).symm))

/-- The rows are a basis of the codewords that is the identity on `columns`, so a codeword is the sum of the rows at its bits there. -/
theorem of_information_set (g : Goal) (t : Search.Problem) (depth : Nat) {columns : List Nat} {count : Nat} (valid : Search.Encodable t)
    (dual : DualBasis g.n [] g.checks t.columns (singles columns)) (covered : Covered g t depth count [])
    (ok : both (checkFits g.n g.checks) (both (Nat.beq (length t.columns) count) (Nat.beq (length columns) count)) = true) : Forces g columns (depth + 1) := by
  intro v bad
  have rows : length t.columns = count := Nat.eq_of_beq_eq_true (of_both (of_both ok).2).1
  have size : length columns = count := Nat.eq_of_beq_eq_true (of_both (of_both ok).2).2
  have inside : ∀ i, i < count → (!Nat.ble count i && v (nth 0 columns i)) = v (nth 0 columns i) :=
    fun i less => congrArg (fun b : Bool => !b && v (nth 0 columns i)) (ble_of_lt less)
  have within : Within count (fun i => !Nat.ble count i && v (nth 0 columns i)) :=
    fun i past => congrArg (fun b : Bool => !b && v (nth 0 columns i)) (Nat.ble_eq_true_of_le past)
  refine Nat.lt_of_not_le (fun few => Exists.elim (exists_support within) (fun chosen found => ?_))
  have read : ∀ j, j < count → ∀ u : Bits, dot (nth [] (singles columns) j) u = u (nth 0 columns j) :=
    fun j less u => (congrArg (fun row => dot row u) (nth_singles columns j (le_rewrite rfl size less))).trans (xor_false _)
  have agree : ∀ j, j < count → combine t.columns chosen (nth 0 columns j) = v (nth 0 columns j) := fun j less =>
    (dot_congr (v := Nat.beq j) (fun i m => ((read j less _).symm.trans
      (dual.paired i (le_rewrite rfl rows (found.2.2 i m)) j (le_rewrite rfl rows less))).trans (beq_comm i j))).trans ((congrFun found.1 j).trans (inside j less))
  have differs : ¬ ¬ Span [] (add (combine t.columns chosen) v) := fun outside =>
    not_all_even ⟨forall_nil, of_checkFits (of_both ok).1, forall_nil⟩ dual
      ⟨within_add (within_span dual.fits (span_combine _ _)) bad.1.1, kernel_add (kernel_of_span dual.passes (span_combine _ _)) bad.1.2, outside⟩
      (fun j less => (read j (le_rewrite rfl rows.symm less) _).trans
        ((congrArg (fun b => xor b (v (nth 0 columns j))) (agree j (le_rewrite rfl rows.symm less))).trans (xor_self _)))
  refine differs (fun s => covered _ within
    (le_rewrite ((weight_congr inside).trans ((hits_eq v columns).trans (congrArg (sumTo _) size)).symm) rfl few) (Eq.subst (motive := Counterexample g) ?_ bad))
  exact ((congrArg (syndrome t.checks) found.1.symm).trans ((syndrome_bits valid.transposes chosen).trans
    (eq_of_add (span_induction (h := []) (fun u => u = zero) rfl (fun _ _ m _ => False.elim m) s)))).symm

theorem forces_nil (g : Goal) : Forces g [] 0 := fun _ _ => Nat.le_refl 0

theorem forces_append {g : Goal} {a b : List Nat} {p q : Nat} (left : Forces g a p) (right : Forces g b q) : Forces g (append a b) (p + q) := by
  have sum : ∀ (v : Bits) (l : List Nat), hits v (append l b) = hits v l + hits v b := by
    intro v l
    induction l with
    | nil => exact (Nat.zero_add _).symm
    | cons c l ih => exact (congrArg (fun x : Nat => x + toNat (v c)) ih).trans (Nat.add_right_comm _ _ _)
  exact fun v bad => le_rewrite rfl (sum v a) (Nat.add_le_add (left v bad) (right v bad))

/-- No counterexample exists. -/
def Reached (g : Goal) : Prop := ∀ v, ¬ Counterexample g v

/-- A vector hits each of its columns `load` times, and more only where a column is listed more often than that. -/
theorem of_forces {g : Goal} {columns : List Nat} {needed : Nat} (forces : Forces g columns needed) (load : Nat)
    (ok : Nat.ble needed (load * g.most + sumTo (fun q => hits (unit q) columns - load) g.n) = false) : Reached g := by
  intro v bad
  have spread : ∀ l, hits v l ≤ sumTo (fun q => hits (unit q) l * toNat (v q)) g.n := by
    intro l
    induction l with
    | nil => exact Nat.zero_le _
    | cons c l ih =>
      have own : toNat (v c) ≤ sumTo (fun q => toNat (unit q c) * toNat (v q)) g.n := or_elim (Nat.lt_or_ge c g.n)
        (fun less => le_rewrite ((congrArg (fun b => toNat b * toNat (v c)) (Nat.beq_refl c)).trans (Nat.one_mul _)).symm rfl
          (le_sumTo (fun q => toNat (unit q c) * toNat (v q)) less))
        (fun past => le_rewrite (congrArg toNat (bad.1.1 c past)) rfl (Nat.zero_le _))
      exact le_rewrite rfl ((sumTo_congr (fun q _ => Nat.add_mul (hits (unit q) l) (toNat (unit q c)) (toNat (v q)))).trans (sumTo_add _ _ _)) (Nat.add_le_add ih own)
  have each : ∀ (times : Nat) (b : Bool), times * toNat b ≤ load * toNat b + (times - load) := by
    intro times b
    cases b with
    | false => exact le_rewrite (Nat.mul_zero times) rfl (Nat.zero_le _)
    | true =>
      exact le_rewrite (Nat.mul_one times) (congrArg (fun x : Nat => x + (times - load)) (Nat.mul_one load))
        (or_elim (Nat.le_total times load) (fun le => Nat.le_trans le (Nat.le_add_right _ _)) (fun ge => Nat.le_of_eq (Nat.add_sub_of_le ge).symm))
  exact Nat.not_le_of_gt (lt_of_ble_false ok) (Nat.le_trans (forces v bad) (Nat.le_trans (spread columns)
    (Nat.le_trans (sumTo_le (fun q _ => each (hits (unit q) columns) (v q)))
      (le_rewrite (sumTo_add (fun q => load * toNat (v q)) (fun q => hits (unit q) columns - load) g.n) rfl
        (Nat.add_le_add_right (le_rewrite (sumTo_mul load (fun q => toNat (v q)) g.n) rfl (Nat.mul_le_mul_left load bad.2.1)) _)))))

theorem pure_of_reached {n d : Nat} {same checks : Matrix} (code : IsCssCode n same checks) (most : Nat) (stabilizers : Matrix)
    (reached : Reached ⟨n, checks, most, n, same, stabilizers⟩) (enough : d ≤ most + 1) : PureDistanceAtLeast n same checks d :=
  fun v logical => Nat.le_trans enough (Nat.lt_of_not_le (fun light => reached v ⟨⟨logical.1, logical.2.1⟩, light, fun agrees =>
    Exists.elim agrees (fun _ found => logical.2.2 (span_of_eq (within_ext logical.1 (within_span code.1 found.1) found.2).symm found.1))⟩))

end Certify.Enumeration
