import Certify.Lists
import Certify.Directional.Definitions
/- Whether some route has given offsets. An offset names an edge of the grid, so the obstacles are Euler's. -/
namespace Certify.Directional

def Adjacent (p q : Point) : Prop := q = (p.1 + 1, p.2) ∨ q = (p.1, p.2 + 1) ∨ p = (q.1 + 1, q.2) ∨ p = (q.1, q.2 + 1)

/-- `Realizes p offsets`: some route from `p` has exactly these offsets, in some order. -/
inductive Realizes : Point → List Point → Prop where
  | stop (p : Point) : Realizes p []
  | step (p q : Point) (before after : List Point) :
    Adjacent p q → Realizes q (append before after) → Realizes p (append before (plus p q :: after))

def samePoint (p q : Point) : Bool := Nat.beq p.1 q.1 && Nat.beq p.2 q.2

theorem of_samePoint : ∀ {p q : Point}, samePoint p q = true → p = q
  | (_, _), (_, _), ok => congr2 Prod.mk (Nat.eq_of_beq_eq_true (and_left ok)) (Nat.eq_of_beq_eq_true (and_right ok))

noncomputable def hasPoint (l : List Point) (p : Point) : Bool := any (samePoint p) l

theorem of_hasPoint {l : List Point} {p : Point} (ok : hasPoint l p = true) : Mem p l :=
  Exists.elim (of_any ok) (fun _ found => Eq.subst (motive := fun x => Mem x l) (of_samePoint found.2).symm found.1)

def lowEnd (o : Point) : Point := (o.1 / 2, o.2 / 2)

def highEnd (o : Point) : Point := ((o.1 + 1) / 2, (o.2 + 1) / 2)

def isStep (o : Point) : Bool := !Nat.beq (o.1 % 2) (o.2 % 2)

/-- `o` is the offset of the step between `p` and `q`. -/
def Joins (o p q : Point) : Prop := isStep o = true ∧ ((lowEnd o = p ∧ highEnd o = q) ∨ (lowEnd o = q ∧ highEnd o = p))

theorem double_digits (x r : Nat) : (x + x + r) / 2 = r / 2 + x ∧ (x + x + r) % 2 = r % 2 :=
  have e : x + x + r = r + 2 * x := (Nat.add_comm _ r).trans (congrArg (fun s : Nat => r + s) (Nat.two_mul x).symm)
  ⟨(congrArg (fun s : Nat => s / 2) e).trans (Nat.add_mul_div_left r x (Nat.zero_lt_succ 1)),
    (congrArg (fun s : Nat => s % 2) e).trans (Nat.add_mul_mod_self_left r 2 x)⟩

theorem joins_forward (s t : Nat) (unit : isStep (s, t) = true) (low : lowEnd (s, t) = (0, 0)) (high : highEnd (s, t) = (s, t)) :
    ∀ p : Point, Joins (plus p (p.1 + s, p.2 + t)) p (p.1 + s, p.2 + t)
  | (x, y) =>
    have half : ∀ z r e : Nat, r / 2 = e → (z + (z + r)) / 2 = z + e := fun z r e value =>
      (congrArg (fun n : Nat => n / 2) (Nat.add_assoc z z r).symm).trans
        ((double_digits z r).1.trans ((congrArg (fun n : Nat => n + z) value).trans (Nat.add_comm e z)))
    have rest : ∀ z r : Nat, (z + (z + r)) % 2 = r % 2 :=
      fun z r => (congrArg (fun n : Nat => n % 2) (Nat.add_assoc z z r).symm).trans (double_digits z r).2
    ⟨(congr2 (fun m n : Nat => !Nat.beq m n) (rest x s) (rest y t)).trans unit,
      Or.inl ⟨congr2 Prod.mk (half x s 0 (congrArg Prod.fst low)) (half y t 0 (congrArg Prod.snd low)),
        congr2 Prod.mk (half x (s + 1) s (congrArg Prod.fst high)) (half y (t + 1) t (congrArg Prod.snd high))⟩⟩

theorem joins_of_adjacent {p q : Point} (adjacent : Adjacent p q) : Joins (plus p q) p q :=
  have east := joins_forward 1 0 (by decide +kernel) (of_samePoint (by decide +kernel)) (of_samePoint (by decide +kernel))
  have north := joins_forward 0 1 (by decide +kernel) (of_samePoint (by decide +kernel)) (of_samePoint (by decide +kernel))
  have forward : ∀ a b : Point, b = (a.1 + 1, a.2) ∨ b = (a.1, a.2 + 1) → Joins (plus a b) a b := fun a _ either => or_elim either
    (fun e => Eq.subst (motive := fun z => Joins (plus a z) a z) e.symm (east a)) (fun e => Eq.subst (motive := fun z => Joins (plus a z) a z) e.symm (north a))
  have swapped : plus q p = plus p q := congr2 Prod.mk (Nat.add_comm q.1 p.1) (Nat.add_comm q.2 p.2)
  or_elim adjacent (fun e => forward p q (Or.inl e)) (fun rest => or_elim rest (fun e => forward p q (Or.inr e)) (fun either =>
    Eq.subst (motive := fun o => Joins o p q) swapped ⟨(forward q p either).1, or_elim (forward q p either).2 Or.inr Or.inl⟩))

theorem realizes_induction (motive : Point → List Point → Prop) (stop : ∀ p, motive p [])
    (step : ∀ o p q before after, Joins o p q → motive q (append before after) → motive p (append before (o :: after)))
    {p : Point} {offsets : List Point} (route : Realizes p offsets) : motive p offsets := by
  induction route with
  | stop p => exact stop p
  | step p q before after adjacent _ ih => exact step _ p q before after (joins_of_adjacent adjacent) ih

theorem forall_insert {test : Point → Prop} {o : Point} {before after : List Point} (here : test o) (rest : ∀ a, Mem a (append before after) → test a) :
    ∀ a, Mem a (append before (o :: after)) → test a :=
  forall_append (fun a m => rest a (mem_append_left after m)) (forall_cons here (fun a m => rest a (mem_append_right before m)))

theorem not_a_step {p : Point} {offsets : List Point} (o : Point) (ok : both (hasPoint offsets o) (!isStep o) = true) : ¬ Realizes p offsets :=
  fun route => bool_absurd
    (realizes_induction (fun _ l => ∀ a, Mem a l → isStep a = true) (fun _ => forall_nil)
      (fun _ _ _ _ _ joins ih => forall_insert (test := fun a => isStep a = true) joins.1 ih) route o (of_hasPoint (of_both ok).1))
    (of_not (of_both ok).2)

/-- Whether the edge has exactly one end that passes the test. -/
def crosses (test : Point → Bool) (o : Point) : Bool := xor (test (lowEnd o)) (test (highEnd o))

theorem crosses_of_joins {o p q : Point} (joins : Joins o p q) (test : Point → Bool) : crosses test o = xor (test p) (test q) :=
  or_elim joins.2 (fun e => congr2 (fun a b => xor (test a) (test b)) e.1 e.2)
    (fun e => (congr2 (fun a b => xor (test a) (test b)) e.1 e.2).trans (xor_comm _ _))

theorem unreachable {p : Point} {offsets : List Point} (region : List Point) (o : Point)
    (ok : both (both (hasPoint region p) (all (fun a => !crosses (hasPoint region) a) offsets))
      (both (hasPoint offsets o) (!hasPoint region (lowEnd o))) = true) : ¬ Realizes p offsets := by
  let inside : Point → List Point → Prop := fun s l =>
    hasPoint region s = true → (∀ a, Mem a l → crosses (hasPoint region) a = false) → ∀ a, Mem a l → hasPoint region (lowEnd a) = true
  have step : ∀ a s q before after, Joins a s q → inside q (append before after) → inside s (append before (a :: after)) := by
    intro a s q before after joins ih here closed
    have next : hasPoint region q = true :=
      (eq_of_xor ((crosses_of_joins joins _).symm.trans (closed a (mem_append_right before (mem_head a after))))).symm.trans here
    exact forall_insert (test := fun b => hasPoint region (lowEnd b) = true)
      (or_elim joins.2 (fun e => (congrArg (hasPoint region) e.1).trans here) (fun e => (congrArg (hasPoint region) e.1).trans next))
      (ih next (forall_append (fun b m => closed b (mem_append_left _ m)) (fun b m => closed b (mem_append_right before (mem_tail a m)))))
  exact fun route => bool_absurd
    (realizes_induction inside (fun _ _ _ => forall_nil) step route (of_both (of_both ok).1).1
      (fun a m => of_not (of_all (of_both (of_both ok).1).2 a m)) o (of_hasPoint (of_both (of_both ok).2).1))
    (of_not (of_both (of_both ok).2).2)

def crossings (test : Point → Bool) : List Point → Bool
  | [] => false
  | o :: rest => xor (crosses test o) (crossings test rest)

theorem crossings_insert (test : Point → Bool) (o : Point) (before after : List Point) :
    crossings test (append before (o :: after)) = xor (crosses test o) (crossings test (append before after)) := by
  induction before with
  | nil => exact rfl
  | cons a before ih => exact (congrArg (xor (crosses test a)) ih).trans (xor_left_comm _ _ _)

/-- A route from `p` must end at `v`. -/
def forcedEnd (p : Point) (offsets : List Point) (v : Point) : Bool := xor (samePoint v p) (crossings (samePoint v) offsets)

theorem two_ends {p : Point} {offsets : List Point} (first second : Point)
    (ok : both (both (forcedEnd p offsets first) (forcedEnd p offsets second)) (!samePoint first second) = true) : ¬ Realizes p offsets := by
  have step : ∀ o s q before after, Joins o s q → (∃ last, ∀ v, forcedEnd q (append before after) v = samePoint v last) →
      ∃ last, ∀ v, forcedEnd s (append before (o :: after)) v = samePoint v last :=
    fun o s _ before after joins ih => Exists.elim ih (fun last found => ⟨last, fun v =>
      (congrArg (xor (samePoint v s)) ((crossings_insert _ o before after).trans
        ((congr2 xor (crosses_of_joins joins (samePoint v)) rfl).trans (xor_assoc _ _ _)))).trans ((xor_cancel _ _).trans (found v))⟩)
  exact fun route => Exists.elim
    (realizes_induction (fun s l => ∃ last, ∀ v, forcedEnd s l v = samePoint v last) (fun s => ⟨s, fun _ => xor_false _⟩) step route)
    (fun _ found => bool_absurd
      ((congrArg (samePoint first) (of_samePoint ((found second).symm.trans (of_both (of_both ok).1).2))).trans
        ((found first).symm.trans (of_both (of_both ok).1).1))
      (of_not (of_both ok).2))

/-- Passes the list without its first `o` to `next`. -/
noncomputable def without (o : Point) (l : List Point) : (List Point → Bool) → Bool :=
  @List.rec Point (fun _ => (List Point → Bool) → Bool) (fun _ => false)
    (fun a rest later next => cond (samePoint o a) (next rest) (later (fun shorter => next (a :: shorter)))) l

theorem of_without {o : Point} (l : List Point) :
    ∀ next, without o l next = true → ∃ before after, append before (o :: after) = l ∧ next (append before after) = true := by
  induction l with
  | nil => exact fun _ ok => bool_absurd ok rfl
  | cons a rest ih =>
    intro next ok
    have branch : ∀ hit, samePoint o a = hit → cond hit (next rest) (without o rest (fun shorter => next (a :: shorter))) = true :=
      fun _ e => (congrArg (fun b => cond b (next rest) (without o rest (fun shorter => next (a :: shorter)))) e.symm).trans ok
    exact or_elim (bool_cases (samePoint o a))
      (fun no => Exists.elim (ih (fun shorter => next (a :: shorter)) (branch false no)) (fun before found => Exists.elim found (fun after split =>
        ⟨a :: before, after, congrArg (List.cons a) split.1, split.2⟩)))
      (fun yes => ⟨[], rest, congrArg (fun z => z :: rest) (of_samePoint yes), branch true yes⟩)

def isAdjacent (p q : Point) : Bool :=
  samePoint q (p.1 + 1, p.2) || (samePoint q (p.1, p.2 + 1) || (samePoint p (q.1 + 1, q.2) || samePoint p (q.1, q.2 + 1)))

theorem of_isAdjacent {p q : Point} (ok : isAdjacent p q = true) : Adjacent p q :=
  or_elim (or_cases ok) (fun e => Or.inl (of_samePoint e)) (fun second => Or.inr (or_elim (or_cases second) (fun e => Or.inl (of_samePoint e))
    (fun third => Or.inr (or_elim (or_cases third) (fun e => Or.inl (of_samePoint e)) (fun e => Or.inr (of_samePoint e))))))

noncomputable def checkRoute (word : List Letter) : Point → List Point → Bool :=
  @List.rec Letter (fun _ => Point → List Point → Bool) (fun _ l => all (fun _ => false) l)
    (fun letter _ next p l => both (isAdjacent p (move letter p)) (without (plus p (move letter p)) l (next (move letter p)))) word

theorem realizes (word : List Letter) : ∀ p offsets, checkRoute word p offsets = true → Realizes p offsets := by
  induction word with
  | nil =>
    intro p l
    cases l with
    | nil => exact fun _ => Realizes.stop p
    | cons a l => exact fun ok => bool_absurd ok rfl
  | cons letter word ih =>
    intro p l ok
    have parts : isAdjacent p (move letter p) = true ∧ without (plus p (move letter p)) l (checkRoute word (move letter p)) = true := of_both ok
    exact Exists.elim (of_without l _ parts.2) (fun before found => Exists.elim found (fun after split =>
      Eq.subst (motive := Realizes p) split.1 (Realizes.step p _ before after (of_isAdjacent parts.1) (ih _ _ split.2))))

end Certify.Directional
