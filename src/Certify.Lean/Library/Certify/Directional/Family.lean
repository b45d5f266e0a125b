import Certify.Css
import Certify.Directional.Checks
/-! k on every torus. Cofactors show that all relations repeat on a small box, where finitely many cases remain. -/
namespace Certify.Directional
variable {a b c p q far : Nat} {sites : List Point} {word : List Letter}

/-- Two multipliers, and the monomial that clears their negative exponents. -/
abbrev Cofactors : Type := Polynomial × Polynomial × Point

/-- The cofactors put `1 + u^s v^t`, times their monomial, in the ideal of the check. -/
private noncomputable def checkPeriod (width far : Nat) (sites : List Point) (k : Cofactors) (s t : Nat) : Bool :=
  checkZero width (times [k.2.2] (period s t) ++ (times k.1 (mirror far 0 sites) ++ times k.2.1 (mirror far 1 sites)))

private theorem of_checkPeriod {width s t : Nat} {k : Cofactors} {f : Pattern} (wide : 0 < a) (tall : 0 < c)
    (ok : checkPeriod width far sites k s t = true) (glued : Glued a b c f) (member : InAnnihilator far sites f) :
    Keeps f s t := by
  refine annihilates_period.mp fun x y => ?_
  have := of_checkZero ok f (x + undo a c k.2.2.1) (y + undo a c k.2.2.2)
  simp only [act_append, act_times, act_zero (member 0 (by decide)) _ _ _,
    act_zero (member 1 (by decide)) _ _ _] at this
  rwa [act, glued_undo wide tall (glued.act _), act, Bool.xor_false, Bool.xor_false, Bool.xor_false] at this

/-- The equations that say that a polynomial annihilates a pattern on the box. -/
private def equations (p q : Nat) (poly : Polynomial) : Matrix :=
  (List.range (p * q)).map fun r => poly.map fun t => cell p 0 q (r % p + t.1) (r / p + t.2)

/-- The equations for the relations on tori whose gluings leave `a`, `b` and `c` modulo the box. -/
private def caseEquations (far : Nat) (sites : List Point) (p q a b c : Nat) : Matrix :=
  [mirror far 0 sites, mirror far 1 sites, period a 0, period b c].flatMap (equations p q)

private theorem kernel_case (wide : 0 < p) (tall : 0 < q) (f : Bits) :
    Kernel (caseEquations far sites p q (a % p) (b % p) (c % q)) f ↔
      InAnnihilator far sites (unroll p 0 q f) ∧ Glued a b c (unroll p 0 q f) := by
  have box := unroll_glued wide tall 0 f
  have each (poly : Polynomial) :
      (∀ row ∈ equations p q poly, dot row f = false) ↔ Annihilates poly (unroll p 0 q f) := by
    simp only [equations, forall_cells, dot_terms]
    exact vanishes_iff wide tall (box.act poly)
  have remainders (s t : Nat) := (box.1.box box.2 (s / p) (t / q)).add_iff (s := s % p) (t := t % q)
  simp only [Nat.mod_add_div] at remainders
  rw [Glued, remainders a, remainders b, Kernel, caseEquations, List.forall_mem_flatMap]
  simp [each, annihilates_period, InAnnihilator, Nat.forall_lt_succ_right, and_assoc, -Nat.lt_one_iff]

private theorem dimension_of_box {t : Nat} (wide : 0 < a) (tall : 0 < c) (boxWide : 0 < p) (boxTall : 0 < q)
    (near : Near far sites) (repeats : ∀ f, Glued a b c f → InAnnihilator far sites f → Glued p 0 q f)
    (dimension : HasDimension t (Solves (caseEquations far sites p q (a % p) (b % p) (c % q)) (p * q))) :
    HasDimension t (Relation (checks a b c sites)) := by
  refine dimension.transport (fun f g => Within (p * q) f ∧ Within (a * c) g ∧ unroll p 0 q f = unroll a b c g)
    (fun r => ?_) (fun f g ⟨_, within, same⟩ none s => ?_) (fun f ⟨within, kernel⟩ => ?_) fun g relation => ?_
  · refine (Nat.lt_or_ge r (p * q)).imp (fun less => ⟨cell a b c (r % p) (r / p), fun f g pair => ?_⟩)
      fun past _ _ pair => pair.1 r past
    simpa only [unroll, cell_of_number 0 less] using congrFun (congrFun pair.2.2 (r % p)) (r / p)
  · refine (Nat.lt_or_ge s (a * c)).elim (fun less => ?_) (within s)
    simpa only [unroll, cell_of_number b less, none] using congrFun (congrFun same.symm (s % a)) (s / a)
  · rw [kernel_case boxWide boxTall] at kernel
    obtain ⟨g, short, same⟩ := roll wide tall kernel.2
    exact ⟨g, (relation_iff wide tall near).mpr ⟨short, same ▸ kernel.1⟩, within, short, same.symm⟩
  · rw [relation_iff wide tall near] at relation
    have glued := unroll_glued wide tall b g
    obtain ⟨f, short, same⟩ := roll boxWide boxTall (repeats _ glued relation.2)
    exact ⟨f, ⟨short, (kernel_case boxWide boxTall f).mpr (same ▸ ⟨relation.2, glued⟩)⟩, short, relation.1, same⟩

private noncomputable def allCases (p q : Nat) (test : Nat → Nat → Nat → Bool) : Bool :=
  both (both (Nat.ble 1 p) (Nat.ble 1 q)) (allBelow (fun a => allBelow (fun b => allBelow (test a b) q) p) p)

private theorem of_allCases {test : Nat → Nat → Nat → Bool} (ok : allCases p q test = true) :
    0 < p ∧ 0 < q ∧ ∀ a b c : Nat, test (a % p) (b % p) (c % q) = true := by
  simp [allCases] at ok
  exact ⟨ok.1.1, ok.1.2, fun a b c => ok.2 _ (Nat.mod_lt a ok.1.1) _ (Nat.mod_lt b ok.1.1) _ (Nat.mod_lt c ok.1.2)⟩

/-- The basis for the tori whose gluings leave `a`, `b` and `c` modulo the box. -/
noncomputable def caseBasis (bases : List Basis) (p q a b c : Nat) : Basis := nth ([], []) bases ((a * p + b) * q + c)

/-- On every torus, the relations among the checks have the dimension of the basis for its case. -/
def HasRelations (sites : List Point) (p q : Nat) (bases : List Basis) : Prop := ∀ a b c, 0 < a → 0 < c →
  HasDimension (caseBasis bases p q (a % p) (b % p) (c % q)).1.length (Relation (checks a b c sites))

theorem has_relations {bases : List Basis} (width far : Nat) (horizontal vertical : Cofactors)
    (across : checkPeriod width far sites horizontal p 0 = true) (up : checkPeriod width far sites vertical 0 q = true)
    (ok : Near far sites ∧ allCases p q (fun a b c =>
      checkBasis (caseEquations far sites p q a b c) (p * q) (caseBasis bases p q a b c)) = true) :
    HasRelations sites p q bases :=
  have ⟨boxWide, boxTall, each⟩ := of_allCases ok.2
  fun a b c wide tall => dimension_of_box wide tall boxWide boxTall ok.1
    (fun _ glued member => ⟨of_checkPeriod wide tall across glued member, of_checkPeriod wide tall up glued member⟩)
    (of_checkBasis (each a b c))

/-- An even torus, in cells. -/
private theorem in_cells {Lx twist Ly : Nat} (torus : IsEvenTorus Lx twist Ly) :
    ∃ a b c, 0 < a ∧ 0 < c ∧ Lx = 2 * a ∧ twist = 2 * b ∧ Ly = 2 * c :=
  ⟨Lx / 2, twist / 2, Ly / 2, by unfold IsEvenTorus at torus; omega⟩

/-- The word's checks commute on every torus. -/
def AlwaysCommutes (word : List Letter) : Prop :=
  ∀ Lx twist Ly, IsEvenTorus Lx twist Ly → IsCssCode (Lx * Ly / 2) (xChecks word Lx twist Ly) (zChecks word Lx twist Ly)

theorem always_commutes (width far : Nat)
    (ok : Near far (xSites word) ∧ checkZero width (overlaps far (zSites word) (xSites word)) = true) :
    AlwaysCommutes word := by
  intro _ _ _ torus
  obtain ⟨a, b, c, wide, tall, rfl, rfl, rfl⟩ := in_cells torus
  simpa [xChecks, zChecks, Nat.mul_assoc] using checks_commute wide tall ok.1 ok.2 b

theorem always_encodes {xs zs : List Basis} (commutes : AlwaysCommutes word) (x : HasRelations (xSites word) p q xs)
    (z : HasRelations (zSites word) p q zs) (periodX periodY : Nat) (k : Nat → Nat → Nat → Nat)
    (periods : 2 * p = periodX ∧ 2 * q = periodY)
    (ok : allCases p q (fun a b c => Nat.beq ((caseBasis xs p q a b c).1.length + (caseBasis zs p q a b c).1.length)
      (k (2 * a) (2 * b) (2 * c))) = true) (Lx twist Ly : Nat) (torus : IsEvenTorus Lx twist Ly) :
    Encodes (Lx * Ly / 2) (code word Lx twist Ly) (k (Lx % periodX) (twist % periodX) (Ly % periodY)) := by
  obtain ⟨a, b, c, wide, tall, rfl, rfl, rfl⟩ := in_cells torus
  obtain ⟨rfl, rfl⟩ := periods
  obtain ⟨rx, rankX, sumX⟩ := rank_of_dimension (x a b c wide tall)
  obtain ⟨rz, rankZ, sumZ⟩ := rank_of_dimension (z a b c wide tall)
  have value := Nat.eq_of_beq_eq_true ((of_allCases ok).2.2 a b c)
  refine css_encodes (rx := rx) (rz := rz) (commutes _ _ _ torus) (by simpa [xChecks] using rankX)
    (by simpa [zChecks] using rankZ) ?_
  rw [length_checks] at sumX sumZ
  simp only [Nat.mul_mod_mul_left, Nat.mul_mul_mul_comm 2 a]
  omega

end Certify.Directional
