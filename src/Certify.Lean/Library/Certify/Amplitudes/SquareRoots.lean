import Certify.Amplitudes.Arithmetic
import Certify.Amplitudes.Rationals
/-! Some ordered field has the square roots of any list of numbers. They are adjoined to the rationals one by one. -/
namespace Certify.Amplitudes

/-- `whole + root * √(m + 1)`. -/
@[ext] private structure Surd (R : Type) (m : Nat) where
  (whole root : R)

private def IsField (R : Type) [Ring R] : Prop := ∀ a : R, a ≠ 0 → ∃ b, b * a = 1

namespace Surd
variable {R : Type} [OrderedRing R] {m : Nat}

private instance : Add (Surd R m) := ⟨fun y z => ⟨y.whole + z.whole, y.root + z.root⟩⟩
private instance : Neg (Surd R m) := ⟨fun z => ⟨-z.whole, -z.root⟩⟩

private instance : Mul (Surd R m) :=
  ⟨fun y z => ⟨y.whole * z.whole + (number m + 1) * (y.root * z.root), y.whole * z.root + y.root * z.whole⟩⟩

private theorem operations (y z : Surd R m) :
    y + z = ⟨y.whole + z.whole, y.root + z.root⟩ ∧ -z = ⟨-z.whole, -z.root⟩ ∧
      y * z = ⟨y.whole * z.whole + (number m + 1) * (y.root * z.root), y.whole * z.root + y.root * z.whole⟩ :=
  ⟨rfl, rfl, rfl⟩

private instance : Ring (Surd R m) where
  zero := ⟨0, 0⟩
  one := ⟨1, 0⟩
  add_assoc _ _ _ := Surd.ext (Ring.add_assoc ..) (Ring.add_assoc ..)
  add_comm _ _ := Surd.ext (Ring.add_comm ..) (Ring.add_comm ..)
  zero_add _ := Surd.ext (zero_add _) (zero_add _)
  add_neg _ := Surd.ext (add_neg _) (add_neg _)
  mul_assoc _ _ _ := by simp only [operations, mk.injEq]; grind only
  mul_comm _ _ := by simp only [operations, mk.injEq]; grind only
  one_mul _ := by simp [operations]
  mul_add _ _ _ := by simp only [operations, mk.injEq]; grind only

private theorem number_eq (n : Nat) : (number n : Surd R m) = ⟨number n, 0⟩ := by
  induction n with
  | zero => rfl
  | succ n ih => rw [number, ih]; exact Surd.ext rfl (zero_add 0)

/-- The product with the conjugate. -/
private def norm (z : Surd R m) : R := z.whole * z.whole + -((number m + 1) * (z.root * z.root))

private theorem conjugate_mul (c : R) (z : Surd R m) : ⟨c * z.whole, -(c * z.root)⟩ * z = ⟨c * z.norm, 0⟩ := by
  simp only [operations, norm, mk.injEq]; grind only

private theorem norm_ne_zero (field : IsField R) (irrational : ∀ q : R, q * q ≠ number m + 1) {z : Surd R m}
    (h : z ≠ 0) : z.norm ≠ 0 := fun zero => by
  rw [norm] at zero
  by_cases root : z.root = 0
  · exact positive_ne_zero (square_positive fun whole => h (Surd.ext whole root)) (by simpa [root] using zero)
  · have ⟨b, inverse⟩ := field _ root
    exact irrational (b * z.whole) (by grobner)

/-- Plainly positive: no part is negative, and one is not zero. -/
private def Plain (z : Surd R m) : Prop := NonNegative z.whole ∧ NonNegative z.root ∧ Positive (z.whole + z.root)

private theorem plain_whole {a : R} (h : Positive a) : Plain (⟨a, 0⟩ : Surd R m) := ⟨.inl h, .inr rfl, by simpa⟩

private theorem plain_root {a b : R} (ha : NonNegative a) (hb : Positive b) : Plain (⟨a, b⟩ : Surd R m) :=
  ⟨ha, .inl hb, Ring.add_comm b a ▸ positive_add hb ha⟩

private theorem Plain.add {y z : Surd R m} (hy : Plain y) (hz : Plain z) : Plain (y + z) :=
  ⟨hy.1.add hz.1, hy.2.1.add hz.2.1,
    Eq.subst (by simp only [operations]; grobner) (OrderedRing.add_positive _ _ hy.2.2 hz.2.2)⟩

private theorem Plain.mul {y z : Surd R m} (hy : Plain y) (hz : Plain z) : Plain (y * z) :=
  have roots := hy.2.1.mul hz.2.1
  ⟨(hy.1.mul hz.1).add ((number_nonNegative (m + 1)).mul roots), (hy.1.mul hz.2.1).add (hy.2.1.mul hz.1),
    Eq.subst (by simp only [operations]; grobner)
      (positive_add (OrderedRing.mul_positive _ _ hy.2.2 hz.2.2) ((number_nonNegative m).mul roots))⟩

private def IsPositive (z : Surd R m) : Prop := ∃ c, Plain c ∧ Plain (c * z)

private theorem Plain.isPositive {z : Surd R m} (h : Plain z) : IsPositive z := ⟨z, h, h.mul h⟩

/-- With parts of opposite signs, the norm has the sign. -/
private theorem signed {z : Surd R m} (whole : NonNegative z.whole) (h : z.norm ≠ 0) :
    IsPositive z ∨ IsPositive (-z) := by
  obtain above | zero | below := trichotomy z.root
  · exact .inl (plain_root whole above).isPositive
  · refine .inl (Plain.isPositive ⟨whole, .inr zero, ?_⟩)
    exact positive_add (whole.resolve_right fun none => h (by simp [norm, none, zero])) (.inr zero)
  have product : ⟨z.whole, -z.root⟩ * z = ⟨z.norm, 0⟩ := by simpa using conjugate_mul 1 z
  refine ((trichotomy z.norm).imp_right (·.resolve_left h)).imp ?_ ?_
  all_goals refine fun sign => ⟨_, plain_root whole below, ?_⟩
  · exact product ▸ plain_whole sign
  · rw [Ring.mul_comm, neg_mul, Ring.mul_comm, product]
    exact ⟨.inl sign, .inr neg_zero, positive_add sign (.inr neg_zero)⟩

@[reducible] private def ordered (anisotropic : ∀ z : Surd R m, z ≠ 0 → z.norm ≠ 0) : OrderedRing (Surd R m) where
  Positive := IsPositive
  one_positive := (plain_whole OrderedRing.one_positive).isPositive
  zero_not_positive := fun ⟨c, _, h⟩ => positive_ne_zero ((mul_zero c).subst h).2.2 (zero_add 0)
  add_positive _ _ := fun ⟨c, hc, hy⟩ ⟨d, hd, hz⟩ =>
    ⟨c * d, hc.mul hd, Eq.subst (by grobner) ((hd.mul hy).add (hc.mul hz))⟩
  mul_positive _ _ := fun ⟨c, hc, hy⟩ ⟨d, hd, hz⟩ => ⟨c * d, hc.mul hd, Eq.subst (by grobner) (hy.mul hz)⟩
  trichotomy z := by
    by_cases zero : z = 0
    · exact .inr (.inl zero)
    refine Or.imp_right .inr ?_
    obtain whole | below := or_assoc.2 (trichotomy z.whole)
    · exact signed whole (anisotropic z zero)
    · simpa using (signed (z := -z) (.inl below) (anisotropic _ (by grobner))).symm

end Surd

private theorem exists_field (radicands : List Nat) :
    ∃ (R : Type) (_ : OrderedRing R), IsField R ∧ ∀ r ∈ radicands, ∃ a : R, a * a = number r := by
  induction radicands with
  | nil => exact ⟨Rat, inferInstance, fun a h => ⟨a⁻¹, Rat.inv_mul_cancel a h⟩, nofun⟩
  | cons r rest ih =>
    obtain ⟨R, _, field, roots⟩ := ih
    by_cases old : ∃ a : R, a * a = number r
    · exact ⟨R, _, field, List.forall_mem_cons.2 ⟨old, roots⟩⟩
    obtain _ | m := r
    · exact absurd ⟨0, mul_zero 0⟩ old
    have anisotropic (z : Surd R m) := Surd.norm_ne_zero (z := z) field (not_exists.1 old)
    refine ⟨Surd R m, Surd.ordered anisotropic, fun z h => ?_, List.forall_mem_cons.2 ⟨⟨⟨0, 1⟩, ?_⟩, fun r h => ?_⟩⟩
    · have ⟨b, inverse⟩ := field _ (anisotropic z h)
      exact ⟨_, (Surd.conjugate_mul b z).trans (Surd.ext inverse rfl)⟩
    · exact .trans (by simp [Surd.operations]) (Surd.number_eq _).symm
    · have ⟨a, square⟩ := roots r h
      exact ⟨⟨a, 0⟩, .trans (by simp [Surd.operations, square]) (Surd.number_eq _).symm⟩

/-- Some ordered ring has the square roots of the radicands, and an inverse of the denominator. -/
theorem exists_roots (radicands : List Nat) {denominator : Nat} (positive : 0 < denominator) :
    ∃ (R : Type) (_ : OrderedRing R) (root : Nat → R) (u : R),
      (∀ r ∈ radicands, root r * root r = number r) ∧ u * number denominator = 1 := by
  have ⟨R, _, field, roots⟩ := exists_field radicands
  have ⟨u, inverse⟩ := field _ (positive_ne_zero (number_positive positive))
  have : Nonempty R := ⟨0⟩
  exact ⟨R, _, fun r => Classical.epsilon fun a => a * a = number r, u,
    fun r member => Classical.epsilon_spec (roots r member), inverse⟩

end Certify.Amplitudes
