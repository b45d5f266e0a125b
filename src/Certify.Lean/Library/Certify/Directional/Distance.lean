import Certify.Directional.Family
import Certify.Directional.Slant
/- The word NE2NE2N has distance 2m on the torus 12m by 6m, for every m. arXiv:2602.19057 conjectures this. -/
namespace Certify.Directional

def caseStudy : List Letter := [Letter.N, Letter.E, Letter.E, Letter.N, Letter.E, Letter.E, Letter.N]

/- From patterns back to qubits -/

theorem weight_labels {n : Nat} (label : Nat → Nat) (want : Bits) (t : Nat) :
    ∀ v : Bits, (∀ k, k < t → want k = true → ∃ q, q < n ∧ v q = true ∧ label q = k) → weight t want ≤ weight n v := by
  induction t with
  | zero => exact fun _ _ => Nat.zero_le _
  | succ t ih =>
    intro v each
    have last : ∀ b, want t = b → weight (t + 1) want = weight t want + toNat b := fun _ e => congrArg (fun b : Bool => weight t want + toNat b) e
    refine or_elim (bool_cases (want t)) (fun no => le_rewrite (last false no) rfl (ih v (fun k less => each k (Nat.le_succ_of_le less))))
      (fun yes => Exists.elim (each t (Nat.lt_succ_self t) yes) (fun q own => ?_))
    have others : weight t want ≤ weight n (add (unit q) v) := ih _ (fun k less wanted => Exists.elim (each k (Nat.le_succ_of_le less) wanted) (fun p found =>
      ⟨p, found.1, (add_unit_other v (fun e : p = q => Nat.ne_of_lt less (found.2.2.symm.trans ((congrArg label e).trans own.2.2)))).trans found.2.1, found.2.2⟩))
    exact le_rewrite (last true yes) (weight_clear own.1 own.2.1).symm (Nat.succ_le_succ others)

theorem weight_of_heavy {a c level t : Nat} {v : Bits} (wide : 0 < a) (high : 0 < c) (small : level < 2) (heavy : Heavy a c (layer a 0 c level v) t) :
    t ≤ weight (a * (2 * c)) v :=
  have column : ∀ r, place a level r % a = r % a := fun r => low_digit _ (Nat.mod_lt r wide)
  have row : ∀ r, place a level r / a / 2 = r / a := fun r => (congrArg (fun z : Nat => z / 2) (high_digit _ (Nat.mod_lt r wide))).trans (high_digit _ small)
  Exists.elim heavy (fun label rest => Exists.elim rest (fun want more => Exists.elim more (fun n found =>
    Nat.le_trans found.2.1 (weight_labels (fun q => label (q % a) (q / a / 2)) want n v (fun k less yes =>
      Exists.elim (found.2.2 k less yes) (fun x later => Exists.elim later (fun y hit =>
        ⟨place a level (cell a 0 c x y), place_lt wide small (cell_lt wide high 0 x y), hit.1,
          (congr2 label (column _) (row _)).trans ((glued_cell wide found.1 x y).trans hit.2)⟩)))))))

theorem span_of_layers {a c far : Nat} {sites : List Point} {v : Bits} {f : Pattern} (wide : 0 < a) (high : 0 < c) (near : Near far sites)
    (within : Within (a * (2 * c)) v) (glued : Glued a 0 c f)
    (same : ∀ level, level = 0 ∨ level = 1 → ∀ x y, layer a 0 c level v (x + far) (y + far) = act (mirror far level sites) f x y) :
    Span (checks a 0 c sites) v := by
  refine Exists.elim (roll wide high glued) (fun g rolled => ?_)
  have sum : Span (checks a 0 c sites) (rowSum (checks a 0 c sites) g) := span_rowSum (fun i _ => span_nth _ i)
  have cells : ∀ level, level = 0 ∨ level = 1 → ∀ r, r < a * c → rowSum (checks a 0 c sites) g (place a level r) = v (place a level r) := fun level either r less =>
    Eq.subst (motive := fun s => rowSum (checks a 0 c sites) g (place a level s) = v (place a level s))
      ((glued_undo wide high (cell_glued wide high 0) far far (r % a) (r / a)).trans (cell_of_number wide 0 less))
      ((rowSum_place wide high near either 0 g _ _).trans
        ((congrArg (fun h : Pattern => act (mirror far level sites) h (r % a + undo a c far) (r / a + undo a c far)) rolled.2).trans (same level either _ _).symm))
  have digits : ∀ q : Nat, place a (q / a % 2) (q % a + a * (q / a / 2)) = q := fun q =>
    (congr2 (fun s t : Nat => s + a * (q / a % 2 + 2 * t)) (low_digit (q / a / 2) (Nat.mod_lt q wide)) (high_digit (q / a / 2) (Nat.mod_lt q wide))).trans
      ((congrArg (fun t : Nat => q % a + a * t) (Nat.mod_add_div (q / a) 2)).trans (Nat.mod_add_div q a))
  exact span_of_eq (within_ext (within_span (fits_checks wide high 0 sites) sum) within (fun q less =>
    Eq.subst (motive := fun s => rowSum (checks a 0 c sites) g s = v s) (digits q)
      (cells _ (level_cases (q / a)) _ (digits_lt (Nat.mod_lt q wide) (quotient_lt (quotient_lt less)))))) sum

theorem kernel_checks {a c : Nat} {sites : List Point} {v : Bits} (wide : 0 < a) (high : 0 < c) (kernel : Kernel (checks a 0 c sites) v) (x y : Nat) :
    act (part 0 sites) (layer a 0 c 0 v) x y = act (part 1 sites) (layer a 0 c 1 v) x y :=
  have back : ∀ level, act (part level sites) (layer a 0 c level v) (cell a 0 c x y % a) (cell a 0 c x y / a) = act (part level sites) (layer a 0 c level v) x y :=
    fun level => have glued : Glued a 0 c (layer a 0 c level v) := unroll_glued wide high 0 _
      glued_cell (f := act (part level sites) (layer a 0 c level v)) wide ⟨keeps_act glued.1 _, keeps_act glued.2 _⟩ x y
  have even : dot (check a 0 c sites (cell a 0 c x y % a) (cell a 0 c x y / a)) v = false :=
    (congrArg (fun row => dot row v) (nth_table [] (fun r => check a 0 c sites (r % a) (r / a)) (cell_lt wide high 0 x y)).symm).trans (kernel_nth kernel _)
  (back 0).symm.trans ((eq_of_xor ((dot_check a 0 c sites _ _ v).symm.trans even)).trans (back 1))

/-- `p` is `q` moved by `o`. -/
noncomputable def checkMoved (p q : Polynomial) (o : Point) : Bool := checkZero 16 (append p (times [o] q))

theorem of_checkMoved {p q : Polynomial} {o : Point} (ok : checkMoved p q o = true) (f : Pattern) (x y : Nat) : act p f x y = act q f (x + o.1) (y + o.2) :=
  (eq_of_xor ((act_append p (times [o] q) f x y).symm.trans (total_of_checkZero ok _))).trans ((act_times [o] q f x y).trans (xor_false _))

/- The lower bound -/

/-- On this level the `other` checks read `own` moved by `o`, and the `same` checks write `dual`, moved to match. -/
noncomputable def checkShape (same other : List Point) (level : Nat) (own dual : Polynomial) (o r f : Point) : Bool :=
  both (both (Nat.beq (r.1 + o.1) 4) (Nat.beq (r.2 + o.2) 4))
    (both (checkMoved (part level other) own o) (checkMoved (times [f] (mirror 4 level same)) dual r))

theorem shape_reads {same other : List Point} {level : Nat} {own dual : Polynomial} {o r f : Point} (ok : checkShape same other level own dual o r f = true)
    (p : Pattern) (x y : Nat) : act own (moved o.1 o.2 p) x y = act (part level other) p x y :=
  (act_shift own p o.1 o.2 x y).trans (of_checkMoved (of_both (of_both ok).2).1 p x y).symm

theorem shape_writes {same other : List Point} {level : Nat} {own dual : Polynomial} {o r f : Point} (ok : checkShape same other level own dual o r f = true)
    {p g : Pattern} (product : ∀ x y, moved o.1 o.2 p x y = act dual g x y) (x y : Nat) : p (x + 4) (y + 4) = act (mirror 4 level same) (moved f.1 f.2 g) x y :=
  have split : ∀ z s t : Nat, Nat.beq (s + t) 4 = true → z + 4 = z + s + t :=
    fun z s t sum => (congrArg (fun w : Nat => z + w) (Nat.eq_of_beq_eq_true sum).symm).trans (Nat.add_assoc z s t).symm
  (congr2 p (split x r.1 o.1 (of_both (of_both ok).1).1) (split y r.2 o.2 (of_both (of_both ok).1).2)).trans ((product (x + r.1) (y + r.2)).trans
    ((of_checkMoved (of_both (of_both ok).2).2 g x y).symm.trans ((act_times [f] _ g x y).trans ((xor_false _).trans (act_shift _ g f.1 f.2 x y).symm))))

theorem side_at_least {m : Nat} {same other : List Point} (high : 0 < 3 * m) (near : Near 4 same) (l l' : Nat) (levels : (l = 0 ∧ l' = 1) ∨ (l = 1 ∧ l' = 0))
    (o r o' r' f : Point) (first : checkShape same other l three four o r f = true) (second : checkShape same other l' four three o' r' f = true) :
    PureDistanceAtLeast (2 * (3 * m) * (2 * (3 * m))) (checks (2 * (3 * m)) 0 (3 * m) same) (checks (2 * (3 * m)) 0 (3 * m) other) (2 * m) := by
  intro v logical
  have wide : 0 < 2 * (3 * m) := Nat.mul_pos (Nat.zero_lt_succ 1) high
  let p : Nat → Pattern := fun level => layer (2 * (3 * m)) 0 (3 * m) level v
  have glued : ∀ level, Glued (2 * (3 * m)) 0 (3 * m) (p level) := fun _ => unroll_glued wide high 0 _
  have cycle : ∀ x y, act three (moved o.1 o.2 (p l)) x y = act four (moved o'.1 o'.2 (p l')) x y := fun x y =>
    have reads : ∀ s t, s = t → act (part s other) (p s) x y = act (part t other) (p t) x y := fun _ _ e => congrArg (fun s => act (part s other) (p s) x y) e
    (shape_reads first (p l) x y).trans (Eq.trans (or_elim levels
      (fun e => (reads l 0 e.1).trans ((kernel_checks wide high logical.2.1 x y).trans (reads l' 1 e.2).symm))
      (fun e => (reads l 1 e.1).trans ((kernel_checks wide high logical.2.1 x y).symm.trans (reads l' 0 e.2).symm))) (shape_reads second (p l') x y).symm)
  have small : l < 2 ∧ l' < 2 := or_elim levels (fun e => ⟨level_lt (Or.inl e.1), level_lt (Or.inr e.2)⟩) (fun e => ⟨level_lt (Or.inr e.1), level_lt (Or.inl e.2)⟩)
  have covers : ∀ level, level = 0 ∨ level = 1 → l = level ∨ l' = level := fun _ either => or_elim levels
    (fun e => or_elim either (fun z => Or.inl (e.1.trans z.symm)) (fun z => Or.inr (e.2.trans z.symm)))
    (fun e => or_elim either (fun z => Or.inr (e.2.trans z.symm)) (fun z => Or.inl (e.1.trans z.symm)))
  refine or_elim (slanted_heavy_or_product high (moved_glued (glued l) o.1 o.2) (moved_glued (glued l') o'.1 o'.2) cycle)
    (fun heavy => weight_of_heavy wide high small.1 (heavy_of_moved wide high heavy))
    (fun rest => or_elim rest (fun heavy => weight_of_heavy wide high small.2 (heavy_of_moved wide high heavy))
      (fun product => Exists.elim product (fun g found => ?_)))
  let written : Nat → Prop := fun level => ∀ x y, p level (x + 4) (y + 4) = act (mirror 4 level same) (moved f.1 f.2 g) x y
  exact absurd (span_of_layers wide high near logical.1 (moved_glued found.1 f.1 f.2) (fun level either => or_elim (covers level either)
    (fun e => Eq.subst (motive := written) e (shape_writes first found.2.1)) (fun e => Eq.subst (motive := written) e (shape_writes second found.2.2)))) logical.2.2

/- The upper bound: X on two of every three qubits of a slanted line -/

def spot (a c y : Nat) : Nat := place a 0 (cell a 0 c (0 + 2 * y) y)

def motif (a c : Nat) : Nat → List Nat
  | 0 => []
  | k + 1 => spot a c (3 * k) :: spot a c (3 * k + 1) :: motif a c k

theorem lower_layers {a c : Nat} {sites : List Point} {poly : Polynomial} (wide : 0 < a) (high : 0 < c) (near : Near 4 sites) (o : Point)
    (ok : checkMoved (mirror 4 0 sites) poly o = true) :
    ∀ row, Mem row (checks a 0 c sites) → ∃ f, Glued a 0 c f ∧ ∀ x y, layer a 0 c 0 (bits row) x y = act poly f x y :=
  forall_table (p := fun row => ∃ f, Glued a 0 c f ∧ ∀ x y, layer a 0 c 0 (bits row) x y = act poly f x y) (fun r less =>
    let g : Pattern := moved o.1 o.2 (unroll a 0 c (unit r))
    ⟨moved (undo a c 4) (undo a c 4) g, moved_glued (moved_glued (unroll_glued wide high 0 (unit r)) _ _) _ _, fun x y =>
      (glued_undo (f := layer a 0 c 0 (bits (check a 0 c sites (r % a) (r / a)))) wide high (unroll_glued wide high 0 _) 4 4 x y).symm.trans
        ((entry_checks wide high near (Or.inl rfl) less 0 _ _).trans ((of_checkMoved ok _ _ _).trans
          ((act_shift poly (unroll a 0 c (unit r)) o.1 o.2 _ _).symm.trans (act_shift poly g _ _ x y).symm)))⟩)

theorem dot_motif {a c : Nat} {w e : Bits} (line : ∀ y, w (spot a c y) = tri e y) (k : Nat) : dot (motif a c k) w = xor (e 0) (e (3 * k)) := by
  have step : ∀ z s t u v : Bool, xor (xor s (xor t u)) (xor (xor t (xor u v)) (xor z s)) = xor z v := by
    intro z s t u v; cases z <;> cases s <;> cases t <;> cases u <;> cases v <;> exact rfl
  have window : ∀ n, xor (tri e n) (xor (tri e (n + 1)) (xor (e 0) (e n))) = xor (e 0) (e (n + 3)) :=
    fun n => step (e 0) (e n) (e (n + 1)) (e (n + 1 + 1)) (e (n + 1 + 1 + 1))
  induction k with
  | zero => exact (xor_self (e 0)).symm
  | succ k ih =>
    exact (congr2 xor (line (3 * k)) (congr2 xor (line (3 * k + 1)) ih)).trans
      ((window (3 * k)).trans (congrArg (fun n : Nat => xor (e 0) (e n)) (Nat.mul_succ 3 k).symm))

/-- The parity of the lowest row of qubits. -/
def lowest (a c : Nat) (w : Bits) : Bool := xorTo (fun x => layer a 0 c 0 w x 0) a

theorem lowest_add (a c : Nat) (u w : Bits) : lowest a c (add u w) = xor (lowest a c u) (lowest a c w) :=
  xorTo_xor (fun x => layer a 0 c 0 u x 0) (fun x => layer a 0 c 0 w x 0) a

theorem lowest_cons (a c q : Nat) (row : List Nat) : lowest a c (bits (q :: row)) = xor (lowest a c (unit q)) (lowest a c (bits row)) :=
  (congrArg (lowest a c) (bits_cons q row)).trans (lowest_add a c (unit q) (bits row))

theorem lowest_eq (a c : Nat) (w : Bits) : lowest a c w = xorTo (fun x => w (place a 0 (cell a 0 c x 0))) a := rfl

theorem unit_of_eq {p q : Nat} (same : p = q) : unit q p = true := beq_of_eq same

theorem unit_of_ne {p q : Nat} (ne : ¬ p = q) : unit q p = false := beq_of_ne ne

theorem lowest_above {a c y : Nat} (wide : 0 < a) (positive : 0 < y) (less : y < c) : lowest a c (unit (spot a c y)) = false :=
  have apart : ∀ x, ¬ place a 0 (cell a 0 c x 0) = spot a c y := fun x e =>
    have rows : 0 % c = y % c := glued_congr (x := x) (y := 0) (x' := 0 + 2 * y) (y' := y) wide (rows_glued a c)
      (place_injective wide (Nat.zero_lt_succ 1) (Nat.zero_lt_succ 1) e).2
    Nat.ne_of_lt positive ((Nat.zero_mod c).symm.trans (rows.trans (Nat.mod_eq_of_lt less)))
  (lowest_eq a c _).trans (xorTo_zero (fun x _ => unit_of_ne (apart x)))

theorem lowest_corner {a : Nat} (wide : 0 < a) (c : Nat) : lowest a c (unit (spot a c 0)) = true :=
  have origin : place a 0 (cell a 0 c 0 0) = spot a c 0 := congrArg (fun x : Nat => place a 0 (cell a 0 c x 0)) (show 0 = 0 + 2 * 0 from rfl)
  have apart : ∀ x, x < a → ¬ x = 0 → ¬ place a 0 (cell a 0 c x 0) = spot a c 0 := fun x less ne e =>
    have columns : x % a = 0 % a := glued_congr (x := x) (y := 0) (x' := 0) (y' := 0) wide (columns_glued a c)
      (place_injective wide (Nat.zero_lt_succ 1) (Nat.zero_lt_succ 1) (e.trans origin.symm)).2
    ne ((Nat.mod_eq_of_lt less).symm.trans (columns.trans (Nat.zero_mod a)))
  (lowest_eq a c _).trans ((xorTo_single (f := fun x => unit (spot a c 0) (place a 0 (cell a 0 c x 0))) wide
    (fun x less ne => unit_of_ne (apart x less ne))).trans (unit_of_eq origin))

theorem lowest_motif {a c : Nat} (wide : 0 < a) (k : Nat) : 3 * (k + 1) ≤ c → lowest a c (bits (motif a c (k + 1))) = true := by
  have room : ∀ n, 3 * (n + 1) ≤ c → 3 * n + 1 < c := fun n le => Nat.le_of_succ_le (show 3 * n + 3 ≤ c from le_rewrite (Nat.mul_succ 3 n).symm rfl le)
  have step : ∀ n first rest, 3 * (n + 1) ≤ c → lowest a c (unit (spot a c (3 * n))) = first → lowest a c (bits (motif a c n)) = rest →
      lowest a c (bits (motif a c (n + 1))) = xor first (xor false rest) := fun n _ _ le head others =>
    (lowest_cons a c (spot a c (3 * n)) (spot a c (3 * n + 1) :: motif a c n)).trans (congr2 xor head
      ((lowest_cons a c (spot a c (3 * n + 1)) (motif a c n)).trans (congr2 xor (lowest_above wide (Nat.zero_lt_succ (3 * n)) (room n le)) others)))
  induction k with
  | zero =>
    exact fun le => step 0 true false le ((congrArg (fun y : Nat => lowest a c (unit (spot a c y))) (Nat.mul_zero 3)).trans (lowest_corner wide c))
      (xorTo_zero (fun _ _ => rfl))
  | succ k ih =>
    intro le
    have less : 3 * (k + 1) < c := Nat.le_of_succ_le (room (k + 1) le)
    exact step (k + 1) false true le (lowest_above wide (Nat.mul_pos (Nat.zero_lt_succ 2) (Nat.zero_lt_succ k)) less) (ih (Nat.le_of_lt less))

theorem motif_size {a c : Nat} (wide : 0 < a) (high : 0 < c) (k : Nat) : length (motif a c k) = 2 * k ∧ ∀ q, Mem q (motif a c k) → q < a * (2 * c) := by
  have inside : ∀ y, spot a c y < a * (2 * c) := fun _ => place_lt wide (Nat.zero_lt_succ 1) (cell_lt wide high 0 _ _)
  induction k with
  | zero => exact ⟨rfl, forall_nil⟩
  | succ k ih =>
    exact ⟨congrArg (fun z : Nat => z + 2) ih.1,
      forall_cons (p := fun q => q < a * (2 * c)) (inside (3 * k)) (forall_cons (p := fun q => q < a * (2 * c)) (inside (3 * k + 1)) ih.2)⟩

theorem motif_logical {m : Nat} {xs zs : List Point} (positive : 0 < m) (nearX : Near 4 xs) (nearZ : Near 4 zs) (o o' : Point)
    (x : checkMoved (mirror 4 0 xs) four o = true) (z : checkMoved (mirror 4 0 zs) three o' = true) :
    PureDistanceAtMost (2 * (3 * m) * (2 * (3 * m))) (checks (2 * (3 * m)) 0 (3 * m) xs) (checks (2 * (3 * m)) 0 (3 * m) zs) (2 * m) := by
  have high : 0 < 3 * m := Nat.mul_pos (Nat.zero_lt_succ 2) positive
  have wide : 0 < 2 * (3 * m) := Nat.mul_pos (Nat.zero_lt_succ 1) high
  let line : List Nat := motif (2 * (3 * m)) (3 * m) m
  let parity : Bits → Bool := lowest (2 * (3 * m)) (3 * m)
  have commutes : Kernel (checks (2 * (3 * m)) 0 (3 * m) zs) (bits line) := fun row member =>
    Exists.elim (lower_layers wide high nearZ o' z row member) (fun f found =>
      have closes : slant 2 f 0 (3 * m) = slant 2 f 0 0 := (congrArg (slant 2 f 0) (Nat.zero_add (3 * m)).symm).trans ((slant_glued found.1 1).2 0 0)
      (dot_comm row line).trans ((dot_motif (w := bits row) (e := slant 2 f 0) (fun y => (found.2 (0 + 2 * y) y).trans (slant_three f 0 y)) m).trans
        ((congrArg (xor (slant 2 f 0 0)) closes).trans (xor_self _))))
  have checksEven : ∀ row, Mem row (checks (2 * (3 * m)) 0 (3 * m) xs) → parity (bits row) = false := fun row member =>
    Exists.elim (lower_layers wide high nearX o x row member) (fun f found =>
      Eq.trans (xorTo_congr (g := fun i => square (slant 2 f) i 0) (fun i _ => (found.2 i 0).trans (slant_four f i 0))) (xorTo_square (f := slant 2 f) (slant_glued found.1 1).1 0))
  have whole : m - 1 + 1 = m := Nat.sub_add_cancel (show 1 ≤ m from positive)
  have odd : parity (bits line) = true := Eq.subst (motive := fun k => parity (bits (motif (2 * (3 * m)) (3 * m) k)) = true) whole
    (lowest_motif wide (m - 1) (Nat.le_of_eq (congrArg (fun k : Nat => 3 * k) whole)))
  exact ⟨bits line, ⟨within_bits (motif_size wide high m).2, commutes, fun product => bool_absurd odd
      (span_induction (fun w => parity w = false) (xorTo_zero (fun _ _ => rfl))
        (fun row w member even => (lowest_add _ _ (bits row) w).trans (congr2 xor (checksEven row member) even)) product)⟩,
    Nat.le_trans (weight_bits _ line) (Nat.le_of_eq (motif_size wide high m).1)⟩

theorem case_study_distance (commutes : AlwaysCommutes caseStudy) (m : Nat) (positive : 0 < m) :
    HasDistance (12 * m * (6 * m) / 2) (code caseStudy (12 * m) 0 (6 * m)) (2 * m) := by
  have high : 0 < 3 * m := Nat.mul_pos (Nat.zero_lt_succ 2) positive
  have height : 6 * m = 2 * (3 * m) := Nat.mul_assoc 2 3 m
  have width : 12 * m = 2 * (2 * (3 * m)) := (Nat.mul_assoc 2 6 m).trans (congrArg (fun z : Nat => 2 * z) height)
  have halved : ∀ {n half : Nat}, n = 2 * half → n % 2 = 0 ∧ n / 2 = half := fun {_ half} e =>
    ⟨(congrArg (fun z : Nat => z % 2) e).trans (Nat.mul_mod_right 2 half), (congrArg (fun z : Nat => z / 2) e).trans (Nat.mul_div_cancel_left half (Nat.zero_lt_succ 1))⟩
  have torus : IsEvenTorus (12 * m) 0 (6 * m) :=
    ⟨Nat.mul_pos (Nat.zero_lt_succ 11) positive, Nat.mul_pos (Nat.zero_lt_succ 5) positive, (halved width).1, Nat.zero_mod 2, (halved height).1⟩
  have nearX : Near 4 (xSites caseStudy) := of_checkNear (by decide +kernel)
  have nearZ : Near 4 (zSites caseStudy) := of_checkNear (by decide +kernel)
  let holds : Nat → Nat → Nat → Nat → Prop := fun n a b c => IsCssCode n (checks a b c (xSites caseStudy)) (checks a b c (zSites caseStudy)) →
    HasDistance n (css n (checks a b c (xSites caseStudy)) (checks a b c (zSites caseStudy))) (2 * m)
  have main : holds (2 * (3 * m) * (2 * (3 * m))) (2 * (3 * m)) 0 (3 * m) := fun isCode =>
    ⟨css_at_least isCode
        (side_at_least high nearX 0 1 (Or.inl ⟨rfl, rfl⟩) (0, 1) (4, 3) (0, 1) (4, 3) (4, 1) (by decide +kernel) (by decide +kernel))
        (side_at_least high nearZ 1 0 (Or.inr ⟨rfl, rfl⟩) (0, 0) (4, 4) (1, 1) (3, 3) (3, 2) (by decide +kernel) (by decide +kernel)),
      at_most_of_x isCode (motif_logical positive nearX nearZ (0, 2) (0, 1) (by decide +kernel) (by decide +kernel))⟩
  have qubits : 12 * m * (6 * m) / 2 = 2 * (3 * m) * (2 * (3 * m)) := (qubits_eq torus).symm.trans (congr2 (fun a c : Nat => a * (2 * c)) (halved width).2 (halved height).2)
  exact Eq.mpr (congr (congr (congr2 holds qubits (halved width).2) (Nat.zero_div 2)) (halved height).2) main (commutes (12 * m) 0 (6 * m) torus)

end Certify.Directional
