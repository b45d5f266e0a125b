import Certify.Basic
/- Booleans, and the Boolean tests on numbers. -/
namespace Certify

theorem bool_cases (b : Bool) : b = false ∨ b = true :=
  match b with
  | false => Or.inl rfl
  | true => Or.inr rfl

theorem bool_absurd {b : Bool} {p : Prop} (yes : b = true) (no : b = false) : p :=
  False.elim (Bool.noConfusion (yes.symm.trans no))

theorem false_of_not_true {b : Bool} (h : ¬ b = true) : b = false :=
  match bool_cases b with
  | Or.inl no => no
  | Or.inr yes => absurd yes h

theorem or_elim {p q r : Prop} (h : p ∨ q) (left : p → r) (right : q → r) : r :=
  match h with
  | Or.inl a => left a
  | Or.inr b => right b

theorem and_left : ∀ {a b : Bool}, (a && b) = true → a = true
  | true, _, _ => rfl
  | false, _, h => h

theorem and_right : ∀ {a b : Bool}, (a && b) = true → b = true
  | true, _, h => h
  | false, _, h => bool_absurd h rfl

theorem and_intro {a b : Bool} (left : a = true) (right : b = true) : (a && b) = true := by
  subst left; exact right

theorem or_cases : ∀ {a b : Bool}, (a || b) = true → a = true ∨ b = true
  | true, _, _ => Or.inl rfl
  | false, _, h => Or.inr h

theorem of_not : ∀ {a : Bool}, (!a) = true → a = false
  | false, _ => rfl
  | true, h => h.symm

theorem false_xor (a : Bool) : xor false a = a := rfl
theorem xor_false (a : Bool) : xor a false = a := by cases a <;> exact rfl
theorem xor_self (a : Bool) : xor a a = false := by cases a <;> exact rfl
theorem xor_comm (a b : Bool) : xor a b = xor b a := by cases a <;> cases b <;> exact rfl
theorem xor_assoc (a b c : Bool) : xor (xor a b) c = xor a (xor b c) := by cases a <;> cases b <;> cases c <;> exact rfl
theorem xor_left_comm (a b c : Bool) : xor a (xor b c) = xor b (xor a c) := by cases a <;> cases b <;> cases c <;> exact rfl
theorem xor_cancel (a b : Bool) : xor a (xor a b) = b := by cases a <;> cases b <;> exact rfl
theorem xor_xor (a b c d : Bool) : xor (xor a b) (xor c d) = xor (xor a c) (xor b d) := by
  cases a <;> cases b <;> cases c <;> cases d <;> exact rfl
theorem and_xor (a b c : Bool) : (a && xor b c) = xor (a && b) (a && c) := by cases a <;> exact rfl
theorem xor_and (a b c : Bool) : (xor a b && c) = xor (a && c) (b && c) := by cases a <;> cases b <;> cases c <;> exact rfl
theorem and_swap (a b : Bool) : (a && b) = (b && a) := by cases a <;> cases b <;> exact rfl

theorem eq_of_xor {a b : Bool} (h : xor a b = false) : a = b :=
  ((xor_false a).symm.trans (congrArg (xor a) h.symm)).trans (xor_cancel a b)

theorem congr2 {α β γ : Type} (f : α → β → γ) {a a' : α} {b b' : β} (left : a = a') (right : b = b') : f a b = f a' b' :=
  congr (congrArg f left) right

theorem toNat_le (b : Bool) : toNat b ≤ 1 :=
  match b with
  | false => Nat.zero_le 1
  | true => Nat.le_refl 1

theorem beq_of_eq {a b : Nat} (h : a = b) : Nat.beq a b = true := by
  subst h; exact Nat.beq_refl _

theorem beq_of_ne {a b : Nat} (h : ¬ a = b) : Nat.beq a b = false :=
  false_of_not_true (fun yes => h (Nat.eq_of_beq_eq_true yes))

theorem eq_or_ne (a b : Nat) : a = b ∨ ¬ a = b :=
  or_elim (bool_cases (Nat.beq a b)) (fun no => Or.inr (Nat.ne_of_beq_eq_false no)) (fun yes => Or.inl (Nat.eq_of_beq_eq_true yes))

theorem beq_congr {a b c d : Nat} (forth : a = b → c = d) (back : c = d → a = b) : Nat.beq a b = Nat.beq c d :=
  or_elim (eq_or_ne a b) (fun e => (beq_of_eq e).trans (beq_of_eq (forth e)).symm)
    (fun ne => (beq_of_ne ne).trans (beq_of_ne (fun e => ne (back e))).symm)

theorem beq_comm (a b : Nat) : Nat.beq a b = Nat.beq b a := beq_congr Eq.symm Eq.symm

theorem lt_of_ble_false {a b : Nat} (h : Nat.ble a b = false) : b < a :=
  Nat.lt_of_not_le (fun le => bool_absurd (Nat.ble_eq_true_of_le le) h)

theorem ble_of_lt {a b : Nat} (h : b < a) : Nat.ble a b = false :=
  false_of_not_true (fun yes => Nat.not_le_of_gt h (Nat.le_of_ble_eq_true yes))

theorem lt_succ_cases {i n : Nat} (h : i < n + 1) : i = n ∨ i < n := Nat.eq_or_lt_of_le (Nat.le_of_lt_succ h)

theorem le_rewrite {a b a' b' : Nat} (left : a = a') (right : b = b') (h : a' ≤ b') : a ≤ b :=
  Nat.le_trans (Nat.le_of_eq left) (Nat.le_trans h (Nat.le_of_eq right.symm))

theorem add_add (a b c d : Nat) : a + b + (c + d) = a + c + (b + d) :=
  (Nat.add_assoc a b (c + d)).trans ((congrArg (fun x => a + x) (Nat.add_left_comm b c d)).trans (Nat.add_assoc a c (b + d)).symm)

end Certify
