import Certify.Amplitudes.Points
import Certify.Amplitudes.Refutation
/- Solutions that need irrational numbers. The point is described by constraints of its own, which imply those of the system. -/
namespace Certify.Amplitudes

noncomputable def negated : List Term → List Term
  | [] => []
  | Term.plus c m :: rest => Term.minus c m :: negated rest
  | Term.minus c m :: rest => Term.plus c m :: negated rest

/-- `p` takes both signs at rational points within the bounds. Where those are linear, it has a real zero within them. -/
def ChangesSign (p : List Term) (bounds : List Constraint) : Prop :=
  (∃ x : Nat → Rational, Solves x (⟨Relation.isPositive, p⟩ :: bounds)) ∧ ∃ x : Nat → Rational, Solves x (⟨Relation.isPositive, negated p⟩ :: bounds)

def Implies (given system : List Constraint) : Prop := ∀ (R : Type) [OrderedRing R] (x : Nat → R), Solves x given → Solves x system

theorem value_negated {R : Type} [Ring R] (x : Nat → R) (p : List Term) : value x (negated p) = -(value x p) := by
  induction p with
  | nil => exact neg_zero.symm
  | cons t p ih =>
    cases t with
    | plus c m => exact (add_congr (neg_mul (number c : R) (monomial x m)) ih).trans (neg_add _ _).symm
    | minus c m => exact (add_congr (eq_neg ((add_congr rfl (neg_mul (number c : R) (monomial x m))).trans (add_neg _))) ih).trans (neg_add _ _).symm

/-- The ways in which a constraint can fail. -/
noncomputable def denials (p : List Term) : Relation → List Constraint
  | Relation.isZero => [⟨Relation.isPositive, negated p⟩, ⟨Relation.isPositive, p⟩]
  | Relation.isNonNegative => [⟨Relation.isPositive, negated p⟩]
  | Relation.isPositive => [⟨Relation.isNonNegative, negated p⟩]

theorem holds_of_denials {R : Type} [OrderedRing R] (x : Nat → R) (p : List Term) (relation : Relation) :
    (∀ c, Mem c (denials p relation) → ¬ Holds (value x c.polynomial) c.relation) → Holds (value x p) relation := by
  have below : OrderedRing.Positive (-(value x p)) → OrderedRing.Positive (value x (negated p)) := positive_of_eq (value_negated x p)
  cases relation with
  | isZero =>
    exact fun h => or_elim (OrderedRing.trichotomy (value x p)) (fun e => False.elim (h ⟨Relation.isPositive, p⟩ (Or.inr (Or.inl rfl)) e))
      (fun rest => or_elim rest (fun e => e) (fun e => False.elim (h ⟨Relation.isPositive, negated p⟩ (Or.inl rfl) (below e))))
  | isNonNegative =>
    exact fun h => or_elim (OrderedRing.trichotomy (value x p)) (fun e => Or.inl e)
      (fun rest => or_elim rest (fun e => Or.inr e) (fun e => False.elim (h ⟨Relation.isPositive, negated p⟩ (Or.inl rfl) (below e))))
  | isPositive =>
    exact fun h => or_elim (OrderedRing.trichotomy (value x p)) (fun e => e) (fun rest => False.elim (h ⟨Relation.isNonNegative, negated p⟩ (Or.inl rfl)
      (or_elim rest (fun e => Or.inr ((value_negated x p).trans ((neg_congr e).trans neg_zero))) (fun e => Or.inl (below e)))))

/-- A refutation with a single step. -/
structure Rebuttal where
  step : Step
  ending : Ending

noncomputable def checkRebuttal (facts : List Fact) (r : Rebuttal) : Bool := both (checkSteps [r.step] facts) (checkEnding (extend [r.step] facts) r.ending)

/-- Each way in which a constraint of the system can fail contradicts what is given, by one of that constraint's rebuttals. -/
noncomputable def checkImplies (given system : List Constraint) (rebuttals : List (List Rebuttal)) : Bool :=
  allBelow (fun i => all (fun denial => any (checkRebuttal (systemFacts (denial :: given))) (nth [] rebuttals i))
    (denials (nth (Constraint.mk Relation.isZero []) system i).polynomial (nth (Constraint.mk Relation.isZero []) system i).relation)) (length system)

theorem implies_of_check (given system : List Constraint) (rebuttals : List (List Rebuttal)) (h : checkImplies given system rebuttals = true) :
    Implies given system :=
  fun R _ x solves => forall_of_nth (p := fun c : Constraint => Holds (value x c.polynomial) c.relation) (Constraint.mk Relation.isZero []) (fun i within =>
    holds_of_denials x _ _ (fun denial member holds => Exists.elim (of_any (of_all (of_allBelow h i within) denial member)) (fun r found =>
      unsolvable (denial :: given) (contradictory_of_steps [r.step] _ (of_both found.2).1 (contradictory_of_ending _ r.ending (of_both found.2).2)) R x
        (forall_cons (p := fun c : Constraint => Holds (value x c.polynomial) c.relation) holds solves))))

end Certify.Amplitudes
