import Certify.Dimension
/- When no qubit is in more than two checks, the checks are the vertices of a graph and the qubits its edges. A logical
operator is then a cycle that meets some conjugate oddly, and distances in the graph bound its length. -/
namespace Certify.Paths

/-- Across an edge, `level` grows by at most 1. Its second argument counts the edges of the conjugate passed, modulo 2. -/
def Gentle (n : Nat) (ends : Matrix) (conjugate : List Nat) (level : Nat → Bool → Nat) : Prop :=
  ∀ e, e < n → ∀ x, bits (nth [] ends e) x = true →
    ∃ y, add (bits (nth [] ends e)) (unit x) = unit y ∧ ∀ odd, level x (xor (bits conjugate e) odd) ≤ level y odd + 1

/-- Every cycle that meets the conjugate oddly has at least `d` edges. -/
def Long (n : Nat) (graph : Matrix) (conjugate : List Nat) (d : Nat) : Prop :=
  ∀ v, Within n v → Kernel graph v → dot conjugate v = true → d ≤ weight n v

/-- Some levels show that an odd closed walk from `source` has at least `d` edges. -/
def Far (n : Nat) (ends : Matrix) (conjugate : List Nat) (d source : Nat) : Prop :=
  ∃ level, Gentle n ends conjugate level ∧ level source false = 0 ∧ d ≤ level source true

theorem odd_overlap {n : Nat} {row : List Nat} {v : Bits} (within : Within n v) (odd : dot row v = true) : ∃ e, bits row e = true ∧ v e = true :=
  Exists.elim (exists_support within) (fun support found => Classical.byContradiction (fun absent =>
    bool_absurd odd ((congrArg (dot row) found.1.symm).trans ((dot_comm row support).trans
      ((dot_eq_xorTo (bits row) found.2.2).trans (xorTo_zero (fun e _ => false_of_not_true (fun yes =>
        absent ⟨e, and_right yes, (congrFun found.1 e).symm.trans (and_left yes)⟩))))))))

/-- Takes the last edge off a walk from `source` to `x`. -/
theorem retreat {n e x source : Nat} {graph ends : Matrix} {conjugate : List Nat} {level : Nat → Bool → Nat} {v : Bits}
    (transposes : Transposes graph ends) (gentle : Gentle n ends conjugate level) (within : Within n v)
    (walk : syndrome graph v = add (unit x) (unit source)) (used : v e = true) (touches : bits (nth [] ends e) x = true) :
    ∃ u y, (Within n u ∧ weight n u + 1 = weight n v) ∧ syndrome graph u = add (unit y) (unit source) ∧
      level x (dot conjugate v) ≤ level y (dot conjugate u) + 1 :=
  have less := lt_of_within within used
  have moved : syndrome graph (add (unit e) v) = add (bits (nth [] ends e)) (syndrome graph v) :=
    funext (fun i => (dot_add _ _ _).trans (congrArg (fun b => xor b (syndrome graph v i)) ((dot_unit _ e).trans (transposes i e).symm)))
  have parity : xor (bits conjugate e) (dot conjugate (add (unit e) v)) = dot conjugate v :=
    (congrArg (xor (bits conjugate e)) ((dot_add _ _ _).trans (congrArg (fun b => xor b (dot conjugate v)) (dot_unit conjugate e)))).trans (xor_cancel _ _)
  Exists.elim (gentle e less x touches) (fun y found => ⟨add (unit e) v, y,
    ⟨within_add (u := unit e) (fun _ past => beq_of_ne (fun same => Nat.ne_of_lt (Nat.lt_of_lt_of_le less past) same.symm)) within, weight_clear less used⟩,
    moved.trans ((congrArg (add (bits (nth [] ends e))) walk).trans ((add_assoc _ _ _).symm.trans (congrArg (fun s => add s (unit source)) found.1))),
    le_rewrite (congrArg (level x) parity.symm) rfl (found.2 _)⟩)

theorem level_le {n source w : Nat} {graph ends : Matrix} {conjugate : List Nat} {level : Nat → Bool → Nat} (transposes : Transposes graph ends)
    (gentle : Gentle n ends conjugate level) (start : level source false = 0) (long : Long n graph conjugate w) (bound : Nat) :
    ∀ v x, Within n v → weight n v < bound → weight n v < w → syndrome graph v = add (unit x) (unit source) → level x (dot conjugate v) ≤ weight n v := by
  induction bound with
  | zero => exact fun _ _ _ less => absurd less (Nat.not_lt_zero _)
  | succ bound ih =>
    intro v x within less short walk
    refine or_elim (eq_or_ne x source) (fun closed => ?_) (fun ne => ?_)
    · have kernel : Kernel graph v := forall_of_nth (p := fun row => dot row v = false) [] (fun i _ =>
        (congrFun walk i).trans ((congrArg (fun y : Nat => xor (Nat.beq i y) (Nat.beq i source)) closed).trans (xor_self _)))
      exact le_rewrite ((congr2 level closed (false_of_not_true (fun odd => Nat.not_le_of_gt short (long v within kernel odd)))).trans start) rfl (Nat.zero_le _)
    · have edge : ∃ e, bits (nth [] graph x) e = true ∧ v e = true := odd_overlap within ((congrFun walk x).trans (congr2 xor (Nat.beq_refl x) (beq_of_ne ne)))
      exact Exists.elim edge (fun e found => Exists.elim (retreat transposes gentle within walk found.2 ((transposes x e).trans found.1))
        (fun u more => Exists.elim more (fun y back => Nat.le_trans back.2.2 (le_rewrite rfl back.1.2.symm (Nat.succ_le_succ
          (ih u y back.1.1 (le_rewrite back.1.2 rfl (Nat.le_of_lt_succ less)) (le_rewrite back.1.2 rfl (Nat.le_of_lt short)) back.2.1))))))

/-- An odd cycle has an edge of the conjugate, and so passes through a source. -/
theorem of_sources {n d : Nat} {graph ends : Matrix} {conjugate sources : List Nat} (transposes : Transposes graph ends)
    (far : ∀ source, Mem source sources → Far n ends conjugate d source) (ok : all (fun e => any (entry ends e) sources) conjugate = true) :
    Long n graph conjugate d := by
  have each : ∀ w, w ≤ d → Long n graph conjugate w := by
    intro w
    induction w with
    | zero => exact fun _ _ _ _ _ => Nat.zero_le _
    | succ w ih =>
      intro less v within kernel odd
      have long := ih (Nat.le_of_succ_le less)
      refine Nat.lt_of_le_of_ne (long v within kernel odd) (fun same => ?_)
      refine Exists.elim (of_dot odd) (fun e edge => Exists.elim (of_any (of_all ok e edge.1)) (fun source near => Exists.elim (far source near.1) (fun level found => ?_)))
      refine Exists.elim (retreat (x := source) (source := source) transposes found.1 within
        (funext (fun i => (kernel_nth kernel i).trans (xor_self (Nat.beq i source)).symm)) edge.2 ((entry_eq ends e source).symm.trans near.2))
        (fun u more => Exists.elim more (fun y back => ?_))
      have short : weight n u < w := Nat.le_of_eq (back.1.2.trans same.symm)
      exact Nat.not_le_of_gt less (Nat.le_trans found.2.2 (le_rewrite (congrArg (level source) odd.symm) rfl (Nat.le_trans back.2.2
        (Nat.le_trans (Nat.succ_le_succ (level_le transposes found.1 found.2.1 long w u y back.1.1 short short back.2.1)) short))))
  exact each d (Nat.le_refl d)

/-- The level of vertex `x` is a digit of one of two numbers. -/
noncomputable def digit (base table x : Nat) : Nat := Nat.mod (Nat.div table (power base x)) base

noncomputable def levels (base even odd x : Nat) (parity : Bool) : Nat := @Bool.rec (fun _ => Nat) (digit base even x) (digit base odd x) parity

noncomputable def near (a b : Nat) : Bool := both (Nat.ble a (Nat.succ b)) (Nat.ble b (Nat.succ a))

noncomputable def checkEnds (base even odd a b : Nat) (crossing : Bool) : Bool :=
  @Bool.rec (fun _ => Bool) (both (near (digit base even a) (digit base even b)) (near (digit base odd a) (digit base odd b)))
    (both (near (digit base even a) (digit base odd b)) (near (digit base odd a) (digit base even b))) crossing

theorem of_checkEnds {base even odd a b : Nat} {crossing : Bool} : checkEnds base even odd a b crossing = true → ∀ parity,
    levels base even odd a (xor crossing parity) ≤ levels base even odd b parity + 1 ∧
    levels base even odd b (xor crossing parity) ≤ levels base even odd a parity + 1 := by
  have split : ∀ {p q r s : Nat}, both (near p q) (near r s) = true → (p ≤ q + 1 ∧ q ≤ p + 1) ∧ (r ≤ s + 1 ∧ s ≤ r + 1) := fun ok =>
    ⟨⟨Nat.le_of_ble_eq_true (of_both (of_both ok).1).1, Nat.le_of_ble_eq_true (of_both (of_both ok).1).2⟩,
      Nat.le_of_ble_eq_true (of_both (of_both ok).2).1, Nat.le_of_ble_eq_true (of_both (of_both ok).2).2⟩
  cases crossing with
  | false =>
    intro ok parity
    have le := split (p := digit base even a) (q := digit base even b) (r := digit base odd a) (s := digit base odd b) ok
    cases parity with
    | false => exact le.1
    | true => exact le.2
  | true =>
    intro ok parity
    have le := split (p := digit base even a) (q := digit base odd b) (r := digit base odd a) (s := digit base even b) ok
    cases parity with
    | false => exact ⟨le.2.1, le.1.2⟩
    | true => exact ⟨le.1.1, le.2.2⟩

/-- Every column has two ones or none. -/
def IsGraph (ends : Matrix) : Prop := ∀ e, nth [] ends e = [] ∨ ∃ a b, nth [] ends e = [a, b]

theorem of_checkGraph {ends : Matrix} (ok : all (fun column => Nat.beq (length column) 0 || Nat.beq (length column) 2) ends = true) : IsGraph ends :=
  have shape : ∀ column : List Nat, (Nat.beq (length column) 0 || Nat.beq (length column) 2) = true → column = [] ∨ ∃ a b, column = [a, b] :=
    fun column => match column with
      | [] => fun _ => Or.inl rfl
      | [_] => fun h => bool_absurd h rfl
      | [a, b] => fun _ => Or.inr ⟨a, b, rfl⟩
      | _ :: _ :: _ :: _ => fun h => bool_absurd h rfl
  forall_nth (p := fun column : List Nat => column = [] ∨ ∃ a b, column = [a, b]) (Or.inl rfl) (fun column m => shape column (of_all ok column m))

noncomputable def firstEnd (ends : Matrix) (e : Nat) : Nat := nth 0 (nth [] ends e) 0
noncomputable def secondEnd (ends : Matrix) (e : Nat) : Nat := nth 0 (nth [] ends e) 1

noncomputable def checkFar (n : Nat) (ends : Matrix) (conjugate : List Nat) (d base source even odd : Nat) : Bool :=
  both (both (Nat.beq (digit base even source) 0) (Nat.ble d (digit base odd source)))
    (allBelow (fun e => checkEnds base even odd (firstEnd ends e) (secondEnd ends e) (bit (mask conjugate) e)) n)

theorem of_checkFar {n d source : Nat} {ends : Matrix} {conjugate : List Nat} (base even odd : Nat) (graph : IsGraph ends)
    (ok : checkFar n ends conjugate d base source even odd = true) : Far n ends conjugate d source := by
  refine ⟨levels base even odd, ?_, Nat.eq_of_beq_eq_true (of_both (of_both ok).1).1, Nat.le_of_ble_eq_true (of_both (of_both ok).1).2⟩
  intro e less x touches
  refine or_elim (graph e) (fun empty => bool_absurd touches (congrArg (fun column => bits column x) empty))
    (fun more => Exists.elim more (fun a rest => Exists.elim rest (fun b column => ?_)))
  have steps := of_checkEnds (base := base) (even := even) (odd := odd) (a := a) (b := b) (crossing := bits conjugate e)
    ((congr2 (fun (l : List Nat) (c : Bool) => checkEnds base even odd (nth 0 l 0) (nth 0 l 1) c) column (congrFun (bit_mask conjugate) e)).symm.trans
      (of_allBelow (of_both ok).2 e less))
  have sum : bits (nth [] ends e) = add (unit a) (unit b) := (congrArg bits column).trans (congrArg (add (unit a)) (add_zero (unit b)))
  have either : x = a ∨ (x = b ∨ False) := Eq.subst (motive := fun l => Mem x l) column (mem_of_bits touches)
  exact or_elim either
    (fun here => ⟨b, (congr2 add sum (congrArg unit here)).trans ((add_comm _ _).trans (add_cancel _ _)),
      fun parity => le_rewrite (congrArg (fun y : Nat => levels base even odd y (xor (bits conjugate e) parity)) here) rfl (steps parity).1⟩)
    (fun other => or_elim other (fun here => ⟨a, (congr2 add (sum.trans (add_comm _ _)) (congrArg unit here)).trans ((add_comm _ _).trans (add_cancel _ _)),
      fun parity => le_rewrite (congrArg (fun y : Nat => levels base even odd y (xor (bits conjugate e) parity)) here) rfl (steps parity).2⟩) False.elim)

theorem no_sources (n : Nat) (ends : Matrix) (conjugate : List Nat) (d : Nat) : ∀ source, Mem source [] → Far n ends conjugate d source := forall_nil

theorem add_source {n d source : Nat} {ends : Matrix} {conjugate rest : List Nat} (far : Far n ends conjugate d source)
    (others : ∀ source, Mem source rest → Far n ends conjugate d source) : ∀ other, Mem other (source :: rest) → Far n ends conjugate d other :=
  forall_cons (p := Far n ends conjugate d) far others

def AllLong (n : Nat) (graph conjugates : Matrix) (d count : Nat) : Prop := ∀ j, j < count → Long n graph (nth [] conjugates j) d

theorem no_conjugates (n : Nat) (graph conjugates : Matrix) (d : Nat) : AllLong n graph conjugates d 0 := fun j less => absurd less (Nat.not_lt_zero j)

theorem add_conjugate {n d : Nat} {graph conjugates : Matrix} (count : Nat) (earlier : AllLong n graph conjugates d count)
    (long : Long n graph (nth [] conjugates count) d) : AllLong n graph conjugates d (count + 1) :=
  fun j less => or_elim (lt_succ_cases less) (fun e => Eq.subst (motive := fun i => Long n graph (nth [] conjugates i) d) e.symm long) (earlier j)

/-- The graph is the checks and one more vertex, their sum, where the qubits that are in a single check end. -/
theorem of_paths {n d count : Nat} {same checks partners conjugates : Matrix} {boundary : List Nat} (code : IsCssCode n same checks)
    (dual : DualBasis n same checks partners conjugates) (long : AllLong n (append checks [boundary]) conjugates d count) (rows : List Nat)
    (ok : both (Nat.ble (length partners) count) (checkSum checks rows boundary) = true) : PureDistanceAtLeast n same checks d :=
  fun v logical => Nat.le_of_not_lt (fun light => not_all_even code dual logical (fun j less => false_of_not_true (fun odd =>
    Nat.not_le_of_gt light (long j (Nat.lt_of_lt_of_le less (Nat.le_of_ble_eq_true (of_both ok).1)) v logical.1
      (forall_append (p := fun row => dot row v = false) logical.2.1 (forall_cons (p := fun row => dot row v = false)
        (dot_of_span logical.2.1 (span_of_eq (of_checkSum (of_both ok).2) (span_combine checks rows))) forall_nil)) odd))))

end Certify.Paths
