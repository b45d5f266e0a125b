import Certify.Stabilizer
/- The distance of any stabilizer code as a question about binary vectors, with three columns for each qubit:
`q` is X, `n + q` is Z and `n + n + q` is Y. -/
namespace Certify

/-- One letter for each qubit on which `p` acts. -/
noncomputable def spell (n : Nat) (p : Bits) : Bits := fun c =>
  @Bool.rec (fun _ => Bool) (p c && !p (swap n c)) (p (c - (n + n)) && p (n + (c - (n + n)))) (Nat.ble (n + n) c)

theorem spell_pure {n c : Nat} (p : Bits) (less : c < n + n) : spell n p c = (p c && !p (swap n c)) :=
  congrArg (fun b => @Bool.rec (fun _ => Bool) (p c && !p (swap n c)) (p (c - (n + n)) && p (n + (c - (n + n)))) b) (ble_of_lt less)

theorem spell_x {n q : Nat} (p : Bits) (less : q < n) : spell n p q = (p q && !p (n + q)) :=
  (spell_pure p (Nat.lt_of_lt_of_le less (Nat.le_add_right n n))).trans (congrArg (fun c : Nat => p q && !p c) (swap_low less))

theorem spell_z {n q : Nat} (p : Bits) (less : q < n) : spell n p (n + q) = (p (n + q) && !p q) :=
  (spell_pure p (Nat.add_lt_add_left less n)).trans (congrArg (fun c : Nat => p (n + q) && !p c) (swap_high n q))

theorem spell_y (n q : Nat) (p : Bits) : spell n p (n + n + q) = (p q && p (n + q)) :=
  congr2 (fun (c : Nat) (b : Bool) => @Bool.rec (fun _ => Bool) (p (n + n + q) && !p (swap n (n + n + q))) (p c && p (n + c)) b)
    (Nat.add_sub_cancel_left (n + n) q) (Nat.ble_eq_true_of_le (Nat.le_add_right (n + n) q))

theorem within_spell {n : Nat} {p : Bits} (within : Within (n + n) p) : Within (n + n + n) (spell n p) := fun c past =>
  have e := Nat.add_sub_of_le (Nat.le_trans (Nat.le_add_right (n + n) n) past)
  have far : n ≤ c - (n + n) := Nat.le_of_add_le_add_left (le_rewrite rfl e past)
  (congrArg (spell n p) e.symm).trans ((spell_y n _ p).trans ((and_swap _ _).trans
    (congrArg (fun b : Bool => b && p (c - (n + n))) (within _ (Nat.add_le_add_left far n)))))

theorem weight_spell (n : Nat) (p : Bits) : weight (n + n + n) (spell n p) = pauliWeight n p :=
  have one : ∀ x z : Bool, toNat (x && !z) + toNat (z && !x) + toNat (x && z) = toNat (x || z) := by
    intro x z; cases x <;> cases z <;> exact rfl
  (sumTo_split _ (n + n) n).trans
    ((congrArg (fun s : Nat => s + sumTo (fun q => toNat (spell n p (n + n + q))) n)
      ((sumTo_split (fun c => toNat (spell n p c)) n n).trans (sumTo_add _ _ n).symm)).trans
      ((sumTo_add _ _ n).symm.trans (sumTo_congr (fun q less =>
        (congr2 (fun a b : Nat => a + b) (congr2 (fun a b : Bool => toNat a + toNat b) (spell_x p less) (spell_z p less))
          (congrArg toNat (spell_y n q p))).trans (one (p q) (p (n + q)))))))

/-- The Y column of the qubit that column `c` of an operator belongs to. -/
noncomputable def yColumn (n c : Nat) : Nat := Nat.add (Nat.add n n) (@Bool.rec (fun _ => Nat) c (Nat.sub c n) (Nat.ble n c))

/-- The product of the letters. -/
noncomputable def multiply (n : Nat) (v : Bits) : Bits := fun c => !Nat.ble (n + n) c && xor (v c) (v (yColumn n c))

theorem multiply_spell {n : Nat} {p : Bits} (within : Within (n + n) p) : multiply n (spell n p) = p := by
  have x : ∀ a b : Bool, xor (a && !b) (a && b) = a := by intro a b; cases a <;> cases b <;> exact rfl
  refine within_ext (fun c past => congrArg (fun b : Bool => !b && xor (spell n p c) (spell n p (yColumn n c))) (Nat.ble_eq_true_of_le past))
    within (fun c less => (congrArg (fun b : Bool => !b && xor (spell n p c) (spell n p (yColumn n c))) (ble_of_lt less)).trans ?_)
  have column : ∀ (b : Bool) (q : Nat), Nat.ble n c = b → @Bool.rec (fun _ => Nat) c (Nat.sub c n) b = q → spell n p (yColumn n c) = (p q && p (n + q)) :=
    fun _ q side e => (congrArg (fun k : Nat => spell n p (n + n + k))
      ((congrArg (fun b => @Bool.rec (fun _ => Nat) c (Nat.sub c n) b) side).trans e)).trans (spell_y n q p)
  refine or_elim (Nat.lt_or_ge c n) (fun first => (congr2 xor (spell_x p first) (column false c (ble_of_lt first) rfl)).trans (x _ _)) (fun second => ?_)
  have e := Nat.add_sub_of_le second
  have inside : c - n < n := Nat.lt_of_not_le (fun far => Nat.not_le_of_gt less (le_rewrite rfl e.symm (Nat.add_le_add_left far n)))
  exact (congr2 xor ((congrArg (spell n p) e.symm).trans (spell_z p inside))
    ((column true (c - n) (Nat.ble_eq_true_of_le second) rfl).trans (and_swap _ _))).trans ((x _ _).trans (congrArg p e))

/-- The letters that anticommute with a generator. -/
noncomputable def anticommuting (n : Nat) (row : List Nat) : List Nat := append (map (swap n) row) (map (yColumn n) (map (swap n) row))

theorem swap_lt {n c : Nat} (less : c < n + n) : swap n c < n + n :=
  or_elim (Nat.lt_or_ge c n) (fun first => le_rewrite (congrArg Nat.succ (swap_low first)) rfl (Nat.add_lt_add_left first n))
    (fun second => le_rewrite (congrArg Nat.succ ((congrArg (swap n) (Nat.add_sub_of_le second).symm).trans (swap_high n _))) rfl
      (Nat.lt_of_le_of_lt (Nat.sub_le c n) less))

theorem dot_anticommuting {n : Nat} {row : List Nat} (fits : ∀ c, Mem c row → c < n + n) (v : Bits) :
    dot (anticommuting n row) v = dot row (fun c => multiply n v (swap n c)) :=
  (dot_append _ _ v).trans ((congrArg (xor (dot (map (swap n) row) v)) (dot_map (yColumn n) _ v)).trans
    ((dot_add (map (swap n) row) v (fun c => v (yColumn n c))).symm.trans ((dot_map (swap n) row _).trans (dot_congr (fun c m =>
      (congrArg (fun b : Bool => !b && xor (v (swap n c)) (v (yColumn n (swap n c)))) (ble_of_lt (swap_lt (fits c m)))).symm)))))

/-- The product of the letters of a row, as a row. -/
noncomputable def unspell (n : Nat) (row : List Nat) : List Nat :=
  @List.rec Nat (fun _ => List Nat) []
    (fun k _ rest => append (@Bool.rec (fun _ => List Nat) [k] [k - (n + n), n + (k - (n + n))] (Nat.ble (n + n) k)) rest) row

theorem bits_letter {n k c : Nat} (letter : k < n + n + n) (less : c < n + n) :
    bits (@Bool.rec (fun _ => List Nat) [k] [k - (n + n), n + (k - (n + n))] (Nat.ble (n + n) k)) c = xor (Nat.beq c k) (Nat.beq (yColumn n c) k) := by
  have branch : ∀ b, Nat.ble (n + n) k = b → bits (@Bool.rec (fun _ => List Nat) [k] [k - (n + n), n + (k - (n + n))] (Nat.ble (n + n) k)) c
      = bits (@Bool.rec (fun _ => List Nat) [k] [k - (n + n), n + (k - (n + n))] b) c :=
    fun _ e => congrArg (fun b => bits (@Bool.rec (fun _ => List Nat) [k] [k - (n + n), n + (k - (n + n))] b) c) e
  have apart : ∀ {a b : Nat}, a < b → Nat.beq b a = false := fun h => beq_of_ne (fun e => Nat.ne_of_lt h e.symm)
  refine or_elim (Nat.lt_or_ge k (n + n)) (fun plain => (branch false (ble_of_lt plain)).trans
    (congrArg (xor (Nat.beq c k)) (apart (b := yColumn n c) (Nat.lt_of_lt_of_le plain (Nat.le_add_right (n + n) _))).symm)) (fun y => ?_)
  have e := Nat.add_sub_of_le y
  have inside : k - (n + n) < n := Nat.lt_of_not_le (fun far => Nat.not_le_of_gt letter (le_rewrite rfl e.symm (Nat.add_le_add_left far _)))
  have qubit : ∀ b, Nat.ble n c = b → Nat.beq (@Bool.rec (fun _ => Nat) c (Nat.sub c n) b) (k - (n + n)) = Nat.beq (yColumn n c) k := fun b side =>
    (beq_congr (fun same => (congrArg (fun q : Nat => n + n + q) same).trans e) (fun same => Nat.add_left_cancel (same.trans e.symm))).trans
      (congrArg (fun b => Nat.beq (n + n + @Bool.rec (fun _ => Nat) c (Nat.sub c n) b) k) side.symm)
  have sum : xor (Nat.beq c (k - (n + n))) (xor (Nat.beq c (n + (k - (n + n)))) false) = Nat.beq (yColumn n c) k :=
    or_elim (Nat.lt_or_ge c n)
      (fun first => (congr2 (fun a b : Bool => xor a (xor b false)) (qubit false (ble_of_lt first))
        (beq_of_ne (Nat.ne_of_lt (Nat.lt_of_lt_of_le first (Nat.le_add_right n _))))).trans (xor_false _))
      (fun second => (congr2 (fun a b : Bool => xor a (xor b false)) (apart (Nat.lt_of_lt_of_le inside second))
        ((beq_congr (c := c - n) (d := k - (n + n)) (fun same => Nat.add_left_cancel ((Nat.add_sub_of_le second).trans same))
          (fun same => (Nat.add_sub_of_le second).symm.trans (congrArg (fun q : Nat => n + q) same))).trans
            (qubit true (Nat.ble_eq_true_of_le second)))).trans (xor_false _))
  exact (branch true (Nat.ble_eq_true_of_le y)).trans
    (sum.trans (congrArg (fun b : Bool => xor b (Nat.beq (yColumn n c) k)) (beq_of_ne (Nat.ne_of_lt (Nat.lt_of_lt_of_le less y))).symm))

theorem bits_unspell {n c : Nat} (less : c < n + n) {row : List Nat} :
    (∀ k, Mem k row → k < n + n + n) → bits (unspell n row) c = xor (bits row c) (bits row (yColumn n c)) := by
  induction row with
  | nil => exact fun _ => rfl
  | cons k row ih =>
    exact fun fits => (dot_append _ (unspell n row) (Nat.beq c)).trans
      ((congr2 xor (bits_letter (fits k (mem_head k row)) less) (ih (fun j m => fits j (mem_tail k m)))).trans (xor_xor _ _ _ _))

/-- A bound for the binary problem is a bound on the distance, if its rows multiply to stabilizers and its checks are
those of the generators. -/
theorem of_letters {n d : Nat} {h same checks : Matrix} (code : IsStabilizerCode n h) (binary : IsCssCode (n + n + n) same checks)
    (bound : PureDistanceAtLeast (n + n + n) same checks d) (sameSums checkSums : Matrix)
    (ok : both (checkSpanned (map (unspell n) same) h sameSums) (checkSpanned checks (map (anticommuting n) h) checkSums) = true) :
    DistanceAtLeast n h d := by
  intro p logical
  have product := multiply_spell logical.1
  have kernel : Kernel (map (anticommuting n) h) (spell n p) :=
    forall_map (p := fun row => dot row (spell n p) = false) (fun row m => (dot_anticommuting (code.1 row m) _).trans
      ((congrArg (fun u : Bits => dot row (fun c => u (swap n c))) product).trans ((commute_iff (code.1 row m) p).mp (logical.2.1 row m))))
  have rows : ∀ row, Mem row same → Span h (multiply n (bits row)) := fun row m =>
    have s := of_checkSpanned (of_both ok).1 _ (mem_map (unspell n) row m)
    span_of_eq (within_ext (within_span code.1 s)
      (fun c past => congrArg (fun b : Bool => !b && xor (bits row c) (bits row (yColumn n c))) (Nat.ble_eq_true_of_le past))
      (fun c less => (bits_unspell less (binary.1 row m)).trans
        (congrArg (fun b : Bool => !b && xor (bits row c) (bits row (yColumn n c))) (ble_of_lt less)).symm)) s
  have outside : ¬ Span same (spell n p) := fun s => logical.2.2 (span_of_eq product
    (span_induction (fun u => Span h (multiply n u)) (span_of_eq (u := zero) (funext (fun c => and_swap false (!Nat.ble (n + n) c))) Span.nil)
      (fun row u m ih => span_of_eq (funext (fun c => (and_xor (!Nat.ble (n + n) c) _ _).symm.trans
        (congrArg (fun b : Bool => !Nat.ble (n + n) c && b) (xor_xor (bits row c) (bits row (yColumn n c)) (u c) (u (yColumn n c))))))
          (span_add (rows row m) ih)) s))
  exact le_rewrite rfl (weight_spell n p).symm
    (bound _ ⟨within_spell logical.1, fun row m => dot_of_span kernel (of_checkSpanned (of_both ok).2 row m), outside⟩)

end Certify
