-- Release e1de3dd defined these names by recursion. They still obey its equations, which determine them.

example {α : Type} (a b : α) (l : List α) : ¬ Mem a [] ∧ (Mem a (b :: l) ↔ a = b ∨ Mem a l) := by simp [Mem]
example (b : Bool) : xor false b = b ∧ xor true b = !b := by cases b <;> decide
example : toNat false = 0 ∧ toNat true = 1 := ⟨rfl, rfl⟩
example (a : Nat) (l : List Nat) : length ([] : List Nat) = 0 ∧ length (a :: l) = length l + 1 := ⟨rfl, rfl⟩
example (f : Nat → Bool) (a : Nat) (l : List Nat) : map f [] = [] ∧ map f (a :: l) = f a :: map f l := ⟨rfl, rfl⟩
example (a : Nat) (l r : List Nat) : append [] r = r ∧ append (a :: l) r = a :: append l r := ⟨rfl, rfl⟩
example (l : List Nat) (rest : Matrix) : flatten (l :: rest) = append l (flatten rest) := rfl
example (f : Nat → Bool) (n : Nat) : xorTo f (n + 1) = xor (xorTo f n) (f n) := rfl

example (n : Nat) (hx hz : Matrix) : css n hx hz = append hx (map (map (fun q => n + q)) hz) := rfl
example (n : Nat) (h : Matrix) : Fits n h = ∀ row, Mem row h → ∀ q, Mem q row → q < n := rfl
example (n : Nat) (v : Bits) : weight n v = sumTo (fun q => toNat (v q)) n := rfl
example (n : Nat) (h : Matrix) (p : Bits) :
    IsLogical n h p = (Within (n + n) p ∧ (∀ row, Mem row h → Commute n (bits row) p) ∧ ¬ Span h p) := rfl
example (h : Matrix) (row : List Nat) (m : Mem row h) : Span h (add (bits row) zero) := Span.cons row zero m Span.nil

example (row : List Nat) (h : Matrix) (v : Bits) :
    Barrier.energy [] v = 0 ∧ Barrier.energy (row :: h) v = toNat (dot row v) + Barrier.energy h v := by
  cases e : dot row v <;> simp [Barrier.energy, e, Nat.add_comm]

example (row : List Nat) (h : Matrix) (q : Nat) :
    Locality.checksOn q [] = 0 ∧ Locality.checksOn q (row :: h) = toNat (bits row q) + Locality.checksOn q h := by
  cases e : bits row q <;> simp [Locality.checksOn, e, Nat.add_comm]

example (row : List Nat) (m : Matrix) : Bruhat.Distinct [] ∧
    (Bruhat.Distinct (row :: m) ↔ (∀ other, Mem other m → ¬ bits row = bits other) ∧ Bruhat.Distinct m) :=
  ⟨.nil, List.pairwise_cons⟩

example (h : Matrix) (row : List Nat) : Bruhat.IsMetacheck h row ↔
    (∀ i, Mem i row → i < length h) ∧ ∀ error : Bits, dot row (fun i => dot (nth [] h i) error) = false := by
  simp [Bruhat.IsMetacheck, nth_eq]

example (h : Matrix) (f : Bits) (q : Nat) :
    Directional.rowSum h f q = xorTo (fun i => f i && bits (nth [] h i) q) (length h) := by
  simp [Directional.rowSum, nth_eq]

open Directional in
example (v w : Displacement) (l : List Displacement) :
    occursOddly v [] = false ∧ occursOddly v (w :: l) = xor (w == v) (occursOddly v l) := by
  refine ⟨rfl, ?_⟩
  rw [occursOddly, occursOddly, List.count_cons, Nat.add_mod]
  rcases Nat.mod_two_eq_zero_or_one (l.count v) with e | e <;> rw [e] <;> cases w == v <;> rfl
