import Certify.Amplitudes.Tables
import Certify.Amplitudes.SquareRoots
/- The hypotheses of the theorems about codes can be met, so those theorems are not empty. -/
namespace Certify.Amplitudes

theorem squareRoot_value {R : Type} [Ring R] {x : Nat → R} {v r : Nat} (h : x v * x v = number r) : value x (squareRoot v r) = 0 :=
  (by_ring [x v, (number r : R)] ((Formula.zero + Formula.one) * (x0 * (x0 * Formula.one)) + (-x1 * Formula.one + Formula.zero)) (x0 * x0 + -x1)
    (by decide +kernel)).trans (sub_of_eq h)

/-- Every relation asks for a square root, of a number up to `bound`. -/
theorem admissible_of_roots (code : Kets) (unknowns radicands : List Nat) (bound : Nat)
    (roots : code.relations = map (fun v => squareRoot v (item 0 radicands v)) unknowns)
    (h : both (Nat.ble 1 code.denominator) (all (fun v => Nat.ble (item 0 radicands v) bound) unknowns) = true) : Admissible code :=
  with_roots bound code.denominator (of_both h).1 (fun R ordered root u squares inverse => ⟨R, ordered, fun v => root (item 0 radicands v), u,
    Eq.subst (motive := fun l => ∀ p, Mem p l → value (fun v => root (item 0 radicands v)) p = 0) roots.symm
      (forall_map (p := fun p => value (fun v => root (item 0 radicands v)) p = 0) (fun v member =>
        squareRoot_value (x := fun v => root (item 0 radicands v)) (squares _ (Nat.le_of_ble_eq_true (of_all (of_both h).2 v member))))),
    inverse⟩)

theorem states_exist {code : Kets} (admissible : Admissible code) (claim : ∀ (R : Type) [OrderedRing R], (Nat → State R) → Prop)
    (h : ∀ (R : Type) [OrderedRing R] (x : Nat → R) (u : R), Admits code x u → claim R (statesOf code x u)) :
    ∃ (R : Type) (_ : OrderedRing R) (ψ : Nat → State R), claim R ψ :=
  Exists.elim admissible (fun R found => Exists.elim found (fun ordered point => Exists.elim point (fun x scale =>
    Exists.elim scale (fun u admits => ⟨R, ordered, statesOf code x u, h R x u admits⟩))))

theorem listed_bounded (n : Nat) (entries : List (Entry Nat)) : ∃ bound, ∀ s, listed 0 n s entries ≤ bound := by
  induction entries with
  | nil => exact ⟨0, fun _ => Nat.le_refl 0⟩
  | cons e rest ih =>
    exact Exists.elim ih (fun bound later => ⟨e.datum + bound, fun s =>
      have unfolded : listed 0 n s (e :: rest) = if s = digits n e.string [] then e.datum else listed 0 n s rest := rfl
      or_elim (Classical.em (s = digits n e.string []))
        (fun h => le_rewrite (unfolded.trans (if_pos h)) rfl (Nat.le_add_right e.datum bound))
        (fun h => le_rewrite (unfolded.trans (if_neg h)) rfl (Nat.le_trans (later s) (Nat.le_add_left bound e.datum)))⟩)

theorem states_bounded (n : Nat) (states : List (List (Entry Nat))) : ∃ bound, ∀ j s, listed 0 n s (item [] states j) ≤ bound := by
  induction states with
  | nil => exact ⟨0, fun _ _ => Nat.le_refl 0⟩
  | cons first rest ih =>
    apply Exists.elim ih
    intro bound later
    apply Exists.elim (listed_bounded n first)
    intro own here
    apply Exists.intro (own + bound)
    intro j s
    cases j with
    | zero => exact Nat.le_trans (here s) (Nat.le_add_right own bound)
    | succ j => exact Nat.le_trans (later j s) (Nat.le_add_left bound own)

theorem root_probability {R : Type} [Ring R] {a b u top bottom : R} (left : a * a = top) (right : b * b = bottom) (inverse : u * bottom = 1) :
    bottom * normSquared (⟨u * b * a, 0⟩ : Complex R) = top :=
  have regrouped : bottom * normSquared (⟨u * b * a, 0⟩ : Complex R) = u * bottom * (u * (b * b)) * (a * a) :=
    by_ring [a, b, u, bottom] (x3 * (x2 * x1 * x0 * (x2 * x1 * x0) + Formula.zero * Formula.zero)) (x2 * x3 * (x2 * (x1 * x1)) * (x0 * x0)) (by decide +kernel)
  regrouped.trans ((mul_congr ((mul_congr inverse ((mul_congr (Eq.refl u) right).trans inverse)).trans (one_mul 1)) left).trans (one_mul top))

/-- The square roots of the probabilities are such amplitudes. -/
theorem realisable (t : Table) (positive : Nat.ble 1 t.denominator = true) : Realisable t :=
  Exists.elim (states_bounded (length t.weights) t.states) (fun bound within =>
    with_roots (bound + t.denominator) t.denominator positive (fun R ordered root u squares inverse =>
      ⟨R, ordered, fun j s => ⟨u * root t.denominator * root (numerator t j s), 0⟩, fun j _ s _ =>
        root_probability (squares (numerator t j s) (Nat.le_trans (within j s) (Nat.le_add_right _ _))) (squares t.denominator (Nat.le_add_left _ _)) inverse⟩))

end Certify.Amplitudes
