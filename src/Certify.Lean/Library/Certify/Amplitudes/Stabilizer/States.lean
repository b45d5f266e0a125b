import Certify.Amplitudes.Stabilizer.Paulis
/-! A stabilizer code has quantum states. Projecting gives one joint eigenvector of the generators and the logical Z
operators, and each logical X doubles the number of states. -/
namespace Certify.Amplitudes
variable {R : Type} [OrderedRing R] {n : Nat} {g : Bits} {σ : Bool} {φ ψ : State R}

/-- g ψ = ±ψ. -/
private def Eigen (n : Nat) (g : Bits) (σ : Bool) (ψ : State R) : Prop :=
  ∀ φ, bracket n g φ ψ = signOf σ * bracket n zero φ ψ

private theorem signOf_xor : ∀ a b, (signOf (a ^^ b) : Complex R) = signOf a * signOf b := by
  rintro (_ | _) (_ | _) <;> simp only [signOf, cond, one_mul, neg_mul, neg_neg] <;> rfl

private theorem signOf_cancel (a : Complex R) : signOf σ * (signOf σ * a) = a := by
  rw [← Ring.mul_assoc, ← signOf_xor, Bool.xor_self]; exact one_mul a

private theorem Eigen.bra (h : Eigen n g σ ψ) (φ : State R) : bracket n g ψ φ = signOf σ * bracket n zero ψ φ := by
  have real : conj (signOf σ : Complex R) = signOf σ :=
    σ.casesOn (Complex.ext rfl neg_zero) (Complex.ext rfl (congrArg Neg.neg neg_zero))
  rw [← conj_bracket, h, conj_mul, conj_bracket, real]

private theorem Eigen.act (h : Eigen n g σ ψ) (p : Bits) : Eigen n g (clash n g p ^^ σ) (act n p ψ) := fun φ => by
  rw [bracket_swap, ← bracket_act_left, h, bracket_act_left, bracket_swap p, clash_zero, signOf_xor, Ring.mul_assoc]
  exact congrArg (_ * ·) (congrArg (_ * ·) (one_mul _))

private theorem zero_of_eq_neg {a : R} (h : a = -a) : a = 0 := by
  refine cancel_positive (a := 1 + 1) (positive_add OrderedRing.one_positive (.inl OrderedRing.one_positive)) ?_
  rw [Ring.mul_comm, Ring.mul_add, mul_one]
  exact (congrArg _ h).trans (add_neg a)

private theorem Eigen.orthogonal (left : Eigen n g σ φ) (right : Eigen n g (true ^^ σ) ψ) : bracket n zero φ ψ = 0 := by
  have h := congrArg (signOf σ * ·) ((left.bra ψ).symm.trans (right φ))
  simp only [signOf_xor, Ring.mul_assoc, mul_left_comm _ (signOf true), signOf_cancel] at h
  rw [signOf, cond, neg_mul, one_mul] at h
  exact Complex.ext (zero_of_eq_neg (congrArg (·.re) h)) (zero_of_eq_neg (congrArg (·.im) h))

private theorem exists_unit (n : Nat) : ∃ ψ : State R, Positive (element (identity n) ψ ψ).re := by
  refine ⟨fun _ => 1, ?_⟩
  induction n with
  | zero => exact (congrArg Complex.re (mul_one (conj (1 : Complex R)))).symm.subst OrderedRing.one_positive
  | succ n ih => exact OrderedRing.add_positive _ _ ih ih

theorem spelled_zero : spelled n zero = identity n := by
  simp only [spelled, zero, letter, identity, List.map_const', List.length_range]

/-- One of ψ + g ψ and ψ - g ψ is not zero. -/
private theorem exists_eigenvector {L : List Bits} (commute : L.Pairwise (clash n · · = false)) :
    ∃ ψ : State R, Positive (bracket n zero ψ ψ).re ∧ ∀ g ∈ L, ∃ σ, Eigen n g σ ψ := by
  induction commute with
  | nil => exact (exists_unit n).imp fun ψ h => ⟨by rwa [bracket, spelled_zero], nofun⟩
  | @cons g L commutes _ ih =>
    obtain ⟨ψ, positive, eigen⟩ := ih
    obtain ⟨σ, mean⟩ : ∃ σ, NonNegative (signOf σ * bracket n g ψ ψ).re :=
      (or_assoc.2 (trichotomy (bracket n g ψ ψ).re)).elim (fun h => ⟨false, by rwa [signOf, cond, one_mul]⟩)
        fun h => ⟨true, .inl (by rwa [signOf, cond, neg_mul, one_mul])⟩
    obtain ⟨χ, linear⟩ : ∃ χ, ∀ p φ, bracket n p φ χ = signOf σ * bracket n p φ (act n g ψ) + bracket n p φ ψ :=
      ⟨fun s => signOf σ * act n g ψ s + ψ s, fun _ _ => element_linear ..⟩
    have fixed : Eigen n g σ χ := fun φ => by
      rw [linear, linear, bracket_act_self, bracket_zero_act, Ring.mul_add, signOf_cancel, Ring.add_comm]
    refine ⟨χ, ?_, List.forall_mem_cons.2 ⟨⟨σ, fixed⟩, fun p member => (eigen p member).imp fun τ h φ => ?_⟩⟩
    · have half : Positive (bracket n zero χ ψ).re := by
        rw [← conj_bracket, linear, bracket_zero_act, Ring.add_comm]; exact positive_add positive mean
      rw [linear, bracket_zero_act, fixed.bra, signOf_cancel]
      exact OrderedRing.add_positive _ _ half half
    · rw [linear, linear, h, h.act g, clash_comm, commutes p member, Bool.false_xor, Ring.mul_add,
        mul_left_comm]

private theorem exists_states {k : Nat} {V : Bits → Prop} {L : List Bits} (qubits : HoldsQubits n V k)
    (commute : L.Pairwise (clash n · · = false)) (logical : ∀ v, V v → ∀ g ∈ L, clash n v g = false) :
    ∃ (states : List (State R)) (norm : R), states.length = 2 ^ k ∧ Positive norm ∧
      (∀ ψ ∈ states, bracket n zero ψ ψ = ⟨norm, 0⟩) ∧ states.Pairwise (bracket n zero · · = 0) ∧
      ∀ g ∈ L, ∃ σ, ∀ ψ ∈ states, Eigen n g σ ψ := by
  induction k generalizing V L with
  | zero =>
    obtain ⟨ψ, positive, eigen⟩ := exists_eigenvector (R := R) commute
    refine ⟨[ψ], _, rfl, positive, List.forall_mem_singleton.2 ?_, List.pairwise_singleton ..,
      fun g member => (eigen g member).imp fun _ => List.forall_mem_singleton.2⟩
    exact Complex.ext rfl (zero_of_eq_neg (congrArg (·.im) (conj_bracket zero ψ ψ).symm))
  | succ k ih =>
    obtain ⟨x, z, hx, hz, pair, rest⟩ := qubits
    obtain ⟨states, norm, count, positive, norms, orthogonal, eigen⟩ := ih rest (.cons (logical z hz) commute)
      fun v h => List.forall_mem_cons.2 ⟨(clash_comm ..).trans h.2.2, logical v h.1⟩
    obtain ⟨⟨σ, low⟩, eigen⟩ := List.forall_mem_cons.1 eigen
    have unitary (φ ψ : State R) : bracket n zero (act n x φ) (act n x ψ) = bracket n zero φ ψ := by
      rw [bracket_zero_act, ← conj_bracket, bracket_act_self, conj_bracket]
    refine ⟨states ++ states.map (act n x), norm, ?_, positive, ?_, ?_,
      fun g member => (eigen g member).imp fun τ h => ?_⟩
    · rw [List.length_append, List.length_map, count, Nat.two_pow_succ]
    · exact List.forall_mem_append.2 ⟨norms, List.forall_mem_map.2 fun ψ h => (unitary ..).trans (norms ψ h)⟩
    · refine List.pairwise_append.2 ⟨orthogonal, orthogonal.map _ fun _ _ => (unitary ..).trans, fun φ hφ => ?_⟩
      exact List.forall_mem_map.2 fun ψ hψ => (low φ hφ).orthogonal (by rw [← pair, clash_comm]; exact (low ψ hψ).act x)
    · refine List.forall_mem_append.2 ⟨h, List.forall_mem_map.2 fun ψ hψ => ?_⟩
      rw [← Bool.false_xor τ, ← logical x hx g member, clash_comm]
      exact (h ψ hψ).act x

/-- A product of generators is a scalar on their joint eigenvectors. -/
private theorem scalar_of_span {h : Matrix} {states : List (State R)} {p : Bits} (span : Span h p)
    (eigen : ∀ row ∈ h, ∃ σ, ∀ ψ ∈ states, Eigen n (bits row) σ ψ) :
    ∃ c, ∀ ψ ∈ states, ∀ φ, bracket n p φ ψ = c * bracket n zero φ ψ := by
  induction span with
  | nil => exact ⟨1, fun _ _ _ => (one_mul _).symm⟩
  | cons row p member _ ih =>
    obtain ⟨c, scalar⟩ := ih
    obtain ⟨σ, fixed⟩ := eigen row member
    obtain ⟨phase, product⟩ := bracket_add (R := R) (n := n) (bits row) p
    refine ⟨phase * (c * signOf σ), fun ψ hψ φ => ?_⟩
    rw [product, ← bracket_act_left, scalar ψ hψ, ← conj_bracket, bracket_zero_act, conj_bracket, fixed ψ hψ,
      Ring.mul_assoc, Ring.mul_assoc]

private theorem exists_spelling (p : List Letter) : ∃ v, Within (p.length + p.length) v ∧ spelled p.length v = p := by
  obtain ⟨x, z, spells⟩ : ∃ x z : Letter → Bool, ∀ l, letter (x l) (z l) = l :=
    ⟨(·.casesOn false true true false), (·.casesOn false false true true), fun l => by cases l <;> rfl⟩
  refine ⟨fun q => (p.map x ++ p.map z)[q]?.getD false, fun q large => ?_,
    List.ext_getElem ((List.length_map _).trans List.length_range) fun q _ less => ?_⟩
  · dsimp only
    rw [List.getElem?_eq_none (by rwa [List.length_append, List.length_map, List.length_map])]; rfl
  · simp only [spelled, List.getElem_map, List.getElem_range]
    rw [List.getElem?_append, List.getElem?_append, List.length_map, if_pos less,
      if_neg (Nat.not_lt.2 (Nat.le_add_right ..)), Nat.add_sub_cancel_left, List.getElem?_map, List.getElem?_map,
      List.getElem?_eq_getElem less]
    exact spells _

private theorem scalar_of_states {states : List (State R)} {norm c : Complex R} {p : Bits}
    (norms : ∀ ψ ∈ states, bracket n zero ψ ψ = norm) (orthogonal : states.Pairwise (bracket n zero · · = 0))
    (h : ∀ φ ∈ states, ∀ ψ ∈ states, bracket n p φ ψ = c * bracket n zero φ ψ) :
    ActsAsScalar states.length (states.getD · fun _ => 0) (spelled n p) (c * norm) := by
  have entry {i j} (hi : i < states.length) (hj : j < states.length) :
      element (spelled n p) (states.getD i fun _ => 0) (states.getD j fun _ => 0) =
        c * bracket n zero (states[i]'hi) (states[j]'hj) := by
    rw [← List.getElem_eq_getD (h := hi), ← List.getElem_eq_getD (h := hj)]
    exact h _ (List.getElem_mem hi) _ (List.getElem_mem hj)
  refine ⟨fun j hj => by rw [entry hj hj, norms _ (List.getElem_mem hj)], fun i j hi hj differ => ?_⟩
  rw [List.pairwise_iff_getElem] at orthogonal
  obtain less | more := Nat.lt_or_gt_of_ne differ
  · rw [entry hi hj, orthogonal i j hi hj less, mul_zero]
  · rw [entry hi hj, ← conj_bracket, orthogonal j i hj hi more, conj_zero, mul_zero]

private theorem acted_spelled (v : Bits) : acted (spelled n v) = pauliWeight n v := by
  suffices ∀ m, acted ((List.range m).map fun q => letter (v q) (v (n + q))) = weight m fun q => v q || v (n + q)
    from this n
  intro m
  induction m with
  | zero => rfl
  | succ m ih =>
    rw [List.range_succ, List.map_append, acted, List.countP_append, ← acted, ih, weight, weight, sumTo,
      List.map_singleton]
    cases v m <;> cases v (n + m) <;> rfl

/-- Commuting generators with `k` logical qubits and distance at least `d` have 2ᵏ states that detect every error of
weight below `d`. The generators may be dependent. -/
theorem _root_.Certify.hasCodeStates {h : Matrix} {n k d : Nat} (code : IsStabilizerCode n h) (encodes : Encodes n h k)
    (distance : DistanceAtLeast n h d) : HasCodeStates h n k d := by
  intro R _
  obtain ⟨_, ⟨basis, rfl, -, same⟩, count⟩ := encodes
  have spans (row) (member : row ∈ h) : Span basis (bits row) :=
    (same _).2 ((funext fun _ => Bool.xor_false _ : add (bits row) zero = _) ▸ .cons row zero member .nil)
  obtain ⟨states, norm, size, positive, norms, orthogonal, eigen⟩ :=
    exists_states (R := R) (holdsQubits_commuting basis count)
      (List.pairwise_map.2 (List.pairwise_of_forall_mem_list code.2))
      fun v logical => List.forall_mem_map.2 fun row member => (clash_comm ..).trans (logical _ (spans row member))
  replace eigen := List.forall_mem_map.1 eigen
  have scalar {p} (c) := scalar_of_states (p := p) (c := c) norms orthogonal
  rw [← size]
  refine ⟨(states.getD · fun _ => 0), norm, positive, ?_, fun row member => ?_, fun p length light => ?_⟩
  · rw [← spelled_zero, ← one_mul (Complex.mk norm 0)]
    exact scalar 1 fun _ _ _ _ => (one_mul _).symm
  · obtain ⟨σ, fixed⟩ := eigen row member
    refine ⟨signOf σ, σ.casesOn (.inl rfl) (.inr rfl), fun j hj => spelled_zero ▸ fixed _ ?_⟩
    exact List.mem_of_getElem (List.getElem_eq_getD (h := hj) _)
  obtain ⟨v, within, rfl⟩ := length ▸ exists_spelling p
  by_cases span : Span h v
  · obtain ⟨c, fixed⟩ := scalar_of_span span eigen
    exact ⟨_, scalar c fun φ _ ψ hψ => fixed ψ hψ φ⟩
  -- Otherwise the error is too light to commute with every generator, and moves the states to another eigenspace.
  refine Classical.byContradiction fun undetected => ?_
  refine Nat.not_le.2 (acted_spelled v ▸ light) (distance v ⟨within, fun row member => ?_, span⟩)
  refine Bool.eq_false_iff.2 fun (odd : clash n (bits row) v) => undetected ⟨_, scalar 0 fun φ hφ ψ hψ => ?_⟩
  obtain ⟨σ, fixed⟩ := eigen row member
  rw [zero_mul, ← bracket_zero_act]
  exact (fixed φ hφ).orthogonal (odd ▸ (fixed ψ hψ).act v)

/-- An [[n, k, d]] code has 2ᵏ states that meet the Knill-Laflamme conditions below weight `d`. -/
theorem _root_.Certify.HasParameters.codeStates {h : Matrix} {n k d : Nat} (code : HasParameters h n k d) :
    HasCodeStates h n k d := hasCodeStates code.1 code.2.1 code.2.2.1

end Certify.Amplitudes
