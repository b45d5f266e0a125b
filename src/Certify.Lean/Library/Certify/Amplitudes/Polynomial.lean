import Certify.Lists
import Certify.Amplitudes.Arithmetic
/- Polynomials in normal form, computed by the kernel. Order matters only for finding that two are equal, so no proof
mentions it. -/
namespace Certify.Amplitudes

noncomputable def pick {α : Type} (test : Bool) (yes no : α) : α := @Bool.rec (fun _ => α) no yes test

theorem pick_cases {α : Type} (p : α → Prop) {test : Bool} {yes no : α} (ifYes : test = true → p yes) (ifNo : test = false → p no) :
    p (pick test yes no) := by
  cases test with
  | false => exact ifNo rfl
  | true => exact ifYes rfl

/-- The product of two monomials, each an ascending list of unknowns. -/
noncomputable def merge (m : List Nat) : List Nat → List Nat :=
  @List.rec Nat (fun _ => List Nat → List Nat) (fun k => k)
    (fun v m' outer k => @List.rec Nat (fun _ => List Nat) (v :: m')
      (fun w k' inner => pick (Nat.ble v w) (v :: outer (w :: k')) (w :: inner)) k) m

/-- Lexicographic order, with the highest power of the first unknown in front. -/
noncomputable def rank (m : List Nat) : List Nat → Ordering :=
  @List.rec Nat (fun _ => List Nat → Ordering) (fun k => @List.rec Nat (fun _ => Ordering) Ordering.eq (fun _ _ _ => Ordering.gt) k)
    (fun v _ rest k => @List.rec Nat (fun _ => Ordering) Ordering.lt
      (fun w k' _ => pick (Nat.beq v w) (rest k') (pick (Nat.ble v w) Ordering.lt Ordering.gt)) k) m

theorem eq_of_rank (m : List Nat) : ∀ k, rank m k = Ordering.eq → m = k := by
  induction m with
  | nil =>
    intro k h
    cases k with
    | nil => exact rfl
    | cons w k => exact Ordering.noConfusion (show Ordering.gt = Ordering.eq from h)
  | cons v m ih =>
    intro k
    cases k with
    | nil => exact fun h => Ordering.noConfusion (show Ordering.lt = Ordering.eq from h)
    | cons w k =>
      exact pick_cases (fun o => o = Ordering.eq → v :: m = w :: k)
        (fun same h => congr2 List.cons (Nat.eq_of_beq_eq_true same) (ih k h))
        (fun _ => pick_cases (fun o => o = Ordering.eq → v :: m = w :: k) (fun _ h => Ordering.noConfusion h) (fun _ h => Ordering.noConfusion h))

noncomputable def byRank {α : Type} (o : Ordering) (before same after : α) : α := @Ordering.rec (fun _ => α) before same after o

theorem byRank_cases {α : Type} (p : α → Prop) {o : Ordering} {before same after : α}
    (ifBefore : p before) (ifSame : o = Ordering.eq → p same) (ifAfter : p after) : p (byRank o before same after) := by
  cases o with
  | lt => exact ifBefore
  | eq => exact ifSame rfl
  | gt => exact ifAfter

/-- `cons m up down rest` is (up - down) m + rest. -/
inductive Poly where
  | nil : Poly
  | cons (m : List Nat) (up down : Nat) (rest : Poly) : Poly

noncomputable def Poly.term (m : List Nat) (up down : Nat) (rest : Poly) : Poly := pick (Nat.beq up down) rest (Poly.cons m up down rest)

noncomputable def Poly.constant (c : Nat) : Poly := Poly.term [] c 0 Poly.nil

noncomputable def Poly.unknown (v : Nat) : Poly := Poly.cons [v] 1 0 Poly.nil

noncomputable def Poly.add (p : Poly) : Poly → Poly :=
  @Poly.rec (fun _ => Poly → Poly) (fun q => q)
    (fun m a b p' outer q => @Poly.rec (fun _ => Poly) (Poly.cons m a b p')
      (fun k c d q' inner => byRank (rank m k)
        (Poly.cons m a b (outer (Poly.cons k c d q'))) (Poly.term m (Nat.add a c) (Nat.add b d) (outer q')) (Poly.cons k c d inner)) q) p

noncomputable def Poly.neg (p : Poly) : Poly := @Poly.rec (fun _ => Poly) Poly.nil (fun m a b _ rest => Poly.cons m b a rest) p

noncomputable def Poly.sub (p q : Poly) : Poly := Poly.add p (Poly.neg q)

noncomputable def Poly.scale (m : List Nat) (a b : Nat) (q : Poly) : Poly :=
  @Poly.rec (fun _ => Poly) Poly.nil
    (fun k c d _ rest => Poly.cons (merge m k) (Nat.add (Nat.mul a c) (Nat.mul b d)) (Nat.add (Nat.mul a d) (Nat.mul b c)) rest) q

noncomputable def Poly.mul (p q : Poly) : Poly :=
  @Poly.rec (fun _ => Poly) Poly.nil (fun m a b _ rest => Poly.add (Poly.scale m a b q) rest) p

noncomputable def Poly.isNil (p : Poly) : Bool := @Poly.rec (fun _ => Bool) true (fun _ _ _ _ _ => false) p

noncomputable def Poly.same (p q : Poly) : Bool := Poly.isNil (Poly.sub p q)

noncomputable def Poly.firstCoefficient (p : Poly) : Nat := @Poly.rec (fun _ => Nat) 0 (fun _ a b _ _ => Nat.sub a b) p

/-- `p` is a positive constant. -/
noncomputable def Poly.isPositive (p : Poly) : Bool :=
  both (Nat.ble 1 (Poly.firstCoefficient p)) (Poly.same p (Poly.constant (Poly.firstCoefficient p)))

noncomputable def Poly.ofTerms (terms : List Term) : Poly :=
  @List.rec Term (fun _ => Poly) Poly.nil
    (fun t _ rest => Poly.add (@Term.rec (fun _ => Poly) (fun c m => Poly.term m c 0 Poly.nil) (fun c m => Poly.term m 0 c Poly.nil) t) rest) terms

section
variable {R : Type} [Ring R]

noncomputable def eval (x : Nat → R) (p : Poly) : R := @Poly.rec (fun _ => R) 0 (fun m a b _ rest => signed a b * monomial x m + rest) p

theorem monomial_merge (x : Nat → R) (m : List Nat) : ∀ k, monomial x (merge m k) = monomial x m * monomial x k := by
  induction m with
  | nil => exact fun k => (one_mul _).symm
  | cons v m outer =>
    intro k
    induction k with
    | nil => exact (mul_one _).symm
    | cons w k inner =>
      exact pick_cases (fun r => monomial x r = monomial x (v :: m) * monomial x (w :: k))
        (fun _ => (mul_congr (Eq.refl (x v)) (outer (w :: k))).trans (Ring.mul_assoc _ _ _).symm)
        (fun _ => (mul_congr (Eq.refl (x w)) inner).trans (mul_left_comm _ _ _))

theorem eval_term (x : Nat → R) (m : List Nat) (a b : Nat) (rest : Poly) :
    eval x (Poly.term m a b rest) = signed a b * monomial x m + eval x rest :=
  pick_cases (fun r => eval x r = signed a b * monomial x m + eval x rest)
    (fun same =>
      have cancels : (signed a b : R) = 0 := sub_of_eq (congrArg number (Nat.eq_of_beq_eq_true same))
      ((add_congr ((mul_congr cancels rfl).trans (zero_mul _)) rfl).trans (zero_add _)).symm)
    (fun _ => rfl)

theorem eval_single (x : Nat → R) (m : List Nat) (a b : Nat) : eval x (Poly.term m a b Poly.nil) = signed a b * monomial x m :=
  (eval_term x m a b Poly.nil).trans (add_zero _)

theorem eval_constant (x : Nat → R) (c : Nat) : eval x (Poly.constant c) = number c :=
  (eval_single x [] c 0).trans ((mul_one _).trans (signed_plus c))

theorem eval_unknown (x : Nat → R) (v : Nat) : eval x (Poly.unknown v) = x v :=
  (add_zero _).trans ((mul_congr ((signed_plus 1).trans number_one) (mul_one (x v))).trans (one_mul _))

theorem eval_add (x : Nat → R) (p : Poly) : ∀ q, eval x (Poly.add p q) = eval x p + eval x q := by
  induction p with
  | nil => exact fun q => (zero_add _).symm
  | cons m a b p outer =>
    intro q
    induction q with
    | nil => exact (add_zero _).symm
    | cons k c d q inner =>
      have alike : m = k → eval x (Poly.term m (Nat.add a c) (Nat.add b d) (Poly.add p q)) = eval x (Poly.cons m a b p) + eval x (Poly.cons k c d q) := by
        intro same
        subst same
        exact (eval_term x _ _ _ _).trans ((add_congr ((mul_congr (signed_add a b c d) rfl).trans (add_mul _ _ _)) (outer q)).trans (add_swap _ _ _ _))
      exact byRank_cases (fun r => eval x r = eval x (Poly.cons m a b p) + eval x (Poly.cons k c d q))
        ((add_congr (Eq.refl (signed a b * monomial x m)) (outer (Poly.cons k c d q))).trans (Ring.add_assoc _ _ _).symm)
        (fun same => alike (eq_of_rank m k same))
        ((add_congr (Eq.refl (signed c d * monomial x k)) inner).trans (add_left_comm _ _ _))

theorem eval_neg (x : Nat → R) (p : Poly) : eval x (Poly.neg p) = -(eval x p) := by
  induction p with
  | nil => exact neg_zero.symm
  | cons m a b p ih => exact (add_congr ((mul_congr (signed_neg a b) (Eq.refl (monomial x m))).trans (neg_mul _ _)) ih).trans (neg_add _ _).symm

theorem eval_sub (x : Nat → R) (p q : Poly) : eval x (Poly.sub p q) = eval x p + -(eval x q) :=
  (eval_add x p _).trans (add_congr rfl (eval_neg x q))

theorem eval_scale (x : Nat → R) (m : List Nat) (a b : Nat) (q : Poly) : eval x (Poly.scale m a b q) = signed a b * monomial x m * eval x q := by
  induction q with
  | nil => exact (mul_zero _).symm
  | cons k c d q ih =>
    exact (add_congr ((mul_congr (signed_mul a b c d) (monomial_merge x m k)).trans (mul_swap _ _ _ _)) ih).trans (Ring.mul_add _ _ _).symm

theorem eval_mul (x : Nat → R) (p q : Poly) : eval x (Poly.mul p q) = eval x p * eval x q := by
  induction p with
  | nil => exact (zero_mul _).symm
  | cons m a b p ih => exact (eval_add x (Poly.scale m a b q) (Poly.mul p q)).trans ((add_congr (eval_scale x m a b q) ih).trans (add_mul _ _ _).symm)

theorem eval_isNil (x : Nat → R) {p : Poly} (h : Poly.isNil p = true) : eval x p = 0 := by
  cases p with
  | nil => exact rfl
  | cons m a b p => exact bool_absurd h rfl

theorem eval_same (x : Nat → R) {p q : Poly} (h : Poly.same p q = true) : eval x p = eval x q :=
  eq_of_sub ((eval_sub x p q).symm.trans (eval_isNil x h))

theorem eval_ofTerms (x : Nat → R) (terms : List Term) : eval x (Poly.ofTerms terms) = value x terms := by
  induction terms with
  | nil => exact rfl
  | cons t terms ih =>
    cases t with
    | plus c m =>
      exact (eval_add x (Poly.term m c 0 Poly.nil) (Poly.ofTerms terms)).trans (add_congr ((eval_single x m c 0).trans (mul_congr (signed_plus c) rfl)) ih)
    | minus c m =>
      exact (eval_add x (Poly.term m 0 c Poly.nil) (Poly.ofTerms terms)).trans (add_congr ((eval_single x m 0 c).trans (mul_congr (zero_add _) rfl)) ih)

end

theorem eval_isPositive {R : Type} [OrderedRing R] (x : Nat → R) {p : Poly} (h : Poly.isPositive p = true) : OrderedRing.Positive (eval x p) :=
  positive_of_eq ((eval_same x (of_both h).2).trans (eval_constant x _)) (positive_of_ble (of_both h).1)

end Certify.Amplitudes
