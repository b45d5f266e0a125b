/- Lists and finite sums. They are defined here so that no statement or proof depends on how a Lean release defines them. -/
namespace Certify

/-- Addition modulo 2. -/
def xor : Bool → Bool → Bool
  | false, b => b
  | true, b => !b

/-- 1 for true and 0 for false. -/
def toNat : Bool → Nat
  | false => 0
  | true => 1

/-- `Mem a l`: `a` occurs in the list `l`. -/
def Mem {α : Type} (a : α) : List α → Prop
  | [] => False
  | b :: l => a = b ∨ Mem a l

def length {α : Type} : List α → Nat
  | [] => 0
  | _ :: l => length l + 1

def map {α β : Type} (f : α → β) : List α → List β
  | [] => []
  | a :: l => f a :: map f l

def append {α : Type} : List α → List α → List α
  | [], r => r
  | a :: l, r => a :: append l r

/-- The pieces end to end. Long lists are written in pieces, which Lean reads much faster. -/
def flatten {α : Type} : List (List α) → List α
  | [] => []
  | piece :: rest => append piece (flatten rest)

/-- `f 0 + ... + f (n - 1)`. -/
def sumTo (f : Nat → Nat) : Nat → Nat
  | 0 => 0
  | n + 1 => sumTo f n + f n

/-- `f 0 + ... + f (n - 1)` modulo 2. -/
def xorTo (f : Nat → Bool) : Nat → Bool
  | 0 => false
  | n + 1 => xor (xorTo f n) (f n)

end Certify
