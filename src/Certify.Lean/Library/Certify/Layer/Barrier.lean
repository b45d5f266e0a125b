import Certify.Layer.ChainMaps
import Certify.Layer.Counting
import Certify.Barrier.Walk
/- A lower bound on an energy barrier carries over between any two CSS codes that are joined by chain maps. -/
namespace Certify.Layer

/-- Flipping the qubits of `row` in turn, between two states of energy at most `b`, is never more than `half` flips from one of them.
`made` counts the flips already made. -/
theorem flip_all {n b degree half : Nat} {az : Matrix}
    (lipschitz : ∀ row v, Barrier.energy az (add (bits row) v) ≤ Barrier.energy az v + degree * length row) {row : List Nat} :
    ∀ v made, (∀ q, Mem q row → q < n) → Barrier.Reachable n az (b + degree * half) v → Barrier.energy az v ≤ b + degree * made →
      Barrier.energy az (add (bits row) v) ≤ b → made + length row ≤ half + half + 1 → Barrier.Reachable n az (b + degree * half) (add (bits row) v) := by
  induction row with
  | nil => exact fun _ _ _ r _ _ _ => r
  | cons q rest ih =>
    intro v made fits r front last short
    have order := Barrier.flip_first q rest v
    have final : Barrier.energy az (add (bits rest) (add (bits [q]) v)) ≤ b := le_rewrite (congrArg (Barrier.energy az) order) rfl last
    have forward : Barrier.energy az (add (bits [q]) v) ≤ b + degree * (made + 1) :=
      Nat.le_trans (lipschitz [q] v) (le_rewrite rfl (Nat.add_assoc b (degree * made) degree).symm
        (Nat.add_le_add front (Nat.le_of_eq (Nat.mul_one degree))))
    have backward : Barrier.energy az (add (bits [q]) v) ≤ b + degree * length rest :=
      le_rewrite (congrArg (Barrier.energy az) (add_cancel (bits rest) _).symm) rfl
        (Nat.le_trans (lipschitz rest _) (Nat.add_le_add final (Nat.le_refl _)))
    have within : ∀ c, c ≤ half → b + degree * c ≤ b + degree * half := fun _ le => Nat.add_le_add (Nat.le_refl b) (Nat.mul_le_mul_left degree le)
    have low : Barrier.energy az (add (bits [q]) v) ≤ b + degree * half :=
      or_elim (Nat.lt_or_ge made half) (fun early => Nat.le_trans forward (within _ early))
        (fun late => Nat.le_trans backward (within _ (Nat.le_of_add_le_add_left
          (Nat.le_trans (Nat.add_le_add late (Nat.le_refl (length rest))) (Nat.le_of_succ_le_succ short)))))
    exact Eq.subst (motive := Barrier.Reachable n az (b + degree * half)) order
      (ih _ (made + 1) (fun i m => fits i (mem_tail q m)) (Barrier.Reachable.flip q v (fits q (mem_head q rest)) r low) forward final
        (le_rewrite (Nat.succ_add made (length rest)) rfl short))

/-- Suppose that `p` multiplies energies by at most `growth`, that the image of a flip is at most `2 half + 1` flips, and that a flip
of the small code changes at most `degree` checks. Then a walk of cost `b` maps to one of cost `growth * b + degree * half`. -/
theorem barrier_bound {n size growth degree half b : Nat} {ax az hx hz p q lx lz : Matrix} (j : Joined n size ax az hx hz p q lx lz)
    (grows : ∀ v, Barrier.energy az (syndrome p v) ≤ growth * Barrier.energy hz v)
    (spreads : ∀ i, weight n (syndrome p (bits [i])) ≤ half + half + 1)
    (lipschitz : ∀ row v, Barrier.energy az (add (bits row) v) ≤ Barrier.energy az v + degree * length row)
    (walk : Barrier.AtMost size hx hz b) : Barrier.AtMost n ax az (growth * b + degree * half) :=
  have image : ∀ v, Barrier.energy hz v ≤ b → Barrier.energy az (syndrome p v) ≤ growth * b :=
    fun v low => Nat.le_trans (grows v) (Nat.mul_le_mul_left growth low)
  Exists.elim walk (fun goal found => ⟨syndrome p goal,
    (Barrier.reachable_induction (fun v => Barrier.Reachable n az (growth * b + degree * half) (syndrome p v) ∧ Barrier.energy hz v ≤ b)
      ⟨Eq.subst (motive := Barrier.Reachable n az (growth * b + degree * half)) (image_zero p).symm Barrier.Reachable.start,
        le_rewrite (Barrier.energy_of_kernel (fun row _ => dot_zero row)) rfl (Nat.zero_le b)⟩
      (fun i v _ ih low => Exists.elim (exists_support (within_projection j.x.projects (bits [i]))) (fun row support =>
        have sum : add (bits row) (syndrome p v) = syndrome p (add (bits [i]) v) := (congr2 add support.1 rfl).trans (image_add p _ v).symm
        ⟨Eq.subst (motive := Barrier.Reachable n az (growth * b + degree * half)) sum
          (flip_all lipschitz (syndrome p v) 0 support.2.2 ih.1 (image v ih.2) (le_rewrite (congrArg (Barrier.energy az) sum) rfl (image _ low))
            (le_rewrite ((Nat.zero_add _).trans support.2.1) rfl (spreads i))), low⟩))
      found.1).1,
    logical_image j j.x.projects found.2⟩)

/-- `columns` is `h` transposed, and no column lists more than `w` rows. -/
noncomputable def checkSparse (w : Nat) (h columns : Matrix) : Bool := both (checkTransposes h columns) (checkShort w columns)

theorem of_checkSparse {w : Nat} {h columns : Matrix} (ok : checkSparse w h columns = true) (n : Nat) (row : List Nat) :
    weight n (syndrome h (bits row)) ≤ w * length row := weight_image_le (of_checkTransposes (of_both ok).1) (of_checkShort (of_both ok).2) n row

/-- `s` maps syndromes as `p` maps vectors: `az p = s hz`. -/
noncomputable def checkBarrier (d least growth degree half : Nat) (az hz p s azColumns pColumns sColumns : Matrix) : Bool :=
  both (both (checkSparse degree az azColumns) (checkSparse (half + half + 1) p pColumns))
    (both (both (checkSparse growth s sColumns) (allBelow (fun i => checkSum hz (nth [] s i) (lift p (nth [] az i))) (length az)))
      (Nat.ble (growth * least + degree * half + 1) (d + growth)))

theorem of_checkBarrier {n size d least : Nat} {ax az hx hz p q lx lz : Matrix} (j : Joined n size ax az hx hz p q lx lz)
    (small : Barrier.AtLeast n ax az d) (growth degree half : Nat) (s azColumns pColumns sColumns : Matrix)
    (ok : checkBarrier d least growth degree half az hz p s azColumns pColumns sColumns = true) : Barrier.AtLeast size hx hz least :=
  have sparse := of_both (of_both ok).1
  have syndromes := of_both (of_both (of_both ok).2).1
  have grows : ∀ v, Barrier.energy az (syndrome p v) ≤ growth * Barrier.energy hz v := fun v =>
    Exists.elim (exists_support (within_image hz v)) (fun row support =>
      have agree : ∀ i, i < length az → syndrome az (syndrome p v) i = syndrome s (bits row) i := fun i less =>
        (dot_lift p (nth [] az i) v).symm.trans
          ((dot_of_bits_eq ((bits_lift hz (nth [] s i)).trans (of_checkSum (of_allBelow syndromes.2 i less))).symm v).trans
            ((dot_lift hz (nth [] s i) v).trans (congrArg (dot (nth [] s i)) support.1.symm)))
      le_rewrite ((Barrier.energy_eq az _).trans (weight_congr agree))
        (congrArg (fun c : Nat => growth * c) ((Barrier.energy_eq hz v).trans support.2.1.symm)) (of_checkSparse syndromes.1 _ row))
  have lipschitz : ∀ row v, Barrier.energy az (add (bits row) v) ≤ Barrier.energy az v + degree * length row := fun row v =>
    le_rewrite ((Barrier.energy_eq az _).trans (congrArg (weight (length az)) ((image_add az (bits row) v).trans (add_comm _ _)))) rfl
      (Nat.le_trans (weight_add _ _ _) (Nat.add_le_add (Nat.le_of_eq (Barrier.energy_eq az v).symm) (of_checkSparse sparse.1 _ row)))
  fun _ walk => rounded_up (Nat.le_of_ble_eq_true (of_both (of_both ok).2).2)
    (small _ (barrier_bound j grows (fun i => le_rewrite rfl (Nat.mul_one _).symm (of_checkSparse sparse.2 n [i])) lipschitz walk))

end Certify.Layer
