import Certify.Directional.Cycles
/-! On a torus twice as wide as high, the shift by (2, 1) can serve as the vertical axis. -/
namespace Certify.Directional
variable {α : Type} {a c w : Nat} {f p q : Pattern}

/-- `tri`, along the slanted axis. -/
def three : Polynomial := [(0, 0), (2, 1), (4, 2)]

/-- `square`, along the slanted axis. -/
def four : Polynomial := [(0, 0), (1, 0), (2, 1), (3, 1)]

/-- `f`, read `k` cells further right in each row than in the one below. -/
def slant (k : Nat) (f : Nat → Nat → α) : Nat → Nat → α := fun x y => f (x + k * y) y

theorem Glued.slant {f : Nat → Nat → α} (glued : Glued (2 * c) 0 c f) (t : Nat) :
    Glued (2 * c) 0 c (slant (2 * t) f) := by
  refine ⟨fun x y => ?_, fun x y => ?_⟩ <;> unfold Directional.slant
  · rw [Nat.add_right_comm x]; exact glued.1 _ y
  · rw [Nat.mul_add, ← Nat.add_assoc, Nat.mul_right_comm 2 t c]
    exact (glued.1.across t _ (y + c)).trans (glued.2 _ y)

private theorem slant_slant {k l : Nat} {f : Nat → Nat → α} (keeps : Keeps f a 0) (sum : k + l = a) :
    slant k (slant l f) = f := by
  funext x y
  rw [slant, slant, Nat.add_assoc, ← Nat.add_mul, sum]; exact keeps.across y x y

theorem slant_three (f : Pattern) (i j : Nat) : slant 2 (act three f) i j = tri (slant 2 f i) j := by
  simp [slant, act, three, tri, Nat.mul_add, Nat.add_assoc]

theorem slant_four (f : Pattern) (i j : Nat) : slant 2 (act four f) i j = square (slant 2 f) i j := by
  simp [slant, act, four, square, Nat.mul_add, ← Nat.add_assoc, Nat.add_right_comm i 1]

theorem Heavy.of_moved {s t : Nat} (wide : 0 < a) (tall : 0 < c) : Heavy a c (moved s t f) w → Heavy a c f w
  | ⟨label, want, n, glued, many, found⟩ =>
    ⟨_, want, n, glued.moved (undo a c s) (undo a c t), many, fun k less yes =>
      have ⟨x, y, set, e⟩ := found k less yes
      ⟨x + s, y + t, set, by rw [moved, Nat.add_right_comm x, Nat.add_right_comm y, glued_undo wide tall glued, e]⟩⟩

private theorem Heavy.of_slant (tall : 0 < c) : Heavy (2 * c) c (slant 2 f) w → Heavy (2 * c) c f w
  | ⟨label, want, n, glued, many, found⟩ =>
    ⟨_, want, n, glued.slant (c - 1), many, fun k less yes =>
      have ⟨x, y, set, e⟩ := found k less yes
      ⟨x + 2 * y, y, set, (congrFun (congrFun (slant_slant (k := 2) glued.1 (by omega)) x) y).trans e⟩⟩

theorem slanted_heavy_or_product {m : Nat} (tall : 0 < 3 * m) (left : Glued (2 * (3 * m)) 0 (3 * m) p)
    (right : Glued (2 * (3 * m)) 0 (3 * m) q) (cycle : ∀ x y, act three p x y = act four q x y) :
    Heavy (2 * (3 * m)) (3 * m) p (2 * m) ∨ Heavy (2 * (3 * m)) (3 * m) q (2 * m) ∨
      ∃ g, Glued (2 * (3 * m)) 0 (3 * m) g ∧ p = act four g ∧ q = act three g := by
  refine (heavy_or_product (by omega) (left.slant 1) (right.slant 1) fun i j => ?_).imp (.of_slant tall)
    (.imp (.of_slant tall) fun ⟨g, glued, same⟩ => ?_)
  · exact (slant_three p i j).symm.trans ((cycle _ j).trans (slant_four q i j))
  have unslant {f g : Pattern} (x : Keeps f (2 * (3 * m)) 0) (y : Keeps g (2 * (3 * m)) 0)
      (same : ∀ i j, slant 2 f i j = slant 2 g i j) : f = g := by
    rw [← slant_slant (k := 2 * (3 * m - 1)) (l := 2) x (by omega), funext fun i => funext (same i),
      slant_slant y (by omega)]
  have back := glued.slant (3 * m - 1)
  refine ⟨_, back, unslant left.1 (back.1.act _) fun i j => ?_, unslant right.1 (back.1.act _) fun i j => ?_⟩
  · rw [slant_four, slant_slant glued.1 (by omega)]; exact (same i j).1
  · rw [slant_three, slant_slant glued.1 (by omega)]; exact (same i j).2

end Certify.Directional
