-- unchecked recipe "steane": [[7,1,3]]
-- This file speaks of the data in it. Only `certify check` compares that data with the recipe.
-- Written by Certify. Run it with `lean`: the theorems at the end hold if it reports no error.
--   theorem parameters : HasParameters generators 7 1 3

/-! Finite sums, as the statements use them. -/
namespace Certify

/-- `f 0 + ... + f (n - 1)`. -/
def sumTo (f : Nat → Nat) : Nat → Nat
  | 0 => 0
  | n + 1 => sumTo f n + f n

/-- `f 0 + ... + f (n - 1)` modulo 2. -/
def xorTo (f : Nat → Bool) : Nat → Bool
  | 0 => false
  | n + 1 => xorTo f n ^^ f n

end Certify

/-! Short names for core's lists and Booleans. Exported data and users' files rely on them; the library does not. -/
namespace Certify

export List (length map flatten)
export Bool (xor toNat)

/-- `l ++ r`. -/
abbrev append {α : Type} (l r : List α) : List α := l ++ r

/-- `a ∈ l`. -/
abbrev Mem {α : Type} (a : α) (l : List α) : Prop := a ∈ l

theorem mem_head {α : Type} (a : α) (l : List α) : Mem a (a :: l) := .head l

theorem mem_tail {α : Type} {a : α} (b : α) {l : List α} (h : Mem a l) : Mem a (b :: l) := .tail b h

theorem bool_absurd {b : Bool} {p : Prop} (yes : b = true) (no : b = false) : p := nomatch yes.symm.trans no

end Certify

/-! What the theorems about stabilizer codes mean. Nothing else needs to be read to trust them. -/
namespace Certify

/-! ## Linear algebra over GF(2) -/

/-- A vector of bits, numbered from 0. -/
abbrev Bits : Type := Nat → Bool

/-- A matrix is a list of rows, and a row lists the columns where it is 1. -/
abbrev Matrix : Type := List (List Nat)

/-- The vector with no 1. -/
def zero : Bits := fun _ => false

/-- The sum modulo 2. -/
def add (u v : Bits) : Bits := fun q => u q ^^ v q

/-- The product of a row and a vector: the sum of the vector's bits in the columns listed. -/
def dot : List Nat → Bits → Bool
  | [], _ => false
  | q :: row, v => v q ^^ dot row v

/-- A row as a vector. A column listed twice cancels. -/
def bits (row : List Nat) : Bits := fun q => dot row (Nat.beq q)

/-- The vector has length `n`: it is 0 from there on. -/
def Within (n : Nat) (v : Bits) : Prop := ∀ q, n ≤ q → v q = false

/-- The matrix has `n` columns. -/
def Fits (n : Nat) (h : Matrix) : Prop := ∀ row ∈ h, ∀ q ∈ row, q < n

/-- How many of the first `n` bits are 1. -/
def weight (n : Nat) (v : Bits) : Nat := sumTo (fun q => (v q).toNat) n

/-- `h v = 0`. -/
def Kernel (h : Matrix) (v : Bits) : Prop := ∀ row ∈ h, dot row v = false

/-- The sums of rows of `h`. -/
inductive Span (h : Matrix) : Bits → Prop where
  | nil : Span h zero
  | cons (row : List Nat) (v : Bits) : row ∈ h → Span h v → Span h (add (bits row) v)

/-- No row is a sum of later rows. -/
def Independent : Matrix → Prop
  | [] => True
  | row :: rest => ¬ Span rest (bits row) ∧ Independent rest

/-- The row space of `h` has a basis of `r` vectors. -/
def HasRank (h : Matrix) (r : Nat) : Prop :=
  ∃ basis : Matrix, basis.length = r ∧ Independent basis ∧ ∀ v, Span basis v ↔ Span h v

/-! ## Stabilizer codes

A Pauli operator on `n` qubits, up to phase, is a vector of `2 n` bits: bit `q` is its X part on qubit `q` and bit
`n + q` its Z part, so Y has both. Multiplying operators adds vectors. The rows of `h` generate the stabilizer group,
which is therefore `Span h`. -/

/-- The number of qubits on which the operator acts. Y counts once. -/
def pauliWeight (n : Nat) (p : Bits) : Nat := weight n (fun q => p q || p (n + q))

/-- The two operators commute: their symplectic product is 0. -/
def Commute (n : Nat) (p r : Bits) : Prop := xorTo (fun q => (p q && r (n + q)) ^^ (p (n + q) && r q)) n = false

/-- The generators act on `n` qubits and commute. -/
def IsStabilizerCode (n : Nat) (h : Matrix) : Prop := Fits (n + n) h ∧ ∀ a ∈ h, ∀ b ∈ h, Commute n (bits a) (bits b)

/-- The code encodes `k` qubits: `n - k` generators are independent. -/
def Encodes (n : Nat) (h : Matrix) (k : Nat) : Prop := ∃ r, HasRank h r ∧ r + k = n

/-- A logical operator commutes with every generator and is not in the stabilizer group. -/
def IsLogical (n : Nat) (h : Matrix) (p : Bits) : Prop :=
  Within (n + n) p ∧ (∀ row ∈ h, Commute n (bits row) p) ∧ ¬ Span h p

/-- Every logical operator acts on at least `d` qubits. -/
def DistanceAtLeast (n : Nat) (h : Matrix) (d : Nat) : Prop := ∀ p, IsLogical n h p → d ≤ pauliWeight n p

/-- Some logical operator acts on at most `d` qubits. -/
def DistanceAtMost (n : Nat) (h : Matrix) (d : Nat) : Prop := ∃ p, IsLogical n h p ∧ pauliWeight n p ≤ d

/-- The least weight of a logical operator is `d`. -/
def HasDistance (n : Nat) (h : Matrix) (d : Nat) : Prop := DistanceAtLeast n h d ∧ DistanceAtMost n h d

/-- `h` generates an [[n, k, d]] code. -/
def HasParameters (h : Matrix) (n k d : Nat) : Prop := IsStabilizerCode n h ∧ Encodes n h k ∧ HasDistance n h d

/-! ## CSS codes -/

/-- The generators of a CSS code: X on each row of `hx`, and Z on each row of `hz`. -/
def css (n : Nat) (hx hz : Matrix) : Matrix := hx ++ hz.map (List.map (n + ·))

/-- Both matrices have `n` columns, and each X check overlaps each Z check evenly. -/
def IsCssCode (n : Nat) (hx hz : Matrix) : Prop := Fits n hx ∧ Fits n hz ∧ ∀ row ∈ hx, Kernel hz (bits row)

/-- X on the qubits of `v` is a logical operator when `same` is `hx` and `other` is `hz`. For Z, exchange the two. -/
def IsPureLogical (n : Nat) (same other : Matrix) (v : Bits) : Prop := Within n v ∧ Kernel other v ∧ ¬ Span same v

/-- `PureDistanceAtLeast n hx hz d` says dX ≥ d, and `PureDistanceAtLeast n hz hx d` says dZ ≥ d. -/
def PureDistanceAtLeast (n : Nat) (same other : Matrix) (d : Nat) : Prop :=
  ∀ v, IsPureLogical n same other v → d ≤ weight n v

/-- `PureDistanceAtMost n hx hz d` says dX ≤ d. -/
def PureDistanceAtMost (n : Nat) (same other : Matrix) (d : Nat) : Prop :=
  ∃ v, IsPureLogical n same other v ∧ weight n v ≤ d

/-- `HasPureDistance n hx hz d` says dX = d. -/
def HasPureDistance (n : Nat) (same other : Matrix) (d : Nat) : Prop :=
  PureDistanceAtLeast n same other d ∧ PureDistanceAtMost n same other d

end Certify

/-! Loops for the kernel. They use recursors, which it runs fastest; `simp` turns each into what it means. -/
namespace Certify
variable {α : Type} {a fallback : α} {l : List α} {i n : Nat}

theorem bool_rec (no yes : α) (b : Bool) : Bool.rec (motive := fun _ => α) no yes b = if b then yes else no := by
  cases b <;> rfl

/-- `a && b`. A loop that goes on in `b` uses no stack. -/
noncomputable def both (a b : Bool) : Bool := Bool.rec false b a

@[simp] theorem both_iff {a b : Bool} : both a b = true ↔ a = true ∧ b = true := by cases a <;> simp [both]

theorem of_both {a b : Bool} : both a b = true → a = true ∧ b = true := both_iff.mp

/-- `l.all p`. -/
noncomputable def all (p : α → Bool) (l : List α) : Bool := List.rec true (fun a _ rest => both (p a) rest) l

@[simp] theorem all_iff {p : α → Bool} : all p l = true ↔ ∀ a ∈ l, p a = true := by
  induction l with
  | nil => simp [all]
  | cons a l ih => rw [List.forall_mem_cons, ← ih]; exact both_iff

/-- `l.any p`. -/
noncomputable def any (p : α → Bool) (l : List α) : Bool := List.rec false (fun a _ rest => Bool.rec rest true (p a)) l

@[simp] theorem any_iff {p : α → Bool} : any p l = true ↔ ∃ a ∈ l, p a = true := by
  induction l <;> simp_all [any, bool_rec]

/-- `p` holds of 0, ..., n - 1. -/
noncomputable def allBelow (p : Nat → Bool) (n : Nat) : Bool := Nat.rec true (fun i rest => both (p i) rest) n

@[simp] theorem allBelow_iff {p : Nat → Bool} : allBelow p n = true ↔ ∀ i < n, p i = true := by
  induction n with
  | zero => exact iff_of_true rfl nofun
  | succ n ih => rw [Nat.forall_lt_succ_right, ← ih, and_comm]; exact both_iff

/-- `l.countP p`. -/
noncomputable def howMany (p : α → Bool) (l : List α) : Nat :=
  List.rec (nat_lit 0) (fun a _ rest => Bool.rec rest (Nat.succ rest) (p a)) l

@[simp] theorem howMany_eq (p : α → Bool) (l : List α) : howMany p l = l.countP p := by
  induction l with
  | nil => rfl
  | cons a l ih => rw [List.countP_cons, ← ih]; simp only [howMany]; cases p a <;> rfl

/-- `l.tail`. -/
noncomputable def tail (l : List α) : List α := List.rec [] (fun _ rest _ => rest) l

/-- `l.drop i`. -/
noncomputable def drop (l : List α) (i : Nat) : List α := Nat.rec l (fun _ rest => tail rest) i

/-- `l.getD i fallback`. The kernel remembers each `drop l i`, so in one theorem a look-up takes constant time after
the first. -/
noncomputable def nth (fallback : α) (l : List α) (i : Nat) : α := List.rec fallback (fun a _ _ => a) (drop l i)

theorem drop_eq (l : List α) (i : Nat) : drop l i = l.drop i := by
  induction i with
  | zero => rfl
  | succ i ih => rw [← List.tail_drop, ← ih]; show tail (drop l i) = _; cases drop l i <;> rfl

theorem nth_eq (fallback : α) (l : List α) (i : Nat) : nth fallback l i = l[i]?.getD fallback := by
  rw [nth, drop_eq, ← List.head?_drop]; cases l.drop i <;> rfl

@[simp] theorem nth_zero (fallback a : α) (l : List α) : nth fallback (a :: l) 0 = a := rfl

@[simp] theorem nth_succ (fallback a : α) (l : List α) (i : Nat) :
    nth fallback (a :: l) (i + 1) = nth fallback l i := by simp [nth_eq]

theorem nth_past (past : l.length ≤ i) : nth fallback l i = fallback := by simp [nth_eq, past]

/-- What holds of the fallback and of every entry holds of every look-up. -/
theorem forall_nth {p : α → Prop} (past : p fallback) (entries : ∀ a ∈ l, p a) (i : Nat) : p (nth fallback l i) := by
  rw [nth_eq]
  cases e : l[i]? with
  | none => exact past
  | some a => exact entries a (List.mem_of_getElem? e)

/-- What holds of every look-up in range holds of every entry. -/
theorem forall_of_nth {p : α → Prop} (fallback : α) (h : ∀ i < l.length, p (nth fallback l i)) : ∀ a ∈ l, p a := by
  intro a m
  obtain ⟨i, less, rfl⟩ := List.getElem_of_mem m
  simpa [nth_eq, less] using h i less

/-- `base ^ e`. The kernel remembers each power. -/
noncomputable def power (base e : Nat) : Nat := Nat.rec (nat_lit 1) (fun _ rest => Nat.mul base rest) e

end Certify

/-! Finite sums of numbers and of bits. -/
namespace Certify
variable {n q : Nat}

section
variable {f g : Nat → Nat}

theorem sumTo_le (h : ∀ i < n, f i ≤ g i) : sumTo f n ≤ sumTo g n := by
  induction n with
  | zero => exact Nat.le_refl 0
  | succ n ih => rw [Nat.forall_lt_succ_right] at h; exact Nat.add_le_add (ih h.1) h.2

theorem sumTo_congr (h : ∀ i < n, f i = g i) : sumTo f n = sumTo g n :=
  Nat.le_antisymm (sumTo_le fun i less => Nat.le_of_eq (h i less)) (sumTo_le fun i less => Nat.le_of_eq (h i less).symm)

@[simp] theorem sumTo_const (c n : Nat) : sumTo (fun _ => c) n = c * n := by
  induction n <;> simp [sumTo, Nat.mul_succ, *]

theorem sumTo_zero (h : ∀ i < n, f i = 0) : sumTo f n = 0 := by simp [sumTo_congr h]

theorem sumTo_add (f g : Nat → Nat) (n : Nat) : sumTo (fun i => f i + g i) n = sumTo f n + sumTo g n := by
  induction n <;> simp only [sumTo] <;> omega

theorem sumTo_mul (c : Nat) (f : Nat → Nat) (n : Nat) : sumTo (fun i => c * f i) n = c * sumTo f n := by
  induction n <;> simp [sumTo, Nat.mul_add, *]

theorem sumTo_split (f : Nat → Nat) (m n : Nat) : sumTo f (m + n) = sumTo f m + sumTo (fun i => f (m + i)) n := by
  induction n with
  | zero => rfl
  | succ n ih => rw [← Nat.add_assoc, sumTo, ih, Nat.add_assoc, sumTo]

/-- A sum with one term that may not be 0. -/
theorem sumTo_single (less : q < n) (others : ∀ i < n, i ≠ q → f i = 0) : sumTo f n = f q := by
  induction less with
  | refl => rw [sumTo, sumTo_zero fun i h => others i (Nat.lt_succ_of_lt h) (Nat.ne_of_lt h), Nat.zero_add]
  | step le ih => rw [Nat.forall_lt_succ_right] at others; rw [sumTo, ih others.1, others.2 (Nat.ne_of_gt le)]; rfl

theorem le_sumTo (f : Nat → Nat) (less : q < n) : f q ≤ sumTo f n := by
  induction less with
  | refl => exact Nat.le_add_left _ _
  | step _ ih => exact Nat.le_add_right_of_le ih
end

variable {f g : Nat → Bool}

theorem xorTo_congr (h : ∀ i < n, f i = g i) : xorTo f n = xorTo g n := by
  induction n with
  | zero => rfl
  | succ n ih => rw [Nat.forall_lt_succ_right] at h; rw [xorTo, xorTo, ih h.1, h.2]

theorem xorTo_zero (h : ∀ i < n, f i = false) : xorTo f n = false := by
  rw [xorTo_congr h]; clear h; induction n <;> simp [xorTo, *]

theorem xorTo_xor (f g : Nat → Bool) (n : Nat) : xorTo (fun i => f i ^^ g i) n = (xorTo f n ^^ xorTo g n) := by
  induction n <;> simp [xorTo, Bool.xor_left_comm, *]

theorem xorTo_split (f : Nat → Bool) (m n : Nat) : xorTo f (m + n) = (xorTo f m ^^ xorTo (fun i => f (m + i)) n) := by
  induction n with
  | zero => exact (Bool.xor_false _).symm
  | succ n ih => rw [← Nat.add_assoc, xorTo, ih, Bool.xor_assoc, xorTo]

theorem xorTo_single (less : q < n) (others : ∀ i < n, i ≠ q → f i = false) : xorTo f n = f q := by
  induction less with
  | refl => rw [xorTo, xorTo_zero fun i h => others i (Nat.lt_succ_of_lt h) (Nat.ne_of_lt h), Bool.false_xor]
  | step le ih =>
    rw [Nat.forall_lt_succ_right] at others
    rw [xorTo, ih others.1, others.2 (Nat.ne_of_gt le), Bool.xor_false]

end Certify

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

/-! Distance with two lists of operators: the `checks` detect errors, and products of the `gauge` operators do no harm.
In a stabilizer code both lists are the generators. -/
namespace Certify

/-- A dressed logical operator commutes with every check and is no product of gauge operators. -/
def IsDressedLogical (n : Nat) (gauge checks : Matrix) (p : Bits) : Prop :=
  Within (n + n) p ∧ (∀ row ∈ checks, Commute n (bits row) p) ∧ ¬ Span gauge p

/-- Every dressed logical operator acts on at least `d` qubits. -/
def DressedDistanceAtLeast (n : Nat) (gauge checks : Matrix) (d : Nat) : Prop :=
  ∀ p, IsDressedLogical n gauge checks p → d ≤ pauliWeight n p

/-- Some dressed logical operator acts on at most `d` qubits. -/
def DressedDistanceAtMost (n : Nat) (gauge checks : Matrix) (d : Nat) : Prop :=
  ∃ p, IsDressedLogical n gauge checks p ∧ pauliWeight n p ≤ d

end Certify

/-! Stabilizer codes: commutation, and upper bounds on the distance. -/
namespace Certify
variable {n a b c q d : Nat} {row : List Nat} {h gauge hx hz same other : Matrix}

theorem dressed_at_least_weaken (bound : DressedDistanceAtLeast n gauge h a) (le : b ≤ a) :
    DressedDistanceAtLeast n gauge h b := fun p logical => Nat.le_trans le (bound p logical)

theorem dressed_at_most_weaken (bound : DressedDistanceAtMost n gauge h a) (le : a ≤ b) :
    DressedDistanceAtMost n gauge h b := bound.imp fun _ => And.imp_right (Nat.le_trans · le)

theorem at_least_weaken : DistanceAtLeast n h a → b ≤ a → DistanceAtLeast n h b := dressed_at_least_weaken

theorem at_most_weaken : DistanceAtMost n h a → a ≤ b → DistanceAtMost n h b := dressed_at_most_weaken

theorem pure_at_least_weaken (bound : PureDistanceAtLeast n same other a) (le : b ≤ a) :
    PureDistanceAtLeast n same other b := fun v logical => Nat.le_trans le (bound v logical)

theorem pure_at_most_weaken (bound : PureDistanceAtMost n same other a) (le : a ≤ b) :
    PureDistanceAtMost n same other b := bound.imp fun _ => And.imp_right (Nat.le_trans · le)

theorem encodes_of_eq (encodes : Encodes n h a) (e : a = b) : Encodes n h b := e ▸ encodes

theorem encodes_of_rank {r k : Nat} (rank : HasRank h r) (sum : r + k = n) : Encodes n h k := ⟨r, rank, sum⟩

/-- Two operators are equal if their X parts are and their Z parts are. -/
theorem split_ext (n : Nat) {u v : Bits} (x : ∀ q < n, u q = v q) (z : ∀ q, u (n + q) = v (n + q)) : u = v :=
  funext fun q => (Nat.lt_or_ge q n).elim (x q) fun past => Nat.add_sub_of_le past ▸ z (q - n)

theorem pure_at_least_one (n : Nat) (same other : Matrix) : PureDistanceAtLeast n same other 1 :=
  fun _ ⟨within, _, outside⟩ => Nat.pos_of_ne_zero fun light => outside (eq_zero_of_weight within light ▸ .nil)

theorem dressed_at_least_one (n : Nat) (gauge h : Matrix) : DressedDistanceAtLeast n gauge h 1 := by
  refine fun p ⟨within, _, outside⟩ => Nat.le_of_not_lt fun light => outside ?_
  have none (q : Nat) (less : q < n) : p q = false ∧ p (n + q) = false := by
    simpa using mt (weight_pos (v := fun q => p q || p (n + q)) less) (Nat.not_le_of_gt light)
  have : p = zero := split_ext n (fun q less => (none q less).1) fun q =>
    (Nat.lt_or_ge q n).elim (fun less => (none q less).2) fun past => within _ (Nat.add_le_add_left past n)
  exact this ▸ .nil

theorem at_least_one (n : Nat) (h : Matrix) : DistanceAtLeast n h 1 := dressed_at_least_one n h h

/-- Exchanges the X and the Z column of a qubit. -/
noncomputable def swap (n c : Nat) : Nat := Bool.rec (Nat.add n c) (Nat.sub c n) (Nat.ble n c)

theorem swap_low (less : q < n) : swap n q = n + q := by simp [swap, bool_rec, Nat.not_le.mpr less]

@[simp] theorem swap_high (n q : Nat) : swap n (n + q) = q := by simp [swap, bool_rec]

theorem swap_lt (less : c < n + n) : swap n c < n + n := by simp [swap, bool_rec]; split <;> omega

theorem commute_iff (fits : ∀ q ∈ row, q < n + n) (p : Bits) :
    Commute n (bits row) p ↔ dot row (fun c => p (swap n c)) = false := by
  rw [dot_eq_xorTo _ fits, xorTo_split, ← xorTo_xor, Commute, xorTo_congr]
  intro q less
  rw [swap_low less, swap_high]

/-- `h` with X and Z exchanged, whose kernel is the operators that commute with `h`. -/
noncomputable def swapped (n : Nat) (h : Matrix) : Matrix := h.map (List.map (swap n))

theorem kernel_swapped (fits : Fits (n + n) h) (p : Bits) :
    Kernel (swapped n h) p ↔ ∀ row ∈ h, Commute n (bits row) p := by
  rw [Kernel, swapped, List.forall_mem_map]
  exact forall₂_congr fun row m => by rw [commute_iff (fits row m), dot_map]

/-- `columns` is `swapped n h` transposed. -/
theorem of_checkStabilizerCode (columns : Matrix)
    (ok : both (checkFits (n + n) h) (checkOrthogonal h (swapped n h) columns) = true) : IsStabilizerCode n h := by
  simp at ok
  exact ⟨ok.1, fun a first b second => (kernel_swapped ok.1 _).mp (of_checkOrthogonal ok.2 b second) a first⟩

/-- `columns` is `hz` transposed. -/
theorem of_checkCssCode (columns : Matrix)
    (ok : both (both (checkFits n hx) (checkFits n hz)) (checkOrthogonal hx hz columns) = true) :
    IsCssCode n hx hz := by
  simp at ok
  exact ⟨ok.1.1, ok.1.2, of_checkOrthogonal ok.2⟩

/-- `v` overlaps `partner` oddly and no row of `same` does, so `v` is not a sum of those rows. -/
noncomputable def checkLogical (n : Nat) (same other : Matrix) (v partner : List Nat) : Bool :=
  both (both (checkFits n [v]) (checkKernel other v)) (both (checkKernel same partner) (overlap v (mask partner)))

theorem of_checkLogical {v partner : List Nat} (ok : checkLogical n same other v partner = true) :
    IsPureLogical n same other (bits v) := by
  simp [checkLogical] at ok
  obtain ⟨⟨fits, kernel⟩, commutes, odd⟩ := ok
  exact ⟨within_bits (fits v (.head _)), kernel, fun s => by simp [dot_of_span commutes s] at odd⟩

theorem of_pure_witness (v partner : List Nat)
    (ok : both (checkLogical n same other v partner) (Nat.ble v.length d) = true) : PureDistanceAtMost n same other d :=
  ⟨bits v, of_checkLogical (of_both ok).1, Nat.le_trans (weight_bits n v) (Nat.le_of_ble_eq_true (of_both ok).2)⟩

/-- `partner` is given with X and Z exchanged. -/
noncomputable def checkWitness (n d : Nat) (gauge h : Matrix) (p partner : List Nat) : Bool :=
  both (checkLogical (n + n) gauge (swapped n h) p partner) (Nat.ble (pauliWeight n (bit (mask p))) d)

theorem dressed_of_witness (fits : Fits (n + n) h) (p partner : List Nat)
    (ok : checkWitness n d gauge h p partner = true) : DressedDistanceAtMost n gauge h d := by
  simp [checkWitness] at ok
  obtain ⟨within, kernel, outside⟩ := of_checkLogical ok.1
  exact ⟨bits p, ⟨within, (kernel_swapped fits _).mp kernel, outside⟩, ok.2⟩

theorem of_witness (code : IsStabilizerCode n h) (p partner : List Nat) :
    checkWitness n d h h p partner = true → DistanceAtMost n h d := dressed_of_witness code.1 p partner

end Certify

/-! A CSS code as a stabilizer code: its k, and its distance over all Pauli operators. -/
namespace Certify
variable {n q d : Nat} {p v : Bits} {hx hz : Matrix}

/-- The Z part of an operator. Its X part is `low n p`. -/
def high (n : Nat) (p : Bits) : Bits := fun q => p (n + q)

/-- Z on the qubits of `z`. -/
def shift (n : Nat) (z : Bits) : Bits := fun q => decide (n ≤ q) && z (q - n)

theorem high_within (within : Within n v) : high n v = zero := funext fun q => within _ (Nat.le_add_right n q)

theorem shift_low (z : Bits) (less : q < n) : shift n z q = false := by simp [shift, Nat.not_le.mpr less]

@[simp] theorem shift_high (n q : Nat) (z : Bits) : shift n z (n + q) = z q := by simp [shift]

@[simp] theorem high_shift (n : Nat) (z : Bits) : high n (shift n z) = z := funext fun q => shift_high n q z

@[simp] theorem low_shift (n : Nat) (z : Bits) : low n (shift n z) = zero :=
  within_ext (within_low n _) (within_zero n) fun _ less => (low_apply _ less).trans (shift_low z less)

@[simp] theorem bits_shift (n : Nat) (row : List Nat) : bits (row.map (n + ·)) = shift n (bits row) := by
  refine split_ext n (fun q less => ?_) fun q => ?_ <;> rw [← dot_unit, dot_map]
  · rw [shift_low _ less]; exact (dot_congr fun _ _ => decide_eq_false (by omega)).trans (dot_zero row)
  · rw [shift_high, ← dot_unit]; exact dot_congr (by simp)

theorem forall_css {p : List Nat → Prop} :
    (∀ row ∈ css n hx hz, p row) ↔ (∀ row ∈ hx, p row) ∧ ∀ row ∈ hz, p (row.map (n + ·)) := by
  rw [css, List.forall_mem_append, List.forall_mem_map]

/-- An operator is a stabilizer just when its X part and its Z part are. -/
theorem span_css (narrow : Narrow n hx) : Span (css n hx hz) p ↔ Span hx (low n p) ∧ Span hz (high n p) := by
  refine ⟨fun s => ⟨?_, ?_⟩, fun ⟨x, z⟩ => ?_⟩
  · exact span_map (low n) (low_add n) (forall_css.mpr
      ⟨fun row m => (low_within (narrow row m)).symm ▸ span_row m, fun _ _ => by simp [Span.nil]⟩) s
  · exact span_map (high n) (fun _ _ => rfl) (forall_css.mpr
      ⟨fun row m => high_within (narrow row m) ▸ .nil, fun _ m => by simp [span_row m]⟩) s
  · have parts : add (low n p) (shift n (high n p)) = p :=
      split_ext n (fun q less => by simp [less, shift_low]) fun q => by simp [high, within_low n p (n + q)]
    refine parts ▸ span_add (span_subset (List.subset_append_left ..) x) ?_
    exact span_map (shift n) (fun _ _ => funext fun _ => Bool.and_xor_distrib_left ..)
      (fun row m => bits_shift n row ▸ span_row (List.mem_append_right _ (List.mem_map_of_mem m))) z

private theorem independent_css (narrow : Narrow n hx) (x : Independent hx) (z : Independent hz) :
    Independent (css n hx hz) := by
  induction hx with
  | nil =>
    induction hz with
    | nil => trivial
    | cons row rest ih => exact ⟨fun s => z.1 (by simpa using ((span_css (hz := rest) narrow).mp s).2), ih z.2⟩
  | cons row rest ih =>
    have ⟨first, others⟩ := List.forall_mem_cons.mp narrow
    exact ⟨fun s => x.1 (low_within first ▸ ((span_css (hz := hz) others).mp s).1), ih others x.2⟩

theorem css_rank {rx rz : Nat} (fits : Fits n hx) (x : HasRank hx rx) (z : HasRank hz rz) :
    HasRank (css n hx hz) (rx + rz) := by
  obtain ⟨bx, rfl, freeX, spansX⟩ := x
  obtain ⟨bz, rfl, freeZ, spansZ⟩ := z
  have narrow : Narrow n bx := fun _ m => within_span fits ((spansX _).mp (span_row m))
  refine ⟨css n bx bz, by simp [css], independent_css narrow freeX freeZ, fun v => ?_⟩
  rw [span_css narrow, span_css (narrow_of_fits fits), spansX, spansZ]

/-- k is n less the two ranks. -/
theorem css_encodes {rx rz k : Nat} (code : IsCssCode n hx hz) (x : HasRank hx rx) (z : HasRank hz rz)
    (sum : rx + rz + k = n) : Encodes n (css n hx hz) k := ⟨_, css_rank code.1 x z, sum⟩

section
variable (fitsX : Fits n hx) (fitsZ : Fits n hz)
include fitsX fitsZ

theorem css_fits : Fits (n + n) (css n hx hz) :=
  forall_css.mpr ⟨fun row m q has => Nat.lt_add_right n (fitsX row m q has),
    fun row m => List.forall_mem_map.mpr fun q has => Nat.add_lt_add_left (fitsZ row m q has) n⟩

theorem css_commute_iff (p : Bits) :
    (∀ row ∈ css n hx hz, Commute n (bits row) p) ↔ Kernel hz (low n p) ∧ Kernel hx (high n p) := by
  rw [forall₂_congr fun row m => commute_iff (css_fits fitsX fitsZ row m) p, forall_css, and_comm]
  refine and_congr (forall₂_congr fun row m => ?_) (forall₂_congr fun row m => ?_)
  · rw [dot_map, dot_congr fun q has => ?_]; rw [swap_high, low_apply p (fitsZ row m q has)]
  · rw [dot_congr fun q has => ?_]; rw [swap_low (fitsX row m q has), high]

private theorem commute_x (within : Within n v) (kernel : Kernel hz v) :
    ∀ row ∈ css n hx hz, Commute n (bits row) v := by
  rw [css_commute_iff fitsX fitsZ, low_within within, high_within within]; exact ⟨kernel, kernel_zero hx⟩

private theorem commute_z (kernel : Kernel hx v) : ∀ row ∈ css n hx hz, Commute n (bits row) (shift n v) := by
  rw [css_commute_iff fitsX fitsZ, low_shift, high_shift]; exact ⟨kernel_zero hz, kernel⟩
end

theorem css_is_stabilizer_code (code : IsCssCode n hx hz) : IsStabilizerCode n (css n hx hz) :=
  ⟨css_fits code.1 code.2.1, fun a first => forall_css.mpr
    ⟨fun b m => commute_x code.1 code.2.1 (within_bits (code.1 b m)) (code.2.2 b m) a first,
      fun b m => bits_shift n b ▸ commute_z code.1 code.2.1 ((css_symm code).2.2 b m) a first⟩⟩

/-! ## Distance, with X and Z gauge operators `gx` and `gz` that commute with the checks -/
section
variable {gx gz : Matrix} (codeX : IsCssCode n gx hz) (codeZ : IsCssCode n gz hx)
include codeX codeZ

/-- An X-type logical in the sense of `IsPureLogical` is a logical operator of the same weight. -/
theorem dressed_of_x :
    IsPureLogical n gx hz v → IsDressedLogical n (css n gx gz) (css n hx hz) v ∧ pauliWeight n v = weight n v
  | ⟨within, kernel, outside⟩ =>
    ⟨⟨fun q _ => within q (by omega), commute_x codeZ.2.1 codeX.2.1 within kernel,
      by simp [span_css (narrow_of_fits codeX.1), low_within within, outside]⟩,
      weight_congr fun q _ => by simp [within (n + q)]⟩

theorem dressed_of_z : IsPureLogical n gz hx v →
    IsDressedLogical n (css n gx gz) (css n hx hz) (shift n v) ∧ pauliWeight n (shift n v) = weight n v
  | ⟨within, kernel, outside⟩ =>
    ⟨⟨fun q _ => by simp [shift, within (q - n) (by omega)], commute_z codeZ.2.1 codeX.2.1 kernel,
      by simp [span_css (narrow_of_fits codeX.1), outside]⟩, weight_congr fun q less => by simp [shift_low v less]⟩

theorem dressed_at_most_of_x : PureDistanceAtMost n gx hz d → DressedDistanceAtMost n (css n gx gz) (css n hx hz) d
  | ⟨_, v, light⟩ => ⟨_, (dressed_of_x codeX codeZ v).imp_right fun e => e ▸ light⟩

theorem dressed_at_most_of_z : PureDistanceAtMost n gz hx d → DressedDistanceAtMost n (css n gx gz) (css n hx hz) d
  | ⟨_, v, light⟩ => ⟨_, (dressed_of_z codeX codeZ v).imp_right fun e => e ▸ light⟩

/-- The X part or the Z part of a logical operator is a logical operator, and no heavier. -/
theorem dressed_at_least_iff : DressedDistanceAtLeast n (css n gx gz) (css n hx hz) d ↔
    PureDistanceAtLeast n gx hz d ∧ PureDistanceAtLeast n gz hx d := by
  refine ⟨fun bound => ⟨fun _ v => ?_, fun _ v => ?_⟩, fun ⟨x, z⟩ p ⟨within, commutes, outside⟩ => ?_⟩
  · have ⟨logical, e⟩ := dressed_of_x codeX codeZ v; exact e ▸ bound _ logical
  · have ⟨logical, e⟩ := dressed_of_z codeX codeZ v; exact e ▸ bound _ logical
  rw [css_commute_iff codeZ.2.1 codeX.2.1] at commutes
  rw [span_css (narrow_of_fits codeX.1), Classical.not_and_iff_not_or_not] at outside
  rcases outside with outside | outside
  · exact Nat.le_trans (x _ ⟨within_low n p, commutes.1, outside⟩) (weight_mono (by simp +contextual))
  · exact Nat.le_trans (z _ ⟨fun q past => within _ (Nat.add_le_add_left past n), commutes.2, outside⟩)
      (weight_mono (by simp +contextual))
end

theorem x_at_least (code : IsCssCode n hx hz) (bound : DistanceAtLeast n (css n hx hz) d) :
    PureDistanceAtLeast n hx hz d := ((dressed_at_least_iff code (css_symm code)).mp bound).1

theorem z_at_least (code : IsCssCode n hx hz) (bound : DistanceAtLeast n (css n hx hz) d) :
    PureDistanceAtLeast n hz hx d := ((dressed_at_least_iff code (css_symm code)).mp bound).2

theorem css_at_least (code : IsCssCode n hx hz) (x : PureDistanceAtLeast n hx hz d)
    (z : PureDistanceAtLeast n hz hx d) : DistanceAtLeast n (css n hx hz) d :=
  (dressed_at_least_iff code (css_symm code)).mpr ⟨x, z⟩

theorem at_most_of_x (code : IsCssCode n hx hz) : PureDistanceAtMost n hx hz d → DistanceAtMost n (css n hx hz) d :=
  dressed_at_most_of_x code (css_symm code)

theorem at_most_of_z (code : IsCssCode n hx hz) : PureDistanceAtMost n hz hx d → DistanceAtMost n (css n hx hz) d :=
  dressed_at_most_of_z code (css_symm code)

/-- The distance of a CSS code over all Pauli operators is the lesser of dX and dZ. -/
theorem css_distance {dX dZ : Nat} (code : IsCssCode n hx hz) (x : HasPureDistance n hx hz dX)
    (z : HasPureDistance n hz hx dZ) :
    (dX ≤ dZ → HasDistance n (css n hx hz) dX) ∧ (dZ ≤ dX → HasDistance n (css n hx hz) dZ) :=
  ⟨fun le => ⟨css_at_least code x.1 (pure_at_least_weaken z.1 le), at_most_of_x code x.2⟩,
    fun le => ⟨css_at_least code (pure_at_least_weaken x.1 le) z.1, at_most_of_z code z.2⟩⟩

end Certify

/-! The rank of a matrix, from a factorisation `h = factors * basis`. -/
namespace Certify
variable {h basis : Matrix} {pivots : List Nat}

/-- Each pivot is in its own row and in no later one. `earlier` holds the pivots passed so far. -/
noncomputable def checkPivots (basis : Matrix) : List Nat → Nat → Bool :=
  List.rec (fun _ _ => true)
    (fun row _ next pivots earlier =>
      both (Nat.beq (Nat.land (mask row) earlier) (nat_lit 0)) (both (bit (mask row) (nth 0 pivots 0))
        (next (tail pivots) (Nat.xor (Nat.shiftLeft (nat_lit 1) (nth 0 pivots 0)) earlier))))
    basis

theorem of_checkPivots {earlier : Nat} (ok : checkPivots basis pivots earlier = true) :
    Independent basis ∧ ∀ q, bit earlier q = true → ∀ row ∈ basis, bits row q = false := by
  induction basis generalizing pivots earlier with
  | nil => exact ⟨trivial, nofun⟩
  | cons row rest ih =>
    obtain ⟨apart, more⟩ := of_both ok
    obtain ⟨own, more⟩ := of_both more
    obtain ⟨free, later⟩ := ih (earlier := 1 <<< nth 0 pivots 0 ^^^ earlier) more
    generalize nth 0 pivots 0 = p at own later
    rw [bit_mask] at own
    have avoids (q : Nat) (yes : bit earlier q = true) : bits row q = false := by
      have : (mask row &&& earlier).testBit q = (0).testBit q := congrArg (·.testBit q) (Nat.eq_of_beq_eq_true apart)
      rw [Nat.testBit_and, ← bit_eq] at this
      simpa [yes] using this
    have fresh : bit earlier p = false := Bool.eq_false_iff.mpr fun yes => by simp [avoids p yes] at own
    refine ⟨⟨fun s => ?_, free⟩, fun q yes => List.forall_mem_cons.mpr ⟨avoids q yes, later q ?_⟩⟩
    · simpa [own] using dot_of_span (v := unit p) (by simpa [Kernel] using later p (by simp [fresh])) s
    · have : q ≠ p := fun e => by simp [e, fresh] at yes
      simp [yes, this]

/-- The list is `i`, then numbers below `i`. -/
private noncomputable def leads (i : Nat) (l : List Nat) : Bool :=
  List.rec false (fun first rest _ => both (Nat.beq first i) (all (fun j => Nat.ble (Nat.succ j) i) rest)) l

/-- Each row of `factors` is in descending order, and row `leaders i` starts with `i`. -/
noncomputable def checkRank (h basis factors : Matrix) (pivots leaders : List Nat) (r : Nat) : Bool :=
  both (Nat.beq basis.length r) (both (checkPivots basis pivots (nat_lit 0)) (both (checkSpanned h basis factors)
    (allBelow (fun i => both (Nat.ble (Nat.succ (nth 0 leaders i)) h.length)
      (leads i (nth [] factors (nth 0 leaders i)))) basis.length)))

theorem of_checkRank (basis factors : Matrix) (pivots leaders : List Nat) {r : Nat}
    (ok : checkRank h basis factors pivots leaders r = true) : HasRank h r := by
  simp [checkRank] at ok
  obtain ⟨size, free, spanned, led⟩ := ok
  have back (i : Nat) : i < basis.length → Span h (bits (nth [] basis i)) := by
    induction i using Nat.strongRecOn with | _ i ih
    intro less
    obtain ⟨inside, leading⟩ := led i less
    have sum := span_nth h (nth 0 leaders i)
    rw [← checkSum_iff.mp (allBelow_iff.mp spanned _ inside)] at sum
    generalize nth [] factors (nth 0 leaders i) = l at sum leading
    cases l <;> simp [leads] at leading
    rw [combine_cons, add_comm, leading.1] at sum
    exact span_cancel (span_combine_of fun j m => ih j (leading.2 j m) (Nat.lt_trans (leading.2 j m) less)) sum
  exact ⟨basis, size, (of_checkPivots free).1,
    fun _ => ⟨span_mono (forall_of_nth [] back), span_mono (of_checkSpanned spanned)⟩⟩

end Certify

/-! Permutations of the columns carry logical operators to logical operators that are no heavier. -/
namespace Certify
variable {n : Nat} {f g : Nat → Nat} {v : Bits} {same other same' other' : Matrix}

/-- A permutation, from the list of its values. -/
noncomputable def image (images : List Nat) (q : Nat) : Nat := nth 0 images q

/-- Bit `q` is the bit of `v` at `f q`. -/
def pull (n : Nat) (f : Nat → Nat) (v : Bits) : Bits := low n fun q => v (f q)

/-- `f` and `g` are inverse permutations of 0, ..., n - 1. -/
def Inverse (n : Nat) (f g : Nat → Nat) : Prop := ∀ q < n, (f q < n ∧ g (f q) = q) ∧ (g q < n ∧ f (g q) = q)

private theorem pull_bits (inverse : Inverse n f g) {row : List Nat} (fits : ∀ q ∈ row, q < n) :
    pull n f (bits row) = bits (row.map g) := by
  refine within_ext (within_low _ _) (within_bits (List.forall_mem_map.mpr fun q m => (inverse q (fits q m)).2.1)) ?_
  intro q less
  rw [pull, low_apply _ less, ← dot_unit, ← dot_unit, dot_map]
  exact dot_congr fun p m => decide_eq_decide.mpr
    ⟨fun e => e ▸ (inverse q less).1.2, fun e => e ▸ (inverse p (fits p m)).2.2.symm⟩

theorem weight_pull (inverse : Inverse n f g) (within : Within n v) : weight n (pull n f v) ≤ weight n v := by
  obtain ⟨row, rfl, size, fits⟩ := exists_support within
  simpa [pull_bits inverse fits, size] using weight_bits n (row.map g)

/-- `f` is a permutation that moves `same` into the span of `same'`, and `other` into that of `other'`. -/
structure Moves (n : Nat) (f g : Nat → Nat) (same other same' other' : Matrix) : Prop where
  inverse : Inverse n f g
  first : Spanned (same.map (List.map f)) same'
  second : Spanned (other.map (List.map f)) other'

theorem logical_pull (moves : Moves n f g same other same' other') (code : IsCssCode n same other) :
    IsPureLogical n same' other' v → IsPureLogical n same other (pull n f v) := by
  refine fun ⟨within, kernel, outside⟩ => ⟨within_low _ _, fun row m => ?_, fun s => outside ?_⟩
  · rw [pull, dot_congr fun q has => low_apply _ (code.2.1 row m q has), ← dot_map]
    exact dot_of_span kernel (moves.second _ (List.mem_map_of_mem m))
  · have back : pull n g (pull n f v) = v :=
      within_ext (within_low _ _) within fun q less => by simp [pull, less, (moves.inverse q less).2]
    refine back ▸ span_map (pull n g) (fun _ _ => low_add ..) (fun row m => ?_) s
    rw [pull_bits (fun q less => (moves.inverse q less).symm) (code.1 row m)]
    exact moves.first _ (List.mem_map_of_mem m)

/-- A permutation and its inverse, and the rows that sum to each moved row of the two matrices. -/
structure Relabelling where
  (forward backward : List Nat)
  (sameSums otherSums : Matrix)

private noncomputable def checkUndone (n : Nat) (f g : List Nat) (q : Nat) : Bool :=
  both (Nat.ble (Nat.succ (image f q)) n) (Nat.beq (image g (image f q)) q)

/-- The relabelling `Moves` the first two matrices into the other two. -/
noncomputable def checkRelabelling (n : Nat) (same other same' other' : Matrix) (r : Relabelling) : Bool :=
  both (allBelow (fun q => both (checkUndone n r.forward r.backward q) (checkUndone n r.backward r.forward q)) n)
    (both (checkSpanned (same.map (List.map (image r.forward))) same' r.sameSums)
      (checkSpanned (other.map (List.map (image r.forward))) other' r.otherSums))

theorem of_checkRelabelling {r : Relabelling} (ok : checkRelabelling n same other same' other' r = true) :
    Moves n (image r.forward) (image r.backward) same other same' other' := by
  simp [checkRelabelling, checkUndone] at ok
  exact ⟨ok.1, of_checkSpanned ok.2.1, of_checkSpanned ok.2.2⟩

/-- dX and dZ have the same lower bounds. -/
def Dual (n : Nat) (hx hz : Matrix) : Prop := ∀ d, PureDistanceAtLeast n hx hz d ↔ PureDistanceAtLeast n hz hx d

theorem of_duality {hx hz : Matrix} (code : IsCssCode n hx hz) (r : Relabelling)
    (ok : checkRelabelling n hx hz hz hx r = true) : Dual n hx hz :=
  have ⟨inverse, x, z⟩ := of_checkRelabelling ok
  fun _ => ⟨fun bound _ v => Nat.le_trans (bound _ (logical_pull ⟨inverse, x, z⟩ code v)) (weight_pull inverse v.1),
    fun bound _ v => Nat.le_trans (bound _ (logical_pull ⟨inverse, z, x⟩ (css_symm code) v)) (weight_pull inverse v.1)⟩

end Certify

/-! The kernel multiplies and divides large numbers in one step, so the search keeps its sets as residues and
products. -/
namespace Certify.Search
variable {m n i j a a' b b' : Nat} {moduli : List Nat}

theorem mod_add (left : a % m = a' % m) (right : b % m = b' % m) : (a + b) % m = (a' + b') % m := by
  rw [Nat.add_mod, left, right, ← Nat.add_mod]

theorem mod_mul (left : a % m = a' % m) (right : b % m = b' % m) : a * b % m = a' * b' % m := by
  rw [Nat.mul_mod, left, right, ← Nat.mul_mod]

theorem mod_sumTo {f g : Nat → Nat} (h : ∀ i < n, f i % m = g i % m) : sumTo f n % m = sumTo g n % m := by
  induction n with
  | zero => rfl
  | succ n ih => rw [Nat.forall_lt_succ_right] at h; exact mod_add (ih h.1) h.2

noncomputable def product (moduli : List Nat) (n : Nat) : Nat :=
  Nat.rec (nat_lit 1) (fun i rest => Nat.mul rest (nth 1 moduli i)) n

theorem product_dvd (le : m ≤ n) : product moduli m ∣ product moduli n := by
  induction le with
  | refl => exact Nat.dvd_refl _
  | step _ ih => exact Nat.dvd_trans ih (Nat.dvd_mul_right ..)

theorem dvd_product (less : i < n) : nth 1 moduli i ∣ product moduli n :=
  Nat.dvd_trans (Nat.dvd_mul_left _ (product moduli i)) (product_dvd less)

/-- The product of the other moduli. -/
noncomputable def cofactor (moduli : List Nat) (n i : Nat) : Nat := Nat.div (product moduli n) (nth 1 moduli i)

theorem mul_cofactor (less : i < n) : nth 1 moduli i * cofactor moduli n i = product moduli n :=
  Nat.mul_div_cancel' (dvd_product less)

theorem dvd_cofactor (first : i < n) (second : j < n) (ne : j ≠ i) : nth 1 moduli j ∣ cofactor moduli n i := by
  have pair {i j : Nat} (before : i < j) (less : j < n) : nth 1 moduli i * nth 1 moduli j ∣ product moduli n :=
    Nat.dvd_trans (Nat.mul_dvd_mul_right (dvd_product before) _) (product_dvd less)
  exact Nat.dvd_div_of_mul_dvd ((Nat.lt_or_gt_of_ne ne).elim (Nat.mul_comm .. ▸ pair · first) (pair · second))

/-- A search for a light vector that passes `checks` and is not a sum of rows of `same`. The other fields are advice:
wrong values make a check fail, never a false theorem. -/
structure Problem where
  n : Nat
  same : Matrix
  checks : Matrix
  /-- One less than the greatest weight searched. -/
  budget : Nat
  /-- `checks` transposed. -/
  columns : Matrix
  /-- No column has more checks. -/
  degree : Nat
  /-- Each orbit starts with the column searched from, and lists each other after one that a symmetry maps to it. -/
  orbits : Matrix
  /-- A prime for each column. -/
  primes : List Nat
  /-- The inverse, modulo each prime, of the product of the others. -/
  inverses : List Nat
  /-- A prime for each check. -/
  moduli : List Nat
  /-- Modulo each of these, -2 over the product of the others. -/
  signs : List Nat
  /-- The base in which the steps of the search are written. -/
  base : Nat

end Certify.Search

/-! A syndrome as one number, the sum of a term for each violated check. The terms are nearly equal, so the size of the
number bounds the weight. Each term is a multiple of every modulus but its own, so a remainder reads one check,
and one multiplication flips any set of checks. -/
namespace Certify.Search
variable {t : Problem} {c i : Nat} {v : Bits}

noncomputable def checkCount (t : Problem) : Nat := t.moduli.length
noncomputable def modulus (t : Problem) (c : Nat) : Nat := nth 1 t.moduli c
noncomputable def total (t : Problem) : Nat := product t.moduli (checkCount t)
noncomputable def others (t : Problem) (c : Nat) : Nat := cofactor t.moduli (checkCount t) c
noncomputable def share (t : Problem) : Nat := Nat.div (total t) (Nat.succ (checkCount t))
noncomputable def summand (t : Problem) (c : Nat) : Nat := Nat.mul (Nat.div (share t) (others t c)) (others t c)

/-- -1 modulo the modulus of `c`, and 1 modulo the others. -/
noncomputable def sign (t : Problem) (c : Nat) : Nat := Nat.succ (Nat.mul (nth 0 t.signs c) (others t c))

noncomputable def value (t : Problem) (s : Bits) : Nat := sumTo (fun c => (s c).toNat * summand t c) (checkCount t)

/-- The number that stands for the syndrome of `v`. -/
noncomputable def encode (t : Problem) (v : Bits) : Nat := value t (syndrome t.checks v) % total t

structure Encodable (t : Problem) : Prop where
  sparse : checkSparse t.degree t.checks t.columns = true
  fits : Fits (checkCount t) t.columns
  negates : ∀ c < checkCount t, (summand t c * sign t c + summand t c) % total t = 0

theorem Encodable.transposes (valid : Encodable t) : Transposes t.checks t.columns :=
  of_checkTransposes (of_both valid.sparse).1

noncomputable def checkEncodable (t : Problem) : Bool :=
  both (checkSparse t.degree t.checks t.columns) (both (checkFits (checkCount t) t.columns) (allBelow
    (fun c => Nat.beq (Nat.mod (Nat.add (Nat.mul (summand t c) (sign t c)) (summand t c)) (total t)) 0) (checkCount t)))

theorem of_checkEncodable (ok : checkEncodable t = true) : Encodable t := by
  simp [checkEncodable] at ok
  exact ⟨ok.1, ok.2.1, ok.2.2⟩

private theorem dvd_summand (first : c < checkCount t) (second : i < checkCount t) (ne : c ≠ i) :
    modulus t c ∣ summand t i := Nat.dvd_trans (dvd_cofactor second first ne) (Nat.dvd_mul_left ..)

private theorem flip_value (valid : Encodable t) (less : c < checkCount t) (s : Bits) :
    (value t s * sign t c + summand t c) % total t = value t (add (unit c) s) % total t := by
  have single : value t (unit c) = summand t c := by rw [value, sumTo_single less (by simp +contextual)]; simp
  rw [← single, Nat.mul_comm, value, ← sumTo_mul, value, ← sumTo_add]
  refine mod_sumTo fun i inside => ?_
  by_cases e : i = c <;> cases yes : s i <;> subst_eqs <;> simp [*, Nat.mul_comm (sign ..)]
  · exact valid.negates _ less
  · have : total t ∣ summand t i * (nth 0 t.signs c * others t c) :=
      total.eq_1 t ▸ mul_cofactor less ▸ Nat.mul_dvd_mul (dvd_summand less inside (Ne.symm e)) (Nat.dvd_mul_left ..)
    simp [sign, Nat.mul_add, Nat.add_mod, Nat.mod_eq_zero_of_dvd this]

noncomputable def scale (t : Problem) (checks : List Nat) : Nat :=
  List.rec (nat_lit 1) (fun c _ x => Nat.mod (Nat.mul x (sign t c)) (total t)) checks

noncomputable def offset (t : Problem) (checks : List Nat) : Nat :=
  List.rec (nat_lit 0) (fun c _ x => Nat.mod (Nat.add (Nat.mul x (sign t c)) (summand t c)) (total t)) checks

private theorem flip_checks (valid : Encodable t) (s : Bits) {l : List Nat} (fits : ∀ c ∈ l, c < checkCount t) :
    (value t s * scale t l + offset t l) % total t = value t (add (bits l) s) % total t := by
  induction l with
  | nil => simp [scale, offset]
  | cons c l ih =>
    rw [List.forall_mem_cons] at fits
    rw [bits_cons, add_assoc, ← flip_value valid fits.1, ← mod_add (mod_mul (ih fits.2) rfl) rfl, Nat.add_mul,
      Nat.add_assoc, Nat.mul_assoc]
    exact mod_add (mod_mul rfl (Nat.mod_mod ..)) (Nat.mod_mod ..)

noncomputable def columnScale (t : Problem) (q : Nat) : Nat := scale t (nth [] t.columns q)
noncomputable def columnOffset (t : Problem) (q : Nat) : Nat := offset t (nth [] t.columns q)

/-- The syndrome after bit `q` is flipped. -/
noncomputable def advance (t : Problem) (y q : Nat) : Nat :=
  Nat.mod (Nat.add (Nat.mul y (columnScale t q)) (columnOffset t q)) (total t)

theorem advance_encode (valid : Encodable t) (v : Bits) (q : Nat) :
    advance t (encode t v) q = encode t (add (unit q) v) := by
  rw [encode, encode, syndrome_add, syndrome_unit valid.transposes, ← flip_checks valid _ (fits_nth valid.fits q)]
  exact mod_add (mod_mul (Nat.mod_mod ..) rfl) rfl

theorem encode_kernel (kernel : Kernel t.checks v) : 0 = encode t v := by simp [encode, value, kernel_iff.mp kernel]

theorem violated (h : Nat.beq (Nat.mod (encode t v) (modulus t c)) 0 = false) :
    ∃ q ∈ nth [] t.checks c, v q = true := by
  refine of_dot ((Bool.not_eq_false _).mp fun no => Nat.ne_of_beq_eq_false h ?_)
  rcases Nat.lt_or_ge c (checkCount t) with less | past
  · refine (Nat.mod_mod_of_dvd _ (dvd_product less)).trans
      ((mod_sumTo (g := fun _ => 0) fun i inside => ?_).trans (by simp))
    by_cases e : c = i
    · simp [← e, syndrome, no]
    · exact (Nat.mod_eq_zero_of_dvd (Nat.dvd_trans (dvd_summand less inside e) (Nat.dvd_mul_left ..))).trans (by simp)
  · rw [modulus, nth_past past]; exact Nat.mod_one _

theorem encode_le_weight (t : Problem) (v : Bits) :
    encode t v ≤ share t * weight (checkCount t) (syndrome t.checks v) := by
  rw [weight, ← sumTo_mul]
  exact Nat.le_trans (Nat.mod_le ..) (sumTo_le fun c _ => Nat.mul_comm (share t) _ ▸
    Nat.mul_le_mul_left _ (Nat.div_mul_le_self ..))

/-- No vector of weight `r` has a greater syndrome. -/
noncomputable def limit (t : Problem) (r : Nat) : Nat := Nat.mul (share t) (Nat.mul t.degree r)

theorem encode_le (valid : Encodable t) {r : Nat} (within : Within t.n v) (light : weight t.n v ≤ r) :
    encode t v ≤ limit t r := by
  obtain ⟨row, rfl, size, -⟩ := exists_support within
  exact Nat.le_trans (encode_le_weight ..) <| Nat.mul_le_mul_left _ <|
    Nat.le_trans (of_checkSparse valid.sparse ..) (Nat.mul_le_mul_left _ (size ▸ light))

end Certify.Search

/-! The columns that are still free, as one number: the `room` has the prime of a free column at most once, and that of
an excluded column many times. Checks share no free column if the product of their primes divides the room. -/
namespace Certify.Search
variable {t : Problem} {room p q : Nat} {v : Bits}

noncomputable def prime (t : Problem) (q : Nat) : Nat := nth 1 t.primes q
noncomputable def square (t : Problem) (q : Nat) : Nat := Nat.mul (prime t q) (prime t q)
noncomputable def filler (t : Problem) (q : Nat) : Nat := power (prime t q) t.degree

/-- Every column of `v` is free. -/
def Room (t : Problem) (room : Nat) (v : Bits) : Prop := 0 < room ∧ ∀ q < t.n, v q = true → ¬ square t q ∣ room

def Coprime (t : Problem) : Prop :=
  ∀ q < t.n, 0 < prime t q ∧ cofactor t.primes t.n q * nth 0 t.inverses q % prime t q = 1

noncomputable def checkCoprime (t : Problem) : Bool :=
  allBelow (fun q => both (Nat.ble 1 (prime t q))
    (Nat.beq (Nat.mod (Nat.mul (cofactor t.primes t.n q) (nth 0 t.inverses q)) (prime t q)) 1)) t.n

theorem of_checkCoprime (ok : checkCoprime t = true) : Coprime t := by simp [checkCoprime] at ok; exact ok

theorem room_exclude (coprime : Coprime t) (less : p < t.n) (absent : v p = false) (h : Room t room v) :
    Room t (Nat.mul room (filler t p)) v := by
  have : filler t p = prime t p ^ t.degree := by
    rw [filler]; induction t.degree with
    | zero => rfl
    | succ e ih => rw [Nat.pow_succ', ← ih]; rfl
  refine this ▸ ⟨Nat.mul_pos h.1 (Nat.pow_pos (coprime p less).1), fun q inside yes twice => h.2 q inside yes ?_⟩
  have unit : (prime t q).Coprime (cofactor t.primes t.n q * nth 0 t.inverses q) := by
    rw [Nat.Coprime, Nat.gcd_rec, (coprime q inside).2, Nat.gcd_one_left]
  have apart : (prime t q).Coprime (prime t p) :=
    unit.coprime_mul_right_right.coprime_dvd_right (dvd_cofactor inside less fun e => by simp [e, yes] at absent)
  exact ((apart.mul_left apart).pow_right _).dvd_of_dvd_mul_right twice

theorem room_start (coprime : Coprime t) (v : Bits) : Room t (product t.primes t.n) v := by
  have positive (n : Nat) (le : n ≤ t.n) : 0 < product t.primes n := by
    induction n with
    | zero => exact Nat.one_pos
    | succ n ih => exact Nat.mul_pos (ih (Nat.le_of_succ_le le)) (coprime n le).1
  refine ⟨positive _ (Nat.le_refl _), fun q less _ twice => Nat.one_ne_zero ((coprime q less).2.symm.trans ?_)⟩
  exact Nat.mod_eq_zero_of_dvd (Nat.dvd_trans (Nat.dvd_div_of_mul_dvd twice) (Nat.dvd_mul_right ..))

noncomputable def excluded (t : Problem) (room q : Nat) : Bool := Nat.beq (Nat.mod room (square t q)) (nat_lit 0)

theorem of_excluded (h : Room t room v) (less : q < t.n) (yes : excluded t room q = true) : v q = false :=
  Bool.eq_false_iff.mpr fun present => h.2 q less present (Nat.dvd_of_mod_eq_zero (Nat.eq_of_beq_eq_true yes))

noncomputable def primesOf (t : Problem) (row : List Nat) : Nat :=
  List.rec (nat_lit 1) (fun q _ rest => Nat.mul (prime t q) rest) row

private theorem dvd_primesOf {row : List Nat} (m : q ∈ row) : prime t q ∣ primesOf t row := by
  induction m with
  | head => exact Nat.dvd_mul_right ..
  | tail _ _ ih => exact Nat.dvd_trans ih (Nat.dvd_mul_left ..)

noncomputable def checkPrimes (t : Problem) (c : Nat) : Nat := primesOf t (nth [] t.checks c)

noncomputable def radix (t : Problem) : Nat := t.base

/-- The primes of the next `count` checks that the advice names, each written plus one; 0 unless all are violated. -/
noncomputable def picks (t : Problem) (y count : Nat) : Nat → Nat :=
  Nat.rec (fun _ => nat_lit 1)
    (fun _ next advice => Nat.rec (nat_lit 0)
      (fun c _ => Bool.rec (Nat.mul (checkPrimes t c) (next (Nat.div advice (radix t)))) (nat_lit 0)
        (Nat.beq (Nat.mod y (modulus t c)) (nat_lit 0)))
      (Nat.mod advice (radix t)))
    count

private theorem picks_cases (t : Problem) (y count advice : Nat) : picks t y (count + 1) advice = 0 ∨
    ∃ c, Nat.beq (Nat.mod y (modulus t c)) 0 = false ∧
      picks t y (count + 1) advice = checkPrimes t c * picks t y count (Nat.div advice (radix t)) := by
  simp only [picks]
  rcases Nat.mod advice (radix t) with _ | c
  · exact .inl rfl
  · cases test : Nat.beq (Nat.mod y (modulus t c)) 0
    · exact .inr ⟨c, test, by simp [test]⟩
    · exact .inl (by simp [test])

/-- Violated checks that share no free column each need a column of their own. -/
theorem picks_le (within : Within t.n v) (free : Room t room v) (count advice : Nat)
    (divides : picks t (encode t v) count advice ∣ room) :
    count ≤ weight t.n fun q => v q && decide (prime t q ∣ picks t (encode t v) count advice) := by
  induction count generalizing advice with
  | zero => exact Nat.zero_le _
  | succ count ih =>
    obtain e | ⟨c, hit, e⟩ := picks_cases t (encode t v) count advice <;> rw [e] at divides ⊢
    · exact absurd (Nat.zero_dvd.mp divides) (Nat.ne_of_gt free.1)
    obtain ⟨p, m, yes⟩ := violated hit
    have own : prime t p ∣ checkPrimes t c := dvd_primesOf m
    have less := lt_of_within within yes
    rw [← weight_clear less (by simp [yes, Nat.dvd_trans own (Nat.dvd_mul_right ..)])]
    refine Nat.succ_le_succ (Nat.le_trans (ih _ (Nat.dvd_trans (Nat.dvd_mul_left ..) divides)) (weight_mono ?_))
    intro q _ old
    simp at old
    have ne : q ≠ p := fun same => free.2 p less yes (Nat.dvd_trans (Nat.mul_dvd_mul own (same ▸ old.2)) divides)
    simp [ne, old.1, Nat.dvd_trans old.2 (Nat.dvd_mul_left ..)]

end Certify.Search

/-! The search for a lightest logical operator, replayed from advice that names the rule for each node. -/
namespace Certify.Search

structure Valid (t : Problem) : Prop where
  encodable : Encodable t
  coprime : Coprime t
  code : IsCssCode t.n t.same t.checks

def Lightest (t : Problem) (v : Bits) : Prop :=
  IsPureLogical t.n t.same t.checks v ∧ PureDistanceAtLeast t.n t.same t.checks (weight t.n v)

/-- A node of the search: the columns chosen, their syndrome, the columns still free, and how many more may be taken. -/
inductive Node where
  | mk (budget : Nat) (chosen : List Nat) (code room : Nat) : Node

/-- `v` is the chosen columns and a `rest` that the node allows. -/
structure Extends (t : Problem) (v rest : Bits) (budget : Nat) (chosen : List Nat) (code room : Nat) : Prop where
  sum : add (bits chosen) rest = v
  within : Within t.n rest
  light : weight t.n rest ≤ budget
  disjoint : weight t.n rest + chosen.length = weight t.n v
  encoded : code = encode t rest
  free : Room t room rest

/-- No lightest logical operator lies below the node. -/
def Barren (t : Problem) : Node → Prop
  | .mk budget chosen code room => ∀ v rest, Lightest t v → ¬ Extends t v rest budget chosen code room

def Closed (t : Problem) (nodes : List Node) : Prop := ∀ node ∈ nodes, Barren t node

/-- How the replay goes on, from the advice and the nodes that remain. -/
abbrev Next : Type := Nat → List Node → Bool

def Sound (t : Problem) (next : Next) : Prop := ∀ advice nodes, next advice nodes = true → Closed t nodes

variable {t : Problem} {v rest : Bits} {budget smaller code room advice q c : Nat} {chosen row : List Nat}
  {pending : List Node} {next : Next}

theorem extends_child (valid : Valid t) (node : Extends t v rest budget chosen code room) (yes : rest q = true)
    (enough : budget ≤ smaller + 1) :
    Extends t v (add (unit q) rest) smaller (q :: chosen) (advance t code q) (Nat.mul room (filler t q)) := by
  obtain ⟨rfl, within, light, disjoint, rfl, free⟩ := node
  have less := lt_of_within within yes
  have lighter := weight_clear less yes
  refine ⟨by simp [add_left_comm], within_add (within_unit less) within, by omega, by rw [List.length_cons]; omega,
    advance_encode valid.encodable .., room_exclude valid.coprime less (by simp [yes]) ⟨free.1, fun p inside has => ?_⟩⟩
  exact free.2 p inside (by by_cases e : p = q <;> simp_all)

/-! Rule 1: branch on the columns of a violated check. Later branches exclude the columns of earlier ones, and a branch
is dropped if it violates more checks than the budget can mend. -/

noncomputable def children (t : Problem) (budget : Nat) (chosen : List Nat) (code : Nat) (pending : List Node)
    (row : List Nat) : Nat → List Node :=
  List.rec (fun _ => pending)
    (fun q _ next room => Bool.rec (next room)
      (Bool.rec
        (.mk budget (q :: chosen) (advance t code q) (Nat.mul room (filler t q)) :: next (Nat.mul room (filler t q)))
        (next room) (excluded t room q))
      (Nat.ble (advance t code q) (limit t budget)))
    row

private theorem closed_children (valid : Valid t) (enough : budget ≤ smaller + 1) (fits : ∀ q ∈ row, q < t.n)
    (closed : Closed t (children t smaller chosen code pending row room)) : Closed t pending ∧
    ∀ v rest, Lightest t v → Extends t v rest budget chosen code room → ∀ q ∈ row, rest q = false := by
  induction row generalizing room with
  | nil => exact ⟨closed, nofun⟩
  | cons q row ih =>
    have ⟨less, fits⟩ := List.forall_mem_cons.mp fits
    change Closed t (Bool.rec _ (Bool.rec _ _ _) _) at closed
    rw [bool_rec, bool_rec] at closed
    split at closed
    split at closed
    · refine (ih fits closed).imp_right fun later v rest lightest node => ?_
      exact List.forall_mem_cons.mpr ⟨of_excluded node.free less ‹_›, later v rest lightest node⟩
    · have ⟨barren, closed⟩ := List.forall_mem_cons.mp closed
      refine (ih fits closed).imp_right fun later v rest lightest node => ?_
      have absent := Bool.eq_false_iff.mpr fun yes => barren v _ lightest (extends_child valid node yes enough)
      exact List.forall_mem_cons.mpr
        ⟨absent, later v rest lightest { node with free := room_exclude valid.coprime less absent node.free }⟩
    · rename_i heavy
      refine (ih fits closed).imp_right fun later v rest lightest node => ?_
      refine List.forall_mem_cons.mpr ⟨Bool.eq_false_iff.mpr fun yes => heavy ?_, later v rest lightest node⟩
      have child := extends_child valid node yes enough
      exact Nat.ble_eq_true_of_le (child.encoded ▸ encode_le valid.encodable child.within child.light)

noncomputable def checkRow (t : Problem) (c : Nat) : List Nat := nth [] t.checks c

noncomputable def branch (t : Problem) (next : Next) (advice budget : Nat) (chosen : List Nat) (code room : Nat)
    (pending : List Node) (c : Nat) : Bool :=
  Bool.rec (next advice (children t (Nat.sub budget (nat_lit 1)) chosen code pending (checkRow t c) room)) false
    (Nat.beq (Nat.mod code (modulus t c)) (nat_lit 0))

private theorem of_branch (valid : Valid t) (sound : Sound t next)
    (ok : branch t next advice budget chosen code room pending c = true) :
    Closed t (.mk budget chosen code room :: pending) := by
  rw [branch] at ok
  cases hit : Nat.beq (Nat.mod code (modulus t c)) 0 <;> simp only [hit] at ok
  · have ⟨closed, absent⟩ :=
      closed_children (budget := budget) (smaller := budget - 1) valid (by omega)
        (fits_nth valid.code.2.1 c) (sound _ _ ok)
    refine List.forall_mem_cons.mpr ⟨fun v rest lightest node => ?_, closed⟩
    obtain ⟨q, m, yes⟩ := violated (node.encoded ▸ hit)
    simp [absent v rest lightest node q m] at yes
  · contradiction

/-! Rule 2: stop when more violated checks than the budget share no free column. -/

noncomputable def checkDivides (d x : Nat) : Bool := Nat.beq x (Nat.mul d (Nat.div x d))

noncomputable def pack (t : Problem) (next : Next) (advice budget code room : Nat) (pending : List Node) : Bool :=
  both (checkDivides (picks t code (Nat.succ budget) advice) room)
    (next (Nat.div advice (power (radix t) (Nat.succ budget))) pending)

private theorem of_packing (ok : checkDivides (picks t code (budget + 1) advice) room = true) :
    Barren t (.mk budget chosen code room) := fun _ _ _ node =>
  Nat.not_succ_le_self budget <| Nat.le_trans
    (picks_le node.within node.free _ advice (node.encoded ▸ ⟨_, Nat.eq_of_beq_eq_true ok⟩))
    (Nat.le_trans (weight_mono (by simp +contextual)) node.light)

/-! Rule 3: stop when adding a stabilizer to the chosen columns leaves fewer, which would give a lighter logical. -/

/-- The first digit of the advice is the length of the list that follows. -/
noncomputable def readList (t : Problem) (advice : Nat) : List Nat :=
  Nat.rec (motive := fun _ => Nat → List Nat) (fun _ => [])
    (fun _ next rest => Nat.mod (Nat.div rest (radix t)) (radix t) :: next (Nat.div rest (radix t)))
    (Nat.mod advice (radix t)) advice

noncomputable def skipList (t : Problem) (advice : Nat) : Nat :=
  Nat.div advice (power (radix t) (Nat.succ (Nat.mod advice (radix t))))

noncomputable def checkLighter (t : Problem) (chosen rows fewer : List Nat) : Bool :=
  both (Nat.ble (Nat.succ fewer.length) chosen.length) (checkSum t.same rows (List.append fewer chosen))

private theorem of_checkLighter (valid : Valid t) {fewer : List Nat} (ok : checkLighter t chosen row fewer = true) :
    Barren t (.mk budget chosen code room) := by
  intro v rest ⟨⟨within, kernel, outside⟩, least⟩ node
  have stabilizer := span_of_checkSum (of_both ok).2
  have heavy := least _ ⟨within_add (within_span valid.code.1 stabilizer) within,
    kernel_add (kernel_of_span valid.code.2.2 stabilizer) kernel, mt (span_cancel stabilizer) outside⟩
  rw [← node.disjoint] at heavy
  simp only [← node.sum, List.append_eq, bits_append, add_assoc, add_cancel] at heavy
  have := weight_add t.n (bits fewer) rest
  have := weight_bits t.n fewer
  have := Nat.le_of_ble_eq_true (of_both ok).1
  omega

noncomputable def lighter (t : Problem) (next : Next) (advice : Nat) (chosen : List Nat) (pending : List Node) : Bool :=
  both (checkLighter t chosen (readList t advice) (readList t (skipList t advice)))
    (next (skipList t (skipList t advice)) pending)

/-- The digit 0 is rule 2, 1 is rule 3, and `c + 2` is rule 1 on check `c`. -/
noncomputable def visit (t : Problem) (next : Next) (digit advice : Nat) (pending : List Node) (budget : Nat)
    (chosen : List Nat) (code room : Nat) : Bool :=
  Nat.rec (pack t next advice budget code room pending)
    (fun smaller _ => Nat.rec (lighter t next advice chosen pending)
      (fun c _ => branch t next advice budget chosen code room pending c) smaller) digit

private theorem of_visit (valid : Valid t) (sound : Sound t next) :
    ∀ digit, visit t next digit advice pending budget chosen code room = true →
      Closed t (.mk budget chosen code room :: pending)
  | 0, ok => List.forall_mem_cons.mpr ((of_both ok).imp of_packing (sound _ _))
  | 1, ok => List.forall_mem_cons.mpr ((of_both ok).imp (of_checkLighter valid) (sound _ _))
  | c + 2, ok => of_branch (advice := advice) (c := c) valid sound ok

noncomputable def sameList {α : Type} (same : α → α → Bool) (l : List α) : List α → Bool :=
  List.rec (fun r => List.rec true (fun _ _ _ => false) r)
    (fun a _ next r => List.rec false (fun b rest _ => both (same a b) (next rest)) r) l

private theorem of_sameList {α : Type} {same : α → α → Bool} (equal : ∀ {a b}, same a b = true → a = b) {l r : List α}
    (ok : sameList same l r = true) : l = r := by
  induction l generalizing r <;> cases r <;> try contradiction
  · rfl
  · rename_i ih _ _; rw [equal (of_both ok).1, ih (of_both ok).2]

noncomputable def sameNode (a b : Node) : Bool :=
  Node.rec (fun budget chosen code room => Node.rec (fun budget' chosen' code' room' =>
    both (both (Nat.beq budget budget') (sameList Nat.beq chosen chosen'))
      (both (Nat.beq code code') (Nat.beq room room'))) b) a

private theorem of_sameNode {a b : Node} (ok : sameNode a b = true) : a = b := by
  cases a; cases b
  simp [sameNode] at ok
  simp [ok, of_sameList Nat.eq_of_beq_eq_true ok.1.2]

/-- `next x`, with `x` worked out first. The kernel is lazy, and the advice would otherwise grow into a chain of
divisions. -/
noncomputable def force (x : Nat) (next : Nat → Bool) : Bool := Nat.rec (next 0) (fun less _ => next (Nat.succ less)) x

private theorem of_force {x : Nat} {next : Nat → Bool} (ok : force x next = true) : next x = true := by
  cases x <;> exact ok

noncomputable def visitNode (t : Problem) (next : Next) (node : Node) (pending : List Node) (advice : Nat) : Bool :=
  Node.rec (visit t next (Nat.mod advice (radix t)) (Nat.div advice (radix t)) pending) node

/-- Visits `steps` nodes, depth first, and must then be left with the nodes `last`. -/
noncomputable def replay (t : Problem) (last : List Node) (steps : Nat) : Next :=
  Nat.rec (fun _ nodes => sameList sameNode last nodes)
    (fun _ next advice nodes =>
      List.rec true (fun node pending _ => force advice (visitNode t next node pending)) nodes)
    steps

/-- One part of the search: closing `last` closes `first`. -/
def Reduces (t : Problem) (first last : List Node) : Prop := Valid t → Closed t last → Closed t first

theorem of_replay {first last : List Node} (steps advice : Nat) (ok : replay t last steps advice first = true) :
    Reduces t first last := by
  intro valid closed
  induction steps generalizing advice first with
  | zero => exact of_sameList of_sameNode ok ▸ closed
  | succ steps ih =>
    match first with
    | [] => nofun
    | .mk .. :: _ =>
      exact of_visit valid (fun _ _ => ih _) _ (of_force (next := visitNode t (replay t last steps) _ _) ok)

theorem reduces_trans {a b c : List Node} (first : Reduces t a b) (second : Reduces t b c) : Reduces t a c :=
  fun valid closed => first valid (second valid closed)

end Certify.Search

/-! Where the search starts: from one column of each orbit, with the orbits before it excluded. -/
namespace Certify.Search
variable {t : Problem} {symmetries : List Relabelling} {room : Nat}

theorem of_checkValid (code : IsCssCode t.n t.same t.checks) (ok : both (checkEncodable t) (checkCoprime t) = true) :
    Valid t := ⟨of_checkEncodable (of_both ok).1, of_checkCoprime (of_both ok).2, code⟩

noncomputable def excludeAll (t : Problem) (columns : List Nat) : Nat → Nat :=
  List.rec (fun room => room) (fun q _ next room => next (Nat.mul room (filler t q))) columns

noncomputable def roots (t : Problem) (orbits : Matrix) : Nat → List Node :=
  List.rec (fun _ => [])
    (fun orbit _ next room =>
      .mk t.budget [nth 0 orbit 0] (advance t (nat_lit 0) (nth 0 orbit 0)) (Nat.mul room (filler t (nth 0 orbit 0)))
        :: next (excludeAll t (tail orbit) (Nat.mul room (filler t (nth 0 orbit 0)))))
    orbits

noncomputable def expand (t : Problem) (c : Nat) (nodes : List Node) : List Node :=
  List.rec [] (fun node pending _ => Node.rec (fun budget chosen code room =>
    children t (Nat.sub budget (nat_lit 1)) chosen code pending (checkRow t c) room) node) nodes

/-- The nodes that remain part-way through the search, where one theorem stops and the next starts. The route, last step
first, says how many nodes to pass over and on which check to branch; then `passed` more are passed over. -/
noncomputable def stage (t : Problem) (route : Matrix) (passed : Nat) : List Node :=
  drop (List.rec (roots t t.orbits (product t.primes t.n))
    (fun step _ before => expand t (nth 0 step 1) (drop before (nth 0 step 0))) route) passed

/-- The room leaves free every column of every lightest logical operator that is light enough to be searched for. -/
def Admits (t : Problem) (room : Nat) : Prop := ∀ v, Lightest t v → weight t.n v ≤ t.budget + 1 → Room t room v

/-- `q` is the image, under a symmetry, of an excluded column. -/
noncomputable def checkImage (t : Problem) (symmetries : List Relabelling) (room q : Nat) : Bool :=
  both (Nat.ble (Nat.succ q) t.n) (any (fun r => excluded t room (image r.backward q)) symmetries)

noncomputable def checkImages (t : Problem) (symmetries : List Relabelling) (columns : List Nat) : Nat → Bool :=
  List.rec (fun _ => true)
    (fun q _ next room => both (checkImage t symmetries room q) (next (Nat.mul room (filler t q)))) columns

def Symmetries (t : Problem) (symmetries : List Relabelling) : Prop :=
  ∀ r ∈ symmetries, checkRelabelling t.n t.same t.checks t.same t.checks r = true

private theorem of_checkImages (valid : Valid t) (symmetric : Symmetries t symmetries) {columns : List Nat}
    (ok : checkImages t symmetries columns room = true) (admits : Admits t room) :
    Admits t (excludeAll t columns room) := by
  induction columns generalizing room with
  | nil => exact admits
  | cons q columns ih =>
    have ⟨here, later⟩ := of_both ok
    simp [checkImage] at here
    obtain ⟨less, r, m, out⟩ := here
    refine ih later fun v lightest light => room_exclude valid.coprime less ?_ (admits v lightest light)
    have moves := of_checkRelabelling (symmetric r m)
    have le := weight_pull moves.inverse lightest.1.1
    have free := admits _ ⟨logical_pull moves valid.code lightest.1, fun u logical =>
      Nat.le_trans le (lightest.2 u logical)⟩ (Nat.le_trans le light)
    have back := (moves.inverse q less).2
    simpa [pull, back] using of_excluded free back.1 out

/-- The orbits are orbits, and in the end every column is excluded. -/
noncomputable def checkOrbits (t : Problem) (symmetries : List Relabelling) (orbits : Matrix) : Nat → Bool :=
  List.rec (fun room => allBelow (excluded t room) t.n)
    (fun orbit _ next room =>
      both (both (Nat.ble (Nat.succ (nth 0 orbit 0)) t.n)
          (checkImages t symmetries (tail orbit) (Nat.mul room (filler t (nth 0 orbit 0)))))
        (next (excludeAll t (tail orbit) (Nat.mul room (filler t (nth 0 orbit 0))))))
    orbits

private theorem of_checkOrbits (valid : Valid t) (symmetric : Symmetries t symmetries) {orbits : Matrix}
    (ok : checkOrbits t symmetries orbits room = true) (closed : Closed t (roots t orbits room))
    (admits : Admits t room) {v : Bits} (lightest : Lightest t v) : ¬ weight t.n v ≤ t.budget + 1 := by
  induction orbits generalizing room with
  | nil =>
    refine fun light => lightest.1.2.2 (within_ext lightest.1.1 (within_zero _) (fun q less => ?_) ▸ .nil)
    exact of_excluded (admits v lightest light) less (allBelow_iff.mp ok q less)
  | cons orbit orbits ih =>
    have ⟨less, images⟩ := of_both (of_both ok).1
    have ⟨barren, closed⟩ := List.forall_mem_cons.mp closed
    refine ih (of_both ok).2 closed (of_checkImages valid symmetric images fun v lightest light => ?_)
    have start : Extends t v v (t.budget + 1) [] 0 room :=
      ⟨zero_add v, lightest.1.1, light, rfl, encode_kernel lightest.1.2.1, admits v lightest light⟩
    exact room_exclude valid.coprime (Nat.le_of_ble_eq_true less)
      (Bool.eq_false_iff.mpr fun yes => barren v _ lightest (extends_child valid start yes (Nat.le_refl _))) start.free

theorem no_symmetries (t : Problem) : Symmetries t [] := nofun

theorem of_symmetry (r : Relabelling) (others : Symmetries t symmetries)
    (ok : checkRelabelling t.n t.same t.checks t.same t.checks r = true) : Symmetries t (r :: symmetries) :=
  List.forall_mem_cons.mpr ⟨ok, others⟩

/-- A search that closes every node proves the lower bound. -/
theorem of_search (valid : Valid t) (symmetric : Symmetries t symmetries) (search : Reduces t (stage t [] 0) [])
    (d : Nat)
    (ok : both (checkOrbits t symmetries t.orbits (product t.primes t.n)) (Nat.ble d (t.budget + 2)) = true) :
    PureDistanceAtLeast t.n t.same t.checks d := by
  have ⟨orbits, le⟩ := of_both ok
  rw [Nat.ble_eq] at le
  clear ok
  induction d with
  | zero => exact fun _ _ => Nat.zero_le _
  | succ d ih =>
    have bound := ih (Nat.le_of_succ_le le)
    refine fun v logical => Nat.lt_of_le_of_ne (bound v logical) fun e => ?_
    exact of_checkOrbits valid symmetric orbits (search valid nofun) (fun v _ _ => room_start valid.coprime v)
      ⟨logical, e ▸ bound⟩ (by omega)

end Certify.Search

/-! The numbers that the theorems on amplitudes and polynomials range over. Read `R` as the real numbers. -/
namespace Certify.Amplitudes

/-- A commutative ring with 1. -/
class Ring (R : Type) extends Add R, Mul R, Neg R where
  zero : R
  one : R
  add_assoc : ∀ a b c : R, a + b + c = a + (b + c)
  add_comm : ∀ a b : R, a + b = b + a
  zero_add : ∀ a : R, zero + a = a
  add_neg : ∀ a : R, a + -a = zero
  mul_assoc : ∀ a b c : R, a * b * c = a * (b * c)
  mul_comm : ∀ a b : R, a * b = b * a
  one_mul : ∀ a : R, one * a = a
  mul_add : ∀ a b c : R, a * (b + c) = a * b + a * c

/-- An ordered commutative ring, such as the real numbers with `Positive a` for `0 < a`. -/
class OrderedRing (R : Type) extends Ring R where
  Positive : R → Prop
  one_positive : Positive one
  zero_not_positive : ¬ Positive zero
  add_positive : ∀ a b : R, Positive a → Positive b → Positive (a + b)
  mul_positive : ∀ a b : R, Positive a → Positive b → Positive (a * b)
  trichotomy : ∀ a : R, Positive a ∨ a = zero ∨ Positive (-a)

export OrderedRing (Positive)

variable {R : Type}

instance [Ring R] : OfNat R (nat_lit 0) := ⟨Ring.zero⟩
instance [Ring R] : OfNat R (nat_lit 1) := ⟨Ring.one⟩

def NonNegative [OrderedRing R] (a : R) : Prop := Positive a ∨ a = 0

/-- `1 + ... + 1`. -/
def number [Ring R] : Nat → R
  | 0 => 0
  | n + 1 => number n + 1

/-- A power of `ω`. -/
def toThe [Mul R] [OfNat R 1] (ω : R) : Nat → R
  | 0 => 1
  | e + 1 => toThe ω e * ω

end Certify.Amplitudes

/-! First consequences of the axioms. The file of every stabilizer code holds them, so their proofs are cheap ones. -/
namespace Certify.Amplitudes

section
variable {R : Type} [Ring R] (a b : R)

@[scoped simp] theorem zero_add : 0 + a = a := Ring.zero_add a
@[scoped simp] theorem add_zero : a + 0 = a := by rw [Ring.add_comm, zero_add]
@[scoped simp] theorem add_neg : a + -a = 0 := Ring.add_neg a
@[scoped simp] theorem one_mul : 1 * a = a := Ring.one_mul a
@[scoped simp] theorem mul_one : a * 1 = a := by rw [Ring.mul_comm, one_mul]
@[scoped simp] theorem neg_zero : -(0 : R) = 0 := by rw [← zero_add (-0), add_neg]

private theorem eq_neg {a b : R} (h : a + b = 0) : a = -b := by
  rw [← zero_add (-b), ← h, Ring.add_assoc, add_neg, add_zero]

@[scoped simp] theorem neg_neg : - -a = a := (eq_neg (add_neg a)).symm

@[scoped simp] theorem mul_zero : a * 0 = 0 := calc
  a * 0 = a * (0 + 0) + -(a * 0) := by rw [Ring.mul_add, Ring.add_assoc, add_neg, add_zero]
  _ = 0 := by rw [zero_add, add_neg]

@[scoped simp] theorem zero_mul : 0 * a = 0 := by rw [Ring.mul_comm, mul_zero]

@[scoped simp] theorem neg_mul : -a * b = -(a * b) :=
  eq_neg (by rw [Ring.mul_comm, Ring.mul_comm a, ← Ring.mul_add, Ring.add_comm, add_neg, mul_zero])

theorem mul_neg : a * -b = -(a * b) := by rw [Ring.mul_comm, neg_mul, Ring.mul_comm]

theorem neg_add : -(a + b) = -a + -b := by
  rw [← one_mul (a + b), ← neg_mul, Ring.mul_add, neg_mul, neg_mul, one_mul, one_mul]

theorem mul_left_comm (c : R) : a * (b * c) = b * (a * c) := by rw [← Ring.mul_assoc, Ring.mul_comm a, Ring.mul_assoc]

theorem add_add_add_comm (c d : R) : a + b + (c + d) = a + c + (b + d) := by
  rw [Ring.add_assoc, ← Ring.add_assoc b, Ring.add_comm b, Ring.add_assoc, Ring.add_assoc]

theorem add_mul (c : R) : (a + b) * c = a * c + b * c := by simp only [Ring.mul_comm _ c, Ring.mul_add]

theorem toThe_add (m n : Nat) : toThe a (m + n) = toThe a m * toThe a n := by
  induction n with
  | zero => exact (mul_one _).symm
  | succ n ih => exact (congrArg (· * a) ih).trans (Ring.mul_assoc ..)

theorem toThe_mod {ω : R} {m : Nat} (root : toThe ω m = 1) (e : Nat) : toThe ω (e % m) = toThe ω e := by
  conv => rhs; rw [← Nat.mod_add_div e m]
  induction e / m with
  | zero => rfl
  | succ q ih => rw [Nat.mul_succ, ← Nat.add_assoc, toThe_add, root, mul_one, ih]

end

variable {R : Type} [OrderedRing R] {a b : R}

theorem positive_ne_zero (h : Positive a) : a ≠ 0 :=
  fun zero => OrderedRing.zero_not_positive (R := R) (by rwa [zero] at h)

theorem positive_add (ha : Positive a) : NonNegative b → Positive (a + b)
  | .inl hb => OrderedRing.add_positive a b ha hb
  | .inr hb => by rwa [hb, add_zero]

theorem trichotomy (a : R) : Positive a ∨ a = 0 ∨ Positive (-a) := OrderedRing.trichotomy a

theorem square_positive (h : a ≠ 0) : Positive (a * a) := by
  obtain above | zero | below := trichotomy a
  · exact OrderedRing.mul_positive _ _ above above
  · contradiction
  · have := OrderedRing.mul_positive _ _ below below
    rwa [neg_mul, mul_neg, neg_neg] at this

theorem cancel_positive (positive : Positive a) (h : a * b = 0) : b = 0 :=
  Classical.byContradiction fun other =>
    positive_ne_zero (OrderedRing.mul_positive _ _ positive (square_positive other)) <| by
      rw [← Ring.mul_assoc, h, zero_mul]

end Certify.Amplitudes

/-! States, Pauli operators and quantum codes. -/
namespace Certify.Amplitudes
variable {R : Type} [Ring R]

@[ext] structure Complex (R : Type) where
  re : R
  im : R

instance : OfNat (Complex R) (nat_lit 0) := ⟨⟨0, 0⟩⟩
instance : OfNat (Complex R) (nat_lit 1) := ⟨⟨1, 0⟩⟩
instance : Add (Complex R) := ⟨fun a b => ⟨a.re + b.re, a.im + b.im⟩⟩
instance : Neg (Complex R) := ⟨fun a => ⟨-a.re, -a.im⟩⟩
instance : Mul (Complex R) := ⟨fun a b => ⟨a.re * b.re + -(a.im * b.im), a.re * b.im + a.im * b.re⟩⟩

def conj (a : Complex R) : Complex R := ⟨a.re, -a.im⟩

def timesI (a : Complex R) : Complex R := ⟨-a.im, a.re⟩

/-- The amplitude of each string of bits. Qubit 1 comes first. On `n` qubits only strings of length `n` count. -/
abbrev State (R : Type) : Type := List Bool → Complex R

/-- The part of a state where the first qubit is `b`, as a state of the other qubits. -/
def half (ψ : State R) (b : Bool) : State R := fun s => ψ (b :: s)

/-- A Pauli operator is a list of these, one for each qubit. -/
inductive Letter where
  | I | X | Y | Z

/-- The number of letters other than I. -/
def acted (p : List Letter) : Nat := p.countP fun | .I => false | _ => true

def identity (n : Nat) : List Letter := List.replicate n .I

/-- The sum of `e a b` times the entry in row `a` and column `b` of the Pauli matrix. -/
def contract (e : Bool → Bool → Complex R) : Letter → Complex R
  | .I => e false false + e true true
  | .X => e false true + e true false
  | .Y => timesI (e true false + -e false true)
  | .Z => e false false + -e true true

/-- `element p φ ψ` is ⟨φ|p|ψ⟩. -/
def element : List Letter → State R → State R → Complex R
  | [], φ, ψ => conj (φ []) * ψ []
  | letter :: p, φ, ψ => contract (fun a b => element p (half φ a) (half ψ b)) letter

/-- ⟨j|p|k⟩ = c δⱼₖ for the states `ψ 0`, ..., `ψ (K - 1)`. -/
def ActsAsScalar (K : Nat) (ψ : Nat → State R) (p : List Letter) (c : Complex R) : Prop :=
  (∀ j < K, element p (ψ j) (ψ j) = c) ∧ ∀ j k, j < K → k < K → j ≠ k → element p (ψ j) (ψ k) = 0

def Orthonormal (n K : Nat) (ψ : Nat → State R) : Prop := ActsAsScalar K ψ (identity n) 1

/-- The Knill-Laflamme condition for one operator. -/
def Detects (K : Nat) (ψ : Nat → State R) (p : List Letter) : Prop := ∃ c, ActsAsScalar K ψ p c

/-- `K` orthonormal states on `n` qubits with distance at least `d`. -/
def IsCode (n K d : Nat) (ψ : Nat → State R) : Prop :=
  Orthonormal n K ψ ∧ ∀ p, p.length = n → acted p < d → Detects K ψ p

/-- The distance is at most `d`: some operator no heavier goes undetected. -/
def FailsAt (n K d : Nat) (ψ : Nat → State R) : Prop := ∃ p, p.length = n ∧ acted p ≤ d ∧ ¬ Detects K ψ p

/-- The distance of a single state is its pure distance: below it, every operator but the identity has mean 0. -/
def IsPure (n d : Nat) (ψ : State R) : Prop := ∀ p, p.length = n → 0 < acted p → acted p < d → element p ψ ψ = 0

def ImpureAt (n d : Nat) (ψ : State R) : Prop := ∃ p, p.length = n ∧ 0 < acted p ∧ acted p ≤ d ∧ element p ψ ψ ≠ 0

end Certify.Amplitudes

/-! The complex numbers over a commutative ring are a commutative ring. -/
namespace Certify.Amplitudes
variable {R : Type} [Ring R] (a b : Complex R)

@[simp] theorem zero_parts : (0 : Complex R).re = 0 ∧ (0 : Complex R).im = 0 := ⟨rfl, rfl⟩
@[simp] theorem one_parts : (1 : Complex R).re = 1 ∧ (1 : Complex R).im = 0 := ⟨rfl, rfl⟩
@[simp] theorem add_parts : (a + b).re = a.re + b.re ∧ (a + b).im = a.im + b.im := ⟨rfl, rfl⟩
@[simp] theorem neg_parts : (-a).re = -a.re ∧ (-a).im = -a.im := ⟨rfl, rfl⟩
@[simp] theorem conj_parts : (conj a).re = a.re ∧ (conj a).im = -a.im := ⟨rfl, rfl⟩
@[simp] theorem timesI_parts : (timesI a).re = -a.im ∧ (timesI a).im = a.re := ⟨rfl, rfl⟩

@[simp] theorem mul_parts : (a * b).re = a.re * b.re + -(a.im * b.im) ∧ (a * b).im = a.re * b.im + a.im * b.re :=
  ⟨rfl, rfl⟩

instance : Ring (Complex R) where
  zero := 0
  one := 1
  add_assoc _ _ _ := Complex.ext (Ring.add_assoc ..) (Ring.add_assoc ..)
  add_comm _ _ := Complex.ext (Ring.add_comm ..) (Ring.add_comm ..)
  zero_add _ := Complex.ext (zero_add _) (zero_add _)
  add_neg _ := Complex.ext (add_neg _) (add_neg _)
  mul_assoc _ _ _ := by
    have shuffle (a b c d : R) : a + b + (c + d) = a + c + (d + b) := by rw [add_add_add_comm, Ring.add_comm b]
    ext <;> simp only [mul_parts, add_mul, Ring.mul_add, neg_add, neg_mul, mul_neg, Ring.mul_assoc] <;> apply shuffle
  mul_comm a _ := by ext <;> simp only [mul_parts, Ring.mul_comm a.re, Ring.mul_comm a.im]; apply Ring.add_comm
  one_mul _ := by ext <;> simp only [mul_parts, one_parts, one_mul, zero_mul, neg_zero, add_zero]
  mul_add _ _ _ := by ext <;> simp only [mul_parts, add_parts, Ring.mul_add, neg_add] <;> apply add_add_add_comm

@[simp] theorem conj_zero : conj (0 : Complex R) = 0 := Complex.ext rfl neg_zero
@[simp] theorem timesI_zero : timesI (0 : Complex R) = 0 := Complex.ext neg_zero rfl

theorem conj_add : conj (a + b) = conj a + conj b := Complex.ext rfl (neg_add ..)

theorem conj_mul : conj (a * b) = conj a * conj b := by
  simp only [Complex.ext_iff, conj_parts, mul_parts, neg_add, neg_mul, mul_neg, neg_neg, and_self]

/-- The state has no amplitude on `n` qubits. -/
def Vanishes (n : Nat) (ψ : State R) : Prop := ∀ s, s.length = n → ψ s = 0

theorem element_vanishing (p : List Letter) (φ ψ : State R) (h : Vanishes p.length φ ∨ Vanishes p.length ψ) :
    element p φ ψ = 0 := by
  induction p generalizing φ ψ with
  | nil => obtain h | h := h <;> simp only [element, h [] rfl, conj_zero, zero_mul, mul_zero]
  | cons letter p ih =>
    have zero (a b) := ih (half φ a) (half ψ b) <|
      h.imp (fun h s size => h (a :: s) (congrArg Nat.succ size)) fun h s size => h (b :: s) (congrArg Nat.succ size)
    cases letter <;> simp only [element, contract, zero, neg_zero, add_zero, timesI_zero]

end Certify.Amplitudes

/-! Any `r` Pauli operators on `r + k` qubits commute with `k` logical qubits: pairs of operators that anticommute
within a pair and commute across pairs. -/
namespace Certify.Amplitudes
variable {n : Nat}

/-- Whether two operators anticommute. `Commute` says that they do not. -/
noncomputable def clash (n : Nat) (p r : Bits) : Bool := xorTo (fun q => (p q && r (n + q)) ^^ (p (n + q) && r q)) n

theorem clash_eq_foldr (p r : Bits) :
    clash n p r = (List.range n).foldr (fun q sum => (p q && r (n + q)) ^^ (p (n + q) && r q) ^^ sum) false := by
  have fold (f : Nat → Bool) (m b) : (xorTo f m ^^ b) = (List.range m).foldr (f · ^^ ·) b := by
    induction m generalizing b with
    | zero => exact Bool.false_xor b
    | succ m ih => rw [List.range_succ, List.foldr_append, ← ih]; exact Bool.xor_assoc ..
  exact (Bool.xor_false _).symm.trans (fold ..)

theorem clash_comm (p r : Bits) : clash n p r = clash n r p :=
  congrArg (xorTo · n) (funext fun q => by rw [Bool.xor_comm, Bool.and_comm, Bool.and_comm (p q)])

theorem clash_self (p : Bits) : clash n p p = false := xorTo_zero fun q _ => by rw [Bool.and_comm, Bool.xor_self]

theorem clash_zero (p : Bits) : clash n p zero = false := xorTo_zero fun q _ => by cases p q <;> cases p (n + q) <;> rfl

theorem clash_add (p r s : Bits) : clash n p (add r s) = (clash n p r ^^ clash n p s) := by
  simp only [clash, add, Bool.and_xor_distrib_left, xorTo_xor, Bool.xor_assoc]
  exact congrArg _ (Bool.xor_left_comm ..)

/-- The set `V` of operators holds `k` logical qubits. -/
def HoldsQubits (n : Nat) (V : Bits → Prop) : Nat → Prop
  | 0 => True
  | k + 1 => ∃ x z, V x ∧ V z ∧ clash n x z ∧ HoldsQubits n (fun w => V w ∧ clash n x w = false ∧ clash n z w = false) k

private theorem HoldsQubits.map {V W : Bits → Prop} {k : Nat} (h : HoldsQubits n V k) (f : Bits → Bits)
    (into : ∀ v, V v → W (f v)) (keeps : ∀ v w, V v → V w → clash n (f v) (f w) = clash n v w) : HoldsQubits n W k := by
  induction k generalizing V W with
  | zero => trivial
  | succ k ih =>
    obtain ⟨x, z, hx, hz, pair, rest⟩ := h
    exact ⟨f x, f z, into x hx, into z hz, (keeps x z hx hz).trans pair, ih rest
      (fun v h => ⟨into v h.1, (keeps x v hx h.1).trans h.2.1, (keeps z v hz h.1).trans h.2.2⟩)
      fun v w hv hw => keeps v w hv.1 hw.1⟩

private theorem HoldsQubits.mono {V W : Bits → Prop} {k : Nat} (h : HoldsQubits n V k) (sub : ∀ v, V v → W v) :
    HoldsQubits n W k := h.map id sub fun _ _ _ _ => rfl

/-- Commuting with one more operator costs at most one qubit. -/
private theorem HoldsQubits.commuting (g : Bits) {k : Nat} {V : Bits → Prop}
    (closed : ∀ v w, V v → V w → V (add v w)) (h : HoldsQubits n V (k + 1)) :
    HoldsQubits n (fun v => V v ∧ clash n g v = false) k := by
  induction k generalizing V with
  | zero => trivial
  | succ k ih =>
    obtain ⟨x, z, hx, hz, pair, rest⟩ := h
    -- If g anticommutes with one of the first pair, that one mends the other pairs.
    have mend (u) (hu : V u) (odd : clash n g u) (h : HoldsQubits n (fun w => V w ∧ clash n u w = false) (k + 1)) :
        HoldsQubits n (fun v => V v ∧ clash n g v = false) (k + 1) := by
      refine h.map (fun w => bif clash n g w then add w u else w) (fun v hv => ?_) fun v w hv hw => ?_
      · cases e : clash n g v
        · exact ⟨hv.1, e⟩
        · exact ⟨closed v u hv.1 hu, by rw [cond_true, clash_add, e, odd]; rfl⟩
      · have skip (b) (p r) (h : clash n p u = false) : clash n p (bif b then add r u else r) = clash n p r := by
          cases b <;> simp only [cond, clash_add, h, Bool.xor_false]
        rw [skip _ _ _ (by rw [clash_comm, skip _ _ _ (clash_self u), hv.2]), clash_comm,
          skip _ _ _ (by rw [clash_comm, hw.2]), clash_comm]
    cases gx : clash n g x
    case true => exact mend x hx gx (rest.mono fun _ h => ⟨h.1, h.2.1⟩)
    cases gz : clash n g z
    case true => exact mend z hz gz (rest.mono fun _ h => ⟨h.1, h.2.2⟩)
    refine ⟨x, z, ⟨hx, gx⟩, ⟨hz, gz⟩, pair, (ih (fun v w hv hw => ?_) rest).mono fun _ h => ⟨⟨h.1.1, h.2⟩, h.1.2⟩⟩
    exact ⟨closed v w hv.1 hw.1, by simp only [clash_add, hv.2, hw.2]; decide⟩

private theorem clash_single (p : Bits) {q : Nat} (less : q < n) :
    clash n p (q = ·) = p (n + q) ∧ clash n p (n + q = ·) = p q := by
  have low (i) : q ≠ n + i := Nat.ne_of_lt (Nat.lt_add_right i less)
  have high {i} (h : i < n) : n + q ≠ i := Nat.ne_of_gt (Nat.lt_add_right q h)
  constructor <;> refine (xorTo_single less fun i less other => have := other.symm; ?_).trans ?_ <;>
    simp only [*, Nat.add_left_cancel_iff, decide_true, decide_false, Bool.and_false, Bool.and_true, Bool.xor_false,
      Bool.false_xor]

private theorem holdsQubits_all {V : Bits → Prop} {k : Nat} (within : k ≤ n)
    (units : ∀ q < k, V (q = ·) ∧ V (n + q = ·)) : HoldsQubits n V k := by
  induction k generalizing V with
  | zero => trivial
  | succ k ih =>
    refine ⟨_, _, (units k .refl).1, (units k .refl).2, (clash_single _ within).2.trans (decide_eq_true rfl),
      ih (Nat.le_of_lt within) fun q less => ?_⟩
    have inside := Nat.lt_trans less within
    simp only [units q (Nat.lt_succ_of_lt less), clash_single _ inside, decide_eq_false_iff_not,
      Nat.add_left_cancel_iff]
    exact ⟨⟨trivial, Nat.ne_of_lt (Nat.lt_add_right q within), Nat.ne_of_gt less⟩,
      trivial, Nat.ne_of_gt less, Nat.ne_of_gt (Nat.lt_add_right k inside)⟩

theorem holdsQubits_commuting (rows : Matrix) {k : Nat} (count : rows.length + k = n) :
    HoldsQubits n (fun v => ∀ g, Span rows g → clash n g v = false) k := by
  suffices h : HoldsQubits n (fun v => ∀ row ∈ rows, clash n (bits row) v = false) k from h.mono fun v all g span => by
    induction span with
    | nil => rw [clash_comm, clash_zero]
    | cons row g member _ ih => rw [clash_comm, clash_add, clash_comm, all row member, clash_comm, ih]; rfl
  induction rows generalizing k with
  | nil => exact holdsQubits_all (count ▸ Nat.le_add_left ..) fun _ _ => ⟨nofun, nofun⟩
  | cons row rows ih =>
    refine ((ih (k := k + 1) (count ▸ (Nat.succ_add ..).symm)).commuting (bits row) ?_).mono
      fun v h => List.forall_mem_cons.2 h.symm
    exact fun v w hv hw row member => by rw [clash_add, hv row member, hw row member]; rfl

end Certify.Amplitudes

/-! What it means for a stabilizer code to have quantum states, in the terms of codes given by amplitudes. -/
namespace Certify.Amplitudes

/-- The letter with the given X part and Z part. -/
def letter : Bool → Bool → Letter
  | false, false => .I
  | true, false => .X
  | true, true => .Y
  | false, true => .Z

/-- The Hermitian Pauli operator that a vector of `2 n` bits stands for. -/
def spelled (n : Nat) (p : Bits) : List Letter := (List.range n).map fun q => letter (p q) (p (n + q))

/-- Each generator g, with a sign of its own, fixes all `K` states: ⟨φ|g|ψ⟩ = ±⟨φ|ψ⟩ for every φ, so g ψ = ±ψ. -/
def Stabilizes {R : Type} [Ring R] (n : Nat) (h : Matrix) (K : Nat) (ψ : Nat → State R) : Prop :=
  ∀ row ∈ h, ∃ sign : Complex R, (sign = 1 ∨ sign = -1) ∧
    ∀ j < K, ∀ φ, element (spelled n (bits row)) φ (ψ j) = sign * element (identity n) φ (ψ j)

/-- Over every ordered ring, the generators stabilize 2ᵏ orthogonal states on `n` qubits with one positive squared
norm, which meet the Knill-Laflamme condition for every Pauli operator of weight below `d`. -/
def _root_.Certify.HasCodeStates (h : Matrix) (n k d : Nat) : Prop :=
  ∀ (R : Type) [OrderedRing R], ∃ (ψ : Nat → State R) (norm : R),
    Positive norm ∧ ActsAsScalar (2 ^ k) ψ (identity n) ⟨norm, 0⟩ ∧ Stabilizes n h (2 ^ k) ψ ∧
      ∀ p, p.length = n → acted p < d → Detects (2 ^ k) ψ p

end Certify.Amplitudes

/-! Pauli operators act on states: they are Hermitian, square to 1, and commute or anticommute as `clash` says. -/
namespace Certify.Amplitudes
variable {R : Type} [Ring R] {n : Nat}

/-- A power of i. -/
private noncomputable def turn (e : Fin 4) : Complex R := toThe (timesI 1) e

private theorem turn_mul (e : Fin 4) (a : Complex R) : turn e * a = e.val.repeat timesI a := by
  have step (a : Complex R) : timesI 1 * a = timesI a := by
    simp only [Complex.ext_iff, mul_parts, timesI_parts, one_parts, neg_zero, zero_mul, one_mul, zero_add, and_self]
  unfold turn
  induction e.val with
  | zero => exact one_mul a
  | succ e ih => rw [toThe, Ring.mul_comm _ (timesI 1), Ring.mul_assoc, ih, step]; rfl

private theorem turn_add (a b : Fin 4) : (turn (a + b) : Complex R) = turn a * turn b := by
  have root : (turn 3 * timesI 1 : Complex R) = 1 := (turn_mul ..).trans (neg_neg (1 : Complex R))
  exact (toThe_mod (m := 4) root _).trans (toThe_add ..)

/-- Row `b` of the matrix of `letter x z` has one entry, in column `b ^^ x`. It is i to this power. -/
private def tilt (x z b : Bool) : Fin 4 := bif z then (bif x then 3 else 0) + bif b then 2 else 0 else 0

private theorem contract_letter (e : Bool → Bool → Complex R) (x z : Bool) : contract e (letter x z) =
    turn (tilt x z false) * e false (false ^^ x) + turn (tilt x z true) * e true (true ^^ x) := by
  rw [turn_mul, turn_mul]
  cases x <;> cases z
  case true.true => exact Complex.ext ((neg_add ..).trans (Ring.add_comm ..)) (Ring.add_comm ..)
  all_goals rfl

theorem element_linear (p : List Letter) (c : Complex R) (φ ψ χ : State R) :
    element p φ (fun s => c * ψ s + χ s) = c * element p φ ψ + element p φ χ := by
  induction p generalizing φ ψ χ with
  | nil => exact (Ring.mul_add ..).trans (congrArg (· + _) (mul_left_comm ..))
  | cons l p ih =>
    obtain ⟨x, z, rfl⟩ : ∃ x z, letter x z = l :=
      l.casesOn ⟨false, false, rfl⟩ ⟨true, false, rfl⟩ ⟨true, true, rfl⟩ ⟨false, true, rfl⟩
    have part (a b) : element p (half φ a) (half (fun s => c * ψ s + χ s) b) = _ := ih _ (half ψ b) (half χ b)
    simp only [element, contract_letter, part, Ring.mul_add, mul_left_comm c]
    exact add_add_add_comm ..

theorem element_scaled (p : List Letter) (c : Complex R) (φ ψ : State R) :
    element p φ (fun s => c * ψ s) = c * element p φ ψ := by
  simpa only [add_zero, element_vanishing p φ (fun _ => 0) (.inr fun _ _ => rfl)] using
    element_linear p c φ ψ fun _ => 0

theorem conj_element (p : List Letter) (φ ψ : State R) : conj (element p φ ψ) = element p ψ φ := by
  induction p generalizing φ ψ with
  | nil => exact (conj_mul ..).trans ((Ring.mul_comm ..).trans (congrArg _ (Complex.ext rfl (neg_neg _))))
  | cons l p ih =>
    simp only [element, ← ih (half φ _)]
    cases l
    case X => exact (conj_add ..).trans (Ring.add_comm ..)
    case Y =>
      ext <;> simp only [contract, conj_parts, timesI_parts, add_parts, neg_parts, neg_add, neg_neg] <;>
        apply Ring.add_comm
    all_goals exact conj_add ..

private noncomputable def actOn (n : Nat) (p : Bits) : List Nat → State R → State R
  | [], ψ, s => ψ s
  | q :: qubits, ψ, s =>
    turn (tilt (p q) (p (n + q)) (s.headD false)) * actOn n p qubits (half ψ (s.headD false ^^ p q)) s.tail

/-- The operator `p`, applied to a state. -/
noncomputable def act (n : Nat) (p : Bits) (ψ : State R) : State R := actOn n p (List.range n) ψ

/-- The product of two letters is a letter times i to this power. -/
private def twist (x z x' z' : Bool) : Fin 4 := tilt x z false + tilt x' z' x - tilt (x ^^ x') (z ^^ z') false

private noncomputable def twists (n : Nat) (p r : Bits) (qubits : List Nat) : Fin 4 :=
  qubits.foldr (fun q sum => twist (p q) (p (n + q)) (r q) (r (n + q)) + sum) 0

/-- ⟨φ|p|ψ⟩, for `p` as a vector of bits. -/
noncomputable def bracket (n : Nat) (p : Bits) (φ ψ : State R) : Complex R := element (spelled n p) φ ψ

variable (p r : Bits) (φ ψ : State R)

private theorem bracket_act :
    bracket n p φ (act n r ψ) = turn (twists n p r (List.range n)) * bracket n (add p r) φ ψ := by
  unfold bracket act spelled
  induction List.range n generalizing φ ψ with
  | nil => exact (one_mul _).symm
  | cons q qubits ih =>
    have halves (b) : half (actOn n r (q :: qubits) ψ) b =
      fun s => turn (tilt (r q) (r (n + q)) b) * actOn n r qubits (half ψ (b ^^ r q)) s := rfl
    have phases : ∀ x z x' z' b, tilt x z b + tilt x' z' (b ^^ x) = twist x z x' z' + tilt (x ^^ x') (z ^^ z') b := by
      decide +kernel
    have phase (x z x' z' b e) (a : Complex R) : turn (tilt x z b) * (turn (tilt x' z' (b ^^ x)) * (turn e * a)) =
        turn (twist x z x' z' + e) * (turn (tilt (x ^^ x') (z ^^ z') b) * a) := by
      rw [← Ring.mul_assoc, ← turn_add, phases, turn_add, turn_add, Ring.mul_assoc, Ring.mul_assoc,
        mul_left_comm (turn e)]
    simp only [List.map, element, contract_letter, halves, element_scaled, ih, phase, Ring.mul_add, Bool.xor_assoc]
    rfl

private theorem bracket_act_plain (h : ∀ q, twist (p q) (p (n + q)) (r q) (r (n + q)) = 0) :
    bracket n p φ (act n r ψ) = bracket n (add p r) φ ψ := by
  rw [bracket_act]
  induction List.range n with
  | nil => exact one_mul _
  | cons q _ ih => rwa [twists, List.foldr, h, Fin.zero_add]

theorem bracket_zero_act : bracket n zero φ (act n p ψ) = bracket n p φ ψ := by
  have plain : ∀ x z, twist false false x z = 0 := by decide +kernel
  rw [bracket_act_plain zero p _ _ fun _ => plain _ _]
  exact congrArg (bracket n · φ ψ) (funext fun q => Bool.false_xor _)

theorem bracket_act_self : bracket n p φ (act n p ψ) = bracket n zero φ ψ := by
  have plain : ∀ x z, twist x z x z = 0 := by decide +kernel
  rw [bracket_act_plain p p _ _ fun _ => plain _ _]
  exact congrArg (bracket n · φ ψ) (funext fun q => Bool.xor_self _)

theorem conj_bracket : conj (bracket n p φ ψ) = bracket n p ψ φ := conj_element ..

theorem bracket_act_left : bracket n p (act n r φ) ψ = bracket n r φ (act n p ψ) := by
  rw [← bracket_zero_act, ← conj_bracket, bracket_zero_act, conj_bracket]

theorem bracket_add : ∃ c : Complex R, ∀ φ ψ, bracket n (add p r) φ ψ = c * bracket n p φ (act n r ψ) := by
  have cancel : ∀ e : Fin 4, -e + e = 0 := by decide +kernel
  refine ⟨turn (-twists n p r (List.range n)), fun φ ψ => ?_⟩
  rw [bracket_act, ← Ring.mul_assoc, ← turn_add, cancel]
  exact (one_mul _).symm

noncomputable def signOf (negative : Bool) : Complex R := bif negative then -1 else 1

theorem bracket_swap : bracket n p φ (act n r ψ) = signOf (clash n p r) * bracket n r φ (act n p ψ) := by
  have sign (b) : (signOf b : Complex R) = turn (bif b then 2 else 0) :=
    b.casesOn rfl ((turn_mul 2 1).symm.trans (mul_one _))
  have one : ∀ x z x' z' b e, twist x z x' z' + ((bif b then 2 else 0) + e) =
    (bif ((x && z') ^^ (z && x')) ^^ b then 2 else 0) + (twist x' z' x z + e) := by decide +kernel
  rw [bracket_act, bracket_act, ← Ring.mul_assoc, sign, ← turn_add, clash_eq_foldr,
    show add r p = add p r from funext fun _ => Bool.xor_comm ..]
  refine congrArg (turn · * _) ?_
  induction List.range n with
  | nil => rfl
  | cons q qubits ih => exact (congrArg _ ih).trans (one ..)

end Certify.Amplitudes

/-! A stabilizer code has quantum states. Projecting gives one joint eigenvector of the generators and the logical Z
operators, and each logical X doubles the number of states. -/
namespace Certify.Amplitudes
variable {R : Type} [OrderedRing R] {n : Nat} {g : Bits} {σ : Bool} {φ ψ : State R}

/-- g ψ = ±ψ. -/
private def Eigen (n : Nat) (g : Bits) (σ : Bool) (ψ : State R) : Prop :=
  ∀ φ, bracket n g φ ψ = signOf σ * bracket n zero φ ψ

private theorem signOf_xor : ∀ a b, (signOf (a ^^ b) : Complex R) = signOf a * signOf b := by
  rintro (_ | _) (_ | _) <;> simp only [signOf, cond, one_mul, neg_mul, neg_neg] <;> rfl

private theorem signOf_cancel (a : Complex R) : signOf σ * (signOf σ * a) = a := by
  rw [← Ring.mul_assoc, ← signOf_xor, Bool.xor_self]; exact one_mul a

private theorem Eigen.bra (h : Eigen n g σ ψ) (φ : State R) : bracket n g ψ φ = signOf σ * bracket n zero ψ φ := by
  have real : conj (signOf σ : Complex R) = signOf σ :=
    σ.casesOn (Complex.ext rfl neg_zero) (Complex.ext rfl (congrArg Neg.neg neg_zero))
  rw [← conj_bracket, h, conj_mul, conj_bracket, real]

private theorem Eigen.act (h : Eigen n g σ ψ) (p : Bits) : Eigen n g (clash n g p ^^ σ) (act n p ψ) := fun φ => by
  rw [bracket_swap, ← bracket_act_left, h, bracket_act_left, bracket_swap p, clash_zero, signOf_xor, Ring.mul_assoc]
  exact congrArg (_ * ·) (congrArg (_ * ·) (one_mul _))

private theorem zero_of_eq_neg {a : R} (h : a = -a) : a = 0 := by
  refine cancel_positive (a := 1 + 1) (positive_add OrderedRing.one_positive (.inl OrderedRing.one_positive)) ?_
  rw [Ring.mul_comm, Ring.mul_add, mul_one]
  exact (congrArg _ h).trans (add_neg a)

private theorem Eigen.orthogonal (left : Eigen n g σ φ) (right : Eigen n g (true ^^ σ) ψ) : bracket n zero φ ψ = 0 := by
  have h := congrArg (signOf σ * ·) ((left.bra ψ).symm.trans (right φ))
  simp only [signOf_xor, Ring.mul_assoc, mul_left_comm _ (signOf true), signOf_cancel] at h
  rw [signOf, cond, neg_mul, one_mul] at h
  exact Complex.ext (zero_of_eq_neg (congrArg (·.re) h)) (zero_of_eq_neg (congrArg (·.im) h))

private theorem exists_unit (n : Nat) : ∃ ψ : State R, Positive (element (identity n) ψ ψ).re := by
  refine ⟨fun _ => 1, ?_⟩
  induction n with
  | zero => exact (congrArg Complex.re (mul_one (conj (1 : Complex R)))).symm.subst OrderedRing.one_positive
  | succ n ih => exact OrderedRing.add_positive _ _ ih ih

theorem spelled_zero : spelled n zero = identity n := by
  simp only [spelled, zero, letter, identity, List.map_const', List.length_range]

/-- One of ψ + g ψ and ψ - g ψ is not zero. -/
private theorem exists_eigenvector {L : List Bits} (commute : L.Pairwise (clash n · · = false)) :
    ∃ ψ : State R, Positive (bracket n zero ψ ψ).re ∧ ∀ g ∈ L, ∃ σ, Eigen n g σ ψ := by
  induction commute with
  | nil => exact (exists_unit n).imp fun ψ h => ⟨by rwa [bracket, spelled_zero], nofun⟩
  | @cons g L commutes _ ih =>
    obtain ⟨ψ, positive, eigen⟩ := ih
    obtain ⟨σ, mean⟩ : ∃ σ, NonNegative (signOf σ * bracket n g ψ ψ).re :=
      (or_assoc.2 (trichotomy (bracket n g ψ ψ).re)).elim (fun h => ⟨false, by rwa [signOf, cond, one_mul]⟩)
        fun h => ⟨true, .inl (by rwa [signOf, cond, neg_mul, one_mul])⟩
    obtain ⟨χ, linear⟩ : ∃ χ, ∀ p φ, bracket n p φ χ = signOf σ * bracket n p φ (act n g ψ) + bracket n p φ ψ :=
      ⟨fun s => signOf σ * act n g ψ s + ψ s, fun _ _ => element_linear ..⟩
    have fixed : Eigen n g σ χ := fun φ => by
      rw [linear, linear, bracket_act_self, bracket_zero_act, Ring.mul_add, signOf_cancel, Ring.add_comm]
    refine ⟨χ, ?_, List.forall_mem_cons.2 ⟨⟨σ, fixed⟩, fun p member => (eigen p member).imp fun τ h φ => ?_⟩⟩
    · have half : Positive (bracket n zero χ ψ).re := by
        rw [← conj_bracket, linear, bracket_zero_act, Ring.add_comm]; exact positive_add positive mean
      rw [linear, bracket_zero_act, fixed.bra, signOf_cancel]
      exact OrderedRing.add_positive _ _ half half
    · rw [linear, linear, h, h.act g, clash_comm, commutes p member, Bool.false_xor, Ring.mul_add,
        mul_left_comm]

private theorem exists_states {k : Nat} {V : Bits → Prop} {L : List Bits} (qubits : HoldsQubits n V k)
    (commute : L.Pairwise (clash n · · = false)) (logical : ∀ v, V v → ∀ g ∈ L, clash n v g = false) :
    ∃ (states : List (State R)) (norm : R), states.length = 2 ^ k ∧ Positive norm ∧
      (∀ ψ ∈ states, bracket n zero ψ ψ = ⟨norm, 0⟩) ∧ states.Pairwise (bracket n zero · · = 0) ∧
      ∀ g ∈ L, ∃ σ, ∀ ψ ∈ states, Eigen n g σ ψ := by
  induction k generalizing V L with
  | zero =>
    obtain ⟨ψ, positive, eigen⟩ := exists_eigenvector (R := R) commute
    refine ⟨[ψ], _, rfl, positive, List.forall_mem_singleton.2 ?_, List.pairwise_singleton ..,
      fun g member => (eigen g member).imp fun _ => List.forall_mem_singleton.2⟩
    exact Complex.ext rfl (zero_of_eq_neg (congrArg (·.im) (conj_bracket zero ψ ψ).symm))
  | succ k ih =>
    obtain ⟨x, z, hx, hz, pair, rest⟩ := qubits
    obtain ⟨states, norm, count, positive, norms, orthogonal, eigen⟩ := ih rest (.cons (logical z hz) commute)
      fun v h => List.forall_mem_cons.2 ⟨(clash_comm ..).trans h.2.2, logical v h.1⟩
    obtain ⟨⟨σ, low⟩, eigen⟩ := List.forall_mem_cons.1 eigen
    have unitary (φ ψ : State R) : bracket n zero (act n x φ) (act n x ψ) = bracket n zero φ ψ := by
      rw [bracket_zero_act, ← conj_bracket, bracket_act_self, conj_bracket]
    refine ⟨states ++ states.map (act n x), norm, ?_, positive, ?_, ?_,
      fun g member => (eigen g member).imp fun τ h => ?_⟩
    · rw [List.length_append, List.length_map, count, Nat.two_pow_succ]
    · exact List.forall_mem_append.2 ⟨norms, List.forall_mem_map.2 fun ψ h => (unitary ..).trans (norms ψ h)⟩
    · refine List.pairwise_append.2 ⟨orthogonal, orthogonal.map _ fun _ _ => (unitary ..).trans, fun φ hφ => ?_⟩
      exact List.forall_mem_map.2 fun ψ hψ => (low φ hφ).orthogonal (by rw [← pair, clash_comm]; exact (low ψ hψ).act x)
    · refine List.forall_mem_append.2 ⟨h, List.forall_mem_map.2 fun ψ hψ => ?_⟩
      rw [← Bool.false_xor τ, ← logical x hx g member, clash_comm]
      exact (h ψ hψ).act x

/-- A product of generators is a scalar on their joint eigenvectors. -/
private theorem scalar_of_span {h : Matrix} {states : List (State R)} {p : Bits} (span : Span h p)
    (eigen : ∀ row ∈ h, ∃ σ, ∀ ψ ∈ states, Eigen n (bits row) σ ψ) :
    ∃ c, ∀ ψ ∈ states, ∀ φ, bracket n p φ ψ = c * bracket n zero φ ψ := by
  induction span with
  | nil => exact ⟨1, fun _ _ _ => (one_mul _).symm⟩
  | cons row p member _ ih =>
    obtain ⟨c, scalar⟩ := ih
    obtain ⟨σ, fixed⟩ := eigen row member
    obtain ⟨phase, product⟩ := bracket_add (R := R) (n := n) (bits row) p
    refine ⟨phase * (c * signOf σ), fun ψ hψ φ => ?_⟩
    rw [product, ← bracket_act_left, scalar ψ hψ, ← conj_bracket, bracket_zero_act, conj_bracket, fixed ψ hψ,
      Ring.mul_assoc, Ring.mul_assoc]

private theorem exists_spelling (p : List Letter) : ∃ v, Within (p.length + p.length) v ∧ spelled p.length v = p := by
  obtain ⟨x, z, spells⟩ : ∃ x z : Letter → Bool, ∀ l, letter (x l) (z l) = l :=
    ⟨(·.casesOn false true true false), (·.casesOn false false true true), fun l => by cases l <;> rfl⟩
  refine ⟨fun q => (p.map x ++ p.map z)[q]?.getD false, fun q large => ?_,
    List.ext_getElem ((List.length_map _).trans List.length_range) fun q _ less => ?_⟩
  · dsimp only
    rw [List.getElem?_eq_none (by rwa [List.length_append, List.length_map, List.length_map])]; rfl
  · simp only [spelled, List.getElem_map, List.getElem_range]
    rw [List.getElem?_append, List.getElem?_append, List.length_map, if_pos less,
      if_neg (Nat.not_lt.2 (Nat.le_add_right ..)), Nat.add_sub_cancel_left, List.getElem?_map, List.getElem?_map,
      List.getElem?_eq_getElem less]
    exact spells _

private theorem scalar_of_states {states : List (State R)} {norm c : Complex R} {p : Bits}
    (norms : ∀ ψ ∈ states, bracket n zero ψ ψ = norm) (orthogonal : states.Pairwise (bracket n zero · · = 0))
    (h : ∀ φ ∈ states, ∀ ψ ∈ states, bracket n p φ ψ = c * bracket n zero φ ψ) :
    ActsAsScalar states.length (states.getD · fun _ => 0) (spelled n p) (c * norm) := by
  have entry {i j} (hi : i < states.length) (hj : j < states.length) :
      element (spelled n p) (states.getD i fun _ => 0) (states.getD j fun _ => 0) =
        c * bracket n zero (states[i]'hi) (states[j]'hj) := by
    rw [← List.getElem_eq_getD (h := hi), ← List.getElem_eq_getD (h := hj)]
    exact h _ (List.getElem_mem hi) _ (List.getElem_mem hj)
  refine ⟨fun j hj => by rw [entry hj hj, norms _ (List.getElem_mem hj)], fun i j hi hj differ => ?_⟩
  rw [List.pairwise_iff_getElem] at orthogonal
  obtain less | more := Nat.lt_or_gt_of_ne differ
  · rw [entry hi hj, orthogonal i j hi hj less, mul_zero]
  · rw [entry hi hj, ← conj_bracket, orthogonal j i hj hi more, conj_zero, mul_zero]

private theorem acted_spelled (v : Bits) : acted (spelled n v) = pauliWeight n v := by
  suffices ∀ m, acted ((List.range m).map fun q => letter (v q) (v (n + q))) = weight m fun q => v q || v (n + q)
    from this n
  intro m
  induction m with
  | zero => rfl
  | succ m ih =>
    rw [List.range_succ, List.map_append, acted, List.countP_append, ← acted, ih, weight, weight, sumTo,
      List.map_singleton]
    cases v m <;> cases v (n + m) <;> rfl

/-- Commuting generators with `k` logical qubits and distance at least `d` have 2ᵏ states that detect every error of
weight below `d`. The generators may be dependent. -/
theorem _root_.Certify.hasCodeStates {h : Matrix} {n k d : Nat} (code : IsStabilizerCode n h) (encodes : Encodes n h k)
    (distance : DistanceAtLeast n h d) : HasCodeStates h n k d := by
  intro R _
  obtain ⟨_, ⟨basis, rfl, -, same⟩, count⟩ := encodes
  have spans (row) (member : row ∈ h) : Span basis (bits row) :=
    (same _).2 ((funext fun _ => Bool.xor_false _ : add (bits row) zero = _) ▸ .cons row zero member .nil)
  obtain ⟨states, norm, size, positive, norms, orthogonal, eigen⟩ :=
    exists_states (R := R) (holdsQubits_commuting basis count)
      (List.pairwise_map.2 (List.pairwise_of_forall_mem_list code.2))
      fun v logical => List.forall_mem_map.2 fun row member => (clash_comm ..).trans (logical _ (spans row member))
  replace eigen := List.forall_mem_map.1 eigen
  have scalar {p} (c) := scalar_of_states (p := p) (c := c) norms orthogonal
  rw [← size]
  refine ⟨(states.getD · fun _ => 0), norm, positive, ?_, fun row member => ?_, fun p length light => ?_⟩
  · rw [← spelled_zero, ← one_mul (Complex.mk norm 0)]
    exact scalar 1 fun _ _ _ _ => (one_mul _).symm
  · obtain ⟨σ, fixed⟩ := eigen row member
    refine ⟨signOf σ, σ.casesOn (.inl rfl) (.inr rfl), fun j hj => spelled_zero ▸ fixed _ ?_⟩
    exact List.mem_of_getElem (List.getElem_eq_getD (h := hj) _)
  obtain ⟨v, within, rfl⟩ := length ▸ exists_spelling p
  by_cases span : Span h v
  · obtain ⟨c, fixed⟩ := scalar_of_span span eigen
    exact ⟨_, scalar c fun φ _ ψ hψ => fixed ψ hψ φ⟩
  -- Otherwise the error is too light to commute with every generator, and moves the states to another eigenspace.
  refine Classical.byContradiction fun undetected => ?_
  refine Nat.not_le.2 (acted_spelled v ▸ light) (distance v ⟨within, fun row member => ?_, span⟩)
  refine Bool.eq_false_iff.2 fun (odd : clash n (bits row) v) => undetected ⟨_, scalar 0 fun φ hφ ψ hψ => ?_⟩
  obtain ⟨σ, fixed⟩ := eigen row member
  rw [zero_mul, ← bracket_zero_act]
  exact (fixed φ hφ).orthogonal (odd ▸ (fixed ψ hψ).act v)

/-- An [[n, k, d]] code has 2ᵏ states that meet the Knill-Laflamme conditions below weight `d`. -/
theorem _root_.Certify.HasParameters.codeStates {h : Matrix} {n k d : Nat} (code : HasParameters h n k d) :
    HasCodeStates h n k d := hasCodeStates code.1 code.2.1 code.2.2.1

end Certify.Amplitudes

/- The library ends here. What follows is about this certificate. -/
namespace Certify.Certified
set_option maxRecDepth 1000000
set_option maxHeartbeats 0

-- The code: the qubits of each X check and of each Z check.
noncomputable def hx : Matrix := [[0, 2, 4, 6], [1, 2, 5, 6], [3, 4, 5, 6]]
noncomputable def hz : Matrix := [[0, 2, 4, 6], [1, 2, 5, 6], [3, 4, 5, 6]]
noncomputable def generators : Matrix := css 7 hx hz

-- The checks commute.
noncomputable def columnsZ : Matrix := [[0], [1], [0, 1], [2], [0, 2], [1, 2], [0, 1, 2]]
theorem is_css_code : IsCssCode 7 hx hz := of_checkCssCode columnsZ (by decide +kernel)

-- The rank of hx: it is the factors times a triangular basis.
noncomputable def basisX : Matrix := [[0, 2, 4, 6], [1, 2, 5, 6], [3, 4, 5, 6]]
noncomputable def factorsX : Matrix := [[0], [1], [2]]
noncomputable def pivotsX : List Nat := [0, 1, 3]
noncomputable def leadersX : List Nat := [0, 1, 2]
theorem rank_X : HasRank hx 3 := of_checkRank basisX factorsX pivotsX leadersX (by decide +kernel)

-- The rank of hz: it is the factors times a triangular basis.
noncomputable def basisZ : Matrix := [[0, 2, 4, 6], [1, 2, 5, 6], [3, 4, 5, 6]]
noncomputable def factorsZ : Matrix := [[0], [1], [2]]
noncomputable def pivotsZ : List Nat := [0, 1, 3]
noncomputable def leadersZ : List Nat := [0, 1, 2]
theorem rank_Z : HasRank hz 3 := of_checkRank basisZ factorsZ pivotsZ leadersZ (by decide +kernel)

-- A logical operator of weight 3, and one that anticommutes with it.
theorem witness_X : PureDistanceAtMost 7 hx hz 3 := of_pure_witness [0, 1, 2] [0, 1, 2] (by decide +kernel)

-- A logical operator of weight 3, and one that anticommutes with it.
theorem witness_Z : PureDistanceAtMost 7 hz hx 3 := of_pure_witness [0, 1, 2] [0, 1, 2] (by decide +kernel)

-- A permutation of the qubits exchanges the X checks with the Z checks.
noncomputable def duality : Relabelling :=
  ⟨[0, 1, 2, 3, 4, 5, 6],
  [0, 1, 2, 3, 4, 5, 6],
  [[0], [1], [2]],
  [[0], [1], [2]]⟩
theorem dual : Dual 7 hx hz := of_duality is_css_code duality (by decide +kernel)

namespace SearchX

-- A search of 7 nodes finds no logical operator of weight 2 or less.
noncomputable def problem : Search.Problem :=
  { n := 7, same := hx, checks := hz, columns := columnsZ,
    budget := 1, degree := 3, base := 8,
    orbits := [[0], [1], [2], [3], [4], [5], [6]],
    primes := [2, 3, 5, 7, 11, 13, 17],
    inverses := [1, 1, 3, 2, 1, 4, 15],
    moduli := [41, 43, 47],
    signs := [34, 11, 43] }
theorem valid : Search.Valid SearchX.problem :=
  Search.of_checkValid (t := SearchX.problem) is_css_code (by decide +kernel)
theorem part_1 : Search.Reduces SearchX.problem
  (Search.stage SearchX.problem [] 0)
  [] :=
  Search.of_replay 7 35760282 (by decide +kernel)
theorem bound : PureDistanceAtLeast 7 hx hz 3 :=
  Search.of_search (t := SearchX.problem) SearchX.valid (Search.no_symmetries SearchX.problem)
  SearchX.part_1 3 (by decide +kernel)

end SearchX
theorem search_X : PureDistanceAtLeast 7 hx hz 3 := SearchX.bound

-- What follows from the evidence.
theorem dimension : Encodes 7 generators 1 := css_encodes is_css_code rank_X rank_Z (by decide +kernel)
theorem d_at_most_3 : DistanceAtMost 7 generators 3 := at_most_of_x is_css_code witness_X
theorem dZ_at_least_3 : PureDistanceAtLeast 7 hz hx 3 := (dual 3).1 search_X
theorem d_at_least_3 : DistanceAtLeast 7 generators 3 := css_at_least is_css_code search_X dZ_at_least_3

-- The claims.
theorem commutation : IsStabilizerCode 7 generators := (css_is_stabilizer_code is_css_code)
theorem encodes : Encodes 7 generators 1 := encodes_of_eq dimension (by decide +kernel)
theorem d_lower : DistanceAtLeast 7 generators 3 := d_at_least_3
theorem d_upper : DistanceAtMost 7 generators 3 := d_at_most_3
theorem dX_lower : PureDistanceAtLeast 7 hx hz 3 := search_X
theorem dX_upper : PureDistanceAtMost 7 hx hz 3 := witness_X
theorem dZ_lower : PureDistanceAtLeast 7 hz hx 3 := dZ_at_least_3
theorem dZ_upper : PureDistanceAtMost 7 hz hx 3 := witness_Z
theorem distance_X : HasPureDistance 7 hx hz 3 := ⟨dX_lower, dX_upper⟩
theorem distance_Z : HasPureDistance 7 hz hx 3 := ⟨dZ_lower, dZ_upper⟩
theorem code_states : HasCodeStates generators 7 1 3 := hasCodeStates commutation encodes d_lower
theorem parameters : HasParameters generators 7 1 3 := ⟨commutation, encodes, ⟨d_lower, d_upper⟩⟩

end Certify.Certified

#print axioms Certify.Certified.commutation
#print axioms Certify.Certified.encodes
#print axioms Certify.Certified.d_lower
#print axioms Certify.Certified.d_upper
#print axioms Certify.Certified.dX_lower
#print axioms Certify.Certified.dX_upper
#print axioms Certify.Certified.dZ_lower
#print axioms Certify.Certified.dZ_upper
#print axioms Certify.Certified.distance_X
#print axioms Certify.Certified.distance_Z
#print axioms Certify.Certified.code_states
#print axioms Certify.Certified.parameters
