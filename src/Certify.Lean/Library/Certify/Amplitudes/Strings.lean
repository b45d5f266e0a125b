import Certify.Amplitudes.Tables
import Certify.Amplitudes.Polynomial
/- Tries of strings, and loops over all strings and over all light Pauli operators. -/
namespace Certify.Amplitudes

theorem first_state {j K : Nat} (h : j < K) : 0 < K := Nat.lt_of_le_of_lt (Nat.zero_le j) h

theorem nil_of_length {α : Type} {l : List α} (h : length l = 0) : l = [] := by
  cases l with
  | nil => exact rfl
  | cons a l => exact absurd h (Nat.succ_ne_zero (length l))

/-- What holds of each list of length `n + 1`, from its first entry and the rest. -/
theorem forall_longer {α : Type} {p : List α → Prop} {n : Nat} (h : ∀ a l, length l = n → p (a :: l)) : ∀ l, length l = n + 1 → p l := by
  intro l size
  cases l with
  | nil => exact absurd (Eq.symm size) (Nat.succ_ne_zero n)
  | cons a l => exact h a l (Nat.succ.inj size)

theorem forall_empty {α : Type} {p : List α → Prop} (h : p []) : ∀ l, length l = 0 → p l :=
  fun _ size => Eq.subst (motive := p) (nil_of_length size).symm h

theorem length_identity (n : Nat) : length (identity n) = n := by
  induction n with
  | zero => exact rfl
  | succ n ih => exact congrArg Nat.succ ih

noncomputable def allStrings (n : Nat) : (List Bool → Bool) → Bool :=
  @Nat.rec (fun _ => (List Bool → Bool) → Bool) (fun f => f [])
    (fun _ rest f => both (rest (fun s => f (false :: s))) (rest (fun s => f (true :: s)))) n

theorem of_allStrings (n : Nat) : ∀ f, allStrings n f = true → ∀ s, length s = n → f s = true := by
  induction n with
  | zero => exact fun f h => forall_empty (p := fun s => f s = true) h
  | succ n ih =>
    intro f h
    have parts : allStrings n (fun s => f (false :: s)) = true ∧ allStrings n (fun s => f (true :: s)) = true := of_both h
    apply forall_longer (p := fun s => f s = true)
    intro b
    cases b with
    | false => exact ih _ parts.1
    | true => exact ih _ parts.2

/-- `allPaulis n d f`: `f` holds of every operator on `n` qubits of weight below `d`. -/
noncomputable def allPaulis (n : Nat) : Nat → (List Letter → Bool) → Bool :=
  @Nat.rec (fun _ => Nat → (List Letter → Bool) → Bool) (fun d f => @Nat.rec (fun _ => Bool) true (fun _ _ => f []) d)
    (fun _ rest d f => @Nat.rec (fun _ => Bool) true (fun fewer _ =>
      both (both (rest d (fun p => f (Letter.I :: p))) (rest fewer (fun p => f (Letter.X :: p))))
        (both (rest fewer (fun p => f (Letter.Y :: p))) (rest fewer (fun p => f (Letter.Z :: p))))) d) n

theorem of_allPaulis (n : Nat) : ∀ d f, allPaulis n d f = true → ∀ p, length p = n → acted p < d → f p = true := by
  induction n with
  | zero =>
    intro d f h
    cases d with
    | zero => exact fun p _ light => absurd light (Nat.not_lt_zero _)
    | succ d => exact forall_empty (p := fun p => acted p < d + 1 → f p = true) (fun _ => h)
  | succ n ih =>
    intro d f h
    cases d with
    | zero => exact fun p _ light => absurd light (Nat.not_lt_zero _)
    | succ d =>
      have parts : both (allPaulis n (d + 1) (fun p => f (Letter.I :: p))) (allPaulis n d (fun p => f (Letter.X :: p))) = true ∧
        both (allPaulis n d (fun p => f (Letter.Y :: p))) (allPaulis n d (fun p => f (Letter.Z :: p))) = true := of_both h
      apply forall_longer (p := fun p => acted p < d + 1 → f p = true)
      intro letter p size
      cases letter with
      | I => exact ih _ _ (of_both parts.1).1 p size
      | X => exact fun light => ih _ _ (of_both parts.1).2 p size (Nat.le_of_succ_le_succ light)
      | Y => exact fun light => ih _ _ (of_both parts.2).1 p size (Nat.le_of_succ_le_succ light)
      | Z => exact fun light => ih _ _ (of_both parts.2).2 p size (Nat.le_of_succ_le_succ light)

inductive Trie (α : Type) where
  | empty : Trie α
  | node (datum : α) (low high : Trie α) : Trie α

section
variable {α : Type}

noncomputable def Trie.datum (fallback : α) (t : Trie α) : α := @Trie.rec α (fun _ => α) fallback (fun a _ _ _ _ => a) t

noncomputable def Trie.child (b : Bool) (t : Trie α) : Trie α :=
  @Trie.rec α (fun _ => Trie α) Trie.empty (fun _ low high _ _ => pick b high low) t

noncomputable def Trie.isEmpty (t : Trie α) : Bool := @Trie.rec α (fun _ => Bool) true (fun _ _ _ _ _ => false) t

noncomputable def find (fallback : α) (s : List Bool) : Trie α → α :=
  @List.rec Bool (fun _ => Trie α → α) (Trie.datum fallback) (fun b _ rest t => rest (Trie.child b t)) s

theorem find_empty (fallback : α) (s : List Bool) : find fallback s Trie.empty = fallback := by
  induction s with
  | nil => exact rfl
  | cons b s ih => exact ih

theorem eq_empty {t : Trie α} (h : Trie.isEmpty t = true) : t = Trie.empty := by
  cases t with
  | empty => exact rfl
  | node a low high => exact bool_absurd h rfl

noncomputable def store (fallback a : α) (s : List Bool) : Trie α → Trie α :=
  @List.rec Bool (fun _ => Trie α → Trie α) (fun t => Trie.node a (Trie.child false t) (Trie.child true t))
    (fun b _ rest t => pick b (Trie.node (Trie.datum fallback t) (Trie.child false t) (rest (Trie.child true t)))
      (Trie.node (Trie.datum fallback t) (rest (Trie.child false t)) (Trie.child true t))) s

theorem find_stored (fallback a : α) (s : List Bool) : ∀ t, find fallback s (store fallback a s t) = a := by
  induction s with
  | nil => exact fun _ => rfl
  | cons b s ih =>
    intro t
    cases b with
    | false => exact ih (Trie.child false t)
    | true => exact ih (Trie.child true t)

theorem find_other (fallback a : α) (s : List Bool) : ∀ r t, ¬ r = s → find fallback r (store fallback a s t) = find fallback r t := by
  induction s with
  | nil =>
    intro r t other
    cases r with
    | nil => exact absurd rfl other
    | cons c r => cases c <;> exact rfl
  | cons b s ih =>
    intro r t
    cases r with
    | nil => cases b <;> exact fun _ => rfl
    | cons c r =>
      cases b with
      | false =>
        cases c with
        | false => exact fun other => ih r (Trie.child false t) (fun e => other (congrArg (List.cons false) e))
        | true => exact fun _ => rfl
      | true =>
        cases c with
        | false => exact fun _ => rfl
        | true => exact fun other => ih r (Trie.child true t) (fun e => other (congrArg (List.cons true) e))

noncomputable def trieOf (fallback : α) (n : Nat) (entries : List (Entry α)) : Trie α :=
  @List.rec (Entry α) (fun _ => Trie α) Trie.empty
    (fun e _ rest => @Entry.rec α (fun _ => Trie α) (fun string datum => store fallback datum (digits n string []) rest) e) entries

theorem listed_cases (fallback : α) (n : Nat) (s : List Bool) (e : Entry α) (rest : List (Entry α)) :
    (s = digits n e.string [] ∧ listed fallback n s (e :: rest) = e.datum) ∨
    (¬ s = digits n e.string [] ∧ listed fallback n s (e :: rest) = listed fallback n s rest) :=
  have unfolded : listed fallback n s (e :: rest) = if s = digits n e.string [] then e.datum else listed fallback n s rest := rfl
  or_elim (Classical.em (s = digits n e.string [])) (fun h => Or.inl ⟨h, unfolded.trans (if_pos h)⟩) (fun h => Or.inr ⟨h, unfolded.trans (if_neg h)⟩)

theorem listed_eq_find (fallback : α) (n : Nat) (s : List Bool) (entries : List (Entry α)) :
    listed fallback n s entries = find fallback s (trieOf fallback n entries) := by
  induction entries with
  | nil => exact (find_empty fallback s).symm
  | cons e rest ih =>
    cases e with
    | mk string datum =>
      exact or_elim (listed_cases fallback n s ⟨string, datum⟩ rest)
        (fun h => h.2.trans ((congrArg (fun r => find fallback r (trieOf fallback n (⟨string, datum⟩ :: rest))) h.1).trans
          (find_stored fallback datum (digits n string []) (trieOf fallback n rest))).symm)
        (fun h => h.2.trans (ih.trans (find_other fallback datum (digits n string []) s (trieOf fallback n rest) h.1).symm))

noncomputable def inClass (m : Nat) (w : List Nat) (residue : Nat) (s : List Bool) : Bool := Nat.beq (subsetSum w s % m) (residue % m)

noncomputable def checkClass (m : Nat) (w : List Nat) (residue n : Nat) (entries : List (Entry α)) : Bool :=
  all (fun e : Entry α => inClass m w residue (digits n e.string [])) entries

theorem unlisted (fallback : α) {m : Nat} {w : List Nat} {residue n : Nat} {s : List Bool} (outside : ¬ subsetSum w s % m = residue % m)
    (entries : List (Entry α)) : checkClass m w residue n entries = true → listed fallback n s entries = fallback := by
  induction entries with
  | nil => exact fun _ => rfl
  | cons e rest ih =>
    intro h
    have parts : inClass m w residue (digits n e.string []) = true ∧ checkClass m w residue n rest = true := of_both h
    exact or_elim (listed_cases fallback n s e rest)
      (fun here => absurd (Nat.eq_of_beq_eq_true ((congrArg (inClass m w residue) here.1).trans parts.1)) outside)
      (fun later => later.2.trans (ih parts.2))

end

end Certify.Amplitudes
