import Certify.Directional.Family
import Certify.Directional.Slant
/-! The word NE2NE2N has distance 2m on the torus 12m by 6m, for every m. arXiv:2602.19057 conjectures this. -/
namespace Certify.Directional
variable {a c m level : Nat} {v : Bits} {sites same other : List Point}

/-- The word NE2NE2N. -/
def caseStudy : List Letter := [.N, .E, .E, .N, .E, .E, .N]

/-- `p` is `q` moved by `o`. -/
private noncomputable def checkMoved (p q : Polynomial) (o : Point) : Bool := checkZero 16 (p ++ times [o] q)

private theorem of_checkMoved {p q : Polynomial} {o : Point} (ok : checkMoved p q o = true) (f : Pattern) (x y : Nat) :
    act p f x y = act q (moved o.1 o.2 f) x y := by
  simpa [act_append, act_times, act, act_moved] using of_checkZero ok f x y

/-! ## The lower bound -/

private theorem weight_labels {n : Nat} (label : Nat → Nat) {want : Bits} {t : Nat}
    (each : ∀ k < t, want k = true → ∃ q < n, v q = true ∧ label q = k) : weight t want ≤ weight n v := by
  induction t generalizing v with
  | zero => exact Nat.zero_le _
  | succ t ih =>
    rw [Nat.forall_lt_succ_right] at each
    show weight t want + (want t).toNat ≤ _
    cases e : want t
    · exact ih each.1
    obtain ⟨q, less, set, own⟩ := each.2 e
    refine weight_clear less set ▸ Nat.succ_le_succ (ih fun k before yes => ?_)
    refine (each.1 k before yes).imp fun p found => ?_
    have : p ≠ q := fun same => by rw [same] at found; omega
    simp [found, this]

private theorem weight_of_heavy {t : Nat} (wide : 0 < a) (tall : 0 < c) (small : level < 2) :
    Heavy a c (layer a 0 c level v) t → t ≤ weight (a * (2 * c)) v
  | ⟨label, _, _, glued, many, found⟩ =>
    Nat.le_trans many <| weight_labels (fun q => label (q % a) (q / a / 2)) fun k less yes =>
      have ⟨x, y, set, e⟩ := found k less yes
      ⟨_, place_lt wide small (cell_lt wide tall 0 x y), set,
        by simp only [place_digits wide small, glued.at_cell wide, e]⟩

private theorem kernel_checks (wide : 0 < a) (tall : 0 < c) (kernel : Kernel (checks a 0 c sites) v) (x y : Nat) :
    act (part 0 sites) (layer a 0 c 0 v) x y = act (part 1 sites) (layer a 0 c 1 v) x y := by
  have glued (level : Nat) : Glued a 0 c (layer a 0 c level v) := unroll_glued wide tall 0 _
  simpa [dot_check, ((glued _).act _).at_cell wide] using forall_cells.mp kernel _ (cell_lt wide tall 0 x y)

/-- On this level the `other` checks read `own` moved by `o`, and the `same` checks write `dual`, moved to match. -/
private abbrev Shape (same other : List Point) (level : Nat) (own dual : Polynomial) (o r f : Point) : Prop :=
  plus r o = (4, 4) ∧ checkMoved (part level other) own o = true ∧
    checkMoved (times [f] (mirror 4 level same)) dual r = true

private theorem Shape.writes {own dual : Polynomial} {o r f : Point} (shape : Shape same other level own dual o r f)
    {p g : Pattern} (product : moved o.1 o.2 p = act dual g) (x y : Nat) :
    act (mirror 4 level same) (moved f.1 f.2 g) x y = p (x + 4) (y + 4) := by
  have sum : r.1 + o.1 = 4 ∧ r.2 + o.2 = 4 := Prod.mk.inj shape.1
  simpa [act_times, act, act_moved, ← product, moved, Nat.add_assoc, sum] using of_checkMoved shape.2.2 g x y

private theorem side_at_least (tall : 0 < 3 * m) (l l' : Nat) (o r o' r' f : Point)
    (ok : (Near 4 same ∧ l + l' = 1) ∧ Shape same other l three four o r f ∧ Shape same other l' four three o' r' f) :
    PureDistanceAtLeast (2 * (3 * m) * (2 * (3 * m))) (checks (2 * (3 * m)) 0 (3 * m) same)
      (checks (2 * (3 * m)) 0 (3 * m) other) (2 * m) := by
  obtain ⟨⟨near, levels⟩, first, second⟩ := ok
  intro v ⟨within, kernel, outside⟩
  have wide : 0 < 2 * (3 * m) := by omega
  have glued (level : Nat) : Glued _ 0 _ (layer _ 0 _ level v) := unroll_glued wide tall 0 _
  obtain heavy | heavy | ⟨g, closed, left, right⟩ :=
    slanted_heavy_or_product tall ((glued l).moved o.1 o.2) ((glued l').moved o'.1 o'.2) fun x y => by
      rw [← of_checkMoved first.2.1, ← of_checkMoved second.2.1]
      obtain ⟨rfl, rfl⟩ | ⟨rfl, rfl⟩ : l = 0 ∧ l' = 1 ∨ l = 1 ∧ l' = 0 := by omega
      all_goals rw [kernel_checks wide tall kernel]
  iterate 2 exact weight_of_heavy wide tall (by omega) (heavy.of_moved wide tall)
  obtain ⟨rows, -, rolled⟩ := roll wide tall (closed.moved f.1 f.2)
  have sum := span_rowSum (checks (2 * (3 * m)) 0 (3 * m) same) rows
  refine absurd (layer_ext (b := 0) wide (within_span (fits_checks wide tall 0 same) sum) within ?_ ▸ sum) outside
  intro level small x y
  rw [layer_rowSum wide tall near small, rolled, ← glued_undo wide tall (glued level) 4 4 x y]
  obtain rfl | rfl : level = l ∨ level = l' := by omega
  · exact first.writes left _ _
  · exact second.writes right _ _

/-! ## The upper bound: X on two of every three qubits of a slanted line -/

private def spot (a c y : Nat) : Nat := place a 0 (cell a 0 c (0 + 2 * y) y)

private def motif (a c : Nat) : Nat → List Nat
  | 0 => []
  | k + 1 => spot a c (3 * k) :: spot a c (3 * k + 1) :: motif a c k

private theorem lower_layers {poly : Polynomial} {o : Point} (wide : 0 < a) (tall : 0 < c) (near : Near 4 sites)
    (ok : checkMoved (mirror 4 0 sites) poly o = true) :
    ∀ row ∈ checks a 0 c sites, ∃ f, Glued a 0 c f ∧ ∀ x y, layer a 0 c 0 (bits row) x y = act poly f x y :=
  forall_cells.mpr fun r less =>
    ⟨_, ((unroll_glued wide tall 0 (unit r)).moved o.1 o.2).moved (undo a c 4) (undo a c 4), fun x y => by
      rw [layer_check wide tall near Nat.two_pos less, moved, of_checkMoved ok, ← act_moved]⟩

private theorem dot_motif {e : Bits} (line : ∀ y, v (spot a c y) = tri e y) (k : Nat) :
    dot (motif a c k) v = (e 0 ^^ e (3 * k)) := by
  induction k with
  | zero => exact (Bool.xor_self _).symm
  | succ k ih =>
    have : ∀ z s t u v : Bool, (s ^^ t ^^ u ^^ (t ^^ u ^^ v ^^ (z ^^ s))) = (z ^^ v) := by decide
    rw [motif, dot, dot, line, line, ih]
    exact this ..

/-- The parity of the lowest row of qubits. -/
private def lowest (a c : Nat) (w : Bits) : Bool := xorTo (layer a 0 c 0 w · 0) a

private theorem lowest_add (u w : Bits) : lowest a c (add u w) = (lowest a c u ^^ lowest a c w) := xorTo_xor ..

private theorem lowest_zero : lowest a c zero = false := xorTo_zero fun _ _ => rfl

private theorem lowest_spot {y : Nat} (wide : 0 < a) (less : y < c) :
    lowest a c (unit (spot a c y)) = decide (y = 0) := by
  simp only [lowest, layer, unroll, spot, unit_apply, place_inj wide Nat.two_pos Nat.two_pos, true_and]
  by_cases e : y = 0
  · rw [xorTo_single wide fun x less ne => by simp [e, cell, Nat.mod_eq_of_lt less, ne]]; simp [e]
  · rw [decide_eq_false e]
    exact xorTo_zero fun x _ => decide_eq_false fun same =>
      e (by simpa [Nat.mod_eq_of_lt less] using ((rows_glued a c).congr wide same).symm)

private theorem motif_facts (wide : 0 < a) (k : Nat) (le : 3 * k ≤ c) : (motif a c k).length = 2 * k ∧
    (∀ q ∈ motif a c k, q < a * (2 * c)) ∧ lowest a c (bits (motif a c k)) = decide (k ≠ 0) := by
  induction k with
  | zero => exact ⟨rfl, nofun, lowest_zero⟩
  | succ k ih =>
    obtain ⟨length, fits, odd⟩ := ih (by omega)
    have inside (y : Nat) : spot a c y < a * (2 * c) := place_lt wide Nat.two_pos (cell_lt wide (by omega) ..)
    refine ⟨congrArg (· + 2) length, by simpa [motif, inside] using fits, ?_⟩
    rw [motif, bits_cons, bits_cons, lowest_add, lowest_add, odd, lowest_spot wide (by omega),
      lowest_spot wide (by omega)]
    simp [Nat.mul_eq_zero]

private theorem motif_logical {xs zs : List Point} (tall : 0 < 3 * m) (o o' : Point)
    (ok : (Near 4 xs ∧ Near 4 zs) ∧
      checkMoved (mirror 4 0 xs) four o = true ∧ checkMoved (mirror 4 0 zs) three o' = true) :
    PureDistanceAtMost (2 * (3 * m) * (2 * (3 * m))) (checks (2 * (3 * m)) 0 (3 * m) xs)
      (checks (2 * (3 * m)) 0 (3 * m) zs) (2 * m) := by
  have wide : 0 < 2 * (3 * m) := by omega
  obtain ⟨length, fits, odd⟩ := motif_facts wide m (Nat.le_refl _)
  refine ⟨_, ⟨within_bits fits, fun row member => ?_, fun product => ?_⟩,
    Nat.le_trans (weight_bits ..) (Nat.le_of_eq length)⟩
  · obtain ⟨f, glued, same⟩ := lower_layers wide tall ok.1.2 ok.2.2 row member
    rw [dot_comm, dot_motif (e := slant 2 f 0) fun y => (same _ y).trans (slant_three f 0 y)]
    simpa using ((glued.slant 1).2 0 0).symm
  · rw [decide_eq_true (by omega)] at odd
    generalize bits _ = w at product odd
    induction product with
    | nil => simp [lowest_zero] at odd
    | cons row w member _ ih =>
      obtain ⟨f, glued, same⟩ := lower_layers wide tall ok.1.1 ok.2.1 row member
      have even : lowest _ _ (bits row) = false :=
        (xorTo_congr fun i _ => (same i 0).trans (slant_four f i 0)).trans (xorTo_square (glued.slant 1).1 0)
      exact ih (by simpa [lowest_add, even] using odd)

/-- The distance of NE2NE2N on the torus 12m by 6m. -/
theorem case_study_distance (commutes : AlwaysCommutes caseStudy) (m : Nat) (positive : 0 < m) :
    HasDistance (12 * m * (6 * m) / 2) (code caseStudy (12 * m) 0 (6 * m)) (2 * m) := by
  have tall : 0 < 3 * m := by omega
  have isCode := commutes (12 * m) 0 (6 * m) (by unfold IsEvenTorus; omega)
  have sizes : 12 * m * (6 * m) / 2 = 2 * (3 * m) * (2 * (3 * m)) ∧ 12 * m / 2 = 2 * (3 * m) ∧ 6 * m / 2 = 3 * m := by
    simp only [← Nat.mul_assoc 2 3, Nat.mul_mul_mul_comm _ m]; omega
  simp only [code, xChecks, zChecks, sizes, Nat.zero_div] at isCode ⊢
  exact ⟨css_at_least isCode (side_at_least tall 0 1 (0, 1) (4, 3) (0, 1) (4, 3) (4, 1) (by decide +kernel))
      (side_at_least tall 1 0 (0, 0) (4, 4) (1, 1) (3, 3) (3, 2) (by decide +kernel)),
    at_most_of_x isCode (motif_logical tall (0, 2) (0, 1) (by decide +kernel))⟩

end Certify.Directional
