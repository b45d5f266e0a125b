import Certify.Logic
/- Lemmas on lists, and loops for the kernel. The loops use recursors, which it runs fastest. -/
namespace Certify

theorem mem_head {α : Type} (a : α) (l : List α) : Mem a (a :: l) := Or.inl rfl

theorem mem_tail {α : Type} {a : α} (b : α) {l : List α} (h : Mem a l) : Mem a (b :: l) := Or.inr h

theorem forall_nil {α : Type} {p : α → Prop} : ∀ a, Mem a [] → p a := fun _ h => False.elim h

theorem forall_cons {α : Type} {p : α → Prop} {b : α} {l : List α} (head : p b) (tail : ∀ a, Mem a l → p a) :
    ∀ a, Mem a (b :: l) → p a :=
  fun a h => or_elim h (fun e => Eq.subst (motive := p) (Eq.symm e) head) (tail a)

theorem forall_map {α β : Type} {f : α → β} {p : β → Prop} {l : List α} :
    (∀ a, Mem a l → p (f a)) → ∀ b, Mem b (map f l) → p b := by
  induction l with
  | nil => exact fun _ => forall_nil
  | cons a l ih => exact fun h => forall_cons (h a (mem_head a l)) (ih (fun b m => h b (mem_tail a m)))

theorem mem_map {α β : Type} (f : α → β) {l : List α} : ∀ a, Mem a l → Mem (f a) (map f l) := by
  induction l with
  | nil => exact forall_nil
  | cons b l ih => exact forall_cons (p := fun a => Mem (f a) (f b :: map f l)) (mem_head _ _) (fun a m => mem_tail _ (ih a m))

theorem mem_append_left {α : Type} {a : α} {l : List α} (r : List α) : Mem a l → Mem a (append l r) := by
  induction l with
  | nil => exact fun h => False.elim h
  | cons b l ih => exact fun h => or_elim h Or.inl (fun m => Or.inr (ih m))

theorem mem_append_right {α : Type} {a : α} (l : List α) {r : List α} (h : Mem a r) : Mem a (append l r) := by
  induction l with
  | nil => exact h
  | cons b l ih => exact Or.inr ih

theorem forall_append {α : Type} {p : α → Prop} {l r : List α} :
    (∀ a, Mem a l → p a) → (∀ a, Mem a r → p a) → ∀ a, Mem a (append l r) → p a := by
  induction l with
  | nil => exact fun _ right => right
  | cons b l ih => exact fun left right => forall_cons (left b (mem_head b l)) (ih (fun a m => left a (mem_tail b m)) right)

theorem length_map {α β : Type} (f : α → β) (l : List α) : length (map f l) = length l := by
  induction l with
  | nil => exact rfl
  | cons a l ih => exact congrArg Nat.succ ih

theorem length_append {α : Type} (l r : List α) : length (append l r) = length l + length r := by
  induction l with
  | nil => exact (Nat.zero_add _).symm
  | cons a l ih => exact (congrArg Nat.succ ih).trans (Nat.succ_add _ _).symm

/-- `a && b`, in fewer kernel steps. A loop that goes on in `b` uses no stack. -/
noncomputable def both (a b : Bool) : Bool := @Bool.rec (fun _ => Bool) false b a

theorem of_both : ∀ {a b : Bool}, both a b = true → a = true ∧ b = true
  | true, _, h => ⟨rfl, h⟩
  | false, _, h => bool_absurd h rfl

noncomputable def all {α : Type} (p : α → Bool) (l : List α) : Bool :=
  @List.rec α (fun _ => Bool) true (fun a _ rest => both (p a) rest) l

theorem of_all {α : Type} {p : α → Bool} {l : List α} : all p l = true → ∀ a, Mem a l → p a = true := by
  induction l with
  | nil => exact fun _ => forall_nil
  | cons b l ih =>
    intro h
    have parts : p b = true ∧ all p l = true := of_both h
    exact forall_cons (p := fun a => p a = true) parts.1 (ih parts.2)

noncomputable def any {α : Type} (p : α → Bool) (l : List α) : Bool :=
  @List.rec α (fun _ => Bool) false (fun a _ rest => p a || rest) l

theorem of_any {α : Type} {p : α → Bool} {l : List α} : any p l = true → ∃ a, Mem a l ∧ p a = true := by
  induction l with
  | nil => exact fun h => bool_absurd h rfl
  | cons b l ih =>
    intro h
    have parts : p b = true ∨ any p l = true := or_cases h
    exact or_elim parts (fun here => ⟨b, mem_head b l, here⟩)
      (fun later => Exists.elim (ih later) (fun a found => ⟨a, mem_tail b found.1, found.2⟩))

theorem mem_of_any {q : Nat} {l : List Nat} (h : any (Nat.beq q) l = true) : Mem q l :=
  Exists.elim (of_any h) (fun _ found => Eq.subst (motive := fun x => Mem x l) (Nat.eq_of_beq_eq_true found.2).symm found.1)

/-- `p` holds of 0, ..., n - 1. -/
noncomputable def allBelow (p : Nat → Bool) (n : Nat) : Bool :=
  @Nat.rec (fun _ => Bool) true (fun i rest => both (p i) rest) n

theorem of_allBelow {p : Nat → Bool} {n : Nat} : allBelow p n = true → ∀ i, i < n → p i = true := by
  induction n with
  | zero => exact fun _ i h => absurd h (Nat.not_lt_zero i)
  | succ n ih =>
    intro h i less
    have parts : p n = true ∧ allBelow p n = true := of_both h
    exact or_elim (lt_succ_cases less) (fun e => (congrArg p e).trans parts.1) (ih parts.2 i)

noncomputable def tail {α : Type} (l : List α) : List α := @List.rec α (fun _ => List α) [] (fun _ rest _ => rest) l

noncomputable def drop {α : Type} (l : List α) (i : Nat) : List α := @Nat.rec (fun _ => List α) l (fun _ rest => tail rest) i

/-- Entry `i`, or `fallback` past the end. The kernel remembers each `drop l i`, so in one theorem a look-up takes
constant time after the first. -/
noncomputable def nth {α : Type} (fallback : α) (l : List α) (i : Nat) : α :=
  @List.rec α (fun _ => α) fallback (fun a _ _ => a) (drop l i)

theorem drop_cons {α : Type} (a : α) (l : List α) (i : Nat) : drop (a :: l) (i + 1) = drop l i := by
  induction i with
  | zero => exact rfl
  | succ i ih => exact congrArg tail ih

theorem nth_zero {α : Type} (fallback a : α) (l : List α) : nth fallback (a :: l) 0 = a := rfl

theorem nth_succ {α : Type} (fallback a : α) (l : List α) (i : Nat) : nth fallback (a :: l) (i + 1) = nth fallback l i :=
  congrArg (fun rest => nth fallback rest 0) (drop_cons a l i)

theorem nth_nil {α : Type} (fallback : α) (i : Nat) : nth fallback [] i = fallback := by
  have empty : drop ([] : List α) i = [] := by
    induction i with
    | zero => exact rfl
    | succ i ih => exact congrArg tail ih
  exact congrArg (fun rest => nth fallback rest 0) empty

theorem nth_cases {α : Type} (fallback : α) (l : List α) :
    ∀ i, (i < length l ∧ Mem (nth fallback l i) l) ∨ (length l ≤ i ∧ nth fallback l i = fallback) := by
  induction l with
  | nil => exact fun i => Or.inr ⟨Nat.zero_le i, nth_nil fallback i⟩
  | cons a l ih =>
    intro i
    cases i with
    | zero => exact Or.inl ⟨Nat.zero_lt_succ _, mem_head a l⟩
    | succ i =>
      have step := nth_succ fallback a l i
      exact or_elim (ih i)
        (fun h => Or.inl ⟨Nat.succ_le_succ h.1, mem_tail a (Eq.subst (motive := fun x => Mem x l) step.symm h.2)⟩)
        (fun h => Or.inr ⟨Nat.succ_le_succ h.1, step.trans h.2⟩)

/-- What holds of the fallback and of every entry holds of every look-up. -/
theorem forall_nth {α : Type} {p : α → Prop} {fallback : α} {l : List α} (past : p fallback) (entries : ∀ a, Mem a l → p a)
    (i : Nat) : p (nth fallback l i) :=
  or_elim (nth_cases fallback l i) (fun h => entries _ h.2) (fun h => Eq.subst (motive := p) h.2.symm past)

theorem index_of_mem {α : Type} (fallback : α) {l : List α} : ∀ a, Mem a l → ∃ i, i < length l ∧ nth fallback l i = a := by
  induction l with
  | nil => exact forall_nil
  | cons b l ih =>
    intro a h
    exact or_elim h (fun e => ⟨0, Nat.zero_lt_succ _, Eq.symm e⟩)
      (fun m => Exists.elim (ih a m) (fun i found => ⟨i + 1, Nat.succ_le_succ found.1, (nth_succ fallback b l i).trans found.2⟩))

/-- What holds of every look-up in range holds of every entry. -/
theorem forall_of_nth {α : Type} {p : α → Prop} (fallback : α) {l : List α} (h : ∀ i, i < length l → p (nth fallback l i)) :
    ∀ a, Mem a l → p a :=
  fun a m => Exists.elim (index_of_mem fallback a m) (fun i found => Eq.subst (motive := p) found.2 (h i found.1))

end Certify
