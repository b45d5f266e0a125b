import Certify.Definitions
/-! What the theorems about metachecks mean: parities that the outcomes of the checks always obey, and so can expose
a faulty measurement. -/
namespace Certify.Bruhat

/-- The row lists checks of `h`, and every error violates an even number of them. -/
def IsMetacheck (h : Matrix) (row : List Nat) : Prop :=
  (∀ i ∈ row, i < h.length) ∧ ∀ error : Bits, dot row (fun i => dot (h.getD i []) error) = false

/-- No two rows are the same vector. -/
def Distinct (m : Matrix) : Prop := m.Pairwise fun a b => bits a ≠ bits b

/-- The rows of `m` are metachecks of `h`, none empty and no two the same. -/
def AreMetachecks (h m : Matrix) : Prop := (∀ row ∈ m, IsMetacheck h row) ∧ Distinct ([] :: m)

/-- `h` has at least `count` metachecks. -/
def MetachecksAtLeast (h : Matrix) (count : Nat) : Prop := ∃ m, AreMetachecks h m ∧ count ≤ m.length

end Certify.Bruhat
