import Certify.Layer.Dimension
/- How far a sparse map can raise a weight. -/
namespace Certify.Layer

noncomputable def sumOver {α : Type} (f : α → Nat) (l : List α) : Nat :=
  @List.rec α (fun _ => Nat) (nat_lit 0) (fun a _ rest => Nat.add rest (f a)) l

theorem sumOver_le {α : Type} {f g : α → Nat} {l : List α} : (∀ a, Mem a l → f a ≤ g a) → sumOver f l ≤ sumOver g l := by
  induction l with
  | nil => exact fun _ => Nat.le_refl 0
  | cons a l ih => exact fun h => Nat.add_le_add (ih (fun b m => h b (mem_tail a m))) (h a (mem_head a l))

theorem sumOver_const {α : Type} (c : Nat) (l : List α) : sumOver (fun _ => c) l = c * length l := by
  induction l with
  | nil => exact rfl
  | cons a l ih => exact congrArg (fun x : Nat => x + c) ih

theorem sumOver_mul {α : Type} (c : Nat) (f : α → Nat) (l : List α) : sumOver (fun a => c * f a) l = c * sumOver f l := by
  induction l with
  | nil => exact rfl
  | cons a l ih => exact (congrArg (fun x : Nat => x + c * f a) ih).trans (Nat.mul_add c (sumOver f l) (f a)).symm

theorem sumOver_add {α : Type} (f g : α → Nat) (l : List α) : sumOver (fun a => f a + g a) l = sumOver f l + sumOver g l := by
  induction l with
  | nil => exact rfl
  | cons a l ih => exact (congrArg (fun x : Nat => x + (f a + g a)) ih).trans (add_add (sumOver f l) (sumOver g l) (f a) (g a))

theorem sumOver_swap {α β : Type} (f : α → β → Nat) (l : List α) (r : List β) :
    sumOver (fun a => sumOver (f a) r) l = sumOver (fun b => sumOver (fun a => f a b) l) r := by
  induction l with
  | nil => exact ((sumOver_const 0 r).trans (Nat.zero_mul _)).symm
  | cons a l ih =>
    exact (congrArg (fun x : Nat => x + sumOver (f a) r) ih).trans (sumOver_add (fun b => sumOver (fun c => f c b) l) (f a) r).symm

theorem weight_image {p columns : Matrix} (transposes : Transposes p columns) (n : Nat) (row : List Nat) :
    weight n (syndrome p (bits row)) ≤ sumOver (fun q => length (nth [] columns q)) row := by
  have total : ∀ l : List Nat, length (lift columns l) = sumOver (fun q => length (nth [] columns q)) l := by
    intro l
    induction l with
    | nil => exact rfl
    | cons q l ih =>
      exact (length_append (nth [] columns q) (lift columns l)).trans
        ((Nat.add_comm _ _).trans (congrArg (fun x : Nat => x + length (nth [] columns q)) ih))
  exact le_rewrite (congrArg (weight n) ((syndrome_bits transposes row).trans (bits_lift columns row).symm)) (total row).symm (weight_bits n _)

/-- No row of `h` lists more than `w` columns. -/
noncomputable def checkShort (w : Nat) (h : Matrix) : Bool := all (fun row => Nat.ble (length row) w) h

theorem of_checkShort {w : Nat} {h : Matrix} (ok : checkShort w h = true) (i : Nat) : length (nth [] h i) ≤ w :=
  forall_nth (p := fun row : List Nat => length row ≤ w) (fallback := []) (Nat.zero_le w) (fun row m => Nat.le_of_ble_eq_true (of_all ok row m)) i

theorem weight_image_le {p columns : Matrix} {w : Nat} (transposes : Transposes p columns) (short : ∀ i, length (nth [] columns i) ≤ w)
    (n : Nat) (row : List Nat) : weight n (syndrome p (bits row)) ≤ w * length row :=
  Nat.le_trans (weight_image transposes n row) (le_rewrite rfl (sumOver_const w row).symm (sumOver_le (fun q _ => short q)))

/-- `least` is at most `(d - slack) / w`, rounded up. -/
theorem rounded_up {w least slack d c : Nat} (small : w * least + slack < d + w) (large : d ≤ w * c + slack) : least ≤ c :=
  Nat.le_of_not_lt (fun less => Nat.not_le_of_gt small (Nat.le_trans (Nat.add_le_add large (Nat.le_refl w))
    (le_rewrite (Nat.add_right_comm (w * c) slack w) rfl (Nat.add_le_add (Nat.mul_le_mul_left w less) (Nat.le_refl slack)))))

end Certify.Layer
