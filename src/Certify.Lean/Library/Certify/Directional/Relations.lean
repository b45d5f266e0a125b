import Certify.Masks
/- The relations among the rows of a matrix: their dimension, and the rank that it gives. -/
namespace Certify.Directional

/-- The sum of the rows `i` of `h` with `f i`. -/
noncomputable def rowSum (h : Matrix) (f : Bits) : Bits := fun q => xorTo (fun i => f i && bits (nth [] h i) q) (length h)

/-- `f` picks rows of `h` that sum to zero. -/
def Relation (h : Matrix) (f : Bits) : Prop := Within (length h) f ∧ ∀ q, rowSum h f q = false

/-- The dimension of a linear space: clearing a coordinate that some member sets lowers it by one. -/
def HasDimension : Nat → (Bits → Prop) → Prop
  | 0, space => ∀ f, space f → ∀ p, f p = false
  | t + 1, space => ∃ p g, space g ∧ g p = true ∧ HasDimension t (fun f => space f ∧ f p = false)

def RelationsAtLeast (h : Matrix) (t : Nat) : Prop := ∃ exact, HasDimension exact (Relation h) ∧ t ≤ exact

def RelationsAtMost (h : Matrix) (t : Nat) : Prop := ∃ exact, HasDimension exact (Relation h) ∧ exact ≤ t

theorem relations_at_least_weaken {h : Matrix} {s t : Nat} (bound : RelationsAtLeast h s) (le : t ≤ s) : RelationsAtLeast h t :=
  Exists.elim bound (fun d found => ⟨d, found.1, Nat.le_trans le found.2⟩)

theorem relations_at_most_weaken {h : Matrix} {s t : Nat} (bound : RelationsAtMost h s) (le : s ≤ t) : RelationsAtMost h t :=
  Exists.elim bound (fun d found => ⟨d, found.1, Nat.le_trans found.2 le⟩)

/-- Two spaces whose members correspond, coordinate for coordinate, have one dimension. -/
theorem dimension_transport (same : Bits → Bits → Prop)
    (points : ∀ p, (∃ q, ∀ f g, same f g → f p = g q) ∨ ∀ f g, same f g → f p = false)
    (zeros : ∀ f g, same f g → (∀ p, f p = false) → ∀ q, g q = false) (t : Nat) :
    ∀ source target : Bits → Prop, (∀ f, source f → ∃ g, target g ∧ same f g) → (∀ g, target g → ∃ f, source f ∧ same f g) →
      HasDimension t source → HasDimension t target := by
  induction t with
  | zero => exact fun _ _ _ back none g member => Exists.elim (back g member) (fun f found => zeros f g found.2 (none f found.1))
  | succ t ih =>
    intro source target forth back dimension
    exact Exists.elim dimension (fun p rest => Exists.elim rest (fun f first => Exists.elim (forth f first.1) (fun g image =>
      or_elim (points p)
        (fun point => Exists.elim point (fun q agree => ⟨q, g, image.1, (agree f g image.2).symm.trans first.2.1,
          ih (fun a => source a ∧ a p = false) (fun b => target b ∧ b q = false)
            (fun a member => Exists.elim (forth a member.1) (fun b found => ⟨b, ⟨found.1, (agree a b found.2).symm.trans member.2⟩, found.2⟩))
            (fun b member => Exists.elim (back b member.1) (fun a found => ⟨a, ⟨found.1, (agree a b found.2).trans member.2⟩, found.2⟩))
            first.2.2⟩))
        (fun never => bool_absurd first.2.1 (never f g image.2)))))

theorem dimension_congr {t : Nat} {source target : Bits → Prop} (forth : ∀ f, source f → target f) (back : ∀ f, target f → source f) :
    HasDimension t source → HasDimension t target :=
  dimension_transport (fun f g => f = g) (fun p => Or.inl ⟨p, fun _ _ e => congrFun e p⟩) (fun _ _ e none q => (congrFun e q).symm.trans (none q))
    t source target (fun f member => ⟨f, forth f member, rfl⟩) (fun f member => ⟨f, back f member, rfl⟩)

/- Rank plus dimension is the number of rows -/

theorem rowSum_flip {h : Matrix} {i : Nat} (less : i < length h) (f : Bits) :
    rowSum h (add (unit i) f) = add (bits (nth [] h i)) (rowSum h f) :=
  funext (fun q =>
    have here : xorTo (fun j => Nat.beq j i && bits (nth [] h j) q) (length h) = bits (nth [] h i) q :=
      (xorTo_single (f := fun j => Nat.beq j i && bits (nth [] h j) q) less
        (fun j _ ne => congrArg (fun b : Bool => b && bits (nth [] h j) q) (beq_of_ne ne))).trans
        (congrArg (fun b : Bool => b && bits (nth [] h i) q) (Nat.beq_refl i))
    (xorTo_congr (fun j _ => xor_and (Nat.beq j i) (f j) (bits (nth [] h j) q))).trans
      ((xorTo_xor (fun j => Nat.beq j i && bits (nth [] h j) q) (fun j => f j && bits (nth [] h j) q) (length h)).trans (congr2 xor here rfl)))

theorem span_rowSum {h target : Matrix} {f : Bits} (rows : ∀ i, f i = true → Span target (bits (nth [] h i))) : Span target (rowSum h f) := by
  have each : ∀ n, Span target (fun q => xorTo (fun i => f i && bits (nth [] h i) q) n) := by
    intro n
    induction n with
    | zero => exact Span.nil
    | succ n ih =>
      have last : Span target (fun q => f n && bits (nth [] h n) q) := or_elim (bool_cases (f n))
        (fun no => span_of_eq (u := zero) (congrArg (fun (b : Bool) (q : Nat) => b && bits (nth [] h n) q) no.symm) Span.nil)
        (fun yes => span_of_eq (u := bits (nth [] h n)) (congrArg (fun (b : Bool) (q : Nat) => b && bits (nth [] h n) q) yes.symm) (rows n yes))
      exact span_add ih last
  exact each (length h)

def Subset (f keep : Bits) : Prop := ∀ i, f i = true → keep i = true

theorem subset_flip {f keep : Bits} {i : Nat} (kept : keep i = true) (subset : Subset f keep) : Subset (add (unit i) f) keep :=
  fun j yes => or_elim (eq_or_ne j i) (fun e => (congrArg keep e).trans kept) (fun ne => subset j ((add_unit_other f ne).symm.trans yes))

theorem within_unit {i n : Nat} (less : i < n) : Within n (unit i) :=
  fun _ past => beq_of_ne (fun e => Nat.ne_of_lt (Nat.lt_of_lt_of_le less past) e.symm)

/-- The rows of `basis` are kept rows of `h` from before row `n`. -/
def Drawn (h : Matrix) (keep : Bits) (n : Nat) (basis : Matrix) : Prop :=
  ∀ row, Mem row basis → ∃ i, i < n ∧ keep i = true ∧ nth [] h i = row

theorem rowSum_of_span {h basis : Matrix} {keep v : Bits} {n : Nat} (le : n ≤ length h) (drawn : Drawn h keep n basis) (s : Span basis v) :
    ∃ f, Within n f ∧ Subset f keep ∧ rowSum h f = v :=
  span_induction (fun u => ∃ f, Within n f ∧ Subset f keep ∧ rowSum h f = u)
    ⟨zero, fun _ _ => rfl, fun _ yes => bool_absurd yes rfl, funext (fun _ => xorTo_zero (fun _ _ => rfl))⟩
    (fun row _ m ih => Exists.elim (drawn row m) (fun i source => Exists.elim ih (fun f found =>
      ⟨add (unit i) f, within_add (within_unit source.1) found.1, subset_flip source.2.1 found.2.1,
        (rowSum_flip (Nat.lt_of_lt_of_le source.1 le) f).trans (congr2 add (congrArg bits source.2.2) found.2.2)⟩))) s

theorem kept_basis {h : Matrix} {keep : Bits} (free : ∀ f, Relation h f ∧ Subset f keep → ∀ p, f p = false) (n : Nat) : n ≤ length h →
    ∃ basis, length basis = weight n keep ∧ Independent basis ∧ Drawn h keep n basis ∧ ∀ i, i < n → keep i = true → Mem (nth [] h i) basis := by
  induction n with
  | zero => exact fun _ => ⟨[], rfl, True.intro, forall_nil, fun i less => absurd less (Nat.not_lt_zero i)⟩
  | succ n ih =>
    intro le
    refine Exists.elim (ih (Nat.le_of_succ_le le)) (fun basis found => ?_)
    have drawn : Drawn h keep (n + 1) basis :=
      fun row m => Exists.elim (found.2.2.1 row m) (fun i source => ⟨i, Nat.le_succ_of_le source.1, source.2⟩)
    have fresh : keep n = true → ¬ Span basis (bits (nth [] h n)) := fun kept s =>
      Exists.elim (rowSum_of_span (Nat.le_of_succ_le le) found.2.2.1 s) (fun f sum =>
        have vanishes : rowSum h (add (unit n) f) = zero := (rowSum_flip le f).trans ((congrArg (add (bits (nth [] h n))) sum.2.2).trans (add_self _))
        have within : Within (length h) (add (unit n) f) := within_add (within_unit le) (fun q past => sum.1 q (Nat.le_trans (Nat.le_of_succ_le le) past))
        have set : add (unit n) f n = true := congr2 xor (Nat.beq_refl n) (sum.1 n (Nat.le_refl n))
        bool_absurd set (free (add (unit n) f) ⟨⟨within, congrFun vanishes⟩, subset_flip kept sum.2.1⟩ n))
    exact or_elim (bool_cases (keep n))
      (fun no => ⟨basis, congr2 (fun (a : Nat) (b : Bool) => a + toNat b) found.1 no.symm, found.2.1, drawn, fun i less kept =>
        or_elim (lt_succ_cases less) (fun e => bool_absurd kept ((congrArg keep e).trans no)) (fun before => found.2.2.2 i before kept)⟩)
      (fun yes => ⟨nth [] h n :: basis, congr2 (fun (a : Nat) (b : Bool) => a + toNat b) found.1 yes.symm, ⟨fresh yes, found.2.1⟩,
        forall_cons (p := fun row => ∃ i, i < n + 1 ∧ keep i = true ∧ nth [] h i = row) ⟨n, Nat.lt_succ_self n, yes, rfl⟩ drawn, fun i less kept =>
        or_elim (lt_succ_cases less) (fun e => Or.inl (congrArg (nth [] h) e)) (fun before => Or.inr (found.2.2.2 i before kept))⟩)

/-- The kept rows span all the rows. -/
def Spanning (h : Matrix) (keep : Bits) : Prop :=
  ∀ target, (∀ i, i < length h → keep i = true → Span target (bits (nth [] h i))) → Spanned h target

theorem spanning_drop {h : Matrix} {keep g : Bits} {p : Nat} (spanning : Spanning h keep) (relation : Relation h g) (subset : Subset g keep)
    (set : g p = true) : Spanning h (add (unit p) keep) := by
  intro target rows
  have others : ∀ i, add (unit p) g i = true → Span target (bits (nth [] h i)) := fun i yes =>
    or_elim (eq_or_ne i p) (fun e => bool_absurd yes ((congrArg (add (unit p) g) e).trans (add_unit_self set)))
      (fun ne => have picked : g i = true := (add_unit_other g ne).symm.trans yes
        rows i (lt_of_within relation.1 picked) ((add_unit_other keep ne).trans (subset i picked)))
  have vanishes : rowSum h g = zero := funext relation.2
  have dropped : Span target (bits (nth [] h p)) :=
    span_of_eq ((rowSum_flip (lt_of_within relation.1 set) g).trans ((congrArg (add (bits (nth [] h p))) vanishes).trans (add_zero _))) (span_rowSum others)
  exact spanning target (fun i less kept => or_elim (eq_or_ne i p)
    (fun e => span_of_eq (congrArg (fun j => bits (nth [] h j)) e.symm) dropped) (fun ne => rows i less ((add_unit_other keep ne).trans kept)))

theorem rank_of_kept {h : Matrix} (t : Nat) : ∀ keep, Spanning h keep → HasDimension t (fun f => Relation h f ∧ Subset f keep) →
    ∃ r, HasRank h r ∧ r + t = weight (length h) keep := by
  induction t with
  | zero =>
    intro keep spanning free
    exact Exists.elim (kept_basis (h := h) (keep := keep) free (length h) (Nat.le_refl _)) (fun basis found =>
      have inside : Spanned basis h := fun row m => Exists.elim (found.2.2.1 row m) (fun i source => span_of_eq (congrArg bits source.2.2) (span_nth h i))
      have whole : Spanned h basis := spanning basis (fun i less kept => span_row (found.2.2.2 i less kept))
      ⟨length basis, ⟨basis, rfl, found.2.1, fun _ => Iff.intro (span_mono inside) (span_mono whole)⟩, found.1⟩)
  | succ t ih =>
    intro keep spanning dimension
    refine Exists.elim dimension (fun p rest => Exists.elim rest (fun g first => ?_))
    have kept : keep p = true := first.1.2 p first.2.1
    have forth : ∀ f, (Relation h f ∧ Subset f keep) ∧ f p = false → Relation h f ∧ Subset f (add (unit p) keep) := fun f member =>
      ⟨member.1.1, fun i yes => (add_unit_other keep (fun e => bool_absurd yes ((congrArg f e).trans member.2))).trans (member.1.2 i yes)⟩
    have back : ∀ f, Relation h f ∧ Subset f (add (unit p) keep) → (Relation h f ∧ Subset f keep) ∧ f p = false := fun f member =>
      ⟨⟨member.1, fun i yes => subset_flip kept (fun _ same => same) i (member.2 i yes)⟩,
        false_of_not_true (fun yes => bool_absurd (member.2 p yes) (add_unit_self kept))⟩
    exact Exists.elim (ih (add (unit p) keep) (spanning_drop spanning first.1.1 first.1.2 first.2.1) (dimension_congr forth back first.2.2))
      (fun r found => ⟨r, found.1, (congrArg Nat.succ found.2).trans (weight_clear (lt_of_within first.1.1.1 first.2.1) kept)⟩)

theorem rank_of_dimension {h : Matrix} {t : Nat} (dimension : HasDimension t (Relation h)) : ∃ r, HasRank h r ∧ r + t = length h :=
  have spanning : Spanning h (fun _ => true) :=
    fun target rows => forall_of_nth (p := fun row => Span target (bits row)) [] (fun i less => rows i less rfl)
  have same : HasDimension t (fun f => Relation h f ∧ Subset f (fun _ => true)) :=
    dimension_congr (fun _ relation => ⟨relation, fun _ _ => rfl⟩) (fun _ member => member.1) dimension
  Exists.elim (rank_of_kept t (fun _ => true) spanning same)
    (fun r found => ⟨r, found.1, found.2.trans ((sumTo_const 1 (length h)).trans (Nat.one_mul _))⟩)

theorem has_rank {h : Matrix} {r t : Nat} (dimension : HasDimension t (Relation h)) (sum : r + t = length h) : HasRank h r :=
  Exists.elim (rank_of_dimension dimension) (fun _ found => Eq.subst (motive := HasRank h) (Nat.add_right_cancel (found.2.trans sum.symm)) found.1)

/- Checking a basis -/

/-- Relations, each with its pivot first; and steps, each some columns and their sum with the row singled out first. -/
abbrev Basis : Type := Matrix × List (List Nat × List Nat)

noncomputable def checkSteps (columns : Matrix) (m : Nat) (steps : List (List Nat × List Nat)) : Nat → Bool :=
  @List.rec (List Nat × List Nat) (fun _ => Nat → Bool) (fun settled => allBelow (bit settled) m)
    (fun step _ next settled =>
      both (checkSum columns step.1 (nth 0 step.2 0 :: tail step.2)) (both (all (bit settled) (tail step.2))
        (next (toggle (nth 0 step.2 0) (fun s => s) settled))))
    steps

theorem of_checkSteps {columns : Matrix} {m : Nat} {f : Bits} (kernel : Kernel columns f) (steps : List (List Nat × List Nat)) :
    ∀ settled, checkSteps columns m steps settled = true → (∀ i, bit settled i = true → f i = false) → ∀ i, i < m → f i = false := by
  induction steps with
  | nil => exact fun settled ok clear i less => clear i (of_allBelow (p := bit settled) ok i less)
  | cons step steps ih =>
    intro settled ok clear
    have parts : checkSum columns step.1 (nth 0 step.2 0 :: tail step.2) = true ∧ _ := of_both ok
    have others : dot (tail step.2) f = false :=
      (dot_congr (v := zero) (fun q m => clear q (of_all (of_both parts.2).1 q m))).trans (dot_zero _)
    have row : f (nth 0 step.2 0) = false :=
      (eq_of_xor (dot_of_span (row := nth 0 step.2 0 :: tail step.2) kernel (span_of_eq (of_checkSum parts.1) (span_combine columns step.1)))).trans others
    have marked : bit (toggle (nth 0 step.2 0) (fun s => s) settled) = add (unit (nth 0 step.2 0)) (bit settled) :=
      Exists.elim (toggle_eq (nth 0 step.2 0) (fun s => s) settled) (fun _ found => (congrArg bit found.1).trans found.2)
    exact ih _ (of_both parts.2).2 (fun i yes => or_elim (eq_or_ne i (nth 0 step.2 0)) (fun e => (congrArg f e).trans row)
      (fun ne => clear i ((add_unit_other (bit settled) ne).symm.trans ((congrFun marked i).symm.trans yes))))

noncomputable def checkRelations (columns : Matrix) (m : Nat) (steps : List (List Nat × List Nat)) (relations : Matrix) : List Nat → Bool :=
  @List.rec (List Nat) (fun _ => List Nat → Bool) (fun pivots => checkSteps columns m steps (mask pivots))
    (fun relation _ next pivots =>
      both (both (checkFits m [relation]) (checkKernel columns relation))
        (both (both (bit (mask relation) (nth 0 relation 0)) (all (fun p => !bit (mask relation) p) pivots)) (next (nth 0 relation 0 :: pivots))))
    relations

def Solves (columns : Matrix) (m : Nat) (f : Bits) : Prop := Within m f ∧ Kernel columns f

theorem of_checkRelations {columns : Matrix} {m : Nat} {steps : List (List Nat × List Nat)} (relations : Matrix) : ∀ pivots,
    checkRelations columns m steps relations pivots = true →
    HasDimension (length relations) (fun f => Solves columns m f ∧ ∀ p, Mem p pivots → f p = false) := by
  induction relations with
  | nil =>
    exact fun pivots ok f member p => or_elim (Nat.lt_or_ge p m)
      (of_checkSteps member.1.2 steps (mask pivots) ok (fun i yes => member.2 i (mem_of_bits ((congrFun (bit_mask pivots) i).symm.trans yes))) p)
      (member.1.1 p)
  | cons relation relations ih =>
    intro pivots ok
    have parts : both (checkFits m [relation]) (checkKernel columns relation) = true ∧ _ := of_both ok
    have own := of_both (of_both parts.2).1
    have solves : Solves columns m (bits relation) :=
      ⟨within_bits (of_checkFits (of_both parts.1).1 relation (mem_head _ _)), of_checkKernel (of_both parts.1).2⟩
    have rest : HasDimension (length relations) (fun f => (Solves columns m f ∧ ∀ p, Mem p pivots → f p = false) ∧ f (nth 0 relation 0) = false) :=
      dimension_congr (source := fun f => Solves columns m f ∧ ∀ p, Mem p (nth 0 relation 0 :: pivots) → f p = false)
        (fun _ member => ⟨⟨member.1, fun p earlier => member.2 p (mem_tail _ earlier)⟩, member.2 _ (mem_head _ _)⟩)
        (fun f member => ⟨member.1.1, forall_cons (p := fun p => f p = false) member.2 member.1.2⟩) (ih _ (of_both parts.2).2)
    exact ⟨nth 0 relation 0, bits relation,
      ⟨solves, fun p earlier => (congrFun (bit_mask relation) p).symm.trans (of_not (of_all own.2 p earlier))⟩,
      (congrFun (bit_mask relation) _).symm.trans own.1, rest⟩

noncomputable def checkBasis (columns : Matrix) (m : Nat) (basis : Basis) : Bool := checkRelations columns m basis.2 basis.1 []

theorem of_checkBasis {columns : Matrix} {m : Nat} {basis : Basis} (ok : checkBasis columns m basis = true) :
    HasDimension (length basis.1) (Solves columns m) :=
  dimension_congr (source := fun f => Solves columns m f ∧ ∀ p, Mem p [] → f p = false)
    (fun _ member => member.1) (fun _ member => ⟨member, forall_nil⟩) (of_checkRelations basis.1 [] ok)

noncomputable def checkAnnihilator (h columns : Matrix) (basis : Basis) (t : Nat) : Bool :=
  both (both (Nat.beq (length basis.1) t) (checkFits (length h) columns)) (both (checkTransposes h columns) (checkBasis columns (length h) basis))

theorem of_checkAnnihilator {h : Matrix} (columns : Matrix) (basis : Basis) {t : Nat} (ok : checkAnnihilator h columns basis t = true) :
    HasDimension t (Relation h) :=
  have sizes := of_both (of_both ok).1
  have parts := of_both (of_both ok).2
  have column : ∀ f q, dot (nth [] columns q) f = rowSum h f q := fun f q =>
    (dot_eq_xorTo f (fits_nth (of_checkFits sizes.2) q)).trans
      (xorTo_congr (fun i _ => (and_swap _ (f i)).trans (congrArg (fun b : Bool => f i && b) (of_checkTransposes parts.1 i q))))
  Eq.subst (motive := fun d => HasDimension d (Relation h)) (Nat.eq_of_beq_eq_true sizes.1)
    (dimension_congr (source := Solves columns (length h))
      (fun f solves => ⟨solves.1, fun q => (column f q).symm.trans (kernel_nth solves.2 q)⟩)
      (fun f relation => ⟨relation.1, forall_of_nth (p := fun row => dot row f = false) [] (fun q _ => (column f q).trans (relation.2 q))⟩)
      (of_checkBasis parts.2))

end Certify.Directional
