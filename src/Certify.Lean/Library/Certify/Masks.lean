import Certify.Vectors
/- Vectors as the binary digits of a number, and the checks on matrices that the kernel runs with them. -/
namespace Certify

/-- `base ^ e`. The kernel remembers each power, so in one theorem it takes constant time after the first. -/
noncomputable def power (base e : Nat) : Nat := @Nat.rec (fun _ => Nat) (nat_lit 1) (fun _ rest => Nat.mul base rest) e

noncomputable def bit (s q : Nat) : Bool := Nat.beq (Nat.mod (Nat.div s (power (nat_lit 2) q)) (nat_lit 2)) (nat_lit 1)

theorem bit_first (s : Nat) : bit s 0 = Nat.beq (s % 2) 1 := congrArg (fun x : Nat => Nat.beq (x % 2) 1) (Nat.div_one s)

theorem bit_next (s q : Nat) : bit s (q + 1) = bit (s / 2) q :=
  congrArg (fun x : Nat => Nat.beq (x % 2) 1) (Nat.div_div_eq_div_mul s 2 (power 2 q)).symm

theorem bit_zero : bit 0 = zero := funext (fun q => congrArg (fun x : Nat => Nat.beq (x % 2) 1) (Nat.zero_div (power 2 q)))

theorem toNat_lt (b : Bool) : toNat b < 2 := Nat.succ_le_succ (toNat_le b)

theorem bit_low (b : Bool) (s : Nat) : bit (toNat b + 2 * s) 0 = b :=
  (bit_first _).trans ((congrArg (fun x : Nat => Nat.beq x 1)
    ((Nat.add_mul_mod_self_left (toNat b) 2 s).trans (Nat.mod_eq_of_lt (toNat_lt b)))).trans (by cases b <;> exact rfl))

theorem bit_high (b : Bool) (s q : Nat) : bit (toNat b + 2 * s) (q + 1) = bit s q :=
  (bit_next _ q).trans (congrArg (fun x => bit x q) ((Nat.add_mul_div_left (toNat b) s (Nat.zero_lt_succ 1)).trans
    ((congrArg (fun x : Nat => x + s) (Nat.div_eq_of_lt (toNat_lt b))).trans (Nat.zero_add s))))

theorem halve (s : Nat) : ∃ b half, toNat b + 2 * half = s := by
  induction s with
  | zero => exact ⟨false, 0, rfl⟩
  | succ s ih =>
    refine Exists.elim ih (fun b found => Exists.elim found (fun half => ?_))
    cases b with
    | false => exact fun e => ⟨true, half, (Nat.succ_add 0 (2 * half)).trans (congrArg Nat.succ e)⟩
    | true =>
      exact fun e => ⟨false, half + 1,
        (Nat.zero_add _).trans ((Nat.mul_succ 2 half).trans (congrArg Nat.succ ((Nat.add_comm (2 * half) 1).trans e)))⟩

/-- Every number is one of a pair `t`, `t + 2 ^ c` that differ in bit `c` alone. -/
theorem bit_pair (c : Nat) : ∀ s, ∃ t, (s = t ∨ s = t + power 2 c) ∧ bit t c = false ∧
    ∀ q, bit (t + power 2 c) q = xor (Nat.beq q c) (bit t q) := by
  induction c with
  | zero =>
    intro s
    refine Exists.elim (halve s) (fun b found => Exists.elim found (fun half e => ?_))
    have next : toNat false + 2 * half + 1 = toNat true + 2 * half := Nat.add_right_comm 0 (2 * half) 1
    refine ⟨toNat false + 2 * half, ?_, bit_low false half, fun q => (congrArg (fun x => bit x q) next).trans ?_⟩
    · exact or_elim (bool_cases b) (fun no => Or.inl (e.symm.trans (congrArg (fun x => toNat x + 2 * half) no)))
        (fun yes => Or.inr ((e.symm.trans (congrArg (fun x => toNat x + 2 * half) yes)).trans next.symm))
    · cases q with
      | zero => exact (bit_low true half).trans (congrArg (xor true) (bit_low false half).symm)
      | succ q => exact (bit_high true half q).trans (bit_high false half q).symm
  | succ c ih =>
    intro s
    refine Exists.elim (halve s) (fun b found => Exists.elim found (fun half e => Exists.elim (ih half) (fun t pair => ?_)))
    have next : toNat b + 2 * t + 2 * power 2 c = toNat b + 2 * (t + power 2 c) :=
      (Nat.add_assoc _ _ _).trans (congrArg (fun x => toNat b + x) (Nat.mul_add 2 t (power 2 c)).symm)
    refine ⟨toNat b + 2 * t, ?_, (bit_high b t c).trans pair.2.1, fun q => (congrArg (fun x => bit x q) next).trans ?_⟩
    · exact or_elim pair.1 (fun low => Or.inl (e.symm.trans (congrArg (fun x => toNat b + 2 * x) low)))
        (fun high => Or.inr ((e.symm.trans (congrArg (fun x => toNat b + 2 * x) high)).trans next.symm))
    · cases q with
      | zero => exact (bit_low b _).trans (bit_low b t).symm
      | succ q => exact (bit_high b _ q).trans ((pair.2.2 q).trans (congrArg (xor (Nat.beq q c)) (bit_high b t q).symm))

/-- Passes `s` with bit `q` flipped to `next`. Testing first keeps the kernel's stack short. -/
noncomputable def toggle (q : Nat) (next : Nat → Nat) (s : Nat) : Nat :=
  @Bool.rec (fun _ => Nat) (next (Nat.add s (power (nat_lit 2) q))) (next (Nat.sub s (power (nat_lit 2) q))) (bit s q)

theorem toggle_eq (c : Nat) (next : Nat → Nat) (s : Nat) : ∃ t, toggle c next s = next t ∧ bit t = add (unit c) (bit s) := by
  refine Exists.elim (bit_pair c s) (fun t pair => ?_)
  have branch : ∀ b, bit s c = b → toggle c next s = @Bool.rec (fun _ => Nat) (next (s + power 2 c)) (next (s - power 2 c)) b :=
    fun _ e => congrArg (fun b => @Bool.rec (fun _ => Nat) (next (s + power 2 c)) (next (s - power 2 c)) b) e
  have flipped : bit (t + power 2 c) = add (unit c) (bit t) := funext pair.2.2
  refine or_elim pair.1 (fun low => ?_) (fun high => ?_)
  · exact ⟨s + power 2 c, branch false ((congrArg (fun x => bit x c) low).trans pair.2.1),
      Eq.subst (motive := fun x => bit (x + power 2 c) = add (unit c) (bit x)) low.symm flipped⟩
  · have was : bit s = add (unit c) (bit t) := (congrArg bit high).trans flipped
    have back : s - power 2 c = t := (congrArg (fun x : Nat => x - power 2 c) high).trans (Nat.add_sub_cancel _ _)
    exact ⟨t, (branch true ((congrFun was c).trans (congr2 xor (Nat.beq_refl c) pair.2.1))).trans (congrArg next back),
      ((congrArg (add (unit c)) was).trans (add_cancel _ _)).symm⟩

/-- Passes `s` plus the row to `next`. -/
noncomputable def addRow (row : List Nat) (next : Nat → Nat) : Nat → Nat :=
  @List.rec Nat (fun _ => Nat → Nat) next (fun q _ rest => toggle q rest) row

theorem addRow_eq (row : List Nat) (next : Nat → Nat) : ∀ s, ∃ t, addRow row next s = next t ∧ bit t = add (bits row) (bit s) := by
  induction row with
  | nil => exact fun s => ⟨s, rfl, rfl⟩
  | cons q row ih =>
    intro s
    exact Exists.elim (toggle_eq q (addRow row next) s) (fun t first => Exists.elim (ih t) (fun u rest =>
      ⟨u, first.1.trans rest.1, rest.2.trans ((congrArg (add (bits row)) first.2).trans
        ((add_left_comm _ _ _).trans (add_assoc (unit q) (bits row) (bit s)).symm))⟩))

/-- The row as a number. -/
noncomputable def mask (row : List Nat) : Nat := addRow row (fun s => s) (nat_lit 0)

theorem bit_mask (row : List Nat) : bit (mask row) = bits row :=
  Exists.elim (addRow_eq row (fun s => s) 0) (fun _ found =>
    (congrArg bit found.1).trans (found.2.trans ((congrArg (add (bits row)) bit_zero).trans (add_zero _))))

/-- `s` plus the listed rows of `h`. -/
noncomputable def addRows (h : Matrix) (rows : List Nat) : Nat → Nat :=
  @List.rec Nat (fun _ => Nat → Nat) (fun s => s) (fun i _ rest => addRow (nth [] h i) rest) rows

theorem bit_addRows (h : Matrix) (rows : List Nat) : ∀ s, bit (addRows h rows s) = add (combine h rows) (bit s) := by
  induction rows with
  | nil => exact fun _ => rfl
  | cons i rows ih =>
    intro s
    exact Exists.elim (addRow_eq (nth [] h i) (addRows h rows) s) (fun t first =>
      (congrArg bit first.1).trans ((ih t).trans ((congrArg (add (combine h rows)) first.2).trans
        ((add_left_comm _ _ _).trans (add_assoc (bits (nth [] h i)) (combine h rows) (bit s)).symm))))

/-- The listed rows of `h` sum to `row`. -/
noncomputable def checkSum (h : Matrix) (rows row : List Nat) : Bool := Nat.beq (addRows h rows (mask row)) (nat_lit 0)

theorem of_checkSum {h : Matrix} {rows row : List Nat} (ok : checkSum h rows row = true) : combine h rows = bits row :=
  (eq_of_add ((bit_addRows h rows (mask row)).symm.trans ((congrArg bit (Nat.eq_of_beq_eq_true ok)).trans bit_zero))).trans (bit_mask row)

/-- Row `i` of `a` is the sum of the rows of `b` that row `i` of `sums` lists. -/
noncomputable def checkSpanned (a b sums : Matrix) : Bool :=
  allBelow (fun i => checkSum b (nth [] sums i) (nth [] a i)) (length a)

theorem of_checkSpanned {a b sums : Matrix} (ok : checkSpanned a b sums = true) : Spanned a b :=
  forall_of_nth (p := fun row => Span b (bits row)) [] (fun i less => span_of_eq (of_checkSum (of_allBelow ok i less)) (span_combine b _))

noncomputable def checkFits (n : Nat) (h : Matrix) : Bool := all (all (fun q => Nat.ble (Nat.succ q) n)) h

theorem of_checkFits {n : Nat} {h : Matrix} (ok : checkFits n h = true) : Fits n h :=
  fun row m q inRow => Nat.le_of_ble_eq_true (of_all (of_all ok row m) q inRow)

theorem fits_nth {n : Nat} {h : Matrix} (fits : Fits n h) (i : Nat) : ∀ q, Mem q (nth [] h i) → q < n :=
  forall_nth (p := fun row => ∀ q, Mem q row → q < n) forall_nil fits i

/-- Entry `(i, q)` of the matrix. -/
noncomputable def entry (h : Matrix) (i q : Nat) : Bool := bit (mask (nth [] h i)) q

theorem entry_eq (h : Matrix) (i q : Nat) : entry h i q = bits (nth [] h i) q := congrFun (bit_mask _) q

def Transposes (h columns : Matrix) : Prop := ∀ i q, bits (nth [] columns q) i = bits (nth [] h i) q

noncomputable def checkMirrored (a b : Matrix) : Bool := allBelow (fun i => all (fun q => entry b q i) (nth [] a i)) (length a)

theorem of_checkMirrored {a b : Matrix} (ok : checkMirrored a b = true) {i q : Nat} (yes : bits (nth [] a i) q = true) :
    bits (nth [] b q) i = true :=
  or_elim (nth_cases [] a i) (fun inside => (entry_eq b q i).symm.trans (of_all (of_allBelow ok i inside.1) q (mem_of_bits yes)))
    (fun past => bool_absurd yes (congrArg (fun row => bits row q) past.2))

noncomputable def checkTransposes (h columns : Matrix) : Bool := both (checkMirrored h columns) (checkMirrored columns h)

theorem of_checkTransposes {h columns : Matrix} (ok : checkTransposes h columns = true) : Transposes h columns :=
  fun i q => or_elim (bool_cases (bits (nth [] h i) q))
    (fun no => (false_of_not_true (fun yes => bool_absurd (of_checkMirrored (of_both ok).2 yes) no)).trans no.symm)
    (fun yes => (of_checkMirrored (of_both ok).1 yes).trans yes.symm)

/-- Bit `i` says whether `v` violates row `i` of `h`. -/
noncomputable def syndrome (h : Matrix) (v : Bits) : Bits := fun i => dot (nth [] h i) v

theorem syndrome_bits {h columns : Matrix} (transposes : Transposes h columns) (row : List Nat) :
    syndrome h (bits row) = combine columns row :=
  funext (fun i => (dot_comm (nth [] h i) row).trans (dot_congr (fun q _ => (transposes i q).symm)))

/-- `columns` is `b` transposed, which makes the check linear in the size of sparse matrices. -/
noncomputable def checkOrthogonal (a b columns : Matrix) : Bool :=
  both (checkTransposes b columns) (all (fun row => checkSum columns row []) a)

theorem of_checkOrthogonal {a b columns : Matrix} (ok : checkOrthogonal a b columns = true) : Orthogonal a b :=
  fun row m => forall_of_nth (p := fun other => dot other (bits row) = false) [] (fun i _ =>
    congrFun ((syndrome_bits (of_checkTransposes (of_both ok).1) row).trans (of_checkSum (of_all (of_both ok).2 row m))) i)

/-- `dot`, in fewer kernel steps. -/
noncomputable def overlap (row : List Nat) (s : Nat) : Bool :=
  @List.rec Nat (fun _ => Bool) false (fun q _ rest => @Bool.rec (fun _ => Bool) rest (!rest) (bit s q)) row

theorem overlap_mask (row other : List Nat) : overlap row (mask other) = dot row (bits other) := by
  have branch : ∀ a b : Bool, @Bool.rec (fun _ => Bool) b (!b) a = xor a b := by
    intro a b; cases a <;> exact rfl
  induction row with
  | nil => exact rfl
  | cons q row ih => exact (branch (bit (mask other) q) (overlap row (mask other))).trans (congr2 xor (congrFun (bit_mask other) q) ih)

noncomputable def checkKernel (h : Matrix) (v : List Nat) : Bool := all (fun row => !overlap row (mask v)) h

theorem of_checkKernel {h : Matrix} {v : List Nat} (ok : checkKernel h v = true) : Kernel h (bits v) :=
  fun row m => (overlap_mask row v).symm.trans (of_not (of_all ok row m))

end Certify
