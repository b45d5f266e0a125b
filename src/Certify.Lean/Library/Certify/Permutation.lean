import Certify.Masks
/- Permutations of the columns carry logical operators to logical operators of the same weight. -/
namespace Certify

noncomputable def image (images : List Nat) (q : Nat) : Nat := nth 0 images q

/-- Bit `q` is the bit of `v` at `f q`. -/
def pull (n : Nat) (f : Nat → Nat) (v : Bits) : Bits := fun q => !Nat.ble n q && v (f q)

theorem pull_apply {n q : Nat} (f : Nat → Nat) (v : Bits) (less : q < n) : pull n f v q = v (f q) :=
  congrArg (fun b : Bool => !b && v (f q)) (ble_of_lt less)

theorem within_pull (n : Nat) (f : Nat → Nat) (v : Bits) : Within n (pull n f v) :=
  fun q past => congrArg (fun b : Bool => !b && v (f q)) (Nat.ble_eq_true_of_le past)

/-- `f` and `g` are inverse permutations of 0, ..., n - 1. -/
def Inverse (n : Nat) (f g : Nat → Nat) : Prop := ∀ q, q < n → (f q < n ∧ g (f q) = q) ∧ (g q < n ∧ f (g q) = q)

theorem inverse_beq {n p q : Nat} {f g : Nat → Nat} (inverse : Inverse n f g) (first : p < n) (second : q < n) :
    Nat.beq (g q) p = Nat.beq q (f p) :=
  beq_congr (fun e => (inverse q second).2.2.symm.trans (congrArg f e)) (fun e => (congrArg g e).trans (inverse p first).1.2)

theorem weight_pull {n : Nat} {f g : Nat → Nat} (inverse : Inverse n f g) (v : Bits) : weight n (pull n f v) = weight n v :=
  have rows : ∀ p, p < n → sumTo (fun q => toNat (Nat.beq q (f p) && v q)) n = toNat (pull n f v p) := fun p less =>
    (sumTo_single (f := fun q => toNat (Nat.beq q (f p) && v q)) (inverse p less).1.1
      (fun q _ ne => congrArg (fun b : Bool => toNat (b && v q)) (beq_of_ne ne))).trans
      (congrArg toNat ((congrArg (fun b : Bool => b && v (f p)) (Nat.beq_refl (f p))).trans (pull_apply f v less).symm))
  have columns : ∀ q, q < n → sumTo (fun p => toNat (Nat.beq q (f p) && v q)) n = toNat (v q) := fun q less =>
    (sumTo_single (f := fun p => toNat (Nat.beq q (f p) && v q)) (inverse q less).2.1
      (fun _ inside ne => congrArg (fun b : Bool => toNat (b && v q))
        ((inverse_beq inverse inside less).symm.trans (beq_of_ne (fun e => ne e.symm))))).trans
      (congrArg (fun b : Bool => toNat (b && v q)) (beq_of_eq (inverse q less).2.2.symm))
  (sumTo_congr rows).symm.trans ((sumTo_swap (fun p q => toNat (Nat.beq q (f p) && v q)) n n).trans (sumTo_congr columns))

/-- If `f` moves `same` into the span of `same'` and `other` into that of `other'`, it pulls logical operators back. -/
theorem logical_pull {n : Nat} {f g : Nat → Nat} {same other same' other' : Matrix} (inverse : Inverse n f g) (code : IsCssCode n same other)
    (first : Spanned (map (map f) same) same') (second : Spanned (map (map f) other) other') {v : Bits}
    (logical : IsPureLogical n same' other' v) : IsPureLogical n same other (pull n f v) := by
  have kernel : Kernel other (pull n f v) := fun row m =>
    ((dot_congr (fun q inRow => pull_apply f v (code.2.1 row m q inRow))).trans (dot_map f row v).symm).trans
      (dot_of_span logical.2.1 (second _ (mem_map (map f) row m)))
  have moved : ∀ row, Mem row same → bits (map f row) = pull n g (bits row) := fun row m =>
    within_ext (within_bits (forall_map (p := fun q => q < n) (fun q inRow => (inverse q (code.1 row m q inRow)).1.1))) (within_pull n g _)
      (fun q less => (dot_map f row (Nat.beq q)).trans
        ((dot_congr (fun p inRow => (inverse_beq inverse (code.1 row m p inRow) less).symm)).trans (pull_apply g (bits row) less).symm))
  have back : pull n g (pull n f v) = v := within_ext (within_pull n g _) logical.1 (fun q less =>
    (pull_apply g _ less).trans ((pull_apply f v (inverse q less).2.1).trans (congrArg v (inverse q less).2.2)))
  exact ⟨within_pull n f v, kernel, fun s => logical.2.2 (span_of_eq back
    (span_induction (fun u => Span same' (pull n g u)) (span_of_eq (u := zero) (funext (fun q => and_swap false (!Nat.ble n q))) Span.nil)
      (fun row u m ih => span_of_eq (funext (fun q => (and_xor (!Nat.ble n q) (bits row (g q)) (u (g q))).symm))
        (span_add (u := pull n g (bits row)) (span_of_eq (moved row m) (first _ (mem_map (map f) row m))) ih)) s))⟩

/-- A permutation and its inverse, and the rows that sum to each moved row of the two matrices. -/
structure Relabelling where
  forward : List Nat
  backward : List Nat
  sameSums : Matrix
  otherSums : Matrix

noncomputable def checkUndone (n : Nat) (f g : List Nat) (q : Nat) : Bool :=
  both (Nat.ble (Nat.succ (image f q)) n) (Nat.beq (image g (image f q)) q)

noncomputable def checkRelabelling (n : Nat) (same other same' other' : Matrix) (r : Relabelling) : Bool :=
  both (allBelow (fun q => both (checkUndone n r.forward r.backward q) (checkUndone n r.backward r.forward q)) n)
    (both (checkSpanned (map (map (image r.forward)) same) same' r.sameSums) (checkSpanned (map (map (image r.forward)) other) other' r.otherSums))

theorem of_checkRelabelling {n : Nat} {same other same' other' : Matrix} {r : Relabelling} (ok : checkRelabelling n same other same' other' r = true) :
    Inverse n (image r.forward) (image r.backward) ∧
      Spanned (map (map (image r.forward)) same) same' ∧ Spanned (map (map (image r.forward)) other) other' :=
  have undone : ∀ {f g : List Nat} {q : Nat}, checkUndone n f g q = true → image f q < n ∧ image g (image f q) = q :=
    fun h => ⟨Nat.le_of_ble_eq_true (of_both h).1, Nat.eq_of_beq_eq_true (of_both h).2⟩
  ⟨fun q less => ⟨undone (of_both (of_allBelow (of_both ok).1 q less)).1, undone (of_both (of_allBelow (of_both ok).1 q less)).2⟩,
    of_checkSpanned (of_both (of_both ok).2).1, of_checkSpanned (of_both (of_both ok).2).2⟩

/-- dX and dZ have the same lower bounds. -/
def Dual (n : Nat) (hx hz : Matrix) : Prop := ∀ d, PureDistanceAtLeast n hx hz d ↔ PureDistanceAtLeast n hz hx d

theorem of_duality {n : Nat} {hx hz : Matrix} (code : IsCssCode n hx hz) (r : Relabelling) (ok : checkRelabelling n hx hz hz hx r = true) :
    Dual n hx hz :=
  have parts := of_checkRelabelling ok
  fun _ => Iff.intro
    (fun bound v logical => le_rewrite rfl (weight_pull parts.1 v).symm (bound _ (logical_pull parts.1 code parts.2.1 parts.2.2 logical)))
    (fun bound v logical => le_rewrite rfl (weight_pull parts.1 v).symm
      (bound _ (logical_pull parts.1 ⟨code.2.1, code.1, orthogonal_symm code.2.2⟩ parts.2.2 parts.2.1 logical)))

end Certify
