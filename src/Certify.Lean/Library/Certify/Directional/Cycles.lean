import Certify.Directional.Torus
/-! The code with the polynomials 1 + V + V² and (1 + u)(1 + V), where u and V are the shifts along the two axes of a
torus 3m cells high. An operator that commutes with its checks is a product of checks, or has a qubit in 2m rows or
columns. -/
namespace Certify.Directional
variable {a m : Nat} {e : Bits} {f p q : Pattern}

/-- `1 + V + V²`. -/
def tri (e : Bits) : Bits := fun j => e j ^^ e (j + 1) ^^ e (j + 2)

/-- `(1 + u)(1 + V)`. -/
def square (f : Pattern) : Pattern := fun i j => f i j ^^ f (i + 1) j ^^ (f i (j + 1) ^^ f (i + 1) (j + 1))

private theorem xor_xor : ∀ a b c d : Bool, (a ^^ b ^^ (c ^^ d)) = (a ^^ c ^^ (b ^^ d)) := by decide

private theorem tri_xor (e e' : Bits) (j : Nat) : tri (fun k => e k ^^ e' k) j = (tri e j ^^ tri e' j) := by
  rw [tri, xor_xor (e j), xor_xor, tri, tri]

private theorem square_keeps (keeps : Keeps f a 0) : Keeps (square f) a 0 := fun i j => by
  have keeps : ∀ x y, f (x + a) y = f x y := keeps
  simp only [square, Nat.add_right_comm i a, keeps, Nat.add_zero]

theorem xorTo_square (keeps : Keeps f a 0) (j : Nat) : xorTo (square f · j) a = false := by
  have steps (y n : Nat) : xorTo (fun i => f i y ^^ f (i + 1) y) n = (f 0 y ^^ f (0 + n) y) := by
    induction n <;> simp [xorTo, *]
  have keeps : ∀ x y, f (x + a) y = f x y := keeps
  unfold square
  rw [xorTo_xor, steps, steps, keeps, keeps]; simp

/-- The solutions of the recurrence are 000..., and the three shifts of 110110... -/
private def Recurrent (e : Bits) : Prop := ∀ j, tri e j = false

private theorem Recurrent.next (h : Recurrent e) (j : Nat) : e (j + 2) = (e j ^^ e (j + 1)) :=
  (bne_eq_false_iff_eq.mp (h j)).symm

private theorem Recurrent.period (h : Recurrent e) (j m : Nat) : e (j + 3 * m) = e j := by
  induction m with
  | zero => rfl
  | succ m ih => refine (h.next (j + 3 * m + 1)).trans ?_; rw [h.next, ih]; cases e j <;> simp

private theorem Recurrent.weight {first : Nat} (h : Recurrent e) (set : e first = true) (m : Nat) :
    weight (3 * m) e = 2 * m := by
  have alike (j : Nat) : (e j || e (j + 1)) = (e 0 || e 1) := by
    induction j with
    | zero => rfl
    | succ j ih => rw [← ih, h.next]; cases e j <;> cases e (j + 1) <;> rfl
  induction m with
  | zero => rfl
  | succ m ih =>
    have alive := (alike (3 * m)).trans (alike first).symm
    show Certify.weight (3 * m) e + (e (3 * m)).toNat + (e (3 * m + 1)).toNat + (e (3 * m + 2)).toNat = 2 * m + 2
    rw [ih, h.next]
    revert alive; cases e (3 * m) <;> cases e (3 * m + 1) <;> simp [set]

private def carry (e : Bits) : Nat → Bool × Bool
  | 0 => (false, false)
  | j + 1 => ((carry e j).2, (carry e j).1 ^^ (carry e j).2 ^^ e j)

/-- Division by 1 + V + V² up each column. -/
private def divided (q : Pattern) : Pattern := fun i j => (carry (q i) j).1

private theorem tri_divided (q : Pattern) (i j : Nat) : tri (divided q i) j = q i j := Bool.bne_self_left ..

/-- Division by 1 + u along each row. -/
private def sums (r : Pattern) : Pattern := fun i j => xorTo (r · j) i

/-- The operator with the parts `p` and `q` commutes with the checks. -/
def IsCycle (p q : Pattern) : Prop := ∀ i j, tri (p i) j = square q i j

/-- What is left of `p` once checks have cleared `q`. -/
private def leftover (p q : Pattern) : Pattern := fun i j => square (divided q) i j ^^ p i j

private theorem leftover_recurrent (cycle : IsCycle p q) (i : Nat) : Recurrent (leftover p q i) := fun j => by
  have swap (f : Pattern) : tri (square f i) j = square (fun x => tri (f x)) i j := by
    unfold square; rw [tri_xor, tri_xor, tri_xor]; rfl
  unfold leftover
  rw [tri_xor, swap, cycle]
  simp only [square, tri_divided, Bool.xor_self]

/-- The quotient fails to close up by the same amount in every column, so one empty column makes it close in all. -/
private theorem divided_closes {column : Nat} (cycle : IsCycle p q) (left : Keeps p 0 (3 * m))
    (right : Keeps q 0 (3 * m)) (empty : ∀ j, q column j = false) : Keeps (divided q) 0 (3 * m) := by
  have pair (i j : Nat) : divided q (i + 1) j =
      (divided q i j ^^ (q i j ^^ q (i + 1) j ^^ leftover p q i (j + 1) ^^ p i (j + 1))) := by
    have : ∀ a b c d e : Bool, b = (a ^^ (a ^^ b ^^ c ^^ d ^^ (c ^^ d ^^ e) ^^ e)) := by decide
    rw [← tri_divided q i, ← tri_divided q (i + 1), ← tri_xor]
    exact this ..
  have gap (j i : Nat) :
      (divided q i (j + 3 * m) ^^ divided q i j) = (divided q 0 (j + 3 * m) ^^ divided q 0 j) := by
    have left : ∀ x y, p x (y + 3 * m) = p x y := left
    have right : ∀ x y, q x (y + 3 * m) = q x y := right
    induction i with
    | zero => rfl
    | succ i ih =>
      rw [← ih, pair, pair, Nat.add_right_comm j, left, right, right, (leftover_recurrent cycle i).period]
      generalize (q i j ^^ _ ^^ _ ^^ _) = common
      cases common <;> simp
  have blank (j : Nat) : carry (q column) j = (false, false) := by induction j <;> simp [carry, *]
  exact fun i j => by simpa [divided, blank] using (gap j i).trans (gap j column).symm

/-- `f` is set in cells with `t` different labels. -/
def Heavy (a c : Nat) (f : Pattern) (t : Nat) : Prop := ∃ (label : Nat → Nat → Nat) (want : Bits) (n : Nat),
  Glued a 0 c label ∧ t ≤ weight n want ∧ ∀ k < n, want k = true → ∃ x y, f x y = true ∧ label x y = k

theorem columns_glued (a c : Nat) : Glued a 0 c fun x _ => x % a := ⟨fun x _ => Nat.add_mod_right x a, fun _ _ => rfl⟩

theorem rows_glued (a c : Nat) : Glued a 0 c fun _ y => y % c := ⟨fun _ _ => rfl, fun _ y => Nat.add_mod_right y c⟩

theorem heavy_or_product (wide : 2 * m ≤ a) (left : Glued a 0 (3 * m) p) (right : Glued a 0 (3 * m) q)
    (cycle : IsCycle p q) : Heavy a (3 * m) p (2 * m) ∨ Heavy a (3 * m) q (2 * m) ∨
      ∃ g, Glued a 0 (3 * m) g ∧ ∀ i j, p i j = square g i j ∧ q i j = tri (g i) j := by
  let r := leftover p q
  have across : Keeps (divided q) a 0 := fun i j => congrArg (carry · j |>.1) (funext (right.1 i))
  have solves (i : Nat) : Recurrent (sums r i) := by
    induction i with
    | zero => exact fun _ => rfl
    | succ i ih => exact fun j => (tri_xor (sums r i) (r i) j).trans (by rw [ih j, leftover_recurrent cycle i j]; rfl)
  by_cases odd : ∃ j, sums r a j = true
  · refine .inl ⟨_, sums r a, 3 * m, rows_glued _ _, odd.elim fun _ set => Nat.le_of_eq ((solves a).weight set m).symm,
      fun j less yes => Classical.byContradiction fun none => ?_⟩
    unfold sums r leftover at yes
    rw [xorTo_xor, xorTo_square across, xorTo_zero fun i _ =>
      Bool.eq_false_iff.mpr fun set => none ⟨i, j, set, Nat.mod_eq_of_lt less⟩] at yes
    contradiction
  by_cases full : ∀ i, ∃ j, q i j = true
  · exact .inr (.inl ⟨_, fun _ => true, a, columns_glued _ _, by simpa [weight] using wide,
      fun i less _ => (full i).elim fun j set => ⟨i, j, set, Nat.mod_eq_of_lt less⟩⟩)
  simp at odd full
  obtain ⟨column, empty⟩ := full
  refine .inr (.inr ⟨fun i j => divided q i j ^^ sums r i (j + 1), ⟨fun i j => ?_, fun i j => ?_⟩, fun i j => ⟨?_, ?_⟩⟩)
  · have keeps (x y : Nat) : r (a + x) y = r x y := by
      rw [Nat.add_comm]; exact (congr (congrArg xor (square_keeps across x y)) (left.1 x y) :)
    refine congr (congrArg xor (across i j)) ?_
    rw [sums, Nat.add_comm i, xorTo_split, ← sums, odd]
    simp [keeps, sums]
  · exact congr (congrArg xor (divided_closes cycle left.2 right.2 empty i j))
      (Nat.add_right_comm j .. ▸ (solves i).period (j + 1) m)
  · have step (y : Nat) : (sums r i y ^^ sums r (i + 1) y) = r i y := Bool.bne_self_left ..
    have next : r i (j + 1 + 1) = _ := (leftover_recurrent cycle i).next j
    rw [square, xor_xor (divided q i j), xor_xor (divided q i (j + 1)), xor_xor, step, step, next, Bool.xor_comm (r ..),
      Bool.xor_assoc (leftover ..), Bool.xor_self, Bool.xor_false]
    exact (Bool.bne_self_left ..).symm
  · rw [tri_xor, tri_divided, show tri (fun k => sums r i (k + 1)) j = false from solves i (j + 1), Bool.xor_false]

end Certify.Directional
