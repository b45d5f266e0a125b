import Certify.Layer.ChainMaps
/-! A lower bound on a distance carries over between any two CSS codes that are joined by chain maps. -/
namespace Certify.Layer
variable {n size d : Nat} {a h ax az hx hz p q lx lz columns : Matrix} {slices : List Matrix}

/-- Each slice is a map, given by its columns. -/
def AreSlices (n : Nat) (a h q : Matrix) (slices : List Matrix) : Prop :=
  ∀ columns ∈ slices, ∃ p, Transposes p columns ∧ Projects n a h p q

theorem no_slices : AreSlices n a h q [] := nofun

theorem add_slice (slice : Transposes p columns ∧ Projects n a h p q) (rest : AreSlices n a h q slices) :
    AreSlices n a h q (columns :: slices) := List.forall_mem_cons.mpr ⟨⟨p, slice⟩, rest⟩

/-- The slice reads qubit `i`: its column there is not empty. -/
noncomputable def reads (i : Nat) (columns : Matrix) : Bool := List.rec false (fun _ _ _ => true) (nth [] columns i)

private theorem combine_reads (row : List Nat) :
    combine columns (row.filter (reads · columns)) = combine columns row := by
  induction row with
  | nil => rfl
  | cons i row ih => cases e : nth [] columns i <;> simp [reads, e, ← ih]

/-- Slices that share no qubit need `each` qubits apiece. -/
private theorem count_slices {each : Nat} {row : List Nat} (disjoint : ∀ i ∈ row, slices.countP (reads i) ≤ 1)
    (needs : ∀ columns ∈ slices, each ≤ row.countP (reads · columns)) : each * slices.length ≤ row.length := by
  induction slices generalizing row with
  | nil => exact Nat.zero_le _
  | cons columns slices ih =>
    rw [List.forall_mem_cons] at needs
    simp only [List.countP_cons] at disjoint
    rw [row.length_eq_countP_add_countP (reads · columns), Nat.add_comm, List.countP_eq_length_filter]
    refine Nat.add_le_add (ih (fun i m => ?_) fun other m => Nat.le_trans (needs.2 other m) ?_) needs.1
    · exact Nat.le_of_add_right_le (disjoint i (List.mem_filter.mp m).1)
    · rw [List.countP_filter]
      refine List.countP_mono_left fun i has yes => ?_
      have := List.countP_pos_iff.mpr ⟨other, m, yes⟩
      have := disjoint i has
      split at this
      · omega
      · simp [*]

/-- If no two slices read one qubit, and the image of a qubit weighs at most `spread`, then a logical operator has
at least `each` qubits in every slice, where `each` is `d / spread` rounded up. -/
theorem distance_bound {spread each : Nat} (j : Joined n size ax az hx hz p q lx lz)
    (small : PureDistanceAtLeast n ax az d) (maps : AreSlices n ax hx q slices)
    (short : ∀ columns ∈ slices, ∀ i, (nth [] columns i).length ≤ spread)
    (disjoint : ∀ i < size, slices.countP (reads i) ≤ 1) (rounded : spread * each < d + spread) :
    PureDistanceAtLeast size hx hz (each * slices.length) := by
  intro v logical
  obtain ⟨row, rfl, length, fits⟩ := exists_support logical.1
  refine length ▸ count_slices (fun i m => disjoint i (fits i m)) fun columns m => ?_
  obtain ⟨slice, transposes, projects⟩ := maps columns m
  have heavy := small _ (logical_image j projects logical)
  have light := weight_combine (short columns m) n (row.filter (reads · columns))
  rw [combine_reads, ← syndrome_bits transposes, ← List.countP_eq_length_filter] at light
  exact Nat.le_of_lt_succ (Nat.lt_of_mul_lt_mul_left (a := spread) (by rw [Nat.mul_succ]; omega))

theorem of_checkSlices {bound : Nat} (j : Joined n size ax az hx hz p q lx lz) (small : PureDistanceAtLeast n ax az d)
    (maps : AreSlices n ax hx q slices) (spread each : Nat)
    (ok : both (both (all (checkShort spread) slices) (allBelow (fun i => Nat.ble (howMany (reads i) slices) 1) size))
      (both (Nat.ble (spread * each + 1) (d + spread)) (Nat.ble bound (each * slices.length))) = true) :
    PureDistanceAtLeast size hx hz bound := by
  simp at ok
  obtain ⟨⟨short, disjoint⟩, rounded, enough⟩ := ok
  exact pure_at_least_weaken
    (distance_bound j small maps (fun c m => of_checkShort (short c m)) disjoint rounded) enough

end Certify.Layer
