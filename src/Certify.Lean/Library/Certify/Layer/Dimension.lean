import Certify.Css
/- Counting independent vectors: where the count is full, nothing else fits. -/
namespace Certify.Layer

theorem span_tail {row : List Nat} {rest : Matrix} {v : Bits} (s : Span rest v) : Span (row :: rest) v :=
  span_mono (fun _ m => span_row (mem_tail row m)) s

theorem narrow_span {n : Nat} {h : Matrix} (narrow : Narrow n h) {v : Bits} (s : Span h v) : Within n v :=
  span_induction (Within n) (fun _ _ => rfl) (fun row _ m ih => within_add (narrow row m) ih) s

theorem narrow_cons {n : Nat} {row : List Nat} {h : Matrix} (first : Within n (bits row)) (rest : Narrow n h) : Narrow n (row :: h) :=
  forall_cons (p := fun r => Within n (bits r)) first rest

theorem by_contradiction {p : Prop} (h : ¬ p → False) : p := or_elim (Classical.em p) (fun yes => yes) (fun no => False.elim (h no))

def Avoids (q : Nat) (h : Matrix) : Prop := ∀ row, Mem row h → bits row q = false

/-- Clearing a column costs at most one independent row. -/
theorem clear_column (q : Nat) {a : Matrix} : Independent a → Avoids q a ∨
    ∃ w b, (Span a (bits w) ∧ bits w q = true) ∧ Independent b ∧ Spanned b a ∧ length a = length b + 1 ∧ Avoids q b := by
  induction a with
  | nil => exact fun _ => Or.inl forall_nil
  | cons row rest ih =>
    intro free
    have own : Span (row :: rest) (bits row) := span_row (mem_head row rest)
    refine or_elim (ih free.2) (fun avoids => ?_) (fun cleared => ?_)
    · exact or_elim (bool_cases (bits row q)) (fun no => Or.inl (forall_cons (p := fun r => bits r q = false) no avoids))
        (fun yes => Or.inr ⟨row, rest, ⟨own, yes⟩, free.2, fun _ m => span_row (mem_tail row m), rfl, avoids⟩)
    · refine Exists.elim cleared (fun w found => Exists.elim found (fun b facts => ?_))
      have extra : ∃ more, Span rest (bits more) ∧ bits more q = bits row q :=
        or_elim (bool_cases (bits row q)) (fun no => ⟨[], Span.nil, no.symm⟩) (fun yes => ⟨w, facts.1.1, facts.1.2.trans yes.symm⟩)
      refine Exists.elim extra (fun more same => ?_)
      have sum := bits_append more row
      have fresh : ¬ Span b (bits (append more row)) := fun s => free.1 (span_cancel same.1 (span_of_eq sum (span_mono facts.2.2.1 s)))
      have inside : Spanned (append more row :: b) (row :: rest) :=
        forall_cons (p := fun r => Span (row :: rest) (bits r)) (span_of_eq sum.symm (span_add (span_tail same.1) own))
          (fun r m => span_tail (facts.2.2.1 r m))
      have avoids : Avoids q (append more row :: b) :=
        forall_cons (p := fun r => bits r q = false) ((congrFun sum q).trans ((congr2 xor same.2 rfl).trans (xor_self _))) facts.2.2.2.2
      exact Or.inr ⟨w, append more row :: b, ⟨span_tail facts.1.1, facts.1.2⟩, ⟨fresh, facts.2.1⟩, inside, congrArg Nat.succ facts.2.2.2.1, avoids⟩

/-- At most `n` vectors of length `n` are independent. -/
theorem independent_le {n : Nat} : ∀ {a : Matrix}, Independent a → Narrow n a → length a ≤ n := by
  induction n with
  | zero =>
    intro a
    cases a with
    | nil => exact fun _ _ => Nat.le_refl 0
    | cons row rest =>
      exact fun free narrow => absurd
        (span_of_eq (u := zero) (funext (fun q => (narrow row (mem_head row rest) q (Nat.zero_le q)).symm)) Span.nil) free.1
  | succ n ih =>
    intro a free narrow
    have shorter : ∀ b : Matrix, Spanned b a → Avoids n b → Narrow n b := fun b inside avoids row m q past =>
      or_elim (Nat.eq_or_lt_of_le past) (fun e => (congrArg (bits row) e.symm).trans (avoids row m)) (narrow_span narrow (inside row m) q)
    exact or_elim (clear_column n free) (fun avoids => Nat.le_succ_of_le (ih free (shorter a (fun _ m => span_row m) avoids)))
      (fun cleared => Exists.elim cleared (fun _ found => Exists.elim found (fun b facts =>
        le_rewrite facts.2.2.2.1 rfl (Nat.succ_le_succ (ih facts.2.1 (shorter b facts.2.2.1 facts.2.2.2.2))))))

/-- A row outside a span is told apart from it by some vector. -/
theorem separate {n : Nat} {z : Matrix} : Narrow n z → ∀ v : List Nat, Within n (bits v) → ¬ Span z (bits v) →
    ∃ w, Within n w ∧ Kernel z w ∧ dot v w = true := by
  induction z with
  | nil =>
    intro _ v within outside
    exact by_contradiction (fun missing => outside (span_of_eq (u := zero) (funext (fun q => (false_of_not_true (fun yes : bits v q = true =>
      missing ⟨unit q, fun _ past => beq_of_ne (fun e => Nat.ne_of_lt (Nat.lt_of_lt_of_le (lt_of_within within yes) past) e.symm),
        forall_nil, (dot_unit v q).trans yes⟩)).symm)) Span.nil))
  | cons row rest ih =>
    intro narrow v within outside
    have step := ih (fun r m => narrow r (mem_tail row m))
    have plain := step v within (fun s => outside (span_tail s))
    have shifted := step (append row v)
      (Eq.subst (motive := Within n) (bits_append row v).symm (within_add (narrow row (mem_head row rest)) within))
      (fun s => outside (span_cancel (span_row (mem_head row rest)) (span_of_eq (bits_append row v) (span_tail s))))
    refine Exists.elim plain (fun w first => Exists.elim shifted (fun u second => ?_))
    have kernel : ∀ x : Bits, dot row x = false → Kernel rest x → Kernel (row :: rest) x :=
      fun x here later => forall_cons (p := fun r => dot r x = false) here later
    have other : ∀ b, dot row u = b → dot v u = xor b true := fun b e =>
      (xor_cancel (dot row u) (dot v u)).symm.trans (congr2 xor e ((dot_append row v u).symm.trans second.2.2))
    exact or_elim (bool_cases (dot row w)) (fun no => ⟨w, first.1, kernel w no first.2.1, first.2.2⟩) (fun yes =>
      or_elim (bool_cases (dot row u)) (fun no => ⟨u, second.1, kernel u no second.2.1, other false no⟩) (fun also =>
        ⟨add w u, within_add first.1 second.1, kernel _ ((dot_add row w u).trans (congr2 xor yes also)) (kernel_add first.2.1 second.2.1),
          (dot_add v w u).trans (congr2 xor first.2.2 (other true also))⟩))

/-- Two independent sets of vectors of length `n` that are orthogonal have at most `n` members together. -/
theorem orthogonal_le {n : Nat} {z : Matrix} : Independent z → Narrow n z →
    ∀ a : Matrix, Independent a → Narrow n a → Orthogonal a z → length a + length z ≤ n := by
  induction z with
  | nil => exact fun _ _ _ free narrow _ => independent_le free narrow
  | cons row rest ih =>
    intro zFree zNarrow a free narrow orthogonal
    have others : Narrow n rest := fun r m => zNarrow r (mem_tail row m)
    refine Exists.elim (separate others row (zNarrow row (mem_head row rest)) zFree.1) (fun w found => ?_)
    refine Exists.elim (exists_support found.1) (fun extra support => ?_)
    have fresh : ¬ Span a (bits extra) :=
      fun s => bool_absurd found.2.2 (kernel_of_span orthogonal (span_of_eq support.1 s) row (mem_head row rest))
    have larger := ih zFree.2 others (extra :: a) ⟨fresh, free⟩ (narrow_cons (within_bits support.2.2) narrow)
      (forall_cons (p := fun r => Kernel rest (bits r)) (kernel_of_eq support.1 found.2.1) (fun r m other later => orthogonal r m other (mem_tail row later)))
    exact le_rewrite (Nat.succ_add (length a) (length rest)).symm rfl larger

/- Linear maps. `syndrome p` is the product with `p`, and `lift p` the product with its transpose. -/

/-- The listed rows of `q`, joined into one. -/
noncomputable def lift (q : Matrix) (rows : List Nat) : List Nat :=
  @List.rec Nat (fun _ => List Nat) [] (fun i _ rest => append (nth [] q i) rest) rows

theorem dot_lift (q : Matrix) (rows : List Nat) (v : Bits) : dot (lift q rows) v = dot rows (syndrome q v) := by
  induction rows with
  | nil => exact rfl
  | cons i rows ih => exact (dot_append (nth [] q i) (lift q rows) v).trans (congrArg (xor (dot (nth [] q i) v)) ih)

theorem bits_lift (q : Matrix) (rows : List Nat) : bits (lift q rows) = combine q rows := funext (fun j => dot_lift q rows (Nat.beq j))

theorem span_lift (q : Matrix) (rows : List Nat) : Span q (bits (lift q rows)) := span_of_eq (bits_lift q rows).symm (span_combine q rows)

theorem lift_congr (q : Matrix) {a b : List Nat} (e : bits a = bits b) : bits (lift q a) = bits (lift q b) :=
  funext (fun j => (dot_lift q a (Nat.beq j)).trans ((dot_of_bits_eq e _).trans (dot_lift q b (Nat.beq j)).symm))

theorem image_add (p : Matrix) (u v : Bits) : syndrome p (add u v) = add (syndrome p u) (syndrome p v) := funext (fun _ => dot_add _ u v)

theorem image_zero (p : Matrix) : syndrome p zero = zero := funext (fun _ => dot_zero _)

theorem image_of_kernel {p : Matrix} {v : Bits} (kernel : Kernel p v) : syndrome p v = zero := funext (kernel_nth kernel)

theorem kernel_of_image {p : Matrix} {v : Bits} (e : syndrome p v = zero) : Kernel p v :=
  forall_of_nth (p := fun row => dot row v = false) [] (fun i _ => congrFun e i)

theorem within_image (p : Matrix) (v : Bits) : Within (length p) (syndrome p v) := fun i past =>
  or_elim (nth_cases [] p i) (fun inside => absurd past (Nat.not_le_of_gt inside.1)) (fun outside => congrArg (fun row => dot row v) outside.2)

theorem image_span {p h a : Matrix} (rows : ∀ row, Mem row h → Span a (syndrome p (bits row))) {v : Bits} (s : Span h v) : Span a (syndrome p v) :=
  span_induction (fun u => Span a (syndrome p u)) (span_of_eq (image_zero p).symm Span.nil)
    (fun row u m ih => span_of_eq (image_add p (bits row) u).symm (span_add (rows row m) ih)) s

/-- The product of `p` and the transpose of `q` is the identity of size `n`. -/
def Undoes (n : Nat) (p q : Matrix) : Prop := ∀ i, i < n → syndrome p (bits (nth [] q i)) = unit i

theorem undo {n : Nat} {p q : Matrix} (undoes : Undoes n p q) {row : List Nat} (within : Within n (bits row)) :
    syndrome p (bits (lift q row)) = bits row := by
  have fitting : ∀ l : List Nat, (∀ i, Mem i l → i < n) → syndrome p (combine q l) = bits l := by
    intro l
    induction l with
    | nil => exact fun _ => image_zero p
    | cons i l ih =>
      exact fun fits => (image_add p (bits (nth [] q i)) (combine q l)).trans
        (congr2 add (undoes i (fits i (mem_head i l))) (ih (fun j m => fits j (mem_tail i m))))
  exact Exists.elim (exists_support within) (fun l found =>
    (congrArg (syndrome p) ((lift_congr q found.1.symm).trans (bits_lift q l))).trans ((fitting l found.2.2).trans found.1))

/-- Lifts of independent vectors stay independent, also of vectors that `p` sends to 0. -/
theorem independent_lifts {n : Nat} {p q x : Matrix} (undoes : Undoes n p q) (free : Independent x) (killed : Orthogonal x p) {base : Matrix} :
    Narrow n base → Independent base → Independent (append (map (lift q) base) x) := by
  induction base with
  | nil => exact fun _ _ => free
  | cons row rest ih =>
    intro narrow independent
    have others : Narrow n rest := fun r m => narrow r (mem_tail row m)
    have images : ∀ r, Mem r (append (map (lift q) rest) x) → Span rest (syndrome p (bits r)) :=
      forall_append (p := fun r => Span rest (syndrome p (bits r)))
        (forall_map (p := fun r => Span rest (syndrome p (bits r))) (fun r m => span_of_eq (undo undoes (others r m)).symm (span_row m)))
        (fun r m => span_of_eq (image_of_kernel (killed r m)).symm Span.nil)
    exact ⟨fun s => independent.1 (span_of_eq (undo undoes (narrow row (mem_head row rest))) (image_span images s)), ih others independent.2⟩

theorem exists_units (n : Nat) : ∃ units : Matrix, length units = n ∧ Independent units ∧ Narrow n units := by
  induction n with
  | zero => exact ⟨[], rfl, True.intro, forall_nil⟩
  | succ n ih =>
    refine Exists.elim ih (fun units found => ?_)
    have own : bits [n] n = true := (xor_false (Nat.beq n n)).trans (Nat.beq_refl n)
    exact ⟨[n] :: units, congrArg Nat.succ found.1, ⟨fun s => bool_absurd own (narrow_span found.2.2 s n (Nat.le_refl n)), found.2.1⟩,
      narrow_cons (within_bits (forall_cons (p := fun q => q < n + 1) (Nat.lt_succ_self n) forall_nil))
        (fun row m q past => found.2.2 row m q (Nat.le_of_succ_le past))⟩

/-- If `n` pairs from `p` and `q`, with the independent sets `x` and `z`, use up all `size` dimensions, then a vector that
neither `z` nor `p` detects is a sum of rows of `x`. -/
theorem exhausted {n size : Nat} {p q x z : Matrix} (undoes : Undoes n p q) (narrow : Narrow size q)
    (xs : Independent x ∧ Narrow size x ∧ Orthogonal x p) (zs : Independent z ∧ Narrow size z ∧ Orthogonal z q)
    (orthogonal : Orthogonal x z) (count : length x + length z + n = size)
    {v : Bits} (within : Within size v) (commutes : Kernel z v) (unseen : Kernel p v) : Span x v := by
  refine by_contradiction (fun outside => Exists.elim (exists_support within) (fun row support => Exists.elim (exists_units n) (fun units base => ?_)))
  have free : Independent (append (map (lift q) units) (row :: x)) :=
    independent_lifts (x := row :: x) undoes ⟨fun s => outside (span_of_eq support.1 s), xs.1⟩
      (forall_cons (p := fun r => Kernel p (bits r)) (kernel_of_eq support.1 unseen) xs.2.2) base.2.2 base.2.1
  have fits : Narrow size (append (map (lift q) units) (row :: x)) :=
    forall_append (p := fun r => Within size (bits r)) (forall_map (p := fun r => Within size (bits r)) (fun r _ => narrow_span narrow (span_lift q r)))
      (narrow_cons (within_bits support.2.2) xs.2.1)
  have even : Orthogonal (append (map (lift q) units) (row :: x)) z :=
    forall_append (p := fun r => Kernel z (bits r))
      (forall_map (p := fun r => Kernel z (bits r)) (fun r _ => kernel_of_span (orthogonal_symm zs.2.2) (span_lift q r)))
      (forall_cons (p := fun r => Kernel z (bits r)) (kernel_of_eq support.1 commutes) orthogonal)
  have rows : length (append (map (lift q) units) (row :: x)) = n + (length x + 1) :=
    (length_append _ (row :: x)).trans (congrArg (fun c : Nat => c + (length x + 1)) ((length_map (lift q) units).trans base.1))
  have total : n + (length x + 1) + length z = size + 1 :=
    (Nat.succ_add (n + length x) (length z)).trans
      (congrArg Nat.succ ((Nat.add_assoc n (length x) (length z)).trans ((Nat.add_comm n (length x + length z)).trans count)))
  exact Nat.not_succ_le_self size
    (le_rewrite ((congrArg (fun c : Nat => c + length z) rows).trans total).symm rfl (orthogonal_le zs.1 zs.2.1 _ free fits even))

/-- `columns` is `p` transposed. -/
noncomputable def checkUndoes (n : Nat) (columns q : Matrix) : Bool := allBelow (fun i => checkSum columns (nth [] q i) [i]) n

theorem image_of_checkSum {p columns : Matrix} (transposes : Transposes p columns) {row image : List Nat}
    (ok : checkSum columns row image = true) : syndrome p (bits row) = bits image := (syndrome_bits transposes row).trans (of_checkSum ok)

theorem of_checkUndoes {n : Nat} {p columns q : Matrix} (transposes : Transposes p columns) (ok : checkUndoes n columns q = true) : Undoes n p q :=
  fun i less => (image_of_checkSum transposes (of_allBelow ok i less)).trans (add_zero (unit i))

end Certify.Layer
