import Certify.Amplitudes.Complex
import Certify.Amplitudes.Stabilizer.Symplectic
import Certify.Amplitudes.Statements.Stabilizers
/-! Pauli operators act on states: they are Hermitian, square to 1, and commute or anticommute as `clash` says. -/
namespace Certify.Amplitudes
variable {R : Type} [Ring R] {n : Nat}

/-- A power of i. -/
private noncomputable def turn (e : Fin 4) : Complex R := toThe (timesI 1) e

private theorem turn_mul (e : Fin 4) (a : Complex R) : turn e * a = e.val.repeat timesI a := by
  have step (a : Complex R) : timesI 1 * a = timesI a := by
    simp only [Complex.ext_iff, mul_parts, timesI_parts, one_parts, neg_zero, zero_mul, one_mul, zero_add, and_self]
  unfold turn
  induction e.val with
  | zero => exact one_mul a
  | succ e ih => rw [toThe, Ring.mul_comm _ (timesI 1), Ring.mul_assoc, ih, step]; rfl

private theorem turn_add (a b : Fin 4) : (turn (a + b) : Complex R) = turn a * turn b := by
  have root : (turn 3 * timesI 1 : Complex R) = 1 := (turn_mul ..).trans (neg_neg (1 : Complex R))
  exact (toThe_mod (m := 4) root _).trans (toThe_add ..)

/-- Row `b` of the matrix of `letter x z` has one entry, in column `b ^^ x`. It is i to this power. -/
private def tilt (x z b : Bool) : Fin 4 := bif z then (bif x then 3 else 0) + bif b then 2 else 0 else 0

private theorem contract_letter (e : Bool → Bool → Complex R) (x z : Bool) : contract e (letter x z) =
    turn (tilt x z false) * e false (false ^^ x) + turn (tilt x z true) * e true (true ^^ x) := by
  rw [turn_mul, turn_mul]
  cases x <;> cases z
  case true.true => exact Complex.ext ((neg_add ..).trans (Ring.add_comm ..)) (Ring.add_comm ..)
  all_goals rfl

theorem element_linear (p : List Letter) (c : Complex R) (φ ψ χ : State R) :
    element p φ (fun s => c * ψ s + χ s) = c * element p φ ψ + element p φ χ := by
  induction p generalizing φ ψ χ with
  | nil => exact (Ring.mul_add ..).trans (congrArg (· + _) (mul_left_comm ..))
  | cons l p ih =>
    obtain ⟨x, z, rfl⟩ : ∃ x z, letter x z = l :=
      l.casesOn ⟨false, false, rfl⟩ ⟨true, false, rfl⟩ ⟨true, true, rfl⟩ ⟨false, true, rfl⟩
    have part (a b) : element p (half φ a) (half (fun s => c * ψ s + χ s) b) = _ := ih _ (half ψ b) (half χ b)
    simp only [element, contract_letter, part, Ring.mul_add, mul_left_comm c]
    exact add_add_add_comm ..

theorem element_scaled (p : List Letter) (c : Complex R) (φ ψ : State R) :
    element p φ (fun s => c * ψ s) = c * element p φ ψ := by
  simpa only [add_zero, element_vanishing p φ (fun _ => 0) (.inr fun _ _ => rfl)] using
    element_linear p c φ ψ fun _ => 0

theorem conj_element (p : List Letter) (φ ψ : State R) : conj (element p φ ψ) = element p ψ φ := by
  induction p generalizing φ ψ with
  | nil => exact (conj_mul ..).trans ((Ring.mul_comm ..).trans (congrArg _ (Complex.ext rfl (neg_neg _))))
  | cons l p ih =>
    simp only [element, ← ih (half φ _)]
    cases l
    case X => exact (conj_add ..).trans (Ring.add_comm ..)
    case Y =>
      ext <;> simp only [contract, conj_parts, timesI_parts, add_parts, neg_parts, neg_add, neg_neg] <;>
        apply Ring.add_comm
    all_goals exact conj_add ..

private noncomputable def actOn (n : Nat) (p : Bits) : List Nat → State R → State R
  | [], ψ, s => ψ s
  | q :: qubits, ψ, s =>
    turn (tilt (p q) (p (n + q)) (s.headD false)) * actOn n p qubits (half ψ (s.headD false ^^ p q)) s.tail

/-- The operator `p`, applied to a state. -/
noncomputable def act (n : Nat) (p : Bits) (ψ : State R) : State R := actOn n p (List.range n) ψ

/-- The product of two letters is a letter times i to this power. -/
private def twist (x z x' z' : Bool) : Fin 4 := tilt x z false + tilt x' z' x - tilt (x ^^ x') (z ^^ z') false

private noncomputable def twists (n : Nat) (p r : Bits) (qubits : List Nat) : Fin 4 :=
  qubits.foldr (fun q sum => twist (p q) (p (n + q)) (r q) (r (n + q)) + sum) 0

/-- ⟨φ|p|ψ⟩, for `p` as a vector of bits. -/
noncomputable def bracket (n : Nat) (p : Bits) (φ ψ : State R) : Complex R := element (spelled n p) φ ψ

variable (p r : Bits) (φ ψ : State R)

private theorem bracket_act :
    bracket n p φ (act n r ψ) = turn (twists n p r (List.range n)) * bracket n (add p r) φ ψ := by
  unfold bracket act spelled
  induction List.range n generalizing φ ψ with
  | nil => exact (one_mul _).symm
  | cons q qubits ih =>
    have halves (b) : half (actOn n r (q :: qubits) ψ) b =
      fun s => turn (tilt (r q) (r (n + q)) b) * actOn n r qubits (half ψ (b ^^ r q)) s := rfl
    have phases : ∀ x z x' z' b, tilt x z b + tilt x' z' (b ^^ x) = twist x z x' z' + tilt (x ^^ x') (z ^^ z') b := by
      decide +kernel
    have phase (x z x' z' b e) (a : Complex R) : turn (tilt x z b) * (turn (tilt x' z' (b ^^ x)) * (turn e * a)) =
        turn (twist x z x' z' + e) * (turn (tilt (x ^^ x') (z ^^ z') b) * a) := by
      rw [← Ring.mul_assoc, ← turn_add, phases, turn_add, turn_add, Ring.mul_assoc, Ring.mul_assoc,
        mul_left_comm (turn e)]
    simp only [List.map, element, contract_letter, halves, element_scaled, ih, phase, Ring.mul_add, Bool.xor_assoc]
    rfl

private theorem bracket_act_plain (h : ∀ q, twist (p q) (p (n + q)) (r q) (r (n + q)) = 0) :
    bracket n p φ (act n r ψ) = bracket n (add p r) φ ψ := by
  rw [bracket_act]
  induction List.range n with
  | nil => exact one_mul _
  | cons q _ ih => rwa [twists, List.foldr, h, Fin.zero_add]

theorem bracket_zero_act : bracket n zero φ (act n p ψ) = bracket n p φ ψ := by
  have plain : ∀ x z, twist false false x z = 0 := by decide +kernel
  rw [bracket_act_plain zero p _ _ fun _ => plain _ _]
  exact congrArg (bracket n · φ ψ) (funext fun q => Bool.false_xor _)

theorem bracket_act_self : bracket n p φ (act n p ψ) = bracket n zero φ ψ := by
  have plain : ∀ x z, twist x z x z = 0 := by decide +kernel
  rw [bracket_act_plain p p _ _ fun _ => plain _ _]
  exact congrArg (bracket n · φ ψ) (funext fun q => Bool.xor_self _)

theorem conj_bracket : conj (bracket n p φ ψ) = bracket n p ψ φ := conj_element ..

theorem bracket_act_left : bracket n p (act n r φ) ψ = bracket n r φ (act n p ψ) := by
  rw [← bracket_zero_act, ← conj_bracket, bracket_zero_act, conj_bracket]

theorem bracket_add : ∃ c : Complex R, ∀ φ ψ, bracket n (add p r) φ ψ = c * bracket n p φ (act n r ψ) := by
  have cancel : ∀ e : Fin 4, -e + e = 0 := by decide +kernel
  refine ⟨turn (-twists n p r (List.range n)), fun φ ψ => ?_⟩
  rw [bracket_act, ← Ring.mul_assoc, ← turn_add, cancel]
  exact (one_mul _).symm

noncomputable def signOf (negative : Bool) : Complex R := bif negative then -1 else 1

theorem bracket_swap : bracket n p φ (act n r ψ) = signOf (clash n p r) * bracket n r φ (act n p ψ) := by
  have sign (b) : (signOf b : Complex R) = turn (bif b then 2 else 0) :=
    b.casesOn rfl ((turn_mul 2 1).symm.trans (mul_one _))
  have one : ∀ x z x' z' b e, twist x z x' z' + ((bif b then 2 else 0) + e) =
    (bif ((x && z') ^^ (z && x')) ^^ b then 2 else 0) + (twist x' z' x z + e) := by decide +kernel
  rw [bracket_act, bracket_act, ← Ring.mul_assoc, sign, ← turn_add, clash_eq_foldr,
    show add r p = add p r from funext fun _ => Bool.xor_comm ..]
  refine congrArg (turn · * _) ?_
  induction List.range n with
  | nil => rfl
  | cons q qubits ih => exact (congrArg _ ih).trans (one ..)

end Certify.Amplitudes
