import Certify.Vectors
/-! Row spaces, kernels, and products with a matrix. -/
namespace Certify
variable {n : Nat} {u v : Bits} {row : List Nat} {h a b : Matrix}

/-- The rows of `a` lie in the row space of `b`. -/
def Spanned (a b : Matrix) : Prop := ∀ row ∈ a, Span b (bits row)

/-- Every row of `a` overlaps every row of `b` evenly. -/
def Orthogonal (a b : Matrix) : Prop := ∀ row ∈ a, Kernel b (bits row)

/-- Every row is a vector of length `n`. Unlike `Fits`, this passes to sums of rows. -/
def Narrow (n : Nat) (h : Matrix) : Prop := ∀ row ∈ h, Within n (bits row)

theorem span_row (m : row ∈ h) : Span h (bits row) := add_zero (bits row) ▸ .cons row zero m .nil

theorem span_nth (h : Matrix) (i : Nat) : Span h (bits (nth [] h i)) :=
  forall_nth (p := fun row => Span h (bits row)) .nil (fun _ => span_row) i

theorem span_add (left : Span h u) (right : Span h v) : Span h (add u v) := by
  induction left with
  | nil => rwa [zero_add]
  | cons row w m _ ih => rw [add_assoc]; exact .cons row _ m ih

theorem span_cancel (left : Span h u) (sum : Span h (add u v)) : Span h v := add_cancel u v ▸ span_add left sum

/-- A linear map that sends the rows of `a` into the row space of `b` sends their sums there. -/
theorem span_map (f : Bits → Bits) (linear : ∀ u v, f (add u v) = add (f u) (f v))
    (rows : ∀ row ∈ a, Span b (f (bits row))) (s : Span a v) : Span b (f v) := by
  induction s with
  | nil => rw [← add_self zero, linear, add_self]; exact .nil
  | cons row w m _ ih => rw [linear]; exact span_add (rows row m) ih

theorem span_mono (rows : Spanned a b) (s : Span a v) : Span b v := span_map id (fun _ _ => rfl) rows s

theorem span_subset (rows : a ⊆ b) (s : Span a v) : Span b v := span_mono (fun _ m => span_row (rows m)) s

theorem span_tail (s : Span h v) : Span (row :: h) v := span_subset (List.subset_cons_self ..) s

theorem eq_zero_of_span (s : Span [] v) : v = zero := by
  cases s with
  | nil => rfl
  | cons _ _ m => nomatch m

theorem narrow_of_fits (fits : Fits n h) : Narrow n h := fun row m => within_bits (fits row m)

theorem narrow_span (narrow : Narrow n h) (s : Span h v) : Within n v := by
  induction s with
  | nil => exact within_zero n
  | cons row w m _ ih => exact within_add (narrow row m) ih

theorem within_span (fits : Fits n h) (s : Span h v) : Within n v := narrow_span (narrow_of_fits fits) s

theorem fits_nth (fits : Fits n h) (i : Nat) : ∀ q ∈ nth [] h i, q < n :=
  forall_nth (p := fun row => ∀ q ∈ row, q < n) (fallback := []) nofun fits i

theorem kernel_zero (h : Matrix) : Kernel h zero := fun row _ => dot_zero row

theorem kernel_add (left : Kernel h u) (right : Kernel h v) : Kernel h (add u v) :=
  fun row m => by simp [left row m, right row m]

theorem kernel_of_span (orthogonal : Orthogonal a b) (s : Span a v) : Kernel b v := by
  induction s with
  | nil => exact kernel_zero b
  | cons row w m _ ih => exact kernel_add (orthogonal row m) ih

/-- A vector that every row of `h` annihilates is annihilated by their sums. -/
theorem dot_of_span (kernel : Kernel h v) (s : Span h (bits row)) : dot row v = false := by
  generalize e : bits row = u at s
  induction s generalizing row with
  | nil => exact dot_of_bits_eq (b := []) e v
  | cons next w m _ ih => simpa [kernel next m] using ih (row := next ++ row) (by simp [e])

theorem kernel_nth (kernel : Kernel h v) (i : Nat) : dot (nth [] h i) v = false := dot_of_span kernel (span_nth h i)

theorem kernel_mono (rows : Spanned a b) (kernel : Kernel b v) : Kernel a v :=
  fun row m => dot_of_span kernel (rows row m)

theorem orthogonal_symm (orthogonal : Orthogonal a b) : Orthogonal b a :=
  fun row m other n => (dot_comm other row).trans (orthogonal other n row m)

theorem css_symm (code : IsCssCode n a b) : IsCssCode n b a := ⟨code.2.1, code.1, orthogonal_symm code.2.2⟩

/-! ## Products with a matrix -/

/-- `h v`: bit `i` says whether `v` violates row `i`. -/
noncomputable def syndrome (h : Matrix) (v : Bits) : Bits := fun i => dot (nth [] h i) v

/-- The sum of the rows of `h` whose numbers are listed. -/
noncomputable def combine (h : Matrix) (rows : List Nat) : Bits := fun q => dot rows fun i => bits (nth [] h i) q

/-- `combine` as a row, in which nothing has cancelled yet. -/
noncomputable def lift (h : Matrix) (rows : List Nat) : List Nat :=
  List.rec [] (fun i _ rest => List.append (nth [] h i) rest) rows

/-- `columns` is `h` transposed. -/
def Transposes (h columns : Matrix) : Prop := ∀ i q, bits (nth [] columns q) i = bits (nth [] h i) q

@[simp] theorem syndrome_zero (h : Matrix) : syndrome h zero = zero := funext fun _ => dot_zero _

@[simp] theorem syndrome_add (h : Matrix) (u v : Bits) : syndrome h (add u v) = add (syndrome h u) (syndrome h v) :=
  funext fun _ => dot_add ..

theorem kernel_iff : Kernel h v ↔ syndrome h v = zero :=
  ⟨fun kernel => funext (kernel_nth kernel), fun e => forall_of_nth [] fun i _ => congrFun e i⟩

theorem within_syndrome (h : Matrix) (v : Bits) : Within h.length (syndrome h v) :=
  fun i past => by rw [syndrome, nth_past past, dot]

@[simp] theorem combine_nil (h : Matrix) : combine h [] = zero := rfl

@[simp] theorem combine_cons (h : Matrix) (i : Nat) (rows : List Nat) :
    combine h (i :: rows) = add (bits (nth [] h i)) (combine h rows) := rfl

theorem span_combine_of {rows : List Nat} (each : ∀ i ∈ rows, Span b (bits (nth [] h i))) :
    Span b (combine h rows) := by
  induction rows with
  | nil => exact .nil
  | cons i rows ih => rw [List.forall_mem_cons] at each; exact span_add each.1 (ih each.2)

theorem span_combine (h : Matrix) (rows : List Nat) : Span h (combine h rows) :=
  span_combine_of fun i _ => span_nth h i

theorem dot_lift (h : Matrix) (rows : List Nat) (v : Bits) : dot (lift h rows) v = dot rows (syndrome h v) := by
  induction rows with
  | nil => rfl
  | cons i rows ih => rw [dot, ← ih]; exact dot_append ..

@[simp] theorem bits_lift (h : Matrix) (rows : List Nat) : bits (lift h rows) = combine h rows :=
  funext fun _ => dot_lift ..

/-- The parity of some outcomes is the outcome of the product of those checks. -/
theorem dot_syndrome {rows : List Nat} (sum : combine h rows = bits row) (v : Bits) :
    dot rows (syndrome h v) = dot row v := by
  rw [← dot_lift]; exact dot_of_bits_eq (by rwa [bits_lift]) v

theorem syndrome_bits {columns : Matrix} (transposes : Transposes h columns) (row : List Nat) :
    syndrome h (bits row) = combine columns row :=
  funext fun i => (dot_comm _ row).trans (dot_congr fun q _ => (transposes i q).symm)

theorem syndrome_unit {columns : Matrix} (transposes : Transposes h columns) (q : Nat) :
    syndrome h (unit q) = bits (nth [] columns q) := by simpa using syndrome_bits transposes [q]

/-- A vector violates no more checks than its columns hold. -/
theorem weight_combine {w : Nat} (short : ∀ i, (nth [] h i).length ≤ w) (n : Nat) (rows : List Nat) :
    weight n (combine h rows) ≤ w * rows.length := by
  induction rows with
  | nil => simp
  | cons i rows ih =>
    rw [combine_cons, add_comm]
    exact Nat.le_trans (weight_add ..) (Nat.add_le_add ih (Nat.le_trans (weight_bits ..) (short i)))

end Certify
