import Certify.Masks
import Certify.Unique
/- Counting dimensions shows that a list of conjugate operators is complete: every logical operator meets one oddly. -/
namespace Certify

theorem separate {n : Nat} (h : Matrix) : ∀ x : List Nat, Within n (bits x) → (∀ row, Mem row h → Within n (bits row)) → ¬ Span h (bits x) →
    ∃ u : List Nat, Within n (bits u) ∧ Kernel h (bits u) ∧ dot x (bits u) = true := by
  induction h with
  | nil =>
    exact fun x within _ outside => Classical.byContradiction (fun absent => outside (span_of_eq (u := zero) (funext (fun q =>
      (false_of_not_true (fun yes : bits x q = true => absent ⟨[q], within_bits (forall_cons (p := fun p => p < n) (lt_of_within within yes) forall_nil),
        forall_nil, (dot_comm x [q]).trans ((xor_false _).trans yes)⟩)).symm)) Span.nil))
  | cons row rest ih =>
    intro x within narrow outside
    have others : ∀ other, Mem other rest → Within n (bits other) := fun other m => narrow other (mem_tail row m)
    have kernel : ∀ {u : Bits}, dot row u = false → Kernel rest u → Kernel (row :: rest) u :=
      fun {u} head tail => forall_cons (p := fun other => dot other u = false) head tail
    refine Exists.elim (ih x within others (fun s => outside (span_mono (spanned_tail row rest) s))) (fun u first => ?_)
    refine or_elim (bool_cases (dot row (bits u))) (fun no => ⟨u, first.1, kernel no first.2.1, first.2.2⟩) (fun odd => ?_)
    refine Exists.elim (ih (append row x) (Eq.subst (motive := Within n) (bits_append row x).symm (within_add (narrow row (mem_head row rest)) within)) others
      (fun s => outside (span_cancel (span_row (mem_head row rest)) (span_of_eq (bits_append row x) (span_mono (spanned_tail row rest) s))))) (fun w second => ?_)
    have value : dot x (bits w) = xor (dot row (bits w)) true :=
      (xor_cancel (dot row (bits w)) _).symm.trans (congrArg (xor (dot row (bits w))) ((dot_append row x _).symm.trans second.2.2))
    refine or_elim (bool_cases (dot row (bits w))) (fun no => ⟨w, second.1, kernel no second.2.1, value.trans (congrArg (fun b => xor b true) no)⟩) (fun yes => ?_)
    exact ⟨append u w, Eq.subst (motive := fun v => Within n v ∧ Kernel (row :: rest) v ∧ dot x v = true) (bits_append u w).symm
      ⟨within_add first.1 second.1, kernel ((dot_add row _ _).trans (congr2 xor odd yes)) (kernel_add first.2.1 second.2.1),
        (dot_add x _ _).trans (congr2 xor first.2.2 (value.trans (congrArg (fun b => xor b true) yes)))⟩⟩

noncomputable def units (n : Nat) : Matrix := @Nat.rec (fun _ => Matrix) [] (fun q rest => [q] :: rest) n

theorem units_span (n : Nat) : length (units n) = n ∧ ∀ q, q < n → Mem [q] (units n) := by
  induction n with
  | zero => exact ⟨rfl, fun q less => absurd less (Nat.not_lt_zero q)⟩
  | succ n ih =>
    exact ⟨congrArg Nat.succ ih.1, fun q less => or_elim (lt_succ_cases less) (fun e => Or.inl (congrArg (fun p : Nat => [p]) e)) (fun earlier => Or.inr (ih.2 q earlier))⟩

theorem span_units {n : Nat} {v : Bits} (within : Within n v) : Span (units n) v := by
  have rows : ∀ row : List Nat, (∀ q, Mem q row → q < n) → Span (units n) (bits row) := by
    intro row
    induction row with
    | nil => exact fun _ => Span.nil
    | cons q row ih =>
      exact fun fits => span_of_eq (bits_append [q] row).symm
        (Span.cons [q] _ ((units_span n).2 q (fits q (mem_head q row))) (ih (fun p m => fits p (mem_tail q m))))
  exact Exists.elim (exists_support within) (fun row found => span_of_eq found.1 (rows row found.2.2))

/-- Independent vectors of length `n`, all in the kernel of `checks`. -/
def KernelPart (n : Nat) (checks a : Matrix) : Prop := Independent a ∧ ∀ row, Mem row a → Within n (bits row) ∧ Kernel checks (bits row)

theorem kernelPart_cons {n : Nat} {checks a : Matrix} {x : List Nat} (part : KernelPart n checks a) (outside : ¬ Span a (bits x))
    (within : Within n (bits x)) (kernel : Kernel checks (bits x)) : KernelPart n checks (x :: a) :=
  ⟨⟨outside, part.1⟩, forall_cons (p := fun row => Within n (bits row) ∧ Kernel checks (bits row)) ⟨within, kernel⟩ part.2⟩

/-- Rank and nullity add up to at most `n`. -/
theorem nullity_le {n : Nat} (b : Matrix) : ∀ a, Independent b → (∀ row, Mem row b → Within n (bits row)) → KernelPart n b a → length a + length b ≤ n := by
  induction b with
  | nil => exact fun a _ _ part => le_rewrite rfl (units_span n).1.symm (independent_le (units n) a part.1 (fun row m => span_units (part.2 row m).1))
  | cons x b ih =>
    intro a independent narrow part
    have others : ∀ row, Mem row b → Within n (bits row) := fun row m => narrow row (mem_tail x m)
    refine Exists.elim (separate b x (narrow x (mem_head x b)) others independent.1) (fun u found => ?_)
    have outside : ¬ Span a (bits u) := fun s => bool_absurd found.2.2
      ((dot_comm x u).trans (dot_of_span (fun row m => (dot_comm row x).trans ((part.2 row m).2 x (mem_head x b))) s))
    exact le_rewrite (Nat.succ_add (length a) (length b)).symm rfl (ih (u :: a) independent.2 others
      (kernelPart_cons ⟨part.1, fun row m => ⟨(part.2 row m).1, fun other later => (part.2 row m).2 other (mem_tail x later)⟩⟩ outside found.1 found.2.1))

/-- Partner `i` meets conjugate `j` oddly just when `i = j`. -/
def Paired (partners conjugates : Matrix) : Prop :=
  ∀ i, i < length partners → ∀ j, j < length partners → dot (nth [] conjugates j) (bits (nth [] partners i)) = Nat.beq i j

noncomputable def checkPaired (partners conjugates : Matrix) : Bool :=
  allBelow (fun i => allBelow (fun j => !xor (overlap (nth [] conjugates j) (mask (nth [] partners i))) (Nat.beq i j)) (length partners)) (length partners)

theorem of_checkPaired {partners conjugates : Matrix} (ok : checkPaired partners conjugates = true) : Paired partners conjugates :=
  fun i first j second => (overlap_mask _ _).symm.trans (eq_of_xor (of_not (of_allBelow (of_allBelow ok i first) j second)))

/-- The conjugates commute with `same`; the partners pass the checks, and fill the dimensions that the two ranks leave. -/
structure DualBasis (n : Nat) (same checks partners conjugates : Matrix) : Prop where
  ranks : ∃ r s, HasRank same r ∧ HasRank checks s ∧ r + length partners + s = n
  fits : Fits n partners
  passes : Orthogonal partners checks
  commutes : Orthogonal conjugates same
  paired : Paired partners conjugates

theorem of_checkDualBasis {n r s : Nat} {same checks partners conjugates : Matrix} (first : HasRank same r) (second : HasRank checks s)
    (ok : both (both (Nat.beq (r + length partners + s) n) (checkFits n partners))
      (both (both (all (checkKernel checks) partners) (all (checkKernel same) conjugates)) (checkPaired partners conjugates)) = true) :
    DualBasis n same checks partners conjugates :=
  have sizes := of_both (of_both ok).1
  have products := of_both (of_both ok).2
  ⟨⟨r, s, first, second, Nat.eq_of_beq_eq_true sizes.1⟩, of_checkFits sizes.2, fun row m => of_checkKernel (of_all (of_both products.1).1 row m),
    fun row m => of_checkKernel (of_all (of_both products.1).2 row m), of_checkPaired products.2⟩

theorem orthogonal_nth {a b : Matrix} (orthogonal : Orthogonal a b) (i : Nat) : Kernel b (bits (nth [] a i)) :=
  forall_nth (p := fun row => Kernel b (bits row)) (fallback := []) (fun row _ => dot_zero row) orthogonal i

theorem not_all_even {n : Nat} {same checks partners conjugates : Matrix} (code : IsCssCode n same checks)
    (dual : DualBasis n same checks partners conjugates) {v : Bits} (logical : IsPureLogical n same checks v) :
    ¬ ∀ j, j < length partners → dot (nth [] conjugates j) v = false := by
  intro even
  refine Exists.elim dual.ranks (fun r more => Exists.elim more (fun s ranks => Exists.elim ranks.1 (fun a left => Exists.elim ranks.2.1 (fun b right => ?_))))
  refine Exists.elim (exists_support logical.1) (fun x support => ?_)
  have inSame : Spanned a same := fun _ m => (left.2.2 _).mp (span_row m)
  have inChecks : Spanned b checks := fun _ m => (right.2.2 _).mp (span_row m)
  have pass : ∀ {u : Bits}, Kernel checks u → Kernel b u := fun kernel row m => dot_of_span kernel (inChecks row m)
  have rowLogical : IsPureLogical n same checks (bits x) := Eq.subst (motive := IsPureLogical n same checks) support.1.symm logical
  have grow : ∀ i, i ≤ length partners → ∃ c, length c = r + 1 + i ∧ KernelPart n b c ∧
      ∀ j, i ≤ j → j < length partners → Kernel c (bits (nth [] conjugates j)) := by
    intro i
    induction i with
    | zero =>
      exact fun _ => ⟨x :: a, congrArg Nat.succ left.1,
        kernelPart_cons ⟨left.2.1, fun row m => ⟨within_span code.1 (inSame row m), pass (kernel_of_span code.2.2 (inSame row m))⟩⟩
          (fun inside => rowLogical.2.2 ((left.2.2 _).mp inside)) rowLogical.1 (pass rowLogical.2.1),
        fun j _ less => forall_cons (p := fun row => dot row (bits (nth [] conjugates j)) = false)
          ((dot_comm x _).trans ((congrArg (dot (nth [] conjugates j)) support.1).trans (even j less)))
          (fun row m => dot_of_span (orthogonal_nth dual.commutes j) (inSame row m))⟩
    | succ i ih =>
      exact fun less => Exists.elim (ih (Nat.le_of_succ_le less)) (fun c found => ⟨nth [] partners i :: c, congrArg Nat.succ found.1,
        kernelPart_cons found.2.1
          (fun inside => bool_absurd ((dual.paired i less i less).trans (Nat.beq_refl i))
            ((dot_comm _ _).trans (dot_of_span (found.2.2 i (Nat.le_refl i) less) inside)))
          (within_bits (fits_nth dual.fits i)) (pass (orthogonal_nth dual.passes i)),
        fun j after inside => forall_cons (p := fun row => dot row (bits (nth [] conjugates j)) = false)
          ((dot_comm _ _).trans ((dual.paired i less j inside).trans (beq_of_ne (Nat.ne_of_lt after)))) (found.2.2 j (Nat.le_of_succ_le after) inside)⟩)
  refine Exists.elim (grow _ (Nat.le_refl _)) (fun c found => Nat.not_succ_le_self n (le_rewrite ?_ rfl
    (nullity_le b c right.2.1 (fun row m => within_span code.2.1 (inChecks row m)) found.2.1)))
  exact ((congr2 (fun p q : Nat => p + q) (found.1.trans (Nat.add_right_comm r 1 _)) right.1).trans
    ((Nat.add_right_comm _ 1 s).trans (congrArg Nat.succ ranks.2.2))).symm

end Certify
