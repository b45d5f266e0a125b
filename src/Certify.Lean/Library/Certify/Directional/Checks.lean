import Certify.Directional.Relations
import Certify.Directional.Torus
/- The check matrices of a torus as polynomials: what their relations are, and when they commute. -/
namespace Certify.Directional

theorem level_cases (y : Nat) : y % 2 = 0 ∨ y % 2 = 1 :=
  or_elim (lt_succ_cases (Nat.mod_lt y (Nat.zero_lt_succ 1))) Or.inr (fun less => Or.inl (Nat.eq_zero_of_le_zero (Nat.le_of_lt_succ less)))

theorem place_injective {a level level' r r' : Nat} (wide : 0 < a) (small : level < 2) (small' : level' < 2)
    (same : place a level r = place a level' r') : level = level' ∧ r = r' :=
  have columns : r % a = r' % a :=
    (low_digit _ (Nat.mod_lt r wide)).symm.trans ((congrArg (fun q : Nat => q % a) same).trans (low_digit _ (Nat.mod_lt r' wide)))
  have lines : level + 2 * (r / a) = level' + 2 * (r' / a) :=
    (high_digit _ (Nat.mod_lt r wide)).symm.trans ((congrArg (fun q : Nat => q / a) same).trans (high_digit _ (Nat.mod_lt r' wide)))
  have rows : r / a = r' / a := (high_digit _ small).symm.trans ((congrArg (fun q : Nat => q / 2) lines).trans (high_digit _ small'))
  ⟨(low_digit _ small).symm.trans ((congrArg (fun q : Nat => q % 2) lines).trans (low_digit _ small')),
    (Nat.mod_add_div r a).symm.trans ((congr2 (fun s t : Nat => s + a * t) columns rows).trans (Nat.mod_add_div r' a))⟩

theorem place_lt {a c level r : Nat} (wide : 0 < a) (small : level < 2) (less : r < a * c) : place a level r < a * (2 * c) :=
  digits_lt (Nat.mod_lt r wide) (digits_lt small (quotient_lt less))

/-- The cells of the sites on one level: a polynomial of the quasi-cyclic form. -/
def part (level : Nat) : List Point → Polynomial
  | [] => []
  | s :: rest => cond (Nat.beq (s.2 % 2) level) ((s.1 / 2, s.2 / 2) :: part level rest) (part level rest)

/-- The qubits of one level, repeated over the plane. -/
def layer (a b c level : Nat) (v : Bits) : Pattern := unroll a b c (fun r => v (place a level r))

theorem dot_check (a b c : Nat) (sites : List Point) (i j : Nat) (v : Bits) :
    dot (check a b c sites i j) v = xor (act (part 0 sites) (layer a b c 0 v) i j) (act (part 1 sites) (layer a b c 1 v) i j) := by
  induction sites with
  | nil => exact rfl
  | cons s rest ih =>
    have half : ∀ x z : Nat, (x + 2 * z) / 2 = z + x / 2 := fun x z => (Nat.add_mul_div_left x z (Nat.zero_lt_succ 1)).trans (Nat.add_comm _ _)
    have here : ∀ level, s.2 % 2 = level → v (qubit a b c (s.1 + 2 * i) (s.2 + 2 * j)) = layer a b c level v (i + s.1 / 2) (j + s.2 / 2) :=
      fun _ e => congrArg v (congr2 (place a) ((Nat.add_mul_mod_self_left s.2 2 j).trans e) (congr2 (cell a b c) (half s.1 i) (half s.2 j)))
    let split : Nat → Bool := fun level => xor
      (act (cond (Nat.beq level 0) ((s.1 / 2, s.2 / 2) :: part 0 rest) (part 0 rest)) (layer a b c 0 v) i j)
      (act (cond (Nat.beq level 1) ((s.1 / 2, s.2 / 2) :: part 1 rest) (part 1 rest)) (layer a b c 1 v) i j)
    have lower : s.2 % 2 = 0 → dot (check a b c (s :: rest) i j) v = split 0 := fun e => (congr2 xor (here 0 e) ih).trans (xor_assoc _ _ _).symm
    have upper : s.2 % 2 = 1 → dot (check a b c (s :: rest) i j) v = split 1 := fun e => (congr2 xor (here 1 e) ih).trans (xor_left_comm _ _ _)
    exact or_elim (level_cases s.2) (fun e => (lower e).trans (congrArg split e.symm)) (fun e => (upper e).trans (congrArg split e.symm))

theorem bits_check {a level : Nat} (wide : 0 < a) (either : level = 0 ∨ level = 1) (b c : Nat) (sites : List Point) (i j r : Nat) :
    bits (check a b c sites i j) (place a level r) = act (part level sites) (unroll a b c (Nat.beq r)) i j := by
  have own : ∀ l, l < 2 → ∀ p, act p (layer a b c l (Nat.beq (place a l r))) i j = act p (unroll a b c (Nat.beq r)) i j :=
    fun l small p => act_congr (fun _ _ => beq_congr (fun e => (place_injective wide small small e).2) (congrArg (place a l))) p i j
  have other : ∀ l l', l < 2 → l' < 2 → ¬ l = l' → ∀ p, act p (layer a b c l' (Nat.beq (place a l r))) i j = false :=
    fun _ _ small small' ne p => act_zero (fun _ _ => beq_of_ne (fun e => ne (place_injective wide small small' e).1)) p i j
  have zero_lt : 0 < 2 := Nat.zero_lt_succ 1
  have one_lt : 1 < 2 := Nat.lt_succ_self 1
  cases either with
  | inl e =>
    subst e
    exact (dot_check a b c sites i j _).trans
      ((congr2 xor (own 0 zero_lt _) (other 0 1 zero_lt one_lt (fun h => Nat.succ_ne_zero 0 h.symm) _)).trans (xor_false _))
  | inr e =>
    subst e
    exact (dot_check a b c sites i j _).trans (congr2 xor (other 1 0 one_lt zero_lt (Nat.succ_ne_zero 0) _) (own 1 one_lt _))

/-- The polynomial of a level with both variables inverted, times `u^far v^far`. It gives the checks on a qubit. -/
def mirror (far level : Nat) (sites : List Point) : Polynomial := map (fun t : Point => (far - t.1, far - t.2)) (part level sites)

def Near (far : Nat) (sites : List Point) : Prop :=
  ∀ level, level = 0 ∨ level = 1 → ∀ t : Point, Mem t (part level sites) → t.1 ≤ far ∧ t.2 ≤ far

noncomputable def checkNear (far : Nat) (sites : List Point) : Bool :=
  allBelow (fun level => all (fun t : Point => both (Nat.ble t.1 far) (Nat.ble t.2 far)) (part level sites)) 2

theorem level_lt {level : Nat} (either : level = 0 ∨ level = 1) : level < 2 :=
  or_elim either (fun e => Nat.le_succ_of_le (Nat.succ_le_succ (Nat.le_of_eq e))) (fun e => Nat.succ_le_succ (Nat.le_of_eq e))

theorem of_checkNear {far : Nat} {sites : List Point} (ok : checkNear far sites = true) : Near far sites :=
  fun level either t m =>
    have parts := of_both (of_all (of_allBelow ok level (level_lt either)) t m)
    ⟨Nat.le_of_ble_eq_true parts.1, Nat.le_of_ble_eq_true parts.2⟩

theorem length_checks (a b c : Nat) (sites : List Point) : length (checks a b c sites) = a * c := length_table _ _ 0

theorem entry_checks {a c far level r : Nat} {sites : List Point} (wide : 0 < a) (high : 0 < c) (near : Near far sites)
    (either : level = 0 ∨ level = 1) (less : r < a * c) (b x y : Nat) :
    bits (check a b c sites (r % a) (r / a)) (place a level (cell a b c (x + far) (y + far))) = act (mirror far level sites) (unroll a b c (unit r)) x y :=
  (bits_check wide either b c sites _ _ _).trans (Eq.symm (total_map (fun t : Point => (far - t.1, far - t.2)) (fun t m =>
    have whole : ∀ z n : Nat, n ≤ far → z + (far - n) + n = z + far :=
      fun z n le => (Nat.add_assoc z _ n).trans (congrArg (fun s : Nat => z + s) (Nat.sub_add_cancel le))
    have corner : cell a b c (x + (far - t.1) + t.1) (y + (far - t.2) + t.2) = cell a b c (x + far) (y + far) :=
      congr2 (cell a b c) (whole x t.1 (near level either t m).1) (whole y t.2 (near level either t m).2)
    show Nat.beq (cell a b c (x + (far - t.1)) (y + (far - t.2))) r = Nat.beq (cell a b c (x + far) (y + far)) (cell a b c (r % a + t.1) (r / a + t.2)) from
    beq_congr (fun e => corner.symm.trans (cell_shift wide high t.1 t.2 (e.trans (cell_of_number wide b less).symm)))
      (fun e => (cell_unshift wide high (corner.trans e)).trans (cell_of_number wide b less)))))

theorem act_of_units {a c : Nat} (wide : 0 < a) (high : 0 < c) (b : Nat) (f : Bits) (p : Polynomial) (x y : Nat) :
    xorTo (fun r => f r && act p (unroll a b c (unit r)) x y) (a * c) = act p (unroll a b c f) x y := by
  induction p with
  | nil => exact xorTo_zero (fun r _ => and_swap (f r) false)
  | cons t p ih =>
    have single : ∀ q, q < a * c → xorTo (fun r => f r && Nat.beq q r) (a * c) = f q := fun q less =>
      (xorTo_single (f := fun r => f r && Nat.beq q r) less
        (fun r _ ne => (and_swap _ _).trans (congrArg (fun hit : Bool => hit && f r) (beq_of_ne (fun e => ne e.symm))))).trans
        ((and_swap _ _).trans (congrArg (fun hit : Bool => hit && f q) (Nat.beq_refl q)))
    exact (xorTo_congr (fun r _ => and_xor (f r) (Nat.beq (cell a b c (x + t.1) (y + t.2)) r) (act p (unroll a b c (unit r)) x y))).trans
      ((xorTo_xor (fun r => f r && Nat.beq (cell a b c (x + t.1) (y + t.2)) r) (fun r => f r && act p (unroll a b c (unit r)) x y) (a * c)).trans
        (congr2 xor (single _ (cell_lt wide high b _ _)) ih))

theorem rowSum_checks (a b c : Nat) (sites : List Point) (f : Bits) (q : Nat) :
    rowSum (checks a b c sites) f q = xorTo (fun r => f r && bits (check a b c sites (r % a) (r / a)) q) (a * c) :=
  (congrArg (xorTo (fun r => f r && bits (nth [] (checks a b c sites) r) q)) (length_checks a b c sites)).trans
    (xorTo_congr (fun r less => congrArg (fun row => f r && bits row q) (nth_table [] (fun r => check a b c sites (r % a) (r / a)) less)))

theorem rowSum_place {a c far level : Nat} {sites : List Point} (wide : 0 < a) (high : 0 < c) (near : Near far sites)
    (either : level = 0 ∨ level = 1) (b : Nat) (f : Bits) (x y : Nat) :
    rowSum (checks a b c sites) f (place a level (cell a b c (x + far) (y + far))) = act (mirror far level sites) (unroll a b c f) x y :=
  (rowSum_checks a b c sites f _).trans ((xorTo_congr (fun r less => congrArg (fun hit : Bool => f r && hit) (entry_checks wide high near either less b x y))).trans
    (act_of_units wide high b f _ x y))

/-- Both polynomials of the check annihilate the pattern. -/
def InAnnihilator (far : Nat) (sites : List Point) (f : Pattern) : Prop := ∀ level, level = 0 ∨ level = 1 → Annihilates (mirror far level sites) f

theorem annihilator_of_relation {a b c far : Nat} {sites : List Point} {f : Bits} (wide : 0 < a) (high : 0 < c) (near : Near far sites)
    (relation : Relation (checks a b c sites) f) : InAnnihilator far sites (unroll a b c f) :=
  fun _ either x y => (rowSum_place wide high near either b f x y).symm.trans (relation.2 _)

theorem relation_of_annihilator {a b c far : Nat} {sites : List Point} {f : Bits} (wide : 0 < a) (high : 0 < c) (near : Near far sites)
    (within : Within (a * c) f) (member : InAnnihilator far sites (unroll a b c f)) : Relation (checks a b c sites) f := by
  have qubits : ∀ x y, rowSum (checks a b c sites) f (qubit a b c x y) = false := fun x y =>
    (congrArg (fun r => rowSum (checks a b c sites) f (place a (y % 2) r)) (glued_undo wide high (cell_glued wide high b) far far (x / 2) (y / 2)).symm).trans
      ((rowSum_place wide high near (level_cases y) b f _ _).trans (member _ (level_cases y) _ _))
  refine ⟨Eq.subst (motive := fun n => Within n f) (length_checks a b c sites).symm within, fun q => false_of_not_true (fun yes => ?_)⟩
  have absent : ∀ i j, bits (check a b c sites i j) q = false := fun i j => false_of_not_true (fun has =>
    bool_absurd yes (forall_map (p := fun q => rowSum (checks a b c sites) f q = false) (fun s _ => qubits _ _) q (mem_of_bits has)))
  exact bool_absurd yes ((rowSum_checks a b c sites f q).trans
    (xorTo_zero (fun r _ => (and_swap _ _).trans (congrArg (fun hit : Bool => hit && f r) (absent _ _)))))

theorem fits_checks {a c : Nat} (wide : 0 < a) (high : 0 < c) (b : Nat) (sites : List Point) : Fits (a * (2 * c)) (checks a b c sites) :=
  forall_table (p := fun row => ∀ q, Mem q row → q < a * (2 * c))
    (fun _ _ => forall_map (p := fun q => q < a * (2 * c)) (fun _ _ => place_lt wide (Nat.mod_lt _ (Nat.zero_lt_succ 1)) (cell_lt wide high b _ _)))

/-- Its terms count the overlaps of two checks, by their displacement. -/
def overlaps (far : Nat) (first second : List Point) : Polynomial :=
  append (times (part 0 first) (mirror far 0 second)) (times (part 1 first) (mirror far 1 second))

theorem checks_commute {a c far width : Nat} {xs zs : List Point} (wide : 0 < a) (high : 0 < c) (near : Near far xs)
    (cancels : checkZero width (overlaps far zs xs) = true) (b : Nat) : IsCssCode (a * (2 * c)) (checks a b c xs) (checks a b c zs) := by
  have even : ∀ r, r < a * c → ∀ i j, dot (check a b c zs i j) (bits (check a b c xs (r % a) (r / a))) = false := by
    intro r less i j
    have each : ∀ level, level = 0 ∨ level = 1 → act (part level zs) (layer a b c level (bits (check a b c xs (r % a) (r / a)))) i j =
        act (times (part level zs) (mirror far level xs)) (unroll a b c (unit r)) (i + undo a c far) (j + undo a c far) := fun level either =>
      have column : ∀ x y, layer a b c level (bits (check a b c xs (r % a) (r / a))) x y =
          act (mirror far level xs) (unroll a b c (unit r)) (x + undo a c far) (y + undo a c far) := fun x y =>
        (glued_undo (f := layer a b c level (bits (check a b c xs (r % a) (r / a)))) wide high (unroll_glued wide high b _) far far x y).symm.trans
          (entry_checks wide high near either less b _ _)
      (act_congr column _ i j).trans ((act_shift _ (act (mirror far level xs) (unroll a b c (unit r))) _ _ i j).trans (act_times _ _ _ _ _).symm)
    exact (dot_check a b c zs i j _).trans ((congr2 xor (each 0 (Or.inl rfl)) (each 1 (Or.inr rfl))).trans
      ((act_append _ _ _ _ _).symm.trans (total_of_checkZero cancels _)))
  exact ⟨fits_checks wide high b xs, fits_checks wide high b zs, forall_table (p := fun row => Kernel (checks a b c zs) (bits row))
    (fun r less => forall_table (p := fun row => dot row (bits (check a b c xs (r % a) (r / a))) = false) (fun _ _ => even r less _ _))⟩

end Certify.Directional
