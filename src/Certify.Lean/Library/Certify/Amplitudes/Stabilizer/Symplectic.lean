import Certify.Definitions
import Certify.Sums
/-! Any `r` Pauli operators on `r + k` qubits commute with `k` logical qubits: pairs of operators that anticommute
within a pair and commute across pairs. -/
namespace Certify.Amplitudes
variable {n : Nat}

/-- Whether two operators anticommute. `Commute` says that they do not. -/
noncomputable def clash (n : Nat) (p r : Bits) : Bool := xorTo (fun q => (p q && r (n + q)) ^^ (p (n + q) && r q)) n

theorem clash_eq_foldr (p r : Bits) :
    clash n p r = (List.range n).foldr (fun q sum => (p q && r (n + q)) ^^ (p (n + q) && r q) ^^ sum) false := by
  have fold (f : Nat → Bool) (m b) : (xorTo f m ^^ b) = (List.range m).foldr (f · ^^ ·) b := by
    induction m generalizing b with
    | zero => exact Bool.false_xor b
    | succ m ih => rw [List.range_succ, List.foldr_append, ← ih]; exact Bool.xor_assoc ..
  exact (Bool.xor_false _).symm.trans (fold ..)

theorem clash_comm (p r : Bits) : clash n p r = clash n r p :=
  congrArg (xorTo · n) (funext fun q => by rw [Bool.xor_comm, Bool.and_comm, Bool.and_comm (p q)])

theorem clash_self (p : Bits) : clash n p p = false := xorTo_zero fun q _ => by rw [Bool.and_comm, Bool.xor_self]

theorem clash_zero (p : Bits) : clash n p zero = false := xorTo_zero fun q _ => by cases p q <;> cases p (n + q) <;> rfl

theorem clash_add (p r s : Bits) : clash n p (add r s) = (clash n p r ^^ clash n p s) := by
  simp only [clash, add, Bool.and_xor_distrib_left, xorTo_xor, Bool.xor_assoc]
  exact congrArg _ (Bool.xor_left_comm ..)

/-- The set `V` of operators holds `k` logical qubits. -/
def HoldsQubits (n : Nat) (V : Bits → Prop) : Nat → Prop
  | 0 => True
  | k + 1 => ∃ x z, V x ∧ V z ∧ clash n x z ∧ HoldsQubits n (fun w => V w ∧ clash n x w = false ∧ clash n z w = false) k

private theorem HoldsQubits.map {V W : Bits → Prop} {k : Nat} (h : HoldsQubits n V k) (f : Bits → Bits)
    (into : ∀ v, V v → W (f v)) (keeps : ∀ v w, V v → V w → clash n (f v) (f w) = clash n v w) : HoldsQubits n W k := by
  induction k generalizing V W with
  | zero => trivial
  | succ k ih =>
    obtain ⟨x, z, hx, hz, pair, rest⟩ := h
    exact ⟨f x, f z, into x hx, into z hz, (keeps x z hx hz).trans pair, ih rest
      (fun v h => ⟨into v h.1, (keeps x v hx h.1).trans h.2.1, (keeps z v hz h.1).trans h.2.2⟩)
      fun v w hv hw => keeps v w hv.1 hw.1⟩

private theorem HoldsQubits.mono {V W : Bits → Prop} {k : Nat} (h : HoldsQubits n V k) (sub : ∀ v, V v → W v) :
    HoldsQubits n W k := h.map id sub fun _ _ _ _ => rfl

/-- Commuting with one more operator costs at most one qubit. -/
private theorem HoldsQubits.commuting (g : Bits) {k : Nat} {V : Bits → Prop}
    (closed : ∀ v w, V v → V w → V (add v w)) (h : HoldsQubits n V (k + 1)) :
    HoldsQubits n (fun v => V v ∧ clash n g v = false) k := by
  induction k generalizing V with
  | zero => trivial
  | succ k ih =>
    obtain ⟨x, z, hx, hz, pair, rest⟩ := h
    -- If g anticommutes with one of the first pair, that one mends the other pairs.
    have mend (u) (hu : V u) (odd : clash n g u) (h : HoldsQubits n (fun w => V w ∧ clash n u w = false) (k + 1)) :
        HoldsQubits n (fun v => V v ∧ clash n g v = false) (k + 1) := by
      refine h.map (fun w => bif clash n g w then add w u else w) (fun v hv => ?_) fun v w hv hw => ?_
      · cases e : clash n g v
        · exact ⟨hv.1, e⟩
        · exact ⟨closed v u hv.1 hu, by rw [cond_true, clash_add, e, odd]; rfl⟩
      · have skip (b) (p r) (h : clash n p u = false) : clash n p (bif b then add r u else r) = clash n p r := by
          cases b <;> simp only [cond, clash_add, h, Bool.xor_false]
        rw [skip _ _ _ (by rw [clash_comm, skip _ _ _ (clash_self u), hv.2]), clash_comm,
          skip _ _ _ (by rw [clash_comm, hw.2]), clash_comm]
    cases gx : clash n g x
    case true => exact mend x hx gx (rest.mono fun _ h => ⟨h.1, h.2.1⟩)
    cases gz : clash n g z
    case true => exact mend z hz gz (rest.mono fun _ h => ⟨h.1, h.2.2⟩)
    refine ⟨x, z, ⟨hx, gx⟩, ⟨hz, gz⟩, pair, (ih (fun v w hv hw => ?_) rest).mono fun _ h => ⟨⟨h.1.1, h.2⟩, h.1.2⟩⟩
    exact ⟨closed v w hv.1 hw.1, by simp only [clash_add, hv.2, hw.2]; decide⟩

private theorem clash_single (p : Bits) {q : Nat} (less : q < n) :
    clash n p (q = ·) = p (n + q) ∧ clash n p (n + q = ·) = p q := by
  have low (i) : q ≠ n + i := Nat.ne_of_lt (Nat.lt_add_right i less)
  have high {i} (h : i < n) : n + q ≠ i := Nat.ne_of_gt (Nat.lt_add_right q h)
  constructor <;> refine (xorTo_single less fun i less other => have := other.symm; ?_).trans ?_ <;>
    simp only [*, Nat.add_left_cancel_iff, decide_true, decide_false, Bool.and_false, Bool.and_true, Bool.xor_false,
      Bool.false_xor]

private theorem holdsQubits_all {V : Bits → Prop} {k : Nat} (within : k ≤ n)
    (units : ∀ q < k, V (q = ·) ∧ V (n + q = ·)) : HoldsQubits n V k := by
  induction k generalizing V with
  | zero => trivial
  | succ k ih =>
    refine ⟨_, _, (units k .refl).1, (units k .refl).2, (clash_single _ within).2.trans (decide_eq_true rfl),
      ih (Nat.le_of_lt within) fun q less => ?_⟩
    have inside := Nat.lt_trans less within
    simp only [units q (Nat.lt_succ_of_lt less), clash_single _ inside, decide_eq_false_iff_not,
      Nat.add_left_cancel_iff]
    exact ⟨⟨trivial, Nat.ne_of_lt (Nat.lt_add_right q within), Nat.ne_of_gt less⟩,
      trivial, Nat.ne_of_gt less, Nat.ne_of_gt (Nat.lt_add_right k inside)⟩

theorem holdsQubits_commuting (rows : Matrix) {k : Nat} (count : rows.length + k = n) :
    HoldsQubits n (fun v => ∀ g, Span rows g → clash n g v = false) k := by
  suffices h : HoldsQubits n (fun v => ∀ row ∈ rows, clash n (bits row) v = false) k from h.mono fun v all g span => by
    induction span with
    | nil => rw [clash_comm, clash_zero]
    | cons row g member _ ih => rw [clash_comm, clash_add, clash_comm, all row member, clash_comm, ih]; rfl
  induction rows generalizing k with
  | nil => exact holdsQubits_all (count ▸ Nat.le_add_left ..) fun _ _ => ⟨nofun, nofun⟩
  | cons row rows ih =>
    refine ((ih (k := k + 1) (count ▸ (Nat.succ_add ..).symm)).commuting (bits row) ?_).mono
      fun v h => List.forall_mem_cons.2 h.symm
    exact fun v w hv hw row member => by rw [clash_add, hv row member, hw row member]; rfl

end Certify.Amplitudes
