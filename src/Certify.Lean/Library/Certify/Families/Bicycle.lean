import Certify.Families.Definitions
import Certify.Families.SameRows
/-! Bicycle codes for the kernel, which is slow at integers: it needs them once for each term, not for each entry. -/
namespace Certify.Families

/-- `l.map f ++ rest`. -/
noncomputable def mapOnto {α β : Type} (f : α → β) (l : List α) (rest : List β) : List β :=
  List.rec rest (fun a _ mapped => f a :: mapped) l

private theorem mapOnto_eq {α β : Type} (f : α → β) (l : List α) (rest : List β) :
    mapOnto f l rest = l.map f ++ rest := by
  induction l with
  | nil => rfl
  | cons a l ih => exact congrArg (f a :: ·) ih

/-- `onTorus` at `(i, j)` plus the exponents `t`. The kernel remembers the parts that do not depend on `(i, j)`. -/
noncomputable def shifted (l m : Nat) (twist : Int) (i j : Nat) (t : Int × Int) : Nat :=
  let across := Nat.add i (t.1 % l).toNat
  let up := Nat.add (Nat.add j ((t.2 - t.1 / l * twist) % m).toNat) (Nat.mul (Nat.div across l) (-twist % m).toNat)
  Nat.add (Nat.mul (Nat.mod across l) m) (Nat.mod up m)

private theorem shifted_eq {l m i j : Nat} (inside : i < l) (below : j < m) (twist : Int) (t : Int × Int) :
    shifted l m twist i j t = onTorus l m twist (i + t.1) (j + t.2) := by
  have cast (a : Int) {n : Nat} (positive : 0 < n) : ((a % n).toNat : Int) = a % n :=
    Int.toNat_of_nonneg (Int.emod_nonneg a (by omega))
  have wide : 0 < l := by omega
  have high : 0 < m := by omega
  have turns : (i + t.1) / l = (i + t.1 % l) / l + t.1 / l := by
    rw [← Int.add_mul_ediv_left _ _ (by omega), Int.add_assoc, Int.emod_add_mul_ediv]
  show (i + _) % l * m + (j + _ + (i + _) / l * _) % m = _
  apply Int.ofNat_inj.mp
  simp only [onTorus, Int.natCast_add, Int.natCast_mul, Int.natCast_emod, Int.natCast_ediv, cast _ wide, cast _ high]
  rw [Int.add_emod_emod, turns]
  congr 1
  generalize (i + t.1 % l) / l = q
  rw [Int.emod_def (_ - _), Int.emod_def (-twist), Int.emod_eq_emod_iff_emod_sub_eq_zero]
  exact Int.emod_eq_zero_of_dvd ⟨-((t.2 - t.1 / l * twist) / m) - q * (-twist / m), by grind⟩

/-- `[P | Q]`. -/
noncomputable def blocks (l m : Nat) (twist : Int) (p q : Bivariate) : Matrix :=
  (List.range l).flatMap fun i => mapOnto (l := List.range m) (rest := []) fun j =>
    mapOnto (shifted l m twist i j) p.terms (mapOnto (fun t => Nat.add (l * m) (shifted l m twist i j t)) q.terms [])

private theorem blocks_eq (l m : Nat) (twist : Int) (p q : Bivariate) :
    blocks l m twist p q = beside (l * m) (p.matrix l m twist) (q.matrix l m twist) := by
  have inside : ∀ i ∈ List.range l, i < l := fun _ => List.mem_range.mp
  unfold blocks beside Bivariate.matrix
  generalize List.range l = lines at inside
  induction lines with
  | nil => rfl
  | cons i lines ih =>
    rw [List.forall_mem_cons] at inside
    simp only [List.flatMap_cons]
    rw [List.zipWith_append (by simp), ih inside.2]
    simp only [mapOnto_eq, List.append_nil, List.zipWith_map, List.zipWith_self, List.append_cancel_right_eq]
    refine List.map_congr_left fun j below => ?_
    simp [funext (shifted_eq inside.1 (List.mem_range.mp below) twist), Function.comp_def]

/-- It is enough to compare with the blocks. -/
theorem sameRows_of_blocks {n l m : Nat} {h : Matrix} {a b : Bivariate} {twist : Int}
    (same : SameRows n h (css (2 * l * m) (blocks l m twist a b) (blocks l m twist b⁻¹ a⁻¹))) :
    SameRows n h (bicycle l m a b twist) := by
  rwa [blocks_eq, blocks_eq] at same

end Certify.Families
