import Certify.Masks
/- Stabilizer codes: commutation and upper bounds on the distance. -/
namespace Certify

theorem at_least_weaken {n a b : Nat} {h : Matrix} (bound : DistanceAtLeast n h a) (le : b ≤ a) : DistanceAtLeast n h b :=
  fun p logical => Nat.le_trans le (bound p logical)

theorem at_most_weaken {n a b : Nat} {h : Matrix} (bound : DistanceAtMost n h a) (le : a ≤ b) : DistanceAtMost n h b :=
  Exists.elim bound (fun p found => ⟨p, found.1, Nat.le_trans found.2 le⟩)

theorem pure_at_least_weaken {n a b : Nat} {same other : Matrix} (bound : PureDistanceAtLeast n same other a) (le : b ≤ a) :
    PureDistanceAtLeast n same other b :=
  fun v logical => Nat.le_trans le (bound v logical)

theorem pure_at_most_weaken {n a b : Nat} {same other : Matrix} (bound : PureDistanceAtMost n same other a) (le : a ≤ b) :
    PureDistanceAtMost n same other b :=
  Exists.elim bound (fun v found => ⟨v, found.1, Nat.le_trans found.2 le⟩)

theorem encodes_of_eq {n a b : Nat} {h : Matrix} (encodes : Encodes n h a) (e : a = b) : Encodes n h b :=
  Eq.subst (motive := Encodes n h) e encodes

theorem encodes_of_rank {n r k : Nat} {h : Matrix} (rank : HasRank h r) (sum : r + k = n) : Encodes n h k := ⟨r, rank, sum⟩

/-- Two vectors are equal if their X parts are and their Z parts are. -/
theorem split_ext (n : Nat) {u v : Bits} (first : ∀ q, q < n → u q = v q) (second : ∀ q, u (n + q) = v (n + q)) : u = v :=
  funext (fun q => or_elim (Nat.lt_or_ge q n) (first q)
    (fun past => Eq.subst (motive := fun c => u c = v c) (Nat.add_sub_of_le past) (second (q - n))))

theorem false_of_light {n q : Nat} {v : Bits} (light : weight n v < 1) (less : q < n) : v q = false :=
  false_of_not_true (fun yes => Nat.not_le_of_gt light (weight_pos less yes))

theorem pure_at_least_one (n : Nat) (same other : Matrix) : PureDistanceAtLeast n same other 1 :=
  fun _ logical => Nat.le_of_not_lt (fun light => logical.2.2
    (span_of_eq (within_ext (u := zero) (fun _ _ => rfl) logical.1 (fun _ less => (false_of_light light less).symm)) Span.nil))

theorem at_least_one (n : Nat) (h : Matrix) : DistanceAtLeast n h 1 := by
  have parts : ∀ a b : Bool, (a || b) = false → false = a ∧ false = b := by
    intro a b
    cases a with
    | false => exact fun no => ⟨rfl, Eq.symm no⟩
    | true => exact fun no => bool_absurd rfl no
  intro p logical
  refine Nat.le_of_not_lt (fun light => logical.2.2 (span_of_eq (u := zero) ?_ Span.nil))
  have nothing : ∀ q, q < n → false = p q ∧ false = p (n + q) :=
    fun q less => parts _ _ (false_of_light (v := fun c => p c || p (n + c)) light less)
  exact split_ext n (fun q less => (nothing q less).1) (fun q => or_elim (Nat.lt_or_ge q n) (fun less => (nothing q less).2)
    (fun past => (logical.1 (n + q) (Nat.add_le_add_left past n)).symm))

/-- Exchanges the X and the Z column of a qubit. -/
noncomputable def swap (n c : Nat) : Nat := @Bool.rec (fun _ => Nat) (Nat.add n c) (Nat.sub c n) (Nat.ble n c)

theorem swap_low {n q : Nat} (less : q < n) : swap n q = n + q :=
  congrArg (fun b => @Bool.rec (fun _ => Nat) (Nat.add n q) (Nat.sub q n) b) (ble_of_lt less)

theorem swap_high (n q : Nat) : swap n (n + q) = q :=
  (congrArg (fun b => @Bool.rec (fun _ => Nat) (Nat.add n (n + q)) (Nat.sub (n + q) n) b)
    (Nat.ble_eq_true_of_le (Nat.le_add_right n q))).trans (Nat.add_sub_cancel_left n q)

theorem commute_iff {n : Nat} {row : List Nat} (fits : ∀ q, Mem q row → q < n + n) (p : Bits) :
    Commute n (bits row) p ↔ dot row (fun c => p (swap n c)) = false :=
  have e : dot row (fun c => p (swap n c)) = xorTo (fun q => xor (bits row q && p (n + q)) (bits row (n + q) && p q)) n :=
    (dot_eq_xorTo _ fits).trans ((xorTo_split _ n n).trans ((xorTo_xor _ _ n).symm.trans (xorTo_congr (fun q less =>
      congr2 (fun a b : Nat => xor (bits row q && p a) (bits row (n + q) && p b)) (swap_low less) (swap_high n q)))))
  Iff.intro (fun commute => e.trans commute) (fun even => e.symm.trans even)

/-- `h` with X and Z exchanged, whose kernel is the operators that commute with `h`. -/
noncomputable def swapped (n : Nat) (h : Matrix) : Matrix := map (map (swap n)) h

theorem commute_of_kernel {n : Nat} {h : Matrix} (fits : Fits (n + n) h) {p : Bits} (kernel : Kernel (swapped n h) p) :
    ∀ row, Mem row h → Commute n (bits row) p :=
  fun row m => (commute_iff (fits row m) p).mpr ((dot_map (swap n) row p).symm.trans (kernel _ (mem_map (map (swap n)) row m)))

/-- `columns` is `swapped n h` transposed. -/
theorem of_checkStabilizerCode {n : Nat} {h : Matrix} (columns : Matrix)
    (ok : both (checkFits (n + n) h) (checkOrthogonal h (swapped n h) columns) = true) : IsStabilizerCode n h :=
  have fits := of_checkFits (of_both ok).1
  ⟨fits, fun a first b second => commute_of_kernel fits (of_checkOrthogonal (of_both ok).2 b second) a first⟩

/-- `columns` is `hz` transposed. -/
theorem of_checkCssCode {n : Nat} {hx hz : Matrix} (columns : Matrix)
    (ok : both (both (checkFits n hx) (checkFits n hz)) (checkOrthogonal hx hz columns) = true) : IsCssCode n hx hz :=
  ⟨of_checkFits (of_both (of_both ok).1).1, of_checkFits (of_both (of_both ok).1).2, of_checkOrthogonal (of_both ok).2⟩

theorem css_symm {n : Nat} {hx hz : Matrix} (code : IsCssCode n hx hz) : IsCssCode n hz hx :=
  ⟨code.2.1, code.1, orthogonal_symm code.2.2⟩

/-- `v` overlaps `partner` oddly and no row of `same` does, so `v` is not a sum of those rows. -/
noncomputable def checkLogical (n : Nat) (same other : Matrix) (v partner : List Nat) : Bool :=
  both (both (checkFits n [v]) (checkKernel other v)) (both (checkKernel same partner) (overlap v (mask partner)))

theorem of_checkLogical {n : Nat} {same other : Matrix} {v partner : List Nat} (ok : checkLogical n same other v partner = true) :
    IsPureLogical n same other (bits v) :=
  have first := of_both (of_both ok).1
  have second := of_both (of_both ok).2
  ⟨within_bits (of_checkFits first.1 v (mem_head v [])), of_checkKernel first.2,
    fun s => bool_absurd ((overlap_mask v partner).symm.trans second.2) (dot_of_span (of_checkKernel second.1) s)⟩

theorem of_pure_witness {n d : Nat} {same other : Matrix} (v partner : List Nat)
    (ok : both (checkLogical n same other v partner) (Nat.ble (length v) d) = true) : PureDistanceAtMost n same other d :=
  ⟨bits v, of_checkLogical (of_both ok).1, Nat.le_trans (weight_bits n v) (Nat.le_of_ble_eq_true (of_both ok).2)⟩

/-- `partner` is given with X and Z exchanged. -/
theorem of_witness {n d : Nat} {h : Matrix} (code : IsStabilizerCode n h) (p partner : List Nat)
    (ok : both (checkLogical (n + n) h (swapped n h) p partner) (Nat.ble (pauliWeight n (bit (mask p))) d) = true) : DistanceAtMost n h d :=
  have logical := of_checkLogical (of_both ok).1
  ⟨bits p, ⟨logical.1, commute_of_kernel code.1 logical.2.1, logical.2.2⟩,
    le_rewrite (congrArg (pauliWeight n) (bit_mask p).symm) rfl (Nat.le_of_ble_eq_true (of_both ok).2)⟩

end Certify
