import Certify.Masks
import Certify.Subsystem.Definitions
/-! Stabilizer codes: commutation, and upper bounds on the distance. -/
namespace Certify
variable {n a b c q d : Nat} {row : List Nat} {h gauge hx hz same other : Matrix}

theorem dressed_at_least_weaken (bound : DressedDistanceAtLeast n gauge h a) (le : b ≤ a) :
    DressedDistanceAtLeast n gauge h b := fun p logical => Nat.le_trans le (bound p logical)

theorem dressed_at_most_weaken (bound : DressedDistanceAtMost n gauge h a) (le : a ≤ b) :
    DressedDistanceAtMost n gauge h b := bound.imp fun _ => And.imp_right (Nat.le_trans · le)

theorem at_least_weaken : DistanceAtLeast n h a → b ≤ a → DistanceAtLeast n h b := dressed_at_least_weaken

theorem at_most_weaken : DistanceAtMost n h a → a ≤ b → DistanceAtMost n h b := dressed_at_most_weaken

theorem pure_at_least_weaken (bound : PureDistanceAtLeast n same other a) (le : b ≤ a) :
    PureDistanceAtLeast n same other b := fun v logical => Nat.le_trans le (bound v logical)

theorem pure_at_most_weaken (bound : PureDistanceAtMost n same other a) (le : a ≤ b) :
    PureDistanceAtMost n same other b := bound.imp fun _ => And.imp_right (Nat.le_trans · le)

theorem encodes_of_eq (encodes : Encodes n h a) (e : a = b) : Encodes n h b := e ▸ encodes

theorem encodes_of_rank {r k : Nat} (rank : HasRank h r) (sum : r + k = n) : Encodes n h k := ⟨r, rank, sum⟩

/-- Two operators are equal if their X parts are and their Z parts are. -/
theorem split_ext (n : Nat) {u v : Bits} (x : ∀ q < n, u q = v q) (z : ∀ q, u (n + q) = v (n + q)) : u = v :=
  funext fun q => (Nat.lt_or_ge q n).elim (x q) fun past => Nat.add_sub_of_le past ▸ z (q - n)

theorem pure_at_least_one (n : Nat) (same other : Matrix) : PureDistanceAtLeast n same other 1 :=
  fun _ ⟨within, _, outside⟩ => Nat.pos_of_ne_zero fun light => outside (eq_zero_of_weight within light ▸ .nil)

theorem dressed_at_least_one (n : Nat) (gauge h : Matrix) : DressedDistanceAtLeast n gauge h 1 := by
  refine fun p ⟨within, _, outside⟩ => Nat.le_of_not_lt fun light => outside ?_
  have none (q : Nat) (less : q < n) : p q = false ∧ p (n + q) = false := by
    simpa using mt (weight_pos (v := fun q => p q || p (n + q)) less) (Nat.not_le_of_gt light)
  have : p = zero := split_ext n (fun q less => (none q less).1) fun q =>
    (Nat.lt_or_ge q n).elim (fun less => (none q less).2) fun past => within _ (Nat.add_le_add_left past n)
  exact this ▸ .nil

theorem at_least_one (n : Nat) (h : Matrix) : DistanceAtLeast n h 1 := dressed_at_least_one n h h

/-- Exchanges the X and the Z column of a qubit. -/
noncomputable def swap (n c : Nat) : Nat := Bool.rec (Nat.add n c) (Nat.sub c n) (Nat.ble n c)

theorem swap_low (less : q < n) : swap n q = n + q := by simp [swap, bool_rec, Nat.not_le.mpr less]

@[simp] theorem swap_high (n q : Nat) : swap n (n + q) = q := by simp [swap, bool_rec]

theorem swap_lt (less : c < n + n) : swap n c < n + n := by simp [swap, bool_rec]; split <;> omega

theorem commute_iff (fits : ∀ q ∈ row, q < n + n) (p : Bits) :
    Commute n (bits row) p ↔ dot row (fun c => p (swap n c)) = false := by
  rw [dot_eq_xorTo _ fits, xorTo_split, ← xorTo_xor, Commute, xorTo_congr]
  intro q less
  rw [swap_low less, swap_high]

/-- `h` with X and Z exchanged, whose kernel is the operators that commute with `h`. -/
noncomputable def swapped (n : Nat) (h : Matrix) : Matrix := h.map (List.map (swap n))

theorem kernel_swapped (fits : Fits (n + n) h) (p : Bits) :
    Kernel (swapped n h) p ↔ ∀ row ∈ h, Commute n (bits row) p := by
  rw [Kernel, swapped, List.forall_mem_map]
  exact forall₂_congr fun row m => by rw [commute_iff (fits row m), dot_map]

/-- `columns` is `swapped n h` transposed. -/
theorem of_checkStabilizerCode (columns : Matrix)
    (ok : both (checkFits (n + n) h) (checkOrthogonal h (swapped n h) columns) = true) : IsStabilizerCode n h := by
  simp at ok
  exact ⟨ok.1, fun a first b second => (kernel_swapped ok.1 _).mp (of_checkOrthogonal ok.2 b second) a first⟩

/-- `columns` is `hz` transposed. -/
theorem of_checkCssCode (columns : Matrix)
    (ok : both (both (checkFits n hx) (checkFits n hz)) (checkOrthogonal hx hz columns) = true) :
    IsCssCode n hx hz := by
  simp at ok
  exact ⟨ok.1.1, ok.1.2, of_checkOrthogonal ok.2⟩

/-- `v` overlaps `partner` oddly and no row of `same` does, so `v` is not a sum of those rows. -/
noncomputable def checkLogical (n : Nat) (same other : Matrix) (v partner : List Nat) : Bool :=
  both (both (checkFits n [v]) (checkKernel other v)) (both (checkKernel same partner) (overlap v (mask partner)))

theorem of_checkLogical {v partner : List Nat} (ok : checkLogical n same other v partner = true) :
    IsPureLogical n same other (bits v) := by
  simp [checkLogical] at ok
  obtain ⟨⟨fits, kernel⟩, commutes, odd⟩ := ok
  exact ⟨within_bits (fits v (.head _)), kernel, fun s => by simp [dot_of_span commutes s] at odd⟩

theorem of_pure_witness (v partner : List Nat)
    (ok : both (checkLogical n same other v partner) (Nat.ble v.length d) = true) : PureDistanceAtMost n same other d :=
  ⟨bits v, of_checkLogical (of_both ok).1, Nat.le_trans (weight_bits n v) (Nat.le_of_ble_eq_true (of_both ok).2)⟩

/-- `partner` is given with X and Z exchanged. -/
noncomputable def checkWitness (n d : Nat) (gauge h : Matrix) (p partner : List Nat) : Bool :=
  both (checkLogical (n + n) gauge (swapped n h) p partner) (Nat.ble (pauliWeight n (bit (mask p))) d)

theorem dressed_of_witness (fits : Fits (n + n) h) (p partner : List Nat)
    (ok : checkWitness n d gauge h p partner = true) : DressedDistanceAtMost n gauge h d := by
  simp [checkWitness] at ok
  obtain ⟨within, kernel, outside⟩ := of_checkLogical ok.1
  exact ⟨bits p, ⟨within, (kernel_swapped fits _).mp kernel, outside⟩, ok.2⟩

theorem of_witness (code : IsStabilizerCode n h) (p partner : List Nat) :
    checkWitness n d h h p partner = true → DistanceAtMost n h d := dressed_of_witness code.1 p partner

end Certify
