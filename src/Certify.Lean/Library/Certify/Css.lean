import Certify.Stabilizer
/- A CSS code as a stabilizer code: its k, and its distance over all Pauli operators. -/
namespace Certify

/-- The first `n` bits: the X part of an operator. -/
def low (n : Nat) (p : Bits) : Bits := fun q => !Nat.ble n q && p q

/-- The Z part of an operator. -/
def high (n : Nat) (p : Bits) : Bits := fun q => p (n + q)

/-- Z on the qubits of `z`. -/
def shift (n : Nat) (z : Bits) : Bits := fun q => Nat.ble n q && z (q - n)

theorem low_apply {n q : Nat} (p : Bits) (less : q < n) : low n p q = p q := congrArg (fun b : Bool => !b && p q) (ble_of_lt less)

theorem within_low (n : Nat) (p : Bits) : Within n (low n p) :=
  fun q past => congrArg (fun b : Bool => !b && p q) (Nat.ble_eq_true_of_le past)

theorem low_add (n : Nat) (u v : Bits) : low n (add u v) = add (low n u) (low n v) := funext (fun q => and_xor _ (u q) (v q))

theorem low_within {n : Nat} {v : Bits} (within : Within n v) : low n v = v := within_ext (within_low n v) within (fun _ less => low_apply v less)

theorem high_within {n : Nat} {v : Bits} (within : Within n v) : high n v = zero := funext (fun q => within _ (Nat.le_add_right n q))

theorem shift_low {n q : Nat} (z : Bits) (less : q < n) : shift n z q = false := congrArg (fun b : Bool => b && z (q - n)) (ble_of_lt less)

theorem high_shift (n : Nat) (z : Bits) : high n (shift n z) = z :=
  funext (fun q => congr2 (fun (b : Bool) (c : Nat) => b && z c) (Nat.ble_eq_true_of_le (Nat.le_add_right n q)) (Nat.add_sub_cancel_left n q))

theorem low_shift (n : Nat) (z : Bits) : low n (shift n z) = zero :=
  within_ext (within_low n _) (fun _ _ => rfl) (fun _ less => (low_apply _ less).trans (shift_low z less))

theorem bits_shift (n : Nat) (row : List Nat) : bits (map (fun q => n + q) row) = shift n (bits row) :=
  split_ext n
    (fun q less => (dot_map _ row (Nat.beq q)).trans (((dot_congr (v := zero) (fun p _ =>
      beq_of_ne (Nat.ne_of_lt (Nat.lt_of_lt_of_le less (Nat.le_add_right n p))))).trans (dot_zero row)).trans (shift_low _ less).symm))
    (fun q => (dot_map _ row (Nat.beq (n + q))).trans ((dot_congr (v := Nat.beq q) (fun _ _ =>
      beq_congr Nat.add_left_cancel (congrArg (fun x : Nat => n + x)))).trans (congrFun (high_shift n (bits row)) q).symm))

theorem forall_css {n : Nat} {hx hz : Matrix} (p : List Nat → Prop) (x : ∀ row, Mem row hx → p row)
    (z : ∀ row, Mem row hz → p (map (fun q => n + q) row)) : ∀ row, Mem row (css n hx hz) → p row :=
  forall_append x (forall_map z)

/-- Every row is a vector of length `n`. -/
def Narrow (n : Nat) (h : Matrix) : Prop := ∀ row, Mem row h → Within n (bits row)

theorem narrow_of_fits {n : Nat} {h : Matrix} (fits : Fits n h) : Narrow n h := fun row m => within_bits (fits row m)

theorem span_parts {n : Nat} {hx hz : Matrix} (narrow : Narrow n hx) {p : Bits} (s : Span (css n hx hz) p) :
    Span hx (low n p) ∧ Span hz (high n p) :=
  have rows := forall_css (n := n) (hx := hx) (hz := hz) (fun row => Span hx (low n (bits row)) ∧ Span hz (high n (bits row)))
    (fun row m => ⟨span_of_eq (low_within (narrow row m)).symm (span_row m), span_of_eq (high_within (narrow row m)).symm Span.nil⟩)
    (fun row m => ⟨span_of_eq ((congrArg (low n) (bits_shift n row)).trans (low_shift n _)).symm Span.nil,
      span_of_eq ((congrArg (high n) (bits_shift n row)).trans (high_shift n _)).symm (span_row m)⟩)
  span_induction (fun v => Span hx (low n v) ∧ Span hz (high n v)) ⟨span_of_eq (low_within (v := zero) (fun _ _ => rfl)).symm Span.nil, Span.nil⟩
    (fun row v m ih => ⟨span_of_eq (low_add n (bits row) v).symm (span_add (rows row m).1 ih.1), span_add (rows row m).2 ih.2⟩) s

theorem span_of_parts {n : Nat} {hx hz : Matrix} {p : Bits} (x : Span hx (low n p)) (z : Span hz (high n p)) : Span (css n hx hz) p :=
  have shifted : Span (css n hx hz) (shift n (high n p)) :=
    span_induction (fun v => Span (css n hx hz) (shift n v)) (span_of_eq (u := zero) (funext (fun q => and_swap false (Nat.ble n q))) Span.nil)
      (fun row v m ih => span_of_eq
        ((congrArg (fun u => add u (shift n v)) (bits_shift n row)).trans (funext (fun q => (and_xor (Nat.ble n q) (bits row (q - n)) (v (q - n))).symm)))
        (Span.cons _ _ (mem_append_right hx (mem_map (map (fun q => n + q)) row m)) ih)) z
  span_of_eq
    (split_ext n (fun q less => (congr2 xor (low_apply p less) (shift_low (high n p) less)).trans (xor_false (p q)))
      (fun q => congr2 xor (within_low n p _ (Nat.le_add_right n q)) (congrFun (high_shift n (high n p)) q)))
    (span_add (span_mono (fun _ m => span_row (mem_append_left _ m)) x) shifted)

theorem independent_css {n : Nat} {bx bz : Matrix} (z : Independent bz) : Narrow n bx → Independent bx → Independent (css n bx bz) := by
  have shifted : ∀ rows : Matrix, Independent rows → Independent (css n [] rows) := by
    intro rows
    induction rows with
    | nil => exact fun _ => True.intro
    | cons row rest ih =>
      exact fun h => ⟨fun s => h.1 (span_of_eq ((congrArg (high n) (bits_shift n row)).trans (high_shift n _))
        (span_parts (n := n) (hx := []) (hz := rest) forall_nil s).2), ih h.2⟩
  induction bx with
  | nil => exact fun _ _ => shifted bz z
  | cons row rest ih =>
    intro narrow x
    have others : Narrow n rest := fun other m => narrow other (mem_tail row m)
    exact ⟨fun s => x.1 (span_of_eq (low_within (narrow row (mem_head row rest))) (span_parts (hz := bz) others s).1), ih others x.2⟩

/-- k is n less the two ranks. -/
theorem css_encodes {n rx rz k : Nat} {hx hz : Matrix} (code : IsCssCode n hx hz) (x : HasRank hx rx) (z : HasRank hz rz)
    (sum : rx + rz + k = n) : Encodes n (css n hx hz) k :=
  Exists.elim x (fun bx left => Exists.elim z (fun bz right =>
    have narrow : Narrow n bx := fun _ m => within_span code.1 ((left.2.2 _).mp (span_row m))
    ⟨rx + rz, ⟨css n bx bz, (length_append bx _).trans (congr2 (fun a b : Nat => a + b) left.1 ((length_map _ bz).trans right.1)),
      independent_css right.2.1 narrow left.2.1,
      fun _ => Iff.intro
        (fun s => span_of_parts ((left.2.2 _).mp (span_parts narrow s).1) ((right.2.2 _).mp (span_parts narrow s).2))
        (fun s => span_of_parts ((left.2.2 _).mpr (span_parts (narrow_of_fits code.1) s).1) ((right.2.2 _).mpr (span_parts (narrow_of_fits code.1) s).2))⟩,
      sum⟩))

theorem css_fits {n : Nat} {hx hz : Matrix} (code : IsCssCode n hx hz) : Fits (n + n) (css n hx hz) :=
  forall_css (fun row => ∀ q, Mem q row → q < n + n) (fun row m q inRow => Nat.lt_of_lt_of_le (code.1 row m q inRow) (Nat.le_add_right n n))
    (fun row m => forall_map (p := fun q => q < n + n) (fun q inRow => Nat.add_lt_add_left (code.2.1 row m q inRow) n))

theorem css_commute_iff {n : Nat} {hx hz : Matrix} (code : IsCssCode n hx hz) (p : Bits) :
    (∀ row, Mem row (css n hx hz) → Commute n (bits row) p) ↔ Kernel hz (low n p) ∧ Kernel hx (high n p) :=
  have x : ∀ row, Mem row hx → dot row (fun c => p (swap n c)) = dot row (high n p) :=
    fun row m => dot_congr (fun q inRow => congrArg p (swap_low (code.1 row m q inRow)))
  have z : ∀ row, Mem row hz → dot (map (fun q => n + q) row) (fun c => p (swap n c)) = dot row (low n p) :=
    fun row m => (dot_map _ row _).trans (dot_congr (fun q inRow => (congrArg p (swap_high n q)).trans (low_apply p (code.2.1 row m q inRow)).symm))
  Iff.intro
    (fun commute =>
      have even := fun row m => (commute_iff (css_fits code row m) p).mp (commute row m)
      ⟨fun row m => (z row m).symm.trans (even _ (mem_append_right hx (mem_map (map (fun q => n + q)) row m))),
        fun row m => (x row m).symm.trans (even row (mem_append_left _ m))⟩)
    (fun kernels row m => (commute_iff (css_fits code row m) p).mpr
      (forall_css (fun other => dot other (fun c => p (swap n c)) = false)
        (fun other inX => (x other inX).trans (kernels.2 other inX)) (fun other inZ => (z other inZ).trans (kernels.1 other inZ)) row m))

theorem kernel_of_eq {h : Matrix} {u v : Bits} (e : v = u) (kernel : Kernel h u) : Kernel h v := Eq.subst (motive := Kernel h) e.symm kernel

theorem commute_x {n : Nat} {hx hz : Matrix} (code : IsCssCode n hx hz) {v : Bits} (within : Within n v) (kernel : Kernel hz v) :
    ∀ row, Mem row (css n hx hz) → Commute n (bits row) v :=
  (css_commute_iff code v).mpr ⟨kernel_of_eq (low_within within) kernel, kernel_of_eq (high_within within) (fun row _ => dot_zero row)⟩

theorem commute_z {n : Nat} {hx hz : Matrix} (code : IsCssCode n hx hz) {v : Bits} (kernel : Kernel hx v) :
    ∀ row, Mem row (css n hx hz) → Commute n (bits row) (shift n v) :=
  (css_commute_iff code _).mpr ⟨kernel_of_eq (low_shift n v) (fun row _ => dot_zero row), kernel_of_eq (high_shift n v) kernel⟩

theorem css_is_stabilizer_code {n : Nat} {hx hz : Matrix} (code : IsCssCode n hx hz) : IsStabilizerCode n (css n hx hz) :=
  ⟨css_fits code, fun a first => forall_css (fun b => Commute n (bits a) (bits b))
    (fun b m => commute_x code (within_bits (code.1 b m)) (code.2.2 b m) a first)
    (fun b m => Eq.subst (motive := Commute n (bits a)) (bits_shift n b).symm (commute_z code ((css_symm code).2.2 b m) a first))⟩

/-- An X-type logical in the sense of `IsPureLogical` is a logical operator of the same weight. -/
theorem logical_of_x {n : Nat} {hx hz : Matrix} (code : IsCssCode n hx hz) {v : Bits} (logical : IsPureLogical n hx hz v) :
    IsLogical n (css n hx hz) v ∧ pauliWeight n v = weight n v :=
  have right : ∀ a : Bool, (a || false) = a := by intro a; cases a <;> exact rfl
  ⟨⟨fun q past => logical.1 q (Nat.le_trans (Nat.le_add_right n n) past), commute_x code logical.1 logical.2.1,
      fun s => logical.2.2 (span_of_eq (low_within logical.1) (span_parts (narrow_of_fits code.1) s).1)⟩,
    weight_congr (fun q _ => (congrArg (fun b : Bool => v q || b) (logical.1 _ (Nat.le_add_right n q))).trans (right (v q)))⟩

theorem logical_of_z {n : Nat} {hx hz : Matrix} (code : IsCssCode n hx hz) {v : Bits} (logical : IsPureLogical n hz hx v) :
    IsLogical n (css n hx hz) (shift n v) ∧ pauliWeight n (shift n v) = weight n v :=
  have within : Within (n + n) (shift n v) := fun q past =>
    have e := Nat.add_sub_of_le (Nat.le_trans (Nat.le_add_right n n) past)
    (congrArg (shift n v) e.symm).trans
      ((congrFun (high_shift n v) (q - n)).trans (logical.1 _ (Nat.le_of_add_le_add_left (le_rewrite rfl e past))))
  ⟨⟨within, commute_z code logical.2.1, fun s => logical.2.2 (span_of_eq (high_shift n v) (span_parts (narrow_of_fits code.1) s).2)⟩,
    weight_congr (fun q less => congr2 (fun a b : Bool => a || b) (shift_low v less) (congrFun (high_shift n v) q))⟩

theorem x_at_least {n d : Nat} {hx hz : Matrix} (code : IsCssCode n hx hz) (bound : DistanceAtLeast n (css n hx hz) d) :
    PureDistanceAtLeast n hx hz d :=
  fun _ logical => le_rewrite rfl (logical_of_x code logical).2.symm (bound _ (logical_of_x code logical).1)

theorem z_at_least {n d : Nat} {hx hz : Matrix} (code : IsCssCode n hx hz) (bound : DistanceAtLeast n (css n hx hz) d) :
    PureDistanceAtLeast n hz hx d :=
  fun _ logical => le_rewrite rfl (logical_of_z code logical).2.symm (bound _ (logical_of_z code logical).1)

theorem at_most_of_x {n d : Nat} {hx hz : Matrix} (code : IsCssCode n hx hz) (bound : PureDistanceAtMost n hx hz d) :
    DistanceAtMost n (css n hx hz) d :=
  Exists.elim bound (fun _ found => ⟨_, (logical_of_x code found.1).1, le_rewrite (logical_of_x code found.1).2 rfl found.2⟩)

theorem at_most_of_z {n d : Nat} {hx hz : Matrix} (code : IsCssCode n hx hz) (bound : PureDistanceAtMost n hz hx d) :
    DistanceAtMost n (css n hx hz) d :=
  Exists.elim bound (fun _ found => ⟨_, (logical_of_z code found.1).1, le_rewrite (logical_of_z code found.1).2 rfl found.2⟩)

/-- The X part or the Z part of a logical operator is a logical operator, and no heavier. -/
theorem css_at_least {n d : Nat} {hx hz : Matrix} (code : IsCssCode n hx hz) (x : PureDistanceAtLeast n hx hz d)
    (z : PureDistanceAtLeast n hz hx d) : DistanceAtLeast n (css n hx hz) d := by
  intro p logical
  have kernels := (css_commute_iff code p).mp logical.2.1
  have right : ∀ a : Bool, (a || true) = true := by intro a; cases a <;> exact rfl
  have lighterX : weight n (low n p) ≤ pauliWeight n p :=
    weight_mono (fun q _ yes => congrArg (fun b : Bool => b || p (n + q)) (and_right yes))
  have lighterZ : weight n (high n p) ≤ pauliWeight n p :=
    weight_mono (fun q _ yes => (congrArg (fun b : Bool => p q || b) yes).trans (right (p q)))
  exact Nat.le_of_not_lt (fun light => Nat.not_le_of_gt light (Nat.le_trans (x _ ⟨within_low n p, kernels.1, fun inX =>
    Nat.not_le_of_gt light (Nat.le_trans (z _ ⟨fun q past => logical.1 (n + q) (Nat.add_le_add_left past n), kernels.2, fun inZ =>
      logical.2.2 (span_of_parts inX inZ)⟩) lighterZ)⟩) lighterX))

/-- The distance of a CSS code over all Pauli operators is the lesser of dX and dZ. -/
theorem css_distance {n dX dZ : Nat} {hx hz : Matrix} (code : IsCssCode n hx hz) (x : HasPureDistance n hx hz dX)
    (z : HasPureDistance n hz hx dZ) : (dX ≤ dZ → HasDistance n (css n hx hz) dX) ∧ (dZ ≤ dX → HasDistance n (css n hx hz) dZ) :=
  ⟨fun le => ⟨css_at_least code x.1 (pure_at_least_weaken z.1 le), at_most_of_x code x.2⟩,
    fun le => ⟨css_at_least code (pure_at_least_weaken x.1 le) z.1, at_most_of_z code z.2⟩⟩

end Certify
