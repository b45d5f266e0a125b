import Certify.Logic
import Certify.Amplitudes.Rings
/- The integers, as differences of naturals, are an ordered ring. So the axioms are consistent. -/
namespace Certify.Amplitudes

def SameDifference (a b : Nat × Nat) : Prop := a.1 + b.2 = b.1 + a.2

def Integer : Type := Quot SameDifference

namespace Integer

def of (up down : Nat) : Integer := Quot.mk SameDifference (up, down)

theorem sound {a b c d : Nat} (h : a + d = c + b) : of a b = of c d := Quot.sound (r := SameDifference) (a := (a, b)) (b := (c, d)) h

theorem forall_of {p : Integer → Prop} (h : ∀ a b, p (of a b)) : ∀ z, p z :=
  @Quot.ind _ SameDifference p (fun pair => match pair with | (a, b) => h a b)

def lift {α : Type} (f : Nat → Nat → α) (respects : ∀ a b c d, a + d = c + b → f a b = f c d) (z : Integer) : α :=
  @Quot.lift _ SameDifference α (fun pair => f pair.1 pair.2) (fun p q h => respects p.1 p.2 q.1 q.2 h) z

/-- A commutative operation needs to respect the relation on one side only. -/
def liftCommutative (f : Nat → Nat → Nat → Nat → Integer) (comm : ∀ a b p q, f a b p q = f p q a b)
    (respects : ∀ p q a b c d, a + d = c + b → f p q a b = f p q c d) (y z : Integer) : Integer :=
  lift (fun p q => lift (f p q) (respects p q) z)
    (fun a b c d h => forall_of (p := fun w => lift (f a b) (respects a b) w = lift (f c d) (respects c d) w)
      (fun p q => (comm a b p q).trans ((respects p q a b c d h).trans (comm p q c d))) z) y

theorem plus_congr {a b c d : Nat} (left : a = c) (right : b = d) : a + b = c + d := congr2 (fun x y : Nat => x + y) left right

theorem sum_comm (a b p q : Nat) : of (a + p) (b + q) = of (p + a) (q + b) := congr2 of (Nat.add_comm a p) (Nat.add_comm b q)

def sum : Integer → Integer → Integer := liftCommutative (fun a b p q => of (a + p) (b + q)) sum_comm
  (fun p q a b c d h => sound ((add_add p a q d).trans ((plus_congr rfl h).trans (add_add p q c b))))

theorem times_comm (a b p q : Nat) : of (a * p + b * q) (a * q + b * p) = of (p * a + q * b) (p * b + q * a) :=
  congr2 of (plus_congr (Nat.mul_comm a p) (Nat.mul_comm b q)) ((Nat.add_comm _ _).trans (plus_congr (Nat.mul_comm b p) (Nat.mul_comm a q)))

theorem gather (p q a b c d : Nat) : p * a + q * b + (p * c + q * d) = p * (a + c) + q * (b + d) :=
  (add_add _ _ _ _).trans (plus_congr (Nat.mul_add p a c) (Nat.mul_add q b d)).symm

def times : Integer → Integer → Integer := liftCommutative (fun a b p q => of (a * p + b * q) (a * q + b * p)) times_comm
  (fun p q a b c d h => sound ((gather p q a b d c).trans ((congr2 (fun x y : Nat => p * x + q * y) h
    ((Nat.add_comm b c).trans (h.symm.trans (Nat.add_comm a d)))).trans (gather p q c d b a).symm)))

def opposite : Integer → Integer :=
  lift (fun a b => of b a) (fun a b c d h => sound ((Nat.add_comm b c).trans (h.symm.trans (Nat.add_comm a d))))

theorem regroup (a b c d e f : Nat) : (a * c + b * d) * e + (a * d + b * c) * f = a * (c * e + d * f) + b * (c * f + d * e) :=
  have spread : ∀ x y z : Nat, (a * x + b * y) * z = a * (x * z) + b * (y * z) :=
    fun x y z => (Nat.add_mul _ _ z).trans (plus_congr (Nat.mul_assoc a x z) (Nat.mul_assoc b y z))
  (plus_congr (spread c d e) (spread d c f)).trans ((gather a b _ _ _ _).trans (plus_congr rfl (congrArg (fun x : Nat => b * x) (Nat.add_comm _ _))))

theorem lt_of_same {a b c d : Nat} (h : a + d = c + b) (less : b < a) : d < c :=
  Nat.lt_of_not_le (fun le => Nat.not_le_of_gt (Nat.add_lt_add_right less d)
    (le_rewrite h (Nat.add_comm b d) (Nat.add_le_add_right le b)))

def IsPositive : Integer → Prop := lift (fun a b => b < a) (fun _ _ _ _ h => propext ⟨lt_of_same h, lt_of_same h.symm⟩)

theorem forall_positive {p : Integer → Prop} (h : ∀ n, p (of (n + 1) 0)) : ∀ z, IsPositive z → p z :=
  forall_of (p := fun z => IsPositive z → p z) (fun a b less =>
    have gap : a - (b + 1) + 1 + b = a + 0 :=
      (Nat.add_right_comm _ 1 b).trans ((Nat.add_assoc _ b 1).trans (Nat.sub_add_cancel (show b + 1 ≤ a from less)))
    Eq.subst (motive := p) (sound gap) (h (a - (b + 1))))

theorem signs (a b : Nat) : b < a ∨ of a b = of 0 0 ∨ a < b :=
  or_elim (Nat.lt_or_ge b a) Or.inl (fun le => Or.inr (or_elim (Nat.eq_or_lt_of_le le)
    (fun same : a = b => Or.inl (sound (a := a) (b := b) (c := 0) (d := 0) (same.trans (Nat.zero_add b).symm))) Or.inr))

theorem times_positive (m n : Nat) : IsPositive (times (of (m + 1) 0) (of (n + 1) 0)) :=
  have nothing : (m + 1) * 0 + 0 * (n + 1) = 0 := plus_congr (Nat.mul_zero (m + 1)) (Nat.zero_mul (n + 1))
  Nat.lt_of_le_of_lt (Nat.le_of_eq nothing) (Nat.mul_pos (Nat.zero_lt_succ m) (Nat.zero_lt_succ n))

theorem laws₂ {p : Integer → Integer → Prop} (h : ∀ a b c d, p (of a b) (of c d)) : ∀ y z, p y z :=
  forall_of (p := fun y => ∀ z, p y z) (fun a b => forall_of (h a b))

theorem laws₃ {p : Integer → Integer → Integer → Prop} (h : ∀ a b c d e f, p (of a b) (of c d) (of e f)) : ∀ x y z, p x y z :=
  forall_of (p := fun x => ∀ y z, p x y z) (fun a b => laws₂ (h a b))

end Integer

instance integerOrderedRing : OrderedRing Integer where
  add := Integer.sum
  mul := Integer.times
  neg := Integer.opposite
  zero := Integer.of 0 0
  one := Integer.of 1 0
  add_assoc := Integer.laws₃ (fun a b c d e f => congr2 Integer.of (Nat.add_assoc a c e) (Nat.add_assoc b d f))
  add_comm := Integer.laws₂ Integer.sum_comm
  zero_add := Integer.forall_of (fun a b => congr2 Integer.of (Nat.zero_add a) (Nat.zero_add b))
  add_neg := Integer.forall_of (fun a b => Integer.sound (a := a + b) (b := b + a) (c := 0) (d := 0) ((Nat.add_comm a b).trans (Nat.zero_add _).symm))
  mul_assoc := Integer.laws₃ (fun a b c d e f => congr2 Integer.of (Integer.regroup a b c d e f) (Integer.regroup a b c d f e))
  mul_comm := Integer.laws₂ Integer.times_comm
  one_mul := Integer.forall_of (fun a b => congr2 Integer.of
    (Integer.plus_congr (Nat.one_mul a) (Nat.zero_mul b)) (Integer.plus_congr (Nat.one_mul b) (Nat.zero_mul a)))
  mul_add := Integer.laws₃ (fun a b c d e f => congr2 Integer.of (Integer.gather a b c d e f).symm (Integer.gather a b d c f e).symm)
  Positive := Integer.IsPositive
  one_positive := Nat.zero_lt_succ 0
  zero_not_positive := Nat.lt_irrefl 0
  add_positive := Integer.laws₂ (fun a b c d (left : b < a) (right : d < c) =>
    Nat.lt_trans (Nat.add_lt_add_right left d) (Nat.add_lt_add_left right a))
  mul_positive := fun y z left right => Integer.forall_positive (p := fun w => Integer.IsPositive (Integer.times w z))
    (fun m => Integer.forall_positive (p := fun w => Integer.IsPositive (Integer.times (Integer.of (m + 1) 0) w)) (Integer.times_positive m) z right) y left
  trichotomy := Integer.forall_of Integer.signs

end Certify.Amplitudes
