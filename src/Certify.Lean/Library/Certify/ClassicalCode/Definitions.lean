import Certify.Definitions
/-! What the theorems about classical codes mean. Row `r` of `checks` lists the bits of check `r`. -/
namespace Certify.ClassicalCode

/-- A vector of `n` bits, other than zero, that passes the checks. -/
def IsNonzeroWord (n : Nat) (checks : Matrix) (v : Bits) : Prop := Within n v ∧ Kernel checks v ∧ v ≠ zero

/-- The checks are on `n` bits, and `n - k` of them are independent. -/
def HasDimension (n : Nat) (checks : Matrix) (k : Nat) : Prop := Fits n checks ∧ ∃ r, HasRank checks r ∧ r + k = n

/-- Every codeword but zero has at least `d` ones. -/
def AtLeast (n : Nat) (checks : Matrix) (d : Nat) : Prop := ∀ v, IsNonzeroWord n checks v → d ≤ weight n v

/-- Some codeword other than zero has at most `d` ones. -/
def AtMost (n : Nat) (checks : Matrix) (d : Nat) : Prop := ∃ v, IsNonzeroWord n checks v ∧ weight n v ≤ d

/-- `checks` is the check matrix of an [n, k, d] code. -/
def HasParameters (checks : Matrix) (n k d : Nat) : Prop :=
  HasDimension n checks k ∧ AtLeast n checks d ∧ AtMost n checks d

end Certify.ClassicalCode
