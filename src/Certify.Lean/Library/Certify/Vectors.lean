import Certify.Definitions
import Certify.Lists
import Certify.Sums
/- Vectors, weights and row spaces over GF(2). -/
namespace Certify

theorem zero_add (v : Bits) : add zero v = v := rfl
theorem add_zero (v : Bits) : add v zero = v := funext (fun q => xor_false (v q))
theorem add_self (v : Bits) : add v v = zero := funext (fun q => xor_self (v q))
theorem add_comm (u v : Bits) : add u v = add v u := funext (fun q => xor_comm (u q) (v q))
theorem add_assoc (u v w : Bits) : add (add u v) w = add u (add v w) := funext (fun q => xor_assoc (u q) (v q) (w q))
theorem add_left_comm (u v w : Bits) : add u (add v w) = add v (add u w) := funext (fun q => xor_left_comm (u q) (v q) (w q))
theorem add_cancel (u v : Bits) : add u (add u v) = v := funext (fun q => xor_cancel (u q) (v q))
theorem eq_of_add {u v : Bits} (h : add u v = zero) : u = v := funext (fun q => eq_of_xor (congrFun h q))

/-- The vector whose only 1 is at `q`. -/
def unit (q : Nat) : Bits := fun p => Nat.beq p q

theorem bits_cons (q : Nat) (row : List Nat) : bits (q :: row) = add (unit q) (bits row) := rfl

theorem dot_congr {row : List Nat} {u v : Bits} : (∀ q, Mem q row → u q = v q) → dot row u = dot row v := by
  induction row with
  | nil => exact fun _ => rfl
  | cons q row ih => exact fun h => congr2 xor (h q (mem_head q row)) (ih (fun p m => h p (mem_tail q m)))

theorem dot_zero (row : List Nat) : dot row zero = false := by
  induction row with
  | nil => exact rfl
  | cons q row ih => exact ih

theorem dot_add (row : List Nat) (u v : Bits) : dot row (add u v) = xor (dot row u) (dot row v) := by
  induction row with
  | nil => exact rfl
  | cons q row ih => exact (congrArg (xor (xor (u q) (v q))) ih).trans (xor_xor _ _ _ _)

theorem dot_map (f : Nat → Nat) (row : List Nat) (v : Bits) : dot (map f row) v = dot row (fun q => v (f q)) := by
  induction row with
  | nil => exact rfl
  | cons q row ih => exact congrArg (xor (v (f q))) ih

theorem dot_append (a b : List Nat) (v : Bits) : dot (append a b) v = xor (dot a v) (dot b v) := by
  induction a with
  | nil => exact rfl
  | cons q a ih => exact (congrArg (xor (v q)) ih).trans (xor_assoc _ _ _).symm

theorem bits_append (a b : List Nat) : bits (append a b) = add (bits a) (bits b) := funext (fun q => dot_append a b (Nat.beq q))

theorem dot_unit (row : List Nat) (q : Nat) : dot row (unit q) = bits row q := dot_congr (fun p _ => beq_comm p q)

theorem dot_comm (a b : List Nat) : dot a (bits b) = dot b (bits a) := by
  induction a with
  | nil => exact (dot_zero b).symm
  | cons q a ih => exact (congr2 xor (dot_unit b q).symm ih).trans (dot_add b (unit q) (bits a)).symm

/-- An odd overlap is not empty. -/
theorem of_dot {row : List Nat} {v : Bits} : dot row v = true → ∃ q, Mem q row ∧ v q = true := by
  induction row with
  | nil => exact fun h => bool_absurd h rfl
  | cons q row ih =>
    intro h
    refine or_elim (bool_cases (v q)) (fun no => ?_) (fun yes => ⟨q, mem_head q row, yes⟩)
    exact Exists.elim (ih ((congrArg (fun b => xor b (dot row v)) no).symm.trans h)) (fun p found => ⟨p, mem_tail q found.1, found.2⟩)

theorem mem_of_bits {row : List Nat} {q : Nat} (h : bits row q = true) : Mem q row :=
  Exists.elim (of_dot (row := row) (v := Nat.beq q) h)
    (fun _ found => Eq.subst (motive := fun x => Mem x row) (Nat.eq_of_beq_eq_true found.2).symm found.1)

/-- The product with a row is the usual sum of products. -/
theorem dot_eq_xorTo {n : Nat} {row : List Nat} (v : Bits) :
    (∀ q, Mem q row → q < n) → dot row v = xorTo (fun q => bits row q && v q) n := by
  induction row with
  | nil => exact fun _ => (xorTo_zero (f := fun _ => false) (n := n) (fun _ _ => rfl)).symm
  | cons p row ih =>
    intro fits
    have here : xorTo (fun q => Nat.beq q p && v q) n = v p :=
      (xorTo_single (f := fun q => Nat.beq q p && v q) (fits p (mem_head p row))
        (fun i _ ne => congrArg (fun b => b && v i) (beq_of_ne ne))).trans (congrArg (fun b => b && v p) (Nat.beq_refl p))
    exact (congr2 xor here.symm (ih (fun q m => fits q (mem_tail p m)))).trans
      ((xorTo_xor (fun q => Nat.beq q p && v q) (fun q => bits row q && v q) n).symm.trans
        (xorTo_congr (fun q _ => (xor_and (Nat.beq q p) (bits row q) (v q)).symm)))

theorem lt_of_within {n q : Nat} {v : Bits} (within : Within n v) (h : v q = true) : q < n :=
  Nat.lt_of_not_le (fun past => bool_absurd h (within q past))

theorem within_add {n : Nat} {u v : Bits} (left : Within n u) (right : Within n v) : Within n (add u v) :=
  fun q past => congr2 xor (left q past) (right q past)

theorem within_bits {n : Nat} {row : List Nat} (fits : ∀ q, Mem q row → q < n) : Within n (bits row) :=
  fun q past => false_of_not_true (fun yes => Nat.not_le_of_gt (fits q (mem_of_bits yes)) past)

theorem within_ext {n : Nat} {u v : Bits} (left : Within n u) (right : Within n v) (h : ∀ q, q < n → u q = v q) : u = v :=
  funext (fun q => or_elim (Nat.lt_or_ge q n) (h q) (fun past => (left q past).trans (right q past).symm))

/- Weights -/

theorem weight_congr {n : Nat} {u v : Bits} (h : ∀ q, q < n → u q = v q) : weight n u = weight n v :=
  sumTo_congr (fun q less => congrArg toNat (h q less))

theorem weight_zero (n : Nat) : weight n zero = 0 := sumTo_zero (fun _ _ => rfl)

theorem weight_mono {n : Nat} {u v : Bits} (h : ∀ q, q < n → u q = true → v q = true) : weight n u ≤ weight n v :=
  sumTo_le (fun q less => or_elim (bool_cases (u q))
    (fun no => le_rewrite (congrArg toNat no) rfl (Nat.zero_le _))
    (fun yes => Nat.le_of_eq (congrArg toNat (yes.trans (h q less yes).symm))))

theorem weight_pos {n q : Nat} {v : Bits} (less : q < n) (h : v q = true) : 1 ≤ weight n v :=
  le_rewrite (congrArg toNat h.symm) rfl (le_sumTo (fun p => toNat (v p)) less)

theorem weight_add (n : Nat) (u v : Bits) : weight n (add u v) ≤ weight n u + weight n v := by
  have each : ∀ a b : Bool, toNat (xor a b) ≤ toNat a + toNat b := by
    intro a b; cases a <;> cases b <;> exact Nat.le_of_ble_eq_true rfl
  exact le_rewrite rfl (sumTo_add (fun q => toNat (u q)) (fun q => toNat (v q)) n).symm (sumTo_le (fun q _ => each (u q) (v q)))

theorem weight_unit {n q : Nat} (less : q < n) : weight n (unit q) = 1 :=
  (sumTo_single (f := fun p => toNat (Nat.beq p q)) less (fun _ _ ne => congrArg toNat (beq_of_ne ne))).trans
    (congrArg toNat (Nat.beq_refl q))

theorem weight_unit_le (n q : Nat) : weight n (unit q) ≤ 1 :=
  or_elim (Nat.lt_or_ge q n) (fun less => Nat.le_of_eq (weight_unit less))
    (fun past => le_rewrite (sumTo_zero (f := fun p => toNat (Nat.beq p q)) (n := n)
      (fun _ less => congrArg toNat (beq_of_ne (Nat.ne_of_lt (Nat.lt_of_lt_of_le less past))))) rfl (Nat.zero_le 1))

theorem weight_bits (n : Nat) (row : List Nat) : weight n (bits row) ≤ length row := by
  induction row with
  | nil => exact Nat.le_of_eq (weight_zero n)
  | cons q row ih =>
    exact Nat.le_trans (weight_add n (unit q) (bits row)) (le_rewrite rfl (Nat.add_comm _ 1) (Nat.add_le_add (weight_unit_le n q) ih))

theorem add_unit_self {v : Bits} {q : Nat} (h : v q = true) : add (unit q) v q = false := congr2 xor (Nat.beq_refl q) h

theorem add_unit_other (v : Bits) {p q : Nat} (h : ¬ p = q) : add (unit q) v p = v p := congr2 xor (beq_of_ne h) rfl

/-- Clearing a bit takes one from the weight. -/
theorem weight_clear {n q : Nat} {v : Bits} (less : q < n) (h : v q = true) : weight n (add (unit q) v) + 1 = weight n v := by
  have each : ∀ p, toNat (add (unit q) v p) + toNat (unit q p) = toNat (v p) := fun p =>
    or_elim (eq_or_ne p q)
      (fun e => Eq.subst (motive := fun x => toNat (add (unit q) v x) + toNat (unit q x) = toNat (v x)) e.symm
        ((congr2 (fun a b => toNat a + toNat b) (add_unit_self h) (Nat.beq_refl q)).trans (congrArg toNat h.symm)))
      (fun ne => congr2 (fun a b => toNat a + toNat b) (add_unit_other v ne) (beq_of_ne ne))
  exact (congrArg (fun x => weight n (add (unit q) v) + x) (weight_unit less).symm).trans
    ((sumTo_add (fun p => toNat (add (unit q) v p)) (fun p => toNat (unit q p)) n).symm.trans (sumTo_congr (fun p _ => each p)))

/-- Every vector is a row, as long as its weight. -/
theorem exists_support {n : Nat} : ∀ {v : Bits}, Within n v →
    ∃ row, bits row = v ∧ length row = weight n v ∧ ∀ q, Mem q row → q < n := by
  induction n with
  | zero => exact fun within => ⟨[], funext (fun q => (within q (Nat.zero_le q)).symm), rfl, forall_nil⟩
  | succ n ih =>
    intro v within
    have shorten : ∀ u : Bits, u n = false → Within (n + 1) u → Within n u := fun u last rest q past =>
      or_elim (Nat.eq_or_lt_of_le past) (fun e => (congrArg u e.symm).trans last) (rest q)
    refine or_elim (bool_cases (v n)) (fun no => ?_) (fun yes => ?_)
    · exact Exists.elim (ih (shorten v no within)) (fun row found =>
        ⟨row, found.1, found.2.1.trans (congrArg (fun b => weight n v + toNat b) no.symm), fun q m => Nat.le_succ_of_le (found.2.2 q m)⟩)
    · have short : Within n (add (unit n) v) :=
        shorten _ (add_unit_self yes) (within_add (u := unit n) (fun _ past => beq_of_ne (fun e => Nat.ne_of_lt past e.symm)) within)
      have same : weight n (add (unit n) v) = weight n v := weight_congr (fun _ less => add_unit_other v (Nat.ne_of_lt less))
      exact Exists.elim (ih short) (fun row found =>
        ⟨n :: row, (congrArg (add (unit n)) found.1).trans (add_cancel _ _), congr2 (fun a b => a + toNat b) (found.2.1.trans same) yes.symm,
          forall_cons (p := fun q => q < n + 1) (Nat.lt_succ_self n) (fun q m => Nat.le_succ_of_le (found.2.2 q m))⟩)

/- Row spaces -/

theorem span_of_eq {h : Matrix} {u v : Bits} (e : u = v) (s : Span h u) : Span h v := Eq.subst (motive := Span h) e s

theorem span_induction {h : Matrix} (p : Bits → Prop) (base : p zero) (step : ∀ row v, Mem row h → p v → p (add (bits row) v))
    {v : Bits} (s : Span h v) : p v := by
  induction s with
  | nil => exact base
  | cons row v m _ ih => exact step row v m ih

theorem span_row {h : Matrix} {row : List Nat} (m : Mem row h) : Span h (bits row) :=
  span_of_eq (add_zero _) (Span.cons row zero m Span.nil)

theorem span_nth (h : Matrix) (i : Nat) : Span h (bits (nth [] h i)) :=
  forall_nth (p := fun row => Span h (bits row)) (fallback := []) Span.nil (fun _ m => span_row m) i

theorem span_add {h : Matrix} {u v : Bits} (left : Span h u) (right : Span h v) : Span h (add u v) :=
  span_induction (fun w => Span h (add w v)) right (fun row w m ih => span_of_eq (add_assoc _ w v).symm (Span.cons row _ m ih)) left

theorem span_cancel {h : Matrix} {u v : Bits} (left : Span h u) (sum : Span h (add u v)) : Span h v :=
  span_of_eq (add_cancel u v) (span_add left sum)

/-- The rows of `a` lie in the row space of `b`. -/
def Spanned (a b : Matrix) : Prop := ∀ row, Mem row a → Span b (bits row)

theorem span_mono {a b : Matrix} (rows : Spanned a b) {v : Bits} (s : Span a v) : Span b v :=
  span_induction (Span b) Span.nil (fun row _ m ih => span_add (rows row m) ih) s

theorem within_span {n : Nat} {h : Matrix} (fits : Fits n h) {v : Bits} (s : Span h v) : Within n v :=
  span_induction (Within n) (fun _ _ => rfl) (fun row _ m ih => within_add (within_bits (fits row m)) ih) s

theorem kernel_add {h : Matrix} {u v : Bits} (left : Kernel h u) (right : Kernel h v) : Kernel h (add u v) :=
  fun row m => (dot_add row u v).trans (congr2 xor (left row m) (right row m))

theorem kernel_nth {h : Matrix} {v : Bits} (kernel : Kernel h v) (i : Nat) : dot (nth [] h i) v = false :=
  forall_nth (p := fun row => dot row v = false) (fallback := []) rfl kernel i

/-- Every row of `a` overlaps every row of `b` evenly. -/
def Orthogonal (a b : Matrix) : Prop := ∀ row, Mem row a → Kernel b (bits row)

theorem orthogonal_symm {a b : Matrix} (h : Orthogonal a b) : Orthogonal b a :=
  fun row m other n => (dot_comm other row).trans (h other n row m)

theorem kernel_of_span {a b : Matrix} (orthogonal : Orthogonal a b) {v : Bits} (s : Span a v) : Kernel b v :=
  span_induction (Kernel b) (fun row _ => dot_zero row) (fun row _ m ih => kernel_add (orthogonal row m) ih) s

theorem dot_of_bits_eq {a b : List Nat} (e : bits a = bits b) (v : Bits) : dot a v = dot b v := by
  have bound : ∀ row : List Nat, ∃ n, ∀ q, Mem q row → q < n := by
    intro row
    induction row with
    | nil => exact ⟨0, forall_nil⟩
    | cons p row ih =>
      exact Exists.elim ih (fun n fits => ⟨n + (p + 1), forall_cons (p := fun q => q < n + (p + 1)) (Nat.le_add_left _ _)
        (fun q m => Nat.lt_of_lt_of_le (fits q m) (Nat.le_add_right _ _))⟩)
  exact Exists.elim (bound (append a b)) (fun n fits =>
    (dot_eq_xorTo v (fun q m => fits q (mem_append_left b m))).trans
      ((congrArg (fun u : Bits => xorTo (fun q => u q && v q) n) e).trans (dot_eq_xorTo v (fun q m => fits q (mem_append_right a m))).symm))

/-- A vector that every row of `h` annihilates is annihilated by their sums. -/
theorem dot_of_span {h : Matrix} {v : Bits} (kernel : Kernel h v) {row : List Nat} (s : Span h (bits row)) : dot row v = false :=
  Exists.elim
    (span_induction (fun u => ∃ sum, bits sum = u ∧ dot sum v = false) ⟨[], rfl, rfl⟩
      (fun next _ m ih => Exists.elim ih (fun sum found =>
        ⟨append next sum, (bits_append next sum).trans (congrArg (add (bits next)) found.1),
          (dot_append next sum v).trans (congr2 xor (kernel next m) found.2)⟩)) s)
    (fun _ found => (dot_of_bits_eq found.1.symm v).trans found.2)

/-- The sum of the rows of `h` whose numbers are listed. -/
noncomputable def combine (h : Matrix) (rows : List Nat) : Bits := fun q => dot rows (fun i => bits (nth [] h i) q)

theorem combine_cons (h : Matrix) (i : Nat) (rows : List Nat) : combine h (i :: rows) = add (bits (nth [] h i)) (combine h rows) := rfl

theorem span_combine_of {h target : Matrix} {rows : List Nat} :
    (∀ i, Mem i rows → Span target (bits (nth [] h i))) → Span target (combine h rows) := by
  induction rows with
  | nil => exact fun _ => Span.nil
  | cons i rows ih => exact fun each => span_add (each i (mem_head i rows)) (ih (fun j m => each j (mem_tail i m)))

theorem span_combine (h : Matrix) (rows : List Nat) : Span h (combine h rows) := span_combine_of (fun i _ => span_nth h i)

end Certify
