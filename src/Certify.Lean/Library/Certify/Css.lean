import Certify.Stabilizer
/-! A CSS code as a stabilizer code: its k, and its distance over all Pauli operators. -/
namespace Certify
variable {n q d : Nat} {p v : Bits} {hx hz : Matrix}

/-- The Z part of an operator. Its X part is `low n p`. -/
def high (n : Nat) (p : Bits) : Bits := fun q => p (n + q)

/-- Z on the qubits of `z`. -/
def shift (n : Nat) (z : Bits) : Bits := fun q => decide (n ≤ q) && z (q - n)

theorem high_within (within : Within n v) : high n v = zero := funext fun q => within _ (Nat.le_add_right n q)

theorem shift_low (z : Bits) (less : q < n) : shift n z q = false := by simp [shift, Nat.not_le.mpr less]

@[simp] theorem shift_high (n q : Nat) (z : Bits) : shift n z (n + q) = z q := by simp [shift]

@[simp] theorem high_shift (n : Nat) (z : Bits) : high n (shift n z) = z := funext fun q => shift_high n q z

@[simp] theorem low_shift (n : Nat) (z : Bits) : low n (shift n z) = zero :=
  within_ext (within_low n _) (within_zero n) fun _ less => (low_apply _ less).trans (shift_low z less)

@[simp] theorem bits_shift (n : Nat) (row : List Nat) : bits (row.map (n + ·)) = shift n (bits row) := by
  refine split_ext n (fun q less => ?_) fun q => ?_ <;> rw [← dot_unit, dot_map]
  · rw [shift_low _ less]; exact (dot_congr fun _ _ => decide_eq_false (by omega)).trans (dot_zero row)
  · rw [shift_high, ← dot_unit]; exact dot_congr (by simp)

theorem forall_css {p : List Nat → Prop} :
    (∀ row ∈ css n hx hz, p row) ↔ (∀ row ∈ hx, p row) ∧ ∀ row ∈ hz, p (row.map (n + ·)) := by
  rw [css, List.forall_mem_append, List.forall_mem_map]

/-- An operator is a stabilizer just when its X part and its Z part are. -/
theorem span_css (narrow : Narrow n hx) : Span (css n hx hz) p ↔ Span hx (low n p) ∧ Span hz (high n p) := by
  refine ⟨fun s => ⟨?_, ?_⟩, fun ⟨x, z⟩ => ?_⟩
  · exact span_map (low n) (low_add n) (forall_css.mpr
      ⟨fun row m => (low_within (narrow row m)).symm ▸ span_row m, fun _ _ => by simp [Span.nil]⟩) s
  · exact span_map (high n) (fun _ _ => rfl) (forall_css.mpr
      ⟨fun row m => high_within (narrow row m) ▸ .nil, fun _ m => by simp [span_row m]⟩) s
  · have parts : add (low n p) (shift n (high n p)) = p :=
      split_ext n (fun q less => by simp [less, shift_low]) fun q => by simp [high, within_low n p (n + q)]
    refine parts ▸ span_add (span_subset (List.subset_append_left ..) x) ?_
    exact span_map (shift n) (fun _ _ => funext fun _ => Bool.and_xor_distrib_left ..)
      (fun row m => bits_shift n row ▸ span_row (List.mem_append_right _ (List.mem_map_of_mem m))) z

private theorem independent_css (narrow : Narrow n hx) (x : Independent hx) (z : Independent hz) :
    Independent (css n hx hz) := by
  induction hx with
  | nil =>
    induction hz with
    | nil => trivial
    | cons row rest ih => exact ⟨fun s => z.1 (by simpa using ((span_css (hz := rest) narrow).mp s).2), ih z.2⟩
  | cons row rest ih =>
    have ⟨first, others⟩ := List.forall_mem_cons.mp narrow
    exact ⟨fun s => x.1 (low_within first ▸ ((span_css (hz := hz) others).mp s).1), ih others x.2⟩

theorem css_rank {rx rz : Nat} (fits : Fits n hx) (x : HasRank hx rx) (z : HasRank hz rz) :
    HasRank (css n hx hz) (rx + rz) := by
  obtain ⟨bx, rfl, freeX, spansX⟩ := x
  obtain ⟨bz, rfl, freeZ, spansZ⟩ := z
  have narrow : Narrow n bx := fun _ m => within_span fits ((spansX _).mp (span_row m))
  refine ⟨css n bx bz, by simp [css], independent_css narrow freeX freeZ, fun v => ?_⟩
  rw [span_css narrow, span_css (narrow_of_fits fits), spansX, spansZ]

/-- k is n less the two ranks. -/
theorem css_encodes {rx rz k : Nat} (code : IsCssCode n hx hz) (x : HasRank hx rx) (z : HasRank hz rz)
    (sum : rx + rz + k = n) : Encodes n (css n hx hz) k := ⟨_, css_rank code.1 x z, sum⟩

section
variable (fitsX : Fits n hx) (fitsZ : Fits n hz)
include fitsX fitsZ

theorem css_fits : Fits (n + n) (css n hx hz) :=
  forall_css.mpr ⟨fun row m q has => Nat.lt_add_right n (fitsX row m q has),
    fun row m => List.forall_mem_map.mpr fun q has => Nat.add_lt_add_left (fitsZ row m q has) n⟩

theorem css_commute_iff (p : Bits) :
    (∀ row ∈ css n hx hz, Commute n (bits row) p) ↔ Kernel hz (low n p) ∧ Kernel hx (high n p) := by
  rw [forall₂_congr fun row m => commute_iff (css_fits fitsX fitsZ row m) p, forall_css, and_comm]
  refine and_congr (forall₂_congr fun row m => ?_) (forall₂_congr fun row m => ?_)
  · rw [dot_map, dot_congr fun q has => ?_]; rw [swap_high, low_apply p (fitsZ row m q has)]
  · rw [dot_congr fun q has => ?_]; rw [swap_low (fitsX row m q has), high]

private theorem commute_x (within : Within n v) (kernel : Kernel hz v) :
    ∀ row ∈ css n hx hz, Commute n (bits row) v := by
  rw [css_commute_iff fitsX fitsZ, low_within within, high_within within]; exact ⟨kernel, kernel_zero hx⟩

private theorem commute_z (kernel : Kernel hx v) : ∀ row ∈ css n hx hz, Commute n (bits row) (shift n v) := by
  rw [css_commute_iff fitsX fitsZ, low_shift, high_shift]; exact ⟨kernel_zero hz, kernel⟩
end

theorem css_is_stabilizer_code (code : IsCssCode n hx hz) : IsStabilizerCode n (css n hx hz) :=
  ⟨css_fits code.1 code.2.1, fun a first => forall_css.mpr
    ⟨fun b m => commute_x code.1 code.2.1 (within_bits (code.1 b m)) (code.2.2 b m) a first,
      fun b m => bits_shift n b ▸ commute_z code.1 code.2.1 ((css_symm code).2.2 b m) a first⟩⟩

/-! ## Distance, with X and Z gauge operators `gx` and `gz` that commute with the checks -/
section
variable {gx gz : Matrix} (codeX : IsCssCode n gx hz) (codeZ : IsCssCode n gz hx)
include codeX codeZ

/-- An X-type logical in the sense of `IsPureLogical` is a logical operator of the same weight. -/
theorem dressed_of_x :
    IsPureLogical n gx hz v → IsDressedLogical n (css n gx gz) (css n hx hz) v ∧ pauliWeight n v = weight n v
  | ⟨within, kernel, outside⟩ =>
    ⟨⟨fun q _ => within q (by omega), commute_x codeZ.2.1 codeX.2.1 within kernel,
      by simp [span_css (narrow_of_fits codeX.1), low_within within, outside]⟩,
      weight_congr fun q _ => by simp [within (n + q)]⟩

theorem dressed_of_z : IsPureLogical n gz hx v →
    IsDressedLogical n (css n gx gz) (css n hx hz) (shift n v) ∧ pauliWeight n (shift n v) = weight n v
  | ⟨within, kernel, outside⟩ =>
    ⟨⟨fun q _ => by simp [shift, within (q - n) (by omega)], commute_z codeZ.2.1 codeX.2.1 kernel,
      by simp [span_css (narrow_of_fits codeX.1), outside]⟩, weight_congr fun q less => by simp [shift_low v less]⟩

theorem dressed_at_most_of_x : PureDistanceAtMost n gx hz d → DressedDistanceAtMost n (css n gx gz) (css n hx hz) d
  | ⟨_, v, light⟩ => ⟨_, (dressed_of_x codeX codeZ v).imp_right fun e => e ▸ light⟩

theorem dressed_at_most_of_z : PureDistanceAtMost n gz hx d → DressedDistanceAtMost n (css n gx gz) (css n hx hz) d
  | ⟨_, v, light⟩ => ⟨_, (dressed_of_z codeX codeZ v).imp_right fun e => e ▸ light⟩

/-- The X part or the Z part of a logical operator is a logical operator, and no heavier. -/
theorem dressed_at_least_iff : DressedDistanceAtLeast n (css n gx gz) (css n hx hz) d ↔
    PureDistanceAtLeast n gx hz d ∧ PureDistanceAtLeast n gz hx d := by
  refine ⟨fun bound => ⟨fun _ v => ?_, fun _ v => ?_⟩, fun ⟨x, z⟩ p ⟨within, commutes, outside⟩ => ?_⟩
  · have ⟨logical, e⟩ := dressed_of_x codeX codeZ v; exact e ▸ bound _ logical
  · have ⟨logical, e⟩ := dressed_of_z codeX codeZ v; exact e ▸ bound _ logical
  rw [css_commute_iff codeZ.2.1 codeX.2.1] at commutes
  rw [span_css (narrow_of_fits codeX.1), Classical.not_and_iff_not_or_not] at outside
  rcases outside with outside | outside
  · exact Nat.le_trans (x _ ⟨within_low n p, commutes.1, outside⟩) (weight_mono (by simp +contextual))
  · exact Nat.le_trans (z _ ⟨fun q past => within _ (Nat.add_le_add_left past n), commutes.2, outside⟩)
      (weight_mono (by simp +contextual))
end

theorem x_at_least (code : IsCssCode n hx hz) (bound : DistanceAtLeast n (css n hx hz) d) :
    PureDistanceAtLeast n hx hz d := ((dressed_at_least_iff code (css_symm code)).mp bound).1

theorem z_at_least (code : IsCssCode n hx hz) (bound : DistanceAtLeast n (css n hx hz) d) :
    PureDistanceAtLeast n hz hx d := ((dressed_at_least_iff code (css_symm code)).mp bound).2

theorem css_at_least (code : IsCssCode n hx hz) (x : PureDistanceAtLeast n hx hz d)
    (z : PureDistanceAtLeast n hz hx d) : DistanceAtLeast n (css n hx hz) d :=
  (dressed_at_least_iff code (css_symm code)).mpr ⟨x, z⟩

theorem at_most_of_x (code : IsCssCode n hx hz) : PureDistanceAtMost n hx hz d → DistanceAtMost n (css n hx hz) d :=
  dressed_at_most_of_x code (css_symm code)

theorem at_most_of_z (code : IsCssCode n hx hz) : PureDistanceAtMost n hz hx d → DistanceAtMost n (css n hx hz) d :=
  dressed_at_most_of_z code (css_symm code)

/-- The distance of a CSS code over all Pauli operators is the lesser of dX and dZ. -/
theorem css_distance {dX dZ : Nat} (code : IsCssCode n hx hz) (x : HasPureDistance n hx hz dX)
    (z : HasPureDistance n hz hx dZ) :
    (dX ≤ dZ → HasDistance n (css n hx hz) dX) ∧ (dZ ≤ dX → HasDistance n (css n hx hz) dZ) :=
  ⟨fun le => ⟨css_at_least code x.1 (pure_at_least_weaken z.1 le), at_most_of_x code x.2⟩,
    fun le => ⟨css_at_least code (pure_at_least_weaken x.1 le) z.1, at_most_of_z code z.2⟩⟩

end Certify
