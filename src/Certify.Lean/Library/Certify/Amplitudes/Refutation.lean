import Certify.Amplitudes.Polynomial
/- Nullstellensatz and Positivstellensatz certificates. A reference to a fact of the wrong kind stands for 0 or 1, which
is harmless, so references need no check. -/
namespace Certify.Amplitudes

structure Fact where
  relation : Relation
  poly : Poly

/-- A multiple of a fact that is an equation. Facts are counted from the latest step back, then through the hypotheses. -/
structure Multiple where
  premise : Nat
  multiplier : List Term

/-- `scale * result` is the sum of the multiples, so `result` is zero. -/
structure Step where
  scale : Nat
  result : List Term
  multiples : List Multiple

/-- `weight * root²` times some facts. -/
structure Square where
  weight : Nat
  root : List Term
  factors : List Nat

/-- `scale` times the latest fact, which is zero, equals `margin` times some strict inequalities, plus the squares. -/
structure Ending where
  scale : Nat
  margin : Nat
  factors : List Nat
  squares : List Square

noncomputable def factAt (facts : List Fact) (i : Nat) : Fact := nth (Fact.mk Relation.isZero Poly.nil) facts i

noncomputable def Fact.vanishing (f : Fact) : Poly := @Relation.rec (fun _ => Poly) f.poly Poly.nil Poly.nil f.relation

noncomputable def Fact.strict (f : Fact) : Poly := @Relation.rec (fun _ => Poly) (Poly.constant 1) (Poly.constant 1) f.poly f.relation

noncomputable def sumOver {α : Type} (f : α → Poly) (l : List α) : Poly :=
  @List.rec α (fun _ => Poly) Poly.nil (fun a _ rest => Poly.add (f a) rest) l

noncomputable def productOver (f : Nat → Poly) (start : Poly) (l : List Nat) : Poly :=
  @List.rec Nat (fun _ => Poly) start (fun a _ rest => Poly.mul (f a) rest) l

noncomputable def combination (facts : List Fact) (multiples : List Multiple) : Poly :=
  sumOver (fun m : Multiple => Poly.mul (Poly.ofTerms m.multiplier) (Fact.vanishing (factAt facts m.premise))) multiples

noncomputable def Square.poly (facts : List Fact) (s : Square) : Poly :=
  productOver (fun i => (factAt facts i).poly)
    (Poly.mul (Poly.constant s.weight) (Poly.mul (Poly.ofTerms s.root) (Poly.ofTerms s.root))) s.factors

noncomputable def Step.fact (s : Step) : Fact := Fact.mk Relation.isZero (Poly.ofTerms s.result)

noncomputable def checkStep (facts : List Fact) (s : Step) : Bool :=
  both (Nat.ble 1 s.scale) (Poly.same (Poly.mul (Poly.constant s.scale) (Poly.ofTerms s.result)) (combination facts s.multiples))

noncomputable def checkEnding (facts : List Fact) (e : Ending) : Bool :=
  both (Nat.ble 1 e.margin) (Poly.same
    (Poly.add (productOver (fun i => Fact.strict (factAt facts i)) (Poly.constant e.margin) e.factors) (sumOver (Square.poly facts) e.squares))
    (Poly.mul (Poly.constant e.scale) (Fact.vanishing (factAt facts 0))))

def Meets {R : Type} [OrderedRing R] (x : Nat → R) (facts : List Fact) : Prop := ∀ f, Mem f facts → Holds (eval x f.poly) f.relation

/-- No point of any ordered ring meets all the facts. -/
def Contradictory (facts : List Fact) : Prop := ∀ (R : Type) [OrderedRing R] (x : Nat → R), ¬ Meets x facts

section
variable {R : Type} [OrderedRing R]

theorem factAt_holds {x : Nat → R} {facts : List Fact} (meets : Meets x facts) (i : Nat) :
    Holds (eval x (factAt facts i).poly) (factAt facts i).relation :=
  forall_nth (p := fun f : Fact => Holds (eval x f.poly) f.relation) (fallback := Fact.mk Relation.isZero Poly.nil) (Eq.refl (0 : R)) meets i

theorem fact_signs (x : Nat → R) (f : Fact) : Holds (eval x f.poly) f.relation →
    eval x (Fact.vanishing f) = 0 ∧ NonNegative (eval x f.poly) ∧ OrderedRing.Positive (eval x (Fact.strict f)) := by
  have unit : OrderedRing.Positive (eval x (Poly.constant 1)) := positive_of_eq (eval_constant x 1) (number_positive 0)
  cases f with
  | mk relation poly =>
    cases relation with
    | isZero => exact fun h => ⟨h, Or.inr h, unit⟩
    | isNonNegative => exact fun h => ⟨rfl, h, unit⟩
    | isPositive => exact fun h => ⟨rfl, Or.inl h, h⟩

theorem sumOver_keeps {α : Type} (x : Nat → R) (p : R → Prop) (start : p 0) (keeps : ∀ a b, p a → p b → p (a + b))
    (f : α → Poly) (each : ∀ a, p (eval x (f a))) (l : List α) : p (eval x (sumOver f l)) := by
  induction l with
  | nil => exact start
  | cons a l ih => exact Eq.subst (motive := p) (eval_add x (f a) (sumOver f l)).symm (keeps _ _ (each a) ih)

theorem productOver_keeps (x : Nat → R) (p : R → Prop) (keeps : ∀ a b, p a → p b → p (a * b))
    (f : Nat → Poly) (each : ∀ a, p (eval x (f a))) (start : Poly) (first : p (eval x start)) (l : List Nat) :
    p (eval x (productOver f start l)) := by
  induction l with
  | nil => exact first
  | cons a l ih => exact Eq.subst (motive := p) (eval_mul x (f a) (productOver f start l)).symm (keeps _ _ (each a) ih)

theorem multiple_vanishes {x : Nat → R} {facts : List Fact} (meets : Meets x facts) (p : Poly) (i : Nat) :
    eval x (Poly.mul p (Fact.vanishing (factAt facts i))) = 0 :=
  (eval_mul x _ _).trans (mul_vanishing _ (fact_signs x _ (factAt_holds meets i)).1)

theorem step_sound {x : Nat → R} {facts : List Fact} (meets : Meets x facts) {s : Step} (h : checkStep facts s = true) :
    eval x (Poly.ofTerms s.result) = 0 :=
  have total : eval x (combination facts s.multiples) = 0 :=
    sumOver_keeps x (fun a => a = 0) rfl (fun _ _ left right => (add_congr left right).trans (zero_add 0)) _
      (fun m : Multiple => multiple_vanishes meets (Poly.ofTerms m.multiplier) m.premise) s.multiples
  cancel_positive (positive_of_eq (eval_constant x s.scale) (positive_of_ble (of_both h).1))
    ((eval_mul x _ _).symm.trans ((eval_same x (of_both h).2).trans total))

theorem square_sound {x : Nat → R} {facts : List Fact} (meets : Meets x facts) (s : Square) : NonNegative (eval x (Square.poly facts s)) :=
  productOver_keeps x NonNegative (fun _ _ => nonNegative_mul) (fun i => (factAt facts i).poly)
    (fun i => (fact_signs x _ (factAt_holds meets i)).2.1) _
    (nonNegative_of_eq ((eval_mul x _ _).trans (mul_congr (eval_constant x s.weight) (eval_mul x (Poly.ofTerms s.root) (Poly.ofTerms s.root))))
      (nonNegative_mul (number_nonNegative s.weight) (square_nonNegative _))) s.factors

theorem ending_sound {x : Nat → R} {facts : List Fact} (meets : Meets x facts) {e : Ending} (h : checkEnding facts e = true) : False :=
  have first := productOver_keeps x OrderedRing.Positive OrderedRing.mul_positive (fun i => Fact.strict (factAt facts i))
    (fun i => (fact_signs x _ (factAt_holds meets i)).2.2) (Poly.constant e.margin)
    (positive_of_eq (eval_constant x e.margin) (positive_of_ble (of_both h).1)) e.factors
  have rest := sumOver_keeps x NonNegative (Or.inr rfl) (fun _ _ => nonNegative_add) (Square.poly facts) (square_sound meets) e.squares
  positive_ne_zero (positive_add first rest) ((eval_add x _ _).symm.trans ((eval_same x (of_both h).2).trans (multiple_vanishes meets _ 0)))

end

theorem contradictory_of_ending (facts : List Fact) (e : Ending) (h : checkEnding facts e = true) : Contradictory facts :=
  fun _ _ _ meets => ending_sound meets h

noncomputable def extend (steps : List Step) : List Fact → List Fact :=
  @List.rec Step (fun _ => List Fact → List Fact) (fun facts => facts) (fun s _ rest facts => rest (Step.fact s :: facts)) steps

noncomputable def checkSteps (steps : List Step) : List Fact → Bool :=
  @List.rec Step (fun _ => List Fact → Bool) (fun _ => true) (fun s _ rest facts => both (checkStep facts s) (rest (Step.fact s :: facts))) steps

theorem contradictory_of_steps (steps : List Step) :
    ∀ facts, checkSteps steps facts = true → Contradictory (extend steps facts) → Contradictory facts := by
  induction steps with
  | nil => exact fun _ _ later => later
  | cons s steps ih =>
    intro facts h later
    have parts : checkStep facts s = true ∧ checkSteps steps (Step.fact s :: facts) = true := of_both h
    exact fun R _ x meets => ih (Step.fact s :: facts) parts.2 later R x
      (forall_cons (p := fun f : Fact => Holds (eval x f.poly) f.relation) (b := Step.fact s) (step_sound meets parts.1) meets)

/-- The facts that a system states. -/
noncomputable def systemFacts (system : List Constraint) : List Fact :=
  map (fun c : Constraint => Fact.mk c.relation (Poly.ofTerms c.polynomial)) system

theorem unsolvable (system : List Constraint) (h : Contradictory (systemFacts system)) :
    ∀ (R : Type) [OrderedRing R] (x : Nat → R), ¬ Solves x system :=
  fun R _ x solves => h R x (forall_map (p := fun f : Fact => Holds (eval x f.poly) f.relation)
    (fun c m => Eq.subst (motive := fun a : R => Holds a c.relation) (eval_ofTerms x c.polynomial).symm (solves c m)))

end Certify.Amplitudes
