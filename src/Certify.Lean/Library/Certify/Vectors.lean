import Certify.Definitions
import Certify.Lists
import Certify.Sums
/-! Vectors over GF(2): sums, products with rows, and weights. -/
namespace Certify
variable {n m p q : Nat} {u v : Bits} {row : List Nat}

/-- The vector whose only 1 is at `q`. -/
def unit (q : Nat) : Bits := fun p => decide (p = q)

/-- The first `n` bits. Of an operator on `n` qubits, that is the X part. -/
def low (n : Nat) (v : Bits) : Bits := fun q => decide (q < n) && v q

@[simp] theorem zero_apply : zero q = false := rfl
@[simp] theorem add_apply : add u v q = (u q ^^ v q) := rfl
@[simp] theorem unit_apply : unit q p = decide (p = q) := rfl
@[simp] theorem low_apply (v : Bits) (less : q < n) : low n v q = v q := by simp [low, less]

@[simp] theorem zero_add (v : Bits) : add zero v = v := funext fun _ => Bool.false_xor _
@[simp] theorem add_zero (v : Bits) : add v zero = v := funext fun _ => Bool.xor_false _
@[simp] theorem add_self (v : Bits) : add v v = zero := funext fun _ => Bool.xor_self _
@[simp] theorem add_assoc (u v w : Bits) : add (add u v) w = add u (add v w) := funext fun _ => Bool.xor_assoc ..
@[simp] theorem add_cancel (u v : Bits) : add u (add u v) = v := by rw [← add_assoc, add_self, zero_add]
theorem add_comm (u v : Bits) : add u v = add v u := funext fun _ => Bool.xor_comm ..
theorem add_left_comm (u v w : Bits) : add u (add v w) = add v (add u w) := funext fun _ => Bool.xor_left_comm ..
theorem eq_of_add (h : add u v = zero) : u = v := by rw [← add_cancel u v, h, add_zero]

/-! ## Products with rows -/

theorem dot_congr (h : ∀ q ∈ row, u q = v q) : dot row u = dot row v := by
  induction row with
  | nil => rfl
  | cons q row ih => rw [List.forall_mem_cons] at h; rw [dot, dot, h.1, ih h.2]

@[simp] theorem dot_zero (row : List Nat) : dot row zero = false := by induction row <;> simp [dot, *]

@[simp] theorem dot_add (row : List Nat) (u v : Bits) : dot row (add u v) = (dot row u ^^ dot row v) := by
  induction row <;> simp [dot, Bool.xor_left_comm, *]

theorem dot_map (f : Nat → Nat) (row : List Nat) (v : Bits) : dot (row.map f) v = dot row (fun q => v (f q)) := by
  induction row <;> simp [dot, *]

@[simp] theorem dot_append (a b : List Nat) (v : Bits) : dot (a ++ b) v = (dot a v ^^ dot b v) := by
  induction a <;> simp [dot, *]

@[simp] theorem dot_unit (row : List Nat) (q : Nat) : dot row (unit q) = bits row q :=
  dot_congr fun p _ => Bool.eq_iff_iff.mpr (by simp [eq_comm (a := p)])

@[simp] theorem bits_nil : bits [] = zero := rfl

@[simp] theorem bits_cons (q : Nat) (row : List Nat) : bits (q :: row) = add (unit q) (bits row) := by
  funext p; simp only [← dot_unit, dot, add_apply, unit_apply, eq_comm (a := p)]

@[simp] theorem bits_append (a b : List Nat) : bits (a ++ b) = add (bits a) (bits b) := funext fun _ => dot_append ..

theorem dot_comm (a b : List Nat) : dot a (bits b) = dot b (bits a) := by induction a <;> simp [dot, *]

/-- An odd overlap is not empty. -/
theorem of_dot (odd : dot row v = true) : ∃ q ∈ row, v q = true := Classical.byContradiction fun none => by
  rw [dot_congr (v := zero) (by simpa using none), dot_zero] at odd
  contradiction

theorem mem_of_bits (h : bits row q = true) : q ∈ row := by simpa using of_dot ((dot_unit row q).trans h)

/-- The product with a row is the usual sum of products. -/
theorem dot_eq_xorTo (v : Bits) (fits : ∀ q ∈ row, q < n) : dot row v = xorTo (fun q => bits row q && v q) n := by
  induction row with
  | nil => exact (xorTo_zero fun _ _ => rfl).symm
  | cons p row ih =>
    rw [List.forall_mem_cons] at fits
    simp only [dot, bits_cons, add_apply, Bool.and_xor_distrib_right, xorTo_xor, ih fits.2]
    rw [xorTo_single (f := fun q => unit p q && v q) fits.1 (by simp +contextual)]
    simp

private theorem exists_bound (row : List Nat) : ∃ n, ∀ q ∈ row, q < n :=
  ⟨_, fun _ m => Nat.lt_succ_of_le (List.le_max?_getD_of_mem (k := 0) m)⟩

theorem dot_of_bits_eq {a b : List Nat} (e : bits a = bits b) (v : Bits) : dot a v = dot b v := by
  obtain ⟨n, bound⟩ := exists_bound (a ++ b)
  rw [List.forall_mem_append] at bound
  rw [dot_eq_xorTo v bound.1, dot_eq_xorTo v bound.2, e]

/-- `of_dot`, with a column that does not cancel. -/
theorem of_overlap (odd : dot row v = true) : ∃ q, bits row q = true ∧ v q = true := by
  obtain ⟨n, bound⟩ := exists_bound row
  refine Classical.byContradiction fun none => ?_
  rw [dot_eq_xorTo v bound, xorTo_zero fun q _ => by simpa using not_exists.mp none q] at odd
  contradiction

/-! ## Lengths -/

theorem lt_of_within (within : Within n v) (h : v q = true) : q < n :=
  Nat.lt_of_not_le fun past => by simp [within q past] at h

theorem within_zero (n : Nat) : Within n zero := fun _ _ => rfl

theorem within_add (left : Within n u) (right : Within n v) : Within n (add u v) :=
  fun q past => by simp [left q past, right q past]

theorem within_unit (less : q < n) : Within n (unit q) := fun _ _ => decide_eq_false (by omega)

theorem within_low (n : Nat) (v : Bits) : Within n (low n v) := fun q past => by simp [low, Nat.not_lt.mpr past]

theorem within_bits (fits : ∀ q ∈ row, q < n) : Within n (bits row) :=
  fun q past => Bool.eq_false_iff.mpr fun yes => Nat.not_lt.mpr past (fits q (mem_of_bits yes))

theorem within_ext (left : Within n u) (right : Within n v) (h : ∀ q < n, u q = v q) : u = v :=
  funext fun q => (Nat.lt_or_ge q n).elim (h q) fun past => (left q past).trans (right q past).symm

theorem low_within (within : Within n v) : low n v = v := within_ext (within_low n v) within fun _ => low_apply v

theorem low_add (n : Nat) (u v : Bits) : low n (add u v) = add (low n u) (low n v) :=
  funext fun _ => Bool.and_xor_distrib_left ..

/-! ## Weights -/

theorem weight_congr (h : ∀ q < n, u q = v q) : weight n u = weight n v := sumTo_congr fun q less => by rw [h q less]

@[simp] theorem weight_zero (n : Nat) : weight n zero = 0 := sumTo_zero fun _ _ => rfl

theorem weight_mono (h : ∀ q < n, u q = true → v q = true) : weight n u ≤ weight n v :=
  sumTo_le fun q less => by cases e : u q <;> simp [h q less, e]

theorem weight_pos (less : q < n) (h : v q = true) : 1 ≤ weight n v := by
  simpa [h, weight] using le_sumTo (fun p => (v p).toNat) less

theorem eq_zero_of_weight (within : Within n v) (light : weight n v = 0) : v = zero :=
  within_ext within (within_zero n) fun _ less => Bool.eq_false_iff.mpr fun yes => by have := weight_pos less yes; omega

theorem weight_add (n : Nat) (u v : Bits) : weight n (add u v) ≤ weight n u + weight n v := by
  rw [weight, weight, weight, ← sumTo_add]
  exact sumTo_le fun q _ => by rw [add_apply]; cases u q <;> cases v q <;> decide

theorem weight_unit (less : q < n) : weight n (unit q) = 1 := by
  rw [weight, sumTo_single less (by simp)]; simp

theorem weight_unit_le (n q : Nat) : weight n (unit q) ≤ 1 := by
  by_cases less : q < n
  · exact Nat.le_of_eq (weight_unit less)
  · rw [weight_congr (u := unit q) (v := zero) fun _ _ => decide_eq_false (by omega)]; simp

theorem weight_bits (n : Nat) (row : List Nat) : weight n (bits row) ≤ row.length := by
  induction row with
  | nil => simp
  | cons q row ih =>
    rw [bits_cons, List.length_cons, Nat.add_comm]
    exact Nat.le_trans (weight_add ..) (Nat.add_le_add (weight_unit_le n q) ih)

/-- Clearing a bit takes one from the weight. -/
theorem weight_clear (less : q < n) (h : v q = true) : weight n (add (unit q) v) + 1 = weight n v := by
  rw [← weight_unit less, weight, weight, ← sumTo_add]
  exact sumTo_congr fun p _ => by by_cases e : p = q <;> simp [e, h]

/-- Every vector is a row, as long as its weight. -/
theorem exists_support (within : Within n v) : ∃ row, bits row = v ∧ row.length = weight n v ∧ ∀ q ∈ row, q < n := by
  have each (m : Nat) : bits ((List.range m).filter v) = low m v ∧ ((List.range m).filter v).length = weight m v := by
    induction m with
    | zero => exact ⟨rfl, rfl⟩
    | succ m ih =>
      rw [List.range_succ, List.filter_append, bits_append, List.length_append, ih.1, ih.2]
      refine ⟨funext fun q => ?_, by cases e : v m <;> simp [weight, sumTo, e]⟩
      by_cases same : q = m <;> cases e : v m <;> simp [low, Nat.lt_succ_iff_lt_or_eq, *]
  exact ⟨_, (each n).1.trans (low_within within), (each n).2, by simp +contextual⟩

theorem weight_within (within : Within n v) (m : Nat) : weight m v ≤ weight n v := by
  obtain ⟨row, rfl, size, -⟩ := exists_support within
  exact size ▸ weight_bits m row

theorem countP_eq_weight {α : Type} (fallback : α) (p : α → Bool) (l : List α) :
    l.countP p = weight l.length fun i => p (nth fallback l i) := by
  induction l with
  | nil => rfl
  | cons a l ih =>
    rw [List.countP_cons, ih, List.length_cons, Nat.add_comm l.length, weight, weight, sumTo_split]
    cases e : p a <;> simp [sumTo, Nat.add_comm 1, e]

end Certify
