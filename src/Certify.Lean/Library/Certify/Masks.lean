import Certify.Spans
/-! Vectors as the binary digits of a number, and the checks on matrices that the kernel runs with them. -/
namespace Certify
variable {n w : Nat} {row rows : List Nat} {h a b columns : Matrix}

/-- `s.testBit q`, in fewer kernel steps. -/
def bit (s q : Nat) : Bool := Nat.beq (Nat.land (Nat.shiftRight s q) (nat_lit 1)) (nat_lit 1)

theorem bit_eq : bit = Nat.testBit := by
  funext s q
  show Nat.beq (s >>> q &&& 1) 1 = _
  rw [Bool.eq_iff_iff]; simp [Nat.testBit]

theorem bit_inj {s t : Nat} : s = t ↔ bit s = bit t :=
  ⟨congrArg bit, fun e => Nat.eq_of_testBit_eq (congrFun (bit_eq ▸ e))⟩

@[simp] theorem bit_zero : bit 0 = zero := by funext q; simp [bit_eq]

@[simp] theorem bit_xor (s t : Nat) : bit (s ^^^ t) = add (bit s) (bit t) := by funext q; simp [bit_eq]

@[simp] theorem bit_shift (q : Nat) : bit (1 <<< q) = unit q := by
  funext p; simp [bit_eq, Nat.one_shiftLeft, Nat.testBit_two_pow, eq_comm]

/-- The row as a number. -/
noncomputable def mask (row : List Nat) : Nat :=
  List.rec (nat_lit 0) (fun q _ rest => Nat.xor (Nat.shiftLeft (nat_lit 1) q) rest) row

@[simp] theorem bit_mask (row : List Nat) : bit (mask row) = bits row := by
  induction row with
  | nil => exact bit_zero
  | cons q row ih => rw [bits_cons, ← ih, ← bit_shift]; exact bit_xor ..

/-- `combine` as a number. -/
noncomputable def sumRows (h : Matrix) (rows : List Nat) : Nat :=
  List.rec (nat_lit 0) (fun i _ rest => Nat.xor (mask (nth [] h i)) rest) rows

@[simp] theorem bit_sumRows (h : Matrix) (rows : List Nat) : bit (sumRows h rows) = combine h rows := by
  induction rows with
  | nil => exact bit_zero
  | cons i rows ih => rw [combine_cons, ← ih, ← bit_mask]; exact bit_xor ..

/-- The listed rows of `h` sum to `row`. -/
noncomputable def checkSum (h : Matrix) (rows row : List Nat) : Bool := Nat.beq (sumRows h rows) (mask row)

@[simp] theorem checkSum_iff : checkSum h rows row = true ↔ combine h rows = bits row := by
  rw [checkSum, Nat.beq_eq, bit_inj, bit_sumRows, bit_mask]

theorem span_of_checkSum (ok : checkSum h rows row = true) : Span h (bits row) :=
  checkSum_iff.mp ok ▸ span_combine h rows

/-- Row `i` of `a` is the sum of the rows of `b` that row `i` of `sums` lists. -/
noncomputable def checkSpanned (a b sums : Matrix) : Bool :=
  allBelow (fun i => checkSum b (nth [] sums i) (nth [] a i)) a.length

theorem of_checkSpanned {sums : Matrix} (ok : checkSpanned a b sums = true) : Spanned a b :=
  forall_of_nth [] fun i less => span_of_checkSum (allBelow_iff.mp ok i less)

/-- Decides `Fits n h`. -/
noncomputable def checkFits (n : Nat) (h : Matrix) : Bool := all (all fun q => Nat.ble (Nat.succ q) n) h

@[simp] theorem checkFits_iff : checkFits n h = true ↔ Fits n h := by simp [checkFits, Fits, Nat.succ_le_iff]

/-- No row of `h` lists more than `w` columns. -/
noncomputable def checkShort (w : Nat) (h : Matrix) : Bool := all (fun row => Nat.ble row.length w) h

theorem of_checkShort (ok : checkShort w h = true) (i : Nat) : (nth [] h i).length ≤ w :=
  forall_nth (p := (List.length · ≤ w)) (fallback := []) (Nat.zero_le w) (by simpa [checkShort] using ok) i

/-- Entry `(i, q)` of the matrix. -/
noncomputable def entry (h : Matrix) (i q : Nat) : Bool := bit (mask (nth [] h i)) q

@[simp] theorem entry_eq (h : Matrix) (i q : Nat) : entry h i q = bits (nth [] h i) q := congrFun (bit_mask _) q

private noncomputable def checkMirrored (a b : Matrix) : Bool :=
  allBelow (fun i => all (fun q => entry b q i) (nth [] a i)) a.length

private theorem of_checkMirrored (ok : checkMirrored a b = true) {i q : Nat} (yes : bits (nth [] a i) q = true) :
    bits (nth [] b q) i = true := by
  simp [checkMirrored] at ok
  exact ok i (Nat.lt_of_not_le fun past => by simp [nth_past past] at yes) q (mem_of_bits yes)

/-- Each one of either matrix is a one of the other, mirrored. -/
noncomputable def checkTransposes (h columns : Matrix) : Bool :=
  both (checkMirrored h columns) (checkMirrored columns h)

theorem of_checkTransposes (ok : checkTransposes h columns = true) : Transposes h columns :=
  fun _ _ => Bool.eq_iff_iff.mpr ⟨of_checkMirrored (of_both ok).2, of_checkMirrored (of_both ok).1⟩

/-- `columns` is `h` transposed, and no column lists more than `w` rows. -/
noncomputable def checkSparse (w : Nat) (h columns : Matrix) : Bool :=
  both (checkTransposes h columns) (checkShort w columns)

theorem of_checkSparse (ok : checkSparse w h columns = true) (n : Nat) (row : List Nat) :
    weight n (syndrome h (bits row)) ≤ w * row.length :=
  syndrome_bits (of_checkTransposes (of_both ok).1) row ▸ weight_combine (of_checkShort (of_both ok).2) n row

/-- `columns` is `b` transposed, which makes the check linear in the size of sparse matrices. -/
noncomputable def checkOrthogonal (a b columns : Matrix) : Bool :=
  both (checkTransposes b columns) (all (fun row => checkSum columns row []) a)

theorem of_checkOrthogonal (ok : checkOrthogonal a b columns = true) : Orthogonal a b := by
  simp [checkOrthogonal] at ok
  exact fun row m => kernel_iff.mpr ((syndrome_bits (of_checkTransposes ok.1) row).trans (ok.2 row m))

/-- `dot`, in fewer kernel steps. -/
noncomputable def overlap (row : List Nat) (s : Nat) : Bool :=
  List.rec false (fun q _ rest => Bool.rec rest (!rest) (bit s q)) row

@[simp] theorem overlap_mask (row other : List Nat) : overlap row (mask other) = dot row (bits other) := by
  induction row with
  | nil => rfl
  | cons q row ih => rw [dot, ← ih, ← bit_mask]; simp only [overlap]; cases bit (mask other) q <;> simp

/-- Decides `Kernel h (bits v)`. -/
noncomputable def checkKernel (h : Matrix) (v : List Nat) : Bool := all (fun row => !overlap row (mask v)) h

@[simp] theorem checkKernel_iff : checkKernel h row = true ↔ Kernel h (bits row) := by simp [checkKernel, Kernel]

theorem of_checkKernel (ok : checkKernel h row = true) : Kernel h (bits row) := checkKernel_iff.mp ok

end Certify
