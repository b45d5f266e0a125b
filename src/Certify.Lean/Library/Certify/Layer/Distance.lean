import Certify.Layer.ChainMaps
import Certify.Layer.Counting
/- A lower bound on a distance carries over between any two CSS codes that are joined by chain maps. -/
namespace Certify.Layer

/-- 1 if the column is not empty. -/
noncomputable def used (column : List Nat) : Nat := @List.rec Nat (fun _ => Nat) (nat_lit 0) (fun _ _ _ => nat_lit 1) column

theorem length_le_used {w : Nat} : ∀ {column : List Nat}, length column ≤ w → length column ≤ w * used column
  | [], _ => Nat.le_refl 0
  | _ :: _, short => le_rewrite rfl (Nat.mul_one w) short

/-- Each slice is a map, given by its columns. -/
def AreSlices (n : Nat) (a h q : Matrix) (slices : List Matrix) : Prop :=
  ∀ columns, Mem columns slices → ∃ p, Transposes p columns ∧ Projects n a h p q

theorem no_slices {n : Nat} {a h q : Matrix} : AreSlices n a h q [] := forall_nil

theorem add_slice {n : Nat} {a h p q columns : Matrix} {slices : List Matrix} (slice : Transposes p columns ∧ Projects n a h p q)
    (rest : AreSlices n a h q slices) : AreSlices n a h q (columns :: slices) :=
  forall_cons (p := fun c => ∃ rows, Transposes rows c ∧ Projects n a h rows q) ⟨p, slice⟩ rest

/-- If no two slices read one qubit, and the image of a qubit weighs at most `spread`, then a logical operator has
at least `each` qubits in every slice, where `each` is `d / spread` rounded up. -/
theorem distance_bound {n size d spread each : Nat} {ax az hx hz p q lx lz : Matrix} {slices : List Matrix}
    (j : Joined n size ax az hx hz p q lx lz) (small : PureDistanceAtLeast n ax az d) (maps : AreSlices n ax hx q slices)
    (short : ∀ columns, Mem columns slices → ∀ i, length (nth [] columns i) ≤ spread)
    (disjoint : ∀ i, i < size → sumOver (fun columns => used (nth [] columns i)) slices ≤ 1)
    (rounded : spread * each < d + spread) : PureDistanceAtLeast size hx hz (each * length slices) := by
  intro v logical
  refine Exists.elim (exists_support logical.1) (fun row support => ?_)
  have inSlice : ∀ columns, Mem columns slices → each ≤ sumOver (fun i => used (nth [] columns i)) row := fun columns m =>
    Exists.elim (maps columns m) (fun slice found =>
      have heavy : d ≤ weight n (syndrome slice (bits row)) :=
        small _ (logical_image j found.2 (Eq.subst (motive := IsPureLogical size hx hz) support.1.symm logical))
      have light : weight n (syndrome slice (bits row)) ≤ spread * sumOver (fun i => used (nth [] columns i)) row :=
        Nat.le_trans (weight_image found.1 n row)
          (le_rewrite rfl (sumOver_mul spread (fun i => used (nth [] columns i)) row).symm (sumOver_le (fun i _ => length_le_used (short columns m i))))
      rounded_up (slack := 0) rounded (Nat.le_trans heavy light))
  have lower : each * length slices ≤ sumOver (fun i => sumOver (fun columns => used (nth [] columns i)) slices) row :=
    le_rewrite (sumOver_const each slices).symm (sumOver_swap (fun (columns : Matrix) (i : Nat) => used (nth [] columns i)) slices row).symm (sumOver_le inSlice)
  exact Nat.le_trans lower (le_rewrite rfl (((sumOver_const 1 row).trans (Nat.one_mul _)).trans support.2.1).symm
    (sumOver_le (fun i m => disjoint i (support.2.2 i m))))

noncomputable def checkSlices (size d spread each bound : Nat) (slices : List Matrix) : Bool :=
  both (both (all (checkShort spread) slices) (allBelow (fun i => Nat.ble (sumOver (fun columns => used (nth [] columns i)) slices) (nat_lit 1)) size))
    (both (Nat.ble (spread * each + 1) (d + spread)) (Nat.ble bound (each * length slices)))

theorem of_checkSlices {n size d bound : Nat} {ax az hx hz p q lx lz : Matrix} {slices : List Matrix}
    (j : Joined n size ax az hx hz p q lx lz) (small : PureDistanceAtLeast n ax az d) (maps : AreSlices n ax hx q slices) (spread each : Nat)
    (ok : checkSlices size d spread each bound slices = true) : PureDistanceAtLeast size hx hz bound :=
  pure_at_least_weaken
    (distance_bound j small maps (fun columns m => of_checkShort (of_all (of_both (of_both ok).1).1 columns m))
      (fun i less => Nat.le_of_ble_eq_true (of_allBelow (of_both (of_both ok).1).2 i less)) (Nat.le_of_ble_eq_true (of_both (of_both ok).2).1))
    (Nat.le_of_ble_eq_true (of_both (of_both ok).2).2)

end Certify.Layer
