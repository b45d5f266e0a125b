import Certify.Css
import Certify.Dimension
import Certify.Rank
/-! Any two CSS codes that are joined by chain maps have the same k, and the same logical operators. A matrix `p` maps
vectors by `syndrome p`, and its transpose lifts rows by `lift p`. -/
namespace Certify.Layer

/-- `p` maps vectors of the large code to vectors of length `n`, sends its checks `h` to sums of the checks `a`, and
undoes the lift by `q`. -/
structure Projects (n : Nat) (a h p q : Matrix) : Prop where
  rows : p.length = n
  checks : ∀ row ∈ h, Span a (syndrome p (bits row))
  undoes : Paired n q p

/-- Moreover every check in `a` is the image of a stabilizer, and `listed` are independent stabilizers with image 0. -/
structure Retracts (n size : Nat) (a h p q listed : Matrix) : Prop extends Projects n a h p q where
  fits : Fits size p
  onto : ∀ row ∈ a, ∃ v, Span h v ∧ syndrome p v = bits row
  inside : Spanned listed h
  free : Independent listed
  killed : Orthogonal listed p

/-- The code `hx`, `hz` on `size` qubits retracts onto the code `ax`, `az` on `n` qubits: X operators by `p`, and Z
operators by `q`. -/
structure Joined (n size : Nat) (ax az hx hz p q lx lz : Matrix) : Prop where
  small : IsCssCode n ax az
  large : IsCssCode size hx hz
  x : Retracts n size ax hx p q lx
  z : Retracts n size az hz q p lz
  count : lx.length + lz.length + n = size

variable {n size r : Nat} {v : Bits} {row : List Nat} {a h ax az hx hz p q lx lz : Matrix}

theorem joined_symm (j : Joined n size ax az hx hz p q lx lz) : Joined n size az ax hz hx q p lz lx :=
  ⟨css_symm j.small, css_symm j.large, j.z, j.x, Nat.add_comm lx.length _ ▸ j.count⟩

theorem Projects.within (projects : Projects n a h p q) (v : Bits) : Within n (syndrome p v) :=
  projects.rows ▸ within_syndrome p v

theorem Projects.span (projects : Projects n a h p q) : Span h v → Span a (syndrome p v) :=
  span_map (syndrome p) (syndrome_add p) projects.checks

theorem Projects.undo (projects : Projects n a h p q) (within : Within n (bits row)) :
    syndrome p (combine q row) = bits row := by
  obtain ⟨l, same, -, fits⟩ := exists_support within
  rw [← show combine q l = combine q row from funext fun _ => dot_of_bits_eq same _]
  exact within_ext (projects.within _) within fun _ less => same ▸ projects.undoes.dot_combine fits less

/-- An operator that commutes with the checks is the lift of its image, up to listed checks. -/
private theorem lift_of_image (j : Joined n size ax az hx hz p q lx lz) (within : Within size v) (kernel : Kernel hz v)
    (image : syndrome p v = bits row) : Span lx (add (combine q row) v) := by
  have fills : Fills size n lx lz q p := ⟨⟨_, _, ⟨lx, rfl, j.x.free, fun _ => .rfl⟩, ⟨lz, rfl, j.z.free, fun _ => .rfl⟩,
    by have := j.count; omega⟩,
    narrow_of_fits j.z.fits, orthogonal_symm j.z.killed, orthogonal_symm j.x.killed, j.x.undoes⟩
  refine fills.span (fun r m => within_span j.large.1 (j.x.inside r m))
    (fun r m => within_span j.large.2.1 (j.z.inside r m))
    (fun r m => kernel_mono j.z.inside (kernel_of_span j.large.2.2 (j.x.inside r m)))
    (within_add (within_span j.z.fits (span_combine ..)) within)
    (kernel_add (kernel_of_span fills.passes (span_combine ..)) (kernel_mono j.z.inside kernel))
    fun i _ => kernel_nth (kernel_iff.mpr ?_) i
  rw [syndrome_add, j.x.undo (image ▸ j.x.within v), image, add_self]

/-- Stabilizers lift to stabilizers. -/
private theorem lift_stabilizer (j : Joined n size ax az hx hz p q lx lz) (s : Span ax (bits row)) :
    Span hx (combine q row) := by
  have ⟨v, s, image⟩ : ∃ v, Span hx v ∧ syndrome p v = bits row := by
    generalize bits row = u at s
    induction s with
    | nil => exact ⟨zero, .nil, syndrome_zero p⟩
    | cons r _ m _ ih =>
      obtain ⟨first, s, e⟩ := j.x.onto r m
      obtain ⟨rest, t, rfl⟩ := ih
      exact ⟨add first rest, span_add s t, by simp [e]⟩
  exact span_cancel s (add_comm .. ▸
    span_mono j.x.inside (lift_of_image j (within_span j.large.1 s) (kernel_of_span j.large.2.2 s) image))

/-- Lifts of independent vectors stay independent, also of vectors that `p` sends to 0. -/
private theorem independent_lifts (x : Retracts n size a h p q lx) {base : Matrix} (narrow : Narrow n base)
    (free : Independent base) : Independent (base.map (lift q) ++ lx) := by
  induction base with
  | nil => exact x.free
  | cons row rest ih =>
    have ⟨first, others⟩ := List.forall_mem_cons.mp narrow
    refine ⟨fun s => free.1 ?_, ih others free.2⟩
    rw [← x.undo first, ← bits_lift]
    refine span_map (syndrome p) (syndrome_add p) (List.forall_mem_append.mpr ⟨?_, ?_⟩) s
    · exact List.forall_mem_map.mpr fun r m => by rw [bits_lift, x.undo (others r m)]; exact span_row m
    · exact fun r m => kernel_iff.mp (x.killed r m) ▸ .nil

/-- The listed checks, and the lifts of a basis of the small code's checks, are a basis of the large code's. -/
theorem rank_eq (j : Joined n size ax az hx hz p q lx lz) (rank : HasRank ax r) : HasRank hx (r + lx.length) := by
  obtain ⟨base, rfl, free, small, spans⟩ := hasRank_iff.mp rank
  have lifts {u : Bits} (s : Span base u) : ∃ row, bits row = u ∧ Span (base.map (lift q)) (combine q row) := by
    induction s with
    | nil => exact ⟨[], rfl, .nil⟩
    | cons first _ m _ ih =>
      obtain ⟨rest, rfl, s⟩ := ih
      have : combine q (first ++ rest) = add (bits (lift q first)) (combine q rest) := funext (by simp [combine])
      exact ⟨first ++ rest, bits_append .., this ▸ .cons _ _ (List.mem_map_of_mem m) s⟩
  refine hasRank_iff.mpr ⟨base.map (lift q) ++ lx, by simp,
    independent_lifts j.x (fun r m => within_span j.small.1 (small r m)) free, ?_, fun check m => ?_⟩
  · exact List.forall_mem_append.mpr
      ⟨List.forall_mem_map.mpr fun r m => bits_lift .. ▸ lift_stabilizer j (small r m), j.x.inside⟩
  · obtain ⟨row, image, s⟩ := lifts (span_mono spans (j.x.checks check m))
    exact span_cancel (span_subset (List.subset_append_left ..) s) (span_subset (List.subset_append_right ..)
      (lift_of_image j (within_bits (j.large.1 _ m)) (j.large.2.2 _ m) image.symm))

theorem rank_of_sum {total : Nat} (j : Joined n size ax az hx hz p q lx lz) (rank : HasRank ax r)
    (sum : r + lx.length = total) : HasRank hx total := sum ▸ rank_eq j rank

/-- k is preserved. -/
theorem same_k {rx rz k : Nat} (j : Joined n size ax az hx hz p q lx lz) (x : HasRank ax rx) (z : HasRank az rz)
    (small : rx + rz + k = n) : Encodes size (css size hx hz) k :=
  css_encodes j.large (rank_eq j x) (rank_eq (joined_symm j) z) (by have := j.count; omega)

/-- Every map that undoes the same lift sends logical operators to logical operators. -/
theorem logical_image {slice : Matrix} (j : Joined n size ax az hx hz p q lx lz) (projects : Projects n ax hx slice q) :
    IsPureLogical size hx hz v → IsPureLogical n ax az (syndrome slice v) := by
  intro ⟨within, kernel, outside⟩
  obtain ⟨row, image, -, fits⟩ := exists_support (j.x.within v)
  have rest := span_mono j.x.inside (lift_of_image j within kernel image.symm)
  have near := projects.span rest
  rw [syndrome_add, projects.undo (within_bits fits)] at near
  have passes : Kernel az (bits row) := fun check m => by
    rw [image, ← dot_lift]
    exact dot_of_span kernel (bits_lift .. ▸ lift_stabilizer (joined_symm j) (span_row m))
  exact ⟨projects.within v, by simpa using kernel_add passes (kernel_of_span j.small.2.2 near),
    fun s => outside (span_cancel (lift_stabilizer j (span_cancel s (add_comm .. ▸ near))) rest)⟩

/-- `columns` is `p` transposed, and row `i` of `images` lists the checks in `a` whose sum is the image of check `i`. -/
theorem of_checkProjects (columns images : Matrix)
    (ok : both (both (checkTransposes p columns) (Nat.beq p.length n))
      (both (allBelow (fun i => Nat.beq (sumRows columns (nth [] h i)) (sumRows a (nth [] images i))) h.length)
        (checkUndoes n columns q)) = true) : Transposes p columns ∧ Projects n a h p q := by
  simp only [both_iff, allBelow_iff, Nat.beq_eq] at ok
  obtain ⟨⟨mirrored, rows⟩, checks, undoes⟩ := ok
  have transposes := of_checkTransposes mirrored
  refine ⟨transposes, rows, forall_of_nth [] fun i less => ?_, of_checkUndoes transposes undoes⟩
  rw [syndrome_bits transposes, ← bit_sumRows, checks i less, bit_sumRows]
  exact span_combine ..

/-- The rows of `h` whose numbers are listed. -/
noncomputable def select (h : Matrix) (rows : List Nat) : Matrix := rows.map (nth [] h)

/-- Check `roots i` of the large code has check `i` of the small one as its image. -/
theorem of_checkRetracts {columns : Matrix} {listed : List Nat} (projects : Transposes p columns ∧ Projects n a h p q)
    (roots pivots : List Nat)
    (ok : both (both (checkFits size p)
        (allBelow (fun i => checkSum columns (nth [] h (nth 0 roots i)) (nth [] a i)) a.length))
      (both (checkPivots (select h listed) pivots (nat_lit 0)) (all (fun i => checkSum columns (nth [] h i) []) listed))
        = true) : Retracts n size a h p q (select h listed) := by
  simp [← syndrome_bits projects.1] at ok
  obtain ⟨⟨fits, onto⟩, free, killed⟩ := ok
  exact ⟨projects.2, fits, forall_of_nth [] fun i less => ⟨_, span_nth .., onto i less⟩,
    List.forall_mem_map.mpr fun i _ => span_nth h i, (of_checkPivots free).1,
    List.forall_mem_map.mpr fun i m => kernel_iff.mpr (killed i m)⟩

end Certify.Layer
