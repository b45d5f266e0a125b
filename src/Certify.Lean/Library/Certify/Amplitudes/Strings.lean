import Certify.Amplitudes.Pick
import Certify.Amplitudes.Statements.Tables
/-! Loops over all strings and over all light Pauli operators, and tries of strings. -/
namespace Certify.Amplitudes

noncomputable def allStrings (n : Nat) : (List Bool → Bool) → Bool :=
  n.rec (fun f => f []) fun _ rest f => (rest fun s => f (false :: s)).and' (rest fun s => f (true :: s))

theorem of_allStrings {n : Nat} {f : List Bool → Bool} (h : allStrings n f) (s : List Bool) (size : s.length = n) :
    f s := by
  subst size
  induction s generalizing f with
  | nil => exact h
  | cons b s ih =>
    change (allStrings s.length _).and' (allStrings s.length _) at h
    rw [Bool.and'_eq_and, Bool.and_eq_true] at h
    cases b
    · exact ih h.1
    · exact ih h.2

/-- Every operator on `n` qubits of weight below `d` passes the test. -/
def Passes (n d : Nat) (test : List Letter → Bool) : Prop := ∀ p, p.length = n → acted p < d → test p

/-- Splits a long check by the first letter. -/
theorem passes_of_letters {n d : Nat} {test : List Letter → Bool}
    (i : Passes n (d + 1) fun p => test (.I :: p)) (x : Passes n d fun p => test (.X :: p))
    (y : Passes n d fun p => test (.Y :: p)) (z : Passes n d fun p => test (.Z :: p)) :
    Passes (n + 1) (d + 1) test := by
  rintro (_ | ⟨_ | _ | _ | _, p⟩) size light <;> simp [acted] at size light
  · exact i p size light
  · exact x p size light
  · exact y p size light
  · exact z p size light

noncomputable def allPaulis (n : Nat) : Nat → (List Letter → Bool) → Bool :=
  n.rec (fun d f => d.rec true fun _ _ => f []) fun _ rest d f => d.rec true fun fewer _ =>
    ((rest d fun p => f (.I :: p)).and' (rest fewer fun p => f (.X :: p))).and'
      ((rest fewer fun p => f (.Y :: p)).and' (rest fewer fun p => f (.Z :: p)))

theorem passes_of_all : ∀ n d test, allPaulis n d test → Passes n d test
  | _, 0, _, _ => fun _ _ => nofun
  | 0, _ + 1, _, h => fun | [], _, _ => h
  | n + 1, d + 1, test, h => by
    change ((allPaulis n ..).and' (allPaulis n ..)).and' ((allPaulis n ..).and' (allPaulis n ..)) at h
    simp only [Bool.and'_eq_and, Bool.and_eq_true] at h
    apply passes_of_letters <;> apply passes_of_all n <;> simp only [h]

inductive Trie (α : Type) where
  | empty
  | node (datum : α) (low high : Trie α)

variable {α : Type} (fallback : α)

namespace Trie

noncomputable def root (t : Trie α) : α := t.rec fallback fun a _ _ _ _ => a

noncomputable def child (b : Bool) (t : Trie α) : Trie α := t.rec empty fun _ low high _ _ => pick b high low

noncomputable def isEmpty (t : Trie α) : Bool := t.rec true fun _ _ _ _ _ => false

noncomputable def find (s : List Bool) : Trie α → α := s.rec (root fallback) fun b _ rest t => rest (t.child b)

noncomputable def store (a : α) (s : List Bool) : Trie α → Trie α :=
  s.rec (fun t => node a (t.child false) (t.child true)) fun b _ rest t =>
    pick b (node (t.root fallback) (t.child false) (rest (t.child true)))
      (node (t.root fallback) (rest (t.child false)) (t.child true))

/-- The trie of a table of strings of `n` bits. -/
noncomputable def of (n : Nat) (entries : List (Entry α)) : Trie α :=
  entries.rec empty fun e _ rest => e.rec fun string datum => store fallback datum (digits n string []) rest

theorem eq_empty : ∀ {t : Trie α}, t.isEmpty → t = empty
  | empty, _ => rfl

@[simp] theorem find_empty : ∀ s, find fallback s empty = fallback
  | [] => rfl
  | _ :: s => find_empty s

private theorem find_store (a : α) (s r : List Bool) (t : Trie α) :
    (t.store fallback a s).find fallback r = if r = s then a else t.find fallback r := by
  induction s generalizing r t with
  | nil => obtain _ | ⟨_ | _, r⟩ := r <;> rfl
  | cons b s ih =>
    cases b <;> obtain _ | ⟨_ | _, r⟩ := r <;> simp only [List.cons.injEq, true_and, false_and, reduceCtorEq, if_false]
    all_goals first | rfl | exact ih r (t.child _)

theorem find_of (n : Nat) (s : List Bool) (entries : List (Entry α)) :
    (of fallback n entries).find fallback s = listed fallback n s entries := by
  induction entries with
  | nil => exact find_empty fallback s
  | cons e rest ih => rw [listed, ← ih]; exact find_store ..

end Trie

/-- Every listed string is in the residue class. -/
noncomputable def checkClass (m : Nat) (w : List Nat) (residue n : Nat) (entries : List (Entry α)) : Bool :=
  all (fun e => Nat.beq (subsetSum w (digits n e.string []) % m) (residue % m)) entries

theorem unlisted {m residue n : Nat} {w : List Nat} {s : List Bool} {entries : List (Entry α)}
    (h : checkClass m w residue n entries) (outside : subsetSum w s % m ≠ residue % m) :
    listed fallback n s entries = fallback := by
  fun_induction listed <;> simp_all [checkClass]

end Certify.Amplitudes
