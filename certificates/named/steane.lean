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

/-! Advice, packed into large numbers: Lean takes longer to read a literal than the kernel takes to unpack ten. Nothing
is proved about it, since each check holds for whatever comes out. -/
namespace Certify

/-- More steps than any loop takes. -/
abbrev fuel : Nat := nat_lit 1000000000

/-- Entry `i` of a table with so many bits for each. -/
def entryOf (bits table i : Nat) : Nat :=
  Nat.mod (Nat.shiftRight table (Nat.mul bits i)) (Nat.shiftLeft (nat_lit 1) bits)

/-- The list whose entries are one less than the digits of `x`, lowest first. `Nat.rec` gives each as a literal. -/
noncomputable def digits (base x : Nat) : List Nat :=
  Nat.rec (motive := fun _ => Nat → List Nat) (fun _ => [])
    (fun _ next x => Nat.rec [] (fun digit _ => digit :: next (Nat.div x base)) (Nat.mod x base)) fuel x

/-- The rows in `x`, and then `rest`. Each row has 20 bits for one more than its length in bits, and then its digits. -/
private noncomputable def rowsOf (base x : Nat) (rest : Matrix) : Matrix :=
  Nat.rec (motive := fun _ => Nat → Matrix) (fun _ => rest)
    (fun _ next x => Nat.rec rest
      (fun size _ => digits base (Nat.mod (Nat.shiftRight x (nat_lit 20)) (Nat.shiftLeft (nat_lit 1) size))
        :: next (Nat.shiftRight x (Nat.add (nat_lit 20) size)))
      (Nat.mod x (nat_lit 0x100000)))
    fuel x

/-- A matrix, with some of its rows in each number. -/
noncomputable def unpack (base : Nat) (pieces : List Nat) : Matrix :=
  List.rec [] (fun piece _ rest => rowsOf base piece rest) pieces

/-- One number from pieces of `size` bits, lowest first. Lean reads a single literal in quadratic time. -/
noncomputable def joinBits (size : Nat) (pieces : List Nat) : Nat :=
  List.rec (nat_lit 0) (fun piece _ rest => Nat.add piece (Nat.shiftLeft rest size)) pieces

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

/-- dX and dZ have the same lower bounds. -/
def Dual (n : Nat) (hx hz : Matrix) : Prop := ∀ d, PureDistanceAtLeast n hx hz d ↔ PureDistanceAtLeast n hz hx d

end Certify

/-! The kernel's check of a permutation: a symmetry of a distance problem, or a duality. -/
namespace Certify
variable {n : Nat} {trivial checks same other same' other' : Matrix}

/-- A permutation and its inverse as tables, and the rows that sum to each moved row of the two matrices. -/
structure Relabelling where
  (bits images sources : Nat)
  (sameSums otherSums : Matrix)

variable {r : Relabelling} {others : List Relabelling}

def Relabelling.forward (r : Relabelling) (q : Nat) : Nat := entryOf r.bits r.images q
def Relabelling.backward (r : Relabelling) (q : Nat) : Nat := entryOf r.bits r.sources q

private noncomputable def movedMask (r : Relabelling) (row : List Nat) : Nat :=
  List.rec (nat_lit 0) (fun q _ rest => Nat.xor (Nat.shiftLeft (nat_lit 1) (r.forward q)) rest) row

private noncomputable def checkMoved (r : Relabelling) (source target : Matrix) : Matrix → Bool :=
  List.rec (fun _ => true)
    (fun row _ next sums => List.rec false
      (fun rows later _ => both (Nat.beq (sumRows target rows) (movedMask r row)) (next later)) sums)
    source

private theorem of_checkMoved {sums : Matrix} (ok : checkMoved r same same' sums = true) :
    Spanned (same.map (List.map r.forward)) same' := by
  have moved (row : List Nat) : movedMask r row = mask (row.map r.forward) := by
    induction row with
    | nil => rfl
    | cons q row ih => exact congrArg (Nat.xor _) ih
  induction same generalizing sums with
  | nil => nofun
  | cons row rest ih =>
    match sums, ok with
    | rows :: _, ok =>
      exact List.forall_mem_cons.mpr ⟨span_of_checkSum (rows := rows) (moved row ▸ (of_both ok).1 :), ih (of_both ok).2⟩

/-- Zero if both maps take `q` to a column and back. -/
private def slip (n : Nat) (r : Relabelling) (q : Nat) : Nat :=
  Nat.add (Nat.sub (Nat.succ (r.forward q)) n) (Nat.add (Nat.sub (Nat.succ (r.backward q)) n)
    (Nat.add (Nat.xor (r.backward (r.forward q)) q) (Nat.xor (r.forward (r.backward q)) q)))

theorem eq_of_xor {a b : Nat} (none : a ^^^ b = 0) : a = b := by
  rw [← Nat.xor_zero a, ← none, ← Nat.xor_assoc, Nat.xor_self, Nat.zero_xor]

/-- The relabelling `Moves` the first two matrices into the other two. -/
noncomputable def checkRelabelling (n : Nat) (same other same' other' : Matrix) (r : Relabelling) : Bool :=
  both (allBelow (fun q => Nat.beq (slip n r q) (nat_lit 0)) n)
    (both (checkMoved r same same' r.sameSums) (checkMoved r other other' r.otherSums))

theorem of_checkRelabelling (ok : checkRelabelling n same other same' other' r = true) :
    Moves n r.forward r.backward same other same' other' := by
  have ⟨inverse, moved⟩ := of_both ok
  refine ⟨fun q less => ?_, of_checkMoved (of_both moved).1, of_checkMoved (of_both moved).2⟩
  have := Nat.eq_of_beq_eq_true (allBelow_iff.mp inverse q less)
  simp only [slip, Nat.add_eq, Nat.sub_eq, Nat.xor_eq] at this
  exact ⟨⟨by omega, eq_of_xor (by omega)⟩, by omega, eq_of_xor (by omega)⟩

/-- Each of the relabellings keeps both spans. -/
def Symmetries (n : Nat) (trivial checks : Matrix) (symmetries : List Relabelling) : Prop :=
  ∀ r ∈ symmetries, Moves n r.forward r.backward trivial checks trivial checks

theorem no_symmetries : Symmetries n trivial checks [] := nofun

theorem of_symmetry (kept : Symmetries n trivial checks others)
    (ok : checkRelabelling n trivial checks trivial checks r = true) : Symmetries n trivial checks (r :: others) :=
  List.forall_mem_cons.mpr ⟨of_checkRelabelling ok, kept⟩

theorem of_duality {hx hz : Matrix} (code : IsCssCode n hx hz) (r : Relabelling)
    (ok : checkRelabelling n hx hz hz hx r = true) : Dual n hx hz :=
  have ⟨inverse, x, z⟩ := of_checkRelabelling ok
  fun _ => ⟨fun bound _ v => Nat.le_trans (bound _ (logical_pull ⟨inverse, x, z⟩ code v)) (weight_pull inverse v.1),
    fun bound _ v => Nat.le_trans (bound _ (logical_pull ⟨inverse, z, x⟩ (css_symm code) v)) (weight_pull inverse v.1)⟩

-- As for `Search.replay`: a failed check is not to run again outside the kernel.
attribute [irreducible] checkRelabelling

end Certify

/-! Many small numbers side by side in a large one, in *lanes* of `w` bits. One step of the kernel then adds, compares
or counts them all. A vector has a 0 or a 1 in each lane. -/
namespace Certify.Lanes
variable {w n q j k x y : Nat} {f g : Nat → Nat} {u v : Bits} {row : List Nat}

/-- The number with `f q` in lane `q`, for each `q` below `n`. -/
def pack (w n : Nat) (f : Nat → Nat) : Nat := sumTo (fun q => 2 ^ (w * q) * f q) n

def spread (w n : Nat) (v : Bits) : Nat := pack w n fun q => (v q).toNat

private theorem pack_succ : pack w (n + 1) f = 2 ^ (w * n) * f n + pack w n f := Nat.add_comm ..

theorem pack_add (w n : Nat) (f g : Nat → Nat) : pack w n f + pack w n g = pack w n fun q => f q + g q := by
  simp only [pack, Nat.mul_add, sumTo_add]

theorem pack_mul (w n k : Nat) (f : Nat → Nat) : k * pack w n f = pack w n fun q => k * f q := by
  simp only [pack, ← sumTo_mul, Nat.mul_left_comm]

theorem pack_lt (small : ∀ q, f q < 2 ^ w) : pack w n f < 2 ^ (w * n) := by
  induction n with
  | zero => exact Nat.two_pow_pos _
  | succ n ih =>
    rw [pack_succ, Nat.mul_succ, Nat.pow_add]
    exact Nat.lt_of_lt_of_le (Nat.add_lt_add_left ih _) (Nat.mul_le_mul_left _ (small n))

theorem testBit_pack (small : ∀ q, f q < 2 ^ w) (less : j < w) :
    (pack w n f).testBit (w * q + j) = (decide (q < n) && (f q).testBit j) := by
  induction n with
  | zero => simp [pack, sumTo]
  | succ n ih =>
    rw [pack_succ, Nat.testBit_two_pow_mul_add _ (pack_lt small), ih]
    rcases Nat.lt_trichotomy q n with before | rfl | after
    · have := Nat.mul_le_mul_left w (Nat.succ_le_of_lt before)
      rw [Nat.mul_succ] at this
      rw [if_pos (by omega)]; simp [before, Nat.lt_succ_of_lt before]
    · rw [if_neg (by omega)]; simp
    · have := Nat.mul_le_mul_left w (Nat.succ_le_of_lt after)
      rw [Nat.mul_succ] at this
      rw [if_neg (by omega), decide_eq_false (by omega : ¬ q < n + 1)]
      exact Nat.testBit_lt_two_pow (Nat.lt_of_lt_of_le (small n) (Nat.pow_le_pow_right (by decide) (by omega)))

private theorem testBit_spread (wide : 0 < w) (v : Bits) (i : Nat) :
    (spread w n v).testBit i = (decide (i / w < n) && (decide (i % w = 0) && v (i / w))) := by
  have small (q : Nat) : (v q).toNat < 2 ^ w := Nat.lt_of_le_of_lt (Bool.toNat_le _) (Nat.one_lt_two_pow (by omega))
  have := testBit_pack (n := n) (q := i / w) small (Nat.mod_lt i wide)
  rwa [Nat.div_add_mod, Nat.testBit_bool_toNat] at this

theorem spread_xor (wide : 0 < w) (u v : Bits) : Nat.xor (spread w n u) (spread w n v) = spread w n (add u v) :=
  Nat.eq_of_testBit_eq fun i => by simp only [Nat.xor_eq, Nat.testBit_xor, testBit_spread wide, add_apply,
    Bool.and_xor_distrib_left]

theorem spread_and (wide : 0 < w) (u v : Bits) :
    Nat.land (spread w n u) (spread w n v) = spread w n fun q => u q && v q :=
  Nat.eq_of_testBit_eq fun i => by
    simp only [Nat.land_eq, Nat.testBit_and, testBit_spread wide]
    cases decide (i / w < n) <;> cases decide (i % w = 0) <;> rfl

theorem spread_or (wide : 0 < w) (u v : Bits) :
    Nat.lor (spread w n u) (spread w n v) = spread w n fun q => u q || v q :=
  Nat.eq_of_testBit_eq fun i => by
    simp only [Nat.lor_eq, Nat.testBit_or, testBit_spread wide, Bool.and_or_distrib_left]

@[simp] theorem spread_zero (w n : Nat) : spread w n zero = 0 := sumTo_zero fun _ _ => rfl

/-! ## Sets of columns -/

/-- The lowest bit of lane `q`. -/
def has (w x q : Nat) : Bool := bit x (Nat.mul w q)

/-- The vector whose only 1 is at `q`. -/
def lane (w q : Nat) : Nat := Nat.shiftLeft (nat_lit 1) (Nat.mul w q)

/-- A row as a vector. -/
noncomputable def ofRow (w : Nat) (row : List Nat) : Nat :=
  List.rec (nat_lit 0) (fun q _ rest => Nat.xor (lane w q) rest) row

/-- Every bit of `x` is a bit of `y`. -/
def inside (x y : Nat) : Bool := Nat.beq (Nat.lor x y) y

@[simp] theorem has_zero : has w 0 q = false := by simp [has]
theorem has_or : has w (Nat.lor x y) q = (has w x q || has w y q) := by simp [has, bit_eq]
theorem has_and : has w (Nat.land x y) q = (has w x q && has w y q) := by simp [has, bit_eq]
theorem has_xor : has w (Nat.xor x y) q = (has w x q ^^ has w y q) := by simp [has, bit_eq]

theorem has_lane (wide : 0 < w) : has w (lane w k) q = decide (q = k) := by
  show bit (1 <<< (w * k)) (w * q) = _
  simp [Nat.mul_right_inj (Nat.ne_of_gt wide)]

theorem has_spread (wide : 0 < w) (within : Within n v) : has w (spread w n v) q = v q := by
  simpa [has, bit_eq, testBit_spread wide, Nat.mul_div_cancel_left _ wide] using lt_of_within within

theorem of_inside (ok : inside x y = true) (yes : has w x q = true) : has w y q = true := by
  rw [← Nat.eq_of_beq_eq_true ok, has_or, yes]; rfl

theorem lane_eq (less : q < n) : lane w q = spread w n (unit q) := by
  rw [spread, pack, sumTo_single less (by simp +contextual)]
  simp [lane, Nat.one_shiftLeft]

theorem ofRow_eq (wide : 0 < w) (fits : ∀ q ∈ row, q < n) : ofRow w row = spread w n (bits row) := by
  induction row with
  | nil => exact (spread_zero w n).symm
  | cons q row ih =>
    rw [List.forall_mem_cons] at fits
    rw [bits_cons, ← spread_xor wide, ← ih fits.2, ← lane_eq fits.1]; rfl

/-- The vector of the lowest `2 ^ levels` bits of a mask. It serves only to write vectors down briefly. -/
noncomputable def ofMask (w levels : Nat) : Nat → Nat :=
  Nat.rec (fun x => x)
    (fun level half x => Bool.rec
      (Nat.add (half (Nat.mod x (2 ^ 2 ^ level))) (Nat.shiftLeft (half (Nat.shiftRight x (2 ^ level))) (w * 2 ^ level)))
      x (Nat.ble x (nat_lit 1)))
    levels

/-! ## Counting -/

/-- The largest number that a lane holds. The remainder by it is the sum of the lanes. -/
def full (w : Nat) : Nat := 2 ^ w - 1

theorem weight_le_length (n : Nat) (v : Bits) : weight n v ≤ n := by
  simpa [weight] using sumTo_le (n := n) fun q _ => Bool.toNat_le (v q)

theorem spread_mod (small : n < full w) (v : Bits) : Nat.mod (spread w n v) (full w) = weight n v := by
  have power (q : Nat) : 2 ^ (w * q) % full w = 1 % full w := by
    have : 2 ^ w = full w + 1 := (Nat.sub_add_cancel (Nat.two_pow_pos w)).symm
    rw [Nat.pow_mul, Nat.pow_mod, this, Nat.add_mod_left, ← Nat.pow_mod, Nat.one_pow]
  have same (m : Nat) : spread w m v % full w = weight m v % full w := by
    induction m with
    | zero => rfl
    | succ m ih =>
      show (spread w m v + 2 ^ (w * m) * (v m).toNat) % _ = (weight m v + (v m).toNat) % _
      rw [Nat.add_mod, ih, Nat.mul_mod, power, ← Nat.mul_mod, Nat.one_mul, ← Nat.add_mod]
  have := weight_le_length n v
  exact (same n).trans (Nat.mod_eq_of_lt (by omega))

theorem wide_of_small (small : n < full w) : 0 < w := Nat.pos_of_ne_zero (by rintro rfl; simp [full] at small)

/-- The number of ones that two vectors share. -/
def shared (w x y : Nat) : Nat := Nat.mod (Nat.land x y) (full w)

theorem shared_eq (small : n < full w) (u v : Bits) :
    shared w (spread w n u) (spread w n v) = weight n fun q => u q && v q := by
  rw [shared, spread_and (wide_of_small small), spread_mod small]

theorem shared_parity (small : n < full w) (fits : ∀ q ∈ row, q < n) (v : Bits) :
    shared w (spread w n (bits row)) (spread w n v) % 2 = (dot row v).toNat := by
  rw [shared_eq small, dot_eq_xorTo v fits]
  clear small fits
  induction n with
  | zero => rfl
  | succ n ih =>
    rw [weight, sumTo, Nat.add_mod, ← weight, ih, xorTo]
    cases xorTo (fun q => bits row q && v q) n <;> cases bits row n && v n <;> rfl

/-! ## Comparing -/

/-- The vector of `n` ones. -/
def ones (w n : Nat) : Nat := 2 ^ (w * n) / full w

theorem ones_eq (wide : 1 < w) : ones w n = pack w n fun _ => 1 := by
  have big : 2 ^ 2 ≤ 2 ^ w := Nat.pow_le_pow_right (by decide) wide
  have next : 2 ^ w = full w + 1 := by rw [full]; omega
  have : 2 ^ (w * n) = full w * pack w n (fun _ => 1) + 1 := by
    induction n with
    | zero => rfl
    | succ n ih => rw [pack_succ, Nat.mul_succ, Nat.pow_add, next, Nat.mul_one, Nat.mul_add (full w), Nat.mul_succ,
        Nat.add_assoc, ← ih, Nat.mul_comm]
  rw [ones, this, Nat.mul_add_div (by omega), Nat.div_eq_of_lt (by omega), Nat.add_zero]

theorem has_ones (wide : 1 < w) (less : q < n) : has w (ones w n) q = true := by
  have := testBit_pack (n := n) (q := q) (f := fun _ => 1) (fun _ => Nat.one_lt_two_pow (by omega))
    (Nat.lt_of_succ_lt wide)
  simpa [has, bit_eq, ones_eq wide, less] using this

/-- The value of the highest bit of a lane. -/
def top (w : Nat) : Nat := 2 ^ (w - 1)

theorem top_add_top (wide : 0 < w) : top w + top w = 2 ^ w := Nat.two_pow_pred_add_two_pow_pred wide

/-- The lanes that hold `k` or more: adding `top - k` carries into their highest bit. -/
def atLeast (w n x k : Nat) : Nat :=
  Nat.land (Nat.shiftRight (Nat.add x (Nat.mul (Nat.sub (top w) k) (ones w n))) (Nat.sub w (nat_lit 1))) (ones w n)

theorem has_atLeast (wide : 1 < w) (small : ∀ q, f q < top w) (less : q < n) :
    has w (atLeast w n (pack w n f) k) q = decide (k ≤ f q) := by
  have twice := top_add_top (Nat.lt_of_succ_lt wide)
  have fits (q : Nat) : f q + (top w - k) * 1 < 2 ^ w := by have := small q; omega
  rw [atLeast, has_and, has_ones wide less, Bool.and_true]
  show bit ((pack w n f + (top w - k) * ones w n) >>> (w - 1)) (w * q) = _
  rw [bit_eq, ones_eq wide, pack_mul, pack_add, Nat.testBit_shiftRight, Nat.add_comm (w - 1),
    testBit_pack fits (by omega), decide_eq_true less, Bool.true_and]
  have := small q
  by_cases reached : k ≤ f q
  · rw [decide_eq_true reached]
    exact Nat.testBit_of_two_pow_le_and_two_pow_add_one_gt (show top w ≤ _ by omega)
      (by rw [Nat.sub_add_cancel (by omega)]; exact fits q)
  · rw [decide_eq_false reached]
    exact Nat.testBit_lt_two_pow (show _ < top w by omega)

end Certify.Lanes

/-! The rules of the distance search, each proved once. The kernel's replay and the compiled checker both apply them.

Suppose that some logical operator is too light. A node of the search stands for a set of *candidates*, which are
lightest logical operators. All of them hold the node's *chosen* columns; what one holds besides is its *rest*. The
search shows that no node has a candidate. -/
namespace Certify.Rules
variable {n q : Nat} {u v rest : Bits} {row : List Nat}

/-- The distance problem, and the largest weight to rule out. -/
structure Problem where
  n : Nat
  (trivial checks : Matrix)
  maxWeight : Nat

variable {p : Problem}

/-- The trivial vectors pass the checks. -/
abbrev Problem.Valid (p : Problem) : Prop := IsCssCode p.n p.trivial p.checks

/-- A lightest logical operator, of a weight that the search is to rule out. -/
structure Least (p : Problem) (v : Bits) : Prop where
  logical : IsPureLogical p.n p.trivial p.checks v
  light : weight p.n v ≤ p.maxWeight
  least : ∀ u, IsPureLogical p.n p.trivial p.checks u → weight p.n v ≤ weight p.n u

/-- What a search proves. -/
theorem of_no_least (none : ∀ v, ¬ Least p v) : PureDistanceAtLeast p.n p.trivial p.checks (p.maxWeight + 1) := by
  have below (d : Nat) (le : d ≤ p.maxWeight + 1) : PureDistanceAtLeast p.n p.trivial p.checks d := by
    induction d with
    | zero => exact fun _ _ => Nat.zero_le _
    | succ d ih =>
      have bound := ih (Nat.le_of_succ_le le)
      exact fun v logical => Nat.lt_of_le_of_ne (bound v logical) fun e => none v ⟨logical, by omega, e ▸ bound⟩
  exact below _ (Nat.le_refl _)

/-! ## Cases -/

/-- No least logical holds all these columns. -/
def Refuted (p : Problem) (columns : List Nat) : Prop := ∀ v, Least p v → ¬ ∀ q ∈ columns, v q = true

theorem Least.pull {f g : Nat → Nat} (least : Least p v) (valid : p.Valid)
    (moves : Moves p.n f g p.trivial p.checks p.trivial p.checks) : Least p (pull p.n f v) :=
  have le := weight_pull moves.inverse least.logical.1
  ⟨logical_pull moves valid least.logical, Nat.le_trans le least.light, fun u l => Nat.le_trans le (least.least u l)⟩

/-- The image of a refuted case under a symmetry is refuted. -/
theorem Refuted.image {f g : Nat → Nat} {columns : List Nat} (valid : p.Valid)
    (moves : Moves p.n f g p.trivial p.checks p.trivial p.checks) (fits : ∀ q ∈ columns, q < p.n)
    (refuted : Refuted p columns) : Refuted p (columns.map f) := fun _ least holds =>
  refuted _ (least.pull valid moves) fun q m => (low_apply _ (fits q m)).trans (holds _ (List.mem_map_of_mem m))

/-- Every logical holds some column. -/
theorem no_least_of_columns (each : ∀ q < p.n, Refuted p [q]) (v : Bits) : ¬ Least p v := fun least =>
  least.logical.2.2 <| within_ext least.logical.1 (within_zero _)
    (fun q less => by simpa using each q less v least) ▸ .nil

/-! ## Trivial vectors -/

theorem logical_add (valid : p.Valid) (trivial : Span p.trivial u) (logical : IsPureLogical p.n p.trivial p.checks v) :
    IsPureLogical p.n p.trivial p.checks (add u v) :=
  ⟨within_add (within_span valid.1 trivial) logical.1, kernel_add (kernel_of_span valid.2.2 trivial) logical.2.1,
    fun sum => logical.2.2 (span_cancel trivial sum)⟩

/-- The chosen columns are not trivial, for the rest would be a lighter logical. -/
theorem Least.not_trivial (valid : p.Valid) (least : Least p v) (lighter : weight p.n (add u v) < weight p.n v) :
    ¬ Span p.trivial u :=
  fun trivial => Nat.not_le.mpr lighter (least.least _ (logical_add valid trivial least.logical))

/-- A row of `n` columns that lists none twice. -/
def Distinct (n : Nat) (row : List Nat) : Prop := row.Nodup ∧ ∀ q ∈ row, q < n

theorem bits_of_nodup (distinct : row.Nodup) : bits row q = decide (q ∈ row) := by
  induction row with
  | nil => rfl
  | cons a row ih =>
    rw [List.nodup_cons] at distinct
    by_cases e : q = a <;> simp_all

/-- Adding a row clears the columns that the vector holds, and sets the others. -/
theorem weight_add_row (distinct : Distinct n row) (v : Bits) :
    weight n (add (bits row) v) + 2 * row.countP v = weight n v + row.length := by
  induction row with
  | nil => simp
  | cons q row ih =>
    have ⟨fresh, nodup⟩ := List.nodup_cons.mp distinct.1
    have ⟨less, fits⟩ := List.forall_mem_cons.mp distinct.2
    have before := ih ⟨nodup, fits⟩
    have same : add (bits row) v q = v q := by simp [bits_of_nodup nodup, fresh]
    rw [bits_cons, add_assoc, List.countP_cons, List.length_cons]
    cases e : v q
    · have := weight_clear (v := add (unit q) (add (bits row) v)) less (by rw [add_apply, same, e]; simp)
      rw [add_cancel] at this
      simp; omega
    · have := weight_clear less (same.trans e)
      simp; omega

/-- A least logical holds at most half of a trivial vector, for the sum would be lighter. -/
theorem Least.half (valid : p.Valid) (least : Least p v) (distinct : Distinct p.n row)
    (trivial : Span p.trivial (bits row)) : 2 * row.countP v ≤ row.length := by
  have := least.least _ (logical_add valid trivial least.logical)
  have := weight_add_row distinct v
  omega

/-! ## Branching

To branch on a column: either every candidate holds it, or the candidates without it are a set to go on with. -/

/-- A set of vectors. -/
abbrev Candidates : Type := Bits → Prop

variable {candidates : Candidates}

/-- The candidates whose bit `q` is `value`: a case holds its columns, and a branch excludes the earlier ones. -/
def Candidates.decide (candidates : Candidates) (q : Nat) (value : Bool) : Candidates :=
  fun v => candidates v ∧ v q = value

theorem Candidates.branch (candidates : Candidates) (q : Nat) :
    (∀ v, candidates v → v q = true) ∨ ∃ v, candidates.decide q false v :=
  Classical.or_iff_not_imp_right.mpr fun none v m => Bool.of_not_eq_false fun no => none ⟨v, m, no⟩

/-- Adding the row to a candidate gives a candidate or a heavier vector. It is so while no column of it is decided. -/
def Untouched (n : Nat) (candidates : Candidates) (row : List Nat) : Prop :=
  ∀ v, candidates v → weight n (add (bits row) v) ≤ weight n v → candidates (add (bits row) v)

theorem untouched_start (valid : p.Valid) (trivial : Span p.trivial (bits row)) : Untouched p.n (Least p) row :=
  fun _ least le => ⟨logical_add valid trivial least.logical, Nat.le_trans le least.light,
    fun u logical => Nat.le_trans le (least.least u logical)⟩

theorem Untouched.decide (untouched : Untouched n candidates row) (outside : q ∉ row) (value : Bool) :
    Untouched n (candidates.decide q value) row := fun v m le =>
  ⟨untouched v m.1 le, by rw [add_apply, Bool.eq_false_iff.mpr (mt mem_of_bits outside), Bool.false_xor, m.2]⟩

/-- If all candidates hold a column of an untouched row, they hold less than half of the row: at half or more, the sum
would be a candidate without that column. -/
theorem Untouched.strict (untouched : Untouched n candidates row) (distinct : Distinct n row) (inside : q ∈ row)
    (held : ∀ v, candidates v → v q = true) (m : candidates v) : 2 * row.countP v < row.length :=
  Nat.lt_of_not_le fun half => by
    have := weight_add_row distinct v
    simpa [bits_of_nodup distinct.1, inside, held v m] using held _ (untouched v m (by omega))

/-! ## The weight bound

The rest of a candidate meets each violated sum of checks oddly. Give such sums weights, and let the room of a column be
a unit less the weights of the sums that hold it. -/

variable {one total amount : Nat} {room room' : Nat → Nat}

/-- The total weight and the rooms of the columns of `rest` come to at most `one` for each of those columns. -/
def Weighed (n one : Nat) (rest : Bits) (room : Nat → Nat) (total : Nat) : Prop :=
  total + sumTo (fun q => if rest q then room q else 0) n ≤ one * weight n rest

theorem weighed_start (full : ∀ q, rest q = true → room q ≤ one) : Weighed n one rest room 0 := by
  rw [Weighed, Nat.zero_add, weight, ← sumTo_mul]
  exact sumTo_le fun q _ => by cases e : rest q <;> simp [full q, e]

private theorem sumTo_point (less : q < n) (amount : Nat) : sumTo (fun i => if i = q then amount else 0) n = amount := by
  rw [sumTo_single less (by simp +contextual), if_pos rfl]

theorem Weighed.mono (weighed : Weighed n one rest room total) (le : ∀ q, rest q = true → room' q ≤ room q) :
    Weighed n one rest room' total :=
  Nat.le_trans (Nat.add_le_add_left (sumTo_le fun q _ => by cases e : rest q <;> simp [le q, e]) _) weighed

/-- Room that one column of `rest` gives up counts as weight. -/
theorem Weighed.take (weighed : Weighed n one rest room total) (within : Within n rest) (inside : rest q = true)
    (le : ∀ i, rest i = true → room' i ≤ room i) (taken : room' q + amount ≤ room q) :
    Weighed n one rest room' (total + amount) := by
  refine Nat.le_trans ?_ weighed
  rw [Nat.add_assoc, ← sumTo_point (lt_of_within within inside) amount, ← sumTo_add]
  refine Nat.add_le_add_left (sumTo_le fun i _ => ?_) _
  have := le i
  grind

/-- Weighs a violated check or sum of checks. Columns that cancel in `row` give up nothing. -/
theorem Weighed.weigh (weighed : Weighed n one rest room total) (within : Within n rest) (odd : dot row rest = true)
    (taken : ∀ q, rest q = true → room' q + (if bits row q then amount else 0) ≤ room q) :
    Weighed n one rest room' (total + amount) :=
  have ⟨q, listed, inside⟩ := of_overlap odd
  weighed.take within inside (fun i m => Nat.le_of_add_right_le (taken i m)) (by simpa [listed] using taken q inside)

/-- A node whose weights exceed a unit for each remaining column has no candidate. -/
theorem Weighed.total_le (weighed : Weighed n one rest room total) : total ≤ one * weight n rest :=
  Nat.le_of_add_right_le weighed

/-- No candidate holds a column whose room exceeds the slack. -/
theorem Weighed.room_le (weighed : Weighed n one rest room total) (within : Within n rest) (inside : rest q = true) :
    total + room q ≤ one * weight n rest := by
  have := le_sumTo (fun q => if rest q then room q else 0) (lt_of_within within inside)
  simp only [inside, if_true] at this
  exact Nat.le_trans (Nat.add_le_add_left this _) weighed

/-! ## Counting violated checks -/

/-- If each column is in at most `degree` checks, the rest violates at most so many for each of its columns. -/
theorem violated_le {checks columns : Matrix} {degree : Nat} (transposes : Transposes checks columns)
    (short : ∀ q, (nth [] columns q).length ≤ degree) (within : Within n rest) (count : Nat) :
    weight count (syndrome checks rest) ≤ degree * weight n rest := by
  obtain ⟨row, rfl, size, -⟩ := exists_support within
  exact size ▸ syndrome_bits transposes row ▸ weight_combine short count row

end Certify.Rules

/-! What the kernel's replay of a search looks up. The kernel remembers each row and column that it has worked out, until
the end of a theorem. -/
namespace Certify.Search
open Lanes Rules

/-- A distance problem, with advice: wrong values make a check fail, never a false theorem. -/
structure Table extends Problem where
  /-- The two matrices, transposed. -/
  (checksOfColumn trivialOfColumn : Matrix)
  /-- No column is in more checks. -/
  degree : Nat
  /-- The bits in a lane. -/
  width : Nat
  /-- The weight that a column can carry. -/
  one : Nat
  /-- The base of lists of checks or of trivial rows. -/
  rowBase : Nat
  /-- Powers of two above any step of the advice, and above the length in bits of any weighted sum. -/
  (stepBase lengthBase : Nat)
  /-- The bits in a field of a fact. -/
  fieldBits : Nat
  /-- Sets of columns that the search refutes one after another, 32 to a number. Each has five fields: three columns,
  which may repeat; the fact whose image it is, or itself if it is a case; and the symmetry. -/
  facts : List Nat
  /-- For each column, the facts about it and one other, as `rival` reads them. -/
  partners : Matrix
  symmetries : List Relabelling

variable {t : Table} {q s known entry : Nat} {v : Bits}

noncomputable def checkLanes (t : Table) (c : Nat) : Nat := ofRow t.width (nth [] t.checks c)
noncomputable def trivialLanes (t : Table) (s : Nat) : Nat := ofRow t.width (nth [] t.trivial s)
noncomputable def trivialLength (t : Table) (s : Nat) : Nat := howMany (fun _ => true) (nth [] t.trivial s)
noncomputable def syndromeLanes (t : Table) (q : Nat) : Nat := ofRow t.width (nth [] t.checksOfColumn q)
noncomputable def trivialMask (t : Table) (q : Nat) : Nat := mask (nth [] t.trivialOfColumn q)

/-- What the replay needs of a table. -/
structure Valid (t : Table) : Prop where
  code : IsCssCode t.n t.trivial t.checks
  sparse : checkSparse t.degree t.checks t.checksOfColumn = true
  fits : Fits t.checks.length t.checksOfColumn
  transposes : Transposes t.trivial t.trivialOfColumn
  distinct : ∀ s, Distinct t.n (nth [] t.trivial s)
  wide : 1 < t.width
  fewColumns : t.n < full t.width
  fewChecks : t.checks.length < full t.width
  symmetric : Symmetries t.n t.trivial t.checks t.symmetries

private noncomputable def checkDistinct (row : List Nat) : Bool :=
  List.rec true (fun q rest ok => both (Bool.rec true false (bit (mask rest) q)) ok) row

private theorem of_checkDistinct {row : List Nat} (ok : checkDistinct row = true) : row.Nodup := by
  induction row with
  | nil => exact .nil
  | cons q row ih =>
    have ⟨fresh, rest⟩ := of_both ok
    exact List.nodup_cons.mpr ⟨by simpa [bool_rec, bits_of_nodup (ih rest)] using fresh, ih rest⟩

noncomputable def checkValid (t : Table) : Bool :=
  both (both (checkSparse t.degree t.checks t.checksOfColumn) (checkFits t.checks.length t.checksOfColumn))
    (both (both (checkTransposes t.trivial t.trivialOfColumn) (all checkDistinct t.trivial))
      (decide (1 < t.width ∧ t.n < full t.width ∧ t.checks.length < full t.width)))

theorem of_checkValid (t : Table) (code : IsCssCode t.n t.trivial t.checks)
    (symmetric : Symmetries t.n t.trivial t.checks t.symmetries) (ok : checkValid t = true) : Valid t := by
  simp [checkValid] at ok
  obtain ⟨⟨sparse, fits⟩, ⟨transposes, distinct⟩, wide, columns, checks⟩ := ok
  exact ⟨code, sparse, fits, of_checkTransposes transposes,
    forall_nth (p := Distinct t.n) ⟨.nil, nofun⟩ fun row m => ⟨of_checkDistinct (distinct row m), code.1 row m⟩,
    wide, columns, checks, symmetric⟩

namespace Valid
variable (valid : Valid t)
include valid

theorem positive : 0 < t.width := Nat.lt_of_succ_lt valid.wide

theorem checkLanes_eq (c : Nat) : checkLanes t c = spread t.width t.n (bits (nth [] t.checks c)) :=
  ofRow_eq valid.positive (fits_nth valid.code.2.1 c)

theorem trivialLanes_eq (s : Nat) : trivialLanes t s = spread t.width t.n (bits (nth [] t.trivial s)) :=
  ofRow_eq valid.positive (fits_nth valid.code.1 s)

theorem syndromeLanes_eq (q : Nat) : syndromeLanes t q = spread t.width t.checks.length (syndrome t.checks (unit q)) :=
  syndrome_unit (of_checkTransposes (of_both valid.sparse).1) q ▸ ofRow_eq valid.positive (fits_nth valid.fits q)

theorem bit_trivialMask : bit (trivialMask t q) s = decide (q ∈ nth [] t.trivial s) := by
  rw [trivialMask, bit_mask, valid.transposes, bits_of_nodup (valid.distinct s).1]

end Valid

/-! ## Facts -/

private noncomputable def record (t : Table) (i : Nat) : Nat :=
  Nat.shiftRight (nth 0 t.facts (Nat.div i (nat_lit 32)))
    (Nat.mul (Nat.mul (nat_lit 5) t.fieldBits) (Nat.mod i (nat_lit 32)))

noncomputable def field (t : Table) (i place : Nat) : Nat := entryOf t.fieldBits (record t i) place

noncomputable def fact (t : Table) (i : Nat) : List Nat :=
  [field t i (nat_lit 0), field t i (nat_lit 1), field t i (nat_lit 2)]

/-- The first so many facts are shown. -/
def Known (t : Table) (known : Nat) : Prop := ∀ i < known, Refuted t.toProblem (fact t i)

/-- The entry `3 i + place` names a column of fact `i`. -/
noncomputable def rival (t : Table) (entry : Nat) : Nat :=
  field t (Nat.div entry (nat_lit 3)) (Nat.mod entry (nat_lit 3))

/-- The columns of the entry's fact but the rival, in lanes. -/
noncomputable def companions (t : Table) (entry : Nat) : Nat :=
  Nat.xor (lane t.width (rival t entry)) (Nat.lor (lane t.width (field t (Nat.div entry (nat_lit 3)) (nat_lit 0)))
    (Nat.lor (lane t.width (field t (Nat.div entry (nat_lit 3)) (nat_lit 1)))
      (lane t.width (field t (Nat.div entry (nat_lit 3)) (nat_lit 2)))))

/-- The entry's fact is shown, and all its columns but the rival are `held`. -/
noncomputable def checkRival (t : Table) (known held entry : Nat) : Bool :=
  both (Nat.ble (Nat.succ (Nat.div entry (nat_lit 3))) known) (inside (companions t entry) held)

theorem of_checkRival {held : Nat} (valid : Valid t) (shown : Known t known) (ok : checkRival t known held entry = true)
    (least : Least t.toProblem v) (holds : ∀ q, has t.width held q = true → v q = true) : v (rival t entry) = false :=
  Bool.eq_false_iff.mpr fun yes => shown _ (Nat.le_of_ble_eq_true (of_both ok).1) v least fun q m => by
    by_cases e : q = rival t entry
    · rwa [e]
    refine holds q (of_inside (of_both ok).2 ?_)
    simp only [companions, has_xor, has_or, has_lane valid.positive]
    simpa [e, fact] using m

/-- Column `q`, and the columns that no least logical holds together with it. -/
noncomputable def barred (t : Table) (known q : Nat) : Nat :=
  List.rec (lane t.width q)
    (fun entry _ rest =>
      Bool.rec rest (Nat.lor (lane t.width (rival t entry)) rest) (checkRival t known (lane t.width q) entry))
    (nth [] t.partners q)

theorem of_barred (valid : Valid t) (shown : Known t known) (least : Least t.toProblem v) (holds : v q = true)
    (yes : has t.width (barred t known q) s = true) : s = q ∨ v s = false := by
  rw [barred] at yes
  generalize nth [] t.partners q = entries at yes
  induction entries with
  | nil => exact .inl (of_decide_eq_true (has_lane valid.positive ▸ yes))
  | cons entry entries ih =>
    cases ok : checkRival t known (lane t.width q) entry <;> simp only [ok] at yes
    · exact ih yes
    · rw [has_or, has_lane valid.positive, Bool.or_eq_true, decide_eq_true_eq] at yes
      refine yes.elim (fun e => .inr (e ▸ of_checkRival valid shown ok least fun _ same => ?_)) ih
      rw [has_lane valid.positive, decide_eq_true_eq] at same
      rwa [same]

end Certify.Search

/-! A node of the search as six numbers, what it says of its candidates, and how a branch changes it. -/
namespace Certify.Search
open Lanes Rules

structure Node where
  /-- How many more columns a candidate may hold. -/
  remaining : Nat
  /-- Columns, in lanes. -/
  (chosen blocked : Nat)
  /-- Checks, in lanes. -/
  violated : Nat
  /-- Masks of the trivial rows: those with a decided column, and those of which a candidate holds under half. -/
  (decided strict : Nat)

/-- What a node with the chosen columns `c` says of a candidate `v`. The candidate's rest is `add c v`. -/
structure Obeys (t : Table) (node : Node) (c v : Bits) : Prop where
  least : Least t.toProblem v
  holds : ∀ q, c q = true → v q = true
  chosen : node.chosen = spread t.width t.n c
  violated : node.violated = spread t.width t.checks.length (syndrome t.checks c)
  avoids : ∀ q, has t.width node.blocked q = true → add c v q = false
  light : weight t.n (add c v) ≤ node.remaining
  strict : ∀ s, bit node.strict s = true → 2 * (nth [] t.trivial s).countP v < (nth [] t.trivial s).length

structure Describes (t : Table) (node : Node) (c : Bits) (candidates : Candidates) : Prop where
  obeys : ∀ v, candidates v → Obeys t node c v
  untouched : ∀ s, bit node.decided s = false → Untouched t.n candidates (nth [] t.trivial s)

/-- The node describes no candidate. -/
def Dead (t : Table) (node : Node) : Prop := ∀ c candidates, Describes t node c candidates → ∀ v, ¬ candidates v

variable {t : Table} {node : Node} {c v : Bits} {candidates : Candidates} {q known columns : Nat}

namespace Obeys
variable (obeys : Obeys t node c v)
include obeys

theorem within : Within t.n c := fun q past =>
  Bool.eq_false_iff.mpr fun yes => by simpa [obeys.holds q yes] using obeys.least.logical.1 q past

theorem within_rest : Within t.n (add c v) := within_add obeys.within obeys.least.logical.1

theorem has_chosen (valid : Valid t) : has t.width node.chosen q = c q :=
  obeys.chosen ▸ has_spread valid.positive obeys.within

/-- The rest violates the same checks as the chosen columns. -/
theorem syndrome_rest : syndrome t.checks (add c v) = syndrome t.checks c := by
  rw [syndrome_add, kernel_iff.mp obeys.least.logical.2.1, add_zero]

theorem of_rest (yes : add c v q = true) : c q = false ∧ v q = true := by
  have := obeys.holds q
  rw [add_apply] at yes
  cases e : c q <;> simp_all

end Obeys

theorem dead_of_none (none : ∀ c v, ¬ Obeys t node c v) : Dead t node :=
  fun c _ describes v m => none c v (describes.obeys v m)

noncomputable def block (node : Node) (columns : Nat) : Node :=
  Node.rec (fun remaining chosen blocked => .mk remaining chosen (Nat.lor blocked columns)) node

/-- Columns that are in the rest of no candidate may be blocked. -/
theorem dead_of_block (dead : Dead t (block node columns))
    (absent : ∀ c v, Obeys t node c v → ∀ q, has t.width columns q = true → add c v q = false) : Dead t node :=
  fun c candidates describes => dead c candidates ⟨fun v m =>
    have obeys := describes.obeys v m
    { obeys with
      avoids := fun q yes => (Bool.or_eq_true_iff.mp (has_or ▸ yes)).elim (obeys.avoids q) (absent c v obeys q) },
    describes.untouched⟩

noncomputable def choose (t : Table) (known : Nat) (node : Node) (q : Nat) : Node :=
  Node.rec (fun remaining chosen blocked violated decided strict =>
    ⟨Nat.sub remaining (nat_lit 1), Nat.xor chosen (lane t.width q), Nat.lor blocked (barred t known q),
      Nat.xor violated (syndromeLanes t q), Nat.lor decided (trivialMask t q),
      Nat.lor strict (Nat.xor decided (Nat.lor decided (trivialMask t q)))⟩) node

noncomputable def exclude (t : Table) (node : Node) (q : Nat) : Node :=
  Node.rec (fun remaining chosen blocked violated decided =>
    .mk remaining chosen (Nat.lor blocked (lane t.width q)) violated (Nat.lor decided (trivialMask t q))) node

theorem bit_or (x y s : Nat) : bit (Nat.lor x y) s = (bit x s || bit y s) := by simp [bit_eq]

theorem Describes.choose (describes : Describes t node c candidates) (valid : Valid t) (shown : Known t known)
    (fresh : c q = false) (held : ∀ v, candidates v → v q = true) :
    Describes t (choose t known node q) (add c (unit q)) candidates := by
  refine ⟨fun v m => ?_, fun s no => describes.untouched s (Bool.or_eq_false_iff.mp (bit_or .. ▸ no)).1⟩
  have obeys := describes.obeys v m
  have holds := held v m
  have less := lt_of_within obeys.least.logical.1 holds
  refine ⟨obeys.least, fun p yes => ?_, ?_, ?_, fun p yes => ?_, ?_, fun s yes => ?_⟩
  · by_cases e : p = q
    · rwa [e]
    · exact obeys.holds p (by simpa [e] using yes)
  · rw [← spread_xor valid.positive, ← obeys.chosen, ← lane_eq less]; rfl
  · rw [syndrome_add, ← spread_xor valid.positive, ← obeys.violated, ← valid.syndromeLanes_eq]; rfl
  · by_cases e : p = q
    · simp [e, fresh, holds]
    rcases Bool.or_eq_true_iff.mp (has_or ▸ yes) with before | rival
    · simpa [e] using obeys.avoids p before
    · have absent := (of_barred valid shown obeys.least holds rival).resolve_left e
      simpa [e, absent] using obeys.holds p
  · have := weight_clear (v := add c v) less (by simp [fresh, holds])
    have := obeys.light
    rw [add_assoc, add_left_comm]
    show _ ≤ node.remaining - 1
    omega
  · rcases Bool.or_eq_true_iff.mp (bit_or .. ▸ yes) with before | entered
    · exact obeys.strict s before
    · rw [Nat.xor_eq, bit_xor, add_apply, bit_or, valid.bit_trivialMask] at entered
      cases decided : bit node.decided s <;> simp [decided] at entered
      exact (describes.untouched s decided).strict (valid.distinct s) entered held m

/-- Either every candidate holds the column, or the search goes on with those that do not. -/
theorem dead_of_branch (valid : Valid t) (shown : Known t known) (fresh : has t.width node.chosen q = false)
    (taken : Dead t (choose t known node q)) (passed : Dead t (exclude t node q)) : Dead t node := by
  intro c candidates describes v m
  rw [(describes.obeys v m).has_chosen valid] at fresh
  rcases candidates.branch q with held | ⟨u, without⟩
  · exact taken _ _ (describes.choose valid shown fresh held) v m
  refine passed c _ ⟨fun v m => ?_, fun s no => ?_⟩ u without
  · have obeys := describes.obeys v m.1
    refine { obeys with avoids := fun p yes => (Bool.or_eq_true_iff.mp (has_or ▸ yes)).elim (obeys.avoids p) ?_ }
    simp +contextual [has_lane valid.positive, fresh, m.2]
  · have ⟨before, outside⟩ := Bool.or_eq_false_iff.mp (bit_or .. ▸ no)
    exact (describes.untouched s before).decide (of_decide_eq_false (valid.bit_trivialMask ▸ outside)) false

end Certify.Search

/-! The weight bound in lanes. One addition gives a sum of checks its weight: the lane of each column holds the weights
that it carries, and the total lies above the lanes. -/
namespace Certify.Search
open Lanes Rules
variable {t : Table} {node : Node} {c v : Bits} {q sums x : Nat}

/-- The sum of the listed checks. -/
noncomputable def sumLanes (t : Table) (checks : List Nat) : Nat :=
  List.rec (nat_lit 0) (fun i _ rest => Nat.xor (checkLanes t i) rest) checks

/-- The number of a weighted sum holds its own length in bits, its weight, and its checks. -/
noncomputable def weightOf (t : Table) (code : Nat) : Nat := Nat.mod (Nat.div code t.lengthBase) (Nat.succ t.one)

/-- `sumLanes` of the `digits`, in one loop. -/
private noncomputable def sumDigits (t : Table) (steps : Nat) : Nat → Nat :=
  Nat.rec (fun _ => nat_lit 0)
    (fun _ next x =>
      Nat.rec (nat_lit 0) (fun i _ => Nat.xor (checkLanes t i) (next (Nat.div x t.rowBase))) (Nat.mod x t.rowBase))
    steps

noncomputable def region (t : Table) (code : Nat) : Nat :=
  sumDigits t fuel (Nat.div code (Nat.mul t.lengthBase (Nat.succ t.one)))

private theorem sumDigits_eq (t : Table) (steps x : Nat) : ∃ checks, sumDigits t steps x = sumLanes t checks := by
  induction steps generalizing x with
  | zero => exact ⟨[], rfl⟩
  | succ steps ih =>
    show ∃ checks, Nat.rec (motive := fun _ => Nat) 0
      (fun i _ => Nat.xor (checkLanes t i) (sumDigits t steps (x / t.rowBase))) (x % t.rowBase) = _
    cases x % t.rowBase with
    | zero => exact ⟨[], rfl⟩
    | succ i => exact (ih _).elim fun checks e => ⟨i :: checks, congrArg (Nat.xor _) e⟩

noncomputable def load (t : Table) (code : Nat) : Nat :=
  Nat.mul (weightOf t code) (Nat.add (region t code) (lane t.width t.n))

/-- Adds up the loads of the sums that the chosen columns violate. `Nat.rec` works out the number of each sum, so that
the kernel knows it again at the next node. -/
noncomputable def loads (t : Table) (chosen steps : Nat) : Nat → Nat :=
  Nat.rec (fun _ => nat_lit 0)
    (fun _ next sums => Nat.rec (nat_lit 0)
      (fun code _ => Nat.add
        (Nat.mul (Nat.mod (Nat.mod (Nat.land (region t code) chosen) (full t.width)) (nat_lit 2)) (load t code))
        (next (Nat.shiftRight sums (Nat.mod sums t.lengthBase))))
      (Nat.mod sums (Nat.shiftLeft (nat_lit 1) (Nat.mod sums t.lengthBase))))
    steps

theorem sumLanes_eq (valid : Valid t) (checks : List Nat) :
    sumLanes t checks = spread t.width t.n (combine t.checks checks) := by
  induction checks with
  | nil => exact (spread_zero ..).symm
  | cons i checks ih => rw [combine_cons, ← spread_xor valid.positive, ← ih, ← valid.checkLanes_eq]; rfl

/-- The rest meets a sum of checks as the chosen columns do. -/
theorem Obeys.parity (obeys : Obeys t node c v) (valid : Valid t) (checks : List Nat) :
    shared t.width (sumLanes t checks) node.chosen % 2 = (dot (lift t.checks checks) (add c v)).toNat := by
  have fits : ∀ q ∈ lift t.checks checks, q < t.n := by
    induction checks with
    | nil => nofun
    | cons i _ ih => exact List.forall_mem_append.mpr ⟨fits_nth valid.code.2.1 i, ih⟩
  rw [sumLanes_eq valid, obeys.chosen, ← bits_lift, shared_parity valid.fewColumns fits, dot_lift, dot_lift,
    obeys.syndrome_rest]

/-- `x` holds weights that bound the rest, unless one of its columns carries too much. -/
private def Carries (t : Table) (rest : Bits) (x : Nat) (carried : Nat → Nat) (total : Nat) : Prop :=
  x = pack t.width t.n carried + total * 2 ^ (t.width * t.n) ∧ (∀ q, carried q ≤ total) ∧
    ((∀ q, rest q = true → carried q ≤ t.one) → Weighed t.n t.one rest (fun q => t.one - carried q) total)

private theorem loads_carry (obeys : Obeys t node c v) (valid : Valid t) (steps sums : Nat) :
    ∃ carried total, Carries t (add c v) (loads t node.chosen steps sums) carried total := by
  have none : Carries t (add c v) 0 (fun _ => 0) 0 :=
    ⟨by simp [pack], fun _ => Nat.le_refl 0, fun _ => weighed_start fun _ _ => Nat.sub_le ..⟩
  induction steps generalizing sums with
  | zero => exact ⟨_, _, none⟩
  | succ steps ih =>
    obtain ⟨carried, total, e, le, weighed⟩ := ih (sums >>> (sums % t.lengthBase))
    show ∃ carried total, Carries t _ (Nat.rec (motive := fun _ => Nat) 0 (fun code _ =>
      shared t.width (region t code) node.chosen % 2 * load t code
        + loads t node.chosen steps (sums >>> (sums % t.lengthBase))) (sums % (1 <<< (sums % t.lengthBase)))) _ _
    cases sums % (1 <<< (sums % t.lengthBase)) with
    | zero => exact ⟨_, _, none⟩
    | succ code =>
    obtain ⟨checks, sum⟩ : ∃ checks, region t code = sumLanes t checks := sumDigits_eq ..
    simp only [sum, obeys.parity valid]
    cases odd : dot (lift t.checks checks) (add c v)
    · exact ⟨carried, total, by simpa using e, le, weighed⟩
    refine ⟨fun q => weightOf t code * (combine t.checks checks q).toNat + carried q,
      total + weightOf t code, ?_, fun q => ?_, fun light => ?_⟩
    · have top : lane t.width t.n = 2 ^ (t.width * t.n) := Nat.one_shiftLeft _
      rw [e, ← pack_add, ← pack_mul, ← spread, ← sumLanes_eq valid, load, sum, top]
      simp only [Bool.toNat_true, Nat.one_mul, Nat.mul_eq, Nat.add_eq, Nat.mul_add, Nat.add_mul]
      omega
    · have := le q
      dsimp only; cases combine t.checks checks q <;> simp <;> omega
    · refine (weighed fun q m => Nat.le_trans (Nat.le_add_left ..) (light q m)).weigh obeys.within_rest odd fun q m => ?_
      have := light q m
      rw [bits_lift]
      cases e : combine t.checks checks q <;> simp [e] at this ⊢
      omega

noncomputable def totalOf (t : Table) (x : Nat) : Nat := Nat.shiftRight x (Nat.mul t.width t.n)

/-- The columns that carry `k` or more. -/
noncomputable def carrying (t : Table) (x k : Nat) : Nat := atLeast t.width t.n (Nat.mod x (lane t.width t.n)) k

/-- No lane has overflowed, and no free column carries more than it can. -/
noncomputable def checkLoads (t : Table) (node : Node) (x : Nat) : Bool :=
  both (Nat.ble (Nat.succ (totalOf t x)) (top t.width)) (inside (carrying t x (Nat.succ t.one)) node.blocked)

/-- What a column of the rest carries at least, since its room is at most the slack. -/
noncomputable def leastCarried (t : Table) (node : Node) (x : Nat) : Nat :=
  Nat.sub (Nat.add (totalOf t x) t.one) (Nat.mul t.one node.remaining)

theorem of_checkLoads (obeys : Obeys t node c v) (valid : Valid t) (e : x = loads t node.chosen fuel sums)
    (ok : checkLoads t node x = true) : totalOf t x ≤ t.one * node.remaining ∧
      ∀ q, add c v q = true → has t.width (carrying t x (leastCarried t node x)) q = true := by
  obtain ⟨carried, total, sum, le, weighed⟩ := e ▸ loads_carry obeys valid fuel sums
  have ⟨fits, free⟩ := of_both ok
  have split : totalOf t x = pack t.width t.n carried / 2 ^ (t.width * t.n) + total := by
    rw [← Nat.add_mul_div_right _ _ (Nat.two_pow_pos _), ← sum]; exact Nat.shiftRight_eq_div_pow ..
  have small (q : Nat) : carried q < top t.width :=
    Nat.lt_of_le_of_lt (Nat.le_trans (le q) (split ▸ Nat.le_add_left ..)) (Nat.le_of_ble_eq_true fits)
  have below := pack_lt (n := t.n) fun q => top_add_top valid.positive ▸ Nat.lt_add_right _ (small q)
  rw [Nat.div_eq_of_lt below, Nat.zero_add] at split
  have reads (k q : Nat) (m : add c v q = true) : has t.width (carrying t x k) q = decide (k ≤ carried q) := by
    have low : Nat.mod x (lane t.width t.n) = pack t.width t.n carried := by
      show x % (1 <<< (t.width * t.n)) = _
      rw [Nat.one_shiftLeft, sum, Nat.add_mul_mod_self_right, Nat.mod_eq_of_lt below]
    rw [carrying, low, has_atLeast valid.wide small (lt_of_within obeys.within_rest m)]
  have bound := weighed fun q m => Nat.le_of_not_lt fun heavy => Bool.false_ne_true <|
    (obeys.avoids q (of_inside free ((reads _ q m).trans (decide_eq_true heavy)))).symm.trans m
  have light := Nat.mul_le_mul_left t.one obeys.light
  refine ⟨split ▸ Nat.le_trans bound.total_le light, fun q m => (reads _ q m).trans (decide_eq_true ?_)⟩
  have := bound.room_le obeys.within_rest m
  show totalOf t x + t.one - t.one * node.remaining ≤ _
  omega

end Certify.Search

/-! The tree below a node, replayed from advice that names the rule for each step. -/
namespace Certify.Search
open Lanes Rules

/-- A node at which one theorem stops and another starts, with the number of facts that are shown by then. -/
structure Cut where
  (known remaining : Nat)
  chosen : List Nat
  /-- Masks. -/
  (blocked decided strict : Nat)

noncomputable def Cut.node (t : Table) (cut : Cut) : Node :=
  ⟨cut.remaining, ofRow t.width cut.chosen, ofMask t.width 20 cut.blocked,
    ofRow t.width (lift t.checksOfColumn cut.chosen), cut.decided, cut.strict⟩

/-- No candidate lies below any of the cuts. -/
def Closed (t : Table) (cuts : List Cut) : Prop := ∀ cut ∈ cuts, Known t cut.known → Dead t (cut.node t)

/-- How the replay goes on from a node, with the advice that remains. -/
abbrev Next : Type := Node → Nat → Bool

/-- A rule takes the table, the number of facts shown, the cuts, how to go on, and the argument of its step. -/
abbrev Rule : Type := Table → Nat → List Cut → Next → Nat → Next

/-- What a rule may assume. -/
structure Given (t : Table) (known : Nat) (cuts : List Cut) (next : Next) : Prop where
  valid : Valid t
  shown : Known t known
  closed : Closed t cuts
  dead : ∀ {node advice}, next node advice = true → Dead t node

def Sound (rule : Rule) : Prop := ∀ t known cuts next i node advice,
  Given t known cuts next → rule t known cuts next i node advice = true → Dead t node

/-- Advice in two parts: 28 bits give the length of the first. -/
noncomputable def firstPart (advice : Nat) : Nat :=
  Nat.mod (Nat.shiftRight advice (nat_lit 28)) (Nat.shiftLeft (nat_lit 1) (Nat.mod advice (nat_lit 0x10000000)))

noncomputable def secondPart (advice : Nat) : Nat :=
  Nat.shiftRight advice (Nat.add (nat_lit 28) (Nat.mod advice (nat_lit 0x10000000)))

private theorem of_rec {no yes b : Bool} (ok : Bool.rec (motive := fun _ => Bool) no yes b = true) :
    b = false ∧ no = true ∨ b = true ∧ yes = true := by cases b <;> simp_all

/-- A test of entry `i` of a list that passes has found an entry. -/
theorem of_first {α : Type} {test : α → Bool} {l : List α} {i : Nat}
    (ok : List.rec (motive := fun _ => Bool) false (fun a _ _ => test a) (drop l i) = true) : ∃ a ∈ l, test a = true := by
  have listed := List.drop_subset i l
  rw [drop_eq] at ok
  cases e : l.drop i <;> rw [e] at ok listed
  · contradiction
  · exact ⟨_, listed List.mem_cons_self, ok⟩

/-- Chooses column `q`, and then excludes it. -/
noncomputable def branch : Rule := fun t known _ next q node advice =>
  Bool.rec (both (next (choose t known node q) (firstPart advice)) (next (exclude t node q) (secondPart advice))) false
    (has t.width node.chosen q)

private theorem branch_sound : Sound branch := fun _ _ _ _ _ _ _ given ok =>
  (of_rec ok).elim (fun ⟨fresh, ok⟩ =>
    dead_of_branch given.valid given.shown fresh (given.dead (of_both ok).1) (given.dead (of_both ok).2)) nofun

/-- Stops, since the violated check `i` has no free column. -/
noncomputable def exhausted : Rule := fun t _ _ _ i node _ =>
  both (has t.width node.violated i) (inside (checkLanes t i) node.blocked)

private theorem exhausted_sound : Sound exhausted := fun t _ _ _ i node _ ⟨valid, _, _, _⟩ ok =>
  dead_of_none fun c v obeys => by
    have ⟨violated, blocked⟩ := of_both ok
    rw [obeys.violated, has_spread valid.positive (within_syndrome _ _), ← obeys.syndrome_rest] at violated
    obtain ⟨q, listed, holds⟩ := of_overlap violated
    rw [← has_spread valid.positive (within_bits (fits_nth valid.code.2.1 i)), ← valid.checkLanes_eq] at listed
    exact Bool.false_ne_true ((obeys.avoids q (of_inside blocked listed)).symm.trans holds)

/-- Stops, since the weights leave a negative slack. -/
noncomputable def overweight : Rule := fun t _ _ _ _ node advice =>
  (fun x => both (checkLoads t node x) (Nat.ble (Nat.succ (Nat.mul t.one node.remaining)) (totalOf t x)))
    (loads t node.chosen fuel advice)

private theorem overweight_sound : Sound overweight := fun _ _ _ _ _ _ _ given ok => dead_of_none fun _ _ obeys =>
  Nat.not_le_of_gt (Nat.le_of_ble_eq_true (of_both ok).2) (of_checkLoads obeys given.valid rfl (of_both ok).1).1

/-- Blocks the columns of check `i` whose room exceeds the slack. -/
noncomputable def roomy : Rule := fun t _ _ next i node advice =>
  (fun x => both (checkLoads t node x) (next
      (block node (Nat.xor (checkLanes t i) (Nat.land (checkLanes t i) (carrying t x (leastCarried t node x)))))
      (secondPart advice)))
    (loads t node.chosen fuel (firstPart advice))

private theorem roomy_sound : Sound roomy := fun _ _ _ _ _ _ _ given ok =>
  dead_of_block (given.dead (of_both ok).2) fun _ _ obeys q yes => Bool.eq_false_iff.mpr fun m => by
    rw [has_xor, has_and, (of_checkLoads obeys given.valid rfl (of_both ok).1).2 q m] at yes
    simp at yes

/-- Blocks column `q`, which would leave more checks violated than the remaining columns can mend. -/
noncomputable def unmendable : Rule := fun t _ _ next q node advice =>
  both (Nat.ble (Nat.succ (Nat.mul t.degree (Nat.sub node.remaining (nat_lit 1))))
      (Nat.mod (Nat.xor (syndromeLanes t q) node.violated) (full t.width)))
    (next (block node (lane t.width q)) advice)

private theorem unmendable_sound : Sound unmendable := fun t _ _ _ q node _ ⟨valid, _, _, dead⟩ ok =>
  dead_of_block (dead (of_both ok).2) fun c v obeys p yes => Bool.eq_false_iff.mpr fun m => by
    obtain rfl := of_decide_eq_true (has_lane valid.positive ▸ yes)
    have many := Nat.le_of_ble_eq_true (of_both ok).1
    rw [valid.syndromeLanes_eq, obeys.violated, spread_xor valid.positive, spread_mod valid.fewChecks,
      ← obeys.syndrome_rest, ← syndrome_add] at many
    have less := lt_of_within obeys.within_rest m
    have few := violated_le (of_checkTransposes (of_both valid.sparse).1) (of_checkShort (of_both valid.sparse).2)
      (within_add (within_unit less) obeys.within_rest) t.checks.length
    have := weight_clear less m
    have := obeys.light
    exact Nat.not_le_of_gt many (Nat.le_trans few (Nat.mul_le_mul_left _ (show _ ≤ node.remaining - 1 by omega)))

private theorem shared_le (n : Nat) (row : List Nat) {u v : Bits} (holds : ∀ q, u q = true → v q = true) :
    weight n (fun q => bits row q && u q) ≤ row.countP v := by
  have kept (q : Nat) : bits (row.filter v) q = (bits row q && v q) := by
    induction row with
    | nil => rfl
    | cons a row ih => by_cases e : q = a <;> cases h : v a <;> simp_all
  rw [List.countP_eq_length_filter]
  exact Nat.le_trans (weight_mono fun q _ => by simp +contextual [kept, holds]) (weight_bits n (row.filter v))

/-- Twice the chosen columns of the trivial row `s`, and one more if it is strict. -/
noncomputable def used (t : Table) (node : Node) (s : Nat) : Nat :=
  Nat.add (Nat.mul (nat_lit 2) (shared t.width (trivialLanes t s) node.chosen))
    (Nat.mod (Nat.shiftRight node.strict s) (nat_lit 2))

/-- Stops if too much of the trivial row `s` is chosen, and blocks the row if one more column would be. -/
noncomputable def half : Rule := fun t _ _ next s node advice =>
  Bool.rec true
    (both (Nat.ble (trivialLength t s) (Nat.succ (used t node s))) (next (block node (trivialLanes t s)) advice))
    (Nat.ble (used t node s) (trivialLength t s))

private theorem half_sound : Sound half := by
  intro t _ _ _ s node _ ⟨valid, _, _, dead⟩ ok
  have key {c v : Bits} (obeys : Obeys t node c v) {u : Bits} (holds : ∀ q, u q = true → v q = true) :
      used t node s + 2 * weight t.n (fun q => bits (nth [] t.trivial s) q && u q)
        ≤ trivialLength t s + 2 * weight t.n fun q => bits (nth [] t.trivial s) q && c q := by
    have := shared_le t.n (nth [] t.trivial s) holds
    have := obeys.least.half valid.code (valid.distinct s) (span_nth ..)
    have strict := obeys.strict s
    rw [bit_eq, Nat.testBit_eq_decide_div_mod_eq, decide_eq_true_eq, ← Nat.shiftRight_eq_div_pow] at strict
    rw [used, valid.trivialLanes_eq, obeys.chosen, shared_eq valid.fewColumns, trivialLength, howMany_eq,
      List.countP_true]
    show 2 * _ + node.strict >>> s % 2 + _ ≤ _
    omega
  rcases of_rec ok with ⟨over, -⟩ | ⟨-, ok⟩
  · exact dead_of_none fun c v obeys =>
      Bool.eq_false_iff.mp over (Nat.ble_eq_true_of_le (Nat.le_of_add_le_add_right (key obeys obeys.holds)))
  refine dead_of_block (dead (of_both ok).2) fun c v obeys q listed => Bool.eq_false_iff.mpr fun m => ?_
  rw [valid.trivialLanes_eq, has_spread valid.positive (within_bits (valid.distinct s).2)] at listed
  have ⟨fresh, holds⟩ := obeys.of_rest m
  have more := weight_clear (v := fun p => bits (nth [] t.trivial s) p && v p) (lt_of_within obeys.within_rest m)
    (by simp [listed, holds])
  have : (weight t.n fun p => bits (nth [] t.trivial s) p && c p)
      ≤ weight t.n (add (unit q) fun p => bits (nth [] t.trivial s) p && v p) :=
    weight_mono fun p _ => by by_cases e : p = q <;> simp +contextual [e, fresh, obeys.holds]
  have := key obeys (u := v) fun _ => id
  have := Nat.le_of_ble_eq_true (of_both ok).1
  omega

/-- Blocks the last column of a refuted set whose others are chosen, or stops if that is chosen too. -/
noncomputable def refuted : Rule := fun t known _ next entry node advice =>
  both (checkRival t known node.chosen entry)
    (Bool.rec (next (block node (lane t.width (rival t entry))) advice) true (has t.width node.chosen (rival t entry)))

private theorem refuted_sound : Sound refuted := by
  intro t _ _ _ entry node _ ⟨valid, shown, _, dead⟩ ok
  have holds {c v : Bits} (obeys : Obeys t node c v) (q : Nat) (yes : has t.width node.chosen q = true) :=
    obeys.holds q (obeys.has_chosen valid ▸ yes)
  have absent {c v : Bits} (obeys : Obeys t node c v) :=
    of_checkRival valid shown (of_both ok).1 obeys.least (holds obeys)
  rcases of_rec (of_both ok).2 with ⟨-, ok⟩ | ⟨chosen, -⟩
  · refine dead_of_block (dead ok) fun c v obeys q yes => Bool.eq_false_iff.mpr fun m => ?_
    obtain rfl := of_decide_eq_true (has_lane valid.positive ▸ yes)
    exact Bool.eq_false_iff.mp (absent obeys) (obeys.of_rest m).2
  · exact dead_of_none fun c v obeys => Bool.eq_false_iff.mp (absent obeys) (holds obeys _ chosen)

/-- Stops, since the chosen columns, among them `q`, are the sum of the trivial rows that the advice lists. -/
noncomputable def stabilizer : Rule := fun t _ _ _ q node advice =>
  both (has t.width node.chosen q) (Nat.beq node.chosen
    (List.rec (nat_lit 0) (fun s _ rest => Nat.xor (trivialLanes t s) rest) (digits t.rowBase advice)))

private theorem stabilizer_sound : Sound stabilizer := fun t _ _ _ q node advice ⟨valid, _, _, _⟩ ok =>
  dead_of_none fun c v obeys => by
    have sum (rows : List Nat) : List.rec (motive := fun _ => Nat) 0 (fun s _ rest => Nat.xor (trivialLanes t s) rest)
        rows = spread t.width t.n (combine t.trivial rows) := by
      induction rows with
      | nil => exact (spread_zero ..).symm
      | cons s rows ih => rw [combine_cons, ← spread_xor valid.positive, ← ih, ← valid.trivialLanes_eq]
    have span := span_combine t.trivial (digits t.rowBase advice)
    have same : combine t.trivial (digits t.rowBase advice) = c := funext fun p => by
      rw [← obeys.has_chosen valid, (Nat.eq_of_beq_eq_true (of_both ok).2).trans (sum _),
        has_spread valid.positive (within_span valid.code.1 span)]
    have chosen : c q = true := obeys.has_chosen valid ▸ (of_both ok).1
    refine obeys.least.not_trivial valid.code ?_ (same ▸ span)
    rw [← weight_clear (v := v) (lt_of_within obeys.within chosen) (obeys.holds q chosen)]
    refine Nat.lt_succ_of_le (weight_mono fun p _ m => ?_)
    have ⟨fresh, holds⟩ := obeys.of_rest m
    have : p ≠ q := by rintro rfl; simp [chosen] at fresh
    simp [this, holds]

/-- The node says all that the cut does. -/
noncomputable def checkCut (known : Nat) (node : Node) (known' : Nat) (cut : Node) : Bool :=
  both (decide (known' = known ∧ cut.remaining = node.remaining ∧ cut.chosen = node.chosen ∧
    cut.violated = node.violated ∧ cut.decided = node.decided ∧ cut.strict = node.strict))
    (inside cut.blocked node.blocked)

/-- Stops at cut `i`, which another theorem closes. -/
noncomputable def postponed : Rule := fun t known cuts _ i node _ =>
  List.rec false (fun cut _ _ => checkCut known node cut.known (cut.node t)) (drop cuts i)

private theorem postponed_sound : Sound postponed := by
  intro t known cuts _ i node _ given ok
  obtain ⟨cut, listed, ok⟩ := of_first ok
  have ⟨same, blocked⟩ := of_both ok
  obtain ⟨rfl, remaining, chosen, violated, decided, strict⟩ := of_decide_eq_true same
  refine fun c candidates describes => given.closed cut listed given.shown c candidates
    ⟨fun v m => ?_, decided ▸ describes.untouched⟩
  have obeys := describes.obeys v m
  exact ⟨obeys.least, obeys.holds, chosen ▸ obeys.chosen, violated ▸ obeys.violated,
    fun q yes => obeys.avoids q (of_inside blocked yes), remaining ▸ obeys.light, strict ▸ obeys.strict⟩

noncomputable def rules : List Rule :=
  [branch, exhausted, overweight, roomy, unmendable, half, refuted, stabilizer, postponed]

/-- A step is one more than the number of its rule plus 16 times its argument. -/
noncomputable def replay (t : Table) (known : Nat) (cuts : List Cut) (steps : Nat) : Next :=
  Nat.rec (fun _ _ => false)
    (fun _ next node advice => Nat.rec false
      (fun step _ => List.rec false
        (fun rule _ _ => rule t known cuts next (Nat.div step (nat_lit 16)) node (Nat.div advice t.stepBase))
        (drop rules (Nat.mod step (nat_lit 16))))
      (Nat.mod advice t.stepBase))
    steps

variable {t : Table} {known : Nat} {cut : Cut} {cuts : List Cut}

theorem dead_of_replay (valid : Valid t) (shown : Known t known) (closed : Closed t cuts) {steps advice : Nat}
    {node : Node} (ok : replay t known cuts steps node advice = true) : Dead t node := by
  have sound : ∀ rule ∈ rules, Sound rule := by
    simp only [rules, List.forall_mem_cons]
    exact ⟨branch_sound, exhausted_sound, overweight_sound, roomy_sound, unmendable_sound, half_sound, refuted_sound,
      stabilizer_sound, postponed_sound, nofun⟩
  induction steps generalizing node advice with
  | zero => contradiction
  | succ steps ih =>
    change Nat.rec (motive := fun _ => Bool) false _ (Nat.mod advice t.stepBase) = true at ok
    generalize Nat.mod advice t.stepBase = step at ok
    cases step with
    | zero => contradiction
    | succ step =>
      obtain ⟨rule, listed, ok⟩ := of_first ok
      exact sound rule listed t known cuts (replay t known cuts steps) _ node _ ⟨valid, shown, closed, ih⟩ ok

/-- One part of the search: closing the cuts below it closes its own. -/
def Reduces (t : Table) (cut : Cut) (cuts : List Cut) : Prop := Valid t → Closed t cuts → Closed t [cut]

theorem of_replay (advice : Nat) (ok : replay t cut.known cuts fuel (cut.node t) advice = true) : Reduces t cut cuts :=
  fun valid closed => List.forall_mem_cons.mpr ⟨fun shown => dead_of_replay valid shown closed ok, nofun⟩

theorem closed_nil : Closed t [] := nofun

theorem closed_cons (first : Closed t [cut]) (others : Closed t cuts) : Closed t (cut :: cuts) :=
  List.forall_mem_cons.mpr ⟨first cut (.head _), others⟩

-- When a check fails, `decide` runs it again outside the kernel, far more slowly, unless it cannot unfold it.
attribute [irreducible] replay

end Certify.Search

/-! The facts of a search, one after another: a case has a tree, and an image follows from an earlier fact. In the end
every single column is refuted. -/
namespace Certify.Search
open Lanes Rules
variable {t : Table} {known gone advice : Nat} {cuts : List Cut}

/-- The first `known` facts are shown, and no least logical holds a column of `gone`. -/
def Shown (t : Table) (known gone : Nat) : Prop :=
  Known t known ∧ ∀ q, has t.width gone q = true → Refuted t.toProblem [q]

/-- Chooses the columns of a case, and goes on. It stops early at one that is blocked. -/
private noncomputable def hold (t : Table) (known : Nat) (next : Node → Bool) (held : List Nat) : Node → Bool :=
  List.rec next
    (fun q _ rest node => Bool.rec (Bool.rec (rest (choose t known node q)) true (has t.width node.blocked q))
      (rest node) (has t.width node.chosen q))
    held

private theorem of_hold (valid : Valid t) (shown : Known t known) {next : Node → Bool} {held : List Nat} {node : Node}
    {c v : Bits} {candidates : Candidates} (dead : ∀ node, next node = true → Dead t node)
    (holds : ∀ q ∈ held, ∀ v, candidates v → v q = true) (describes : Describes t node c candidates)
    (ok : hold t known next held node = true) : ¬ candidates v := by
  induction held generalizing node c with
  | nil => exact dead _ ok _ _ describes v
  | cons q held ih =>
    intro m
    have ⟨first, others⟩ := List.forall_mem_cons.mp holds
    have obeys := describes.obeys v m
    change Bool.rec (motive := fun _ => Bool) (Bool.rec _ _ _) _ _ = true at ok
    rw [bool_rec, bool_rec, obeys.has_chosen valid] at ok
    split at ok
    · exact ih others describes ok m
    have fresh := Bool.eq_false_iff.mpr ‹_›
    split at ok
    · simpa [fresh, first v m] using obeys.avoids q ‹_›
    · exact ih others (describes.choose valid shown fresh first) ok m

/-- The trivial rows that hold one of the columns. -/
private noncomputable def touched (t : Table) (held : List Nat) : Nat :=
  List.rec (nat_lit 0) (fun q _ rest => Nat.lor (trivialMask t q) rest) held

private noncomputable def checkCase (t : Table) (cuts : List Cut) (known gone advice : Nat) : Bool :=
  hold t known (fun node => replay t known cuts fuel node advice) (fact t known)
    ⟨t.maxWeight, nat_lit 0, gone, nat_lit 0, touched t (fact t known), nat_lit 0⟩

private theorem of_checkCase (valid : Valid t) (closed : Closed t cuts) (shown : Shown t known gone)
    (ok : checkCase t cuts known gone advice = true) : Refuted t.toProblem (fact t known) := by
  rw [checkCase] at ok
  generalize fact t known = held at ok
  refine fun v least holds => of_hold (candidates := fun v => Least t.toProblem v ∧ ∀ q ∈ held, v q = true) (c := zero)
    valid shown.1 (fun _ => dead_of_replay valid shown.1 closed) (fun q m v yes => yes.2 q m) ⟨?_, ?_⟩ ok ⟨least, holds⟩
  · exact fun v m => ⟨m.1, nofun, by simp, by simp, fun q yes => by simpa using shown.2 q yes v m.1,
      by simpa using m.1.light, by simp⟩
  · refine fun s no v m le => ⟨untouched_start valid.code (span_nth ..) v m.1 le, fun q listed => ?_⟩
    have outside : q ∉ nth [] t.trivial s := by
      change bit (touched t held) s = false at no
      clear ok holds m
      induction listed with
      | head => exact of_decide_eq_false (valid.bit_trivialMask ▸ (Bool.or_eq_false_iff.mp (bit_or .. ▸ no)).1)
      | tail _ _ ih => exact ih (Bool.or_eq_false_iff.mp (bit_or .. ▸ no)).2
    simp [Bool.eq_false_iff.mpr (mt mem_of_bits outside), m.2 q listed]

private noncomputable def source (t : Table) (i : Nat) : Nat := field t i (nat_lit 3)

/-- Zero if this column of fact `i` is the image of that of its source. -/
private noncomputable def slip (t : Table) (r : Relabelling) (i place : Nat) : Nat :=
  Nat.add (Nat.sub (Nat.succ (field t (source t i) place)) t.n)
    (Nat.xor (r.forward (field t (source t i) place)) (field t i place))

private noncomputable def checkImage (t : Table) (i : Nat) : Bool :=
  List.rec false
    (fun r _ _ => Nat.beq (Nat.add (slip t r i (nat_lit 0)) (Nat.add (slip t r i (nat_lit 1)) (slip t r i (nat_lit 2))))
      (nat_lit 0))
    (drop t.symmetries (field t i (nat_lit 4)))

private theorem of_checkImage (valid : Valid t) (earlier : Refuted t.toProblem (fact t (source t known)))
    (ok : checkImage t known = true) : Refuted t.toProblem (fact t known) := by
  obtain ⟨r, listed, ok⟩ := of_first ok
  simp only [Nat.beq_eq, slip, Nat.add_eq, Nat.sub_eq, Nat.xor_eq, Nat.add_eq_zero_iff] at ok
  have := earlier.image valid.code (valid.symmetric r listed) (by simp [fact]; omega)
  simpa [fact, eq_of_xor ok.1.2, eq_of_xor ok.2.1.2, eq_of_xor ok.2.2.2] using this

/-- Goes on to the next fact. If this one is a single column, that is now gone. -/
private noncomputable def pass (t : Table) (next : Nat → Nat → Bool) (known gone : Nat) : Bool :=
  Bool.rec (next (Nat.succ known) gone) (next (Nat.succ known) (Nat.lor gone (lane t.width (field t known (nat_lit 0)))))
    (both (Nat.beq (field t known (nat_lit 1)) (field t known (nat_lit 0)))
      (Nat.beq (field t known (nat_lit 2)) (field t known (nat_lit 0))))

private theorem of_pass (valid : Valid t) {next : Nat → Nat → Bool} (shown : Shown t known gone)
    (refuted : Refuted t.toProblem (fact t known)) (ok : pass t next known gone = true) :
    ∃ known gone, Shown t known gone ∧ next known gone = true := by
  have more : Known t (known + 1) := Nat.forall_lt_succ_right.mpr ⟨shown.1, refuted⟩
  rw [pass, bool_rec] at ok
  split at ok <;> rename_i single
  · refine ⟨_, _, ⟨more, fun q yes => (Bool.or_eq_true_iff.mp (has_or ▸ yes)).elim (shown.2 q) fun new => ?_⟩, ok⟩
    obtain rfl := of_decide_eq_true (has_lane valid.positive ▸ new)
    have ⟨second, third⟩ := of_both single
    simpa [Refuted, fact, Nat.eq_of_beq_eq_true second, Nat.eq_of_beq_eq_true third] using refuted
  · exact ⟨_, _, ⟨more, shown.2⟩, ok⟩

/-- Shows `count` more facts, and must then have reached `last`. The advice has a part for each case. -/
noncomputable def checkFacts (t : Table) (cuts : List Cut) (last lastGone count : Nat) : Nat → Nat → Nat → Bool :=
  Nat.rec (fun _ known gone => both (Nat.beq known last) (inside lastGone gone))
    (fun _ next advice known gone => Bool.rec
      (both (checkImage t known) (pass t (next advice) known gone))
      (both (checkCase t cuts known gone (firstPart advice)) (pass t (next (secondPart advice)) known gone))
      (Nat.ble known (source t known)))
    count

/-- `Shown`, for a mask of columns. -/
def Stage (t : Table) (known gone : Nat) : Prop := Shown t known (ofMask t.width 20 gone)

/-- One part of the search: from a stage to a later one, once its cuts are closed. -/
def Advances (t : Table) (known gone : Nat) (cuts : List Cut) (last lastGone : Nat) : Prop :=
  Valid t → Closed t cuts → Stage t known gone → Stage t last lastGone

theorem of_checkFacts {last lastGone : Nat} (advice : Nat)
    (ok : checkFacts t cuts last (ofMask t.width 20 lastGone) (last - known) advice known (ofMask t.width 20 gone) = true) :
    Advances t known gone cuts last lastGone := by
  intro valid closed shown
  rw [Stage] at shown ⊢
  generalize ofMask t.width 20 gone = gone at ok shown
  generalize last - known = count at ok
  induction count generalizing advice known gone with
  | zero =>
    exact Nat.eq_of_beq_eq_true (of_both ok).1 ▸ ⟨shown.1, fun q yes => shown.2 q (of_inside (of_both ok).2 yes)⟩
  | succ count ih =>
    change Bool.rec (motive := fun _ => Bool) _ _ _ = true at ok
    rw [bool_rec] at ok
    split at ok
    · obtain ⟨_, _, shown, ok⟩ := of_pass valid shown (of_checkCase valid closed shown (of_both ok).1) (of_both ok).2
      exact ih _ _ shown ok
    · obtain ⟨_, _, shown, ok⟩ :=
        of_pass valid shown (of_checkImage valid (shown.1 _ (Nat.lt_of_not_le (mt Nat.ble_eq_true_of_le ‹_›))) (of_both ok).1) (of_both ok).2
      exact ih _ _ shown ok

theorem first_stage (t : Table) : Stage t 0 0 := ⟨nofun, fun q (yes : has t.width 0 q = true) => by simp at yes⟩

/-- A search that has refuted every column proves the lower bound. -/
theorem of_stage (stage : Stage t known gone) (d : Nat)
    (ok : both (allBelow (has t.width (ofMask t.width 20 gone)) t.n) (Nat.ble d (t.maxWeight + 1)) = true) :
    PureDistanceAtLeast t.n t.trivial t.checks d := fun v logical =>
  Nat.le_trans (Nat.le_of_ble_eq_true (of_both ok).2)
    (of_no_least (no_least_of_columns fun q less => stage.2 q (allBelow_iff.mp (of_both ok).1 q less)) v logical)

/-! With nothing trivial, every vector that passes the checks is a logical, so no logical of the code is lighter. -/

theorem nothing_trivial {n : Nat} {same checks : Matrix} (code : IsCssCode n same checks) : IsCssCode n [] checks :=
  ⟨nofun, code.2.1, nofun⟩

theorem of_nothing_trivial {n d : Nat} {same checks : Matrix} (bound : PureDistanceAtLeast n [] checks d) :
    PureDistanceAtLeast n same checks d :=
  fun v ⟨within, kernel, outside⟩ => bound v ⟨within, kernel, fun s => outside (eq_zero_of_span s ▸ .nil)⟩

-- As for `Search.replay`: a failed check is not to run again outside the kernel.
attribute [irreducible] checkFacts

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
noncomputable def columnsZ : Matrix := (unpack 4 [0x720000fc0000ba0000b80001c80002c0000700002])
theorem is_css_code : IsCssCode 7 hx hz := of_checkCssCode columnsZ (by decide +kernel)

-- The rank of hx: it is the factors times a triangular basis.
noncomputable def basisX : Matrix := (unpack 8 [0xfac0000df9a0000df590000d])
noncomputable def factorsX : Matrix := (unpack 4 [0x180001c0000700002])
noncomputable def pivotsX : List Nat := (digits 5 111)
noncomputable def leadersX : List Nat := (digits 4 57)
theorem rank_X : HasRank hx 3 := of_checkRank basisX factorsX pivotsX leadersX (by decide +kernel)

-- The rank of hz: it is the factors times a triangular basis.
noncomputable def basisZ : Matrix := (unpack 8 [0xfac0000df9a0000df590000d])
noncomputable def factorsZ : Matrix := (unpack 4 [0x180001c0000700002])
noncomputable def pivotsZ : List Nat := (digits 5 111)
noncomputable def leadersZ : List Nat := (digits 4 57)
theorem rank_Z : HasRank hz 3 := of_checkRank basisZ factorsZ pivotsZ leadersZ (by decide +kernel)

-- A logical operator of weight 3, and one that anticommutes with it.
theorem witness_X : PureDistanceAtMost 7 hx hz 3 := of_pure_witness [0, 1, 2] [0, 1, 2] (by decide +kernel)

-- A logical operator of weight 3, and one that anticommutes with it.
theorem witness_Z : PureDistanceAtMost 7 hz hx 3 := of_pure_witness [0, 1, 2] [0, 1, 2] (by decide +kernel)

-- A permutation of the qubits exchanges the X checks with the Z checks.
noncomputable def duality : Relabelling :=
  ⟨3, 1754760,
  1754760,
  (unpack 4 [0x180001c0000700002]),
  (unpack 4 [0x180001c0000700002])⟩
theorem dual : Dual 7 hx hz := of_duality is_css_code duality (by decide +kernel)

namespace SearchX

-- A search of 7 nodes finds no logical operator of weight 2 or less.
noncomputable def table : Search.Table :=
  { n := 7, trivial := hx, checks := hz, maxWeight := 2,
    checksOfColumn := (unpack 4 [0x720000fc0000ba0000b80001c80002c0000700002]),
    trivialOfColumn := (unpack 4 [0x720000fc0000ba0000b80001c80002c0000700002]),
    degree := 3, width := 6, one := 6,
    rowBase := 4, stepBase := 16384, lengthBase := 32,
    fieldBits := 3, facts := [0x36d85b689240db612481248000],
    partners := (unpack 2 []),
    symmetries := [] }
theorem valid : Search.Valid SearchX.table :=
  Search.of_checkValid SearchX.table is_css_code no_symmetries (by decide +kernel)
theorem part_1 : Search.Advances SearchX.table 0 0 [] 7 127 :=
  Search.of_checkFacts 0x22000000e0088065000001c0088065015400000a80220194055011400000e00120194055000002a004806501540250000038000806501140250000038 (by decide +kernel)
theorem bound : PureDistanceAtLeast 7 hx hz 3 :=
  Search.of_stage (t := SearchX.table) (SearchX.part_1 SearchX.valid Search.closed_nil
  (Search.first_stage SearchX.table)) 3 (by decide +kernel)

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
