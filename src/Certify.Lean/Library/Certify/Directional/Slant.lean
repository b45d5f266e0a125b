import Certify.Directional.Cycles
/- On a torus twice as wide as high, the shift by (2, 1) can serve as the vertical axis. -/
namespace Certify.Directional

def three : Polynomial := [(0, 0), (2, 1), (4, 2)]

def four : Polynomial := [(0, 0), (1, 0), (2, 1), (3, 1)]

def slant {α : Type} (k : Nat) (f : Nat → Nat → α) : Nat → Nat → α := fun x y => f (x + k * y) y

def moved {α : Type} (s t : Nat) (f : Nat → Nat → α) : Nat → Nat → α := fun x y => f (x + s) (y + t)

theorem moved_glued {α : Type} {a b c : Nat} {f : Nat → Nat → α} (glued : Glued a b c f) (s t : Nat) : Glued a b c (moved s t f) :=
  have each : ∀ u v, Keeps f u v → Keeps (moved s t f) u v :=
    fun u v keeps x y => (congr2 f (Nat.add_right_comm x u s) (Nat.add_right_comm y v t)).trans (keeps (x + s) (y + t))
  ⟨each a 0 glued.1, each b c glued.2⟩

theorem slant_glued {α : Type} {c : Nat} {f : Nat → Nat → α} (glued : Glued (2 * c) 0 c f) (t : Nat) : Glued (2 * c) 0 c (slant (2 * t) f) :=
  have turns : 2 * t * c = 2 * c * t := (Nat.mul_assoc 2 t c).trans ((congrArg (fun z : Nat => 2 * z) (Nat.mul_comm t c)).trans (Nat.mul_assoc 2 c t).symm)
  have climb : ∀ x y : Nat, x + 2 * t * (y + c) = x + 2 * t * y + 2 * c * t := fun x y =>
    (congrArg (fun z : Nat => x + z) ((Nat.mul_add (2 * t) y c).trans (congrArg (fun z : Nat => 2 * t * y + z) turns))).trans (Nat.add_assoc x _ _).symm
  ⟨fun x y => (congr2 f (Nat.add_right_comm x (2 * c) (2 * t * y)) rfl).trans (glued.1 (x + 2 * t * y) y),
    fun x y => (congr2 f (climb x y) rfl).trans ((keeps_across glued.1 t (x + 2 * t * y) (y + c)).trans (glued.2 (x + 2 * t * y) y))⟩

theorem slant_slant {α : Type} {a k l : Nat} {f : Nat → Nat → α} (keeps : Keeps f a 0) (sum : k + l = a) (x y : Nat) : slant k (slant l f) x y = f x y :=
  have whole : x + k * y + l * y = x + a * y :=
    (Nat.add_assoc x _ _).trans (congrArg (fun z : Nat => x + z) ((Nat.add_mul k l y).symm.trans (congrArg (fun z : Nat => z * y) sum)))
  (congr2 f whole rfl).trans (keeps_across keeps y x y)

theorem slant_step (i j : Nat) : i + 2 * j + 2 = i + 2 * (j + 1) := (Nat.add_assoc i (2 * j) 2).trans (congrArg (fun z : Nat => i + z) (Nat.mul_succ 2 j).symm)

theorem slant_three (f : Pattern) (i j : Nat) : slant 2 (act three f) i j = tri (slant 2 f i) j :=
  have second : f (i + 2 * j + 2) (j + 1) = slant 2 f i (j + 1) := congr2 f (slant_step i j) rfl
  have third : f (i + 2 * j + 4) (j + 2) = slant 2 f i (j + 1 + 1) :=
    congr2 f ((congrArg (fun z : Nat => z + 2) (slant_step i j)).trans (slant_step i (j + 1))) rfl
  congrArg (xor (slant 2 f i j)) (congr2 xor second ((xor_false _).trans third))

theorem slant_four (f : Pattern) (i j : Nat) : slant 2 (act four f) i j = square (slant 2 f) i j :=
  have next : ∀ y : Nat, f (i + 2 * y + 1) y = slant 2 f (i + 1) y := fun y => congr2 f (Nat.add_right_comm i (2 * y) 1) rfl
  have third : f (i + 2 * j + 2) (j + 1) = slant 2 f i (j + 1) := congr2 f (slant_step i j) rfl
  have fourth : f (i + 2 * j + 3) (j + 1) = slant 2 f (i + 1) (j + 1) := (congrArg (fun z : Nat => f (z + 1) (j + 1)) (slant_step i j)).trans (next (j + 1))
  (congrArg (xor (slant 2 f i j)) (congr2 xor (next j) (congr2 xor third ((xor_false _).trans fourth)))).trans (xor_assoc _ _ _).symm

theorem heavy_of_moved {a c s t w : Nat} {f : Pattern} (wide : 0 < a) (high : 0 < c) (heavy : Heavy a c (moved s t f) w) : Heavy a c f w :=
  Exists.elim heavy (fun label rest => Exists.elim rest (fun want more => Exists.elim more (fun n found =>
    ⟨moved (undo a c s) (undo a c t) label, want, n, moved_glued found.1 _ _, found.2.1, fun k less yes =>
      Exists.elim (found.2.2 k less yes) (fun x later => Exists.elim later (fun y hit => ⟨x + s, y + t, hit.1,
        (congr2 label (Nat.add_right_comm x s _) (Nat.add_right_comm y t _)).trans ((glued_undo wide high found.1 s t x y).trans hit.2)⟩))⟩)))

theorem heavy_of_slant {c t w : Nat} {f : Pattern} (sum : 2 + 2 * t = 2 * c) (heavy : Heavy (2 * c) c (slant 2 f) w) : Heavy (2 * c) c f w :=
  Exists.elim heavy (fun label rest => Exists.elim rest (fun want more => Exists.elim more (fun n found =>
    ⟨slant (2 * t) label, want, n, slant_glued found.1 t, found.2.1, fun k less yes =>
      Exists.elim (found.2.2 k less yes) (fun x later => Exists.elim later (fun y hit => ⟨x + 2 * y, y, hit.1, (slant_slant found.1.1 sum x y).trans hit.2⟩))⟩)))

theorem slanted_heavy_or_product {m : Nat} {p q : Pattern} (high : 0 < 3 * m) (left : Glued (2 * (3 * m)) 0 (3 * m) p) (right : Glued (2 * (3 * m)) 0 (3 * m) q)
    (cycle : ∀ x y, act three p x y = act four q x y) : Heavy (2 * (3 * m)) (3 * m) p (2 * m) ∨ Heavy (2 * (3 * m)) (3 * m) q (2 * m) ∨
      ∃ g, Glued (2 * (3 * m)) 0 (3 * m) g ∧ (∀ x y, p x y = act four g x y) ∧ ∀ x y, q x y = act three g x y := by
  have back : 2 * (3 * m - 1) + 2 = 2 * (3 * m) := congrArg (fun z : Nat => 2 * z) (Nat.sub_add_cancel (show 1 ≤ 3 * m from high))
  have forth : 2 + 2 * (3 * m - 1) = 2 * (3 * m) := (Nat.add_comm _ _).trans back
  have wide : 2 * m ≤ 2 * (3 * m) := Nat.mul_le_mul_left 2 (le_rewrite (Nat.one_mul m).symm rfl (Nat.mul_le_mul_right m (show 1 ≤ 3 from Nat.zero_lt_succ 2)))
  have straight : IsCycle (slant 2 p) (slant 2 q) := fun i j => (slant_three p i j).symm.trans ((cycle (i + 2 * j) j).trans (slant_four q i j))
  have unslant : ∀ f g : Pattern, Keeps f (2 * (3 * m)) 0 → Keeps g (2 * (3 * m)) 0 → (∀ i j, slant 2 f i j = slant 2 g i j) → ∀ x y, f x y = g x y :=
    fun _ _ one other same x y => (slant_slant one back x y).symm.trans ((same (x + 2 * (3 * m - 1) * y) y).trans (slant_slant other back x y))
  refine or_elim (heavy_or_product (p := slant 2 p) (q := slant 2 q) wide (slant_glued left 1) (slant_glued right 1) straight)
    (fun heavy => Or.inl (heavy_of_slant forth heavy)) (fun rest => Or.inr (or_elim rest (fun heavy => Or.inl (heavy_of_slant forth heavy))
      (fun product => Or.inr (Exists.elim product (fun g found => ?_)))))
  have glued : Glued (2 * (3 * m)) 0 (3 * m) (slant (2 * (3 * m - 1)) g) := slant_glued found.1 (3 * m - 1)
  have same : g = slant 2 (slant (2 * (3 * m - 1)) g) := funext (fun i => funext (fun j => (slant_slant found.1.1 forth i j).symm))
  exact ⟨slant (2 * (3 * m - 1)) g, glued,
    unslant _ _ left.1 (keeps_act glued.1 four) (fun i j => (found.2 i j).1.trans ((congrArg (fun f : Pattern => square f i j) same).trans (slant_four _ i j).symm)),
    unslant _ _ right.1 (keeps_act glued.1 three) (fun i j => (found.2 i j).2.trans ((congrArg (fun f : Pattern => tri (f i) j) same).trans (slant_three _ i j).symm))⟩

end Certify.Directional
