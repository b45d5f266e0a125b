import Certify.Masks
/-! If some checks sum to the all-ones vector, every logical operator has even weight. -/
namespace Certify
variable {n odd d : Nat} {same h : Matrix}

/-- `[n - 1, ..., 0]`. -/
noncomputable def below (n : Nat) : List Nat := Nat.rec [] (fun q rest => q :: rest) n

private theorem weight_parity (v : Bits) (n : Nat) : weight n v % 2 = (dot (below n) v).toNat := by
  induction n with
  | zero => rfl
  | succ n ih =>
    show (weight n v + (v n).toNat) % 2 = (v n ^^ dot (below n) v).toNat
    rw [Nat.add_mod, ih]; cases v n <;> cases dot (below n) v <;> rfl

/-- Every vector that passes the checks has even weight. -/
def EvenKernel (n : Nat) (h : Matrix) : Prop := ∀ v, Kernel h v → weight n v % 2 = 0

theorem of_checkEven (rows : List Nat) (ok : checkSum h rows (below n) = true) : EvenKernel n h :=
  fun v kernel => by rw [weight_parity, dot_of_span kernel (span_of_checkSum ok)]; rfl

theorem skip_odd (even : EvenKernel n h) (bound : PureDistanceAtLeast n same h odd) (ok : odd % 2 = 1 ∧ d = odd + 1) :
    PureDistanceAtLeast n same h d :=
  fun v logical => by have := bound v logical; have := even v logical.2.1; omega

end Certify
