import Certify.Css
import Certify.Directional.Checks
/- k on every torus. Cofactors show that all relations repeat on a small box, where finitely many cases remain. -/
namespace Certify.Directional

/-- Two multipliers, and the monomial that clears their negative exponents. -/
abbrev Cofactors : Type := Polynomial × Polynomial × Point

/-- The cofactors put `1 + u^s v^t`, times their monomial, in the ideal of the check. -/
noncomputable def checkPeriod (width far : Nat) (sites : List Point) (k : Cofactors) (s t : Nat) : Bool :=
  checkZero width (append (times [k.2.2] (period s t)) (append (times k.1 (mirror far 0 sites)) (times k.2.1 (mirror far 1 sites))))

theorem of_checkPeriod {a b c width far s t : Nat} {sites : List Point} {k : Cofactors} {f : Pattern} (wide : 0 < a) (high : 0 < c)
    (ok : checkPeriod width far sites k s t = true) (glued : Glued a b c f) (member : InAnnihilator far sites f) : Keeps f s t :=
  have multiple : ∀ p level, level = 0 ∨ level = 1 → Annihilates (times p (mirror far level sites)) f :=
    fun p level either x y => (act_times p _ f x y).trans (act_zero (member level either) p x y)
  have moved : ∀ x y, act (period s t) f (x + k.2.2.1) (y + k.2.2.2) = false := fun x y =>
    have ideal : act (append (times k.1 (mirror far 0 sites)) (times k.2.1 (mirror far 1 sites))) f x y = false :=
      (act_append _ _ f x y).trans (congr2 xor (multiple k.1 0 (Or.inl rfl) x y) (multiple k.2.1 1 (Or.inr rfl) x y))
    have same : act (times [k.2.2] (period s t)) f x y = false :=
      (eq_of_xor ((act_append _ _ f x y).symm.trans (total_of_checkZero ok _))).trans ideal
    (xor_false _).symm.trans ((act_times [k.2.2] (period s t) f x y).symm.trans same)
  keeps_of_annihilates (fun x y =>
    (glued_undo (f := act (period s t) f) wide high ⟨keeps_act glued.1 _, keeps_act glued.2 _⟩ k.2.2.1 k.2.2.2 x y).symm.trans (moved _ _))

/-- The equations that say that a polynomial annihilates a pattern on the box. -/
def equations (p q : Nat) (poly : Polynomial) : Matrix :=
  table (fun r => map (fun t : Point => cell p 0 q (r % p + t.1) (r / p + t.2)) poly) (p * q) 0

theorem kernel_equations {p q : Nat} (wide : 0 < p) (high : 0 < q) (poly : Polynomial) (f : Bits) :
    Kernel (equations p q poly) f ↔ Annihilates poly (unroll p 0 q f) :=
  let row : Nat → List Nat := fun r => map (fun t : Point => cell p 0 q (r % p + t.1) (r / p + t.2)) poly
  have value : ∀ r, dot (row r) f = act poly (unroll p 0 q f) (r % p) (r / p) := fun r => dot_terms (fun i j => cell p 0 q (r % p + i) (r / p + j)) poly f
  have glued : Glued p 0 q (act poly (unroll p 0 q f)) := ⟨keeps_act (unroll_glued wide high 0 f).1 poly, keeps_act (unroll_glued wide high 0 f).2 poly⟩
  Iff.intro
    (fun kernel x y => (glued_cell wide glued x y).symm.trans ((value _).symm.trans
      ((congrArg (fun l => dot l f) (nth_table [] row (cell_lt wide high 0 x y)).symm).trans (kernel_nth kernel _))))
    (fun none => forall_table (p := fun l => dot l f = false) (fun r _ => (value r).trans (none _ _)))

theorem kernel_append (g h : Matrix) (f : Bits) : Kernel (append g h) f ↔ Kernel g f ∧ Kernel h f :=
  Iff.intro (fun kernel => ⟨fun row m => kernel row (mem_append_left h m), fun row m => kernel row (mem_append_right g m)⟩)
    (fun kernels => forall_append (p := fun row => dot row f = false) kernels.1 kernels.2)

/-- The equations for the relations on tori whose gluings leave `a`, `b` and `c` modulo the box. -/
def caseEquations (far : Nat) (sites : List Point) (p q a b c : Nat) : Matrix :=
  append (append (equations p q (mirror far 0 sites)) (equations p q (mirror far 1 sites))) (append (equations p q (period a 0)) (equations p q (period b c)))

theorem kernel_case {p q : Nat} (wide : 0 < p) (high : 0 < q) (far : Nat) (sites : List Point) (a b c : Nat) (f : Bits) :
    Kernel (caseEquations far sites p q a b c) f ↔ InAnnihilator far sites (unroll p 0 q f) ∧ Glued a b c (unroll p 0 q f) :=
  have each := fun poly => kernel_equations wide high poly f
  Iff.intro
    (fun kernel =>
      have check := (kernel_append _ _ f).mp ((kernel_append _ _ f).mp kernel).1
      have gluing := (kernel_append _ _ f).mp ((kernel_append _ _ f).mp kernel).2
      ⟨fun _ either => or_elim either
          (fun e => Eq.subst (motive := fun l => Annihilates (mirror far l sites) (unroll p 0 q f)) e.symm ((each _).mp check.1))
          (fun e => Eq.subst (motive := fun l => Annihilates (mirror far l sites) (unroll p 0 q f)) e.symm ((each _).mp check.2)),
        keeps_of_annihilates ((each _).mp gluing.1), keeps_of_annihilates ((each _).mp gluing.2)⟩)
    (fun holds => (kernel_append _ _ f).mpr
      ⟨(kernel_append _ _ f).mpr ⟨(each _).mpr (holds.1 0 (Or.inl rfl)), (each _).mpr (holds.1 1 (Or.inr rfl))⟩,
        (kernel_append _ _ f).mpr ⟨(each _).mpr (annihilates_of_keeps holds.2.1), (each _).mpr (annihilates_of_keeps holds.2.2)⟩⟩)

/-- To a pattern that repeats on the box, only the remainders of a gluing matter. -/
theorem glued_remainders {p q : Nat} {f : Pattern} (box : Glued p 0 q f) (a b c : Nat) : Glued (a % p) (b % p) (c % q) f ↔ Glued a b c f :=
  have across : Keeps f (p * (a / p)) 0 := keeps_across box.1 (a / p)
  have slanted : Keeps f (p * (b / p)) (q * (c / q)) := keeps_both box.1 box.2 (b / p) (c / q)
  Iff.intro
    (fun small => ⟨keeps_of_eq (Nat.mod_add_div a p) rfl (keeps_add small.1 across),
      keeps_of_eq (Nat.mod_add_div b p) (Nat.mod_add_div c q) (keeps_add small.2 slanted)⟩)
    (fun large => ⟨keeps_cancel (t := 0) (t' := 0) (keeps_of_eq (Nat.mod_add_div a p).symm rfl large.1) across,
      keeps_cancel (keeps_of_eq (Nat.mod_add_div b p).symm (Nat.mod_add_div c q).symm large.2) slanted⟩)

theorem dimension_of_box {a b c p q far t : Nat} {sites : List Point} (wide : 0 < a) (high : 0 < c) (boxWide : 0 < p) (boxHigh : 0 < q)
    (near : Near far sites) (repeats : ∀ f, Glued a b c f → InAnnihilator far sites f → Glued p 0 q f)
    (dimension : HasDimension t (Solves (caseEquations far sites p q (a % p) (b % p) (c % q)) (p * q))) :
    HasDimension t (Relation (checks a b c sites)) := by
  let same : Bits → Bits → Prop := fun f g => Within (p * q) f ∧ Within (a * c) g ∧ unroll p 0 q f = unroll a b c g
  have points : ∀ r, (∃ s, ∀ f g, same f g → f r = g s) ∨ ∀ f g, same f g → f r = false := fun r => or_elim (Nat.lt_or_ge r (p * q))
    (fun less => Or.inl ⟨cell a b c (r % p) (r / p), fun f _ pair =>
      (congrArg f (cell_of_number boxWide 0 less).symm).trans (congrFun (congrFun pair.2.2 (r % p)) (r / p))⟩)
    (fun past => Or.inr (fun _ _ pair => pair.1 r past))
  have zeros : ∀ f g, same f g → (∀ r, f r = false) → ∀ s, g s = false := fun _ g pair none s => or_elim (Nat.lt_or_ge s (a * c))
    (fun less => (congrArg g (cell_of_number wide b less).symm).trans ((congrFun (congrFun pair.2.2 (s % a)) (s / a)).symm.trans (none _)))
    (pair.2.1 s)
  have forth : ∀ f, Solves (caseEquations far sites p q (a % p) (b % p) (c % q)) (p * q) f → ∃ g, Relation (checks a b c sites) g ∧ same f g := by
    intro f solves
    have holds := (kernel_case boxWide boxHigh far sites _ _ _ f).mp solves.2
    exact Exists.elim (roll wide high ((glued_remainders (unroll_glued boxWide boxHigh 0 f) a b c).mp holds.2)) (fun g found =>
      ⟨g, relation_of_annihilator wide high near found.1 (Eq.subst (motive := InAnnihilator far sites) found.2.symm holds.1), solves.1, found.1, found.2.symm⟩)
  have back : ∀ g, Relation (checks a b c sites) g → ∃ f, Solves (caseEquations far sites p q (a % p) (b % p) (c % q)) (p * q) f ∧ same f g := by
    intro g relation
    have member := annihilator_of_relation wide high near relation
    have box := repeats _ (unroll_glued wide high b g) member
    exact Exists.elim (roll boxWide boxHigh box) (fun f found =>
      ⟨f, ⟨found.1, (kernel_case boxWide boxHigh far sites _ _ _ f).mpr
          (Eq.subst (motive := fun u => InAnnihilator far sites u ∧ Glued (a % p) (b % p) (c % q) u) found.2.symm
            ⟨member, (glued_remainders box a b c).mpr (unroll_glued wide high b g)⟩)⟩,
        found.1, Eq.subst (motive := fun n => Within n g) (length_checks a b c sites) relation.1, found.2⟩)
  exact dimension_transport same points zeros t _ _ forth back dimension

noncomputable def allCases (p q : Nat) (test : Nat → Nat → Nat → Bool) : Bool :=
  both (both (Nat.ble 1 p) (Nat.ble 1 q)) (allBelow (fun a => allBelow (fun b => allBelow (test a b) q) p) p)

theorem of_allCases {p q : Nat} {test : Nat → Nat → Nat → Bool} (ok : allCases p q test = true) :
    0 < p ∧ 0 < q ∧ ∀ a b c : Nat, test (a % p) (b % p) (c % q) = true :=
  have wide : 0 < p := Nat.le_of_ble_eq_true (of_both (of_both ok).1).1
  have high : 0 < q := Nat.le_of_ble_eq_true (of_both (of_both ok).1).2
  ⟨wide, high, fun a b c => of_allBelow (of_allBelow (of_allBelow (of_both ok).2 _ (Nat.mod_lt a wide)) _ (Nat.mod_lt b wide)) _ (Nat.mod_lt c high)⟩

noncomputable def caseBasis (bases : List Basis) (p q a b c : Nat) : Basis := nth ([], []) bases ((a * p + b) * q + c)

/-- On every torus, the relations among the checks have the dimension of the basis for its case. -/
def HasRelations (sites : List Point) (p q : Nat) (bases : List Basis) : Prop := ∀ a b c, 0 < a → 0 < c →
  HasDimension (length (caseBasis bases p q (a % p) (b % p) (c % q)).1) (Relation (checks a b c sites))

noncomputable def checkCases (far : Nat) (sites : List Point) (p q : Nat) (bases : List Basis) : Bool :=
  both (checkNear far sites) (allCases p q (fun a b c => checkBasis (caseEquations far sites p q a b c) (p * q) (caseBasis bases p q a b c)))

theorem has_relations {sites : List Point} {p q : Nat} {bases : List Basis} (width far : Nat) (horizontal vertical : Cofactors)
    (across : checkPeriod width far sites horizontal p 0 = true) (up : checkPeriod width far sites vertical 0 q = true)
    (ok : checkCases far sites p q bases = true) : HasRelations sites p q bases :=
  have each := of_allCases (of_both ok).2
  fun a b c wide high => dimension_of_box wide high each.1 each.2.1 (of_checkNear (of_both ok).1)
    (fun _ glued member => ⟨of_checkPeriod wide high across glued member, of_checkPeriod wide high up glued member⟩) (of_checkBasis (each.2.2 a b c))

theorem twice_half {n : Nat} (even : n % 2 = 0) : 2 * (n / 2) = n :=
  (congrArg (fun r : Nat => 2 * (n / 2) + r) even.symm).trans (Nat.div_add_mod n 2)

theorem half_pos {n : Nat} (even : n % 2 = 0) (positive : 0 < n) : 0 < n / 2 :=
  or_elim (Nat.eq_zero_or_pos (n / 2))
    (fun e => absurd ((congrArg (fun r : Nat => 2 * r) e).symm.trans (twice_half even)) (Nat.ne_of_lt positive)) (fun h => h)

theorem twice_mod {n p : Nat} (even : n % 2 = 0) (positive : 0 < p) : 2 * (n / 2 % p) = n % (2 * p) :=
  have split : 2 * (n / 2 % p) + 2 * p * (n / 2 / p) = n :=
    (congrArg (fun r : Nat => 2 * (n / 2 % p) + r) (Nat.mul_assoc 2 p _)).trans ((Nat.mul_add 2 _ _).symm.trans
      ((congrArg (fun r : Nat => 2 * r) (Nat.mod_add_div (n / 2) p)).trans (twice_half even)))
  (low_digit (n / 2 / p) (Nat.mul_lt_mul_of_pos_left (Nat.mod_lt (n / 2) positive) (Nat.zero_lt_succ 1))).symm.trans
    (congrArg (fun r : Nat => r % (2 * p)) split)

theorem qubits_eq {Lx twist Ly : Nat} (torus : IsEvenTorus Lx twist Ly) : Lx / 2 * (2 * (Ly / 2)) = Lx * Ly / 2 :=
  (congrArg (fun r : Nat => Lx / 2 * r) (twice_half torus.2.2.2.2)).trans ((Nat.mul_div_cancel_left (Lx / 2 * Ly) (Nat.zero_lt_succ 1)).symm.trans
    (congrArg (fun r : Nat => r / 2) ((Nat.mul_assoc 2 (Lx / 2) Ly).symm.trans (congrArg (fun r : Nat => r * Ly) (twice_half torus.2.2.1)))))

def AlwaysCommutes (word : List Letter) : Prop :=
  ∀ Lx twist Ly, IsEvenTorus Lx twist Ly → IsCssCode (Lx * Ly / 2) (xChecks word Lx twist Ly) (zChecks word Lx twist Ly)

theorem always_commutes {word : List Letter} (width far : Nat)
    (ok : both (checkNear far (xSites word)) (checkZero width (overlaps far (zSites word) (xSites word))) = true) : AlwaysCommutes word :=
  fun Lx twist Ly torus => Eq.subst (motive := fun n => IsCssCode n (xChecks word Lx twist Ly) (zChecks word Lx twist Ly)) (qubits_eq torus)
    (checks_commute (half_pos torus.2.2.1 torus.1) (half_pos torus.2.2.2.2 torus.2.1) (of_checkNear (of_both ok).1) (of_both ok).2 (twist / 2))

theorem always_encodes {word : List Letter} {p q : Nat} {xs zs : List Basis} (commutes : AlwaysCommutes word)
    (x : HasRelations (xSites word) p q xs) (z : HasRelations (zSites word) p q zs) (periodX periodY : Nat) (k : Nat → Nat → Nat → Nat)
    (periods : 2 * p = periodX ∧ 2 * q = periodY)
    (ok : allCases p q (fun a b c => Nat.beq (length (caseBasis xs p q a b c).1 + length (caseBasis zs p q a b c).1) (k (2 * a) (2 * b) (2 * c))) = true)
    (Lx twist Ly : Nat) (torus : IsEvenTorus Lx twist Ly) :
    Encodes (Lx * Ly / 2) (code word Lx twist Ly) (k (Lx % periodX) (twist % periodX) (Ly % periodY)) :=
  have wide := half_pos torus.2.2.1 torus.1
  have high := half_pos torus.2.2.2.2 torus.2.1
  have each := of_allCases ok
  have modulo : ∀ {n s whole : Nat}, n % 2 = 0 → 0 < s → 2 * s = whole → 2 * (n / 2 % s) = n % whole :=
    fun {n _ _} even positive e => (twice_mod even positive).trans (congrArg (fun r : Nat => n % r) e)
  have value := (Nat.eq_of_beq_eq_true (each.2.2 (Lx / 2) (twist / 2) (Ly / 2))).trans
    (congr (congr2 k (modulo torus.2.2.1 each.1 periods.1) (modulo torus.2.2.2.1 each.1 periods.1)) (modulo torus.2.2.2.2 each.2.1 periods.2))
  have rows : Lx / 2 * (Ly / 2) + Lx / 2 * (Ly / 2) = Lx * Ly / 2 := (Nat.two_mul _).symm.trans ((Nat.mul_left_comm 2 _ _).trans (qubits_eq torus))
  Exists.elim (rank_of_dimension (x (Lx / 2) (twist / 2) (Ly / 2) wide high)) (fun rx left =>
    Exists.elim (rank_of_dimension (z (Lx / 2) (twist / 2) (Ly / 2) wide high)) (fun rz right =>
      css_encodes (commutes Lx twist Ly torus) left.1 right.1
        ((congrArg (fun t : Nat => rx + rz + t) value.symm).trans ((add_add rx rz _ _).trans
          ((congr2 (fun s t : Nat => s + t) (left.2.trans (length_checks _ _ _ _)) (right.2.trans (length_checks _ _ _ _))).trans rows)))))

end Certify.Directional
