import Certify.Amplitudes.Polynomial
/-! Nullstellensatz and Positivstellensatz certificates. A reference to a fact of the wrong kind stands for 0 or 1,
which is harmless, so references need no check. -/
namespace Certify.Amplitudes

structure Fact where
  relation : Relation
  poly : Poly

/-- A multiple of an equation. Facts are counted from the latest step back, then through the hypotheses. -/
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
  (scale margin : Nat)
  factors : List Nat
  squares : List Square

noncomputable def factAt (facts : List Fact) (i : Nat) : Fact := nth ⟨.isZero, .nil⟩ facts i

noncomputable def Fact.vanishing (f : Fact) : Poly := f.relation.rec f.poly .nil .nil

noncomputable def Fact.strict (f : Fact) : Poly := f.relation.rec (.constant 1) (.constant 1) f.poly

noncomputable def sumOver {α : Type} (f : α → Poly) (l : List α) : Poly := l.rec .nil fun a _ rest => (f a).add rest

noncomputable def productOver (f : Nat → Poly) (start : Poly) (l : List Nat) : Poly :=
  l.rec start fun a _ rest => (f a).mul rest

noncomputable def Square.poly (facts : List Fact) (s : Square) : Poly :=
  productOver (factAt facts · |>.poly) (.mul (.constant s.weight) (.mul (.ofTerms s.root) (.ofTerms s.root))) s.factors

noncomputable def Step.fact (s : Step) : Fact := ⟨.isZero, .ofTerms s.result⟩

noncomputable def checkStep (facts : List Fact) (s : Step) : Bool :=
  0 < s.scale && Poly.same (.mul (.constant s.scale) (.ofTerms s.result))
    (sumOver (fun m => .mul (.ofTerms m.multiplier) (factAt facts m.premise).vanishing) s.multiples)

noncomputable def checkEnding (facts : List Fact) (e : Ending) : Bool :=
  0 < e.margin && Poly.same
    (.add (productOver (factAt facts · |>.strict) (.constant e.margin) e.factors) (sumOver (·.poly facts) e.squares))
    (.mul (.constant e.scale) (factAt facts 0).vanishing)

/-- The facts after the steps. -/
noncomputable def extend (steps : List Step) : List Fact → List Fact :=
  steps.rec (fun facts => facts) fun s _ rest facts => rest (s.fact :: facts)

noncomputable def checkSteps (steps : List Step) : List Fact → Bool :=
  steps.rec (fun _ => true) fun s _ rest facts => (checkStep facts s).and' (rest (s.fact :: facts))

noncomputable def systemFacts (system : List Constraint) : List Fact :=
  system.map fun c => ⟨c.relation, .ofTerms c.polynomial⟩

variable {R : Type} [OrderedRing R] {x : Nat → R}

def Meets (x : Nat → R) (facts : List Fact) : Prop := ∀ f ∈ facts, Holds (eval x f.poly) f.relation

/-- No point of any ordered ring meets all the facts. -/
def Contradictory (facts : List Fact) : Prop := ∀ (R : Type) [OrderedRing R] (x : Nat → R), ¬ Meets x facts

private theorem Meets.signs {facts : List Fact} (meets : Meets x facts) (i : Nat) :
    eval x (factAt facts i).vanishing = 0 ∧ NonNegative (eval x (factAt facts i).poly) ∧
      Positive (eval x (factAt facts i).strict) := by
  have unit : Positive (eval x (.constant 1)) := eval_constant x 1 ▸ number_positive Nat.one_pos
  have holds : Holds (eval x (factAt facts i).poly) (factAt facts i).relation :=
    forall_nth (p := fun f : Fact => Holds (eval x f.poly) f.relation) (by rfl) meets i
  match factAt facts i, holds with
  | ⟨.isZero, _⟩, h => exact ⟨h, .inr h, unit⟩
  | ⟨.isNonNegative, _⟩, h => exact ⟨rfl, h, unit⟩
  | ⟨.isPositive, _⟩, h => exact ⟨rfl, .inl h, h⟩

private theorem sumOver_keeps {α : Type} (P : R → Prop) (zero : P 0) (add : ∀ a b, P a → P b → P (a + b))
    {f : α → Poly} (each : ∀ a, P (eval x (f a))) : ∀ l, P (eval x (sumOver f l))
  | [] => zero
  | a :: l => (eval_add x (f a) (sumOver f l)).symm.subst (add _ _ (each a) (sumOver_keeps P zero add each l))

private theorem productOver_keeps (P : R → Prop) (mul : ∀ a b, P a → P b → P (a * b)) {f : Nat → Poly} {start : Poly}
    (each : ∀ a, P (eval x (f a))) (first : P (eval x start)) : ∀ l, P (eval x (productOver f start l))
  | [] => first
  | a :: l =>
    (eval_mul x (f a) (productOver f start l)).symm.subst (mul _ _ (each a) (productOver_keeps P mul each first l))

theorem contradictory_of_ending (facts : List Fact) (e : Ending) (h : checkEnding facts e) : Contradictory facts := by
  intro R _ x meets
  simp only [checkEnding, Bool.and_eq_true, decide_eq_true_eq] at h
  have strict := productOver_keeps Positive OrderedRing.mul_positive (meets.signs · |>.2.2)
    (eval_constant x e.margin ▸ number_positive h.1) e.factors
  have square (s : Square) : NonNegative (eval x (s.poly facts)) :=
    productOver_keeps NonNegative (fun _ _ => .mul) (meets.signs · |>.2.1)
      (by simpa using (number_nonNegative s.weight).mul (square_nonNegative (value x s.root))) _
  apply positive_ne_zero (positive_add strict (sumOver_keeps NonNegative (.inr rfl) (fun _ _ => .add) square e.squares))
  simpa [(meets.signs 0).1] using eval_same x h.2

theorem contradictory_of_steps (steps : List Step) (facts : List Fact) (h : checkSteps steps facts)
    (later : Contradictory (extend steps facts)) : Contradictory facts := by
  induction steps generalizing facts with
  | nil => exact later
  | cons s steps ih =>
    change (checkStep facts s).and' (checkSteps steps _) at h
    simp only [checkStep, Bool.and'_eq_and, Bool.and_eq_true, decide_eq_true_eq] at h
    refine fun R _ x meets => ih _ h.2 later R x (List.forall_mem_cons.2 ⟨?_, meets⟩)
    apply cancel_positive (number_positive h.1.1)
    rw [← eval_constant x, ← eval_mul]
    refine (eval_same x h.1.2).trans (sumOver_keeps (· = (0 : R)) rfl ?_ ?_ _) <;> simp +contextual [meets.signs]

theorem unsolvable (system : List Constraint) (h : Contradictory (systemFacts system)) :
    ∀ (R : Type) [OrderedRing R] (x : Nat → R), ¬ Solves x system :=
  fun R _ x solves => h R x (by simpa [Meets, systemFacts, Solves] using solves)

end Certify.Amplitudes
