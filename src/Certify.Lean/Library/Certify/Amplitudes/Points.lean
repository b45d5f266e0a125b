import Certify.Amplitudes.Rationals
/- Checks that a rational point solves a system. -/
namespace Certify.Amplitudes

/-- An integer, held as a constant polynomial, over a power of the point's denominator. -/
structure Scaled where
  top : Poly
  bottom : Nat

noncomputable def monomialAt (point : List (List Term)) (denominator : Nat) (m : List Nat) : Scaled :=
  @List.rec Nat (fun _ => Scaled) ⟨Poly.constant 1, 1⟩
    (fun v _ rest => ⟨Poly.mul (Poly.ofTerms (nth [] point v)) rest.top, Nat.mul denominator rest.bottom⟩) m

noncomputable def Scaled.addMultiple (up down : Nat) (a b : Scaled) : Scaled :=
  ⟨Poly.add (Poly.mul (Poly.constant b.bottom) (Poly.scale [] up down a.top)) (Poly.mul (Poly.constant a.bottom) b.top), Nat.mul a.bottom b.bottom⟩

noncomputable def polyAt (point : List (List Term)) (denominator : Nat) (p : Poly) : Scaled :=
  @Poly.rec (fun _ => Scaled) ⟨Poly.nil, 1⟩ (fun m a b _ rest => Scaled.addMultiple a b (monomialAt point denominator m) rest) p

noncomputable def checkSign (p : Poly) (relation : Relation) : Bool :=
  @Relation.rec (fun _ => Bool) (Poly.isNil p) (Poly.isPositive p || Poly.isNil p) (Poly.isPositive p) relation

noncomputable def checkPoint (system : List Constraint) (point : List (List Term)) (denominator : Nat) : Bool :=
  both (Nat.ble 1 denominator) (all (fun c : Constraint => checkSign (polyAt point denominator (Poly.ofTerms c.polynomial)).top c.relation) system)

section
variable {R : Type} [OrderedRing R]

def Denotes (a : Scaled) (r : R) : Prop := ∃ c : R, OrderedRing.Positive c ∧ c * number a.bottom = 1 ∧ r = c * eval (fun _ => (0 : R)) a.top

noncomputable def pointAt (point : List (List Term)) (u : R) (v : Nat) : R := u * eval (fun _ => (0 : R)) (Poly.ofTerms (nth [] point v))

theorem denotes_whole (p : Poly) : Denotes ⟨p, 1⟩ (eval (fun _ => (0 : R)) p) := ⟨1, OrderedRing.one_positive, (one_mul _).trans number_one, (one_mul _).symm⟩

theorem inverse_mul {c d : R} {m n : Nat} (left : c * number m = 1) (right : d * number n = 1) : c * d * number (Nat.mul m n) = 1 :=
  (mul_congr rfl (number_mul m n)).trans ((mul_swap _ _ _ _).trans ((mul_congr left right).trans (one_mul 1)))

theorem denotes_monomial (point : List (List Term)) {denominator : Nat} {u : R} (positive : OrderedRing.Positive u) (unit : u * number denominator = 1)
    (m : List Nat) : Denotes (monomialAt point denominator m) (monomial (pointAt point u) m) := by
  induction m with
  | nil => exact Eq.subst (motive := fun r : R => Denotes ⟨Poly.constant 1, 1⟩ r) ((eval_constant _ 1).trans number_one) (denotes_whole _)
  | cons v m ih =>
    exact Exists.elim ih (fun c h => ⟨u * c, OrderedRing.mul_positive _ _ positive h.1, inverse_mul unit h.2.1,
      (mul_congr (Eq.refl (pointAt point u v)) h.2.2).trans ((mul_swap _ _ _ _).trans (mul_congr rfl (eval_mul _ _ _).symm))⟩)

theorem denotes_addMultiple (up down : Nat) {a b : Scaled} {r s : R} (left : Denotes a r) (right : Denotes b s) :
    Denotes (Scaled.addMultiple up down a b) (signed up down * r + s) :=
  have spread : ∀ (c d : R) (n : Nat) (p : Poly), d * number n = 1 → c * d * eval (fun _ => (0 : R)) (Poly.mul (Poly.constant n) p) = c * eval (fun _ => (0 : R)) p :=
    fun c d n p unit => (mul_congr rfl ((eval_mul _ _ p).trans (mul_congr (eval_constant _ n) rfl))).trans
      ((Ring.mul_assoc c d _).trans (mul_congr rfl ((Ring.mul_assoc d _ _).symm.trans ((mul_congr unit rfl).trans (one_mul _)))))
  Exists.elim left (fun c l => Exists.elim right (fun d k =>
    have first := (spread c d b.bottom (Poly.scale [] up down a.top) k.2.1).trans
      ((mul_congr rfl (eval_scale _ [] up down a.top)).trans ((mul_left_comm _ _ _).trans (mul_congr (mul_one (signed up down : R)) l.2.2.symm)))
    have second := (mul_congr (Ring.mul_comm c d) rfl).trans ((spread d c a.bottom b.top l.2.1).trans k.2.2.symm)
    ⟨c * d, OrderedRing.mul_positive _ _ l.1 k.1, inverse_mul l.2.1 k.2.1,
      (add_congr first second).symm.trans ((Ring.mul_add _ _ _).symm.trans (mul_congr rfl (eval_add _ _ _).symm))⟩))

theorem denotes_poly (point : List (List Term)) {denominator : Nat} {u : R} (positive : OrderedRing.Positive u) (unit : u * number denominator = 1)
    (p : Poly) : Denotes (polyAt point denominator p) (eval (pointAt point u) p) := by
  induction p with
  | nil => exact denotes_whole Poly.nil
  | cons m a b p ih => exact denotes_addMultiple a b (denotes_monomial point positive unit m) ih

theorem holds_of_sign {a : Scaled} {r : R} (denotes : Denotes a r) (relation : Relation) : checkSign a.top relation = true → Holds r relation := by
  apply Exists.elim denotes
  intro c k
  have vanishes : Poly.isNil a.top = true → r = 0 := fun h => k.2.2.trans (mul_vanishing c (eval_isNil _ h))
  have positive : Poly.isPositive a.top = true → OrderedRing.Positive r :=
    fun h => positive_of_eq k.2.2 (OrderedRing.mul_positive _ _ k.1 (eval_isPositive _ h))
  cases relation with
  | isZero => exact vanishes
  | isNonNegative => exact fun h => or_elim (or_cases h) (fun e => Or.inl (positive e)) (fun e => Or.inr (vanishes e))
  | isPositive => exact positive

end

theorem solvable (system : List Constraint) (point : List (List Term)) (denominator : Nat) (h : checkPoint system point denominator = true) :
    ∃ x : Nat → Rational, Solves x system :=
  Exists.elim (Fraction.exists_inverse (R := Integer) denominator (of_both h).1) (fun u inverse => ⟨pointAt point u, fun c member =>
    Eq.subst (motive := fun r : Rational => Holds r c.relation) (eval_ofTerms _ c.polynomial)
      (holds_of_sign (denotes_poly point inverse.1 inverse.2 _) c.relation (of_all (of_both h).2 c member))⟩)

end Certify.Amplitudes
