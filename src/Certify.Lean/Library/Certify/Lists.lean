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
