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
